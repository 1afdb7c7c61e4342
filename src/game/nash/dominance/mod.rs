//! Removes dominated strategies, for users and before a search for equilibria.
//!
//! Users get rounds: in each, all strategies of all players go that are dominated in the game at its start. So
//! the result does not depend on how players and strategies are numbered. A [`Judge`] decides for each player.

mod judge;

use num_rational::BigRational;

use super::payoffs::{Dominance, Payoffs, Support};
use crate::arith::pacing::Pacer;
use crate::arith::{Integer, Rational, to_big_rational};
use crate::context::{Job, Route};
use crate::game::Game;
use crate::game::labels::Subject;
use crate::poly::text::Json;
use crate::{Context, Result};
use judge::{Effort, Judge};

const VERSION: u32 = 1;

/// What may dominate a strategy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dominators {
    /// Another strategy of the same player.
    Pure,
    /// Any mix of the player's other strategies.
    Mixed,
}

/// How often dominated strategies are removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rounds {
    /// Only those go that are dominated in the given game.
    Once,
    /// Round after round, until none is dominated.
    Iterated,
}

/// A game without its dominated strategies, from [`Game::remove_dominated`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reduction {
    game: Game,
    kept: Support,
    removed: Vec<Removal>,
}

/// A strategy that was removed, and why. Strategies have their numbers in the original game.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Removal {
    player: usize,
    strategy: usize,
    round: usize,
    dominator: Vec<(usize, BigRational)>,
}

impl Game {
    /// Removes the dominated strategies. Undefined over ZZ/p and with parameters.
    ///
    /// Each round removes, for all players at once, every strategy that is dominated in the game at the
    /// round's start. Strict dominance loses no Nash equilibrium, and iterated, its result is the same for any
    /// order of removal. Neither holds for weak dominance.
    pub fn remove_dominated(
        &self,
        context: &Context,
        dominance: Dominance,
        dominators: Dominators,
        rounds: Rounds,
    ) -> Result<Reduction> {
        let job = context.start()?;
        job.poll()?;
        let payoffs = Payoffs::new(self.format(), &self.rational_payoffs("dominance")?, &job)?;
        let mut judges = judges(&payoffs, dominance, &job);
        let mut kept: Support = self.format().iter().map(|&count| (0..count).collect()).collect();
        let (mut removed, mut stale) = (Vec::new(), vec![true; self.players()]);
        for round in 0..if rounds == Rounds::Once { 1 } else { usize::MAX } {
            job.report("removing dominated strategies", removed.len(), 0);
            let (mut next, before) = (kept.clone(), removed.len());
            for (player, judge) in judges.iter_mut().enumerate().filter(|&(player, _)| stale[player]) {
                let dominated = judge.dominated(&kept, Effort::All(dominators))?;
                remove(&mut next[player], &dominated);
                for (strategy, proof) in dominated {
                    let dominator = probabilities(judge.mix(strategy, proof)?, &job)?;
                    removed.push(Removal { player, strategy, round, dominator });
                }
            }
            if removed.len() == before {
                break;
            }
            // Only an opponent's loss can leave another strategy dominated.
            let (first, last) = (removed[before].player, removed[removed.len() - 1].player);
            stale = (0..self.players()).map(|player| player != first || player != last).collect();
            kept = next;
        }
        Ok(Reduction { game: self.restricted(&kept, &payoffs.cells(&kept, None), &job)?, kept, removed })
    }

    /// The game on the strategies in `kept`, whose cells are `cells`, with its labels.
    fn restricted(&self, kept: &Support, cells: &[usize], job: &Job) -> Result<Self> {
        job.reserve(cells.len() * self.players() * size_of::<Rational>())?;
        let (format, mut pacer) = (Vec::from_iter(kept.iter().map(Vec::len)), Pacer::new(job));
        let mut game = Self::new(&format, self.coefficients())?;
        for (player, tensor) in self.tensors().iter().enumerate() {
            for (cell, &old) in cells.iter().enumerate() {
                pacer.step(size_of::<Rational>())?;
                game.put(player, cell, tensor.entry(old))?;
            }
        }
        game.set_title(self.title())?;
        game.set_comment(self.comment())?;
        for (player, strategies) in kept.iter().enumerate() {
            game.set_player_label(player, self.player_label(player)?)?;
            for (strategy, &old) in strategies.iter().enumerate() {
                pacer.step(1)?;
                game.set_strategy_label(player, strategy, self.strategy_label(player, old)?)?;
            }
        }
        for (cell, &old) in cells.iter().enumerate() {
            pacer.step(16)?;
            game.labels.set(Subject::Outcome(cell), self.labels.get(Subject::Outcome(old)))?;
        }
        Ok(game)
    }
}

