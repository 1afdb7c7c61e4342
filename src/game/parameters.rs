//! Substituting values for a game's parameters, and clearing its denominators.

use std::borrow::Cow;

use super::tensor::Entry;
use super::{Game, Tensor};
use crate::context::Job;
use crate::poly::fraction::Fraction;
use crate::poly::text::{Allowance, parse_fraction, quoted};
use crate::poly::{Poly, Polynomial, Ring};
use crate::{Context, Error, Result};

const CELLS_BETWEEN_POLLS: usize = 1024;

impl Game {
    /// The game in which each named parameter has its value, as in `[("e", "1/10")]`. A value is a
    /// number, or a polynomial in the parameters that remain. With none remaining it is a plain game.
    pub fn substitute(&self, context: &Context, values: &[(&str, &str)]) -> Result<Self> {
        let job = context.start()?;
        let given = value_of_each_parameter(self.coefficients(), values)?;
        let parameters = || self.coefficients().variables().iter().zip(&given);
        let remaining: Vec<String> =
            parameters().filter(|(_, value)| value.is_none()).map(|(name, _)| name.clone()).collect();
        let inverted =
            given[self.coefficients().free_count()..].iter().filter(|value| value.is_none()).count();
        let target = Ring::from_parts(self.coefficients().field(), remaining).inverting(inverted);
        let allowance = &mut Allowance::new();
        let images = parameters().map(|(name, value)| {
            job.poll()?;
            let image = match value {
                Some(text) => parse_fraction(&target, text, allowance),
                None => parse_fraction(&target, name, &mut Allowance::new()),
            };
            let image = image.map(|image| Polynomial::from_fraction(&target, image));
            image
                .and_then(|image| image.check_whole().map(|()| image.poly().clone()))
                .map_err(|error| error.at(format_args!("the value of {name}")))
        });
        let images: Vec<Poly> = images.collect::<Result<_>>()?;
        self.substituted(&target, &images, &job)
    }

    /// The game over `target` in which each parameter has become its image.
    pub(super) fn substituted(&self, target: &Ring, images: &[Poly], job: &Job) -> Result<Self> {
        job.reserve(self.players() * self.cells() * size_of::<crate::arith::Rational>())?;
        let mut game = Self::build(self.format(), |player| {
            Tensor::build(self.format(), target, self.cells(), |cell| {
                if cell.is_multiple_of(CELLS_BETWEEN_POLLS) {
                    job.poll()?;
                    job.report("substituting", player * self.cells() + cell, self.players() * self.cells());
                }
                match self.tensors()[player].entry(cell) {
                    Entry::Symbolic(value) => {
                        let image = value
                            .mapped(|poly| poly.substitute(target.variables().len(), images, job), job)?;
                        if image.below().used_variables().iter().any(|&at| at < target.free_count()) {
                            return Err(Error::invalid(format!(
                                "a payoff would be divided by a variable of {}",
                                target.abbreviated()
                            )));
                        }
                        Ok(Entry::of_fraction(image))
                    }
                    number => Ok(number),
                }
            })
        })?;
        game.labels = self.labels.clone();
        Ok(game)
    }

    /// Each player's payoffs times their common denominator. Over the field of fractions that changes none of the game's ideals.
    pub(super) fn without_denominators(&self, job: &Job) -> Result<Cow<'_, Self>> {
        let mut game = Cow::Borrowed(self);
        for (player, tensor) in self.tensors().iter().enumerate() {
            let mut denominators = tensor.denominators();
            let Some(first) = denominators.next() else { continue };
            let multiple = |common: Poly, own| common.mul(&Fraction::new(own, &common, job)?.numerator, job);
            let common = denominators.try_fold(first.clone(), multiple)?.into();
            for cell in 0..self.cells() {
                game.to_mut().put(
                    player,
                    cell,
                    Entry::of_fraction(tensor.fraction(cell).mul(&common, job)?),
                )?;
            }
        }
        Ok(game)
    }

    /// Fails if a payoff has a denominator. `subject` is what cannot hold one.
    pub(super) fn check_no_denominators(&self, subject: &str) -> Result<()> {
        match self.tensors().iter().position(|tensor| tensor.denominators().next().is_some()) {
            None => Ok(()),
            Some(player) => Err(Error::unsupported(format!(
                "{subject} holds no denominators; multiply the payoffs of player {player} by theirs"
            ))),
        }
    }
}

fn value_of_each_parameter<'a>(ring: &Ring, values: &[(&str, &'a str)]) -> Result<Vec<Option<&'a str>>> {
    let mut given = vec![None; ring.variables().len()];
    for &(name, value) in values {
        let index = ring.variable_index(name.trim()).ok_or_else(|| {
            Error::invalid(format!("{} is not a parameter of {}", quoted(name), ring.abbreviated()))
        })?;
        if given[index].replace(value).is_some() {
            return Err(Error::invalid(format!("the parameter {} has two values", quoted(name))));
        }
    }
    Ok(given)
}
