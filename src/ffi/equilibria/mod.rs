//! Exports for Nash equilibria: the whole answer, its points and its continua.

mod answer;
mod continuum;
mod point;

use crate::{Error, Result};

/// The item at `index`; `plural` names the list.
fn item<'a, T>(items: &'a [T], index: usize, plural: &str) -> Result<&'a T> {
    items.get(index).ok_or_else(|| {
        Error::invalid(format!("index {index} is out of range; the number of {plural} is {}", items.len()))
    })
}

/// A truth value, or -1 where it is undecided.
fn three_valued(value: Option<bool>) -> i32 {
    value.map_or(-1, i32::from)
}
