//! Long loops in pieces, so that they can be cancelled and shared between threads.

use std::cmp::Ordering;
use std::ops::Range;

use crate::Result;
use crate::context::Job;

const SORTED_RUN: usize = 4096;
const REPORTS_PER_STAGE: usize = 16;
const BATCHES_PER_THREAD: usize = 8;

/// Applies `work` to consecutive ranges of `size` indices that cover `0..len`, and joins the results.
pub(super) fn in_batches<T: Send>(
    job: &Job,
    len: usize,
    size: usize,
    work: impl Fn(Range<usize>) -> Result<Vec<T>> + Send + Sync,
) -> Result<Vec<T>> {
    let ranges = (0..len).step_by(size).map(|start| start..len.min(start + size)).collect();
    let parts = job.map(ranges, |range| job.poll().and_then(|()| work(range)))?;
    let mut all = Vec::with_capacity(parts.iter().map(Vec::len).sum());
    parts.into_iter().for_each(|part| all.extend(part));
    Ok(all)
}

/// As [`in_batches`], with pauses in which the calling thread, which alone can, reports progress.
pub(super) fn in_reported_batches<T: Send>(
    job: &Job,
    stage: &'static str,
    len: usize,
    size: usize,
    work: impl Fn(Range<usize>) -> Result<Vec<T>> + Send + Sync,
) -> Result<Vec<T>> {
    let wave = (len / REPORTS_PER_STAGE).max(size * BATCHES_PER_THREAD * job.threads());
    let mut all = Vec::new();
    for start in (0..len).step_by(wave) {
        let count = wave.min(len - start);
        all.extend(in_batches(job, count, size, |range| work(start + range.start..start + range.end))?);
        job.report(stage, start + count, len);
    }
    Ok(all)
}

/// A merge sort that polls.
pub(super) fn sorted<T: Send>(
    job: &Job,
    items: Vec<T>,
    compare: impl Fn(&T, &T) -> Ordering + Send + Sync,
) -> Result<Vec<T>> {
    let mut runs = job.map(groups(items, SORTED_RUN), |mut run| {
        run.sort_by(&compare);
        job.poll().map(|()| run)
    })?;
    while runs.len() > 1 {
        runs = job.map(groups(runs, 2), |pair| {
            let mut merged = Vec::with_capacity(pair.iter().map(Vec::len).sum());
            let mut pair = pair.into_iter();
            let mut next_run = || pair.next().unwrap_or_default().into_iter().peekable();
            let (mut left, mut right) = (next_run(), next_run());
            while let (Some(a), Some(b)) = (left.peek(), right.peek()) {
                merged.extend(if compare(a, b).is_le() { left.next() } else { right.next() });
                if merged.len() % SORTED_RUN == 0 {
                    job.poll()?;
                }
            }
            merged.extend(left.chain(right));
            Ok(merged)
        })?;
    }
    Ok(runs.pop().unwrap_or_default())
}

fn groups<T>(items: Vec<T>, size: usize) -> Vec<Vec<T>> {
    let count = items.len().div_ceil(size);
    let mut items = items.into_iter();
    (0..count).map(|_| items.by_ref().take(size).collect()).collect()
}
