//! Dense polynomials over ZZ: products by Kronecker substitution, exact division, Brown's modular
//! greatest common divisor, and Yun's squarefree decomposition.

use dashu_base::{BitTest, DivRem, Signed, UnsignedAbs};

use super::{modular, trimmed};
use crate::Result;
use crate::arith::pacing::{Pacer, product_steps};
use crate::arith::{self, Integer, Natural, PrimeField, content};
use crate::context::Job;

/// With fewer coefficients than this in a factor, the schoolbook product is faster.
const KRONECKER_LENGTH: usize = 12;
/// The most bits packed into one number: a product of two cannot be cancelled while it runs.
const KRONECKER_BITS: usize = 1 << 22;

/// The bit length of the largest coefficient.
pub(crate) fn height(a: &[Integer]) -> usize {
    a.iter().map(|c| c.unsigned_abs().bit_len()).max().unwrap_or(0)
}

/// The multiple with coprime coefficients and a positive leading one.
pub(crate) fn primitive(mut a: Vec<Integer>, job: &Job) -> Result<Vec<Integer>> {
    let (mut common, mut pacer) = (Natural::ZERO, Pacer::new(job));
    for c in a.iter().rev() {
        pacer.step(product_steps(&common))?;
        common = content(common, [c]);
    }
    let steps = product_steps(&common);
    let divisor = if a.last().is_some_and(Signed::is_negative) { -common } else { common.into() };
    if !divisor.is_one() {
        for c in &mut a {
            pacer.step(steps)?;
            *c /= &divisor;
        }
    }
    Ok(a)
}

pub(crate) fn modulo(a: &[Integer], field: PrimeField) -> Vec<u32> {
    trimmed(a.iter().map(|c| field.of_integer(c)).collect())
}

pub(crate) fn derivative(a: &[Integer]) -> Vec<Integer> {
    a.iter().enumerate().skip(1).map(|(power, c)| c * power).collect()
}

pub(crate) fn sub(mut a: Vec<Integer>, b: &[Integer]) -> Vec<Integer> {
    a.resize(a.len().max(b.len()), Integer::ZERO);
    a.iter_mut().zip(b).for_each(|(a, b)| *a -= b);
    trimmed(a)
}

pub(crate) fn mul(a: &[Integer], b: &[Integer], job: &Job) -> Result<Vec<Integer>> {
    if a.is_empty() || b.is_empty() {
        return Ok(Vec::new());
    }
    let shorter = a.len().min(b.len());
    let slot = (height(a) + height(b) + shorter.bit_len() + 1).div_ceil(8);
    job.reserve(slot * (a.len() + b.len()))?;
    let block = if shorter < KRONECKER_LENGTH { 1 } else { (KRONECKER_BITS / (8 * slot)).max(1) };
    let mut product = vec![Integer::ZERO; a.len() + b.len() - 1];
    for (i, a) in a.chunks(block).enumerate() {
        job.poll()?;
        if block == 1 {
            product[i..].iter_mut().zip(b).for_each(|(sum, b)| *sum += &a[0] * b);
            continue;
        }
        let packed = pack(a, slot);
        for (j, b) in b.chunks(block).enumerate() {
            job.poll()?;
            add_unpacked(&mut product[(i + j) * block..], &(&packed * pack(b, slot)), slot);
        }
    }
    Ok(product)
}

/// The value at 256^`slot`.
fn pack(a: &[Integer], slot: usize) -> Integer {
    let mut parts = [vec![0; a.len() * slot], vec![0; a.len() * slot]];
    for (i, c) in a.iter().enumerate() {
        let bytes = c.unsigned_abs().to_le_bytes();
        parts[usize::from(c.is_negative())][i * slot..][..bytes.len()].copy_from_slice(&bytes);
    }
    let [positive, negative] = parts.map(|bytes| Integer::from(Natural::from_le_bytes(&bytes)));
    positive - negative
}

/// Adds to `sums` the digits of least absolute value that `value` has to the base 256^`slot`.
fn add_unpacked(sums: &mut [Integer], value: &Integer, slot: usize) {
    let (bytes, base) = (value.unsigned_abs().to_le_bytes(), Integer::ONE << (8 * slot));
    let mut carry = false;
    for (sum, bytes) in sums.iter_mut().zip(bytes.chunks(slot).chain([&[][..]])) {
        let digit = Integer::from(Natural::from_le_bytes(bytes)) + u8::from(carry);
        carry = digit.bit_len() >= 8 * slot;
        let digit = if carry { digit - &base } else { digit };
        *sum += value.sign() * digit;
    }
}

