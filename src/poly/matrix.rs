//! Matrices of polynomials.

use std::fmt;

use super::exterior::{determinant, minors};
use super::polynomial::check_index;
use super::text::{Json, PolyText};
use super::{Poly, Polynomial, Ring};
use crate::{Context, Error, Result};

/// A matrix over a [`Ring`], with at least one row and one column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PolynomialMatrix {
    ring: Ring,
    columns: usize,
    /// Row by row.
    entries: Vec<Poly>,
}

impl PolynomialMatrix {
    /// From its entries, row by row.
    pub fn new(ring: &Ring, rows: usize, columns: usize, entries: &[Polynomial]) -> Result<Self> {
        if rows == 0 || columns == 0 {
            return Err(Error::invalid("a matrix needs at least one row and one column"));
        }
        if rows.checked_mul(columns) != Some(entries.len()) {
            return Err(Error::invalid(format!(
                "{} entries do not fill a matrix of {rows} rows and {columns} columns",
                entries.len()
            )));
        }
        Ok(Self::from_polys(ring, columns, ring.polys_of(entries, "entry")?))
    }

    pub(crate) fn from_polys(ring: &Ring, columns: usize, entries: Vec<Poly>) -> Self {
        Self { ring: ring.clone(), columns, entries }
    }

    /// The ring of the entries.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.entries.len() / self.columns
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// One entry; rows and columns count from 0.
    pub fn entry(&self, row: usize, column: usize) -> Result<Polynomial> {
        check_index("row", row, self.rows())?;
        check_index("column", column, self.columns)?;
        Ok(Polynomial::from_poly(&self.ring, self.entries[row * self.columns + column].clone()))
    }

    /// The product with a matrix over the same ring on the right.
    pub fn mul(&self, context: &Context, other: &Self) -> Result<Self> {
        self.ring.check_same(&other.ring)?;
        if self.columns != other.rows() {
            return Err(Error::invalid(format!(
                "a matrix of {} columns cannot be multiplied by one of {} rows",
                self.columns,
                other.rows()
            )));
        }
        let job = context.start()?;
        job.reserve(self.rows().saturating_mul(other.columns).saturating_mul(size_of::<Poly>()))?;
        let mut entries = Vec::new();
        for row in self.entries.chunks(self.columns) {
            for column in 0..other.columns {
                job.poll()?;
                let pairs = row.iter().zip(other.entries[column..].iter().step_by(other.columns));
                let products = pairs.map(|(a, b)| a.mul(b, &job)).collect::<Result<Vec<_>>>()?;
                entries.push(Poly::sum(self.ring.field(), self.ring.variables().len(), products));
            }
        }
        Ok(Self::from_polys(&self.ring, other.columns, entries))
    }

    /// The determinant of a square matrix.
    pub fn determinant(&self, context: &Context) -> Result<Polynomial> {
        if self.rows() != self.columns {
            return Err(Error::invalid(format!(
                "a determinant needs a square matrix, but this has {} rows and {} columns",
                self.rows(),
                self.columns
            )));
        }
        Ok(Polynomial::from_poly(&self.ring, determinant(self.row_polys(), self.one(), &context.start()?)?))
    }

    /// The minors of this size that are not zero, in the lexicographic order of their rows and then of their columns.
    pub fn minors(&self, context: &Context, size: usize) -> Result<Vec<Polynomial>> {
        let found = minors(&self.row_polys(), size, self.one(), &context.start()?)?;
        Ok(found.into_iter().map(|minor| Polynomial::from_poly(&self.ring, minor)).collect())
    }

    fn row_polys(&self) -> Vec<Vec<Poly>> {
        self.entries.chunks(self.columns).map(<[Poly]>::to_vec).collect()
    }

    fn one(&self) -> Poly {
        Poly::one(self.ring.field(), self.ring.variables().len())
    }

    /// An array of rows, each an array of polynomials as text.
    pub fn to_json(&self) -> String {
        Json::from(self.texts()).compact()
    }

    fn texts(&self) -> Vec<Vec<String>> {
        let text = |entry| PolyText(entry, self.ring.variables()).to_string();
        self.entries.chunks(self.columns).map(|row| row.iter().map(text).collect()).collect()
    }
}

/// One line for each row, as in `[x + y, 0]`.
impl fmt::Display for PolynomialMatrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows: Vec<String> = self.texts().iter().map(|row| format!("[{}]", row.join(", "))).collect();
        f.write_str(&rows.join("\n"))
    }
}
