//! Decides which strategies of one player are dominated, round after round.
//!
//! A strategy escapes strict dominance exactly if it is a best response to some belief about the opponents'
//! cells, and weak dominance if that belief can have full support (Pearce). One linear program gives either
//! the belief or the dominating mix. Most strategies need none: a few cells make them best, or a [`Chain`] of
//! weak dominations leaves no cell for the belief. A belief is kept for as long as its cells remain.

use super::Dominators;
use crate::Result;
use crate::arith::Integer;
use crate::arith::lp::{Bound, Program, Verdict};
use crate::arith::pacing::Pacer;
use crate::arith::sparse::SparseRows;
use crate::context::Job;
use crate::game::nash::payoffs::{Dominance, Indices, Payoffs};

/// The most cells in a belief that is guessed.
const GUESSED_CELLS: usize = 12;

/// Why a strategy is dominated.
pub(super) enum Proof {
    /// Strategies with positive weights.
    Mix(Vec<(usize, Integer)>),
    Chain(Chain),
}

/// Rivals, each with the cells in which it pays more. It pays the same in the cells of all later rivals, and
/// every cell is listed. With weights that fall fast enough they dominate strictly.
type Chain = Vec<(usize, Vec<usize>)>;

/// A cell with its best payoff, which no removal changes, and whether only one strategy ever had it.
type Peak<'a> = (usize, &'a Integer, bool);

pub(super) struct Judge<'a> {
    payoffs: &'a Payoffs,
    player: usize,
    dominance: Dominance,
    peaks: Vec<Peak<'a>>,
    /// For each strategy, the cells of a belief that saves it, if one is known.
    beliefs: Vec<Indices>,
    job: &'a Job<'a>,
    pacer: Pacer<'a>,
}

/// How far [`Judge::dominated`] goes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Effort {
    /// It finds all that are dominated.
    All(Dominators),
    /// It finds those that need no linear program.
    Quick,
}

impl<'a> Judge<'a> {
    pub(super) fn new(payoffs: &'a Payoffs, player: usize, dominance: Dominance, job: &'a Job<'a>) -> Self {
        let (peaks, beliefs) = Default::default();
        Self { payoffs, player, dominance, peaks, beliefs, job, pacer: Pacer::new(job) }
    }

    /// The player's dominated strategies in the game on `alive`, ascending. From call to call, `alive` may
    /// lose only dominated strategies.
    pub(super) fn dominated(&mut self, alive: &[Vec<usize>], effort: Effort) -> Result<Vec<(usize, Proof)>> {
        let (strategies, mut dominated) = (&alive[self.player], Vec::new());
        if strategies.len() == 1 {
            return Ok(dominated);
        }
        let cells = self.payoffs.opposing_cells(alive, self.player);
        self.update_peaks(strategies, &cells)?;
        let (mut program, mut champion) = (None, 0);
        for (place, &strategy) in strategies.iter().enumerate() {
            self.pacer.step(16)?;
            let belief = &self.beliefs[strategy];
            if !belief.is_empty() && belief.iter().all(|cell| cells.binary_search(cell).is_ok())
                || self.reaches_peak(strategy)?
            {
                continue;
            }
            let proof = if let Some(rival) = self.pure_dominator(strategy, strategies, champion, &cells)? {
                champion = rival;
                Some(Proof::Mix(vec![(strategies[rival], Integer::ONE)]))
            } else if effort == Effort::All(Dominators::Pure) || strategies.len() == 2 {
                None
            } else if let Some(chain) = self.chain(strategy, strategies, &cells)? {
                Some(Proof::Chain(chain))
            } else if effort == Effort::Quick || self.guess_belief(strategy, strategies)? {
                None
            } else {
                let program = match &mut program {
                    Some(program) => program,
                    None => program.insert(self.program(strategies, &cells)?),
                };
                self.solve(program, place, strategies, &cells)?.map(Proof::Mix)
            };
            dominated.extend(proof.map(|proof| (strategy, proof)));
        }
        Ok(dominated)
    }

