//! Monomial ideals: the Hilbert series, by Bigatti's pivot algorithm, and independent sets of variables.

use super::monomials::divisibility_mask;
use crate::Result;
use crate::arith::Integer;
use crate::context::Job;
use crate::poly::Exponent;
use crate::poly::sparse::{monomial_degree, monomial_divides};

/// The Hilbert series `numerator / (1 − t)^variable_count` of the quotient by a monomial ideal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Series {
    /// By ascending degree, without trailing zeros.
    pub(crate) numerator: Vec<Integer>,
    /// The Krull dimension; −1 for the unit ideal.
    pub(crate) dim: i64,
    pub(crate) degree: Integer,
}

impl Series {
    pub(crate) fn small_degree(&self) -> Result<usize> {
        usize::try_from(&self.degree)
            .map_err(|_| crate::Error::limit(format!("the degree {} does not fit 64 bits", self.degree)))
    }

    /// `generators` must be the minimal ones.
    pub(crate) fn of(generators: &[Vec<Exponent>], variable_count: usize, job: &Job) -> Result<Self> {
        let mut numerator = Vec::new();
        let mut pending = vec![(generators.to_vec(), vec![Integer::ONE])];
        while let Some((mut generators, mut factor)) = pending.pop() {
            job.poll()?;
            let mut uses = vec![0_usize; variable_count];
            for generator in &generators {
                uses.iter_mut().zip(generator).for_each(|(count, &power)| *count += usize::from(power > 0));
            }
            // A generator that shares no variable with the others contributes the factor 1 − t^degree.
            let alone = |generator: &mut Vec<Exponent>| {
                generator.iter().zip(&uses).all(|(&power, &count)| power == 0 || count == 1)
            };
            for generator in generators.extract_if(.., alone) {
                factor = cut(&factor, monomial_degree(&generator));
            }
            let Some(variable) =
                (0..variable_count).max_by_key(|&variable| uses[variable]).filter(|_| !generators.is_empty())
            else {
                add_shifted(&mut numerator, &factor, 0);
                continue;
            };
            let mixed = generators
                .iter()
                .filter(|g| g[variable] > 0 && usize::from(g[variable]) < monomial_degree(g));
            let mut powers: Vec<Exponent> = mixed.map(|generator| generator[variable]).collect();
            let middle = powers.len() / 2;
            let power = *powers.select_nth_unstable(middle).1;
            let mut shifted = Vec::new();
            add_shifted(&mut shifted, &factor, power.into());
            pending.push((quotient(&generators, variable, power, job)?, shifted));
            generators.retain(|generator| generator[variable] < power);
            generators
                .push((0..variable_count).map(|other| if other == variable { power } else { 0 }).collect());
            pending.push((generators, factor));
        }
        while numerator.pop_if(|last| last.is_zero()).is_some() {}
        Ok(Self::from_numerator(numerator, variable_count))
    }

    /// The series of a complete intersection of forms of these degrees.
    pub(crate) fn of_regular_sequence(degrees: impl Iterator<Item = usize>, variable_count: usize) -> Self {
        Self::from_numerator(
            degrees.fold(vec![Integer::ONE], |numerator, degree| cut(&numerator, degree)),
            variable_count,
        )
    }

    /// The numerator after adding a regular sequence of `count` forms of this degree.
    pub(crate) fn cut_by(&self, degree: usize, count: usize) -> Vec<Integer> {
        (0..count).fold(self.numerator.clone(), |numerator, _| cut(&numerator, degree))
    }

    /// The series in `variable_count` variables whose numerator, cut by `count` linear forms, is this one's.
    pub(crate) fn uncut(&self, count: usize, variable_count: usize) -> Self {
        let mut numerator = self.numerator.clone();
        for _ in 0..count {
            let remainder = divide_by_one_minus_t(&mut numerator);
            debug_assert!(remainder.is_zero());
        }
        Self::from_numerator(numerator, variable_count)
    }

    /// The series with one more variable: that of the homogenised ideal.
    pub(crate) fn of_cone(&self) -> Self {
        Self { dim: self.dim + 1, ..self.clone() }
    }

