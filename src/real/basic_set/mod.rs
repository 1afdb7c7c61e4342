//! Bounded sets given by equations and inequalities over QQ: their dimension and isolated points.
//!
//! Let S be the set and Z the zeros of a prime of dimension d > 0. An inequality that vanishes on all
//! of Z empties S ∩ Z if it is strict, and says nothing if it is weak. Call a real point of Z *open*
//! if the others are strict there and the form of [`stratum`] does not vanish. Near an open point S ∩ Z
//! is a manifold of dimension d, which is Zariski dense in Z. Every other point of S ∩ Z lies where
//! the form or a weak inequality vanishes, and those are subvarieties of lower dimension.
//!
//! So a descent from the minimal primes through these subvarieties ends, and each point of S is
//! open on some prime that it meets, or is a zero of one of dimension 0. [`mod@open_point`] decides whether
//! a prime has an open point. If none has, S is the finite set found at the bottom. Otherwise that
//! finite set holds every isolated point, since no open point is one, and [`closure`] tells which.

mod closure;
mod connectivity;
mod curve;
pub(super) mod cylinder;
mod discriminant;
mod family;
mod flat;
mod linear;
mod open_point;
mod outline;
pub(crate) mod resultant;
mod stratum;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use super::Point;
use super::solving::{by_substitution, points, sorted};
use crate::arith::Rational;
use crate::context::Job;
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::{Error, Result};
pub(crate) use connectivity::Landmarks;
use cylinder::Extent;
pub(crate) use discriminant::Cause;
pub(crate) use family::Steps;
use linear::Room;
use open_point::open_point;
pub(crate) use outline::Outline;
use stratum::Stratum;

/// The real zeros of `equations` at which the other polynomials have their sign. It must be bounded, unless
/// a method says otherwise.
#[derive(Clone)]
pub(crate) struct BasicSet {
    pub(crate) equations: RawIdeal,
    pub(crate) positive: Vec<Poly>,
    pub(crate) nonnegative: Vec<Poly>,
}

/// A prime on whose zeros the set has dimension `dim`, the prime's own, near `point`.
#[derive(Clone)]
pub(crate) struct Piece {
    pub(crate) prime: RawIdeal,
    pub(crate) dim: usize,
    pub(crate) point: Point,
}

/// The subvarieties that are yet to be looked at. Each prime is met once, the largest first.
#[derive(Default)]
struct Descent {
    seen: Vec<RawIdeal>,
    pending: Vec<(i64, RawIdeal)>,
    /// Ideals with finitely many zeros.
    finite: Vec<RawIdeal>,
}

impl Descent {
    fn add(&mut self, ideal: RawIdeal, job: &Job) -> Result<()> {
        let flat = flat::reduced(&ideal, job)?.filter(|(dim, _)| *dim > 0);
        if flat.is_none() && (by_substitution(&ideal, job)?.is_some() || ideal.dim(job)? <= 0) {
            self.finite.push(ideal);
            return Ok(());
        }
        let measured = |prime: &RawIdeal| Ok((prime.dim(job)?, prime.reduced(job)?));
        let primes = match flat {
            Some(flat) => vec![flat],
            None => ideal.reduced(job)?.minimal_primes(job)?.iter().map(measured).collect::<Result<_>>()?,
        };
        for (dim, prime) in primes {
            if self.seen.iter().all(|other| other.generators() != prime.generators()) {
                self.seen.push(prime.clone());
                if dim == 0 { self.finite.push(prime) } else { self.pending.push((dim, prime)) }
            }
        }
        Ok(())
    }

    /// Adds the part of `stratum` where all of `more` vanish.
    fn add_within(&mut self, stratum: &Stratum, more: &[Poly], job: &Job) -> Result<()> {
        if more.iter().any(|poly| poly.is_constant() && !poly.is_zero()) {
            return Ok(());
        }
        self.add(stratum.cut_by(more), job)
    }

