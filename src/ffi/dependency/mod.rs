//! Exports for the totally mixed dependency and CI equilibria, and for their payoff region.

mod equilibria;
mod region;
