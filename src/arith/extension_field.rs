//! Extensions of small prime fields, for algorithms that need many evaluation points.
//!
//! An element is the number whose digits to the base p are its coefficients on the powers of a
//! generator of the units. Fields of up to 2^16 elements compute with Zech's logarithms.

use std::sync::OnceLock;

use super::{FiniteField, PrimeField};
use crate::context::Random;

const TABLED_SIZE: u32 = 1 << 16;

type Digits = [u32; 32];

pub(crate) struct ExtensionField {
    base: PrimeField,
    degree: usize,
    size: u32,
    /// The generator to the power `degree`.
    overflow: Digits,
    tables: Option<Tables>,
}

/// With n units, zero has the logarithm 2n, and the powers from 2n on are zero.
struct Tables {
    logarithms: Vec<u32>,
    powers: Vec<u16>,
    /// The logarithm of 1 + g^i, for i below 2n.
    successors: Vec<u32>,
}

impl ExtensionField {
    /// The largest proper extension with at most 2^16 elements. Its tables are built once.
    pub(crate) fn small(base: PrimeField) -> Option<&'static Self> {
        static FIELDS: [OnceLock<ExtensionField>; 256] = [const { OnceLock::new() }; 256];
        let build = || Self::new(base, TABLED_SIZE.ilog(base.prime())).with_tables();
        Some(FIELDS.get(base.prime() as usize)?.get_or_init(build))
    }

    /// The largest proper extension with fewer than 2^32 elements.
    pub(crate) fn large(base: PrimeField) -> Option<Self> {
        let degree = u32::MAX.ilog(base.prime());
        (degree > 1).then(|| Self::new(base, degree))
    }

    /// Draws relations until the generator has the order p^degree − 1, which only a field allows.
    fn new(base: PrimeField, degree: u32) -> Self {
        let size = base.prime().pow(degree);
        let (units, mut random) = (u64::from(size - 1), Random::from_seed(0));
        let (mut primes, mut rest) = (Vec::new(), size - 1);
        for divisor in 2..=size.isqrt() {
            primes.extend(rest.is_multiple_of(divisor).then_some(divisor));
            while rest.is_multiple_of(divisor) {
                rest /= divisor;
            }
        }
        primes.extend((rest > 1).then_some(rest));
        let mut ring = Self { base, degree: degree as usize, size, overflow: [0; 32], tables: None };
        loop {
            ring.overflow = ring.digits(ring.random_unit(&mut random));
            let is_one = |exponent: u64| ring.pow(base.prime(), exponent) == 1;
            if is_one(units) && !primes.iter().any(|&prime| is_one(units / u64::from(prime))) {
                return ring;
            }
        }
    }

    fn with_tables(mut self) -> Self {
        let (prime, units) = (self.base.prime(), self.size as usize - 1);
        let (mut logarithms, mut powers) = (vec![2 * units as u32; units + 1], vec![0; 4 * units + 1]);
        let mut power = 1;
        for exponent in 0..units {
            logarithms[power as usize] = exponent as u32;
            (powers[exponent], powers[exponent + units]) = (power as u16, power as u16);
            power = self.mul_digits(prime, power);
        }
        let successor = |a: u32| logarithms[(a - a % prime + (a + 1) % prime) as usize];
        let successors = powers[..2 * units].iter().map(|&power| successor(power.into())).collect();
        self.tables = Some(Tables { logarithms, powers, successors });
        self
    }

    fn digits(&self, mut a: u32) -> Digits {
        let mut digits = [0; 32];
        for digit in &mut digits[..self.degree] {
            (*digit, a) = (a % self.base.prime(), a / self.base.prime());
        }
        digits
    }

    fn number(&self, digit: impl Fn(usize) -> u32) -> u32 {
        (0..self.degree).rev().fold(0, |number, i| number * self.base.prime() + digit(i))
    }

    fn add_digits(&self, a: u32, b: u32) -> u32 {
        let (a, b) = (self.digits(a), self.digits(b));
        self.number(|i| self.base.add(a[i], b[i]))
    }

    /// Fastest when `a` is small.
    fn mul_digits(&self, a: u32, b: u32) -> u32 {
        if self.base.prime() == 2 {
            let modulus = self.size | self.number(|i| self.overflow[i]);
            return (0..u32::BITS - a.leading_zeros()).rev().fold(0, |product: u32, bit| {
                ((product << 1) ^ ((a >> bit & 1) * b)) ^ ((product >> (self.degree - 1)) * modulus)
            });
        }
        let (a, b, mut product) = (self.digits(a), self.digits(b), [0_u64; 40]);
        let add_multiple = |sums: &mut [u64], row: &Digits, factor: u32| {
            if factor != 0 {
                sums.iter_mut().zip(&row[..self.degree]).for_each(|(sum, &c)| *sum += u64::from(c * factor));
            }
        };
        (0..self.degree).for_each(|i| add_multiple(&mut product[i..], &b, a[i]));
        for i in (0..self.degree - 1).rev() {
            let digit = self.base.reduce(product[i + self.degree]);
            add_multiple(&mut product[i..], &self.overflow, digit);
        }
        self.number(|i| self.base.reduce(product[i]))
    }
}

impl FiniteField for &ExtensionField {
    fn prime_field(self) -> PrimeField {
        self.base
    }

    fn size(self) -> u64 {
        self.size.into()
    }

    #[inline]
    fn add(self, a: u32, b: u32) -> u32 {
        if self.base.prime() == 2 || a == 0 || b == 0 {
            return a ^ b;
        }
        let Some(tables) = &self.tables else { return self.add_digits(a, b) };
        let (a, b) = (tables.logarithms[a as usize], tables.logarithms[b as usize]);
        tables.powers[(a + tables.successors[(b + self.size - 1 - a) as usize]) as usize].into()
    }

    #[inline]
    fn neg(self, a: u32) -> u32 {
        if self.base.prime() == 2 { a } else { self.mul(self.base.prime() - 1, a) }
    }

    #[inline]
    fn mul(self, a: u32, b: u32) -> u32 {
        let Some(tables) = &self.tables else { return self.mul_digits(a, b) };
        tables.powers[(tables.logarithms[a as usize] + tables.logarithms[b as usize]) as usize].into()
    }

    fn inv(self, a: u32) -> u32 {
        match &self.tables {
            _ if a <= 1 => a,
            Some(tables) => tables.powers[(self.size - 1 - tables.logarithms[a as usize]) as usize].into(),
            None => self.pow(a, self.size() - 2),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn field_laws_hold_and_tables_agree_with_digits() {
        let mut random = Random::from_seed(1);
        for p in [2, 3, 5, 251, 257, 32003, 65521] {
            let base = PrimeField::new(p).unwrap();
            for field in ExtensionField::small(base).into_iter().chain(&ExtensionField::large(base)) {
                for round in 0..200 {
                    let [a, b] = [(); 2].map(|()| field.random_unit(&mut random));
                    let c = [0, field.neg(b), field.random_element(&mut random)][round % 3];
                    assert_eq!(field.mul(a, field.add(b, c)), field.add(field.mul(a, b), field.mul(c, a)));
                    assert_eq!((field.mul(a, field.inv(a)), field.sub(a, a)), (1, 0));
                    assert_eq!(
                        (field.add(b, c), field.mul(b, c)),
                        (field.add_digits(b, c), field.mul_digits(b, c))
                    );
                    assert_eq!(field.pow(a, p) == a, u64::from(a) < p);
                }
            }
        }
    }
}
