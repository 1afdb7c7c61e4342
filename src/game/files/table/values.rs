//! Payoffs as spreadsheets show them: with decimal commas, groups of digits, currencies or percentages, and in pairs.
//!
//! One file has one decimal mark. Any number that can be read in only one way tells it for the others.

use super::sheet::{Row, Sheet};
use crate::arith::Rational;
use crate::poly::text::{Allowance, parse_number, quoted};
use crate::{Error, ErrorKind, Result};

const SIGNS: [char; 4] = ['-', '\u{2212}', '\u{2013}', '+'];
const CURRENCIES: [char; 6] = ['$', '€', '£', '¥', '₹', ' '];
const GROUP_SPACES: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// A number without what surrounds its digits.
struct Amount<'a> {
    digits: &'a str,
    is_negative: bool,
    is_percentage: bool,
}

impl<'a> Amount<'a> {
    fn new(cell: &'a str) -> Self {
        let is_unit = |c: char| CURRENCIES.contains(&c) || c.is_whitespace();
        // Accountants put a loss in brackets.
        let bracketed = cell.trim_matches(is_unit).strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let signed = bracketed.unwrap_or(cell).trim_matches(is_unit);
        let unsigned = signed.strip_prefix(SIGNS).filter(|_| bracketed.is_none());
        let is_negative = bracketed.is_some() || unsigned.is_some() && !signed.starts_with('+');
        let rest = unsigned.unwrap_or(signed).trim_matches(is_unit);
        Self {
            digits: rest.strip_suffix('%').unwrap_or(rest).trim_end(),
            is_negative,
            is_percentage: rest.ends_with('%'),
        }
    }

    /// The digits with a decimal point and no groups, if they can be read with this decimal mark.
    fn plain(&self, mark: char) -> Option<String> {
        let (whole, fraction) =
            self.digits.split_once(mark).map_or((self.digits, None), |(a, b)| (a, Some(b)));
        let is_grouping = |c: char| c == if mark == '.' { ',' } else { '.' } || GROUP_SPACES.contains(&c);
        let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
        let mut groups = whole.split(is_grouping);
        let mut plain = groups.next()?.to_owned();
        for (at, group) in groups.enumerate() {
            let may_lead =
                at > 0 || (1..=3).contains(&plain.len()) && is_digits(&plain) && !plain.starts_with('0');
            plain += Some(group).filter(|group| may_lead && group.len() == 3 && is_digits(group))?;
        }
        plain.extend(fraction.into_iter().flat_map(|fraction| [".", fraction]));
        is_unsigned(&plain).then_some(plain)
    }

    /// The readings with a decimal point and with a decimal comma.
    fn readings(&self) -> [Option<String>; 2] {
        match self.digits.split_once('/') {
            Some((top, bottom)) if is_unsigned(top.trim_end()) && is_unsigned(bottom.trim_start()) => {
                [Some(self.digits.into()), (!self.digits.contains('.')).then(|| self.digits.into())]
            }
            _ => ['.', ','].map(|mark| self.plain(mark)),
        }
    }
}

/// Whether it looks like `12`, `.5` or `1.5e-3`. Its size is judged later.
fn is_unsigned(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit() || c == '.') && text.parse::<f64>().is_ok()
}

pub(super) fn is_number(cell: &str) -> bool {
    is_unsigned(cell) || Amount::new(cell).readings().iter().any(Option::is_some)
}

/// The two numbers of `3,2`, `(3, 2)` or `3,5; 2`.
pub(super) fn pair(cell: &str) -> Option<[&str; 2]> {
    let inside = |[opening, closing]: [char; 2]| cell.strip_prefix(opening)?.strip_suffix(closing);
    let bare = [['(', ')'], ['[', ']']].into_iter().find_map(inside).unwrap_or(cell);
    let joint = [";", "|", ", ", ","].into_iter().find(|joint| bare.contains(joint))?;
    let (first, second) = bare.split_once(joint)?;
    let halves = [first.trim(), second.trim()];
    (!second.contains(joint) && halves.iter().all(|half| is_number(half))).then_some(halves)
}

pub(super) fn is_value(cell: &str) -> bool {
    is_number(cell) || pair(cell).is_some()
}

/// A text that must be a number, and its cell.
#[derive(Clone, Copy)]
pub(super) struct Payoff<'a> {
    pub(super) text: &'a str,
    pub(super) row: &'a Row,
    pub(super) column: usize,
}

impl<'a> Payoff<'a> {
    pub(super) fn at(row: &'a Row, column: usize) -> Self {
        Self { text: row.cell(column), row, column }
    }

    pub(super) fn not_a_number<T>(self) -> Result<T> {
        let fault = match parse_number(self.text) {
            _ if self.text.is_empty() => Error::parse("a payoff is missing"),
            Err(error) if error.kind() == ErrorKind::Parse && !self.text.contains(',') => error,
            _ => Error::parse(format!("{} is not a number", quoted(self.text))),
        };
        Err(fault.at(self.row.place(self.column)))
    }
}

/// All the payoffs of a sheet, in their order.
pub(super) fn numbers<'a>(
    sheet: &Sheet,
    payoffs: impl Iterator<Item = Payoff<'a>> + Clone,
    allowance: &mut Allowance,
) -> Result<Vec<Rational>> {
    // The first that needs a decimal point, the first that needs a comma, and the first that either would change.
    let (mut witnesses, mut doubtful) = ([None::<Payoff>; 2], None);
    for payoff in payoffs
        .clone()
        .filter(|payoff| payoff.text.is_empty() || !payoff.text.bytes().all(|byte| byte.is_ascii_digit()))
    {
        allowance.make_room(payoff.text.len())?;
        match Amount::new(payoff.text).readings() {
            [None, None] => return payoff.not_a_number(),
            [Some(a), Some(b)] if a == b => {}
            // A point is a decimal one, but not where the separator is that of countries with decimal commas.
            [Some(_), Some(_)] if !payoff.text.contains(',') && sheet.separator != b';' => {}
            [Some(_), Some(_)] => doubtful = doubtful.or(Some(payoff)),
            [by_point, _] => drop(witnesses[usize::from(by_point.is_none())].get_or_insert(payoff)),
        }
    }
    let mark = match (witnesses, doubtful) {
        ([Some(point), Some(comma)], _) => {
            let (text, other, place) =
                (quoted(comma.text), quoted(point.text), point.row.place(point.column));
            let problem = format!(
                "{text} has a decimal comma, but {other} in {place} has a decimal point; use one of them"
            );
            return comma.row.refuse(comma.column, problem);
        }
        ([None, None], Some(payoff)) => {
            let problem = format!(
                "{} may have three decimals or a separator of thousands; add a 0 to the decimals, or remove the separator",
                quoted(payoff.text)
            );
            return payoff.row.refuse(payoff.column, problem);
        }
        ([_, comma], _) => usize::from(comma.is_some()),
    };
    let mut numbers = Vec::new();
    for payoff in payoffs {
        let amount = Amount::new(payoff.text);
        let Some(digits) = amount.readings()[mark].take() else { return payoff.not_a_number() };
        let digits = if amount.is_percentage { format!("{digits}/100") } else { digits };
        let number = parse_number(&digits).map_err(|error| error.at(payoff.row.place(payoff.column)))?;
        allowance.make_room(digits.len())?;
        allowance.push(&mut numbers, if amount.is_negative { -number } else { number })?;
    }
    Ok(numbers)
}
