//! The context of one job, its deadline, and Ctrl-C.

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use gametheory::{CancelHandle, Context};

use crate::answer::{Failure, Outcome};
use crate::arguments::Settings;

/// What a shell reports for a program that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

/// Turns the first Ctrl-C during a computation into the end of its time. Any other ends the process.
#[derive(Default)]
pub struct Stopper {
    is_computing: AtomicBool,
    is_stopped: AtomicBool,
    contexts: Mutex<Vec<CancelHandle>>,
}

impl Stopper {
    pub fn install() -> Outcome<Arc<Self>> {
        let stopper = Arc::new(Self::default());
        let shared = Arc::clone(&stopper);
        ctrlc::set_handler(move || shared.stop()).map_err(|error| Failure::Other(error.to_string()))?;
        Ok(stopper)
    }

    fn stop(&self) {
        if !self.is_computing.load(SeqCst) || self.is_stopped.swap(true, SeqCst) {
            std::process::exit(INTERRUPTED);
        }
        self.contexts.lock().unwrap_or_else(PoisonError::into_inner).iter().for_each(CancelHandle::expire);
    }

    pub fn is_stopped(&self) -> bool {
        self.is_stopped.load(SeqCst)
    }

    pub fn during<T>(&self, compute: impl FnOnce() -> T) -> T {
        self.is_computing.store(true, SeqCst);
        let result = compute();
        self.is_computing.store(false, SeqCst);
        result
    }
}

pub struct Session<'a> {
    pub settings: &'a Settings,
    pub context: Context,
    /// Whether the input says of itself that it rests on random primes.
    pub is_input_probable: bool,
    started: Instant,
}

impl<'a> Session<'a> {
    pub fn new(settings: &'a Settings, stopper: &Stopper) -> Outcome<Self> {
        let mut context = Context::new();
        context.set_threads(settings.threads.into())?;
        context.set_memory_limit(settings.memory_limit.map(|megabytes| u64::from(megabytes) << 20));
        context.set_seed(settings.seed);
        context.set_proof(settings.proof);
        stopper.contexts.lock().unwrap_or_else(PoisonError::into_inner).push(context.cancel_handle());
        Ok(Self { settings, context, is_input_probable: false, started: Instant::now() })
    }

    /// For the next game.
    pub fn restart(&mut self) {
        self.started = Instant::now();
        self.is_input_probable = false;
        self.context.reset_proved();
    }

    pub fn is_proved(&self) -> bool {
        self.context.all_proved() && !self.is_input_probable
    }

    /// The context for the next call, with the time that the job has left. Ctrl-C is a limit too, so there always is one.
    pub fn timed(&mut self) -> &Context {
        self.timed_within(Duration::MAX)
    }

    /// The same, where the job has `usual` unless the user says otherwise.
    pub fn timed_within(&mut self, usual: Duration) -> &Context {
        let whole = self.settings.time_limit.unwrap_or(usual);
        self.context.set_time_limit(Some(whole.saturating_sub(self.started.elapsed())));
        &self.context
    }
}
