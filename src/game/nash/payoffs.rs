//! A game's payoffs as integers, and what can be read off them: dominance and expected values.

use std::cmp::Ordering;

use dashu_base::{BitTest, Gcd};
use smallvec::SmallVec;

use super::dominance;
use crate::Result;
use crate::arith::pacing::Pacer;
use crate::arith::{Integer, Natural, Rational, clear_denominators};
use crate::context::{Job, Route};
use crate::game::format::strides;
use crate::real::subdivision::evaluate;

/// For each player, some strategies in ascending order.
pub(super) type Support = Vec<Vec<usize>>;

/// Strategies or cells. Those of a small game stay off the heap.
pub(super) type Indices = SmallVec<[usize; 16]>;

/// When a strategy, or a mix of strategies, dominates another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dominance {
    /// It pays more, whatever the other players do.
    Strict,
    /// It never pays less, and sometimes more. So it pays more if the other players mix fully.
    Weak,
}

#[derive(PartialEq)]
pub(super) struct Payoffs {
    pub(super) format: Vec<usize>,
    pub(super) strides: Vec<usize>,
    /// Each player's payoffs, times that player's denominator.
    tables: Vec<Vec<Integer>>,
    denominators: Vec<Natural>,
    /// The length of the longest payoff, in machine words.
    words: usize,
}

impl Payoffs {
    pub(super) fn new(format: &[usize], payoffs: &[&[Rational]], job: &Job) -> Result<Self> {
        let (mut tables, mut denominators, mut longest) = (Vec::new(), Vec::new(), 1);
        let mut pacer = Pacer::new(job);
        for values in payoffs {
            let mut common = Natural::ONE;
            for denominator in values.iter().map(Rational::denominator) {
                pacer.step(words(&common))?;
                if !denominator.is_one() {
                    common *= denominator / (&common).gcd(denominator);
                }
            }
            job.reserve(values.len().saturating_mul(size_of::<Integer>() + common.bit_len() / 8))?;
            let mut table = Vec::with_capacity(values.len());
            for value in *values {
                let scaled = if common.is_one() {
                    value.numerator().clone()
                } else {
                    value.numerator() * (&common / value.denominator())
                };
                longest = longest.max(words(&scaled));
                pacer.step(words(&scaled))?;
                table.push(scaled);
            }
            tables.push(table);
            denominators.push(common);
        }
        Ok(Self { format: format.to_vec(), strides: strides(format), tables, denominators, words: longest })
    }

    pub(super) fn players(&self) -> usize {
        self.format.len()
    }

    /// The greatest payoff of a player less the least.
    pub(super) fn spread(&self, player: usize) -> Rational {
        let (table, zero) = (&self.tables[player], &Integer::ZERO);
        Rational::from_parts(
            table.iter().max().unwrap_or(zero) - table.iter().min().unwrap_or(zero),
            self.denominators[player].clone(),
        )
    }

    /// What the scaled payoffs of `player` are divided by.
    pub(super) fn denominator(&self, player: usize) -> &Natural {
        &self.denominators[player]
    }

    /// The cells of a support in row-major order, but with strategy 0 for each strategy of `open`.
    pub(super) fn cells(&self, support: &[Vec<usize>], open: Option<usize>) -> Indices {
        let stride = |player: usize| if open == Some(player) { 0 } else { self.strides[player] };
        sums(support.iter().enumerate().map(|(player, strategies)| (&strategies[..], stride(player))))
    }

    /// The cells that the opponents of `player` span in a support, with strategy 0 for that player.
    pub(super) fn opposing_cells(&self, support: &[Vec<usize>], player: usize) -> Indices {
        let opponents = (0..support.len()).filter(|&other| other != player);
        sums(opponents.map(|other| (&support[other][..], self.strides[other])))
    }

    /// The scaled payoffs of a strategy, to be indexed by cells in which its player has strategy 0.
    pub(super) fn of_strategy(&self, player: usize, strategy: usize) -> &[Integer] {
        &self.tables[player][strategy * self.strides[player]..]
    }

    /// In each of the `cells`, by how much strategy `a` pays more than `b`.
    pub(super) fn advantage(&self, player: usize, a: usize, b: usize, cells: &[usize]) -> Vec<Integer> {
        let (a, b) = (self.of_strategy(player, a), self.of_strategy(player, b));
        cells.iter().map(|&cell| &a[cell] - &b[cell]).collect()
    }

    /// Whether neighbouring strategies pay the same in over one cell of 32.
    pub(super) fn has_many_ties(&self, alive: &Support) -> bool {
        alive.iter().enumerate().any(|(player, own)| {
            let (cells, pay) =
                (self.opposing_cells(alive, player), |own: usize| self.of_strategy(player, own));
            let ties = own
                .windows(2)
                .flat_map(|pair| cells.iter().filter(|&&cell| pay(pair[0])[cell] == pay(pair[1])[cell]));
            ties.count() * 32 > cells.len() * own.len()
        })
    }

