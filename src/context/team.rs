//! The threads of one call: the calling thread, and workers that start at the first parallel step.
//!
//! The workers are a rayon pool of our own, with two changes for the sake of the host. They have ended
//! when the team is dropped, and a caller from another pool runs none of that pool's tasks while it waits.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock, mpsc};
use std::thread::{self, JoinHandle, ThreadId};
use std::time::{Duration, Instant};

use rayon::{ThreadBuilder, ThreadPool, ThreadPoolBuilder};

use super::job::lock;

/// Linux lists a joined thread for some more microseconds, or for as long as a debugger holds it.
const UNLISTING: Duration = Duration::from_millis(100);
/// Waking a thread takes about as long as a short step. So one that waits stays awake for this long.
const WAKEFULNESS: Duration = Duration::from_micros(500);

pub(super) struct Team {
    caller: ThreadId,
    caller_folder: OnceLock<Option<PathBuf>>,
    workers: OnceLock<Workers>,
}

#[derive(Default)]
struct Workers {
    /// `None` where the system refuses threads.
    pool: Option<ThreadPool>,
    handles: Vec<JoinHandle<()>>,
    /// The number of steps so far.
    steps: Arc<AtomicUsize>,
    /// Each worker adds its own before it takes any work.
    folders: Arc<Mutex<Vec<PathBuf>>>,
}

impl Team {
    pub(super) fn new() -> Self {
        Self { caller: thread::current().id(), caller_folder: OnceLock::new(), workers: OnceLock::new() }
    }

    pub(super) fn is_on_caller(&self) -> bool {
        thread::current().id() == self.caller
    }

    /// The folders in which Linux describes the team's threads.
    pub(super) fn folders(&self) -> Vec<PathBuf> {
        let mut folders = self.workers.get().map_or_else(Vec::new, |workers| lock(&workers.folders).clone());
        folders.extend(self.caller_folder.get_or_init(own_folder).clone());
        folders
    }

    /// Runs `work` on this thread and on `helpers` of the `size - 1` workers, and waits for them all.
    pub(super) fn run(&self, size: usize, helpers: usize, work: &(dyn Fn() + Sync)) {
        let workers = self.workers.get_or_init(|| {
            // No worker could find it later.
            self.caller_folder.get_or_init(own_folder);
            Workers::start(size - 1)
        });
        let Some(pool) = &workers.pool else { return work() };
        let (step, busy) = (workers.steps.load(Ordering::Relaxed) + 1, AtomicUsize::new(helpers));
        let help = || {
            work();
            let steps = Arc::clone(&workers.steps);
            pool.spawn(move || stay_awake(|| steps.load(Ordering::Relaxed) <= step));
            busy.fetch_sub(1, Ordering::Relaxed);
        };
        pool.in_place_scope(|scope| {
            let _wait = if rayon::current_thread_index().is_none() {
                (0..helpers).for_each(|_| scope.spawn(|_| help()));
                None
            } else {
                // At the end of a scope, rayon fills a pool thread's wait with the tasks of that pool. They
                // may run for any time, or wait for this very call. So we leave it nothing to wait for.
                scope.spawn_broadcast(|_, worker| {
                    if worker.index() < helpers {
                        work();
                        busy.fetch_sub(1, Ordering::Relaxed);
                    }
                });
                Some(BroadcastsDone::after_those_of(pool))
            };
            workers.steps.store(step, Ordering::Relaxed);
            work();
            stay_awake(|| busy.load(Ordering::Relaxed) > 0);
        });
    }
}

fn stay_awake(is_waiting: impl Fn() -> bool) {
    let start = Instant::now();
    while is_waiting() && start.elapsed() < WAKEFULNESS {
        thread::yield_now();
    }
}

/// Dropping it, in a panic too, blocks until each worker has finished its earlier broadcasts. A worker
/// takes broadcasts in order, so one more of them tells.
struct BroadcastsDone {
    receipts: mpsc::Receiver<()>,
    workers: usize,
}

impl BroadcastsDone {
    fn after_those_of(pool: &ThreadPool) -> Self {
        let (sender, receipts) = mpsc::channel();
        pool.spawn_broadcast(move |_| _ = sender.send(()));
        Self { receipts, workers: pool.current_num_threads() }
    }
}

impl Drop for BroadcastsDone {
    fn drop(&mut self) {
        self.receipts.iter().take(self.workers).for_each(drop);
    }
}

impl Workers {
    fn start(count: usize) -> Self {
        let mut workers = Self::default();
        let spawn = |worker: ThreadBuilder| {
            let folders = Arc::clone(&workers.folders);
            let named = thread::Builder::new().name(format!("gametheory-{}", worker.index()));
            workers.handles.push(named.spawn(move || {
                let folder = own_folder();
                lock(&folders).extend(folder);
                worker.run();
            })?);
            Ok(())
        };
        workers.pool = ThreadPoolBuilder::new().num_threads(count).spawn_handler(spawn).build().ok();
        workers
    }
}

impl Drop for Workers {
    fn drop(&mut self) {
        // This only tells the workers to end.
        self.steps.fetch_add(1, Ordering::Relaxed);
        self.pool = None;
        for handle in self.handles.drain(..) {
            // A panic in a step has already been passed to the caller.
            let _ = handle.join();
        }
        // A host may count its threads before it forks or enters a namespace.
        let joined = Instant::now();
        for folder in lock(&self.folders).iter() {
            while folder.exists() && joined.elapsed() < UNLISTING {
                thread::yield_now();
            }
        }
    }
}

fn own_folder() -> Option<PathBuf> {
    Some(Path::new("/proc").join(std::fs::read_link("/proc/thread-self").ok()?))
}
