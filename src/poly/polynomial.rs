//! A polynomial together with its ring.

use std::fmt;

use super::text::PolyText;
use super::{Poly, Ring};

/// An element of a [`Ring`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Polynomial {
    ring: Ring,
    poly: Poly,
}

impl Polynomial {
    pub(crate) fn from_poly(ring: &Ring, poly: Poly) -> Self {
        debug_assert!(poly.field() == ring.field() && poly.variable_count() == ring.variables().len());
        Self { ring: ring.clone(), poly }
    }

    pub(crate) fn poly(&self) -> &Poly {
        &self.poly
    }

    /// The ring that the polynomial belongs to.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }
}

/// Expanded, leading term first, as in `3*x*y^2 - 2/3*z`. Residues modulo p appear as the integers
/// of least absolute value.
impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        PolyText(&self.poly, self.ring.variables()).fmt(f)
    }
}
