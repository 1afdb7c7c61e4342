//! The field ZZ/p for a prime below 2^31, on `u32` residues in `0..p`, with Barrett reduction.

use super::{Integer, Natural, Rational};
use crate::context::Random;
use crate::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PrimeField {
    prime: u32,
    /// ⌊(2^64 − 1) / p⌋
    reciprocal: u64,
}

impl PrimeField {
    /// Fails unless `modulus` is a prime below 2^31.
    pub(crate) fn new(modulus: u64) -> Result<Self> {
        if modulus >= 1 << 31 {
            return Err(Error::invalid(format!(
                "the modulus {modulus} is too large; use a prime below 2^31"
            )));
        }
        Self::if_prime(modulus as u32).ok_or_else(|| {
            Error::invalid(format!("the modulus {modulus} is not prime; use a prime below 2^31"))
        })
    }

    /// The field of a uniformly drawn prime between 2^30 and 2^31.
    pub(crate) fn random(random: &mut Random) -> Self {
        loop {
            if let Some(field) = Self::if_prime((1 << 30) | random.below(1 << 30) as u32 | 1) {
                return field;
            }
        }
    }

    /// Miller–Rabin to the bases 2, 7 and 61, which decide every number below 2^32 (Jaeschke).
    fn if_prime(n: u32) -> Option<Self> {
        if n < 2 || [2, 3, 5, 7, 11, 13, 61].iter().any(|&small| n != small && n.is_multiple_of(small)) {
            return None;
        }
        let ring = Self { prime: n, reciprocal: u64::MAX / u64::from(n) };
        let twos = (n - 1).trailing_zeros();
        let passes = |base: u32| {
            let power = ring.pow(base % n, u64::from((n - 1) >> twos));
            let mut squares =
                std::iter::successors(Some(power), |&x| Some(ring.mul(x, x))).take(twos as usize);
            base == n || power == 1 || squares.any(|x| x == n - 1)
        };
        [2, 7, 61].into_iter().all(passes).then_some(ring)
    }

    #[inline]
    pub(crate) fn prime(self) -> u32 {
        self.prime
    }

    #[inline]
    pub(crate) fn reduce(self, value: u64) -> u32 {
        let quotient = ((u128::from(value) * u128::from(self.reciprocal)) >> 64) as u64;
        let remainder = (value - quotient * u64::from(self.prime)) as u32;
        remainder.min(remainder.wrapping_sub(self.prime))
    }

    #[inline]
    pub(crate) fn add(self, a: u32, b: u32) -> u32 {
        (a + b).min((a + b).wrapping_sub(self.prime))
    }

    #[inline]
    pub(crate) fn neg(self, a: u32) -> u32 {
        if a == 0 { 0 } else { self.prime - a }
    }

    #[inline]
    pub(crate) fn sub(self, a: u32, b: u32) -> u32 {
        self.add(a, self.prime - b)
    }

    #[inline]
    pub(crate) fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    pub(crate) fn pow(self, mut base: u32, mut exponent: u64) -> u32 {
        let mut power = 1;
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent >>= 1;
        }
        power
    }

    /// The inverse of a non-zero residue, by the extended Euclidean algorithm; 0 for 0.
    pub(crate) fn inv(self, a: u32) -> u32 {
        let (mut r0, mut r1, mut t0, mut t1) = (self.prime, a, 0_i64, 1_i64);
        while r1 != 0 {
            (r0, r1, t0, t1) = (r1, r0 % r1, t1, t0 - i64::from(r0 / r1) * t1);
        }
        (if t0 < 0 { t0 + i64::from(self.prime) } else { t0 }) as u32
    }

    pub(crate) fn random_element(self, random: &mut Random) -> u32 {
        random.below(u64::from(self.prime)) as u32
    }

    pub(crate) fn of_natural(self, value: &Natural) -> u32 {
        value % self.prime
    }

    pub(crate) fn of_integer(self, value: &Integer) -> u32 {
        let remainder: i64 = value % i64::from(self.prime);
        (if remainder < 0 { remainder + i64::from(self.prime) } else { remainder }) as u32
    }

    /// `None` if p divides the denominator.
    pub(crate) fn of_rational(self, value: &Rational) -> Option<u32> {
        let denominator = self.of_natural(value.denominator());
        (denominator != 0).then(|| self.mul(self.of_integer(value.numerator()), self.inv(denominator)))
    }

    /// The representative of least absolute value.
    pub(crate) fn symmetric(self, a: u32) -> i64 {
        if a > self.prime / 2 { i64::from(a) - i64::from(self.prime) } else { i64::from(a) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primality_agrees_with_trial_division() {
        let top = (1u64 << 31) - 3000..1 << 31;
        for n in (0..5000).chain(top).chain([25_326_001, 1_373_653, 916_327]) {
            let prime = n > 1 && (2..).take_while(|d| d * d <= n).all(|d| n % d != 0);
            assert_eq!(PrimeField::new(n).is_ok(), prime, "{n}");
        }
    }

    #[test]
    fn arithmetic_agrees_with_the_remainder_operator() {
        let mut random = Random::from_seed(1);
        for p in [2, 3, 32003, 2_147_483_647] {
            let field = PrimeField::new(p).unwrap();
            for wide in (0..1000).map(|_| random.word()).chain([0, p, u64::MAX]) {
                let a = field.reduce(wide);
                assert_eq!(u64::from(a), wide % p);
                assert_eq!(field.mul(a, field.inv(a)), u32::from(a != 0));
                assert_eq!(field.sub(a, 0), a);
                assert_eq!(field.of_integer(&-Integer::from(wide)), field.neg(a));
            }
        }
    }
}
