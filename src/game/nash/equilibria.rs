//! The call that finds all equilibria, and its answer.

use std::sync::Arc;

use super::findings::Findings;
use super::nash_subsets::{self, Graph};
use super::payoffs::Payoffs;
use super::{Continuum, Equilibrium, bimatrix, exact, pure, supports};
use crate::arith::Rational;
use crate::arith::pacing::sort;
use crate::context::Job;
use crate::game::Game;
use crate::{Context, Error, ErrorKind, Result};

/// So many points can be put in order without a delay, once the time has run out.
const TIDIED_POINTS: usize = 1024;

/// The Nash equilibria of a game, from [`Game::nash_equilibria`].
#[derive(Clone, Debug)]
pub struct Equilibria {
    format: Vec<usize>,
    complete: bool,
    proved: bool,
    is_infinite: bool,
    points: Vec<Equilibrium>,
    continua: Vec<Continuum>,
    nash_subsets: Vec<Vec<usize>>,
    components: Vec<Vec<usize>>,
}

impl Game {
    /// All the Nash equilibria, ties included. Undefined over ZZ/p and with parameters.
    ///
    /// At the context's time limit it gives what it has found, marked as not complete.
    pub fn nash_equilibria(&self, context: &Context) -> Result<Equilibria> {
        let job = context.start()?;
        let payoffs = self.rational_payoffs("a Nash equilibrium")?;
        let mut answer = Equilibria::none(self.format());
        match answer.fill(self, &payoffs, &job) {
            Ok(()) => answer.complete = true,
            Err(error) if error.kind() == ErrorKind::TimedOut => answer.tidy()?,
            Err(error) => return Err(error),
        }
        answer.proved = job.is_proved();
        answer.continua.iter_mut().for_each(|continuum| continuum.proved = answer.proved);
        Ok(answer)
    }
}

/// The players who have more than one strategy.
fn choosers(format: &[usize]) -> Vec<usize> {
    (0..format.len()).filter(|&player| format[player] > 1).collect()
}

impl Equilibria {
    fn none(format: &[usize]) -> Self {
        let (points, continua, nash_subsets, components) = Default::default();
        let format = format.to_vec();
        Self {
            format,
            complete: false,
            proved: true,
            is_infinite: false,
            points,
            continua,
            nash_subsets,
            components,
        }
    }

    /// After an error, all that it has put in is still true.
    fn fill(&mut self, game: &Game, values: &[&[Rational]], job: &Job) -> Result<()> {
        job.poll()?;
        let payoffs = Arc::new(Payoffs::new(game.format(), values, job)?);
        let (choosers, mut found) = (choosers(game.format()), Findings::default());
        let searched = search(&payoffs, values, &choosers, &mut found, job);
        if matches!(&searched, Err(error) if error.kind() != ErrorKind::TimedOut) {
            return searched;
        }
        self.points = found.points;
        for (prime, dim, point) in found.families.iter().flat_map(|family| &family.pieces) {
            let ring = self.continua.first().map_or_else(|| game.nash_ring(), Continuum::ring);
            self.continua.push(Continuum::new(ring, Some(prime.clone()), *dim, point.clone()));
        }
        self.is_infinite = !self.continua.is_empty();
        searched?;
        sort(job, &mut self.points, Equilibrium::order)?;
        self.continua.sort_by(|a, b| a.point().order(b.point()));
        if choosers.len() <= 2 {
            let graph = Graph::new(&self.points, &choosers, job)?;
            self.is_infinite = graph.has_segment();
            return self.join_extreme_points(game, &graph, &choosers, job);
        }
        for point in self.points.iter_mut().filter(|point| point.isolated.is_none()) {
            point.isolated = Some(!exact::is_limit_of(point, &found.families, job)?);
        }
        Ok(())
    }

    /// Finishes an answer that the time limit cut short.
    fn tidy(&mut self) -> Result<()> {
        let (count, choosers) = (self.points.len().min(TIDIED_POINTS), choosers(&self.format));
        self.points[..count].sort_by(Equilibrium::order);
        if choosers.len() <= 2 {
            self.is_infinite |=
                Graph::new(&self.points[..count], &choosers, &Job::unlimited())?.has_segment();
        } else {
            self.continua.sort_by(|a, b| a.point().order(b.point()));
        }
        Ok(())
    }