    /// The bytes that a form on so many cells may take.
    pub(super) fn form_bytes(&self, cells: usize) -> usize {
        cells.saturating_mul(size_of::<Integer>() + 8 * self.words)
    }

    /// Each player's expected payoff when the strategies of `support` have these probabilities.
    pub(super) fn expected(&self, support: &[Vec<usize>], weights: &[Vec<Rational>]) -> Vec<Rational> {
        let (point, scales): (Vec<_>, Vec<_>) = weights.iter().map(|mix| clear_denominators(mix)).unzip();
        let (scale, cells) = (scales.iter().product::<Natural>(), self.cells(support, None));
        let payoff = |(table, denominator): (&Vec<Integer>, &Natural)| {
            let form: Vec<Integer> = cells.iter().map(|&cell| table[cell].clone()).collect();
            Rational::from_parts(evaluate(&form, &point), &scale * denominator)
        };
        self.tables.iter().zip(&self.denominators).map(payoff).collect()
    }

    /// `Greater` if `a` dominates `b` on the `cells`, `Less` if `b` dominates `a`, and else `Equal`.
    fn compare(a: &[Integer], b: &[Integer], cells: &[usize], dominance: Dominance) -> Ordering {
        let mut order = Ordering::Equal;
        for &cell in cells {
            match a[cell].cmp(&b[cell]) {
                Ordering::Equal if dominance == Dominance::Weak => {}
                Ordering::Equal => return Ordering::Equal,
                here if here == order.reverse() => return Ordering::Equal,
                here => order = here,
            }
        }
        order
    }

    /// The `strategies` of a player that none of them dominates against the opponents' `support`.
    pub(super) fn undominated(
        &self,
        player: usize,
        strategies: &[usize],
        support: &[Vec<usize>],
        dominance: Dominance,
        job: &Job,
    ) -> Result<Indices> {
        if !job.may_take(Route::Dominance) {
            return Ok(strategies.into());
        }
        let (cells, mut pacer) = (self.opposing_cells(support, player), Pacer::new(job));
        // Dominance is transitive, so a strategy only has to meet those that are still standing.
        let mut standing = Indices::new();
        'strategies: for &strategy in strategies {
            let mut kept = 0;
            for index in 0..standing.len() {
                pacer.step(cells.len())?;
                let (new, old) =
                    (self.of_strategy(player, strategy), self.of_strategy(player, standing[index]));
                match Self::compare(new, old, &cells, dominance) {
                    Ordering::Less => continue 'strategies,
                    Ordering::Equal => (standing[kept], kept) = (standing[index], kept + 1),
                    Ordering::Greater => {}
                }
            }
            standing.truncate(kept);
            standing.push(strategy);
        }
        if standing.len() < strategies.len() {
            job.took(Route::Dominance);
        }
        Ok(standing)
    }

    /// What is left when strategies that another or a mix strictly dominates are removed again and again.
    /// The others are not a best response in any equilibrium.
    pub(super) fn surviving_strategies(&self, job: &Job) -> Result<Support> {
        let mut alive: Support = self.format.iter().map(|&count| (0..count).collect()).collect();
        let (mut player, mut unchanged) = (0, 0);
        while unchanged < self.players() {
            unchanged += 1;
            if alive[player].len() > 1 {
                let standing = self.undominated(player, &alive[player], &alive, Dominance::Strict, job)?;
                if standing.len() < alive[player].len() {
                    (alive[player], unchanged) = (standing.into_vec(), 1);
                }
            }
            player = (player + 1) % self.players();
        }
        dominance::remove_mixed(self, &mut alive, job)?;
        Ok(alive)
    }
}

fn words(value: &impl BitTest) -> usize {
    value.bit_len() / 64 + 1
}

/// The sums of one index times its stride from each axis, in row-major order.
fn sums<'a>(axes: impl DoubleEndedIterator<Item = (&'a [usize], usize)> + Clone) -> Indices {
    let mut sums = Indices::from_elem(0, axes.clone().map(|(indices, _)| indices.len()).product());
    if sums.is_empty() {
        return sums;
    }
    let mut count = 1;
    for (indices, stride) in axes.rev() {
        let (known, rest) = sums.split_at_mut(count);
        for (index, copy) in indices[1..].iter().zip(rest.chunks_exact_mut(count)) {
            copy.iter_mut().zip(&*known).for_each(|(sum, known)| *sum = known + index * stride);
        }
        known.iter_mut().for_each(|sum| *sum += indices[0] * stride);
        count *= indices.len();
    }
    sums
}
