//! Vector kernels over prime fields: multiply-adds into 64-bit sums, with delayed reduction.
//!
//! A sum stays below a multiple of p near 2^63, which one conditional subtraction keeps true after
//! each product. The loops are written once, over the `Vector` trait, and the widest
//! implementation that the processor has is chosen at run time.
#![allow(unsafe_code)]

mod loops;
mod pairs;
#[cfg(test)]
mod tests;
mod vector;

use std::ops::Range;

use super::PrimeField;
use super::vectorised::{Instructions, Set};

/// The rows, or the primes, that are processed side by side.
pub(crate) const LANES: usize = 16;

/// One residue for each lane.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub(crate) struct Lanes(pub(crate) [u32; LANES]);

/// One unreduced sum for each lane.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub(crate) struct Sums(pub(crate) [u64; LANES]);

impl Lanes {
    pub(crate) const ONE: Self = Self([1; LANES]);

    #[inline(always)]
    pub(crate) fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |any, lane| any | lane) == 0
    }
}

impl Sums {
    #[inline(always)]
    pub(crate) fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |any, lane| any | lane) == 0
    }
}

impl From<Lanes> for Sums {
    #[inline]
    fn from(lanes: Lanes) -> Self {
        Self(lanes.0.map(u64::from))
    }
}

impl Instructions {
    #[inline]
    fn run_loop<L: loops::Loop>(self, work: L) -> L::Output {
        #[cfg(target_arch = "x86_64")]
        #[target_feature(enable = "avx2")]
        unsafe fn avx2<L: loops::Loop>(work: L) -> L::Output {
            unsafe { work.run::<std::arch::x86_64::__m256i>() }
        }
        #[cfg(target_arch = "x86_64")]
        #[target_feature(enable = "avx512f,avx512bw")]
        unsafe fn avx512<L: loops::Loop>(work: L) -> L::Output {
            unsafe { work.run::<std::arch::x86_64::__m512i>() }
        }
        // SAFETY: a value is made only after the processor was asked.
        unsafe {
            match self.set() {
                Set::Portable => work.run::<u64>(),
                #[cfg(target_arch = "x86_64")]
                Set::Avx2 => avx2(work),
                #[cfg(target_arch = "x86_64")]
                Set::Avx512 => avx512(work),
                #[cfg(target_arch = "aarch64")]
                Set::Neon => work.run::<std::arch::aarch64::uint64x2_t>(),
            }
        }
    }
}

/// The largest multiple of p that is at most 2^63.
fn ceiling(field: PrimeField) -> u64 {
    (1 << 63) - u64::from(field.reduce(1 << 63))
}

/// A prime field for each lane, and the kernels that work on them.
#[derive(Clone, Debug)]
pub(crate) struct LaneFields {
    fields: [PrimeField; LANES],
    moduli: loops::Moduli,
    /// With primes below 2^16, no number of products that fits in memory overflows a sum.
    small: bool,
    /// The primes, if all are short enough for [`pairs`].
    short: Option<Lanes>,
    kernel: Instructions,
}

impl LaneFields {
    pub(crate) fn new(fields: [PrimeField; LANES]) -> Self {
        let small = fields.iter().all(|field| field.prime() < 1 << 16);
        let short = Some(Lanes(fields.map(PrimeField::prime)))
            .filter(|primes| primes.0.iter().all(|&prime| prime < pairs::PRIME_BOUND));
        Self { fields, moduli: loops::Moduli::new(&fields), small, short, kernel: Instructions::best() }
    }

    /// These fields on each kernel that the processor can run, with that kernel's name.
    #[cfg(test)]
    pub(crate) fn on_each_kernel(fields: [PrimeField; LANES]) -> Vec<(String, Self)> {
        Instructions::available()
            .map(|kernel| (format!("{:?}", kernel.set()), Self { kernel, ..Self::new(fields) }))
            .collect()
    }

    pub(crate) fn uniform(field: PrimeField) -> Self {
        Self::new([field; LANES])
    }

    pub(crate) fn fields(&self) -> &[PrimeField; LANES] {
        &self.fields
    }

    /// The residues of `sums`.
    #[inline]
    pub(crate) fn reduce(&self, sums: &Sums) -> Lanes {
        self.kernel.run_loop(loops::Reduce::<false> { moduli: &self.moduli, sums })
    }

    /// The residues of minus `sums`: the factors that cancel them against a pivot of 1.
    #[inline]
    pub(crate) fn negate(&self, sums: &Sums) -> Lanes {
        self.kernel.run_loop(loops::Reduce::<true> { moduli: &self.moduli, sums })
    }

    /// The columns of `sums` that have residues other than 0, and those residues. It leaves zeros there.
    pub(crate) fn drain(&self, sums: &mut [Sums]) -> (Vec<u32>, Vec<Lanes>) {
        self.kernel.run_loop(loops::Drain { moduli: &self.moduli, sums })
    }

