//! Cyclic convolutions over ZZ/p: number-theoretic transforms modulo up to three fixed primes, whose
//! product exceeds every sum, and Garner's way back.
//!
//! The transform has Pease's constant geometry and Shoup's multiplication, so each stage is one
//! plain loop that the compiler vectorises.

use super::PrimeField;
use super::vectorised::Instructions;

/// Each has units of the order [`MAX_LENGTH`], and its second entry is not a square.
const PRIMES: [(u32, u32); 3] = [(998_244_353, 3), (985_661_441, 3), (943_718_401, 7)];
pub(crate) const MAX_LENGTH: usize = 1 << 22;
/// Twiddle factors with a shorter period are repeated to this length, to keep the loops long.
const RUN: usize = 256;

/// A constant factor and ⌊2^32 · factor / p⌋.
#[derive(Clone, Copy)]
struct Factor(u32, u32);

impl Factor {
    fn new(value: u32, prime: u32) -> Self {
        Self(value, ((u64::from(value) << 32) / u64::from(prime)) as u32)
    }

    /// The reduced product with any `x`.
    #[inline(always)]
    fn times(self, x: u32, prime: u32) -> u32 {
        let estimate = ((u64::from(x) * u64::from(self.1)) >> 32) as u32;
        fold(x.wrapping_mul(self.0).wrapping_sub(estimate.wrapping_mul(prime)), prime)
    }
}

#[inline(always)]
fn fold(x: u32, prime: u32) -> u32 {
    x.min(x.wrapping_sub(prime))
}

/// The twiddle factors of one stage, and their quotients.
type Stage = [Vec<u32>; 2];

struct Modulus {
    field: PrimeField,
    /// 1/p modulo 2^32.
    word_inverse: u32,
    forward: Vec<Stage>,
    backward: Vec<Stage>,
}

/// A sequence transformed modulo each prime. Its first half is the transform of half the length.
pub(crate) struct Spectrum(Vec<Vec<u32>>);

/// Convolutions of residues modulo one prime, of lengths that are powers of two.
pub(crate) struct Convolver {
    field: PrimeField,
    moduli: Vec<Modulus>,
    instructions: Instructions,
}

impl Convolver {
    /// For lengths up to `length`, a power of two from 2 to [`MAX_LENGTH`].
    pub(crate) fn new(field: PrimeField, length: usize) -> Self {
        let largest_sum = u128::from(field.prime() - 1).pow(2) * length as u128;
        let count = (largest_sum.ilog2() / 29 + 1) as usize;
        let moduli = PRIMES[..count].iter().map(|&prime| Modulus::new(prime, length)).collect();
        Self { field, moduli, instructions: Instructions::best() }
    }

    /// The transform of `a`, padded with zeros to `length`.
    pub(crate) fn spectrum(&self, a: &[u32], length: usize) -> Spectrum {
        let transform = |modulus: &Modulus| {
            self.instructions.run(
                #[inline(always)]
                || modulus.transform(a, length),
            )
        };
        Spectrum(self.moduli.iter().map(transform).collect())
    }

    /// The entries in `range` of the sum of the `pairs`' cyclic convolutions at one length. Each entry
    /// must add up no more products than the convolver's greatest length.
    pub(crate) fn convolve(
        &self,
        pairs: &[[&Spectrum; 2]],
        length: usize,
        range: std::ops::Range<usize>,
    ) -> Vec<u32> {
        self.instructions.run(
            #[inline(always)]
            || {
                let (prime, mut weight) = (self.field.prime(), 1);
                let (mut sums, mut digits) = (vec![0; range.len()], Vec::<Vec<u32>>::new());
                for (index, modulus) in self.moduli.iter().enumerate() {
                    let (field, own) = (modulus.field, modulus.field.prime());
                    let mut products = vec![0; length];
                    for [a, b] in pairs {
                        modulus.add_products(&mut products, &a.0[index], &b.0[index]);
                    }
                    let mut digit = modulus.transform_back(products)[range.clone()].to_vec();
                    for (lower, earlier) in digits.iter().zip(&self.moduli) {
                        let inverse = Factor::new(field.inv(earlier.field.prime() % own), own);
                        for (digit, &lower) in digit.iter_mut().zip(lower) {
                            *digit = inverse.times(*digit + 2 * own - lower, own);
                        }
                    }
                    let factor = Factor::new(weight, prime);
                    for (sum, &digit) in sums.iter_mut().zip(&digit) {
                        *sum = fold(*sum + factor.times(digit, prime), prime);
                    }
                    weight = self.field.mul(weight, own % prime);
                    digits.push(digit);
                }
                sums
            },
        )
    }
}

