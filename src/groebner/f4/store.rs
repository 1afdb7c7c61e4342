//! The polynomials of one run of F4.
//!
//! Rows that come out of one matrix have nearly the same monomials. They share one ascending list
//! of them, a support, and each tail is a dense prefix of it. A later matrix then multiplies the
//! support once for all of them, which removes most of the hashing and of the matrix's memory.

use crate::Result;
use crate::arith::vectorised::Instructions;
use crate::context::Job;
use crate::groebner::Machine;
use crate::groebner::monomials::{Monomial, Monomials, Probe};
use crate::groebner::system::{Term, Terms};
use crate::groebner::tape::{Slot, ZERO};

/// So many masks are tested at once.
const BLOCK: usize = 32;

/// An index into the store.
pub(super) type Element = usize;

/// Dense values, and for a tape their sources.
type Tail = (Vec<u32>, Vec<u32>);

pub(super) struct Stored {
    /// The leading monomial, whose coefficient is 1. An input has all its terms in its tail.
    lead: Monomial,
    pub(super) support: usize,
    /// Whether others have the same support.
    pub(super) is_sharing: bool,
    pub(super) tail: Vec<u32>,
    pub(super) slot: Slot,
}

#[derive(Default)]
pub(super) struct Store {
    pub(super) polys: Vec<Stored>,
    pub(super) supports: Vec<Vec<Monomial>>,
    pub(super) takes_oldest: bool,
    /// The elements of the current minimal basis, and the masks of their leads.
    active: Vec<Element>,
    masks: Vec<[u64; BLOCK]>,
}

impl Store {
    pub(super) fn lead(&self, element: Element) -> Monomial {
        self.polys[element].lead
    }

    /// Those of its tail, ascending.
    pub(super) fn monomials(&self, element: Element) -> &[Monomial] {
        &self.supports[self.polys[element].support][..self.polys[element].tail.len()]
    }

    pub(super) fn active(&self) -> &[Element] {
        &self.active
    }

    pub(super) fn activate(&mut self, element: Element, monomials: &Monomials) {
        let at = self.active.len();
        self.masks.resize(at / BLOCK + 1, [0; BLOCK]);
        self.masks[at / BLOCK][at % BLOCK] = monomials.mask(self.lead(element));
        self.active.push(element);
    }

    pub(super) fn retire_multiples_of(&mut self, element: Element, monomials: &Monomials) {
        let (polys, before) = (&self.polys, self.active.len());
        self.active.retain(|&other| !monomials.divides(polys[element].lead, polys[other].lead));
        if self.active.len() < before {
            std::mem::take(&mut self.active).into_iter().for_each(|other| self.activate(other, monomials));
        }
    }

    /// Visits the elements in one block of `active` whose lead divides `monomial`.
    #[inline(always)]
    fn divisors(
        &self,
        block: usize,
        monomial: &Probe,
        monomials: &Monomials,
        mut visit: impl FnMut(Element),
    ) {
        let (missing, masks) = (!monomial.mask, &self.masks[block]);
        let mut candidates = 0_u32;
        // A plain loop, since one that is not inlined misses the vector instructions.
        for (at, mask) in masks.iter().enumerate() {
            candidates |= u32::from(mask & missing == 0) << at;
        }
        candidates &= u32::MAX >> ((block + 1) * BLOCK).saturating_sub(self.active.len());
        while candidates != 0 {
            let element = self.active[block * BLOCK + candidates.trailing_zeros() as usize];
            if monomials.divides_probe(self.lead(element), monomial) {
                visit(element);
            }
            candidates &= candidates - 1;
        }
    }

    /// An active element whose lead divides `monomial`. Tails grow with the degree, so an old one is best. Where the quotient
    /// is not finite, they differ enough to look on for a short one.
    pub(super) fn reducer(&self, monomial: &Probe, monomials: &Monomials) -> Option<Element> {
        /// The blocks that are searched, from that of the oldest divisor on.
        const WINDOW: usize = 4;
        let length = |element: Element| self.polys[element].tail.len();
        Instructions::best().run(
            #[inline(always)]
            || {
                let (mut best, mut left) = (None, if self.takes_oldest { 1 } else { WINDOW });
                for block in 0..self.active.len().div_ceil(BLOCK) {
                    self.divisors(block, monomial, monomials, |element| {
                        if best.is_none_or(|best| !self.takes_oldest && length(element) < length(best)) {
                            best = Some(element);
                        }
                    });
                    left -= usize::from(best.is_some());
                    if left == 0 {
                        break;
                    }
                }
                best
            },
        )
    }

    /// Stores a polynomial that is only to be reduced.
    pub(super) fn add_input(&mut self, poly: &Terms, machine: &mut Machine) -> Element {
        self.supports.push(poly.terms.iter().rev().map(|term| term.monomial).collect());
        let tail = laid_out(&poly.terms, &self.supports[self.supports.len() - 1], machine.tape.is_some());
        self.push(Monomials::ONE, self.supports.len() - 1, tail, poly.slot, machine)
    }

