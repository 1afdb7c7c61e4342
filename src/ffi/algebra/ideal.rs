//! Exports that make ideals, read their generators and write them as text.

use std::ffi::c_char;

use super::cloned;
use super::polynomial::gt_polynomial;
use super::ring::gt_ring;
use crate::ffi::support::{
    Handle, free_handle, gt_status, handle, handles, return_handle, return_string, return_value, text,
};
use crate::ideal::Ideal;

/// An ideal of a polynomial ring, given by generators. It keeps what has been computed about it.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_ideal_free, whatever happens to the handles that it came from.
pub struct gt_ideal;

impl Handle for gt_ideal {
    const NAME: &'static str = "gt_ideal";
    type Value = Ideal;
}

/// Makes the ideal that some polynomials of `ring` generate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_new(
    ring: *const gt_ring,
    generators: *const *const gt_polynomial,
    count: usize,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Ideal::new(handle(ring, "ring")?, &cloned(handles(generators, count, "generators")?))
        })
    }
}

/// Reads generators between commas, bare or inside {...}, [...] or ideal(...).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_parse(
    ring: *const gt_ring,
    generators: *const c_char,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe { return_handle(out, || Ideal::parse(handle(ring, "ring")?, text(generators, "generators")?)) }
}

/// Reads what gt_ideal_to_json writes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_from_json(json: *const c_char, out: *mut *mut gt_ideal) -> gt_status {
    unsafe { return_handle(out, || Ideal::from_json(text(json, "json")?)) }
}

/// Frees an ideal.
/// `ideal` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_free(ideal: *mut gt_ideal) {
    unsafe { free_handle(ideal) }
}

/// Gives the ring of an ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_ring(ideal: *const gt_ideal, out: *mut *mut gt_ring) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(ideal, "ideal")?.ring().clone())) }
}

/// Gives the number of generators.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_generator_count(ideal: *const gt_ideal, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(ideal, "ideal")?.generator_count())) }
}

/// Gives one generator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_generator(
    ideal: *const gt_ideal,
    index: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(ideal, "ideal")?.generator(index)) }
}

/// Tells whether the ideal was made as a reduced Groebner basis, as the results of most operations are.
/// It computes nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_is_groebner_basis(ideal: *const gt_ideal, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(ideal, "ideal")?.is_groebner_basis().into())) }
}

/// Tells whether no call that led to this ideal rests on a random choice. For what is later computed about
/// it, see gt_context_all_proved.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_is_proved(ideal: *const gt_ideal, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(ideal, "ideal")?.is_proved().into())) }
}

/// Gives {"version": 1, "variables": [...], "characteristic": 0, "generators": [...]}, with the
/// generators expanded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_to_json(ideal: *const gt_ideal, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(ideal, "ideal")?.to_json())) }
}

/// Gives Macaulay2 input that defines the ring R and the ideal I. p_0_1 becomes p_{0,1}. A variable
/// whose name could be reserved is renamed, with a comment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_to_macaulay2(ideal: *const gt_ideal, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(ideal, "ideal")?.to_macaulay2())) }
}

/// Gives Singular input that defines the ring R and the ideal I. A variable whose name could be reserved
/// is renamed, with a comment. Unsupported for a ring without variables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_to_singular(ideal: *const gt_ideal, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || handle(ideal, "ideal")?.to_singular()) }
}

/// Gives an input file for msolve, with the names of gt_ideal_to_singular. Unsupported for a ring
/// without variables and for the zero ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_to_msolve(ideal: *const gt_ideal, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || handle(ideal, "ideal")?.to_msolve()) }
}
