//! Lists of polynomials modulo a prime, as a machine's programs handle them.
//!
//! Each coefficient remembers where on the tape it came from. A program may only move coefficients
//! between monomials, so whatever it builds can be replayed for other primes.

use std::hash::BuildHasher;
use std::sync::Arc;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::monomials::Monomial;
use super::tape::{ONE, Slot};
use crate::Result;
use crate::arith::PrimeField;
use crate::arith::crt::Fractions;
use crate::context::Job;
use crate::poly::sparse::{Coefficients, Support, grevlex, monomial_degree};
use crate::poly::{Exponent, Poly};

#[derive(Clone, Copy)]
pub(super) struct Term {
    pub(super) monomial: Monomial,
    pub(super) value: u32,
    /// The coefficient's index in the polynomial's slot, or [`ONE`].
    pub(super) source: u32,
}

impl Term {
    pub(super) fn one(monomial: Monomial) -> Self {
        Self { monomial, value: 1, source: ONE }
    }
}

/// Non-zero terms with distinct monomials. In a basis they descend in the basis's order.
#[derive(Clone)]
pub(super) struct Terms {
    pub(super) terms: Vec<Term>,
    pub(super) slot: Slot,
}

#[derive(Clone)]
pub(crate) struct System {
    variable_count: usize,
    monomial_count: usize,
    /// The exponents of each monomial. A monomial may be listed more than once.
    exponents: Vec<Exponent>,
    pub(super) polys: Vec<Terms>,
}

impl System {
    pub(crate) fn empty(variable_count: usize) -> Self {
        Self { variable_count, monomial_count: 0, exponents: Vec::new(), polys: Vec::new() }
    }

    /// The system that holds this monomial alone.
    pub(crate) fn monomial(exponents: &[Exponent]) -> Self {
        let mut system = Self::empty(exponents.len());
        let terms = vec![Term::one(system.push_monomial(exponents))];
        system.polys.push(Terms { terms, slot: Slot::NONE });
        system
    }

    /// From polynomials over ZZ/p, whose coefficients `slot` gives a place on the tape.
    pub(super) fn from_polys(variable_count: usize, polys: &[Poly], mut slot: impl FnMut() -> Slot) -> Self {
        let mut builder = Builder::new(variable_count);
        // What the rows of the last shared table have become.
        let (mut known_table, mut known) = (std::ptr::null(), Vec::new());
        for poly in polys {
            let Coefficients::Modular(_, values) = poly.coefficients() else {
                unreachable!("a machine works modulo a prime")
            };
            let mut term = |source: usize, value: u32| {
                let monomial = match poly.support() {
                    Support::Own(_) => builder.intern(poly.exponents(source)),
                    Support::Shared { table, rows } => {
                        if !std::ptr::eq(known_table, &**table) {
                            (known_table, known) = (&**table, vec![None; table.len() / variable_count]);
                        }
                        *known[rows[source] as usize]
                            .get_or_insert_with(|| builder.intern(poly.exponents(source)))
                    }
                };
                Term { monomial, value, source: source as u32 }
            };
            let terms = values.iter().enumerate().map(|(source, &value)| term(source, value)).collect();
            builder.system.polys.push(Terms { terms, slot: slot() });
        }
        builder.system
    }

    pub(crate) fn variable_count(&self) -> usize {
        self.variable_count
    }

    pub(crate) fn len(&self) -> usize {
        self.polys.len()
    }

    pub(crate) fn term_count(&self, poly: usize) -> usize {
        self.polys[poly].terms.len()
    }

    pub(super) fn mean_length(&self) -> usize {
        self.polys.iter().map(|poly| poly.terms.len()).sum::<usize>().div_ceil(self.len().max(1))
    }

    pub(super) fn monomial_count(&self) -> usize {
        self.monomial_count
    }

    pub(super) fn exponents(&self, monomial: Monomial) -> &[Exponent] {
        &self.exponents[monomial as usize * self.variable_count..][..self.variable_count]
    }

