//! Linear relaxations that rule out supports.
//!
//! An equilibrium is a distribution on the cells. Forgetting that it is a product leaves two kinds of cones:
//! the beliefs of one player about the others, to which all the player's used strategies are best responses,
//! and the correlated equilibria in which they are so after every recommendation. A cell that has no weight
//! anywhere on such a cone has none in the equilibrium, so one of its strategies is unused. For beliefs, this is
//! conditional weak dominance by mixed strategies (Pearce's lemma).

use super::payoffs::{Payoffs, Support};
use super::supports::without;
use crate::Result;
use crate::arith::Integer;
use crate::arith::lp::{Bound, Program};
use crate::context::{Job, Route};

/// The supports that hold all of `used` and lie within `allowed`.
#[derive(Clone, Hash)]
pub(super) struct Range {
    pub(super) used: Support,
    pub(super) allowed: Support,
    /// Ascending cells that have no weight in any equilibrium of the range.
    pub(super) empty_cells: Vec<usize>,
}

pub(super) struct Relaxation<'a> {
    pub(super) payoffs: &'a Payoffs,
    /// The strategies that can be best responses.
    pub(super) alive: &'a Support,
    pub(super) job: &'a Job<'a>,
}

impl Relaxation<'_> {
    /// Drops allowed strategies that no equilibrium of the range uses. False if it has no equilibrium.
    pub(super) fn narrow(&self, range: &mut Range) -> Result<bool> {
        let (job, players) = (self.job, range.used.len());
        let (mut player, mut unchanged) = (0, 0);
        if !range.empty_cells.is_empty() {
            let cells = self.payoffs.cells(&range.allowed, None);
            let is_possible =
                Vec::from_iter(cells.iter().map(|cell| range.empty_cells.binary_search(cell).is_err()));
            if range.keep(&is_possible, None) == Some(false) {
                return Ok(false);
            }
        }
        while unchanged < players && job.may_take(Route::Beliefs) {
            unchanged += 1;
            if !range.used[player].is_empty() && self.alive[player].len() > 1 {
                let is_possible = self.beliefs(player, range)?;
                match range.keep(&is_possible, Some(player)).inspect(|_| job.took(Route::Beliefs)) {
                    Some(false) => return Ok(false),
                    Some(true) => unchanged = 1,
                    None => {}
                }
            }
            player = (player + 1) % players;
        }
        let cells = range.allowed.iter().map(Vec::len).product::<usize>();
        if cells > job.thresholds().most_correlated_cells || !job.may_take(Route::CorrelatedRelaxation) {
            return Ok(true);
        }
        let is_possible = self.correlated(range)?;
        Ok(range.keep(&is_possible, None).inspect(|_| job.took(Route::CorrelatedRelaxation)) != Some(false))
    }

    /// For each variable of a cone, false only if it is 0 all over. It stops once that `is_enough`.
    pub(super) fn possible(
        &self,
        mut cone: Program,
        variables: usize,
        is_enough: impl Fn(&[bool]) -> bool,
    ) -> Result<Vec<bool>> {
        (0..variables).for_each(|variable| cone.bound_variable(variable, Bound::AtLeastOne));
        let mut is_possible = vec![true; variables];
        loop {
            let vanishing = cone.find_vanishing(self.job)?;
            vanishing.iter().for_each(|&variable| is_possible[variable] = false);
            if vanishing.is_empty() || is_enough(&is_possible) {
                return Ok(is_possible);
            }
        }
    }

    /// For each allowed cell of the opponents, whether the player may give it weight.
    fn beliefs(&self, player: usize, range: &Range) -> Result<Vec<bool>> {
        let cells = self.payoffs.opposing_cells(&range.allowed, player);
        let mut cone = Program::new(cells.len());
        self.add_best_response(&mut cone, player, range.used[player][0], &range.used[player], &cells, Some)?;
        let used = self.payoffs.opposing_cells(&range.used, player);
        let places = Vec::from_iter(used.iter().filter_map(|cell| cells.binary_search(cell).ok()));
        self.possible(cone, cells.len(), |is_possible| places.iter().any(|&place| !is_possible[place]))
    }

    /// For each allowed cell, whether a correlated equilibrium may give it weight.
    fn correlated(&self, range: &mut Range) -> Result<Vec<bool>> {
        let all = self.payoffs.cells(&range.allowed, None);
        let open = without(&all, &range.empty_cells);
        let (mut cone, variable) = (Program::new(open.len()), |cell: usize| open.binary_search(&cell).ok());
        for (player, allowed) in range.allowed.iter().enumerate() {
            let cells = self.payoffs.opposing_cells(&range.allowed, player);
            for &told in allowed {
                let offset = told * self.payoffs.strides[player];
                let (used, variable) = (&range.used[player], |at: usize| variable(cells[at] + offset));
                self.add_best_response(&mut cone, player, told, used, &cells, variable)?;
            }
        }
        let used = Vec::from_iter(self.payoffs.cells(&range.used, None).into_iter().filter_map(variable));
        let is_open = self.possible(cone, open.len(), |is_open| used.iter().any(|&at| !is_open[at]))?;
        let is_possible = |cell: usize| variable(cell).is_some_and(|at| is_open[at]);
        range.empty_cells = all.iter().copied().filter(|&cell| !is_possible(cell)).collect();
        Ok(all.into_iter().map(is_possible).collect())
    }

    /// Against the weights on those of the opponents' `cells` that have a `variable`, `best` pays the most, and so do
    /// the `tied`.
    pub(super) fn add_best_response(
        &self,
        cone: &mut Program,
        player: usize,
        best: usize,
        tied: &[usize],
        cells: &[usize],
        variable: impl Fn(usize) -> Option<usize>,
    ) -> Result<()> {
        self.job.poll()?;
        self.job
            .reserve(self.payoffs.form_bytes(2 * cells.len()).saturating_mul(self.alive[player].len()))?;
        let own = self.payoffs.of_strategy(player, best);
        let cells =
            Vec::from_iter(cells.iter().enumerate().filter_map(|(at, &cell)| Some((variable(at)?, cell))));
        for &other in self.alive[player].iter().filter(|&&other| other != best) {
            let (rival, is_tied) = (self.payoffs.of_strategy(player, other), tied.contains(&other));
            if cells.iter().any(|&(_, cell)| own[cell] < rival[cell] || is_tied && own[cell] != rival[cell]) {
                let terms = cells.iter().map(|&(variable, cell)| (variable, &own[cell] - &rival[cell]));
                cone.add_row(if is_tied { Bound::Zero } else { Bound::NonNegative }, Integer::ZERO, terms);
            }
        }
        Ok(())
    }
}

