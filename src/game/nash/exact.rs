//! The exact solutions of a support, from its equations and inequalities.

use std::sync::Arc;

use super::chart::Chart;
use super::equations::{advantages, restrict, support_ideal, variable_count};
use super::findings::{Family, Findings, Problem};
use super::payoffs::{Payoffs, Support};
use super::point::Equilibrium;
use super::supports::{support_system, without};
use super::symmetry::Relabelling;
use crate::Result;
use crate::context::{Job, Route};
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::{BasicSet, Piece, Point};

/// In a game with more cells, the image of a curved piece keeps its point.
const MOST_RESOLVED_CELLS: usize = 64;
/// On a support with no more unknowns, the search always reaches the primes.
const MOST_LIFTED_UNKNOWNS: usize = 6;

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
    let mut set = BasicSet {
        equations: support_ideal(payoffs, support, job)?,
        positive: probabilities.into_iter().filter(|mix| mix.len() > 1).flatten().collect(),
        nonnegative: advantages(payoffs, support, rivals, job)?,
    };
    let unknowns: usize = support.iter().map(|strategies| strategies.len() - 1).sum();
    if unknowns > job.thresholds().most_uncharted_unknowns
        && set.equations.generators().iter().any(|equation| equation.degree() > 1)
        && job.takes(Route::Charts)
    {
        let chart = Chart::new(payoffs, support, support);
        let ratios = chart.set(&set, job)?;
        // Where no corner solves the equations, the boundary seldom has components, and primes cost as much in a chart.
        let forms = support_system(payoffs, support, &vec![Vec::new(); support.len()], job)?.equations;
        let is_tied = (0..forms[0].len()).any(|corner| forms.iter().all(|form| form[corner].is_zero()));
        if ratios.equations.dim(job)? <= 0
            || is_tied
                && unknowns > MOST_LIFTED_UNKNOWNS
                && ratios.equations.degree(job)? > job.thresholds().most_lifted_degree
        {
            let lift = |Piece { prime, dim, point }| {
                Ok(Piece {
                    prime: chart.lifted(&prime, &set),
                    dim,
                    point: chart.to_probabilities(&point, job)?,
                })
            };
            let pieces = ratios.pieces_in_orthant(job)?.into_iter().map(lift).collect::<Result<_>>()?;
            return record(payoffs, support, pieces, (set, true), found, job);
        }
        if is_tied {
            let lifted = chart.lifted(&ratios.equations, &set).reduced(job)?;
            set.equations = lifted.saturate_by_each(&chart.pivots(count), job)?;
        }
    }
    record(payoffs, support, set.pieces(job)?, (set, false), found, job)
}

/// Adds the image of a family. Where that is cheap, it has the points that solving its support would give.
pub(super) fn add_image(
    family: &Family,
    relabelling: &Relabelling,
    found: &mut Findings,
    job: &Job,
) -> Result<()> {
    let renamed = |ideal: &RawIdeal| ideal.sibling(relabelling.renamed(ideal.generators()));
    let set = BasicSet {
        equations: renamed(&family.set.equations),
        positive: relabelling.renamed(&family.set.positive),
        nonnegative: relabelling.renamed(&family.set.nonnegative),
    };
    let mut pieces = Vec::new();
    for (prime, dim, point) in &family.pieces {
        let is_cheap = point.payoffs.format.iter().product::<usize>() <= MOST_RESOLVED_CELLS
            || prime.generators().iter().all(|poly| poly.degree() == 1);
        let prime = renamed(prime);
        pieces.push(if is_cheap && !family.is_charted {
            set.piece_on(&prime, *dim, job)?
        } else {
            let prime = if family.is_charted { prime } else { prime.reduced(job)? };
            Piece { prime, dim: *dim, point: point.image(relabelling).point(job)? }
        });
    }
    let Equilibrium { payoffs, support, .. } = &family.pieces[0].2.image(relabelling);
    record(payoffs, support, pieces, (set, family.is_charted), found, job)
}

/// Adds the `solutions` of a `set` in the Nash ring, whose points all have this support.
pub(super) fn record(
    payoffs: &Arc<Payoffs>,
    support: &Support,
    solutions: Vec<Piece>,
    (set, is_charted): (BasicSet, bool),
    found: &mut Findings,
    job: &Job,
) -> Result<()> {
    let (mut pieces, mut on_continua) = (Vec::new(), Vec::<(Point, Equilibrium)>::new());
    for piece in solutions {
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
    found.families.extend((!pieces.is_empty()).then_some(Family { set, is_charted, pieces }));
    Ok(())
}

/// Whether the equilibria of some family come arbitrarily near a point that is in none of their pieces.
pub(super) fn is_limit_of(equilibrium: &Equilibrium, families: &[Family], job: &Job) -> Result<bool> {
    let (Equilibrium { payoffs, support: own, .. }, mut point) = (equilibrium, None);
    for Family { set, is_charted, pieces } in families {
        job.poll()?;
        let wider = &pieces[0].2.support;
        if own == wider
            || own.iter().zip(wider).any(|(own, wider)| own.iter().any(|used| !wider.contains(used)))
        {
            continue;
        }
        let point = match &mut point {
            Some(point) => point,
            unknown => unknown.insert(equilibrium.point(job)?),
        };
        let is_limit = match is_charted {
            false => set.is_in_closure(point, job)?,
            true if !point.is_zero_of(set.equations.generators(), job)?
                || avoids_face(payoffs, wider, own, job)? =>
            {
                false
            }
            true => {
                let chart = Chart::new(payoffs, wider, own);
                chart.set(set, job)?.is_in_closure(&chart.to_ratios(point, job)?, job)?
            }
        };
        if is_limit {
            return Ok(true);
        }
    }
    Ok(false)
}

/// True only if the equilibria with the support `wider` keep away from all points with the support `own`.
fn avoids_face(payoffs: &Payoffs, wider: &Support, own: &Support, job: &Job) -> Result<bool> {
    job.shows(Route::OffBoundary, || {
        let unused = |(used, &count): (&Vec<usize>, &usize)| without(&Vec::from_iter(0..count), used);
        let rivals = Vec::from_iter(wider.iter().zip(&payoffs.format).map(unused));
        let mixes = wider.iter().zip(own).filter(|(wider, _)| wider.len() > 1);
        let face = mixes.map(|(wider, own)| wider.iter().map(|used| own.contains(used)).collect()).collect();
        Ok(support_system(payoffs, wider, &rivals, job)?.distance(&face, job)?.is_some())
    })
}