/// The quotient by a non-zero `b`, if it has integer coefficients and leaves no remainder.
pub(crate) fn divide_exact(a: &[Integer], b: &[Integer], job: &Job) -> Result<Option<Vec<Integer>>> {
    let Some(top) = a.len().checked_sub(b.len()) else { return Ok(a.is_empty().then(Vec::new)) };
    if !b[0].is_zero() && !(&a[0] % &b[0]).is_zero() {
        return Ok(None);
    }
    // Mignotte's bound on a factor stops the growth of a quotient that is none.
    let bound = height(a) + top + a.len().bit_len() + 1;
    let (mut rest, mut quotient) = (a.to_vec(), vec![Integer::ZERO; top + 1]);
    let degree = b.len() - 1;
    for k in (0..=top).rev() {
        job.poll()?;
        let (digit, remainder) = std::mem::take(&mut rest[k + degree]).div_rem(&b[degree]);
        if !remainder.is_zero() || digit.bit_len() > bound {
            return Ok(None);
        }
        if !digit.is_zero() {
            rest[k..].iter_mut().zip(&b[..degree]).for_each(|(rest, b)| *rest -= &digit * b);
        }
        quotient[k] = digit;
    }
    Ok(rest.iter().all(Integer::is_zero).then_some(quotient))
}

/// The primitive greatest common divisor of a non-zero `a` and any `b`, then `a` and `b` over it.
pub(crate) fn gcd_and_cofactors(a: &[Integer], b: &[Integer], job: &Job) -> Result<[Vec<Integer>; 3]> {
    let (a_leading, Some(b_leading)) = (&a[a.len() - 1], b.last()) else {
        let divisor = primitive(a.to_vec(), job)?;
        let unit = &a[a.len() - 1] / &divisor[divisor.len() - 1];
        return Ok([divisor, vec![unit], Vec::new()]);
    };
    let (scale, mut random) = (arith::gcd(a_leading, b_leading), job.random(&(a, b)));
    let (mut lifted, mut modulus) = (Vec::<Integer>::new(), Natural::ONE);
    loop {
        job.poll()?;
        let field = PrimeField::random(&mut random);
        if field.of_natural(&scale) == 0 || field.of_natural(&modulus) == 0 {
            continue;
        }
        let mut image = modular::gcd(field, &modulo(a, field), &modulo(b, field), job)?;
        if image.len() == 1 {
            return Ok([vec![Integer::ONE], a.to_vec(), b.to_vec()]);
        } else if image.is_empty() || (!lifted.is_empty() && image.len() > lifted.len()) {
            continue;
        } else if image.len() != lifted.len() {
            (lifted, modulus) = (vec![Integer::ZERO; image.len()], Natural::ONE);
        }
        modular::scale(field, &mut image, field.of_natural(&scale));
        let (inverse, mut stable) = (field.inv(field.of_natural(&modulus)), true);
        for (c, &residue) in lifted.iter_mut().zip(&image) {
            let digit = field.symmetric(field.mul(field.sub(residue, field.of_integer(c)), inverse));
            *c += Integer::from(digit) * &modulus;
            stable &= digit == 0;
        }
        modulus *= field.prime();
        if stable {
            let divisor = primitive(lifted.clone(), job)?;
            if let Some(a_rest) = divide_exact(a, &divisor, job)?
                && let Some(b_rest) = divide_exact(b, &divisor, job)?
            {
                return Ok([divisor, a_rest, b_rest]);
            }
        }
    }
}

/// For each multiplicity that occurs in a non-zero `a`, the primitive product of its factors.
pub(crate) fn squarefree_decomposition(a: &[Integer], job: &Job) -> Result<Vec<(Vec<Integer>, usize)>> {
    let a = primitive(a.to_vec(), job)?;
    let [_, mut rest, mut weighted] = gcd_and_cofactors(&a, &derivative(&a), job)?;
    let (mut parts, mut multiplicity) = (Vec::new(), 0);
    while rest.len() > 1 {
        multiplicity += 1;
        let part;
        [part, rest, weighted] = gcd_and_cofactors(&rest, &sub(weighted, &derivative(&rest)), job)?;
        if part.len() > 1 {
            parts.push((part, multiplicity));
        }
    }
    Ok(parts)
}
