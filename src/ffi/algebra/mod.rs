//! Exports for rings, ideals and the ideals of a game.
