//! The cells that can have a positive probability in an equilibrium: a relaxation that needs only comparisons.
//!
//! Each strategy has a set of *partners*, the opposing strategies with which it may share a cell. If it is
//! used, it is a best response to a mix of its partners. So where a rival never pays less against them, each
//! partner against which the rival pays more is struck out. That partner loses the strategy in turn. These are
//! the incentive constraints of a correlated equilibrium, taken one at a time until none strikes out more.
//! Auctions and price wars unravel in this way, where the margins of a linear program would underflow.

use std::cmp::Reverse;
use std::collections::VecDeque;

use hashbrown::HashSet;

use super::pair::Pair;
use super::side::Side;
use crate::Result;
use crate::arith::pacing::{Pacer, filled};
use crate::context::{Job, Route};
use crate::polytope::bits::Bits;

/// The most words in a table of contests, which is enough for about a thousand strategies.
const MOST_WORDS: usize = 1 << 24;
/// The cells are worth following through a search if one in so many is struck out from the start.
const CELLS_PER_STRIKE: usize = 16;

/// For any two strategies of a side, the set of opposing strategies against which the first pays more.
pub(super) struct Contests<'a> {
    counts: [usize; 2],
    /// The length of a set of the other side's strategies.
    words: [usize; 2],
    wins: [Vec<u64>; 2],
    /// Whether there are as few different sets as in a game of strategic complements or substitutes.
    is_ordered: bool,
    job: &'a Job<'a>,
}

/// What is assumed of a strategy, given by its side and its place.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Claim {
    Unused(usize, usize),
    Best(usize, usize),
    Used(usize, usize),
}

#[derive(Clone)]
pub(super) struct Cells<'a> {
    contests: &'a Contests<'a>,
    partners: [Vec<u64>; 2],
    /// The claims that can strike out more as the partners dwindle.
    claims: Vec<Claim>,
}

impl<'a> Contests<'a> {
    /// `None` for a game with very many strategies.
    pub(super) fn new(pair: &Pair<'a>) -> Result<Option<Self>> {
        let (counts, job) = (pair.sides.each_ref().map(Side::weights), pair.job);
        let words = [counts[1], counts[0]].map(|count| count.div_ceil(64));
        let is_large = |side: usize| counts[side].saturating_pow(2).saturating_mul(words[side]) > MOST_WORDS;
        if !job.may_take(Route::BimatrixRelaxation) || is_large(0) || is_large(1) {
            return Ok(None);
        }
        let table = |side: usize| {
            let (mut wins, mut pacer) = (filled(job, counts[side].pow(2) * words[side], 0)?, Pacer::new(job));
            let ranks = ranks(&pair.sides[1 - side])?;
            let strategies = || ranks.chunks(counts[1 - side]);
            let contests = strategies().flat_map(|own| strategies().map(move |rival| (own, rival)));
            for (set, (own, rival)) in wins.chunks_mut(words[side]).zip(contests) {
                pacer.step(own.len())?;
                for (word, (own, rival)) in set.iter_mut().zip(own.chunks(64).zip(rival.chunks(64))) {
                    *word = own
                        .iter()
                        .zip(rival)
                        .rfold(0, |bits, (own, rival)| 2 * bits + u64::from(own > rival));
                }
            }
            Ok(wins)
        };
        let wins = [table(0)?, table(1)?];
        // With single crossing, each set is a start or an end of one order of the opposing strategies.
        let mut is_ordered = true;
        for side in 0..2 {
            let (mut seen, mut pacer) = (HashSet::new(), Pacer::new(job));
            for set in wins[side].chunks(words[side]) {
                pacer.step(size_of_val(set))?;
                seen.insert(set);
                is_ordered &= seen.len() <= 2 * counts[1 - side];
                if !is_ordered {
                    break;
                }
            }
        }
        Ok(Some(Self { counts, words, wins, is_ordered, job }))
    }

    #[inline]
    fn wins(&self, side: usize, own: usize, rival: usize) -> &[u64] {
        &self.wins[side][(own * self.counts[side] + rival) * self.words[side]..][..self.words[side]]
    }

