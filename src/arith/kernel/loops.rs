//! The kernels' loops, generic over the vector type. `FOLD` says whether sums can overflow.
//!
//! The loops hold no closures: a closure would not inherit the caller's instruction set.
#![allow(unsafe_op_in_unsafe_fn, clippy::needless_range_loop)]

use super::vector::Vector;
use super::{LANES, Lanes, Sums, ceiling};
use crate::arith::PrimeField;

/// The sums of so many columns stay in the first cache.
const RUN: usize = 64;

pub(super) trait Loop {
    type Output;
    /// The processor must have the instructions of `V`.
    unsafe fn run<V: Vector>(self) -> Self::Output;
}

/// The constants of each lane's prime p.
#[derive(Clone, Debug)]
pub(super) struct Moduli {
    primes: Sums,
    ceilings: Sums,
    /// 2^32 mod p.
    words: Sums,
    /// ⌊2^32 · (2^32 mod p) / p⌋ and ⌊2^32 / p⌋, for Shoup's multiplication by `words` and by 1.
    word_quotients: Sums,
    unit_quotients: Sums,
}

impl Moduli {
    pub(super) fn new(fields: &[PrimeField; LANES]) -> Self {
        let word = |field: PrimeField| u64::from(field.reduce(1 << 32));
        Self {
            primes: Sums(fields.map(|field| u64::from(field.prime()))),
            ceilings: Sums(fields.map(ceiling)),
            words: Sums(fields.map(word)),
            word_quotients: Sums(fields.map(|field| (word(field) << 32) / u64::from(field.prime()))),
            unit_quotients: Sums(fields.map(|field| (1 << 32) / u64::from(field.prime()))),
        }
    }
}

#[inline(always)]
unsafe fn part<V: Vector>(sums: &Sums, index: usize) -> V {
    V::load(sums.0.as_ptr().add(index * V::WIDTH))
}

/// An entry of a row: one residue for all lanes, or one for each.
pub(crate) trait Entry {
    /// The processor must have the instructions of `V`, and `index` be below `LANES / V::WIDTH`.
    unsafe fn part<V: Vector>(&self, index: usize) -> V;
}

impl Entry for u32 {
    #[inline(always)]
    unsafe fn part<V: Vector>(&self, _: usize) -> V {
        V::splat_low(*self)
    }
}

impl Entry for Lanes {
    #[inline(always)]
    unsafe fn part<V: Vector>(&self, index: usize) -> V {
        V::widen(self.0.as_ptr().add(index * V::WIDTH))
    }
}

pub(super) struct Reduce<'a, const NEGATE: bool> {
    pub(super) moduli: &'a Moduli,
    pub(super) sums: &'a Sums,
}

impl<const NEGATE: bool> Loop for Reduce<'_, NEGATE> {
    type Output = Lanes;

    #[inline(always)]
    unsafe fn run<V: Vector>(self) -> Lanes {
        let mut residues = Lanes::default();
        for index in 0..LANES / V::WIDTH {
            let (sum, prime): (V, V) = (part(self.sums, index), part(&self.moduli.primes, index));
            let high = sum.high();
            let high_quotient = high.mul(part(&self.moduli.word_quotients, index)).high();
            let high = high.mul(part(&self.moduli.words, index)).sub(high_quotient.mul(prime)).fold(prime);
            let low_quotient = sum.mul(part(&self.moduli.unit_quotients, index)).high();
            let low = sum.mul(V::splat_low(1)).sub(low_quotient.mul(prime)).fold(prime);
            let residue = high.add(low).fold(prime);
            let residue = if NEGATE { prime.sub(residue).fold(prime) } else { residue };
            residue.narrow(residues.0.as_mut_ptr().add(index * V::WIDTH));
        }
        residues
    }
}

pub(super) struct Drain<'a> {
    pub(super) moduli: &'a Moduli,
    pub(super) sums: &'a mut [Sums],
}

