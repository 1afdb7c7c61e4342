//! Exact checks of a given point: is it a Nash, correlated, dependency or CI equilibrium?
//!
//! Each check evaluates the definition in exact arithmetic. At a rational point it shares no algorithm with the
//! solvers but linear programming, so it can confirm their answers.

mod incentives;
mod independence;
mod limits;
#[cfg(test)]
mod tests;
mod values;
mod verdict;

use incentives::View;
use num_rational::BigRational;
use values::{AtPoint, Rationals, Values};
pub use verdict::{Verdict, Violation};

use super::Game;
use super::algebra::{CiModel, Statement};
use super::correlated::Correlation;
use crate::arith::{Rational, from_big_rational};
use crate::context::Job;
use crate::poly::text::quoted;
use crate::real::{Point, RealPoint};
use crate::{Context, Error, Result};

const PURPOSE: &str = "checking an equilibrium";

enum Concept {
    Nash,
    Correlated(Correlation),
    Dependency,
    Ci(Vec<Statement>),
}

impl Game {
    /// Whether `mixes`, a distribution on each player's strategies, is a Nash equilibrium. If not, the
    /// verdict names the deviation that gains most.
    ///
    /// As in all the checks, the game must be over plain QQ, and probabilities that are negative or do not
    /// add up to exactly 1 are an invalid argument.
    pub fn check_nash(&self, context: &Context, mixes: &[Vec<BigRational>]) -> Result<Verdict> {
        let job = context.start()?;
        self.rational_payoffs(PURPOSE)?;
        if mixes.len() != self.players() {
            return Err(Error::invalid(format!(
                "there are {} mixed strategies for {} players",
                mixes.len(),
                self.players()
            )));
        }
        let mix = |(player, mix): (usize, &Vec<_>)| {
            distribution(mix, self.format()[player], ["strategy", "strategies"], &job)
                .map_err(|error| error.at(format!("player {player}")))
        };
        let mixes = mixes.iter().enumerate().map(mix).collect::<Result<Vec<_>>>()?;
        self.judge(&Concept::Nash, &product(&mixes, &Rationals(&job))?, &Rationals(&job))
    }

    /// Whether `point`, a distribution on the cells in row-major order, is a correlated equilibrium. If not,
    /// the verdict names the deviation that gains most.
    pub fn check_correlated(
        &self,
        context: &Context,
        correlation: Correlation,
        point: &[BigRational],
    ) -> Result<Verdict> {
        self.check_rational(&Concept::Correlated(correlation), point, &context.start()?)
    }

    /// Whether `point` is a dependency equilibrium: each player's conditional expected payoff is the same for all the
    /// strategies that they use. If not, the verdict names the widest gap. For the unused strategies Spohn's definition
    /// holds: along some sequence that tends to the point, none of them pays more in the limit.
    pub fn check_dependency(&self, context: &Context, point: &[BigRational]) -> Result<Verdict> {
        self.check_rational(&Concept::Dependency, point, &context.start()?)
    }

    /// Whether `point` is a dependency equilibrium that lies in `model`. If it is outside the model, the
    /// verdict names the first equation that fails.
    pub fn check_ci(&self, context: &Context, model: &CiModel, point: &[BigRational]) -> Result<Verdict> {
        let job = context.start()?;
        self.check_rational(&Concept::Ci(model.statements_for(self.format(), &job)?), point, &job)
    }

    /// [`Game::check_nash`] at a point that may be irrational, with the coordinates of [`Game::nash_ring`].
    ///
    /// In all such checks, an irrational gain or minor is given as a rational that is a little nearer to 0.
    pub fn check_nash_at(&self, context: &Context, point: &RealPoint) -> Result<Verdict> {
        self.check_real(&Concept::Nash, point, &context.start()?)
    }

    /// [`Game::check_correlated`] at a point that may be irrational. As in the next two checks, it has a coordinate for
    /// each cell, or those of [`Game::nash_ring`] for players who mix independently.
    pub fn check_correlated_at(
        &self,
        context: &Context,
        correlation: Correlation,
        point: &RealPoint,
    ) -> Result<Verdict> {
        self.check_real(&Concept::Correlated(correlation), point, &context.start()?)
    }

    /// [`Game::check_dependency`] at a point that may be irrational.
    pub fn check_dependency_at(&self, context: &Context, point: &RealPoint) -> Result<Verdict> {
        self.check_real(&Concept::Dependency, point, &context.start()?)
    }

    /// [`Game::check_ci`] at a point that may be irrational.
    pub fn check_ci_at(&self, context: &Context, model: &CiModel, point: &RealPoint) -> Result<Verdict> {
        let job = context.start()?;
        self.check_real(&Concept::Ci(model.statements_for(self.format(), &job)?), point, &job)
    }

    /// Each player's expected payoff at a point as in [`Game::check_correlated_at`]. The coordinates are called `k_0`, `k_1`
    /// and so on.
    pub fn payoffs_at(&self, context: &Context, point: &RealPoint) -> Result<RealPoint> {
        let (job, payoffs) = (context.start()?, self.rational_payoffs("expected payoffs")?);
        fn expected<V: Values>(
            payoffs: &[&[Rational]],
            coordinates: Vec<V::Number>,
            format: &[usize],
            values: &V,
        ) -> Result<Point> {
            let cells = cells(format, coordinates, true, values)?;
            let sums = payoffs.iter().map(|own| values.combination(own.iter().zip(&cells)));
            values.point(&sums.collect::<Result<Vec<_>>>()?, &values.one())
        }
        let payoffs = match point.raw().as_rationals() {
            Some(coordinates) => expected(&payoffs, coordinates, self.format(), &Rationals(&job))?,
            None => {
                let values = AtPoint(point.raw(), &job);
                expected(&payoffs, values.coordinates()?, self.format(), &values)?
            }
        };
        Ok(RealPoint::new(&self.payoff_ring(), payoffs, None).proved_if(point.is_proved() && job.is_proved()))
    }

