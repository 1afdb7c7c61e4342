//! Cheap proofs that a polynomial is primitive, separable or irreducible in its main variable x,
//! from one evaluation of its terms, which gives an image in x and each other variable.

use super::bivariate::Bivariate;
use super::fields::{in_extension, stream};
use super::terms::TermTable;
use super::univariate::{DegreeSieve, factor_degrees};
use crate::Result;
use crate::arith::{FiniteField, PrimeField};
use crate::context::{Job, Random};
use crate::poly::{Field, Poly};

/// Images in a row that may exclude no degree of a factor, before the polynomial is taken to split.
const PATIENCE: usize = 7;
/// Primes for polynomials over QQ lie between this and twice it: small ones factor faster.
const PRIME_SIZE: u64 = 1 << 13;

/// What is proved. Each state includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Proved {
    Nothing,
    Primitive,
    Separable,
    Irreducible,
}

/// Screens `f`, which has no monomial factor and two or more variables, with x first in `order`.
/// `primitive` says that `f` is known to be so.
pub(super) fn screen(f: &Poly, order: &[usize], mut primitive: bool, job: &Job) -> Result<Proved> {
    let mut counts = vec![0_usize; f.degree_in(order[0]) + 1];
    f.monomials().for_each(|monomial| counts[usize::from(monomial[order[0]])] += 1);
    // The content divides each coefficient, and no monomial is a part of it.
    primitive |= counts.contains(&1);
    if primitive && counts.len() == 2 {
        return Ok(Proved::Irreducible);
    }
    let mut random = stream(f, job);
    let base = loop {
        if let Field::Prime(field) = f.field() {
            break field;
        } else if let Ok(field) = PrimeField::new((PRIME_SIZE + random.below(PRIME_SIZE)) | 1) {
            break field;
        }
    };
    let terms = TermTable::new(f, order, base);
    in_extension!(base, 0, |field| screen_images(field, &terms, primitive, &mut random, job))
}

fn screen_images(
    field: impl FiniteField,
    f: &TermTable,
    primitive: bool,
    random: &mut Random,
    job: &Job,
) -> Result<Proved> {
    let point: Vec<u32> = (1..f.width()).map(|_| field.random_unit(random)).collect();
    let (values, degree) = (f.values(field, &point), f.degree_in(0));
    let mut planes: Vec<Bivariate> = Vec::new();
    for column in (1..f.width()).filter(|_| !primitive) {
        job.poll()?;
        // An image that keeps the degree in y keeps that of the content.
        let plane = f.collect_plane(field, &values, column);
        if plane.y_length() <= f.degree_in(column) || plane.content(field, job)?.len() > 1 {
            return Ok(Proved::Nothing);
        }
        planes.push(plane);
    }
    let (mut sieve, mut proved, mut idle) = (DegreeSieve::new(degree), Proved::Primitive, 0);
    for index in (0..f.width() - 1).cycle() {
        if sieve.proves_irreducible() {
            return Ok(Proved::Irreducible);
        } else if idle == if proved == Proved::Separable { PATIENCE } else { 2 } {
            break;
        } else if index == planes.len() {
            planes.push(f.collect_plane(field, &values, index + 1));
        }
        job.poll()?;
        let image = planes[index].at(field, field.random_element(random));
        idle += 1;
        if image.len() > degree
            && let Some(degrees) = factor_degrees(field, &image, job)?
        {
            proved = Proved::Separable;
            idle = if sieve.restrict(&degrees) { 0 } else { idle };
        }
    }
    Ok(proved)
}
