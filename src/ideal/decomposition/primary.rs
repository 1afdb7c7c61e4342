//! Primary decomposition from the minimal primes.
//!
//! An isolated component is what remains after saturating away the other primes (Shimoyama and
//! Yokoyama). While the components found intersect to some H larger than the ideal I, each minimal
//! prime of I : H is an embedded prime, and I plus a high enough symbolic power of it serves as its
//! component (Kawazoe and Noro). So no redundant component is ever made. `embedded` is a shorter way
//! to those components.

use super::certificate::is_shown_cohen_macaulay;
use super::fibre::{Fibre, choose_base};
use super::{embedded, sorted};
use crate::Result;
use crate::context::{Job, Route};
use crate::groebner::Order;
use crate::ideal::RawIdeal;
use crate::poly::Poly;

pub(crate) struct Component {
    pub(crate) primary: RawIdeal,
    pub(crate) prime: RawIdeal,
}

pub(crate) fn primary_components(ideal: &RawIdeal, job: &Job) -> Result<Vec<Component>> {
    let primes = ideal.minimal_primes(job)?;
    if ideal.is_prime(job)? {
        return Ok(vec![Component { primary: ideal.clone(), prime: ideal.clone() }]);
    }
    let (dim, mut top_degree) = (ideal.dim(job)?, 0);
    for prime in &primes {
        top_degree += if prime.dim(job)? == dim { prime.degree(job)? } else { 0 };
    }
    // A component that is not reduced adds a multiple of its prime's degree to this.
    let mut excess = ideal.degree(job)? - top_degree;
    let mut components = Vec::new();
    for (index, prime) in primes.iter().enumerate() {
        job.report("isolated primary components", index, primes.len());
        let is_top = prime.dim(job)? == dim;
        let reduced = is_top && prime.degree(job)? > excess;
        let primary = if reduced {
            prime.clone()
        } else {
            without_embedded(&localized(ideal, &primes, prime, job)?.0, prime, job)?
        };
        excess -= if is_top { primary.degree(job)? - prime.degree(job)? } else { 0 };
        components.push(Component { primary, prime: prime.clone() });
    }
    // A Cohen–Macaulay ideal has no embedded primes, and showing that is far cheaper than a search.
    if dim > 0 && !is_shown_cohen_macaulay(ideal, job)? {
        add_embedded_components(ideal, &mut components, job)?;
    }
    sorted(components, |component| &component.prime, job)
}

/// For each of `polys`, whether it lies outside the ideal.
pub(super) fn lie_outside(ideal: &RawIdeal, polys: &[Poly], job: &Job) -> Result<Vec<bool>> {
    ideal.decide_with(polys, job, |machine, basis, polys| {
        let forms = machine.normal_forms(&basis, polys, &Order::grevlex(ideal.variable_count()))?;
        Ok((0..forms.len()).map(|form| forms.term_count(form) > 0).collect())
    })
}

/// The ideal saturated until only those of its `minimal` primes remain that lie in `prime`, and those.
/// It is unchanged at `prime`.
pub(super) fn localized<'a>(
    ideal: &RawIdeal,
    minimal: &'a [RawIdeal],
    prime: &RawIdeal,
    job: &Job,
) -> Result<(RawIdeal, Vec<&'a RawIdeal>)> {
    let bases = minimal.iter().map(|other| other.basis(job)).collect::<Result<Vec<&[Poly]>>>()?;
    let outside = lie_outside(prime, &bases.concat(), job)?;
    let (mut separators, mut inner, mut start) = (Vec::new(), Vec::new(), 0);
    for (other, basis) in minimal.iter().zip(bases) {
        match basis.iter().zip(&outside[start..]).find(|(_, outside)| **outside) {
            Some((separator, _)) if separators.contains(separator) => {}
            Some((separator, _)) => separators.push(separator.clone()),
            None => inner.push(other),
        }
        start += basis.len();
    }
    Ok((if separators.is_empty() { ideal.clone() } else { ideal.saturate_by_each(&separators, job)? }, inner))
}

/// The isolated component of an ideal whose radical is `prime`.
pub(super) fn without_embedded(ideal: &RawIdeal, prime: &RawIdeal, job: &Job) -> Result<RawIdeal> {
    if ideal.degree(job)? == prime.degree(job)? {
        return Ok(prime.clone());
    }
    if prime.dim(job)? == 0 {
        return Ok(ideal.clone());
    }
    Fibre::over(ideal, &choose_base(prime, job)?, job)?.contraction(ideal, job)
}

fn add_embedded_components(ideal: &RawIdeal, components: &mut Vec<Component>, job: &Job) -> Result<()> {
    let primaries: Vec<RawIdeal> = components.iter().map(|component| component.primary.clone()).collect();
    let mut meet = ideal.intersection_of(&primaries, job)?;
    if meet.series(job)? == ideal.series(job)? {
        return Ok(());
    }
    if let Some(found) = job.attempt(Route::EmbeddedLengths, || embedded::components(ideal, &meet, job))? {
        components.extend(found);
        return Ok(());
    }
    let mut missing = ideal.quotient(meet.generators(), job)?;
    while !missing.is_unit(job)? {
        for prime in missing.minimal_primes(job)? {
            job.report("embedded primary components", components.len() - primaries.len(), 0);
            let (prime, mut primary) = (prime.reduced(job)?, prime.reduced(job)?);
            while prime.contains(missing.generators(), job)? {
                primary =
                    without_embedded(&ideal.extended(&prime.products(&primary, job)?, job)?, &prime, job)?;
                meet = meet.intersection(&primary, job)?;
                missing = ideal.quotient(meet.generators(), job)?;
            }
            components.push(Component { primary, prime });
        }
    }
    Ok(())
}
