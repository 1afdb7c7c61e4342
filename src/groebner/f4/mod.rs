//! Faugère's F4 over a prime field: all S-pairs of the lowest degree are reduced in one matrix.
//!
//! `pairs` selects, `matrix` finds the reducers, on the `columns` that `packing` gives keys, `sweep` and `elimination` do the arithmetic, and
//! `store` holds the polynomials. `recording` puts each matrix on the tape.

mod columns;
mod elimination;
mod matrix;
mod packing;
mod pairs;
mod plan;
mod recording;
mod store;
mod sweep;

use super::hilbert::Series;
use super::monomials::{Monomial, Monomials};
use super::system::{Term, Terms};
use super::tape::Slot;
use super::{Machine, Order, System};
use crate::Result;
use crate::arith::Integer;
use crate::arith::pacing::sort;
use crate::poly::Exponent;
use elimination::Demand;
use matrix::Matrix;
use packing::Packing;
use pairs::{Pair, Pairs};
use store::{Element, Store};

const IMPORTED_TERMS: usize = 1 << 19;

#[derive(Default)]
pub(super) struct Goal<'a> {
    /// Variables to divide out of each new element.
    pub(super) divisors: &'a [usize],
    /// For homogeneous input in the standard grading: the numerator of a Hilbert series that the
    /// quotient's exceeds where they first differ. Degrees that have reached it are skipped (Traverso), and the run
    /// ends at the first degree that cannot.
    pub(super) series: Option<&'a [Integer]>,
    /// For homogeneous input: the run ends after this degree.
    pub(super) last_degree: Option<usize>,
    /// Whether the divided elements are all that is wanted.
    pub(super) quotients_only: bool,
}

impl Goal<'_> {
    /// Whether a missed pivot would go unnoticed and make the result wrong. A series shows that one is
    /// missing, and quotients lie in the saturation however many are found.
    fn needs_every_pivot(&self) -> bool {
        self.series.is_none() && !self.quotients_only
    }
}

/// How many elements of a run were divided, and the highest degree that one had before.
#[derive(Clone, Copy, Default)]
pub(crate) struct Divisions {
    pub(crate) count: usize,
    pub(crate) degree: usize,
}

/// How a run ended.
#[derive(Default)]
pub(super) struct Outcome {
    pub(super) divisions: Divisions,
    /// The divided elements, if the goal wants them.
    pub(super) quotients: Vec<Terms>,
    pub(super) cut_short: bool,
    pub(super) reached_series: bool,
}

/// A degree in which the leads leave `size` more monomials than a series says.
#[derive(Clone, Copy)]
struct Gap {
    degree: usize,
    size: usize,
}

pub(super) struct Engine<'a, 'job> {
    machine: &'a mut Machine<'job>,
    monomials: Monomials,
    packing: Packing,
    store: Store,
    pairs: Pairs,
}

impl<'a, 'job> Engine<'a, 'job> {
    /// Starts from a reduced basis for `order`, among whose elements no pairs are formed.
    pub(super) fn new(machine: &'a mut Machine<'job>, order: &Order, basis: &System) -> Result<Self> {
        let mut engine = Self {
            machine,
            monomials: Monomials::new(order),
            packing: Packing::default(),
            store: Store::default(),
            pairs: Pairs::default(),
        };
        // Terms take three times the memory that the store does, so a large basis comes in parts.
        for part in basis.polys.chunks(IMPORTED_TERMS.div_ceil(basis.mean_length().max(1))) {
            let part = engine.import(basis, part)?;
            for element in engine.store.add_monic(part, &engine.monomials, engine.machine)? {
                engine.store.activate(element, &engine.monomials);
            }
        }
        Ok(engine)
    }

