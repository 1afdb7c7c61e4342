//! Exports for polynomial rings.

use std::ffi::c_char;

use super::polynomial::gt_polynomial;
use crate::ffi::support::{
    Handle, free_handle, gt_status, handle, item, return_handle, return_string, return_value, text, texts,
};
use crate::poly::Ring;

/// A polynomial ring over QQ or ZZ/p, with named variables in descending order, ordered by grevlex.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_ring_free, whatever happens to the handles that it came from.
pub struct gt_ring;

impl Handle for gt_ring {
    const NAME: &'static str = "gt_ring";
    type Value = Ring;
}

/// Makes the ring over QQ (characteristic 0) or ZZ/p (a prime below 2^31) in up to 65,536 variables. A
/// name is a letter followed by letters, digits and underscores.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_new(
    characteristic: u64,
    names: *const *const c_char,
    count: usize,
    out: *mut *mut gt_ring,
) -> gt_status {
    unsafe { return_handle(out, || Ring::new(characteristic, &texts(names, count, "names")?)) }
}

/// Reads a ring such as "QQ[x,y]" or "ZZ/101[a,b]".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_parse(source: *const c_char, out: *mut *mut gt_ring) -> gt_status {
    unsafe { return_handle(out, || Ring::parse(text(source, "source")?)) }
}

/// Frees a ring.
/// `ring` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_free(ring: *mut gt_ring) {
    unsafe { free_handle(ring) }
}

/// Gives the text that gt_ring_parse reads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_to_string(ring: *const gt_ring, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(ring, "ring")?.to_string())) }
}

/// Gives 0 for QQ, and p for ZZ/p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_characteristic(ring: *const gt_ring, out: *mut u64) -> gt_status {
    unsafe { return_value(out, || Ok(handle(ring, "ring")?.characteristic())) }
}

/// Gives the number of variables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_variable_count(ring: *const gt_ring, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(ring, "ring")?.variables().len())) }
}

/// Gives the name of a variable; variable 0 is the largest.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_variable_name(
    ring: *const gt_ring,
    index: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || item("variable", handle(ring, "ring")?.variables(), index).cloned()) }
}

/// Gives the index of the variable of this name, if there is one.
/// Result: an index, or -1 for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_variable_index(
    ring: *const gt_ring,
    name: *const c_char,
    out: *mut i64,
) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(handle(ring, "ring")?.variable_index(text(name, "name")?).map_or(-1, |index| index as i64))
        })
    }
}

/// Gives a variable as a polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_variable(
    ring: *const gt_ring,
    index: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(ring, "ring")?.variable(index)) }
}

/// Tells whether two rings have the same field and the same names in the same order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_equals(a: *const gt_ring, b: *const gt_ring, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok((handle(a, "a")? == handle(b, "b")?).into())) }
}

/// Gives how many of the last variables belong to the field of coefficients: 2 for QQ(a,b)[x], and 0 for
/// QQ[x,a,b].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_inverted_count(ring: *const gt_ring, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(ring, "ring")?.inverted_count())) }
}
