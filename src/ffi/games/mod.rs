//! Exports for games and tensors.

mod files;
mod game;
mod labels;
mod payoffs;
mod picture;
mod tensor;

use std::ffi::c_char;

pub(super) use game::gt_game;
pub(super) use picture::gt_drawing;

use super::support::optional_text;
use crate::Result;
use crate::poly::Ring;

/// The ring that a `coefficients` argument names; NULL means QQ.
pub(super) unsafe fn coefficient_ring(coefficients: *const c_char) -> Result<Ring> {
    Ring::parse(unsafe { optional_text(coefficients, "coefficients") }?.unwrap_or("QQ"))
}
