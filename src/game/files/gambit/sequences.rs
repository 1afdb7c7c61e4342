//! A tree with perfect recall in sequence form (von Stengel), and its reduced strategic form.
//!
//! A *sequence* is a list of one player's own moves, named by its last action; sequence 0 is the empty one. A reduced
//! strategy picks an action at each information set that its own picks leave reachable, so it is a set of sequences.
//! A profile pays the sum of the terms whose sequences it holds. Strategies are counted before any is listed.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::arith::Rational;
use crate::game::Game;
use crate::game::files::zero_game;
use crate::game::format::{describe, payoff_count, strides};
use crate::game::labels::{Labels, Subject};
use crate::game::tensor::Entry;
use crate::poly::text::{Allowance, check_digits};
use crate::{Error, ErrorKind, Result};

pub(super) struct InformationSet {
    /// The player's sequence at each of its nodes.
    pub(super) before: usize,
    /// Those that its actions make.
    pub(super) sequences: Range<usize>,
    name: String,
}

#[derive(Default)]
struct Sequence {
    action: String,
    /// The information sets that it leads to.
    next: Vec<usize>,
}

/// What one player can do. A set comes after the one that leads to it.
struct Moves {
    sets: Vec<InformationSet>,
    sequences: Vec<Sequence>,
}

pub(super) struct SequenceForm {
    players: Vec<Moves>,
    /// For a sequence of each player, the payoffs at the nodes that they lead to, weighted by chance.
    terms: BTreeMap<Vec<usize>, Vec<Rational>>,
}

impl SequenceForm {
    pub(super) fn new(players: usize) -> Self {
        let moves = |_| Moves { sets: Vec::new(), sequences: vec![Sequence::default()] };
        Self { players: (0..players).map(moves).collect(), terms: BTreeMap::new() }
    }

    /// Gives its place. What has no name goes by its number.
    pub(super) fn add_set(
        &mut self,
        player: usize,
        before: usize,
        name: (String, usize),
        actions: Vec<String>,
    ) -> usize {
        let or_number =
            |(name, number): (String, usize)| if name.is_empty() { number.to_string() } else { name };
        let Moves { sets, sequences } = &mut self.players[player];
        sequences[before].next.push(sets.len());
        let first = sequences.len();
        sequences.extend(
            actions.into_iter().zip(1..).map(|named| Sequence { action: or_number(named), next: Vec::new() }),
        );
        sets.push(InformationSet { before, sequences: first..sequences.len(), name: or_number(name) });
        sets.len() - 1
    }

    pub(super) fn set(&self, player: usize, place: usize) -> &InformationSet {
        &self.players[player].sets[place]
    }

    pub(super) fn pay(
        &mut self,
        sequences: &[usize],
        weight: &Rational,
        payoffs: &[Rational],
        allowance: &mut Allowance,
    ) -> Result<()> {
        let sums =
            self.terms.entry(sequences.to_vec()).or_insert_with(|| vec![Rational::ZERO; payoffs.len()]);
        sums.iter_mut().zip(payoffs).try_for_each(|(sum, payoff)| {
            allowance.spend_on_copy(size_of::<Rational>())?;
            add(sum, &(weight * payoff), allowance)
        })
    }

    pub(super) fn into_game(self, labels: Labels, allowance: &mut Allowance) -> Result<Game> {
        let counts = Vec::from_iter(self.players.iter().map(Moves::counts));
        let format = Vec::from_iter(counts.iter().map(|counts| counts[0]));
        self.expanded(&format, &counts, labels, allowance).map_err(|error| match error.kind() {
            ErrorKind::LimitExceeded if format.contains(&usize::MAX) => Error::limit(
                "the reduced strategic form is too large to hold: a player has over 10^19 strategies",
            ),
            ErrorKind::LimitExceeded => Error::limit(format!(
                "the reduced strategic form, of format {}, is too large to hold",
                describe(&format)
            )),
            _ => error,
        })
    }

