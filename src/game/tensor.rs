//! Tensors over QQ or ZZ/p, with or without parameters.
//!
//! Numbers lie in one flat array, and only the entries that involve a parameter are polynomials.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::format::{cell_count, cell_of, check_player, describe, profile_of, strides};
use crate::arith::{Rational, from_big_rational, to_big_rational};
use crate::context::{Job, Random};
use crate::poly::fraction::Fraction;
use crate::poly::text::{Allowance, parse_fraction, parse_number};
use crate::poly::{Field, Poly, Polynomial, Ring};
use crate::{Error, Result};

const DEFAULT_RANDOM_RANGE: RangeInclusive<i64> = -1000..=1000;

/// An array with one axis for each player, whose entries lie in a ring of coefficients.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tensor {
    format: Arc<[usize]>,
    coefficients: Ring,
    /// Over ZZ/p, integers in `0..p`. A cell that is in `symbolic` holds 0 here.
    numbers: Vec<Rational>,
    symbolic: BTreeMap<usize, Fraction>,
}

/// One entry on its way into a tensor.
pub(super) enum Entry {
    Number(Rational),
    Symbolic(Fraction),
}

impl Entry {
    /// Reads a number, or a polynomial in the parameters.
    pub(super) fn parse(coefficients: &Ring, text: &str, allowance: &mut Allowance) -> Result<Self> {
        let is_plain = coefficients.variables().is_empty();
        // With a parameter called e, "2e+1" is no plain number; the polynomial parser knows that.
        if is_plain || !text.contains(char::is_alphabetic) {
            let number = parse_number(text);
            // No polynomial has a comma, and the number's message explains it.
            if number.is_ok() || is_plain || text.contains(',') {
                return number.map(Self::Number);
            }
        }
        parse_fraction(coefficients, text, allowance).map(Self::of_fraction)
    }

    pub(super) fn of_fraction(value: Fraction) -> Self {
        match &value.numerator {
            poly if poly.is_zero() => Self::Number(Rational::ZERO),
            poly if poly.is_constant() && value.denominator.is_none() => Self::Number(poly.coefficient(0)),
            _ => Self::Symbolic(value),
        }
    }

    fn of_double(value: f64) -> Result<Self> {
        if !value.is_finite() {
            return Err(Error::invalid(format!("{value} is not a finite number")));
        }
        // Rust prints the shortest digits that read back as the same double.
        parse_number(&format!("{value:e}")).map(Self::Number)
    }
}

/// Fails unless the machine has room for `count` more entries.
pub(super) fn reserve_entries(count: usize) -> Result<()> {
    Job::unlimited().reserve(count * size_of::<Rational>())
}

impl Tensor {
    /// The tensor of zeros. The variables of `coefficients` are the parameters that entries may use.
    pub fn zero(format: &[usize], coefficients: &Ring) -> Result<Self> {
        let cells = cell_count(format)?;
        reserve_entries(cells)?;
        Ok(Self {
            format: format.into(),
            coefficients: coefficients.clone(),
            numbers: vec![Rational::ZERO; cells],
            symbolic: BTreeMap::new(),
        })
    }

    /// Independent uniform entries: integers from -1000 to 1000 over QQ, any residue over ZZ/p.
    /// A seed gives the same tensor on every platform.
    pub fn random(format: &[usize], coefficients: &Ring, seed: u64) -> Result<Self> {
        Self::draw(format, coefficients, &default_range(coefficients), &mut Random::from_seed(seed))
    }

    pub(super) fn draw(
        format: &[usize],
        coefficients: &Ring,
        range: &RangeInclusive<i64>,
        random: &mut Random,
    ) -> Result<Self> {
        let (low, high) = (*range.start(), *range.end());
        if low > high {
            return Err(Error::invalid(format!("the range from {low} to {high} is empty")));
        }
        let cells = cell_count(format)?;
        Self::build(format, coefficients, cells, |_| Ok(Entry::Number(random.between(low, high).into())))
    }

    /// From row-major texts, each a number such as `-2/3` or `0.25`, or a polynomial in the parameters.
    pub fn from_texts(format: &[usize], coefficients: &Ring, values: &[impl AsRef<str>]) -> Result<Self> {
        let allowance = &mut Allowance::new();
        Self::build(format, coefficients, values.len(), |cell| {
            let text = values[cell].as_ref();
            allowance.make_room(text.len())?;
            Entry::parse(coefficients, text, allowance)
        })
    }

    /// From row-major rationals.
    pub fn from_rationals(format: &[usize], coefficients: &Ring, values: &[BigRational]) -> Result<Self> {
        Self::build(format, coefficients, values.len(), |cell| {
            from_big_rational(&values[cell]).map(Entry::Number)
        })
    }

    /// From row-major integers.
    pub fn from_i64(format: &[usize], coefficients: &Ring, values: &[i64]) -> Result<Self> {
        Self::build(format, coefficients, values.len(), |cell| Ok(Entry::Number(values[cell].into())))
    }

    /// From row-major doubles. Each stands for the shortest decimal that rounds to it, so `0.1` is
    /// exactly 1/10, and `1.0 / 3.0` is 0.3333333333333333 and not 1/3.
    pub fn from_f64(format: &[usize], coefficients: &Ring, values: &[f64]) -> Result<Self> {
        Self::build(format, coefficients, values.len(), |cell| Entry::of_double(values[cell]))
    }

