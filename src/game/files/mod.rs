//! Game files: our JSON and Gambit's .nfg.
//!
//! Bytes are decoded in one place. A reader allocates a game only once the file has shown all of
//! its payoffs, so a header alone cannot claim memory.

mod encoding;
mod json;
mod nfg;
#[cfg(test)]
mod tests;

use super::Game;
use crate::poly::text::{Source, check_file_size, quoted_line};
use crate::{Error, Result};

impl Game {
    /// Reads a JSON or .nfg file, told apart by content, in UTF-8, UTF-16 or Windows-1252.
    /// Numbers are read exactly from their digits.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        check_file_size(bytes.len())?;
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
            _ if ["//", "/*", "#", "%"].into_iter().any(begins) => {
                "a game file cannot start with a comment; remove it, or make it the game's own comment".into()
            }
            _ if begins("```") => "remove the Markdown code fence around the game".into(),
            _ if begins("[") => r#"a JSON game is an object; write {"payoffs": [...]}"#.into(),
            _ => format!(
                "a game starts with NFG or, in JSON, with {{, but this starts with {}",
                quoted_line(start)
            ),
        };
        Err(source.locate(start, Error::parse(problem)))
    }
}
