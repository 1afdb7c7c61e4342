//! Polytopes.
