//! The simplex method in exact arithmetic. It alone decides, and from an optimal basis it makes no step.
//!
//! Each step solves with its kernel afresh. The dual method reaches a feasible point, and the primal one an
//! optimum. Ties in a ratio test are broken by an infinitely small perturbation, and for as long as even that
//! makes no progress Bland's rule chooses, so the method ends.

use std::cmp::Ordering;

use dashu_base::{Abs, BitTest, Signed};

use super::basis::{Basis, Factored};
use super::floats::scatter;
use super::guide::Guess;
use super::{Bound, Program, Solution, Verdict};
use crate::arith::crt::Fractions;
use crate::arith::pacing::Pacer;
use crate::arith::{Integer, Rational};
use crate::context::Job;
use crate::{Error, Result};

/// Quantities for a ratio test, each with the positive rate at which it uses up its room.
type Candidates = Vec<(usize, Integer)>;

/// Whether a quantity that is `value` above its bound breaks it.
pub(super) fn is_violated(bound: Bound, value: &Integer) -> bool {
    !value.is_zero() && (bound == Bound::Zero || bound != Bound::Free && value.is_negative())
}

/// Whether a quantity at its bound can move so as to raise something that has this `rate` along it.
pub(super) fn can_raise(bound: Bound, rate: &Integer) -> bool {
    !rate.is_zero() && (bound == Bound::Free || bound != Bound::Zero && rate.is_positive())
}

pub(super) struct Simplex<'a> {
    job: &'a Job<'a>,
    program: &'a Program,
    pub(super) at: Factored<'a>,
    pub(super) values: Fractions,
    /// Whether the last step had length 0 even when perturbed.
    is_stalled: bool,
}

impl<'a> Simplex<'a> {
    /// `None` if the basis is singular.
    pub(super) fn new(job: &'a Job<'a>, program: &'a Program, basis: Basis) -> Result<Option<Self>> {
        let Some(at) = Factored::new(job, program, basis)? else { return Ok(None) };
        Ok(Some(Self { job, program, values: at.values()?, at, is_stalled: false }))
    }

    /// The verdict, if the present basis proves what the guide guessed. Otherwise the objective's rates.
    pub(super) fn confirm(
        &mut self,
        objective: &[Integer],
        guess: Guess,
    ) -> Result<std::result::Result<Verdict, Fractions>> {
        let bounds = &self.program.bounds;
        if let Guess::Stuck(stuck) = guess
            && let Some(multipliers) = self.refutation(stuck)?
        {
            return Ok(Ok(Verdict::Infeasible(multipliers)));
        }
        let rates = self.rates(objective)?;
        if !self.is_feasible() {
            return Ok(Err(rates));
        }
        if let Guess::Ray(ray) = guess
            && can_raise(bounds[ray], &rates.0[ray])
            && self.blockers(ray, rates.0[ray].is_negative())?.is_empty()
        {
            return Ok(Ok(Verdict::Unbounded));
        }
        if self.choose(&rates.0, can_raise).is_some() {
            Ok(Err(rates))
        } else {
            self.conclude(objective, rates).map(Ok)
        }
    }

    /// The proof that the program is infeasible, if `stuck` is violated and nothing can help it.
    pub(super) fn refutation(&self, stuck: usize) -> Result<Option<Vec<Integer>>> {
        let is_violated = is_violated(self.program.bounds[stuck], &self.values.0[stuck]);
        Ok(if is_violated { self.helpers(stuck)?.err() } else { None })
    }

    pub(super) fn is_feasible(&self) -> bool {
        self.choose(&self.values.0, is_violated).is_none()
    }

    /// The variables. This ends the method.
    pub(super) fn take_point(&mut self) -> Fractions {
        let (mut point, denominator) = std::mem::take(&mut self.values);
        point.truncate(self.program.width);
        let raised =
            point.iter_mut().zip(&self.program.bounds).filter(|(_, bound)| **bound == Bound::AtLeastOne);
        raised.for_each(|(value, _)| *value += &denominator);
        (point, denominator)
    }

    /// Pivots until there is a verdict.
    pub(super) fn finish(&mut self, objective: &[Integer]) -> Result<Verdict> {
        match self.reach_feasibility(objective)? {
            Some(multipliers) => Ok(Verdict::Infeasible(multipliers)),
            None => self.reach_optimum(objective),
        }
    }

