//! The four operations on real algebraic numbers, and their radicals.
//!
//! Two numbers are a point on one prime of their minimal polynomials, and a result is a value at that point.

use dashu_base::{Gcd, SquareRoot, UnsignedAbs};

use super::{Point, RealAlgebraic};
use crate::arith::{Integer, Natural, Rational};
use crate::context::Job;
use crate::poly::conversion::from_dense;
use crate::poly::text::{PolyText, latex};
use crate::poly::{Field, Poly};
use crate::{Context, Error, Result};

/// Squares of numbers up to this are taken out of a radical.
const LARGEST_TRIAL: u32 = 1 << 12;

/// What a number of degree 2 is written with: (`whole` + `factor` √`radicand`) / `denominator`.
struct Radical {
    whole: Integer,
    factor: Integer,
    radicand: Natural,
    denominator: Integer,
}

impl Radical {
    fn of(number: &RealAlgebraic) -> Option<Self> {
        let [c, b, a] = <[Integer; 3]>::try_from(number.polynomial()).ok()?;
        let (mut radicand, mut factor) = ((&b * &b - &a * c * 4_u8).unsigned_abs(), Natural::ONE);
        // What remains without its small primes may be a square too.
        let mut rest = radicand.clone();
        for trial in 2..=LARGEST_TRIAL {
            let mut power = 0;
            while &rest % trial == 0 {
                (rest, power) = (rest / trial, power + 1);
            }
            factor *= Natural::from(trial).pow(power / 2);
        }
        if rest.sqrt().sqr() == rest {
            factor *= rest.sqrt();
        }
        radicand /= factor.sqr();
        let (factor, denominator) = (Integer::from(factor), a * 2_u8);
        let common = Integer::from(Integer::from((&factor).gcd(&denominator)).gcd(&b));
        let factor = if number.root_index() == 0 { -factor } else { factor };
        Some(Self {
            whole: -b / &common,
            factor: factor / &common,
            radicand,
            denominator: denominator / common,
        })
    }

    fn numerator(&self, times: &str, root: &str) -> String {
        let magnitude = (&self.factor).unsigned_abs();
        let term = if magnitude.is_one() { root.to_owned() } else { format!("{magnitude}{times}{root}") };
        match (self.whole.is_zero(), self.factor < Integer::ZERO) {
            (true, is_negative) => format!("{}{term}", if is_negative { "-" } else { "" }),
            (false, is_negative) => format!("{} {} {term}", self.whole, if is_negative { '-' } else { '+' }),
        }
    }
}

impl RealAlgebraic {
    /// The value of a fraction, which is made of this number, the other and 1.
    fn combined(
        &self,
        context: &Context,
        other: &Self,
        fraction: impl Fn([Poly; 3], &Job) -> Result<[Poly; 2]>,
    ) -> Result<Self> {
        let call = context.start()?;
        let job = call.proving();
        let (x, constant) = (Poly::variable(Field::Rationals, 1, 0), |value: &Rational| {
            Poly::constant(Field::Rationals, 1, value)
        });
        let (point, [a, b]) = match (self.rational(), other.rational()) {
            (_, Some(value)) => (Point::of_number(self), [x, constant(value)]),
            (Some(value), _) => (Point::of_number(other), [constant(value), x]),
            _ if self == other => (Point::of_number(self), [x.clone(), x]),
            _ => {
                let point = Point::of_numbers(&[self.clone(), other.clone()], &job)?.0;
                (point, [0, 1].map(|at| Poly::variable(Field::Rationals, 2, at)))
            }
        };
        let [numerator, denominator] = fraction([a, b, Poly::one(Field::Rationals, point.len())], &job)?;
        point.mapped(&[numerator], &denominator, &job)?.coordinate(0, &job)
    }

    /// The sum. Its degree can be the product of the two degrees, and the time grows with that.
    pub fn add(&self, context: &Context, other: &Self) -> Result<Self> {
        self.combined(context, other, |[a, b, one], _| Ok([&a + &b, one]))
    }

    /// The difference.
    pub fn sub(&self, context: &Context, other: &Self) -> Result<Self> {
        self.combined(context, other, |[a, b, one], _| Ok([&a - &b, one]))
    }

    /// The product.
    pub fn mul(&self, context: &Context, other: &Self) -> Result<Self> {
        self.combined(context, other, |[a, b, one], job| Ok([a.mul(&b, job)?, one]))
    }

