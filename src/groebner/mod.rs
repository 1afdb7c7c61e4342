//! Gröbner bases, Hilbert series and quotient algebras.
//!
//! All the work happens modulo one prime, on a [`Machine`]. A caller writes its algorithm as a
//! program for the machine, and [`solve()`] runs it: once over ZZ/p, and over QQ on as many primes as
//! the answer needs. Intermediate results are lifted only for a proof.

mod exact;
mod f4;
pub(crate) mod hilbert;
mod images;
mod lift;
mod machine;
mod monomials;
mod order;
pub(crate) mod quotient;
mod replay;
mod solve;
mod system;
mod tape;
#[cfg(test)]
pub(crate) mod tests;
mod untraced;

pub(crate) use images::Images;
pub(crate) use lift::agrees;
pub(crate) use machine::Machine;
pub(crate) use order::Order;
pub(crate) use solve::{decide, solve};
pub(crate) use system::System;
pub(crate) use untraced::{solve_on_basis, solve_untraced};
