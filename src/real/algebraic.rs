//! Real algebraic numbers: a rational, or a numbered root of its minimal polynomial.
//!
//! That form is unique, so equality needs no arithmetic, and unequal numbers are told apart by digits.

use std::cmp::Ordering;
use std::convert::Infallible;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use dashu_base::{Signed, UnsignedAbs};
use num_traits::ToPrimitive;

use super::root::Root;
use crate::arith::interval::dyadic;
use crate::arith::{Integer, Natural, Rational, from_big_rational, to_big_int, to_big_rational};
use crate::context::Job;
use crate::poly::conversion::from_dense;
use crate::poly::factor::factor_integer;
use crate::poly::text::{PolyText, parse_number};
use crate::{BigInt, BigRational, Context, Error, Result};

/// The most decimal places that one call gives. A longer product could not be cancelled in time.
const MAX_PLACES: usize = 100_000;

/// A real root of a polynomial over QQ, held exactly. Clones share their data.
#[derive(Clone)]
pub struct RealAlgebraic(Form);

#[derive(Clone)]
enum Form {
    Rational(Rational),
    Irrational(Arc<Root>),
}

fn never_stop() -> std::result::Result<(), Infallible> {
    Ok(())
}

/// Checks a number of binary places against [`MAX_PLACES`].
pub(crate) fn check_bits(bits: usize) -> Result<()> {
    if bits > 4 * MAX_PLACES {
        return Err(Error::limit(format!("{bits} bits were asked for; the limit is {}", 4 * MAX_PLACES)));
    }
    Ok(())
}

impl RealAlgebraic {
    /// A rational number. It fails for a zero denominator.
    pub fn from_rational(value: &BigRational) -> Result<Self> {
        from_big_rational(value).map(Self::exactly)
    }

    /// Reads a rational number, such as `-3/2` or `0.1`.
    pub fn parse(text: &str) -> Result<Self> {
        parse_number(text).map(Self::exactly)
    }

    pub(crate) fn exactly(value: Rational) -> Self {
        Self(Form::Rational(value))
    }

    /// The real roots, ascending, of a primitive irreducible polynomial with a positive leading coefficient.
    pub(super) fn conjugates(polynomial: Vec<Integer>, job: &Job) -> Result<Vec<Self>> {
        if let [constant, leading] = &polynomial[..] {
            return Ok(vec![Self::exactly(Rational::from_parts_signed(-constant, leading.clone()))]);
        }
        Ok(Root::all(polynomial, job)?.into_iter().map(|root| Self(Form::Irrational(root.into()))).collect())
    }

    /// The distinct real roots of a non-zero polynomial, with their multiplicities, in no stated order.
    pub(crate) fn roots(polynomial: &[Integer], job: &Job) -> Result<Vec<(Self, usize)>> {
        let mut roots = Vec::new();
        for (factor, multiplicity) in factor_integer(polynomial, job)? {
            roots.extend(Self::conjugates(factor, job)?.into_iter().map(|root| (root, multiplicity)));
        }
        Ok(roots)
    }

    pub(crate) fn rational(&self) -> Option<&Rational> {
        match &self.0 {
            Form::Rational(value) => Some(value),
            Form::Irrational(_) => None,
        }
    }

    /// The number, if it is rational.
    pub fn as_rational(&self) -> Option<BigRational> {
        self.rational().map(to_big_rational)
    }

    pub(crate) fn polynomial(&self) -> Vec<Integer> {
        match &self.0 {
            Form::Rational(value) => vec![-value.numerator(), value.denominator().clone().into()],
            Form::Irrational(root) => root.polynomial.to_vec(),
        }
    }

    /// The coefficients of the minimal polynomial by ascending degree: coprime, the last one positive.
    pub fn minimal_polynomial(&self) -> Vec<BigInt> {
        self.polynomial().iter().map(to_big_int).collect()
    }

    /// The minimal polynomial as text in the variable `x`.
    pub(crate) fn polynomial_text(&self) -> String {
        PolyText(&from_dense(&self.polynomial(), 1, 0), &["x".to_owned()]).to_string()
    }

    /// The degree of the minimal polynomial: 1 for a rational.
    pub fn degree(&self) -> usize {
        match &self.0 {
            Form::Rational(_) => 1,
            Form::Irrational(root) => root.polynomial.len() - 1,
        }
    }

    /// The number of smaller real roots of the minimal polynomial.
    pub fn root_index(&self) -> usize {
        match &self.0 {
            Form::Rational(_) => 0,
            Form::Irrational(root) => root.index,
        }
    }

    pub(crate) fn interval(&self) -> (&Rational, &Rational) {
        match &self.0 {
            Form::Rational(value) => (value, value),
            Form::Irrational(root) => (&root.interval.0, &root.interval.1),
        }
    }

    /// A closed interval with this root of the minimal polynomial and no other; a point for a rational.
    pub fn isolating_interval(&self) -> (BigRational, BigRational) {
        let (low, high) = self.interval();
        (to_big_rational(low), to_big_rational(high))
    }

    /// The number times 2^`bits`, rounded down.
    pub(super) fn floor<E>(
        &self,
        bits: usize,
        poll: &impl Fn() -> std::result::Result<(), E>,
    ) -> std::result::Result<Integer, E> {
        match &self.0 {
            Form::Rational(value) => Ok((value * Rational::from(Natural::ONE << bits)).floor()),
            Form::Irrational(root) => root.floor(bits, poll),
        }
    }

