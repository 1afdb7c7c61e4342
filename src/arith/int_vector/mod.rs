//! Integer vectors that use the narrowest of `i64`, `i128` and big integers that holds them.
//!
//! Each vector widens and narrows by itself, so no algorithm restarts on overflow and a few large
//! vectors do not slow the others.

mod packed;
#[cfg(test)]
mod tests;
mod wide;

use std::borrow::Cow;
use std::cmp::Ordering;

use dashu_base::BitTest;
use smallvec::{SmallVec, smallvec};

use super::{Integer, Natural, content, gcd};
pub(crate) use packed::PackedVectors;
use wide::{ExactDivisor, Wide};

/// With entries below 2^120, a dot product of up to 2^14 terms stays below 2^255.
const MEDIUM_BITS: u32 = 120;
const MAX_WIDE_TERMS: usize = 1 << 14;

/// The vectors of a small game stay off the heap.
type Words = SmallVec<[i64; 10]>;
type Scratch<T> = SmallVec<[T; 32]>;

/// Equal vectors have equal representations.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct IntVector(Entries);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Entries {
    /// Without `i64::MIN`, so that the sum of two products fits an `i128`.
    Small(Words),
    Medium(Box<[i128]>),
    Big(Box<[Integer]>),
}

use Entries::{Big, Medium, Small};

impl FromIterator<Integer> for IntVector {
    fn from_iter<I: IntoIterator<Item = Integer>>(values: I) -> Self {
        let (mut values, mut narrow) = (values.into_iter(), Scratch::new());
        while let Some(value) = values.next() {
            let Ok(machine) = i128::try_from(&value) else {
                return Self(Big(narrow
                    .into_iter()
                    .map(Integer::from)
                    .chain([value])
                    .chain(values)
                    .collect()));
            };
            narrow.push(machine);
        }
        Self::from_machine(&narrow)
    }
}

impl IntVector {
    fn from_machine(values: &[i128]) -> Self {
        let magnitudes = values.iter().fold(0, |all, value| all | value.unsigned_abs());
        Self(if magnitudes >> 63 == 0 {
            let mut small = Words::from_elem(0, values.len());
            small.iter_mut().zip(values).for_each(|(small, &value)| *small = value as i64);
            Small(small)
        } else if magnitudes >> MEDIUM_BITS == 0 {
            Medium(values.into())
        } else {
            Big(values.iter().map(|&value| value.into()).collect())
        })
    }

    pub(crate) fn unit(len: usize, index: usize) -> Self {
        let mut values = Words::from_elem(0, len);
        values[index] = 1;
        Self(Small(values))
    }

    pub(crate) fn len(&self) -> usize {
        match &self.0 {
            Small(values) => values.len(),
            Medium(values) => values.len(),
            Big(values) => values.len(),
        }
    }

