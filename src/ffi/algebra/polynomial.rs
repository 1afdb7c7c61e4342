//! Exports for polynomials: text, terms and arithmetic.

use std::ffi::c_char;

use super::ring::gt_ring;
use crate::arith::to_big_rational;
use crate::ffi::support::{
    Handle, array, context_or_default, free_handle, gt_context, gt_status, handle, return_array,
    return_handle, return_string, return_value, text, texts,
};
use crate::poly::text::parse_number;
use crate::poly::{Polynomial, Term};
use crate::{BigRational, Error, Result};

/// A polynomial and its ring. Terms come in descending grevlex order. Over ZZ/p the coefficient of a
/// term is an integer from 1 to p - 1.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_polynomial_free, whatever happens to the handles that it came from.
pub struct gt_polynomial;

impl Handle for gt_polynomial {
    const NAME: &'static str = "gt_polynomial";
    type Value = Polynomial;
}

fn numbers(texts: &[&str], name: &str) -> Result<Vec<BigRational>> {
    let number = |(index, text): (usize, &&str)| {
        parse_number(text).map_err(|error| error.at(format_args!("`{name}`, element {index}")))
    };
    texts.iter().enumerate().map(|item| Ok(to_big_rational(&number(item)?))).collect()
}

/// Reads a polynomial made of exact numbers, variables, `+`, `-`, `*`, `^`, brackets, and division by a
/// constant. An error gives the position, counted in characters from 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_parse(
    ring: *const gt_ring,
    source: *const c_char,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(ring, "ring")?.parse_polynomial(text(source, "source")?)) }
}

/// Makes the sum of `terms` terms in any order. `coefficients` holds an exact number for each term, and
/// `exponents` a row for each term, with an entry for each variable of the ring.
/// Length of `coefficients`: terms.
/// Length of `exponents`: terms * gt_ring_variable_count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_from_terms(
    ring: *const gt_ring,
    coefficients: *const *const c_char,
    exponents: *const u32,
    terms: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let ring = handle(ring, "ring")?;
            let width = ring.variables().len();
            let coefficients = numbers(&texts(coefficients, terms, "coefficients")?, "coefficients")?;
            let exponents = array(exponents, terms.saturating_mul(width), "exponents")?;
            let term = |(row, coefficient): (usize, _)| {
                Term::new(coefficient, exponents[row * width..][..width].to_vec())
            };
            Polynomial::from_terms(ring, &coefficients.into_iter().enumerate().map(term).collect::<Vec<_>>())
        })
    }
}

/// Frees a polynomial.
/// `polynomial` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_free(polynomial: *mut gt_polynomial) {
    unsafe { free_handle(polynomial) }
}

/// Gives the ring of a polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_ring(
    polynomial: *const gt_polynomial,
    out: *mut *mut gt_ring,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(polynomial, "polynomial")?.ring().clone())) }
}

/// Gives the expanded text, as in "3*x*y^2 - 2/3*z". Residues modulo p appear as the integers of least
/// absolute value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_to_string(
    polynomial: *const gt_polynomial,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(polynomial, "polynomial")?.to_string())) }
}

/// Tells whether two polynomials of one ring are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_equals(
    a: *const gt_polynomial,
    b: *const gt_polynomial,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(a, "a")?.sub(handle(b, "b")?)?.is_zero().into())) }
}

/// Gives the total degree; -1 for zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_degree(polynomial: *const gt_polynomial, out: *mut i64) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(handle(polynomial, "polynomial")?.degree().map_or(-1, |degree| degree as i64))
        })
    }
}

/// Tells whether all terms have one degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_is_homogeneous(
    polynomial: *const gt_polynomial,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(polynomial, "polynomial")?.is_homogeneous().into())) }
}

/// Gives the number of terms.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_term_count(
    polynomial: *const gt_polynomial,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(polynomial, "polynomial")?.term_count())) }
}

/// Gives the coefficient of a term as exact text; term 0 is the leading one.
/// Result: a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_term_coefficient(
    polynomial: *const gt_polynomial,
    term: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || Ok(handle(polynomial, "polynomial")?.term(term)?.coefficient().to_string()))
    }
}

