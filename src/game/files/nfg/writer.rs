//! Writes a .nfg file.

use super::cells_in_file_order;
use super::quoting::{Role, quote};
use crate::Result;
use crate::arith::Rational;
use crate::game::Game;
use crate::game::labels::Subject;

const PURPOSE: &str = "a .nfg file";

impl Game {
    /// The game as a .nfg file in outcome form, with all its labels. Fails unless it is over plain QQ.
    pub fn to_nfg(&self) -> Result<String> {
        let payoffs = self.rational_payoffs(PURPOSE)?;
        let mut file = self.nfg_header() + "{\n";
        for cell in cells_in_file_order(self.format()) {
            file +=
                &format!("{{ {} {} }}\n", self.nfg_name(Subject::Outcome(cell)), row(&payoffs, cell, ", "));
        }
        file += "}\n";
        for outcome in 1..=self.cells() {
            file += &outcome.to_string();
            file.push(if outcome.is_multiple_of(self.format()[0]) { '\n' } else { ' ' });
        }
        Ok(file)
    }

    /// As [`Game::to_nfg`], in the shorter payoff form, which has no place for the labels of outcomes.
    pub fn to_nfg_payoff_form(&self) -> Result<String> {
        let payoffs = self.rational_payoffs(PURPOSE)?;
        let mut file = self.nfg_header();
        file.extend(cells_in_file_order(self.format()).map(|cell| row(&payoffs, cell, " ") + "\n"));
        Ok(file)
    }

    fn nfg_header(&self) -> String {
        let players = braced((0..self.players()).map(|player| self.nfg_name(Subject::Player(player))));
        let named = self.labels.any(|subject| matches!(subject, Subject::Strategy(..)));
        let strategies = braced(self.format().iter().enumerate().map(|(player, &count)| match named {
            true => braced((0..count).map(|strategy| self.nfg_name(Subject::Strategy(player, strategy)))),
            false => count.to_string(),
        }));
        let (title, comment) = (quote(self.title(), Role::Prose), quote(self.comment(), Role::Prose));
        format!("NFG 1 R {title} {players}\n{strategies}\n{comment}\n\n")
    }

    fn nfg_name(&self, subject: Subject) -> String {
        quote(self.labels.get(subject), Role::Name)
    }
}

fn braced(items: impl Iterator<Item = String>) -> String {
    format!("{{ {} }}", items.collect::<Vec<_>>().join(" "))
}

fn row(payoffs: &[&[Rational]], cell: usize, separator: &str) -> String {
    payoffs.iter().map(|tensor| tensor[cell].to_string()).collect::<Vec<_>>().join(separator)
}
