//! The memory budget of one call.
//!
//! A library may not replace its host's allocator, so the sizes come from Linux's `/proc` and
//! cgroup files, or else from the system's `probe`.

use std::path::Path;
use std::sync::{Mutex, OnceLock};

use super::footprint::{Faults, Footprint, Reading};
use super::job::lock;
use super::probe;
use super::team::Team;
use crate::{Error, Result};

const MEGABYTE: u64 = 1 << 20;
/// What counts as free on a system that does not tell.
const ASSUMED_FREE: u64 = 4 << 30;
/// What a call may map between two checks.
const UNCHECKED_GROWTH: u64 = 32 * MEGABYTE;
/// Stopping a call that holds no more would do little for a machine that others have filled.
const SMALL_CALL: u64 = 32 * MEGABYTE;

/// The limits of the process at which an allocation fails, and so aborts: the name in messages, the line
/// of `/proc/self/limits`, and the line of `/proc/self/status` that counts against it.
const CAPS: [[&str; 3]; 2] =
    [["address-space", "Max address space", "VmSize:"], ["data", "Max data size", "VmData:"]];

/// For cgroups 2 and 1: the controller's name, its folder, the file of the limit, and the line of
/// `memory.stat` with the anonymous memory. The page cache does not count, as it gives way when asked.
const CGROUPS: [[&str; 4]; 2] = [
    ["", "/sys/fs/cgroup", "memory.max", "anon "],
    ["memory", "/sys/fs/cgroup/memory", "memory.limit_in_bytes", "total_rss "],
];

/// Gives the text of a system file, or none.
type Files = fn(&str) -> String;

pub(super) struct Budget {
    read: Files,
    footprint: Mutex<Footprint>,
    limit: u64,
    /// The default limit stands for the machine's memory, which all threads share.
    is_shared: bool,
    caps: [Option<u64>; CAPS.len()],
}

impl Budget {
    pub(super) fn new(limit: Option<u64>, team: &Team) -> Self {
        Self::from_files(limit, team, |path| {
            if cfg!(not(target_os = "linux")) {
                return String::new();
            }
            // A thread's name may be cut inside a character.
            String::from_utf8_lossy(&std::fs::read(path).unwrap_or_default()).into_owned()
        })
    }

    fn from_files(limit: Option<u64>, team: &Team, read: Files) -> Self {
        let machine = || kilobytes_after(&read("/proc/meminfo"), "MemAvailable:").or_else(probe::free);
        let free = || machine().into_iter().chain(container_free(read)).min();
        let limits = read("/proc/self/limits");
        let resident = resident_bytes(&read("/proc/self/status"));
        let start = Reading { resident, faults: faults(read, team) };
        Self {
            read,
            footprint: Mutex::new(Footprint::new(start, page_size())),
            limit: limit.unwrap_or_else(|| free().unwrap_or(ASSUMED_FREE) / 4 * 3),
            is_shared: limit.is_none(),
            caps: CAPS.map(|[_, line, _]| number_after(&limits, line)),
        }
    }

    /// Fails if the call, `extra` bytes larger, would be over the budget.
    pub(super) fn check(&self, extra: u64, team: &Team) -> Result<()> {
        // Readings must reach the footprint in their order.
        let mut footprint = lock(&self.footprint);
        let status = (self.read)("/proc/self/status");
        let resident = resident_bytes(&status);
        let growth = footprint.growth(resident).saturating_add(extra);
        // The call holds at most the growth. Where that fits, an allocation need not read each thread's file.
        if extra == 0 || self.admit(growth, growth, &status).is_err() {
            let held = footprint.update(Reading { resident, faults: faults(self.read, team) });
            self.admit(held.saturating_add(extra), growth, &status)?;
        }
        footprint.announce(extra);
        Ok(())
    }

