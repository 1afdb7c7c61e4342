//! Two players in matrices: a grid of pairs, a block for each player, or one block for both.
//!
//! The rows that hold payoffs end in one column. The cells before the payoffs name a row, and the row above them
//! names the columns. Names that look like payoffs are told by the corner between them.

use std::ops::Range;

use hashbrown::HashSet;

use super::sheet::{Row, Sheet};
use super::values::{Payoff, is_number, is_value, numbers, pair};
use crate::arith::Rational;
use crate::game::Game;
use crate::game::files::{FileFormat, zero_game};
use crate::game::labels::Subject;
use crate::game::tensor::Entry;
use crate::poly::text::{Allowance, quoted};
use crate::{Error, Result};

/// Whether a cell holds what a matrix is made of.
type Holds = fn(&str) -> bool;

fn is_pair(cell: &str) -> bool {
    pair(cell).is_some()
}

/// Whether a cell is a pair that no spreadsheet writes for one number.
fn is_surely_pair(cell: &str) -> bool {
    is_pair(cell) && !is_number(cell)
}

struct Matrix<'a> {
    /// The rows between the last matrix, or the start, and this one's header.
    above: &'a [Row],
    header: Option<&'a Row>,
    rows: &'a [Row],
    columns: Range<usize>,
}

impl<'a> Matrix<'a> {
    /// The matrix in `rows`, after the others `before` it.
    fn new(sheet: &Sheet, all: &'a [Row], before: usize, holds: Holds) -> Result<Self> {
        let start_of = |row: &Row| row.len() - row.cells().rev().take_while(|cell| holds(cell)).count();
        let (mut first, end) = (before, all[before..].iter().map(Row::len).max().unwrap_or(0));
        let (top, rest) = (&all[first], &all[first + 1..]);
        // The first row is a header if it lacks a name that the others have, or has text where they have none.
        let corner = start_of(top).checked_sub(1).filter(|_| !rest.is_empty() && top.len() == end);
        let is_corner = |at: usize| {
            let is_named =
                |row: &Row| !row.cell(at).is_empty() && (is_blank(top.cell(at)) || holds(row.cell(at)));
            rest.iter().all(is_named) && (at == sheet.margin || top.cell(at).is_empty())
        };
        let has_own_header =
            corner.is_some_and(is_corner) && all[..first].last().is_none_or(|row| row.len() != end);
        first += usize::from(has_own_header);
        let rows = &all[first..];
        let mut start = match corner.filter(|_| has_own_header) {
            Some(corner) => corner + 1,
            None => rows.iter().map(|row| row.cells().position(holds).unwrap_or(end)).min().unwrap_or(end),
        };
        let fits = |row: &&Row| {
            row.len() == end && (start + 1..end).all(|at| !row.cell(at).is_empty())
                || start > 0 && row.len() == end - start && row.filled().count() == row.len()
        };
        let header = all[..first]
            .last()
            .filter(fits)
            .filter(|row| row.filled().count() > 1 || row.gap + rows[0].gap == 0 || start > 0);
        if !has_own_header
            && end - start > 1
            && header.is_some_and(|header| header.len() == end && is_blank(header.cell(start)))
        {
            start += 1;
        }
        let above = &all[..first - usize::from(header.is_some())];
        Ok(Self { above, header, rows, columns: start..end })
    }

    fn shape(&self) -> [usize; 2] {
        [self.rows.len(), self.columns.len()]
    }

