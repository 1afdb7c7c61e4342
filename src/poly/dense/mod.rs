//! Dense polynomials in one variable: slices of coefficients in ascending degree, with no trailing
//! zeros, so that zero is the empty slice.

pub(crate) mod integer;
pub(crate) mod modular;
pub(crate) mod residue_ring;

/// Drops trailing zeros.
pub(crate) fn trimmed<C: Default + PartialEq>(mut coefficients: Vec<C>) -> Vec<C> {
    trim(&mut coefficients);
    coefficients
}

/// Drops trailing zeros in place.
pub(crate) fn trim<C: Default + PartialEq>(coefficients: &mut Vec<C>) {
    let zero = C::default();
    coefficients.truncate(coefficients.iter().rposition(|c| *c != zero).map_or(0, |last| last + 1));
}
