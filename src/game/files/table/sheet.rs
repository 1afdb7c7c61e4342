//! From text to rows of cells. The separator is the one that leaves the most digits in cells that are payoffs.

use csv::{ReaderBuilder, StringRecord};

use super::values::is_value;
use crate::game::Game;
use crate::game::labels::Subject;
use crate::poly::text::{Allowance, quoted};
use crate::{Error, Result};

/// In the order in which they win a tie.
const SEPARATORS: [u8; 5] = *b"\t|;, ";
const SAMPLE_BYTES: usize = 1 << 16;
/// A sheet of one-digit cells takes about so many bytes for each of the text's.
const BYTES_PER_BYTE: usize = 6;
/// A spreadsheet shows a cell as text if it starts with this, and not as a formula.
pub(super) const TEXT_MARK: char = '\'';
pub(super) const FORMULA_STARTS: [char; 9] = ['=', '+', '-', '@', '＝', '＋', '－', '＠', TEXT_MARK];

/// A row that is not empty. Its cells are trimmed, and the last one is not empty.
pub(super) struct Row {
    line: usize,
    /// How many empty lines come right before it.
    pub(super) gap: usize,
    cells: StringRecord,
}

pub(super) struct Sheet {
    pub(super) rows: Vec<Row>,
    pub(super) separator: u8,
    /// The first column that any row with several cells uses.
    pub(super) margin: usize,
}

impl Row {
    pub(super) fn len(&self) -> usize {
        self.cells.len()
    }

    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or("")
    }

    pub(super) fn last(&self) -> &str {
        self.cell(self.len() - 1)
    }

    pub(super) fn cells(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.cells.iter()
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    pub(super) fn line(&self) -> usize {
        self.line
    }

    /// The cell as a spreadsheet would name it, as in `line 3, column B`.
    pub(super) fn place(&self, column: usize) -> String {
        let steps = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
        let letters = Vec::from_iter(steps.map(|rest| char::from(b'A' + (rest % 26) as u8)));
        format!("line {}, column {}", self.line, String::from_iter(letters.iter().rev()))
    }

    pub(super) fn refuse<T>(&self, column: usize, problem: impl Into<String>) -> Result<T> {
        Err(Error::parse(problem).at(self.place(column)))
    }

    /// Whether it is a remark, and no row whose payoffs are missing.
    pub(super) fn is_remark(&self) -> bool {
        let first = self.filled().next().unwrap_or("");
        let is_prose = self.gap > 0 || first.contains(':') || first.split_whitespace().count() > 3;
        first.starts_with(['#', '*', '%']) || first.ends_with(':') || is_prose && self.filled().count() == 1
    }
}

impl Sheet {
    pub(super) fn new(text: &str, allowance: &mut Allowance) -> Result<Self> {
        allowance.make_room(BYTES_PER_BYTE * text.len())?;
        let separator = match text.as_bytes() {
            [b's', b'e', b'p', b'=', separator @ ..0x80, b'\n', ..] => *separator,
            _ if text.contains("\",\"") => b',',
            _ => guess_separator(text, allowance)?,
        };
        let rows = split(text, separator, allowance)?;
        if let Some(row) =
            rows.last().filter(|row| row.last().contains('\n') && text.matches('"').count() % 2 == 1)
        {
            return row
                .refuse(row.len() - 1, format!("the quote before {} is never closed", quoted(row.last())));
        }
        let wide = rows.iter().filter(|row| row.filled().count() > 1);
        let margin = wide.filter_map(|row| row.cells().position(|cell| !cell.is_empty())).min().unwrap_or(0);
        Ok(Self { rows, separator, margin })
    }

    /// A cell as a name: without Markdown's emphasis, or the mark that keeps it from being a formula.
    pub(super) fn name<'a>(&self, cell: &'a str) -> &'a str {
        cell.strip_prefix(TEXT_MARK).filter(|rest| rest.starts_with(FORMULA_STARTS)).unwrap_or(cell)
    }

    /// The title is the first of the rows above the table, if there are any.
    pub(super) fn name_game(&self, game: &mut Game, above: &[Row]) -> Result<()> {
        let joint = if self.separator == b' ' { " " } else { ", " };
        let title = above.first().map(|row| Vec::from_iter(row.filled()).join(joint)).unwrap_or_default();
        game.labels.set(Subject::Title, self.name(title.trim_start_matches(['#', ' '])))
    }
}

