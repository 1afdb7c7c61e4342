//! The text forms of numbers, rings and polynomials, and what the readers of files share.

mod allowance;
mod expansion;
pub(crate) mod json;
mod json_writer;
pub(crate) mod latex;
mod number;
mod parser;
mod source;
#[cfg(test)]
mod tests;
mod writer;

pub(crate) use allowance::{Allowance, heap_bytes};
pub(crate) use json_writer::Json;
pub(crate) use number::{check_digits, parse_count, parse_number};
pub(crate) use parser::{parse_fraction, parse_fraction_list};
pub(crate) use source::{Source, quoted, quoted_line};
pub(crate) use writer::PolyText;

use crate::{Error, Result};

const MAX_FILE_BYTES: usize = 1 << 30;

pub(crate) fn check_file_size(bytes: usize) -> Result<()> {
    if bytes > MAX_FILE_BYTES {
        return Err(Error::limit(format!("the file has {bytes} bytes; the limit is {MAX_FILE_BYTES}")));
    }
    Ok(())
}
