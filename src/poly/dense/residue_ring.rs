//! Arithmetic modulo one polynomial over a finite field: products, by vector kernels or transforms and
//! Barrett's division when they are long; powers; and composition by Brent and Kung's baby and giant steps.

use super::{modular, trimmed};
use crate::Result;
use crate::arith::kernel::LaneFields;
use crate::arith::transform::{Convolver, MAX_LENGTH, Spectrum};
use crate::arith::{FiniteField, PrimeField};
use crate::context::Job;

/// Products poll from this degree on; smaller ones cost about as much as a poll.
const POLLED_DEGREE: usize = 32;
/// Over a prime field, products are transformed from this length of the modulus on.
const TRANSFORMED_LENGTH: usize = 48;
/// Up to this length, schoolbook products in pairs of short residues are faster than transforms.
const LONGEST_IN_PAIRS: usize = 700;
/// From this degree on, a few products repay another thread.
const PARALLEL_DEGREE: usize = 256;
/// The most coefficients in a table of powers.
const TABLE_LIMIT: usize = 1 << 22;

/// The ring F\[x\]/(f). Its elements are polynomials of lower degree than f.
pub(crate) struct ResidueRing<'a, F> {
    field: F,
    modulus: &'a [u32],
    transforms: Option<Transforms>,
    /// In place of those, for products in pairs: the kernels, and the [`reciprocal`].
    pairs: Option<(Box<LaneFields>, Vec<u32>)>,
    job: &'a Job<'a>,
}

impl<'a, F: FiniteField> ResidueRing<'a, F> {
    /// `modulus` must not be constant.
    pub(crate) fn new(field: F, modulus: &'a [u32], job: &'a Job<'a>) -> Result<Self> {
        let suited = field.size() == field.characteristic()
            && (TRANSFORMED_LENGTH..MAX_LENGTH / 2).contains(&modulus.len());
        let (mut ring, prime) =
            (Self { field, modulus, transforms: None, pairs: None, job }, field.prime_field());
        if suited {
            let (lanes, reciprocal) = (LaneFields::uniform(prime), reciprocal(prime, modulus, job)?);
            if lanes.is_short() && modulus.len() <= LONGEST_IN_PAIRS {
                ring.pairs = Some((Box::new(lanes), reciprocal));
            } else {
                ring.transforms = Some(Transforms::new(prime, modulus, &reciprocal, job)?);
            }
        }
        Ok(ring)
    }

    fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub(crate) fn mul(&self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        if self.degree() >= POLLED_DEGREE {
            self.job.poll()?;
        }
        let (n, is_long) = (self.degree(), a.len().min(b.len()) > TRANSFORMED_LENGTH / 2);
        Ok(match (&self.transforms, &self.pairs) {
            (Some(transforms), _) if is_long => transforms.mul(a, b),
            (_, Some((lanes, reciprocal))) if is_long => {
                let mut product = lanes.product(a, b, 0..2 * n - 1);
                let quotient = lanes.product(&product[n..], reciprocal, n - 2..2 * n - 3);
                product.truncate(n);
                self.field.add_multiple(
                    &mut product,
                    &lanes.product(&quotient, self.modulus, 0..n),
                    self.field.neg(1),
                );
                trimmed(product)
            }
            _ => modular::rem(self.field, modular::mul(self.field, a, b), self.modulus),
        })
    }

    /// Prepares many products with `factor`.
    pub(crate) fn multiplier(&self, factor: Vec<u32>) -> Multiplier {
        Multiplier { spectra: self.transforms.as_ref().map(|transforms| transforms.prepare(&factor)), factor }
    }

    fn mul_by(&self, a: &[u32], b: &Multiplier) -> Result<Vec<u32>> {
        match self.transforms.as_ref().zip(b.spectra.as_ref()).filter(|_| a.len() > 1) {
            Some((transforms, spectra)) => self.job.poll().map(|()| transforms.mul_prepared(a, spectra)),
            None => self.mul(a, &b.factor),
        }
    }

