//! Exact checks of a given rational point: is it a Nash, correlated, dependency or CI equilibrium?
//!
//! Each check evaluates the definition in rational arithmetic. It shares no algorithm with the solvers,
//! so it can confirm their answers.

mod incentives;
mod independence;
#[cfg(test)]
mod tests;
mod verdict;

use num_rational::BigRational;
pub use verdict::{Verdict, Violation};

use super::Game;
use super::algebra::CiModel;
use super::correlated::Correlation;
use super::format::profile_of;
use crate::arith::{Rational, from_big_rational};
use crate::context::Job;
use crate::poly::text::quoted;
use crate::{Context, Error, Result};

const PURPOSE: &str = "checking an equilibrium";

impl Game {
    /// Whether `mixes`, a distribution on each player's strategies, is a Nash equilibrium. If not, the
    /// verdict names the deviation that gains most.
    ///
    /// As in all the checks, the game must be over plain QQ, and probabilities that are negative or do not
    /// add up to exactly 1 are an invalid argument.
    pub fn check_nash(&self, context: &Context, mixes: &[Vec<BigRational>]) -> Result<Verdict> {
        let job = context.start()?;
        let payoffs = self.rational_payoffs(PURPOSE)?;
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
        let point = product(&mixes, &job)?;
        let violation = incentives::best_commitment(self.format(), &payoffs, &point, &job)?;
        Ok(Verdict::new(self, "a Nash equilibrium", violation))
    }

    /// Whether `point`, a distribution on the cells in row-major order, is a correlated equilibrium. If not,
    /// the verdict names the deviation that gains most.
    pub fn check_correlated(
        &self,
        context: &Context,
        correlation: Correlation,
        point: &[BigRational],
    ) -> Result<Verdict> {
        let job = context.start()?;
        let (payoffs, point) = (self.rational_payoffs(PURPOSE)?, self.joint_distribution(point, &job)?);
        Ok(match correlation {
            Correlation::Ordinary => {
                let violation = incentives::best_swap(self.format(), &payoffs, &point, &job)?;
                Verdict::new(self, "a correlated equilibrium", violation)
            }
            Correlation::Coarse => {
                let violation = incentives::best_commitment(self.format(), &payoffs, &point, &job)?;
                Verdict::new(self, "a coarse correlated equilibrium", violation)
            }
        })
    }

    /// Whether `point` is a dependency equilibrium: each player's conditional expected payoff is the same
    /// for all their strategies. If not, the verdict names the widest gap. Undefined if a cell has
    /// probability 0.
    pub fn check_dependency(&self, context: &Context, point: &[BigRational]) -> Result<Verdict> {
        let (job, concept) = (context.start()?, "a dependency equilibrium");
        let payoffs = self.rational_payoffs(PURPOSE)?;
        let point = self.positive_distribution(point, concept, &job)?;
        Ok(Verdict::new(self, concept, incentives::widest_gap(self.format(), &payoffs, &point, &job)?))
    }

    /// Whether `point` is a dependency equilibrium that lies in `model`. If it is outside the model, the
    /// verdict names the first equation that fails. Undefined if a cell has probability 0.
    pub fn check_ci(&self, context: &Context, model: &CiModel, point: &[BigRational]) -> Result<Verdict> {
        let (job, concept) = (context.start()?, "a CI equilibrium");
        let payoffs = self.rational_payoffs(PURPOSE)?;
        let statements = model.statements_for(self.format(), &job)?;
        let point = self.positive_distribution(point, concept, &job)?;
        let violation = match independence::first_failure(self.format(), &statements, &point, &job)? {
            None => incentives::widest_gap(self.format(), &payoffs, &point, &job)?,
            failure => failure,
        };
        Ok(Verdict::new(self, concept, violation))
    }

    fn joint_distribution(&self, point: &[BigRational], job: &Job) -> Result<Vec<Rational>> {
        distribution(point, self.cells(), ["cell", "cells"], job)
    }

    fn positive_distribution(
        &self,
        point: &[BigRational],
        concept: &str,
        job: &Job,
    ) -> Result<Vec<Rational>> {
        let point = self.joint_distribution(point, job)?;
        match point.iter().position(Rational::is_zero) {
            None => Ok(point),
            Some(cell) => Err(Error::undefined(format!(
                "{concept} is defined only where every cell has a positive probability, but the cell {:?} has 0",
                profile_of(self.format(), cell)
            ))),
        }
    }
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
fn product(mixes: &[Vec<Rational>], job: &Job) -> Result<Vec<Rational>> {
    mixes.iter().filter(|mix| mix.len() > 1).try_fold(vec![Rational::ONE], |joint, mix| {
        job.reserve(joint.len() * mix.len() * size_of::<Rational>())?;
        let pairs = joint.iter().flat_map(|earlier| mix.iter().map(move |own| (earlier, own)));
        pairs.map(|(earlier, own)| job.poll().map(|()| earlier * own)).collect()
    })
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/checking.md")]
struct Guide;
