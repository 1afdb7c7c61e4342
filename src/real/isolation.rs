//! Isolating the real roots of a polynomial that has neither repeated nor rational ones.
//!
//! With x = t/(1 − t), the coefficients over the binomials are Bernstein coefficients on 0 < t < 1,
//! and Descartes' rule bounds the roots there by their changes of sign. De Casteljau's halving only
//! averages, so it runs on truncated numbers and loses one unit at each level; when that hides the
//! sign at an end of an interval, the precision doubles (Eigenwillig and others' bitstream method).

use dashu_base::{BitTest, DivEuclid, Signed, UnsignedAbs};

use crate::Result;
use crate::arith::{Integer, Natural, Rational};
use crate::context::Job;
use crate::poly::dense::integer::height;

/// Disjoint open intervals in ascending order, each with one root, and none around 0.
pub(super) fn isolate(polynomial: &[Integer], job: &Job) -> Result<Vec<(Rational, Rational)>> {
    let mirrored: Vec<Integer> =
        polynomial.iter().enumerate().map(|(power, c)| if power % 2 == 1 { -c } else { c.clone() }).collect();
    let negative = positive_roots(&mirrored, job)?.into_iter().rev().map(|(low, high)| (-high, -low));
    Ok(negative.chain(positive_roots(polynomial, job)?).collect())
}

fn length(value: &Integer) -> isize {
    value.unsigned_abs().bit_len() as isize
}

fn positive_roots(polynomial: &[Integer], job: &Job) -> Result<Vec<(Rational, Rational)>> {
    let degree = polynomial.len() - 1;
    // Scaling x brings the geometric mean of the roots near 1.
    let shift = (length(&polynomial[0]) - length(&polynomial[degree])) / degree as isize;
    let exponent = |power: usize| shift.unsigned_abs() * if shift < 0 { degree - power } else { power };
    let scaled: Vec<Integer> = polynomial.iter().enumerate().map(|(power, c)| c << exponent(power)).collect();
    let unit = Rational::from(Natural::ONE << shift.unsigned_abs());
    let unit = if shift < 0 { Rational::ONE / unit } else { unit };
    // Fujiwara's bound on the roots stands for t = 1.
    let excess =
        |power: usize| (length(&scaled[power]) - length(&scaled[degree])) / (degree - power) as isize;
    let bound =
        Rational::from(Natural::ONE << ((0..degree).map(excess).max().unwrap_or(0).max(0) as usize + 2));
    let abscissa = |index: Natural, depth: usize| {
        let rest = (Natural::ONE << depth) - &index;
        &unit * if rest.is_zero() { bound.clone() } else { Rational::from_parts(index.into(), rest) }
    };
    let mut precision = 64 + degree;
    loop {
        job.reserve((degree + 1).saturating_mul(precision + height(&scaled)))?;
        if let Some(cells) = subdivide(bernstein(&scaled, precision, job)?, job)? {
            let ends = |(index, depth): (Natural, usize)| {
                (abscissa(index.clone(), depth), abscissa(index + Natural::ONE, depth))
            };
            return Ok(cells.into_iter().map(ends).collect());
        }
        precision *= 2;
    }
}

/// The Bernstein coefficients, rounded down, on a scale where both ends have `precision` bits or more.
fn bernstein(polynomial: &[Integer], precision: usize, job: &Job) -> Result<Vec<Integer>> {
    let degree = polynomial.len() - 1;
    let shift = precision as isize - length(&polynomial[0]).min(length(&polynomial[degree]));
    let (mut binomial, mut coefficients) = (Integer::ONE, Vec::new());
    for (power, c) in polynomial.iter().enumerate() {
        job.poll()?;
        let c = if shift < 0 { c >> shift.unsigned_abs() } else { c << shift.unsigned_abs() };
        coefficients.push(c.div_euclid(&binomial));
        binomial = binomial * (degree - power) / (power + 1);
    }
    Ok(coefficients)
}

/// The index and depth of each dyadic cell with one root; `None` if the precision is too low.
fn subdivide(coefficients: Vec<Integer>, job: &Job) -> Result<Option<Vec<(Natural, usize)>>> {
    let (mut pending, mut cells) = (vec![(coefficients, Natural::ZERO, 0)], Vec::new());
    while let Some((mut right, index, depth)) = pending.pop() {
        match most_sign_changes(&right, depth + 1) {
            None => return Ok(None),
            Some(0) => {}
            Some(1) => cells.push((index, depth)),
            Some(_) => {
                let left = halve(&mut right, job)?;
                pending.push((right, (&index << 1) + Natural::ONE, depth + 1));
                pending.push((left, index << 1, depth + 1));
            }
        }
    }
    Ok(Some(cells))
}

/// The most changes of sign if each coefficient may be up to `error` too small; `None` unless the
/// signs at both ends are certain. Those fix the parity, so 0 and 1 are the number of roots.
fn most_sign_changes(coefficients: &[Integer], error: usize) -> Option<usize> {
    let least = -Integer::from(error);
    let is_negative = |c: &Integer| (*c > Integer::ZERO || *c < least).then(|| c.is_negative());
    is_negative(coefficients.last()?)?;
    let (mut previous, mut changes) = (is_negative(&coefficients[0])?, 0);
    for coefficient in &coefficients[1..] {
        let sign = is_negative(coefficient).unwrap_or(!previous);
        changes += usize::from(sign != previous);
        previous = sign;
    }
    Some(changes)
}

/// Returns the coefficients on the left half and leaves those on the right.
fn halve(row: &mut [Integer], job: &Job) -> Result<Vec<Integer>> {
    let mut left = Vec::with_capacity(row.len());
    for level in 0..row.len() {
        job.poll()?;
        left.push(&row[0] >> level);
        let last = row.len() - 1 - level;
        for at in 0..last {
            let (head, tail) = row.split_at_mut(at + 1);
            head[at] += &tail[0];
        }
        row[last] >>= level;
    }
    Ok(left)
}