    /// Adds `generators` and completes the basis.
    pub(super) fn complete(&mut self, generators: &System, goal: &Goal) -> Result<Outcome> {
        self.store.takes_oldest = !generators.is_homogeneous()
            && generators.len() + self.store.active().len() >= generators.variable_count();
        let mut waiting = self.import(generators, &generators.polys)?;
        waiting.retain(|poly| !poly.terms.is_empty());
        waiting.sort_by(|a, b| self.monomials.compare(b.terms[0].monomial, a.terms[0].monomial));
        let divisors: Vec<usize> =
            goal.divisors.iter().map(|&variable| self.monomials.raw_position(variable)).collect();
        let (mut outcome, mut first_gap): (_, Option<Gap>) = (Outcome::default(), None);
        let mut last_yield = 1.0;
        loop {
            let next_input = waiting.last().map(|poly| self.monomials.degree(poly.terms[0].monomial));
            let degree = next_input.into_iter().chain(self.pairs.lowest_degree()).min();
            if let Some(series) = goal.series.filter(|_| first_gap.is_none()) {
                first_gap = self.first_gap(series)?;
                outcome.reached_series = first_gap.is_none();
            }
            let missed = |degree: &Exponent| first_gap.is_some_and(|gap| gap.degree < usize::from(*degree));
            let Some(degree) = degree.filter(|degree| !outcome.reached_series && !missed(degree)) else {
                return Ok(outcome);
            };
            if goal.last_degree.is_some_and(|last| last < usize::from(degree)) {
                return Ok(Outcome { cut_short: true, ..outcome });
            }
            if first_gap.is_some_and(|gap| gap.degree > usize::from(degree)) {
                self.pairs.take(degree);
                waiting.retain(|poly| self.monomials.degree(poly.terms[0].monomial) > degree);
                continue;
            }
            let most_new = first_gap.take().map(|gap| gap.size);
            self.machine.job.report("Gröbner basis, degree", degree.into(), 0);
            let mut inputs = Vec::new();
            while let Some(poly) =
                waiting.pop_if(|poly| self.monomials.degree(poly.terms[0].monomial) == degree)
            {
                inputs.push(self.store.add_input(&poly, self.machine));
            }
            let demand = Demand { most_new, needs_every_pivot: goal.needs_every_pivot(), last_yield };
            let pairs = self.pairs.take(degree);
            let mut found = self.reduce(&pairs, &inputs, Some(demand))?;
            last_yield = found.len() as f64 / (pairs.len() + inputs.len()) as f64;
            // The order in which pivots turn up depends on the threads and on chance; the result must not.
            found.sort_by(|a, b| self.monomials.compare(a.terms[0].monomial, b.terms[0].monomial));
            for poly in &mut found {
                if self.divide(poly, &divisors)? {
                    outcome.divisions.count += 1;
                    outcome.divisions.degree = outcome.divisions.degree.max(degree.into());
                    outcome.quotients.extend(goal.quotients_only.then(|| poly.clone()));
                }
            }
            if found.iter().any(|poly| poly.terms[0].monomial == Monomials::ONE) {
                found = vec![Terms { terms: vec![Term::one(Monomials::ONE)], slot: Slot::NONE }];
                (self.store, self.pairs, waiting) = (Store::default(), Pairs::default(), Vec::new());
            }
            // The largest first, so that an element whose lead another divides is retired by it.
            found.sort_by(|a, b| self.monomials.compare(b.terms[0].monomial, a.terms[0].monomial));
            let new = self.store.add_monic(found, &self.monomials, self.machine)?;
            self.pairs.update(&new, &self.store, &mut self.monomials, self.machine.job)?;
            for element in new {
                self.machine.job.poll()?;
                self.store.retire_multiples_of(element, &self.monomials);
                self.store.activate(element, &self.monomials);
            }
        }
    }

    /// The gap of lowest degree between the leads so far and `numerator`.
    fn first_gap(&self, numerator: &[Integer]) -> Result<Option<Gap>> {
        let leads: Vec<Vec<Exponent>> = self
            .store
            .active()
            .iter()
            .map(|&element| self.monomials.raw(self.store.lead(element)).to_vec())
            .collect();
        let current = Series::of(&leads, self.monomials.variable_count(), self.machine.job)?.numerator;
        let gap = |degree: usize| {
            let size = current.get(degree).unwrap_or(&Integer::ZERO)
                - numerator.get(degree).unwrap_or(&Integer::ZERO);
            (!size.is_zero()).then(|| Gap { degree, size: size.try_into().unwrap_or(usize::MAX) })
        };
        Ok((0..current.len().max(numerator.len())).find_map(gap))
    }

    pub(super) fn normal_forms(mut self, polys: &System) -> Result<System> {
        let polys = self.import(polys, &polys.polys)?;
        let rows = Vec::from_iter(polys.iter().map(|poly| self.store.add_input(poly, self.machine)));
        let remainders = self.reduce(&[], &rows, None)?;
        Ok(self.export(remainders))
    }

