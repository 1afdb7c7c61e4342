//! Interned monomials for one run of F4.
//!
//! A monomial is stored as its weights followed by its exponents, smallest variable first, padded
//! to whole chunks. Its *key* has the exponents in 96 bits, and a hash above them. Both forms are
//! additive, and while the exponents fit, the key alone finds a product. A 64-bit mask rules out most
//! divisibility tests.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::Order;
use crate::Result;
use crate::arith::pacing::{filled, sort};
use crate::context::Job;
use crate::poly::Exponent;
use crate::poly::sparse::check_degree;

/// An index into a table of monomials.
pub(super) type Monomial = u32;

/// A monomial divided by one of its divisors.
#[derive(Clone, Copy)]
pub(super) struct Ratio(pub(super) Monomial, pub(super) Monomial);

const CHUNK: usize = 8;
const EXPONENT_BITS: usize = 96;
const VACANT: u32 = u32::MAX;
const BUCKETS_BETWEEN_POLLS: usize = 1 << 18;
type Chunk = [Exponent; CHUNK];
/// A sorting key, its monomial, and where that came from.
type Keyed = (u64, Monomial, u32);

pub(super) struct Monomials {
    order: Order,
    chunks: usize,
    /// One more monomial than the table has: the last is the candidate being looked up.
    data: Vec<Chunk>,
    keys: Vec<u128>,
    /// The largest exponent in the table, and the least that does not fit in a key.
    largest: Exponent,
    key_limit: usize,
    masks: Vec<u64>,
    /// Open addressing: (hash, monomial).
    buckets: Vec<(u32, Monomial)>,
    multipliers: Vec<u128>,
}

impl Monomials {
    pub(super) const ONE: Monomial = 0;
    pub(super) const UNKNOWN: Monomial = VACANT;