    fn expanded(
        &self,
        format: &[usize],
        counts: &[Vec<usize>],
        mut labels: Labels,
        allowance: &mut Allowance,
    ) -> Result<Game> {
        let payoffs = payoff_count(format)?;
        allowance.spend_on_copy(payoffs * size_of::<Rational>())?;
        // For each player and sequence, what the strategies that hold it add to the number of a cell.
        let mut offsets = Vec::new();
        for (player, (moves, stride)) in self.players.iter().zip(strides(format)).enumerate() {
            let mut holders = vec![Vec::new(); moves.sequences.len()];
            for strategy in 0..format[player] {
                let picks = moves.picks(strategy, &counts[player]);
                let label = moves.label(&picks);
                allowance.spend_on_copy(label.len() + size_of::<String>() + size_of_val(&picks[..]))?;
                labels.set(Subject::Strategy(player, strategy), &label)?;
                let held = picks.iter().map(|&(_, sequence)| sequence);
                held.chain([0]).for_each(|sequence| holders[sequence].push(strategy * stride));
            }
            offsets.push(holders);
        }
        let holders =
            |sequences: &[usize]| Vec::from_iter(offsets.iter().zip(sequences).map(|(own, &at)| &own[at]));
        for sequences in self.terms.keys() {
            let cells: usize = holders(sequences).into_iter().map(Vec::len).product();
            allowance.spend(cells * format.len(), WORK_PER_ADDITION)?;
        }
        allowance.make_room(payoffs * size_of::<Rational>())?;
        let mut sums = vec![Rational::ZERO; payoffs];
        for (sequences, term) in &self.terms {
            let spread = |cells: Vec<usize>, own: &Vec<usize>| {
                cells.iter().flat_map(|cell| own.iter().map(move |offset| cell + offset)).collect()
            };
            for cell in holders(sequences).into_iter().fold(vec![0], spread) {
                sums[cell * format.len()..]
                    .iter_mut()
                    .zip(term)
                    .try_for_each(|(sum, payoff)| add(sum, payoff, allowance))?;
            }
        }
        let mut game = zero_game(format)?;
        for (at, sum) in sums.into_iter().enumerate() {
            check_digits([sum.numerator()], sum.denominator())?;
            game.put(at % format.len(), at / format.len(), Entry::Number(sum))?;
        }
        game.labels = labels;
        Ok(game)
    }
}

/// It admits some ten million additions of short fractions, which take a second or two.
const WORK_PER_ADDITION: usize = 16;

fn add(sum: &mut Rational, term: &Rational, allowance: &mut Allowance) -> Result<()> {
    allowance.spend_on_number(term)?;
    allowance.spend_on_number(sum)?;
    *sum += term;
    Ok(())
}

impl Moves {
    /// For each sequence, in how many ways a strategy can go on from it.
    fn counts(&self) -> Vec<usize> {
        let mut counts = vec![1_usize; self.sequences.len()];
        for set in self.sets.iter().rev() {
            let ways = counts[set.sequences.clone()].iter().copied().fold(0, usize::saturating_add);
            counts[set.before] = counts[set.before].saturating_mul(ways);
        }
        counts
    }

    /// The information sets that a strategy reaches, depth first, each with the sequence that it picks there.
    /// The last set varies fastest.
    fn picks(&self, strategy: usize, counts: &[usize]) -> Vec<(usize, usize)> {
        let (mut picks, mut pending) = (Vec::new(), vec![(None, 0, strategy)]);
        while let Some((set, sequence, mut rest)) = pending.pop() {
            picks.extend(set.map(|set| (set, sequence)));
            for &next in self.sequences[sequence].next.iter().rev() {
                let choices = self.sets[next].sequences.clone();
                let ways: usize = counts[choices.clone()].iter().sum();
                let (mut way, mut picked) = (rest % ways, choices.start);
                while way >= counts[picked] {
                    (way, picked) = (way - counts[picked], picked + 1);
                }
                pending.push((Some(next), picked, way));
                rest /= ways;
            }
        }
        picks
    }

    /// As in `king: bet, queen: check`. With one information set the action alone tells.
    fn label(&self, picks: &[(usize, usize)]) -> String {
        let pick = |&(set, sequence): &(usize, usize)| match &self.sequences[sequence].action {
            action if self.sets.len() == 1 => action.clone(),
            action => format!("{}: {action}", self.sets[set].name),
        };
        Vec::from_iter(picks.iter().map(pick)).join(", ")
    }
}
