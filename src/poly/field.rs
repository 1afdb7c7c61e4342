//! The fields of coefficients: QQ and ZZ/p.

use std::fmt;

use crate::arith::{PrimeField, Rational};
use crate::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Field {
    Rationals,
    Prime(PrimeField),
}

impl Field {
    /// QQ for 0 and ZZ/p for a prime below 2^31.
    pub(crate) fn of_characteristic(characteristic: u64) -> Result<Self> {
        if characteristic == 0 {
            Ok(Self::Rationals)
        } else {
            PrimeField::new(characteristic).map(Self::Prime)
        }
    }

    pub(crate) fn characteristic(self) -> u32 {
        match self {
            Self::Rationals => 0,
            Self::Prime(field) => field.prime(),
        }
    }

    /// The element that `value` stands for: itself over QQ, an integer in `0..p` over ZZ/p.
    pub(crate) fn element(self, value: Rational) -> Result<Rational> {
        match self {
            Self::Rationals => Ok(value),
            Self::Prime(field) => field.of_rational(&value).map(Rational::from).ok_or_else(|| {
                Error::invalid(format!(
                    "the denominator of {value} is divisible by {}, so it has no value in {self}",
                    field.prime()
                ))
            }),
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rationals => f.write_str("QQ"),
            Self::Prime(field) => write!(f, "ZZ/{}", field.prime()),
        }
    }
}
