//! Writes a game as JSON, with a line for each key and each tensor.

use super::VERSION;
use crate::game::Game;
use crate::game::labels::Subject;

impl Game {
    /// The game as JSON, with flat row-major payoffs as strings, and the labels that it has.
    pub fn to_json(&self) -> String {
        let label = |subject| string(self.labels.get(subject));
        let mut members = vec![("version", VERSION.to_string())];
        for (key, subject) in [("title", Subject::Title), ("comment", Subject::Comment)] {
            if !self.labels.get(subject).is_empty() {
                members.push((key, label(subject)));
            }
        }
        members.push(("format", list(self.format().iter().map(usize::to_string))));
        members.push(("coefficients", string(&self.coefficients().to_string())));
        if self.labels.any(|subject| matches!(subject, Subject::Player(_))) {
            members.push(("player_labels", list((0..self.players()).map(Subject::Player).map(label))));
        }
        if self.labels.any(|subject| matches!(subject, Subject::Strategy(..))) {
            let row = |(player, &count)| {
                list((0..count).map(|strategy| label(Subject::Strategy(player, strategy))))
            };
            members.push(("strategy_labels", list(self.format().iter().enumerate().map(row))));
        }
        if self.labels.any(|subject| matches!(subject, Subject::Outcome(_))) {
            members.push(("outcome_labels", list((0..self.cells()).map(Subject::Outcome).map(label))));
        }

        let mut json = String::from("{\n");
        json.extend(members.iter().map(|(key, value)| format!("  \"{key}\": {value},\n")));
        json += "  \"payoffs\": [";
        for (player, tensor) in self.tensors().iter().enumerate() {
            json += if player == 0 { "\n    " } else { ",\n    " };
            json += &list((0..self.cells()).map(|cell| string(&tensor.text(cell))));
        }
        json + "\n  ]\n}\n"
    }
}

fn string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

fn list(items: impl Iterator<Item = String>) -> String {
    let mut list = String::from("[");
    for (index, item) in items.enumerate() {
        list += if index == 0 { "" } else { ", " };
        list += &item;
    }
    list + "]"
}
