//! One proved Nash equilibrium of any game, without a search for the others.
//!
//! A pure one is taken if there is any. Otherwise each strategy that never pays more than some other is removed,
//! again and again: that may lose equilibria, but makes no new one. What is left goes to [`two`] or to
//! [`several`], by the number of players who still have a choice.

mod elimination;
mod landing;
mod lemke;
mod lemke_howson;
mod path;
mod regrets;
mod several;
mod tracing;
mod two;

use std::sync::Arc;

use hashbrown::HashSet;

use super::Equilibrium;
use super::payoffs::{Dominance, Payoffs, Support};
use crate::arith::pacing::Pacer;
use crate::context::{Job, Route};
use crate::game::Game;
use crate::game::format::{profile_of, strides};
use crate::{Context, Error, Result};

/// Comparing each pair of more strategies than this would take longer than the search.
const MOST_COMPARED: usize = 1000;

impl Game {
    /// One Nash equilibrium, usually far sooner than [`Game::nash_equilibria`] has them all. It is pure if the
    /// game has a pure one, and rational if at most two players have a choice. It is always proved.
    ///
    /// Which one it is may depend on the context's seed, but not on its threads. Undefined over ZZ/p and with
    /// parameters.
    pub fn find_nash_equilibrium(&self, context: &Context) -> Result<Equilibrium> {
        let job = context.start()?;
        let payoffs = Payoffs::new(self.format(), &self.rational_payoffs("a Nash equilibrium")?, &job)?;
        search(&Arc::new(payoffs), true, &job)?.ok_or_else(|| Error::internal("a game has no equilibrium"))
    }
}

/// An equilibrium, if the short ways find one with bounded effort. It rests on no random choice.
pub(super) fn by_short_ways(payoffs: &Arc<Payoffs>, job: &Job) -> Result<Option<Equilibrium>> {
    search(payoffs, false, job)
}

fn search(payoffs: &Arc<Payoffs>, must_finish: bool, job: &Job) -> Result<Option<Equilibrium>> {
    job.poll()?;
    if let Some(point) = first_pure(payoffs, job)? {
        return Ok(Some(point));
    }
    let all = payoffs.format.iter().map(|&count| (0..count).collect()).collect();
    let survivors = reduced(payoffs, all, Dominance::Strict, job)?;
    let alive = &reduced(payoffs, survivors.clone(), Dominance::Weak, job)?;
    let mut found = match Vec::from_iter((0..alive.len()).filter(|&player| alive[player].len() > 1))[..] {
        [first, second] => {
            let pair = two::Pair { payoffs, alive, players: [first, second], job };
            pair.short_ways()?.map(Ok).or_else(|| must_finish.then(|| pair.finish())).transpose()?
        }
        _ => {
            let mut search = several::Search::new(payoffs, alive, job)?;
            search.short_ways()?.map(Ok).or_else(|| must_finish.then(|| search.finish())).transpose()?
        }
    };
    if let Some(point) = found.as_mut().filter(|_| *alive != survivors) {
        point.isolated = None;
    }
    Ok(found)
}

/// The first pure equilibrium, by the strategies of the others and then by that of player 0.
fn first_pure(payoffs: &Arc<Payoffs>, job: &Job) -> Result<Option<Equilibrium>> {
    let (format, strides, mut pacer) = (&payoffs.format, strides(&payoffs.format), Pacer::new(job));
    // What each of a player's strategies pays against the others' in a cell.
    let values = |player: usize, cell: usize| {
        let first = cell - cell / strides[player] % format[player] * strides[player];
        payoffs.of_strategy(player, 0)[first..].iter().step_by(strides[player]).take(format[player])
    };
    let own = |player: usize, cell: usize| &payoffs.of_strategy(player, 0)[cell];
    for first in 0..strides[0] {
        let best = values(0, first).max();
        for cell in (0..format[0]).map(|strategy| first + strategy * strides[0]) {
            pacer.step(1)?;
            if Some(own(0, cell)) != best {
                continue;
            }
            pacer.step(format.iter().sum())?;
            let mut players = 0..format.len();
            if players
                .clone()
                .skip(1)
                .all(|player| values(player, cell).all(|value| value <= own(player, cell)))
            {
                let is_strict = players.all(|player| {
                    values(player, cell).filter(|&value| value == own(player, cell)).count() == 1
                });
                let mut point = Equilibrium::pure(payoffs, &profile_of(format, cell));
                point.isolated = is_strict.then_some(true);
                return Ok(Some(point));
            }
        }
    }
    Ok(None)
}

/// What is left of `alive` when dominated strategies are removed again and again. Weak dominance also leaves only
/// one of those that always pay the same.
fn reduced(payoffs: &Payoffs, mut alive: Support, dominance: Dominance, job: &Job) -> Result<Support> {
    let (mut player, mut unchanged, mut pacer) = (0, 0, Pacer::new(job));
    while unchanged < alive.len() && job.may_take(Route::Dominance) {
        unchanged += 1;
        if (2..=MOST_COMPARED).contains(&alive[player].len()) {
            let mut kept = payoffs.undominated(player, &alive[player], &alive, dominance, job)?.into_vec();
            if dominance == Dominance::Weak {
                let (cells, mut seen) = (payoffs.opposing_cells(&alive, player), HashSet::new());
                job.reserve(cells.len() * kept.len() * size_of::<usize>())?;
                for strategy in std::mem::take(&mut kept) {
                    pacer.step(payoffs.form_bytes(cells.len()))?;
                    let values = cells.iter().map(|&cell| &payoffs.of_strategy(player, strategy)[cell]);
                    kept.extend(seen.insert(Vec::from_iter(values)).then_some(strategy));
                }
            }
            if kept.len() < alive[player].len() {
                job.took(Route::Dominance);
                (alive[player], unchanged) = (kept, 1);
            }
        }
        player = (player + 1) % alive.len();
    }
    Ok(alive)
}

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/one-equilibrium.md")]
struct Guide;