impl Loop for Drain<'_> {
    type Output = (Vec<u32>, Vec<Lanes>);

    #[inline(always)]
    unsafe fn run<V: Vector>(self) -> Self::Output {
        let mut columns = Vec::with_capacity(self.sums.len().min(4096));
        for column in 0..self.sums.len() {
            if !self.sums[column].is_zero() {
                columns.push(column as u32);
            }
        }
        // Aligned entries would be copied each time that their list grows.
        let mut entries = Vec::with_capacity(columns.len());
        for at in 0..columns.len() {
            let sums = &mut self.sums[columns[at] as usize];
            let residues = Reduce::<false> { moduli: self.moduli, sums }.run::<V>();
            *sums = Sums::default();
            if !residues.is_zero() {
                columns[entries.len()] = columns[at];
                entries.push(residues);
            }
        }
        columns.truncate(entries.len());
        (columns, entries)
    }
}

pub(super) struct Scatter<'a, C, const FOLD: bool> {
    pub(super) moduli: &'a Moduli,
    pub(super) sums: &'a mut [Sums],
    pub(super) columns: &'a [u32],
    pub(super) row: &'a [C],
    pub(super) factors: &'a Lanes,
}

impl<C: Entry, const FOLD: bool> Loop for Scatter<'_, C, FOLD> {
    type Output = ();

    #[inline(always)]
    unsafe fn run<V: Vector>(self) {
        let (factors, ceilings) = (*self.factors, self.moduli.ceilings);
        for (&column, entry) in self.columns.iter().zip(self.row) {
            let sums = &mut self.sums[column as usize];
            for index in 0..LANES / V::WIDTH {
                let sum = part::<V>(sums, index).add(entry.part::<V>(index).mul(factors.part(index)));
                let sum = if FOLD { sum.fold(part(&ceilings, index)) } else { sum };
                sum.store(sums.0.as_mut_ptr().add(index * V::WIDTH));
            }
        }
    }
}

pub(super) struct ScatterRows<'a, const FOLD: bool> {
    pub(super) moduli: &'a Moduli,
    pub(super) sums: &'a mut [Sums],
    pub(super) columns: &'a [u32],
    pub(super) rows: &'a [Lanes],
    pub(super) factors: &'a [Lanes],
}

impl<const FOLD: bool> Loop for ScatterRows<'_, FOLD> {
    type Output = ();

    #[inline(always)]
    unsafe fn run<V: Vector>(self) {
        let mut factors = [Sums::default(); LANES];
        for (wide, &narrow) in factors.iter_mut().zip(self.factors) {
            *wide = narrow.into();
        }
        // Two products stay below the ceiling, so they share one fold.
        let pairs = self.factors.len().div_ceil(2).min(LANES / 2);
        for (&column, entries) in self.columns.iter().zip(self.rows) {
            let sums = &mut self.sums[column as usize];
            let mut totals = [V::splat_low(0); LANES];
            for index in 0..LANES / V::WIDTH {
                totals[index] = part(sums, index);
            }
            for pair in 0..pairs {
                let (first, second) =
                    (V::splat_low(entries.0[2 * pair]), V::splat_low(entries.0[2 * pair + 1]));
                for index in 0..LANES / V::WIDTH {
                    let products = first
                        .mul(part(&factors[2 * pair], index))
                        .add(second.mul(part(&factors[2 * pair + 1], index)));
                    let total = totals[index].add(products);
                    totals[index] = if FOLD { total.fold(part(&self.moduli.ceilings, index)) } else { total };
                }
            }
            for index in 0..LANES / V::WIDTH {
                totals[index].store(sums.0.as_mut_ptr().add(index * V::WIDTH));
            }
        }
    }
}

pub(super) struct ScatterBatch<'a, const ROWS: usize, const FOLD: bool> {
    pub(super) moduli: &'a Moduli,
    pub(super) sums: &'a mut [Sums],
    pub(super) columns: &'a [u32],
    /// An even number of rows.
    pub(super) rows: &'a [(&'a [u32], Lanes); ROWS],
}

