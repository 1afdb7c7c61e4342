//! JSON values as slices of the file, whose syntax `serde_json` has checked.
//!
//! A slice keeps a number's digits, knows its line and takes no memory, and no nesting can overflow
//! the stack.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::de::IgnoredAny;

use super::number::MINUS_SIGNS;
use super::{Allowance, Source, parse_count, quoted_line};
use crate::{Error, Result};

/// The members of a file's object that its reader knows.
pub(crate) struct Object<'a> {
    whole: Node<'a>,
    members: BTreeMap<&'static str, Node<'a>>,
}

impl<'a> Object<'a> {
    /// Keeps the members that `keys` name, in any case. `check_other` gets each other key, in lower case.
    pub(crate) fn read(
        source: Source<'a>,
        keys: &[&'static str],
        check_other: impl Fn(&str) -> Result<()>,
    ) -> Result<Self> {
        let whole = Node { source, text: source.0.trim_start() };
        if whole.text.is_empty() {
            return Err(Error::parse("the file is empty"));
        }
        if !whole.text.starts_with('{') {
            return whole.mismatch("the file", "a JSON object");
        }
        let mut members = BTreeMap::new();
        for_each_member(whole, |key, node| {
            let key = key.trim().to_ascii_lowercase();
            match keys.iter().find(|&&known| known == key) {
                Some(known) if members.insert(*known, node).is_some() => {
                    node.refuse(format!("the key \"{known}\" appears twice"))
                }
                Some(_) => Ok(()),
                None => check_other(&key).map_err(|error| node.locate(error)),
            }
        })?;
        Ok(Self { whole, members })
    }

    /// A member, unless it is absent or null.
    pub(crate) fn get(&self, key: &str) -> Option<Node<'a>> {
        self.members.get(key).copied().filter(|node| !node.is_null())
    }

    pub(crate) fn require(&self, key: &str) -> Result<Node<'a>> {
        match self.members.get(key) {
            None => self.whole.refuse(format!("the object has no key \"{key}\"")),
            Some(node) if node.is_null() => node.refuse(format!("\"{key}\" is null, but needs a value")),
            Some(&node) => Ok(node),
        }
    }

    /// Fails if the member `version` is there and is another than `readable`.
    pub(crate) fn check_version(&self, readable: usize) -> Result<()> {
        let Some(node) = self.get("version") else { return Ok(()) };
        match node.whole_number("\"version\"")? {
            version if version == readable => Ok(()),
            version => Err(node.locate(Error::unsupported(format!(
                "the file is of version {version}, but this library reads version {readable}"
            )))),
        }
    }
}

/// Hands each member of the file's `object` to `take`, repeated keys included. Checks all the syntax.
fn for_each_member<'a>(
    mut object: Node<'a>,
    mut take: impl FnMut(&str, Node<'a>) -> Result<()>,
) -> Result<()> {
    let source = object.source;
    serde_json::from_str::<IgnoredAny>(source.0).map_err(|error| syntax_error(source, &error))?;
    object.text = &object.text[1..];
    let mut allowance = Allowance::new();
    while let Some((key, value)) = object.next_item().zip(object.next_item()) {
        take(&key.scalar("a key", &mut allowance)?, value)?;
    }
    Ok(())
}

fn syntax_error(source: Source, error: &serde_json::Error) -> Error {
    let text = source.0;
    let lines_before = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let end = lines_before.map(str::len).sum::<usize>() + error.column();
    let start = (0..end).rev().find(|&byte| text.is_char_boundary(byte)).unwrap_or(0);
    let (before, near) = text.split_at(start);
    let problem = match error.is_eof() {
        true => format!("malformed JSON: {}", cause(error)),
        false => {
            let cause = common_mistake(before, near).map_or_else(|| cause(error), str::to_owned);
            format!("malformed JSON at {}: {cause}", quoted_line(near))
        }
    };
    Error::parse(format!("line {}: {problem}", error.line()))
}

/// What typed files and other languages' printing get wrong, for an error between `before` and `near`.
fn common_mistake(before: &str, near: &str) -> Option<&'static str> {
    let starts = |words: &[&str]| words.iter().any(|word| near.starts_with(word));
    Some(match near.chars().next()? {
        sign if matches!(sign, '.' | '+') || (!sign.is_ascii() && MINUS_SIGNS.contains(&sign)) => {
            "JSON has no such number; put it in quotes"
        }
        ']' | '}' if before.trim_end().ends_with(',') => "remove the comma after the last item",
        '\'' | '‘' | '“' | '”' | '„' => "JSON needs straight double quotes",
        _ if starts(&["//", "/*", "#"]) => "JSON has no comments; put the remark under a key of its own",
        '/' if before.ends_with(|last: char| last.is_ascii_digit()) => "put a fraction in quotes",
        _ if starts(&["NaN", "Inf", "inf"]) => "only finite values are allowed",
        _ => return None,
    })
}

