//! An infinite family of equilibria.

use std::fmt;
use std::sync::Arc;

use super::{Equilibrium, equations};
use crate::Result;
use crate::context::{Cache, Job};
use crate::ideal::{Ideal, RawIdeal};
use crate::poly::{Field, Poly, Ring};

/// The equilibria that have one support and lie on one irreducible variety, with their limits.
///
/// They are dense in that variety. With three or more players they need not be connected.
#[derive(Clone)]
pub struct Continuum {
    /// The Nash ring, which a game with very many strategies does not have.
    ring: Result<Ring>,
    pub(super) variety: Variety,
    dim: usize,
    point: Equilibrium,
    pub(super) proved: bool,
}

#[derive(Clone)]
pub(super) enum Variety {
    /// The affine hull of a Nash subset, whose equations are read off its centre on request.
    Hull,
    /// The same for a convex set of symmetric equilibria.
    SymmetricHull,
    Prime(RawIdeal),
    /// An ideal whose saturation by the used probabilities is the prime, and that once it is asked for.
    Unsaturated(RawIdeal, Arc<Cache<RawIdeal>>),
}

impl Continuum {
    pub(super) fn new(ring: Result<Ring>, variety: Variety, dim: usize, point: Equilibrium) -> Self {
        Self { ring, variety, dim, point, proved: true }
    }

    /// Whether it is a polytope, and its point the mean of the vertices.
    pub(super) fn is_polytope(&self) -> bool {
        matches!(self.variety, Variety::Hull | Variety::SymmetricHull)
    }

    /// An ideal that is the prime where no used probability is 0.
    pub(super) fn known_ideal(&self, job: &Job) -> Result<RawIdeal> {
        if let Variety::Prime(ideal) | Variety::Unsaturated(ideal, _) = &self.variety {
            return Ok(ideal.clone());
        }
        let Equilibrium { payoffs, support, centre, .. } = &self.point;
        let mut linear = equations::tight_equations(payoffs, support, centre, job)?;
        if matches!(self.variety, Variety::SymmetricHull) {
            linear.extend(equations::same_mixes(payoffs));
        }
        Ok(RawIdeal::new(Field::Rationals, equations::variable_count(payoffs), linear))
    }

    pub(super) fn prime(&self, job: &Job) -> Result<RawIdeal> {
        let Variety::Unsaturated(ideal, prime) = &self.variety else { return self.known_ideal(job) };
        let probability = |(variable, _)| Poly::variable(Field::Rationals, ideal.variable_count(), variable);
        let used = Vec::from_iter(self.point.entries().map(probability));
        prime.get_or_compute(job, || ideal.reduced(job)?.saturate_by_each(&used, job)).cloned()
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
    ///
    /// For a variety of high degree the search stops at the [`Continuum::equations`]. The first request then
    /// saturates them, which can take far longer than the search did and cannot be stopped.
    pub fn ideal(&self) -> Result<Ideal> {
        let (ring, job) = (self.ring()?, Job::unlimited());
        Ok(Ideal::from_raw(&ring, self.prime(&job)?).proved_if(self.proved && job.is_proved()))
    }

    /// Whether the search reached [`Continuum::ideal`], so that asking for it costs nothing.
    pub fn is_saturated(&self) -> bool {
        !matches!(self.variety, Variety::Unsaturated(..))
    }

    /// An ideal whose saturation by the probabilities of the support is [`Continuum::ideal`], so that it has the
    /// same zeros with that support. It is always at hand, and is the prime itself if
    /// [`Continuum::is_saturated`].
    pub fn equations(&self) -> Result<Ideal> {
        Ok(Ideal::from_raw(&self.ring()?, self.known_ideal(&Job::unlimited())?).proved_if(self.proved))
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
