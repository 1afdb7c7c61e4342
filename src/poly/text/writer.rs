//! Writes polynomials expanded, leading term first: `3*x*y^2 - 2/3*z`.

use std::fmt;

use dashu_base::{Abs, Signed};

use super::latex;
use crate::arith::Rational;
use crate::poly::Poly;
use crate::poly::sparse::Coefficients;

/// Displays a polynomial with the given names for its variables. Residues modulo p appear as the
/// integers of least absolute value.
pub(crate) struct PolyText<'a>(pub(crate) &'a Poly, pub(crate) &'a [String]);

impl PolyText<'_> {
    /// For math mode.
    pub(crate) fn to_latex(&self) -> String {
        format!("{:#}", PolyText(self.0, &Vec::from_iter(self.1.iter().map(|name| latex::variable(name)))))
    }
}

/// The alternate form is LaTeX, given the names in that.
impl fmt::Display for PolyText<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self(poly, names), is_latex) = (self, f.alternate());
        let (times, [open, close]) = if is_latex { (" ", ["{", "}"]) } else { ("*", ["", ""]) };
        if poly.is_zero() {
            return f.write_str("0");
        }
        for (term, monomial) in poly.monomials().enumerate() {
            let coefficient = match poly.coefficients() {
                Coefficients::Modular(field, residues) => Rational::from(field.symmetric(residues[term])),
                Coefficients::Rational(..) => poly.coefficient(term),
            };
            f.write_str(match (term, coefficient.is_negative()) {
                (0, false) => "",
                (0, true) => "-",
                (_, false) => " + ",
                (_, true) => " - ",
            })?;
            let magnitude = coefficient.abs();
            let mut separator = "";
            if !magnitude.is_one() || monomial.iter().all(|&exponent| exponent == 0) {
                if is_latex { f.write_str(&latex::rational(&magnitude)) } else { write!(f, "{magnitude}") }?;
                separator = times;
            }
            for (name, &exponent) in names.iter().zip(monomial).filter(|&(_, &exponent)| exponent > 0) {
                f.write_str(std::mem::replace(&mut separator, times))?;
                f.write_str(name)?;
                if exponent > 1 {
                    write!(f, "^{open}{exponent}{close}")?;
                }
            }
        }
        Ok(())
    }
}
