//! The files of lrsnash and GameTracer: the format, and then each player's payoffs, with line ends anywhere.

use super::sheet::{Row, Sheet};
use super::values::{Payoff, is_number, numbers};
use crate::Result;
use crate::game::Game;
use crate::game::files::{FileFormat, cells_in_file_order, zero_game};
use crate::game::format::{check_player_count, describe, payoff_count};
use crate::game::tensor::Entry;
use crate::poly::text::{Allowance, parse_count, quoted};

/// The rows from the first number on, without remarks.
fn body(sheet: &Sheet) -> impl Iterator<Item = &Row> + Clone {
    let has_number = |row: &Row| row.filled().next().is_some_and(is_number);
    sheet
        .rows
        .iter()
        .skip_while(move |row| !has_number(row))
        .filter(move |row| has_number(row) || !row.is_remark())
}

fn entries(sheet: &Sheet) -> impl Iterator<Item = Payoff<'_>> + Clone {
    body(sheet)
        .flat_map(|row| (0..row.len()).map(move |column| Payoff::at(row, column)))
        .filter(|entry| !entry.text.is_empty())
}

/// One of the two, if the first lines give a format that the others fit.
pub(super) fn format_of(sheet: &Sheet) -> Option<FileFormat> {
    let counts = |row: &Row| {
        row.filled().map(|cell| cell.parse().ok().filter(|&count| count > 0)).collect::<Option<Vec<usize>>>()
    };
    let mut rows = body(sheet);
    let first = rows.next()?;
    match counts(first)?[..] {
        [players] => {
            rows.next().and_then(counts).filter(|format| format.len() == players).map(|_| FileFormat::Gam)
        }
        [height, width] => {
            let (second, is_even) =
                (rows.clone().next()?, rows.clone().all(|row| row.filled().count() == width));
            let is_whole =
                height.checked_mul(width)?.checked_mul(2)?.checked_add(2) == Some(entries(sheet).count());
            // Two matrices of two columns have a first row like this, but an even number of rows.
            let is_narrow = rows.clone().all(|row| row.filled().count() == 2) && rows.count() % 2 == 1;
            let is_all_numbers = entries(sheet).all(|entry| is_number(entry.text));
            (!is_narrow
                && (is_whole && is_all_numbers
                    || is_even && (width != 2 || second.gap > 0) && is_number(second.cell(0))))
            .then_some(FileFormat::Lrsnash)
        }
        _ => None,
    }
}

pub(super) fn read(sheet: &Sheet, kind: FileFormat, allowance: &mut Allowance) -> Result<Game> {
    let (mut entries, last) = (entries(sheet), &sheet.rows[sheet.rows.len() - 1]);
    let mut count = |what: &str| match entries.next() {
        Some(Payoff { text, row, column }) => parse_count(text)
            .map_or_else(|| row.refuse(column, format!("{} is not a number of {what}", quoted(text))), Ok),
        None => last.refuse(last.len(), format!("the number of {what} is missing")),
    };
    let players = if kind == FileFormat::Gam { count("players")? } else { 2 };
    check_player_count(players)?;
    let format = (0..players).map(|_| count("strategies")).collect::<Result<Vec<_>>>()?;
    let (needed, payoffs) = (payoff_count(&format)?, numbers(sheet, entries.clone(), allowance)?);
    let problem = |fault: &str| {
        let name = if kind == FileFormat::Gam { "GameTracer" } else { "lrsnash" };
        format!(
            "there are too {fault} payoffs: as a file of {name} this has the format {} and needs {needed}",
            describe(&format)
        )
    };
    if let Some(extra) = entries.nth(needed) {
        return extra.row.refuse(extra.column, problem("many"));
    } else if payoffs.len() < needed {
        return last.refuse(last.len(), problem("few"));
    }
    let (mut game, mut payoffs) = (zero_game(&format)?, payoffs.into_iter());
    for player in 0..players {
        for (at, (cell, payoff)) in cells_in_file_order(&format).zip(&mut payoffs).enumerate() {
            game.put(player, if kind == FileFormat::Gam { cell } else { at }, Entry::Number(payoff))?;
        }
    }
    Ok(game)
}
