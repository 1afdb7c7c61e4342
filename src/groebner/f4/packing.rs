//! Monomials as a few words, with fields just wide enough for the degree of a matrix (Monagan and Pearce).
//!
//! The fields are the slots of [`Monomials`], with the weights complemented. So keys ascend as monomials descend, and the key
//! of `a / b * c` is `a - b + c`, word by word. A *digest* is a linear form in the words. It is additive too, and where there is
//! only one word, it determines the key.

use crate::Result;
use crate::arith::mix;
use crate::arith::pacing::Pacer;
use crate::context::Job;
use crate::groebner::monomials::{Monomial, Monomials};
use crate::poly::Exponent;

#[derive(Clone, Copy)]
struct Field {
    word: usize,
    shift: u32,
    mask: Exponent,
    /// The mask for a weight, and 0 for an exponent.
    flip: Exponent,
}

#[derive(Default)]
pub(super) struct Packing {
    /// The bits of a slot that the degree bounds.
    bits: u32,
    fields: Vec<Field>,
    /// An odd number for each word.
    multipliers: Vec<u64>,
    /// For each monomial of the table. They mean nothing where its degree does not fit.
    keys: Vec<u64>,
    digests: Vec<u64>,
}

impl Packing {
    /// Gives a key to each monomial up to this degree.
    pub(super) fn cover(&mut self, degree: Exponent, monomials: &Monomials, job: &Job) -> Result<()> {
        let bits = (degree | 3).ilog2() + 1;
        if bits > self.bits {
            *self = Self::with_bits(bits, monomials);
        }
        let mut pacer = Pacer::new(job);
        for monomial in self.digests.len()..monomials.len() {
            pacer.step(self.fields.len())?;
            let start = self.keys.len();
            self.keys.resize(start + self.words(), 0);
            for (field, &slot) in self.fields.iter().zip(monomials.slots(monomial as Monomial)) {
                self.keys[start + field.word] |= u64::from(slot ^ field.flip) << field.shift;
            }
            self.digests.push(self.digest(&self.keys[start..]));
        }
        Ok(())
    }

    fn with_bits(bits: u32, monomials: &Monomials) -> Self {
        let (order, mut fields) = (monomials.order(), Vec::<Field>::new());
        let (mut word, mut left) = (0, u64::BITS);
        for slot in 0..order.weights.len() + order.ties.len() {
            let width = if order.is_within_degree(slot) { bits } else { Exponent::BITS };
            if width > left {
                (word, left) = (word + 1, u64::BITS);
            }
            left -= width;
            let mask = Exponent::MAX >> (Exponent::BITS - width);
            fields.push(Field {
                word,
                shift: left,
                mask,
                flip: if slot < order.weights.len() { mask } else { 0 },
            });
        }
        // A weaker mix leaves small linear relations among the multipliers, which collide.
        let multiplier = |word: usize| mix(u64::MAX, word as u64 + 1) | 1;
        Self { bits, fields, multipliers: (0..=word).map(multiplier).collect(), ..Self::default() }
    }

    #[inline]
    pub(super) fn words(&self) -> usize {
        self.multipliers.len()
    }

    #[inline]
    pub(super) fn key(&self, monomial: Monomial) -> &[u64] {
        &self.keys[monomial as usize * self.words()..][..self.words()]
    }

    pub(super) fn keys(&self) -> &[u64] {
        &self.keys
    }

    pub(super) fn digests(&self) -> &[u64] {
        &self.digests
    }

    #[inline]
    pub(super) fn digest(&self, key: &[u64]) -> u64 {
        key.iter().zip(&self.multipliers).fold(0, |sum, (word, by)| sum.wrapping_add(word.wrapping_mul(*by)))
    }

    #[inline]
    pub(super) fn unpack(&self, key: &[u64], slots: &mut [Exponent]) {
        for (slot, field) in slots.iter_mut().zip(&self.fields) {
            *slot = (key[field.word] >> field.shift) as Exponent & field.mask ^ field.flip;
        }
    }
}