    /// The quantities that can move a violated one towards its bound, with their rates. If there are none,
    /// the multipliers that prove the program infeasible.
    fn helpers(&self, violated: usize) -> Result<std::result::Result<Candidates, Vec<Integer>>> {
        let (Program { width, bounds, .. }, sign) = (self.program, -self.values.0[violated].signum());
        let (rates, denominator) = self.at.rates([(violated, sign.clone())])?;
        let helping = rates.iter().enumerate().filter(|&(index, rate)| can_raise(bounds[index], rate));
        let helpers = Vec::from_iter(helping.map(|(index, rate)| (index, rate.abs())));
        let multiplier = |row: usize| if row == violated { &sign * &denominator } else { -&rates[row] };
        Ok(if helpers.is_empty() {
            Err((*width..bounds.len()).map(multiplier).collect())
        } else {
            Ok(helpers)
        })
    }

    /// The quantities that an edge takes towards or off their bounds, with their rates.
    fn blockers(&self, entering: usize, is_down: bool) -> Result<Candidates> {
        let edge = self.at.edge(entering)?.into_iter().map(|rate| if is_down { -rate } else { rate });
        let blocking =
            edge.enumerate().filter(|(index, rate)| is_violated(self.program.bounds[*index], rate));
        Ok(blocking.map(|(index, rate)| (index, rate.abs())).collect())
    }

    fn exchange(&mut self, leaving: usize, entering: usize) -> Result<()> {
        self.job.poll()?;
        let mut basis = self.at.basis.clone();
        basis.exchange(self.program.width, leaving, entering);
        self.at = Factored::new(self.job, self.program, basis)?
            .ok_or_else(|| Error::internal("a pivot made a basis singular"))?;
        self.values = self.at.values()?;
        Ok(())
    }

    /// The quantity whose number is longest among those that `qualify`, or after a stall the first.
    fn choose(&self, numbers: &[Integer], qualifies: fn(Bound, &Integer) -> bool) -> Option<usize> {
        let candidates =
            (0..numbers.len()).filter(|&index| qualifies(self.program.bounds[index], &numbers[index]));
        candidates.min_by_key(|&index| if self.is_stalled { 0 } else { !numbers[index].bit_len() })
    }

    /// Random positive weights on the inequalities that are basic, or on those that are not.
    fn perturbation(&self, is_basic: bool) -> Vec<Integer> {
        let weight = |(index, bound): (usize, &Bound)| match bound {
            Bound::NonNegative | Bound::AtLeastOne if self.at.is_basic[index] == is_basic => {
                Integer::from((scatter(index) * 4096.0) as u32)
            }
            _ => Integer::ZERO,
        };
        self.program.bounds.iter().enumerate().map(weight).collect()
    }

    /// The first of the `candidates` that runs out of room, at the rate given with it. `extra` gives the
    /// infinitely small part of the room.
    fn ratio_test(
        &mut self,
        candidates: Candidates,
        rooms: &[Integer],
        extra: impl FnOnce(&Self) -> Result<Vec<Integer>>,
    ) -> Result<Option<usize>> {
        let mut tied = least_ratios(self.job, candidates, rooms)?;
        let Some(&(first, _)) = tied.first() else { return Ok(None) };
        self.is_stalled = rooms[first].is_zero();
        if self.is_stalled || tied.len() > 1 {
            let extra = extra(self)?;
            tied = least_ratios(self.job, tied, &extra)?;
            self.is_stalled &= extra[tied[0].0].is_zero();
        }
        Ok(Some(tied[0].0))
    }

    /// The dual method. It gives the proof if there is no feasible point.
    fn reach_feasibility(&mut self, objective: &[Integer]) -> Result<Option<Vec<Integer>>> {
        let mut losses = None;
        while let Some(leaving) = self.choose(&self.values.0, is_violated) {
            let candidates = match self.helpers(leaving)? {
                Ok(candidates) => candidates,
                Err(multipliers) => return Ok(Some(multipliers)),
            };
            let (loss, extra) = match &losses {
                Some(losses) => losses,
                None => losses.insert((self.least_here(objective)?, self.perturbation(false))),
            };
            let rooms = self.rates(loss)?.0;
            let entering = self.ratio_test(candidates, &rooms, |this| Ok(this.rates(extra)?.0))?;
            self.exchange(leaving, entering.unwrap_or(leaving))?;
        }
        Ok(None)
    }

