//! The numbers of the guide: doubles, and pairs of doubles with twice the digits (Dekker).

use std::ops::{Add, Mul, Neg, Sub};

use dashu_base::BitTest;

use crate::arith::Integer;
use crate::arith::sparse::Entry;

pub(super) trait Real:
    Copy + Default + From<f64> + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    /// What a tolerance for doubles becomes.
    fn fine(tolerance: f64) -> f64;
    /// The entry divided by 2^`shift`.
    fn of(entry: Entry, shift: usize) -> Self;
    /// The nearest double, which is enough to choose a pivot by.
    fn rough(self) -> f64;
    fn reciprocal(self) -> Self;

    #[inline(always)]
    fn add_product(&mut self, a: Self, b: Self) {
        *self = *self + a * b;
    }
}

impl Real for f64 {
    fn fine(tolerance: f64) -> f64 {
        tolerance
    }

    #[inline]
    fn of(entry: Entry, shift: usize) -> Self {
        entry.shifted(shift)
    }

    #[inline(always)]
    fn rough(self) -> f64 {
        self
    }

    fn reciprocal(self) -> Self {
        1.0 / self
    }
}

/// A double, and its rounding error.
#[derive(Clone, Copy, Default)]
pub(super) struct Pair(f64, f64);

impl Pair {
    /// The exact sum, if `small` is the smaller.
    #[inline(always)]
    fn normalized(large: f64, small: f64) -> Self {
        let sum = large + small;
        Self(sum, small - (sum - large))
    }
}

/// Two parts whose products are exact. Not every processor has a fused multiplication.
#[inline(always)]
fn halves(number: f64) -> (f64, f64) {
    let spread = number * 134_217_729.0;
    let high = spread - (spread - number);
    (high, number - high)
}

impl From<f64> for Pair {
    #[inline(always)]
    fn from(number: f64) -> Self {
        Self(number, 0.0)
    }
}

impl Add for Pair {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let sum = self.0 + other.0;
        let taken = sum - self.0;
        Self::normalized(sum, (self.0 - (sum - taken)) + (other.0 - taken) + (self.1 + other.1))
    }
}

impl Neg for Pair {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0, -self.1)
    }
}

impl Sub for Pair {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Pair {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let (product, (a, b), (c, d)) = (self.0 * other.0, halves(self.0), halves(other.0));
        let error = (a * c - product) + a * d + b * c + b * d;
        Self::normalized(product, error + (self.0 * other.1 + self.1 * other.0))
    }
}

impl Real for Pair {
    fn fine(tolerance: f64) -> f64 {
        tolerance * 1e-14
    }

    fn of(entry: Entry, shift: usize) -> Self {
        let entry = entry.times(&Integer::ONE);
        let cut = entry.bit_len().saturating_sub(52);
        let high = &entry >> cut << cut;
        let low = entry - &high;
        Self::normalized(Entry::Large(&high).shifted(shift), Entry::Large(&low).shifted(shift))
    }

    #[inline(always)]
    fn rough(self) -> f64 {
        self.0
    }

    fn reciprocal(self) -> Self {
        let guess = Self::from(1.0 / self.0);
        guess + guess * (Self::from(1.0) - guess * self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pairs_have_twice_the_digits() {
        let [a, b] = [3, 7].map(|base| Integer::from(base).pow(41));
        let [x, y, product] = [&a, &-&b, &(-&a * &b)].map(|number| Pair::of(Entry::Large(number), 0));
        assert!(((x * y - product) * product.reciprocal()).rough().abs() < 1e-29);
        assert!((product * x.reciprocal() - y).rough().abs() < 1e-29 * y.rough().abs());
        assert_eq!((Pair::of(Entry::Large(&(a + 1)), 0) - x).rough(), 1.0);
    }
}
