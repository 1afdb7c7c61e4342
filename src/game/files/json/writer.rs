//! Writes a game as JSON, with a line for each key and each tensor.

use super::VERSION;
use crate::game::Game;
use crate::game::labels::Subject;
use crate::poly::text::Json;

impl Game {
    /// The game as JSON, with flat row-major payoffs as strings, and the labels that it has.
    pub fn to_json(&self) -> String {
        let label = |subject| Json::text(self.labels.get(subject));
        let mut members = vec![("version", VERSION.into())];
        for (key, subject) in [("title", Subject::Title), ("comment", Subject::Comment)] {
            if !self.labels.get(subject).is_empty() {
                members.push((key, label(subject)));
            }
        }
        members.push(("format", self.format().into()));
        members.push(("coefficients", Json::text(self.coefficients())));
        if self.labels.any(|subject| matches!(subject, Subject::Player(_))) {
            members.push(("player_labels", Json::list((0..self.players()).map(Subject::Player).map(label))));
        }
        if self.labels.any(|subject| matches!(subject, Subject::Strategy(..))) {
            let row = move |(player, &count)| {
                Json::list((0..count).map(move |strategy| label(Subject::Strategy(player, strategy))))
            };
            members.push(("strategy_labels", Json::list(self.format().iter().enumerate().map(row))));
        }
        if self.labels.any(|subject| matches!(subject, Subject::Outcome(_))) {
            members.push(("outcome_labels", Json::list((0..self.cells()).map(Subject::Outcome).map(label))));
        }
        let tensors =
            self.tensors().iter().map(|tensor| Json::list((0..self.cells()).map(|cell| tensor.text(cell))));
        members.push(("payoffs", Json::lines(tensors)));
        Json::Object(members).file()
    }
}
