//! The exact description of each continuum, and which lie within others.

use super::super::{Continuum, Equilibria, Equilibrium};
use super::atlas::{Atlas, Place, is_within, open_set};
use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::poly::{Poly, Polynomial};
use crate::real::{BasicSet, Outline, Point};

/// A [`Continuum`] as it can be stated. Its equilibria have its support, and satisfy these conditions in the Nash ring.
#[derive(Clone, Debug)]
pub struct Shape {
    pub(super) equations: Vec<Polynomial>,
    pub(super) inequalities: Vec<Polynomial>,
    pub(super) vertices: Vec<Equilibrium>,
    pub(super) arcs: Vec<Vec<Equilibrium>>,
    pub(super) is_maximal: Option<bool>,
}

impl Shape {
    /// The polynomials that are 0 on it: a reduced basis of its prime, which leaves each player's first strategies free.
    pub fn equations(&self) -> &[Polynomial] {
        &self.equations
    }

    /// Polynomials that are not negative on it, none of them idle. For a polytope they are its facets. Otherwise it is
    /// understood that the probabilities of the support are positive.
    pub fn inequalities(&self) -> &[Polynomial] {
        &self.inequalities
    }

    /// The vertices of its closure if that is a polytope, and otherwise none.
    pub fn vertices(&self) -> &[Equilibrium] {
        &self.vertices
    }

    /// For a curve that is no segment, the two ends of each of its arcs. A loop has none.
    pub fn arcs(&self) -> &[Vec<Equilibrium>] {
        &self.arcs
    }

    /// Whether it lies in the closure of no other continuum. `None` if that is not settled, which needs a curved one.
    pub fn is_maximal(&self) -> Option<bool> {
        self.is_maximal
    }
}

/// `outline` is that of the continuum, if it is at hand.
pub(super) fn describe(
    continuum: &Continuum,
    outline: Option<&Outline>,
    job: &Job,
) -> Result<(Shape, Outline)> {
    let (ring, payoffs, dim) = (continuum.ring()?, &continuum.point().payoffs, continuum.dim());
    let outline = match outline {
        Some(outline) => outline.without_idle(dim, job)?,
        None => Outline::new(&open_set(continuum, job)?, dim, job)?.without_idle(dim, job)?,
    };
    let equilibrium = |point: Point| Ok(Place::new(payoffs, &point, job)?.point.on_a_continuum());
    let vertices =
        outline.vertices.iter().flatten().map(|vertex| equilibrium(Point::from_rationals(vertex.clone())));
    let mut vertices = vertices.collect::<Result<Vec<_>>>()?;
    vertices.sort_by(Equilibrium::order);
    let mut arcs = Vec::new();
    if dim == 1 && vertices.is_empty() {
        for path in outline.set.paths(std::slice::from_ref(&outline.set.equations), &[], job)? {
            arcs.push(path.ends.into_iter().flatten().map(equilibrium).collect::<Result<_>>()?);
        }
    }
    let wrap =
        |polys: &[_]| Vec::from_iter(polys.iter().cloned().map(|poly| Polynomial::from_poly(&ring, poly)));
    // With the variables reversed, each player's first strategies stay free, as a reader expects.
    let count = outline.set.equations.variable_count();
    let reversed =
        |polys: &[Poly]| Vec::from_iter(polys.iter().map(|poly| poly.rename(count, |at| count - 1 - at)));
    let prime = BasicSet::reduced_prime(
        &outline.set.equations.sibling(reversed(outline.set.equations.generators())),
        job,
    )?;
    let equations = Vec::from_iter(reversed(prime.generators()).iter().map(Poly::normalized));
    let primitive = |poly: &Poly| {
        if poly.coefficient(0) > Rational::ZERO { poly.normalized() } else { -&poly.normalized() }
    };
    let inequalities = Vec::from_iter(
        reversed(&prime.normal_forms(&reversed(&outline.set.nonnegative), job)?).iter().map(primitive),
    );
    let shape = Shape {
        equations: wrap(&equations),
        inequalities: wrap(&inequalities),
        vertices,
        arcs,
        is_maximal: None,
    };
    Ok((shape, outline))
}

/// Whether the continuum `inner` lies in the closure of `outer`.
fn is_inside(
    inner: (&Continuum, &Outline),
    outer: (&Continuum, &Outline),
    job: &Job,
) -> Result<Option<bool>> {
    let (own, set) = (&inner.1.set, &outer.1.set);
    if let (Some(vertices), Some(_)) = (&inner.1.vertices, &outer.1.vertices) {
        let holds = |vertex: &Vec<_>| set.holds(&Point::from_rationals(vertex.clone()), job);
        return vertices.iter().try_fold(true, |all, vertex| Ok(all && holds(vertex)?)).map(Some);
    }
    let sample = inner.0.point().point(job)?;
    if !sample.is_zero_of(set.equations.generators(), job)?
        || !own.equations.contains(set.equations.generators(), job)?
    {
        return Ok(Some(false));
    }
    let mut is_generic = true;
    for (poly, reduced) in set.nonnegative.iter().zip(own.equations.normal_forms(&set.nonnegative, job)?) {
        let mut beyond = own.clone();
        beyond.positive.push(-poly);
        if beyond.some_point(job)?.is_some() {
            return Ok(Some(false));
        }
        is_generic &= !reduced.is_zero();
    }
    // All points but those of a smaller set are then limits of the outer one, if it crosses the face at one.
    if outer.1.vertices.is_some() || is_generic && set.crosses_at(outer.0.dim(), &sample, job)? {
        return Ok(Some(true));
    }
    Ok((!set.is_in_closure(&sample, job)?).then_some(false))
}

/// Whether a continuum lies in the closure of no other.
pub(super) fn is_maximal(
    all: &Equilibria,
    outlines: &[Outline],
    at: usize,
    job: &Job,
) -> Result<Option<bool>> {
    let (continua, mut verdict) = (all.continua(), Some(true));
    let (inner, best) = (&continua[at], continua[at].point().best_responses(job)?);
    let may_hold = |outer: &Continuum| {
        outer.dim() > inner.dim()
            && is_within(inner.support(), outer.support())
            && is_within(outer.support(), &best)
    };
    for other in (0..continua.len()).filter(|&other| may_hold(&continua[other])) {
        match is_inside((inner, &outlines[at]), (&continua[other], &outlines[other]), job)? {
            Some(true) => return Ok(Some(false)),
            Some(false) => {}
            None => verdict = None,
        }
    }
    Ok(verdict)
}

impl Atlas {
    pub(super) fn outline(&self, continuum: usize) -> Option<&Outline> {
        self.patches.get(continuum).map(|patch| &patch.outline)
    }
}
