//! Users' text in messages: the line that it stands on, and a short quotation.

use crate::Error;

/// The whole text of a file. Readers work on slices of it, and a slice tells its own line.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a>(pub(crate) &'a str);

impl Source<'_> {
    /// The byte at which `part` starts.
    pub(crate) fn offset(self, part: &str) -> usize {
        part.as_ptr().addr() - self.0.as_ptr().addr()
    }

    /// `error`, with the line on which `part` starts.
    pub(crate) fn locate(self, part: &str, error: Error) -> Error {
        let line = 1 + self.0[..self.offset(part)].bytes().filter(|&byte| byte == b'\n').count();
        error.at(format_args!("line {line}"))
    }
}

/// Users' text in quotes for a message, cut short when it is long.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}

pub(crate) fn quoted_line(text: &str) -> String {
    quoted(text.lines().next().unwrap_or(""))
}
