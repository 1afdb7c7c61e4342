//! Dense polynomials in x and y over a finite field: Newton interpolation, Hensel lifting, and
//! Lecerf's recombination of lifted factors by linear algebra on their logarithmic derivatives.

use super::univariate::equal_columns;
use crate::Result;
use crate::arith::FiniteField;
use crate::context::Job;
use crate::poly::dense::{modular, trim, trimmed};

/// The coefficient of each power of x, as a polynomial or a truncated series in y.
#[derive(Clone)]
pub(super) struct Bivariate(pub(super) Vec<Vec<u32>>);

impl Bivariate {
    /// One more than the degree in y.
    pub(super) fn y_length(&self) -> usize {
        self.0.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// The leading coefficient in x.
    pub(super) fn leading(&self) -> &[u32] {
        self.0.last().map_or(&[], Vec::as_slice)
    }

    /// The polynomial in x at one value of y.
    pub(super) fn at(&self, field: impl FiniteField, y: u32) -> Vec<u32> {
        trimmed(self.0.iter().map(|row| modular::evaluate(field, row, y)).collect())
    }

    /// The coefficient of y^`power`.
    fn y_coefficient(&self, power: usize) -> Vec<u32> {
        self.0.iter().map(|row| row.get(power).copied().unwrap_or(0)).collect()
    }

    /// Substitutes y + `offset` for y.
    pub(super) fn shifted(mut self, field: impl FiniteField, offset: u32, job: &Job) -> Result<Self> {
        for row in &mut self.0 {
            for start in (0..row.len().saturating_sub(1)).rev() {
                if start % 64 == 63 {
                    job.poll()?;
                }
                (start..row.len() - 1)
                    .for_each(|k| row[k] = field.add(row[k], field.mul(row[k + 1], offset)));
            }
        }
        Ok(self)
    }

    /// The greatest common divisor of the coefficients.
    pub(super) fn content(&self, field: impl FiniteField, job: &Job) -> Result<Vec<u32>> {
        let mut content = Vec::new();
        for row in self.0.iter().rev() {
            content = modular::gcd(field, row, &content, job)?;
            if content.len() == 1 {
                break;
            }
        }
        Ok(content)
    }

    pub(super) fn primitive(mut self, field: impl FiniteField, job: &Job) -> Result<Self> {
        let content = self.content(field, job)?;
        if content.len() > 1 {
            self.0.iter_mut().for_each(|row| *row = modular::div(field, row, &content));
        }
        Ok(self)
    }

    /// Series g and h modulo y^`precision` with the product `self`, where g is monic in x and is
    /// `start` at y = 0. `None` unless `start` is a divisor there, coprime to its cofactor, and the
    /// leading coefficient does not vanish.
    fn lift(
        &self,
        field: impl FiniteField,
        start: &[u32],
        precision: usize,
        job: &Job,
    ) -> Result<Option<[Self; 2]>> {
        let (cofactor, remainder) = modular::div_rem(field, trimmed(self.y_coefficient(0)), start);
        let inverse = modular::inverse(field, &cofactor, start, job)?;
        let exact = remainder.is_empty() && cofactor.len() + start.len() == self.0.len() + 1;
        let Some(inverse) = inverse.filter(|_| exact) else { return Ok(None) };
        job.reserve(4 * precision * (self.0.len() + 1))?;
        // The series of h run backwards, so that a coefficient of a product is a scalar product.
        let (mut g, mut h) =
            (vec![vec![0; precision]; start.len()], vec![vec![0; precision]; cofactor.len()]);
        let (mut g_term, mut h_term) = (start.to_vec(), cofactor.clone());
        for k in 0..precision {
            if k > 0 {
                let mut error = self.y_coefficient(k);
                for (i, g) in g[..start.len() - 1].iter().enumerate() {
                    if k * h.len() > 512 {
                        job.poll()?;
                    }
                    for (error, h) in error[i..].iter_mut().zip(&h) {
                        *error = field.sub(*error, field.dot(&g[1..k], &h[precision - k..]));
                    }
                }
                trim(&mut error);
                let reduced = modular::rem(field, error.clone(), start);
                g_term = modular::rem(field, modular::mul(field, &reduced, &inverse), start);
                let multiple = modular::sub(field, error, &modular::mul(field, &g_term, &cofactor));
                h_term = modular::div(field, &multiple, start);
            }
            g.iter_mut().zip(&g_term).for_each(|(series, &c)| series[k] = c);
            h.iter_mut().zip(&h_term).for_each(|(series, &c)| series[precision - 1 - k] = c);
        }
        h.iter_mut().for_each(|series| series.reverse());
        Ok(Some([Self(g), Self(h)]))
    }

    /// The primitive divisor that is a multiple of `start` at y = 0, if there is such a divisor.
    pub(super) fn lift_divisor(
        &self,
        field: impl FiniteField,
        start: &[u32],
        job: &Job,
    ) -> Result<Option<Self>> {
        let precision = self.y_length();
        let Some([g, _]) = self.lift(field, &modular::monic(field, start.to_vec()), precision, job)? else {
            return Ok(None);
        };
        let scaled =
            g.0.iter().map(|series| modular::mul_truncated(field, series, self.leading(), precision));
        Self(scaled.collect()).primitive(field, job).map(Some)
    }

    /// Groups the distinct monic irreducible `factors` at y = 0, so that each group lies within one
    /// irreducible factor of `self`. Enough `extra` precision makes each group a whole factor.
    ///
    /// For a true factor g, f·g′/g has no higher degree in y than f. That is a linear condition on
    /// the exponents of the lifted factors in g.
    pub(super) fn recombine(
        &self,
        field: impl FiniteField,
        factors: &[Vec<u32>],
        mut extra: usize,
        job: &Job,
    ) -> Result<Option<Vec<Vec<usize>>>> {
        let (count, length) = (factors.len(), self.y_length());
        let sufficient = 2 * self.0.len() * length;
        loop {
            let precision = length + extra.min(sufficient);
            job.reserve(4 * count * self.0.len() * (precision - length))?;
            let mut tails = Vec::new();
            for factor in factors {
                let Some([g, h]) = self.lift(field, factor, precision, job)? else { return Ok(None) };
                tails.push(g.derivative_times(field, &h, length, job)?);
            }
            let mut kernel: Vec<Vec<u32>> =
                (0..count).map(|i| (0..count).map(|j| (i == j).into()).collect()).collect();
            for entry in 0..tails[0].len() {
                job.poll()?;
                restrict_kernel(
                    field,
                    &mut kernel,
                    &tails.iter().map(|tail| tail[entry]).collect::<Vec<_>>(),
                );
            }
            let groups = equal_columns(&kernel, count);
            if groups.len() == kernel.len() || extra >= sufficient {
                return Ok(Some(groups));
            }
            extra *= 4;
        }
    }

    /// The coefficients of y^`from` and higher in the series ∂self/∂x · `other`, in one list.
    fn derivative_times(
        &self,
        field: impl FiniteField,
        other: &Self,
        from: usize,
        job: &Job,
    ) -> Result<Vec<u32>> {
        let width = self.y_length() - from;
        let mut tail = vec![0; (self.0.len() + other.0.len() - 2) * width];
        for (i, series) in self.0.iter().enumerate().skip(1) {
            let weight = field.prime_field().reduce(i as u64);
            let reversed: Vec<u32> = series.iter().rev().map(|&c| field.mul(c, weight)).collect();
            for (sums, other) in tail[(i - 1) * width..].chunks_exact_mut(width).zip(&other.0) {
                job.poll()?;
                for (skipped, sum) in sums.iter_mut().enumerate() {
                    *sum = field.add(*sum, field.dot(&reversed[skipped..], other));
                }
            }
        }
        Ok(tail)
    }
}

/// Replaces a basis by one of its vectors that satisfy `equation`.
fn restrict_kernel(field: impl FiniteField, basis: &mut Vec<Vec<u32>>, equation: &[u32]) {
    let Some(index) = basis.iter().position(|vector| field.dot(vector, equation) != 0) else { return };
    let pivot = basis.swap_remove(index);
    let scale = field.neg(field.inv(field.dot(&pivot, equation)));
    for vector in basis {
        let factor = field.mul(field.dot(vector, equation), scale);
        field.add_multiple(vector, &pivot, factor);
    }
}

/// Newton's interpolation in y of polynomials in x.
pub(super) struct Interpolant {
    pub(super) polynomial: Bivariate,
    /// The monic polynomial whose roots are the points so far.
    vanishing: Vec<u32>,
}

impl Interpolant {
    pub(super) fn new(x_length: usize) -> Self {
        Self { polynomial: Bivariate(vec![Vec::new(); x_length]), vanishing: vec![1] }
    }

    pub(super) fn has_point(&self, field: impl FiniteField, y: u32) -> bool {
        modular::evaluate(field, &self.vanishing, y) == 0
    }

    /// Adds the value at a new point, and tells whether that changed the polynomial.
    pub(super) fn add(&mut self, field: impl FiniteField, y: u32, value: &[u32]) -> bool {
        let (scale, mut changed) = (field.inv(modular::evaluate(field, &self.vanishing, y)), false);
        for (row, &c) in self.polynomial.0.iter_mut().zip(value.iter().chain(std::iter::repeat(&0))) {
            let error = field.sub(c, modular::evaluate(field, row, y));
            if error != 0 {
                row.resize(self.vanishing.len(), 0);
                field.add_multiple(row, &self.vanishing, field.mul(error, scale));
                changed = true;
            }
        }
        self.vanishing = modular::mul(field, &self.vanishing, &[field.neg(y), 1]);
        changed
    }
}
