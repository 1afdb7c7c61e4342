//! Whether there is an equilibrium: any, one above given payoffs, or one that everybody prefers to a Nash equilibrium.

use super::coordinates::Shape;
use super::question::Question;
use crate::arith::Rational;
use crate::context::Job;
use crate::game::Game;
use crate::game::algebra::CiModel;
use crate::game::nash::Equilibrium;
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::existence::{Search, simplest_near};
use crate::real::{BasicSet, Existence, Point, RealAlgebraic, RealPoint, offset};
use crate::{BigRational, Context, Error, Result};

/// Irrational payoffs are first replaced by rationals this near, as parts of the spread of the player's payoffs.
const NEARNESS: [u64; 2] = [1 << 8, 1 << 24];
const MOST_SAMPLES: usize = 1 << 20;

impl Game {
    /// Whether there is a totally mixed equilibrium in `model` that pays each player strictly more than their entry of
    /// `above`. If that is empty, any payoffs will do.
    pub fn find_ci_equilibrium(
        &self,
        context: &Context,
        model: Option<&CiModel>,
        above: &[BigRational],
    ) -> Result<Existence> {
        let (job, question) = (context.start()?, Question::new(self, model)?);
        let above = if above.is_empty() { Vec::new() } else { question.for_each_player(above, "bounds")? };
        Existence::of(&job, question.find(&above, &job))
    }

    /// Whether there is a totally mixed equilibrium in `model` that pays each player strictly more than a Nash
    /// `equilibrium` of this game does.
    pub fn find_pareto_improvement(
        &self,
        context: &Context,
        model: Option<&CiModel>,
        equilibrium: &Equilibrium,
    ) -> Result<Existence> {
        let (job, question) = (context.start()?, Question::new(self, model)?);
        equilibrium.check_game(self, &job)?;
        Existence::of(&job, question.improvement(equilibrium, &job))
    }

    /// Whether a totally mixed dependency equilibrium has exactly these payoffs. Its point is rational.
    pub fn dependency_at_payoffs(&self, context: &Context, payoffs: &[BigRational]) -> Result<Existence> {
        let (job, question) = (context.start()?, Question::new(self, None)?);
        let payoffs = question.for_each_player(payoffs, "payoffs")?;
        Existence::of(&job, question.at_payoffs(&payoffs, &job))
    }

    /// Up to `count` distinct totally mixed equilibria in `model`, spread over the set as the context's seed decides.
    /// There are fewer where the set is finite or hard to hit, and none only if it is empty.
    pub fn sample_ci_equilibria(
        &self,
        context: &Context,
        model: Option<&CiModel>,
        count: usize,
    ) -> Result<Vec<RealPoint>> {
        let (job, question) = (context.start()?, Question::new(self, model)?);
        if !(1..=MOST_SAMPLES).contains(&count) {
            return Err(Error::invalid(format!(
                "the number of samples is {count}, but must be from 1 to {MOST_SAMPLES}"
            )));
        }
        let Some(coordinates) = question.coordinates(&[], Shape::Linear, &job)? else {
            return Ok(Vec::new());
        };
        let solutions = Search::new(&coordinates.system, &job)?.samples(count, &job)?;
        let point =
            |solution| Ok(question.distribution(&coordinates, solution, &job)?.proved_if(job.is_proved()));
        solutions.iter().map(point).collect()
    }
}

impl Question<'_> {
    fn improvement(&self, equilibrium: &Equilibrium, job: &Job) -> Result<Option<RealPoint>> {
        let near = equilibrium.near_payoffs();
        if equilibrium.as_rationals().is_some() {
            return self.find(&near, job);
        }
        let mut below = Vec::new();
        for parts in NEARNESS {
            let shifted = |sign: i8| {
                let shifted = |(near, own): (&Rational, &&[Rational])| {
                    let reach = (own.iter().max().unwrap_or(near) - own.iter().min().unwrap_or(near))
                        / Rational::from(parts);
                    simplest_near(&(near + &reach * Rational::from(2 * sign)), &reach)
                };
                Vec::from_iter(near.iter().zip(self.table().payoffs).map(shifted))
            };
            if let Some(point) = self.find(&shifted(1), job)? {
                return Ok(Some(point));
            }
            below = shifted(-1);
            if self.find(&below, job)?.is_none() {
                return Ok(None);
            }
        }
        let job = &job.proving();
        let exact = (0..near.len()).map(|player| equilibrium.payoff(player, job));
        self.above_exactly(&exact.collect::<Result<Vec<_>>>()?, &below, job)
    }

    /// An equilibrium above algebraic `bounds`, which are not under `below`. Each bound becomes a variable.
    fn above_exactly(
        &self,
        bounds: &[RealAlgebraic],
        below: &[Rational],
        job: &Job,
    ) -> Result<Option<RealPoint>> {
        let Some(coordinates) = self.coordinates(below, Shape::Conditional, job)? else { return Ok(None) };
        let (set, first) = (coordinates.system.basic_set(), coordinates.system.variable_count());
        let count = first + bounds.len();
        let wider = |polys: &[_]| Vec::from_iter(polys.iter().map(|poly: &Poly| poly.rename(count, |at| at)));
        for piece in set.pieces(job)? {
            if piece.dim == 0 {
                let mut is_above = true;
                for ([value, mass], bound) in coordinates.payoffs.iter().map(|ways| &ways[0]).zip(bounds) {
                    let payoff =
                        piece.point.mapped(std::slice::from_ref(value), mass, job)?.coordinate(0, job)?;
                    is_above = is_above && payoff.compare(bound, job)?.is_gt();
                }
                if is_above {
                    return self.distribution(&coordinates, &piece.point, job).map(Some);
                }
                continue;
            }
            let relations = Point::of_numbers(bounds, job)?.1;
            let relations = relations.generators().iter().map(|poly| poly.rename(count, |at| first + at));
            let equations = wider(piece.prime.generators()).into_iter().chain(relations).collect();
            let mut positive = wider(&set.positive);
            for (player, (payoff, bound)) in coordinates.payoffs.iter().zip(bounds).enumerate() {
                let (payoff, variable, (low, high)) = (wider(&payoff[0]), first + player, bound.interval());
                positive.push(&payoff[0] - &offset(count, variable, &Rational::ZERO).mul(&payoff[1], job)?);
                positive.extend(
                    [offset(count, variable, low), -&offset(count, variable, high)]
                        .into_iter()
                        .filter(|_| low != high),
                );
            }
            let equations = RawIdeal::new(Field::Rationals, count, equations);
            if let Some(point) =
                (BasicSet { equations, positive, nonnegative: Vec::new() }).some_point(job)?
            {
                return self
                    .distribution(&coordinates, &point.select(&Vec::from_iter(0..first)), job)
                    .map(Some);
            }
        }
        Ok(None)
    }
}
