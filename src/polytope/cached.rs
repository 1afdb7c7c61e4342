//! A result that is computed once and shared between threads.

use std::sync::{Condvar, Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread::ThreadId;
use std::time::Duration;

use crate::Result;
use crate::context::Job;

const POLL_INTERVAL: Duration = Duration::from_millis(10);

/// A failure is not stored, so the next caller tries again. A thread that waits for another's
/// computation still obeys its own context.
pub(super) struct Cached<T> {
    value: OnceLock<T>,
    computing: Mutex<Option<ThreadId>>,
    finished: Condvar,
}

/// The right to compute, which is given up on success, failure and panic alike.
struct Turn<'a, T>(&'a Cached<T>);

impl<T> Drop for Turn<'_, T> {
    fn drop(&mut self) {
        *self.0.lock() = None;
        self.0.finished.notify_all();
    }
}

impl<T> Default for Cached<T> {
    fn default() -> Self {
        Self { value: OnceLock::new(), computing: Mutex::new(None), finished: Condvar::new() }
    }
}

impl<T> Cached<T> {
    pub(super) fn get(&self) -> Option<&T> {
        self.value.get()
    }

    pub(super) fn get_or_compute(&self, job: &Job, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
        let this_thread = std::thread::current().id();
        let _turn = loop {
            let mut computing = self.lock();
            if let Some(value) = self.value.get() {
                return Ok(value);
            }
            match *computing {
                None => {
                    *computing = Some(this_thread);
                    break Some(Turn(self));
                }
                // A progress callback has asked for the same result; waiting would never end.
                Some(owner) if owner == this_thread => break None,
                Some(_) => drop(self.finished.wait_timeout(computing, POLL_INTERVAL)),
            }
            job.poll()?;
        };
        let value = compute()?;
        Ok(self.value.get_or_init(|| value))
    }

    fn lock(&self) -> MutexGuard<'_, Option<ThreadId>> {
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
        assert_eq!(cell.get_or_compute(&job, || cell.get_or_compute(&job, || Ok(2)).copied()), Ok(&2));
        assert_eq!(cell.get_or_compute(&job, || Ok(3)), Ok(&2));
    }
}
