//! The engine's big numbers, and their conversion to the `num` types of the public API.
//!
//! The engine uses `dashu` because it keeps numbers below 2^128 off the heap and has Lehmer's gcd.

use dashu_base::{Gcd, Sign, UnsignedAbs};
pub(crate) use dashu_int::{IBig as Integer, UBig as Natural};
pub(crate) use dashu_ratio::RBig as Rational;
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;

use crate::{Error, Result};

/// The greatest common divisor; 0 for two zeros, where `dashu` panics.
pub(crate) fn gcd(a: &Integer, b: &Integer) -> Natural {
    if a.is_zero() && b.is_zero() { Natural::ZERO } else { a.gcd(b) }
}

/// The greatest common divisor of `start` and all the `values`.
pub(crate) fn content<'a>(start: Natural, values: impl IntoIterator<Item = &'a Integer>) -> Natural {
    let mut divisor = start;
    for value in values {
        if divisor.is_one() {
            break;
        }
        if !value.is_zero() {
            divisor = (&divisor).gcd(value.unsigned_abs());
        }
    }
    divisor
}

/// Integers and their least positive denominator, whose quotients are `values`.
pub(crate) fn clear_denominators(values: &[Rational]) -> (Vec<Integer>, Natural) {
    let mut common = Natural::ONE;
    for value in values.iter().filter(|value| !value.denominator().is_one()) {
        common *= value.denominator() / (&common).gcd(value.denominator());
    }
    (values.iter().map(|value| value.numerator() * (&common / value.denominator())).collect(), common)
}

pub(crate) fn to_big_uint(value: &Natural) -> BigUint {
    BigUint::from_bytes_le(&value.to_le_bytes())
}

pub(crate) fn to_big_int(value: &Integer) -> BigInt {
    let magnitude = BigInt::from(to_big_uint(&value.unsigned_abs()));
    if value.sign() == Sign::Negative { -magnitude } else { magnitude }
}

pub(crate) fn from_big_int(value: &BigInt) -> Integer {
    let magnitude = Integer::from(Natural::from_le_bytes(&value.magnitude().to_bytes_le()));
    if value.sign() == num_bigint::Sign::Minus { -magnitude } else { magnitude }
}

pub(crate) fn to_big_rational(value: &Rational) -> BigRational {
    BigRational::new_raw(to_big_int(value.numerator()), to_big_uint(value.denominator()).into())
}

/// Fails for a zero denominator, which `BigRational::new_raw` lets through.
pub(crate) fn from_big_rational(value: &BigRational) -> Result<Rational> {
    let denominator = from_big_int(value.denom());
    if denominator.is_zero() {
        return Err(Error::invalid("a rational number has the denominator 0"));
    }
    Ok(Rational::from_parts_signed(from_big_int(value.numer()), denominator))
}

/// Scrambles two words into one, by the finaliser of SplitMix64. Stored combinatorial types depend on it.
pub(crate) fn mix(a: u64, b: u64) -> u64 {
    let word = a.rotate_left(23).wrapping_add(b.wrapping_mul(0x9e37_79b9_7f4a_7c15)).wrapping_add(1);
    let word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ word >> 31
}
