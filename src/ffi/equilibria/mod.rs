//! Exports for Nash equilibria: the whole answer, its points and its continua.

mod answer;
mod continuum;
mod point;

/// A truth value, or -1 where it is undecided.
fn three_valued(value: Option<bool>) -> i32 {
    value.map_or(-1, i32::from)
}
