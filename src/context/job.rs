//! One running call: its deadline, memory budget, threads and progress reports.
//!
//! Threads start at the first parallel step and end with the call, so small calls never pay for
//! them and a process that forks between calls loses none.

use std::hash::Hash;
use std::io::Write;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use super::memory::Budget;
use super::record::Record;
use super::team::Team;
use super::{Context, Progress, Random};
use crate::{Error, ErrorKind, Result};

const MEMORY_SAMPLE_MILLISECONDS: u64 = 10;
const REPORT_INTERVAL: Duration = Duration::from_millis(50);
/// Smaller allocations are left to the periodic sample, which is cheaper than asking each time.
const LARGE_ALLOCATION: usize = 1 << 20;
/// The work that a thread takes at a time in [`Job::split`].
const PART_NANOSECONDS: usize = 50_000;

/// What the engine polls, reports to and draws threads and randomness from.
pub(crate) struct Job<'a> {
    pub(super) context: &'a Context,
    /// The job that this is a step of, from [`Job::proving`].
    pub(super) parent: Option<&'a Job<'a>>,
    pub(super) record: Record,
    started: Instant,
    next_memory_sample: AtomicU64,
    budget: OnceLock<Budget>,
    team: Team,
    /// Whether a parallel step is under way.
    parallel: AtomicBool,
    last_reports: Mutex<Vec<(&'static str, Instant)>>,
}

impl<'a> Job<'a> {
    pub(super) fn new(context: &'a Context) -> Self {
        let job = Self::under(context, None);
        if context.memory_limit.is_some() {
            job.budget();
        }
        job
    }

    fn under(context: &'a Context, parent: Option<&'a Job<'a>>) -> Self {
        Self {
            context,
            parent,
            record: Record::default(),
            started: Instant::now(),
            next_memory_sample: AtomicU64::new(MEMORY_SAMPLE_MILLISECONDS),
            budget: OnceLock::new(),
            team: Team::new(),
            parallel: AtomicBool::new(false),
            last_reports: Mutex::default(),
        }
    }

    /// A job for a step that is cheap to prove. It requires proof, is silent, and keeps to one thread and to these limits.
    pub(crate) fn proving(&'a self) -> Self {
        Self::under(self.context, Some(self))
    }

