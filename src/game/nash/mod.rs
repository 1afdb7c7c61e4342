//! Nash equilibria: all of them, exact or certified, for any number of players.
//!
//! Where at most two players have a choice, they come from the vertices of a best-response polytope.
//! Otherwise dominance and linear relaxations prune the supports. One of each orbit is solved by certified
//! subdivision, and by exact algebra where that leaves it undecided.

mod agenda;
mod alike;
mod bimatrix;
mod branching;
mod chart;
mod constant_sum;
mod continuum;
mod cube;
mod dominance;
mod equations;
mod equilibria;
mod exact;
mod findings;
mod json;
mod maximin;
mod nash_subsets;
mod one;
pub(crate) mod parametric;
mod parts;
mod payoffs;
mod point;
mod pure;
pub(crate) mod refinement;
mod relaxation;
mod set;
mod share;
mod stream;
mod subsets;
mod supports;
mod symmetric;
mod symmetry;
#[cfg(test)]
pub(crate) mod tests;
mod totally_mixed;

pub use continuum::Continuum;
pub use dominance::{Dominators, Reduction, Removal, Rounds};
pub use equilibria::Equilibria;
pub use maximin::Maximin;
pub use parametric::{
    Branch, Chamber, Count, Discriminant, DiscriminantFactor, Event, EventKind, NashFamily, ParametricCount,
    PhaseDiagram, Stage,
};
pub use payoffs::Dominance;
pub use point::Equilibrium;
pub use refinement::{Qualities, RefinedComponent, Refinement};
pub(super) use set::Stroke;
pub use set::{Component, EquilibriumSet, Shape};
pub use stream::EquilibriumBatch;
pub use totally_mixed::TotallyMixedEquilibria;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/equilibria.md")]
struct Guide;
