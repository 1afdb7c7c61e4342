//! Builds the rings and polynomials of a game.
//!
//! A term names only a few of many variables, so terms are sorted in sparse form and written out once.

use std::cmp::Reverse;

use smallvec::SmallVec;

use crate::arith::{Rational, clear_denominators};
use crate::context::Job;
use crate::poly::ring::check_variable_count;
use crate::poly::sparse::{Coefficients, check_degree, monomial_degree};
use crate::poly::text::quoted;
use crate::poly::{Exponent, Field, Poly, Ring};
use crate::{Error, Result};

/// The limit on terms times variables.
const MAX_EXPONENTS: usize = 1 << 31;
/// What a term takes beside its exponents: its coefficient, and its sparse form while it is sorted.
const BYTES_PER_TERM: usize = 128;

/// `stem_i_j` for the indices i and j.
pub(super) fn indexed_name(stem: &str, indices: impl IntoIterator<Item = usize>) -> String {
    indices.into_iter().fold(stem.to_owned(), |name, index| format!("{name}_{index}"))
}

/// The ring in `names`, which must be valid and distinct, and then in the variables of `last`.
pub(super) fn ring_before(mut names: Vec<String>, last: &Ring) -> Result<Ring> {
    check_variable_count(names.len() + last.variables().len())?;
    if let Some(name) = names.iter().find(|name| last.variable_index(name).is_some()) {
        return Err(Error::invalid(format!(
            "the name {} is needed for a new variable, but {} has it already; rename one of them",
            quoted(name),
            last.abbreviated()
        )));
    }
    names.extend_from_slice(last.variables());
    Ok(Ring::from_parts(last.field(), names).inverting(last.inverted_count()))
}

/// Fails unless `terms` terms of `ring` fit the limits. `subject` is what needs them.
pub(super) fn reserve_terms(subject: &str, terms: usize, ring: &Ring, job: &Job) -> Result<()> {
    let variables = ring.variables().len();
    if terms.saturating_mul(variables) > MAX_EXPONENTS {
        return Err(Error::limit(format!(
            "{subject} needs {terms} terms or more in {variables} variables; the limit on their product is 2^31"
        )));
    }
    job.reserve(terms.saturating_mul(variables * size_of::<Exponent>() + BYTES_PER_TERM))
}

/// The degree, and the variables with their exponents from the last one down. Ascending order of
/// these is descending grevlex order.
type SparseMonomial = (Reverse<usize>, SmallVec<[(u32, Exponent); 4]>);

/// A polynomial being built from terms with distinct monomials.
pub(super) struct TermList<'a> {
    ring: &'a Ring,
    job: &'a Job<'a>,
    terms: Vec<(SparseMonomial, Rational)>,
}

impl<'a> TermList<'a> {
    pub(super) fn new(ring: &'a Ring, job: &'a Job<'a>) -> Self {
        Self { ring, job, terms: Vec::new() }
    }

    /// Adds the product of distinct `variables` and `factor`, a polynomial in the ring's last variables.
    pub(super) fn push(&mut self, variables: &[usize], factor: &Poly) -> Result<()> {
        self.job.poll()?;
        check_degree(variables.len() + factor.degree())?;
        let first_parameter = self.ring.variables().len() - factor.variable_count();
        for (monomial, coefficient) in factor.terms() {
            let parameters =
                (first_parameter..).zip(monomial.iter().copied()).filter(|&(_, power)| power > 0);
            let powers = variables.iter().map(|&variable| (variable, 1)).chain(parameters);
            let mut powers: SmallVec<_> = powers.map(|(variable, power)| (variable as u32, power)).collect();
            powers.sort_unstable_by_key(|&power| Reverse(power));
            self.terms.push(((Reverse(variables.len() + monomial_degree(monomial)), powers), coefficient));
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> Result<Poly> {
        let variable_count = self.ring.variables().len();
        reserve_terms("a polynomial", self.terms.len(), self.ring, self.job)?;
        self.terms.sort_by(|(a, _), (b, _)| a.cmp(b));
        debug_assert!(self.terms.is_sorted_by(|(a, _), (b, _)| a < b), "a monomial was pushed twice");
        let mut exponents = vec![0; self.terms.len() * variable_count];
        let mut values = Vec::with_capacity(self.terms.len());
        for (dense, ((_, powers), value)) in exponents.chunks_mut(variable_count).zip(self.terms) {
            if values.len() % 64 == 0 {
                self.job.poll()?;
            }
            powers.into_iter().for_each(|(variable, power)| dense[variable as usize] = power);
            values.push(value);
        }
        let coefficients = match self.ring.field() {
            Field::Prime(field) => Coefficients::Modular(
                field,
                values.iter().map(|value| field.of_integer(value.numerator())).collect(),
            ),
            Field::Rationals => {
                let (numerators, denominator) = clear_denominators(&values);
                Coefficients::Rational(numerators, denominator)
            }
        };
        Ok(Poly::from_sorted(variable_count, exponents, coefficients))
    }
}

/// The sum of some variables, less 1 if `less_one`.
pub(super) fn sum_of_variables(
    ring: &Ring,
    variables: impl IntoIterator<Item = usize>,
    less_one: bool,
    job: &Job,
) -> Result<Poly> {
    let (mut sum, one) = (TermList::new(ring, job), Poly::one(ring.field(), 0));
    variables.into_iter().try_for_each(|variable| sum.push(&[variable], &one))?;
    if less_one {
        sum.push(&[], &-&one)?;
    }
    sum.finish()
}

/// The cells in which only `players` may leave their first strategy, in row-major order if they
/// ascend. Sums of such offsets for disjoint sets of players give all other cells.
pub(super) fn offsets(format: &[usize], players: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let strides = crate::game::format::strides(format);
    players.into_iter().fold(vec![0], |offsets, player| {
        let steps = (0..format[player]).map(|strategy| strategy * strides[player]);
        offsets.iter().flat_map(|offset| steps.clone().map(move |step| offset + step)).collect()
    })
}

/// The players but one.
pub(super) fn opponents(format: &[usize], player: usize) -> impl Iterator<Item = usize> + Clone {
    (0..format.len()).filter(move |&other| other != player)
}

/// The pairs `i < j` of `items`, in the order in which Macaulay2 lists minors.
pub(super) fn pairs(items: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    items
        .iter()
        .enumerate()
        .flat_map(|(place, &second)| items[..place].iter().map(move |&first| (first, second)))
}
