//! The method of Lemke and Howson in integers, for two players whose payoffs defeat floating point.
//!
//! A label is a strategy of either player. From the origin of the two best-response polytopes one label is
//! dropped, and the path pivots in each in turn until that label is back. The lexicographic ratio test keeps it
//! from cycling. Paths from different labels differ vastly in length, so each round doubles the labels and their limit.

use crate::arith::Integer;
use crate::arith::pacing::Pacer;
use crate::context::Job;
use crate::game::nash::payoffs::{Payoffs, Support};
use crate::{Error, Result};

/// The polytope on which no strategy of one player pays more than 1. Row i says that `determinant` times the
/// variable `basic[i]`, plus the entries times the `nonbasic` variables, is the last entry.
#[derive(Clone)]
struct Tableau {
    rows: Vec<Vec<Integer>>,
    determinant: Integer,
    basic: Vec<usize>,
    nonbasic: Vec<usize>,
    /// The labels of the player's own strategies, whose variables are slacks.
    slacks: std::ops::Range<usize>,
}

/// Each player's basic strategies at an equilibrium, as places in `alive`.
pub(super) fn bases(
    payoffs: &Payoffs,
    alive: &Support,
    players: [usize; 2],
    job: &Job,
) -> Result<[Vec<usize>; 2]> {
    let [m, n] = players.map(|player| alive[player].len());
    let (labels, mut origins) = ([0..m, m..m + n], Vec::new());
    job.reserve(payoffs.form_bytes(4 * m * n))?;
    for (side, player) in players.into_iter().enumerate() {
        let (cells, mut rows) = (payoffs.opposing_cells(alive, player), vec![Vec::new(); labels[side].len()]);
        for &cell in &cells {
            job.poll()?;
            let values =
                || alive[player].iter().map(|&strategy| &payoffs.of_strategy(player, strategy)[cell]);
            let floor = values().min().map_or(Integer::ZERO, |least| least - Integer::ONE);
            rows.iter_mut().zip(values()).for_each(|(row, value)| row.push(value - &floor));
        }
        rows.iter_mut().for_each(|row| row.push(Integer::ONE));
        let (basic, nonbasic) = (labels[side].clone().collect(), labels[1 - side].clone().collect());
        origins.push(Tableau {
            rows,
            determinant: Integer::ONE,
            basic,
            nonbasic,
            slacks: labels[side].clone(),
        });
    }
    let (mut limit, mut pacer) = (2 * (m + n), Pacer::new(job));
    loop {
        for dropped in (0..m + n).take(limit / (m + n)) {
            job.poll()?;
            let (mut sides, mut side, mut label) = (origins.clone(), usize::from(dropped < m), dropped);
            for _ in 0..limit {
                label = sides[side].enter(label, &mut pacer)?;
                if label == dropped {
                    return Ok([0, 1].map(|own| {
                        let basic = labels[own].clone().filter(|label| sides[1 - own].basic.contains(label));
                        basic.map(|label| label - labels[own].start).collect()
                    }));
                }
                side = 1 - side;
            }
        }
        job.report("following paths, pivots", limit, 0);
        limit = limit.saturating_mul(2);
    }
}

impl Tableau {
    /// Makes the variable of `label` basic, and gives the label that leaves.
    fn enter(&mut self, label: usize, pacer: &mut Pacer) -> Result<usize> {
        let place = |label: usize| self.nonbasic.iter().position(|&other| other == label);
        let column = place(label).ok_or_else(|| Error::internal("a duplicate label is basic"))?;
        let mut tied =
            Vec::from_iter((0..self.rows.len()).filter(|&row| self.rows[row][column] > Integer::ZERO));
        // The right-hand side, and then what each slack's infinitesimal adds to it.
        for slack in [None].into_iter().chain(self.slacks.clone().map(Some)) {
            if tied.len() < 2 {
                break;
            }
            let Some(key) = slack.map_or(Some(self.nonbasic.len()), place) else {
                tied.retain(|&row| Some(self.basic[row]) != slack);
                continue;
            };
            let cross = |a: usize, b: usize| &self.rows[a][key] * &self.rows[b][column];
            let least = tied.iter().copied().min_by(|&a, &b| cross(a, b).cmp(&cross(b, a))).unwrap_or(0);
            tied.retain(|&row| cross(row, least) == cross(least, row));
        }
        let &leaving =
            tied.first().ok_or_else(|| Error::internal("a best-response polytope is unbounded"))?;

        let mut pivot_row = std::mem::take(&mut self.rows[leaving]);
        let pivot = std::mem::replace(&mut pivot_row[column], self.determinant.clone());
        let steps = (dashu_base::BitTest::bit_len(&pivot) / 64 + 2).pow(2);
        for row in self.rows.iter_mut().filter(|row| !row.is_empty()) {
            pacer.step(row.len() * steps)?;
            let factor = std::mem::take(&mut row[column]);
            for (entry, across) in row.iter_mut().zip(&pivot_row) {
                *entry = (&*entry * &pivot - &factor * across) / &self.determinant;
            }
        }
        (self.rows[leaving], self.determinant) = (pivot_row, pivot);
        std::mem::swap(&mut self.basic[leaving], &mut self.nonbasic[column]);
        Ok(self.nonbasic[column])
    }
}
