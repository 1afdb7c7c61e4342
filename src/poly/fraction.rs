//! Quotients of polynomials in lowest terms, and their text.

use super::Poly;
use super::exterior::quotient;
use super::factor::gcd;
use super::text::PolyText;
use crate::context::Job;
use crate::{Error, Result};

/// Most have no denominator, and then cost no more than a polynomial.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fraction {
    pub(crate) numerator: Poly,
    /// It is normalized, not constant, and prime to the numerator.
    pub(crate) denominator: Option<Box<Poly>>,
}

impl From<Poly> for Fraction {
    fn from(numerator: Poly) -> Self {
        Self { numerator, denominator: None }
    }
}

impl Fraction {
    pub(crate) fn new(numerator: &Poly, denominator: &Poly, job: &Job) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::undefined("a denominator is zero"));
        } else if numerator.is_zero() {
            return Ok(numerator.clone().into());
        }
        let lowest = quotient(denominator, &gcd(numerator, denominator, job)?, job)?.normalized();
        let numerator = quotient(numerator, &quotient(denominator, &lowest, job)?, job)?;
        Ok(Self { numerator, denominator: (!lowest.is_constant()).then(|| lowest.into()) })
    }

    /// The denominator, which may be 1.
    pub(crate) fn below(&self) -> Poly {
        self.denominator
            .as_deref()
            .cloned()
            .unwrap_or_else(|| Poly::one(self.numerator.field(), self.numerator.variable_count()))
    }

    pub(crate) fn add(&self, other: &Self, job: &Job) -> Result<Self> {
        if self.denominator.is_none() && other.denominator.is_none() {
            return Ok((&self.numerator + &other.numerator).into());
        }
        let (own, others) = (self.below(), other.below());
        Self::new(
            &(&self.numerator.mul(&others, job)? + &other.numerator.mul(&own, job)?),
            &own.mul(&others, job)?,
            job,
        )
    }

    /// The result of a `map` that keeps products.
    pub(crate) fn mapped(&self, map: impl Fn(&Poly) -> Result<Poly>, job: &Job) -> Result<Self> {
        match &self.denominator {
            None => map(&self.numerator).map(Self::from),
            Some(denominator) => Self::new(&map(&self.numerator)?, &map(denominator)?, job),
        }
    }

    pub(crate) fn mul(&self, other: &Self, job: &Job) -> Result<Self> {
        let product = self.numerator.mul(&other.numerator, job)?;
        match (&self.denominator, &other.denominator) {
            (None, None) => Ok(product.into()),
            _ => Self::new(&product, &self.below().mul(&other.below(), job)?, job),
        }
    }

    /// As the parser reads it: `(x + 1)/(2*a + 3)`.
    pub(crate) fn text(&self, names: &[String]) -> String {
        let Some(denominator) = &self.denominator else {
            return PolyText(&self.numerator, names).to_string();
        };
        let [above, below] = self.integral(denominator).map(|poly| PolyText(&poly, names).to_string());
        let bracketed =
            |text: String, marks: &[char]| if text.contains(marks) { format!("({text})") } else { text };
        format!("{}/{}", bracketed(above, &[' ']), bracketed(below, &[' ', '*']))
    }

    pub(crate) fn to_latex(&self, names: &[String]) -> String {
        let Some(denominator) = &self.denominator else { return PolyText(&self.numerator, names).to_latex() };
        let [above, below] = self.integral(denominator).map(|poly| PolyText(&poly, names).to_latex());
        format!("\\frac{{{above}}}{{{below}}}")
    }

    /// Both parts without fractions among their coefficients.
    fn integral(&self, denominator: &Poly) -> [Poly; 2] {
        let scale = match self.numerator.coefficients() {
            super::sparse::Coefficients::Rational(_, scale) => scale.clone().into(),
            super::sparse::Coefficients::Modular(..) => 1.into(),
        };
        [self.numerator.scale(&scale), denominator.scale(&scale)]
    }
}