    fn cells(&self) -> impl Iterator<Item = Payoff<'a>> + Clone {
        let columns = self.columns.clone();
        self.rows.iter().flat_map(move |row| columns.clone().map(move |column| Payoff::at(row, column)))
    }

    /// Those of the rows, and those of the columns.
    fn names(&self) -> [Vec<&'a str>; 2] {
        let side = self.columns.start.checked_sub(1);
        let rows = self.rows.iter().map(|row| side.map_or("", |side| row.cell(side)));
        let top = |header: &'a Row| header.cells().skip(header.len() - self.columns.len()).collect();
        [rows.collect(), self.header.map_or_else(|| vec![""; self.columns.len()], top)]
    }

    fn corner(&self) -> &'a str {
        let side = self.columns.start.checked_sub(1);
        self.header
            .filter(|header| header.len() == self.columns.end)
            .zip(side)
            .map_or("", |(header, side)| header.cell(side))
    }

    fn check_corner(&self) -> Result<()> {
        let is_doubtful =
            !is_blank(self.corner()) && self.names().iter().flatten().all(|name| is_number(name));
        let Some(header) = self.header.filter(|_| is_doubtful) else { return Ok(()) };
        let problem = format!(
            "{} is not a number; if the numbers beside and below it are names, empty this cell",
            quoted(self.corner())
        );
        header.refuse(self.columns.start - 1, problem)
    }

    /// Whose payoffs they are, if its heading says.
    fn owner(&self) -> &'a str {
        let heading = self.above.last().filter(|row| row.filled().count() == 1 && self.corner().is_empty());
        Some(heading.map_or(self.corner(), Row::last)).filter(|name| !is_blank(name)).unwrap_or("")
    }

    /// For each of this matrix's rows and columns, its place in `other`. Names decide, where both have the same.
    fn places_in(&self, other: &Self) -> Result<[Vec<usize>; 2]> {
        let (ours, theirs, top) = (self.names(), other.names(), &other.rows[0]);
        if self.shape() != other.shape() {
            let ([a, b], [c, d]) = (self.shape(), other.shape());
            let problem = format!(
                "this matrix is {c}x{d}, but the one before is {a}x{b}; both need the first player's strategies as rows"
            );
            return top.refuse(other.columns.start, problem);
        }
        let places = |axis: usize| {
            let (ours, theirs) = (&ours[axis], &theirs[axis]);
            if ours == theirs || [ours, theirs].iter().any(|names| names.iter().all(|name| name.is_empty())) {
                return Ok(Vec::from_iter(0..ours.len()));
            }
            let place = hashbrown::HashMap::<&str, usize>::from_iter(theirs.iter().copied().zip(0..));
            let places = Vec::from_iter(ours.iter().filter_map(|name| place.get(name).copied()));
            if HashSet::<&usize>::from_iter(&places).len() == ours.len() {
                return Ok(places);
            }
            let (own, their) =
                ours.iter().zip(theirs).find(|(own, their)| own != their).unwrap_or((&"", &""));
            let problem = format!(
                "this matrix has the {} {} where the one before has {}; both need the same strategies, with the first player's as rows",
                ["row", "column"][axis],
                quoted(their),
                quoted(own)
            );
            top.refuse(other.columns.start.saturating_sub(1), problem)
        };
        Ok([places(0)?, places(1)?])
    }
}

/// Whether a corner names no strategy: it is empty, or names both players, as in `Firm \ Rival`.
fn is_blank(corner: &str) -> bool {
    corner.is_empty() || players_in(corner).is_some()
}

fn players_in(corner: &str) -> Option<(&str, &str)> {
    corner
        .split_once('\\')
        .or_else(|| corner.split_once(" / "))
        .map(|(row, column)| (row.trim(), column.trim_start_matches('\\').trim()))
}

