//! The ideals of a game: Nash, Spohn, conditional independence (CI) and Spohn CI.
//!
//! The definitions follow the Macaulay2 package `GameTheory` of Connelly, Galgano, He, Maletto,
//! Neuhaus, Portakal, Tillmann-Morris and Zhao. A game's parameters are the last variables of each ring.
//!
//! A ring has at most 65,536 variables. The terms of an ideal's generators times the number of
//! variables may be at most 2^31, and must fit the context's memory limit.

mod ci_ideal;
mod ci_model;
mod generic_variety;
mod graph;
mod nash;
mod player_set;
mod probability_ring;
mod spohn;
mod spohn_ci;
mod spohn_curve;
mod statement;
mod terms;
#[cfg(test)]
mod tests;

pub use ci_model::CiModel;
pub use generic_variety::GenericVariety;
pub use graph::Graph;
pub(super) use nash::nash_ring;
pub use probability_ring::ProbabilityRing;
pub use statement::Statement;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/nash.md")]
struct NashGuide;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/dependency.md")]
struct DependencyGuide;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/conditional-independence.md")]
struct ConditionalIndependenceGuide;