    /// With a demand, the new rows of the echelon form of the pairs and the tails; without, the normal form of each tail.
    fn reduce(&mut self, pairs: &[Pair], tails: &[Element], demand: Option<Demand>) -> Result<Vec<Terms>> {
        let job = self.machine.job;
        let matrix = Matrix::build(pairs, tails, (&self.store, &self.monomials, &mut self.packing), job)?;
        let mut results = match demand {
            Some(demand) => elimination::echelon(&matrix, demand, &self.store, self.machine)?,
            None => elimination::remainders(&matrix, &self.store, self.machine)?,
        };
        matrix.name(&mut results, &self.packing, &mut self.monomials, job)?;
        Ok(results)
    }

    /// Divides out the largest monomial in the variables at `positions`; false if that is 1.
    fn divide(&mut self, poly: &mut Terms, positions: &[usize]) -> Result<bool> {
        let mut common = vec![0; self.monomials.variable_count()];
        for &position in positions {
            let mut powers = poly.terms.iter().map(|term| self.monomials.raw(term.monomial)[position]);
            common[position] = powers
                .try_fold(u16::MAX, |least, power| (power > 0).then_some(least.min(power)))
                .unwrap_or(0);
        }
        if common.iter().all(|&power| power == 0) {
            return Ok(false);
        }
        for term in &mut poly.terms {
            term.monomial = self.monomials.quotient(term.monomial, &common)?;
        }
        Ok(true)
    }

    pub(super) fn reduced_basis(mut self) -> Result<System> {
        let mut elements = self.store.active().to_vec();
        elements.sort_by(|&a, &b| self.monomials.compare(self.store.lead(a), self.store.lead(b)));
        let unreduced = self.store.with_reducible_tails(&elements, &self.monomials, self.machine.job)?;
        let tails = self.reduce(&[], &unreduced, None)?;
        let mut tails = unreduced.into_iter().zip(tails).peekable();
        let reduced = |element| tails.next_if(|&(other, _)| other == element).map(|(_, tail)| tail);
        let mut basis = Vec::from_iter(elements.iter().copied().map(reduced));
        let length = elements.last().map_or(0, |&element| self.store.monomials(element).len());
        self.machine.job.split(&mut basis, 50 + 3 * length, |start, basis| {
            for (poly, &element) in basis.iter_mut().zip(&elements[start..]) {
                poly.get_or_insert_with(|| self.store.tail(element))
                    .terms
                    .insert(0, Term::one(self.store.lead(element)));
            }
        })?;
        Ok(self.export(basis.into_iter().flatten().collect()))
    }

    /// Some polynomials of a system on this engine's monomials, with their terms in descending order.
    fn import(&mut self, system: &System, given: &[Terms]) -> Result<Vec<Terms>> {
        let mut image: Vec<Option<Monomial>> = vec![None; system.monomial_count()];
        for poly in given {
            self.machine.job.poll()?;
            for term in &poly.terms {
                if let vacant @ None = &mut image[term.monomial as usize] {
                    *vacant = Some(self.monomials.intern(system.exponents(term.monomial))?);
                }
            }
        }
        let mut sorted: Vec<Monomial> = image.iter().copied().flatten().collect();
        sorted.sort_unstable();
        sorted.dedup();
        sort(self.machine.job, &mut sorted, |&a, &b| self.monomials.compare(b, a))?;
        let mut rank = vec![0; self.monomials.len()];
        sorted.iter().zip(0_u32..).for_each(|(&monomial, position)| rank[monomial as usize] = position);
        let mut polys: Vec<Terms> =
            given.iter().map(|poly| Terms { terms: Vec::new(), slot: poly.slot }).collect();
        self.machine.job.split(&mut polys, 5 * system.mean_length(), |start, polys| {
            for (poly, given) in polys.iter_mut().zip(&given[start..]) {
                let moved = |term: &Term| Term {
                    monomial: image[term.monomial as usize].unwrap_or_default(),
                    ..*term
                };
                poly.terms = given.terms.iter().map(moved).collect();
                poly.terms.sort_by_key(|term| rank[term.monomial as usize]);
            }
        })?;
        Ok(polys)
    }

    pub(super) fn export(&self, mut polys: Vec<Terms>) -> System {
        let mut system = System::empty(self.monomials.variable_count());
        let (mut image, mut exponents) = (vec![None; self.monomials.len()], vec![0; system.variable_count()]);
        for term in polys.iter_mut().flat_map(|poly| &mut poly.terms) {
            term.monomial = *image[term.monomial as usize].get_or_insert_with(|| {
                self.monomials.write_exponents(term.monomial, &mut exponents);
                system.push_monomial(&exponents)
            });
        }
        system.polys = polys;
        system
    }
}