    /// Adds each part of `stratum` where a weak inequality is tight.
    fn add_boundary(&mut self, stratum: &Stratum, job: &Job) -> Result<()> {
        stratum.nonnegative.chunks(1).try_for_each(|weak| self.add_within(stratum, weak, job))
    }

    /// The next prime of positive dimension that no single inequality of `set` rules out.
    fn next(&mut self, set: &BasicSet, job: &Job) -> Result<Option<Stratum>> {
        while let Some(largest) = (0..self.pending.len()).rev().max_by_key(|&at| self.pending[at].0) {
            job.poll()?;
            job.report("real dimension, primes", self.seen.len() - self.pending.len(), 0);
            let (dim, prime) = self.pending.remove(largest);
            if let Some(stratum) = Stratum::new(prime, dim as usize, set, job)? {
                return Ok(Some(stratum));
            }
        }
        Ok(None)
    }
}

/// Whether the sign of each of `polys` at `point` is `least` or greater.
fn signs_reach(point: &Point, polys: &[Poly], least: Ordering, job: &Job) -> Result<bool> {
    for poly in polys {
        if point.sign_of(poly, job)? < least {
            return Ok(false);
        }
    }
    Ok(true)
}

impl BasicSet {
    pub(super) fn admits(&self, point: &Point, job: &Job) -> Result<bool> {
        Ok(signs_reach(point, &self.positive, Ordering::Greater, job)?
            && signs_reach(point, &self.nonnegative, Ordering::Equal, job)?)
    }

    /// Whether the inequalities hold at `point` once all are made weak.
    fn nearly_admits(&self, point: &Point, job: &Job) -> Result<bool> {
        Ok(signs_reach(point, &self.positive, Ordering::Equal, job)?
            && signs_reach(point, &self.nonnegative, Ordering::Equal, job)?)
    }

    /// Whether they hold so at a real zero of an ideal of dimension 0.
    pub(crate) fn nearly_meets(&self, ideal: &RawIdeal, job: &Job) -> Result<bool> {
        points(ideal, job)?.iter().try_fold(false, |any, point| Ok(any || self.nearly_admits(point, job)?))
    }

    /// The pieces of positive dimension, and ideals of dimension 0 whose zeros hold every isolated point.
    fn descend(&self, extent: Extent, job: &Job) -> Result<(Vec<Piece>, Vec<RawIdeal>)> {
        let (mut descent, mut pieces) = (Descent::default(), Vec::<Piece>::new());
        descent.add(self.equations.clone(), job)?;
        while let Some(stratum) = descent.next(self, job)? {
            let inner = match linear::room(&stratum, job)? {
                Room::None => continue,
                Room::Tight(tight) => {
                    descent.add_within(&stratum, &tight, job)?;
                    continue;
                }
                Room::Around(inner) => inner,
            };
            let mut is_covered = false;
            for piece in &pieces {
                is_covered = is_covered || stratum.prime.contains(piece.prime.generators(), job)?;
            }
            if !is_covered && let Some(point) = open_point(&stratum, &inner, extent, job)? {
                pieces.push(Piece { prime: stratum.prime.clone(), dim: stratum.dim, point });
            }
            // A convex set with an open point has no isolated one.
            if !stratum.is_linear() {
                descent.add_within(&stratum, &stratum.form(job)?.coefficients(), job)?;
                descent.add_boundary(&stratum, job)?;
            }
        }
        Ok((pieces, descent.finite))
    }

    /// Pieces whose primes cover the set. First come those of positive dimension, the largest first,
    /// none within another. Then come exactly the isolated points, in lexicographic order.
    pub(crate) fn pieces(&self, job: &Job) -> Result<Vec<Piece>> {
        self.pieces_within(Extent::Bounded, job)
    }

