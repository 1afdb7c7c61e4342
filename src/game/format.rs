//! Formats (each player's number of strategies), their limits, and the row-major numbering of cells.

use crate::{Error, Result};

pub(crate) const MAX_PLAYERS: usize = 256;
pub(crate) const MAX_CELLS: usize = 1 << 24;
/// The limit on players times cells.
pub(crate) const MAX_PAYOFFS: usize = 1 << 25;

pub(crate) fn check_player_count(players: usize) -> Result<()> {
    match players {
        0 => Err(Error::invalid("there are no players; at least one is needed")),
        1..=MAX_PLAYERS => Ok(()),
        _ => Err(Error::limit(format!("there are {players} players; the limit is {MAX_PLAYERS}"))),
    }
}

/// Checks that there are players and that each has a strategy. It sets no limit on the cells.
pub(crate) fn check_format(format: &[usize]) -> Result<()> {
    check_player_count(format.len())?;
    match format.iter().position(|&strategies| strategies == 0) {
        Some(player) => {
            Err(Error::invalid(format!("player {player} has no strategies; each needs at least one")))
        }
        None => Ok(()),
    }
}

/// The number of cells, for a valid format within [`MAX_CELLS`].
pub(crate) fn cell_count(format: &[usize]) -> Result<usize> {
    check_format(format)?;
    let cells = format.iter().try_fold(1_usize, |cells, &strategies| cells.checked_mul(strategies));
    cells.filter(|&cells| cells <= MAX_CELLS).ok_or_else(|| {
        Error::limit(format!("the format {} is over the limit of {MAX_CELLS} cells", describe(format)))
    })
}

/// The number of payoffs of a game, for a valid format within [`MAX_CELLS`] and [`MAX_PAYOFFS`].
pub(crate) fn payoff_count(format: &[usize]) -> Result<usize> {
    let payoffs = cell_count(format)?.saturating_mul(format.len());
    if payoffs > MAX_PAYOFFS {
        return Err(Error::limit(format!(
            "a game of format {} has {payoffs} payoffs; the limit is {MAX_PAYOFFS}",
            describe(format)
        )));
    }
    Ok(payoffs)
}

/// A format as in `2x3x2`.
pub(crate) fn describe(format: &[usize]) -> String {
    format.iter().map(usize::to_string).collect::<Vec<_>>().join("x")
}

/// By how much a cell's number grows with each player's strategy.
pub(crate) fn strides(format: &[usize]) -> Vec<usize> {
    let mut strides = vec![1; format.len()];
    for player in (1..format.len()).rev() {
        strides[player - 1] = strides[player] * format[player];
    }
    strides
}

pub(crate) fn check_player(players: usize, player: usize) -> Result<()> {
    if player >= players {
        return Err(Error::invalid(format!(
            "player {player} is out of range; the players are 0 to {}",
            players.saturating_sub(1)
        )));
    }
    Ok(())
}

pub(crate) fn check_strategy(format: &[usize], player: usize, strategy: usize) -> Result<()> {
    check_player(format.len(), player)?;
    if strategy >= format[player] {
        return Err(Error::invalid(format!(
            "strategy {strategy} is out of range; player {player} has the strategies 0 to {}",
            format[player] - 1
        )));
    }
    Ok(())
}

/// The cell in which each player plays the strategy that `profile` names.
pub(crate) fn cell_of(format: &[usize], profile: &[usize]) -> Result<usize> {
    if profile.len() != format.len() {
        return Err(Error::invalid(format!(
            "the profile has {} strategies, but the format {} needs {}",
            profile.len(),
            describe(format),
            format.len()
        )));
    }
    profile.iter().enumerate().try_fold(0, |cell, (player, &strategy)| {
        check_strategy(format, player, strategy)?;
        Ok(cell * format[player] + strategy)
    })
}

/// Each player's strategy in `cell`.
pub(crate) fn profile_of(format: &[usize], mut cell: usize) -> Vec<usize> {
    let mut profile = vec![0; format.len()];
    for (strategy, &strategies) in profile.iter_mut().zip(format).rev() {
        (cell, *strategy) = (cell / strategies, cell % strategies);
    }
    profile
}

/// The indices of a tensor of this format, in row-major order.
pub fn profiles(format: &[usize]) -> Result<Profiles> {
    Ok(Profiles { cells: 0..cell_count(format)?, format: format.to_vec() })
}

/// The iterator of [`profiles`].
#[derive(Clone, Debug)]
pub struct Profiles {
    format: Vec<usize>,
    cells: std::ops::Range<usize>,
}

impl Iterator for Profiles {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        self.cells.next().map(|cell| profile_of(&self.format, cell))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.cells.size_hint()
    }
}

impl ExactSizeIterator for Profiles {}
