//! Reads polynomials in one pass, with a stack of open brackets in place of recursion.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = factor { ("*" | "/") factor }        only elements of the field divide
//! factor  = { "+" | "-" } atom [ ("^" | "**") digits ]
//! atom    = decimal | variable | "(" sum ")"
//! ```

use std::mem::{replace, take};

use super::expansion::{Expander, Product, Summands};
use super::number::{Decimal, MINUS_SIGNS, split_digits};
use super::{Allowance, quoted};
use crate::arith::Rational;
use crate::poly::fraction::Fraction;
use crate::poly::ring::split_name;
use crate::poly::sparse::MAX_DEGREE;
use crate::poly::{Poly, Ring};
use crate::{Error, Result};

const MAX_NESTING: usize = 1000;

pub(crate) fn parse_fraction(ring: &Ring, text: &str, allowance: &mut Allowance) -> Result<Fraction> {
    let mut parser = Parser::new(ring, text, allowance);
    let poly = parser.polynomial().and_then(|poly| parser.end("an operator").map(|()| poly));
    poly.map_err(|error| parser.locate(error))
}

/// Polynomials between commas, bare or inside `{...}`, `[...]` or `ideal(...)`.
pub(crate) fn parse_fraction_list(ring: &Ring, text: &str) -> Result<Vec<Fraction>> {
    let mut allowance = Allowance::new();
    let mut parser = Parser::new(ring, text, &mut allowance);
    parser.list().map_err(|error| parser.locate(error))
}

enum Atom {
    Number(Rational),
    Variable(usize),
    /// With its denominator, if it has one.
    Bracket(Poly, Option<Poly>),
}

/// A sum being read: the whole polynomial, or one in brackets.
#[derive(Default)]
struct Sum {
    finished: Summands,
    current: Product,
    /// Over a field of fractions, the denominator of the current product, and the sum of the finished ones that have one.
    below: Option<Product>,
    fractions: Option<[Poly; 2]>,
    /// Whether the next factor follows a `/`.
    dividing: bool,
    opened_at: usize,
}

struct Parser<'a, 'job> {
    ring: &'a Ring,
    text: &'a str,
    rest: &'a str,
    /// The byte that an error is reported at.
    mark: usize,
    /// The bytes that have earned their allowance.
    counted: usize,
    expander: Expander<'a, 'job>,
}

impl<'a, 'job> Parser<'a, 'job> {
    fn new(ring: &'a Ring, text: &'a str, allowance: &'a mut Allowance<'job>) -> Self {
        let rest = text.trim_start_matches('\u{feff}');
        Self { ring, text, rest, mark: 0, counted: 0, expander: Expander::new(ring, allowance) }
    }

    fn locate(&self, error: Error) -> Error {
        let before = &self.text[..self.mark];
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        match self.text.trim_end().contains('\n') {
            true => error.at(format_args!("line {}, column {column}", before.matches('\n').count() + 1)),
            false => error.at(format_args!("position {}", before.chars().count() + 1)),
        }
    }

    /// Moves to the next token and marks it.
    fn skip_space(&mut self) {
        self.rest = self.rest.trim_start();
        self.mark = self.text.len() - self.rest.len();
    }

