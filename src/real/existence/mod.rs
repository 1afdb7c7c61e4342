//! Whether equations and strict inequalities have a real solution in a box, with a proved point.
//!
//! Newton's method (`descent`) suggests a point, and `witness` proves it. Subdivision (`cells`) proves that there is none, by
//! a linear program on each cell (`relaxation`). Where that does not end, exact algebra decides: by the signs of minors
//! (`branches`), or on the variety itself ([`BasicSet`]).

mod blow_up;
mod branches;
mod cells;
mod cover;
mod descent;
pub(crate) mod kernel;
mod plane;
mod public;
mod relaxation;
mod samples;
mod shadow;
mod system;
#[cfg(test)]
mod tests;
mod witness;

pub(crate) use cells::decide_by_turns;
pub(crate) use cover::{Block, Verdict};
use descent::Descent;
pub use public::{Domain, Existence, find_real_point};
use relaxation::Relaxation;
pub(crate) use shadow::Shadow;
pub(crate) use system::{Condition, Side, System, simplest_near};
use witness::Witness;

use super::{BasicSet, Point};
use crate::Result;
use crate::arith::Rational;
use crate::context::{Job, Route};
use crate::poly::{Field, Poly};

/// The runs of Newton's method before any subdivision, for up to three axes. Each further one doubles them, up to the most.
const FEWEST_STARTS: usize = 12;
const MOST_STARTS: usize = 768;
/// For the smallest systems. With more, exact algebra is slower by far, and subdivision gets longer.
const CELLS_BEFORE_ALGEBRA: usize = 128;

/// A system on the unit box, ready to be searched.
pub(crate) struct Search {
    system: System,
    /// The variables of the given system, in those of this one.
    images: Vec<Poly>,
    /// For each axis of the given system, whether it is one of this.
    is_free: Vec<bool>,
    set: BasicSet,
    relaxation: Relaxation,
    descent: Descent,
}

impl Search {
    pub(crate) fn new(given: &System, job: &Job) -> Result<Self> {
        let (system, images) = given.on_unit_box(job)?;
        let (set, relaxation, descent) =
            (system.basic_set(), Relaxation::new(&system), Descent::new(&system));
        let is_free = given.sides.iter().map(|side| !side.is_point()).collect();
        Ok(Self { system, images, is_free, set, relaxation, descent })
    }

    /// The search of a part, in whose variables those of this one are `images`. It answers in the given variables too.
    fn within(&self, part: &System, images: &[Poly], job: &Job) -> Result<Self> {
        let mut search = Self::new(part, job)?;
        let (count, own) = (search.system.variable_count(), std::mem::take(&mut search.images));
        let image =
            |poly: &Poly| poly.substitute(part.variable_count(), images, job)?.substitute(count, &own, job);
        search.images = self.images.iter().map(image).collect::<Result<_>>()?;
        Ok(search)
    }

    fn in_given_variables(&self, point: &Point, job: &Job) -> Result<Point> {
        point.mapped(&self.images, &Poly::one(Field::Rationals, self.system.variable_count()), job)
    }

    /// Each image is a constant, or affine in one variable.
    fn in_own_variables(&self, given: &[Rational]) -> Vec<f64> {
        let own = |(image, value): (&Poly, &Rational)| {
            let constant = if image.len() > 1 { image.coefficient(1) } else { Rational::ZERO };
            descent::to_double(&((value - constant) / image.coefficient(0)))
        };
        self.images.iter().zip(given).filter(|(image, _)| !image.is_constant()).map(own).collect()
    }

    /// One run of Newton's method from a cell. Rounding moves its point by at most the part `reach` of its room.
    fn run(&self, sides: &[Side], number: usize, reach: f64, job: &Job) -> Result<Witness> {
        self.run_from(self.descent.start(sides, (number % 4) as i32, &mut job.random(&number)), reach, job)
    }

    fn run_from(&self, start: Vec<f64>, reach: f64, job: &Job) -> Result<Witness> {
        let place = job.attempt(Route::NewtonPoint, || self.descent.solve(start, &[], job))?;
        place.map_or(Ok(Witness::None), |place| self.witness(&place, reach, job))
    }

    /// The answer of Newton's method and one linear program, which settle most systems. The first run may start `near` some
    /// values of the given variables.
    pub(crate) fn glance(&self, near: Option<&[Rational]>, job: &Job) -> Result<Option<Option<Point>>> {
        let starts = (FEWEST_STARTS << self.system.sides.len().saturating_sub(3).min(16)).min(MOST_STARTS);
        for number in 0..starts {
            let witness = match near.filter(|_| number == 0) {
                Some(near) => self.run_from(self.descent.start_at(self.in_own_variables(near)), 1.0, job)?,
                None => self.run(&self.system.sides, number, 1.0, job)?,
            };
            if let Witness::Proved(point) = witness {
                return Ok(Some(Some(self.in_given_variables(&point, job)?)));
            }
            if number == 1
                && job.shows(Route::RelaxedCells, || {
                    self.relaxation.excludes(&self.system.sides, 0, false, job)
                })?
            {
                return Ok(Some(None));
            }
        }
        Ok(None)
    }

    /// The dimension of the solutions near some point, if Newton's method proves one at which they are a manifold.
    pub(crate) fn some_dimension(&self, job: &Job) -> Result<Option<usize>> {
        let (count, equations) = (self.system.variable_count(), self.set.equations.generators().len());
        for number in 0..FEWEST_STARTS {
            let start = self.descent.start(&self.system.sides, 1, &mut job.random(&number));
            if let Some(place) = job.attempt(Route::NewtonPoint, || self.descent.solve(start, &[], job))?
                && self.is_regular(&place, job)?
            {
                return Ok(Some(count - equations));
            }
        }
        Ok(None)
    }

    /// Whether the signs of minors can decide the system, as it has few axes.
    pub(crate) fn has_few_axes(&self, job: &Job) -> bool {
        self.system.sides.len() <= 2 + usize::from(self.system.weights > self.system.equations.len())
            && self.system.weights > 1
            && job.may_take(Route::SignCells)
    }

    /// Whether its cells are small enough for linear programs.
    pub(crate) fn can_be_relaxed(&self) -> bool {
        self.relaxation.is_small()
    }

    /// After so many cells exact algebra is likely to be the faster.
    fn budget(&self, job: &Job) -> usize {
        let (axes, unknowns) = (self.system.sides.len(), self.system.variable_count());
        let dim = unknowns.saturating_sub(self.set.equations.generators().len());
        let growth = if self.has_few_axes(job) {
            6 * axes.saturating_sub(2)
        } else {
            2 * axes.saturating_sub(3) + 3 * dim.saturating_sub(1)
        };
        CELLS_BEFORE_ALGEBRA << growth.min(24)
    }

    /// A solution by exact algebra alone, if there is one. That is proved too, so that no answer rests on random primes.
    fn solve_exactly(&self, job: &Job) -> Result<Option<Point>> {
        let job = &job.proving();
        let point = match self.has_few_axes(job) && job.takes(Route::SignCells) {
            true => self.system.solve_by_branches(job)?,
            false => self.set.some_point(job)?,
        };
        point.map(|point| self.in_given_variables(&point, job)).transpose()
    }

    /// A solution in the variables of the given system, if it has one.
    pub(crate) fn decide(&self, job: &Job) -> Result<Option<Point>> {
        match self.glance(None, job)? {
            Some(answer) => Ok(answer),
            None => Ok(decide_by_turns(&[self], job)?.map(|(_, point)| point)),
        }
    }
}