    /// Whether all the primes are below 2^15.
    pub(crate) fn is_short(&self) -> bool {
        self.short.is_some()
    }

    /// The `wanted` coefficients of the product of two polynomials, modulo the one short prime of all lanes.
    pub(crate) fn product(&self, a: &[u32], b: &[u32], wanted: Range<usize>) -> Vec<u32> {
        debug_assert!(self.is_short());
        self.kernel.run_loop(pairs::Product {
            field: self.fields[0],
            moduli: &self.moduli,
            factors: [a, b],
            wanted,
        })
    }

    /// `sums[columns[i]] += row[i] * factors` for each `i` in `row`.
    #[inline]
    pub(crate) fn scatter<C: loops::Entry>(
        &self,
        sums: &mut [Sums],
        columns: &[u32],
        row: &[C],
        factors: &Lanes,
    ) {
        let (moduli, columns) = (&self.moduli, &columns[..row.len()]);
        if self.small {
            self.kernel.run_loop(loops::Scatter::<C, false> { moduli, sums, columns, row, factors });
        } else {
            self.kernel.run_loop(loops::Scatter::<C, true> { moduli, sums, columns, row, factors });
        }
    }

    /// [`LaneFields::scatter`] for several rows, each with its factors, over all of `columns`. The
    /// sums are read and written once for up to eight rows.
    pub(crate) fn scatter_batch(&self, sums: &mut [Sums], columns: &[u32], rows: &[(&[u32], Lanes)]) {
        if let Some(primes) = self.short.as_ref().filter(|_| rows.len() > 2) {
            return rows
                .chunks(pairs::ROWS)
                .for_each(|rows| self.kernel.run_loop(pairs::ScatterBatch { primes, sums, columns, rows }));
        }
        let rest = self.scatter_in_batches::<8>(sums, columns, rows);
        let rest = self.scatter_in_batches::<4>(sums, columns, rest);
        for (row, factors) in self.scatter_in_batches::<2>(sums, columns, rest) {
            self.scatter(sums, columns, &row[..columns.len()], factors);
        }
    }

    /// Returns the rows that fill no batch.
    fn scatter_in_batches<'a, const ROWS: usize>(
        &self,
        sums: &mut [Sums],
        columns: &[u32],
        rows: &'a [(&'a [u32], Lanes)],
    ) -> &'a [(&'a [u32], Lanes)] {
        let (moduli, (batches, rest)) = (&self.moduli, rows.as_chunks::<ROWS>());
        for rows in batches {
            if self.small {
                self.kernel.run_loop(loops::ScatterBatch::<ROWS, false> { moduli, sums, columns, rows });
            } else {
                self.kernel.run_loop(loops::ScatterBatch::<ROWS, true> { moduli, sums, columns, rows });
            }
        }
        rest
    }

    /// `sums[columns[i]] += Σ rows[i].0[k] * factors[k]`: up to 16 rows at once, given by columns.
    pub(crate) fn scatter_rows(&self, sums: &mut [Sums], columns: &[u32], rows: &[Lanes], factors: &[Lanes]) {
        let (moduli, columns) = (&self.moduli, &columns[..rows.len()]);
        if let Some(primes) = self.short.as_ref().filter(|_| factors.len() > 4) {
            self.kernel.run_loop(pairs::ScatterRows { primes, sums, columns, rows, factors });
        } else if self.small {
            self.kernel.run_loop(loops::ScatterRows::<false> { moduli, sums, columns, rows, factors });
        } else {
            self.kernel.run_loop(loops::ScatterRows::<true> { moduli, sums, columns, rows, factors });
        }
    }
}

/// `sums[i] += row[i] * factor` over the shorter of the two. Sums must start as residues or as
/// results of this function; they stay below 2^63, and `field.reduce` finishes them.
pub(crate) fn add_scaled(field: PrimeField, sums: &mut [u64], row: &[u32], factor: u32) {
    Instructions::best().run_loop(loops::AddScaled { ceiling: ceiling(field), sums, row, factor });
}

/// The scalar product over the shorter of the two.
pub(crate) fn dot(field: PrimeField, a: &[u32], b: &[u32]) -> u32 {
    Instructions::best().run_loop(loops::Dot { field, a, b })
}

/// Residues that take part in many scalar products, in half the memory if their prime allows.
#[derive(Clone, Default)]
pub(crate) struct Packed(Vec<u32>);

impl Packed {
    pub(crate) fn new(field: PrimeField, residues: Vec<u32>) -> Self {
        Self(if field.prime() < pairs::PRIME_BOUND { pairs::packed(field, &residues) } else { residues })
    }

    pub(crate) fn dot(&self, field: PrimeField, other: &Self) -> u32 {
        let (a, b) = (&self.0[..], &other.0[..]);
        if field.prime() < pairs::PRIME_BOUND {
            Instructions::best().run_loop(pairs::Dot { field, a, b })
        } else {
            dot(field, a, b)
        }
    }
}
