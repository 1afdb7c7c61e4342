//! Interned monomials for one run of F4.
//!
//! A monomial is stored as its weights followed by its exponents, smallest variable first, padded
//! to whole chunks. That layout and its hash are additive, so a product costs a few vector
//! additions. A 64-bit mask rules out most divisibility tests.

use std::cmp::Ordering;

use super::Order;
use crate::Result;
use crate::poly::Exponent;
use crate::poly::sparse::check_degree;

/// An index into a table of monomials.
pub(super) type Monomial = u32;

const CHUNK: usize = 8;
const VACANT: u32 = u32::MAX;
type Chunk = [Exponent; CHUNK];

pub(super) struct Monomials {
    order: Order,
    chunks: usize,
    /// One more monomial than the table has: the last is the candidate being looked up.
    data: Vec<Chunk>,
    hashes: Vec<u32>,
    masks: Vec<u64>,
    /// Open addressing: (hash, monomial).
    buckets: Vec<(u32, Monomial)>,
    multipliers: Vec<u32>,
}

impl Monomials {
    pub(super) const ONE: Monomial = 0;

    pub(super) fn new(order: &Order) -> Self {
        let slots = order.weights.len() + order.ties.len();
        // SplitMix64. A weaker mix leaves small linear relations among the multipliers, which collide.
        let mix = |slot: usize| {
            let word = (slot as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            let word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
            (word ^ word >> 31) as u32
        };
        let mut table = Self {
            order: order.clone(),
            chunks: slots.div_ceil(CHUNK),
            data: vec![[0; CHUNK]; slots.div_ceil(CHUNK)],
            hashes: Vec::new(),
            masks: Vec::new(),
            buckets: vec![(0, VACANT); 256],
            multipliers: (0..slots).map(mix).collect(),
        };
        table.find_candidate(0);
        table
    }

    pub(super) fn len(&self) -> usize {
        self.hashes.len()
    }

    pub(super) fn variable_count(&self) -> usize {
        self.order.ties.len()
    }

    #[inline]
    fn stored(&self, monomial: Monomial) -> &[Chunk] {
        &self.data[monomial as usize * self.chunks..][..self.chunks]
    }

    /// The exponents in the table's own order of variables.
    #[inline]
    pub(super) fn raw(&self, monomial: Monomial) -> &[Exponent] {
        &self.stored(monomial).as_flattened()[self.order.weights.len()..][..self.order.ties.len()]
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
        let fits = |(a, b): (&Chunk, &Chunk)| {
            a.iter().zip(b).fold(0, |over, (a, b)| over | a.saturating_sub(*b)) == 0
        };
        self.mask(divisor) & !self.mask(multiple) == 0
            && self.stored(divisor).iter().zip(self.stored(multiple)).all(fits)
    }

    pub(super) fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        let slots = self.stored(a).as_flattened().iter().zip(self.stored(b).as_flattened());
        match slots.enumerate().find(|(_, (a, b))| a != b) {
            Some((slot, (a, b))) if slot < self.order.weights.len() => a.cmp(b),
            Some((_, (a, b))) => b.cmp(a),
            None => Ordering::Equal,
        }
    }

    /// The monomial with these exponents, given by variable.
    pub(super) fn intern(&mut self, exponents: &[Exponent]) -> Result<Monomial> {
        self.intern_with(|table, position| exponents[table.order.ties[position]])
    }

    /// The monomial with these exponents, given as [`Monomials::raw`] has them.
    pub(super) fn intern_raw(&mut self, raw: &[Exponent]) -> Result<Monomial> {
        self.intern_with(|_, position| raw[position])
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
        let terms = slots.iter().zip(&self.multipliers);
        let hash = terms
            .fold(0_u32, |hash, (&slot, multiplier)| hash.wrapping_add(multiplier.wrapping_mul(slot.into())));
        Ok(self.find_candidate(hash))
    }

