//! The loops for primes below 2^15, whose residues fit in pairs into a word. One instruction then does two products and their sum.
//!
//! Factors are taken between −p/2 and p/2, so the sums of eight products spread over less than 2^32. They are formed modulo 2^32, on top of
//! a multiple of p that makes them positive, and only then join the 64-bit sums.
#![allow(unsafe_op_in_unsafe_fn, clippy::needless_range_loop)]

use std::ops::Range;

use super::loops::{Loop, Moduli, Reduce};
use super::vector::Vector;
use super::{LANES, Lanes, Sums};
use crate::arith::PrimeField;

pub(super) const PRIME_BOUND: u32 = 1 << 15;
/// The rows whose products share a 32-bit sum.
pub(super) const ROWS: usize = 8;
const PAIRS: usize = ROWS / 2;
/// The columns whose entries are paired at a time.
const RUN: usize = 64;

/// The 16 bits of the residue of least size.
#[inline(always)]
fn centred(residue: u32, prime: u32) -> u32 {
    residue.wrapping_sub(if 2 * residue > prime { prime } else { 0 }) & 0xffff
}

/// The lane that a word of a vector goes to, when a mask and a shift part the vector in two.
#[inline(always)]
fn lane_at<V: Vector>(place: usize) -> usize {
    place / (2 * V::WIDTH) * 2 * V::WIDTH + place / 2 % V::WIDTH + place % 2 * V::WIDTH
}

/// The factors of eight rows. Each 64 bits hold a lane and the one that is a vector later, so a mask and a shift part them.
struct Factors {
    /// Row k with row k + 4.
    pairs: [Lanes; PAIRS],
    start: Lanes,
}

impl Factors {
    #[inline(always)]
    fn new<V: Vector>(rows: &[Lanes; ROWS], primes: &Lanes) -> Self {
        let (mut pairs, mut start) = ([Lanes::default(); PAIRS], Lanes::default());
        for row in 0..ROWS {
            for lane in 0..LANES {
                let (factor, prime) = (rows[row].0[lane], primes.0[lane]);
                pairs[row % PAIRS].0[lane] |= centred(factor, prime) << (16 * (row / PAIRS));
                start.0[lane] += if 2 * factor > prime { prime - factor } else { 0 } * prime;
            }
        }
        for lanes in pairs.iter_mut().chain([&mut start]) {
            let plain = lanes.0;
            for place in 0..LANES {
                lanes.0[place] = plain[lane_at::<V>(place)];
            }
        }
        Self { pairs, start }
    }
}

/// Adds one column of each group of rows.
#[inline(always)]
unsafe fn add_column<V: Vector, const GROUPS: usize>(
    sums: &mut Sums,
    entries: &[[u32; PAIRS]; GROUPS],
    factors: &[Factors; GROUPS],
) {
    for first in (0..LANES).step_by(2 * V::WIDTH) {
        let (low, high) = (sums.0.as_mut_ptr().add(first), sums.0.as_mut_ptr().add(first + V::WIDTH));
        let (mut lows, mut highs) = (V::load(low), V::load(high));
        for group in 0..GROUPS {
            let mut total = V::load(factors[group].start.0.as_ptr().add(first).cast());
            for pair in 0..PAIRS {
                let factor = V::load(factors[group].pairs[pair].0.as_ptr().add(first).cast());
                total = total.add_words(V::splat(entries[group][pair]).mul_pairs(factor));
            }
            (lows, highs) = (lows.add(total.low()), highs.add(total.high()));
        }
        lows.store(low);
        highs.store(high);
    }
}

pub(super) struct ScatterBatch<'a> {
    pub(super) primes: &'a Lanes,
    pub(super) sums: &'a mut [Sums],
    pub(super) columns: &'a [u32],
    /// From one to [`ROWS`].
    pub(super) rows: &'a [(&'a [u32], Lanes)],
}

impl Loop for ScatterBatch<'_> {
    type Output = ();

    #[inline(always)]
    unsafe fn run<V: Vector>(self) {
        let (mut rows, mut factors, mut paired) =
            ([self.rows[0].0; ROWS], [Lanes::default(); ROWS], [[0; RUN]; PAIRS]);
        for (index, row) in self.rows.iter().enumerate() {
            (rows[index], factors[index]) = *row;
        }
        let factors = [Factors::new::<V>(&factors, self.primes)];
        for (run, columns) in self.columns.chunks(RUN).enumerate() {
            for pair in 0..PAIRS {
                let (first, second) = (
                    &rows[pair][run * RUN..][..columns.len()],
                    &rows[pair + PAIRS][run * RUN..][..columns.len()],
                );
                for at in 0..columns.len() {
                    paired[pair][at] = first[at] | second[at] << 16;
                }
            }
            for (at, &column) in columns.iter().enumerate() {
                add_column::<V, 1>(
                    &mut self.sums[column as usize],
                    &[[paired[0][at], paired[1][at], paired[2][at], paired[3][at]]],
                    &factors,
                );
            }
        }
    }
}

pub(super) struct ScatterRows<'a> {
    pub(super) primes: &'a Lanes,
    pub(super) sums: &'a mut [Sums],
    pub(super) columns: &'a [u32],
    pub(super) rows: &'a [Lanes],
    pub(super) factors: &'a [Lanes],
}

