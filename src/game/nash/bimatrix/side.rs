//! A player's best-response polytope: the weights `x ≥ 0` on the player's strategies against which no
//! strategy of the opponent, with payoffs made positive, earns more than 1.

use dashu_base::BitTest;

use super::dictionary::Rows;
use crate::Result;
use crate::arith::lp::Constraints;
use crate::arith::pacing::Pacer;
use crate::arith::{IntVector, Integer};
use crate::context::{Job, Route};
use crate::game::nash::payoffs::{Payoffs, Support};
use crate::game::nash::supports::{best_response_system, without};
use crate::real::subdivision::scaled;

const FILTER_CELLS: usize = 8;

pub(super) struct Side<'a> {
    payoffs: &'a Payoffs,
    alive: &'a Support,
    player: usize,
    opponent: usize,
    /// What is taken from each payoff of the opponent.
    offset: Integer,
    /// The largest payoff that is left.
    range: Integer,
}

impl<'a> Side<'a> {
    pub(super) fn new(
        payoffs: &'a Payoffs,
        alive: &'a Support,
        player: usize,
        opponent: usize,
        job: &Job,
    ) -> Result<Self> {
        let cells = payoffs.opposing_cells(alive, opponent);
        let mut least = &payoffs.of_strategy(opponent, alive[opponent][0])[cells[0]];
        let mut greatest = least;
        for &response in &alive[opponent] {
            job.poll()?;
            for value in cells.iter().map(|&cell| &payoffs.of_strategy(opponent, response)[cell]) {
                (least, greatest) = (least.min(value), greatest.max(value));
            }
        }
        let offset = least - Integer::ONE;
        Ok(Self { payoffs, alive, player, opponent, range: greatest - &offset, offset })
    }

    /// The polytope in floating point. Its offset and scale are others, which changes no face's labels.
    pub(super) fn rounded(&self, job: &Job) -> Result<Rows> {
        let (cells, mut pacer) = (self.payoffs.opposing_cells(self.alive, self.opponent), Pacer::new(job));
        let count = cells.len() * self.alive[self.opponent].len();
        job.reserve(count * size_of::<f64>())?;
        let (mut entries, shift) = (Vec::with_capacity(count), self.range.bit_len());
        for &response in &self.alive[self.opponent] {
            pacer.step(self.payoffs.form_bytes(cells.len()))?;
            let values = self.payoffs.of_strategy(self.opponent, response);
            entries.extend(cells.iter().map(|&cell| 1.0 + scaled(&(&values[cell] - &self.offset), shift)));
        }
        Ok(Rows { weights: cells.len(), entries })
    }

    /// The slack of each of the opponent's strategies, where only `strategies` have weight.
    pub(super) fn slacks(&self, strategies: &[usize], job: &Job) -> Result<Vec<IntVector>> {
        let (width, responses) = (strategies.len() + 1, &self.alive[self.opponent]);
        job.reserve(self.payoffs.form_bytes(width).saturating_mul(width + 2 * responses.len()))?;
        let mut support = self.alive.clone();
        support[self.player] = strategies.to_vec();
        let cells = self.payoffs.opposing_cells(&support, self.opponent);
        let row = |&response: &usize| {
            job.poll()?;
            let values = self.payoffs.of_strategy(self.opponent, response);
            let losses = cells.iter().map(|&cell| &self.offset - &values[cell]);
            Ok([Integer::ONE].into_iter().chain(losses).collect::<IntVector>())
        };
        responses.iter().map(row).collect()
    }

    /// The face on which the `slacks` of the opponent's `best` are 0.
    pub(super) fn face(&self, slacks: &[IntVector], best: &[usize], job: &Job) -> Result<Constraints> {
        let width = slacks[0].len();
        let weights = (1..width).map(|place| job.poll().map(|()| IntVector::unit(width, place)));
        let mut face =
            Constraints { width, inequalities: weights.collect::<Result<_>>()?, equations: Vec::new() };
        for (response, slack) in self.alive[self.opponent].iter().zip(slacks) {
            let is_best = best.binary_search(response).is_ok();
            if is_best { &mut face.equations } else { &mut face.inequalities }.push(slack.clone());
        }
        Ok(face)
    }

    /// True only if the face for the player's and the opponent's strategies in `support` is empty.
    pub(super) fn is_surely_empty(&self, support: &Support, job: &Job) -> Result<bool> {
        if support[self.player].len() > job.thresholds().most_filtered_face {
            return Ok(false);
        }
        let rivals = without(&self.alive[self.opponent], &support[self.opponent]);
        job.shows(Route::Exclusion, || {
            best_response_system(self.payoffs, self.opponent, support, &rivals, job)?
                .is_excluded(FILTER_CELLS, job)
        })
    }
}