    /// Appends the product of `factor` and each of `others`. F4 forms only products below an interned
    /// monomial, so their degree is within the limit.
    pub(super) fn extend_with_products(
        &mut self,
        products: &mut Vec<Monomial>,
        factor: Monomial,
        others: &[Monomial],
    ) {
        let (start, hash) = (products.len(), self.hashes[factor as usize]);
        // Guessing all first lets the processor overlap the cache misses.
        products.extend(
            others.iter().map(|&other| {
                self.buckets[self.first_bucket(hash.wrapping_add(self.hashes[other as usize]))].1
            }),
        );
        for (product, &other) in products[start..].iter_mut().zip(others) {
            if *product == VACANT || !self.is_product(*product, factor, other) {
                *product = VACANT;
            }
        }
        for (product, &other) in
            products[start..].iter_mut().zip(others).filter(|(product, _)| **product == VACANT)
        {
            self.combine(factor, other, Exponent::wrapping_add);
            *product = self.find_candidate(hash.wrapping_add(self.hashes[other as usize]));
        }
    }

    #[inline]
    fn is_product(&self, product: Monomial, a: Monomial, b: Monomial) -> bool {
        let chunks = self.stored(product).iter().zip(self.stored(a)).zip(self.stored(b));
        let differences = chunks.fold([0; CHUNK], |differences: Chunk, ((product, a), b)| {
            std::array::from_fn(|slot| differences[slot] | (product[slot] ^ a[slot].wrapping_add(b[slot])))
        });
        differences == [0; CHUNK]
    }

    pub(super) fn quotient(&mut self, multiple: Monomial, divisor: Monomial) -> Monomial {
        self.combine(multiple, divisor, Exponent::wrapping_sub);
        self.find_candidate(self.hashes[multiple as usize].wrapping_sub(self.hashes[divisor as usize]))
    }

    #[inline]
    fn combine(&mut self, a: Monomial, b: Monomial, operation: impl Fn(Exponent, Exponent) -> Exponent) {
        let (stored, candidate) = self.data.split_at_mut(self.hashes.len() * self.chunks);
        let operands = stored[a as usize * self.chunks..].iter().zip(&stored[b as usize * self.chunks..]);
        for (chunk, (a, b)) in candidate.iter_mut().zip(operands) {
            *chunk = std::array::from_fn(|slot| operation(a[slot], b[slot]));
        }
    }

    #[inline]
    fn first_bucket(&self, hash: u32) -> usize {
        ((u64::from((hash ^ hash >> 15).wrapping_mul(0x85eb_ca6b)) * self.buckets.len() as u64) >> 32)
            as usize
    }

    #[inline]
    fn find_candidate(&mut self, hash: u32) -> Monomial {
        let candidate = self.len() as Monomial;
        let mut bucket = self.first_bucket(hash);
        loop {
            match self.buckets[bucket] {
                (_, VACANT) => return self.keep_candidate(hash, bucket),
                (other, monomial)
                    if other == hash && self.stored(monomial).iter().eq(self.stored(candidate)) =>
                {
                    return monomial;
                }
                _ => bucket = (bucket + 1) & (self.buckets.len() - 1),
            }
        }
    }

    fn keep_candidate(&mut self, hash: u32, bucket: usize) -> Monomial {
        let monomial = self.len() as Monomial;
        self.buckets[bucket] = (hash, monomial);
        self.masks.push(divisibility_mask(self.raw(monomial)));
        self.hashes.push(hash);
        self.data.resize(self.data.len() + self.chunks, [0; CHUNK]);
        if 3 * self.len() > self.buckets.len() {
            self.buckets = vec![(0, VACANT); 2 * self.buckets.len()];
            for (monomial, &hash) in self.hashes.iter().enumerate() {
                let mut bucket = self.first_bucket(hash);
                while self.buckets[bucket].1 != VACANT {
                    bucket = (bucket + 1) & (self.buckets.len() - 1);
                }
                self.buckets[bucket] = (hash, monomial as Monomial);
            }
        }
        monomial
    }
}

/// A few bits for each variable, set as its exponent reaches 1, 2, …: a divisor's are a subset.
pub(super) fn divisibility_mask(exponents: &[Exponent]) -> u64 {
    let bits = (64 / exponents.len().max(1)).clamp(1, 32);
    let field = |(variable, &power): (usize, &Exponent)| {
        ((1_u64 << usize::from(power).min(bits)) - 1) << (variable * bits % 64)
    };
    exponents.iter().enumerate().map(field).fold(0, |mask, field| mask | field)
}
