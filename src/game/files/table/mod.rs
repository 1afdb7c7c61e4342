//! Games in tables, as people save, paste or type them.
//!
//! [`sheet`] cuts the text into cells, and [`values`] tells which hold payoffs. The layout then shows from those.
//! No row with a payoff is passed over, and where two readings fit, the file is refused.

mod lists;
mod matrices;
mod profiles;
mod sheet;
#[cfg(test)]
mod tests;
mod values;
mod writer;

use super::FileFormat;
use crate::game::Game;
use crate::poly::text::{Allowance, Source, quoted_line};
use crate::{Error, Result};
use sheet::Sheet;

pub(super) fn read(source: Source, format: Option<FileFormat>, mut allowance: Allowance) -> Result<Game> {
    let allowance = &mut allowance;
    let sheet = &Sheet::new(source.0, allowance)?;
    if !sheet.rows.iter().any(|row| row.cells().any(values::is_value)) {
        let start = source.0.trim_start();
        let problem = format!(
            "a game starts with NFG, EFG or, in JSON, with {{, or is a table of payoffs; this starts with {} and has no cell \
             with a payoff",
            quoted_line(start)
        );
        return Err(source.locate(start, Error::parse(problem)));
    }
    let game = match format.or_else(|| lists::format_of(sheet)) {
        Some(format @ (FileFormat::Lrsnash | FileFormat::Gam)) => lists::read(sheet, format, allowance),
        Some(FileFormat::Rows) => profiles::read(sheet, allowance),
        Some(format) => matrices::read(sheet, Some(format), allowance),
        None => by_content(sheet, allowance),
    };
    // Limits speak of the whole table, and every message names a line.
    game.map_err(|error| if error.message().starts_with("line ") { error } else { error.at("line 1") })
}

fn by_content(sheet: &Sheet, allowance: &mut Allowance) -> Result<Game> {
    match profiles::likeness(sheet) {
        profiles::Likeness::Sure => profiles::read(sheet, allowance),
        profiles::Likeness::None => matrices::read(sheet, None, allowance),
        profiles::Likeness::Possible => {
            match (profiles::read(sheet, allowance), matrices::read(sheet, None, allowance)) {
                (Ok(_), Ok(_)) => Err(Error::parse(
                    "the table can be read as two matrices, or as a row for each profile; give the format blocks or rows",
                )),
                (Err(error), Err(_)) if matrices::count(sheet) != 2 => Err(error),
                (by_rows, by_matrices) => by_rows.or(by_matrices),
            }
        }
    }
}