impl Reduction {
    /// The smaller game, with the labels of what it keeps.
    pub fn game(&self) -> &Game {
        &self.game
    }

    /// For each player, the original number of each strategy of the smaller game, ascending.
    pub fn kept(&self) -> &[Vec<usize>] {
        &self.kept
    }

    /// The removed strategies, ordered by round, player and strategy.
    pub fn removed(&self) -> &[Removal] {
        &self.removed
    }

    /// An object with the keys `version`, `kept` and `removed`. The smaller game has [`Game::to_json`].
    pub fn to_json(&self) -> String {
        self.json().file()
    }

    pub(in crate::game) fn json(&self) -> Json<'_> {
        Json::object([
            ("version", VERSION.into()),
            ("kept", self.kept().into()),
            ("removed", Json::lines(self.removed.iter().map(Removal::json))),
        ])
    }
}

impl Removal {
    /// Whose strategy it is.
    pub fn player(&self) -> usize {
        self.player
    }

    /// The strategy.
    pub fn strategy(&self) -> usize {
        self.strategy
    }

    /// The round in which it went, counted from 0.
    pub fn round(&self) -> usize {
        self.round
    }

    /// A mix that dominates it in the game at the start of that round: other strategies of that game,
    /// ascending, each with its positive probability. It is a single strategy wherever one will do.
    pub fn dominator(&self) -> &[(usize, BigRational)] {
        &self.dominator
    }

    fn json(&self) -> Json<'_> {
        let part = |(strategy, probability): &(usize, BigRational)| {
            Json::object([("strategy", (*strategy).into()), ("probability", Json::text(probability))])
        };
        Json::object([
            ("player", self.player.into()),
            ("strategy", self.strategy.into()),
            ("round", self.round.into()),
            ("dominator", Json::list(self.dominator.iter().map(part))),
        ])
    }
}

/// Removes from `alive` the strategies that a mix strictly dominates, again and again.
pub(super) fn remove_mixed(payoffs: &Payoffs, alive: &mut Support, job: &Job) -> Result<()> {
    if alive.iter().all(|strategies| strategies.len() < 3) || !job.may_take(Route::MixedDominance) {
        return Ok(());
    }
    let (mut judges, mut effort) = (judges(payoffs, Dominance::Strict, job), Effort::Quick);
    loop {
        let mut has_changed = false;
        for (player, judge) in judges.iter_mut().enumerate() {
            let dominated = judge.dominated(alive, effort)?;
            remove(&mut alive[player], &dominated);
            if !dominated.is_empty() {
                job.took(Route::MixedDominance);
                (has_changed, effort) = (true, Effort::Quick);
            }
        }
        let is_small = search_size(alive) < job.thresholds().least_programmed_search;
        match effort {
            _ if has_changed => {}
            Effort::Quick if !is_small => effort = Effort::All(Dominators::Mixed),
            _ => return Ok(()),
        }
    }
}

/// Grows as the logarithm of a search's time does. The strategies of the player with the most cost little.
fn search_size(alive: &Support) -> usize {
    let mut counts = Vec::from_iter(alive.iter().map(Vec::len).filter(|&count| count > 1));
    counts.sort_unstable();
    counts.pop();
    counts.len() * counts.iter().sum::<usize>()
}

fn judges<'a>(payoffs: &'a Payoffs, dominance: Dominance, job: &'a Job<'a>) -> Vec<Judge<'a>> {
    (0..payoffs.players()).map(|player| Judge::new(payoffs, player, dominance, job)).collect()
}

/// For ascending lists.
fn remove<T>(strategies: &mut Vec<usize>, dominated: &[(usize, T)]) {
    let mut dominated = dominated.iter().peekable();
    strategies.retain(|&strategy| dominated.next_if(|next| next.0 == strategy).is_none());
}

fn probabilities(weights: Vec<(usize, Integer)>, job: &Job) -> Result<Vec<(usize, BigRational)>> {
    let total: Integer = weights.iter().map(|(_, weight)| weight).sum();
    let share = |(strategy, weight)| {
        job.poll()?;
        Ok((strategy, to_big_rational(&Rational::from_parts_signed(weight, total.clone()))))
    };
    weights.into_iter().map(share).collect()
}

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/dominance.md")]
struct Guide;