impl<const ROWS: usize, const FOLD: bool> Loop for ScatterBatch<'_, ROWS, FOLD> {
    type Output = ();

    #[inline(always)]
    unsafe fn run<V: Vector>(self) {
        let (mut rows, mut factors) = ([self.columns; ROWS], [Sums::default(); ROWS]);
        for row in 0..ROWS {
            (rows[row], factors[row]) = (&self.rows[row].0[..self.columns.len()], self.rows[row].1.into());
        }
        let ceilings = self.moduli.ceilings;
        // Each run of columns is passed once for so many parts as have room for their factors in the registers.
        let parts = if V::WIDTH < 8 { 1 } else { 2 };
        for start in (0..self.columns.len()).step_by(RUN) {
            for first in (0..LANES / V::WIDTH).step_by(parts) {
                let (mut held, mut bounds) = ([[V::splat_low(0); ROWS]; 2], [V::splat_low(0); 2]);
                for index in 0..parts {
                    bounds[index] = part(&ceilings, first + index);
                    for row in 0..ROWS {
                        held[index][row] = part(&factors[row], first + index);
                    }
                }
                for at in start..self.columns.len().min(start + RUN) {
                    let sums = &mut self.sums[self.columns[at] as usize];
                    for index in 0..parts {
                        let mut total: V = part(sums, first + index);
                        for row in (0..ROWS).step_by(2) {
                            // SAFETY: each row was cut to the number of columns.
                            let own = V::splat_low(*rows[row].get_unchecked(at)).mul(held[index][row]);
                            let next =
                                V::splat_low(*rows[row + 1].get_unchecked(at)).mul(held[index][row + 1]);
                            total = total.add(own.add(next));
                            total = if FOLD { total.fold(bounds[index]) } else { total };
                        }
                        total.store(sums.0.as_mut_ptr().add((first + index) * V::WIDTH));
                    }
                }
            }
        }
    }
}

pub(super) struct AddScaled<'a> {
    pub(super) ceiling: u64,
    pub(super) sums: &'a mut [u64],
    pub(super) row: &'a [u32],
    pub(super) factor: u32,
}

impl Loop for AddScaled<'_> {
    type Output = ();

    #[inline(always)]
    unsafe fn run<V: Vector>(self) {
        let length = self.sums.len().min(self.row.len());
        let (ceiling, factor): (V, V) = (part(&Sums([self.ceiling; LANES]), 0), V::splat_low(self.factor));
        for step in 0..length / V::WIDTH {
            let sum = self.sums.as_mut_ptr().add(step * V::WIDTH);
            V::load(sum)
                .add(V::widen(self.row.as_ptr().add(step * V::WIDTH)).mul(factor))
                .fold(ceiling)
                .store(sum);
        }
        for i in length - length % V::WIDTH..length {
            self.sums[i] =
                Vector::fold(self.sums[i] + u64::from(self.row[i]) * u64::from(self.factor), self.ceiling);
        }
    }
}

pub(super) struct Dot<'a> {
    pub(super) field: PrimeField,
    pub(super) a: &'a [u32],
    pub(super) b: &'a [u32],
}

impl Loop for Dot<'_> {
    type Output = u32;

    /// Adds the products modulo 2^64 and their high halves exactly; the two give the whole sum.
    #[inline(always)]
    unsafe fn run<V: Vector>(self) -> u32 {
        let length = self.a.len().min(self.b.len());
        let (mut wrapped, mut high) = (V::splat_low(0), V::splat_low(0));
        let stride = 2 * V::WIDTH;
        for step in 0..length / stride {
            let a = self.a.as_ptr().add(step * stride).cast::<V>().read_unaligned();
            let b = self.b.as_ptr().add(step * stride).cast::<V>().read_unaligned();
            let products = a.mul(b).add(a.high().mul(b.high()));
            (wrapped, high) = (wrapped.add(products), high.add(products.high()));
        }
        let mut stored = [[0; LANES]; 2];
        wrapped.store(stored[0].as_mut_ptr());
        high.store(stored[1].as_mut_ptr());
        let (mut wrapped, mut high) = (0_u64, 0_u64);
        for lane in 0..V::WIDTH {
            (wrapped, high) = (wrapped.wrapping_add(stored[0][lane]), high + stored[1][lane]);
        }
        for i in length - length % stride..length {
            let product = u64::from(self.a[i]) * u64::from(self.b[i]);
            (wrapped, high) = (wrapped.wrapping_add(product), high + (product >> 32));
        }
        let low = wrapped.wrapping_sub(high << 32);
        self.field.add(self.field.reduce(u64::from(self.field.reduce(high)) << 32), self.field.reduce(low))
    }
}
