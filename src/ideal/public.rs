//! The public ideal: a ring's names on an engine ideal, with the checks on arguments.

use std::fmt;
use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;

use super::RawIdeal;
use super::decomposition::primary_components;
use super::generic::Generic;
use crate::arith::to_big_int;
use crate::context::Job;
use crate::groebner::hilbert::Series;
use crate::poly::{Field, Poly, Polynomial, Ring, RingMap};
use crate::{Context, Error, Result};

/// An ideal of a polynomial ring, given by generators.
///
/// It never changes and can be shared between threads. It remembers its basis, its Hilbert series
/// and its primes once they are computed, and its clones share them.
#[derive(Clone)]
pub struct Ideal {
    ring: Ring,
    raw: RawIdeal,
    /// A basis over QQ with its denominators cleared, which is how users see it.
    integral: Arc<OnceLock<Vec<Poly>>>,
    proved: bool,
    /// Over a field of fractions, whether the generators are the reduced basis.
    is_generic_basis: bool,
}

/// The Hilbert series `numerator(t) / (1 − t)^denominator_exponent`, not in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HilbertSeries {
    numerator: Vec<BigInt>,
    denominator_exponent: usize,
}

impl HilbertSeries {
    /// The numerator's coefficients by ascending degree; none for the unit ideal.
    pub fn numerator(&self) -> Vec<BigInt> {
        self.numerator.clone()
    }

    /// The number of variables.
    pub fn denominator_exponent(&self) -> usize {
        self.denominator_exponent
    }
}

impl Ideal {
    /// The ideal of `ring` with these generators.
    pub fn new(ring: &Ring, generators: &[Polynomial]) -> Result<Self> {
        for (index, generator) in generators.iter().enumerate() {
            ring.check_same(generator.ring()).map_err(|error| error.at(format!("generator {index}")))?;
        }
        Ok(Self::from_polys(ring, generators.iter().map(|generator| generator.poly().clone()).collect()))
    }

    pub(crate) fn from_polys(ring: &Ring, generators: Vec<Poly>) -> Self {
        Self::from_raw(ring, RawIdeal::new(ring.field(), ring.variables().len(), generators))
    }

    pub(crate) fn from_raw(ring: &Ring, raw: RawIdeal) -> Self {
        Self { ring: ring.clone(), raw, integral: Arc::default(), proved: true, is_generic_basis: false }
    }

    /// This ideal, marked as not proved unless all that it came from is.
    pub(crate) fn proved_if(self, sources_are_proved: bool) -> Self {
        Self { proved: self.proved && sources_are_proved, ..self }
    }

    /// An ideal of `ring` that `job` has made from this one.
    fn result_in(&self, ring: &Ring, raw: RawIdeal, job: &Job) -> Self {
        Self::from_raw(ring, raw).proved_if(self.proved && job.is_proved())
    }

    /// The ideal of the same ring that a call makes from this one.
    pub(super) fn derived(
        &self,
        context: &Context,
        compute: impl FnOnce(&Job) -> Result<RawIdeal>,
    ) -> Result<Self> {
        let job = context.start()?;
        Ok(self.result_in(&self.ring, compute(&job)?, &job))
    }

    /// The same from this ideal and another.
    fn derived_with(
        &self,
        context: &Context,
        other: &Self,
        compute: impl FnOnce(&Job) -> Result<RawIdeal>,
    ) -> Result<Self> {
        self.ring.check_same(&other.ring)?;
        Ok(self.derived(context, compute)?.proved_if(other.proved))
    }

    /// The same for a list of ideals.
    fn parts(
        &self,
        context: &Context,
        compute: impl FnOnce(&Job) -> Result<Vec<RawIdeal>>,
    ) -> Result<Vec<Self>> {
        let job = context.start()?;
        Ok(compute(&job)?.into_iter().map(|part| self.result_in(&self.ring, part, &job)).collect())
    }

