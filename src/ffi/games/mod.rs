//! Exports for games and tensors.