    fn check_rational(&self, concept: &Concept, point: &[BigRational], job: &Job) -> Result<Verdict> {
        self.rational_payoffs(PURPOSE)?;
        self.judge(concept, &distribution(point, self.cells(), ["cell", "cells"], job)?, &Rationals(job))
    }

    fn check_real(&self, concept: &Concept, point: &RealPoint, job: &Job) -> Result<Verdict> {
        self.rational_payoffs(PURPOSE)?;
        let (may_be_joint, point) = (!matches!(concept, Concept::Nash), point.raw());
        if let Some(coordinates) = point.as_rationals() {
            return self.judge(
                concept,
                &cells(self.format(), coordinates, may_be_joint, &Rationals(job))?,
                &Rationals(job),
            );
        }
        let values = AtPoint(point, job);
        self.judge(concept, &cells(self.format(), values.coordinates()?, may_be_joint, &values)?, &values)
    }

    fn judge<V: Values>(&self, concept: &Concept, point: &[V::Number], values: &V) -> Result<Verdict> {
        let views = View::all(self.format(), &self.rational_payoffs(PURPOSE)?);
        let dependency = || match incentives::widest_gap(&views, point, values)? {
            None => limits::unsettled(&views, point, values),
            gap => Ok(gap),
        };
        let (name, violation) = match concept {
            Concept::Nash => ("a Nash equilibrium", incentives::best_commitment(&views, point, values)),
            Concept::Correlated(Correlation::Ordinary) => {
                ("a correlated equilibrium", incentives::best_swap(&views, point, values))
            }
            Concept::Correlated(Correlation::Coarse) => {
                ("a coarse correlated equilibrium", incentives::best_commitment(&views, point, values))
            }
            Concept::Dependency => ("a dependency equilibrium", dependency()),
            Concept::Ci(statements) => {
                let failure = independence::first_failure(self.format(), statements, point, values)?;
                ("a CI equilibrium", failure.map_or_else(dependency, |failure| Ok(Some(failure))))
            }
        };
        Ok(Verdict::new(self, name, violation?))
    }
}

/// The probabilities of the cells at a point, which is checked to be mixes or, if it `may_be_joint`, a distribution on the cells.
fn cells<V: Values>(
    format: &[usize],
    coordinates: Vec<V::Number>,
    may_be_joint: bool,
    values: &V,
) -> Result<Vec<V::Number>> {
    let (count, strategies, cells) =
        (coordinates.len(), format.iter().sum::<usize>(), format.iter().product::<usize>());
    let adds_up = |group: &[V::Number]| {
        Ok(values.sign(&values.difference(&values.sum(group.iter())?, &values.one())?)?.is_eq())
    };
    for (at, coordinate) in coordinates.iter().enumerate() {
        if values.sign(coordinate)?.is_lt() {
            return Err(Error::invalid(format!("coordinate {at} of the point is negative")));
        }
    }
    if may_be_joint && count == cells && adds_up(&coordinates)? {
        return Ok(coordinates);
    }
    let mut rest = coordinates.into_iter();
    let mixes = Vec::from_iter(format.iter().map(|&own| Vec::from_iter(rest.by_ref().take(own))));
    if count == strategies && mixes.iter().try_fold(true, |all, mix| Ok::<_, Error>(all && adds_up(mix)?))? {
        return product(&mixes, values);
    }
    let joint =
        if may_be_joint { format!("a distribution on the {cells} cells, or ") } else { String::new() };
    Err(Error::invalid(format!(
        "the point, with {count} coordinates, must be {joint}a mix for each player, with {strategies} probabilities in all; \
         each must add up to exactly 1"
    )))
}

fn distribution(
    values: &[BigRational],
    count: usize,
    [item, items]: [&str; 2],
    job: &Job,
) -> Result<Vec<Rational>> {
    if values.len() != count {
        return Err(Error::invalid(format!("there are {} probabilities for {count} {items}", values.len())));
    }
    job.reserve(count * size_of::<Rational>())?;
    let (mut probabilities, mut total) = (Vec::with_capacity(count), Rational::ZERO);
    for (index, value) in values.iter().enumerate() {
        job.poll()?;
        let probability = from_big_rational(value)?;
        if probability < Rational::ZERO {
            let shown = quoted(&probability.to_string());
            return Err(Error::invalid(format!("{item} {index} has the negative probability {shown}")));
        }
        total += &probability;
        probabilities.push(probability);
    }
    if total != Rational::ONE {
        let shown = quoted(&total.to_string());
        return Err(Error::invalid(format!(
            "the probabilities add up to {shown}, but must add up to exactly 1"
        )));
    }
    Ok(probabilities)
}

/// The distribution on the cells when the players mix independently.
fn product<V: Values>(mixes: &[Vec<V::Number>], values: &V) -> Result<Vec<V::Number>> {
    mixes.iter().filter(|mix| mix.len() > 1).try_fold(vec![values.one()], |joint, mix| {
        values.job().reserve(joint.len() * mix.len() * size_of::<V::Number>())?;
        let pairs = joint.iter().flat_map(|earlier| mix.iter().map(move |own| (earlier, own)));
        pairs.map(|(earlier, own)| values.product(earlier, own)).collect()
    })
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/checking.md")]
struct Guide;
