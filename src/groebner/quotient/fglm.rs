//! The basis of an ideal of dimension 0 together with a polynomial in one element of its quotient.
//!
//! If the element generates the quotient, the new quotient is F\[t\]/(f), and the basis consists of the
//! first linear relations among the monomials there (Faugère, Gianni, Lazard and Mora). Its cost depends
//! on the degree of f alone. Otherwise F4 extends the ideal's basis.

use hashbrown::HashMap;

use super::{Powers, Quotient};
use crate::Result;
use crate::arith::span::Span;
use crate::context::Route;
use crate::groebner::system::{Term, Terms};
use crate::groebner::tape::Slot;
use crate::groebner::{Machine, Order, System};
use crate::poly::dense::modular::{gcd, rem};
use crate::poly::dense::{self, trimmed};
use crate::poly::sparse::grevlex;
use crate::poly::{Exponent, Poly};

impl Quotient<'_> {
    /// The reduced basis of the ideal and `factor` at the element of `powers`, whose targets were the variables.
    pub(crate) fn basis_with(
        &self,
        powers: &Powers,
        factor: &[u32],
        machine: &mut Machine,
    ) -> Result<Vec<Poly>> {
        let count = self.basis.variable_count();
        let modulus = gcd(self.field, &powers.minimal_polynomial, &trimmed(factor.to_vec()), machine.job)?;
        let images: Vec<&Vec<u32>> = powers.expressions.iter().flatten().collect();
        let generates = images.len() == count && modulus.len() > 1;
        let relations = || generates.then(|| kernel(&images, &modulus, machine)).transpose();
        let basis = if let Some(basis) = machine.job.attempt(Route::LinearRelations, relations)? {
            basis
        } else {
            let generator = machine.import(count, &[self.poly(&powers.evaluate(&modulus, machine.job)?)]);
            machine.extend(self.basis, &generator, &Order::grevlex(count))?
        };
        machine.export(basis)
    }
}

/// A monomial that is `variable` times the standard monomial `parent` of the degree below.
struct Candidate {
    exponents: Vec<Exponent>,
    variable: usize,
    parent: usize,
}

/// The monomials, in ascending order, whose divisors of the degree below are all among `standard`.
fn candidates(standard: &[Vec<Exponent>], machine: &Machine) -> Result<Vec<Candidate>> {
    let mut multiples: HashMap<Vec<Exponent>, (usize, usize, usize)> = HashMap::new();
    for (parent, monomial) in standard.iter().enumerate() {
        machine.job.poll()?;
        for variable in 0..monomial.len() {
            let mut multiple = monomial.clone();
            multiple[variable] += 1;
            multiples.entry(multiple).or_insert((variable, parent, 0)).2 += 1;
        }
    }
    multiples.retain(|exponents, &mut (_, _, divisors)| {
        exponents.iter().filter(|&&power| power > 0).count() == divisors
    });
    let mut found: Vec<Candidate> = multiples
        .into_iter()
        .map(|(exponents, (variable, parent, _))| Candidate { exponents, variable, parent })
        .collect();
    found.sort_unstable_by(|a, b| grevlex(&a.exponents, &b.exponents));
    Ok(found)
}

/// The reduced grevlex basis of the kernel of the map that sends the variables to `images` modulo `modulus`.
fn kernel(images: &[&Vec<u32>], modulus: &[u32], machine: &Machine) -> Result<System> {
    let (field, job, size) = (machine.field, machine.job, modulus.len() - 1);
    job.reserve(size.saturating_mul(size).saturating_mul(20))?;
    let ring = dense::residue_ring::ResidueRing::new(field, modulus, job)?;
    let multipliers: Vec<_> =
        images.iter().map(|&image| ring.multiplier(rem(field, image.clone(), modulus))).collect();
    // The table of `basis` lists the monomials as the span counts their vectors.
    let (mut basis, mut span) = (System::empty(images.len()), Span::new(&machine.lanes, size, job));
    let (mut monomials, mut vectors) = (vec![vec![0; images.len()]], vec![vec![1]]);
    while !monomials.is_empty() {
        let (mut standard, mut values) = (Vec::new(), Vec::new());
        for ((combination, exponents), vector) in
            span.extend(&vectors)?.into_iter().zip(monomials).zip(vectors)
        {
            job.poll()?;
            let lead = Term::one(basis.push_monomial(&exponents));
            if let Some(combination) = combination {
                let term = |(index, value): (usize, u32)| Term {
                    value: field.neg(value),
                    ..Term::one(index as u32)
                };
                let terms = std::iter::once(lead).chain(combination.into_iter().rev().map(term)).collect();
                basis.polys.push(Terms { terms, slot: Slot::NONE });
            } else {
                standard.push(exponents);
                values.push(vector);
            }
        }
        let next = candidates(&standard, machine)?;
        vectors =
            ring.products(next.len(), |at| (&values[next[at].parent], &multipliers[next[at].variable]))?;
        monomials = next.into_iter().map(|candidate| candidate.exponents).collect();
    }
    Ok(basis)
}
