//! The few operations on vectors of 64-bit lanes that the kernels need, for each instruction set.

/// Every method needs the instructions of its type, and the pointers must cover `WIDTH` values.
pub(crate) trait Vector: Copy {
    const WIDTH: usize;
    unsafe fn load(from: *const u64) -> Self;
    unsafe fn widen(from: *const u32) -> Self;
    unsafe fn store(self, to: *mut u64);
    /// Stores the low halves.
    unsafe fn narrow(self, to: *mut u32);
    /// `value` in the low half of each lane, and anything in the high half: for `mul` alone.
    unsafe fn splat_low(value: u32) -> Self;
    /// The products of the low halves.
    unsafe fn mul(self, other: Self) -> Self;
    unsafe fn add(self, other: Self) -> Self;
    unsafe fn sub(self, other: Self) -> Self;
    unsafe fn high(self) -> Self;
    /// Subtracts `bound` where it fits. Needs `bound <= 2^63` and `self < bound + 2^63`.
    unsafe fn fold(self, bound: Self) -> Self;
    unsafe fn low(self) -> Self;
    /// `value` in both halves of each lane.
    unsafe fn splat(value: u32) -> Self;
    /// The sums of the halves, each modulo 2^32.
    unsafe fn add_words(self, other: Self) -> Self;
    /// In each half, the sum of the two products of its signed 16-bit numbers.
    unsafe fn mul_pairs(self, other: Self) -> Self;
}

/// Implements [`Vector`] from one expression for each operation.
macro_rules! vector {
    ($type:ty, $width:expr, |$a:ident, $b:ident, $pointer:ident|
     load: $load:expr, widen: $widen:expr, store: $store:expr, narrow: $narrow:expr, splat_low: $splat:expr,
     mul: $mul:expr, add: $add:expr, sub: $sub:expr, high: $high:expr, fold: $fold:expr,
     low: $low:expr, splat: $both:expr, add_words: $words:expr, mul_pairs: $pairs:expr $(,)?) => {
        #[allow(unsafe_op_in_unsafe_fn)]
        impl Vector for $type {
            const WIDTH: usize = $width;
            #[inline(always)]
            unsafe fn load($pointer: *const u64) -> Self {
                $load
            }
            #[inline(always)]
            unsafe fn widen($pointer: *const u32) -> Self {
                $widen
            }
            #[inline(always)]
            unsafe fn store(self, $pointer: *mut u64) {
                let $a = self;
                $store
            }
            #[inline(always)]
            unsafe fn narrow(self, $pointer: *mut u32) {
                let $a = self;
                $narrow
            }
            #[inline(always)]
            unsafe fn splat_low($a: u32) -> Self {
                $splat
            }
            #[inline(always)]
            unsafe fn mul(self, $b: Self) -> Self {
                let $a = self;
                $mul
            }
            #[inline(always)]
            unsafe fn add(self, $b: Self) -> Self {
                let $a = self;
                $add
            }
            #[inline(always)]
            unsafe fn sub(self, $b: Self) -> Self {
                let $a = self;
                $sub
            }
            #[inline(always)]
            unsafe fn high(self) -> Self {
                let $a = self;
                $high
            }
            #[inline(always)]
            unsafe fn fold(self, $b: Self) -> Self {
                let $a = self;
                $fold
            }
            #[inline(always)]
            unsafe fn low(self) -> Self {
                let $a = self;
                $low
            }
            #[inline(always)]
            unsafe fn splat($a: u32) -> Self {
                $both
            }
            #[inline(always)]
            unsafe fn add_words(self, $b: Self) -> Self {
                let $a = self;
                $words
            }
            #[inline(always)]
            unsafe fn mul_pairs(self, $b: Self) -> Self {
                let $a = self;
                $pairs
            }
        }
    };
}

