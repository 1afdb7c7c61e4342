//! Games with parameters: their equilibria along one, their discriminant, and their chambers in the plane of two.
//!
//! Where at most two players have a choice, the signs of some minors decide everything. Otherwise each support is a set of
//! equations and inequalities of its own.

mod along;
mod branch;
mod chambers;
mod count;
mod discriminant;
mod sketch;
mod stage;
mod system;
#[cfg(test)]
pub(crate) mod tests;
mod two;

pub use along::NashFamily;
pub use branch::Branch;
pub use chambers::{Chamber, PhaseDiagram};
pub use count::{Count, ParametricCount};
pub use discriminant::{Discriminant, DiscriminantFactor, Event, EventKind};
pub use stage::Stage;

use crate::game::Game;
use crate::{Error, Result};

impl Game {
    /// Fails unless the payoffs are polynomials over QQ in the `wanted` number of parameters, or with `None` in at least one.
    fn check_parameters(&self, subject: &str, wanted: Option<usize>) -> Result<()> {
        let (ring, count) = (self.coefficients(), self.coefficients().variables().len());
        ring.check_no_fractions(subject)?;
        let example = if wanted == Some(1) { "QQ[e]" } else { "QQ[a,b]" };
        let problem = |advice: &str| {
            format!(
                "{subject} needs a game over a ring like {example}, but it is over {}; {advice}",
                ring.abbreviated()
            )
        };
        match wanted {
            _ if ring.characteristic() > 0 => Err(Error::undefined(problem("a finite field has no order"))),
            _ if count == 0 => Err(Error::invalid(problem("ask for its equilibria instead"))),
            Some(wanted) if count < wanted => {
                Err(Error::invalid(problem("follow its equilibria along the parameter instead")))
            }
            Some(1) if count > 1 => {
                Err(Error::unsupported(problem("substitute values for all parameters but one")))
            }
            Some(wanted) if count > wanted => {
                Err(Error::unsupported(problem("substitute values for all parameters but two")))
            }
            _ => Ok(()),
        }
    }
}

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/families.md")]
struct Guide;
