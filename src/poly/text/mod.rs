//! The text forms of numbers, rings and polynomials.

mod expansion;
mod number;
mod parser;
#[cfg(test)]
mod tests;
mod writer;

pub(crate) use number::parse_number;
pub(crate) use parser::{parse_poly, parse_poly_list};
pub(crate) use writer::PolyText;

/// Users' text in quotes for a message, cut short when it is long.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}
