//! The number of equilibria with each support.

use std::collections::BTreeMap;

use hashbrown::HashSet;

use super::super::Equilibria;
use super::super::equilibria::choosers;
use super::super::payoffs::Support;
use super::Count;
use crate::Result;
use crate::context::Job;
use crate::poly::text::Json;
use crate::polytope::bits::Bits;

/// The Nash equilibria of a family by support: on an interval, at a value or in a chamber.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Stage {
    supports: Vec<(Support, Count)>,
}

/// A vertex of a player's best-response polytope, with a bit for each strategy.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Corner {
    pub(super) used: u64,
    /// The opponent's best responses.
    pub(super) replies: u64,
}

impl Corner {
    pub(super) fn fits(self, other: Self) -> bool {
        self.used & !other.replies == 0 && other.used & !self.replies == 0
    }
}

/// The support in which two of the players have these strategies, and the others their only one.
pub(super) fn support_of_two(format: &[usize], used: [u64; 2]) -> Support {
    let mut support = vec![vec![0]; format.len()];
    choosers(format)
        .into_iter()
        .zip(used)
        .for_each(|(player, used)| support[player] = used.indices().collect());
    support
}

impl Stage {
    pub(super) fn new(supports: impl IntoIterator<Item = (Support, Count)>) -> Self {
        let mut supports =
            Vec::from_iter(supports.into_iter().filter(|(_, count)| *count != Count::Finite(0)));
        supports.sort_by_cached_key(|(support, _)| {
            (support.iter().map(Vec::len).sum::<usize>(), support.clone())
        });
        Self { supports }
    }

    /// From the extreme equilibria of two players. Those with one support are a product of two faces, less some of its boundary.
    pub(super) fn of_corners(format: &[usize], pairs: &[[Corner; 2]], job: &Job) -> Result<Self> {
        let sides = [0, 1]
            .map(|side| Vec::from_iter(HashSet::<Corner>::from_iter(pairs.iter().map(|pair| pair[side]))));
        let mut pending = Vec::from_iter(pairs.iter().map(|pair| pair.map(|corner| corner.used)));
        let (mut seen, mut supports) = (HashSet::<[u64; 2]>::new(), Vec::new());
        while let Some(used) = pending.pop() {
            job.poll()?;
            if !seen.insert(used) {
                continue;
            }
            let answering =
                |side: usize| sides[side].iter().filter(move |corner| used[1 - side] & !corner.replies == 0);
            let within = |side: usize| answering(side).filter(move |corner| corner.used & !used[side] == 0);
            if (0..2).all(|side| within(side).fold(0, |all, corner| all | corner.used) == used[side]) {
                let is_single = (0..2).all(|side| within(side).count() == 1);
                supports.push((
                    support_of_two(format, used),
                    if is_single { Count::Finite(1) } else { Count::Infinite },
                ));
                pending.extend(answering(0).map(|corner| [used[0] | corner.used, used[1]]));
                pending.extend(answering(1).map(|corner| [used[0], used[1] | corner.used]));
            }
        }
        Ok(Self::new(supports))
    }

    /// From a complete answer, in which nobody has more than 64 strategies.
    pub(super) fn of_equilibria(all: &Equilibria, job: &Job) -> Result<Self> {
        let (format, mut counts) = (all.format(), BTreeMap::new());
        let players = choosers(format);
        if players.len() <= 2 && !all.continua().is_empty() {
            let bits = |lists: &[Vec<usize>], side: usize| {
                players.get(side).map_or(1, |&player| u64::of(lists[player].iter().copied()))
            };
            let mut pairs = Vec::new();
            // A point within a Nash subset changes no union, and stands only beside several vertices.
            for point in all.points() {
                let replies = point.best_responses(job)?;
                pairs.push([0, 1].map(|side| Corner {
                    used: bits(point.support(), side),
                    replies: bits(&replies, 1 - side),
                }));
            }
            return Self::of_corners(format, &pairs, job);
        }
        all.points().iter().for_each(|point| *counts.entry(point.support()).or_insert(0) += 1);
        let mut counts =
            BTreeMap::from_iter(counts.into_iter().map(|(support, count)| (support, Count::Finite(count))));
        counts.extend(all.continua().iter().map(|continuum| (continuum.support(), Count::Infinite)));
        Ok(Self::new(counts.into_iter().map(|(support, count)| (support.to_vec(), count))))
    }

    /// The number of all the equilibria.
    pub fn count(&self) -> Count {
        let sum = self
            .supports
            .iter()
            .map(|(_, count)| if let Count::Finite(count) = count { Some(count) } else { None })
            .sum::<Option<usize>>();
        sum.map_or(Count::Infinite, Count::Finite)
    }

    /// Each support that has equilibria, with their number, by size and then by strategies. A support lists each player's used ones.
    pub fn supports(&self) -> &[(Vec<Vec<usize>>, Count)] {
        &self.supports
    }

    pub(super) fn json(&self) -> Json<'_> {
        let supports = self
            .supports
            .iter()
            .map(|(support, count)| Json::object([("support", support[..].into()), ("count", count.json())]));
        Json::object([("count", self.count().json()), ("supports", Json::list(supports))])
    }
}
