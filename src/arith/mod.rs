//! Exact arithmetic: big numbers, prime fields and their vector kernels, and the way back from
//! residues to rationals.

pub(crate) mod crt;
pub(crate) mod echelon;
pub(crate) mod kernel;
mod number;
mod prime_field;

pub(crate) use number::*;
pub(crate) use prime_field::PrimeField;
