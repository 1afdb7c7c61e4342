//! Exact division, greatest common divisors and factoring of polynomials.
//!
//! Random choices steer the work but never decide a result: each divisor is confirmed by exact
//! division, and an image that keeps the degree proves it greatest or irreducible.

mod bivariate;
mod collinear;
mod division;
mod fields;
mod gcd;
mod interpolation;
mod multivariate;
mod screening;
mod separable;
mod shape;
mod terms;
#[cfg(test)]
mod tests;
mod univariate;

pub(crate) use division::divide_exact;
pub(crate) use gcd::{content, gcd};
pub(crate) use multivariate::factor;
pub(crate) use univariate::{DegreeSieve, factor_degrees, factor_integer, factor_modular};
