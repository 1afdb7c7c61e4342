//! Keeps a game's memory in proportion to its file.
//!
//! A short text can stand for much data: a power of a sum, or one long outcome used in every cell.

use dashu_base::BitTest;

use super::Source;
use crate::arith::{Integer, Rational};
use crate::poly::sparse::Coefficients;
use crate::poly::{Exponent, Poly};
use crate::{Error, Result};

const BASE_BYTES: usize = 32 << 20;
const BYTES_PER_FILE_BYTE: usize = 64;
const TERMS_PER_PASS: usize = 4;

/// The bytes that a reader may still store, beyond the fixed size of each payoff.
pub(super) struct Allowance(usize);

impl Allowance {
    pub(super) fn new(source: Source) -> Self {
        Self(BASE_BYTES.saturating_add(source.0.len().saturating_mul(BYTES_PER_FILE_BYTE)))
    }

    pub(super) fn spend(&mut self, bytes: usize) -> Result<()> {
        self.0 = self.0.checked_sub(bytes).ok_or_else(|| {
            Error::limit("the game expands far beyond the size of its file; write its payoffs out in full")
        })?;
        Ok(())
    }
}

/// Numbers up to 128 bits take no memory of their own.
fn heap_bytes(bits: usize) -> usize {
    if bits <= 128 { 0 } else { bits / 8 }
}

pub(super) fn number_bytes(number: &Rational) -> usize {
    heap_bytes(number.numerator().bit_len()) + heap_bytes(number.denominator().bit_len())
}

/// A polynomial's size. One with more terms than its `text` has bytes came from multiplying out, which
/// takes quadratic time, and is charged for that too.
pub(super) fn poly_charge(poly: &Poly, text: &str) -> usize {
    let passes = if poly.len() > text.len() { poly.len().div_ceil(TERMS_PER_PASS) } else { 1 };
    poly_bytes(poly).saturating_mul(passes)
}

fn poly_bytes(poly: &Poly) -> usize {
    let digits = match poly.coefficients() {
        Coefficients::Modular(..) => 0,
        Coefficients::Rational(numerators, denominator) => {
            numerators.iter().map(BitTest::bit_len).chain([denominator.bit_len()]).map(heap_bytes).sum()
        }
    };
    digits + poly.len() * (size_of::<Integer>() + poly.variable_count() * size_of::<Exponent>())
}
