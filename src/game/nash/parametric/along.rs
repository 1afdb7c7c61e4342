//! All the Nash equilibria of a game over `QQ[e]`, as `e` varies.

use std::collections::BTreeMap;

use super::super::equilibria::choosers;
use super::branch::Eliminants;
use super::system::System;
use super::{Branch, Count, Stage, two};
use crate::context::{Job, Route};
use crate::game::Game;
use crate::poly::text::Json;
use crate::poly::{Field, Poly};
use crate::real::line::{Span, ascending, place, without_idle_values};
use crate::real::{JSON_VERSION, RealAlgebraic, RealPoint};
use crate::{Context, Error, Result};

/// The Nash equilibria of a game for each value of its parameter, from [`Game::nash_by_parameter`].
#[derive(Clone, Debug)]
pub struct NashFamily {
    pub(in crate::game) game: Game,
    pub(in crate::game) span: Span,
    values: Vec<RealAlgebraic>,
    /// On each interval and at each value, in turn.
    pub(in crate::game) stages: Vec<Stage>,
    branches: Vec<Branch>,
    proved: bool,
}

/// As [`two::follow`], for any number of players.
fn follow(game: &Game, span: &Span, job: &Job) -> Result<(Vec<RealAlgebraic>, Vec<Stage>, Vec<Branch>)> {
    let ring = game.nash_ring()?;
    let solved = System::for_all(game, job, |systems, job| {
        let steps = systems[0].set.steps(span, job)?;
        let mut eliminants = Eliminants::new(&steps, &systems[0]);
        let branches = systems
            .iter()
            .map(|system| eliminants.branches(system, span, (game.format(), &ring), job))
            .collect::<Result<Vec<_>>>()?;
        Ok((
            Vec::from_iter(systems.iter().map(|system| system.support.clone())),
            without_idle_values(steps.values, steps.sizes),
            branches.concat(),
        ))
    })?;
    let values = ascending(solved.iter().flat_map(|(_, (values, _), _)| values.clone()).collect(), job)?;
    let mut counts = vec![Vec::new(); 2 * values.len() + 1];
    for (supports, (own, sizes), _) in &solved {
        job.poll()?;
        let starts = own.iter().map(|value| place(&values, value)).flat_map(|place| [place, place + 1]);
        let starts = Vec::from_iter([0].into_iter().chain(starts).chain([counts.len()]));
        for (ends, size) in starts.windows(2).zip(sizes).filter(|(_, size)| **size != Some(0)) {
            let entries =
                supports.iter().map(|support| (support.clone(), size.map_or(Count::Infinite, Count::Finite)));
            counts[ends[0]..ends[1]].iter_mut().for_each(|counts| counts.extend(entries.clone()));
        }
    }
    Ok((
        values,
        counts.into_iter().map(Stage::new).collect(),
        solved.into_iter().flat_map(|(.., branches)| branches).collect(),
    ))
}

/// Joins those that are one rational function. They ascend for each support, and come out by their lower ends.
fn joined(pieces: Vec<Branch>, job: &Job) -> Result<Vec<Branch>> {
    let mut by_support = BTreeMap::<_, Vec<Branch>>::new();
    'pieces: for piece in pieces {
        job.poll()?;
        let earlier = by_support
            .entry((piece.support.iter().map(Vec::len).sum::<usize>(), piece.support.clone()))
            .or_default();
        for branch in earlier.iter_mut() {
            if branch.goes_on_as(&piece, job)? {
                branch.span.1 = piece.span.1;
                continue 'pieces;
            }
        }
        earlier.push(piece);
    }
    let mut branches = Vec::from_iter(by_support.into_values().flatten());
    branches.sort_by(|a, b| a.span.0.cmp(&b.span.0));
    Ok(branches)
}

impl Game {
    /// All the Nash equilibria of a game over QQ with one parameter, for all its real values. Ties are allowed, also for all values.
    ///
    /// The limits are a million supports; for two players, a million pairs of supports of one size. At the time limit it fails.
    pub fn nash_by_parameter(&self, context: &Context) -> Result<NashFamily> {
        self.nash_by_parameter_between(context, None, None)
    }