    fn rates(&self, form: &[Integer]) -> Result<Fractions> {
        self.at.rates(form.iter().cloned().enumerate().filter(|(_, weight)| !weight.is_zero()))
    }

    /// A multiple of minus the objective, changed so that no edge of this basis lowers it.
    fn least_here(&self, objective: &[Integer]) -> Result<Vec<Integer>> {
        let (rates, denominator) = self.rates(objective)?;
        let is_optimal = self.choose(&rates, can_raise).is_none();
        let scale = if is_optimal { Integer::NEG_ONE } else { -Integer::from(denominator) };
        let weight = |(index, rate): (usize, Integer)| {
            let own = objective.get(index).map_or(Integer::ZERO, |weight| weight * &scale);
            if can_raise(self.program.bounds[index], &rate) { own + rate } else { own }
        };
        Ok(rates.into_iter().enumerate().map(weight).collect())
    }

    /// The primal method, from a feasible point.
    fn reach_optimum(&mut self, objective: &[Integer]) -> Result<Verdict> {
        let mut shifts = None;
        loop {
            let rates = self.rates(objective)?;
            let Some(entering) = self.choose(&rates.0, can_raise) else {
                return self.conclude(objective, rates);
            };
            if !self.advance(entering, rates.0[entering].is_negative(), &mut shifts)? {
                return Ok(Verdict::Unbounded);
            }
        }
    }

    /// The solution at an optimal basis, where the objective has these `rates`.
    fn conclude(&mut self, objective: &[Integer], rates: Fractions) -> Result<Verdict> {
        let Program { width, bounds, .. } = self.program;
        // A free quantity stays out of the basis only along a line. These steps change no rate.
        for index in (0..bounds.len()).filter(|&index| bounds[index] == Bound::Free) {
            if !self.at.is_basic[index] && !self.advance(index, false, &mut None)? {
                self.advance(index, true, &mut None)?;
            }
        }
        let (point, denominator) = self.take_point();
        let total =
            point.iter().zip(objective).filter(|(x, _)| !x.is_zero()).map(|(x, weight)| x * weight).sum();
        let mut costs = Vec::from_iter(rates.0.into_iter().map(|rate| -rate));
        Ok(Verdict::Optimal(Solution {
            value: Rational::from_parts(total, denominator.clone()),
            point: (point, denominator),
            multipliers: (costs.split_off(*width), rates.1),
            costs,
        }))
    }

    /// Moves to the other end of an edge, if it has one. `shifts` lower the bounds infinitely little.
    fn advance(&mut self, entering: usize, is_down: bool, shifts: &mut Option<Vec<Integer>>) -> Result<bool> {
        let (candidates, shifts) =
            (self.blockers(entering, is_down)?, shifts.get_or_insert_with(|| self.perturbation(true)));
        let rooms = std::mem::take(&mut self.values.0);
        let leaving = self.ratio_test(candidates, &rooms, |this| {
            let (values, denominator) = this.at.point(0, |index| -&shifts[index])?;
            Ok(values.into_iter().zip(&*shifts).map(|(value, shift)| value + shift * &denominator).collect())
        })?;
        self.values.0 = rooms;
        leaving.map_or(Ok(false), |leaving| self.exchange(leaving, entering).map(|()| true))
    }
}

/// Those (index, rate) for which `rooms[index] / rate` is least.
fn least_ratios(job: &Job, candidates: Candidates, rooms: &[Integer]) -> Result<Candidates> {
    let (mut least, mut pacer) = (Candidates::new(), Pacer::new(job));
    for (index, rate) in candidates {
        pacer.step((1 + rate.bit_len() / 64).pow(2))?;
        match least.first().map(|(best, best_rate)| (&rooms[index] * best_rate).cmp(&(&rooms[*best] * &rate)))
        {
            Some(Ordering::Greater) => continue,
            Some(Ordering::Less) => least.clear(),
            _ => {}
        }
        least.push((index, rate));
    }
    Ok(least)
}
