//! What polynomial algorithms ask of a finite field, so that they serve ZZ/p and its extensions.

use super::vectorised::Instructions;
use super::{PrimeField, kernel};
use crate::context::Random;

/// Shorter loops do not repay the call of a vector kernel.
const SHORT_LOOP: usize = 20;

/// A field whose elements are the numbers in `0..size`; those in `0..p` are the prime field.
pub(crate) trait FiniteField: Copy + Send + Sync {
    fn prime_field(self) -> PrimeField;
    fn size(self) -> u64;
    fn add(self, a: u32, b: u32) -> u32;
    fn neg(self, a: u32) -> u32;
    fn mul(self, a: u32, b: u32) -> u32;
    /// The inverse of a non-zero element.
    fn inv(self, a: u32) -> u32;

    #[inline]
    fn sub(self, a: u32, b: u32) -> u32 {
        self.add(a, self.neg(b))
    }

    /// The scalar product over the shorter of the two.
    fn dot(self, a: &[u32], b: &[u32]) -> u32 {
        a.iter().zip(b).fold(0, |sum, (&a, &b)| self.add(sum, self.mul(a, b)))
    }

    /// `sums[i] += row[i] * factor` over the shorter of the two.
    fn add_multiple(self, sums: &mut [u32], row: &[u32], factor: u32) {
        if factor != 0 {
            sums.iter_mut().zip(row).for_each(|(sum, &entry)| *sum = self.add(*sum, self.mul(entry, factor)));
        }
    }

    fn pow(self, base: u32, exponent: u64) -> u32 {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }

    fn characteristic(self) -> u64 {
        self.prime_field().prime().into()
    }

    fn random_element(self, random: &mut Random) -> u32 {
        random.below(self.size()) as u32
    }

    fn random_unit(self, random: &mut Random) -> u32 {
        1 + random.below(self.size() - 1) as u32
    }
}

impl FiniteField for PrimeField {
    #[inline]
    fn prime_field(self) -> PrimeField {
        self
    }

    #[inline]
    fn size(self) -> u64 {
        self.prime().into()
    }

    #[inline]
    fn add(self, a: u32, b: u32) -> u32 {
        self.add(a, b)
    }

    #[inline]
    fn neg(self, a: u32) -> u32 {
        self.neg(a)
    }

    #[inline]
    fn sub(self, a: u32, b: u32) -> u32 {
        self.sub(a, b)
    }

    #[inline]
    fn mul(self, a: u32, b: u32) -> u32 {
        self.mul(a, b)
    }

    fn inv(self, a: u32) -> u32 {
        if a == 1 { 1 } else { self.inv(a) }
    }

    #[inline]
    fn dot(self, a: &[u32], b: &[u32]) -> u32 {
        if a.len().min(b.len()) > SHORT_LOOP {
            return kernel::dot(self, a, b);
        }
        let bound = u64::from(self.prime()) << 32;
        self.reduce(a.iter().zip(b).fold(0, |sum: u64, (&a, &b)| {
            let sum = sum + u64::from(a) * u64::from(b);
            sum.min(sum.wrapping_sub(bound))
        }))
    }

    #[inline]
    fn add_multiple(self, sums: &mut [u32], row: &[u32], factor: u32) {
        if row.len() > SHORT_LOOP {
            Instructions::best().run(
                #[inline(always)]
                || add_multiple(self, sums, row, factor),
            );
        } else {
            add_multiple(self, sums, row, factor);
        }
    }
}

/// Shoup's multiplication, which stays within 32 bits and so vectorises.
#[inline(always)]
fn add_multiple(field: PrimeField, sums: &mut [u32], row: &[u32], factor: u32) {
    let prime = field.prime();
    let quotient = (u64::from(factor) << 32) / u64::from(prime);
    for (sum, &entry) in sums.iter_mut().zip(row) {
        let estimate = ((u64::from(entry) * u64::from(quotient as u32)) >> 32) as u32;
        let product = entry.wrapping_mul(factor).wrapping_sub(estimate.wrapping_mul(prime));
        *sum = field.add(*sum, product.min(product.wrapping_sub(prime)));
    }
}