/// Gives the exponents of a term.
/// Length of `out`: gt_ring_variable_count(gt_polynomial_ring).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_term_exponents(
    polynomial: *const gt_polynomial,
    term: usize,
    count: usize,
    out: *mut u32,
) -> gt_status {
    unsafe {
        return_array(count, out, || Ok(handle(polynomial, "polynomial")?.term(term)?.exponents().to_vec()))
    }
}

/// Gives the coefficients of all terms as exact text, with a comma between two, as in "3,-2/3".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_coefficients(
    polynomial: *const gt_polynomial,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            Ok(handle(polynomial, "polynomial")?
                .poly()
                .terms()
                .map(|(_, value)| value.to_string())
                .collect::<Vec<_>>()
                .join(","))
        })
    }
}

/// Gives the coefficients of all terms. It fails unless each is an integer that fits, which over ZZ/p they
/// all are.
/// Length of `out`: gt_polynomial_term_count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_coefficients_int64(
    polynomial: *const gt_polynomial,
    count: usize,
    out: *mut i64,
) -> gt_status {
    unsafe {
        return_array(count, out, || {
            let terms = handle(polynomial, "polynomial")?.poly().terms().enumerate();
            terms
                .map(|(term, (_, value))| {
                    let integer =
                        i64::try_from(value.numerator()).ok().filter(|_| value.denominator().is_one());
                    integer.ok_or_else(|| {
                        Error::invalid(format!(
                            "the coefficient of term {term} is not an integer of 64 bits; read it as text"
                        ))
                    })
                })
                .collect()
        })
    }
}

/// Gives the exponents of all terms, a row for each term.
/// Length of `out`: gt_polynomial_term_count * gt_ring_variable_count(gt_polynomial_ring).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_exponents(
    polynomial: *const gt_polynomial,
    count: usize,
    out: *mut u32,
) -> gt_status {
    unsafe {
        return_array(count, out, || {
            Ok(handle(polynomial, "polynomial")?
                .poly()
                .monomials()
                .flatten()
                .map(|&power| power.into())
                .collect())
        })
    }
}

/// Gives the sum of two polynomials of one ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_add(
    a: *const gt_polynomial,
    b: *const gt_polynomial,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(a, "a")?.add(handle(b, "b")?)) }
}

/// Gives `a` less `b`, two polynomials of one ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_sub(
    a: *const gt_polynomial,
    b: *const gt_polynomial,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(a, "a")?.sub(handle(b, "b")?)) }
}

/// Gives the negative of a polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_neg(
    polynomial: *const gt_polynomial,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(polynomial, "polynomial").map(|polynomial| -polynomial)) }
}

/// Gives the product of two polynomials of one ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_mul(
    context: *const gt_context,
    a: *const gt_polynomial,
    b: *const gt_polynomial,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(a, "a")?.mul(context_or_default(context)?, handle(b, "b")?)) }
}

/// Gives a power. The exponent and the degree of the result are at most 32,767.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_pow(
    context: *const gt_context,
    polynomial: *const gt_polynomial,
    exponent: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(polynomial, "polynomial")?.pow(context_or_default(context)?, exponent))
    }
}

/// Gives the partial derivative by the variable of this index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_derivative(
    polynomial: *const gt_polynomial,
    variable: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(polynomial, "polynomial")?.derivative(variable)) }
}

/// Gives the value at `point`, which holds an exact number for each variable.
/// Result: a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_evaluate(
    context: *const gt_context,
    polynomial: *const gt_polynomial,
    point: *const *const c_char,
    count: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            let point = numbers(&texts(point, count, "point")?, "point")?;
            Ok(handle(polynomial, "polynomial")?.evaluate(context_or_default(context)?, &point)?.to_string())
        })
    }
}

/// Gives LaTeX for math mode, in which p_0_1 has the subscript 0,1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_to_latex(
    polynomial: *const gt_polynomial,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(polynomial, "polynomial")?.to_latex())) }
}

/// Over a field of fractions, gives the polynomial in its parameters by which the terms are divided;
/// otherwise 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_denominator(
    polynomial: *const gt_polynomial,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(polynomial, "polynomial")?.denominator())) }
}
