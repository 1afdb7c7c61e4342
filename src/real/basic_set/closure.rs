//! Whether a point x is a limit of other points of a set S.
//!
//! Only the inequalities that vanish at x matter, and one prime Z through x at a time.
//!
//! In dimension 2 or more, let ρ ≥ 0 be a polynomial with an isolated zero at x. Let H be the product
//! of the strict inequalities, perhaps times a factor that is positive at x, so that form ∧ dρ ∧ dH does
//! not vanish on Z. Suppose that S ∩ Z has a point near x with ρ = ε. Among the points of Z near x
//! with ρ = ε that satisfy all inequalities weakly, a compact set, H has a positive maximum, at a point
//! of S. There a weak inequality is tight or, by Lagrange, form ∧ dρ ∧ dH is zero. So x is a limit of
//! S ∩ Z exactly if it is one on a subvariety of those kinds, and the dimension falls.
//!
//! On a curve, take a chart with the variable u, and a closed box in which x is the only point with its
//! value of u. Count the faces among the inequalities. Between that value and the next wall on either
//! side, the points of S in the box form arcs above the whole interval, and these can only end in x.
//!
//! At a rational point, and at a smooth point of a curve, the tangents mostly decide first.

use std::cmp::Ordering;

use super::cylinder::Cylinder;
use super::linear::{self, Room};
use super::stratum::Stratum;
use super::{BasicSet, Descent, offset};
use crate::arith::interval::dyadic;
use crate::arith::{Integer, Natural, Rational};
use crate::context::{Job, Route};
use crate::poly::conversion::from_dense;
use crate::poly::{Field, Poly};
use crate::real::Point;
use crate::real::line::{ascending, between};
use crate::real::solving::points;
use crate::{Error, Result};

