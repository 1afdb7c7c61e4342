//! An ideal at one prime: saturating away the components that do not lie in it, or that are embedded.

use super::fibre::{Fibre, choose_base};
use crate::Result;
use crate::context::Job;
use crate::groebner::Order;
use crate::ideal::RawIdeal;
use crate::poly::Poly;

pub(crate) struct Component {
    pub(crate) primary: RawIdeal,
    pub(crate) prime: RawIdeal,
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