    /// The same for the values in an open interval. `None` is an infinite end.
    pub fn nash_by_parameter_between(
        &self,
        context: &Context,
        low: Option<&RealAlgebraic>,
        high: Option<&RealAlgebraic>,
    ) -> Result<NashFamily> {
        self.check_parameters("following the equilibria", Some(1))?;
        if let Some((low, high)) = low.zip(high).filter(|(low, high)| low >= high) {
            return Err(Error::invalid(format!("the interval from {low} to {high} is empty")));
        }
        let (job, span) = (context.start()?, Span(low.cloned(), high.cloned()));
        let is_two = choosers(self.format()).len() <= 2 && job.takes(Route::SignsOfMinors);
        let (values, stages, branches) =
            if is_two { two::follow(self, &span, &job) } else { follow(self, &span, &job) }?;
        let ((values, stages), mut branches) = (without_idle_values(values, stages), joined(branches, &job)?);
        branches.iter_mut().for_each(|branch| branch.point = branch.point.clone().proved_if(job.is_proved()));
        Ok(NashFamily { game: self.clone(), span, values, stages, branches, proved: job.is_proved() })
    }
}

impl NashFamily {
    /// The values, ascending, near which the number of equilibria with some support is not constant, and no others.
    pub fn values(&self) -> &[RealAlgebraic] {
        &self.values
    }

    /// The equilibria at each of the [`values`](Self::values).
    pub fn at_values(&self) -> impl ExactSizeIterator<Item = &Stage> {
        self.stages.iter().skip(1).step_by(2)
    }

    /// The equilibria on each open interval, from the one below all the values to the one above.
    pub fn on_intervals(&self) -> impl ExactSizeIterator<Item = &Stage> {
        self.stages.iter().step_by(2)
    }

    /// The equilibria at any value in the interval that was asked about.
    pub fn at(&self, value: &RealAlgebraic) -> Result<&Stage> {
        match self.span.holds(value) {
            true => Ok(&self.stages[place(&self.values, value)]),
            false => Err(Error::invalid(format!("{value} is outside the open interval of the family"))),
        }
    }

    /// The exact equilibria at a value, on the supports that have finitely many there, as points of [`Game::nash_ring`]. A value of high
    /// degree takes long.
    pub fn points_at(&self, context: &Context, value: &RealAlgebraic) -> Result<Vec<RealPoint>> {
        let (job, ring, mut found) = (context.start()?, self.game.nash_ring()?, Vec::new());
        for (support, _) in self.at(value)?.supports().iter().filter(|(_, count)| *count != Count::Infinite) {
            let System { set, coordinates, .. } = self.system(support, &job)?;
            for point in set.points_at(value, &job)?.unwrap_or_default() {
                found.push(point.mapped(&coordinates, &Poly::one(Field::Rationals, point.len()), &job)?);
            }
        }
        Ok(found
            .into_iter()
            .map(|point| RealPoint::new(&ring, point, None).proved_if(self.proved && job.is_proved()))
            .collect())
    }

    pub(super) fn system(&self, support: &[Vec<usize>], job: &Job) -> Result<System> {
        System::new(&self.game, support.to_vec(), job)?
            .ok_or_else(|| Error::internal("a support with equilibria has no solution"))
    }

    /// The branches, by their lower ends. But for finitely many values, they are the equilibria on the supports that have finitely
    /// many. One that is not rational also ends where another with its support does.
    pub fn branches(&self) -> &[Branch] {
        &self.branches
    }

    /// Whether no part of the answer rests on a random choice. It is always true for two players.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// The answer as JSON; docs/families.md describes its keys.
    pub fn to_json(&self) -> Result<String> {
        let job = Job::unlimited();
        Ok(Json::object([
            ("version", JSON_VERSION.into()),
            ("parameter", Json::text(&self.game.coefficients().variables()[0])),
            ("proved", self.proved.into()),
            ("low", self.span.0.as_ref().map(RealAlgebraic::json).into()),
            ("high", self.span.1.as_ref().map(RealAlgebraic::json).into()),
            ("values", Json::lines(self.values.iter().map(RealAlgebraic::json))),
            ("on_intervals", Json::lines(self.on_intervals().map(Stage::json))),
            ("at_values", Json::lines(self.at_values().map(Stage::json))),
            (
                "branches",
                Json::lines(
                    self.branches
                        .iter()
                        .map(|branch| branch.json(&job))
                        .collect::<Result<Vec<_>>>()?
                        .into_iter(),
                ),
            ),
        ])
        .file())
    }
}
