//! Completes the findings on one support of each orbit with their images.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Group, Relabelling, is_lowest, lowered, marks};
use crate::Result;
use crate::context::Job;
use crate::game::nash::exact;
use crate::game::nash::findings::{Family, Findings};

/// So many images of families are shared among the threads at a time. A stop has to free those that wait.
const WAITING_FAMILIES: usize = 4096;

pub(in crate::game::nash) struct Images<'a> {
    group: Option<&'a Group>,
    /// So many of the first points and families need no images, or have them.
    points: usize,
    families: usize,
    /// The supports of those that no generator lowers: a few of each orbit, where all could be millions.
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
        let mut waiting = Vec::new();
        for points in points.chunk_by(|a, b| a.support == b.support) {
            let family = families.next_if(|family| family.pieces[0].2.support == points[0].support);
            let marks = marks(&points[0].payoffs, &points[0].support);
            if self.seen.contains(&lowered(marks.clone(), &group.0)) {
                continue;
            }
            found.points.extend_from_slice(points);
            found.families.extend(family.clone());
            let family = family.map(Arc::new);
            group.visit_orbit(marks, job, |marks, relabelling| {
                if is_lowest(marks, &group.0) {
                    self.seen.insert(marks.to_vec());
                }
                if relabelling.pairs().is_empty() {
                    return Ok(());
                }
                // The point of a continuum is chosen anew.
                for point in points.iter().filter(|point| point.isolated != Some(false)) {
                    job.poll()?;
                    found.add_point(point.image(relabelling), job)?;
                }
                waiting.extend(family.clone().map(|family| (family, relabelling.clone())));
                if waiting.len() < WAITING_FAMILIES { Ok(()) } else { add_families(&mut waiting, found, job) }
            })?;
        }
        add_families(&mut waiting, found, job)?;
        (self.points, self.families) = (found.points.len(), found.families.len());
        Ok(())
    }
}

fn add_families(
    waiting: &mut Vec<(Arc<Family>, Relabelling)>,
    found: &mut Findings,
    job: &Job,
) -> Result<()> {
    found.gather(std::mem::take(waiting), job, |(family, relabelling), found| {
        exact::add_image(&family, &relabelling, found, job)
    })
}
