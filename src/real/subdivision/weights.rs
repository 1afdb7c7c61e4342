//! Weights on the corners of a cell, with the sum 1, under which the equations and the inequalities hold.
//!
//! A root gives such weights: the products of its barycentric coordinates. The revised dual simplex method, without an objective, looks for
//! them. A row of its inverse that no corner can mend is a combination of the forms that is positive on the whole cell (Farkas' lemma).
//! Only that is relied on, with a bound on its error. A smaller cell starts from the basis of the larger.

use super::cell::Cut;
use super::corners::{Layout, Values, least};
use crate::arith::vectorised::array;

/// The rows of the program: the forms, and the sum of the weights.
pub(super) const MOST_ROWS: usize = 32;
type Column = [f32; MOST_ROWS];

const NEGLIGIBLE: f32 = 1e-5;
const SMALLEST_PIVOT: f32 = 1e-6;
/// A corner that a cut has moved keeps its row only with such a pivot.
const SMALLEST_KEPT_PIVOT: f32 = 0.1;
/// The pivots that one search may take, for each row.
const PATIENCE: usize = 3;
/// In place of a basic quantity: one that must become 0.
const UNWANTED: u32 = u32::MAX;

#[derive(PartialEq)]
pub(super) enum Outcome {
    /// It is proved that the cell holds no solution.
    Empty,
    Weighted,
    GaveUp,
}

#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Basis {
    /// The inverse, with a column for each form. The next column has the values of the basic quantities.
    inverse: [Column; MOST_ROWS],
    /// The square of each row's length.
    lengths: Column,
    /// For each row, a corner, or after those the slack of a form.
    basic: [u32; MOST_ROWS],
}

impl Basis {
    pub(super) fn new(layout: &Layout) -> Self {
        let mut basis = Self {
            inverse: [[0.0; MOST_ROWS]; MOST_ROWS],
            lengths: [1.0; MOST_ROWS],
            basic: [UNWANTED; MOST_ROWS],
        };
        (0..layout.forms).for_each(|form| basis.inverse[form][form] = -1.0);
        basis.inverse[layout.forms][layout.forms] = 1.0;
        (layout.shape.equations..layout.forms)
            .for_each(|form| basis.basic[form] = (layout.shape.corners + form) as u32);
        basis
    }

    /// The corners that have a weight, with that.
    #[inline(always)]
    pub(super) fn weights(&self, layout: &Layout) -> impl Iterator<Item = (usize, f32)> {
        let all = self.basic[..=layout.forms].iter().zip(&self.inverse[layout.forms]);
        all.map(|(&corner, &weight)| (corner as usize, weight))
            .filter(|&(corner, weight)| corner < layout.shape.corners && weight > 0.0)
    }

    /// Becomes the basis of a larger cell, with the corners that a cut has moved taken from `values`.
    #[inline(always)]
    pub(super) fn cut_from(&mut self, whole: &Self, cut: Cut, values: &Values, layout: &Layout) {
        self.inverse[..=layout.forms].copy_from_slice(&whole.inverse[..=layout.forms]);
        (self.lengths, self.basic) = (whole.lengths, whole.basic);
        for row in 0..=layout.forms {
            let corner = self.basic[row] as usize;
            if corner < layout.shape.corners && layout.owner(cut.block, corner) == cut.moved {
                match self.column(corner, values, layout) {
                    column if column[row].abs() > SMALLEST_KEPT_PIVOT => self.pivot(row, column, layout),
                    _ => self.basic[row] = UNWANTED,
                }
            }
        }
    }

    /// Pivots until the weights hold or are shown not to exist. The `values` come from so many `cuts`.
    #[inline(always)]
    pub(super) fn seek(&mut self, values: &Values, cuts: usize, layout: &Layout) -> Outcome {
        let (forms, mut terms, mut next) = (layout.forms, [(0, 0.0); MOST_ROWS], 0);
        for _ in 0..PATIENCE * (forms + 4) {
            let Some(row) = self.farthest_row(layout) else { return Outcome::Weighted };
            let (sign, mut count, mut size, mut slack) =
                (-self.inverse[forms][row].signum(), layout.shape.equations, 0.0, (0, 0.0));
            for (form, (term, own)) in terms.iter_mut().zip(&self.inverse[..count]).enumerate() {
                (*term, size) = ((form, sign * own[row]), size + own[row].abs());
            }
            for form in layout.shape.equations..forms {
                let weight = sign * self.inverse[form][row];
                terms[count] = (form, weight);
                (count, size) = (count + usize::from(weight != 0.0), size + weight.abs());
                if weight > slack.1 {
                    slack = (form, weight);
                }
            }
            // No proof has a positive weight on an inequality, so its slack comes in first.
            let (quantity, column) = if slack.1 > 0.0 {
                (layout.shape.corners + slack.0, array(|at| -self.inverse[slack.0][at]))
            } else {
                let (corner, low) = values.lowest(&terms[..count], layout, &mut next);
                // Each value is within (cuts + 1) ε, and their sum takes fewer than `forms` ε more. The size is finite, and so is each sum.
                if size < 1e20 && low > size * (cuts + forms + 4) as f32 * f32::EPSILON + f32::MIN_POSITIVE {
                    return Outcome::Empty;
                }
                let corner = corner.min(layout.shape.corners - 1);
                (corner, self.column(corner, values, layout))
            };
            if !(SMALLEST_PIVOT..f32::MAX).contains(&column[row].abs()) {
                break;
            }
            self.pivot(row, column, layout);
            self.basic[row] = quantity as u32;
            if slack.1 > 0.0 {
                self.inverse[slack.0] = array(|at| if at == row { -1.0 } else { 0.0 });
            }
        }
        Outcome::GaveUp
    }

    /// The row whose quantity is farthest from being allowed. Positive numbers are ordered as their bits, of which the last hold the row.
    #[inline(always)]
    fn farthest_row(&self, layout: &Layout) -> Option<usize> {
        let (values, mask) = (&self.inverse[layout.forms], MOST_ROWS as i32 - 1);
        let keys: [i32; MOST_ROWS] = array(|row| {
            let is_wrong =
                (values[row] < -NEGLIGIBLE) | (self.basic[row] == UNWANTED) & (values[row] > NEGLIGIBLE);
            let distance = values[row] * values[row] / self.lengths[row];
            !((distance.to_bits() as i32 & !mask | row as i32) & -i32::from(is_wrong))
        });
        let best = !least(keys);
        (best > mask).then_some((best & mask) as usize)
    }

    #[inline(always)]
    fn column(&self, corner: usize, values: &Values, layout: &Layout) -> Column {
        let mut sums = self.inverse[layout.forms];
        for (own, value) in self.inverse.iter().zip(values.at(layout, corner)) {
            sums = array(|row| sums[row] + value * own[row]);
        }
        sums
    }

    #[inline(always)]
    fn pivot(&mut self, row: usize, column: Column, layout: &Layout) {
        let scale = 1.0 / column[row];
        let steps: Column = array(|at| (column[at] - if at == row { 1.0 } else { 0.0 }) * scale);
        let (mut lengths, mut squares) = ([1e-20; MOST_ROWS], [0.0; MOST_ROWS]);
        for own in &mut self.inverse[..=layout.forms] {
            let factor = own[row];
            // The squares come one column late, which leaves out the values.
            lengths = array(|at| lengths[at] + squares[at]);
            *own = array(|at| own[at] - factor * steps[at]);
            squares = array(|at| own[at] * own[at]);
        }
        self.lengths = lengths;
    }
}
