//! Krawczyk's test for a square system of sparse polynomials, in intervals of any precision.
//!
//! For a box X with the middle m and any matrix Y, each zero in X lies in K = m − Y f(m) + (I − Y f′(X)) (X − m).
//! If K is in the interior of X, then X has exactly one zero. Other variables may range over intervals, and then
//! this holds for each of their values.

use super::point::enclose;
use super::subdivision::floats::{invert, scaled};
use crate::Result;
use crate::arith::interval::Interval;
use crate::arith::{Integer, Rational};
use crate::context::Job;
use crate::poly::Poly;

pub(super) const BITS: usize = 120;
/// How often the box is widened before the test is given up.
const INFLATIONS: usize = 6;

/// A box with exactly one zero of some equations.
pub(super) struct Contraction {
    pub(super) equations: Vec<Poly>,
    unknowns: Vec<usize>,
    /// Y, and I − Y f′ on the whole box, by rows.
    inverse: Vec<Interval>,
    slopes: Vec<Interval>,
    /// An interval for every variable. The zero is the only one here, and lies in the narrower `inner`.
    pub(super) outer: Vec<Interval>,
    pub(super) inner: Vec<Interval>,
}

fn dot<'a>(a: &[Interval], b: impl Iterator<Item = &'a Interval>, bits: usize) -> Interval {
    let terms = a.iter().zip(b).filter(|(_, b)| !(b.low.is_zero() && b.high.is_zero()));
    terms.fold(Interval::integer(&Integer::ZERO, bits), |sum, (a, b)| sum.add(&b.mul(a)))
}

impl Contraction {
    /// From a guess with [`BITS`] bits, for as many `unknowns` as equations. Their coefficients should be near 1.
    pub(super) fn new(
        equations: Vec<Poly>,
        unknowns: Vec<usize>,
        guess: Vec<Interval>,
        job: &Job,
    ) -> Result<Option<Self>> {
        let size = unknowns.len();
        job.reserve(4 * size * size * size_of::<Interval>())?;
        let jacobian =
            Vec::from_iter(equations.iter().flat_map(|poly| unknowns.iter().map(|&at| poly.derivative(at))));
        let on = |place: &[Interval]| -> Result<Vec<Interval>> {
            jacobian.iter().map(|entry| enclose(entry, place, BITS, job)).collect()
        };
        let rough = on(&guess)?.iter().map(|entry| scaled(&entry.middle().low, BITS)).collect();
        let Some(inverse) = invert(rough, size) else { return Ok(None) };
        let exactly = |entry: f64| Rational::try_from(entry).unwrap_or_default();
        let inverse =
            inverse.into_iter().map(exactly).map(|entry| Interval::around(&entry, &entry, BITS).middle());
        let slopes = vec![Interval::integer(&Integer::ZERO, BITS); size * size];
        let mut test = Self {
            equations,
            unknowns,
            inverse: inverse.collect(),
            slopes,
            outer: guess.clone(),
            inner: guess,
        };
        test.inner = test.step(&test.outer, BITS, job)?;
        for _ in 0..INFLATIONS {
            for &at in &test.unknowns {
                let Interval { low, high, .. } = &test.inner[at];
                let margin = (test.inner[at].width() >> 3) + (Integer::ONE << (BITS / 3));
                test.outer[at] = Interval::new(low - &margin, high + margin, BITS);
            }
            let derivatives = on(&test.outer)?;
            for (at, slope) in test.slopes.iter_mut().enumerate() {
                job.poll()?;
                let (row, column) = (at / size, at % size);
                let product = dot(
                    &test.inverse[row * size..][..size],
                    derivatives[column..].iter().step_by(size),
                    BITS,
                );
                *slope = Interval::integer(&u8::from(row == column).into(), BITS).sub(&product);
            }
            test.inner = test.step(&test.outer, BITS, job)?;
            let is_inside = |&at: &usize| {
                test.outer[at].low < test.inner[at].low && test.inner[at].high < test.outer[at].high
            };
            if test.unknowns.iter().all(is_inside) {
                return Ok(Some(test));
            }
            if test.unknowns.iter().any(|&at| test.inner[at].width() > Integer::ONE << BITS) {
                break;
            }
        }
        Ok(None)
    }

    /// K for a box within `outer`.
    fn step(&self, place: &[Interval], bits: usize, job: &Job) -> Result<Vec<Interval>> {
        let (size, mut next) = (self.unknowns.len(), place.to_vec());
        self.unknowns.iter().for_each(|&at| next[at] = place[at].middle());
        let values =
            self.equations.iter().map(|poly| enclose(poly, &next, bits, job)).collect::<Result<Vec<_>>>()?;
        let offsets = Vec::from_iter(self.unknowns.iter().map(|&at| place[at].clone().sub(&next[at])));
        for (row, &at) in self.unknowns.iter().enumerate() {
            let [inverse, slopes] = [&self.inverse, &self.slopes].map(|matrix| &matrix[row * size..][..size]);
            next[at] = next[at].clone().sub(&dot(inverse, values.iter(), bits)).add(&dot(
                slopes,
                offsets.iter(),
                bits,
            ));
        }
        Ok(next)
    }

    /// The zero with `bits` fractional bits, at least [`BITS`], as narrowly as their rounding allows.
    pub(super) fn refined(&self, bits: usize, job: &Job) -> Result<Vec<Interval>> {
        let mut place = Vec::from_iter(self.inner.iter().map(|interval| interval.rounded(bits)));
        let width = |place: &[Interval]| place.iter().map(Interval::width).sum::<Integer>();
        loop {
            let within = |(next, old): (Interval, &Interval)| {
                Interval::new(next.low.max(old.low.clone()), next.high.min(old.high.clone()), bits)
            };
            let next = Vec::from_iter(self.step(&place, bits, job)?.into_iter().zip(&place).map(within));
            if width(&next) >= width(&place) {
                return Ok(next);
            }
            place = next;
        }
    }
}