/// The runs of rows with payoffs. Text parts them, and so do the longest gaps if `by_gaps`.
fn runs(sheet: &Sheet, holds: Holds, by_gaps: bool) -> Vec<Range<usize>> {
    let widest = sheet.rows.iter().filter(|row| holds(row.last())).map(Row::len).max().unwrap_or(0);
    let is_data = |row: &Row| {
        let is_aside =
            row.filled().next().is_some_and(|first| first.starts_with('#') || first.ends_with(':'));
        // A title or a heading may end in a number, as `Player 1` does where spaces separate.
        let is_short = row.len() < widest
            && sheet.separator == b' '
            && row.cells().filter(|cell| holds(cell)).count() == 1
            && !holds(row.cell(0));
        row.cells().any(holds) && !is_short && !(is_aside && row.len() < widest)
    };
    let data = Vec::from_iter((0..sheet.rows.len()).filter(|&at| is_data(&sheet.rows[at])));
    let is_parted = data.windows(2).any(|pair| pair[0] + 1 < pair[1]);
    let gaps = data.iter().skip(1).map(|&at| sheet.rows[at].gap);
    let longest = gaps.max().filter(|&gap| gap > 0 && by_gaps && !is_parted);
    let runs = data.chunk_by(|&a, &b| a + 1 == b && Some(sheet.rows[b].gap) != longest);
    let mut runs = Vec::from_iter(runs.map(|run| run[0]..run[run.len() - 1] + 1));
    // Gaps that leave parts of different heights cannot all part matrices, and only the middle one can.
    let middle = data
        .get(data.len() / 2)
        .filter(|&&middle| data.len() % 2 == 0 && runs.iter().any(|run| run.start == middle));
    if let Some(&middle) = middle.filter(|_| runs.len() == 3 && !is_parted) {
        runs = vec![data[0]..middle, middle..data[data.len() - 1] + 1];
    }
    // Without a gap, the second matrix starts where the names of the rows do again.
    if by_gaps && runs.len() != 2 && !is_parted && data.len() > 3 && data.len() % 2 == 0 {
        let (start, half) = (data[0], data.len() / 2);
        let name = |at: usize| {
            Some(sheet.rows[at].cell(sheet.margin)).filter(|name| !name.is_empty() && !holds(name))
        };
        if (start + 1..start + half).all(|at| name(at).is_some() && name(at) == name(at + half)) {
            runs = vec![start..start + half, start + half..start + 2 * half];
        }
    }
    runs
}

/// How many matrices of numbers it seems to have.
pub(super) fn count(sheet: &Sheet) -> usize {
    runs(sheet, is_number, true).len()
}

/// Exactly `wanted` matrices.
fn matrices<'a>(sheet: &'a Sheet, holds: Holds, wanted: usize) -> Result<Vec<Matrix<'a>>> {
    let runs = runs(sheet, holds, wanted == 2);
    let Some(last) = runs.last() else {
        return Err(Error::parse(
            "no cell holds what this format needs: a number, or for a grid a pair such as 3,2",
        ));
    };
    let (rows, end) = (&sheet.rows, sheet.rows[last.end - 1].len());
    if let Some(row) =
        rows[last.end..].iter().find(|row| !row.is_remark() && (row.gap == 0 || row.len() == end))
    {
        return Payoff::at(row, end - 1).not_a_number();
    }
    if runs.len() > wanted {
        let (row, start) = (&rows[runs[wanted - 1].end], &rows[runs[wanted].start]);
        return match row.line() < start.line() && wanted == 1 && !row.is_remark() {
            true => Payoff::at(row, start.len() - 1).not_a_number(),
            false => start.refuse(
                sheet.margin,
                format!("a matrix starts here, after the {wanted} that the game needs"),
            ),
        };
    }
    let ends = [0].into_iter().chain(runs.iter().map(|run| run.end));
    let found = ends
        .zip(&runs)
        .map(|(after, run)| Matrix::new(sheet, &rows[after..run.end], run.start - after, holds));
    let found = found.collect::<Result<Vec<_>>>()?;
    // A first row without a single payoff would pass for a heading.
    for matrix in &found {
        let is_header = |row: &&Row| {
            row.len() == matrix.columns.end && row.filled().count() >= matrix.columns.len().max(2)
        };
        if let Some(header) =
            matrix.header.filter(|header| header.gap == 0 && matrix.above.last().filter(is_header).is_some())
        {
            return Payoff::at(header, header.len() - 1).not_a_number();
        }
    }
    if let Some(only) = found.first().filter(|_| found.len() < wanted) {
        if let Some(fault) = only.cells().find(|cell| !is_value(cell.text)) {
            return fault.not_a_number();
        }
        let problem = "this is a single matrix; give the format zero-sum or symmetric, or add the second player's \
                       matrix after an empty row";
        return only.rows[0].refuse(only.columns.start, problem);
    }
    Ok(found)
}

