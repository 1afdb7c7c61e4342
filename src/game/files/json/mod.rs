//! Our JSON form of a game.

mod nesting;
mod reader;
mod writer;

pub(super) use reader::read;

/// Raised only when a reader of the old version would misread a new file.
const VERSION: usize = 1;
