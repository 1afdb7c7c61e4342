//! The monomials of one matrix, numbered as they turn up, in a hash table with linear probing on their digests.
//!
//! Most of them never reach a polynomial, so they stay out of the run's table.

use smallvec::SmallVec;

use super::packing::Packing;
use crate::Result;
use crate::arith::pacing::filled;
use crate::context::Job;
use crate::groebner::monomials::Monomial;

pub(super) const UNKNOWN: u32 = u32::MAX;
const BUCKETS_BETWEEN_POLLS: usize = 1 << 18;
/// A table with fewer buckets is kept emptier, so that few guesses fail. A larger one is bound by the caches.
const SMALL_TABLE: usize = 1 << 16;

#[derive(Clone, Copy)]
#[repr(C, packed(4))]
struct Bucket {
    digest: u64,
    column: u32,
}

const VACANT: Bucket = Bucket { digest: 0, column: UNKNOWN };

/// The monomial that a polynomial is multiplied by, as a difference of keys.
#[derive(PartialEq)]
pub(super) struct Multiplier {
    pub(super) digest: u64,
    words: SmallVec<[u64; 4]>,
}

pub(super) struct Columns<'a> {
    packing: &'a Packing,
    keys: Vec<u64>,
    count: usize,
    buckets: Vec<Bucket>,
}

impl<'a> Columns<'a> {
    pub(super) fn new(packing: &'a Packing) -> Self {
        Self { packing, keys: Vec::new(), count: 0, buckets: vec![VACANT; 64] }
    }

    pub(super) fn len(&self) -> usize {
        self.count
    }

    #[inline]
    pub(super) fn key(&self, column: u32) -> &[u64] {
        &self.keys[column as usize * self.packing.words()..][..self.packing.words()]
    }

    pub(super) fn into_keys(self) -> Vec<u64> {
        self.keys
    }

    /// What takes `lead` to the monomial of a column, or else 1.
    #[inline]
    pub(super) fn multiplier(&self, lead: Monomial, column: Option<u32>) -> Multiplier {
        let lead = self.packing.key(lead);
        let mut words = SmallVec::from_slice(column.map_or(lead, |column| self.key(column)));
        words.iter_mut().zip(lead).for_each(|(word, lead): (&mut u64, _)| *word = word.wrapping_sub(*lead));
        Multiplier { digest: self.packing.digest(&words), words }
    }

    /// Appends the column of `multiplier` times each of `others`. It gives [`UNKNOWN`] for the new ones, and for a few more.
    #[inline]
    pub(super) fn guess(&self, multiplier: &Multiplier, others: &[Monomial], columns: &mut Vec<u32>) {
        let (start, digests, buckets) = (columns.len(), self.packing.digests(), &self.buckets[..]);
        let shift = self.shift();
        // Without a branch, the processor overlaps the cache misses.
        columns.extend(others.iter().map(|&other| {
            let digest = multiplier.digest.wrapping_add(digests[other as usize]);
            let first = place(digest, shift);
            let column = |bucket: Bucket| {
                std::hint::select_unpredictable({ bucket.digest } == digest, bucket.column, UNKNOWN)
            };
            column(buckets[first]).min(column(buckets[(first + 1) & (buckets.len() - 1)]))
        }));
        match self.packing.words() {
            1 => {}
            2 => self.confirm(&multiplier.words[..2], others, &mut columns[start..]),
            _ => self.confirm(&multiplier.words, others, &mut columns[start..]),
        }
    }

    /// Where the digests are equal, all the words but one decide.
    #[inline(always)]
    fn confirm(&self, multiplier: &[u64], others: &[Monomial], columns: &mut [u32]) {
        let (words, keys) = (multiplier.len(), self.packing.keys());
        for (column, &other) in columns.iter_mut().zip(others) {
            let found = (*column as usize).min(self.count.max(1) - 1) * words;
            let differs = |word: usize| {
                self.keys.get(found + word)
                    != Some(&multiplier[word].wrapping_add(keys[other as usize * words + word]))
            };
            let is_other = (1..words).fold(false, |any, word| any | differs(word));
            *column = std::hint::select_unpredictable(is_other, UNKNOWN, *column);
        }
    }

    /// The column of `multiplier` times `other`, which is added if it is new.
    #[inline]
    pub(super) fn intern(&mut self, multiplier: &Multiplier, other: Monomial, job: &Job) -> Result<u32> {
        let digest = multiplier.digest.wrapping_add(self.packing.digests()[other as usize]);
        let key = multiplier.words.iter().zip(self.packing.key(other)).map(|(a, b)| a.wrapping_add(*b));
        let mut at = place(digest, self.shift());
        while self.buckets[at].column != UNKNOWN {
            let Bucket { digest: found, column } = self.buckets[at];
            if found == digest && key.clone().zip(self.key(column)).skip(1).all(|(a, &b)| a == b) {
                return Ok(column);
            }
            at = (at + 1) & (self.buckets.len() - 1);
        }
        let column = self.count as u32;
        self.buckets[at] = Bucket { digest, column };
        self.keys.extend(key);
        self.count += 1;
        if self.count * if self.buckets.len() < SMALL_TABLE { 4 } else { 2 } > self.buckets.len() {
            self.grow(job)?;
        }
        Ok(column)
    }

    #[inline]
    fn shift(&self) -> u32 {
        self.buckets.len().leading_zeros() + u64::BITS - usize::BITS + 1
    }

    /// Buckets ascend with the hash at any size, so taking the old ones in order writes in order.
    #[cold]
    fn grow(&mut self, job: &Job) -> Result<()> {
        let factor = if self.buckets.len() < SMALL_TABLE { 4 } else { 2 };
        let larger = filled(job, factor * self.buckets.len(), VACANT)?;
        let (old, shift) = (std::mem::replace(&mut self.buckets, larger), self.shift());
        for part in old.chunks(BUCKETS_BETWEEN_POLLS) {
            job.poll()?;
            for &bucket in part.iter().filter(|bucket| bucket.column != UNKNOWN) {
                let mut at = place(bucket.digest, shift);
                while self.buckets[at].column != UNKNOWN {
                    at = (at + 1) & (self.buckets.len() - 1);
                }
                self.buckets[at] = bucket;
            }
        }
        Ok(())
    }
}

#[inline(always)]
fn place(digest: u64, shift: u32) -> usize {
    ((digest ^ digest >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> shift) as usize
}
