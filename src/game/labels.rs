//! The names in a game. They take no part in the mathematics, need not be distinct, and start empty.

use std::collections::BTreeMap;

use super::Game;
use super::format::{cell_of, check_player, check_strategy};
use crate::{Error, Result};

/// What a label names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Subject {
    Title,
    Comment,
    Player(usize),
    Strategy(usize, usize),
    /// The outcome in a cell.
    Outcome(usize),
}

/// The labels that are not empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Labels(BTreeMap<Subject, String>);

impl Labels {
    pub(super) fn get(&self, subject: Subject) -> &str {
        self.0.get(&subject).map_or("", String::as_str)
    }

    /// Whether any label's subject passes `test`.
    pub(super) fn any(&self, test: impl Fn(Subject) -> bool) -> bool {
        self.0.keys().copied().any(test)
    }

    pub(super) fn set(&mut self, subject: Subject, label: &str) -> Result<()> {
        if label.contains('\0') {
            return Err(Error::invalid("a label cannot hold the character NUL, which ends a C string"));
        }
        if label.is_empty() {
            self.0.remove(&subject);
        } else {
            self.0.insert(subject, label.to_owned());
        }
        Ok(())
    }
}

impl Game {
    /// The game's title.
    pub fn title(&self) -> &str {
        self.labels.get(Subject::Title)
    }

    /// Sets the title. Like every label, it may hold any character but NUL.
    pub fn set_title(&mut self, title: &str) -> Result<()> {
        self.labels.set(Subject::Title, title)
    }

    /// The game's longer description.
    pub fn comment(&self) -> &str {
        self.labels.get(Subject::Comment)
    }

    /// Sets the longer description.
    pub fn set_comment(&mut self, comment: &str) -> Result<()> {
        self.labels.set(Subject::Comment, comment)
    }

    /// A player's name.
    pub fn player_label(&self, player: usize) -> Result<&str> {
        check_player(self.players(), player)?;
        Ok(self.labels.get(Subject::Player(player)))
    }

    /// Names a player.
    pub fn set_player_label(&mut self, player: usize, label: &str) -> Result<()> {
        check_player(self.players(), player)?;
        self.labels.set(Subject::Player(player), label)
    }

    /// The name of one of a player's strategies.
    pub fn strategy_label(&self, player: usize, strategy: usize) -> Result<&str> {
        check_strategy(self.format(), player, strategy)?;
        Ok(self.labels.get(Subject::Strategy(player, strategy)))
    }

    /// Names one of a player's strategies.
    pub fn set_strategy_label(&mut self, player: usize, strategy: usize, label: &str) -> Result<()> {
        check_strategy(self.format(), player, strategy)?;
        self.labels.set(Subject::Strategy(player, strategy), label)
    }

    /// The name of the outcome at `profile`.
    pub fn outcome_label(&self, profile: &[usize]) -> Result<&str> {
        Ok(self.labels.get(Subject::Outcome(cell_of(self.format(), profile)?)))
    }

    /// Names the outcome at `profile`.
    pub fn set_outcome_label(&mut self, profile: &[usize], label: &str) -> Result<()> {
        self.labels.set(Subject::Outcome(cell_of(self.format(), profile)?), label)
    }
}
