//! What exact linear programs show: about the linear inequalities of a stratum, and about its
//! first-order shape at a rational point.

use dashu_base::Abs;

use super::stratum::Stratum;
use crate::arith::lp::{Constraints, Outcome, maximize};
use crate::arith::{IntVector, Integer, Rational, clear_denominators};
use crate::context::Job;
use crate::poly::Poly;
use crate::real::point::evaluate;
use crate::{Error, Result};

/// How much room linear inequalities leave.
pub(super) enum Room {
    None,
    /// These weak inequalities are tight at every solution.
    Tight(Vec<Poly>),
    /// All are strict at these values of the free variables.
    Around(Vec<Rational>),
}

/// The row (constant, gradient, `slack`) of the tangent of `poly` at `at`, in the offsets from `at`.
fn tangent(stratum: &Stratum, poly: &Poly, at: &[Rational], slack: i8) -> IntVector {
    let gradient = stratum.free.iter().map(|&variable| evaluate(&poly.derivative(variable), at));
    let row: Vec<Rational> = [evaluate(poly, at)].into_iter().chain(gradient).collect();
    clear_denominators(&row).0.into_iter().chain([slack.into()]).collect()
}

/// The offsets in a solution of such rows.
fn offsets(point: &IntVector, width: usize) -> Vec<Rational> {
    (1..width - 1).map(|at| Rational::from_parts_signed(point.get(at), point.get(0))).collect()
}

/// The room of the tangents of `inequalities`, of which the first `strict` are strict, within those
/// of `equations`. It maximises the least slack.
fn tangent_room(
    stratum: &Stratum,
    equations: &[Poly],
    (inequalities, strict): (&[&Poly], usize),
    at: &[Rational],
    job: &Job,
) -> Result<Room> {
    let width = stratum.free.len() + 2;
    let cap = (0..width).map(|column| Integer::from(i8::from(column == 0) - i8::from(column == width - 1)));
    let system = Constraints {
        width,
        inequalities: inequalities
            .iter()
            .map(|poly| tangent(stratum, poly, at, -1))
            .chain([cap.collect()])
            .collect(),
        equations: equations.iter().map(|poly| tangent(stratum, poly, at, 0)).collect(),
    };
    let Outcome::Optimal { point, binding } = maximize(job, &system, &IntVector::unit(width, width - 1))?
    else {
        return Err(Error::internal("the least slack of some inequalities has no maximum"));
    };
    let slack = point.get(width - 1);
    Ok(if slack > Integer::ZERO {
        Room::Around(offsets(&point, width))
    } else if slack < Integer::ZERO || binding.iter().any(|&row| row < strict) {
        Room::None
    } else {
        Room::Tight(binding.iter().map(|&row| inequalities[row].clone()).collect())
    })
}

/// The room that those inequalities of the stratum leave which are linear.
pub(super) fn room(stratum: &Stratum, job: &Job) -> Result<Room> {
    let linear: Vec<&Poly> = stratum.inequalities().filter(|poly| poly.degree() == 1).collect();
    let strict = stratum.positive.iter().filter(|poly| poly.degree() == 1).count();
    tangent_room(stratum, &[], (&linear, strict), &vec![Rational::ZERO; stratum.variable_count()], job)
}

/// The room of all the tangents at a point of the variety.
pub(super) fn room_at(stratum: &Stratum, at: &[Rational], job: &Job) -> Result<Room> {
    let all: Vec<&Poly> = stratum.inequalities().collect();
    tangent_room(stratum, &stratum.curved, (&all, stratum.positive.len()), at, job)
}

/// Whether the tangents at a zero of all the polynomials allow any direction. If other points of the
/// set approach it, a limit of their directions is one.
pub(super) fn has_direction(stratum: &Stratum, at: &[Rational], job: &Job) -> Result<bool> {
    let row = |poly| tangent(stratum, poly, at, 0);
    let system = Constraints {
        width: stratum.free.len() + 2,
        inequalities: stratum.inequalities().map(row).collect(),
        equations: stratum.curved.iter().map(row).collect(),
    };
    for column in 1..system.width - 1 {
        let unit = IntVector::unit(system.width, column);
        for objective in [unit.negated(), unit] {
            if matches!(maximize(job, &system, &objective)?, Outcome::Unbounded) {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// The move of the free variables from near a point of the variety, along its tangents and by at most `reach` in
/// each, that most raises the least distance to the tangents of the inequalities. `None` if there is no such move.
pub(super) fn uphill(
    stratum: &Stratum,
    at: &[Rational],
    reach: &Rational,
    job: &Job,
) -> Result<Option<Vec<Rational>>> {
    let width = stratum.free.len() + 2;
    let scaled = |poly: &Poly| -> IntVector {
        let row = tangent(stratum, poly, at, 0);
        let size = (1..width - 1).map(|column| row.get(column).abs()).max().unwrap_or_default();
        (0..width - 1).map(|column| row.get(column)).chain([-size]).collect()
    };
    let wall = |(column, sign): (usize, i8)| -> IntVector {
        let entry = |other| match other {
            0 => reach.numerator().clone(),
            _ => Integer::from(reach.denominator().clone()) * (sign * i8::from(other == column)),
        };
        (0..width).map(entry).collect()
    };
    let walls = (1..width - 1).flat_map(|column| [(column, 1), (column, -1)]).map(wall);
    let system = Constraints {
        width,
        inequalities: stratum.inequalities().map(scaled).chain(walls).collect(),
        equations: stratum.cutting(job)?.map(|poly| tangent(stratum, poly, at, 0)).collect(),
    };
    Ok(match maximize(job, &system, &IntVector::unit(width, width - 1))? {
        Outcome::Optimal { point, .. } => Some(offsets(&point, width)),
        _ => None,
    })
}
