//! The real points of an ideal and the real roots of a polynomial, with the ring's checks.

use std::cmp::Ordering;
use std::fmt;

use num_traits::ToPrimitive;

use super::algebraic::check_bits;
use super::solving::{points_of_prime, simple_points, sorted};
use super::{Point, RealAlgebraic};
use crate::arith::{Rational, to_big_rational};
use crate::context::Job;
use crate::ideal::{Ideal, RawIdeal};
use crate::poly::conversion::to_dense;
use crate::poly::{Field, Poly, Polynomial, Ring};
use crate::{BigRational, Context, Error, Result};

/// A real point of an ideal, held exactly. It has a coordinate for each variable of the ring.
#[derive(Clone)]
pub struct RealPoint {
    ring: Ring,
    pub(super) point: Point,
    multiplicity: Option<usize>,
    proved: bool,
}

pub(super) fn check_rationals(ring: &Ring) -> Result<()> {
    ring.check_no_fractions("a real point")?;
    match ring.field() {
        Field::Rationals => Ok(()),
        field => Err(Error::undefined(format!("real solutions have no meaning over {field}; use QQ"))),
    }
}

/// The distinct real points of an ideal of dimension 0 over QQ, in lexicographic order.
/// The unit ideal has none, and an ideal of positive dimension is refused.
pub fn real_points(context: &Context, ideal: &Ideal) -> Result<Vec<RealPoint>> {
    check_rationals(ideal.ring())?;
    let (job, raw) = (context.start()?, ideal.raw());
    let wrap = |point, multiplicity| RealPoint::new(ideal.ring(), point, Some(multiplicity));
    let mut found = Vec::new();
    if let Some(points) = simple_points(raw, &job)? {
        found.extend(points.into_iter().map(|point| wrap(point, 1)));
    } else {
        for prime in raw.minimal_primes(&job)? {
            let points = points_of_prime(&prime, &job)?;
            if !points.is_empty() {
                let multiplicity = multiplicity(raw, &prime, &job)?;
                found.extend(points.into_iter().map(|point| wrap(point, multiplicity)));
            }
        }
    }
    let found = sorted(found, |a, b| a.point.compare(&b.point, &job))?;
    Ok(found.into_iter().map(|point| point.proved_if(ideal.is_proved() && job.is_proved())).collect())
}

/// The length of `ideal` at each point of a minimal prime of dimension 0.
pub(crate) fn multiplicity(ideal: &RawIdeal, prime: &RawIdeal, job: &Job) -> Result<usize> {
    if ideal.dim(job)? == 0 && ideal.degree(job)? == prime.degree(job)? {
        return Ok(1);
    }
    let elsewhere = ideal.saturation(prime.generators(), job)?;
    Ok(ideal.saturation(elsewhere.generators(), job)?.degree(job)? / prime.degree(job)?)
}

/// The distinct real roots, ascending and with their multiplicities, of a non-zero polynomial over QQ
/// in which at most one variable occurs.
pub fn real_roots(context: &Context, polynomial: &Polynomial) -> Result<Vec<(RealAlgebraic, usize)>> {
    check_rationals(polynomial.ring())?;
    let (job, poly) = (context.start()?, polynomial.poly());
    if poly.is_zero() {
        return Err(Error::invalid("every number is a root of the zero polynomial"));
    }
    if let [first, second, ..] = poly.used_variables()[..] {
        let names = polynomial.ring().variables();
        return Err(Error::invalid(format!(
            "roots need a polynomial in one variable, but {} and {} both occur",
            names[first], names[second]
        )));
    }
    let roots = RealAlgebraic::roots(&to_dense(std::slice::from_ref(poly), &job)?[0], &job)?;
    sorted(roots, |a, b| a.0.compare(&b.0, &job))
}

impl RealPoint {
    pub(crate) fn new(ring: &Ring, point: Point, multiplicity: Option<usize>) -> Self {
        Self { ring: ring.clone(), point, multiplicity, proved: true }
    }

    /// This point, marked as not proved unless all that it came from is.
    pub(crate) fn proved_if(self, sources_are_proved: bool) -> Self {
        Self { proved: self.proved && sources_are_proved, ..self }
    }

