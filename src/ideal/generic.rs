//! Ideals over a field of fractions K(u), each held as an ideal of K[x, u] that generates it.
//!
//! Sums, intersections, quotients and primes commute with the passage to K(u), so the usual programs serve. A basis for a block
//! order is a basis over K(u) (Gianni, Trager and Zacharias), which division without fractions then reduces. The leading monomials
//! alone are those above almost every value of u.

use super::RawIdeal;
use super::projective::{dehomogenized, homogenized};
use crate::Result;
use crate::context::{Job, Route};
use crate::groebner::Order;
use crate::groebner::hilbert::{Series, minimal_monomials};
use crate::poly::exterior::quotient;
use crate::poly::factor::{content, gcd};
use crate::poly::fraction::Fraction;
use crate::poly::sparse::{grevlex, monomial_degree, monomial_divides};
use crate::poly::{Exponent, Field, Poly};

/// A smaller field has too many special values to guess at the generic one.
const LEAST_GUESSING_PRIME: u32 = 10_000;

/// The ideal that `raw` generates when all but its first `free` variables belong to the field.
pub(super) struct Generic<'a> {
    pub(super) raw: &'a RawIdeal,
    pub(super) free: usize,
}

impl Generic<'_> {
    fn lead<'p>(&self, poly: &'p Poly) -> &'p [Exponent] {
        poly.monomials()
            .map(|monomial| &monomial[..self.free])
            .max_by(|a, b| grevlex(a, b))
            .unwrap_or_default()
    }

    /// The polynomial in u that multiplies a monomial in x.
    fn coefficient(&self, poly: &Poly, monomial: &[Exponent]) -> Poly {
        poly.map_terms(poly.variable_count(), |old, new| {
            new[self.free..].copy_from_slice(&old[self.free..]);
            u32::from(old[..self.free] == *monomial)
        })
    }

    /// The reduced basis by ascending leading monomial, each element normalized and without a factor in u.
    pub(super) fn basis(&self, job: &Job) -> Result<&[Poly]> {
        let compute = || {
            let (count, free) = (self.raw.variable_count(), Vec::from_iter(0..self.free));
            let order = Order::grevlex(count + 1).eliminating(&free).ending_with(&free);
            let mut elements = self.raw.solve_with(&[], job, |machine, basis, _| {
                let basis = machine.convert(&homogenized(&basis), &order)?;
                let leads =
                    Vec::from_iter((0..basis.len()).map(|poly| basis.lead(poly)[..self.free].to_vec()));
                // The basis ascends by degree, so the first element with a lead has the least coefficient.
                let least = minimal_monomials(leads.clone(), job)?;
                Ok(dehomogenized(
                    basis
                        .select(least.iter().filter_map(|lead| leads.iter().position(|other| other == lead))),
                ))
            })?;
            elements.sort_by(|a, b| grevlex(self.lead(a), self.lead(b)));
            let mut basis = Vec::new();
            for element in elements {
                let [rest, _] = self.remainder(element, &basis, job)?;
                basis.push(quotient(&rest, &content(&[&rest], &free, job)?, job)?.normalized());
            }
            Ok(basis)
        };
        self.raw.generic_basis().get_or_compute(job, compute).map(Vec::as_slice)
    }

    /// The remainder of a multiple of `poly` by an element of K[u], and that element.
    fn remainder(&self, mut poly: Poly, basis: &[Poly], job: &Job) -> Result<[Poly; 2]> {
        let (mut multiplier, leads) = (
            Poly::one(poly.field(), poly.variable_count()),
            Vec::from_iter(basis.iter().map(|element| self.lead(element))),
        );
        loop {
            job.poll()?;
            let reducible = poly.monomials().filter_map(|monomial| {
                Some((
                    &monomial[..self.free],
                    leads.iter().position(|lead| monomial_divides(lead, &monomial[..self.free]))?,
                ))
            });
            let Some((monomial, at)) = reducible.max_by(|a, b| grevlex(a.0, b.0)) else {
                return Ok([poly, multiplier]);
            };
            let (own, leading) = (self.coefficient(&poly, monomial), self.coefficient(&basis[at], leads[at]));
            let common = gcd(&own, &leading, job)?;
            let (own, leading) = (quotient(&own, &common, job)?, quotient(&leading, &common, job)?);
            let mut shift = Vec::from_iter(monomial.iter().zip(leads[at]).map(|(power, less)| power - less));
            shift.resize(poly.variable_count(), 0);
            poly = &poly.mul(&leading, job)?
                - &basis[at].mul(&own.mul(&Poly::monomial(poly.field(), &shift), job)?, job)?;
            multiplier = multiplier.mul(&leading, job)?;
        }
    }

    pub(super) fn normal_form(&self, value: &Fraction, job: &Job) -> Result<Fraction> {
        let [rest, multiplier] = self.remainder(value.numerator.clone(), self.basis(job)?, job)?;
        Fraction::new(&rest, &multiplier.mul(&value.below(), job)?, job)
    }

    pub(super) fn contains(&self, polys: &[Poly], job: &Job) -> Result<bool> {
        polys.iter().try_fold(true, |all, poly| {
            Ok(all && self.remainder(poly.clone(), self.basis(job)?, job)?[0].is_zero())
        })
    }

    /// The indices of generators of which none lies in the ideal of the others, by ascending degree.
    pub(super) fn minimal_generators(&self, job: &Job) -> Result<Vec<usize>> {
        let (all, mut kept) = (self.raw.generators(), Vec::from_iter(0..self.raw.generators().len()));
        kept.sort_by_key(|&at| monomial_degree(self.lead(&all[at])));
        for place in (0..kept.len()).rev() {
            let own = kept.remove(place);
            let others = self.raw.sibling(kept.iter().map(|&at| all[at].clone()).collect());
            if !(Generic { raw: &others, free: self.free }).contains(&all[own..=own], job)? {
                kept.insert(place, own);
            }
        }
        Ok(kept)
    }

    pub(super) fn series(&self, job: &Job) -> Result<Series> {
        let guessed = match self.raw.generic_basis().get(job) {
            None => job.attempt_by_chance(Route::RandomParameters, || self.guessed_leads(job))?,
            Some(_) => None,
        };
        let exact = || Ok(self.basis(job)?.iter().map(|poly| self.lead(poly).to_vec()).collect());
        Series::of(&guessed.map_or_else(exact, Ok)?, self.free, job)
    }

    /// The leading monomials above two random values of u, if they agree.
    fn guessed_leads(&self, job: &Job) -> Result<Option<Vec<Vec<Exponent>>>> {
        let (field, mut random) = (self.raw.field(), job.random(self.raw.generators()));
        if matches!(field, Field::Prime(field) if field.prime() < LEAST_GUESSING_PRIME) {
            return Ok(None);
        }
        let mut leads = || {
            let image = |at| {
                if at < self.free {
                    Poly::variable(field, self.free, at)
                } else {
                    Poly::constant(field, self.free, &random.below(1 << 31).into())
                }
            };
            let images = Vec::from_iter((0..self.raw.variable_count()).map(image));
            let generators =
                self.raw.generators().iter().map(|poly| poly.substitute(self.free, &images, job));
            RawIdeal::new(field, self.free, generators.collect::<Result<_>>()?).leads(job)
        };
        let first = leads()?;
        Ok((first == leads()?).then_some(first))
    }

    /// The `parts` of a decomposition in K[x, u] that stay proper, by descending dimension and then ascending degree.
    pub(super) fn proper_parts(
        &self,
        parts: Vec<RawIdeal>,
        primes: &[RawIdeal],
        job: &Job,
    ) -> Result<Vec<RawIdeal>> {
        let mut proper = Vec::new();
        for (part, raw) in parts.into_iter().zip(primes) {
            let Series { dim, degree, .. } = Generic { raw, free: self.free }.series(job)?;
            proper.extend((dim >= 0).then_some((-dim, degree, part)));
        }
        proper.sort_by(|a, b| (a.0, &a.1).cmp(&(b.0, &b.1)));
        Ok(proper.into_iter().map(|(.., part)| part).collect())
    }
}
