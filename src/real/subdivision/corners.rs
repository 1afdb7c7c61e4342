//! The forms of a system at the corners of a cell, in single precision and laid out for vector instructions.
//!
//! Each form is at most 1 in size. A cut adds at most `f32::EPSILON` to the error of a value: two products and their sum are rounded,
//! and the old errors are averaged.

use super::cell::{Cut, Shape};
use crate::arith::vectorised::array;

pub(super) const LANES: usize = 16;
pub(super) type Vector = [f32; LANES];

/// So many vectors of sums stay in registers through all the forms.
const UNROLLED: usize = 4;
/// The search for a low corner stops after a multiple of so many vectors, once it has a negative one.
const VECTORS_PER_LOOK: usize = 16;
const CACHE_LINE: usize = 64;

/// What the cells of one system share.
pub(super) struct Layout<'a> {
    pub(super) shape: &'a Shape,
    pub(super) forms: usize,
    /// The corners, in whole vectors.
    vectors: usize,
    /// From one form to the next. It is odd, since a power of two would put all the forms in one set of the cache.
    pitch: usize,
    /// For each simplex and each corner, its vertex.
    owners: Vec<u8>,
    /// 0 at a corner, and huge beyond the last.
    padding: Vec<Vector>,
}

/// The forms lie between two margins as long as one of them, so that a shifted vector can always be read.
#[derive(Default)]
pub(super) struct Values(Vec<f32>);

impl<'a> Layout<'a> {
    /// For the first so many forms.
    pub(super) fn new(shape: &'a Shape, forms: usize) -> Self {
        let vectors = shape.corners.div_ceil(LANES);
        let mut owners = vec![u8::MAX; shape.blocks.len() * vectors * LANES];
        for (block, own) in shape.blocks.iter().zip(owners.chunks_exact_mut(vectors * LANES)) {
            let runs = own[..shape.corners].chunks_exact_mut(block.stride);
            runs.zip((0..block.size as u8).cycle()).for_each(|(run, vertex)| run.fill(vertex));
        }
        let mut padding = vec![[0.0; LANES]; vectors];
        padding.as_flattened_mut()[shape.corners..].fill(f32::MAX);
        Self { shape, forms, vectors, pitch: vectors | 1, owners, padding }
    }

    pub(super) fn bytes(&self) -> usize {
        (self.forms + 3) * self.pitch * size_of::<Vector>()
    }

    #[inline(always)]
    pub(super) fn owner(&self, block: usize, corner: usize) -> usize {
        self.owners[block * self.vectors * LANES + corner].into()
    }

    /// From each form at all the corners.
    pub(super) fn values(&self, doubles: &[f64]) -> Values {
        let mut values = Values::default();
        let forms = values.forms_mut(self).chunks_exact_mut(self.pitch);
        for (form, source) in forms.zip(doubles.chunks_exact(self.shape.corners)) {
            form.as_flattened_mut()
                .iter_mut()
                .zip(source)
                .for_each(|(value, &double)| *value = double as f32);
        }
        values
    }
}

impl Values {
    /// Where the first form starts. A vector that straddles two cache lines would take twice as long to read.
    #[inline(always)]
    fn start(&self, layout: &Layout) -> usize {
        self.0.as_ptr().align_offset(CACHE_LINE) % LANES + layout.pitch * LANES
    }

    #[inline(always)]
    fn forms(&self, layout: &Layout) -> &[Vector] {
        &self.0[self.start(layout)..].as_chunks().0[..layout.forms * layout.pitch]
    }

    #[inline(always)]
    fn forms_mut(&mut self, layout: &Layout) -> &mut [Vector] {
        self.0.resize(layout.bytes() / size_of::<f32>(), 0.0);
        let start = self.start(layout);
        &mut self.0[start..].as_chunks_mut().0[..layout.forms * layout.pitch]
    }

    /// Each form at one corner.
    #[inline(always)]
    pub(super) fn at(&self, layout: &Layout, corner: usize) -> impl Iterator<Item = f32> {
        let (forms, pitch) = (self.forms(layout).as_flattened(), layout.pitch * LANES);
        (0..layout.forms).map(move |form| forms[form * pitch + corner])
    }