    pub(crate) fn pow(&self, base: &[u32], exponent: u64) -> Result<Vec<u32>> {
        let mut power = vec![1];
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.mul(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.mul(&power, base)?;
            }
        }
        Ok(power)
    }

    /// Prepares the map a(x) ↦ a(`argument`), at the least cost for that many `uses`.
    pub(crate) fn substitution(&self, argument: &[u32], uses: usize) -> Result<Substitution<'_, F>> {
        let degree = self.degree();
        let balanced = (degree * uses).isqrt().clamp(1, degree.min(TABLE_LIMIT.div_ceil(degree)));
        let width = degree.div_ceil(degree.div_ceil(balanced));
        self.job.reserve(8 * width * degree)?;
        let mut powers = vec![vec![1], argument.to_vec()];
        while powers.len() <= width {
            // Each power but 1 times the highest: independent products, for the threads.
            let highest = self.multiplier(powers[powers.len() - 1].clone());
            let count = (powers.len() - 1).min(width + 1 - powers.len());
            powers.extend(self.products(count, |index| (&powers[1 + index], &highest))?);
        }
        let (mut table, stride) = (vec![0; width * degree], self.multiplier(powers.swap_remove(width)));
        for (exponent, power) in powers.iter().enumerate() {
            self.job.poll()?;
            table.chunks_exact_mut(width).zip(power).for_each(|(row, &c)| row[exponent] = c);
        }
        Ok(Substitution { ring: self, table, width, stride })
    }

    /// The product of each of `count` pairs, on the threads if they are long.
    pub(crate) fn products<'b>(
        &self,
        count: usize,
        pair: impl Fn(usize) -> (&'b [u32], &'b Multiplier) + Send + Sync,
    ) -> Result<Vec<Vec<u32>>> {
        let mut products = vec![Ok(Vec::new()); count];
        self.job.split(&mut products, 40 * self.degree(), |start, products| {
            for (index, product) in (start..).zip(products) {
                let (a, b) = pair(index);
                *product = self.mul_by(a, b);
            }
        })?;
        products.into_iter().collect()
    }

    /// The product of `count` elements, which must be at least one.
    pub(crate) fn product(
        &self,
        count: usize,
        factor: impl Fn(usize) -> Vec<u32> + Sync,
    ) -> Result<Vec<u32>> {
        let shares = if self.degree() < PARALLEL_DEGREE { 1 } else { self.job.threads().min(count) };
        let share = |first: usize| {
            (first + shares..count)
                .step_by(shares)
                .try_fold(factor(first), |all, k| self.mul(&all, &factor(k)))
        };
        let mut parts = self.job.map((0..shares).collect(), share)?.into_iter();
        let first = parts.next().unwrap_or_default();
        parts.try_fold(first, |all, part| self.mul(&all, &part))
    }
}

pub(crate) struct Multiplier {
    factor: Vec<u32>,
    spectra: Option<[Spectrum; 2]>,
}

/// ⌊x^(2n−2) / f⌋ for an f of degree n. Reversed, it is the series 1/(reversed f).
fn reciprocal(field: PrimeField, f: &[u32], job: &Job) -> Result<Vec<u32>> {
    let degree = f.len() - 1;
    let (scale, mut reciprocal) = (field.inv(f[degree]), vec![0; degree - 1]);
    let reversed: Vec<u32> = f[..degree].iter().rev().copied().collect();
    for k in (0..degree - 1).rev() {
        job.poll()?;
        let known = field.dot(&reciprocal[k + 1..], &reversed);
        reciprocal[k] = field.mul(field.sub(u32::from(k == degree - 2), known), scale);
    }
    Ok(reciprocal)
}

/// What fast products modulo an f of degree n need.
struct Transforms {
    field: PrimeField,
    convolver: Convolver,
    degree: usize,
    /// At twice the length of `modulus`.
    reciprocal: Spectrum,
    /// −f, wrapped to the least power of two that holds a remainder.
    modulus: Spectrum,
}

impl Transforms {
    fn new(field: PrimeField, f: &[u32], reciprocal: &[u32], job: &Job) -> Result<Self> {
        let degree = f.len() - 1;
        let half = degree.next_power_of_two();
        job.reserve(256 * half)?;
        let convolver = Convolver::new(field, 2 * half);
        let reciprocal = convolver.spectrum(reciprocal, 2 * half);
        let modulus = convolver.spectrum(&wrapped(field, modular::sub(field, Vec::new(), f), half), half);
        Ok(Self { field, convolver, degree, reciprocal, modulus })
    }

    fn mul(&self, a: &[u32], b: &[u32]) -> Vec<u32> {
        let (convolver, n, half) = (&self.convolver, self.degree, self.degree.next_power_of_two());
        let (left, right) =
            (convolver.spectrum(a, 2 * half), (a != b).then(|| convolver.spectrum(b, 2 * half)));
        let product = convolver.convolve(&[[&left, right.as_ref().unwrap_or(&left)]], 2 * half, 0..2 * n - 1);
        let top = convolver.spectrum(&product[n..], 2 * half);
        let quotient = convolver.convolve(&[[&top, &self.reciprocal]], 2 * half, n - 2..2 * n - 3);
        let mut remainder =
            convolver.convolve(&[[&convolver.spectrum(&quotient, half), &self.modulus]], half, 0..n);
        self.field.add_multiple(&mut remainder, &wrapped(self.field, product, half), 1);
        trimmed(remainder)
    }

