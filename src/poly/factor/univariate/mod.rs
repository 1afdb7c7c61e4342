//! Factoring dense polynomials in one variable, over finite fields and over ZZ.

mod cyclotomic;
mod finite;
mod hensel;
mod inflation;
mod integer;
mod knapsack;
#[cfg(test)]
mod tests;

pub(super) use finite::DegreeParts;
pub(crate) use finite::{factor_degrees, factor_modular};
pub(crate) use integer::factor_integer;

use crate::arith::PrimeField;

/// The degrees that a factor can still have, given how images of the polynomial split (Musser).
pub(crate) struct DegreeSieve(Vec<bool>);

impl DegreeSieve {
    pub(crate) fn new(degree: usize) -> Self {
        Self(vec![true; degree + 1])
    }

    /// Keeps the sums of some of `degrees`, and tells whether that excluded anything.
    pub(crate) fn restrict(&mut self, degrees: &[usize]) -> bool {
        let mut sums = vec![false; self.0.len()];
        sums[0] = true;
        for &degree in degrees {
            (degree..sums.len()).rev().for_each(|sum| sums[sum] |= sums[sum - degree]);
        }
        let excluded = self.0.iter().zip(&sums).any(|(&possible, &sum)| possible && !sum);
        self.0.iter_mut().zip(sums).for_each(|(possible, sum)| *possible &= sum);
        excluded
    }

    /// The number of degrees that a proper factor can still have.
    pub(crate) fn open(&self) -> usize {
        self.0.iter().filter(|&&possible| possible).count().saturating_sub(2)
    }

    pub(crate) fn proves_irreducible(&self) -> bool {
        self.open() == 0
    }
}

/// The distinct ones, in ascending order.
fn prime_divisors(mut number: usize) -> Vec<usize> {
    let (mut primes, mut trial) = (Vec::new(), 2);
    while trial * trial <= number {
        primes.extend(number.is_multiple_of(trial).then_some(trial));
        while number.is_multiple_of(trial) {
            number /= trial;
        }
        trial += 1;
    }
    primes.extend((number > 1).then_some(number));
    primes
}

/// The prime fields larger than `least` that have an element of this order.
fn primes_with_roots_of_unity(order: usize, least: usize) -> impl Iterator<Item = PrimeField> {
    let candidates = (least.next_multiple_of(order) as u64 + 1..1 << 31).step_by(order);
    candidates.filter_map(|candidate| PrimeField::new(candidate).ok())
}

/// The indices `0..count`, grouped by equal columns of `rows`.
pub(super) fn equal_columns<C: PartialEq>(rows: &[Vec<C>], count: usize) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for column in 0..count {
        match groups.iter_mut().find(|group| rows.iter().all(|row| row[group[0]] == row[column])) {
            Some(group) => group.push(column),
            None => groups.push(vec![column]),
        }
    }
    groups
}
