//! Adds up terms that come in any order: a hash table over a flat array of exponents, sorted at the end.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::{Exponent, grevlex};

pub(super) struct Collector<C> {
    variable_count: usize,
    exponents: Vec<Exponent>,
    sums: Vec<C>,
    index: HashTable<usize>,
    hasher: DefaultHashBuilder,
}

impl<C: Default + PartialEq> Collector<C> {
    pub(super) fn new(variable_count: usize) -> Self {
        let hasher = DefaultHashBuilder::default();
        Self { variable_count, exponents: Vec::new(), sums: Vec::new(), index: HashTable::new(), hasher }
    }

    /// The sum so far at `monomial`, which starts as zero.
    pub(super) fn entry(&mut self, monomial: &[Exponent]) -> &mut C {
        assert_eq!(monomial.len(), self.variable_count);
        let stored = |term: &usize| &self.exponents[term * monomial.len()..][..monomial.len()];
        let term = *self
            .index
            .entry(
                self.hasher.hash_one(monomial),
                |term| stored(term) == monomial,
                |term| self.hasher.hash_one(stored(term)),
            )
            .or_insert(self.sums.len())
            .get();
        if term == self.sums.len() {
            self.exponents.extend_from_slice(monomial);
            self.sums.push(C::default());
        }
        &mut self.sums[term]
    }

    /// The non-zero terms in descending order.
    pub(super) fn finish(mut self) -> (Vec<Exponent>, Vec<C>) {
        let monomial = |term: usize| &self.exponents[term * self.variable_count..][..self.variable_count];
        let zero = C::default();
        let mut order: Vec<usize> = (0..self.sums.len()).filter(|&term| self.sums[term] != zero).collect();
        order.sort_by(|&a, &b| grevlex(monomial(b), monomial(a)));
        let exponents = order.iter().flat_map(|&term| monomial(term)).copied().collect();
        (exponents, order.iter().map(|&term| std::mem::take(&mut self.sums[term])).collect())
    }
}