    /// Strikes out of `set` what no mix of it can use if the strategy at `place` is a best response.
    fn narrow(&self, side: usize, place: usize, set: &mut [u64], pacer: &mut Pacer) -> Result<()> {
        let (count, words) = (self.counts[side], self.words[side]);
        let wins = |own: usize, rival: usize| self.wins(side, own, rival);
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) && set.iter().any(|&word| word != 0) {
            pacer.step(count * words)?;
            for rival in 0..count {
                if !meets(wins(place, rival), set) && meets(wins(rival, place), set) {
                    set.iter_mut().zip(wins(rival, place)).for_each(|(word, lost)| *word &= !lost);
                    has_changed = true;
                }
            }
        }
        Ok(())
    }
}

/// For each response, the rank of its payoff against each weight.
fn ranks(side: &Side) -> Result<Vec<u32>> {
    let mut ranks = filled(side.job, side.responses() * side.weights(), 0)?;
    let (mut order, mut pacer) = (Vec::from_iter(0..side.responses()), Pacer::new(side.job));
    for weight in 0..side.weights() {
        pacer.step(side.payoffs.form_bytes(order.len()))?;
        order.sort_unstable_by_key(|&response| side.payoff(response, weight));
        for (rank, tied) in
            (0..).zip(order.chunk_by(|&a, &b| side.payoff(a, weight) == side.payoff(b, weight)))
        {
            tied.iter().for_each(|response| ranks[response * side.weights() + weight] = rank);
        }
    }
    Ok(ranks)
}

/// The strategies that have lost a partner since they were last narrowed.
struct Agenda {
    queue: VecDeque<(usize, usize)>,
    is_queued: [Vec<bool>; 2],
}

impl Agenda {
    fn new(counts: [usize; 2]) -> Self {
        Self { queue: VecDeque::new(), is_queued: counts.map(|count| vec![false; count]) }
    }

    fn push(&mut self, side: usize, place: usize) {
        if !std::mem::replace(&mut self.is_queued[side][place], true) {
            self.queue.push_back((side, place));
        }
    }

    fn pop(&mut self) -> Option<(usize, usize)> {
        self.queue.pop_front().inspect(|&(side, place)| self.is_queued[side][place] = false)
    }
}

impl<'a> Cells<'a> {
    /// What is left without any claim, unless claims seem unlikely to strike out much.
    pub(super) fn new(contests: &'a Contests<'a>) -> Result<Option<Self>> {
        let mut agenda = Agenda::new(contests.counts);
        let partners = [0, 1].map(|side| {
            (0..contests.counts[side]).for_each(|place| agenda.push(side, place));
            set_of(0..contests.counts[1 - side], contests.words[side]).repeat(contests.counts[side])
        });
        let mut cells = Self { contests, partners, claims: Vec::new() };
        cells.settle(agenda)?;
        let all = contests.counts[0] * contests.counts[1];
        let struck = all - cells.partners[0].iter().map(Bits::count).sum::<usize>();
        let is_useful = contests.is_ordered || struck * CELLS_PER_STRIKE >= all;
        Ok((is_useful && contests.job.takes(Route::BimatrixRelaxation)).then_some(cells))
    }

    pub(super) fn bytes(&self) -> usize {
        self.partners.iter().map(|sets| size_of_val(&sets[..])).sum::<usize>() + size_of_val(&self.claims[..])
    }

    pub(super) fn is_usable(&self, side: usize, place: usize) -> bool {
        self.partners(side, place).iter().any(|&word| word != 0)
    }

    /// Whether the cell of a strategy of each side is left.
    pub(super) fn has(&self, own: usize, other: usize) -> bool {
        self.partners(0, own)[other / 64] >> (other % 64) & 1 == 1
    }

    /// False only if no equilibrium agrees with all the claims so far.
    pub(super) fn assume(&mut self, claims: &[Claim]) -> Result<bool> {
        let mut agenda = Agenda::new(self.contests.counts);
        for &claim in claims {
            match claim {
                Claim::Unused(side, place) => self.keep_partners(side, place, &[], &mut agenda),
                claim => self.claims.push(claim),
            }
        }
        self.settle(agenda)
    }

