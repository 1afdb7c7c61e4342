//! The chambers of a game with two parameters: its discriminant cuts the plane into cells, and the game is solved in each.

use super::super::Equilibria;
use super::{Discriminant, Stage};
use crate::arith::{Rational, from_big_rational, to_big_rational};
use crate::context::Job;
use crate::game::Game;
use crate::poly::text::Json;
use crate::poly::{Field, Poly, Ring};
use crate::real::chambers::Chambers;
use crate::{BigRational, Context, Error, ErrorKind, Result};

/// A largest connected part of the plane in which the equilibria by support are the same, off the discriminant.
#[derive(Clone, Debug)]
pub struct Chamber {
    point: [Rational; 2],
    stage: Stage,
    equilibria: Equilibria,
}

impl Chamber {
    /// Values of the two parameters in it, at which the discriminant does not vanish.
    pub fn point(&self) -> Vec<BigRational> {
        self.point.iter().map(to_big_rational).collect()
    }

    /// The number of its equilibria with each support.
    pub fn stage(&self) -> &Stage {
        &self.stage
    }

    /// All the equilibria at its point.
    pub fn equilibria(&self) -> &Equilibria {
        &self.equilibria
    }
}

/// The chambers of a family with two parameters, from [`Game::phase_diagram`].
#[derive(Clone, Debug)]
pub struct PhaseDiagram {
    discriminant: Discriminant,
    pub(in crate::game) layout: Chambers,
    chambers: Vec<Chamber>,
}

fn solved_at(game: &Game, point: &[Rational; 2], job: &Job) -> Result<Chamber> {
    let values = point.each_ref().map(|value| Poly::constant(Field::Rationals, 0, value));
    let equilibria = game
        .substituted(&Ring::from_parts(Field::Rationals, Vec::new()), &values, job)?
        .equilibria(false, job)?;
    if !equilibria.is_complete() {
        return job.poll().and(Err(Error::new(ErrorKind::TimedOut, "the time ran out")));
    }
    Ok(Chamber { point: point.clone(), stage: Stage::of_equilibria(&equilibria, job)?, equilibria })
}

impl Game {
    /// The chambers of the plane of a game over QQ with two parameters, each with a rational point and its equilibria. At the time
    /// limit it fails.
    pub fn phase_diagram(&self, context: &Context) -> Result<PhaseDiagram> {
        self.check_parameters("a phase diagram", Some(2))?;
        let job = &context.start()?;
        let mut discriminant = Discriminant::of(self, job)?;
        job.keep_proof();
        let curves = discriminant.factors().iter().map(|factor| factor.polynomial().poly().clone()).collect();
        let layout = Chambers::new(curves, &discriminant.exceptions, job, |point| {
            Ok(solved_at(self, point, job)?.stage)
        })?;
        let chambers =
            layout.points.iter().map(|point| solved_at(self, point, job)).collect::<Result<_>>()?;
        discriminant.proved = job.is_proved();
        Ok(PhaseDiagram { discriminant, layout, chambers })
    }
}

impl PhaseDiagram {
    /// The family's discriminant.
    pub fn discriminant(&self) -> &Discriminant {
        &self.discriminant
    }

    /// The chambers, from the left and then from the bottom.
    pub fn chambers(&self) -> &[Chamber] {
        &self.chambers
    }

    /// The ascending indices of those factors of the discriminant that part two chambers somewhere.
    pub fn walls(&self) -> &[usize] {
        &self.layout.walls
    }

    /// The index of the chamber that holds a point. Undefined on a factor of the discriminant.
    pub fn chamber_at(&self, context: &Context, first: &BigRational, second: &BigRational) -> Result<usize> {
        let found = self
            .layout
            .locate(&[from_big_rational(first)?, from_big_rational(second)?], &context.start()?)?;
        found.ok_or_else(|| {
            Error::undefined("the discriminant vanishes at this point; substitute it to find its equilibria")
        })
    }

    /// Whether no part of the answer rests on a random choice. It is always true for two players.
    pub fn is_proved(&self) -> bool {
        self.discriminant.proved
    }

    /// The answer as JSON; docs/families.md describes its keys.
    pub fn to_json(&self) -> Result<String> {
        let chambers = self.chambers.iter().map(|Chamber { point, stage, equilibria }| {
            Ok(stage.json().with([("point", Json::texts(point)), ("equilibria", equilibria.json()?)]))
        });
        let chambers = Json::lines(chambers.collect::<Result<Vec<_>>>()?.into_iter());
        Ok(self.discriminant.json().with([("walls", self.walls().into()), ("chambers", chambers)]).file())
    }
}