    pub(crate) fn get(&self, index: usize) -> Integer {
        match &self.0 {
            Small(values) => values[index].into(),
            Medium(values) => values[index].into(),
            Big(values) => values[index].clone(),
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Integer> {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The positions of the non-zero entries.
    pub(crate) fn support(&self) -> impl Iterator<Item = usize> {
        (0..self.len()).filter(|&index| !self.is_zero_at(index))
    }

    #[inline]
    pub(crate) fn is_zero_at(&self, index: usize) -> bool {
        match &self.0 {
            Small(values) => values[index] == 0,
            Medium(values) => values[index] == 0,
            Big(values) => values[index].is_zero(),
        }
    }

    /// About how much memory the vector takes.
    pub(crate) fn bytes(&self) -> usize {
        let entries = match &self.0 {
            Small(values) if values.spilled() => size_of_val(&**values),
            Small(_) => 0,
            Medium(values) => size_of_val(&**values),
            Big(values) => values.iter().map(|value| size_of::<Integer>() + value.bit_len() / 8).sum(),
        };
        size_of::<Self>() + entries
    }

    pub(crate) fn negated(&self) -> Self {
        Self(match &self.0 {
            Small(values) => {
                let mut values = Words::from_slice(values);
                values.iter_mut().for_each(|value| *value = -*value);
                Small(values)
            }
            Medium(values) => Medium(values.iter().map(|value| -value).collect()),
            Big(values) => Big(values.iter().map(|value| -value).collect()),
        })
    }

    /// The positive multiple whose entries have no common factor.
    pub(crate) fn primitive(&self) -> Self {
        Self::combine(&Integer::ONE, self, &Integer::ZERO, self)
    }

    pub(crate) fn dot(&self, other: &Self) -> Integer {
        debug_assert_eq!(self.len(), other.len());
        let machine = match (&self.0, &other.0) {
            (Small(x), Small(y)) => small_dot(x, y.iter().copied()).map(Integer::from),
            (Small(x), Medium(y)) | (Medium(y), Small(x)) => {
                let high = small_dot(x, y.iter().map(|&y| (y >> 63) as i64));
                let low = small_dot(x, y.iter().map(|&y| y as i64 & i64::MAX));
                high.zip(low).map(|(high, low)| Wide::product(high, 1 << 63).plus(low.into()).to_integer())
            }
            _ => None,
        };
        if let Some(sum) = machine {
            return sum;
        }
        if self.is_big() || other.is_big() || self.len() > MAX_WIDE_TERMS {
            let (x, y) = (self.big(), other.big());
            let terms = x.iter().zip(&*y).filter(|(x, y)| !x.is_zero() && !y.is_zero());
            return terms.fold(Integer::ZERO, |sum, (x, y)| sum + x * y);
        }
        let terms = self.support().map(|i| Wide::product(self.narrow(i), other.narrow(i)));
        terms.fold(Wide::default(), Wide::plus).to_integer()
    }

    /// The primitive vector in the direction of `a·x + b·y`, or zero.
    pub(crate) fn combine(a: &Integer, x: &Self, b: &Integer, y: &Self) -> Self {
        debug_assert_eq!(x.len(), y.len());
        if let (Small(x), Small(y), Ok(a), Ok(b)) = (&x.0, &y.0, i64::try_from(a), i64::try_from(b)) {
            let mut sums: Scratch<i128> = smallvec![0; x.len()];
            for ((sum, &x), &y) in sums.iter_mut().zip(x).zip(y) {
                *sum = i128::from(a) * i128::from(x) + i128::from(b) * i128::from(y);
            }
            return Self::primitive_of_machine(&mut sums);
        }
        if let (false, Ok(a), Ok(b)) = (x.is_big() || y.is_big(), i128::try_from(a), i128::try_from(b)) {
            let mut sums: Scratch<Wide> = smallvec![Wide::default(); x.len()];
            x.add_multiple_to(a, &mut sums);
            y.add_multiple_to(b, &mut sums);
            return Self::primitive_of_wide(&sums);
        }
        Self::primitive_of_big(x.big().iter().zip(&*y.big()).map(|(x, y)| a * x + b * y).collect())
    }

    fn primitive_of_machine(values: &mut [i128]) -> Self {
        let mut divisor = 0_u128;
        for magnitude in values.iter().map(|value| value.unsigned_abs()).filter(|&value| value != 0) {
            let rest = magnitude.checked_rem(divisor).unwrap_or(magnitude);
            if rest != 0 {
                divisor = dashu_base::Gcd::gcd(divisor, rest);
            }
            if divisor == 1 {
                break;
            }
        }
        if divisor > 1 {
            values.iter_mut().filter(|value| **value != 0).for_each(|value| *value /= divisor as i128);
        }
        Self::from_machine(values)
    }

    fn add_multiple_to(&self, factor: i128, sums: &mut [Wide]) {
        for (index, sum) in sums.iter_mut().enumerate() {
            *sum = sum.plus(Wide::product(factor, self.narrow(index)));
        }
    }

    /// The gcd of the first few values nearly always divides the rest, which is cheap to try.
    fn primitive_of_wide(values: &[Wide]) -> Self {
        let (mut common, mut divisor) = (Natural::ZERO, None::<ExactDivisor>);
        let mut quotients: Scratch<i128> = smallvec![0; values.len()];
        let mut outdated = 0;
        for (index, &value) in values.iter().enumerate().filter(|&(_, &value)| value != Wide::default()) {
            match divisor.and_then(|divisor| divisor.divide(value)) {
                Some(quotient) => quotients[index] = quotient,
                None => {
                    common = gcd(&common.into(), &value.to_integer());
                    (divisor, outdated) = (ExactDivisor::new(&common), index + 1);
                }
            }
        }
        for (quotient, &value) in quotients.iter_mut().zip(&values[..outdated]) {
            match divisor.and_then(|divisor| divisor.divide(value)) {
                Some(exact) => *quotient = exact,
                None => {
                    return Self::primitive_of_big(values.iter().map(|value| value.to_integer()).collect());
                }
            }
        }
        Self::from_machine(&quotients)
    }

    fn primitive_of_big(values: Vec<Integer>) -> Self {
        let divisor = content(Natural::ZERO, &values).max(Natural::ONE);
        values.into_iter().map(|value| value / &divisor).collect()
    }

    /// The lexicographic order of the points `x[1..] / x[0]`, for positive `x[0]`.
    pub(crate) fn compare_points(&self, other: &Self) -> Ordering {
        (1..self.len())
            .map(|at| self.cross(other, [at, 0]))
            .find(|order| order.is_ne())
            .unwrap_or(Ordering::Equal)
    }

    /// How an entry compares with 0.
    pub(crate) fn sign(&self, index: usize) -> Ordering {
        match &self.0 {
            Big(values) => values[index].cmp(&Integer::ZERO),
            _ => self.narrow(index).cmp(&0),
        }
    }

    /// How `self[a] * other[b]` compares with `self[b] * other[a]`.
    pub(crate) fn cross(&self, other: &Self, [a, b]: [usize; 2]) -> Ordering {
        match (&self.0, &other.0) {
            (Small(x), Small(y)) => {
                (i128::from(x[a]) * i128::from(y[b])).cmp(&(i128::from(x[b]) * i128::from(y[a])))
            }
            (Big(x), Big(y)) => (&x[a] * &y[b]).cmp(&(&x[b] * &y[a])),
            (Big(_), _) | (_, Big(_)) => (self.get(a) * other.get(b)).cmp(&(self.get(b) * other.get(a))),
            _ => Wide::product(self.narrow(a), other.narrow(b))
                .cmp(&Wide::product(self.narrow(b), other.narrow(a))),
        }
    }

    fn is_big(&self) -> bool {
        matches!(self.0, Big(_))
    }

    #[inline]
    fn narrow(&self, index: usize) -> i128 {
        match &self.0 {
            Small(values) => values[index].into(),
            Medium(values) => values[index],
            Big(_) => unreachable!("big vectors take the other path"),
        }
    }

    fn big(&self) -> Cow<'_, [Integer]> {
        match &self.0 {
            Big(values) => Cow::Borrowed(values),
            _ => Cow::Owned(self.iter().collect()),
        }
    }
}

/// `None` on overflow.
#[inline]
fn small_dot(x: &[i64], y: impl Iterator<Item = i64>) -> Option<i128> {
    let mut sum = 0_i128;
    for (&x, y) in x.iter().zip(y) {
        sum = sum.checked_add(i128::from(x) * i128::from(y))?;
    }
    Some(sum)
}
