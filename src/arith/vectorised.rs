//! Finds the processor's instruction sets, and runs plain loops, which the compiler vectorises, on them.
#![allow(unsafe_code)]

use std::sync::OnceLock;

/// An instruction set that the processor has.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Instructions(Set);

#[derive(Clone, Copy, Debug)]
pub(super) enum Set {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "aarch64")]
    Neon,
}

impl Instructions {
    /// The fastest comes last.
    pub(super) fn available() -> impl Iterator<Item = Self> {
        let candidates = [
            (Set::Portable, true),
            #[cfg(target_arch = "x86_64")]
            (Set::Avx2, is_x86_feature_detected!("avx2")),
            #[cfg(target_arch = "x86_64")]
            (Set::Avx512, is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512bw")),
            #[cfg(target_arch = "aarch64")]
            (Set::Neon, cfg!(target_feature = "neon")),
        ];
        candidates.into_iter().filter_map(|(set, present)| present.then_some(Self(set)))
    }

    pub(crate) fn best() -> Self {
        static BEST: OnceLock<Instructions> = OnceLock::new();
        *BEST.get_or_init(|| Self::available().last().unwrap_or(Self(Set::Portable)))
    }

    pub(super) fn set(self) -> Set {
        self.0
    }

    /// `work` gains from the instructions only as far as it is inlined.
    #[inline]
    pub(crate) fn run<T>(self, work: impl FnOnce() -> T) -> T {
        #[cfg(target_arch = "x86_64")]
        #[target_feature(enable = "avx2")]
        fn avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        #[cfg(target_arch = "x86_64")]
        #[target_feature(enable = "avx512f,avx512bw")]
        fn avx512<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: a value is made only after the processor was asked.
        match self.0 {
            Set::Portable => work(),
            #[cfg(target_arch = "x86_64")]
            Set::Avx2 => unsafe { avx2(work) },
            #[cfg(target_arch = "x86_64")]
            Set::Avx512 => unsafe { avx512(work) },
            // The compiler uses it everywhere.
            #[cfg(target_arch = "aarch64")]
            Set::Neon => work(),
        }
    }
}

/// As `std::array::from_fn`, which is not always inlined, and then misses the vector instructions.
#[inline(always)]
pub(crate) fn array<T: Copy + Default, const LENGTH: usize>(entry: impl Fn(usize) -> T) -> [T; LENGTH] {
    let (mut entries, mut at) = ([T::default(); LENGTH], 0);
    while at < LENGTH {
        entries[at] = entry(at);
        at += 1;
    }
    entries
}

/// Asks for the cache line of `place`, without waiting for it.
#[inline(always)]
pub(crate) fn prefetch<T>(place: &T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every such processor has the instruction, and it changes nothing.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(
            std::ptr::from_ref(place).cast(),
        );
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = place;
}
