//! The monomials of a polynomial's terms.
//!
//! The elements of a large Gröbner basis have nearly the same monomials. They list them as rows of
//! one shared table, which takes four bytes for a term instead of two for each variable.

use std::sync::Arc;

use super::Exponent;

#[derive(Clone, Debug)]
pub(crate) enum Support {
    /// The exponents of each term, one after another.
    Own(Vec<Exponent>),
    Shared {
        table: Arc<Vec<Exponent>>,
        rows: Box<[u32]>,
    },
}

impl Support {
    #[inline]
    pub(super) fn exponents(&self, term: usize, variable_count: usize) -> &[Exponent] {
        let (table, row) = match self {
            Self::Own(exponents) => (exponents, term),
            Self::Shared { table, rows } => (&**table, rows[term] as usize),
        };
        &table[row * variable_count..][..variable_count]
    }
}

impl From<Vec<Exponent>> for Support {
    fn from(exponents: Vec<Exponent>) -> Self {
        Self::Own(exponents)
    }
}
