//! Exports for real algebraic numbers.

use std::ffi::c_char;

use super::interval_matrix;
use crate::ffi::algebra::gt_polynomial;
use crate::ffi::polytopes::gt_matrix;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, return_handle,
    return_string, return_value, text,
};
use crate::real::{RealAlgebraic, real_roots};

/// A real algebraic number, held exactly.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_real_free, whatever happens to the handles that it came from.
pub struct gt_real;

impl Handle for gt_real {
    const NAME: &'static str = "gt_real";
    type Value = RealAlgebraic;
}

/// Frees a gt_real.
/// `number` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_free(number: *mut gt_real) {
    unsafe { free_handle(number) }
}

/// Reads a rational number, such as "-3/2" or "0.1".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_parse(value: *const c_char, out: *mut *mut gt_real) -> gt_status {
    unsafe { return_handle(out, || RealAlgebraic::parse(text(value, "value")?)) }
}

/// Gives "-3/2" for a rational, and else text like "root of x^2 - 2 near 1.414213562373".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_to_string(number: *const gt_real, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(number, "number")?.to_string())) }
}

/// Gives JSON with the keys version, approx, rational, minimal_polynomial, root_index and interval.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_to_json(number: *const gt_real, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(number, "number")?.to_json())) }
}

/// Gives the nearest double; an infinity beyond their range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_to_double(number: *const gt_real, out: *mut f64) -> gt_status {
    unsafe { return_value(out, || Ok(handle(number, "number")?.to_f64())) }
}

/// Gives the nearest decimal with `places` digits after the point, at most 100000. Ties round away from 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_to_decimal(
    context: *const gt_context,
    number: *const gt_real,
    places: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || handle(number, "number")?.to_decimal(context_or_default(context)?, places))
    }
}

/// Gives the degree of the minimal polynomial, which is 1 exactly for a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_degree(number: *const gt_real, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(number, "number")?.degree())) }
}

/// Gives the minimal polynomial as text in x, with coprime integer coefficients and a positive leading one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_minimal_polynomial(
    number: *const gt_real,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(number, "number")?.polynomial_text())) }
}

/// Gives the number of smaller real roots of the minimal polynomial.
/// Result: an index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_root_index(number: *const gt_real, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(number, "number")?.root_index())) }
}

/// Gives one row (low, high): a closed interval with no other root of the minimal polynomial.
/// Result: one row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_isolating_interval(
    number: *const gt_real,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe { return_handle(out, || interval_matrix(vec![handle(number, "number")?.isolating_interval()])) }
}

/// Gives one row (low, high): the neighbouring multiples of 2^-bits, or a rational itself twice.
/// `bits` is at most 400000.
/// Result: one row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_enclosure(
    context: *const gt_context,
    number: *const gt_real,
    bits: usize,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            interval_matrix(vec![handle(number, "number")?.enclosure(context_or_default(context)?, bits)?])
        })
    }
}

/// Gives the sign: -1, 0 or 1.
/// Result: a sign.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_sign(number: *const gt_real, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(number, "number")?.sign() as i32)) }
}

/// Gives the sign of a - b: -1, 0 or 1.
/// Result: a sign.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_compare(a: *const gt_real, b: *const gt_real, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(a, "a")?.cmp(handle(b, "b")?) as i32)) }
}

/// Gives a + b. Its degree can be the product of the two degrees, and the time grows with that.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_add(
    context: *const gt_context,
    a: *const gt_real,
    b: *const gt_real,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe { return_handle(out, || handle(a, "a")?.add(context_or_default(context)?, handle(b, "b")?)) }
}

/// Gives a - b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_sub(
    context: *const gt_context,
    a: *const gt_real,
    b: *const gt_real,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe { return_handle(out, || handle(a, "a")?.sub(context_or_default(context)?, handle(b, "b")?)) }
}

/// Gives a * b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_mul(
    context: *const gt_context,
    a: *const gt_real,
    b: *const gt_real,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe { return_handle(out, || handle(a, "a")?.mul(context_or_default(context)?, handle(b, "b")?)) }
}

/// Gives a / b. GT_UNDEFINED if b is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_div(
    context: *const gt_context,
    a: *const gt_real,
    b: *const gt_real,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe { return_handle(out, || handle(a, "a")?.div(context_or_default(context)?, handle(b, "b")?)) }
}

/// Gives a number of degree 2 as a radical, such as "(3 - 2*sqrt(5))/4", and any other as gt_real_to_string
/// does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_to_formula(number: *const gt_real, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(number, "number")?.to_formula())) }
}

/// Gives LaTeX for math mode: a fraction, a radical, or else the k-th real root from the left of the minimal
/// polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_to_latex(number: *const gt_real, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(number, "number")?.to_latex())) }
}

/// The distinct real roots of a polynomial, ascending, with their multiplicities.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_real_root_list_free, whatever happens to the handles that it came from.
pub struct gt_real_root_list;

impl Handle for gt_real_root_list {
    const NAME: &'static str = "gt_real_root_list";
    type Value = Vec<(RealAlgebraic, usize)>;
}

/// Frees a gt_real_root_list.
/// `list` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_root_list_free(list: *mut gt_real_root_list) {
    unsafe { free_handle(list) }
}

/// Gives the real roots of a non-zero polynomial over QQ in which at most one variable occurs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_real_roots(
    context: *const gt_context,
    polynomial: *const gt_polynomial,
    out: *mut *mut gt_real_root_list,
) -> gt_status {
    unsafe {
        return_handle(out, || real_roots(context_or_default(context)?, handle(polynomial, "polynomial")?))
    }
}

/// Gives the number of distinct roots.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_root_list_len(list: *const gt_real_root_list, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(list, "list")?.len())) }
}

/// Gives one root, as a handle of its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_root_list_get(
    list: *const gt_real_root_list,
    index: usize,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe { return_handle(out, || Ok(item("root", handle(list, "list")?, index)?.0.clone())) }
}

/// Gives the multiplicity of one root.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_root_list_multiplicity(
    list: *const gt_real_root_list,
    index: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(item("root", handle(list, "list")?, index)?.1)) }
}
