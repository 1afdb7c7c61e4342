//! Sparse integer matrices, row by row. An entry takes one word unless it is large.

use dashu_base::BitTest;

use super::Integer;

/// Entries of smaller magnitude are their own codes.
const SMALL: i64 = 1 << 62;

#[derive(Clone, Debug, Default)]
pub(crate) struct SparseRows {
    ends: Vec<usize>,
    columns: Vec<u32>,
    /// A small entry, or `SMALL` plus a position in `large`.
    codes: Vec<i64>,
    large: Vec<Integer>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Entry<'a> {
    /// Below 2^62 in magnitude.
    Small(i64),
    Large(&'a Integer),
}

impl Entry<'_> {
    pub(crate) fn is_positive(self) -> bool {
        match self {
            Self::Small(entry) => entry > 0,
            Self::Large(entry) => *entry > Integer::ZERO,
        }
    }

    #[inline]
    pub(crate) fn times(self, factor: &Integer) -> Integer {
        match self {
            Self::Small(entry) => factor * entry,
            Self::Large(entry) => factor * entry,
        }
    }

    /// About the entry divided by 2^`shift`.
    #[inline]
    pub(crate) fn shifted(self, shift: usize) -> f64 {
        match self {
            Self::Small(entry) if shift == 0 => entry as f64,
            Self::Small(entry) => entry as f64 * 0.5_f64.powi(shift.min(2000) as i32),
            Self::Large(entry) => (entry >> shift).to_f64().value(),
        }
    }
}

/// A number that can go into a matrix.
pub(crate) trait Coefficient {
    fn small(&self) -> Option<i64>;
    fn large(self) -> Integer;
}

macro_rules! coefficients {
    ($($type:ty: |$value:ident| $small:expr, $large:expr;)*) => {$(
        impl Coefficient for $type {
            #[inline]
            fn small(&self) -> Option<i64> {
                let $value = self;
                $small
            }

            fn large(self) -> Integer {
                let $value = self;
                $large
            }
        }
    )*};
}

coefficients! {
    i32: |value| Some(i64::from(*value)), value.into();
    i64: |value| Some(*value), value.into();
    Integer: |value| value.try_into().ok(), value;
    &Integer: |value| (*value).try_into().ok(), value.clone();
    Entry<'_>: |value| if let Entry::Small(small) = value { Some(*small) } else { None }, value.times(&Integer::ONE);
}

impl SparseRows {
    /// What a small entry takes.
    pub(crate) const ENTRY_BYTES: usize = size_of::<u32>() + size_of::<i64>();

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    /// The number of entries that are not zero.
    pub(crate) fn entries(&self) -> usize {
        self.codes.len()
    }

    pub(crate) fn has_large(&self) -> bool {
        !self.large.is_empty()
    }

    pub(crate) fn clear(&mut self) {
        self.ends.clear();
        self.columns.clear();
        self.codes.clear();
        self.large.clear();
    }

    /// Adds a row of (column, entry), with distinct columns in any order. Zeros are left out.
    pub(crate) fn push(&mut self, terms: impl IntoIterator<Item = (usize, impl Coefficient)>) {
        self.extend(terms);
        self.ends.push(self.codes.len());
    }

    /// Gives entries to the row that the next [`SparseRows::push`] adds.
    #[inline]
    pub(crate) fn extend(&mut self, terms: impl IntoIterator<Item = (usize, impl Coefficient)>) {
        terms.into_iter().for_each(|(column, entry)| {
            let code =
                entry.small().filter(|small| (1 - SMALL..SMALL).contains(small)).unwrap_or_else(|| {
                    self.large.push(entry.large());
                    SMALL + self.large.len() as i64 - 1
                });
            if code != 0 {
                self.columns.push(column as u32);
                self.codes.push(code);
            }
        });
    }

    #[inline]
    pub(crate) fn row(&self, row: usize) -> impl ExactSizeIterator<Item = (usize, Entry<'_>)> + Clone {
        let range = row.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[row];
        self.columns[range.clone()].iter().zip(&self.codes[range]).map(|(&column, &code)| {
            let entry = if code < SMALL {
                Entry::Small(code)
            } else {
                Entry::Large(&self.large[(code - SMALL) as usize])
            };
            (column as usize, entry)
        })
    }

    /// A shift that brings a row's entries into the range of floating point, with room for their products.
    pub(crate) fn float_shift(&self, row: usize) -> usize {
        if self.large.is_empty() {
            return 0;
        }
        let bits = |(_, entry)| if let Entry::Large(large) = entry { large.bit_len() } else { 0 };
        self.row(row).map(bits).max().unwrap_or(0).saturating_sub(400)
    }

    pub(crate) fn dot(&self, row: usize, values: &[Integer]) -> Integer {
        let terms = self.row(row).filter(|&(column, _)| !values[column].is_zero());
        terms.fold(Integer::ZERO, |sum, (column, entry)| sum + entry.times(&values[column]))
    }

    /// Adds `factor` times a row to `sums`.
    pub(crate) fn add_to(&self, row: usize, factor: &Integer, sums: &mut [Integer]) {
        if !factor.is_zero() {
            self.row(row).for_each(|(column, entry)| sums[column] += entry.times(factor));
        }
    }
}
