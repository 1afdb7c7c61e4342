//! Ideals of polynomial rings: bases, dimension and degree, the usual operations, and decomposition.
//!
//! Over ZZ/p and over QQ the same programs run modulo a prime (`projective`); over QQ their results
//! are lifted. [`Ideal`] adds the ring's names and the checks to the engine's `RawIdeal`.

mod certified_saturation;
mod decomposition;
mod export;
mod gains;
mod generators;
mod generic;
mod invariants;
mod json;
mod model_section;
mod operations;
pub(crate) mod parametrization;
mod plane_image;
pub(crate) mod projective;
mod public;
mod raw;
mod saturation;
mod slices;
#[cfg(test)]
mod tests;
mod zero_divisors;

pub(crate) use certified_saturation::OnModel;
pub(crate) use gains::Minors;
pub use public::{HilbertSeries, Ideal};
pub(crate) use raw::RawIdeal;
