//! Game files: our JSON, Gambit's .nfg and .efg, and tables.
//!
//! Bytes are decoded in one place. A reader allocates a game only once the file has shown all of
//! its payoffs, so a header alone cannot claim memory.

mod encoding;
mod gambit;
mod json;
mod table;
#[cfg(test)]
mod tests;

use std::str::FromStr;

use super::Game;
use super::format::strides;
use crate::context::Job;
use crate::poly::text::{Allowance, Source, check_file_size, quoted};
use crate::poly::{Field, Ring};
use crate::{Context, Error, Result};

/// The form of a game's file, for [`Game::read`]. It parses from the name that each variant gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FileFormat {
    /// `json`: our own.
    Json,
    /// `nfg`: Gambit's strategic form.
    Nfg,
    /// `efg`: Gambit's tree, which gives its reduced strategic form.
    Efg,
    /// `grid`: a table with a pair of payoffs in each cell.
    Grid,
    /// `blocks`: a matrix for each of two players.
    Blocks,
    /// `rows`: a row for each profile, with its strategies and then its payoffs.
    Rows,
    /// `zero-sum`: one matrix, of what the second player pays the first.
    ZeroSum,
    /// `symmetric`: one square matrix, of the first player's payoffs. The second has its transpose.
    Symmetric,
    /// `lrsnash`: the numbers of rows and columns, then two matrices.
    Lrsnash,
    /// `gam`: GameTracer's.
    Gam,
}

const FORMAT_NAMES: [(&str, FileFormat); 10] = [
    ("json", FileFormat::Json),
    ("nfg", FileFormat::Nfg),
    ("efg", FileFormat::Efg),
    ("grid", FileFormat::Grid),
    ("blocks", FileFormat::Blocks),
    ("rows", FileFormat::Rows),
    ("zero-sum", FileFormat::ZeroSum),
    ("symmetric", FileFormat::Symmetric),
    ("lrsnash", FileFormat::Lrsnash),
    ("gam", FileFormat::Gam),
];

impl FromStr for FileFormat {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found =
            FORMAT_NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(&name.replace('_', "-")));
        found.map(|&(_, format)| format).ok_or_else(|| {
            let names = FORMAT_NAMES.map(|(name, _)| name).join(", ");
            Error::invalid(format!("{} is not a format of a game's file; those are {names}", quoted(name)))
        })
    }
}

impl Game {
    /// Reads a JSON, .nfg or .efg file or a table, told apart by content, in UTF-8, UTF-16 or Windows-1252.
    /// Numbers are read exactly from their digits.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        read(bytes, None, &Job::unlimited())
    }

    /// As [`Game::parse`], within the limits of a context. A `format` settles what the content leaves open, as
    /// that of a single matrix does.
    pub fn read(context: &Context, bytes: &[u8], format: Option<FileFormat>) -> Result<Self> {
        read(bytes, format, &context.start()?)
    }
}

fn read(bytes: &[u8], format: Option<FileFormat>, job: &Job) -> Result<Game> {
    check_file_size(bytes.len())?;
    let text = encoding::decode(bytes, job)?;
    let (source, allowance) = (Source(&text), Allowance::within(job));
    if text.trim_start().is_empty() {
        return Err(Error::parse("the file is empty"));
    }
    match format.map_or_else(|| announced_format(source), |format| Ok(Some(format)))? {
        Some(FileFormat::Json) => json::read(source, allowance),
        Some(FileFormat::Nfg) => gambit::read_nfg(source, allowance),
        Some(FileFormat::Efg) => gambit::read_efg(source, allowance),
        format => table::read(source, format, allowance),
    }
}

/// The format that a text starts by naming. A table has no such mark.
fn announced_format(source: Source) -> Result<Option<FileFormat>> {
    let begins =
        |text: &str, word: &str| text.get(..word.len()).is_some_and(|head| head.eq_ignore_ascii_case(word));
    let announced = |text: &str| {
        // A table's title may start with such a word too, but has no version after it.
        let has_version =
            |word| begins(text, word) && !text[3..].trim_start().starts_with(|c: char| !c.is_ascii_digit());
        let kinds = [
            (begins(text, "{"), FileFormat::Json),
            (has_version("NFG"), FileFormat::Nfg),
            (has_version("EFG"), FileFormat::Efg),
        ];
        kinds.into_iter().find_map(|(is_it, format)| is_it.then_some(format))
    };
    let start = source.0.trim_start();
    let is_later =
        || start.lines().skip(1).any(|line| announced(line.trim_start()).is_some() && line.len() != 3);
    let problem = match announced(start) {
        Some(format) => return Ok(Some(format)),
        _ if begins(start, "<") => {
            "this is XML or HTML; if it is a Gambit workbook (.gbt), export it as .nfg"
        }
        _ if ["//", "/*", "#", "%"].iter().any(|mark| begins(start, mark)) && is_later() => {
            "a game file cannot start with a comment; remove it, or make it the game's own comment"
        }
        _ if begins(start, "```") && is_later() => "remove the Markdown code fence around the game",
        _ if start.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['[', '{'])) => {
            r#"a JSON game is an object; write {"payoffs": [...]}"#
        }
        _ => return Ok(None),
    };
    Err(source.locate(start, Error::parse(problem)))
}

/// Our cells in the order of .nfg and .gam files, where the first player's strategy varies fastest.
fn cells_in_file_order(format: &[usize]) -> impl Iterator<Item = usize> {
    let (strides, mut profile) = (strides(format), vec![0; format.len()]);
    std::iter::successors(Some(0), move |&(mut cell)| {
        for ((strategy, &strategies), &stride) in profile.iter_mut().zip(format).zip(&strides) {
            if *strategy + 1 < strategies {
                *strategy += 1;
                return Some(cell + stride);
            }
            cell -= std::mem::take(strategy) * stride;
        }
        None
    })
}

fn zero_game(format: &[usize]) -> Result<Game> {
    Game::new(format, &Ring::from_parts(Field::Rationals, Vec::new()))
}