    /// Becomes the part of `whole` that a cut leaves. `shares` is working space.
    #[inline(always)]
    pub(super) fn cut_from(&mut self, whole: &Self, cut: Cut, layout: &Layout, shares: &mut Vec<Vector>) {
        let (length, stride) = (layout.vectors * LANES, layout.shape.blocks[cut.block].stride);
        shares.resize(layout.vectors, [0.0; LANES]);
        for (shares, owners) in
            shares.iter_mut().zip(layout.owners[cut.block * length..].as_chunks::<LANES>().0)
        {
            *shares = array(|lane| if owners[lane] == cut.moved as u8 { cut.share } else { 0.0 });
        }
        let start = whole.start(layout);
        let (own, far) = (
            whole.forms(layout),
            whole.0[start + cut.towards * stride - cut.moved * stride..].as_chunks::<LANES>().0,
        );
        for (form, values) in self.forms_mut(layout).chunks_exact_mut(layout.pitch).enumerate() {
            let ends = own[form * layout.pitch..].iter().zip(&far[form * layout.pitch..]);
            for ((values, shares), (own, far)) in values.iter_mut().zip(&*shares).zip(ends) {
                *values = array(|lane| (1.0 - shares[lane]) * own[lane] + shares[lane] * far[lane]);
            }
        }
    }

    /// The corner where a combination of forms, with their weights, is least, and its value there. If that is negative, it may be only the
    /// least of some corners. The search starts at the vector `next`, and leaves that where it stopped.
    #[inline(always)]
    pub(super) fn lowest(&self, terms: &[(usize, f32)], layout: &Layout, next: &mut usize) -> (usize, f32) {
        let (forms, mut lows, mut places, mut left) =
            (self.forms(layout), [f32::MAX; LANES], [0; LANES], layout.vectors);
        while left > 0 && least::<LANES>(array(|lane| ordered(lows[lane]))) >= 0 {
            let (mut at, end) = (*next, layout.vectors.min(*next + VECTORS_PER_LOOK));
            (*next, left) = (if end == layout.vectors { 0 } else { end }, left - (end - at));
            while at + UNROLLED <= end {
                at += lower::<UNROLLED>(forms, terms, layout, at, &mut lows, &mut places);
            }
            while at < end {
                at += lower::<1>(forms, terms, layout, at, &mut lows, &mut places);
            }
        }
        let keys: [i32; LANES] = array(|lane| ordered(lows[lane]));
        let low = least(keys);
        let corner = least::<LANES>(array(|lane| {
            if keys[lane] == low { places[lane] * LANES as i32 + lane as i32 } else { i32::MAX }
        })) as usize;
        (corner, lows[corner % LANES])
    }
}

/// An integer that compares as the number does.
#[inline(always)]
fn ordered(value: f32) -> i32 {
    let bits = value.to_bits() as i32;
    bits ^ ((bits >> 31) & i32::MAX)
}

#[inline(always)]
pub(super) fn least<const LENGTH: usize>(keys: [i32; LENGTH]) -> i32 {
    let mut least = i32::MAX;
    for key in &keys {
        least = least.min(*key);
    }
    least
}

/// Takes `COUNT` vectors of the combination into each lane's least value and its place.
#[inline(always)]
fn lower<const COUNT: usize>(
    forms: &[Vector],
    terms: &[(usize, f32)],
    layout: &Layout,
    at: usize,
    lows: &mut Vector,
    places: &mut [i32; LANES],
) -> usize {
    let mut sums = [[0.0; LANES]; COUNT];
    sums.copy_from_slice(&layout.padding[at..][..COUNT]);
    for &(form, weight) in terms {
        for (sums, values) in sums.iter_mut().zip(&forms[form * layout.pitch + at..][..COUNT]) {
            *sums = array(|lane| sums[lane] + weight * values[lane]);
        }
    }
    for (index, sums) in sums.iter().enumerate() {
        *places = array(|lane| if sums[lane] < lows[lane] { (at + index) as i32 } else { places[lane] });
        *lows = array(|lane| if sums[lane] < lows[lane] { sums[lane] } else { lows[lane] });
    }
    COUNT
}
