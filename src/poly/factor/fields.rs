//! The finite fields in which images are taken: extensions of ZZ/p that have enough points, and
//! random primes for QQ, with the way back by rational reconstruction.

use crate::arith::PrimeField;
use crate::arith::crt::Reconstruction;
use crate::context::{Job, Random};
use crate::poly::Poly;
use crate::poly::dense::integer::height;
use crate::poly::sparse::Coefficients;
use crate::{Error, Result};

/// The most attempts with fresh random choices. Few are needed unless the field is too small.
const ATTEMPTS: usize = 64;
/// From this attempt on, a larger and slower field is used.
pub(super) const LARGE_FIELD_ATTEMPT: usize = 3;

/// Evaluates `body` with `field` bound to ZZ/p or to an extension that suits the attempt.
macro_rules! in_extension {
    ($base:expr, $attempt:expr, |$field:ident| $body:expr) => {{
        use $crate::arith::ExtensionField;
        let wants_large = $attempt >= $crate::poly::factor::fields::LARGE_FIELD_ATTEMPT;
        let large = if wants_large { ExtensionField::large($base) } else { None };
        match large.as_ref().or_else(|| ExtensionField::small($base)) {
            Some($field) => $body,
            None => {
                let $field = $base;
                $body
            }
        }
    }};
}
pub(super) use in_extension;

/// The result of the first attempt that has one.
pub(super) fn retry<T>(job: &Job, mut attempt: impl FnMut(usize) -> Result<Option<T>>) -> Result<T> {
    for number in 0..ATTEMPTS {
        job.poll()?;
        if let Some(result) = attempt(number)? {
            return Ok(result);
        }
    }
    Err(Error::limit("a polynomial has too many terms to be factored with the points that its field offers"))
}

/// A random stream for the work on `f`, keyed by too little of it to cost a pass over its terms.
pub(super) fn stream(f: &Poly, job: &Job) -> Random {
    job.random(&(f.len(), f.exponents(0), f.coefficient(0), f.coefficient(f.len() - 1)))
}

/// Recovers divisors of `multiple`, over QQ, from their monic `images` modulo random primes, until
/// `confirm` takes them. `None` if the images are inconsistent or converge to no divisors.
pub(super) fn from_primes<T>(
    multiple: &Poly,
    mut images: impl FnMut(PrimeField, &mut Random) -> Result<Option<Vec<Poly>>>,
    confirm: impl Fn(Vec<Poly>) -> Result<Option<T>>,
    random: &mut Random,
    job: &Job,
) -> Result<Option<T>> {
    let Coefficients::Rational(numerators, _) = multiple.coefficients() else { return Ok(None) };
    // Gelfond's bound on the coefficients of a divisor, for numerator and denominator.
    let degrees: usize = super::shape::degrees(multiple).into_iter().map(usize::from).sum();
    let enough = (2 * (height(numerators) + 2 * degrees) + 128) / 30;
    let (mut known, mut failures, mut due) = (Vec::<(PrimeField, Vec<Poly>)>::new(), 0, 1);
    while failures <= known.len() / 2 && known.len() < enough {
        let field = PrimeField::random(random);
        let fits = |new: &Vec<Poly>| {
            known
                .first()
                .is_none_or(|(_, old)| old.iter().zip(new).all(|(a, b)| a.monomials().eq(b.monomials())))
        };
        match images(field, random)?.filter(fits) {
            Some(new) => known.push((field, new)),
            None => failures += 1,
        }
        if known.len() == due {
            due = enough.min(due + 1 + due / 4);
            if let Some(result) = reconstruct(&known, job)?.map(&confirm).transpose()?.flatten() {
                return Ok(Some(result));
            }
        }
    }
    Ok(None)
}

fn reconstruct(images: &[(PrimeField, Vec<Poly>)], job: &Job) -> Result<Option<Vec<Poly>>> {
    let shapes = &images[0].1;
    let mut reconstruction = Reconstruction::new(shapes.len());
    for (field, polys) in images {
        reconstruction.add(*field, |index| match polys[index].coefficients() {
            Coefficients::Modular(_, residues) => residues.clone(),
            Coefficients::Rational(..) => unreachable!("images are taken modulo primes"),
        });
    }
    let Some(lists) = reconstruction.attempt(job)? else { return Ok(None) };
    let rebuild = |(shape, (numerators, _)): (&Poly, (Vec<_>, _))| {
        Poly::from_integers(shape.variable_count(), shape.monomials().zip(numerators)).normalized()
    };
    let polys: Vec<Poly> = shapes.iter().zip(lists).map(rebuild).collect();
    Ok(polys.iter().all(|f| !f.is_zero()).then_some(polys))
}
