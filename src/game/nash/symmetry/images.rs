//! Completes the findings on one support of each orbit with their images.

use std::collections::BTreeSet;

use super::{Group, marks};
use crate::Result;
use crate::context::Job;
use crate::game::nash::exact;
use crate::game::nash::findings::Findings;

pub(in crate::game::nash) struct Images<'a> {
    group: Option<&'a Group>,
    /// So many of the first points and families need no images, or have them.
    points: usize,
    families: usize,
    /// The supports of those.
    seen: BTreeSet<Vec<bool>>,
}

impl<'a> Images<'a> {
    /// For what is found from now on. Without a group, every support is solved.
    pub(in crate::game::nash) fn new(group: Option<&'a Group>, found: &Findings) -> Self {
        Self { group, points: found.points.len(), families: found.families.len(), seen: BTreeSet::new() }
    }

    /// Adds the images of the new findings, in which the points of a support are consecutive. It drops those whose
    /// orbit was solved before.
    pub(in crate::game::nash) fn add(&mut self, found: &mut Findings, job: &Job) -> Result<()> {
        let Some(group) = self.group else { return Ok(()) };
        let points = found.points.split_off(self.points);
        let mut families = found.families.split_off(self.families).into_iter().peekable();
        let mut pending = Vec::new();
        for points in points.chunk_by(|a, b| a.support == b.support) {
            let family = families.next_if(|family| family.pieces[0].2.support == points[0].support);
            let marks = marks(&points[0].payoffs, &points[0].support);
            if self.seen.contains(&marks) {
                continue;
            }
            found.points.extend_from_slice(points);
            let index = found.families.len();
            found.families.extend(family);
            pending.push((points, (index < found.families.len()).then_some(index), group.orbit(marks, job)?));
            self.seen.extend(pending[pending.len() - 1].2.iter().map(|(marks, _)| marks.clone()));
        }
        let mut tasks = Vec::new();
        for (points, family, orbit) in &pending {
            for (_, relabelling) in &orbit[1..] {
                // The point of a continuum is chosen anew.
                for point in points.iter().filter(|point| point.isolated != Some(false)) {
                    job.poll()?;
                    found.add_point(point.image(relabelling), job)?;
                }
                tasks.extend(family.map(|family| (family, relabelling)));
            }
        }
        let solved = found.families.clone();
        found.gather(tasks, job, |(family, relabelling), found| {
            exact::add_image(&solved[family], relabelling, found, job)
        })?;
        (self.points, self.families) = (found.points.len(), found.families.len());
        Ok(())
    }
}
