//! Changing the variables of a polynomial: renaming, substituting, differentiating.

use super::{Coefficients, Exponent, Poly};
use crate::Result;
use crate::arith::Integer;
use crate::context::Job;

impl Poly {
    /// Rewrites each term. `rewrite` gets the old exponents and a zeroed array for the new ones, and
    /// returns a factor for the coefficient: 1 keeps the term and 0 drops it.
    pub(crate) fn map_terms(
        &self,
        variable_count: usize,
        rewrite: impl Fn(&[Exponent], &mut [Exponent]) -> u32,
    ) -> Self {
        let images = self.monomials().enumerate().filter_map(|(term, monomial)| {
            let mut image = smallvec::SmallVec::<[Exponent; 32]>::from_elem(0, variable_count);
            let factor = rewrite(monomial, &mut image);
            (factor != 0).then_some((term, image, factor))
        });
        match &self.coefficients {
            Coefficients::Modular(field, residues) => {
                let terms = images.map(|(term, image, factor)| (image, field.mul(residues[term], factor)));
                Self::from_residues(*field, variable_count, terms)
            }
            Coefficients::Rational(numerators, denominator) => {
                let terms =
                    images.map(|(term, image, factor)| (image, &numerators[term] * Integer::from(factor)));
                Self::from_integers(variable_count, terms).over(denominator.clone())
            }
        }
    }

    /// The polynomial in `variable_count` variables in which variable `i` has become `target(i)`.
    /// `target` is asked only about variables that occur.
    pub(crate) fn rename(&self, variable_count: usize, target: impl Fn(usize) -> usize) -> Self {
        self.map_terms(variable_count, |old, new| {
            for (variable, &exponent) in old.iter().enumerate().filter(|&(_, &exponent)| exponent > 0) {
                new[target(variable)] += exponent;
            }
            1
        })
    }

    pub(crate) fn derivative(&self, variable: usize) -> Self {
        self.map_terms(self.variable_count, |old, new| {
            new.copy_from_slice(old);
            new[variable] = old[variable].saturating_sub(1);
            u32::from(old[variable])
        })
    }

    /// The coefficient of `variable^power`, in the same ring.
    pub(crate) fn coefficient_in(&self, variable: usize, power: usize) -> Self {
        self.map_terms(self.variable_count, |old, new| {
            new.copy_from_slice(old);
            new[variable] = 0;
            u32::from(usize::from(old[variable]) == power)
        })
    }

    /// The image when variable `i` becomes `images[i]`, a polynomial in `variable_count` variables.
    pub(crate) fn substitute(&self, variable_count: usize, images: &[Self], job: &Job) -> Result<Self> {
        assert_eq!(images.len(), self.variable_count);
        let field = self.field();
        let mut powers: hashbrown::HashMap<(usize, Exponent), Self> = hashbrown::HashMap::new();
        let mut failure = Ok(());
        let terms = self.terms().map(|(monomial, coefficient)| -> Result<Self> {
            job.poll()?;
            let mut term = Self::constant(field, variable_count, &coefficient);
            for (variable, &exponent) in monomial.iter().enumerate().filter(|&(_, &exponent)| exponent > 0) {
                if !powers.contains_key(&(variable, exponent)) {
                    powers.insert((variable, exponent), images[variable].pow(exponent.into(), job)?);
                }
                term = term.mul(&powers[&(variable, exponent)], job)?;
            }
            Ok(term)
        });
        let sum = Self::sum(
            field,
            variable_count,
            terms.map_while(|term| term.map_err(|error| failure = Err(error)).ok()),
        );
        failure.map(|()| sum)
    }
}
