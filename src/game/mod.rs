//! Finite games in normal form, their files and their equilibria.

pub mod algebra;
pub mod correlated;
pub mod counting;
