//! Exact division of sparse polynomials. Kronecker's substitution makes each monomial one number;
//! the remainder is a hash table, and a heap finds its leading term.

use std::collections::BinaryHeap;
use std::hash::Hash;
use std::ops::{Add, Div, Mul};

use dashu_base::DivRem;
use hashbrown::HashMap;

use super::shape::degrees;
use crate::arith::{Integer, Natural, Rational};
use crate::context::Job;
use crate::poly::sparse::{Coefficients, monomial_degree};
use crate::poly::{Exponent, Poly};
use crate::{Error, Result};

/// `a / b` if that is a polynomial. It fails if `b` is zero.
pub(crate) fn divide_exact(a: &Poly, b: &Poly, job: &Job) -> Result<Option<Poly>> {
    if b.is_zero() {
        return Err(Error::undefined("a polynomial cannot be divided by zero"));
    } else if a.is_zero() {
        return Ok(Some(a.clone()));
    }
    let primitive = b.normalized();
    let unit = primitive.coefficient(0) / b.coefficient(0);
    let quotient = match (a.coefficients(), primitive.coefficients()) {
        (&Coefficients::Modular(field, ref top), Coefficients::Modular(_, bottom)) => {
            let subtract = |sum: &mut u32, q: &u32, c: &u32| *sum = field.sub(*sum, field.mul(*q, *c));
            let divide = |sum: u32, c: &u32| Some(field.mul(sum, field.inv(*c)));
            let terms = Division { a, b, top, bottom, subtract, divide }.run(job)?;
            terms.map(|terms| Poly::from_residues(field, a.variable_count(), terms).scale(&unit))
        }
        // By Gauss's lemma a primitive divisor leaves an integral quotient.
        (Coefficients::Rational(top, denominator), Coefficients::Rational(bottom, _)) => {
            let subtract = |sum: &mut Integer, q: &Integer, c: &Integer| *sum -= q * c;
            let divide =
                |sum: Integer, c: &Integer| Some(sum.div_rem(c)).filter(|(_, r)| r.is_zero()).map(|(q, _)| q);
            let terms = Division { a, b, top, bottom, subtract, divide }.run(job)?;
            let unit = unit / Rational::from(denominator.clone());
            terms.map(|terms| Poly::from_integers(a.variable_count(), terms).scale(&unit))
        }
        _ => return Err(Error::internal("polynomials over different fields were divided")),
    };
    Ok(quotient)
}

/// `a / b` where `b` is known to divide `a`.
pub(super) fn quotient(a: &Poly, b: &Poly, job: &Job) -> Result<Poly> {
    divide_exact(a, b, job)?.ok_or_else(|| Error::internal("a divisor of a polynomial left a remainder"))
}

type QuotientTerms<C> = Option<Vec<(Vec<Exponent>, C)>>;

/// The monomials of `a` and `b`, their coefficients `top` and `bottom`, and arithmetic on those.
struct Division<'a, C, S, D> {
    a: &'a Poly,
    b: &'a Poly,
    top: &'a [C],
    bottom: &'a [C],
    subtract: S,
    divide: D,
}

impl<C: Clone + Default + PartialEq, S: Fn(&mut C, &C, &C), D: Fn(C, &C) -> Option<C>> Division<'_, C, S, D> {
    fn run(&self, job: &Job) -> Result<QuotientTerms<C>> {
        let limits = degrees(self.a);
        let room: Option<Vec<_>> =
            limits.iter().zip(degrees(self.b)).map(|(a, b)| a.checked_sub(b)).collect();
        let Some(room) = room else { return Ok(None) };
        let bases: Vec<u64> = limits.iter().map(|&limit| u64::from(limit) + 1).collect();
        match bases.iter().try_fold(1_u64, |size, &base| size.checked_mul(base)) {
            Some(_) => self.run_with_keys::<u64>(&bases, &room, job),
            None => self.run_with_keys::<Natural>(&bases, &room, job),
        }
    }

    /// `room` holds the degrees of the quotient, within which no digit of a key overflows.
    fn run_with_keys<K>(&self, bases: &[u64], room: &[Exponent], job: &Job) -> Result<QuotientTerms<C>>
    where
        K: Clone + Default + Ord + Hash + Add<u64, Output = K> + Mul<u64, Output = K> + Div<u64, Output = K>,
        K: for<'k> Add<&'k K, Output = K> + std::ops::Rem<u64, Output = u64>,
    {
        let encode = |monomial: &[Exponent]| {
            monomial.iter().zip(bases).rev().fold(K::default(), |key, (&e, &base)| key * base + u64::from(e))
        };
        let mut divisor: Vec<_> =
            self.b.monomials().zip(self.bottom).map(|(m, c)| (encode(m), m, c)).collect();
        divisor.sort_unstable_by(|x, y| y.0.cmp(&x.0));
        let mut rest: HashMap<K, C> = self.a.monomials().map(encode).zip(self.top.iter().cloned()).collect();
        let mut heap: BinaryHeap<K> = rest.keys().cloned().collect();
        let lowest = rest.keys().min().cloned().unwrap_or_default();
        let (mut quotient, mut work) = (Vec::new(), 0);
        while let Some(mut key) = heap.pop() {
            let Some(sum) = rest.remove(&key).filter(|sum| *sum != C::default()) else { continue };
            let mut monomial = Vec::with_capacity(bases.len());
            for ((&base, &lead), &room) in bases.iter().zip(divisor[0].1).zip(room) {
                match ((key.clone() % base) as Exponent).checked_sub(lead) {
                    Some(exponent) if exponent <= room => monomial.push(exponent),
                    _ => return Ok(None),
                }
                key = key / base;
            }
            let shift = encode(&monomial);
            let fits = monomial_degree(&monomial) + self.b.degree() <= self.a.degree()
                && shift.clone() + &divisor[divisor.len() - 1].0 >= lowest;
            let Some(digit) = (self.divide)(sum, divisor[0].2).filter(|_| fits) else { return Ok(None) };
            for (key, _, coefficient) in &divisor[1..] {
                let sum = rest.entry(shift.clone() + key).or_insert_with_key(|key| {
                    heap.push(key.clone());
                    C::default()
                });
                (self.subtract)(sum, &digit, coefficient);
                work += 1_usize;
                if work.is_multiple_of(256) {
                    job.poll()?;
                }
            }
            quotient.push((monomial, digit));
        }
        Ok(Some(quotient))
    }
}
