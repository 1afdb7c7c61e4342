//! Polynomial rings: a field and named variables in descending order.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use super::text::{Allowance, parse_fraction, parse_fraction_list, quoted};
use super::{Field, Poly, Polynomial, check_index};
use crate::{Error, Result};

/// The most variables of a ring. Every term holds an exponent for each.
pub(crate) const MAX_VARIABLES: usize = 65_536;
/// The longest name in bytes. The text of a polynomial repeats it in every term.
const MAX_NAME_BYTES: usize = 1024;

/// A polynomial ring over QQ or ZZ/p, ordered by grevlex. Clones share their data, and rings with
/// the same field and the same names in the same order are equal.
///
/// In `QQ(a,b)[x,y]` the coefficients are fractions in `a` and `b`. These two are the last of its [`Ring::variables`].
///
/// ```
/// use gametheory::poly::Ring;
///
/// let ring = Ring::parse("QQ[x,y]")?;
/// assert_eq!(ring.parse_polynomial("(x - y/2)^2")?.to_string(), "x^2 - x*y + 1/4*y^2");
/// # Ok::<(), gametheory::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Ring {
    field: Field,
    variables: Arc<Variables>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Variables {
    names: Vec<String>,
    /// The indices in the order of their names, for binary search.
    by_name: Vec<usize>,
    /// So many of the last ones belong to the field of coefficients.
    inverted: usize,
}

impl Ring {
    /// The ring over QQ (characteristic 0) or ZZ/p (a prime below 2^31) in up to 65,536 variables,
    /// largest first. A name is a letter followed by letters, digits and underscores, in up to 1,024 bytes.
    pub fn new(characteristic: u64, names: &[impl AsRef<str>]) -> Result<Self> {
        let field = Field::of_characteristic(characteristic)?;
        check_variable_count(names.len())?;
        names.iter().try_for_each(|name| check_name(name.as_ref()))?;
        let ring = Self::from_parts(field, names.iter().map(|name| name.as_ref().to_owned()).collect());
        let Variables { names, by_name, .. } = &*ring.variables;
        match by_name.windows(2).find(|pair| names[pair[0]] == names[pair[1]]) {
            Some(pair) => Err(Error::invalid(format!(
                "the variable {} is named twice; names must be distinct",
                quoted(&names[pair[0]])
            ))),
            None => Ok(ring),
        }
    }

