//! The exact solutions of a support, from its equations and inequalities.

use std::sync::Arc;

use super::equations::{advantages, restrict, support_ideal, variable_count};
use super::findings::{Family, Findings, Problem};
use super::payoffs::Payoffs;
use super::point::Equilibrium;
use crate::Result;
use crate::context::{Job, Route};
use crate::poly::{Field, Poly};
use crate::real::{BasicSet, Point};

/// Finds all the equilibria with exactly the problem's support.
pub(super) fn solve(
    payoffs: &Arc<Payoffs>,
    problem: &Problem,
    found: &mut Findings,
    job: &Job,
) -> Result<()> {
    let Problem { support, rivals } = problem;
    let count = variable_count(payoffs);
    job.took(Route::SupportIdeals);
    let probabilities =
        restrict(payoffs, support, |variable| Poly::variable(Field::Rationals, count, variable));
    let set = BasicSet {
        equations: support_ideal(payoffs, support, job)?,
        positive: probabilities.into_iter().filter(|mix| mix.len() > 1).flatten().collect(),
        nonnegative: advantages(payoffs, support, rivals, job)?,
    };
    let (mut pieces, mut on_continua) = (Vec::new(), Vec::<(Point, Equilibrium)>::new());
    for piece in set.pieces(job)? {
        let mut point = Equilibrium::of_point(payoffs, support.clone(), piece.point.clone(), job)?;
        if piece.dim == 0 {
            found.points.push(point);
            continue;
        }
        point.isolated = Some(false);
        // Continua that cross can have the same point, which is listed once.
        let repeats = on_continua.iter().map(|(other, _)| other.equals(&piece.point, job));
        if !repeats.collect::<Result<Vec<bool>>>()?.contains(&true) {
            on_continua.push((piece.point, point.clone()));
        }
        pieces.push((piece.prime, piece.dim, point));
    }
    found.points.extend(on_continua.into_iter().map(|(_, point)| point));
    found.families.extend((!pieces.is_empty()).then_some(Family { set, pieces }));
    Ok(())
}

/// Whether the equilibria of some family come arbitrarily near a point that is in none of their pieces.
pub(super) fn is_limit_of(equilibrium: &Equilibrium, families: &[Family], job: &Job) -> Result<bool> {
    for Family { set, pieces } in families {
        job.poll()?;
        let (own, wider) = (&equilibrium.support, &pieces[0].2.support);
        let is_within =
            |(own, wider): (&Vec<usize>, &Vec<usize>)| own.iter().all(|used| wider.contains(used));
        if own != wider
            && own.iter().zip(wider).all(is_within)
            && set.is_in_closure(&equilibrium.point(job)?, job)?
        {
            return Ok(true);
        }
    }
    Ok(false)
}
