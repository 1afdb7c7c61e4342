//! Keeps loops of small steps stoppable: a counter that polls now and then, and a fill and a sort that poll.

use std::cmp::Ordering;

use dashu_base::BitTest;

use super::Natural;
use crate::Result;
use crate::context::{Job, Random};

/// A step is an operation on a few machine words.
const STEPS_BETWEEN_POLLS: usize = 1 << 15;
/// A comparison may read long vectors.
const STEPS_PER_COMPARISON: usize = 128;
const SORTED_AT_ONCE: usize = 512;
const SORTED_ON_ONE_THREAD: usize = 8192;

/// Polls once for many small steps. A short loop never polls, so its caller must.
pub(crate) struct Pacer<'a> {
    job: &'a Job<'a>,
    steps: usize,
}

impl<'a> Pacer<'a> {
    pub(crate) fn new(job: &'a Job<'a>) -> Self {
        Self { job, steps: 0 }
    }

    #[inline]
    pub(crate) fn step(&mut self, steps: usize) -> Result<()> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps < STEPS_BETWEEN_POLLS {
            return Ok(());
        }
        self.steps = 0;
        self.job.poll()
    }
}

/// About the steps of a product, a quotient or a gcd of numbers as long as `number`.
pub(crate) fn product_steps(number: &Natural) -> usize {
    (number.bit_len() / 64 + 1).saturating_pow(2)
}

/// `vec![value; len]` within the memory limit. The first touch of new pages is slow, so it polls.
pub(crate) fn filled<T: Clone>(job: &Job, len: usize, value: T) -> Result<Vec<T>> {
    job.reserve(len.saturating_mul(size_of::<T>()))?;
    let mut items = Vec::with_capacity(len);
    while len - items.len() > STEPS_BETWEEN_POLLS {
        items.resize(items.len() + STEPS_BETWEEN_POLLS, value.clone());
        job.poll()?;
    }
    items.resize(len, value);
    Ok(items)
}

/// Hoare's quicksort, in place and not stable. After an error the items are in some order.
pub(crate) fn sort<T: Send>(
    job: &Job,
    items: &mut [T],
    compare: impl Fn(&T, &T) -> Ordering + Sync,
) -> Result<()> {
    if items.len() <= SORTED_AT_ONCE {
        items.sort_unstable_by(compare);
        return Ok(());
    }
    let (parallel, mut parts) = (items.len() > SORTED_ON_ONE_THREAD, vec![items]);
    while !parts.is_empty() {
        let step = |part| sort_or_cut(job, part, &compare);
        let halves = if parallel { job.map(parts, step) } else { parts.into_iter().map(step).collect() };
        parts = halves?.into_iter().flatten().flatten().collect();
    }
    Ok(())
}

/// Sorts a short part, or cuts a long one into the halves that remain to be sorted.
fn sort_or_cut<'a, T>(
    job: &Job,
    part: &'a mut [T],
    compare: &impl Fn(&T, &T) -> Ordering,
) -> Result<Option<[&'a mut [T]; 2]>> {
    job.poll()?;
    if part.len() <= SORTED_AT_ONCE {
        part.sort_unstable_by(compare);
        return Ok(None);
    }
    part.swap(0, Random::from_seed(part.len() as u64).below(part.len() as u64) as usize);
    let middle = partition(job, part, compare)?;
    let (below, rest) = part.split_at_mut(middle);
    Ok(Some([below, &mut rest[1..]]))
}

/// Moves the first item to its place, with none greater before it and none less after it.
fn partition<T>(job: &Job, items: &mut [T], compare: &impl Fn(&T, &T) -> Ordering) -> Result<usize> {
    let (mut low, mut high, mut pacer) = (1, items.len(), Pacer::new(job));
    loop {
        while low < high && compare(&items[low], &items[0]).is_lt() {
            pacer.step(STEPS_PER_COMPARISON)?;
            low += 1;
        }
        while low < high && compare(&items[high - 1], &items[0]).is_gt() {
            pacer.step(STEPS_PER_COMPARISON)?;
            high -= 1;
        }
        if high - low <= 1 {
            items.swap(0, low - 1);
            return Ok(low - 1);
        }
        pacer.step(STEPS_PER_COMPARISON)?;
        items.swap(low, high - 1);
        (low, high) = (low + 1, high - 1);
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    use super::*;
    use crate::{Context, ErrorKind};

    #[test]
    fn sorts_like_the_standard_library_however_many_are_equal() {
        let mut random = Random::from_seed(1);
        for (len, values) in [(0, 1), (513, 1), (5000, 2), (5000, 40), (20_000, 1 << 40)] {
            let mut items = Vec::from_iter((0..len).map(|_| random.below(values)));
            let mut expected = items.clone();
            expected.sort_unstable();
            sort(&Job::unlimited(), &mut items, u64::cmp).unwrap();
            assert_eq!(items, expected);
        }
    }

    #[test]
    fn a_sort_stops_soon_after_a_cancel() {
        let (context, comparisons) = (Context::new(), AtomicUsize::new(0));
        let compare = |a: &u32, b: &u32| {
            context.cancel();
            comparisons.fetch_add(1, Relaxed);
            a.cmp(b)
        };
        let outcome = sort(&context.start().unwrap(), &mut Vec::from_iter(0..100_000), compare);
        assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Cancelled);
        assert!(comparisons.into_inner() < 1000);
    }
}
