//! The memory budget of one call, measured as the growth of the process.
//!
//! A library may not replace its host's allocator, so the sizes come from Linux's `/proc` and
//! cgroup files. Where those are missing, only single allocations are held against the limit.

use std::fs::read_to_string;

use crate::{Error, Result};

const MEGABYTE: u64 = 1 << 20;

pub(super) struct Budget {
    resident_at_start: u64,
    limit: u64,
    /// The process's limit on its address space; an allocation beyond it would abort.
    address_space: Option<u64>,
}

impl Budget {
    pub(super) fn new(limit: Option<u64>) -> Self {
        let free = || [machine_free(), container_free()].into_iter().flatten().min();
        Self {
            resident_at_start: process_size().resident,
            limit: limit.or_else(|| Some(free()? / 4 * 3)).unwrap_or(isize::MAX as u64),
            address_space: number_after(&read("/proc/self/limits"), "Max address space"),
        }
    }

    /// Fails if the process, `extra` bytes larger, would be over the budget.
    pub(super) fn check(&self, extra: u64) -> Result<()> {
        let size = process_size();
        let needed = size.resident.saturating_sub(self.resident_at_start).saturating_add(extra);
        if needed > self.limit {
            return Err(Error::limit(format!(
                "the call needs at least {} MB, over the memory limit of {} MB",
                needed.div_ceil(MEGABYTE),
                self.limit / MEGABYTE
            )));
        }
        // A growing vector doubles, so keep room for half of what the call holds.
        let mapped = size.mapped.saturating_add(extra).saturating_add(needed / 2);
        match self.address_space {
            Some(cap) if mapped > cap => Err(Error::limit(format!(
                "the call needs more memory than the process's address-space limit of {} MB leaves",
                cap / MEGABYTE
            ))),
            _ => Ok(()),
        }
    }
}

struct ProcessSize {
    resident: u64,
    mapped: u64,
}

fn process_size() -> ProcessSize {
    let status = read("/proc/self/status");
    let bytes = |key: &str| number_after(&status, key).unwrap_or(0) * 1024;
    ProcessSize { resident: bytes("VmRSS:"), mapped: bytes("VmSize:") }
}

fn machine_free() -> Option<u64> {
    Some(number_after(&read("/proc/meminfo"), "MemAvailable:")? * 1024)
}

/// The container's limit less its anonymous memory; the page cache gives way when asked.
fn container_free() -> Option<u64> {
    let layouts = [
        ("/sys/fs/cgroup", "memory.max", "anon "),
        ("/sys/fs/cgroup/memory", "memory.limit_in_bytes", "total_rss "),
    ];
    layouts.into_iter().find_map(|(folder, limit_file, used_key)| {
        let limit: u64 = read(&format!("{folder}/{limit_file}")).trim().parse().ok()?;
        let used = number_after(&read(&format!("{folder}/memory.stat")), used_key).unwrap_or(0);
        Some(limit.saturating_sub(used))
    })
}

fn read(path: &str) -> String {
    read_to_string(path).unwrap_or_default()
}

fn number_after(text: &str, key: &str) -> Option<u64> {
    text.lines().find_map(|line| line.strip_prefix(key))?.split_whitespace().next()?.parse().ok()
}
