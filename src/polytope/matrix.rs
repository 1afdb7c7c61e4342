//! Matrices of rational numbers, in which polytopes take and give their data.

use std::fmt;
use std::sync::Arc;

use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::arith::{
    IntVector, PackedVectors, Rational, clear_denominators, from_big_rational, to_big_rational,
};
use crate::poly::text::{Json, parse_number};
use crate::{Error, Result};

const MAX_SIDE: usize = 1 << 24;

/// An immutable matrix of rational numbers. Clones share their entries.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Matrix {
    columns: usize,
    /// Each is primitive: a positive denominator, then the numerators.
    rows: Arc<PackedVectors>,
}

impl Matrix {
    /// From the entries, row by row. Each side is at most 2^24.
    pub fn new(rows: usize, columns: usize, entries: &[BigRational]) -> Result<Self> {
        Self::convert(rows, columns, entries, from_big_rational)
    }

    /// As [`Matrix::new`], from integers.
    pub fn from_i64(rows: usize, columns: usize, entries: &[i64]) -> Result<Self> {
        Self::convert(rows, columns, entries, |&entry| Ok(entry.into()))
    }

    /// As [`Matrix::new`], from numbers such as `-2/3` or `0.25`, which are read exactly.
    pub fn from_texts(rows: usize, columns: usize, entries: &[impl AsRef<str>]) -> Result<Self> {
        Self::convert(rows, columns, entries, |entry| parse_number(entry.as_ref()))
    }

    /// The number of entries, for sides within the limit.
    pub(crate) fn entry_count(rows: usize, columns: usize) -> Result<usize> {
        rows.checked_mul(columns).filter(|_| rows.max(columns) <= MAX_SIDE).ok_or_else(|| {
            Error::limit(format!(
                "a {rows} by {columns} matrix is over the limit of {MAX_SIDE} for each side"
            ))
        })
    }

    fn convert<T>(
        rows: usize,
        columns: usize,
        entries: &[T],
        exact: impl Fn(&T) -> Result<Rational>,
    ) -> Result<Self> {
        let (wanted, given) = (Self::entry_count(rows, columns)?, entries.len());
        if given != wanted {
            return Err(Error::invalid(format!(
                "a {rows} by {columns} matrix has {wanted} entries, but {given} were given"
            )));
        }
        let row = |row: usize| {
            let entry = |column: usize| {
                exact(&entries[row * columns + column])
                    .map_err(|error| error.at(format!("row {row}, column {column}")))
            };
            let (numerators, denominator) =
                clear_denominators(&(0..columns).map(entry).collect::<Result<Vec<_>>>()?);
            Ok(IntVector::from_iter([denominator.into()].into_iter().chain(numerators)))
        };
        Ok(Self::from_homogeneous(columns, (0..rows).map(row).collect::<Result<_>>()?))
    }

    /// From primitive rows: a positive denominator, then the numerators.
    pub(crate) fn from_homogeneous(columns: usize, rows: PackedVectors) -> Self {
        Self { columns, rows: Arc::new(rows) }
    }

    pub(crate) fn homogeneous(&self) -> &PackedVectors {
        &self.rows
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// One entry; indices count from 0.
    pub fn entry(&self, row: usize, column: usize) -> Result<BigRational> {
        if row >= self.rows() || column >= self.columns {
            return Err(Error::invalid(format!(
                "a {} by {} matrix has no entry in row {row}, column {column}; indices count from 0",
                self.rows(),
                self.columns
            )));
        }
        Ok(to_big_rational(&entry_of(&self.rows.get(row), column)))
    }

    /// All the entries, as a list of rows.
    pub fn to_rows(&self) -> Vec<Vec<BigRational>> {
        let convert =
            |row| (0..self.columns).map(|column| to_big_rational(&entry_of(&row, column))).collect();
        self.rows.iter().map(convert).collect()
    }

    /// The nearest double to each entry, row by row; infinite beyond the range of doubles.
    pub fn to_f64(&self) -> Vec<f64> {
        let exact = |value| i64::try_from(value).ok().filter(|value| value.unsigned_abs() <= 1 << 53);
        let nearest = |row: &IntVector, column: usize| match (exact(row.get(column + 1)), exact(row.get(0))) {
            (Some(numerator), Some(denominator)) => numerator as f64 / denominator as f64,
            _ => to_big_rational(&entry_of(row, column)).to_f64().unwrap_or(f64::NAN),
        };
        self.rows.iter().flat_map(|row| (0..self.columns).map(move |column| nearest(&row, column))).collect()
    }

    /// A list of rows of strings, as in `[["1","0"],["2/7","5/7"]]`.
    pub fn to_json(&self) -> String {
        let entries =
            |row: IntVector| Json::texts((0..self.columns).map(move |column| entry_of(&row, column)));
        Json::list(self.rows.iter().map(entries)).compact()
    }
}

fn entry_of(row: &IntVector, column: usize) -> Rational {
    Rational::from_parts_signed(row.get(column + 1), row.get(0))
}

/// The form of [`Matrix::to_json`].
impl fmt::Display for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_json())
    }
}

impl fmt::Debug for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Matrix({} by {}: {self})", self.rows(), self.columns)
    }
}