    pub(crate) fn from_numerator(numerator: Vec<Integer>, variable_count: usize) -> Self {
        if numerator.is_empty() {
            return Self { numerator, dim: -1, degree: Integer::ZERO };
        }
        let (mut reduced, mut dim) = (numerator.clone(), variable_count as i64);
        loop {
            let degree = divide_by_one_minus_t(&mut reduced);
            if !degree.is_zero() {
                return Self { numerator, dim, degree };
            }
            dim -= 1;
        }
    }
}

/// Returns the value at 1. If that is zero, the partial sums that are left are the quotient.
fn divide_by_one_minus_t(polynomial: &mut Vec<Integer>) -> Integer {
    for index in 1..polynomial.len() {
        polynomial[index] = &polynomial[index] + &polynomial[index - 1];
    }
    polynomial.pop().unwrap_or_default()
}

/// The product with 1 − t^degree.
fn cut(polynomial: &[Integer], degree: usize) -> Vec<Integer> {
    let (mut product, negated): (Vec<Integer>, Vec<Integer>) =
        polynomial.iter().map(|entry| (entry.clone(), -entry)).unzip();
    add_shifted(&mut product, &negated, degree);
    while product.pop_if(|last| last.is_zero()).is_some() {}
    product
}

fn add_shifted(sum: &mut Vec<Integer>, summand: &[Integer], shift: usize) {
    sum.resize(sum.len().max(summand.len() + shift), Integer::ZERO);
    sum[shift..].iter_mut().zip(summand).for_each(|(sum, entry)| *sum += entry);
}

/// The minimal generators of the quotient by `variable^power`.
fn quotient(
    generators: &[Vec<Exponent>],
    variable: usize,
    power: Exponent,
    job: &Job,
) -> Result<Vec<Vec<Exponent>>> {
    let (mut cleared, mut kept): (Vec<_>, Vec<_>) =
        generators.iter().cloned().partition(|generator| generator[variable] <= power);
    cleared
        .iter_mut()
        .chain(&mut kept)
        .for_each(|generator| generator[variable] = generator[variable].saturating_sub(power));
    // Those that keep the variable stay minimal: a divisor of one would have divided it before.
    kept.extend(minimal_monomials(cleared, job)?);
    Ok(kept)
}

/// Those that no other divides, each once, by ascending degree.
pub(crate) fn minimal_monomials(mut monomials: Vec<Vec<Exponent>>, job: &Job) -> Result<Vec<Vec<Exponent>>> {
    monomials.sort_by_cached_key(|monomial| monomial_degree(monomial));
    let (mut minimal, mut masks): (Vec<Vec<Exponent>>, Vec<u64>) = (Vec::new(), Vec::new());
    for (index, monomial) in monomials.into_iter().enumerate() {
        if index % 256 == 255 {
            job.poll()?;
        }
        let mask = divisibility_mask(&monomial);
        if !masks
            .iter()
            .zip(&minimal)
            .any(|(other, divisor)| other & !mask == 0 && monomial_divides(divisor, &monomial))
        {
            masks.push(mask);
            minimal.push(monomial);
        }
    }
    Ok(minimal)
}

/// Up to `limit` sets of `size` variables that contain the support of no generator, where `size` is
/// the dimension. Sets of later variables come first.
pub(crate) fn independent_sets(
    generators: &[Vec<Exponent>],
    variable_count: usize,
    size: usize,
    limit: usize,
    job: &Job,
) -> Result<Vec<Vec<usize>>> {
    let supports = generators.iter().map(|generator| generator.iter().map(|&power| power.min(1)).collect());
    let supports = minimal_monomials(supports.collect(), job)?;
    // Each entry has decided the variables from some index on: 1 marks those in the set.
    let (mut pending, mut found) = (vec![(variable_count, vec![0; variable_count])], Vec::new());
    while let Some((undecided, chosen)) = pending.pop().filter(|_| found.len() < limit) {
        job.poll()?;
        let count = monomial_degree(&chosen);
        if count == size {
            found.push((0..variable_count).filter(|&variable| chosen[variable] > 0).collect());
        } else if count + undecided >= size {
            let mut larger = chosen.clone();
            larger[undecided - 1] = 1;
            pending.push((undecided - 1, chosen));
            if !supports.iter().any(|support| monomial_divides(support, &larger)) {
                pending.push((undecided - 1, larger));
            }
        }
    }
    Ok(found)
}
