//! The settings of a computation: threads, time and memory limits, seed, proof, progress and cancelling.
//!
//! A public call turns its [`Context`] into a [`Job`], which starts the clock and is what the
//! engine polls.

mod cache;
mod footprint;
mod job;
mod memory;
mod probe;
mod random;
mod record;
mod strategy;
mod team;
mod thresholds;
#[cfg(test)]
mod tripwire;

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicU8, Ordering};
use std::time::Duration;

pub(crate) use cache::Cache;
pub(crate) use job::Job;
pub(crate) use random::Random;
pub(crate) use strategy::{Route, Strategy};
#[cfg(test)]
pub(crate) use {strategy::Routes, thresholds::Thresholds};

use crate::{Error, Result};

const MAX_THREADS: usize = 1024;

/// How far a computation has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// What is being done, in a few words.
    pub stage: &'a str,
    /// The steps of this stage that are finished.
    pub done: u64,
    /// All the steps of this stage, or 0 when that is not known.
    pub total: u64,
}

impl fmt::Display for Progress<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.total {
            0 => write!(f, "{}: {}", self.stage, self.done),
            total => write!(f, "{}: {} of {total}", self.stage, self.done),
        }
    }
}

type ProgressCallback = Arc<dyn Fn(Progress<'_>) + Send + Sync>;

/// The settings of a computation. By default: every core, no time limit, seed 0, no proof required
/// and no reports.
#[derive(Default)]
pub struct Context {
    threads: usize,
    time_limit: Option<Duration>,
    memory_limit: Option<u64>,
    seed: u64,
    proof: bool,
    verbose: bool,
    progress: Option<ProgressCallback>,
    cancelled: CancelHandle,
    pub(crate) strategy: Strategy,
    record: record::Record,
    #[cfg(test)]
    pub(crate) tripwire: tripwire::Tripwire,
}

/// Cancels a context's calls from another thread.
#[derive(Clone, Debug, Default)]
pub struct CancelHandle(Arc<AtomicU8>);

/// The values of a [`CancelHandle`] beside 0. A cancel overrides an expiry.
const EXPIRED: u8 = 1;
const CANCELLED: u8 = 2;

impl CancelHandle {
    /// Does what [`Context::cancel`] does.
    pub fn cancel(&self) {
        self.0.store(CANCELLED, Ordering::Relaxed);
    }

    /// Ends the running calls and later ones as their time limit would, until [`Context::reset_cancel`]. So a call
    /// that can give a partial answer gives it. It only sets a flag, so a signal handler may call it.
    pub fn expire(&self) {
        self.0.fetch_max(EXPIRED, Ordering::Relaxed);
    }

    fn state(&self) -> u8 {
        self.0.load(Ordering::Relaxed)
    }
}

impl Context {
    /// A context with the default settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the number of threads, at most 1024; 0 means one for each core. No result depends on it.
    pub fn set_threads(&mut self, threads: usize) -> Result<()> {
        if threads > MAX_THREADS {
            return Err(Error::invalid(format!(
                "{threads} threads were asked for; use 1 to {MAX_THREADS}, or 0 for one on each core"
            )));
        }
        self.threads = threads;
        Ok(())
    }

    /// Sets the time that each call may take; `None` means no limit.
    pub fn set_time_limit(&mut self, limit: Option<Duration>) {
        self.time_limit = limit;
    }

    /// Sets how many bytes of new memory each call may hold; what other threads take does not count.
    /// `None` means three quarters of what the machine and its container have free.
    pub fn set_memory_limit(&mut self, bytes: Option<u64>) {
        self.memory_limit = bytes;
    }

    /// Sets the seed of every random choice.
    pub fn set_seed(&mut self, seed: u64) {
        self.seed = seed;
    }

    /// With `required`, no result rests on a random choice: a call proves it from its arguments, or runs
    /// into its limit. What was remembered from calls without proof is computed again.
    pub fn set_proof(&mut self, required: bool) {
        self.proof = required;
    }

    /// Whether every result that this context has given, since it was made or since
    /// [`Context::reset_proved`], is proved from its arguments. This covers the results that cannot tell
    /// for themselves, such as a dimension or a truth value.
    pub fn all_proved(&self) -> bool {
        !self.record.rests_on_chance.load(Ordering::Relaxed)
    }

    /// Makes [`Context::all_proved`] speak of the calls from now on.
    pub fn reset_proved(&self) {
        self.record.rests_on_chance.store(false, Ordering::Relaxed);
    }

    /// The routes that have answered in any call.
    #[cfg(test)]
    pub(crate) fn routes(&self) -> strategy::Routes {
        self.record.routes()
    }

    /// Asks for progress reports on stderr, and after each call the routes that it took; or stops them.
    pub fn set_verbose(&mut self, verbose: bool) {
        self.verbose = verbose;
    }

    /// Sends progress reports to `callback`, which runs on the thread that made the call.
    pub fn set_progress(&mut self, callback: impl Fn(Progress<'_>) + Send + Sync + 'static) {
        self.progress = Some(Arc::new(callback));
    }

    /// Removes the progress callback.
    pub fn clear_progress(&mut self) {
        self.progress = None;
    }

    /// Stops the running calls and refuses later ones, until [`Context::reset_cancel`].
    /// It only sets a flag, so a signal handler may call it.
    pub fn cancel(&self) {
        self.cancelled.cancel();
    }

    /// Whether it has been cancelled and not yet reset.
    pub fn is_cancelled(&self) -> bool {
        self.cancelled.state() == CANCELLED
    }

    /// Lets calls run again after [`Context::cancel`] or [`CancelHandle::expire`].
    pub fn reset_cancel(&self) {
        self.cancelled.0.store(0, Ordering::Relaxed);
    }

    /// A handle that cancels this context without borrowing it.
    pub fn cancel_handle(&self) -> CancelHandle {
        self.cancelled.clone()
    }

    pub(crate) fn time_limit(&self) -> Option<Duration> {
        self.time_limit
    }

    /// A context for one part of a call. It shares the cancel flag, and has a record of its own.
    pub(crate) fn with_time_limit(&self, limit: Duration) -> Self {
        Self {
            time_limit: Some(limit),
            progress: self.progress.clone(),
            cancelled: self.cancelled.clone(),
            strategy: self.strategy.clone(),
            record: record::Record::default(),
            #[cfg(test)]
            tripwire: self.tripwire.clone(),
            ..*self
        }
    }

    /// Starts the clock for one public call. Fails if the context is cancelled.
    pub(crate) fn start(&self) -> Result<Job<'_>> {
        let job = Job::new(self);
        job.check_cancelled()?;
        Ok(job)
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("threads", &self.threads)
            .field("time_limit", &self.time_limit)
            .field("memory_limit", &self.memory_limit)
            .field("seed", &self.seed)
            .field("proof", &self.proof)
            .finish_non_exhaustive()
    }
}
