//! Writes a .nfg file.

use std::collections::HashMap;

use super::quoting::{Role, quote};
use crate::Result;
use crate::arith::Rational;
use crate::game::Game;
use crate::game::files::cells_in_file_order;
use crate::game::labels::Subject;

const PURPOSE: &str = "a .nfg file";
/// In bytes. The reader pays for each copy of an outcome, and a number and its space earn this much.
const LONGEST_SHARED_OUTCOME: usize = 400;

impl Game {
    /// The game as a .nfg file in outcome form, with all its labels. Fails unless it is over plain QQ.
    pub fn to_nfg(&self) -> Result<String> {
        let payoffs = self.rational_payoffs(PURPOSE)?;
        let (mut file, mut numbers) = (self.nfg_header(true) + "{\n", String::new());
        // Gambit renames outcomes of the same name, so cells with equal named outcomes share one.
        let (mut shared, mut count) = (HashMap::new(), 0_usize);
        for (place, cell) in (1_usize..).zip(cells_in_file_order(self.format())) {
            let label = self.labels.get(Subject::Outcome(cell));
            let outcome = format!("{{ {} {} }}\n", quote(label, Role::Name), row(&payoffs, cell, ", "));
            let number = match !label.is_empty() && outcome.len() <= LONGEST_SHARED_OUTCOME {
                true => *shared.entry(outcome.clone()).or_insert(count + 1),
                false => count + 1,
            };
            if number > count {
                file += &outcome;
                count = number;
            }
            numbers += &number.to_string();
            numbers.push(if place.is_multiple_of(self.format()[0]) { '\n' } else { ' ' });
        }
        Ok(file + "}\n" + &numbers)
    }

    /// As [`Game::to_nfg`], in the shorter payoff form, which has no place for the labels of outcomes.
    pub fn to_nfg_payoff_form(&self) -> Result<String> {
        let payoffs = self.rational_payoffs(PURPOSE)?;
        let mut file = self.nfg_header(self.labels.any(|subject| matches!(subject, Subject::Strategy(..))));
        file.extend(cells_in_file_order(self.format()).map(|cell| row(&payoffs, cell, " ") + "\n"));
        Ok(file)
    }

    /// With the strategies as lists of names, which the outcome form requires, or else as numbers.
    fn nfg_header(&self, lists_strategies: bool) -> String {
        let players = self.nfg_names(self.players(), Subject::Player);
        let strategies = self.format().iter().enumerate().map(|(player, &count)| match lists_strategies {
            true => self.nfg_names(count, |strategy| Subject::Strategy(player, strategy)),
            false => count.to_string(),
        });
        let strategies = braced(strategies);
        let (title, comment) = (quote(self.title(), Role::Prose), quote(self.comment(), Role::Prose));
        format!("NFG 1 R {title} {players}\n{strategies}\n{comment}\n\n")
    }

    /// Gambit 16.7 calls the items 1, 2, ... and renames them in order, so it takes the number of a later
    /// one for a duplicate.
    fn nfg_names(&self, count: usize, subject: impl Fn(usize) -> Subject) -> String {
        braced((0..count).map(|index| {
            let name = self.labels.get(subject(index));
            let is_later =
                |number: usize| (index + 2..=count).contains(&number) && number.to_string() == name;
            quote(name, if name.parse().is_ok_and(is_later) { Role::TakenName } else { Role::Name })
        }))
    }
}

fn braced(items: impl Iterator<Item = String>) -> String {
    format!("{{ {} }}", items.collect::<Vec<_>>().join(" "))
}

fn row(payoffs: &[&[Rational]], cell: usize, separator: &str) -> String {
    payoffs.iter().map(|tensor| tensor[cell].to_string()).collect::<Vec<_>>().join(separator)
}