    pub(super) fn push_monomial(&mut self, exponents: &[Exponent]) -> Monomial {
        self.exponents.extend_from_slice(exponents);
        self.monomial_count += 1;
        (self.monomial_count - 1) as Monomial
    }

    pub(crate) fn monomials(&self, poly: usize) -> impl Iterator<Item = &[Exponent]> {
        self.polys[poly].terms.iter().map(|term| self.exponents(term.monomial))
    }

    /// The first monomial of a non-zero polynomial.
    pub(crate) fn lead(&self, poly: usize) -> &[Exponent] {
        self.exponents(self.polys[poly].terms[0].monomial)
    }

    pub(crate) fn leads(&self) -> Vec<Vec<Exponent>> {
        (0..self.len()).map(|poly| self.lead(poly).to_vec()).collect()
    }

    /// The total degree; 0 for zero.
    pub(crate) fn degree(&self, poly: usize) -> usize {
        self.monomials(poly).map(monomial_degree).max().unwrap_or(0)
    }

    pub(crate) fn is_homogeneous(&self) -> bool {
        let degrees: Vec<usize> = (0..self.monomial_count as Monomial)
            .map(|monomial| monomial_degree(self.exponents(monomial)))
            .collect();
        let degree = |term: &Term| degrees[term.monomial as usize];
        self.polys.iter().all(|poly| poly.terms.iter().all(|term| degree(term) == degree(&poly.terms[0])))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.polys.iter().all(|poly| poly.terms.is_empty())
    }

    /// Whether this basis is that of the unit ideal.
    pub(crate) fn is_unit(&self) -> bool {
        self.len() == 1 && monomial_degree(self.lead(0)) == 0
    }

    /// The polynomials at these indices.
    pub(crate) fn select(&self, polys: impl IntoIterator<Item = usize>) -> Self {
        let polys = polys.into_iter().map(|poly| self.polys[poly].clone()).collect();
        Self { exponents: self.exponents.clone(), polys, ..*self }
    }

    /// These polynomials followed by those of `other`.
    pub(crate) fn chain(mut self, other: &Self) -> Self {
        assert_eq!(self.variable_count, other.variable_count);
        let shift = |term: &Term| Term { monomial: term.monomial + self.monomial_count as Monomial, ..*term };
        self.polys.extend(
            other
                .polys
                .iter()
                .map(|poly| Terms { terms: poly.terms.iter().map(shift).collect(), slot: poly.slot }),
        );
        self.exponents.extend_from_slice(&other.exponents);
        self.monomial_count += other.monomial_count;
        self
    }

    /// Adds variables at the end, or sets the last ones to 1 where that merges no terms.
    pub(crate) fn resized(mut self, variable_count: usize) -> Self {
        let padded = |monomial: usize| {
            self.exponents(monomial as Monomial).iter().copied().chain(std::iter::repeat(0))
        };
        self.exponents =
            (0..self.monomial_count).flat_map(|monomial| padded(monomial).take(variable_count)).collect();
        self.variable_count = variable_count;
        self
    }

    /// Adds to each polynomial a monomial that it lacks, with the coefficient 1.
    pub(crate) fn plus(mut self, exponents: &[Exponent]) -> Self {
        let term = Term::one(self.push_monomial(exponents));
        self.polys.iter_mut().for_each(|poly| poly.terms.push(term));
        self
    }

    /// Moves each coefficient to new monomials, up to `copies` of them. `rewrite` gets the index of the
    /// polynomial and of the copy and the exponents to change, and says whether to keep the term.
    /// No two kept terms of a polynomial may meet.
    pub(crate) fn rewrite(
        &self,
        copies: usize,
        rewrite: impl Fn(usize, usize, &mut [Exponent]) -> bool,
    ) -> Self {
        let (mut builder, mut exponents) = (Builder::new(self.variable_count), vec![0; self.variable_count]);
        for (index, poly) in self.polys.iter().enumerate() {
            let mut terms = Vec::new();
            for (copy, term) in (0..copies).flat_map(|copy| poly.terms.iter().map(move |term| (copy, term))) {
                exponents.copy_from_slice(self.exponents(term.monomial));
                if rewrite(index, copy, &mut exponents) {
                    terms.push(Term { monomial: builder.intern(&exponents), ..*term });
                }
            }
            builder.system.polys.push(Terms { terms, slot: poly.slot });
        }
        builder.system
    }