    fn bounds_polled<E>(
        &self,
        bits: usize,
        poll: &impl Fn() -> std::result::Result<(), E>,
    ) -> std::result::Result<(Rational, Rational), E> {
        if let Some(value) = self.rational() {
            return Ok((value.clone(), value.clone()));
        }
        let floor = self.floor(bits, poll)?;
        Ok((dyadic(floor.clone(), bits), dyadic(floor + Integer::ONE, bits)))
    }

    pub(crate) fn bounds(&self, bits: usize, job: &Job) -> Result<(Rational, Rational)> {
        self.bounds_polled(bits, &|| job.poll())
    }

    /// The neighbouring multiples of 2^−`bits`; for a rational, itself twice.
    pub fn enclosure(&self, context: &Context, bits: usize) -> Result<(BigRational, BigRational)> {
        check_bits(bits)?;
        let (low, high) = self.bounds(bits, &context.start()?)?;
        Ok((to_big_rational(&low), to_big_rational(&high)))
    }

    /// The value here of a monotone step function that jumps only at rationals.
    fn round<T: PartialEq, E>(
        &self,
        mut bits: usize,
        step: impl Fn(&Rational) -> T,
        poll: &impl Fn() -> std::result::Result<(), E>,
    ) -> std::result::Result<T, E> {
        loop {
            let (low, high) = self.bounds_polled(bits, poll)?;
            let value = step(&low);
            if value == step(&high) {
                return Ok(value);
            }
            bits += 32 + bits / 4;
        }
    }

    /// The nearest double; an infinity beyond their range.
    pub fn to_f64(&self) -> f64 {
        let nearest = |value: &Rational| to_big_rational(value).to_f64().unwrap_or_default();
        let Ok(value) = self.round(64, nearest, &never_stop);
        value
    }

    fn decimal<E>(
        &self,
        places: usize,
        poll: &impl Fn() -> std::result::Result<(), E>,
    ) -> std::result::Result<String, E> {
        let scale = Natural::from(10u8).pow(places);
        let nearest = |value: &Rational| {
            let twice = ((value.numerator().unsigned_abs() * &scale) << 1) + value.denominator();
            value.numerator().sign() * Integer::from(twice / (value.denominator() << 1))
        };
        let rounded = self.round(places * 10 / 3 + 16, nearest, poll)?;
        let digits = (&rounded).unsigned_abs().to_string();
        let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let (sign, point) = (if rounded.is_negative() { "-" } else { "" }, if places > 0 { "." } else { "" });
        Ok(format!("{sign}{whole}{point}{fraction}"))
    }

    /// The nearest decimal with `places` digits after the point, at most 100,000. Ties, which
    /// only rationals have, round away from 0.
    pub fn to_decimal(&self, context: &Context, places: usize) -> Result<String> {
        if places > MAX_PLACES {
            return Err(Error::limit(format!("{places} places were asked for; the limit is {MAX_PLACES}")));
        }
        let job = context.start()?;
        self.decimal(places, &|| job.poll())
    }

    /// How the number compares with 0.
    pub fn sign(&self) -> Ordering {
        let (low, high) = self.interval();
        (low + high).cmp(&Rational::ZERO)
    }

    fn compare_polled<E>(
        &self,
        other: &Self,
        poll: &impl Fn() -> std::result::Result<(), E>,
    ) -> std::result::Result<Ordering, E> {
        match (&self.0, &other.0) {
            (Form::Rational(a), Form::Rational(b)) => return Ok(a.cmp(b)),
            (Form::Irrational(a), Form::Irrational(b)) if a.polynomial == b.polynomial => {
                return Ok(a.index.cmp(&b.index));
            }
            _ => {}
        }
        let mut bits = 16;
        loop {
            match self.floor(bits, poll)?.cmp(&other.floor(bits, poll)?) {
                Ordering::Equal => bits *= 2,
                order => return Ok(order),
            }
        }
    }

    /// Like [`Ord::cmp`], but it stops with the job.
    pub(crate) fn compare(&self, other: &Self, job: &Job) -> Result<Ordering> {
        self.compare_polled(other, &|| job.poll())
    }
}

impl PartialEq for RealAlgebraic {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Form::Rational(a), Form::Rational(b)) => a == b,
            (Form::Irrational(a), Form::Irrational(b)) => a.index == b.index && a.polynomial == b.polynomial,
            _ => false,
        }
    }
}

impl Eq for RealAlgebraic {}

impl Hash for RealAlgebraic {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.polynomial(), self.root_index()).hash(state);
    }
}

impl Ord for RealAlgebraic {
    fn cmp(&self, other: &Self) -> Ordering {
        let Ok(order) = self.compare_polled(other, &never_stop);
        order
    }
}

impl PartialOrd for RealAlgebraic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// `-3/2` for a rational, and else `root of x^2 - 2 near 1.414213562373`.
impl fmt::Display for RealAlgebraic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(value) = self.rational() {
            return write!(f, "{value}");
        }
        let Ok(decimal) = self.decimal(12, &never_stop);
        write!(f, "root of {} near {decimal}", self.polynomial_text())
    }
}

impl fmt::Debug for RealAlgebraic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
