//! Long loops in pieces, so that they can be cancelled and shared between threads.

use std::ops::Range;

use crate::Result;
use crate::context::Job;

const REPORTS_PER_STAGE: usize = 16;
const BATCHES_PER_THREAD: usize = 8;

/// Applies `work` to consecutive ranges of `size` indices that cover `0..len`, and joins the results.
pub(super) fn in_batches<T: Send>(
    job: &Job,
    len: usize,
    size: usize,
    work: impl Fn(Range<usize>) -> Result<Vec<T>> + Send + Sync,
) -> Result<Vec<T>> {
    if len <= size {
        job.poll()?;
        return if len == 0 { Ok(Vec::new()) } else { work(0..len) };
    }
    let ranges = (0..len).step_by(size).map(|start| start..len.min(start + size)).collect();
    let parts = job.map(ranges, |range| job.poll().and_then(|()| work(range)))?;
    let count = parts.iter().map(Vec::len).sum();
    job.reserve(count * size_of::<T>())?;
    let mut all = Vec::with_capacity(count);
    for part in parts {
        job.poll()?;
        all.extend(part);
    }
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