/// The message of `error` without its position.
fn cause(error: &serde_json::Error) -> String {
    error.to_string().split(" at line ").next().unwrap_or_default().to_owned()
}

#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    source: Source<'a>,
    text: &'a str,
}

/// What a walk through nested arrays meets.
pub(crate) enum Step<'a> {
    /// An array starts. Its end is not known yet, so the node is good for messages only.
    Open(Node<'a>),
    Close,
    /// Any value but an array.
    Value(Node<'a>),
}

impl<'a> Node<'a> {
    pub(crate) fn locate(self, error: Error) -> Error {
        self.source.locate(self.text, error)
    }

    pub(crate) fn refuse<T>(self, problem: impl Into<String>) -> Result<T> {
        Err(self.locate(Error::parse(problem)))
    }

    /// `what` names this value in the message, here and below.
    pub(crate) fn mismatch<T>(self, what: &str, wanted: &str) -> Result<T> {
        self.refuse(format!("{what} must be {wanted}, but is {}", quoted_line(self.text)))
    }

    pub(crate) fn is_null(self) -> bool {
        self.text == "null"
    }

    pub(crate) fn truth(self, what: &str) -> Result<bool> {
        self.text.parse().or_else(|_| self.mismatch(what, "true or false"))
    }

    pub(crate) fn is_string(self) -> bool {
        self.text.starts_with('"')
    }

    /// The number of arrays that open before the first value.
    pub(crate) fn depth(self) -> usize {
        self.walk().take_while(|step| matches!(step, Step::Open(_))).count()
    }

    /// All the levels of nested arrays in one pass.
    pub(crate) fn walk(mut self) -> impl Iterator<Item = Step<'a>> {
        std::iter::from_fn(move || {
            let step = match self.next_byte()? {
                b'[' => Step::Open(self),
                b']' => Step::Close,
                _ => return self.take_value().map(Step::Value),
            };
            self.text = &self.text[1..];
            Some(step)
        })
    }

    pub(crate) fn elements(mut self, what: &str) -> Result<impl Iterator<Item = Self> + Clone + use<'a>> {
        let Some(inside) = self.text.strip_prefix('[') else { return self.mismatch(what, "an array") };
        self.text = inside;
        Ok(std::iter::from_fn(move || self.next_item()))
    }

    /// The next value or key inside an array or an object.
    fn next_item(&mut self) -> Option<Self> {
        self.next_byte().filter(|byte| !b"]}".contains(byte)).and_then(|_| self.take_value())
    }

    /// Moves past white space, commas and colons.
    fn next_byte(&mut self) -> Option<u8> {
        let start =
            self.text.bytes().position(|byte| !matches!(byte, b',' | b':') && !byte.is_ascii_whitespace())?;
        self.text = &self.text[start..];
        self.text.bytes().next()
    }

    fn take_value(&mut self) -> Option<Self> {
        // Ignoring a number checks its form and not its size, so `1e400` passes.
        let mut values = serde_json::Deserializer::from_str(self.text).into_iter::<IgnoredAny>();
        values.next()?.ok()?;
        let (text, rest) = self.text.split_at(values.byte_offset());
        self.text = rest;
        Some(Self { source: self.source, text })
    }

    /// The elements of an array that must have `count`, for the stated `reason`.
    pub(crate) fn exactly(
        self,
        count: usize,
        what: &str,
        reason: &str,
    ) -> Result<impl Iterator<Item = Self> + Clone + use<'a>> {
        let elements = self.elements(what)?;
        match elements.clone().count() {
            length if length == count => Ok(elements),
            length => self.wrong_length(what, length, count, reason),
        }
    }

    pub(crate) fn wrong_length<T>(self, what: &str, length: usize, count: usize, reason: &str) -> Result<T> {
        self.refuse(format!("{what} has {length} entries, but needs {count}, {reason}"))
    }

    /// The content of a string, or the digits of a number, with room in memory to keep a copy.
    pub(crate) fn scalar(self, what: &str, allowance: &mut Allowance) -> Result<Cow<'a, str>> {
        // Undoing escapes takes a growing buffer and a string.
        allowance.make_room(4 * self.text.len()).map_err(|error| self.locate(error))?;
        match self.text.as_bytes() {
            [b'-' | b'0'..=b'9', ..] => Ok(self.text.into()),
            [b'"', content @ .., b'"'] if !content.contains(&b'\\') => {
                Ok(self.text[1..=content.len()].into())
            }
            [b'"', ..] => serde_json::from_str::<String>(self.text)
                .map(Cow::Owned)
                .or_else(|error| self.refuse(format!("{what} is a malformed string: {}", cause(&error)))),
            _ => self.mismatch(what, "a string or a number"),
        }
    }

    pub(crate) fn whole_number(self, what: &str) -> Result<usize> {
        let number = self.scalar(what, &mut Allowance::new()).ok().and_then(|text| parse_count(&text));
        number.map_or_else(|| self.mismatch(what, "a whole number below 2^64"), Ok)
    }
}
