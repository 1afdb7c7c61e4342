//! Polynomials in the last variables of a set, its parameters, off which the number of points above them is locally constant: a
//! discriminant variety (Lazard and Rouillier).
//!
//! The set is bounded above bounded sets, so a point can only come or go where an inequality is tight or the projection is critical.
//! With as many equations as unknowns, those are mostly hypersurfaces at once. Otherwise the descent of [`super::family`] goes through
//! the primes.

use super::cylinder::Cylinder;
use super::{BasicSet, Descent};
use crate::Result;
use crate::context::{Job, Route};
use crate::ideal::RawIdeal;
use crate::poly::Poly;
use crate::poly::exterior::minors;
use crate::poly::factor::{factor, gcd};

/// What holds for some complex zero of the equations, above each point of a wall.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cause {
    /// It is multiple, or lies on two components.
    Meeting,
    /// The inequality of this number is tight there. The strict ones come first.
    Tight(usize),
    /// Its component lies above the wall alone.
    Confined,
    /// Nothing need hold, but a family of positive dimension may change.
    Continuum,
}

/// In the parameters alone.
#[derive(Clone, Default)]
pub(crate) struct Walls {
    /// They are irreducible and normalized.
    pub(crate) factors: Vec<(Poly, Cause)>,
    /// The number of points can also differ where all the polynomials of one list vanish, which cuts no open set in two.
    pub(crate) exceptions: Vec<Vec<Poly>>,
}

impl Walls {
    /// Adds the image of the zeros of an ideal. False if that is dense.
    fn add_image(&mut self, ideal: &RawIdeal, parameters: usize, cause: Cause, job: &Job) -> Result<bool> {
        let image = ideal.eliminate(&Vec::from_iter(0..ideal.variable_count() - parameters), job)?;
        let Some(first) = image.generators().first() else { return Ok(false) };
        self.add(
            &image.generators()[1..]
                .iter()
                .try_fold(first.clone(), |common, poly| gcd(&common, poly, job))?,
            parameters,
            cause,
            job,
        )?;
        self.exceptions.extend(
            (image.generators().len() > 1)
                .then(|| image.generators().iter().map(|poly| in_parameters(poly, parameters)).collect()),
        );
        Ok(true)
    }

    fn add(&mut self, poly: &Poly, parameters: usize, cause: Cause, job: &Job) -> Result<()> {
        self.factors.extend(
            factor(&in_parameters(poly, parameters), job)?.into_iter().map(|(factor, _)| (factor, cause)),
        );
        Ok(())
    }
}

fn in_parameters(poly: &Poly, parameters: usize) -> Poly {
    poly.rename(parameters, |at| at + parameters - poly.variable_count())
}

impl BasicSet {
    /// For so many last variables.
    pub(crate) fn walls(&self, parameters: usize, job: &Job) -> Result<Walls> {
        let confined = || {
            let (Some(part), mut walls) = (self.overdetermined_part(parameters), Walls::default()) else {
                return Ok(None);
            };
            Ok(walls.add_image(&part.equations, parameters, Cause::Confined, job)?.then_some(walls))
        };
        match job.attempt(Route::ConfinedFamily, confined)? {
            Some(walls) => Ok(walls),
            None => job
                .attempt(Route::RegularFamily, || self.regular_walls(parameters, job))?
                .map_or_else(|| self.walls_of_primes(parameters, job), Ok),
        }
    }

    fn conditions(&self) -> impl Iterator<Item = (&Poly, Cause)> {
        self.positive.iter().chain(&self.nonnegative).zip((0..).map(Cause::Tight))
    }

    fn regular_walls(&self, parameters: usize, job: &Job) -> Result<Option<Walls>> {
        let (Some(jacobian), mut walls) = (self.jacobian(parameters, job)?, Walls::default()) else {
            return Ok(None);
        };
        for (poly, cause) in self.conditions().chain([(&jacobian, Cause::Meeting)]) {
            if !walls.add_image(&self.cut_by(poly), parameters, cause, job)? {
                return Ok(None);
            }
        }
        Ok(Some(walls))
    }

    fn walls_of_primes(&self, parameters: usize, job: &Job) -> Result<Walls> {
        let (count, mut descent, mut walls) =
            (self.equations.variable_count(), Descent::default(), Walls::default());
        let mut covers = Vec::<RawIdeal>::new();
        descent.add(self.equations.clone(), job)?;
        while let Some(stratum) = descent.next(self, job)? {
            let Some(mut chart) = stratum
                .charts(job)?
                .into_iter()
                .find(|chart| (count - parameters..count).all(|at| chart.base.contains(&at)))
            else {
                walls.add_image(&stratum.prime, parameters, Cause::Confined, job)?;
                continue;
            };
            if stratum.dim > parameters {
                descent.add_within(&stratum, std::slice::from_ref(&chart.minor), job)?;
                descent.add_boundary(&stratum, job)?;
                chart.base.rotate_right(parameters);
                Cylinder::shadow(parameters, &stratum, &chart, job)?
                    .iter()
                    .try_for_each(|poly| walls.add(poly, parameters, Cause::Continuum, job))?;
                continue;
            }
            let columns = Vec::from_iter(
                chart
                    .dependent
                    .iter()
                    .map(|&at| stratum.curved.iter().map(|poly| poly.derivative(at)).collect()),
            );
            let critical = minors(&columns, columns.len(), Poly::one(self.equations.field(), count), job)?;
            for equations in covers.iter().map(RawIdeal::generators).chain([&critical[..]]) {
                walls.add_image(&stratum.cut_by(equations), parameters, Cause::Meeting, job)?;
            }
            // An inequality that vanishes on the whole prime has a dense image, and says nothing.
            for (poly, cause) in self.conditions() {
                walls.add_image(&stratum.cut_by(std::slice::from_ref(poly)), parameters, cause, job)?;
            }
            covers.push(stratum.prime);
        }
        descent
            .finite
            .iter()
            .try_for_each(|ideal| walls.add_image(ideal, parameters, Cause::Confined, job).map(drop))?;
        Ok(walls)
    }
}