fn guess_separator(text: &str, allowance: &mut Allowance) -> Result<u8> {
    let end = (0..=SAMPLE_BYTES.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let mut best = (0, b',');
    for separator in SEPARATORS.into_iter().filter(|separator| text.as_bytes()[..end].contains(separator)) {
        let rows = split(&text[..end], separator, allowance)?;
        let cells =
            rows.iter().filter(|row| row.len() > 1).flat_map(Row::cells).filter(|cell| is_value(cell));
        let digits = cells.flat_map(str::bytes).filter(u8::is_ascii_digit).count();
        if digits > best.0 {
            best = (digits, separator);
        }
    }
    Ok(best.1)
}

fn split(text: &str, separator: u8, allowance: &mut Allowance) -> Result<Vec<Row>> {
    let mut builder = ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator);
    let (mut reader, mut fields, mut rows) =
        (builder.from_reader(text.as_bytes()), StringRecord::new(), Vec::new());
    let (mut done, mut next_line, mut gap) = (0, 1, 0);
    while reader.read_record(&mut fields).map_err(|error| Error::internal(error.to_string()))? {
        // The reader passes over empty lines, which part one matrix from the next.
        let end = reader.position().byte() as usize;
        let own = &text.as_bytes()[std::mem::replace(&mut done, end)..end];
        let empty = own.iter().take_while(|&&byte| byte == b'\n').count();
        let line = next_line + empty;
        next_line += own.iter().filter(|&&byte| byte == b'\n').count();
        gap += empty;
        allowance.make_room(size_of::<[Row; 4]>() + BYTES_PER_BYTE * own.len())?;
        let quotes_brackets = own.windows(2).any(|pair| matches!(pair, b"\"(" | b"\"["));
        let cells = joined(&fields, separator, quotes_brackets);
        let is_rule = |cell: &str| cell.chars().all(|c| "-=:+| ".contains(c)) && cell != "-";
        if cells.is_empty() {
            gap += 1;
        } else if !(cells.iter().all(is_rule)
            || cells[0].starts_with("```")
            || line == 1 && cells[0].starts_with("sep="))
        {
            allowance.push(&mut rows, Row { line, gap: std::mem::take(&mut gap), cells })?;
        }
    }
    Ok(rows)
}

/// The cells of a row. Where it was typed, a separator may stand within brackets, late quotes or a pair.
fn joined(fields: &StringRecord, separator: u8, quotes_brackets: bool) -> StringRecord {
    let (mut cells, mut at) = (Vec::<String>::new(), 0);
    // Where the field is that next ends in each closing mark.
    let mut closings = [('(', ')', 0), ('[', ']', 0), ('"', '"', 0)];
    while at < fields.len() {
        let (first, mut last) = (fields[at].trim(), at);
        for (opening, closing, end) in &mut closings[if quotes_brackets { 2 } else { 0 }..] {
            let is_pair = |rest: &str| {
                *opening == '"' && fields[at].starts_with(' ')
                    || rest.ends_with(|c: char| c.is_ascii_digit() || c == ',')
            };
            if first.strip_prefix(*opening).is_some_and(|rest| !rest.contains(*closing) && is_pair(rest)) {
                if *end <= at {
                    *end = (at + 1..fields.len())
                        .find(|&next| fields[next].trim_end().ends_with(*closing))
                        .unwrap_or(fields.len());
                }
                last = if *end < fields.len() { *end } else { at };
            }
        }
        let goes_on = |field: &str| match separator {
            b' ' => field.ends_with(',') && field.contains(|c: char| c.is_ascii_digit()),
            _ => separator == b'|' && field.ends_with('\\'),
        };
        while goes_on(&fields[last]) && last + 1 < fields.len() {
            last += 1
                + (last + 1..fields.len() - 1)
                    .take_while(|&next| separator == b' ' && fields[next].is_empty())
                    .count();
        }
        let cell = Vec::from_iter((at..=last).map(|next| &fields[next]))
            .join(char::from(separator).encode_utf8(&mut [0; 4]));
        let mut bare = cell.trim();
        let marks: &[&str] = if separator == b'|' { &["**", "__", "*", "`", "$"] } else { &[] };
        for mark in marks.iter().chain(cell.starts_with(' ').then_some(&"\"")) {
            bare = bare.strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark)).map_or(bare, str::trim);
        }
        if separator != b' ' || !bare.is_empty() {
            cells.push(if separator == b'|' { bare.replace("\\|", "|") } else { bare.into() });
        }
        at = last + 1;
    }
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    cells.into()
}
