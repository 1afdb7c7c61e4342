//! Linear programs whose entries are the values of polynomials at an algebraic point.
//!
//! The question is which coordinates of a non-negative vector in the kernel of a matrix can be positive. Asking for
//! coordinate j to be at least εʲ, for a tiny ε, leaves a program that the least-index rule (Bland) solves by the signs
//! of minors alone. The pivots are fraction-free (Edmonds). So the answer holds wherever a few minors keep their signs.

use std::cmp::Ordering;

use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::poly::exterior::quotient;
use crate::poly::{Field, Poly};
use crate::real::Point;

/// A matrix in reduced form: row i says that `determinant` times the coordinate `basic[i]`, plus the row times the
/// others, is 0. The rows without a basic coordinate vanish at the point.
pub(crate) struct Kernel<'a> {
    point: &'a Point,
    rows: Vec<Vec<Poly>>,
    basic: Vec<Option<usize>>,
    determinant: Poly,
    width: usize,
}

/// Whether the kernel has a positive vector.
pub(crate) struct Finding {
    /// Coordinates that vanish on every non-negative vector of the kernel. There are none only if it has a positive one.
    pub(crate) vanishing: Vec<usize>,
    /// The same holds wherever these have the signs that they have at the point.
    pub(crate) reasons: Vec<Poly>,
}

impl<'a> Kernel<'a> {
    pub(crate) fn new(rows: Vec<Vec<Poly>>, width: usize, point: &'a Point, job: &Job) -> Result<Self> {
        let determinant = Poly::one(Field::Rationals, point.len());
        let mut kernel = Self { point, basic: vec![None; rows.len()], rows, determinant, width };
        for row in 0..kernel.rows.len() {
            for column in 0..width {
                if kernel.sign(row, column, job)?.is_ne() {
                    kernel.pivot(row, column, job)?;
                    break;
                }
            }
        }
        Ok(kernel)
    }

    fn sign(&self, row: usize, column: usize, job: &Job) -> Result<Ordering> {
        let entry = &self.rows[row][column];
        if entry.is_zero() { Ok(Ordering::Equal) } else { self.point.sign_of(entry, job) }
    }

    /// The determinant stays positive at the point.
    fn pivot(&mut self, row: usize, column: usize, job: &Job) -> Result<()> {
        if self.sign(row, column, job)?.is_lt() {
            self.rows[row].iter_mut().for_each(|entry| *entry = -&*entry);
        }
        let own = self.rows[row].clone();
        for (_, other) in self.rows.iter_mut().enumerate().filter(|(at, _)| *at != row) {
            let factor = other[column].clone();
            for (entry, above) in other.iter_mut().zip(&own) {
                job.poll()?;
                let minor = &entry.mul(&own[column], job)? - &factor.mul(above, job)?;
                *entry = if minor.is_zero() { minor } else { quotient(&minor, &self.determinant, job)? };
            }
        }
        (self.determinant, self.basic[row]) = (own[column].clone(), Some(column));
        Ok(())
    }

    /// The first of `columns` at which a row has a sign that is `wanted`, with that sign.
    fn first(
        &self,
        row: usize,
        columns: usize,
        wanted: fn(Ordering) -> bool,
        job: &Job,
    ) -> Result<Option<(usize, Ordering)>> {
        for column in 0..columns {
            let sign = self.sign(row, column, job)?;
            if wanted(sign) {
                return Ok(Some((column, sign)));
            }
        }
        Ok(None)
    }

    pub(crate) fn decide(&mut self, job: &Job) -> Result<Finding> {
        'pivots: loop {
            let mut order = Vec::from_iter(self.basic.iter().enumerate().map(|(row, &basic)| (basic, row)));
            order.sort_unstable();
            let mut reasons = vec![self.determinant.clone()];
            for (basic, row) in order {
                let Some(basic) = basic else {
                    reasons.extend_from_slice(&self.rows[row]);
                    continue;
                };
                // With the others at their bounds, the first of them outweighs the rest.
                if let Some((leading, Ordering::Less)) = self.first(row, basic, Ordering::is_ne, job)? {
                    reasons.extend_from_slice(&self.rows[row][..=leading]);
                } else if let Some((column, _)) = self.first(row, self.width, Ordering::is_lt, job)? {
                    self.pivot(row, column, job)?;
                    continue 'pivots;
                } else {
                    // The row is a combination of the matrix's, and a sum of terms that are not negative.
                    let signs = (0..self.width)
                        .map(|column| self.sign(row, column, job))
                        .collect::<Result<Vec<_>>>()?;
                    let vanishing = (0..self.width).filter(|&column| signs[column].is_gt()).collect();
                    return Ok(Finding { vanishing, reasons: self.rows[row].clone() });
                }
            }
            return Ok(Finding { vanishing: Vec::new(), reasons });
        }
    }

    /// A positive vector of the kernel, after [`Kernel::decide`] has found that there is one.
    pub(super) fn positive_vector(&self, job: &Job) -> Result<Vec<Poly>> {
        let mut epsilon = Rational::ONE;
        'smaller: loop {
            let powers = Vec::from_iter((0..self.width).map(|column| epsilon.pow(column as isize)));
            let mut vector = Vec::from_iter(powers.iter().map(|power| self.determinant.scale(power)));
            for (row, basic) in
                self.rows.iter().zip(&self.basic).filter_map(|(row, basic)| Some((row, (*basic)?)))
            {
                let terms =
                    (0..self.width).filter(|&column| column != basic).map(|at| row[at].scale(&-&powers[at]));
                vector[basic] = Poly::sum(Field::Rationals, self.point.len(), terms);
                if self.point.sign_of(&vector[basic], job)?.is_le() {
                    epsilon /= Rational::from(2);
                    continue 'smaller;
                }
            }
            return Ok(vector);
        }
    }
}