    fn join_extreme_points(
        &mut self,
        game: &Game,
        graph: &Graph,
        choosers: &[usize],
        job: &Job,
    ) -> Result<()> {
        let (subsets, mut components) = (graph.maximal_subsets(job)?, graph.components(job)?);
        for component in &components {
            component.iter().for_each(|&point| self.points[point].isolated = Some(component.len() == 1));
        }
        let mut added = Vec::new();
        for subset in subsets.iter().filter(|subset| subset.len() > 1) {
            let vertices: Vec<&Equilibrium> = subset.iter().map(|&point| &self.points[point]).collect();
            let (dim, centre) = nash_subsets::dim_and_centre(&vertices, choosers, job)?;
            let ring = self.continua.first().map_or_else(|| game.nash_ring(), Continuum::ring);
            self.continua.push(Continuum::new(ring, None, dim, centre.clone()));
            // With more than two players, the points include that of each continuum.
            if self.format.len() > 2 {
                let index = self.points.len() + added.len();
                let component = components.iter_mut().find(|points| points.binary_search(&subset[0]).is_ok());
                component.into_iter().for_each(|component| component.push(index));
                added.push(centre);
            }
        }
        self.points.extend(added);
        (self.nash_subsets, self.components) = (subsets, components);
        Ok(())
    }

    /// Each player's number of strategies.
    pub fn format(&self) -> &[usize] {
        &self.format
    }

    /// Whether the search ran to its end, so that the points and the continua cover every equilibrium. It
    /// is false only after a time limit. [`Equilibria::is_proved`] tells what the search rests on.
    pub fn is_complete(&self) -> bool {
        self.complete
    }

    /// Whether no part of the answer rests on a random choice. It is always true for two players, and
    /// after [`Context::set_proof`].
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// Whether the game has finitely many equilibria; `None` if a time limit left that undecided.
    pub fn is_finite(&self) -> Option<bool> {
        (self.complete || self.is_infinite).then_some(!self.is_infinite)
    }

    /// For one or two players, every extreme equilibrium. For more, every isolated equilibrium, the point
    /// of each continuum, and each end of a continuum that is isolated among the equilibria with its support.
    ///
    /// They are ordered by the size of the support, then by the support, then by the probabilities. In
    /// an answer that is not complete, only the first 1024 need be in order.
    pub fn points(&self) -> &[Equilibrium] {
        &self.points
    }

    /// The infinite families. Where at most two players have a choice, they are the maximal Nash subsets
    /// with more than one vertex, in the same order.
    pub fn continua(&self) -> &[Continuum] {
        &self.continua
    }

    /// The maximal Nash subsets, each as the ascending indices in [`Equilibria::points`] of its vertices.
    /// Each is a product of two polytopes, and their union is the set of equilibria.
    ///
    /// Undefined if more than two players have a choice, or if the answer is not complete.
    pub fn nash_subsets(&self) -> Result<&[Vec<usize>]> {
        self.check_bimatrix("the maximal Nash subsets").map(|()| &self.nash_subsets[..])
    }

    /// The connected components of the set of equilibria, each as the ascending indices of its points.
    ///
    /// Undefined if more than two players have a choice, or if the answer is not complete.
    pub fn components(&self) -> Result<&[Vec<usize>]> {
        self.check_bimatrix("the connected components").map(|()| &self.components[..])
    }

    fn check_bimatrix(&self, subject: &str) -> Result<()> {
        match choosers(&self.format).len() {
            count @ 3.. => Err(Error::undefined(format!(
                "{subject} are given only where at most two players have a choice, but here {count} have"
            ))),
            _ if !self.complete => Err(Error::undefined(format!(
                "{subject} are not known, because the time limit ended the search; give it more time"
            ))),
            _ => Ok(()),
        }
    }
}

/// The pure equilibria come first, as they are cheap to have when the time runs out.
fn search(
    payoffs: &Arc<Payoffs>,
    values: &[&[Rational]],
    choosers: &[usize],
    found: &mut Findings,
    job: &Job,
) -> Result<()> {
    for profile in pure::profiles(&payoffs.format, values, job)? {
        found.add_point(Equilibrium::pure(payoffs, &profile?), job)?;
    }
    let alive = || payoffs.surviving_strategies(job);
    match *choosers {
        [] | [_] => Ok(()),
        [first, second] => bimatrix::search(payoffs, &alive()?, [first, second], found, job),
        _ => supports::search(payoffs, &alive()?, found, job),
    }
}