    /// Puts the terms of each polynomial in descending grevlex order.
    pub(super) fn sorted(mut self) -> Self {
        let mut monomials: Vec<Monomial> = (0..self.monomial_count as Monomial).collect();
        monomials.sort_by(|&a, &b| grevlex(self.exponents(b), self.exponents(a)));
        let mut rank = vec![0; monomials.len()];
        monomials.iter().zip(0_u32..).for_each(|(&monomial, position)| rank[monomial as usize] = position);
        self.polys.iter_mut().for_each(|poly| poly.terms.sort_by_key(|term| rank[term.monomial as usize]));
        self
    }

    /// The table of monomials, if the terms are so many that polynomials should share it.
    fn shared_table(&self) -> Option<Arc<Vec<Exponent>>> {
        (self.len() * self.mean_length() > 1024 + 2 * self.monomial_count && self.variable_count > 2)
            .then(|| Arc::new(self.exponents.clone()))
    }

    fn support(&self, poly: usize, table: Option<&Arc<Vec<Exponent>>>) -> Support {
        if let Some(table) = table {
            let rows = self.polys[poly].terms.iter().map(|term| term.monomial).collect();
            return Support::Shared { table: Arc::clone(table), rows };
        }
        let mut flat = Vec::with_capacity(self.term_count(poly) * self.variable_count);
        self.monomials(poly).for_each(|exponents| flat.extend_from_slice(exponents));
        flat.into()
    }

    pub(super) fn values(&self, poly: usize) -> Vec<u32> {
        self.polys[poly].terms.iter().map(|term| term.value).collect()
    }

    /// The same monomials with other coefficients, less the terms where those are zero.
    pub(super) fn with_values(&self, values: &[Vec<u32>]) -> Self {
        let mut system = self.clone();
        for (poly, values) in system.polys.iter_mut().zip(values) {
            poly.terms.iter_mut().zip(values).for_each(|(term, &value)| term.value = value);
            poly.terms.retain(|term| term.value != 0);
        }
        system
    }

    /// The same monomials, which must be sorted, with coefficients in QQ.
    pub(super) fn with_fractions(&self, lists: Vec<Fractions>, job: &Job) -> Result<Vec<Poly>> {
        let table = self.shared_table();
        let poly = |(index, (numerators, denominator)): (usize, Fractions)| {
            job.poll()?;
            let coefficients = Coefficients::Rational(numerators, denominator);
            Ok(Poly::from_sorted(self.variable_count, self.support(index, table.as_ref()), coefficients))
        };
        lists.into_iter().enumerate().map(poly).collect()
    }

    pub(super) fn into_polys(self, field: PrimeField) -> impl Iterator<Item = Poly> {
        let (table, mut system) = (self.shared_table(), self.sorted());
        (0..system.len()).map(move |poly| {
            let (support, values) = (system.support(poly, table.as_ref()), system.values(poly));
            system.polys[poly].terms = Vec::new();
            Poly::from_sorted(system.variable_count, support, Coefficients::Modular(field, values))
        })
    }
}

/// A system that lists each monomial once.
struct Builder {
    system: System,
    index: HashTable<Monomial>,
    hasher: DefaultHashBuilder,
}

impl Builder {
    fn new(variable_count: usize) -> Self {
        Self {
            system: System::empty(variable_count),
            index: HashTable::new(),
            hasher: DefaultHashBuilder::default(),
        }
    }

    fn intern(&mut self, exponents: &[Exponent]) -> Monomial {
        let Self { system, index, hasher } = self;
        let same = |&monomial: &Monomial| system.exponents(monomial) == exponents;
        let entry = index
            .entry(hasher.hash_one(exponents), same, |&monomial| hasher.hash_one(system.exponents(monomial)));
        *entry.or_insert_with(|| system.push_monomial(exponents)).get()
    }
}
