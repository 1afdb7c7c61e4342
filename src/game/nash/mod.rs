//! Nash equilibria: all of them, exact or certified, for any number of players.
//!
//! Where at most two players have a choice, they come from the vertices of a best-response polytope.
//! Otherwise each support is solved by certified subdivision, and by exact algebra where that leaves
//! it undecided.

mod bimatrix;
mod continuum;
mod equilibria;
mod exact;
mod findings;
mod json;
mod nash_subsets;
mod payoffs;
mod point;
mod pure;
mod subsets;
mod supports;
#[cfg(test)]
mod tests;

pub use continuum::Continuum;
pub use equilibria::Equilibria;
pub use point::Equilibrium;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/equilibria.md")]
struct Guide;
