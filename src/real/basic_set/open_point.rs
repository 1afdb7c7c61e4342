//! Finds an open point of a stratum: above a guess, or at the end of a climb by linear programs on the tangents.
//! Only where both fail does [`cylinder`](super::cylinder) decide.

use super::cylinder::{Cylinder, Extent, best_open_point, is_ruled_out};
use super::linear;
use super::stratum::{Chart, Stratum};
use crate::Result;
use crate::arith::Rational;
use crate::context::{Job, Route};
use crate::real::Point;
use crate::real::point::evaluate;

/// Guesses for a coordinate, as numerator and denominator. They suit probabilities.
const GUESSES: [(u8, u8); 9] = [(1, 2), (1, 3), (2, 3), (1, 4), (3, 4), (1, 5), (2, 5), (1, 8), (7, 8)];
const GUESSED_CHARTS: usize = 4;
const GUESSES_PER_CHART: usize = 6;
const STEPS_PER_CLIMB: usize = 10;

fn fraction((top, bottom): (u8, u8)) -> Rational {
    Rational::from_parts(top.into(), bottom.into())
}

/// Those of some values of the free variables that belong to the base.
fn on_base(stratum: &Stratum, chart: &Chart, values: &[Rational]) -> Vec<Rational> {
    chart
        .base
        .iter()
        .map(|variable| values[stratum.free.partition_point(|other| other < variable)].clone())
        .collect()
}

/// An open point above one of a few simple values of the base, or above `inner`.
fn guess(stratum: &Stratum, chart: &Chart, inner: &[Rational], job: &Job) -> Result<Option<Point>> {
    // The guesses ignore the seed, so that the point which users see does too.
    let mut random = crate::context::Random::from_seed(0);
    for round in 0..=GUESSES_PER_CHART {
        let is_uniform = round < 2 || chart.base.len() == 1;
        let value = |_| GUESSES[if is_uniform { round } else { random.below(GUESSES.len() as u64) as usize }];
        let values = match round {
            GUESSES_PER_CHART => on_base(stratum, chart, inner),
            _ => chart.base.iter().map(value).map(fraction).collect(),
        };
        if !is_ruled_out(stratum, &chart.base, &values, job)?
            && let Some(fibre) = stratum.fibre(&chart.base, &values, job)?
            && let Some(point) = best_open_point(stratum, chart, fibre, job)?
        {
            return Ok(Some(point));
        }
    }
    Ok(None)
}

/// An open point that steps of falling length lead to, from the best point above `values`.
fn climb(stratum: &Stratum, chart: &Chart, mut values: Vec<Rational>, job: &Job) -> Result<Option<Point>> {
    let mut reach = fraction((1, 4));
    for _ in 0..STEPS_PER_CLIMB {
        let fibre = stratum.fibre(&chart.base, &values, job)?.unwrap_or_default();
        if let Some(point) = best_open_point(stratum, chart, fibre.clone(), job)? {
            return Ok(Some(point));
        }
        let near = |value: &Rational, parts: u16| {
            let error = &reach / Rational::from(parts);
            Rational::simplest_in(value - &error, value + &error)
        };
        let rounded =
            |point: &Point| Ok(point.enclosure(0, job)?.iter().map(|(low, _)| near(low, 4096)).collect());
        let places = fibre.iter().map(rounded).collect::<Result<Vec<Vec<Rational>>>>()?;
        let worst = |at: &Vec<Rational>| stratum.inequalities().map(|poly| evaluate(poly, at)).min();
        let Some(at) = places.into_iter().max_by_key(worst) else { break };
        let Some(step) = linear::uphill(stratum, &at, &reach, job)? else { break };
        let moved = stratum.free.iter().zip(step).map(|(&variable, step)| near(&(step + &at[variable]), 32));
        values = on_base(stratum, chart, &Vec::from_iter(moved));
        reach *= fraction((2, 3));
    }
    Ok(None)
}

/// An open point if there is one. At `inner`, values of the free variables, the linear inequalities
/// are strict, so a linear stratum never needs the decomposition.
pub(super) fn open_point(
    stratum: &Stratum,
    inner: &[Rational],
    extent: Extent,
    job: &Job,
) -> Result<Option<Point>> {
    let (charts, mut irrational) = (stratum.charts(job)?, None);
    let guessed = if stratum.is_linear() || job.takes(Route::GuessedFibres) { GUESSED_CHARTS } else { 0 };
    let is_large = stratum.inequalities().count() > job.thresholds().most_unclimbed_inequalities;
    for chart in charts.iter().take(guessed) {
        match guess(stratum, chart, inner, job)? {
            // A rational point is worth more guesses, but in an orthant the degrees are high and they are dear.
            Some(point) if point.as_rationals().is_some() || extent == Extent::Orthant => {
                return Ok(Some(point));
            }
            point => irrational = irrational.or(point),
        }
    }
    if irrational.is_some() {
        return Ok(irrational);
    }
    for chart in charts.iter().take(if is_large { guessed } else { 0 }) {
        if let Some(point) = climb(stratum, chart, on_base(stratum, chart, inner), job)? {
            return Ok(Some(point));
        }
    }
    Cylinder::within(stratum, &charts[0], extent, job)?.search(extent, job)
}