    /// The transforms of b and of ⌊b·x^(n−1) / f⌋, which halve the work of a product (Shoup).
    fn prepare(&self, b: &[u32]) -> [Spectrum; 2] {
        let (convolver, n, length) = (&self.convolver, self.degree, 2 * self.degree.next_power_of_two());
        let spectrum = convolver.spectrum(b, length);
        let scaled = convolver.convolve(&[[&spectrum, &self.reciprocal]], length, n - 1..2 * n - 2);
        [spectrum, convolver.spectrum(&scaled, length)]
    }

    fn mul_prepared(&self, a: &[u32], [b, scaled]: &[Spectrum; 2]) -> Vec<u32> {
        let (convolver, n, half) = (&self.convolver, self.degree, self.degree.next_power_of_two());
        let a = convolver.spectrum(a, 2 * half);
        let quotient =
            convolver.spectrum(&convolver.convolve(&[[&a, scaled]], 2 * half, n - 1..2 * n - 2), half);
        trimmed(convolver.convolve(&[[&a, b], [&quotient, &self.modulus]], half, 0..n))
    }
}

/// `a`, of at most twice that length, modulo x^`length` − 1.
fn wrapped(field: PrimeField, mut a: Vec<u32>, length: usize) -> Vec<u32> {
    let high = a.split_off(length.min(a.len()));
    a.iter_mut().zip(high).for_each(|(low, high)| *low = field.add(*low, high));
    a
}

/// The substitution of one element for x.
pub(crate) struct Substitution<'a, F> {
    ring: &'a ResidueRing<'a, F>,
    /// Row `i` holds the coefficients of x^i in the first `width` powers of the argument.
    table: Vec<u32>,
    width: usize,
    /// The argument to the power `width`.
    stride: Multiplier,
}

impl<F: FiniteField> Substitution<'_, F> {
    pub(crate) fn apply(&self, a: &[u32]) -> Result<Vec<u32>> {
        let (field, degree, blocks) = (self.ring.field, self.ring.degree(), a.len().div_ceil(self.width));
        // For each power of x, its coefficient in the value of each block of `a`.
        let mut sums = vec![0; degree * blocks];
        self.ring.job.split(&mut sums, 10 + self.width / 8, |start, sums| {
            for (at, sum) in (start..).zip(sums) {
                *sum = field.dot(
                    &self.table[at / blocks * self.width..][..self.width],
                    &a[at % blocks * self.width..],
                );
            }
        })?;
        let mut value = Vec::new();
        for block in (0..blocks).rev() {
            value = self.ring.mul_by(&value, &self.stride)?;
            value.resize(degree, 0);
            value
                .iter_mut()
                .zip(sums[block..].iter().step_by(blocks))
                .for_each(|(c, &sum)| *c = field.add(*c, sum));
        }
        Ok(trimmed(value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Random;

    #[test]
    fn fast_products_and_substitutions_agree_with_plain_division() {
        let (job, mut random) = (Job::unlimited(), Random::from_seed(1));
        for field in [2, 32003, 2_147_483_647].map(|p| PrimeField::new(p).unwrap()) {
            for degree in [1, 7, 47, 127, 128, 129, LONGEST_IN_PAIRS] {
                let mut draw =
                    |length| (0..length).map(|_| field.random_element(&mut random)).collect::<Vec<_>>();
                let f = [draw(degree), vec![field.prime() - 1]].concat();
                let (a, b) = (trimmed(draw(degree)), trimmed(draw(degree * 2 / 3)));
                let ring = ResidueRing::new(field, &f, &job).unwrap();
                let plain = |a: &[u32], b: &[u32]| modular::rem(field, modular::mul(field, a, b), &f);
                assert_eq!((ring.mul(&a, &a), ring.mul(&a, &b)), (Ok(plain(&a, &a)), Ok(plain(&a, &b))));
                let horner = |value: Vec<u32>, &c| modular::sub(field, plain(&value, &b), &[field.neg(c)]);
                assert_eq!(
                    ring.substitution(&b, 3).unwrap().apply(&a),
                    Ok(a.iter().rev().fold(Vec::new(), horner))
                );
            }
        }
    }
}