impl BasicSet {
    /// Whether `point` lies in the closure of the set's other points.
    pub(crate) fn is_in_closure(&self, point: &Point, job: &Job) -> Result<bool> {
        if !self.nearly_admits(point, job)? || !point.is_zero_of(self.equations.generators(), job)? {
            return Ok(false);
        }
        let active = |polys: &[Poly]| -> Result<Vec<Poly>> {
            let kept = polys.iter().map(|poly| Ok(point.sign_of(poly, job)?.is_eq().then(|| poly.clone())));
            kept.filter_map(Result::transpose).collect()
        };
        let (positive, nonnegative) = (active(&self.positive)?, active(&self.nonnegative)?);
        let (near, mut descent) =
            (Self { equations: self.equations.clone(), positive, nonnegative }, Descent::default());
        descent.add(self.equations.clone(), job)?;
        while let Some(stratum) = descent.next(&near, job)? {
            if point.is_zero_of(stratum.prime.generators(), job)?
                && is_limit(&stratum, point, &mut descent, job)?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// True if `point` is shown to be a limit on `stratum`. Otherwise it is one only if it is one on a
/// subvariety that this adds to `descent`.
fn is_limit(stratum: &Stratum, point: &Point, descent: &mut Descent, job: &Job) -> Result<bool> {
    let is_smooth = !point.is_zero_of(&stratum.form(job)?.coefficients(), job)?;
    if is_smooth && stratum.inequalities().next().is_none() {
        return Ok(true);
    }
    if let Some(at) = point.as_rationals().filter(|_| job.takes(Route::Tangents)) {
        match linear::room_at(stratum, &at, job)? {
            Room::Around(_) if is_smooth => return Ok(true),
            Room::None if stratum.is_linear() => return Ok(false),
            Room::Tight(tight) if stratum.is_linear() => {
                return descent.add_within(stratum, &tight, job).map(|()| false);
            }
            _ if !linear::has_direction(stratum, &at, job)? => return Ok(false),
            _ => {}
        }
    }
    if stratum.dim == 1 {
        let by_slopes = || if is_smooth { by_slopes(stratum, point, job) } else { Ok(None) };
        return job.attempt(Route::Tangents, by_slopes)?.map_or_else(|| ends_an_arc(stratum, point, job), Ok);
    }
    if let Some(polar) = polar_equations(stratum, point, job)? {
        descent.add_within(stratum, &polar, job)?;
        descent.add_boundary(stratum, job)?;
    }
    Ok(false)
}

/// Whether the inequalities all grow to one side of a smooth `point` of a curve; `None` if that takes more than their
/// slopes. Along the curve, the slope of g is the one coefficient of form ∧ dg.
fn by_slopes(curve: &Stratum, point: &Point, job: &Job) -> Result<Option<bool>> {
    let mut signs = Vec::new();
    for inequality in curve.inequalities() {
        let Some(slope) = curve.wedge(curve.form(job)?, inequality, job)? else { return Ok(None) };
        signs.push(point.sign_of(&slope.coefficients()[0], job)?);
    }
    let is_blocked = signs.contains(&Ordering::Less) && signs.contains(&Ordering::Greater);
    Ok((is_blocked || !signs.contains(&Ordering::Equal)).then_some(!is_blocked))
}

/// The minimal polynomial of a coordinate, in its own variable.
fn vanishing(point: &Point, variable: usize, job: &Job) -> Result<Poly> {
    Ok(from_dense(&point.coordinate(variable, job)?.polynomial(), point.len(), variable))
}

/// The coefficients of form ∧ dρ ∧ dH; `None` if ρ is zero on the whole variety, which isolates the point.
fn polar_equations(stratum: &Stratum, point: &Point, job: &Job) -> Result<Option<Vec<Poly>>> {
    let (count, enclosure) = (point.len(), point.enclosure(0, job)?);
    let squares = stratum.free.iter().map(|&variable| vanishing(point, variable, job)?.pow(2, job));
    let distance = Poly::sum(Field::Rationals, count, squares.collect::<Result<Vec<_>>>()?);
    let Some(on_spheres) = stratum.wedge(stratum.form(job)?, &distance, job)? else { return Ok(None) };
    let one = Poly::one(Field::Rationals, count);
    let product = stratum.positive.iter().try_fold(one.clone(), |product, poly| product.mul(poly, job))?;
    // If H depended on ρ for each of these factors, so would every variable, and Z would be a curve.
    let shifted = |&at: &usize| offset(count, at, &(enclosure[at].0.floor() - Integer::ONE).into());
    for factor in [one].into_iter().chain(stratum.free.iter().map(shifted)) {
        if let Some(polar) = stratum.wedge(&on_spheres, &product.mul(&factor, job)?, job)? {
            return Ok(Some(polar.coefficients()));
        }
    }
    Err(Error::internal("every function on a surface depends on a single one"))
}

fn ends_an_arc(curve: &Stratum, point: &Point, job: &Job) -> Result<bool> {
    let chart = curve.charts(job)?.swap_remove(0);
    let level_set = points(&curve.cut_by(&[vanishing(point, chart.base[0], job)?]), job)?;
    let (sides, mut boxed) = (box_around(point, level_set, &curve.free, job)?, curve.clone());
    for (&variable, (low, high)) in curve.free.iter().zip(&sides) {
        boxed.positive.extend([offset(point.len(), variable, low), -&offset(point.len(), variable, high)]);
    }
    let (cylinder, own) = (Cylinder::new(&boxed, &chart, job)?, point.coordinate(chart.base[0], job)?);
    let walls = ascending([cylinder.walls(&[], job)?, vec![own.clone()]].concat(), job)?;
    for pair in walls.windows(2).filter(|pair| pair.contains(&own)) {
        if cylinder.point_above(&[between(&pair[0], &pair[1], job)?], job)?.is_some() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// A closed range for each of `variables`, with `point` inside and no other of `points`, which hold it once.
fn box_around(
    point: &Point,
    mut points: Vec<Point>,
    variables: &[usize],
    job: &Job,
) -> Result<Vec<(Rational, Rational)>> {
    let mut bits = 2;
    loop {
        job.poll()?;
        let (own, scale) = (point.enclosure(bits, job)?, Rational::from(Natural::ONE << bits));
        let side = |&at: &usize| {
            let (low, high) = ((&own[at].0 * &scale).floor(), (&own[at].1 * &scale).ceil());
            (dyadic(low - Integer::ONE, bits), dyadic(high + Integer::ONE, bits))
        };
        let sides: Vec<_> = variables.iter().map(side).collect();
        for other in std::mem::take(&mut points) {
            let around = other.enclosure(bits, job)?;
            let meets = |(&at, (low, high)): (&usize, &(_, _))| around[at].0 <= *high && around[at].1 >= *low;
            points.extend(variables.iter().zip(&sides).all(meets).then_some(other));
        }
        if points.len() < 2 {
            return Ok(sides);
        }
        bits *= 2;
    }
}
