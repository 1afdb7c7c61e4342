//! Conditional independence models: statements, given one by one or by a graph, and player names.

use super::player_set::PlayerSet;
use super::{Graph, Statement};
use crate::context::Job;
use crate::game::dependency::Model;
use crate::game::format::{check_player, check_player_count};
use crate::poly::text::quoted;
use crate::{Context, Error, Result};

/// A set of conditional independence statements about the players of a game.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CiModel {
    players: usize,
    /// A graph's global statements can be many, so they are listed only when they are needed.
    graph: Option<Graph>,
    added: Vec<Statement>,
    /// One for each player, or none.
    names: Vec<String>,
}

impl CiModel {
    /// The model without statements.
    pub fn new(players: usize) -> Result<Self> {
        check_player_count(players)?;
        Ok(Self { players, graph: None, added: Vec::new(), names: Vec::new() })
    }

    /// The model of [`Graph::global_statements`].
    pub fn from_graph(graph: &Graph) -> Self {
        Self { players: graph.players(), graph: Some(graph.clone()), added: Vec::new(), names: Vec::new() }
    }

    /// As [`CiModel::from_graph`], for the players `names`, in their order, and edges between names.
    pub fn from_named_graph(names: &[impl AsRef<str>], edges: &[(&str, &str)]) -> Result<Self> {
        let mut model = Self::new(names.len())?;
        model.set_player_names(names)?;
        let ends = edges.iter().map(|(u, v)| Ok((model.player_index(u)?, model.player_index(v)?)));
        model.graph = Some(Graph::new(names.len(), &ends.collect::<Result<Vec<_>>>()?)?);
        Ok(model)
    }

    /// The model of a list of statements, such as a graph's local or pairwise ones.
    pub fn from_statements(players: usize, statements: &[Statement]) -> Result<Self> {
        let mut model = Self::new(players)?;
        statements.iter().try_for_each(|each| model.add_statement(&each.a(), &each.b(), &each.given()))?;
        Ok(model)
    }

    /// The number of players.
    pub fn players(&self) -> usize {
        self.players
    }

    /// Adds "`a` is independent of `b`, given `given`". No player may be listed twice. A statement
    /// with an empty side always holds.
    pub fn add_statement(&mut self, a: &[usize], b: &[usize], given: &[usize]) -> Result<()> {
        let mut listed = PlayerSet::default();
        for &player in a.iter().chain(b).chain(given) {
            check_player(self.players, player)?;
            if listed.contains(player) {
                let name = self.names.get(player).map_or(player.to_string(), |name| quoted(name));
                return Err(Error::invalid(format!(
                    "player {name} is listed twice; the sets of a statement must not overlap"
                )));
            }
            listed = listed.with(player);
        }
        let [a, b, given] = [a, b, given].map(|players| players.iter().copied().collect());
        self.added.push(Statement { a, b, given });
        Ok(())
    }

    /// As [`CiModel::add_statement`], with the names of [`CiModel::set_player_names`].
    pub fn add_named_statement(&mut self, a: &[&str], b: &[&str], given: &[&str]) -> Result<()> {
        let indices =
            |names: &[&str]| names.iter().map(|name| self.player_index(name)).collect::<Result<Vec<_>>>();
        let (a, b, given) = (indices(a)?, indices(b)?, indices(given)?);
        self.add_statement(&a, &b, &given)
    }

    /// Gives the players distinct names, in their order.
    pub fn set_player_names(&mut self, names: &[impl AsRef<str>]) -> Result<()> {
        if names.len() != self.players {
            return Err(Error::invalid(format!(
                "there are {} names for {} players",
                names.len(),
                self.players
            )));
        }
        let names: Vec<String> = names.iter().map(|name| name.as_ref().to_owned()).collect();
        if let Some((_, name)) = names.iter().enumerate().find(|&(index, name)| names[..index].contains(name))
        {
            return Err(Error::invalid(format!(
                "two players are named {}; names must be distinct",
                quoted(name)
            )));
        }
        self.names = names;
        Ok(())
    }

    /// The players' names; empty until they are set.
    pub fn player_names(&self) -> &[String] {
        &self.names
    }

    fn player_index(&self, name: &str) -> Result<usize> {
        self.names.iter().position(|known| known == name).ok_or_else(|| {
            let advice = match self.names.is_empty() {
                true => "set the players' names first".to_owned(),
                false => format!(
                    "the names are {}",
                    self.names.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", ")
                ),
            };
            Error::invalid(format!("no player is named {}; {advice}", quoted(name)))
        })
    }

    /// The graph that the model came from, unless a statement has been added since.
    pub fn graph(&self) -> Option<&Graph> {
        self.graph.as_ref().filter(|_| self.added.is_empty())
    }

    /// The graph's global statements, if there is a graph, and then the added ones.
    pub fn statements(&self, context: &Context) -> Result<Vec<Statement>> {
        self.statements_among((0..self.players).collect(), &context.start()?)
    }

    /// Statements with the model's equations in this format. A player with one strategy can be given
    /// at no cost, and so leaves the graph.
    pub(in crate::game) fn statements_for(&self, format: &[usize], job: &Job) -> Result<Vec<Statement>> {
        self.check_players(format)?;
        self.statements_among((0..self.players).filter(|&player| format[player] > 1).collect(), job)
    }

    /// The same model on positive distributions. There a statement about all players only removes edges.
    pub(in crate::game) fn for_positive(&self, format: &[usize]) -> Result<Model> {
        self.check_players(format)?;
        let mut model = Model::complete(format);
        let choosing: PlayerSet = (0..self.players).filter(|&player| format[player] > 1).collect();
        let is_full = |each: &&Statement| choosing.is_subset(each.a | each.b | each.given);
        let edges = self.graph.as_ref().map(Graph::edges);
        for (u, row) in model.joined.iter_mut().enumerate() {
            for (v, is_joined) in row.iter_mut().enumerate() {
                let parts = |each: &Statement| {
                    [(u, v), (v, u)].iter().any(|&(u, v)| each.a.contains(u) && each.b.contains(v))
                };
                *is_joined &=
                    edges.as_ref().is_none_or(|edges| edges.binary_search(&(u.min(v), u.max(v))).is_ok())
                        && !self.added.iter().filter(is_full).any(parts);
            }
        }
        for &statement in &self.added {
            let mut reached = statement.a & choosing;
            for _ in 0..self.players {
                let is_next = |&v: &usize| reached.iter().any(|u| model.joined[u][v]);
                reached =
                    reached | ((0..self.players).filter(is_next).collect::<PlayerSet>() - statement.given);
            }
            if !(reached & statement.b).is_empty() && !model.further.contains(&statement) {
                model.further.push(statement);
            }
        }
        Ok(model)
    }

    pub(super) fn check_players(&self, format: &[usize]) -> Result<()> {
        if self.players != format.len() {
            return Err(Error::invalid(format!(
                "the model has {} players, but the game or probability ring has {}",
                self.players,
                format.len()
            )));
        }
        Ok(())
    }

    fn statements_among(&self, players: PlayerSet, job: &Job) -> Result<Vec<Statement>> {
        let mut statements =
            self.graph.as_ref().map_or(Ok(Vec::new()), |graph| graph.separations(players, job))?;
        statements.extend_from_slice(&self.added);
        Ok(statements)
    }
}
