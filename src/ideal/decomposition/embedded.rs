//! Embedded components, found by counting lengths.
//!
//! Let H be the intersection of the components so far. The largest primes P in the support of H/I are
//! embedded primes of I, and the Hilbert series gives the multiplicity of H/I: the sum of deg P times
//! its length at P. Let J be I plus a power of each generator of P. Then H/(H ∩ J) is a quotient of
//! H/I, of multiplicity deg J − deg(H + J). Once these add up to that of H/I, each H ∩ J agrees with I
//! at its P, and the isolated component of J serves. So a trial takes two degrees, and no quotient.
//!
//! Only what happens at P matters. So the components away from P are saturated out of I first, and a
//! generator that is then nilpotent needs no power: its own is the highest that could be wanted.

use super::local::{Component, lie_outside, localized, without_embedded};
use super::origin;
use crate::Result;
use crate::arith::Integer;
use crate::context::Job;
use crate::groebner::Order;
use crate::groebner::hilbert::Series;
use crate::ideal::RawIdeal;
use crate::poly::Poly;
use crate::poly::dense::integer;
use crate::poly::sparse::MAX_DEGREE;

/// The embedded components of `ideal`, whose isolated ones intersect to `meet`. `None` if the powers
/// would pass the largest degree.
pub(super) fn components(ideal: &RawIdeal, meet: &RawIdeal, job: &Job) -> Result<Option<Vec<Component>>> {
    let (mut meet, mut found) = (meet.clone(), Vec::new());
    loop {
        job.report("embedded primary components", found.len(), 0);
        let difference = integer::sub(ideal.series(job)?.numerator.clone(), &meet.series(job)?.numerator);
        let missing = Series::from_numerator(difference, ideal.variable_count());
        if missing.dim < 0 {
            return Ok(Some(found));
        }
        let support = if missing.dim == 0 && ideal.generators().iter().all(Poly::is_homogeneous) {
            vec![origin(ideal, job)]
        } else {
            ideal.quotient(meet.generators(), job)?.minimal_primes(job)?
        };
        let mut trials = Vec::new();
        for prime in support {
            if prime.dim(job)? == missing.dim {
                trials.push(Trial::new(ideal, &meet, prime.reduced(job)?, job)?);
            }
        }
        while trials.iter().map(|trial| &trial.multiplicity).sum::<Integer>() != missing.degree {
            // One that has stopped growing is most likely done, but may only pause.
            let all = trials.iter().all(|trial| !trial.is_growing);
            for trial in trials.iter_mut().filter(|trial| all || trial.is_growing) {
                if !trial.deepen(job)? {
                    return Ok(None);
                }
            }
        }
        for Trial { prime, local, best, .. } in trials {
            let primary = without_embedded(&local.extended(&best, job)?, &prime, job)?;
            // At dimension 0 nothing is left to be missing.
            if missing.dim > 0 {
                meet = meet.intersection(&primary, job)?;
            }
            found.push(Component { primary, prime });
        }
        if missing.dim == 0 {
            return Ok(Some(found));
        }
    }
}

/// The search for the component of one prime.
struct Trial {
    prime: RawIdeal,
    /// The ideal without its components away from the prime.
    local: RawIdeal,
    /// Its sum with H.
    wider: RawIdeal,
    /// The generators of the prime that are not nilpotent modulo `local`.
    generators: Vec<Poly>,
    exponent: usize,
    /// The generators to that exponent, modulo `local`.
    powers: Vec<Poly>,
    /// The lowest powers that reached the `multiplicity`.
    best: Vec<Poly>,
    multiplicity: Integer,
    is_growing: bool,
}

impl Trial {
    fn new(ideal: &RawIdeal, meet: &RawIdeal, prime: RawIdeal, job: &Job) -> Result<Self> {
        let minimal = ideal.minimal_primes(job)?;
        let (local, inner) = localized(ideal, &minimal, &prime, job)?;
        let wider = if inner.len() == minimal.len() {
            meet.clone()
        } else {
            local.extended(meet.generators(), job)?
        };
        let outside = inner.iter().map(|inner| lie_outside(inner, prime.generators(), job));
        let outside = outside.collect::<Result<Vec<Vec<bool>>>>()?;
        let needed = (0..prime.generators().len()).filter(|&at| outside.iter().any(|outside| outside[at]));
        let generators: Vec<Poly> = needed.map(|at| prime.generators()[at].clone()).collect();
        let powers = vec![Poly::one(prime.field(), prime.variable_count()); generators.len()];
        Ok(Self {
            prime,
            local,
            wider,
            generators,
            exponent: 0,
            powers,
            best: Vec::new(),
            multiplicity: Integer::ZERO,
            is_growing: true,
        })
    }

    /// Raises the exponent by a half. False if the degrees do not allow it.
    fn deepen(&mut self, job: &Job) -> Result<bool> {
        let (generators, step) = (&self.generators, (self.exponent / 2).max(1));
        self.exponent += step;
        if generators.iter().any(|generator| generator.degree() * self.exponent > MAX_DEGREE / 2) {
            return Ok(false);
        }
        let raised = |(power, generator): (&Poly, &Poly)| power.mul(&generator.pow(step, job)?, job);
        let powers = self.powers.iter().zip(generators).map(raised).collect::<Result<Vec<Poly>>>()?;
        self.powers = self.local.normal_forms(&powers, job)?;
        let multiplicity =
            degree_with(&self.local, &self.powers, job)? - degree_with(&self.wider, &self.powers, job)?;
        self.is_growing = multiplicity > self.multiplicity || multiplicity.is_zero();
        if multiplicity > self.multiplicity {
            (self.multiplicity, self.best) = (multiplicity, self.powers.clone());
        }
        Ok(true)
    }
}

/// The degree of the sum, whose basis need not be lifted.
fn degree_with(ideal: &RawIdeal, more: &[Poly], job: &Job) -> Result<Integer> {
    let order = Order::grevlex(ideal.variable_count());
    let leads = ideal
        .decide_with(more, job, |machine, basis, more| Ok(machine.extend(&basis, more, &order)?.leads()))?;
    Ok(Series::of(&leads, ideal.variable_count(), job)?.degree)
}
