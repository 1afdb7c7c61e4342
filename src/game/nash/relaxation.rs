//! Linear relaxations that rule out supports.
//!
//! An equilibrium is a distribution on the cells. Forgetting that it is a product leaves two kinds of cones:
//! the beliefs of one player about the others, to which all the player's used strategies are best responses,
//! and the correlated equilibria in which they are so after every recommendation. A cell that has no weight
//! anywhere on such a cone has none in the equilibrium, so one of its strategies is unused. For beliefs, this is
//! conditional weak dominance by mixed strategies (Pearce's lemma).

use super::payoffs::{Payoffs, Support};
use crate::Result;
use crate::arith::Integer;
use crate::arith::lp::{Bound, Positivity, Program};
use crate::context::{Job, Route};

/// The supports that hold all of `used` and lie within `allowed`.
#[derive(Clone)]
pub(super) struct Range {
    pub(super) used: Support,
    pub(super) allowed: Support,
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

    pub(super) fn possible(&self, mut cone: Program, variables: usize) -> Result<Vec<bool>> {
        if matches!(cone.positivity(self.job, &Vec::from_iter(0..variables))?, Positivity::Plausible(_)) {
            return Ok(vec![true; variables]);
        }
        Ok(cone.interior(self.job)?.point.iter().map(|weight| !weight.is_zero()).collect())
    }

    /// For each allowed cell of the opponents, whether the player may give it weight.
    fn beliefs(&self, player: usize, range: &Range) -> Result<Vec<bool>> {
        let cells = self.payoffs.opposing_cells(&range.allowed, player);
        let mut cone = Program::new(cells.len());
        self.add_best_response(
            &mut cone,
            player,
            range.used[player][0],
            &range.used[player],
            &cells,
            |at| at,
        )?;
        self.possible(cone, cells.len())
    }

    /// For each allowed cell, whether a correlated equilibrium may give it weight.
    fn correlated(&self, range: &Range) -> Result<Vec<bool>> {
        let count = range.allowed.iter().map(Vec::len).product();
        let (mut cone, mut stride) = (Program::new(count), count);
        for (player, allowed) in range.allowed.iter().enumerate() {
            let cells = self.payoffs.opposing_cells(&range.allowed, player);
            stride /= allowed.len();
            for (place, &told) in allowed.iter().enumerate() {
                let variable = |at: usize| (at / stride * allowed.len() + place) * stride + at % stride;
                self.add_best_response(&mut cone, player, told, &range.used[player], &cells, variable)?;
            }
        }
        self.possible(cone, count)
    }

    /// Against the weights on the opponents' `cells`, `best` pays the most, and so do the `tied`.
    pub(super) fn add_best_response(
        &self,
        cone: &mut Program,
        player: usize,
        best: usize,
        tied: &[usize],
        cells: &[usize],
        variable: impl Fn(usize) -> usize,
    ) -> Result<()> {
        self.job.poll()?;
        self.job
            .reserve(self.payoffs.form_bytes(2 * cells.len()).saturating_mul(self.alive[player].len()))?;
        let own = self.payoffs.of_strategy(player, best);
        for &other in self.alive[player].iter().filter(|&&other| other != best) {
            let (rival, is_tied) = (self.payoffs.of_strategy(player, other), tied.contains(&other));
            if is_tied || cells.iter().any(|&cell| own[cell] < rival[cell]) {
                let terms =
                    cells.iter().enumerate().map(|(at, &cell)| (variable(at), &own[cell] - &rival[cell]));
                cone.add_row(if is_tied { Bound::Zero } else { Bound::NonNegative }, Integer::ZERO, terms);
            }
        }
        Ok(())
    }
}

impl Range {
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
