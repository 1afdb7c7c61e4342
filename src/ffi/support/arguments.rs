//! Checked views of strings, arrays and indices. `name` is the parameter's name in the header.

use std::ffi::{CStr, c_char};

use crate::arith::to_big_rational;
use crate::poly::check_index;
use crate::poly::text::parse_number;
use crate::{BigRational, Error, Result};

pub(super) fn check_pointer<T>(pointer: *const T, name: &str) -> Result<()> {
    if pointer.is_null() {
        return Err(Error::invalid(format!("the argument `{name}` is NULL")));
    }
    if !pointer.is_aligned() {
        return Err(Error::invalid(format!("the argument `{name}` is not aligned for its type")));
    }
    Ok(())
}

/// A UTF-8 string that ends in NUL.
pub(crate) unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Result<&'a str> {
    check_pointer(pointer, name)?;
    unsafe { CStr::from_ptr(pointer) }.to_str().map_err(|error| {
        Error::invalid(format!("the argument `{name}` is not valid UTF-8 at byte {}", error.valid_up_to()))
    })
}

/// As [`text`], and `None` for NULL.
pub(crate) unsafe fn optional_text<'a>(pointer: *const c_char, name: &str) -> Result<Option<&'a str>> {
    if pointer.is_null() { Ok(None) } else { unsafe { text(pointer, name) }.map(Some) }
}

/// `count` elements. NULL is allowed only when `count` is 0.
pub(crate) unsafe fn array<'a, T>(pointer: *const T, count: usize, name: &str) -> Result<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    check_pointer(pointer, name)?;
    if std::alloc::Layout::array::<T>(count).is_err() {
        return Err(Error::invalid(format!(
            "`{name}` cannot have {count} elements; was the count negative?"
        )));
    }
    Ok(unsafe { std::slice::from_raw_parts(pointer, count) })
}

/// An array of strings.
pub(crate) unsafe fn texts<'a>(
    pointer: *const *const c_char,
    count: usize,
    name: &str,
) -> Result<Vec<&'a str>> {
    unsafe { each(pointer, count, name, |item| text(item, name)) }
}

/// An array of exact numbers, as strings.
pub(crate) unsafe fn numbers(
    pointer: *const *const c_char,
    count: usize,
    name: &str,
) -> Result<Vec<BigRational>> {
    unsafe { each(pointer, count, name, |item| Ok(to_big_rational(&parse_number(text(item, name)?)?))) }
}

/// The item of a list at the caller's `index`. `name` says what one item is.
pub(crate) fn item<'a, T>(name: &str, items: &'a [T], index: usize) -> Result<&'a T> {
    check_index(name, index, items.len())?;
    Ok(&items[index])
}

pub(super) unsafe fn each<T: Copy, U>(
    pointer: *const T,
    count: usize,
    name: &str,
    convert: impl Fn(T) -> Result<U>,
) -> Result<Vec<U>> {
    let items = unsafe { array(pointer, count, name) }?.iter().enumerate();
    items.map(|(index, &item)| convert(item).map_err(|error| error.at(format!("element {index}")))).collect()
}
