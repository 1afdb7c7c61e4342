//! From residues back to rationals: Chinese remaindering on a product tree, and rational
//! reconstruction at the first large quotient (Monagan), with Lehmer's steps in Euclid's algorithm.

use dashu_base::{BitTest, DivRem, Signed, UnsignedAbs};

use super::{Integer, Natural, PrimeField};
use crate::Result;
use crate::context::Job;

/// Chinese remaindering for one list of distinct primes.
pub(crate) struct Crt {
    fields: Vec<PrimeField>,
    /// The inverse of the product of the other primes, modulo each prime.
    weights: Vec<u32>,
    /// Products of 2, 4, 8, … neighbouring primes; the last level holds the modulus alone.
    levels: Vec<Vec<Natural>>,
}

impl Crt {
    /// `fields` must not be empty.
    pub(crate) fn new(fields: &[PrimeField], job: &Job) -> Result<Self> {
        let pair = |pair: &[PrimeField]| pair.iter().map(|field| u64::from(field.prime())).product::<u64>();
        let mut levels = vec![fields.chunks(2).map(|fields| Natural::from(pair(fields))).collect::<Vec<_>>()];
        while let Some(level) = levels.last().filter(|level| level.len() > 1) {
            job.poll()?;
            levels.push(level.chunks(2).map(|pair| pair.iter().product()).collect());
        }
        let mut crt = Self { fields: fields.to_vec(), weights: Vec::new(), levels };
        for field in fields {
            job.poll()?;
            let prime = u64::from(field.prime());
            crt.weights.push(field.inv((crt.modulus() % (prime * prime) / prime) as u32));
        }
        Ok(crt)
    }

    pub(crate) fn modulus(&self) -> &Natural {
        &self.levels[self.levels.len() - 1][0]
    }

    /// The integer of least absolute value that is `residue(i)` modulo prime `i`.
    pub(crate) fn combine(&self, residue: impl Fn(usize) -> u32) -> Integer {
        let scaled = |i: usize| u64::from(self.fields[i].mul(residue(i), self.weights[i]));
        let leaf = |i: usize| match self.fields.get(i + 1) {
            Some(next) => {
                scaled(i) * u64::from(next.prime()) + scaled(i + 1) * u64::from(self.fields[i].prime())
            }
            None => scaled(i),
        };
        let mut values: Vec<Natural> = (0..self.fields.len()).step_by(2).map(|i| leaf(i).into()).collect();
        for moduli in &self.levels[..self.levels.len() - 1] {
            let join = |(values, moduli): (&[Natural], &[Natural])| match (values, moduli) {
                ([a, b], [m, n]) => a * n + b * m,
                _ => values[0].clone(),
            };
            values = values.chunks(2).zip(moduli.chunks(2)).map(join).collect();
        }
        let value = &values[0] % self.modulus();
        if &value << 1 > *self.modulus() { Integer::from(value) - self.modulus() } else { value.into() }
    }
}

/// A fraction that is `value` modulo `modulus` and has `margin` bits fewer than it, if there is one.
pub(crate) fn reconstruct(
    value: &Integer,
    modulus: &Natural,
    margin: usize,
    job: &Job,
) -> Result<Option<(Integer, Natural)>> {
    let (mut r0, mut r1) = (Integer::from(modulus.clone()), Integer::from(value.unsigned_abs()));
    let (mut t0, mut t1) = (Integer::ZERO, Integer::ONE);
    let bits = |number: &Integer| number.unsigned_abs().bit_len();
    while bits(&r1) + bits(&t1) + margin > modulus.bit_len() {
        job.poll()?;
        if r1.is_zero() {
            return Ok(None);
        }
        if let Some([a, b, c, d]) = lehmer_steps(&r0, &r1, margin) {
            (r0, r1) = (&r0 * a + &r1 * b, &r0 * c + &r1 * d);
            (t0, t1) = (&t0 * a + &t1 * b, &t0 * c + &t1 * d);
        } else {
            let (quotient, remainder) = (&r0).div_rem(&r1);
            let next = t0 - quotient * &t1;
            (r0, r1, t0, t1) = (r1, remainder, t1, next);
        }
    }
    let numerator = if t1.is_negative() == value.is_negative() { r1 } else { -r1 };
    Ok(Some((numerator, t1.unsigned_abs())))
}

/// The matrix of the Euclidean steps that the top words decide, up to a quotient near 2^`margin`.
fn lehmer_steps(r0: &Integer, r1: &Integer, margin: usize) -> Option<[i64; 4]> {
    let shift = r0.bit_len().checked_sub(62)?;
    let (mut x, mut y) = (i64::try_from(r0 >> shift).ok()?, i64::try_from(r1 >> shift).ok()?);
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while y + c > 0 && y + d > 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) || quotient >> margin.saturating_sub(2).min(62) > 0 {
            break;
        }
        [a, b, c, d] = [c, d, a - quotient * c, b - quotient * d];
        (x, y) = (y, x - quotient * y);
    }
    (b != 0).then_some([a, b, c, d])
}

