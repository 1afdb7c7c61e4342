//! Exports for factors and greatest common divisors.

use std::ffi::c_char;

use super::polynomial::gt_polynomial;
use crate::Result;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, return_handle,
    return_string, return_value,
};
use crate::poly::{Factorization, Polynomial};

/// A polynomial as a number times powers of distinct irreducible factors. These are monic over ZZ/p, and
/// over QQ have coprime integer coefficients and a positive leading one.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_factorization_free, whatever happens to the handles that it came from.
pub struct gt_factorization;

impl Handle for gt_factorization {
    const NAME: &'static str = "gt_factorization";
    type Value = Factorization;
}

fn factor_at(factorization: &Factorization, index: usize) -> Result<&(Polynomial, usize)> {
    item("factor", factorization.factors(), index)
}

/// Factors a polynomial over its own field. Zero has the constant 0 and no factors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_factor(
    context: *const gt_context,
    polynomial: *const gt_polynomial,
    out: *mut *mut gt_factorization,
) -> gt_status {
    unsafe { return_handle(out, || handle(polynomial, "polynomial")?.factor(context_or_default(context)?)) }
}

/// Gives the greatest common divisor, scaled as the factors of a gt_factorization are; 0 for two zeros.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_gcd(
    context: *const gt_context,
    a: *const gt_polynomial,
    b: *const gt_polynomial,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(a, "a")?.gcd(context_or_default(context)?, handle(b, "b")?)) }
}

/// Gives the exact quotient. It is undefined if `divisor` is zero or does not divide `dividend`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_divide(
    context: *const gt_context,
    dividend: *const gt_polynomial,
    divisor: *const gt_polynomial,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(dividend, "dividend")?.divide(context_or_default(context)?, handle(divisor, "divisor")?)
        })
    }
}

/// Frees a factorization.
/// `factorization` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_factorization_free(factorization: *mut gt_factorization) {
    unsafe { free_handle(factorization) }
}

/// Gives the number in front of the factors, as exact text.
/// Result: a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_factorization_constant(
    factorization: *const gt_factorization,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(factorization, "factorization")?.constant().to_string())) }
}

/// Gives the number of distinct factors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_factorization_len(
    factorization: *const gt_factorization,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(factorization, "factorization")?.factors().len())) }
}

/// Gives one irreducible factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_factorization_factor(
    factorization: *const gt_factorization,
    index: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || Ok(factor_at(handle(factorization, "factorization")?, index)?.0.clone())) }
}

/// Gives the power to which one factor occurs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_factorization_multiplicity(
    factorization: *const gt_factorization,
    index: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(factor_at(handle(factorization, "factorization")?, index)?.1)) }
}
