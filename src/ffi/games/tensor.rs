//! Exports for tensors.

use std::ffi::c_char;

use super::coefficient_ring;
use crate::ffi::support::{
    Handle, array, check_count, free_handle, gt_status, handle, return_array, return_handle, return_string,
    return_value, texts,
};
use crate::game::{Tensor, profiles};

/// An array of exact numbers, or of polynomials in parameters, with one axis for each player.
/// Thread safety: immutable, so any number of threads may use it at once.
/// Lifetime: until gt_tensor_free. It refers to no other handle.
pub struct gt_tensor;

impl Handle for gt_tensor {
    const NAME: &'static str = "gt_tensor";
    type Value = Tensor;
}

/// Makes a tensor of zeros. `format` holds the length of each axis.
/// `coefficients` may be NULL: it means "QQ".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_zero(
    format: *const usize,
    axes: usize,
    coefficients: *const c_char,
    out: *mut *mut gt_tensor,
) -> gt_status {
    unsafe {
        return_handle(out, || Tensor::zero(array(format, axes, "format")?, &coefficient_ring(coefficients)?))
    }
}

/// Makes a tensor whose entries are drawn as in gt_game_random.
/// `coefficients` may be NULL: it means "QQ".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_random(
    format: *const usize,
    axes: usize,
    coefficients: *const c_char,
    seed: u64,
    out: *mut *mut gt_tensor,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Tensor::random(array(format, axes, "format")?, &coefficient_ring(coefficients)?, seed)
        })
    }
}

/// Makes a tensor from row-major texts, each as gt_game_set_payoff takes it.
/// `coefficients` may be NULL: it means "QQ".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_from_strings(
    format: *const usize,
    axes: usize,
    coefficients: *const c_char,
    values: *const *const c_char,
    count: usize,
    out: *mut *mut gt_tensor,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Tensor::from_texts(
                array(format, axes, "format")?,
                &coefficient_ring(coefficients)?,
                &texts(values, count, "values")?,
            )
        })
    }
}

/// Makes a tensor from row-major integers.
/// `coefficients` may be NULL: it means "QQ".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_from_int64(
    format: *const usize,
    axes: usize,
    coefficients: *const c_char,
    values: *const i64,
    count: usize,
    out: *mut *mut gt_tensor,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Tensor::from_i64(
                array(format, axes, "format")?,
                &coefficient_ring(coefficients)?,
                array(values, count, "values")?,
            )
        })
    }
}

/// Makes a tensor from row-major doubles, by the rule of gt_game_set_payoffs_double.
/// `coefficients` may be NULL: it means "QQ".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_from_double(
    format: *const usize,
    axes: usize,
    coefficients: *const c_char,
    values: *const f64,
    count: usize,
    out: *mut *mut gt_tensor,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Tensor::from_f64(
                array(format, axes, "format")?,
                &coefficient_ring(coefficients)?,
                array(values, count, "values")?,
            )
        })
    }
}

/// Frees a tensor.
/// `tensor` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_free(tensor: *mut gt_tensor) {
    unsafe { free_handle(tensor) }
}

/// Gives the number of axes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_axes(tensor: *const gt_tensor, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(tensor, "tensor")?.format().len())) }
}

/// Gives the number of entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_cells(tensor: *const gt_tensor, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(tensor, "tensor")?.cells())) }
}

/// Gives the length of each axis.
/// Length of `out`: gt_tensor_axes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_format(
    tensor: *const gt_tensor,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(tensor, "tensor")?.format().to_vec())) }
}

/// Gives the ring of the entries, as gt_tensor_zero takes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_coefficients(
    tensor: *const gt_tensor,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(tensor, "tensor")?.coefficients().to_string())) }
}

/// Gives one entry as exact text. `profile` holds an index for each axis.
/// Length of `profile`: gt_tensor_axes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_get(
    tensor: *const gt_tensor,
    profile: *const usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            let tensor = handle(tensor, "tensor")?;
            Ok(tensor.get(array(profile, tensor.format().len(), "profile")?)?.to_string())
        })
    }
}

/// Gives the entries, as gt_game_payoffs_int64 does.
/// Length of `out`: gt_tensor_cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_to_int64(
    tensor: *const gt_tensor,
    count: usize,
    out: *mut i64,
) -> gt_status {
    unsafe { return_array(count, out, || handle(tensor, "tensor")?.to_i64()) }
}

/// Gives the entries, as gt_game_payoffs_double does.
/// Length of `out`: gt_tensor_cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_to_double(
    tensor: *const gt_tensor,
    count: usize,
    out: *mut f64,
) -> gt_status {
    unsafe { return_array(count, out, || handle(tensor, "tensor")?.to_f64()) }
}

/// Gives the entries along `axis`, as a tensor with one axis. `others` holds an index for each other axis in
/// order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_slice(
    tensor: *const gt_tensor,
    axis: usize,
    others: *const usize,
    count: usize,
    out: *mut *mut gt_tensor,
) -> gt_status {
    unsafe { return_handle(out, || handle(tensor, "tensor")?.slice(axis, array(others, count, "others")?)) }
}

/// Gives the indices of every cell of a format, in row-major order with `axes` numbers for each cell.
/// Length of `out`: product(format) * axes.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_tensor_indices(
    format: *const usize,
    axes: usize,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_array(count, out, || {
            let profiles = profiles(array(format, axes, "format")?)?;
            check_count(count, profiles.len() * axes)?;
            Ok(profiles.flatten().collect())
        })
    }
}
