//! Primary decomposition from the minimal primes.
//!
//! An isolated component is what remains after saturating away the other primes (Shimoyama and
//! Yokoyama). While the components found intersect to some H larger than the ideal I, each minimal
//! prime of I : H is an embedded prime, and I plus a high enough symbolic power of it serves as its
//! component (Kawazoe and Noro). So no redundant component is ever made. `embedded` is a shorter way
//! to those components.

use super::certificate::is_shown_cohen_macaulay;
use super::local::{Component, localized, without_embedded};
use super::{embedded, sorted};
use crate::Result;
use crate::context::{Job, Route};
use crate::ideal::RawIdeal;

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
