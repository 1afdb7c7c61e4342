//! Signed 256-bit integers: just enough to sum products of `i128`s and divide the sums exactly.

use dashu_base::Sign;

use crate::arith::{Integer, Natural};

/// Two's complement; the derived order is the numerical one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Wide {
    high: i128,
    low: u128,
}

impl From<i128> for Wide {
    fn from(value: i128) -> Self {
        Self { high: value >> 127, low: value as u128 }
    }
}

impl Wide {
    #[inline]
    pub(super) fn product(a: i128, b: i128) -> Self {
        let halves = |value: i128| (u128::from(value as u64), value as u128 >> 64);
        let ((a0, a1), (b0, b1)) = (halves(a), halves(b));
        let bottom = a0 * b0;
        let first = a1 * b0 + (bottom >> 64);
        let second = a0 * b1 + u128::from(first as u64);
        let unsigned_high = (a1 * b1 + (first >> 64) + (second >> 64)) as i128;
        Self {
            high: unsigned_high.wrapping_sub((a >> 127) & b).wrapping_sub((b >> 127) & a),
            low: (second << 64) | u128::from(bottom as u64),
        }
    }

    /// The caller keeps the sum below 2^255.
    #[inline]
    pub(super) fn plus(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        Self { high: self.high + other.high + i128::from(carry), low }
    }

    pub(super) fn to_integer(self) -> Integer {
        if self == Self::from(self.low as i128) {
            return Integer::from(self.low as i128);
        }
        let (sign, high, low) = match self.high < 0 {
            true => (Sign::Negative, !self.high as u128 + u128::from(self.low == 0), self.low.wrapping_neg()),
            false => (Sign::Positive, self.high as u128, self.low),
        };
        let mut bytes = [0; 32];
        bytes[..16].copy_from_slice(&low.to_le_bytes());
        bytes[16..].copy_from_slice(&high.to_le_bytes());
        Integer::from_parts(sign, Natural::from_le_bytes(&bytes))
    }
}

/// Divides by multiplying with an inverse modulo 2^128 (Jebelean's exact division).
#[derive(Clone, Copy)]
pub(super) struct ExactDivisor {
    divisor: i128,
    twos: u32,
    odd_inverse: u128,
}

impl ExactDivisor {
    /// `None` unless the divisor is positive and fits an `i128`.
    pub(super) fn new(divisor: &Natural) -> Option<Self> {
        let divisor = i128::try_from(divisor).ok().filter(|&divisor| divisor > 0)?;
        let twos = divisor.trailing_zeros();
        let odd = divisor as u128 >> twos;
        // An odd number is its own inverse modulo 8, and each Newton step doubles the correct bits.
        let odd_inverse = (0..6).fold(odd, |x, _| x.wrapping_mul(2_u128.wrapping_sub(odd.wrapping_mul(x))));
        Some(Self { divisor, twos, odd_inverse })
    }

    /// The quotient, if it is an integer that fits.
    #[inline]
    pub(super) fn divide(self, value: Wide) -> Option<i128> {
        let shifted = (value.low >> self.twos) | ((value.high as u128) << 1 << (127 - self.twos));
        let quotient = shifted.wrapping_mul(self.odd_inverse) as i128;
        (Wide::product(quotient, self.divisor) == value).then_some(quotient)
    }
}
