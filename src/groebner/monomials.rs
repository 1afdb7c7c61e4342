//! Interned monomials for one run of F4.
//!
//! A monomial is stored as *slots*: its weights followed by its exponents, smallest variable first, padded
//! to whole chunks. A 64-bit mask rules out most divisibility tests.

use std::cmp::Ordering;
use std::hash::BuildHasher;

use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};

use super::Order;
use crate::Result;
use crate::poly::Exponent;
use crate::poly::sparse::check_degree;

/// An index into a table of monomials.
pub(super) type Monomial = u32;

const CHUNK: usize = 8;
type Chunk = [Exponent; CHUNK];

pub(super) struct Monomials {
    order: Order,
    chunks: usize,
    /// One more monomial than the table has: the last is the candidate being looked up.
    data: Vec<Chunk>,
    masks: Vec<u64>,
    /// Each monomial with its hash.
    index: HashTable<(Monomial, u32)>,
    hasher: DefaultHashBuilder,
}

/// A monomial outside the table, whose divisors are sought.
pub(super) struct Probe {
    data: Vec<Chunk>,
    pub(super) mask: u64,
}

impl Monomials {
    pub(super) const ONE: Monomial = 0;

    pub(super) fn new(order: &Order) -> Self {
        let chunks = (order.weights.len() + order.ties.len()).div_ceil(CHUNK);
        let (masks, index, hasher) = Default::default();
        let mut table =
            Self { order: order.clone(), chunks, data: vec![[0; CHUNK]; chunks], masks, index, hasher };
        table.intern_slots(|_| {});
        table
    }

    pub(super) fn order(&self) -> &Order {
        &self.order
    }

    pub(super) fn len(&self) -> usize {
        self.masks.len()
    }

    pub(super) fn variable_count(&self) -> usize {
        self.order.ties.len()
    }

    #[inline]
    fn stored(&self, monomial: Monomial) -> &[Chunk] {
        &self.data[monomial as usize * self.chunks..][..self.chunks]
    }

    #[inline]
    pub(super) fn slots(&self, monomial: Monomial) -> &[Exponent] {
        self.stored(monomial).as_flattened()
    }

    /// The exponents in the table's own order of variables.
    #[inline]
    pub(super) fn raw(&self, monomial: Monomial) -> &[Exponent] {
        &self.slots(monomial)[self.order.weights.len()..][..self.order.ties.len()]
    }

    /// Where a variable stands in [`Monomials::raw`].
    pub(super) fn raw_position(&self, variable: usize) -> usize {
        self.order.ties.iter().take_while(|&&other| other != variable).count()
    }

    /// Writes the exponents by variable.
    pub(super) fn write_exponents(&self, monomial: Monomial, exponents: &mut [Exponent]) {
        self.order
            .ties
            .iter()
            .zip(self.raw(monomial))
            .for_each(|(&variable, &power)| exponents[variable] = power);
    }

    #[inline]
    pub(super) fn degree(&self, monomial: Monomial) -> Exponent {
        self.stored(monomial)[0][0]
    }

    #[inline]
    pub(super) fn mask(&self, monomial: Monomial) -> u64 {
        self.masks[monomial as usize]
    }

    #[inline]
    pub(super) fn divides(&self, divisor: Monomial, multiple: Monomial) -> bool {
        self.mask(divisor) & !self.mask(multiple) == 0 && fits(self.stored(divisor), self.stored(multiple))
    }

    pub(super) fn probe(&self) -> Probe {
        Probe { data: vec![[0; CHUNK]; self.chunks], mask: 0 }
    }

    /// Makes `probe` the monomial whose slots `write` gives.
    #[inline]
    pub(super) fn aim(&self, probe: &mut Probe, write: impl FnOnce(&mut [Exponent])) {
        write(probe.data.as_flattened_mut());
        probe.mask = divisibility_mask(
            &probe.data.as_flattened()[self.order.weights.len()..][..self.variable_count()],
        );
    }

    #[inline]
    pub(super) fn divides_probe(&self, divisor: Monomial, probe: &Probe) -> bool {
        fits(self.stored(divisor), &probe.data)
    }

