//! An axis with round ticks, for a range of any size and at any distance from 0.

use dashu_base::{Abs, BitTest, UnsignedAbs};

use crate::arith::{Integer, Natural, Rational};

/// The range spans at most this many steps, before its ends are rounded outwards.
const MOST_STEPS: u8 = 7;
/// Ticks with more significant digits than this are counted from an origin.
const TICK_DIGITS: usize = 5;
const ORIGIN_DIGITS: usize = 16;
/// A number that would be longer than this, and ends or starts in zeros, gets an exponent.
const PLAIN_LENGTH: isize = 7;

/// The ticks are `(first + k * step) * 10^exponent` for `k` in `0..=steps`.
pub(super) struct Axis {
    first: Integer,
    step: u8,
    steps: u8,
    exponent: isize,
    start: Rational,
    length: Rational,
}

impl Axis {
    pub(super) fn covering([low, high]: [&Rational; 2]) -> Self {
        if low == high {
            let margin = if low.is_zero() { Rational::ONE } else { low.clone().abs() };
            return Self::covering([&(low - &margin), &(low + &margin)]);
        }
        let least_step = (high - low) / Rational::from(MOST_STEPS);
        let bits = least_step.numerator().bit_len() as f64 - least_step.denominator().bit_len() as f64;
        let mut exponent = ((bits - 1.0) * std::f64::consts::LOG10_2).floor() as isize - 1;
        let (step, unit) = loop {
            let unit = power_of_ten(exponent);
            match [1_u8, 2, 5].into_iter().find(|&step| &unit * Rational::from(step) >= least_step) {
                Some(step) => break (step, unit * Rational::from(step)),
                None => exponent += 1,
            }
        };
        let (first, last) = ((low / &unit).floor(), (high / &unit).ceil());
        let steps = u8::try_from(last - &first).unwrap_or(MOST_STEPS + 1);
        let (start, length) = (&unit * Rational::from(first.clone()), unit * Rational::from(steps));
        Self { first: first * step, step, steps, exponent, start, length }
    }

    /// From 0 at the first tick to 1 at the last.
    pub(super) fn fraction(&self, value: &Rational) -> f64 {
        ((value - &self.start) / &self.length).to_f64().value()
    }

    /// What has been subtracted from each tick, as in `− 1e30`, if they would be too long without that.
    pub(super) fn shift(&self) -> Option<String> {
        let sign = if self.first < Integer::ZERO { '+' } else { '−' };
        self.is_shifted().then(|| format!("{sign} {}", decimal(&self.first.clone().abs(), self.exponent)))
    }

    fn is_shifted(&self) -> bool {
        (&self.first).unsigned_abs() >= Natural::from(10_u8).pow(TICK_DIGITS)
    }

    /// The fraction and the text of each tick.
    pub(super) fn ticks(&self) -> Vec<(f64, String)> {
        let first = if self.is_shifted() { &Integer::ZERO } else { &self.first };
        let text = |index: u8| decimal(&(first + index * self.step), self.exponent);
        (0..=self.steps).map(|index| (f64::from(index) / f64::from(self.steps), text(index))).collect()
    }
}

fn power_of_ten(exponent: isize) -> Rational {
    let power = Rational::from(Natural::from(10_u8).pow(exponent.unsigned_abs()));
    if exponent < 0 { Rational::ONE / power } else { power }
}

/// `mantissa * 10^exponent`, with `…` in place of too many digits.
fn decimal(mantissa: &Integer, exponent: isize) -> String {
    if mantissa.is_zero() {
        return "0".into();
    }
    let (sign, all) = (if *mantissa < Integer::ZERO { "−" } else { "" }, mantissa.unsigned_abs().to_string());
    let digits = all.trim_end_matches('0');
    let (count, whole) = (digits.len() as isize, all.len() as isize + exponent);
    let zeros = |count: isize| "0".repeat(count.unsigned_abs());
    let fits = digits.len() <= ORIGIN_DIGITS;
    if fits && 0 < whole && whole < count {
        let (before, after) = digits.split_at(whole.unsigned_abs());
        format!("{sign}{before}.{after}")
    } else if fits && count <= whole && whole <= PLAIN_LENGTH.max(count) {
        format!("{sign}{digits}{}", zeros(whole - count))
    } else if whole <= 0 && 2 - whole + count <= PLAIN_LENGTH {
        format!("{sign}0.{}{digits}", zeros(whole))
    } else {
        let (first, rest) = digits[..digits.len().min(ORIGIN_DIGITS)].split_at(1);
        let (point, cut) = (if rest.is_empty() { "" } else { "." }, if fits { "" } else { "…" });
        format!("{sign}{first}{point}{rest}{cut}e{}", whole - 1).replace('-', "−")
    }
}
