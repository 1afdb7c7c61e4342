//! The tokens of a .nfg or .efg file. Commas separate as white space does.

use super::quoting::quoted_length;
use crate::poly::text::{Source, quoted};
use crate::{Error, Result};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Open,
    Close,
    Label,
    /// A keyword or a number.
    Word,
    End,
}

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    pub(super) source: Source<'a>,
    kind: Kind,
    /// The current token; at the end, the empty text after the last one.
    token: &'a str,
    rest: &'a str,
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || character == ','
}

impl<'a> Lexer<'a> {
    pub(super) fn new(source: Source<'a>) -> Result<Self> {
        let mut lexer = Self { source, kind: Kind::End, token: source.0, rest: source.0 };
        lexer.advance()?;
        Ok(lexer)
    }

    fn advance(&mut self) -> Result<()> {
        let text = self.rest.trim_start_matches(is_separator);
        let (kind, length) = match text.bytes().next() {
            None => {
                (self.kind, self.token) = (Kind::End, &self.rest[..0]);
                return Ok(());
            }
            Some(b'{') => (Kind::Open, 1),
            Some(b'}') => (Kind::Close, 1),
            Some(b'"') => {
                let unclosed = || self.source.locate(text, Error::parse("a label has no closing quote"));
                (Kind::Label, quoted_length(text).ok_or_else(unclosed)?)
            }
            Some(_) => {
                let end = text.find(|c| is_separator(c) || matches!(c, '{' | '}' | '"'));
                (Kind::Word, end.unwrap_or(text.len()))
            }
        };
        self.kind = kind;
        (self.token, self.rest) = text.split_at(length);
        Ok(())
    }

    /// The current token, which is not taken.
    pub(super) fn peek(&self) -> &'a str {
        self.token
    }

    pub(super) fn is_at(&self, kind: Kind) -> bool {
        self.kind == kind
    }

    /// Takes the current token if it is of this kind.
    pub(super) fn accept(&mut self, kind: Kind) -> Result<Option<&'a str>> {
        let token = self.token;
        if self.kind == kind { self.advance().map(|()| Some(token)) } else { Ok(None) }
    }

    /// Takes the current token, which must be of this kind; `wanted` describes it.
    pub(super) fn expect(&mut self, kind: Kind, wanted: &str) -> Result<&'a str> {
        self.accept(kind)?.ok_or_else(|| self.unexpected(wanted))
    }

    /// Takes a word that is one of `choices`, in either case.
    pub(super) fn expect_keyword(&mut self, choices: &[&str], wanted: &str) -> Result<()> {
        let matches = choices.iter().any(|choice| choice.eq_ignore_ascii_case(self.token));
        if matches { self.advance() } else { Err(self.unexpected(wanted)) }
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let found = match self.kind {
            Kind::End => "the end of the file".into(),
            Kind::Label => format!("the label {}", quoted(&self.token[1..self.token.len() - 1])),
            _ if self.token.starts_with(['“', '”', '„', '\'']) => {
                format!("{}; labels need straight double quotes", quoted(self.token))
            }
            _ => quoted(self.token),
        };
        self.source.locate(self.token, Error::parse(format!("expected {wanted}, but found {found}")))
    }

    /// Whether a comma and a digit follow the last token that was taken, which is `word`.
    pub(super) fn looks_like_decimal_comma(&self, word: &str) -> bool {
        let gap_start = self.source.offset(word) + word.len();
        matches!(self.source.0.as_bytes()[gap_start..], [b',', b'0'..=b'9', ..])
    }
}
