//! A game in floating point, with the derivatives of what each strategy pays. It only guides.
//!
//! Each payoff is kept as its regret: how far it is below the best reply to the same opposing cell. That
//! changes no equilibrium, and sums of regrets do not cancel, whatever the scales of the payoffs.

use dashu_base::BitTest;

use crate::Result;
use crate::arith::Integer;
use crate::arith::pacing::{Pacer, filled};
use crate::context::Job;
use crate::game::nash::payoffs::{Payoffs, Support};
use crate::real::subdivision::floats::{combine, dot, scaled};

/// A player who has a choice.
pub(super) struct Chooser {
    pub(super) player: usize,
    /// Where the strategies are in a point, which lists those of all the choosers.
    pub(super) places: std::ops::Range<usize>,
    /// For each strategy, its regrets in the opposing cells. The largest is between 1/2 and 1.
    table: Vec<f64>,
}

pub(super) struct Regrets {
    pub(super) among: Support,
    pub(super) choosers: Vec<Chooser>,
}

/// A row for each of a player's strategies in `among`, with its regrets in the opposing cells.
pub(super) fn table(payoffs: &Payoffs, among: &Support, player: usize, job: &Job) -> Result<Vec<f64>> {
    let (cells, mut pacer) = (payoffs.opposing_cells(among, player), Pacer::new(job));
    let rows = || among[player].iter().map(|&strategy| payoffs.of_strategy(player, strategy));
    let first = payoffs.of_strategy(player, among[player][0]);
    job.reserve(cells.len() * 2 * size_of::<&Integer>())?;
    let mut ranges = Vec::from_iter(cells.iter().map(|&cell| (&first[cell], &first[cell])));
    for row in rows().skip(1) {
        pacer.step(cells.len())?;
        for ((worst, best), &cell) in ranges.iter_mut().zip(&cells) {
            (*worst, *best) = ((*worst).min(&row[cell]), (*best).max(&row[cell]));
        }
    }
    let shift = ranges.iter().map(|&(worst, best)| (best - worst).bit_len()).max().unwrap_or(0);
    let mut table = filled(job, among[player].len() * cells.len(), 0.0)?;
    for (regrets, row) in table.chunks_exact_mut(cells.len()).zip(rows()) {
        pacer.step(payoffs.form_bytes(cells.len()) / 8)?;
        for ((regret, &(_, best)), &cell) in regrets.iter_mut().zip(&ranges).zip(&cells) {
            *regret = scaled(&(best - &row[cell]), shift);
        }
    }
    Ok(table)
}

/// Each product of one of `mix` with one of `weights`, in row-major order.
pub(super) fn outer(mix: &[f64], weights: &[f64]) -> Vec<f64> {
    let mut products = Vec::with_capacity(mix.len() * weights.len());
    mix.iter().for_each(|factor| products.extend(weights.iter().map(|weight| factor * weight)));
    products
}

impl Regrets {
    /// The game in which only the strategies in `among` exist.
    pub(super) fn new(payoffs: &Payoffs, among: Support, job: &Job) -> Result<Self> {
        let mut choosers = Vec::<Chooser>::new();
        for player in (0..among.len()).filter(|&player| among[player].len() > 1) {
            let first = choosers.last().map_or(0, |last| last.places.end);
            let places = first..first + among[player].len();
            choosers.push(Chooser { player, places, table: table(payoffs, &among, player, job)? });
        }
        Ok(Self { among, choosers })
    }

    /// The number of coordinates of a point.
    pub(super) fn len(&self) -> usize {
        self.choosers.last().map_or(0, |last| last.places.end)
    }

    /// The expected regret of each strategy at `point`. Unless `derivatives` is empty, it gets a row for each
    /// strategy, with its regrets against each pure strategy of one opponent; the rest is left as it is.
    pub(super) fn evaluate(&self, point: &[f64], derivatives: &mut [f64], job: &Job) -> Result<Vec<f64>> {
        let (mut values, mut pacer) = (Vec::with_capacity(point.len()), Pacer::new(job));
        let (mut rest, mut next) = (Vec::new(), Vec::new());
        for chooser in &self.choosers {
            let opponents = || self.choosers.iter().filter(|other| other.player != chooser.player);
            // The probabilities of the cells of the last opponents: of none, of one, and at last of all.
            let mut weights = vec![vec![1.0]];
            for other in opponents().rev() {
                weights.push(outer(&point[other.places.clone()], &weights[weights.len() - 1]));
            }
            let all = weights.pop().unwrap_or_default();
            for (place, form) in chooser.places.clone().zip(chooser.table.chunks_exact(all.len())) {
                pacer.step(form.len())?;
                values.push(dot(form, &all));
                let Some(row) = derivatives.chunks_exact_mut(point.len()).nth(place) else { continue };
                for (index, (other, later)) in opponents().zip(weights.iter().rev()).enumerate() {
                    // The earlier opponents are summed out already.
                    let form = if index == 0 { form } else { &rest[..] };
                    let row = &mut row[other.places.clone()];
                    if later.len() == 1 {
                        row.copy_from_slice(form);
                        break;
                    }
                    row.iter_mut().zip(form.chunks_exact(later.len())).for_each(|(entry, run)| {
                        *entry = dot(run, later);
                    });
                    next.resize(later.len(), 0.0);
                    combine(&point[other.places.clone()], form, &mut next);
                    std::mem::swap(&mut rest, &mut next);
                }
            }
        }
        Ok(values)
    }
}
