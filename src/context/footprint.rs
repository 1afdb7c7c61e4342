//! Tells a call's own memory from that of the process's other threads.
//!
//! Linux counts resident memory by process, but page faults by thread, and a page becomes resident
//! through a fault of the thread that first touches it. So a call gains what its threads fault in. Nothing
//! tells who gave a page back, so the count falls only where it would exceed the growth of the process.
//! With no other thread at work, it is that growth.

/// The counters at one moment.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    /// The bytes of the whole process.
    pub(super) resident: u64,
    /// `None` where the system does not count them, and then all growth is the call's.
    pub(super) faults: Option<Faults>,
}

#[derive(Clone, Copy)]
pub(super) struct Faults {
    pub(super) own: u64,
    pub(super) others: u64,
}

pub(super) struct Footprint {
    page: u64,
    last: Reading,
    least_resident: u64,
    held: u64,
    /// What the call has asked room for and not yet touched.
    announced: u64,
}

impl Footprint {
    pub(super) fn new(start: Reading, page: u64) -> Self {
        Self { page, last: start, least_resident: start.resident, held: 0, announced: 0 }
    }

    /// By how much the process has grown, if it is `resident` bytes now.
    pub(super) fn growth(&self, resident: u64) -> u64 {
        resident.saturating_sub(self.least_resident)
    }

    pub(super) fn announce(&mut self, bytes: u64) {
        self.announced = self.announced.max(bytes);
    }

    /// The bytes that the call holds.
    pub(super) fn update(&mut self, mut now: Reading) -> u64 {
        let grown = now.resident.saturating_sub(self.last.resident);
        let gained = match (self.last.faults, &mut now.faults) {
            (Some(last), Some(now)) => {
                // The counters are read one after another, so their difference can seem to fall.
                now.others = now.others.max(last.others);
                self.own_part(grown, now.own.saturating_sub(last.own), now.others - last.others)
            }
            _ => grown,
        };
        self.last = now;
        self.least_resident = self.least_resident.min(now.resident);
        self.announced = self.announced.saturating_sub(gained);
        self.held = (self.held + gained).min(self.growth(now.resident));
        self.held
    }

    /// A fault brings at least a page, and at most a huge page. Growth beyond the least is the call's if
    /// the others' faults cannot explain it, or if the call has announced a block that large.
    fn own_part(&self, grown: u64, own_faults: u64, other_faults: u64) -> u64 {
        // A huge page stands for one page of 8-byte entries in the page table.
        let huge_page = self.page * (self.page / 8);
        let certain = grown.saturating_sub(other_faults.saturating_mul(huge_page));
        let possible = grown.saturating_sub(other_faults * self.page);
        let likely = certain.max(possible.min(self.announced));
        likely.clamp(own_faults * self.page, own_faults.saturating_mul(huge_page))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The small pages in a megabyte.
    const PAGES: u64 = 256;

    /// The megabytes held after each step: the change of the process in megabytes, and the new faults of
    /// the call and of the others.
    fn held<const N: usize>(announced: u64, steps: [(i64, u64, u64); N]) -> [u64; N] {
        let (mut resident, mut own, mut others) = (1000 << 20, 7, 9);
        let mut footprint = Footprint::new(Reading { resident, faults: Some(Faults { own, others }) }, 4096);
        footprint.announce(announced << 20);
        steps.map(|step| {
            (resident, own, others) =
                (resident.wrapping_add_signed(step.0 << 20), own + step.1, others + step.2);
            footprint.update(Reading { resident, faults: Some(Faults { own, others }) }) >> 20
        })
    }

    #[test]
    fn alone_a_call_holds_the_growth_of_the_process() {
        let steps = [(10, 10 * PAGES, 0), (0, 500 * PAGES, 0), (-6, 0, 0), (40, 20, 0)];
        assert_eq!(held(0, steps), [10, 10, 4, 44]);
    }

    #[test]
    fn what_others_take_and_give_back_changes_nothing() {
        let steps = [(302, 2 * PAGES, 300 * PAGES), (-299, PAGES, 0), (301, PAGES, 150), (-300, 0, 0)];
        assert_eq!(held(0, steps), [2, 3, 4, 4]);
    }

    #[test]
    fn earlier_work_and_older_memory_do_not_blur_the_count() {
        assert_eq!(held(0, [(1, 500 * PAGES, 0), (300, 0, 300 * PAGES)]), [1, 1]);
        assert_eq!(held(0, [(-500, 0, 0), (30, 30 * PAGES, 0)]), [0, 30]);
    }

    #[test]
    fn huge_pages_count_beside_a_busy_thread_as_far_as_they_were_announced() {
        assert_eq!(held(40, [(31, 15, PAGES), (300, 15, 150), (300, 15, 150)]), [30, 40, 40]);
    }

    #[test]
    fn without_counts_of_faults_all_growth_is_the_calls() {
        let mut footprint = Footprint::new(Reading { resident: 100, faults: None }, 4096);
        assert_eq!([170, 120].map(|resident| footprint.update(Reading { resident, faults: None })), [70, 20]);
    }
}
