//! The real line, cut at algebraic numbers: their order, and a simple rational in each piece.

use super::RealAlgebraic;
use super::solving::sorted;
use crate::Result;
use crate::arith::Rational;
use crate::arith::pacing::sort;
use crate::context::Job;
use crate::poly::Poly;
use crate::poly::conversion::to_dense;

const SORTING_BITS: usize = 16;

/// An open interval. `None` is an infinite end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span(pub(crate) Option<RealAlgebraic>, pub(crate) Option<RealAlgebraic>);

impl Span {
    pub(crate) fn holds(&self, value: &RealAlgebraic) -> bool {
        self.0.as_ref().is_none_or(|low| low < value) && self.1.as_ref().is_none_or(|high| value < high)
    }

    /// The piece of this number, when it is cut at ascending `values` within it.
    pub(crate) fn piece(&self, values: &[RealAlgebraic], index: usize) -> Self {
        Self(
            index.checked_sub(1).map(|at| &values[at]).or(self.0.as_ref()).cloned(),
            values.get(index).or(self.1.as_ref()).cloned(),
        )
    }

    /// A simple rational in it.
    pub(crate) fn sample(&self, job: &Job) -> Result<Rational> {
        Ok(match self {
            Self(Some(low), Some(high)) => between(low, high, job)?,
            Self(Some(low), None) => (low.interval().1.ceil() + 1_i8).into(),
            Self(None, Some(high)) => (high.interval().0.floor() - 1_i8).into(),
            Self(None, None) => Rational::ZERO,
        })
    }

    /// A sample that `is_fit`, as all but finitely many are.
    pub(crate) fn fit_sample(
        mut self,
        job: &Job,
        mut is_fit: impl FnMut(&Rational) -> Result<bool>,
    ) -> Result<Rational> {
        loop {
            job.poll()?;
            let sample = self.sample(job)?;
            if is_fit(&sample)? {
                return Ok(sample);
            }
            *(if self.0.is_none() { &mut self.1 } else { &mut self.0 }) =
                Some(RealAlgebraic::exactly(sample));
        }
    }
}

/// The distinct numbers in ascending order.
pub(crate) fn ascending(numbers: Vec<RealAlgebraic>, job: &Job) -> Result<Vec<RealAlgebraic>> {
    // Rounding keeps the order, so only the numbers with one floor need be compared exactly.
    let keyed = numbers.into_iter().map(|number| Ok((number.floor(SORTING_BITS, &|| job.poll())?, number)));
    let (mut keyed, mut numbers) = (keyed.collect::<Result<Vec<_>>>()?, Vec::new());
    sort(job, &mut keyed, |a, b| a.0.cmp(&b.0))?;
    for run in keyed.chunk_by(|a, b| a.0 == b.0) {
        numbers.extend(sorted(run.iter().map(|(_, number)| number.clone()).collect(), |a, b| {
            a.compare(b, job)
        })?);
    }
    numbers.dedup();
    Ok(numbers)
}

/// A simple rational strictly between `low` and a larger `high`.
pub(crate) fn between(low: &RealAlgebraic, high: &RealAlgebraic, job: &Job) -> Result<Rational> {
    let mut bits = 8;
    loop {
        let (above_low, below_high) = (low.bounds(bits, job)?.1, high.bounds(bits, job)?.0);
        if above_low < below_high {
            let simplest = Rational::simplest_in(above_low.clone(), below_high.clone());
            let is_inside = above_low < simplest && simplest < below_high;
            return Ok(if is_inside { simplest } else { (above_low + below_high) / Rational::from(2) });
        }
        bits *= 2;
    }
}

/// A rational below, between and above ascending numbers.
pub(crate) fn around(numbers: &[RealAlgebraic], job: &Job) -> Result<Vec<Rational>> {
    (0..=numbers.len()).map(|index| Span::default().piece(numbers, index).sample(job)).collect()
}

/// The distinct real roots of a non-zero polynomial in which one variable occurs, in no stated order.
pub(crate) fn roots(poly: &Poly, job: &Job) -> Result<Vec<RealAlgebraic>> {
    let dense = to_dense(std::slice::from_ref(poly), job)?;
    Ok(RealAlgebraic::roots(&dense[0], job)?.into_iter().map(|(root, _)| root).collect())
}

/// Where a number lies among ascending `values`. The intervals are the even places, and the values the odd ones.
pub(crate) fn place(values: &[RealAlgebraic], number: &RealAlgebraic) -> usize {
    values.binary_search(number).map_or_else(|at| 2 * at, |at| 2 * at + 1)
}

/// Keeps those of the `values` near which a function is not constant. It has one of the `stages` for each [`place`].
pub(crate) fn without_idle_values<T: PartialEq>(
    values: Vec<RealAlgebraic>,
    stages: Vec<T>,
) -> (Vec<RealAlgebraic>, Vec<T>) {
    let mut stages = stages.into_iter();
    let (mut kept, mut merged) = (Vec::new(), Vec::from_iter(stages.next()));
    for value in values {
        let next = Vec::from_iter(stages.by_ref().take(2));
        if next.iter().any(|stage| Some(stage) != merged.last()) {
            kept.push(value);
            merged.extend(next);
        }
    }
    (kept, merged)
}
