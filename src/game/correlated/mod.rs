//! Correlated equilibria.
