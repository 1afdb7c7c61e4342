//! A game with a model: the system for payoffs above some bounds, and the way from its solutions to distributions.

use std::sync::Arc;

use hashbrown::HashSet;

use super::coordinates::{Coordinates, Model, Shape, Table};
use crate::arith::lp::{Bound, Program};
use crate::arith::{IntVector, Integer, Rational, clear_denominators, from_big_rational};
use crate::context::{Cache, Job, Route};
use crate::game::Game;
use crate::game::algebra::{CiModel, ProbabilityRing};
use crate::poly::Poly;
use crate::real::existence::{Search, Side, decide_by_turns};
use crate::real::{KnownZeros, Point, RealPoint};
use crate::{BigRational, Error, Result};

/// With more cells, conditional probabilities alone are too many axes.
const MOST_CONDITIONAL_CELLS: usize = 32;

pub(super) struct Question<'a> {
    game: &'a Game,
    given_model: Option<&'a CiModel>,
    pub(super) model: Model,
    payoffs: Vec<&'a [Rational]>,
    /// A very large game has none, which matters only if it has a point.
    ring: Result<ProbabilityRing>,
}

impl<'a> Question<'a> {
    pub(super) fn new(game: &'a Game, given_model: Option<&'a CiModel>) -> Result<Self> {
        let (payoffs, format) = (game.rational_payoffs("finding real equilibria")?, game.format());
        let model =
            given_model.map_or_else(|| Ok(Model::complete(format)), |model| model.for_positive(format))?;
        Ok(Self { game, given_model, model, payoffs, ring: game.probability_ring() })
    }