    /// Reads `QQ`, `ZZ/32003`, `QQ[e]` or `ZZ/101[a,b]`, and with a field of fractions `QQ(a,b)` or `ZZ/101(a)[x,y]`.
    pub fn parse(text: &str) -> Result<Self> {
        let malformed = || {
            Error::parse(format!(
                "{} is not a ring; write QQ or ZZ/p, and any variables in brackets, as in ZZ/101[a,b]",
                quoted(text)
            ))
        };
        let (field, list) = match text.split_once('[') {
            Some((field, list)) => (field, list.trim_end().strip_suffix(']').ok_or_else(malformed)?.trim()),
            None => (text, ""),
        };
        let (field, inverted) = match field.split_once('(') {
            Some((field, list)) => (field, list.trim_end().strip_suffix(')').ok_or_else(malformed)?.trim()),
            None => (field, ""),
        };
        let characteristic = match field.split_once('/').map(|(base, modulus)| (base.trim(), modulus.trim()))
        {
            None if field.trim() == "QQ" => 0,
            Some(("ZZ", digits)) if !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit()) => {
                digits.parse().ok().filter(|&modulus| modulus != 0).ok_or_else(|| {
                    Error::invalid(format!("the modulus {} is not a prime below 2^31", quoted(digits)))
                })?
            }
            _ => return Err(malformed()),
        };
        check_variable_count(1 + text.bytes().filter(|&byte| byte == b',').count())?;
        let [names, inverted] = [list, inverted]
            .map(|list| Vec::from_iter(list.split(',').map(str::trim).filter(|_| !list.is_empty())));
        Ok(Self::new(characteristic, &[names, inverted.clone()].concat())?.inverting(inverted.len()))
    }

    /// The ring in which the last `count` variables belong to the field.
    pub(crate) fn inverting(mut self, count: usize) -> Self {
        Arc::make_mut(&mut self.variables).inverted = count;
        self
    }

    /// How many of the last variables belong to the field of coefficients: 2 for `QQ(a,b)[x]`, and 0 for `QQ[x,a,b]`.
    pub fn inverted_count(&self) -> usize {
        self.variables.inverted
    }

    /// The number of the other variables, which come first.
    pub(crate) fn free_count(&self) -> usize {
        self.variables().len() - self.inverted_count()
    }

    /// The field of coefficients, as in `QQ(a,b)`.
    pub(crate) fn field_text(&self) -> String {
        match &self.variables()[self.free_count()..] {
            [] => self.field.to_string(),
            names => format!("{}({})", self.field, names.join(",")),
        }
    }

    /// Fails over a field of fractions. `subject` is what cannot be had there.
    pub(crate) fn check_no_fractions(&self, subject: &str) -> Result<()> {
        match self.inverted_count() {
            0 => Ok(()),
            _ => Err(Error::unsupported(format!(
                "{subject} is not offered over the field of fractions of {}; put its parameters in square brackets, or give them values",
                self.abbreviated()
            ))),
        }
    }

    /// The names must be valid and distinct.
    pub(crate) fn from_parts(field: Field, names: Vec<String>) -> Self {
        let mut by_name: Vec<usize> = (0..names.len()).collect();
        by_name.sort_by_key(|&index| &names[index]);
        Self { field, variables: Arc::new(Variables { names, by_name, inverted: 0 }) }
    }

    pub(crate) fn field(&self) -> Field {
        self.field
    }

    /// 0 for QQ, and p for ZZ/p.
    pub fn characteristic(&self) -> u64 {
        self.field.characteristic().into()
    }

    /// The names of the variables, largest first.
    pub fn variables(&self) -> &[String] {
        &self.variables.names
    }

    /// The place of a name in [`Ring::variables`].
    pub fn variable_index(&self, name: &str) -> Option<usize> {
        let Variables { names, by_name, .. } = &*self.variables;
        by_name.binary_search_by_key(&name, |&index| &names[index]).ok().map(|place| by_name[place])
    }

    /// A variable as a polynomial.
    pub fn variable(&self, index: usize) -> Result<Polynomial> {
        self.check_variable(index)?;
        Ok(Polynomial::from_poly(self, Poly::variable(self.field, self.variables().len(), index)))
    }

    /// Reads a polynomial made of exact numbers, variables, `+`, `-`, `*`, `^`, brackets, and `/` by
    /// an element of the field. An error gives the position, counted in characters from 1.
    ///
    /// The limits are 100,000 digits in a number or coefficient, degree 32,767, brackets 1,000 deep,
    /// and about a million products of terms to expand brackets and powers.
    pub fn parse_polynomial(&self, text: &str) -> Result<Polynomial> {
        Ok(Polynomial::from_fraction(self, parse_fraction(self, text, &mut Allowance::new())?))
    }

    /// Reads polynomials between commas, bare or inside `{...}`, `[...]` or `ideal(...)`.
    pub fn parse_polynomials(&self, text: &str) -> Result<Vec<Polynomial>> {
        Ok(parse_fraction_list(self, text)?
            .into_iter()
            .map(|each| Polynomial::from_fraction(self, each))
            .collect())
    }

    pub(crate) fn check_variable(&self, index: usize) -> Result<()> {
        check_index("variable", index, self.variables().len())
    }

    /// The engine's form of polynomials that must lie in this ring; an error calls one an `item`.
    pub(super) fn polys_of(&self, polynomials: &[Polynomial], item: &str) -> Result<Vec<Poly>> {
        for (index, polynomial) in polynomials.iter().enumerate() {
            self.check_same(polynomial.ring())
                .and_then(|()| polynomial.check_whole())
                .map_err(|error| error.at(format_args!("{item} {index}")))?;
        }
        Ok(polynomials.iter().map(|polynomial| polynomial.poly().clone()).collect())
    }

    /// Fails, naming the first difference, unless the rings are equal.
    pub(crate) fn check_same(&self, other: &Self) -> Result<()> {
        if self == other {
            return Ok(());
        }
        let (ours, theirs) = (self.variables(), other.variables());
        let difference = match ours.iter().zip(theirs).position(|(a, b)| a != b) {
            _ if self.field_text() != other.field_text() => "their fields differ".to_owned(),
            Some(index) => {
                format!(
                    "variable {index} is {} in one and {} in the other",
                    quoted(&ours[index]),
                    quoted(&theirs[index])
                )
            }
            None => format!("they have {} and {} variables", ours.len(), theirs.len()),
        };
        Err(Error::invalid(format!(
            "the rings {} and {} do not match: {difference}",
            self.abbreviated(),
            other.abbreviated()
        )))
    }

    /// The ring's text for a message, without the middle of a long list of variables.
    pub(crate) fn abbreviated(&self) -> String {
        match self.variables() {
            [.., last] if self.inverted_count() > 8 => format!("{}(...,{last})", self.field),
            _ if self.inverted_count() > 0 && self.free_count() > 8 => {
                format!("{}[{},...]", self.field_text(), self.variables()[0])
            }
            _ if self.inverted_count() > 0 => self.to_string(),
            [first, second, middle @ .., last] if middle.len() > 5 => {
                format!("{}[{first},{second},...,{last}]", self.field)
            }
            _ => self.to_string(),
        }
    }
}

pub(crate) fn check_variable_count(count: usize) -> Result<()> {
    if count > MAX_VARIABLES {
        return Err(Error::limit(format!(
            "a ring of {count} variables is needed; the limit is {MAX_VARIABLES}"
        )));
    }
    Ok(())
}

pub(crate) fn check_name(name: &str) -> Result<()> {
    if name.len() > MAX_NAME_BYTES {
        let (start, length) = (quoted(name), name.len());
        return Err(Error::limit(format!(
            "the name {start} has {length} bytes; the limit is {MAX_NAME_BYTES}"
        )));
    }
    if name.is_empty() || !split_name(name).1.is_empty() {
        return Err(Error::invalid(format!(
            "{} is not a variable name; use a letter followed by letters, digits and underscores",
            quoted(name)
        )));
    }
    Ok(())
}

/// The variable name at the start of `text`, which may be empty, and what follows it.
pub(super) fn split_name(text: &str) -> (&str, &str) {
    if !text.starts_with(char::is_alphabetic) {
        return ("", text);
    }
    // Accents may follow their letter as characters of their own, as macOS stores them.
    let is_outside = |c: char| !(c.is_alphabetic() || matches!(c, '0'..='9' | '_' | '\u{300}'..='\u{36f}'));
    text.split_at(text.find(is_outside).unwrap_or(text.len()))
}

/// The form that [`Ring::parse`] reads.
impl fmt::Display for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.variables()[..self.free_count()] {
            [] => f.write_str(&self.field_text()),
            names => write!(f, "{}[{}]", self.field_text(), names.join(",")),
        }
    }
}

impl fmt::Debug for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Ring {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}
