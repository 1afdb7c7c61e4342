//! Exact numbers from text: integers, fractions and decimals with an exponent.

use std::sync::LazyLock;

use dashu_base::{BitTest, UnsignedAbs};

use super::quoted;
use crate::arith::{Integer, Natural, Rational};
use crate::{Error, Result};

/// The most digits of an integer, a numerator, a denominator or a decimal.
const MAX_DIGITS: usize = 100_000;
/// The bits of 10^`MAX_DIGITS`.
const BITS_OF_MAX_DIGITS: usize = 332_193;
/// The largest power of ten after `e`. It covers every double, and keeps a value near its text's size.
const MAX_EXPONENT: usize = 1000;
/// The most digits that always fit a `u64`.
const WORD_DIGITS: usize = 19;

/// A hyphen, Unicode's minus, and the en dash that word processors put for either.
pub(super) const MINUS_SIGNS: [char; 3] = ['-', '\u{2212}', '\u{2013}'];

/// Reads `-3`, `+4`, `2/7`, `.5` or `1E+2` exactly. Space around the number is ignored.
pub(crate) fn parse_number(text: &str) -> Result<Rational> {
    let number = quotient(text.trim())?;
    check_digits([number.numerator()], number.denominator())?;
    Ok(number)
}

/// A number that is whole, not negative and fits, however it is written: `3`, `3.0` or `3e0`.
pub(crate) fn parse_count(text: &str) -> Option<usize> {
    text.parse().ok().or_else(|| {
        let whole = parse_number(text).ok().filter(|number| number.denominator().is_one())?;
        usize::try_from(whole.numerator()).ok()
    })
}

/// Fails for values that could be written but not read back, which exponents and products can give.
pub(crate) fn check_digits<'a>(
    numerators: impl IntoIterator<Item = &'a Integer>,
    denominator: &Natural,
) -> Result<()> {
    static LEAST_TOO_LONG: LazyLock<Natural> = LazyLock::new(|| Natural::from(10_u8).pow(MAX_DIGITS));
    let is_too_long = |value: &Natural| value.bit_len() >= BITS_OF_MAX_DIGITS && *value >= *LEAST_TOO_LONG;
    let mut long = numerators.into_iter().filter(|numerator| numerator.bit_len() >= BITS_OF_MAX_DIGITS);
    if is_too_long(denominator) || long.any(|numerator| is_too_long(&numerator.unsigned_abs())) {
        return Err(Error::limit(format!("a value comes to more than the limit of {MAX_DIGITS} digits")));
    }
    Ok(())
}

fn quotient(text: &str) -> Result<Rational> {
    let Some((numerator, denominator)) = text.split_once('/') else {
        return signed_decimal(text, text);
    };
    let numerator = signed_decimal(numerator.trim_end(), text)?;
    let denominator = signed_decimal(denominator.trim_start(), text)?;
    if denominator.is_zero() {
        return Err(Error::parse(format!("{} has the denominator 0", quoted(text))));
    }
    Ok(numerator / denominator)
}

fn signed_decimal(part: &str, whole: &str) -> Result<Rational> {
    let (negative, unsigned) = split_sign(part);
    match Decimal::scan(unsigned) {
        Some((decimal, "")) => decimal.value().map(|value| if negative { -value } else { value }),
        _ => Err(not_a_number(whole)),
    }
}

fn not_a_number(text: &str) -> Error {
    let unsigned = split_sign(text).1;
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit() || b == b'.');
    let advice = if text.is_empty() {
        return Error::parse("a number is missing: the text is empty");
    } else if ["nan", "inf", "infinity", "∞"].iter().any(|word| unsigned.eq_ignore_ascii_case(word)) {
        "only finite values are allowed"
    } else if unsigned.contains(',') && unsigned.split(',').all(is_digits) {
        "write a decimal point and no comma, as in 1234.5"
    } else {
        "write an integer, a fraction or a decimal, as in -3, 2/7 or 1.5e3"
    };
    Error::parse(format!("{} is not a number; {advice}", quoted(text)))
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(MINUS_SIGNS) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

pub(super) fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// The parts of an unsigned decimal, not yet evaluated.
pub(super) struct Decimal<'a> {
    whole: &'a str,
    fraction: &'a str,
    exponent_is_negative: bool,
    exponent: &'a str,
}

impl<'a> Decimal<'a> {
    /// The longest decimal at the start of `text`, and what follows it.
    pub(super) fn scan(text: &'a str) -> Option<(Self, &'a str)> {
        let (whole, rest) = split_digits(text);
        let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        if let Some((exponent_is_negative, tail)) = rest.strip_prefix(['e', 'E']).map(split_sign) {
            let (exponent, tail) = split_digits(tail);
            if !exponent.is_empty() {
                return Some((Self { whole, fraction, exponent_is_negative, exponent }, tail));
            }
        }
        Some((Self { whole, fraction, exponent_is_negative: false, exponent: "" }, rest))
    }

    pub(super) fn value(&self) -> Result<Rational> {
        let digit_count = self.whole.len() + self.fraction.len();
        if digit_count > MAX_DIGITS {
            return Err(Error::limit(format!(
                "a number has {digit_count} digits; the limit is {MAX_DIGITS}"
            )));
        }
        let exponent = match self.exponent.parse::<usize>() {
            _ if self.exponent.is_empty() => 0,
            Ok(exponent) if exponent <= MAX_EXPONENT => exponent,
            _ => {
                return Err(Error::limit(format!(
                    "a number has the exponent {}; the limit is {MAX_EXPONENT}",
                    quoted(self.exponent)
                )));
            }
        };
        let digits = if digit_count <= WORD_DIGITS {
            let digits = self.whole.bytes().chain(self.fraction.bytes());
            Natural::from(digits.fold(0, |value, digit| 10 * value + u64::from(digit - b'0')))
        } else {
            let digits = [self.whole, self.fraction].concat();
            Natural::from_str_radix(&digits, 10).map_err(|_| not_a_number(&digits))?
        };
        let (up, down) = match self.exponent_is_negative {
            true => (0, exponent + self.fraction.len()),
            false => (exponent, self.fraction.len()),
        };
        let ten = Natural::from(10_u8);
        Ok(match up.cmp(&down) {
            std::cmp::Ordering::Equal => digits.into(),
            std::cmp::Ordering::Greater => (digits * ten.pow(up - down)).into(),
            std::cmp::Ordering::Less => Rational::from_parts(digits.into(), ten.pow(down - up)),
        })
    }
}
