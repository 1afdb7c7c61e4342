//! Hensel lifting of a factorization modulo p to one modulo a power of p: the factors are halved
//! again and again, and each split is lifted by Newton's iteration.

use dashu_base::{ExtendedGcd, RemEuclid};

use crate::arith::{Integer, PrimeField};
use crate::context::Job;
use crate::poly::dense::{integer, modular, trimmed};
use crate::{Error, Result};

/// Polynomials with coefficients in `0..modulus`.
pub(super) struct Residues<'a> {
    pub(super) modulus: Integer,
    job: &'a Job<'a>,
}

impl<'a> Residues<'a> {
    pub(super) fn new(field: PrimeField, exponent: usize, job: &'a Job<'a>) -> Self {
        Self { modulus: Integer::from(field.prime()).pow(exponent), job }
    }

    pub(super) fn reduce_one(&self, value: &Integer) -> Integer {
        value.rem_euclid(&self.modulus).into()
    }

    fn reduce(&self, a: &[Integer]) -> Result<Vec<Integer>> {
        a.iter().map(|c| self.job.poll().map(|()| self.reduce_one(c))).collect::<Result<_>>().map(trimmed)
    }

    pub(super) fn mul(&self, a: &[Integer], b: &[Integer]) -> Result<Vec<Integer>> {
        self.reduce(&integer::mul(a, b, self.job)?)
    }

    /// The quotient and the remainder by a monic `b`.
    fn div_rem(&self, mut a: Vec<Integer>, b: &[Integer]) -> Result<(Vec<Integer>, Vec<Integer>)> {
        const BLOCK: usize = 32;
        let degree = b.len() - 1;
        let mut quotient = vec![Integer::ZERO; a.len().saturating_sub(degree)];
        // A block of the quotient needs only the top of `b`; the rest follows in one fast product.
        let (low, high) = b[..degree].split_at(degree.saturating_sub(BLOCK));
        for (index, block) in quotient.chunks_mut(BLOCK).enumerate().rev() {
            let rest = &mut a[index * BLOCK..];
            for (k, digit) in block.iter_mut().enumerate().rev() {
                self.job.poll()?;
                *digit = self.reduce_one(&rest[k + degree]);
                rest[k + low.len()..].iter_mut().zip(high).for_each(|(rest, b)| *rest -= &*digit * b);
            }
            rest.iter_mut().zip(integer::mul(block, low, self.job)?).for_each(|(rest, c)| *rest -= c);
        }
        a.truncate(degree);
        Ok((quotient, self.reduce(&a)?))
    }

    fn mul_modulo(&self, a: &[Integer], b: &[Integer], divisor: &[Integer]) -> Result<Vec<Integer>> {
        Ok(self.div_rem(integer::mul(a, b, self.job)?, divisor)?.1)
    }
}

/// The monic factors of `f` modulo p^`exponent` that reduce to the coprime `factors`.
pub(super) fn lift(
    field: PrimeField,
    f: &[Integer],
    factors: &[Vec<u32>],
    exponent: usize,
    job: &Job,
) -> Result<Vec<Vec<Integer>>> {
    let exponents = std::iter::successors(Some(exponent), |&e| (e > 1).then(|| e.div_ceil(2)));
    let mut ladder: Vec<_> = exponents.map(|exponent| Residues::new(field, exponent, job)).collect();
    let (_, unit, _) = (&f[f.len() - 1]).gcd_ext(&ladder[0].modulus);
    let mut pending = vec![(ladder[0].mul(f, &[unit])?, factors)];
    ladder.reverse();
    let mut lifted = Vec::new();
    while let Some((product, group)) = pending.pop() {
        if group.len() == 1 {
            lifted.push(product);
            job.report("Hensel lifting", lifted.len(), factors.len());
            continue;
        }
        let (left, right) = group.split_at(group.len() / 2);
        let (g, h) = lift_split(field, &product, &modular::product(field, left), &ladder, job)?;
        pending.extend([(h, right), (g, left)]);
    }
    Ok(lifted)
}

/// The divisor of the monic `f` that reduces to `image`, and its cofactor, in the ladder's last ring.
fn lift_split(
    field: PrimeField,
    f: &[Integer],
    image: &[u32],
    ladder: &[Residues],
    job: &Job,
) -> Result<(Vec<Integer>, Vec<Integer>)> {
    let cofactor = modular::div(field, &integer::modulo(f, field), image);
    let inverse = modular::inverse(field, &cofactor, image, job)?
        .ok_or_else(|| Error::internal("Hensel lifting was given factors that are not coprime"))?;
    let [mut g, mut inverse] =
        [image, &inverse].map(|a| a.iter().map(|&c| c.into()).collect::<Vec<Integer>>());
    for (step, (known, next)) in ladder.iter().zip(&ladder[1..]).enumerate() {
        let (h, error) = next.div_rem(next.reduce(f)?, &g)?;
        if step > 0 {
            let h = known.div_rem(known.reduce(&h)?, &g)?.1;
            let correction = integer::sub(vec![2.into()], &known.mul_modulo(&inverse, &h, &g)?);
            inverse = known.mul_modulo(&inverse, &correction, &g)?;
        }
        let error: Vec<_> = error.iter().map(|c| c / &known.modulus).collect();
        let digits = known.mul_modulo(&error, &inverse, &g)?;
        g.iter_mut().zip(digits).for_each(|(c, digit)| *c = next.reduce_one(&(digit * &known.modulus + &*c)));
    }
    let h = ladder[ladder.len() - 1].div_rem(f.to_vec(), &g)?.0;
    Ok((g, h))
}
