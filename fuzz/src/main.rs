//! libFuzzer's entry to the target that `FUZZ_TARGET` names, with bounds on time and memory.

#![no_main]

mod targets;

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use libfuzzer_sys::{Corpus, fuzz_target};
use targets::{TARGETS, Target};

/// For reading an input of a few kilobytes, in a build that is several times slower than a release.
const MOST_TIME: Duration = Duration::from_secs(3);
const MOST_BYTES: usize = 256 << 20;
/// Slower inputs are checked but not mutated further, or they would take up the whole run.
const WORTH_KEEPING: Duration = Duration::from_millis(10);

static TARGET: LazyLock<Target> = LazyLock::new(|| {
    let name = std::env::var("FUZZ_TARGET").unwrap_or_default();
    TARGETS.into_iter().find(|&(known, _)| known == name).expect("FUZZ_TARGET must name a target").1
});

fuzz_target!(|input: &[u8]| -> Corpus {
    let start = processor_time();
    TARGET(input);
    if processor_time() - start < WORTH_KEEPING { Corpus::Keep } else { Corpus::Reject }
});

/// Runs a reader, and panics if it takes too much time or memory.
fn bounded<T>(read: impl FnOnce() -> T) -> T {
    let (start, held) = (processor_time(), HELD.load(Relaxed));
    PEAK.store(held, Relaxed);
    let result = read();
    let (time, bytes) = (processor_time() - start, PEAK.load(Relaxed) - held);
    assert!(time < MOST_TIME && bytes < MOST_BYTES, "reading took {time:?} and {bytes} bytes");
    result
}

/// Unlike the clock, it does not depend on what else the machine runs.
fn processor_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    assert_eq!(unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) }, 0);
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

static HELD: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK.fetch_max(HELD.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}
