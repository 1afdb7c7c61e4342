//! Intervals with dyadic ends in fixed point. Every operation rounds outwards, so the exact result
//! always lies inside. Operands have the same number of fractional bits.

use std::cmp::Ordering;

use dashu_base::{BitTest, DivEuclid, Signed, UnsignedAbs};

use super::{Integer, Natural, Rational};

/// The closed interval from `low / 2^bits` to `high / 2^bits`.
#[derive(Clone, Debug)]
pub(crate) struct Interval {
    pub(crate) low: Integer,
    pub(crate) high: Integer,
    bits: usize,
}

/// `value / 2^bits`.
pub(crate) fn dyadic(value: Integer, bits: usize) -> Rational {
    Rational::from_parts(value, Natural::ONE << bits)
}

impl Interval {
    pub(crate) fn new(low: Integer, high: Integer, bits: usize) -> Self {
        Self { low, high, bits }
    }

    pub(crate) fn integer(value: &Integer, bits: usize) -> Self {
        Self::new(value << bits, value << bits, bits)
    }

    /// The narrowest that holds all numbers from `low` to `high`.
    pub(crate) fn around(low: &Rational, high: &Rational, bits: usize) -> Self {
        let floor = |value: &Rational| {
            (value.numerator() << bits).div_euclid(Integer::from(value.denominator().clone()))
        };
        Self::new(floor(low), -floor(&-high), bits)
    }

    /// A member near the middle.
    pub(crate) fn middle(&self) -> Self {
        let middle = (&self.low + &self.high) >> 1;
        Self::new(Integer::clone(&middle), middle, self.bits)
    }

    pub(crate) fn width(&self) -> Integer {
        &self.high - &self.low
    }

    pub(crate) fn ends(&self) -> (Rational, Rational) {
        (dyadic(self.low.clone(), self.bits), dyadic(self.high.clone(), self.bits))
    }

    /// The sign that all members share, unless 0 is one of them.
    pub(crate) fn sign(&self) -> Option<Ordering> {
        let below = self.high.is_negative().then_some(Ordering::Less);
        below.or((self.low > Integer::ZERO).then_some(Ordering::Greater))
    }

    /// The interval with `bits` fractional bits.
    pub(crate) fn rounded(&self, bits: usize) -> Self {
        let Some(excess) = self.bits.checked_sub(bits) else {
            return Self::new(&self.low << (bits - self.bits), &self.high << (bits - self.bits), bits);
        };
        Self::new(&self.low >> excess, -(-&self.high >> excess), bits)
    }

    pub(crate) fn add(self, other: &Self) -> Self {
        Self::new(self.low + &other.low, self.high + &other.high, self.bits)
    }

    pub(crate) fn sub(self, other: &Self) -> Self {
        Self::new(self.low - &other.high, self.high - &other.low, self.bits)
    }

    /// The product, with the fractional bits of `self`; `other` may have any number.
    pub(crate) fn mul(&self, other: &Self) -> Self {
        // With short widths, one long product gives all four corners.
        let (own_width, other_width) = (&self.high - &self.low, &other.high - &other.low);
        let corner = &self.low * &other.low;
        let mut steps = [
            Integer::ZERO,
            &own_width * &other.low,
            &self.low * &other_width,
            &own_width * &other.high + &self.low * &other_width,
        ];
        steps.sort();
        Self::new(&corner + &steps[0], corner + &steps[3], self.bits + other.bits).rounded(self.bits)
    }

    /// `None` if `other` holds 0.
    pub(crate) fn div(&self, other: &Self) -> Option<Self> {
        let negated = |of: &Self| Self::new(-&of.high, -&of.low, of.bits);
        if other.sign()?.is_lt() {
            return negated(self).div(&negated(other));
        }
        let least = |value: &Integer| {
            (value << self.bits).div_euclid(if value.is_negative() { &other.low } else { &other.high })
        };
        Some(Self::new(least(&self.low), -least(&-&self.high), self.bits))
    }

    /// The values on this interval, with `bits` fractional bits, of the polynomial with these
    /// coefficients by ascending degree. `poll` may stop the work.
    pub(crate) fn horner<E>(
        &self,
        coefficients: &[Integer],
        bits: usize,
        poll: &impl Fn() -> Result<(), E>,
    ) -> Result<Self, E> {
        // Only the value at the low end is computed. Each step adds an error, from the width and a rounding, which the later steps
        // multiply by the point. `error` bounds the largest of those, and `slope` the point, as powers of 2^(1/16).
        let (width, size) = (
            (&self.high - &self.low).bit_len() as isize,
            (&self.low).unsigned_abs().max((&self.high).unsigned_abs()),
        );
        let dropped = size.bit_len().saturating_sub(7);
        let leading = u128::try_from(size >> dropped).unwrap_or(u128::MAX) + u128::from(dropped > 0);
        let slope = leading.pow(16).bit_len() as isize + 16 * (dropped as isize - self.bits as isize);
        let (mut value, mut error) = (Integer::ZERO, 0);
        for (step, coefficient) in coefficients.iter().rev().enumerate() {
            if step % 64 == 0 || bits > 1 << 12 {
                poll()?;
            }
            let spread = if width == 0 { 0 } else { value.bit_len() as isize + width - self.bits as isize };
            error = if step == 0 { 0 } else { (error + slope).max(16 * (spread.max(0) + 1)) };
            value = ((value * &self.low) >> self.bits) + (coefficient << bits);
        }
        let radius = Integer::from(coefficients.len().saturating_sub(1)) << (error as usize).div_ceil(16);
        Ok(Self::new(&value - &radius, value + radius, bits))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Random;

    #[test]
    fn a_polynomial_s_values_lie_in_its_interval() {
        let mut random = Random::from_seed(2);
        for round in 0..3000 {
            let (low, width, bits) = (random.between(-5000, 5000), [0, 1, 9][round % 3], round % 17);
            let coefficients =
                Vec::from_iter((0..round % 23).map(|_| Integer::from(random.between(-99, 99))));
            let (least, most) = Interval::new(low.into(), (low + width).into(), bits)
                .horner(&coefficients, round % 5, &|| Ok::<_, ()>(()))
                .unwrap()
                .ends();
            for point in (low..=low + width).map(|at| dyadic(at.into(), bits)) {
                let value = coefficients.iter().rev().fold(Rational::ZERO, |sum, next| sum * &point + next);
                assert!(least <= value && value <= most, "round {round}");
            }
        }
    }

    #[test]
    fn products_and_quotients_are_the_tightest_that_hold_every_corner() {
        let mut random = Random::from_seed(1);
        for _ in 0..2000 {
            let [a, b] = [(); 2].map(|()| {
                let low = random.between(-40, 40);
                Interval::new(low.into(), (low + random.between(0, 30)).into(), 3)
            });
            let hull = |combine: fn(&Rational, &Rational) -> Rational| {
                let (a, b) = (a.ends(), b.ends());
                let mut corners = [(&a.0, &b.0), (&a.0, &b.1), (&a.1, &b.0), (&a.1, &b.1)]
                    .map(|(a, b)| combine(a, b) * Rational::from(8));
                corners.sort();
                (corners[0].floor(), corners[3].ceil())
            };
            let product = a.mul(&b);
            assert_eq!((product.low, product.high), hull(|a, b| a * b));
            match a.div(&b) {
                Some(quotient) => assert_eq!((quotient.low, quotient.high), hull(|a, b| a / b)),
                None => assert!(b.low <= Integer::ZERO && b.high >= Integer::ZERO),
            }
        }
    }
}