    /// `needed` is the call's part of the process's `growth`.
    fn admit(&self, needed: u64, growth: u64, status: &str) -> Result<()> {
        let size = |line: &str| kilobytes_after(status, line).unwrap_or(0);
        let (megabytes, limit) = (needed.div_ceil(MEGABYTE), self.limit / MEGABYTE);
        if needed > self.limit {
            return Err(Error::limit(format!(
                "the call needs at least {megabytes} MB, over the memory limit of {limit} MB"
            )));
        }
        if self.is_shared && needed > SMALL_CALL && growth > self.limit {
            return Err(Error::limit(format!(
                "the call needs at least {megabytes} MB, and other threads have taken the rest of the default \
                 memory limit of {limit} MB"
            )));
        }
        // A growing vector doubles, so keep room for what the call holds.
        let room = needed.saturating_add(UNCHECKED_GROWTH);
        for ([name, _, line], cap) in CAPS.into_iter().zip(self.caps) {
            if let Some(cap) = cap.filter(|&cap| size(line).saturating_add(room) > cap) {
                return Err(Error::limit(format!(
                    "the call needs more memory than the process's {name} limit of {} MB leaves",
                    cap / MEGABYTE
                )));
            }
        }
        Ok(())
    }
}

fn resident_bytes(status: &str) -> u64 {
    kilobytes_after(status, "VmRSS:").or_else(probe::resident).unwrap_or(0)
}

/// The minor page faults so far. Some sandboxes show none.
fn faults(read: Files, team: &Team) -> Option<Faults> {
    let count = |folder: &Path| -> Option<u64> {
        // The tenth field. The second is a name in parentheses, which may hold anything.
        read(folder.join("stat").to_str()?).rsplit_once(')')?.1.split_whitespace().nth(7)?.parse().ok()
    };
    let all = count(Path::new("/proc/self")).filter(|&all| all > 0)?;
    let folders = Some(team.folders()).filter(|folders| !folders.is_empty())?;
    let own = folders.iter().map(|folder| count(folder)).sum::<Option<u64>>()?;
    Some(Faults { own, others: all.saturating_sub(own) })
}

/// From the pairs of a key and a value that the kernel gave the process at its start.
fn page_size() -> u64 {
    const AT_PAGESZ: usize = 6;
    static BYTES: OnceLock<u64> = OnceLock::new();
    *BYTES.get_or_init(|| {
        let file = std::fs::read("/proc/self/auxv").unwrap_or_default();
        let words: Vec<usize> = file.as_chunks().0.iter().map(|&word| usize::from_ne_bytes(word)).collect();
        words.chunks_exact(2).find(|pair| pair[0] == AT_PAGESZ).map_or(4096, |pair| pair[1] as u64)
    })
}

/// The least room in the process's cgroup and those around it. A batch scheduler limits an inner one,
/// and a container may show its own as the root.
fn container_free(read: Files) -> Option<u64> {
    let groups = read("/proc/self/cgroup");
    let least_room = |[controller, root, limit_file, used_line]: [&str; 4]| {
        let mut lines = groups.lines().filter_map(|line| line.split_once(':')?.1.split_once(':'));
        let own = lines.find(|(names, _)| names.split(',').any(|name| name == controller));
        let room = |group: &Path| {
            let folder = format!("{root}{}", group.to_str()?.trim_end_matches('/'));
            let limit: u64 = read(&format!("{folder}/{limit_file}")).trim().parse().ok()?;
            let used = number_after(&read(&format!("{folder}/memory.stat")), used_line).unwrap_or(0);
            Some(limit.saturating_sub(used))
        };
        Path::new(own.map_or("/", |(_, path)| path)).ancestors().filter_map(room).min()
    };
    CGROUPS.into_iter().filter_map(least_room).min()
}

fn kilobytes_after(text: &str, key: &str) -> Option<u64> {
    Some(number_after(text, key)? * 1024)
}

