//! Factoring over a finite field: the squarefree decomposition, the baby-step giant-step splitting
//! by degree of Kaltofen and Shoup, and Cantor and Zassenhaus's splitting of equal degrees.

use crate::arith::FiniteField;
use crate::context::{Job, Random};
use crate::poly::dense::modular::{derivative, div, gcd, is_squarefree, monic, rem, sub};
use crate::poly::dense::residue_ring::ResidueRing;
use crate::poly::dense::trimmed;
use crate::{Error, Result};

const X: [u32; 2] = [0, 1];

/// The degrees of the irreducible factors in ascending order; `None` unless `f` is squarefree.
pub(crate) fn factor_degrees(field: impl FiniteField, f: &[u32], job: &Job) -> Result<Option<Vec<usize>>> {
    if !is_squarefree(field, f, job)? {
        return Ok(None);
    }
    Ok(Some(DegreeParts::new(field, f, job)?.degrees()))
}

/// The monic irreducible factors with their multiplicities, by degree and then by coefficients.
pub(crate) fn factor_modular(
    field: impl FiniteField,
    f: &[u32],
    job: &Job,
) -> Result<Vec<(Vec<u32>, usize)>> {
    if f.is_empty() {
        return Err(Error::undefined("the zero polynomial has no factorization"));
    }
    let (mut factors, mut random) = (Vec::new(), job.random(f));
    for (part, multiplicity) in squarefree_decomposition(field, f, job)? {
        let irreducibles = DegreeParts::new(field, &part, job)?.factors(&mut random, job)?;
        factors.extend(irreducibles.into_iter().map(|factor| (factor, multiplicity)));
    }
    factors.sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
    Ok(factors)
}

fn squarefree_decomposition(field: impl FiniteField, f: &[u32], job: &Job) -> Result<Vec<(Vec<u32>, usize)>> {
    let (mut parts, mut f, mut scale) = (Vec::new(), monic(field, f.to_vec()), 1);
    loop {
        let mut repeated = gcd(field, &f, &derivative(field, &f), job)?;
        let (mut remaining, mut multiplicity) = (div(field, &f, &repeated), 0);
        while remaining.len() > 1 {
            job.poll()?;
            multiplicity += scale;
            let deeper = gcd(field, &repeated, &remaining, job)?;
            if deeper.len() < remaining.len() {
                parts.push((div(field, &remaining, &deeper), multiplicity));
            }
            (repeated, remaining) = (div(field, &repeated, &deeper), deeper);
        }
        if repeated.len() == 1 {
            return Ok(parts);
        }
        // What is left is a p-th power.
        let prime = field.characteristic();
        f = repeated.iter().step_by(prime as usize).map(|&c| field.pow(c, field.size() / prime)).collect();
        scale *= prime as usize;
    }
}

/// A squarefree polynomial, split by the degrees of its irreducible factors.
pub(in crate::poly::factor) struct DegreeParts<F> {
    pub(super) field: F,
    /// Each degree that occurs, in ascending order, with the monic product of its factors.
    parts: Vec<(usize, Vec<u32>)>,
    /// x^q modulo the polynomial.
    frobenius: Vec<u32>,
}

impl<F: FiniteField> DegreeParts<F> {
    pub(in crate::poly::factor) fn new(field: F, f: &[u32], job: &Job) -> Result<Self> {
        let mut rest = monic(field, f.to_vec());
        let mut found = Self { field, parts: Vec::new(), frobenius: Vec::new() };
        if rest.len() > 2 {
            let babies = baby_steps(field, &rest, job)?;
            found.frobenius.clone_from(&babies[1]);
            rest = found.take_giant_steps(rest, babies, job)?;
        }
        if rest.len() > 1 {
            found.parts.push((rest.len() - 1, rest));
        }
        Ok(found)
    }

