//! The exponents of a polynomial: their ranges, and rearrangements that keep the order of terms.

use hashbrown::HashMap;

use crate::arith::Natural;
use crate::poly::sparse::Coefficients;
use crate::poly::{Exponent, Poly};

/// The degree in each variable.
pub(super) fn degrees(f: &Poly) -> Vec<Exponent> {
    fold_exponents(f, 0, Exponent::max)
}

/// The greatest monomial that divides a non-zero `f`.
pub(super) fn monomial_content(f: &Poly) -> Vec<Exponent> {
    fold_exponents(f, Exponent::MAX, Exponent::min)
}

fn fold_exponents(f: &Poly, start: Exponent, step: impl Fn(Exponent, Exponent) -> Exponent) -> Vec<Exponent> {
    let mut folded = vec![start; f.variable_count()];
    for monomial in f.monomials() {
        folded.iter_mut().zip(monomial).for_each(|(folded, &exponent)| *folded = step(*folded, exponent));
    }
    folded
}

/// `f` over the monomial `divisor`, in the ring of the ascending `variables`, which are all it has.
pub(super) fn shrink(f: &Poly, divisor: &[Exponent], variables: &[usize]) -> Poly {
    let mut exponents = Vec::with_capacity(f.len() * variables.len());
    f.monomials().for_each(|monomial| exponents.extend(variables.iter().map(|&v| monomial[v] - divisor[v])));
    Poly::from_sorted(variables.len(), exponents, f.coefficients().clone())
}

/// The inverse of [`shrink`].
pub(super) fn expand(f: &Poly, multiplier: &[Exponent], variables: &[usize]) -> Poly {
    let mut exponents = multiplier.repeat(f.len());
    for (wide, monomial) in exponents.chunks_exact_mut(multiplier.len().max(1)).zip(f.monomials()) {
        variables.iter().zip(monomial).for_each(|(&variable, exponent)| wide[variable] += exponent);
    }
    Poly::from_sorted(multiplier.len(), exponents, f.coefficients().clone())
}

/// The non-zero coefficients of `f` as a polynomial in `variables`, up to a common constant.
pub(super) fn coefficients_in(f: &Poly, variables: &[usize]) -> Vec<Poly> {
    let (mut groups, mut index) = (Vec::<Vec<usize>>::new(), HashMap::new());
    for (term, monomial) in f.monomials().enumerate() {
        let key: smallvec::SmallVec<[Exponent; 8]> = variables.iter().map(|&v| monomial[v]).collect();
        let group = *index.entry(key).or_insert(groups.len());
        groups.resize(groups.len().max(group + 1), Vec::new());
        groups[group].push(term);
    }
    let coefficient = |terms: &Vec<usize>| {
        let mut exponents: Vec<_> = terms.iter().flat_map(|&term| f.exponents(term)).copied().collect();
        for monomial in exponents.chunks_exact_mut(f.variable_count()) {
            variables.iter().for_each(|&variable| monomial[variable] = 0);
        }
        let coefficients = match f.coefficients() {
            Coefficients::Modular(field, all) => {
                Coefficients::Modular(*field, terms.iter().map(|&t| all[t]).collect())
            }
            Coefficients::Rational(all, _) => {
                Coefficients::Rational(terms.iter().map(|&t| all[t].clone()).collect(), Natural::ONE)
            }
        };
        Poly::from_sorted(f.variable_count(), exponents, coefficients)
    };
    groups.iter().map(coefficient).collect()
}

/// `main`, then the other variables by ascending degree: the order in which they are interpolated.
pub(super) fn variable_order(degrees: &[Exponent], main: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..degrees.len()).collect();
    order.sort_by_key(|&variable| (variable != main, degrees[variable]));
    order
}
