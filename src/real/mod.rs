//! Real solutions, exactly: algebraic numbers, the real points of ideals of dimension 0, and the
//! shape of bounded sets given by equations and inequalities.
//!
//! Floating point decides nothing here. Signs come from intervals rounded outwards, and zeros from algebra.

mod algebraic;
mod arithmetic;
mod basic_set;
pub(crate) mod bernstein;
mod boundary;
pub(crate) mod chambers;
mod enclosed;
pub(crate) mod existence;
mod isolation;
mod json;
mod krawczyk;
pub(crate) mod line;
mod orbit;
mod point;
mod public;
mod root;
mod solving;
pub(crate) mod subdivision;
#[cfg(test)]
mod tests;

pub use algebraic::RealAlgebraic;
pub(crate) use basic_set::{BasicSet, Cause, Landmarks, Outline, Piece, Steps, offset};
pub use existence::{Domain, Existence, find_real_point};
pub(crate) use json::JSON_VERSION;
pub use json::points_to_json;
pub(crate) use point::{KnownZeros, Point, evaluate};
pub(crate) use public::multiplicity;
pub use public::{RealPoint, real_points, real_roots};
pub(crate) use solving::solve;

#[cfg(doctest)]
#[doc = include_str!("../../docs/real-solutions.md")]
struct Guide;