    fn eat(&mut self, symbol: char) -> bool {
        self.skip_space();
        self.rest.strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    fn eat_minus(&mut self) -> bool {
        self.skip_space();
        self.rest.strip_prefix(MINUS_SIGNS).map(|rest| self.rest = rest).is_some()
    }

    fn expected(&self, wanted: &str) -> Error {
        match self.rest.chars().next() {
            None => Error::parse(format!("expected {wanted}, but the text ends")),
            Some(found) if found.is_alphanumeric() || found == '(' => Error::parse(format!(
                "expected {wanted}, but found {}; products are written with *, as in 2*x*y",
                quoted(self.rest)
            )),
            Some(found) => Error::parse(format!("expected {wanted}, but found {found:?}")),
        }
    }

    fn end(&mut self, wanted: &str) -> Result<()> {
        self.skip_space();
        if self.rest.is_empty() { Ok(()) } else { Err(self.expected(wanted)) }
    }

    fn list(&mut self) -> Result<Vec<Fraction>> {
        self.skip_space();
        let (word, after) = split_name(self.rest);
        let is_call = word == "ideal" && after.trim_start().starts_with(['(', '{']);
        if is_call {
            self.rest = after;
        }
        let brackets = [('{', '}'), ('[', ']'), ('(', ')')];
        let allowed = &brackets[..if is_call { 3 } else { 2 }];
        let closing = allowed.iter().find(|(opening, _)| self.eat(*opening)).map(|&(_, closing)| closing);
        let mut polys = Vec::new();
        self.skip_space();
        if self.rest.chars().next() != closing {
            while polys.is_empty() || self.eat(',') {
                let poly = self.polynomial()?;
                self.expander.allowance.push(&mut polys, poly)?;
            }
        }
        match closing {
            None => self.end("an operator or a comma")?,
            Some(closing) if self.eat(closing) => self.end("the end of the text")?,
            Some(closing) => return Err(self.expected(&format!("an operator, a comma or {closing:?}"))),
        }
        // Callers move the polynomials into a list of their own.
        self.expander.allowance.make_room(2 * size_of_val(&polys[..]))?;
        Ok(polys)
    }

    /// Reads up to the first token outside brackets that cannot continue a polynomial.
    fn polynomial(&mut self) -> Result<Fraction> {
        let mut outer: Vec<Sum> = Vec::new();
        let (mut sum, length_left) = (Sum::default(), self.rest.len());
        loop {
            if self.eat_minus() {
                sum.current.negate();
                continue;
            }
            if self.eat('+') {
                continue;
            }
            if self.eat('(') {
                if outer.len() == MAX_NESTING {
                    return Err(Error::limit(format!("brackets are nested more than {MAX_NESTING} deep")));
                }
                outer.push(take(&mut sum));
                sum.opened_at = self.mark;
                continue;
            }
            let mut start = self.mark;
            let mut atom = self.atom()?;
            while !self.factor_and_operator(&mut sum, atom, start, outer.is_empty())? {
                let Some(enclosing) = outer.pop() else {
                    let whole = self.expander.total(sum.finished, length_left - self.rest.len())?;
                    return match self.expander.plus_fraction(whole, sum.fractions)? {
                        (above, Some(below)) => Fraction::new(&above, &below, self.expander.allowance.job()),
                        (whole, None) => Ok(whole.into()),
                    };
                };
                let whole = self.expander.sum(take(&mut sum.finished))?;
                let (poly, below) = self.expander.plus_fraction(whole, sum.fractions.take())?;
                if !self.eat(')') {
                    if self.rest.is_empty() {
                        self.mark = sum.opened_at;
                        return Err(Error::parse("this bracket is never closed"));
                    }
                    return Err(self.expected("an operator or ')'"));
                }
                (start, atom, sum) = (sum.opened_at, Atom::Bracket(poly, below), enclosing);
            }
        }
    }

    fn atom(&mut self) -> Result<Atom> {
        if let Some((decimal, rest)) = Decimal::scan(self.rest) {
            let token = &self.rest[..self.rest.len() - rest.len()];
            let name = token.find(['e', 'E']).map(|letter| split_name(&token[letter..]).0);
            if let Some(name) = name.filter(|name| self.ring.variable_index(name).is_some()) {
                return Err(Error::parse(format!(
                    "{} is ambiguous, because {name} is a variable; write the product with *, or the \
                     number without an exponent",
                    quoted(token)
                )));
            }
            self.rest = rest;
            return decimal.value().map(Atom::Number);
        }
        let (name, rest) = split_name(self.rest);
        if name.is_empty() {
            return Err(self.expected("a number, a variable or '('"));
        }
        self.rest = rest;
        self.ring.variable_index(name).map(Atom::Variable).ok_or_else(|| {
            Error::parse(format!("{} is not a variable of {}", quoted(name), self.ring.abbreviated()))
        })
    }

    fn exponent(&mut self) -> Result<usize> {
        self.skip_space();
        let Some(rest) = self.rest.strip_prefix('^').or_else(|| self.rest.strip_prefix("**")) else {
            return Ok(1);
        };
        self.rest = rest;
        self.skip_space();
        let (digits, rest) = split_digits(self.rest);
        if digits.is_empty() || rest.starts_with('.') {
            return Err(Error::parse("an exponent must be a non-negative integer, written in digits"));
        }
        self.rest = rest;
        digits.parse().ok().filter(|&exponent| exponent <= MAX_DEGREE).ok_or_else(|| {
            Error::limit(format!("the exponent {} is too large; the limit is {MAX_DEGREE}", quoted(digits)))
        })
    }

    /// Takes `atom`, which began at byte `start`, into `sum`. True if another factor follows.
    fn factor_and_operator(
        &mut self,
        sum: &mut Sum,
        atom: Atom,
        start: usize,
        outermost: bool,
    ) -> Result<bool> {
        let exponent = self.exponent()?;
        let read = self.text.len() - self.rest.len();
        self.expander.allowance.earn(read - replace(&mut self.counted, read));
        self.mark = start;
        let product = &mut sum.current;
        match (atom, take(&mut sum.dividing)) {
            (Atom::Number(number), dividing) => self.expander.scale(product, number, exponent, dividing)?,
            (Atom::Variable(variable), false) => product.multiply_by_variable(variable, exponent)?,
            (Atom::Variable(variable), true) if variable >= self.ring.free_count() => {
                sum.below.get_or_insert_default().multiply_by_variable(variable, exponent)?;
            }
            (Atom::Bracket(poly, below), false) => {
                self.expander.multiply_by_bracket(product, poly, exponent)?;
                below
                    .map(|below| {
                        self.expander.multiply_by_bracket(sum.below.get_or_insert_default(), below, exponent)
                    })
                    .transpose()?;
            }
            (Atom::Bracket(poly, below), true)
                if poly.used_variables().first().is_some_and(|&first| first >= self.ring.free_count())
                    || below.is_some() && poly.is_constant() && !poly.is_zero() =>
            {
                self.expander.multiply_by_bracket(sum.below.get_or_insert_default(), poly, exponent)?;
                below.map(|below| self.expander.multiply_by_bracket(product, below, exponent)).transpose()?;
            }
            (Atom::Bracket(poly, _), true) if poly.is_constant() => {
                let number = if poly.is_zero() { Rational::ZERO } else { poly.coefficient(0) };
                self.expander.scale(product, number, exponent, true)?;
            }
            (_, true) => {
                return Err(Error::parse(
                    "only a constant can be a divisor in a polynomial, or a parameter of a field such as QQ(a,b)",
                ));
            }
        }
        sum.dividing = self.eat('/');
        if sum.dividing || self.eat('*') {
            return Ok(true);
        }
        self.mark = start;
        match sum.below.take() {
            None => self.expander.finish(take(&mut sum.current), &mut sum.finished)?,
            Some(below) => {
                sum.fractions =
                    Some(self.expander.add_fraction([take(&mut sum.current), below], sum.fractions.take())?)
            }
        }
        if outermost {
            self.expander.allowance.end_piece();
        }
        // The sign stays in the text, where the next product reads it as its own.
        self.skip_space();
        Ok(self.rest.starts_with('+') || self.rest.starts_with(MINUS_SIGNS))
    }
}