    /// Stores monic polynomials. Neighbours of one degree share a support if it is half full.
    pub(super) fn add_monic(
        &mut self,
        polys: Vec<Terms>,
        monomials: &Monomials,
        machine: &mut Machine,
    ) -> Result<Vec<Element>> {
        let degree = |poly: &Terms| monomials.degree(poly.terms[0].monomial);
        let (mut elements, mut seen) = (Vec::new(), vec![false; monomials.len()]);
        for family in polys.chunk_by(|a, b| degree(a) == degree(b)) {
            let tails = family.iter().flat_map(|poly| &poly.terms[1..]).map(|term| term.monomial);
            let mut union: Vec<Monomial> =
                tails.filter(|&monomial| !std::mem::replace(&mut seen[monomial as usize], true)).collect();
            union.iter().for_each(|&monomial| seen[monomial as usize] = false);
            union.sort_by(|&a, &b| monomials.compare(a, b));
            let prefix =
                |term: &Term| union.partition_point(|&other| monomials.compare(other, term.monomial).is_le());
            let dense: usize = family.iter().filter_map(|poly| poly.terms.get(1)).map(prefix).sum();
            let shared = dense <= family.iter().map(|poly| poly.terms.len() - 1).sum::<usize>() * 3 / 2;
            let (first, is_taped) = (self.supports.len(), machine.tape.is_some());
            let own = |poly: &Terms| poly.terms[1..].iter().rev().map(|term| term.monomial).collect();
            if shared {
                self.supports.push(union)
            } else {
                self.supports.extend(family.iter().map(own))
            }
            let support = |index: usize| if shared { first } else { first + index };
            let mut tails = vec![Tail::default(); family.len()];
            machine.job.split(&mut tails, 50 + 3 * dense / family.len(), |start, tails| {
                for (index, tail) in (start..).zip(tails) {
                    *tail = laid_out(&family[index].terms[1..], &self.supports[support(index)], is_taped);
                }
            })?;
            for (index, (poly, tail)) in family.iter().zip(tails).enumerate() {
                elements.push(self.push(poly.terms[0].monomial, support(index), tail, poly.slot, machine));
            }
        }
        Ok(elements)
    }

    fn push(
        &mut self,
        lead: Monomial,
        support: usize,
        (tail, sources): Tail,
        from: Slot,
        machine: &mut Machine,
    ) -> Element {
        let slot = machine.tape.as_mut().map_or(Slot::NONE, |tape| tape.select(from, sources));
        let neighbour = self.polys.last_mut().filter(|poly| poly.support == support);
        let is_sharing = neighbour.map(|poly| poly.is_sharing = true).is_some();
        self.polys.push(Stored { lead, support, is_sharing, tail, slot });
        self.polys.len() - 1
    }

    /// The terms of an element after its lead.
    pub(super) fn tail(&self, element: Element) -> Terms {
        let poly = &self.polys[element];
        let entries = poly
            .tail
            .iter()
            .zip(&self.supports[poly.support])
            .enumerate()
            .rev()
            .filter(|&(_, (&value, _))| value != 0);
        let mut terms = Vec::with_capacity(poly.tail.len() + 1);
        terms.extend(entries.map(|(source, (&value, &monomial))| Term {
            monomial,
            value,
            source: source as u32,
        }));
        Terms { terms, slot: poly.slot }
    }

    /// Those of `elements` whose tail has room for a monomial that an active lead divides.
    pub(super) fn with_reducible_tails(
        &self,
        elements: &[Element],
        monomials: &Monomials,
        job: &Job,
    ) -> Result<Vec<Element>> {
        let (mut reducible, mut reduced_prefix) =
            (vec![None; monomials.len()], vec![None; self.supports.len()]);
        let (mut found, mut probe) = (Vec::new(), monomials.probe());
        for &element in elements {
            job.poll()?;
            let poly = &self.polys[element];
            let prefix = *reduced_prefix[poly.support].get_or_insert_with(|| {
                let is_reduced = |&&monomial: &&Monomial| {
                    !*reducible[monomial as usize].get_or_insert_with(|| {
                        monomials.aim(&mut probe, |slots| slots.copy_from_slice(monomials.slots(monomial)));
                        self.reducer(&probe, monomials).is_some()
                    })
                };
                self.supports[poly.support].iter().take_while(is_reduced).count()
            });
            if prefix < poly.tail.len() {
                found.push(element);
            }
        }
        Ok(found)
    }
}

/// Lays descending terms out on an ascending support that has their monomials.
fn laid_out(terms: &[Term], support: &[Monomial], is_taped: bool) -> Tail {
    let last = terms
        .first()
        .and_then(|top| support.iter().skip(terms.len() - 1).position(|&other| other == top.monomial));
    let length = last.map_or(0, |gaps| gaps + terms.len());
    let (mut values, mut sources, mut at) =
        (vec![0; length], vec![ZERO; if is_taped { length } else { 0 }], 0);
    for term in terms.iter().rev() {
        while support[at] != term.monomial {
            at += 1;
        }
        values[at] = term.value;
        sources.get_mut(at).into_iter().for_each(|source| *source = term.source);
        at += 1;
    }
    (values, sources)
}
