//! Counting totally mixed equilibria.
