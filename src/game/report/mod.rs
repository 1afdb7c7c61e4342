//! Games and answers for people to read: in the game's own labels, as text, HTML or LaTeX.
//!
//! A [`Report`] is a list of lines and tables. Labels enter it only through `names`, which makes them harmless.

mod answers;
mod families;
mod layout;
mod names;
mod set;
mod summary;
#[cfg(test)]
mod tests;

pub use layout::Report;
pub use summary::{Summary, Topic};
