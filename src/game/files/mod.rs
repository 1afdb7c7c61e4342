//! Game files: our JSON and Gambit's .nfg.
//!
//! Bytes are decoded in one place. A reader allocates a game only once the file has shown all of
//! its payoffs, so a header alone cannot claim memory.

mod allowance;
mod encoding;
mod json;
mod nfg;
#[cfg(test)]
mod tests;

use super::Game;
use crate::poly::text::quoted;
use crate::{Error, Result};

const MAX_FILE_BYTES: usize = 1 << 30;

impl Game {
    /// Reads a JSON or .nfg file, told apart by content, in UTF-8, UTF-16 or Windows-1252.
    /// Numbers are read exactly from their digits.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        if bytes.len() > MAX_FILE_BYTES {
            let size = bytes.len();
            return Err(Error::limit(format!("the file has {size} bytes; the limit is {MAX_FILE_BYTES}")));
        }
        let text = encoding::decode(bytes)?;
        let (source, start) = (Source(&text), text.trim_start());
        let begins = |word: &str| start.get(..word.len()).is_some_and(|head| head.eq_ignore_ascii_case(word));
        let problem = match start {
            _ if begins("{") => return json::read(source),
            _ if begins("NFG") => return nfg::read(source),
            "" => return Err(Error::parse("the file is empty")),
            _ if begins("EFG") => {
                "this is an extensive-form game (.efg); convert it to strategic form (.nfg) with Gambit"
                    .into()
            }
            _ if begins("<") => "this is XML; if it is a Gambit workbook (.gbt), export it as .nfg".into(),
            _ if begins("[") => r#"a JSON game is an object; write {"payoffs": [...]}"#.into(),
            _ => format!(
                "a game starts with NFG or, in JSON, with {{, but this starts with {}",
                first_line(start)
            ),
        };
        Err(source.locate(start, Error::parse(problem)))
    }
}

/// The decoded text of a file. Readers work on slices of it, and a slice tells its own line.
#[derive(Clone, Copy)]
struct Source<'a>(&'a str);

impl Source<'_> {
    /// `error`, with the line on which `part` starts.
    fn locate(self, part: &str, error: Error) -> Error {
        let offset = part.as_ptr().addr() - self.0.as_ptr().addr();
        let line = 1 + self.0[..offset].bytes().filter(|&byte| byte == b'\n').count();
        error.at(format_args!("line {line}"))
    }
}

fn first_line(text: &str) -> String {
    quoted(text.lines().next().unwrap_or(""))
}