impl Range {
    pub(super) fn new(used: Support, allowed: Support) -> Self {
        Self { used, allowed, empty_cells: Vec::new() }
    }

    /// Drops each strategy that, with the used ones, spans a cell that is not possible. The cells are the
    /// allowed ones of all players but `absent`. `None` if all stay, and false if the range becomes empty.
    fn keep(&mut self, is_possible: &[bool], absent: Option<usize>) -> Option<bool> {
        is_possible.iter().find(|&&is_possible| !is_possible)?;
        let players = Vec::from_iter((0..self.used.len()).filter(|&player| Some(player) != absent));
        let mut kept = self.allowed.clone();
        for &player in &players {
            // One opponent after another is taken out of the table, from the last. Who has no used strategy yet
            // will have some.
            let (mut table, mut stride) = (is_possible.to_vec(), 1);
            for &other in players.iter().rev() {
                let (allowed, used) = (&self.allowed[other], &self.used[other]);
                if other == player {
                    stride = allowed.len();
                    continue;
                }
                let entry = |at: usize| {
                    let start = at / stride * stride * allowed.len() + at % stride;
                    let mut fibre = allowed.iter().zip(table[start..].iter().step_by(stride));
                    match used.is_empty() {
                        true => fibre.any(|(_, &is_possible)| is_possible),
                        false => {
                            fibre.all(|(strategy, &is_possible)| is_possible || !used.contains(strategy))
                        }
                    }
                };
                table = (0..table.len() / allowed.len()).map(entry).collect();
            }
            let mut table = table.into_iter();
            kept[player].retain(|_| table.next() == Some(true));
            if kept[player].is_empty() || self.used[player].iter().any(|used| !kept[player].contains(used)) {
                return Some(false);
            }
        }
        (kept != self.allowed).then(|| self.allowed = kept).map(|()| true)
    }
}
