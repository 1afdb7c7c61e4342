//! JSON values as slices of the file, opened one level at a time.
//!
//! A slice keeps a number's digits and knows its line, and no nesting can overflow the stack.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::game::files::{Source, first_line};
use crate::poly::text::parse_number;
use crate::{Error, Result};

#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    source: Source<'a>,
    text: &'a str,
}

/// Hands each member of the file's object to `take`, repeated keys included. Checks all the syntax.
pub(super) fn for_each_member<'a>(
    source: Source<'a>,
    take: impl FnMut(&str, Node<'a>) -> Result<()>,
) -> Result<()> {
    struct Members<'a, F>(Source<'a>, F);

    impl<'a, F: FnMut(&str, Node<'a>) -> Result<()>> Visitor<'a> for Members<'a, F> {
        type Value = Result<()>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("an object")
        }

        fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> std::result::Result<Self::Value, M::Error> {
            let mut taken = Ok(());
            while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
                taken = taken.and_then(|()| self.1(&key, Node { source: self.0, text: value.get() }));
            }
            Ok(taken)
        }
    }

    let mut parser = serde_json::Deserializer::from_str(source.0);
    let taken = parser.deserialize_map(Members(source, take)).and_then(|taken| parser.end().map(|()| taken));
    taken.map_err(|error| syntax_error(source, &error))?
}

/// Counts an array's elements but keeps only the first, so an overlong array takes no memory.
struct Head<'a> {
    source: Source<'a>,
    most: usize,
}

impl<'a> Visitor<'a> for Head<'a> {
    type Value = (Vec<Node<'a>>, usize);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an array")
    }

    fn visit_seq<S: SeqAccess<'a>>(self, mut array: S) -> std::result::Result<Self::Value, S::Error> {
        let (mut head, mut length) = (Vec::new(), 0);
        while let Some(value) = array.next_element::<&RawValue>()? {
            if length < self.most {
                head.push(Node { source: self.source, text: value.get() });
            }
            length += 1;
        }
        Ok((head, length))
    }
}

fn syntax_error(source: Source, error: &serde_json::Error) -> Error {
    let line = source.0.lines().nth(error.line().saturating_sub(1)).unwrap_or("");
    let start = (0..error.column()).rev().find(|&byte| line.is_char_boundary(byte)).unwrap_or(0);
    let near = if error.is_eof() { String::new() } else { format!(" at {}", first_line(&line[start..])) };
    Error::parse(format!("line {}: malformed JSON{near}: {}", error.line(), cause(error)))
}

/// The message of `error` without its position.
fn cause(error: &serde_json::Error) -> String {
    error.to_string().split(" at line ").next().unwrap_or_default().to_owned()
}

impl<'a> Node<'a> {
    pub(super) fn locate(self, error: Error) -> Error {
        self.source.locate(self.text, error)
    }

    pub(super) fn refuse<T>(self, problem: impl Into<String>) -> Result<T> {
        Err(self.locate(Error::parse(problem)))
    }

    fn mismatch<T>(self, what: &str, wanted: &str) -> Result<T> {
        self.refuse(format!("{what} must be {wanted}, but is {}", first_line(self.text)))
    }

    pub(super) fn is_null(self) -> bool {
        self.text == "null"
    }

    /// The number of arrays that open before the first value.
    pub(super) fn depth(self) -> usize {
        let opening = self.text.bytes().filter(|byte| !byte.is_ascii_whitespace());
        opening.take_while(|&byte| byte == b'[').count()
    }

    /// The first `most` elements of an array, and its length. `what` names this value in a message.
    pub(super) fn head(self, most: usize, what: &str) -> Result<(Vec<Self>, usize)> {
        let mut parser = serde_json::Deserializer::from_str(self.text);
        parser
            .deserialize_seq(Head { source: self.source, most })
            .or_else(|_| self.mismatch(what, "an array"))
    }

    /// The elements of an array that must have `count`, for the stated `reason`.
    pub(super) fn exactly(self, count: usize, what: &str, reason: &str) -> Result<Vec<Self>> {
        match self.head(count, what)? {
            (elements, length) if length == count => Ok(elements),
            (_, length) => self.refuse(format!("{what} has {length} entries, but needs {count}, {reason}")),
        }
    }

    /// The content of a string, or the digits of a number.
    pub(super) fn scalar(self, what: &str) -> Result<Cow<'a, str>> {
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

    pub(super) fn is_string(self) -> bool {
        self.text.starts_with('"')
    }

    pub(super) fn whole_number(self, what: &str) -> Result<usize> {
        let number = self.scalar(what).ok().and_then(|text| parse_number(&text).ok());
        let whole = number.filter(|number| number.denominator().is_one());
        match whole.and_then(|number| usize::try_from(number.numerator()).ok()) {
            Some(value) => Ok(value),
            None => self.mismatch(what, "a whole number below 2^64"),
        }
    }
}
