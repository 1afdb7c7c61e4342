//! A computed fact that a result remembers, together with whether it is proved.

use std::sync::OnceLock;

use super::Job;
use crate::Result;

/// It is filled only by a finished computation. Threads that need it at the same time each compute it,
/// so that none waits on another's context. A probable value never serves a call that requires proof.
#[derive(Clone)]
pub(crate) struct Cache<T> {
    proved: OnceLock<T>,
    probable: OnceLock<T>,
}

impl<T> Default for Cache<T> {
    fn default() -> Self {
        Self { proved: OnceLock::new(), probable: OnceLock::new() }
    }
}

impl<T> Cache<T> {
    /// Holds a value that needs no proof.
    pub(crate) fn given(value: T) -> Self {
        Self { proved: value.into(), probable: OnceLock::new() }
    }

    /// A copy for another form of the same object, which `job` has found. It is no more certain than that.
    pub(crate) fn carried_over(&self, job: &Job) -> Self
    where
        T: Clone,
    {
        match self.proved.get().filter(|_| !job.is_proved()) {
            Some(value) => Self { proved: OnceLock::new(), probable: value.clone().into() },
            None => self.clone(),
        }
    }

    /// The value, if `job` may use it. The job then rests on whatever the value does.
    pub(crate) fn get(&self, job: &Job) -> Option<&T> {
        let probable = || self.probable.get().filter(|_| !job.requires_proof());
        self.proved.get().or_else(|| probable().inspect(|_| job.trust_chance()))
    }

    /// Keeps a value that `job` has just found, unless one as good is there.
    pub(crate) fn fill(&self, value: T, job: &Job) -> &T {
        if job.is_proved() { &self.proved } else { &self.probable }.get_or_init(|| value)
    }

    pub(crate) fn get_or_compute(&self, job: &Job, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
        match self.get(job) {
            Some(value) => Ok(value),
            None => Ok(self.fill(compute()?, job)),
        }
    }
}
