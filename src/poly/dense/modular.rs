//! Dense polynomials over a finite field: schoolbook products and divisions, arranged as scalar
//! products so that each coefficient is reduced once, and Euclid's algorithm.

use smallvec::SmallVec;

use super::{trim, trimmed};
use crate::Result;
use crate::arith::FiniteField;
use crate::context::Job;

/// Euclid's algorithm polls at each step above this degree; below it the whole run is brief.
const POLLED_DEGREE: usize = 256;

fn reversed(a: &[u32]) -> SmallVec<[u32; 32]> {
    a.iter().rev().copied().collect()
}

/// The leading coefficient; 0 for zero.
pub(crate) fn leading(a: &[u32]) -> u32 {
    a.last().copied().unwrap_or(0)
}

pub(crate) fn scale(field: impl FiniteField, a: &mut [u32], factor: u32) {
    if factor != 1 {
        a.iter_mut().for_each(|c| *c = field.mul(*c, factor));
    }
}

pub(crate) fn monic(field: impl FiniteField, mut a: Vec<u32>) -> Vec<u32> {
    if let Some(&last) = a.last() {
        scale(field, &mut a, field.inv(last));
    }
    a
}

pub(crate) fn evaluate(field: impl FiniteField, a: &[u32], point: u32) -> u32 {
    a.iter().rev().fold(0, |value, &c| field.add(field.mul(value, point), c))
}

pub(crate) fn derivative(field: impl FiniteField, a: &[u32]) -> Vec<u32> {
    let times = |(power, &c): (usize, &u32)| field.mul(c, field.prime_field().reduce(power as u64));
    trimmed(a.iter().enumerate().skip(1).map(times).collect())
}

pub(crate) fn sub(field: impl FiniteField, mut a: Vec<u32>, b: &[u32]) -> Vec<u32> {
    a.resize(a.len().max(b.len()), 0);
    a.iter_mut().zip(b).for_each(|(a, &b)| *a = field.sub(*a, b));
    trimmed(a)
}

pub(crate) fn mul(field: impl FiniteField, a: &[u32], b: &[u32]) -> Vec<u32> {
    mul_truncated(field, a, b, usize::MAX)
}

/// The product modulo x^`length`.
pub(crate) fn mul_truncated(field: impl FiniteField, a: &[u32], b: &[u32], length: usize) -> Vec<u32> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    if 4 * short.len() < long.len().min(64) {
        let mut product = vec![0; length.min(a.len() + b.len() - 1)];
        for (shift, &factor) in short.iter().enumerate().take(length) {
            field.add_multiple(&mut product[shift..], long, factor);
        }
        return trimmed(product);
    }
    let (b, top) = (reversed(b), b.len() - 1);
    let coefficient = |k: usize| field.dot(&a[k.saturating_sub(top)..], &b[top.saturating_sub(k)..]);
    trimmed((0..length.min(a.len() + top)).map(coefficient).collect())
}

pub(crate) fn product<'a>(
    field: impl FiniteField,
    factors: impl IntoIterator<Item = &'a Vec<u32>>,
) -> Vec<u32> {
    factors.into_iter().fold(vec![1], |product, factor| mul(field, &product, factor))
}

/// The quotient by a non-zero `b`.
pub(crate) fn div(field: impl FiniteField, a: &[u32], b: &[u32]) -> Vec<u32> {
    let Some(top) = a.len().checked_sub(b.len()) else { return Vec::new() };
    let (inverse, b) = (field.inv(leading(b)), reversed(b));
    let mut quotient = vec![0; top + 1];
    for k in (0..=top).rev() {
        let rest = field.sub(a[k + b.len() - 1], field.dot(&quotient[k + 1..], &b[1..]));
        quotient[k] = if inverse == 1 { rest } else { field.mul(rest, inverse) };
    }
    quotient
}

/// The quotient and the remainder by a non-zero `b`.
pub(crate) fn div_rem(field: impl FiniteField, mut a: Vec<u32>, b: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let quotient = div(field, &a, b);
    a.truncate(b.len() - 1);
    let remainder = sub(field, a, &mul_truncated(field, &quotient, b, b.len() - 1));
    (quotient, remainder)
}

/// The remainder by a non-zero `b`.
pub(crate) fn rem(field: impl FiniteField, mut a: Vec<u32>, b: &[u32]) -> Vec<u32> {
    if a.len() > b.len() + 2 {
        return div_rem(field, a, b).1;
    }
    let scale = field.neg(field.inv(leading(b)));
    while let Some(shift) = a.len().checked_sub(b.len()) {
        let factor = field.mul(leading(&a), scale);
        field.add_multiple(&mut a[shift..], b, factor);
        trim(&mut a);
    }
    a
}

/// The monic greatest common divisor; zero for two zeros.
pub(crate) fn gcd(field: impl FiniteField, a: &[u32], b: &[u32], job: &Job) -> Result<Vec<u32>> {
    let (mut a, mut b) = (a.to_vec(), b.to_vec());
    while !b.is_empty() {
        if b.len() == 1 {
            return Ok(vec![1]);
        } else if b.len() > POLLED_DEGREE {
            job.poll()?;
        }
        a = rem(field, a, &b);
        std::mem::swap(&mut a, &mut b);
    }
    Ok(monic(field, a))
}

/// Whether a non-zero `a` has no repeated factor.
pub(crate) fn is_squarefree(field: impl FiniteField, a: &[u32], job: &Job) -> Result<bool> {
    Ok(gcd(field, a, &derivative(field, a), job)?.len() == 1)
}

/// The inverse of `a` modulo a non-constant `modulus`; `None` if they share a factor.
pub(crate) fn inverse(
    field: impl FiniteField,
    a: &[u32],
    modulus: &[u32],
    job: &Job,
) -> Result<Option<Vec<u32>>> {
    let (mut r0, mut r1) = (modulus.to_vec(), rem(field, a.to_vec(), modulus));
    let (mut t0, mut t1) = (Vec::new(), vec![1]);
    while r1.len() > 1 {
        if modulus.len() > POLLED_DEGREE {
            job.poll()?;
        }
        let (quotient, remainder) = div_rem(field, r0, &r1);
        let next = sub(field, t0, &mul(field, &quotient, &t1));
        (r0, r1, t0, t1) = (r1, remainder, t1, next);
    }
    Ok(r1.first().map(|&unit| {
        scale(field, &mut t1, field.inv(unit));
        t1
    }))
}