    /// The engine's form of an ideal over a field of fractions.
    fn generic(&self) -> Option<Generic<'_>> {
        (self.ring.inverted_count() > 0).then(|| Generic { raw: &self.raw, free: self.ring.free_count() })
    }

    pub(super) fn series(&self, job: &Job) -> Result<Series> {
        self.generic().map_or_else(|| self.raw.series(job).cloned(), |generic| generic.series(job))
    }

    fn holds(&self, polys: &[Poly], job: &Job) -> Result<bool> {
        self.generic().map_or_else(|| self.raw.contains(polys, job), |generic| generic.contains(polys, job))
    }

    /// Those of some `parts`, with these radicals, that are not the unit ideal over the ring's field.
    fn proper(&self, parts: Vec<RawIdeal>, primes: &[RawIdeal], job: &Job) -> Result<Vec<RawIdeal>> {
        match self.generic() {
            Some(generic) => generic.proper_parts(parts, primes, job),
            None => Ok(parts),
        }
    }

    pub(super) fn primes(&self, job: &Job) -> Result<Vec<RawIdeal>> {
        let primes = self.raw.minimal_primes(job)?;
        self.proper(primes.clone(), &primes, job)
    }

    pub(crate) fn raw(&self) -> &RawIdeal {
        &self.raw
    }

    pub(crate) fn polys(&self) -> &[Poly] {
        if self.raw.is_reduced() && self.ring.field() == Field::Rationals {
            return self
                .integral
                .get_or_init(|| self.raw.generators().iter().map(Poly::normalized).collect());
        }
        self.raw.generators()
    }

    /// Starts a call on this ideal and another of the same ring.
    fn start_with<'a>(&self, context: &'a Context, ring: &Ring) -> Result<Job<'a>> {
        self.ring.check_same(ring)?;
        context.start()
    }

    /// The ring that the ideal lies in.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The number of generators.
    pub fn generator_count(&self) -> usize {
        self.raw.generators().len()
    }

    /// The generator at `index`.
    pub fn generator(&self, index: usize) -> Result<Polynomial> {
        let count = self.generator_count();
        let missing =
            || Error::invalid(format!("generator {index} is out of range: the ideal has {count} generators"));
        Ok(Polynomial::from_poly(&self.ring, self.polys().get(index).ok_or_else(missing)?.clone()))
    }

    /// All the generators.
    pub fn generators(&self) -> Vec<Polynomial> {
        self.polys().iter().map(|poly| Polynomial::from_poly(&self.ring, poly.clone())).collect()
    }

    /// Whether the ideal was made as a reduced Gröbner basis, as the results of most operations are.
    pub fn is_groebner_basis(&self) -> bool {
        self.is_generic_basis || self.raw.is_reduced() && self.generic().is_none()
    }

    /// Whether it is proved to be the ideal that was asked for: no call that led to it rests on a random
    /// choice. For what is later computed about it, see [`Context::all_proved`].
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// This ideal, generated by its reduced grevlex basis in ascending order of leading terms. The
    /// elements are monic over ZZ/p; over QQ they have coprime integer coefficients, the first positive.
    /// Over a field of fractions they are polynomials in its parameters too, and have no factor in those alone.
    pub fn groebner_basis(&self, context: &Context) -> Result<Self> {
        let Some(generic) = self.generic() else { return self.derived(context, |job| self.raw.reduced(job)) };
        let basis = self.derived(context, |job| {
            let basis = self.raw.sibling(generic.basis(job)?.to_vec());
            basis.generic_basis().fill(basis.generators().to_vec(), job);
            Ok(basis)
        });
        Ok(Self { is_generic_basis: true, ..basis? })
    }

    /// The remainder of `polynomial` on division by the Gröbner basis.
    pub fn normal_form(&self, context: &Context, polynomial: &Polynomial) -> Result<Polynomial> {
        let job = self.start_with(context, polynomial.ring())?;
        if let Some(generic) = self.generic() {
            return Ok(Polynomial::from_fraction(
                &self.ring,
                generic.normal_form(polynomial.fraction(), &job)?,
            ));
        }
        let mut forms = self.raw.normal_forms(std::slice::from_ref(polynomial.poly()), &job)?;
        Ok(Polynomial::from_poly(&self.ring, forms.remove(0)))
    }

    /// Whether `polynomial` lies in the ideal.
    pub fn contains(&self, context: &Context, polynomial: &Polynomial) -> Result<bool> {
        self.holds(std::slice::from_ref(polynomial.poly()), &self.start_with(context, polynomial.ring())?)
    }

    /// Whether `other` is a subset of this ideal.
    pub fn contains_ideal(&self, context: &Context, other: &Self) -> Result<bool> {
        self.holds(other.raw.generators(), &self.start_with(context, &other.ring)?)
    }

    /// Whether the two are the same ideal, whatever their generators.
    pub fn equals(&self, context: &Context, other: &Self) -> Result<bool> {
        let job = self.start_with(context, &other.ring)?;
        match self.generic().zip(other.generic()) {
            Some((own, others)) => Ok(own.basis(&job)? == others.basis(&job)?),
            None => self.raw.equals(&other.raw, &job),
        }
    }

    /// The Krull dimension of the quotient ring; −1 for the unit ideal.
    pub fn dim(&self, context: &Context) -> Result<i64> {
        Ok(self.series(&context.start()?)?.dim)
    }

    /// The number of variables less the dimension, so one more than that number for the unit ideal.
    pub fn codim(&self, context: &Context) -> Result<i64> {
        Ok(self.ring.free_count() as i64 - self.dim(context)?)
    }

    /// The degree of the ideal of grevlex leading terms; 0 for the unit ideal.
    pub fn degree(&self, context: &Context) -> Result<u64> {
        Ok(self.series(&context.start()?)?.small_degree()? as u64)
    }

    /// The Hilbert series of the quotient by the ideal of grevlex leading terms.
    pub fn hilbert_series(&self, context: &Context) -> Result<HilbertSeries> {
        let numerator = self.series(&context.start()?)?.numerator.iter().map(to_big_int).collect();
        Ok(HilbertSeries { numerator, denominator_exponent: self.ring.free_count() })
    }

    /// This ideal with a subset of its generators of which none can be left out, by ascending degree.
    /// If the generators are homogeneous, no set of generators is smaller.
    pub fn minimal_generators(&self, context: &Context) -> Result<Self> {
        self.derived(context, |job| {
            let kept = self
                .generic()
                .map_or_else(|| self.raw.minimal_generators(job), |generic| generic.minimal_generators(job))?
                .into_iter();
            Ok(self.raw.sibling(kept.map(|index| self.polys()[index].clone()).collect()))
        })
    }

    /// The ideal with the generators of both.
    pub fn sum(&self, context: &Context, other: &Self) -> Result<Self> {
        self.derived_with(context, other, |_| Ok(self.raw.sibling([self.polys(), other.polys()].concat())))
    }

    /// The ideal of the products of the generators.
    pub fn product(&self, context: &Context, other: &Self) -> Result<Self> {
        self.derived_with(context, other, |job| Ok(self.raw.sibling(self.raw.products(&other.raw, job)?)))
    }

    /// The polynomials that lie in both.
    pub fn intersection(&self, context: &Context, other: &Self) -> Result<Self> {
        self.derived_with(context, other, |job| self.raw.intersection(&other.raw, job))
    }

    /// The polynomials whose products with all of `other` lie in this ideal.
    pub fn quotient(&self, context: &Context, other: &Self) -> Result<Self> {
        self.derived_with(context, other, |job| self.raw.quotient(other.raw.generators(), job))
    }

    /// The polynomials whose products with some power of `other` lie in this ideal.
    pub fn saturation(&self, context: &Context, other: &Self) -> Result<Self> {
        self.derived_with(context, other, |job| match other.raw.generators() {
            [divisor] if !divisor.is_zero() => self.raw.saturation_by_factors(divisor, job),
            divisors => self.raw.saturation(divisors, job),
        })
    }

    /// The ideal, in the same ring, of the elements in which none of these variables occurs.
    pub fn eliminate(&self, context: &Context, variables: &[usize]) -> Result<Self> {
        let count = self.ring.free_count();
        if let Some(variable) = variables.iter().find(|&&variable| variable >= count) {
            return Err(Error::invalid(format!(
                "variable {variable} is out of range: the ring has {count} variables"
            )));
        }
        self.derived(context, |job| self.raw.eliminate(variables, job))
    }

    /// The ideal of the map's target that the images of the generators give.
    pub fn image(&self, context: &Context, map: &RingMap) -> Result<Self> {
        let (job, count) = (self.start_with(context, map.source())?, map.target().variables().len());
        let images = self.polys().iter().map(|poly| poly.substitute(count, map.image_polys(), &job));
        Ok(Self::from_polys(map.target(), images.collect::<Result<_>>()?).proved_if(self.proved))
    }

    /// The polynomials of the map's source that it sends into this ideal.
    pub fn preimage(&self, context: &Context, map: &RingMap) -> Result<Self> {
        let job = self.start_with(context, map.target())?;
        self.ring.check_no_fractions("a preimage")?;
        Ok(self.result_in(map.source(), self.raw.preimage(map.image_polys(), &job)?, &job))
    }

    /// The minimal primes over the ring's own field, by descending dimension, then ascending degree,
    /// then basis. A prime ideal gives itself, with its own generators; the unit ideal gives none.
    pub fn decompose(&self, context: &Context) -> Result<Vec<Self>> {
        self.parts(context, |job| self.primes(job))
    }

    /// Whether the ideal is prime. The unit ideal is not.
    pub fn is_prime(&self, context: &Context) -> Result<bool> {
        let job = context.start()?;
        match self.generic() {
            Some(generic) => Ok(
                matches!(&self.primes(&job)?[..], [prime] if prime.generators() == self.raw.generators() || generic.contains(prime.generators(), &job)?),
            ),
            None => self.raw.is_prime(&job),
        }
    }

    /// The polynomials of which some power lies in the ideal.
    pub fn radical(&self, context: &Context) -> Result<Self> {
        self.derived(context, |job| self.raw.radical(job))
    }

    /// Primary ideals with distinct radicals that intersect to this one, and of which none can be left
    /// out. They come in the order of [`Ideal::associated_primes`].
    pub fn primary_decomposition(&self, context: &Context) -> Result<Vec<Self>> {
        self.parts(context, |job| {
            let (parts, primes): (_, Vec<_>) = primary_components(&self.raw, job)?
                .into_iter()
                .map(|part| (part.primary, part.prime))
                .unzip();
            self.proper(parts, &primes, job)
        })
    }

    /// The radicals of the primary components, embedded ones included, in the order of [`Ideal::decompose`].
    pub fn associated_primes(&self, context: &Context) -> Result<Vec<Self>> {
        self.parts(context, |job| {
            let primes =
                Vec::from_iter(primary_components(&self.raw, job)?.into_iter().map(|part| part.prime));
            self.proper(primes.clone(), &primes, job)
        })
    }
}

impl fmt::Debug for Ideal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let generators: Vec<String> = self.generators().iter().map(Polynomial::to_string).collect();
        f.debug_struct("Ideal")
            .field("ring", &self.ring.to_string())
            .field("generators", &generators)
            .finish()
    }
}
