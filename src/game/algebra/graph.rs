//! Undirected graphs on the players, and their global, local and pairwise Markov statements.
//!
//! A statement implies those that drop players from A or B or move them to C, and so do its
//! equations. Only the statements that follow from no other are listed. The global ones are found by
//! a depth-first search that gives each player a side, or a place in the separator.

use super::Statement;
use super::player_set::PlayerSet;
use crate::context::Job;
use crate::game::format::{check_player, check_player_count};
use crate::{Context, Error, Result};

const MAX_STATEMENTS: usize = 1 << 18;

/// An undirected graph whose vertices are all the players, counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graph {
    neighbours: Vec<PlayerSet>,
}

/// A statement in the making, with the players that may still join each side.
#[derive(Clone, Copy)]
struct Partial {
    placed: Statement,
    free_for_a: PlayerSet,
    free_for_b: PlayerSet,
    unplaced: PlayerSet,
}

impl Graph {
    /// An edge may be listed twice, but must join two different players.
    pub fn new(players: usize, edges: &[(usize, usize)]) -> Result<Self> {
        check_player_count(players)?;
        let mut neighbours = vec![PlayerSet::default(); players];
        for (index, &(u, v)) in edges.iter().enumerate() {
            check_player(players, u.max(v)).map_err(|error| error.at(format_args!("edge {index}")))?;
            if u == v {
                return Err(Error::invalid(format!(
                    "edge {index} is a loop at player {u}; an edge joins two different players"
                )));
            }
            (neighbours[u], neighbours[v]) = (neighbours[u].with(v), neighbours[v].with(u));
        }
        Ok(Self { neighbours })
    }

    /// The number of vertices.
    pub fn players(&self) -> usize {
        self.neighbours.len()
    }

    /// The edges `(u, v)` with `u < v`, in ascending order.
    pub fn edges(&self) -> Vec<(usize, usize)> {
        self.pairs().filter(|&(u, v)| self.neighbours[u].contains(v)).collect()
    }

    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.players()).flat_map(|u| (u + 1..self.players()).map(move |v| (u, v)))
    }

    fn everyone(&self) -> PlayerSet {
        (0..self.players()).collect()
    }

    /// Two players without an edge are independent, given all the others.
    pub fn pairwise_statements(&self) -> Vec<Statement> {
        let everyone = self.everyone();
        let apart = self.pairs().filter(|&(u, v)| !self.neighbours[u].contains(v));
        let sides = apart.map(|(u, v)| (PlayerSet::default().with(u), PlayerSet::default().with(v)));
        sides.map(|(a, b)| Statement { a, b, given: everyone - a - b }).collect()
    }

    /// A player is independent of all non-neighbours, given the neighbours. Statements that follow
    /// from another one are left out.
    pub fn local_statements(&self) -> Vec<Statement> {
        let everyone = self.everyone();
        let implies =
            |strong: &Statement, weak: &Statement| weak.a.is_subset(strong.b) && weak.b.is_subset(strong.a);
        let mut statements: Vec<Statement> = Vec::new();
        for (player, &given) in self.neighbours.iter().enumerate() {
            let a = PlayerSet::default().with(player);
            let new = Statement { a, b: everyone - a - given, given };
            if !new.b.is_empty() && !statements.iter().any(|old| implies(old, &new)) {
                statements.retain(|old| !implies(&new, old));
                statements.push(new);
            }
        }
        statements
    }

    /// A is independent of B, given any C that separates them. Statements that follow from another
    /// one are left out. The limit is 2^18 statements; n isolated players have 2^(n-1) - 1.
    pub fn global_statements(&self, context: &Context) -> Result<Vec<Statement>> {
        self.separations(self.everyone(), &context.start()?)
    }

    /// The global statements of the subgraph on `players`: the partitions in which no edge joins A and
    /// B, and each player of C has a neighbour in both.
    pub(super) fn separations(&self, players: PlayerSet, job: &Job) -> Result<Vec<Statement>> {
        let nobody = PlayerSet::default();
        let placed = Statement { a: nobody, b: nobody, given: nobody };
        let mut stack = vec![Partial { placed, free_for_a: players, free_for_b: players, unplaced: players }];
        let mut statements = Vec::new();
        while let Some(partial) = stack.pop() {
            job.poll()?;
            if !self.may_be_completed(&partial) {
                continue;
            }
            match partial.unplaced.iter().next() {
                Some(player) => self.place(player, partial, &mut stack),
                None if statements.len() < MAX_STATEMENTS => statements.push(partial.placed),
                None => {
                    return Err(Error::limit(format!(
                        "the graph has more global Markov statements than the limit of {MAX_STATEMENTS}"
                    )));
                }
            }
        }
        statements.sort_by_cached_key(|statement| (statement.given(), statement.a()));
        Ok(statements)
    }

    fn may_be_completed(&self, partial: &Partial) -> bool {
        let Partial { placed, free_for_a, free_for_b, unplaced } = *partial;
        [placed.a | (free_for_a & unplaced), placed.b | (free_for_b & unplaced)].into_iter().all(|side| {
            !side.is_empty() && placed.given.iter().all(|player| !(self.neighbours[player] & side).is_empty())
        })
    }

    /// Pushes each way to place `player`. The first player outside C goes to A, as the sides are alike.
    fn place(&self, player: usize, mut partial: Partial, stack: &mut Vec<Partial>) {
        partial.unplaced = partial.unplaced - PlayerSet::default().with(player);
        let Partial { placed, free_for_a, free_for_b, .. } = partial;
        stack.push(Partial { placed: Statement { given: placed.given.with(player), ..placed }, ..partial });
        if free_for_a.contains(player) {
            let placed = Statement { a: placed.a.with(player), ..placed };
            stack.push(Partial { placed, free_for_b: free_for_b - self.neighbours[player], ..partial });
        }
        if free_for_b.contains(player) && !placed.a.is_empty() {
            let placed = Statement { b: placed.b.with(player), ..placed };
            stack.push(Partial { placed, free_for_a: free_for_a - self.neighbours[player], ..partial });
        }
    }
}
