//! Exact equilibria of finite games.
//!
//! [`game`] holds games and their equilibria. The answers are objects of the layers below it:
//! [`ideal`] and [`poly`] for algebra, [`polytope`] for convex geometry. Every call that computes
//! takes a [`Context`], which limits, cancels and seeds it.

// So `pub` means promised, which scripts/check_promises.py relies on.
#![warn(unreachable_pub)]

mod arith;
mod context;
mod error;
mod ffi;
pub mod game;
mod groebner;
pub mod ideal;
pub mod poly;
pub mod polytope;
pub mod real;
#[cfg(test)]
mod route_tests;
#[cfg(test)]
mod stop_tests;

pub use context::{CancelHandle, Context, Progress};
pub use error::{Error, ErrorKind, Result};
pub use num_bigint::{BigInt, BigUint};
pub use num_rational::BigRational;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/guarantees.md")]
struct Guarantees;
