//! Substituting values for a game's parameters.

use super::tensor::Entry;
use super::{Game, Tensor};
use crate::poly::text::{Allowance, parse_poly, quoted};
use crate::poly::{Poly, Ring};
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
        let variable_count = remaining.len();
        let target = Ring::from_parts(self.coefficients().field(), remaining);
        let allowance = &mut Allowance::new();
        let images = parameters().map(|(name, value)| {
            job.poll()?;
            let image = match value {
                Some(text) => parse_poly(&target, text, allowance),
                None => parse_poly(&target, name, &mut Allowance::new()),
            };
            image.map_err(|error| error.at(format_args!("the value of {name}")))
        });
        let images: Vec<Poly> = images.collect::<Result<_>>()?;

        job.reserve(self.players() * self.cells() * size_of::<crate::arith::Rational>())?;
        let mut game = Self::build(self.format(), |player| {
            Tensor::build(self.format(), &target, self.cells(), |cell| {
                if cell.is_multiple_of(CELLS_BETWEEN_POLLS) {
                    job.poll()?;
                    job.report("substituting", player * self.cells() + cell, self.players() * self.cells());
                }
                match self.tensors()[player].entry(cell) {
                    Entry::Symbolic(poly) => {
                        poly.substitute(variable_count, &images, &job).map(Entry::of_poly)
                    }
                    number => Ok(number),
                }
            })
        })?;
        game.labels = self.labels.clone();
        Ok(game)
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