    /// The quotient. It is undefined if `other` is 0.
    pub fn div(&self, context: &Context, other: &Self) -> Result<Self> {
        if other.sign().is_eq() {
            return Err(Error::undefined("a number cannot be divided by 0"));
        }
        self.combined(context, other, |[a, b, _], _| Ok([a, b]))
    }

    /// A number of degree 2 as a radical, such as `(3 - 2*sqrt(5))/4`, and any other as it displays.
    pub fn to_formula(&self) -> String {
        let Some(radical) = Radical::of(self) else { return self.to_string() };
        match radical.numerator("*", &format!("sqrt({})", radical.radicand)) {
            numerator if radical.denominator.is_one() => numerator,
            numerator if radical.whole.is_zero() => format!("{numerator}/{}", radical.denominator),
            numerator => format!("({numerator})/{}", radical.denominator),
        }
    }

    /// LaTeX for math mode: a fraction, a radical, or else the k-th real root from the left of its minimal polynomial.
    pub fn to_latex(&self) -> String {
        match (self.rational(), Radical::of(self)) {
            (Some(value), _) => latex::rational(value),
            (_, Some(radical)) => match radical.numerator("", &format!("\\sqrt{{{}}}", radical.radicand)) {
                numerator if radical.denominator.is_one() => numerator,
                numerator => format!("\\frac{{{numerator}}}{{{}}}", radical.denominator),
            },
            _ => {
                let polynomial =
                    PolyText(&from_dense(&self.polynomial(), 1, 0), &["x".to_owned()]).to_latex();
                format!("\\mathrm{{root}}_{{{}}}({polynomial})", self.root_index() + 1)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Random;

    fn roots(coefficients: &[i64]) -> Vec<RealAlgebraic> {
        let found = RealAlgebraic::roots(
            &Vec::from_iter(coefficients.iter().map(|&own| own.into())),
            &Job::unlimited(),
        );
        found.unwrap().into_iter().map(|root| root.0).collect()
    }

    #[test]
    fn operations_undo_each_other_and_agree_with_doubles() {
        let (context, mut random) = (Context::new(), Random::from_seed(1));
        let mut numbers = Vec::new();
        for degree in [1, 1, 2, 2, 2, 3, 3, 4] {
            numbers.extend(roots(&Vec::from_iter(
                (0..=degree).map(|at| random.below(9) as i64 * [-1, 1][at.min(1)] + [-1, 1][at.min(1)]),
            )));
        }
        assert!(numbers.iter().any(|number| number.degree() > 2));
        for (a, b) in numbers.iter().flat_map(|a| numbers.iter().step_by(2).map(move |b| (a, b))) {
            let (sum, product) = (a.add(&context, b).unwrap(), a.mul(&context, b).unwrap());
            assert!(
                (sum.to_f64() - a.to_f64() - b.to_f64()).abs() < 1e-12
                    && (product.to_f64() - a.to_f64() * b.to_f64()).abs() < 1e-12
            );
            assert_eq!([&sum.sub(&context, b).unwrap(), &product.div(&context, b).unwrap()], [a, a]);
        }
        let zero = RealAlgebraic::parse("0").unwrap();
        assert_eq!(numbers[3].mul(&context, &zero).unwrap(), zero);
        assert_eq!(numbers[3].div(&context, &zero).unwrap_err().kind(), crate::ErrorKind::Undefined);
        assert!(context.all_proved());
    }

    #[test]
    fn quadratic_numbers_are_radicals() {
        for (coefficients, index, formula, latex) in [
            (&[-2, 0, 1][..], 0, "-sqrt(2)", r"-\sqrt{2}"),
            (&[-1, 0, 2], 1, "sqrt(2)/2", r"\frac{\sqrt{2}}{2}"),
            (&[1, -3, 1], 0, "(3 - sqrt(5))/2", r"\frac{3 - \sqrt{5}}{2}"),
            (&[-17, 2, 1], 1, "-1 + 3*sqrt(2)", r"-1 + 3\sqrt{2}"),
            (&[-2 * 10007 * 10007, 0, 1], 1, "10007*sqrt(2)", r"10007\sqrt{2}"),
            (&[3, 2], 0, "-3/2", r"-\frac{3}{2}"),
            (&[-2, 0, 0, 1], 0, "root of x^3 - 2 near 1.259921049895", r"\mathrm{root}_{1}(x^{3} - 2)"),
        ] {
            let number = &roots(coefficients)[index];
            assert_eq!([number.to_formula(), number.to_latex()], [formula, latex]);
        }
    }
}
