//! An irrational root of an irreducible polynomial, and its binary digits on demand.
//!
//! Digits come from Abbott's quadratic interval refinement: a secant guesses the next ones, and two
//! certified signs confirm them. They are cached, but are the true digits whatever was asked before.

use std::sync::{Arc, Mutex, PoisonError};

use dashu_base::{BitTest, DivEuclid, Signed, UnsignedAbs};

use super::isolation::isolate;
use crate::arith::interval::{Interval, dyadic};
use crate::arith::{Integer, Rational};
use crate::context::Job;

pub(super) struct Root {
    /// Irreducible and primitive, of degree 2 or more, with a positive leading coefficient.
    pub(super) polynomial: Arc<[Integer]>,
    /// The position among the polynomial's real roots, in ascending order.
    pub(super) index: usize,
    /// An open interval with this root and no other.
    pub(super) interval: (Rational, Rational),
    rising: bool,
    known: Mutex<Option<Digits>>,
}

/// The root times 2^`bits`, rounded down, and how many more bits the next secant may give.
#[derive(Clone)]
struct Digits {
    floor: Integer,
    bits: usize,
    gain: usize,
}

impl Root {
    /// The real roots in ascending order.
    pub(super) fn all(polynomial: Vec<Integer>, job: &Job) -> crate::Result<Vec<Self>> {
        let intervals = isolate(&polynomial, job)?;
        let (polynomial, count) = (Arc::<[Integer]>::from(polynomial), intervals.len());
        let root = |(index, interval)| Self {
            polynomial: Arc::clone(&polynomial),
            index,
            interval,
            rising: (count - index) % 2 == 1,
            known: Mutex::new(None),
        };
        Ok(intervals.into_iter().enumerate().map(root).collect())
    }

    /// The polynomial at `numerator / 2^bits`, to about `precision` fractional bits.
    fn value<E>(
        &self,
        numerator: &Integer,
        bits: usize,
        precision: usize,
        poll: &impl Fn() -> Result<(), E>,
    ) -> Result<Interval, E> {
        let growth = self.polynomial.len() * numerator.unsigned_abs().bit_len().saturating_sub(bits);
        let point = Interval::new(numerator.clone(), numerator.clone(), bits);
        point.horner(&self.polynomial, precision + growth, poll)
    }

    /// Whether the root exceeds `numerator / 2^bits`.
    fn exceeds<E>(
        &self,
        numerator: &Integer,
        bits: usize,
        poll: &impl Fn() -> Result<(), E>,
    ) -> Result<bool, E> {
        let (point, (low, high)) = (dyadic(numerator.clone(), bits), &self.interval);
        if point <= *low || point >= *high {
            return Ok(point <= *low);
        }
        let mut precision = bits + 32;
        loop {
            if let Some(sign) = self.value(numerator, bits, precision, poll)?.sign() {
                return Ok(sign.is_lt() == self.rising);
            }
            precision *= 2;
        }
    }

    fn integer_part<E>(&self, poll: &impl Fn() -> Result<(), E>) -> Result<Digits, E> {
        let (mut low, mut high) = (self.interval.0.floor(), self.interval.1.ceil());
        while &high - &low > Integer::ONE {
            let middle = (&low + &high) >> 1;
            if self.exceeds(&middle, 0, poll)? { low = middle } else { high = middle }
        }
        Ok(Digits { floor: low, bits: 0, gain: 1 })
    }

    /// The next `gain` bits, if the secant finds them.
    fn secant_step<E>(
        &self,
        known: &Digits,
        gain: usize,
        poll: &impl Fn() -> Result<(), E>,
    ) -> Result<Option<Integer>, E> {
        let bits = known.bits + gain;
        let ends = [&known.floor << gain, (&known.floor + Integer::ONE) << gain];
        // Both ends must be evaluated on one scale.
        let growth = self.polynomial.len() * (&ends[0]).unsigned_abs().bit_len().saturating_sub(bits);
        let value = |end: &Integer| {
            Interval::new(end.clone(), end.clone(), bits).horner(&self.polynomial, bits + 32 + growth, poll)
        };
        let (left, right) = (value(&ends[0])?.low, value(&ends[1])?.low);
        if left.is_negative() == right.is_negative() {
            return Ok(None);
        }
        let guess = &ends[0] + (&left << gain).div_euclid(&left - right);
        let exceeds = self.exceeds(&guess, bits, poll)?;
        let mut last = guess;
        for _ in 0..2 {
            let next = &last + if exceeds { 1 } else { -1 };
            if self.exceeds(&next, bits, poll)? != exceeds {
                return Ok(Some(next.min(last)));
            }
            last = next;
        }
        Ok(None)
    }

    /// The root times 2^`bits`, rounded down.
    pub(super) fn floor<E>(&self, bits: usize, poll: &impl Fn() -> Result<(), E>) -> Result<Integer, E> {
        // The lock is not held during the work, so that no thread waits on another's context.
        let cache = || self.known.lock().unwrap_or_else(PoisonError::into_inner);
        let cached = cache().clone();
        let mut known = match cached {
            Some(known) => known,
            None => self.integer_part(poll)?,
        };
        while known.bits < bits {
            poll()?;
            let gain = known.gain.min(bits - known.bits);
            if gain == 1 {
                let middle = (&known.floor << 1) + Integer::ONE;
                let floor = if self.exceeds(&middle, known.bits + 1, poll)? { middle } else { middle - 1 };
                known = Digits { floor, bits: known.bits + 1, gain: known.gain.max(2) };
            } else if let Some(floor) = self.secant_step(&known, gain, poll)? {
                known = Digits { floor, bits: known.bits + gain, gain: known.gain.max(2 * gain) };
            } else {
                known.gain = gain / 2;
            }
        }
        let floor = &known.floor >> (known.bits - bits);
        let mut cache = cache();
        if cache.as_ref().is_none_or(|other| other.bits < known.bits) {
            *cache = Some(known);
        }
        Ok(floor)
    }
}