vector!(u64, 1, |a, b, pointer|
    load: *pointer,
    widen: u64::from(*pointer),
    store: *pointer = a,
    narrow: *pointer = a as u32,
    splat_low: u64::from(a),
    mul: u64::from(a as u32) * u64::from(b as u32),
    add: a.wrapping_add(b),
    sub: a.wrapping_sub(b),
    high: a >> 32,
    fold: a.min(a.wrapping_sub(b)),
    low: u64::from(a as u32),
    splat: u64::from(a) * 0x1_0000_0001,
    add_words: a.wrapping_add(b).low() | (a >> 32).wrapping_add(b >> 32) << 32,
    mul_pairs: {
        let product = |shift: u32| i32::from((a >> shift) as i16) * i32::from((b >> shift) as i16);
        u64::from((product(0) + product(16)) as u32) | u64::from((product(32) + product(48)) as u32) << 32
    },
);

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use super::Vector;

    vector!(__m256i, 4, |a, b, pointer|
        load: _mm256_loadu_si256(pointer.cast()),
        widen: _mm256_cvtepu32_epi64(_mm_loadu_si128(pointer.cast())),
        store: _mm256_storeu_si256(pointer.cast(), a),
        narrow: {
            let packed = _mm256_permutevar8x32_epi32(a, _mm256_setr_epi32(0, 2, 4, 6, 0, 0, 0, 0));
            _mm_storeu_si128(pointer.cast(), _mm256_castsi256_si128(packed));
        },
        splat_low: _mm256_set1_epi32(a as i32),
        mul: _mm256_mul_epu32(a, b),
        add: _mm256_add_epi64(a, b),
        sub: _mm256_sub_epi64(a, b),
        high: _mm256_srli_epi64::<32>(a),
        // AVX2 has no unsigned 64-bit minimum, so the sign of the difference chooses.
        fold: {
            let less = _mm256_castsi256_pd(_mm256_sub_epi64(a, b));
            _mm256_castpd_si256(_mm256_blendv_pd(less, _mm256_castsi256_pd(a), less))
        },
        low: _mm256_and_si256(a, _mm256_set1_epi64x(u32::MAX.into())),
        splat: _mm256_set1_epi32(a as i32),
        add_words: _mm256_add_epi32(a, b),
        mul_pairs: _mm256_madd_epi16(a, b),
    );

    vector!(__m512i, 8, |a, b, pointer|
        load: _mm512_loadu_si512(pointer.cast()),
        widen: _mm512_cvtepu32_epi64(_mm256_loadu_si256(pointer.cast())),
        store: _mm512_storeu_si512(pointer.cast(), a),
        narrow: _mm256_storeu_si256(pointer.cast(), _mm512_cvtepi64_epi32(a)),
        splat_low: _mm512_set1_epi32(a as i32),
        mul: _mm512_mul_epu32(a, b),
        add: _mm512_add_epi64(a, b),
        sub: _mm512_sub_epi64(a, b),
        high: _mm512_srli_epi64::<32>(a),
        fold: _mm512_min_epu64(a, _mm512_sub_epi64(a, b)),
        low: _mm512_and_si512(a, _mm512_set1_epi64(u32::MAX.into())),
        splat: _mm512_set1_epi32(a as i32),
        add_words: _mm512_add_epi32(a, b),
        mul_pairs: _mm512_madd_epi16(a, b),
    );
}

#[cfg(target_arch = "aarch64")]
mod arm {
    use std::arch::aarch64::*;

    use super::Vector;

    vector!(uint64x2_t, 2, |a, b, pointer|
        load: vld1q_u64(pointer),
        widen: vmovl_u32(vld1_u32(pointer)),
        store: vst1q_u64(pointer, a),
        narrow: vst1_u32(pointer, vmovn_u64(a)),
        splat_low: vmovl_u32(vdup_n_u32(a)),
        // The compiler cancels a narrowing against the widening before it.
        mul: vmull_u32(vmovn_u64(a), vmovn_u64(b)),
        add: vaddq_u64(a, b),
        sub: vsubq_u64(a, b),
        high: vshrq_n_u64::<32>(a),
        // NEON has no 64-bit minimum.
        fold: vsubq_u64(a, vandq_u64(b, vcgeq_u64(a, b))),
        low: vandq_u64(a, vdupq_n_u64(u32::MAX.into())),
        splat: vreinterpretq_u64_u32(vdupq_n_u32(a)),
        add_words: vreinterpretq_u64_u32(vaddq_u32(vreinterpretq_u32_u64(a), vreinterpretq_u32_u64(b))),
        mul_pairs: {
            let (a, b) = (vreinterpretq_s16_u64(a), vreinterpretq_s16_u64(b));
            vreinterpretq_u64_s32(vpaddq_s32(vmull_s16(vget_low_s16(a), vget_low_s16(b)), vmull_high_s16(a, b)))
        },
    );
}