/// Integers over one positive denominator.
pub(crate) type Fractions = (Vec<Integer>, Natural);

/// Recovers lists of rationals from their residues, as primes come in. The entries of a list are
/// expected to share most of their denominator, so most need no rational reconstruction.
///
/// A result is only a candidate: confirm it modulo a prime that was not added.
#[derive(Clone)]
pub(crate) struct Reconstruction {
    fields: Vec<PrimeField>,
    lists: Vec<List>,
}

#[derive(Clone)]
enum List {
    /// The list's residues modulo each prime.
    Open(Vec<Vec<u32>>),
    Recovered(Fractions),
}

impl Reconstruction {
    pub(crate) fn new(list_count: usize) -> Self {
        Self { fields: Vec::new(), lists: (0..list_count).map(|_| List::Open(Vec::new())).collect() }
    }

    pub(crate) fn prime_count(&self) -> usize {
        self.fields.len()
    }

    /// Adds the residues of each list, which `list` gives by index. A repeated prime is ignored.
    pub(crate) fn add(&mut self, field: PrimeField, list: impl Fn(usize) -> Vec<u32>) {
        if self.fields.contains(&field) {
            return;
        }
        self.fields.push(field);
        for (index, state) in self.lists.iter_mut().enumerate() {
            if let List::Open(residues) = state {
                residues.push(list(index));
            }
        }
    }

    /// All the lists, if the primes so far suffice. After that this object is spent.
    pub(crate) fn attempt(&mut self, job: &Job) -> Result<Option<Vec<Fractions>>> {
        let crt = Crt::new(&self.fields, job)?;
        // One prime leaves no room for a wide margin; a wrong guess is caught by the confirmation.
        let margin = if self.fields.len() == 1 { 6 } else { 32 };
        let batch = if self.fields.len() < 64 { 1 } else { job.threads() };
        for lists in self.lists.rchunks_mut(batch) {
            let recovered = job.map(lists.iter_mut().collect(), |list| {
                if let List::Open(residues) = list {
                    let Some(fractions) = recover(&crt, residues, margin, job)? else { return Ok(false) };
                    *list = List::Recovered(fractions);
                }
                Ok(true)
            })?;
            if recovered.contains(&false) {
                return Ok(None);
            }
        }
        let finished = self.lists.drain(..).map(|list| match list {
            List::Recovered(fractions) => Some(fractions),
            List::Open(_) => None,
        });
        Ok(finished.collect())
    }
}

fn recover(crt: &Crt, residues: &[Vec<u32>], margin: usize, job: &Job) -> Result<Option<Fractions>> {
    let (mut numerators, mut denominator) = (vec![Integer::ZERO; residues[0].len()], Natural::ONE);
    let mut scales = vec![1; crt.fields.len()];
    // The last entries tend to be the largest, so a failure shows early.
    for entry in (0..numerators.len()).rev() {
        job.poll()?;
        let value = crt.combine(|i| crt.fields[i].mul(residues[i][entry], scales[i]));
        let Some((numerator, factor)) = reconstruct(&value, crt.modulus(), margin, job)? else {
            return Ok(None);
        };
        if !factor.is_one() {
            numerators[entry + 1..].iter_mut().for_each(|numerator| *numerator *= &factor);
            for (scale, field) in scales.iter_mut().zip(&crt.fields) {
                *scale = field.mul(*scale, field.of_natural(&factor));
            }
            denominator *= factor;
            if denominator.bit_len() + margin > crt.modulus().bit_len() {
                return Ok(None);
            }
        }
        numerators[entry] = numerator;
    }
    Ok(Some((numerators, denominator)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Rational;
    use crate::context::Random;

    #[test]
    fn rationals_of_any_size_come_back() {
        let (job, mut random) = (Job::unlimited(), Random::from_seed(4));
        for words in [0, 1, 2, 5, 40] {
            let mut number =
                || (0..words).fold(Integer::from(random.between(-9, 9)), |n, _| (n << 64) + random.word());
            let shared = number().unsigned_abs() + 1u8;
            let values: Vec<_> = (1..6u8).map(|k| Rational::from_parts(number(), &shared * k)).collect();
            let mut reconstruction = Reconstruction::new(1);
            let (numerators, denominator) = loop {
                for field in [(); 3].map(|()| PrimeField::random(&mut random)) {
                    reconstruction
                        .add(field, |_| values.iter().map(|v| field.of_rational(v).unwrap()).collect());
                }
                if let Some(mut lists) = reconstruction.attempt(&job).unwrap() {
                    break lists.remove(0);
                }
                assert!(reconstruction.prime_count() < 5 * words + 6);
            };
            let found: Vec<_> =
                numerators.into_iter().map(|n| Rational::from_parts(n, denominator.clone())).collect();
            assert_eq!(found, values);
        }
    }
}