    pub(crate) fn raw(&self) -> &Point {
        &self.point
    }

    /// The point with these coordinates, one for each variable of a ring over QQ. Several of high degree take long to join.
    pub fn from_coordinates(context: &Context, ring: &Ring, coordinates: &[RealAlgebraic]) -> Result<Self> {
        check_rationals(ring)?;
        let (job, given, wanted) = (context.start()?, coordinates.len(), ring.variables().len());
        if given != wanted {
            return Err(Error::invalid(format!("there are {given} coordinates for {wanted} variables")));
        }
        Ok(Self::new(ring, Point::of_numbers(coordinates, &job)?.0, None).proved_if(job.is_proved()))
    }

    /// Whether no call that led to it rests on a random choice.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// The ring whose variables name the coordinates.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The length of the ideal at this point: 1 for a simple solution. [`real_points`] always gives it. It is
    /// `None` for a point that is not isolated among the complex solutions, or that a search found.
    pub fn multiplicity(&self) -> Option<usize> {
        self.multiplicity
    }

    /// The coordinates, if all are rational. Of a point that a search found, `None` only says that they are not known to be.
    pub fn as_rationals(&self) -> Option<Vec<BigRational>> {
        self.point.as_rationals().map(|values| values.iter().map(to_big_rational).collect())
    }

    /// One exact coordinate. Its minimal polynomial is computed at the first request.
    pub fn coordinate(&self, context: &Context, index: usize) -> Result<RealAlgebraic> {
        self.ring.check_variable(index)?;
        self.point.coordinate(index, &context.start()?)
    }

    /// All the exact coordinates.
    pub fn coordinates(&self, context: &Context) -> Result<Vec<RealAlgebraic>> {
        let job = context.start()?;
        (0..self.point.len()).map(|index| self.point.coordinate(index, &job)).collect()
    }

    /// A closed interval around each coordinate, at most 2^−`bits` wide. It needs no minimal polynomial.
    pub fn enclosure(&self, context: &Context, bits: usize) -> Result<Vec<(BigRational, BigRational)>> {
        check_bits(bits)?;
        let intervals = self.point.enclosure(bits, &context.start()?)?;
        Ok(intervals.iter().map(|(low, high)| (to_big_rational(low), to_big_rational(high))).collect())
    }

    /// The double nearest to each coordinate.
    pub fn to_f64(&self, context: &Context) -> Result<Vec<f64>> {
        self.doubles(&context.start()?)
    }

    pub(super) fn doubles(&self, job: &Job) -> Result<Vec<f64>> {
        let count = self.point.len();
        let nearest = |value: &Rational| to_big_rational(value).to_f64().unwrap_or_default();
        let intervals = self.point.enclosure(0, job)?;
        let double = |(index, (low, high)): (usize, &(_, _))| {
            if nearest(low) == nearest(high) {
                return Ok(nearest(low));
            } else if self.point.sign_of(&Poly::variable(Field::Rationals, count, index), job)?.is_eq() {
                return Ok(0.0);
            }
            // A tiny coordinate needs more digits, and only one halfway between two doubles needs algebra.
            for bits in [256, 1280] {
                let (low, high) = self.point.enclosure(bits, job)?.swap_remove(index);
                if nearest(&low) == nearest(&high) {
                    return Ok(nearest(&low));
                }
            }
            Ok(self.point.coordinate(index, job)?.to_f64())
        };
        intervals.iter().enumerate().map(double).collect()
    }

    /// How the value of a polynomial of the ring compares with 0.
    pub fn sign_of(&self, context: &Context, polynomial: &Polynomial) -> Result<Ordering> {
        self.ring.check_same(polynomial.ring())?;
        self.point.sign_of(polynomial.poly(), &context.start()?)
    }

    /// The exact value of a polynomial of the ring.
    pub fn value_of(&self, context: &Context, polynomial: &Polynomial) -> Result<RealAlgebraic> {
        self.ring.check_same(polynomial.ring())?;
        self.point.value_of(polynomial.poly(), &context.start()?)
    }
}

impl fmt::Debug for RealPoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RealPoint")
            .field("near", &self.to_f64(&Context::new()).unwrap_or_default())
            .field("multiplicity", &self.multiplicity)
            .finish()
    }
}
