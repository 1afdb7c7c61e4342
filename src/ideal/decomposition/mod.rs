//! Minimal primes and primary decomposition.
//!
//! An ideal is split until each piece is shown prime. Every split partitions the minimal primes, so
//! no redundant component ever arises: a zero divisor f gives the saturation A by f, and the
//! saturation by A. Zero divisors come from factors of basis elements, and else from the generic
//! fibre over a maximal independent set (Gianni, Trager and Zacharias). Equations that hold only
//! algebraic constants are split first, by themselves.

mod certificate;
mod constants;
mod embedded;
mod fibre;
mod finite;
mod local;
mod primary;
mod special;

use std::cmp::{Ordering, Reverse};

pub(super) use primary::primary_components;

use self::constants::Constants;
use super::raw::{Primes, RawIdeal};
use crate::Result;
use crate::context::{Job, Route};
use crate::poly::Poly;
use crate::poly::factor::factor;
use crate::poly::sparse::grevlex;

/// What one look at an ideal shows.
enum Finding {
    Prime,
    /// Primes, and larger ideals that are yet to be split, which together have the same zeros.
    Pieces {
        primes: Vec<RawIdeal>,
        rest: Vec<RawIdeal>,
    },
}

impl Finding {
    fn rest(rest: Vec<RawIdeal>) -> Self {
        Self::Pieces { primes: Vec::new(), rest }
    }
}

fn split_into_primes(ideal: &RawIdeal, job: &Job) -> Result<Vec<RawIdeal>> {
    let (mut pending, mut found) = (vec![ideal.clone()], Vec::new());
    while let Some(ideal) = pending.pop() {
        job.report("decomposing, primes found", found.len(), 0);
        match examine(&ideal, job)? {
            Finding::Prime => found.push(ideal),
            Finding::Pieces { primes, rest } => {
                found.extend(primes);
                pending.extend(rest);
            }
        }
    }
    sorted(found, |prime| prime, job)
}

fn examine(ideal: &RawIdeal, job: &Job) -> Result<Finding> {
    let dim = ideal.dim(job)?;
    if dim < 0 {
        return Ok(Finding::rest(Vec::new()));
    }
    if dim == 0 {
        return examine_finite(ideal, job);
    }
    // Over QQ the certificate may spare the lift of a basis; once there is one, factoring is cheaper.
    let certify_first = !ideal.is_reduced() && Constants::among(ideal.generators()).is_none();
    if certify_first && certificate::proves_prime(ideal, job)? {
        return Ok(Finding::Prime);
    }
    let basis = ideal.basis(job)?;
    for poly in basis.iter().filter(|poly| poly.degree() > 1) {
        if let Some(finding) = split_by_factors(ideal, factor(poly, job)?, job)? {
            return Ok(finding);
        }
    }
    // Linear elements only eliminate variables, so at most one other leaves a hypersurface.
    if basis.iter().filter(|poly| poly.degree() > 1).count() <= 1 {
        return Ok(Finding::Prime);
    }
    let mut resisting = None;
    if let Some(constants) = Constants::among(basis.iter().chain(ideal.generators())) {
        if let Some(finding) = job.attempt(Route::ConstantField, || constants.split(ideal, job))? {
            return Ok(finding);
        }
        resisting = constants.split_modulo_every_prime(job)?.then_some(constants);
    }
    if resisting.is_none() && !certify_first && certificate::proves_prime(ideal, job)? {
        return Ok(Finding::Prime);
    }
    fibre::examine(ideal, resisting, job)
}

/// Looks at an ideal of dimension 0, and first at what costs no linear algebra of its degree.
fn examine_finite(ideal: &RawIdeal, job: &Job) -> Result<Finding> {
    if job.shows(Route::Origin, || Ok(ideal.generators().iter().all(Poly::is_homogeneous)))? {
        return Ok(Finding::Pieces { primes: vec![origin(ideal, job)], rest: Vec::new() });
    }
    if let Some(finding) = job.attempt(Route::ConstantField, || constants::split_finite(ideal, job))? {
        return Ok(finding);
    }
    let mut sieve = true;
    for constants in constants::of_each_generator(ideal) {
        sieve = sieve && !constants.split_modulo_every_prime(job)?;
    }
    finite::examine(ideal, sieve, job)
}