/// A grid, unless its pairs may be numbers with decimal commas in two blocks.
fn is_grid(sheet: &Sheet) -> Result<bool> {
    let ends = || {
        sheet
            .rows
            .iter()
            .filter(|row| row.len() > sheet.margin + 1)
            .map(Row::last)
            .filter(|cell| is_value(cell))
    };
    if sheet.rows.iter().filter(|row| is_surely_pair(row.last())).count()
        > ends().filter(|cell| !is_pair(cell)).count()
    {
        return Ok(true);
    }
    let Ok(grid) = matrices(sheet, is_pair, 1) else {
        return Ok(count(sheet) != 2 && ends().count() > 0 && ends().all(is_pair));
    };
    let is_whole = grid[0].cells().all(|cell| is_pair(cell.text));
    let blocks =
        matrices(sheet, is_number, 2).and_then(|blocks| blocks[0].places_in(&blocks[1]).map(|_| blocks));
    match blocks {
        _ if grid[0].cells().any(|cell| is_surely_pair(cell.text)) => Ok(true),
        Ok(blocks) if grid[0].rows.len() <= blocks[1].rows.len() => Ok(false),
        Ok(blocks) if is_whole && blocks[1].names()[0].iter().all(|name| name.is_empty()) => blocks[1].rows[0].refuse(
            blocks[1].columns.start,
            "the cells may be pairs, or numbers with decimal commas in two matrices; give the format grid or blocks",
        ),
        Ok(_) => Ok(false),
        Err(_) => Ok(is_whole || count(sheet) != 2 && grid[0].cells().filter(|cell| is_pair(cell.text)).count() * 2 > grid[0].cells().count()),
    }
}

/// Names that are numbers can pass for payoffs where the corner has text. They show by being the same in both blocks.
fn settle_numeric_names(blocks: &mut [Matrix]) -> Result<()> {
    let [first, second] = blocks else { return Ok(()) };
    let side = first.columns.start;
    if let (Some(one), Some(other)) = (first.header, second.header)
        && first.names()[0].iter().all(|name| name.is_empty())
        && first.columns.len() > 1
        && first.shape() == second.shape()
    {
        let column =
            |matrix: &Matrix| Vec::from_iter(matrix.rows.iter().map(|row| row.cell(side).to_owned()));
        if one.cell(side) != other.cell(side) && one.cells().skip(side + 1).eq(other.cells().skip(side + 1)) {
            (first.columns.start, second.columns.start) = (side + 1, side + 1);
        } else if column(first) == column(second) && counts_up(column(first).iter().map(String::as_str)) {
            return one.refuse(side, "this column may hold payoffs or name the rows; empty this cell if it names them, or add a column that does");
        }
    } else if first.header.is_none()
        && second.header.is_none()
        && side > 0
        && first.rows.len() > 1
        && second.rows.len() > 1
    {
        let (one, other) = (&first.rows[0], &second.rows[0]);
        if one.cells().skip(side).eq(other.cells().skip(side)) {
            if one.cell(side - 1) != other.cell(side - 1) && first.names()[0][1..] == second.names()[0][1..] {
                (first.header, first.rows) = (Some(one), &first.rows[1..]);
                (second.header, second.rows) = (Some(other), &second.rows[1..]);
            } else if counts_up(one.cells().skip(side)) {
                return one.refuse(side - 1, "this row may hold payoffs or name the columns; empty this cell if it names them, or add a row that does");
            }
        }
    }
    Ok(())
}

/// Whether they are 0, 1, ... or 1, 2, ...
fn counts_up<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let numbers: Option<Vec<usize>> = cells.map(|cell| cell.parse().ok()).collect();
    numbers
        .is_some_and(|all| all.len() > 1 && all[0] < 2 && all.iter().copied().eq(all[0]..all[0] + all.len()))
}

