//! Paths from several starts, each with its landings.
//!
//! A player with far more strategies than the others begins with those that do best against even mixes. After
//! each path that gives nothing, those that do best where it ended are added.

use std::sync::Arc;

use super::landing::{Landing, Manner};
use super::path::Path;
use super::regrets::{self, Regrets};
use crate::Result;
use crate::context::Job;
use crate::game::nash::Equilibrium;
use crate::game::nash::payoffs::{Payoffs, Support};
use crate::real::subdivision::floats::dot;

/// A path may begin with so many strategies of any player.
const FEW_STRATEGIES: usize = 16;
/// The steps that the first path may take, and those for each strategy. Most take less than a third of that.
const STEPS: usize = 200;
const STEPS_PER_STRATEGY: usize = 2;
/// A landing is tried where no rate changes by more than this in a step, and ln μ has fallen by that much.
const SETTLED_RATES: f64 = 0.1;
const LEVELS_APART: f64 = 1.5;
/// Above this ln μ, a path is too far from its end to tell a singular system from a regular one.
const SINGULAR_LEVEL: f64 = -11.0;

pub(super) struct Tracer<'a> {
    payoffs: &'a Arc<Payoffs>,
    alive: &'a Support,
    game: Regrets,
    paths: usize,
    /// The landings that hold in floating point, but were not proved.
    pub(super) unproved: Vec<Landing>,
    job: &'a Job<'a>,
}

impl<'a> Tracer<'a> {
    pub(super) fn new(payoffs: &'a Arc<Payoffs>, alive: &'a Support, job: &'a Job<'a>) -> Result<Self> {
        let mut counts = Vec::from_iter(alive.iter().map(Vec::len));
        counts.sort_unstable();
        let (mut among, most) =
            (alive.clone(), FEW_STRATEGIES.max(2 * counts.iter().nth_back(1).unwrap_or(&0)));
        let even = Vec::from_iter(alive.iter().map(|strategies| vec![1.0; strategies.len()]));
        for player in (0..alive.len()).filter(|&player| alive[player].len() > most) {
            among[player] = best_replies(payoffs, alive, &even, player, job)?;
            among[player].truncate(most);
            among[player].sort_unstable();
        }
        Ok(Self {
            payoffs,
            alive,
            game: Regrets::new(payoffs, among, job)?,
            paths: 0,
            unproved: Vec::new(),
            job,
        })
    }

    /// Follows one more path. `prove` gets each landing with its root.
    pub(super) fn trace(
        &mut self,
        prove: impl Fn(&Landing, Vec<f64>) -> Result<Option<Equilibrium>>,
    ) -> Result<Option<Equilibrium>> {
        let (game, number, job) = (&self.game, self.paths, self.job);
        self.paths += 1;
        job.report("following paths", number, 0);
        // Nearly even weights give the shortest paths, and uneven ones reach other equilibria.
        let spread = 1.0 + (number / 2 % 8) as f64;
        let mut path = Path::new(game, spread, number % 2 == 1, &mut job.random(&number));
        let (mut rates, mut last_level) = (path.rates(), 0.0);
        for _ in 0..(STEPS + STEPS_PER_STRATEGY * game.len()) * (1 + number / 4) {
            if !path.advance(job)? {
                break;
            }
            let before = std::mem::replace(&mut rates, path.rates());
            let is_settled = before.iter().zip(&rates).all(|(a, b)| (a - b).abs() < SETTLED_RATES);
            if !is_settled || path.level() > last_level - LEVELS_APART {
                continue;
            }
            last_level = path.level();
            let manners = [Manner::Regular, Manner::Singular(0.05), Manner::Singular(1e-4)];
            for &manner in &manners[..if last_level < SINGULAR_LEVEL { 3 } else { 1 }] {
                let landing = Landing::near(game, path.probabilities(), &rates, manner, job)?;
                let Some((landing, root)) = landing.filter(|new| !self.unproved.contains(&new.0)) else {
                    continue;
                };
                if let Some(point) = prove(&landing, root)? {
                    return Ok(Some(point));
                }
                self.unproved.push(landing);
            }
        }
        if game.among != *self.alive {
            self.widen(&path.probabilities())?;
        }
        Ok(None)
    }

    /// Gives each player up to half as many strategies again.
    fn widen(&mut self, point: &[f64]) -> Result<()> {
        let (mut among, mut mixes) = (self.game.among.clone(), vec![vec![1.0]; self.alive.len()]);
        self.game
            .choosers
            .iter()
            .for_each(|chooser| mixes[chooser.player] = point[chooser.places.clone()].into());
        for (player, known) in self.game.among.iter().enumerate() {
            let mut opened = self.game.among.clone();
            opened[player].clone_from(&self.alive[player]);
            let mut replies = best_replies(self.payoffs, &opened, &mixes, player, self.job)?;
            replies.retain(|strategy| known.binary_search(strategy).is_err());
            among[player].extend(replies.iter().take(known.len().div_ceil(2)));
            among[player].sort_unstable();
        }
        // They may have failed for no other reason than the missing strategies.
        (self.unproved, self.paths) = (Vec::new(), 0);
        self.game = Regrets::new(self.payoffs, among, self.job)?;
        Ok(())
    }
}

/// A player's strategies in `among`, from the best to the worst against the opponents' `mixes` of theirs.
fn best_replies(
    payoffs: &Payoffs,
    among: &Support,
    mixes: &[Vec<f64>],
    player: usize,
    job: &Job,
) -> Result<Vec<usize>> {
    let table = regrets::table(payoffs, among, player, job)?;
    let opponents = (0..among.len()).rev().filter(|&other| other != player);
    let weights = opponents.fold(vec![1.0], |weights, other| regrets::outer(&mixes[other], &weights));
    let values = table.chunks_exact(weights.len()).map(|row| dot(row, &weights));
    let mut ranked = Vec::from_iter(values.zip(among[player].iter().copied()));
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ok(ranked.into_iter().map(|(_, strategy)| strategy).collect())
}
