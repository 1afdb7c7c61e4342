//! Writes a game as CSV, with a row for each profile.

use hashbrown::HashSet;

use super::sheet::{FORMULA_STARTS, TEXT_MARK};
use crate::arith::{Natural, Rational};
use crate::game::Game;
use crate::game::format::profile_of;
use crate::game::labels::Subject;
use crate::{Error, Result};

/// A spreadsheet keeps fifteen digits, so longer decimals gain nothing over fractions.
const MOST_DECIMALS: usize = 15;

impl Game {
    /// The game as CSV: a header, then a row for each profile with its strategies and its payoffs. Undefined unless
    /// the game is over plain QQ.
    ///
    /// It keeps the names of players and strategies, trimmed and made distinct. One that a spreadsheet would take for a
    /// formula gets an apostrophe, which reading removes.
    pub fn to_csv(&self) -> Result<String> {
        let payoffs = self.rational_payoffs("a table")?;
        let players = self.csv_names(self.players(), "Player ", Subject::Player);
        let names =
            |(player, &count)| self.csv_names(count, "", |strategy| Subject::Strategy(player, strategy));
        let strategies = Vec::from_iter(self.format().iter().enumerate().map(names));
        let mut builder = csv::WriterBuilder::new();
        let mut writer = builder.quote_style(csv::QuoteStyle::NonNumeric).from_writer(Vec::new());
        let fault = |error: &dyn std::error::Error| Error::internal(error.to_string());
        let headings = players.iter().map(|name| format!("{name} payoff"));
        writer.write_record(players.iter().cloned().chain(headings)).map_err(|error| fault(&error))?;
        for cell in 0..self.cells() {
            let profile = profile_of(self.format(), cell)
                .into_iter()
                .zip(&strategies)
                .map(|(own, names)| names[own].clone());
            let row = profile.chain(payoffs.iter().map(|own| decimal_or_fraction(&own[cell])));
            writer.write_record(row).map_err(|error| fault(&error))?;
        }
        String::from_utf8(writer.into_inner().map_err(|error| fault(&error))?).map_err(|error| fault(&error))
    }

    /// An empty name becomes its number from 1, after the `prefix`. Control characters become spaces.
    fn csv_names(&self, count: usize, prefix: &str, subject: impl Fn(usize) -> Subject) -> Vec<String> {
        let mut taken = HashSet::new();
        let name = |index: usize| {
            let label =
                self.labels.get(subject(index)).replace(|c: char| c.is_control() || c == '\u{feff}', " ");
            let mut name =
                if label.trim().is_empty() { format!("{prefix}{}", index + 1) } else { label.trim().into() };
            while !taken.insert(name.clone()) {
                name = format!("{name} ({})", index + 1);
            }
            if name.starts_with(FORMULA_STARTS) { format!("{TEXT_MARK}{name}") } else { name }
        };
        (0..count).map(name).collect()
    }
}

/// Spreadsheets take `1/2` for a date, so a fraction is written only where no short decimal is exact.
fn decimal_or_fraction(value: &Rational) -> String {
    let scale = |digits: usize| Natural::from(10_u8).pow(digits);
    let is_short = |digits: &usize| scale(*digits) % value.denominator() == Natural::ZERO;
    let Some(digits) = (0..=MOST_DECIMALS).find(is_short).filter(|&digits| digits > 0) else {
        return value.to_string();
    };
    let scaled = (value * Rational::from(scale(digits))).to_string();
    let (sign, unsigned) = scaled.split_at(usize::from(scaled.starts_with('-')));
    let padded = format!("{unsigned:0>width$}", width = digits + 1);
    let (whole, fraction) = padded.split_at(padded.len() - digits);
    format!("{sign}{whole}.{fraction}")
}