    fn values(&self, strategy: usize) -> &'a [Integer] {
        self.payoffs.of_strategy(self.player, strategy)
    }

    fn update_peaks(&mut self, strategies: &[usize], cells: &[usize]) -> Result<()> {
        if !self.peaks.is_empty() {
            let mut cells = cells.iter().peekable();
            self.peaks.retain(|peak| cells.next_if_eq(&&peak.0).is_some());
            return self.pacer.step(self.peaks.len());
        }
        let count = self.payoffs.format[self.player];
        self.job.reserve(cells.len() * size_of::<Peak>() + count * size_of::<Indices>())?;
        self.beliefs.resize(count, Indices::new());
        let first = self.values(strategies[0]);
        self.peaks = cells.iter().map(|&cell| (cell, &first[cell], true)).collect();
        for &strategy in &strategies[1..] {
            self.pacer.step(cells.len())?;
            let values = self.values(strategy);
            for (cell, best, is_alone) in self.peaks.iter_mut().filter(|peak| values[peak.0] >= *peak.1) {
                (*is_alone, *best) = (values[*cell] > **best, &values[*cell]);
            }
        }
        Ok(())
    }

    /// Whether one cell saves the strategy.
    fn reaches_peak(&mut self, strategy: usize) -> Result<bool> {
        self.pacer.step(self.peaks.len())?;
        let (values, is_strict) = (self.values(strategy), self.dominance == Dominance::Strict);
        let peak = self
            .peaks
            .iter()
            .find(|&&(cell, best, is_alone)| (is_strict || is_alone) && values[cell] == *best);
        self.beliefs[strategy] = peak.iter().map(|peak| peak.0).collect();
        Ok(peak.is_some())
    }

    /// The place of a rival that dominates. The search starts at `first`, which dominated the last one.
    fn pure_dominator(
        &mut self,
        strategy: usize,
        rivals: &[usize],
        first: usize,
        cells: &[usize],
    ) -> Result<Option<usize>> {
        for place in (first..rivals.len()).chain(0..first) {
            self.pacer.step(cells.len())?;
            let pairs =
                cells.iter().map(|&cell| (&self.values(rivals[place])[cell], &self.values(strategy)[cell]));
            let dominates = match self.dominance {
                Dominance::Strict => pairs.clone().all(|(rival, own)| rival > own),
                Dominance::Weak => {
                    pairs.clone().all(|(rival, own)| rival >= own)
                        && pairs.clone().any(|(rival, own)| rival > own)
                }
            };
            if dominates {
                return Ok(Some(place));
            }
        }
        Ok(None)
    }

    /// Whether equal weights on the cells where the strategy is nearest to the peak make it the only best one.
    fn guess_belief(&mut self, strategy: usize, rivals: &[usize]) -> Result<bool> {
        self.job.reserve(self.payoffs.form_bytes(2 * self.peaks.len() + rivals.len()))?;
        self.pacer.step(self.payoffs.form_bytes(self.peaks.len() + GUESSED_CELLS * rivals.len()))?;
        let own = self.values(strategy);
        let mut regrets = Vec::from_iter(self.peaks.iter().map(|&(cell, best, _)| (best - &own[cell], cell)));
        if regrets.len() > GUESSED_CELLS {
            regrets.select_nth_unstable(GUESSED_CELLS);
            regrets.truncate(GUESSED_CELLS);
        }
        regrets.sort_unstable();
        let mut leads = vec![Integer::ZERO; rivals.len()];
        for (index, &(_, cell)) in regrets.iter().enumerate() {
            for (lead, &rival) in leads.iter_mut().zip(rivals) {
                *lead += &own[cell] - &self.values(rival)[cell];
            }
            if leads.iter().zip(rivals).all(|(lead, &rival)| *lead > Integer::ZERO || rival == strategy) {
                self.beliefs[strategy] = regrets[..=index].iter().map(|regret| regret.1).collect();
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Each rival waits at the first cell where it pays less, until that cell is struck out.
    fn chain(&mut self, strategy: usize, rivals: &[usize], cells: &[usize]) -> Result<Option<Chain>> {
        self.job.reserve(cells.len() * (size_of::<Vec<usize>>() + 2 * size_of::<usize>()))?;
        let (own, mut chain, mut left) = (self.values(strategy), Chain::new(), cells.len());
        let (mut is_struck, mut waiting) = (vec![false; cells.len()], vec![Vec::new(); cells.len()]);
        let mut moving = Vec::from_iter(rivals.iter().map(|&rival| (rival, 0)));
        while let Some((rival, start)) = moving.pop().filter(|_| left > 0) {
            self.pacer.step(cells.len() - start)?;
            let values = self.values(rival);
            let is_worse = |&place: &usize| !is_struck[place] && values[cells[place]] < own[cells[place]];
            if let Some(place) = (start..cells.len()).find(is_worse) {
                waiting[place].push(rival);
                continue;
            }
            let mut won = Vec::new();
            for (place, &cell) in cells.iter().enumerate() {
                if !is_struck[place] && values[cell] > own[cell] {
                    is_struck[place] = true;
                    moving.extend(waiting[place].drain(..).map(|rival| (rival, place)));
                    won.push(cell);
                }
            }
            left -= won.len();
            chain.extend((!won.is_empty()).then_some((rival, won)));
        }
        Ok((left == 0).then_some(chain))
    }

    /// The variables are a belief and the best payoff against it. Each strategy's row is what it falls short.
    fn program(&mut self, strategies: &[usize], cells: &[usize]) -> Result<Program> {
        let entries = (strategies.len() + 1) * (cells.len() + 2);
        self.job.reserve(self.payoffs.form_bytes(entries) + entries * SparseRows::ENTRY_BYTES)?;
        let mut program = Program::new(cells.len() + 1);
        program.bound_variable(cells.len(), Bound::Free);
        for &strategy in strategies {
            self.pacer.step(self.payoffs.form_bytes(cells.len()))?;
            let losses = cells.iter().map(|&cell| -&self.values(strategy)[cell]);
            program.add_row(Bound::NonNegative, 0, losses.chain([Integer::ONE]).enumerate());
        }
        match self.dominance {
            Dominance::Strict => {
                program.add_row(Bound::Zero, -1, (0..cells.len()).map(|cell| (cell, 1)));
            }
            Dominance::Weak => {
                (0..cells.len()).for_each(|cell| program.bound_variable(cell, Bound::AtLeastOne))
            }
        }
        Ok(program)
    }

    /// Where no belief makes the strategy at `place` best, the multipliers of the others are the mix.
    fn solve(
        &mut self,
        program: &mut Program,
        place: usize,
        strategies: &[usize],
        cells: &[usize],
    ) -> Result<Option<Vec<(usize, Integer)>>> {
        program.bound_row(place, Bound::Zero);
        let verdict = program.maximize(self.job, &vec![Integer::ZERO; cells.len() + 1])?;
        program.bound_row(place, Bound::NonNegative);
        if let Verdict::Infeasible(multipliers) = verdict {
            let weights = strategies.iter().copied().zip(multipliers);
            return Ok(Some(weights.filter(|(_, weight)| *weight > Integer::ZERO).collect()));
        }
        let weights = cells.iter().zip(verdict.optimal()?.point.0);
        self.beliefs[strategies[place]] =
            weights.filter(|(_, weight)| !weight.is_zero()).map(|(&cell, _)| cell).collect();
        Ok(None)
    }

    /// The strategies that dominate together, with positive weights.
    pub(super) fn mix(&mut self, strategy: usize, proof: Proof) -> Result<Vec<(usize, Integer)>> {
        let chain = match proof {
            Proof::Mix(mix) => return Ok(mix),
            Proof::Chain(chain) => chain,
        };
        // From the last rival to the first, each gets the least weight that makes up for the later ones.
        let (own, mut mix) = (self.values(strategy), Vec::<(usize, Integer)>::new());
        for (rival, cells) in chain.into_iter().rev() {
            let mut weight = Integer::ZERO;
            for cell in cells {
                self.pacer.step(self.payoffs.form_bytes(mix.len() * mix.len()))?;
                let deficit: Integer = mix
                    .iter()
                    .map(|(later, weight)| weight * (&own[cell] - &self.values(*later)[cell]))
                    .sum();
                if deficit >= Integer::ZERO {
                    weight = weight.max(deficit / (&self.values(rival)[cell] - &own[cell]) + Integer::ONE);
                }
            }
            mix.extend((!weight.is_zero()).then_some((rival, weight)));
        }
        mix.sort_unstable();
        Ok(mix)
    }
}
