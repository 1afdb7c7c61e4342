//! Exports for polytopes and counts.
