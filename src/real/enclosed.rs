//! The image, under a rational map, of a zero that is known by a box in which it is the only one.
//!
//! Intervals answer most questions. For the others the equations are solved exactly, once.

use std::cmp::Ordering;
use std::sync::{Arc, OnceLock};

use super::krawczyk::{BITS, Contraction};
use super::point::{FIRST_BITS, enclose};
use super::solving::points;
use super::{KnownZeros, Point};
use crate::arith::interval::Interval;
use crate::arith::{Integer, Rational};
use crate::context::{Cache, Job};
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::{Error, Result};

/// A value that this many bits do not tell from 0 most likely is 0.
const LAST_BITS: usize = 4 * FIRST_BITS;

struct Zero {
    /// All its variables are unknowns.
    contraction: Contraction,
    /// These do not vanish at the zero, and other components of the equations may lie on them.
    divisors: Vec<Poly>,
    exact: Cache<Point>,
}

pub(super) struct Enclosed {
    zero: Arc<Zero>,
    numerators: Vec<Poly>,
    denominator: Poly,
    known: Option<KnownZeros>,
    first_enclosure: OnceLock<Vec<Interval>>,
    exact: Cache<Point>,
}

impl Zero {
    fn solve(&self, job: &Job) -> Result<Point> {
        let Contraction { equations, outer, .. } = &self.contraction;
        let mut ideals = vec![RawIdeal::new(Field::Rationals, outer.len(), equations.clone())];
        if ideals[0].dim(job)? > 0 {
            ideals[0] = ideals[0].saturate_by_each(&self.divisors, job)?;
        }
        if ideals[0].dim(job)? > 0 {
            ideals = ideals[0].minimal_primes(job)?.to_vec();
        }
        let mut candidates = Vec::new();
        for ideal in &ideals {
            if ideal.dim(job)? == 0 {
                candidates.extend(points(ideal, job)?);
            }
        }
        // The zero is in the interior of the box, so every other is at last seen to be outside it or near its edge.
        for candidate in candidates {
            let is_inside = |((low, high), side): (&(Rational, Rational), &Interval)| {
                let (least, most) = side.ends();
                least <= *low && *high <= most
            };
            if candidate.enclosure(BITS + 1, job)?.iter().zip(outer).all(is_inside) {
                return Ok(candidate);
            }
        }
        Err(Error::internal("an enclosed zero is not among the exact ones"))
    }
}

impl Enclosed {
    pub(super) fn new(contraction: Contraction, divisors: Vec<Poly>) -> Self {
        let count = contraction.outer.len();
        let variables = (0..count).map(|at| Poly::variable(Field::Rationals, count, at)).collect();
        let zero = Arc::new(Zero { contraction, divisors, exact: Cache::default() });
        Self::image(&zero, variables, Poly::one(Field::Rationals, count))
    }

    fn image(zero: &Arc<Zero>, numerators: Vec<Poly>, denominator: Poly) -> Self {
        let (first_enclosure, exact) = Default::default();
        Self { zero: Arc::clone(zero), numerators, denominator, known: None, first_enclosure, exact }
    }

    pub(super) fn len(&self) -> usize {
        self.numerators.len()
    }

    pub(super) fn select(&self, sources: &[usize]) -> Self {
        let numerators = sources.iter().map(|&at| self.numerators[at].clone()).collect();
        Self::image(&self.zero, numerators, self.denominator.clone())
    }

    pub(super) fn knowing(&self, zeros: &KnownZeros) -> Self {
        let same = Self::image(&self.zero, self.numerators.clone(), self.denominator.clone());
        Self { known: Some(Arc::clone(zeros)), ..same }
    }

    pub(super) fn mapped(&self, numerators: &[Poly], denominator: &Poly, job: &Job) -> Result<Self> {
        let (count, degree) = (self.len(), numerators.iter().chain([denominator]).map(Poly::degree).max());
        let images = [&self.numerators[..], std::slice::from_ref(&self.denominator)].concat();
        let pulled_back = |poly: &Poly| {
            let homogeneous = poly.map_terms(count + 1, |old, new| {
                new[..count].copy_from_slice(old);
                new[count] = degree.unwrap_or(0) as u16 - old.iter().sum::<u16>();
                1
            });
            homogeneous.substitute(self.denominator.variable_count(), &images, job)
        };
        Ok(Self::image(
            &self.zero,
            numerators.iter().map(pulled_back).collect::<Result<_>>()?,
            pulled_back(denominator)?,
        ))
    }

    pub(super) fn exact(&self, job: &Job) -> Result<&Point> {
        self.exact.get_or_compute(job, || {
            let zero = self.zero.exact.get_or_compute(job, || self.zero.solve(job))?;
            zero.mapped(&self.numerators, &self.denominator, job)
        })
    }

    /// Intervals with `bits` fractional bits, each at most two units wide.
    pub(super) fn intervals(&self, bits: usize, job: &Job) -> Result<Vec<Interval>> {
        if let Some(known) = self.first_enclosure.get().filter(|_| bits == FIRST_BITS) {
            return Ok(known.clone());
        }
        let mut guard = 64;
        loop {
            let place = self.zero.contraction.refined(bits + guard, job)?;
            let value = |poly: &Poly| enclose(poly, &place, bits + guard, job);
            let (denominator, mut intervals) = (value(&self.denominator)?, Vec::new());
            for numerator in &self.numerators {
                intervals.extend(value(numerator)?.div(&denominator).map(|quotient| quotient.rounded(bits)));
            }
            if intervals.len() == self.len() && intervals.iter().all(|each| each.width() <= Integer::from(2))
            {
                if bits == FIRST_BITS {
                    self.first_enclosure.get_or_init(|| intervals.clone());
                }
                return Ok(intervals);
            }
            guard *= 2;
        }
    }

    pub(super) fn sign_of(&self, poly: &Poly, job: &Job) -> Result<Ordering> {
        for bits in [FIRST_BITS, LAST_BITS] {
            if let Some(sign) = enclose(poly, &self.intervals(bits, job)?, bits, job)?.sign() {
                return Ok(sign);
            }
            if poly.is_zero() || self.known.as_ref().map_or(Ok(false), |is_zero| is_zero(poly, job))? {
                return Ok(Ordering::Equal);
            }
        }
        if self.mapped(std::slice::from_ref(poly), &Poly::one(Field::Rationals, self.len()), job)?.numerators
            [0]
        .is_zero()
        {
            return Ok(Ordering::Equal);
        }
        self.exact(job)?.sign_of(poly, job)
    }
}
