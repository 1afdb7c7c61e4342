//! For the tests: makes one chosen poll of a context fail, so that a stop needs no clock.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::{Error, ErrorKind, Result};

#[derive(Clone, Default)]
pub(crate) struct Tripwire {
    polls: Arc<AtomicU64>,
    failure: Option<(u64, ErrorKind)>,
}

impl Tripwire {
    /// The poll with this index, from 0, fails.
    pub(crate) fn set(&mut self, poll: u64, kind: ErrorKind) {
        self.failure = Some((poll, kind));
    }

    pub(crate) fn polls(&self) -> u64 {
        self.polls.load(Ordering::Relaxed)
    }

    pub(super) fn pass(&self) -> Result<()> {
        let index = self.polls.fetch_add(1, Ordering::Relaxed);
        match self.failure {
            Some((poll, kind)) if poll == index => Err(Error::new(kind, "the test stopped the call")),
            _ => Ok(()),
        }
    }
}
