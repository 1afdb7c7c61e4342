//! The simplex method in exact arithmetic. It alone decides, and from an optimal basis it makes no step.
//!
//! Each step solves with its kernel afresh. The dual method reaches a feasible point, and the primal one an
//! optimum. Ties in a ratio test are broken by an infinitely small perturbation, and for as long as even that
//! makes no progress Bland's rule chooses, so the method ends.

use std::cmp::Ordering;

use dashu_base::{Abs, BitTest, Signed};

use super::basis::{Basis, Factored};
use super::{Bound, Program, Solution, Verdict, scatter};
use crate::arith::crt::Fractions;
use crate::arith::pacing::Pacer;
use crate::arith::{Integer, Rational};
use crate::context::Job;
use crate::{Error, Result};

/// Whether a quantity that is `value` above its bound breaks it.
pub(super) fn is_violated(bound: Bound, value: &Integer) -> bool {
    !value.is_zero() && (bound == Bound::Zero || bound != Bound::Free && value.is_negative())
}

/// Whether a quantity at its bound can move so as to raise something that has this `rate` along it.
pub(super) fn can_raise(bound: Bound, rate: &Integer) -> bool {
    !rate.is_zero() && (bound == Bound::Free || bound != Bound::Zero && rate.is_positive())
}

/// The verdict and the last basis.
pub(super) fn maximize(
    job: &Job,
    program: &Program,
    start: Basis,
    objective: &[Integer],
) -> Result<(Verdict, Basis)> {
    let at = match Factored::new(job, program, start)? {
        Some(at) => at,
        None => factor(job, program, Basis::default())?,
    };
    let mut simplex = Simplex { job, program, values: at.values()?, at, is_stalled: false };
    let verdict = match simplex.reach_feasibility(objective)? {
        Some(multipliers) => Verdict::Infeasible(multipliers),
        None => simplex.reach_optimum(objective)?,
    };
    Ok((verdict, simplex.at.basis))
}

fn factor<'a>(job: &'a Job<'a>, program: &'a Program, basis: Basis) -> Result<Factored<'a>> {
    Factored::new(job, program, basis)?.ok_or_else(|| Error::internal("a pivot made a basis singular"))
}

/// The multipliers of the rows that prove the program infeasible, if nothing can move the basic quantity
/// `stuck` towards its bound. `rates` are those of `sign` times it.
pub(super) fn farkas(program: &Program, stuck: usize, sign: &Integer, rates: &Fractions) -> Vec<Integer> {
    let own = |quantity| if quantity == stuck { sign * &rates.1 } else { -&rates.0[quantity] };
    (program.width..program.bounds.len()).map(own).collect()
}

struct Simplex<'a> {
    job: &'a Job<'a>,
    program: &'a Program,
    at: Factored<'a>,
    values: Fractions,
    /// Whether the last step had length 0 even when perturbed.
    is_stalled: bool,
}

impl Simplex<'_> {
    fn exchange(&mut self, leaving: usize, entering: usize) -> Result<()> {
        self.job.poll()?;
        let mut basis = self.at.basis.clone();
        basis.exchange(self.program.width, leaving, entering);
        self.at = factor(self.job, self.program, basis)?;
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
        candidates: Vec<(usize, Integer)>,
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
        let (bounds, mut losses) = (&self.program.bounds, None);
        while let Some(leaving) = self.choose(&self.values.0, is_violated) {
            let sign = -self.values.0[leaving].signum();
            let rates = self.at.rates([(leaving, sign.clone())])?;
            let helping = rates.0.iter().enumerate().filter(|&(index, rate)| can_raise(bounds[index], rate));
            let candidates = Vec::from_iter(helping.map(|(index, rate)| (index, rate.abs())));
            if candidates.is_empty() {
                return Ok(Some(farkas(self.program, leaving, &sign, &rates)));
            }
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
            if let Some(entering) = self.choose(&rates.0, can_raise) {
                if !self.advance(entering, rates.0[entering].is_negative(), &mut shifts)? {
                    return Ok(Verdict::Unbounded);
                }
                continue;
            }
            // A free quantity stays out of the basis only along a line. These steps change no rate.
            for index in (0..rates.0.len()).filter(|&index| self.program.bounds[index] == Bound::Free) {
                if !self.at.is_basic[index] && !self.advance(index, false, &mut shifts)? {
                    self.advance(index, true, &mut shifts)?;
                }
            }
            return Ok(Verdict::Optimal(solution(
                self.program,
                objective,
                std::mem::take(&mut self.values),
                rates,
            )));
        }
    }

    /// Moves to the other end of an edge, if it has one. `shifts` lower the bounds infinitely little.
    fn advance(&mut self, entering: usize, is_down: bool, shifts: &mut Option<Vec<Integer>>) -> Result<bool> {
        let (bounds, shifts) = (&self.program.bounds, shifts.get_or_insert_with(|| self.perturbation(true)));
        let edge = self.at.edge(entering)?.into_iter().map(|rate| if is_down { -rate } else { rate });
        let blocking = edge.enumerate().filter(|(index, rate)| is_violated(bounds[*index], rate));
        let candidates = blocking.map(|(index, rate)| (index, rate.abs())).collect();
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
fn least_ratios(
    job: &Job,
    candidates: Vec<(usize, Integer)>,
    rooms: &[Integer],
) -> Result<Vec<(usize, Integer)>> {
    let (mut least, mut pacer) = (Vec::<(usize, Integer)>::new(), Pacer::new(job));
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

/// The solution at an optimal basis, from its `values` and the objective's `rates`.
pub(super) fn solution(
    program: &Program,
    objective: &[Integer],
    values: Fractions,
    rates: Fractions,
) -> Solution {
    let (mut point, denominator) = values;
    point.truncate(program.width);
    let raised = point.iter_mut().zip(&program.bounds).filter(|(_, bound)| **bound == Bound::AtLeastOne);
    raised.for_each(|(value, _)| *value += &denominator);
    let total = point.iter().zip(objective).filter(|(x, _)| !x.is_zero()).map(|(x, weight)| x * weight).sum();
    let mut costs = Vec::from_iter(rates.0.into_iter().map(|rate| -rate));
    Solution {
        value: Rational::from_parts(total, denominator.clone()),
        point: (point, denominator),
        multipliers: (costs.split_off(program.width), rates.1),
        costs,
    }
}