    /// A job with the default settings, for calls that take no context.
    pub(crate) fn unlimited() -> Job<'static> {
        static DEFAULTS: OnceLock<Context> = OnceLock::new();
        Job::new(DEFAULTS.get_or_init(Context::new))
    }

    pub(super) fn check_cancelled(&self) -> Result<()> {
        if self.context.is_cancelled() {
            return Err(Error::new(
                ErrorKind::Cancelled,
                "the context was cancelled; reset it to use it again",
            ));
        }
        Ok(())
    }

    /// Fails once the call is cancelled, out of time or out of memory. It reads the clock, so call
    /// it every few microseconds to milliseconds of work.
    pub(crate) fn poll(&self) -> Result<()> {
        if let Some(parent) = self.parent {
            return parent.poll();
        }
        #[cfg(test)]
        self.context.tripwire.pass()?;
        if self.context.cancelled.state() != 0 {
            self.check_cancelled()?;
            return Err(Error::new(ErrorKind::TimedOut, "the call was told that its time is up"));
        }
        let elapsed = self.started.elapsed();
        if let Some(limit) = self.context.time_limit.filter(|&limit| elapsed >= limit) {
            let message = format!("the time limit of {} s ran out", limit.as_secs_f64());
            return Err(Error::new(ErrorKind::TimedOut, message));
        }
        let now = elapsed.as_millis() as u64;
        let (next, later) = (&self.next_memory_sample, now + MEMORY_SAMPLE_MILLISECONDS);
        if now >= next.load(Ordering::Relaxed) && now >= next.swap(later, Ordering::Relaxed) {
            // One thread takes the sample. If it fails, so should the others at their next poll.
            self.budget().check(0, &self.team).inspect_err(|_| next.store(0, Ordering::Relaxed))?;
        }
        Ok(())
    }

    /// Fails unless `bytes` more fit in the memory limit. Call it before a large allocation.
    pub(crate) fn reserve(&self, bytes: usize) -> Result<()> {
        match self.parent {
            _ if bytes < LARGE_ALLOCATION => Ok(()),
            Some(parent) => parent.reserve(bytes),
            None => self.budget().check(bytes as u64, &self.team),
        }
    }

    fn budget(&self) -> &Budget {
        self.budget.get_or_init(|| Budget::new(self.context.memory_limit, &self.team))
    }

    /// Reports progress, at most 20 times a second for each stage; `total` is 0 when unknown.
    /// Reports from worker threads are dropped, because callbacks run on the calling thread.
    pub(crate) fn report(&self, stage: &'static str, done: usize, total: usize) {
        let wanted = self.context.verbose || self.context.progress.is_some();
        if !wanted || self.parent.is_some() || !self.team.is_on_caller() {
            return;
        }
        if !self.report_is_due(stage) && (total == 0 || done < total) {
            return;
        }
        let progress = Progress { stage, done: done as u64, total: total as u64 };
        if self.context.verbose {
            // A closed stderr is no reason to fail the computation.
            let _ = writeln!(std::io::stderr(), "{progress}");
        }
        if let Some(callback) = &self.context.progress {
            callback(progress);
        }
    }

    pub(crate) fn has_time_limit(&self) -> bool {
        self.context.time_limit.is_some()
    }

    /// Whether a report runs the host's code, which may do anything, and wait for anything.
    pub(crate) fn calls_back(&self) -> bool {
        self.context.progress.is_some()
    }

    fn report_is_due(&self, stage: &'static str) -> bool {
        let mut reports = lock(&self.last_reports);
        match reports.iter_mut().find(|(name, _)| *name == stage) {
            Some((_, last)) if last.elapsed() < REPORT_INTERVAL => return false,
            Some((_, last)) => *last = Instant::now(),
            None => reports.push((stage, Instant::now())),
        }
        true
    }

    /// A random stream fixed by the seed and by `input`, whatever ran before and on whichever thread.
    pub(crate) fn random(&self, input: &(impl Hash + ?Sized)) -> Random {
        Random::new(self.context.seed, input)
    }

    /// The number of threads that parallel steps use.
    pub(crate) fn threads(&self) -> usize {
        static CORES: OnceLock<usize> = OnceLock::new();
        match self.context.threads {
            _ if self.parent.is_some() => 1,
            0 => *CORES.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from)),
            threads => threads,
        }
    }

    /// Applies `work` to each item, in parallel if there are threads, and keeps the order.
    /// Starting the threads takes about 100 µs, so use it for work that is larger than that.
    /// Inside another parallel step it runs on the one thread.
    pub(crate) fn map<T: Send, U: Send>(
        &self,
        items: Vec<T>,
        work: impl Fn(T) -> Result<U> + Send + Sync,
    ) -> Result<Vec<U>> {
        let cells: Vec<Mutex<(Option<T>, Option<U>)>> =
            items.into_iter().map(|item| Mutex::new((Some(item), None))).collect();
        self.for_each(cells.len(), &|index| {
            let mut cell = lock(&cells[index]);
            cell.1 = cell.0.take().map(&work).transpose()?;
            Ok(())
        })?;
        Ok(cells.iter().filter_map(|cell| lock(cell).1.take()).collect())
    }

    /// Runs `work` on consecutive parts of `items`, each with the index of its first, and polls between
    /// them. `nanoseconds` is roughly what an item takes: little work stays on this thread.
    pub(crate) fn split<T: Send>(
        &self,
        items: &mut [T],
        nanoseconds: usize,
        work: impl Fn(usize, &mut [T]) + Send + Sync,
    ) -> Result<()> {
        let length = PART_NANOSECONDS.div_ceil(nanoseconds.max(1));
        if items.len() <= 2 * length {
            work(0, items);
            return self.poll();
        }
        let part = |(index, part)| self.poll().map(|()| work(index * length, part));
        self.map(items.chunks_mut(length).enumerate().collect(), part).map(drop)
    }

    /// The calling thread works too, so that its progress reports go on. Not generic, because each
    /// copy would be slow to compile.
    fn for_each(&self, count: usize, work: &(dyn Fn(usize) -> Result<()> + Sync)) -> Result<()> {
        let helpers = count.min(self.threads()).saturating_sub(1);
        if helpers == 0 || self.parallel.swap(true, Ordering::Acquire) {
            return (0..count).try_for_each(work);
        }
        let (next, failure) = (AtomicUsize::new(0), Mutex::new(None));
        let drain = || {
            let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
            for index in indices.take_while(|&index| index < count) {
                if let Err(error) = work(index) {
                    next.fetch_max(count, Ordering::Relaxed);
                    let mut failure = lock(&failure);
                    *failure = failure.take().filter(|&(first, _)| first < index).or(Some((index, error)));
                }
            }
        };
        self.team.run(self.threads(), helpers, &drain);
        self.parallel.store(false, Ordering::Release);
        lock(&failure).take().map_or(Ok(()), |(_, error)| Err(error))
    }
}

impl Drop for Job<'_> {
    fn drop(&mut self) {
        if self.parent.is_none() {
            self.tell_record();
        }
    }
}

pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
