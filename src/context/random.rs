//! Seeded random streams: ChaCha8, keyed by the context's seed and a hash of the input.
//!
//! The hash is SipHash-1-3 with a zero key. The standard library's own may change with the compiler.

use std::hash::{Hash, Hasher};

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use siphasher::sip::SipHasher13;

/// A reproducible stream of random numbers.
#[derive(Clone)]
pub(crate) struct Random(ChaCha8Rng);

impl Random {
    /// The stream of `seed` alone, the same in every release and on every platform.
    pub(crate) fn from_seed(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub(super) fn new(seed: u64, input: &(impl Hash + ?Sized)) -> Self {
        let mut hasher = SipHasher13::new();
        input.hash(&mut hasher);
        let mut stream = Self::from_seed(seed);
        stream.0.set_stream(hasher.finish());
        stream
    }

    pub(crate) fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number in `0..bound`, uniform up to `bound / 2^64`.
    pub(crate) fn below(&mut self, bound: u64) -> u64 {
        ((u128::from(self.word()) * u128::from(bound)) >> 64) as u64
    }

    /// A number in `low..=high`.
    pub(crate) fn between(&mut self, low: i64, high: i64) -> i64 {
        match high.abs_diff(low).checked_add(1) {
            Some(count) => low.wrapping_add_unsigned(self.below(count)),
            None => self.word() as i64,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Random;
    use crate::arith::Integer;

    /// A change here changes which points and generators users get for their seeds.
    #[test]
    fn streams_are_the_same_with_every_compiler() {
        let terms = [([1_u16, 0], Integer::from(3) << 200), ([0, 2], Integer::from(-5))];
        assert_eq!(
            [Random::new(0, &7_u64).word(), Random::new(1, &terms[..]).word()],
            [10_424_646_667_867_177_176, 13_197_729_174_472_468_617]
        );
    }
}
