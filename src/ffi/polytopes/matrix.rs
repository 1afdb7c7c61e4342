//! Exports for matrices of rational numbers.

use std::ffi::c_char;

use crate::ffi::support::{
    Handle, array, free_handle, gt_status, handle, return_array, return_handle, return_string, return_value,
    texts,
};
use crate::polytope::Matrix;

/// A matrix of exact rational numbers.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_matrix_free, whatever happens to the handle it came from.
pub struct gt_matrix;

impl Handle for gt_matrix {
    const NAME: &'static str = "gt_matrix";
    type Value = Matrix;
}

/// Makes a matrix from rows * columns numbers such as "-2/3" or "0.25", row by row.
/// Length of `entries`: rows * columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_matrix_new(
    rows: usize,
    columns: usize,
    entries: *const *const c_char,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Matrix::from_texts(
                rows,
                columns,
                &texts(entries, Matrix::entry_count(rows, columns)?, "entries")?,
            )
        })
    }
}

/// Makes a matrix from rows * columns integers, row by row.
/// Length of `entries`: rows * columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_matrix_from_int64(
    rows: usize,
    columns: usize,
    entries: *const i64,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Matrix::from_i64(rows, columns, array(entries, Matrix::entry_count(rows, columns)?, "entries")?)
        })
    }
}

/// Frees a matrix.
/// `matrix` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_matrix_free(matrix: *mut gt_matrix) {
    unsafe { free_handle(matrix) }
}

/// Gives the number of rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_matrix_rows(matrix: *const gt_matrix, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(matrix, "matrix")?.rows())) }
}

/// Gives the number of columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_matrix_columns(matrix: *const gt_matrix, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(matrix, "matrix")?.columns())) }
}

/// Gives one entry in lowest terms, such as "2/7" or "-1".
/// Result: a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_matrix_entry(
    matrix: *const gt_matrix,
    row: usize,
    column: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(matrix, "matrix")?.entry(row, column)?.to_string())) }
}

/// Gives, row by row, the nearest double to each entry; infinite beyond the range of doubles.
/// Length of `out`: gt_matrix_rows * gt_matrix_columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_matrix_to_double(
    matrix: *const gt_matrix,
    count: usize,
    out: *mut f64,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(matrix, "matrix")?.to_f64())) }
}

/// Gives a list of rows of strings, as in `[["1","0"],["2/7","5/7"]]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_matrix_to_json(matrix: *const gt_matrix, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(matrix, "matrix")?.to_json())) }
}
