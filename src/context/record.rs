//! What a call rests on: the routes that it took, and whether a random choice could have misled it.

use std::io::Write;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use super::Job;
use super::strategy::{Route, Routes, Strategy};
use super::thresholds::Thresholds;
use crate::Result;

/// The record of one call, or of all the calls of a context.
#[derive(Default)]
pub(super) struct Record {
    routes: [AtomicU64; 2],
    pub(super) rests_on_chance: AtomicBool,
    keeps_proof: AtomicBool,
}

impl Record {
    pub(super) fn routes(&self) -> Routes {
        let [low, high] = self.routes.each_ref().map(|half| u128::from(half.load(Ordering::Relaxed)));
        Routes(high << 64 | low)
    }

    /// Reads first, because threads that only read do not contend.
    fn add(&self, route: Route) -> bool {
        let (half, bit) = (&self.routes[route as usize / 64], 1 << (route as usize % 64));
        !self.routes().contains(route) && half.fetch_or(bit, Ordering::Relaxed) & bit == 0
    }
}

impl Job<'_> {
    pub(crate) fn strategy(&self) -> &Strategy {
        &self.context.strategy
    }

    pub(crate) fn thresholds(&self) -> &Thresholds {
        &self.strategy().thresholds
    }

    /// Whether a short way is switched on.
    pub(crate) fn may_take(&self, route: Route) -> bool {
        !self.strategy().switched_off.contains(route)
    }

    /// Records that a route gave an answer.
    pub(crate) fn took(&self, route: Route) {
        if let Some(parent) = self.parent {
            parent.took(route);
        } else if self.record.add(route) {
            self.context.record.add(route);
        }
    }

    /// Whether a short way that cannot fail is switched on, in which case it counts as taken.
    pub(crate) fn takes(&self, route: Route) -> bool {
        self.may_take(route).then(|| self.took(route)).is_some()
    }

    /// The answer of a short way, unless it is switched off or has none.
    pub(crate) fn attempt<T>(
        &self,
        route: Route,
        short_way: impl FnOnce() -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        let answer = if self.may_take(route) { short_way()? } else { None };
        Ok(answer.inspect(|_| self.took(route)))
    }

    /// Like [`Job::attempt`], for a short way that shows a fact or fails to.
    pub(crate) fn shows(&self, route: Route, short_way: impl FnOnce() -> Result<bool>) -> Result<bool> {
        Ok(self.attempt(route, || Ok(short_way()?.then_some(())))?.is_some())
    }

    /// Like [`Job::attempt`], for a short way that rests on random choices. A proof never takes it.
    pub(crate) fn attempt_by_chance<T>(
        &self,
        route: Route,
        short_way: impl FnOnce() -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        let answer = if self.requires_proof() { None } else { self.attempt(route, short_way)? };
        Ok(answer.inspect(|_| self.trust_chance()))
    }

    pub(crate) fn requires_proof(&self) -> bool {
        self.context.proof || self.parent.is_some() || self.record.keeps_proof.load(Ordering::Relaxed)
    }

    /// If all is proved so far, so shall the rest of the call be. It is for steps whose proofs cost little.
    pub(crate) fn keep_proof(&self) {
        self.record.keeps_proof.store(self.is_proved(), Ordering::Relaxed);
    }

    /// Records that the call relies on a step that an unlucky random choice would make wrong.
    pub(crate) fn trust_chance(&self) {
        assert!(!self.requires_proof(), "a proof was required, but a step rests on a random choice");
        self.record.rests_on_chance.store(true, Ordering::Relaxed);
        self.context.record.rests_on_chance.store(true, Ordering::Relaxed);
    }

    /// Whether all that the call has found so far is proved.
    pub(crate) fn is_proved(&self) -> bool {
        !self.record.rests_on_chance.load(Ordering::Relaxed)
    }

    /// In verbose mode, prints the routes and what they rest on.
    pub(super) fn tell_record(&self) {
        let taken = self.record.routes();
        if !self.context.verbose || taken == Routes::default() && self.is_proved() {
            return;
        }
        let mut stderr = std::io::stderr().lock();
        // A closed stderr is no reason to fail the computation.
        for route in Route::ALL.iter().filter(|&&route| taken.contains(route)) {
            let _ = writeln!(stderr, "route: {}", route.name());
        }
        let ground = if self.is_proved() { "proof" } else { "random choices" };
        let _ = writeln!(stderr, "rests on: {ground}");
    }
}