/// The ideal of all the variables: the one prime of a homogeneous ideal of dimension 0.
fn origin(ideal: &RawIdeal, job: &Job) -> RawIdeal {
    let count = ideal.variable_count();
    ideal.sibling_with_basis(
        (0..count).rev().map(|at| Poly::variable(ideal.field(), count, at)).collect(),
        job,
    )
}

/// Splits along the factors of an element of the ideal of which no proper divisor lies in it.
/// `None` if that element is irreducible.
fn split_by_factors(ideal: &RawIdeal, mut factors: Vec<(Poly, usize)>, job: &Job) -> Result<Option<Finding>> {
    if matches!(factors[..], [(_, 1)]) {
        return Ok(None);
    }
    factors.sort_by_key(|(factor, _)| (factor.degree(), factor.len()));
    let divisor = factors.swap_remove(0).0;
    if factors.is_empty() {
        return Ok(Some(Finding::rest(vec![ideal.extended(&[divisor], job)?])));
    }
    split_by_divisor(ideal, &divisor, job)
}

/// Splits along a polynomial outside the ideal. `None` if it is no zero divisor.
fn split_by_divisor(ideal: &RawIdeal, divisor: &Poly, job: &Job) -> Result<Option<Finding>> {
    let divisor = std::slice::from_ref(divisor);
    let outside = ideal.saturate_by_each(divisor, job)?;
    if outside.series(job)? == ideal.series(job)? {
        return Ok(None);
    }
    let inside = ideal.extended(divisor, job)?.saturation(outside.generators(), job)?;
    Ok(Some(Finding::rest(vec![inside, outside])))
}

/// By the descending dimension, then the ascending degree, then the basis of each item's prime.
fn sorted<T>(mut items: Vec<T>, prime: impl Fn(&T) -> &RawIdeal, job: &Job) -> Result<Vec<T>> {
    if items.len() < 2 {
        return Ok(items);
    }
    let mut keyed = Vec::new();
    for item in items.drain(..) {
        let reduced = prime(&item).reduced(job)?;
        keyed.push(((Reverse(reduced.dim(job)?), reduced.degree(job)?), reduced, item));
    }
    keyed.sort_by(|a, b| a.0.cmp(&b.0).then_with(|| compare_bases(a.1.generators(), b.1.generators())));
    Ok(keyed.into_iter().map(|(_, _, item)| item).collect())
}

fn compare_bases(a: &[Poly], b: &[Poly]) -> Ordering {
    let Some((a, b)) = a.iter().zip(b).find(|(a, b)| a != b) else { return a.len().cmp(&b.len()) };
    let terms = a.terms().zip(b.terms()).map(|(a, b)| grevlex(a.0, b.0).then_with(|| a.1.cmp(&b.1)));
    terms.into_iter().find(|order| order.is_ne()).unwrap_or_else(|| a.len().cmp(&b.len()))
}

impl RawIdeal {
    /// The minimal primes, by descending dimension, then ascending degree, then basis.
    pub(crate) fn minimal_primes(&self, job: &Job) -> Result<Vec<Self>> {
        Ok(self.other_primes(job)?.clone().unwrap_or_else(|| vec![self.clone()]))
    }

    pub(crate) fn is_prime(&self, job: &Job) -> Result<bool> {
        Ok(self.other_primes(job)?.is_none())
    }

    fn other_primes(&self, job: &Job) -> Result<&Primes> {
        self.primes().get_or_compute(job, || {
            let primes = split_into_primes(self, job)?;
            if let [prime] = &primes[..]
                && prime.series(job)? == self.series(job)?
            {
                return Ok(None);
            }
            for prime in &primes {
                prime.primes().fill(None, job);
            }
            Ok(Some(primes))
        })
    }

    pub(crate) fn radical(&self, job: &Job) -> Result<Self> {
        match &self.minimal_primes(job)?[..] {
            [prime] => Ok(prime.clone()),
            primes => self.intersection_of(primes, job),
        }
    }
}