pub(super) fn read(sheet: &Sheet, format: Option<FileFormat>, allowance: &mut Allowance) -> Result<Game> {
    let format = match format {
        Some(format) => format,
        None if is_grid(sheet)? => FileFormat::Grid,
        None => FileFormat::Blocks,
    };
    let mut found = match format {
        FileFormat::Grid => matrices(sheet, is_pair, 1)?,
        _ => matrices(sheet, is_number, 1 + usize::from(format == FileFormat::Blocks))?,
    };
    settle_numeric_names(&mut found)?;
    let (first, last) = (&found[0], &found[found.len() - 1]);
    // Only a second matrix with the same names tells a corner's text from a payoff that went wrong.
    if format != FileFormat::Grid && (found.len() == 1 || first.shape() != last.shape()) {
        found.iter().try_for_each(Matrix::check_corner)?;
    }
    let ([height, width], mut names) = (first.shape(), first.names());
    let values = if format == FileFormat::Grid {
        if let Some(Payoff { text, row, column }) = first.cells().find(|cell| !is_pair(cell.text)) {
            let problem = format!(
                "{} is not a pair of payoffs; write one as 3,2 or (3, 2), or as 3,5; 2 with decimal commas",
                quoted(text)
            );
            return row.refuse(column, problem);
        }
        let halves = first
            .cells()
            .flat_map(|cell| pair(cell.text).into_iter().flatten().map(move |text| Payoff { text, ..cell }));
        numbers(sheet, halves, allowance)?
    } else {
        numbers(sheet, found.iter().flat_map(Matrix::cells), allowance)?
    };
    if format == FileFormat::Symmetric && height != width {
        return first.rows[0].refuse(
            first.columns.start,
            format!("a symmetric game needs a square matrix, but this is {height}x{width}"),
        );
    }
    let [rows, columns] = first.places_in(last)?;
    // The columns of a symmetric game are the rows' strategies, so where they have the same names those decide.
    let mirror = |name: &&str| names[1].iter().position(|other| other == name);
    let is_reordered = format == FileFormat::Symmetric
        && names[0] != names[1]
        && names[0].iter().all(|name| !name.is_empty() && mirror(name).is_some());
    if is_reordered {
        return first.rows[0].refuse(
            first.columns.start,
            "a symmetric game needs its strategies in one order in the rows and the columns",
        );
    }
    let mut game = zero_game(&[height, width])?;
    for cell in 0..height * width {
        let (row, column) = (cell / width, cell % width);
        let payoffs: [Rational; 2] = match format {
            FileFormat::Grid => [values[2 * cell].clone(), values[2 * cell + 1].clone()],
            FileFormat::ZeroSum => [values[cell].clone(), -&values[cell]],
            FileFormat::Symmetric => [values[cell].clone(), values[column * width + row].clone()],
            _ => [values[cell].clone(), values[(height + rows[row]) * width + columns[column]].clone()],
        };
        allowance.make_room(size_of_val(&payoffs))?;
        (0..2).zip(payoffs).try_for_each(|(player, payoff)| game.put(player, cell, Entry::Number(payoff)))?;
    }
    let owners = [first.owner(), last.owner()];
    let is_owned = found.len() == 2 && owners[0] != owners[1] && !owners.contains(&"");
    let players =
        players_in(first.corner()).map(<[&str; 2]>::from).or(is_owned.then_some(owners)).unwrap_or_default();
    for (player, (own, others)) in names.iter_mut().zip(last.names()).enumerate() {
        if own.iter().all(|name| name.is_empty()) {
            *own = others;
        }
        game.labels.set(Subject::Player(player), sheet.name(players[player]))?;
        for (strategy, name) in own.iter().enumerate() {
            game.labels.set(Subject::Strategy(player, strategy), sheet.name(name))?;
        }
    }
    let is_heading = is_owned && first.corner().is_empty();
    sheet.name_game(&mut game, &first.above[..first.above.len() - usize::from(is_heading)])?;
    Ok(game)
}
