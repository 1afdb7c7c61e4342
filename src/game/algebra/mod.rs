//! The ideals of a game.
