//! Polynomial rings over QQ and ZZ/p, their polynomials, and the text forms of both.
//!
//! [`Ring`] and [`Polynomial`] are the public face. The engine works on `Poly`, which knows its
//! field and its number of variables but no names.

pub(crate) mod conversion;
pub(crate) mod dense;
pub(crate) mod exterior;
pub(crate) mod factor;
mod factorization;
mod field;
pub(crate) mod fraction;
mod matrix;
mod polynomial;
pub(crate) mod ring;
mod ring_map;
pub(crate) mod sparse;
#[cfg(test)]
mod tests;
pub(crate) mod text;

pub use factorization::Factorization;
pub(crate) use field::Field;
pub use matrix::PolynomialMatrix;
pub(crate) use polynomial::check_index;
pub use polynomial::{Polynomial, Term};
pub use ring::Ring;
pub use ring_map::RingMap;
pub(crate) use sparse::{Exponent, Poly};
