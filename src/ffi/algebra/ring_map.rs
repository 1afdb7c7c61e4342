//! Exports for ring maps.

use std::ffi::c_char;

use super::cloned;
use super::polynomial::gt_polynomial;
use super::ring::gt_ring;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, handles, return_handle, text,
};
use crate::poly::RingMap;

/// A homomorphism between polynomial rings over one field, which fixes the coefficients.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_ring_map_free, whatever happens to the handles that it came from.
pub struct gt_ring_map;

impl Handle for gt_ring_map {
    const NAME: &'static str = "gt_ring_map";
    type Value = RingMap;
}

/// Makes the map that sends each variable of `source` to the polynomial of `target` at its place in
/// `images`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_map_new(
    source: *const gt_ring,
    target: *const gt_ring,
    images: *const *const gt_polynomial,
    count: usize,
    out: *mut *mut gt_ring_map,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            RingMap::new(
                handle(source, "source")?,
                handle(target, "target")?,
                &cloned(handles(images, count, "images")?),
            )
        })
    }
}

/// As gt_ring_map_new, with the images in one text, as in "t^2, t^3".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_map_parse(
    source: *const gt_ring,
    target: *const gt_ring,
    images: *const c_char,
    out: *mut *mut gt_ring_map,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            RingMap::parse(handle(source, "source")?, handle(target, "target")?, text(images, "images")?)
        })
    }
}

/// Frees a ring map.
/// `map` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_map_free(map: *mut gt_ring_map) {
    unsafe { free_handle(map) }
}

/// Gives the ring that is mapped.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_map_source(map: *const gt_ring_map, out: *mut *mut gt_ring) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(map, "map")?.source().clone())) }
}

/// Gives the ring that holds the images.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_map_target(map: *const gt_ring_map, out: *mut *mut gt_ring) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(map, "map")?.target().clone())) }
}

/// Gives the image of the source's variable of this index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_map_image(
    map: *const gt_ring_map,
    variable: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(map, "map")?.image(variable)) }
}

/// Gives the image of a polynomial of the source.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ring_map_apply(
    context: *const gt_context,
    map: *const gt_ring_map,
    polynomial: *const gt_polynomial,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(map, "map")?.apply(context_or_default(context)?, handle(polynomial, "polynomial")?)
        })
    }
}