    /// In an ordered game, the strategies that alone keep a rival from striking out partners, as labels, and the
    /// most frequent first. They are the extremes, from which such a game unravels.
    pub(super) fn hinges(&self) -> Result<Vec<usize>> {
        let (contests, mut pacer) = (self.contests, Pacer::new(self.contests.job));
        if !contests.is_ordered {
            return Ok(Vec::new());
        }
        let mut counts = contests.counts.map(|count| vec![0; count]);
        for side in 0..2 {
            for place in (0..contests.counts[side]).filter(|&place| self.is_usable(side, place)) {
                pacer.step(contests.counts[side] * contests.words[side])?;
                let partners = self.partners(side, place);
                for rival in 0..contests.counts[side] {
                    let wins = contests.wins(side, place, rival).iter().zip(partners).map(|(a, b)| a & b);
                    let mut wins = wins.enumerate().filter(|&(_, bits)| bits != 0);
                    if let Some((word, bits)) = wins.next()
                        && bits.is_power_of_two()
                        && wins.next().is_none()
                        && meets(contests.wins(side, rival, place), partners)
                    {
                        counts[1 - side][64 * word + bits.ilog2() as usize] += 1;
                    }
                }
            }
        }
        let counts = counts.concat();
        let mut labels = Vec::from_iter((0..counts.len()).filter(|&label| counts[label] > 0));
        labels.sort_by_key(|&label| Reverse(counts[label]));
        Ok(labels)
    }

    fn partners(&self, side: usize, place: usize) -> &[u64] {
        let words = self.contests.words[side];
        &self.partners[side][place * words..][..words]
    }

    /// Strikes out the partners of a strategy that are not in `kept`, whose missing words are 0.
    fn keep_partners(&mut self, side: usize, place: usize, kept: &[u64], agenda: &mut Agenda) {
        let words = self.contests.words;
        for word in 0..words[side] {
            let own = &mut self.partners[side][place * words[side] + word];
            let lost = *own & !kept.get(word).unwrap_or(&0);
            *own &= !lost;
            for partner in lost.indices().map(|bit| 64 * word + bit) {
                self.partners[1 - side][partner * words[1 - side] + place / 64] &= !(1 << (place % 64));
                agenda.push(1 - side, partner);
            }
        }
    }

    fn settle(&mut self, mut agenda: Agenda) -> Result<bool> {
        let (contests, mut set) = (self.contests, Vec::new());
        let mut pacer = Pacer::new(contests.job);
        loop {
            while let Some((side, place)) = agenda.pop() {
                self.partners(side, place).clone_into(&mut set);
                contests.narrow(side, place, &mut set, &mut pacer)?;
                self.keep_partners(side, place, &set, &mut agenda);
            }
            // By side, the opposing strategies that are usable, and those that the claims allow.
            let usable = [0, 1].map(|side| {
                let places = (0..contests.counts[1 - side]).filter(|&place| self.is_usable(1 - side, place));
                set_of(places, contests.words[side])
            });
            let mut allowed = usable.clone();
            for &claim in &self.claims {
                match claim {
                    Claim::Used(side, place) => {
                        allowed[side].iter_mut().zip(self.partners(side, place)).for_each(|(a, b)| *a &= b);
                    }
                    Claim::Best(side, place) => {
                        contests.narrow(side, place, &mut allowed[side], &mut pacer)?
                    }
                    Claim::Unused(..) => {}
                }
            }
            if allowed.iter().any(|set| set.iter().all(|&word| word == 0)) || allowed == usable {
                return Ok(allowed == usable && usable[0].iter().any(|&word| word != 0));
            }
            for side in 0..2 {
                for (word, (usable, allowed)) in usable[side].iter().zip(&allowed[side]).enumerate() {
                    for bit in (usable & !allowed).indices() {
                        self.keep_partners(1 - side, 64 * word + bit, &[], &mut agenda);
                    }
                }
            }
        }
    }
}

#[inline]
fn meets(a: &[u64], b: &[u64]) -> bool {
    a.iter().zip(b).any(|(a, b)| a & b != 0)
}

fn set_of(places: impl Iterator<Item = usize>, words: usize) -> Vec<u64> {
    let mut set = vec![0; words];
    places.for_each(|place| set[place / 64].insert(place % 64));
    set
}
