//! The supremum of a weighted sum of the payoffs, by bisection: each step finds a better point or proves a bound.

use super::question::Question;
use crate::arith::{Rational, from_big_rational, to_big_rational};
use crate::context::Job;
use crate::game::Game;
use crate::game::algebra::CiModel;
use crate::poly::text::Json;
use crate::real::existence::simplest_near;
use crate::real::{JSON_VERSION, RealPoint};
use crate::{BigRational, Context, Error, ErrorKind, Result};

/// Bounds on the supremum of a weighted sum of the payoffs over the totally mixed equilibria of a model. They form an open
/// set, so none need attain it.
#[derive(Clone, Debug)]
pub struct Supremum {
    lower: BigRational,
    upper: BigRational,
    point: RealPoint,
    complete: bool,
    json: String,
}

impl Game {
    /// Bounds at most `tolerance` apart on the supremum of the sum of the payoffs times `weights`, over the totally mixed
    /// equilibria in `model`. Without weights it is the welfare. Undefined if there is no such equilibrium.
    ///
    /// Once a point is known, the time limit only leaves the bounds further apart.
    pub fn ci_supremum(
        &self,
        context: &Context,
        model: Option<&CiModel>,
        weights: &[BigRational],
        tolerance: &BigRational,
    ) -> Result<Supremum> {
        let (job, question, tolerance) =
            (context.start()?, Question::new(self, model)?, from_big_rational(tolerance)?);
        let weights = match weights {
            [] => vec![Rational::ONE; self.players()],
            _ => question.for_each_player(weights, "weights")?,
        };
        if tolerance <= Rational::ZERO {
            return Err(Error::invalid(format!("the tolerance is {tolerance}, but must be positive")));
        }
        let (Some(ranges), Some(point)) = (question.ranges(&[]), question.find(&[], &job)?) else {
            return Err(Error::undefined(
                "there is no totally mixed equilibrium in the model, and so no supremum",
            ));
        };
        let payoffs = question.table().payoffs;
        let of_cell = |cell: usize| {
            weights.iter().zip(payoffs).fold(Rational::ZERO, |sum, (weight, own)| sum + weight * &own[cell])
        };
        let values = Vec::from_iter((0..self.cells()).map(of_cell));
        let ends = ranges
            .iter()
            .zip(&weights)
            .map(|(range, weight)| (weight * &range.low).max(weight * &range.high));
        let upper = values
            .iter()
            .cloned()
            .fold(values[0].clone(), Rational::max)
            .min(ends.fold(Rational::ZERO, |a, b| a + b));
        let mut bisection = Bisection {
            lower: least_value(&point, &values, &tolerance, &job)?,
            upper,
            point,
            values,
            tolerance,
        };
        let complete = match bisection.narrow(&question, &weights, &job) {
            Err(error) if error.kind() == ErrorKind::TimedOut => false,
            outcome => outcome.map(|()| true)?,
        };
        let point = bisection.point.proved_if(job.is_proved());
        let json = Json::object([
            ("version", JSON_VERSION.into()),
            ("complete", complete.into()),
            ("proved", point.is_proved().into()),
            ("lower", Json::text(&bisection.lower)),
            ("upper", Json::text(&bisection.upper)),
            ("point", point.json(&Job::unlimited())?),
        ]);
        let (json, [lower, upper]) =
            (json.compact(), [&bisection.lower, &bisection.upper].map(to_big_rational));
        Ok(Supremum { lower, upper, point, complete, json })
    }
}

/// A short number that is at most the sum at `point`, and much nearer to it than `tolerance`.
fn least_value(point: &RealPoint, values: &[Rational], tolerance: &Rational, job: &Job) -> Result<Rational> {
    let (reach, mut bits) = (tolerance / Rational::from(64), 64);
    loop {
        let ends = point
            .raw()
            .enclosure(bits, job)?
            .into_iter()
            .zip(values)
            .map(|((low, high), value)| [low * value, high * value]);
        let add =
            |(low, high): (Rational, Rational), [a, b]: [Rational; 2]| (low + (&a).min(&b), high + a.max(b));
        let (low, high) = ends.fold((Rational::ZERO, Rational::ZERO), add);
        if &high - &low <= reach {
            let short = simplest_near(&(&low - &reach), &reach);
            return Ok(if low.denominator() <= short.denominator() { low } else { short });
        }
        bits *= 2;
    }
}

struct Bisection {
    lower: Rational,
    upper: Rational,
    point: RealPoint,
    /// The weighted sum in each cell.
    values: Vec<Rational>,
    tolerance: Rational,
}

impl Bisection {
    fn narrow(&mut self, question: &Question, weights: &[Rational], job: &Job) -> Result<()> {
        let mut near = None;
        while &self.upper - &self.lower > self.tolerance {
            // A simple threshold is often the supremum itself, where a proof is hardest.
            let step = (&self.upper - &self.lower) / Rational::from(256);
            let threshold = simplest_near(&(&self.lower + &step * Rational::from(137)), &step);
            let Some(point) = question.decide(&[], Some((weights, &threshold)), &mut near, job)? else {
                self.upper = threshold;
                continue;
            };
            self.lower = least_value(&point, &self.values, &self.tolerance, job)?.max(threshold);
            self.point = point;
        }
        Ok(())
    }
}

impl Supremum {
    /// A number that the sum reaches at [`Supremum::point`].
    pub fn lower(&self) -> &BigRational {
        &self.lower
    }

    /// A number that the sum exceeds at no equilibrium.
    pub fn upper(&self) -> &BigRational {
        &self.upper
    }

    /// An equilibrium at which the sum lies between the bounds.
    pub fn point(&self) -> &RealPoint {
        &self.point
    }

    /// Whether the bounds are as close as was asked. They hold in any case.
    pub fn is_complete(&self) -> bool {
        self.complete
    }

    /// Whether no part of the answer rests on a random choice.
    pub fn is_proved(&self) -> bool {
        self.point.is_proved()
    }

    /// An object with the keys `version`, `complete`, `proved`, `lower`, `upper` and `point`.
    pub fn to_json(&self) -> String {
        self.json.clone()
    }
}
