//! What a job gives: a text, a mark if it is partial, or a failure.

use std::fmt::{self, Display};
use std::io;
use std::path::Path;

use gametheory::{Error, ErrorKind};

use crate::session::Session;
use crate::terminal::is_harmful;

/// The exit statuses. Clap has 2.
#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Complete = 0,
    Failed = 1,
    Partial = 3,
}

pub enum Failure {
    Library(Error),
    Other(String),
    /// The library marked its answer as cut short.
    Stopped,
    ClosedPipe,
}

pub type Outcome<T> = Result<T, Failure>;

impl Failure {
    pub fn about(path: &Path, cause: impl Display) -> Self {
        Self::Other(format!("{}: {cause}", path.display()))
    }

    pub fn is_time_out(&self) -> bool {
        matches!(self, Self::Stopped)
            || matches!(self, Self::Library(error) if error.kind() == ErrorKind::TimedOut)
    }
}

pub fn refuse<T>(message: impl Into<String>) -> Outcome<T> {
    Err(Failure::Other(message.into()))
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            Self::ClosedPipe
        } else {
            Self::Other(error.to_string())
        }
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Library(error) => error.fmt(f),
            Self::Other(message) => f.write_str(message),
            Self::Stopped => f.write_str("the computation was stopped"),
            Self::ClosedPipe => f.write_str("the output was closed"),
        }
    }
}

pub struct Answer {
    pub text: String,
    pub is_partial: bool,
}

impl Answer {
    pub fn whole(text: impl Display) -> Self {
        let text = text.to_string();
        Self { text: if text.ends_with('\n') { text } else { text + "\n" }, is_partial: false }
    }

    /// JSON may leave some controls as they are. They can stand only in strings, where an escape means the same.
    pub fn json(json: String) -> Self {
        let is_raw = |character: char| character != '\n' && is_harmful(character);
        if !json.contains(is_raw) {
            return Self::whole(json);
        }
        let escaped = |character: char| {
            if is_raw(character) { format!("\\u{:04x}", u32::from(character)) } else { character.into() }
        };
        Self::whole(json.chars().map(escaped).collect::<String>())
    }

    /// For an answer that is a JSON object.
    pub fn add_members(&mut self, more: &str) {
        let members = self.text.trim_end().strip_suffix('}').unwrap_or_default().trim_end();
        self.text = format!("{members},\n  {more}\n}}\n");
    }

    pub fn partial_if(self, is_partial: bool) -> Self {
        Self { is_partial, ..self }
    }
}

pub fn json_string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub fn json_list(items: impl IntoIterator<Item: Display>) -> String {
    format!("[{}]", joined(items))
}

pub fn joined(items: impl IntoIterator<Item: Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

/// No string of JSON holds a line break, so each of them is only layout.
pub fn one_line(json: &str) -> String {
    json.lines().map(str::trim_start).chain(["\n"]).collect()
}

/// An answer in parts. Those that the time limit cuts off are marked, and the earlier ones stay.
pub struct Parts<'a, 'b> {
    session: &'a mut Session<'b>,
    /// Members of a JSON object, or paragraphs.
    done: Vec<String>,
    is_partial: bool,
}

impl<'a, 'b> Parts<'a, 'b> {
    pub fn new(session: &'a mut Session<'b>) -> Self {
        Self { session, done: Vec::new(), is_partial: false }
    }

    /// Starts with the members of a JSON object, or with a text.
    pub fn after(session: &'a mut Session<'b>, start: &str) -> Self {
        let start = start.trim_end();
        let members =
            start.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|_| session.settings.json);
        Self { done: vec![members.map_or(start, str::trim).to_owned()], ..Self::new(session) }
    }

    pub fn is_empty(&self) -> bool {
        self.done.is_empty()
    }

    pub fn mark_partial_if(&mut self, is_partial: bool) {
        self.is_partial |= is_partial;
    }

    /// `None` if the time runs out, which makes the answer partial.
    pub fn find(&mut self, find: impl FnOnce(&mut Session) -> Outcome<String>) -> Outcome<Option<String>> {
        if self.session.settings.is_latex() {
            return refuse(crate::latex::OFFER);
        }
        let found = match find(self.session) {
            Err(failure) if failure.is_time_out() => None,
            found => Some(found?),
        };
        self.is_partial |= found.is_none();
        Ok(found)
    }

    /// `find` gives JSON if the session asks for that, and otherwise a line, or lines after a line break.
    pub fn add(&mut self, key: &str, find: impl FnOnce(&mut Session) -> Outcome<String>) -> Outcome<()> {
        let found = self.find(find)?;
        self.done.push(match (self.session.settings.json, found.as_deref()) {
            (true, found) => format!("\"{key}\": {}", found.unwrap_or("null").trim_end()),
            (false, Some(lines)) if lines.contains('\n') => {
                format!("{}: {}", key.replace('_', " "), lines.trim_end()).replacen(": \n", ":\n", 1)
            }
            (false, line) => {
                format!(
                    "{}: {}",
                    key.replace('_', " "),
                    line.unwrap_or("LEFT OPEN, as the computation was stopped")
                )
            }
        });
        Ok(())
    }

    pub fn finish(mut self) -> Answer {
        let (is_proved, is_partial) = (self.session.is_proved(), self.is_partial);
        let answer = if self.session.settings.json {
            self.done.extend([format!("\"complete\": {}", !is_partial), format!("\"proved\": {is_proved}")]);
            Answer::json(format!("{{\n  {}\n}}", self.done.join(",\n  ")))
        } else {
            let ground = match is_proved {
                true => "proved",
                false if self.session.is_input_probable => "resting on random primes, as its input does",
                false => "resting on random primes; --proof proves it",
            };
            self.done.push(format!("({}{ground})", if is_partial { "PARTIAL; " } else { "" }));
            Answer::whole(self.done.join("\n"))
        };
        answer.partial_if(is_partial)
    }
}
