//! Opaque handles. Each starts with a tag, because hosts such as Julia pass them all as `void *`.

use super::arguments::{check_pointer, each};
use super::guard;
use crate::{Error, Result};

/// Marks the memory of a live handle.
const MAGIC: u64 = u64::from_le_bytes(*b"gt\xffhandl");

/// An opaque type of the header: an empty struct that stands for a value of the Rust API.
pub(crate) trait Handle {
    /// The type's name in the header.
    const NAME: &'static str;
    type Value: Send + Sync;
}

#[repr(C)]
struct Tag {
    magic: u64,
    name: &'static str,
}

#[repr(C)]
struct Tagged<T> {
    tag: Tag,
    value: T,
}

pub(super) fn new_handle<H: Handle>(value: H::Value) -> *mut H {
    Box::into_raw(Box::new(Tagged { tag: Tag { magic: MAGIC, name: H::NAME }, value })).cast()
}

/// It allocates nothing on success, which `gt_context_cancel` relies on.
unsafe fn checked<H: Handle>(pointer: *const H, name: &str) -> Result<*mut Tagged<H::Value>> {
    let tag = pointer.cast::<Tag>();
    check_pointer(tag, name)?;
    let found = match unsafe { (*tag).magic } {
        MAGIC => unsafe { (*tag).name },
        _ => "pointer to no live handle",
    };
    if found != H::NAME {
        return Err(Error::invalid(format!("the argument `{name}` must be a {}, but is a {found}", H::NAME)));
    }
    Ok(pointer.cast_mut().cast())
}

/// The value behind a handle. `name` is the parameter's name in the header.
pub(crate) unsafe fn handle<'a, H: Handle>(pointer: *const H, name: &str) -> Result<&'a H::Value> {
    unsafe { Ok(&(*checked(pointer, name)?).value) }
}

/// The value behind a handle that the export changes.
pub(crate) unsafe fn handle_mut<'a, H: Handle>(pointer: *mut H, name: &str) -> Result<&'a mut H::Value> {
    unsafe { Ok(&mut (*checked(pointer, name)?).value) }
}

/// The values behind an array of handles.
pub(crate) unsafe fn handles<'a, H: Handle>(
    pointer: *const *const H,
    count: usize,
    name: &str,
) -> Result<Vec<&'a H::Value>> {
    unsafe { each(pointer, count, name, |item| handle(item, name)) }
}

/// The whole body of a `gt_*_free`. A handle of another type only sets the last error.
pub(crate) unsafe fn free_handle<H: Handle>(pointer: *mut H) {
    if pointer.is_null() {
        return;
    }
    guard(|| unsafe {
        let tagged = checked(pointer, H::NAME.trim_start_matches("gt_"))?;
        // Volatile, or the write to memory that is about to be freed would be optimised away.
        (&raw mut (*tagged).tag.magic).write_volatile(0);
        drop(Box::from_raw(tagged));
        Ok(())
    });
}