    /// Some point of the set, if it has one.
    pub(crate) fn some_point(&self, job: &Job) -> Result<Option<Point>> {
        let mut descent = Descent::default();
        descent.add(self.equations.clone(), job)?;
        while let Some(stratum) = descent.next(self, job)? {
            match linear::room(&stratum, job)? {
                Room::None => {}
                Room::Tight(tight) => descent.add_within(&stratum, &tight, job)?,
                Room::Around(inner) => {
                    if let Some(point) = open_point(&stratum, &inner, Extent::Bounded, job)? {
                        return Ok(Some(point));
                    }
                    descent.add_within(&stratum, &stratum.form(job)?.coefficients(), job)?;
                    descent.add_boundary(&stratum, job)?;
                }
            }
        }
        Ok(self.distinct_points(&descent.finite, job)?.into_iter().next().map(|(point, _)| point))
    }

    /// As [`BasicSet::pieces`], for a set that need not be bounded. Each variable is constant or in `positive`.
    pub(crate) fn pieces_in_orthant(&self, job: &Job) -> Result<Vec<Piece>> {
        self.pieces_within(Extent::Orthant, job)
    }

    fn pieces_within(&self, extent: Extent, job: &Job) -> Result<Vec<Piece>> {
        let (mut pieces, finite) = self.descend(extent, job)?;
        let mut isolated = Vec::new();
        for (point, ideal) in self.distinct_points(&finite, job)? {
            let mut is_on_piece = false;
            for piece in &pieces {
                is_on_piece = is_on_piece || point.is_zero_of(piece.prime.generators(), job)?;
            }
            if !(is_on_piece && self.is_in_closure(&point, job)?) {
                isolated.push(Piece { prime: prime_at(&point, ideal, job)?, dim: 0, point });
            }
        }
        pieces.extend(isolated);
        Ok(pieces)
    }

    /// The piece that [`BasicSet::pieces`] gives for a `prime` that is known to have one.
    pub(crate) fn piece_on(&self, prime: &RawIdeal, dim: usize, job: &Job) -> Result<Piece> {
        let prime = Self::reduced_prime(prime, job)?;
        if let Some(stratum) = Stratum::new(prime, dim, self, job)?
            && let Room::Around(inner) = linear::room(&stratum, job)?
            && let Some(point) = open_point(&stratum, &inner, Extent::Bounded, job)?
        {
            return Ok(Piece { prime: stratum.prime, dim, point });
        }
        Err(Error::internal("the image of a piece has no open point"))
    }

    /// The points of the set among the zeros of `ideals`, in order, each with an ideal that it solves.
    fn distinct_points<'a>(&self, ideals: &'a [RawIdeal], job: &Job) -> Result<Vec<(Point, &'a RawIdeal)>> {
        let mut found: Vec<(Point, &RawIdeal)> = Vec::new();
        for ideal in ideals {
            let earlier = found.len();
            for point in points(ideal, job)? {
                let mut is_new = self.admits(&point, job)?;
                for (other, _) in &found[..earlier] {
                    is_new = is_new && !other.equals(&point, job)?;
                }
                found.extend(is_new.then_some((point, ideal)));
            }
        }
        sorted(found, |a, b| a.0.compare(&b.0, job))
    }
}

/// The prime of a zero of an ideal of dimension 0.
pub(super) fn prime_at(point: &Point, ideal: &RawIdeal, job: &Job) -> Result<RawIdeal> {
    if let Some(values) = point.as_rationals() {
        let basis = values.iter().enumerate().rev().map(|(at, value)| offset(values.len(), at, value));
        return Ok(ideal.sibling_with_basis(basis.collect(), job));
    }
    let mut primes = ideal.minimal_primes(job)?;
    while let Some(prime) = primes.pop() {
        if primes.is_empty() || point.is_zero_of(prime.generators(), job)? {
            return Ok(prime);
        }
    }
    Err(Error::internal("an ideal with a zero has no prime"))
}

/// A variable less a number.
pub(crate) fn offset(variable_count: usize, variable: usize, value: &Rational) -> Poly {
    &Poly::variable(Field::Rationals, variable_count, variable)
        - &Poly::constant(Field::Rationals, variable_count, value)
}