    pub(super) fn table(&self) -> Table<'_> {
        Table { format: self.game.format(), payoffs: &self.payoffs }
    }

    /// A number for each player. The `noun` says what they are.
    pub(super) fn for_each_player(&self, numbers: &[BigRational], noun: &str) -> Result<Vec<Rational>> {
        if numbers.len() != self.game.players() {
            return Err(Error::invalid(format!(
                "there are {} {noun} for {} players",
                numbers.len(),
                self.game.players()
            )));
        }
        numbers.iter().map(from_big_rational).collect()
    }

    /// Where each payoff can lie, given its bound if it has one. `None` if one can lie nowhere.
    pub(super) fn ranges(&self, above: &[Rational]) -> Option<Vec<Side>> {
        let range = |player: usize| {
            let range = self.table().range(player)?;
            let Some(bound) = above.get(player) else { return Some(range) };
            (*bound < range.high).then(|| Side::open(bound.max(&range.low).clone(), range.high.clone()))
        };
        (0..self.game.players()).map(range).collect()
    }

    /// `None` if the ranges of the payoffs show that there is no equilibrium.
    pub(super) fn coordinates(
        &self,
        above: &[Rational],
        shape: Shape,
        job: &Job,
    ) -> Result<Option<Coordinates>> {
        let Some(ranges) = self.ranges(above) else { return Ok(None) };
        let mut coordinates = Coordinates::new(self.table(), &self.model, &ranges, shape, job)?;
        for (player, bound) in above.iter().enumerate() {
            if coordinates.payoff_axes[player].is_none() {
                coordinates.require_above(player, bound);
            }
        }
        Ok(Some(coordinates))
    }

    pub(super) fn real_point(&self, cells: Point) -> Result<RealPoint> {
        Ok(RealPoint::new(self.ring.as_ref().map_err(Error::clone)?.ring(), cells, None))
    }

    /// The distribution at a solution. It knows that the equations of the checks hold there.
    pub(super) fn distribution(
        &self,
        coordinates: &Coordinates,
        solution: &Point,
        job: &Job,
    ) -> Result<RealPoint> {
        let cells = solution.mapped(&coordinates.cells, &coordinates.total, job)?;
        if cells.as_rationals().is_some() {
            return self.real_point(cells);
        }
        let (game, ring, listed) = (self.game.clone(), self.ring.clone()?, Cache::<HashSet<Poly>>::default());
        // Those of a graph vanish identically in its coordinates.
        let model = self.given_model.filter(|_| !self.model.further.is_empty()).cloned();
        let zeros: KnownZeros = Arc::new(move |poly, job| {
            let list = || {
                let independence =
                    model.as_ref().map_or(Ok(Vec::new()), |model| ring.ci_minors(model, job))?;
                Ok(ring.spohn_minors(&game, job)?.iter().chain(&independence).map(Poly::normalized).collect())
            };
            Ok(listed.get_or_compute(job, list)?.contains(&poly.normalized()))
        });
        self.real_point(cells.knowing(&zeros))
    }

    /// The rows of the Konstanz matrix at these payoffs, each as its cells and their entries.
    fn konstanz_rows(&self, payoffs: &[Rational], job: &Job) -> Result<Vec<Vec<(usize, Integer)>>> {
        let (table, mut rows) = (self.table(), Vec::new());
        job.reserve(table.cells() * payoffs.len() * 4 * size_of::<Integer>())?;
        for (player, wanted) in payoffs.iter().enumerate() {
            job.poll()?;
            let (first, gaps) =
                (rows.len(), Vec::from_iter(table.payoffs[player].iter().map(|payoff| payoff - wanted)));
            rows.resize(first + table.format[player], Vec::new());
            for (cell, (gap, own)) in
                clear_denominators(&gaps).0.into_iter().zip(table.profiles_of(&[player])).enumerate()
            {
                rows[first + own].push((cell, gap));
            }
        }
        Ok(rows)
    }

    /// The equations of the distributions with these conditional payoffs, as rows on (1, p).
    pub(super) fn equations_at(&self, payoffs: &[Rational], job: &Job) -> Result<Vec<IntVector>> {
        let cells = self.game.cells();
        let dense = |row: Vec<(usize, Integer)>| {
            let mut entries = vec![Integer::ZERO; cells + 1];
            row.into_iter().for_each(|(cell, entry)| entries[cell + 1] = entry);
            IntVector::from_iter(entries)
        };
        let sum = [Integer::NEG_ONE].into_iter().chain(vec![Integer::ONE; cells]).collect();
        Ok(self.konstanz_rows(payoffs, job)?.into_iter().map(dense).chain([sum]).collect())
    }

    /// A totally mixed dependency equilibrium with exactly these payoffs, by one linear program.
    pub(super) fn at_payoffs(&self, payoffs: &[Rational], job: &Job) -> Result<Option<RealPoint>> {
        let mut program = Program::new(self.game.cells());
        (0..program.variables()).for_each(|cell| program.bound_variable(cell, Bound::AtLeastOne));
        for row in self.konstanz_rows(payoffs, job)? {
            program.add_row(Bound::Zero, 0, row);
        }
        program.positive_shares(job)?.map(|cells| self.real_point(Point::from_rationals(cells))).transpose()
    }

    /// An equilibrium that pays each player more than their bound, if there are bounds.
    pub(super) fn find(&self, above: &[Rational], job: &Job) -> Result<Option<RealPoint>> {
        let Some(ranges) = self.ranges(above) else { return Ok(None) };
        let middle = || {
            let middle =
                ranges.iter().map(|range| range.simple_middle(&Rational::from_parts(1.into(), 8_u8.into())));
            self.at_payoffs(&Vec::from_iter(middle), job)
        };
        // As a rule a large game has an equilibrium at most payoffs, and then needs no polynomials.
        if self.model.is_complete(self.game.format())
            && let Some(point) = job.attempt(Route::MiddlePayoffs, middle)?
        {
            return Ok(Some(point));
        }
        self.decide(above, None, &mut None, job)
    }

    /// An equilibrium above the bounds, at which the sum of the payoffs times some weights is above a `threshold` too.
    /// The search starts `near` the solution of an earlier one, and leaves its own there.
    pub(super) fn decide(
        &self,
        above: &[Rational],
        threshold: Option<(&[Rational], &Rational)>,
        near: &mut Option<Vec<Rational>>,
        job: &Job,
    ) -> Result<Option<RealPoint>> {
        let prepare = |shape: Shape| -> Result<Option<(Coordinates, Search)>> {
            let Some(mut coordinates) = self.coordinates(above, shape, job)? else { return Ok(None) };
            let condition =
                threshold.map(|(weights, bound)| coordinates.sum_above(self.table(), weights, bound, job));
            coordinates.system.positive.extend(condition.transpose()?);
            let search = Search::new(&coordinates.system, job)?;
            Ok(Some((coordinates, search)))
        };
        let Some(linear) = prepare(Shape::Linear)? else { return Ok(None) };
        let mut shapes = vec![linear];
        let found = match shapes[0].1.glance(near.as_deref(), job)? {
            Some(answer) => answer.map(|point| (0, point)),
            None => {
                if !shapes[0].1.has_few_axes(job) && self.game.cells() <= MOST_CONDITIONAL_CELLS {
                    shapes.extend(prepare(Shape::Conditional)?.filter(|(_, search)| search.can_be_relaxed()));
                }
                decide_by_turns(&Vec::from_iter(shapes.iter().map(|(_, search)| search)), job)?
            }
        };
        let Some((shape, solution)) = found else { return Ok(None) };
        if shape == 0 {
            *near = Some(solution.enclosure(0, job)?.into_iter().map(|(low, _)| low).collect());
        }
        self.distribution(&shapes[shape].0, &solution, job).map(Some)
    }
}