    pub(super) fn build(
        format: &[usize],
        coefficients: &Ring,
        count: usize,
        mut entry: impl FnMut(usize) -> Result<Entry>,
    ) -> Result<Self> {
        let cells = cell_count(format)?;
        if count != cells {
            return Err(Error::invalid(format!(
                "{count} entries were given, but the format {} has {cells} cells",
                describe(format)
            )));
        }
        let mut tensor = Self::zero(format, coefficients)?;
        for cell in 0..cells {
            entry(cell)
                .and_then(|entry| tensor.put(cell, entry))
                .map_err(|error| error.at(tensor.place(cell)))?;
        }
        Ok(tensor)
    }

    /// The length of each axis.
    pub fn format(&self) -> &[usize] {
        &self.format
    }

    /// The number of entries.
    pub fn cells(&self) -> usize {
        self.numbers.len()
    }

    /// The ring of the entries; its variables are the parameters.
    pub fn coefficients(&self) -> &Ring {
        &self.coefficients
    }

    /// The entry at `profile`.
    pub fn get(&self, profile: &[usize]) -> Result<Polynomial> {
        Ok(self.polynomial(cell_of(&self.format, profile)?))
    }

    /// Sets the entry at `profile` to a number such as `-2/3` or `0.25`, or a polynomial in the parameters.
    pub fn set(&mut self, profile: &[usize], value: &str) -> Result<()> {
        let cell = cell_of(&self.format, profile)?;
        self.put(cell, Entry::parse(&self.coefficients, value, &mut Allowance::new())?)
    }

    /// The entries along `axis`. `others` fixes the index on each other axis, in order.
    pub fn slice(&self, axis: usize, others: &[usize]) -> Result<Self> {
        check_player(self.format.len(), axis).map_err(|error| error.at("the axis of the slice"))?;
        if others.len() + 1 != self.format.len() {
            return Err(Error::invalid(format!(
                "a slice of the format {} fixes {} indices, but {} were given",
                describe(&self.format),
                self.format.len() - 1,
                others.len()
            )));
        }
        let first = cell_of(&self.format, &[&others[..axis], &[0], &others[axis..]].concat())?;
        let (length, stride) = (self.format[axis], strides(&self.format)[axis]);
        Self::build(&[length], &self.coefficients, length, |step| Ok(self.entry(first + step * stride)))
    }

    /// The entries in row-major order; over ZZ/p, integers in `0..p`. Fails if one involves a parameter.
    pub fn to_rationals(&self) -> Result<Vec<BigRational>> {
        self.convert("a rational number", |number| Some(to_big_rational(number)))
    }

    /// As [`Tensor::to_rationals`], and fails unless each entry is an integer that fits.
    pub fn to_i64(&self) -> Result<Vec<i64>> {
        self.convert("a 64-bit integer", |number| {
            i64::try_from(number.numerator()).ok().filter(|_| number.denominator().is_one())
        })
    }

    /// As [`Tensor::to_rationals`], rounded to the nearest doubles. Fails if one would be infinite.
    pub fn to_f64(&self) -> Result<Vec<f64>> {
        self.convert("a number in the range of doubles", |number| {
            to_big_rational(number).to_f64().filter(|double| double.is_finite())
        })
    }

    fn convert<T>(&self, wanted: &str, convert: impl Fn(&Rational) -> Option<T>) -> Result<Vec<T>> {
        let refuse = |cell| Error::undefined(format!("{} is not {wanted}", self.place(cell)));
        if let Some(&cell) = self.symbolic.keys().next() {
            return Err(refuse(cell));
        }
        self.numbers
            .iter()
            .enumerate()
            .map(|(cell, number)| convert(number).ok_or_else(|| refuse(cell)))
            .collect()
    }

    /// Changes nothing on failure.
    pub(super) fn put(&mut self, cell: usize, entry: Entry) -> Result<()> {
        match entry {
            Entry::Number(number) => {
                self.numbers[cell] = self.coefficients.field().element(number)?;
                self.symbolic.remove(&cell);
            }
            Entry::Symbolic(poly) => {
                self.numbers[cell] = Rational::ZERO;
                self.symbolic.insert(cell, poly);
            }
        }
        Ok(())
    }

    pub(super) fn entry(&self, cell: usize) -> Entry {
        match self.symbolic.get(&cell) {
            Some(poly) => Entry::Symbolic(poly.clone()),
            None => Entry::Number(self.numbers[cell].clone()),
        }
    }

    pub(super) fn denominators(&self) -> impl Iterator<Item = &Poly> {
        self.symbolic.values().filter_map(|value| value.denominator.as_deref())
    }

    pub(super) fn fraction(&self, cell: usize) -> Fraction {
        match self.entry(cell) {
            Entry::Symbolic(value) => value,
            Entry::Number(number) => {
                Poly::constant(self.coefficients.field(), self.coefficients.variables().len(), &number).into()
            }
        }
    }

    /// An entry as [`Polynomial`] displays it, without building one for a plain number.
    pub(super) fn text(&self, cell: usize) -> String {
        match self.coefficients.field() {
            Field::Rationals if !self.symbolic.contains_key(&cell) => self.numbers[cell].to_string(),
            _ => self.polynomial(cell).to_string(),
        }
    }

    fn polynomial(&self, cell: usize) -> Polynomial {
        Polynomial::from_fraction(&self.coefficients, self.fraction(cell))
    }

    /// All the entries, provided that the coefficients have no parameters.
    pub(super) fn numbers(&self) -> &[Rational] {
        &self.numbers
    }

    fn place(&self, cell: usize) -> String {
        format!("the entry at {:?}", profile_of(&self.format, cell))
    }
}

pub(super) fn default_range(coefficients: &Ring) -> RangeInclusive<i64> {
    match coefficients.field() {
        Field::Rationals => DEFAULT_RANDOM_RANGE,
        Field::Prime(field) => 0..=i64::from(field.prime()) - 1,
    }
}
