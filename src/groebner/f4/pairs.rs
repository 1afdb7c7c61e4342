//! The S-pairs that are still to be reduced, thinned by the criteria of Gebauer and Möller.

use super::store::{Element, Store};
use crate::Result;
use crate::context::Job;
use crate::groebner::monomials::{Monomial, Monomials, divisibility_mask};
use crate::poly::Exponent;
use crate::poly::sparse::{monomial_degree, monomial_divides};

#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) elements: [Element; 2],
    pub(super) lcm: Monomial,
    degree: Exponent,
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

    /// Pairs each new element with the active ones and the new ones before it, and drops the pairs
    /// that a later new element makes needless.
    pub(super) fn update(
        &mut self,
        new: &[Element],
        store: &Store,
        monomials: &mut Monomials,
        job: &Job,
    ) -> Result<()> {
        let masked = |&element: &Element| (monomials.mask(store.lead(element)), element);
        let (all, old) = (Vec::from_iter(store.active().iter().chain(new).map(masked)), store.active().len());
        let mut found = vec![Vec::new(); new.len()];
        job.split(&mut found, 500 + 4 * all.len(), |start, found| {
            for (at, found) in (old + start..).zip(found) {
                *found = partners(store.lead(all[at].1), &all[..at], store, monomials);
            }
        })?;
        for (&element, partners) in new.iter().zip(found) {
            job.poll()?;
            for partner in partners {
                let lcm = monomials.lcm(store.lead(element), store.lead(partner))?;
                self.0.push(Pair { elements: [partner, element], lcm, degree: monomials.degree(lcm) });
            }
        }
        let mut needed = vec![true; self.0.len()];
        job.split(&mut needed, 20 + new.len(), |start, needed| {
            for (pair, needed) in self.0[start..].iter().zip(needed) {
                let (later, missing) =
                    (new.partition_point(|&other| other <= pair.elements[1]), !monomials.mask(pair.lcm));
                let mut candidates = all[old + later..].iter().filter(|&(mask, _)| mask & missing == 0);
                *needed = !candidates.any(|&(_, element)| pair.has_chain_through(element, store, monomials));
            }
        })?;
        let mut needed = needed.into_iter();
        self.0.retain(|_| needed.next() == Some(true));
        Ok(())
    }
}

impl Pair {
    /// Whether the pairs of `middle` with both elements have smaller lcms, and so stand for this one.
    fn has_chain_through(&self, middle: Element, store: &Store, monomials: &Monomials) -> bool {
        let lead = store.lead(middle);
        let same_lcm = |element: Element| {
            let lcm =
                monomials.raw(store.lead(element)).iter().zip(monomials.raw(lead)).map(|(a, b)| a.max(b));
            lcm.eq(monomials.raw(self.lcm))
        };
        monomials.divides(lead, self.lcm) && !self.elements.into_iter().any(same_lcm)
    }
}

/// Most quotients of the leads of `others` by `lead` are proper multiples of one that is a variable. Their masks show most of those.
fn without_multiples_of_variables(
    lead: Monomial,
    others: &[(u64, Element)],
    store: &Store,
    monomials: &Monomials,
) -> Vec<Element> {
    let (missing, mut variables) = (!monomials.mask(lead), 0);
    let is_variable = |element: Element| {
        let quotient = monomials
            .raw(store.lead(element))
            .iter()
            .zip(monomials.raw(lead))
            .map(|(a, b)| a.saturating_sub(*b));
        quotient.map(usize::from).sum::<usize>() == 1
    };
    let has_two = |bits: u64| bits & bits.wrapping_sub(1) != 0;
    // With more variables, they share their bits.
    if monomials.variable_count() <= u64::BITS as usize {
        for &(mask, element) in others {
            if !has_two(mask & missing) & (mask & missing & !variables != 0) && is_variable(element) {
                variables |= mask & missing;
            }
        }
    }
    let is_kept = |&&(mask, _): &&(u64, Element)| (mask & variables == 0) | !has_two(mask & missing);
    others.iter().filter(is_kept).map(|&(_, element)| element).collect()
}

/// One of `others`, which come with their masks, for each minimal generator of the ideal (their leads) : `lead`, but none where a
/// lead coprime to `lead` gives that generator.
fn partners(lead: Monomial, others: &[(u64, Element)], store: &Store, monomials: &Monomials) -> Vec<Element> {
    let (width, exponents) = (monomials.variable_count(), monomials.raw(lead));
    let (mut quotients, mut candidates) = (Vec::new(), Vec::new());
    for element in without_multiples_of_variables(lead, others, store, monomials) {
        let (other, start) = (monomials.raw(store.lead(element)), quotients.len());
        quotients.extend(other.iter().zip(exponents).map(|(a, b)| a.saturating_sub(*b)));
        let degree = monomial_degree(&quotients[start..]);
        let overlaps = degree < monomial_degree(other);
        candidates.push((degree, overlaps, element, start));
    }
    let quotient = |start: usize| &quotients[start..start + width];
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
