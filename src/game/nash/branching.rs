//! Lists the supports that the relaxations leave, by deciding for one strategy after another whether it is used.
//!
//! Where a strategy is not used, nor is any that a symmetry of the range takes it to, since the other branch
//! holds an image of each such support (orbital branching: Ostrowski, Linderoth, Rossi and Smriglio).

use super::equations::variable;
use super::payoffs::Support;
use super::relaxation::{Range, Relaxation};
use super::symmetry::{Classes, Relabelling, marks};
use crate::Result;

/// It does not depend on the threads, so that the order of the supports does not.
const RANGES_PER_ROUND: usize = 64;

pub(super) struct Branching<'a> {
    pub(super) relaxation: &'a Relaxation<'a>,
    pub(super) symmetries: &'a [Relabelling],
    /// Together they hold one of each orbit of the supports that have not been given.
    pub(super) pending: &'a mut Vec<Range>,
}

impl Branching<'_> {
    /// Narrows the last few ranges, or `all`, and splits them. It gives those that are one support.
    pub(super) fn next_round(&mut self, all: bool) -> Result<Vec<Support>> {
        let round =
            self.pending.split_off(if all { 0 } else { self.pending.len().saturating_sub(RANGES_PER_ROUND) });
        let narrowed = |mut range| Ok(self.relaxation.narrow(&mut range)?.then_some(range));
        let mut supports = Vec::new();
        for range in self.relaxation.job.map(round, narrowed)?.into_iter().flatten() {
            let open = (0..range.used.len()).filter(|&at| range.used[at].len() < range.allowed[at].len());
            match open.min_by_key(|&player| range.used[player].len()) {
                Some(player) => self.split(range, player),
                None => supports.push(range.used),
            }
        }
        Ok(supports)
    }

    /// The branch without the strategy comes first, as small supports are the quickest to solve.
    fn split(&mut self, range: Range, player: usize) {
        let (payoffs, mut with, mut without) = (self.relaxation.payoffs, range.clone(), range);
        let place = with.used[player].iter().zip(&with.allowed[player]).take_while(|(a, b)| a == b).count();
        let strategy = with.allowed[player][place];
        let (used, allowed) = (marks(payoffs, &with.used), marks(payoffs, &with.allowed));
        let mut orbits = Classes::new(used.len());
        for symmetry in self.symmetries.iter().filter(|one| one.keeps(&used) && one.keeps(&allowed)) {
            symmetry.pairs().iter().for_each(|&(from, to)| orbits.join(from, to));
        }
        let chosen = orbits.leader(variable(payoffs, player, strategy));
        for (owner, allowed) in without.allowed.iter_mut().enumerate() {
            allowed.retain(|&other| orbits.leader(variable(payoffs, owner, other)) != chosen);
        }
        with.used[player].insert(place, strategy);
        self.pending.push(with);
        self.pending.extend(without.allowed.iter().all(|allowed| !allowed.is_empty()).then_some(without));
    }
}