fn number_after(text: &str, key: &str) -> Option<u64> {
    text.lines().find_map(|line| line.strip_prefix(key))?.split_whitespace().next()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn machine(path: &str) -> String {
        String::from(match path {
            "/proc/meminfo" => "MemTotal: 16777216 kB\nMemAvailable:    8388608 kB\n",
            "/proc/self/status" => "VmSize:\t 204800 kB\nVmRSS:\t 10240 kB\nVmData:\t 102400 kB\n",
            _ => "",
        })
    }

    #[test]
    fn the_default_is_three_quarters_of_the_least_room() {
        let job_in_a_slice: Files = |path| match path {
            "/proc/self/cgroup" => "0::/batch/job/step\n".into(),
            "/sys/fs/cgroup/batch/job/step/memory.max" => "max\n".into(),
            "/sys/fs/cgroup/batch/job/memory.max" => "5000\n".into(),
            "/sys/fs/cgroup/batch/job/memory.stat" => "anon 1000\nfile 3000\n".into(),
            "/sys/fs/cgroup/batch/memory.max" => "9000\n".into(),
            _ => machine(path),
        };
        let old_container: Files = |path| match path {
            "/proc/self/cgroup" => "5:cpu:/\n4:blkio,memory:/docker/abc\n0::/\n".into(),
            "/sys/fs/cgroup/memory/memory.limit_in_bytes" => "1000\n".into(),
            "/sys/fs/cgroup/memory/memory.stat" => "rss 1\ntotal_rss 200\n".into(),
            _ => machine(path),
        };
        let limits = [machine, job_in_a_slice, old_container]
            .map(|read| Budget::from_files(None, &Team::new(), read).limit);
        assert_eq!(limits, [6 << 30, 3000, 600]);
        assert_eq!(Budget::from_files(Some(7), &Team::new(), old_container).limit, 7);
    }

    #[test]
    fn without_proc_the_default_limit_stays_and_growth_counts() {
        let (team, nothing): (_, Files) = (Team::new(), |_| String::new());
        let (default, small) =
            (Budget::from_files(None, &team, nothing), Budget::from_files(Some(MEGABYTE), &team, nothing));
        assert!(
            probe::free().is_some() && (16 * MEGABYTE..1 << 46).contains(&default.limit),
            "{}",
            default.limit
        );
        assert!(default.check(1 << 46, &team).is_err());
        // The probe may know only the peak, which earlier tests have raised.
        let mut blocks = Vec::new();
        while small.check(0, &team).is_ok() {
            assert!(blocks.len() < 256, "4 GB have gone unnoticed");
            blocks.push(std::hint::black_box(vec![1u8; 16 << 20]));
        }
    }

    #[test]
    fn an_allocation_must_fit_the_limit_and_the_caps() {
        let capped: Files = |path| match path {
            "/proc/self/limits" => {
                "Max data size  209715200  unlimited  bytes\nMax address space  1048576000  unlimited".into()
            }
            _ => machine(path),
        };
        let refusal = |limit, megabytes| {
            let team = Team::new();
            Budget::from_files(limit, &team, capped)
                .check(megabytes * MEGABYTE, &team)
                .err()
                .map(|error| error.to_string())
        };
        assert_eq!(refusal(None, 60), None);
        assert!(refusal(Some(50 * MEGABYTE), 60).unwrap().contains("60 MB, over the memory limit of 50 MB"));
        assert!(refusal(None, 70).unwrap().contains("data limit of 200 MB"));
        assert!(refusal(None, 800).unwrap().contains("address-space limit of 1000 MB"));
    }

    #[test]
    fn only_the_default_limit_is_shared_and_only_among_large_users() {
        let admit = |limit, needed| {
            Budget::from_files(limit, &Team::new(), machine).admit(needed * MEGABYTE, 7 << 30, "")
        };
        assert_eq!((admit(None, 30), admit(Some(1 << 30), 1000)), (Ok(()), Ok(())));
        assert!(admit(None, 1000).unwrap_err().message().contains("other threads have taken the rest"));
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn faults_are_read_past_any_name() {
        let named: Files = |path| match path {
            "/proc/self/stat" => "7 (host) S 1 7 7 0 -1 4194304 500 1 2 3".into(),
            _ => "8 (a) 1 (b) R 1 7 7 0 -1 4194304 120 1 2 3".into(),
        };
        let counts = |read| faults(read, &Team::new()).map(|faults| (faults.own, faults.others));
        assert_eq!((counts(named), counts(machine)), (Some((120, 380)), None));
    }
}
