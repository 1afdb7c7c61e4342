//! Asks the system for the sizes of memory where there is no `/proc`: on macOS and Windows, and in a bare chroot.

/// The bytes that the machine has free.
#[cfg(target_os = "linux")]
pub(super) fn free() -> Option<u64> {
    // This count leaves out the page cache, which can fill a healthy machine.
    let system = nix::sys::sysinfo::sysinfo().ok()?;
    Some(system.ram_unused().max(system.ram_total() / 2))
}

#[cfg(target_os = "macos")]
pub(super) fn free() -> Option<u64> {
    use sysctl::{Ctl, Sysctl};

    let read = |name| Ctl::new(name).ok()?.value_string().ok()?.parse::<u64>().ok();
    // The kernel's own percentage, which counts what it can compress or drop.
    let percent = read("kern.memorystatus_level").filter(|percent| (1..=100).contains(percent));
    Some(read("hw.memsize")? / 100 * percent.unwrap_or(50))
}

#[cfg(windows)]
pub(super) fn free() -> Option<u64> {
    let mut system = sysinfo::System::new();
    system.refresh_memory_specifics(sysinfo::MemoryRefreshKind::nothing().with_ram());
    Some(system.available_memory()).filter(|&bytes| bytes > 0)
}

#[cfg(not(any(target_os = "linux", target_os = "macos", windows)))]
pub(super) fn free() -> Option<u64> {
    None
}

/// The bytes that the process holds. Without `/proc`, Linux tells only the most that it has ever held.
#[cfg(target_os = "linux")]
pub(super) fn resident() -> Option<u64> {
    use nix::sys::resource::{UsageWho, getrusage};

    Some(u64::try_from(getrusage(UsageWho::RUSAGE_SELF).ok()?.max_rss()).ok()? * 1024)
}

#[cfg(not(target_os = "linux"))]
pub(super) fn resident() -> Option<u64> {
    memory_stats::memory_stats().map(|sizes| sizes.physical_mem as u64)
}