    /// Splits parts off `rest` until it is irreducible or 1, and returns that.
    fn take_giant_steps(
        &mut self,
        mut rest: Vec<u32>,
        mut babies: Vec<Vec<u32>>,
        job: &Job,
    ) -> Result<Vec<u32>> {
        let (field, stride) = (self.field, babies.len() - 1);
        let (mut giant, mut covered) = (babies[stride].clone(), 0);
        let unfinished = |rest: &[u32], covered: usize| rest.len() > 2 * (covered + 1);
        while unfinished(&rest, covered) {
            let modulus = rest.clone();
            babies = babies.into_iter().map(|baby| rem(field, baby, &modulus)).collect();
            giant = rem(field, giant, &modulus);
            let (ring, mut step) = (ResidueRing::new(field, &modulus, job)?, None);
            // A smaller modulus repays new tables only once it is a good deal smaller.
            while unfinished(&rest, covered) && 4 * rest.len() > 3 * modulus.len() {
                if covered > 0 {
                    let uses = (rest.len() / 2 - covered).div_ceil(stride);
                    let substitution =
                        step.take().map_or_else(|| ring.substitution(&babies[stride], uses), Ok)?;
                    giant = step.insert(substitution).apply(&giant)?;
                }
                // x^(q^a) − x^(q^b) is a multiple of the irreducibles whose degree divides a − b.
                let multiple = |offset: usize| sub(field, giant.clone(), &babies[stride - offset]);
                let count = stride.min((rest.len() - 1) / 2 - covered);
                let product = ring.product(count, |index| multiple(index + 1))?;
                let mut interval = gcd(field, &rest, &product, job)?;
                rest = div(field, &rest, &interval);
                for degree in covered + 1..=covered + count {
                    if interval.len() <= 2 * degree {
                        break;
                    }
                    let part = gcd(field, &multiple(degree - covered), &interval, job)?;
                    if part.len() > 1 {
                        interval = div(field, &interval, &part);
                        self.parts.push((degree, part));
                    }
                }
                if interval.len() > 1 {
                    self.parts.push((interval.len() - 1, interval));
                }
                covered += stride;
            }
        }
        Ok(rest)
    }

    pub(in crate::poly::factor) fn degrees(&self) -> Vec<usize> {
        self.parts.iter().flat_map(|(degree, part)| vec![*degree; (part.len() - 1) / degree]).collect()
    }

    /// The monic irreducible factors, by ascending degree.
    pub(in crate::poly::factor) fn factors(self, random: &mut Random, job: &Job) -> Result<Vec<Vec<u32>>> {
        let (field, mut factors) = (self.field, Vec::new());
        for (degree, part) in self.parts {
            let mut pending = vec![(part, self.frobenius.clone())];
            while let Some((part, frobenius)) = pending.pop() {
                if part.len() == degree + 1 {
                    factors.push(part);
                    continue;
                }
                let frobenius = rem(field, frobenius, &part);
                let divisor = split_equal_degrees(field, &part, degree, &frobenius, random, job)?;
                pending.extend([(div(field, &part, &divisor), frobenius.clone()), (divisor, frobenius)]);
            }
        }
        Ok(factors)
    }
}

/// x^(q^i) modulo `f`, for i from 0 to about the square root of half the degree.
fn baby_steps(field: impl FiniteField, f: &[u32], job: &Job) -> Result<Vec<Vec<u32>>> {
    let (ring, half) = (ResidueRing::new(field, f, job)?, (f.len() - 1) / 2);
    let stride = if half <= 6 { half } else { half.isqrt() + 1 };
    job.reserve(4 * stride * f.len())?;
    let mut babies = vec![X.to_vec(), ring.pow(&X, field.size())?];
    if stride > 1 {
        let frobenius = ring.substitution(&babies[1], stride - 1)?;
        for i in 1..stride {
            babies.push(frobenius.apply(&babies[i])?);
        }
    }
    Ok(babies)
}

/// A proper divisor of `f`, which has several factors, all of the given degree.
fn split_equal_degrees(
    field: impl FiniteField,
    f: &[u32],
    degree: usize,
    frobenius: &[u32],
    random: &mut Random,
    job: &Job,
) -> Result<Vec<u32>> {
    let ring = ResidueRing::new(field, f, job)?;
    let step = (degree > 1).then(|| ring.substitution(frobenius, 2 * degree)).transpose()?;
    let plus = |a: Vec<u32>, b: &[u32]| sub(field, a, &sub(field, Vec::new(), b));
    loop {
        job.poll()?;
        // Modulo each factor the trace is a uniform element of the field.
        let element = trimmed((1..f.len()).map(|_| field.random_element(random)).collect());
        let mut trace = element.clone();
        if let Some(step) = &step {
            trace = (1..degree).try_fold(trace, |sum, _| Ok(plus(step.apply(&sum)?, &element)))?;
        }
        let half_vanishing = if field.characteristic() == 2 {
            (1..field.size().ilog2())
                .try_fold(trace.clone(), |sum, _| Ok(plus(ring.mul(&sum, &sum)?, &trace)))?
        } else {
            sub(field, ring.pow(&trace, field.size() / 2)?, &[1])
        };
        let divisor = gcd(field, f, &half_vanishing, job)?;
        if divisor.len() > 1 && divisor.len() < f.len() {
            return Ok(divisor);
        }
    }
}