impl Loop for ScatterRows<'_> {
    type Output = ();

    #[inline(always)]
    unsafe fn run<V: Vector>(self) {
        let (mut groups, mut paired) = ([[Lanes::default(); ROWS]; 2], [[[0; PAIRS]; 2]; RUN]);
        // Row k is paired with row k + 8, as those lie half a vector apart.
        for (row, &factor) in self.factors.iter().enumerate() {
            groups[row % ROWS / PAIRS][row % PAIRS + row / ROWS * PAIRS] = factor;
        }
        let factors =
            [Factors::new::<V>(&groups[0], self.primes), Factors::new::<V>(&groups[1], self.primes)];
        for (columns, rows) in self.columns.chunks(RUN).zip(self.rows.chunks(RUN)) {
            for (paired, entries) in paired.iter_mut().zip(rows) {
                // Without a barrier the compiler would work across the columns, which needs gathers.
                let paired = std::hint::black_box(paired.as_flattened_mut());
                let mut words = [0; ROWS];
                for row in 0..ROWS {
                    words[row] = entries.0[row] | entries.0[row + ROWS] << 16;
                }
                paired.copy_from_slice(&words);
            }
            for (&column, entries) in columns.iter().zip(&paired) {
                add_column::<V, 2>(&mut self.sums[column as usize], entries, &factors);
            }
        }
    }
}

/// Residues in pairs, with zeros up to a multiple of 4 [`LANES`] words.
pub(super) fn packed(field: PrimeField, residues: &[u32]) -> Vec<u32> {
    let word = |pair: &[u32]| {
        pair.iter().rev().fold(0, |word, &residue| word << 16 | centred(residue, field.prime()))
    };
    let mut words = vec![0; residues.len().div_ceil(2).next_multiple_of(PAIRS * LANES)];
    words.iter_mut().zip(residues.chunks(2)).for_each(|(place, pair)| *place = word(pair));
    words
}

/// The scalar product of two lists from [`packed`].
pub(super) struct Dot<'a> {
    pub(super) field: PrimeField,
    pub(super) a: &'a [u32],
    pub(super) b: &'a [u32],
}

impl Loop for Dot<'_> {
    type Output = u32;

    #[inline(always)]
    unsafe fn run<V: Vector>(self) -> u32 {
        let (start, mut sums) = (V::splat(2 * self.field.prime() * self.field.prime()), V::splat(0));
        for (a, b) in self.a.chunks_exact(ROWS * V::WIDTH).zip(self.b.chunks_exact(ROWS * V::WIDTH)) {
            let mut total = start;
            for pair in 0..PAIRS {
                let (a, b) = (
                    a.as_ptr().cast::<V>().add(pair).read_unaligned(),
                    b.as_ptr().cast::<V>().add(pair).read_unaligned(),
                );
                total = total.add_words(a.mul_pairs(b));
            }
            sums = sums.add(total.low().add(total.high()));
        }
        let mut stored = [0; LANES];
        sums.store(stored.as_mut_ptr());
        self.field.reduce(stored[..V::WIDTH].iter().sum())
    }
}

/// Some coefficients of the product of two polynomials, by the schoolbook method.
pub(super) struct Product<'a> {
    pub(super) field: PrimeField,
    pub(super) moduli: &'a Moduli,
    pub(super) factors: [&'a [u32]; 2],
    pub(super) wanted: Range<usize>,
}

impl Loop for Product<'_> {
    type Output = Vec<u32>;

    #[inline(always)]
    unsafe fn run<V: Vector>(self) -> Vec<u32> {
        /// The zeros around the second factor.
        const MARGIN: usize = LANES + ROWS;
        let ([a, b], prime) = (self.factors, self.field.prime());
        let (mut own, mut paired) = (vec![0; a.len().next_multiple_of(ROWS)], vec![0; b.len() + 2 * MARGIN]);
        for at in 0..a.len() {
            own[at] = centred(a[at], prime) as u16;
        }
        // Each coefficient is paired with the one before it.
        let (lows, mut product) =
            (&mut paired[MARGIN..][..b.len()], Vec::with_capacity(self.wanted.len() + LANES));
        for at in 0..b.len() {
            lows[at] = centred(b[at], prime);
        }
        let highs = &mut paired[MARGIN + 1..][..b.len()];
        for at in 0..b.len() {
            highs[at] |= centred(b[at], prime) << 16;
        }
        let (start, groups) = (V::splat(2 * prime * prime), own.as_chunks::<ROWS>().0);
        for block in self.wanted.clone().step_by(LANES) {
            let mut sums = Sums::default();
            for first in (0..LANES).step_by(2 * V::WIDTH) {
                let (mut evens, mut odds) = (V::splat(0), V::splat(0));
                for group in
                    block.saturating_sub(b.len()) / ROWS..groups.len().min((block + LANES).div_ceil(ROWS))
                {
                    let window =
                        &paired[MARGIN + block + first + 2 - (group + 1) * ROWS..][..ROWS - 2 + 2 * V::WIDTH];
                    let mut total = start;
                    for pair in 0..PAIRS {
                        let factor =
                            u32::from(groups[group][2 * pair]) | u32::from(groups[group][2 * pair + 1]) << 16;
                        let shifted = window.as_ptr().add(ROWS - 2 - 2 * pair).cast::<V>().read_unaligned();
                        total = total.add_words(V::splat(factor).mul_pairs(shifted));
                    }
                    (evens, odds) = (evens.add(total.low()), odds.add(total.high()));
                }
                evens.store(sums.0.as_mut_ptr().add(first));
                odds.store(sums.0.as_mut_ptr().add(first + V::WIDTH));
            }
            let (residues, mut ordered) =
                (Reduce::<false> { moduli: self.moduli, sums: &sums }.run::<V>(), [0; LANES]);
            for place in 0..LANES {
                ordered[place] = residues.0[lane_at::<V>(place)];
            }
            product.extend_from_slice(&ordered);
        }
        product.truncate(self.wanted.len());
        product
    }
}