    pub(super) fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        let word = |chunk: &Chunk| {
            chunk.iter().rev().fold(0, |word, &slot| word << Exponent::BITS | u128::from(slot))
        };
        for (index, (a, b)) in self.stored(a).iter().zip(self.stored(b)).enumerate() {
            let slot = ((word(a) ^ word(b)).trailing_zeros() / Exponent::BITS) as usize;
            if slot < CHUNK {
                let order = a[slot].cmp(&b[slot]);
                return if index * CHUNK + slot < self.order.weights.len() { order } else { order.reverse() };
            }
        }
        Ordering::Equal
    }

    /// The monomial with these exponents, given by variable.
    pub(super) fn intern(&mut self, exponents: &[Exponent]) -> Result<Monomial> {
        self.intern_with(|table, position| exponents[table.order.ties[position]])
    }

    /// The quotient by a divisor whose exponents are given as [`Monomials::raw`] has them.
    pub(super) fn quotient(&mut self, monomial: Monomial, raw: &[Exponent]) -> Result<Monomial> {
        self.intern_with(|table, position| table.raw(monomial)[position] - raw[position])
    }

    pub(super) fn lcm(&mut self, a: Monomial, b: Monomial) -> Result<Monomial> {
        self.intern_with(|table, position| table.raw(a)[position].max(table.raw(b)[position]))
    }

    fn intern_with(&mut self, exponent: impl Fn(&Self, usize) -> Exponent) -> Result<Monomial> {
        let (start, rows) = (self.len() * self.chunks, self.order.weights.len());
        for position in 0..self.variable_count() {
            self.data[start..].as_flattened_mut()[rows + position] = exponent(self, position);
        }
        let slots = self.data[start..].as_flattened_mut();
        for (row, weights) in self.order.weights.iter().enumerate() {
            let terms = self.order.ties.iter().zip(&slots[rows..]);
            let weight =
                terms.map(|(&variable, &power)| usize::from(weights[variable]) * usize::from(power)).sum();
            check_degree(weight)?;
            slots[row] = weight as Exponent;
        }
        Ok(self.intern_slots(|_| {}))
    }

    /// The monomial whose slots `write` gives.
    pub(super) fn intern_slots(&mut self, write: impl FnOnce(&mut [Exponent])) -> Monomial {
        let (stored, candidate) = self.data.split_at_mut(self.masks.len() * self.chunks);
        write(candidate.as_flattened_mut());
        let hash = self.hasher.hash_one(candidate.as_flattened()) as u32;
        let widened = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
        let is_it = |&(other, _): &(Monomial, u32)| {
            stored[other as usize * self.chunks..][..self.chunks].iter().eq(&*candidate)
        };
        let monomial = self.masks.len() as Monomial;
        match self.index.entry(widened(hash), is_it, |entry| widened(entry.1)) {
            Entry::Occupied(known) => return known.get().0,
            Entry::Vacant(vacant) => drop(vacant.insert((monomial, hash))),
        }
        self.masks.push(divisibility_mask(self.raw(monomial)));
        self.data.resize(self.data.len() + self.chunks, [0; CHUNK]);
        monomial
    }
}

#[inline(always)]
fn fits(divisor: &[Chunk], multiple: &[Chunk]) -> bool {
    let fits =
        |(a, b): (&Chunk, &Chunk)| a.iter().zip(b).fold(0, |over, (a, b)| over | a.saturating_sub(*b)) == 0;
    divisor.iter().zip(multiple).all(fits)
}

/// A few bits for each variable, set as its exponent reaches 1, 2, …: a divisor's are a subset.
#[inline]
pub(super) fn divisibility_mask(exponents: &[Exponent]) -> u64 {
    let bits = (64 / exponents.len().max(1)).clamp(1, 32);
    let field = |(variable, &power): (usize, &Exponent)| {
        ((1_u64 << usize::from(power).min(bits)) - 1) << (variable * bits % 64)
    };
    exponents.iter().enumerate().map(field).fold(0, |mask, field| mask | field)
}
