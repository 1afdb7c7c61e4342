//! Finite games in normal form, their files and their equilibria.
//!
//! A [`Game`] holds one payoff [`Tensor`] for each player. Players and strategies count from 0, and
//! tensors are row-major: the last player's strategy varies fastest.

pub mod algebra;
mod census;
pub mod correlated;
pub mod counting;
pub mod dependency;
mod files;
pub(crate) mod format;
mod labels;
pub mod nash;
mod normal_form;
mod parameters;
mod picture;
pub mod report;
mod tensor;
#[cfg(test)]
mod tests;
pub mod verify;

pub use census::GameKind;
pub use files::FileFormat;
pub use format::{Profiles, profiles};
pub use normal_form::Game;
pub use picture::Drawing;
pub use tensor::Tensor;

#[cfg(doctest)]
#[doc = include_str!("../../docs/games.md")]
struct Guide;

#[cfg(doctest)]
#[doc = include_str!("../../docs/files.md")]
struct FilesGuide;