impl Modulus {
    fn new((prime, non_square): (u32, u32), length: usize) -> Self {
        let field = PrimeField::new(prime.into()).expect("the transform's moduli are prime");
        let stages = |generator: u32| {
            // Block b of a stage is x^m − roots[b]², which it splits in two.
            let (mut roots, mut stages) = (vec![1], Vec::new());
            for stage in 0..length.ilog2() {
                if stage > 0 {
                    let root = field.pow(generator, u64::from(prime - 1) >> (stage + 1));
                    roots.extend(roots.clone().into_iter().map(|other| field.mul(other, root)));
                }
                let quotients: Vec<u32> = roots.iter().map(|&root| Factor::new(root, prime).1).collect();
                stages.push([&roots, &quotients].map(|values| values.repeat(RUN.div_ceil(values.len()))));
            }
            stages
        };
        let word_inverse =
            (0..5).fold(1_u32, |x, _| x.wrapping_mul(2_u32.wrapping_sub(prime.wrapping_mul(x))));
        Self { field, word_inverse, forward: stages(non_square), backward: stages(field.inv(non_square)) }
    }

    #[inline(always)]
    fn transform(&self, a: &[u32], length: usize) -> Vec<u32> {
        let (prime, mut from, mut to) = (self.field.prime(), vec![0; length], vec![0; length]);
        for (reduced, &value) in from.iter_mut().zip(a) {
            *reduced = fold(fold(value, 2 * prime), prime);
        }
        for [roots, quotients] in &self.forward[..length.ilog2() as usize] {
            let ((low, high), run) = (from.split_at(length / 2), roots.len().min(length / 2));
            for ((low, high), pairs) in
                low.chunks(run).zip(high.chunks(run)).zip(to.as_chunks_mut().0.chunks_mut(run))
            {
                let (low, high, pairs) = (&low[..run], &high[..run], &mut pairs[..run]);
                let (roots, quotients) = (&roots[..run], &quotients[..run]);
                for i in 0..run {
                    let product = Factor(roots[i], quotients[i]).times(high[i], prime);
                    pairs[i] = [fold(low[i] + product, prime), fold(low[i] + prime - product, prime)];
                }
            }
            std::mem::swap(&mut from, &mut to);
        }
        from
    }

    /// Adds the products of two transforms, over the length, by which the way back multiplies.
    #[inline(always)]
    fn add_products(&self, sums: &mut [u32], a: &[u32], b: &[u32]) {
        let prime = self.field.prime();
        // Montgomery's product divides by 2^32.
        let scale = Factor::new(self.field.reduce((1 << 32) / sums.len() as u64), prime);
        for ((sum, &a), &b) in sums.iter_mut().zip(a).zip(b) {
            let high = |x: u32, y: u32| ((u64::from(x) * u64::from(y)) >> 32) as u32;
            let multiple = a.wrapping_mul(b).wrapping_mul(self.word_inverse);
            *sum = fold(*sum + scale.times(high(a, b) + prime - high(multiple, prime), prime), prime);
        }
    }

    #[inline(always)]
    fn transform_back(&self, mut from: Vec<u32>) -> Vec<u32> {
        let (prime, length) = (self.field.prime(), from.len());
        let mut to = vec![0; length];
        for [roots, quotients] in self.backward[..length.ilog2() as usize].iter().rev() {
            let ((low, high), run) = (to.split_at_mut(length / 2), roots.len().min(length / 2));
            for ((low, high), pairs) in
                low.chunks_mut(run).zip(high.chunks_mut(run)).zip(from.as_chunks().0.chunks(run))
            {
                let (low, high, pairs) = (&mut low[..run], &mut high[..run], &pairs[..run]);
                let (roots, quotients) = (&roots[..run], &quotients[..run]);
                for i in 0..run {
                    let [x, y] = pairs[i];
                    low[i] = fold(x + y, prime);
                    high[i] = Factor(roots[i], quotients[i]).times(x + prime - y, prime);
                }
            }
            std::mem::swap(&mut from, &mut to);
        }
        from
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Random;

    #[test]
    fn convolutions_agree_with_the_definition_on_each_kernel() {
        let mut random = Random::from_seed(1);
        for (prime, non_square) in PRIMES {
            let field = PrimeField::new(prime.into()).unwrap();
            assert_eq!(
                (field.pow(non_square, (prime / 2).into()), prime as usize % MAX_LENGTH),
                (prime - 1, 1)
            );
        }
        for p in [2, 1021, 32003, 16_777_213, 2_147_483_647] {
            let field = PrimeField::new(p).unwrap();
            let mut convolver = Convolver::new(field, 512);
            for instructions in Instructions::available() {
                println!("transform kernel: {instructions:?}");
                convolver.instructions = instructions;
                for (n, extreme) in [(2, false), (32, false), (256, false), (512, true)] {
                    let mut entry =
                        |_| if extreme { p as u32 - 1 } else { field.random_element(&mut random) };
                    let [a, b]: [Vec<u32>; 2] = [(); 2].map(|()| (0..n).map(&mut entry).collect());
                    let sum =
                        |k| (0..n).fold(0, |sum, i| field.add(sum, field.mul(a[i], b[(k + n - i) % n])));
                    let pair = [&convolver.spectrum(&a, n), &convolver.spectrum(&b, 512)];
                    let found = convolver.convolve(&[pair], n, 0..n);
                    assert_eq!(found, (0..n).map(sum).collect::<Vec<_>>());
                }
            }
        }
    }
}