    pub(super) fn new(order: &Order) -> Self {
        let slots = order.weights.len() + order.ties.len();
        // SplitMix64. A weaker mix leaves small linear relations among the multipliers, which collide.
        let mix = |slot: usize| {
            let word = (slot as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            let word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
            (word ^ word >> 31) as u32
        };
        let bits = (EXPONENT_BITS / order.ties.len().max(1)).min(Exponent::BITS as usize);
        let place = |slot: usize| {
            slot.checked_sub(order.weights.len())
                .map_or(0, |position| u128::from(bits > 0) << (position * bits))
        };
        let mut table = Self {
            order: order.clone(),
            chunks: slots.div_ceil(CHUNK),
            data: vec![[0; CHUNK]; slots.div_ceil(CHUNK)],
            keys: Vec::new(),
            largest: 0,
            key_limit: 1 << bits,
            masks: Vec::new(),
            buckets: vec![(0, VACANT); 256],
            multipliers: (0..slots)
                .map(|slot| u128::from(mix(slot)) << EXPONENT_BITS | place(slot))
                .collect(),
        };
        table.find_candidate(0);
        table
    }

    pub(super) fn len(&self) -> usize {
        self.keys.len()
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

    /// Sorts items with distinct monomials. Many are sorted by their packed first slots, which spares
    /// most looks into the table.
    pub(super) fn sort_descending<T: Copy>(
        &self,
        items: &mut [T],
        monomial: impl Fn(&T) -> Monomial,
        job: &Job,
    ) -> Result<()> {
        if items.len() < 256 {
            items.sort_unstable_by(|a, b| self.compare(monomial(b), monomial(a)));
            return Ok(());
        }
        let keyed = items.iter().zip(0..).map(|(item, at)| (0, monomial(item), at)).collect();
        let sorted: Vec<T> =
            self.sort_keyed(keyed, job)?.iter().map(|&(_, _, at)| items[at as usize]).collect();
        items.copy_from_slice(&sorted);
        Ok(())
    }

    fn sort_keyed(&self, mut keyed: Vec<Keyed>, job: &Job) -> Result<Vec<Keyed>> {
        // Degrees bound the slots, save where a variable has the degree 0; there the key stops early.
        let largest = keyed.iter().map(|&(_, monomial, _)| self.degree(monomial)).max().unwrap_or(0);
        let bits = (largest + 1).ilog2() + 1;
        let (full, fields) = ((1 << bits) - 1, (u64::BITS / bits) as usize);
        job.split(&mut keyed, 50, |_, keyed| {
            for (key, monomial, _) in keyed {
                let mut exact = true;
                for (at, &slot) in self.stored(*monomial).as_flattened().iter().take(fields).enumerate() {
                    let field = u64::from(slot).min(full);
                    let ascending = if at < self.order.weights.len() { full - field } else { field };
                    *key = *key << bits | if exact { ascending } else { 0 };
                    exact &= field < full;
                }
            }
        })?;
        sort(job, &mut keyed, |a, b| a.0.cmp(&b.0).then_with(|| self.compare(b.1, a.1)))?;
        Ok(keyed)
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
        let key = terms
            .fold(0_u128, |key, (&slot, multiplier)| key.wrapping_add(multiplier.wrapping_mul(slot.into())));
        Ok(self.find_candidate(key))
    }

    /// Appends the products of `factor` and each of `others`, or [`Monomials::UNKNOWN`] for those that
    /// the table lacks. F4 forms only products below an interned monomial, so their degree is within the limit.
    pub(super) fn find_products(&self, factor: Ratio, others: &[Monomial], products: &mut Vec<Monomial>) {
        let operands = self.stored(factor.0).iter().zip(self.stored(factor.1));
        let slots: SmallVec<[Chunk; 8]> =
            operands.map(|(a, b)| std::array::from_fn(|slot| a[slot].wrapping_sub(b[slot]))).collect();
        let raised = slots.as_flattened()[self.order.weights.len()..]
            .iter()
            .max()
            .map_or(0, |&power| usize::from(power));
        let (key, keys) = (self.key_of(factor), &self.keys[..]);
        if raised + usize::from(self.largest) < self.key_limit {
            self.find_each(key, others, products, |found, other| {
                keys[found as usize] == key.wrapping_add(keys[other as usize])
            });
        } else {
            self.find_each(key, others, products, |found, other| self.is_product(found, &slots, other));
        }
    }

    #[inline(always)]
    fn find_each(
        &self,
        key: u128,
        others: &[Monomial],
        products: &mut Vec<Monomial>,
        matches: impl Fn(Monomial, Monomial) -> bool,
    ) {
        let (start, last) = (products.len(), self.buckets.len() - 1);
        let hash_with = |other: Monomial| hash(key.wrapping_add(self.keys[other as usize]));
        // Guessing all first lets the processor overlap the cache misses, and two buckets leave few guesses wrong.
        products.resize(start + others.len(), VACANT);
        for (product, &other) in products[start..].iter_mut().zip(others) {
            let (hash, first) = (hash_with(other), self.first_bucket(hash_with(other)));
            let (stored, monomial) = self.buckets[first];
            *product = self.buckets[(first + usize::from((stored != hash) & (monomial != VACANT))) & last].1;
        }
        for (product, &other) in products[start..].iter_mut().zip(others) {
            if *product != VACANT && !matches(*product, other) {
                *product = self.probe(hash_with(other), |found| matches(found, other)).1;
            }
        }
    }

    pub(super) fn product(&mut self, factor: Ratio, other: Monomial) -> Monomial {
        self.combine([factor.0, factor.1, other]);
        self.find_candidate(self.key_of(factor).wrapping_add(self.keys[other as usize]))
    }

    #[inline]
    fn key_of(&self, Ratio(multiple, divisor): Ratio) -> u128 {
        self.keys[multiple as usize].wrapping_sub(self.keys[divisor as usize])
    }

    #[inline(always)]
    fn is_product(&self, product: Monomial, a: &[Chunk], b: Monomial) -> bool {
        let mut differences = [0; CHUNK];
        for ((product, a), b) in self.stored(product).iter().zip(a).zip(self.stored(b)) {
            (0..CHUNK).for_each(|slot| differences[slot] |= product[slot] ^ a[slot].wrapping_add(b[slot]));
        }
        differences == [0; CHUNK]
    }

    /// Makes `a / b * c` the candidate.
    #[inline]
    fn combine(&mut self, operands: [Monomial; 3]) {
        let (stored, candidate) = self.data.split_at_mut(self.keys.len() * self.chunks);
        let [a, b, c] = operands.map(|monomial| &stored[monomial as usize * self.chunks..]);
        for (chunk, ((a, b), c)) in candidate.iter_mut().zip(a.iter().zip(b).zip(c)) {
            *chunk = std::array::from_fn(|slot| a[slot].wrapping_sub(b[slot]).wrapping_add(c[slot]));
        }
    }

    #[inline]
    fn first_bucket(&self, hash: u32) -> usize {
        ((u64::from((hash ^ hash >> 15).wrapping_mul(0x85eb_ca6b)) * self.buckets.len() as u64) >> 32)
            as usize
    }

    /// The bucket of the monomial with this hash that `matches`, or else the vacant one where it belongs.
    #[inline]
    fn probe(&self, hash: u32, matches: impl Fn(Monomial) -> bool) -> (usize, Monomial) {
        let mut bucket = self.first_bucket(hash);
        loop {
            let (other, monomial) = self.buckets[bucket];
            if monomial == VACANT || other == hash && matches(monomial) {
                return (bucket, monomial);
            }
            bucket = (bucket + 1) & (self.buckets.len() - 1);
        }
    }

    #[inline]
    fn find_candidate(&mut self, key: u128) -> Monomial {
        let candidate = self.stored(self.len() as Monomial);
        match self.probe(hash(key), |monomial| self.stored(monomial).iter().eq(candidate)) {
            (bucket, VACANT) => self.keep_candidate(key, bucket),
            (_, monomial) => monomial,
        }
    }

    fn keep_candidate(&mut self, key: u128, bucket: usize) -> Monomial {
        let monomial = self.len() as Monomial;
        self.buckets[bucket] = (hash(key), monomial);
        self.largest = self.raw(monomial).iter().fold(self.largest, |largest, &power| largest.max(power));
        self.masks.push(divisibility_mask(self.raw(monomial)));
        self.keys.push(key);
        self.data.resize(self.data.len() + self.chunks, [0; CHUNK]);
        if self.is_crowded(0) {
            let old = std::mem::take(&mut self.buckets);
            self.buckets = vec![(0, VACANT); 2 * old.len()];
            self.rehash(&old);
        }
        monomial
    }

    fn is_crowded(&self, more: usize) -> bool {
        3 * (self.len() + more) > self.buckets.len()
    }

    /// Buckets ascend with the hash at any size, so taking the old ones in order writes in order.
    fn rehash(&mut self, old: &[(u32, Monomial)]) {
        for &(hash, monomial) in old.iter().filter(|&&(_, monomial)| monomial != VACANT) {
            let (bucket, _) = self.probe(hash, |_| false);
            self.buckets[bucket] = (hash, monomial);
        }
    }

    /// Grows a large table ahead of `more` new monomials, since growth on insertion cannot be stopped.
    /// After an error the table is of no use.
    pub(super) fn make_room(&mut self, more: usize, job: &Job) -> Result<()> {
        if self.buckets.len() >= BUCKETS_BETWEEN_POLLS && self.is_crowded(more) {
            let larger = filled(job, 2 * self.buckets.len(), (0, VACANT))?;
            for part in std::mem::replace(&mut self.buckets, larger).chunks(BUCKETS_BETWEEN_POLLS) {
                job.poll()?;
                self.rehash(part);
            }
        }
        Ok(())
    }
}

#[inline]
fn hash(key: u128) -> u32 {
    (key >> EXPONENT_BITS) as u32
}

/// A few bits for each variable, set as its exponent reaches 1, 2, …: a divisor's are a subset.
pub(super) fn divisibility_mask(exponents: &[Exponent]) -> u64 {
    let bits = (64 / exponents.len().max(1)).clamp(1, 32);
    let field = |(variable, &power): (usize, &Exponent)| {
        ((1_u64 << usize::from(power).min(bits)) - 1) << (variable * bits % 64)
    };
    exponents.iter().enumerate().map(field).fold(0, |mask, field| mask | field)
}
