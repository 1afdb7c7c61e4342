//! Exports for matrices of polynomials.

use std::ffi::c_char;

use super::cloned;
use super::polynomial::gt_polynomial;
use super::ring::gt_ring;
use crate::ffi::algebra::gt_ideal;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, handles, return_handle,
    return_string, return_value,
};
use crate::ideal::Ideal;
use crate::poly::PolynomialMatrix;

/// A matrix of polynomials of one ring, with at least one row and one column.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_polynomial_matrix_free, whatever happens to the handles that it came from.
pub struct gt_polynomial_matrix;

impl Handle for gt_polynomial_matrix {
    const NAME: &'static str = "gt_polynomial_matrix";
    type Value = PolynomialMatrix;
}

/// Makes a matrix from `rows` times `columns` polynomials of `ring`, row by row.
/// Length of `entries`: rows * columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_matrix_new(
    ring: *const gt_ring,
    rows: usize,
    columns: usize,
    entries: *const *const gt_polynomial,
    out: *mut *mut gt_polynomial_matrix,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let entries = cloned(handles(entries, rows.saturating_mul(columns), "entries")?);
            PolynomialMatrix::new(handle(ring, "ring")?, rows, columns, &entries)
        })
    }
}

/// Frees a matrix of polynomials.
/// `matrix` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_matrix_free(matrix: *mut gt_polynomial_matrix) {
    unsafe { free_handle(matrix) }
}

/// Gives the ring of the entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_matrix_ring(
    matrix: *const gt_polynomial_matrix,
    out: *mut *mut gt_ring,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(matrix, "matrix")?.ring().clone())) }
}

/// Gives the number of rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_matrix_rows(
    matrix: *const gt_polynomial_matrix,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(matrix, "matrix")?.rows())) }
}

/// Gives the number of columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_matrix_columns(
    matrix: *const gt_polynomial_matrix,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(matrix, "matrix")?.columns())) }
}

/// Gives one entry.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_matrix_entry(
    matrix: *const gt_polynomial_matrix,
    row: usize,
    column: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(matrix, "matrix")?.entry(row, column)) }
}

/// Gives the product of two matrices over one ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_matrix_mul(
    context: *const gt_context,
    left: *const gt_polynomial_matrix,
    right: *const gt_polynomial_matrix,
    out: *mut *mut gt_polynomial_matrix,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(left, "left")?.mul(context_or_default(context)?, handle(right, "right")?)
        })
    }
}

/// Gives an array of rows, each an array of polynomials as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_matrix_to_json(
    matrix: *const gt_polynomial_matrix,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(matrix, "matrix")?.to_json())) }
}

/// Gives the determinant of a square matrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_matrix_determinant(
    context: *const gt_context,
    matrix: *const gt_polynomial_matrix,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(matrix, "matrix")?.determinant(context_or_default(context)?)) }
}

/// Gives the ideal of the minors of this size. Its generators are those that are not zero, by their rows
/// and then their columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polynomial_matrix_minors(
    context: *const gt_context,
    matrix: *const gt_polynomial_matrix,
    size: usize,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let matrix = handle(matrix, "matrix")?;
            Ideal::new(matrix.ring(), &matrix.minors(context_or_default(context)?, size)?)
        })
    }
}
