//! Lists block derangements one at a time.
//!
//! It backtracks over the elements, and keeps Hall's condition so that it never meets a dead end: the
//! elements that a player has left must fit in the room that the other players have left.

use std::iter::FusedIterator;
use std::sync::Arc;

use super::free_strategies;
use crate::Result;

const MAX_ELEMENTS: usize = 1 << 14;

/// The block derangements of a format: `blockDerangements` in Macaulay2.
///
/// Player `i` with `d` strategies owns the elements `(i, 0)` to `(i, d - 2)`. A block derangement gives each
/// player as many elements as they own, but none of their own. The limit is 16384 elements.
pub fn block_derangements(format: &[usize]) -> Result<BlockDerangements> {
    let elements = free_strategies(format, MAX_ELEMENTS)?;
    let blocks: Arc<[usize]> = format.iter().map(|strategies| strategies - 1).collect();
    Ok(BlockDerangements {
        owners: elements_of(&blocks).map(|(owner, _)| owner).collect(),
        receivers: Vec::with_capacity(elements),
        load: blocks.iter().map(|block| 2 * block).collect(),
        room: blocks.to_vec(),
        state: if blocks.iter().all(|block| 2 * block <= elements) { State::Fresh } else { State::Finished },
        blocks,
    })
}

fn elements_of(blocks: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    blocks.iter().enumerate().flat_map(|(owner, &block)| (0..block).map(move |index| (owner, index)))
}

/// One way to hand every element to a player who does not own it. See [`block_derangements`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BlockDerangement {
    blocks: Arc<[usize]>,
    receivers: Vec<usize>,
}

impl BlockDerangement {
    /// The player who gets each element, in the order `(0, 0)`, `(0, 1)`, …, `(1, 0)`, ….
    pub fn receivers(&self) -> &[usize] {
        &self.receivers
    }

    /// The elements that each player gets, in increasing order: the form that Macaulay2 gives.
    pub fn sets(&self) -> Vec<Vec<(usize, usize)>> {
        let mut sets = vec![Vec::new(); self.blocks.len()];
        elements_of(&self.blocks)
            .zip(&self.receivers)
            .for_each(|(element, &receiver)| sets[receiver].push(element));
        sets
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Fresh,
    Running,
    Finished,
}

/// Gives the block derangements in the lexicographic order of their receivers, and holds only one.
#[derive(Clone, Debug)]
pub struct BlockDerangements {
    blocks: Arc<[usize]>,
    owners: Vec<usize>,
    /// For the elements handed out so far.
    receivers: Vec<usize>,
    /// How many more elements each player takes.
    room: Vec<usize>,
    /// Each player's room plus their elements not yet handed out; at most the number of all those.
    load: Vec<usize>,
    state: State,
}

impl BlockDerangements {
    /// The number of elements.
    pub fn elements(&self) -> usize {
        self.owners.len()
    }

    /// Hands the next element to the first player from `first` on that leaves a way to finish.
    fn hand_out(&mut self, first: usize) -> bool {
        let Some(&owner) = self.owners.get(self.receivers.len()) else { return false };
        let left = self.owners.len() - self.receivers.len();
        let others = (0..self.room.len()).filter(|&player| player != owner);
        let forced = others.clone().find(|&player| self.load[player] == left);
        let allowed = |&player: &usize| {
            player >= first && self.room[player] > 0 && forced.is_none_or(|only| only == player)
        };
        let Some(receiver) = others.clone().find(allowed) else { return false };
        self.receivers.push(receiver);
        self.room[receiver] -= 1;
        self.load[receiver] -= 1;
        self.load[owner] -= 1;
        true
    }

    /// Takes elements back until one can go to a later player.
    fn backtrack(&mut self) -> bool {
        while let Some(receiver) = self.receivers.pop() {
            self.room[receiver] += 1;
            self.load[receiver] += 1;
            self.load[self.owners[self.receivers.len()]] += 1;
            if self.hand_out(receiver + 1) {
                return true;
            }
        }
        false
    }
}

impl Iterator for BlockDerangements {
    type Item = BlockDerangement;

    fn next(&mut self) -> Option<BlockDerangement> {
        if self.state == State::Finished || (self.state == State::Running && !self.backtrack()) {
            self.state = State::Finished;
            return None;
        }
        self.state = State::Running;
        while self.hand_out(0) {}
        Some(BlockDerangement { blocks: self.blocks.clone(), receivers: self.receivers.clone() })
    }
}

impl FusedIterator for BlockDerangements {}
