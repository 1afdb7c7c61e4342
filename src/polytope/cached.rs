//! A result that is computed once and shared between threads.

use std::sync::{Condvar, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::Duration;

use crate::Result;
use crate::context::Job;

const POLL_INTERVAL: Duration = Duration::from_millis(10);

/// A failure is not stored, so the next caller tries again. A thread that waits for another's
/// computation still obeys its own context. Nobody waits for a call with a progress callback, since the
/// callback may itself be waiting for them; both compute, and the first result is kept.
pub(super) struct Cached<T> {
    value: OnceLock<T>,
    computing: Mutex<bool>,
    finished: Condvar,
}

/// The right to compute, which is given up on success, failure and panic alike.
struct Turn<'a, T>(&'a Cached<T>);

impl<T> Drop for Turn<'_, T> {
    fn drop(&mut self) {
        *self.0.lock() = false;
        self.0.finished.notify_all();
    }
}

impl<T> Default for Cached<T> {
    fn default() -> Self {
        Self { value: OnceLock::new(), computing: Mutex::new(false), finished: Condvar::new() }
    }
}

impl<T> Cached<T> {
    pub(super) fn get(&self) -> Option<&T> {
        self.value.get()
    }

    pub(super) fn get_or_compute(&self, job: &Job, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
        let _turn = loop {
            let mut computing = self.lock();
            if let Some(value) = self.value.get() {
                return Ok(value);
            }
            if !*computing {
                *computing = !job.calls_back();
                break computing.then(|| Turn(self));
            }
            drop(self.finished.wait_timeout(computing, POLL_INTERVAL));
            job.poll()?;
        };
        let value = compute()?;
        Ok(self.value.get_or_init(|| value))
    }

    fn lock(&self) -> MutexGuard<'_, bool> {
        self.computing.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Context, Error, ErrorKind};

    #[test]
    fn a_waiting_thread_is_cancelled_and_a_failure_is_not_stored() {
        let (cell, job) = (Cached::<u8>::default(), Job::unlimited());
        let failure = cell.get_or_compute(&job, || {
            let wait = || {
                let context = Context::new();
                let job = context.start().unwrap();
                context.cancel();
                cell.get_or_compute(&job, || Ok(1)).unwrap_err().kind()
            };
            assert_eq!(std::thread::scope(|scope| scope.spawn(wait).join().unwrap()), ErrorKind::Cancelled);
            Err(Error::limit("too large"))
        });
        assert_eq!(failure.unwrap_err().kind(), ErrorKind::LimitExceeded);
        assert_eq!(cell.get_or_compute(&job, || Ok(2)), Ok(&2));
        assert_eq!(cell.get_or_compute(&job, || Ok(3)), Ok(&2));
    }
}
