//! The S-pairs that are still to be reduced, thinned by the criteria of Gebauer and Möller.

use super::store::{Element, Store};
use crate::Result;
use crate::groebner::monomials::{Monomial, Monomials, divisibility_mask};
use crate::poly::Exponent;
use crate::poly::sparse::{monomial_degree, monomial_divides};

#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) elements: [Element; 2],
    pub(super) lcm: Monomial,
    degree: Exponent,
    mask: u64,
}

#[derive(Default)]
pub(super) struct Pairs(Vec<Pair>);

impl Pairs {
    pub(super) fn lowest_degree(&self) -> Option<Exponent> {
        self.0.iter().map(|pair| pair.degree).min()
    }

    /// Removes and returns the pairs of this degree.
    pub(super) fn take(&mut self, degree: Exponent) -> Vec<Pair> {
        self.0.extract_if(.., |pair| pair.degree == degree).collect()
    }

    /// Pairs a new element with the active ones, and drops the old pairs that it makes needless.
    pub(super) fn update(&mut self, new: Element, store: &Store, monomials: &mut Monomials) -> Result<()> {
        let lead = store.lead(new);
        let (mask, exponents) = (monomials.mask(lead), monomials.raw(lead));
        self.0.retain(|pair| {
            let same_lcm = |element: Element| {
                let lcm = monomials.raw(store.lead(element)).iter().zip(exponents).map(|(a, b)| a.max(b));
                lcm.eq(monomials.raw(pair.lcm))
            };
            mask & !pair.mask != 0
                || !monomials.divides(lead, pair.lcm)
                || pair.elements.into_iter().any(same_lcm)
        });
        for partner in partners(lead, store, monomials) {
            let lcm = monomials.lcm(lead, store.lead(partner))?;
            self.0.push(Pair {
                elements: [partner, new],
                lcm,
                degree: monomials.degree(lcm),
                mask: monomials.mask(lcm),
            });
        }
        Ok(())
    }
}

/// One active element for each minimal generator of the ideal (active leads) : `lead`, but none
/// where a lead coprime to `lead` gives that generator.
fn partners(lead: Monomial, store: &Store, monomials: &Monomials) -> Vec<Element> {
    let (width, exponents) = (monomials.variable_count(), monomials.raw(lead));
    let mut quotients = Vec::with_capacity(store.active().len() * width);
    let mut candidates = Vec::with_capacity(store.active().len());
    for &element in store.active() {
        let (other, start) = (monomials.raw(store.lead(element)), quotients.len());
        quotients.extend(other.iter().zip(exponents).map(|(a, b)| a.saturating_sub(*b)));
        let degree = monomial_degree(&quotients[start..]);
        let overlaps = degree < monomial_degree(other);
        candidates.push((degree, overlaps, element, start));
    }
    // Most candidates are multiples of a single variable that is itself a candidate: skip the sort for them.
    let quotient = |start: usize| &quotients[start..start + width];
    let mut variables = vec![0; width];
    for &(_, _, _, start) in candidates.iter().filter(|candidate| candidate.0 == 1) {
        variables
            .iter_mut()
            .zip(quotient(start))
            .filter(|&(_, &power)| power > 0)
            .for_each(|(slot, _)| *slot = Exponent::MAX);
    }
    let avoids_variables =
        |start: usize| quotient(start).iter().zip(&variables).fold(0, |any, (a, b)| any | (a & b)) == 0;
    candidates.retain(|&(degree, _, _, start)| degree <= 1 || avoids_variables(start));
    candidates.sort_unstable();
    let (mut minimal, mut partners): (Vec<(u64, usize)>, Vec<Element>) = (Vec::new(), Vec::new());
    for (_, overlaps, element, start) in candidates {
        let mask = divisibility_mask(quotient(start));
        if !minimal
            .iter()
            .any(|&(other, at)| other & !mask == 0 && monomial_divides(quotient(at), quotient(start)))
        {
            minimal.push((mask, start));
            partners.extend(overlaps.then_some(element));
        }
    }
    partners
}
