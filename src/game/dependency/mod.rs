//! The totally mixed dependency and conditional independence (CI) equilibria themselves, where [`algebra`](super::algebra)
//! gives their ideals: whether there are any, samples, bounds on their payoffs, arcs, and the payoff region.
//!
//! A model of `None` stands for all dependency equilibria. A point has a coordinate for each cell, in the ring of
//! [`Game::probability_ring`](super::Game::probability_ring). All of it is undefined unless the game is over plain QQ.

mod coordinates;
mod curve;
mod question;
mod region;
mod search;
mod supremum;
#[cfg(test)]
pub(crate) mod tests;

pub(in crate::game) use coordinates::Model;
pub use curve::{Arc, Curve};
pub(in crate::game) use region::Rectangle;
pub use region::{PayoffBoxes, PayoffRegion, RegionCell};
pub use supremum::Supremum;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/real-equilibria.md")]
struct Guide;
