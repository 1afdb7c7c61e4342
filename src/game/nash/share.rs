//! How the tasks of one search are dealt out to its parts.

use std::hash::{Hash, Hasher};

use siphasher::sip::SipHasher13;

use super::payoffs::{Indices, Support};
use crate::arith::mix;

/// Each part gets about so many tasks of each size, which evens out their costs.
pub(super) const TASKS_PER_PART: usize = 8;

/// Part `index` of `count`.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub(super) index: usize,
    pub(super) count: usize,
}

/// Parts of one search must agree on it. It may differ between builds, so nothing that is kept rests on it.
pub(super) fn digest(value: &(impl Hash + ?Sized)) -> u64 {
    let mut hasher = SipHasher13::new();
    value.hash(&mut hasher);
    hasher.finish()
}

impl Share {
    pub(super) const WHOLE: Self = Self { index: 0, count: 1 };

    /// Each round of tasks is dealt from a random part on, so that no period in them meets that of the parts.
    pub(super) fn has(self, task: u64) -> bool {
        let count = self.count as u64;
        count == 1 || (task % count + mix(task / count, 0) % count) % count == self.index as u64
    }

    /// The largest supports are few and dear, so they are cut into 2^depth pieces. That depth, for those without so many of the
    /// strategies in `alive`.
    pub(super) fn depth(self, alive: &Support, unused: usize) -> usize {
        let strategies = alive.iter().map(Vec::len).sum::<usize>();
        let (mut supports, wanted) = (1_usize, if self.count == 1 { 1 } else { TASKS_PER_PART * self.count });
        for less in 0..unused {
            supports = supports.saturating_mul(strategies - less) / (less + 1);
            if supports >= wanted {
                return 0;
            }
        }
        (wanted.div_ceil(supports).next_power_of_two().ilog2() as usize)
            .min((strategies - alive.len()).saturating_sub(unused))
    }

    /// The depth to which a support is cut, and this part's pieces.
    pub(super) fn pieces(self, alive: &Support, support: &Support) -> (usize, Indices) {
        let unused = alive.iter().zip(support).map(|(alive, used)| alive.len() - used.len()).sum();
        let (depth, first) = (self.depth(alive, unused), digest(support) >> 1);
        (depth, (0..1 << depth).filter(|&piece| self.has(first + piece as u64)).collect())
    }
}
