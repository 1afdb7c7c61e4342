//! An infinite family of equilibria.

use std::fmt;

use super::{Equilibrium, equations};
use crate::Result;
use crate::context::Job;
use crate::ideal::{Ideal, RawIdeal};
use crate::poly::Ring;

/// The equilibria that have one support and lie on one irreducible variety, with their limits.
///
/// They are dense in that variety. With three or more players they need not be connected.
#[derive(Clone)]
pub struct Continuum {
    /// The Nash ring, which a game with very many strategies does not have.
    ring: Result<Ring>,
    /// `None` for a Nash subset, whose linear equations are read off its centre on request.
    prime: Option<RawIdeal>,
    dim: usize,
    point: Equilibrium,
    pub(super) proved: bool,
}

impl Continuum {
    pub(super) fn new(ring: Result<Ring>, prime: Option<RawIdeal>, dim: usize, point: Equilibrium) -> Self {
        Self { ring, prime, dim, point, proved: true }
    }

    pub(super) fn ring(&self) -> Result<Ring> {
        self.ring.clone()
    }

    /// For each player, the strategies with a positive probability, ascending.
    pub fn support(&self) -> &[Vec<usize>] {
        self.point.support()
    }

    /// The dimension, at least 1, of the family and of its variety.
    pub fn dim(&self) -> usize {
        self.dim
    }

    /// An equilibrium of the family that has its whole support.
    pub fn point(&self) -> &Equilibrium {
        &self.point
    }

    /// The prime ideal of the variety, in [`Game::nash_ring`](crate::game::Game::nash_ring). It fails only
    /// if the game has too many strategies for a ring or for the memory.
    pub fn ideal(&self) -> Result<Ideal> {
        let ring = self.ring()?;
        Ok(match &self.prime {
            Some(prime) => Ideal::from_raw(&ring, prime.clone()).proved_if(self.proved),
            None => {
                let Equilibrium { payoffs, support, centre, .. } = &self.point;
                Ideal::from_polys(
                    &ring,
                    equations::tight_equations(payoffs, support, centre, &Job::unlimited())?,
                )
            }
        })
    }
}

impl fmt::Debug for Continuum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Continuum")
            .field("dim", &self.dim)
            .field("point", &self.point)
            .finish_non_exhaustive()
    }
}
