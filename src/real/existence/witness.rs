//! From a solution in floating point to a proved one.
//!
//! First the axes are rounded, which often leaves a linear program for rational weights. Otherwise as many variables
//! are rounded as the solutions have dimensions, and Krawczyk's test encloses the others.

use super::Search;
use super::descent::to_double;
use super::system::{of_size_one, simplest_near};
use crate::Result;
use crate::arith::Rational;
use crate::arith::interval::Interval;
use crate::context::Job;
use crate::poly::{Field, Poly};
use crate::real::Point;
use crate::real::enclosed::Enclosed;
use crate::real::krawczyk::{BITS, Contraction};
use crate::real::point::enclose;

/// By which parts of its room a variable may move when it is rounded.
const REACHES: [f64; 4] = [0.1, 3e-3, 1e-5, 1e-8];

pub(super) fn exactly(value: f64) -> Rational {
    Rational::try_from(value).unwrap_or_default()
}

/// What a solution in floating point leads to.
pub(super) enum Witness {
    Proved(Point),
    /// It solves some of the equations, and only exact algebra can tell whether it solves the others.
    Doubtful(Point),
    None,
}

impl Search {
    fn rounded(&self, place: &[f64], at: usize, reach: f64) -> Rational {
        simplest_near(&exactly(place[at]), &exactly(reach * self.descent.room(place, at)))
    }

    pub(super) fn is_solution(&self, point: &Point, job: &Job) -> Result<bool> {
        let job = &job.proving();
        Ok(self.set.admits(point, job)? && point.is_zero_of(self.set.equations.generators(), job)?)
    }

    /// Whether a solution near `place` is proved, at which the equations are independent.
    pub(super) fn is_regular(&self, place: &[f64], job: &Job) -> Result<bool> {
        let (count, equations) = (self.system.variable_count(), self.set.equations.generators());
        let (_, unknowns) = self.descent.pivots(place, 0..count);
        if unknowns.len() < equations.len() {
            return Ok(false);
        }
        let guess = place[..count]
            .iter()
            .map(|&value| Interval::around(&exactly(value), &exactly(value), BITS))
            .collect();
        let Some(test) = Contraction::new(equations.to_vec(), unknowns, guess, job)? else {
            return Ok(false);
        };
        for poly in self.set.positive.iter().chain(&self.set.nonnegative) {
            if enclose(poly, &test.inner, BITS, job)?.sign().is_none_or(|sign| sign.is_lt()) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Rounding moves the point by at most the part `most` of its room.
    pub(super) fn witness(&self, place: &[f64], most: f64, job: &Job) -> Result<Witness> {
        let reaches = REACHES.map(|reach| reach.min(most));
        let (axes, count) = (self.system.sides.len(), self.system.variable_count());
        for reach in reaches {
            let values = Vec::from_iter((0..axes).map(|at| self.rounded(place, at, reach)));
            if let Some(point) = self.relaxation.point_above(&values, job)? {
                return Ok(Witness::Proved(point));
            }
        }
        let (rows, unknowns) = self.descent.pivots(place, 0..count);
        let frozen = Vec::from_iter((0..count).filter(|at| !unknowns.contains(at)));
        for reach in reaches {
            let (mut start, mut images) =
                (place.to_vec(), vec![Poly::zero(Field::Rationals, unknowns.len()); count]);
            for &at in &frozen {
                let value = self.rounded(place, at, reach);
                (start[at], images[at]) =
                    (to_double(&value), Poly::constant(Field::Rationals, unknowns.len(), &value));
            }
            for (own, &at) in unknowns.iter().enumerate() {
                images[at] = Poly::variable(Field::Rationals, unknowns.len(), own);
            }
            let Some(end) = self.descent.solve(start, &frozen, job)? else { continue };
            // At a singular solution doubles have only half their digits.
            let simple = |at: usize| match unknowns.contains(&at) {
                true => self.rounded(&end, at, 1e-5),
                false => self.rounded(place, at, reach),
            };
            let simple = Point::from_rationals((0..count).map(simple).collect());
            if self.is_solution(&simple, job)? {
                return Ok(Witness::Proved(simple));
            }
            let guess = unknowns
                .iter()
                .map(|&at| exactly(end[at]))
                .map(|value| Interval::around(&value, &value, BITS));
            if let Some(point) = self.enclose(&rows, &images, guess.collect(), job)? {
                let near = point.enclosure(BITS, job)?;
                let reach = exactly(0.5_f64.powi(BITS as i32));
                let simple =
                    Point::from_rationals(near.iter().map(|(low, _)| simplest_near(low, &reach)).collect());
                if self.is_solution(&simple, job)? {
                    return Ok(Witness::Proved(simple));
                } else if self.is_surely_admitted(&point, job)? {
                    let is_square = rows.len() == self.set.equations.generators().len();
                    return Ok(if is_square { Witness::Proved(point) } else { Witness::Doubtful(point) });
                }
            }
        }
        Ok(Witness::None)
    }

    /// Whether intervals show that all the inequalities are strict.
    fn is_surely_admitted(&self, point: &Point, job: &Job) -> Result<bool> {
        for poly in self.set.positive.iter().chain(&self.set.nonnegative) {
            if point.bounds_of(poly, 0, job)?.0 <= Rational::ZERO {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The zero near `guess` of the equations `rows`, with each variable replaced by its image.
    fn enclose(
        &self,
        rows: &[usize],
        images: &[Poly],
        guess: Vec<Interval>,
        job: &Job,
    ) -> Result<Option<Point>> {
        let count = guess.len();
        let sliced = |poly: &Poly| poly.substitute(count, images, job).map(|poly| of_size_one(&poly));
        let equations =
            rows.iter().map(|&row| sliced(&self.set.equations.generators()[row])).collect::<Result<_>>()?;
        let Some(contraction) = Contraction::new(equations, (0..count).collect(), guess, job)? else {
            return Ok(None);
        };
        let mut divisors = self.system.walls(false).iter().map(sliced).collect::<Result<Vec<_>>>()?;
        divisors.retain(|poly| !poly.is_constant());
        let zero = Point::enclosed(Enclosed::new(contraction, divisors));
        zero.mapped(images, &Poly::one(Field::Rationals, count), job).map(Some)
    }
}
