//! Arithmetic modulo one polynomial over a finite field: products, powers, and modular composition
//! by the baby steps and giant steps of Brent and Kung.

use super::{modular, trimmed};
use crate::Result;
use crate::arith::FiniteField;
use crate::context::Job;

/// Products poll from this degree on; smaller ones cost about as much as a poll.
const POLLED_DEGREE: usize = 32;
/// The most coefficients in a table of powers.
const TABLE_LIMIT: usize = 1 << 22;

/// The ring F\[x\]/(f). Its elements are polynomials of lower degree than f.
pub(crate) struct Quotient<'a, F> {
    field: F,
    modulus: &'a [u32],
    job: &'a Job<'a>,
}

impl<'a, F: FiniteField> Quotient<'a, F> {
    /// `modulus` must not be constant.
    pub(crate) fn new(field: F, modulus: &'a [u32], job: &'a Job<'a>) -> Self {
        Self { field, modulus, job }
    }

    fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub(crate) fn mul(&self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        if self.degree() >= POLLED_DEGREE {
            self.job.poll()?;
        }
        Ok(modular::rem(self.field, modular::mul(self.field, a, b), self.modulus))
    }

    pub(crate) fn pow(&self, base: &[u32], exponent: u64) -> Result<Vec<u32>> {
        let mut power = vec![1];
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.mul(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.mul(&power, base)?;
            }
        }
        Ok(power)
    }

    /// Prepares the map a(x) ↦ a(`argument`), at the least cost for that many `uses`.
    pub(crate) fn substitution(&self, argument: &[u32], uses: usize) -> Result<Substitution<'_, F>> {
        let degree = self.degree();
        let balanced = (degree * uses).isqrt().clamp(1, degree.min(TABLE_LIMIT.div_ceil(degree)));
        let width = degree.div_ceil(degree.div_ceil(balanced));
        self.job.reserve(4 * width * degree)?;
        let (mut table, mut power) = (vec![0; width * degree], vec![1]);
        for exponent in 0..width {
            table.chunks_exact_mut(width).zip(&power).for_each(|(row, &c)| row[exponent] = c);
            power = self.mul(&power, argument)?;
        }
        Ok(Substitution { ring: self, table, width, stride: power })
    }
}

/// The substitution of one element for x.
pub(crate) struct Substitution<'a, F> {
    ring: &'a Quotient<'a, F>,
    /// Row `i` holds the coefficients of x^i in the first `width` powers of the argument.
    table: Vec<u32>,
    width: usize,
    /// The argument to the power `width`.
    stride: Vec<u32>,
}

impl<F: FiniteField> Substitution<'_, F> {
    pub(crate) fn apply(&self, a: &[u32]) -> Result<Vec<u32>> {
        let (field, mut value) = (self.ring.field, Vec::new());
        for block in a.chunks(self.width).rev() {
            value = self.ring.mul(&value, &self.stride)?;
            value.resize(self.ring.degree(), 0);
            for (sum, row) in value.iter_mut().zip(self.table.chunks_exact(self.width)) {
                *sum = field.add(*sum, field.dot(row, block));
            }
        }
        Ok(trimmed(value))
    }
}
