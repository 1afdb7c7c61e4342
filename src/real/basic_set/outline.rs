//! The shortest description of a set on one prime, and the limits of a set on a boundary.

use std::cmp::Ordering;

use super::connectivity::vertices;
use super::linear::{self, Room};
use super::stratum::Stratum;
use super::{BasicSet, Descent};
use crate::arith::Rational;
use crate::context::Job;
use crate::ideal::RawIdeal;
use crate::poly::factor::factor;
use crate::poly::{Field, Poly};
use crate::real::Point;
use crate::real::point::evaluate;
use crate::{Error, Result};

/// A set on a prime, whose strict inequalities are linear and bound it.
#[derive(Clone)]
pub(crate) struct Outline {
    /// In the prime's free variables.
    pub(crate) set: BasicSet,
    /// Those of its closure, if that is known to be a polytope.
    pub(crate) vertices: Option<Vec<Vec<Rational>>>,
}

impl Outline {
    /// Removes the factors and inequalities whose sign the linear ones decide. The set is not empty.
    pub(crate) fn new(set: &BasicSet, dim: usize, job: &Job) -> Result<Self> {
        let stratum = Stratum::new(set.equations.clone(), dim, set, job)?;
        let Stratum { prime, curved, positive, nonnegative, .. } =
            stratum.ok_or_else(|| Error::internal("a piece is empty"))?;
        let (mut linear, mut others): (Vec<Poly>, Vec<Poly>) =
            nonnegative.into_iter().partition(|poly| poly.degree() == 1);
        let flat = Vec::from_iter(prime.generators().iter().filter(|poly| poly.degree() == 1).cloned());
        loop {
            let corners = vertices(&flat, positive.iter().chain(&linear), prime.variable_count(), job)?;
            let before = linear.len();
            for poly in std::mem::take(&mut others) {
                let mut rest = poly.clone();
                for (factor, power) in
                    factor(&poly, job)?.into_iter().filter(|(factor, _)| factor.degree() == 1)
                {
                    // Such a factor is positive on the set, as it vanishes only where a strict inequality does.
                    let is_positive = |signed: &Poly| {
                        let zeros = Vec::from_iter(
                            corners.iter().filter(|corner| evaluate(signed, corner).is_zero()),
                        );
                        corners.iter().all(|corner| evaluate(signed, corner) >= Rational::ZERO)
                            && positive
                                .iter()
                                .any(|strict| zeros.iter().all(|corner| evaluate(strict, corner).is_zero()))
                    };
                    let signed = [-&factor, factor].into_iter().find(is_positive);
                    if let Some(signed) = signed {
                        rest = crate::poly::exterior::quotient(&rest, &signed.pow(power, job)?, job)?;
                    }
                }
                match rest.degree() {
                    0 => {}
                    1 => linear.push(rest),
                    _ => others.push(rest),
                }
            }
            if linear.len() == before {
                let vertices = (curved.is_empty() && others.is_empty()).then_some(corners);
                return Ok(Self {
                    set: BasicSet { equations: prime, positive, nonnegative: [linear, others].concat() },
                    vertices,
                });
            }
        }
    }

    /// The same without idle inequalities. For a polytope those are its facets, and all become weak.
    pub(crate) fn without_idle(&self, dim: usize, job: &Job) -> Result<Self> {
        let mut set = self.set.clone();
        let Some(vertices) = &self.vertices else {
            for at in (0..set.nonnegative.len()).rev() {
                let poly = set.nonnegative.remove(at);
                let beyond = BasicSet { positive: [&set.positive[..], &[-&poly]].concat(), ..set.clone() };
                if beyond.some_point(job)?.is_some() {
                    set.nonnegative.insert(at, poly);
                }
            }
            let simpler = Self::new(&set, dim, job)?;
            return if simpler.vertices.is_some() { simpler.without_idle(dim, job) } else { Ok(simpler) };
        };
        let tight = |poly: &Poly| {
            Vec::from_iter((0..vertices.len()).filter(|&at| evaluate(poly, &vertices[at]).is_zero()))
        };
        let mut faces = Vec::from_iter(
            set.positive.drain(..).chain(set.nonnegative.drain(..)).map(|poly| (tight(&poly), poly)),
        );
        faces.sort_by_key(|(face, _)| std::cmp::Reverse(face.len()));
        let mut facets: Vec<Vec<usize>> = Vec::new();
        for (face, poly) in faces {
            job.poll()?;
            if !facets.iter().any(|facet| face.iter().all(|vertex| facet.binary_search(vertex).is_ok())) {
                facets.push(face);
                set.nonnegative.push(poly);
            }
        }
        Ok(Self { set, vertices: Some(vertices.clone()) })
    }
}

impl BasicSet {
    /// A prime with its reduced basis.
    pub(crate) fn reduced_prime(prime: &RawIdeal, job: &Job) -> Result<RawIdeal> {
        super::flat::reduced(prime, job)?.map_or_else(|| prime.reduced(job), |flat| Ok(flat.1))
    }

    /// Whether the variety, a prime of this dimension, is smooth at a point and crosses the strict inequalities that are tight there.
    pub(crate) fn crosses_at(&self, dim: usize, point: &Point, job: &Job) -> Result<bool> {
        let Some(stratum) = Stratum::new(self.equations.clone(), dim, self, job)? else { return Ok(false) };
        let mut form = stratum.form(job)?.clone();
        for poly in &stratum.positive {
            if point.sign_of(poly, job)?.is_eq() {
                let Some(longer) = stratum.wedge(&form, poly, job)? else { return Ok(false) };
                form = longer;
            }
        }
        Ok(!point.is_zero_of(&form.coefficients(), job)?)
    }

    /// A wanted point of the closure at which `distance`, which is positive on the set, is 0. One is offered in each connected part
    /// of those.
    ///
    /// Near such a part, each level of the distance has a point at which the product of the strict inequalities is greatest.
    /// The variables are above −1. As in `closure`, those points lie on ever smaller subvarieties, and at last on curves whose arcs end there.
    pub(crate) fn limit(
        &self,
        distance: &Poly,
        mut is_wanted: impl FnMut(&Point) -> Result<bool>,
        job: &Job,
    ) -> Result<Option<Point>> {
        let (mut descent, count) = (Descent::default(), distance.variable_count());
        descent.add(self.equations.clone(), job)?;
        while let Some(stratum) = descent.next(self, job)? {
            if matches!(linear::room(&stratum, job)?, Room::None) {
                continue;
            } else if stratum.dim == 1 {
                for end in
                    self.paths(&[stratum.prime], &[], job)?.into_iter().filter_map(|path| path.ends).flatten()
                {
                    if end.sign_of(distance, job)? == Ordering::Equal && is_wanted(&end)? {
                        return Ok(Some(end));
                    }
                }
                continue;
            }
            let distance = stratum.reduced(std::slice::from_ref(distance), job)?.swap_remove(0);
            let Some(on_levels) = stratum.wedge(stratum.form(job)?, &distance, job)? else { continue };
            let one = Poly::one(Field::Rationals, count);
            let product =
                stratum.positive.iter().try_fold(one.clone(), |product, poly| product.mul(poly, job))?;
            let factors = stratum.free.iter().map(|&at| super::offset(count, at, &Rational::NEG_ONE));
            for factor in [one.clone()].into_iter().chain(factors) {
                if let Some(polar) = stratum.wedge(&on_levels, &product.mul(&factor, job)?, job)? {
                    descent.add_within(&stratum, &polar.coefficients(), job)?;
                    break;
                }
            }
            descent.add_boundary(&stratum, job)?;
        }
        Ok(None)
    }
}
