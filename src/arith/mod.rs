//! Exact arithmetic: big numbers, prime fields and their vector kernels, the way back from residues
//! to rationals, linear algebra and linear programs.

mod bareiss;
pub(crate) mod classes;
pub(crate) mod crt;
pub(crate) mod dixon;
pub(crate) mod echelon;
mod extension_field;
mod finite_field;
mod int_vector;
pub(crate) mod interval;
pub(crate) mod kernel;
pub(crate) mod lattice;
pub(crate) mod linear;
pub(crate) mod lp;
mod number;
pub(crate) mod pacing;
mod prime_field;
pub(crate) mod span;
pub(crate) mod sparse;
pub(crate) mod transform;
pub(crate) mod vectorised;

pub(crate) use extension_field::ExtensionField;
pub(crate) use finite_field::FiniteField;
pub(crate) use int_vector::{IntVector, PackedVectors};
pub(crate) use number::*;
pub(crate) use prime_field::PrimeField;
