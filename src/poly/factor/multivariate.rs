//! Factoring in several variables: the reductions to the primitive, separable case.
//!
//! Monomials, contents and p-th powers are split off, and forms lose a variable. Over the gcd with
//! a derivative there remain the factors that are separable in that variable and whose multiplicity
//! p does not divide; the others stay in the gcd, for another variable or a p-th root.

use super::collinear::factor_collinear;
use super::division::{divide_exact, quotient};
use super::gcd::{content, gcd};
use super::screening::{Proved, screen};
use super::separable::{factor_separable, integer_image};
use super::shape::{degrees, expand, monomial_content, shrink, variable_order};
use super::terms::TermTable;
use super::{factor_integer, factor_modular};
use crate::context::{Job, Route};
use crate::poly::sparse::{grevlex, monomial_degree};
use crate::poly::{Exponent, Field, Poly};
use crate::{Error, Result};

type Powers = Vec<(Poly, usize)>;

/// The normalized irreducible factors of a non-zero `f` with their multiplicities, in ascending
/// order of their terms. Constants are dropped.
pub(crate) fn factor(f: &Poly, job: &Job) -> Result<Powers> {
    if f.is_zero() {
        return Err(Error::undefined("the zero polynomial has no factorization"));
    }
    let (count, mut factors, mut pending) = (f.variable_count(), Vec::new(), vec![(f.normalized(), 1)]);
    while let Some((f, multiplicity)) = pending.pop() {
        let (low, high) = (monomial_content(&f), degrees(&f));
        for variable in (0..count).filter(|&variable| low[variable] > 0) {
            factors.push((
                Poly::variable(f.field(), count, variable),
                multiplicity * usize::from(low[variable]),
            ));
        }
        let variables: Vec<usize> = (0..count).filter(|&variable| low[variable] < high[variable]).collect();
        if variables.is_empty() {
            continue;
        }
        let Split { irreducible, unfinished } = split(shrink(&f, &low, &variables), job)?;
        let restore =
            |(g, times): (Poly, usize)| (expand(&g, &vec![0; count], &variables), times * multiplicity);
        factors.extend(irreducible.into_iter().map(restore));
        pending.extend(unfinished.into_iter().map(restore));
    }
    factors.sort_by(|(a, _), (b, _)| {
        let differences =
            a.terms().zip(b.terms()).map(|(a, b)| grevlex(a.0, b.0).then_with(|| a.1.cmp(&b.1)));
        differences
            .chain([a.len().cmp(&b.len())])
            .find(|order| order.is_ne())
            .unwrap_or(std::cmp::Ordering::Equal)
    });
    Ok(factors)
}

/// Powers of normalized, pairwise coprime polynomials.
struct Split {
    irreducible: Powers,
    unfinished: Powers,
}

impl Split {
    fn finished(irreducible: Powers) -> Self {
        Self { irreducible, unfinished: Vec::new() }
    }

    fn unfinished(unfinished: Powers) -> Self {
        Self { irreducible: Vec::new(), unfinished }
    }
}

/// One step on a normalized `f` that has all the variables of its ring and no monomial factor.
fn split(f: Poly, job: &Job) -> Result<Split> {
    let (count, degrees) = (f.variable_count(), degrees(&f));
    if f.degree() == 1 {
        return Ok(Split::finished(vec![(f, 1)]));
    } else if count == 1 {
        return factor_univariate(&f, job).map(Split::finished);
    } else if let Some(factors) = job.attempt(Route::CollinearTerms, || factor_collinear(&f, job))? {
        return Ok(Split::finished(factors));
    } else if count == 2 && f.is_homogeneous() {
        return factor_form(&f, 1, job).map(Split::finished);
    }
    let prime = f.field().characteristic();
    let has_derivative = |&v: &usize| f.monomials().any(|m| !u32::from(m[v]).is_multiple_of(prime));
    let Some(main) = (0..count).filter(has_derivative).min_by_key(|&variable| degrees[variable]) else {
        let root = f.map_terms(count, |old, new| {
            new.iter_mut().zip(old).for_each(|(new, old)| *new = old / prime as Exponent);
            1
        });
        return Ok(Split::unfinished(vec![(root, prime as usize)]));
    };
    let order = variable_order(&degrees, main);
    let mut proved = screen(&f, &order, false, job)?;
    if proved == Proved::Nothing {
        let content = content(&[&f], &[main], job)?;
        if !content.is_constant() {
            return Ok(Split::unfinished(vec![(quotient(&f, &content, job)?, 1), (content, 1)]));
        }
        proved = screen(&f, &order, true, job)?;
    }
    if proved == Proved::Irreducible {
        return Ok(Split::finished(vec![(f, 1)]));
    } else if f.is_homogeneous() {
        return factor_form(&f, order[count - 1], job).map(Split::finished);
    } else if proved < Proved::Separable {
        let repeated = gcd(&f, &f.derivative(main), job)?;
        if !repeated.is_constant() {
            return split_repeated(&f, repeated, job);
        }
    }
    Ok(Split::finished(factor_separable(&f, &order, job)?.into_iter().map(|g| (g, 1)).collect()))
}

/// Factors `f` over `repeated`, its gcd with a derivative, and takes those factors out of the gcd.
fn split_repeated(f: &Poly, mut repeated: Poly, job: &Job) -> Result<Split> {
    let mut irreducible = factor(&quotient(f, &repeated, job)?, job)?;
    for (g, multiplicity) in &mut irreducible {
        while let Some(rest) = divide_exact(&repeated, g, job)? {
            (repeated, *multiplicity) = (rest, *multiplicity + 1);
        }
    }
    Ok(Split { irreducible, unfinished: vec![(repeated, 1)] })
}

/// Factors a form that `variable` does not divide, by setting that to 1.
fn factor_form(f: &Poly, variable: usize, job: &Job) -> Result<Powers> {
    let with_exponent = |g: &Poly, exponent: &dyn Fn(&[Exponent]) -> usize| {
        g.map_terms(f.variable_count(), |old, new| {
            new.copy_from_slice(old);
            new[variable] = exponent(old) as Exponent;
            1
        })
    };
    let homogenize = |(g, multiplicity): (Poly, usize)| {
        (with_exponent(&g, &|monomial| g.degree() - monomial_degree(monomial)).normalized(), multiplicity)
    };
    Ok(factor(&with_exponent(f, &|_| 0), job)?.into_iter().map(homogenize).collect())
}

fn factor_univariate(f: &Poly, job: &Job) -> Result<Powers> {
    let monomials = || (0..).map(|power: Exponent| [power]);
    Ok(match f.field() {
        Field::Rationals => factor_integer(&integer_image(f, &[0], &[], job)?, job)?
            .into_iter()
            .map(|(g, multiplicity)| (Poly::from_integers(1, monomials().zip(g)), multiplicity))
            .collect(),
        Field::Prime(field) => factor_modular(field, &TermTable::new(f, &[0], field).at(field, &[]), job)?
            .into_iter()
            .map(|(g, multiplicity)| (Poly::from_residues(field, 1, monomials().zip(g)), multiplicity))
            .collect(),
    })
}
