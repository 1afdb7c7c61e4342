//! Looks for a solution in floating point, by the method of Levenberg and Marquardt. No proof rests on it.
//!
//! The system is on the unit box. Steps are relative to each variable's distance from its bounds, so they stay
//! inside. Each inequality becomes an equation with a positive slack.

use super::system::{Condition, Side, System};
use crate::Result;
use crate::arith::Rational;
use crate::context::{Job, Random};
use crate::poly::Poly;
use crate::real::subdivision::floats::{dot, invert};

const MOST_STEPS: usize = 60;
const CONVERGED: f64 = 1e-13;
/// A run that comes this near the boundary is heading for it.
const LEAST_ROOM: f64 = 1e-11;
/// No variable changes its distance from a bound by a larger factor in one step.
const LONGEST_STEP: f64 = 2.0;
/// Pivots that are smaller, beside rows of length 1, count as 0.
const LEAST_PIVOT: f64 = 1e-7;

pub(super) fn to_double(value: &Rational) -> f64 {
    value.to_f64().value()
}

/// Coefficients, each with the variables of its term, repeated by their exponents.
struct Terms(Vec<(f64, Vec<usize>)>);

impl Terms {
    fn new(poly: &Poly) -> Self {
        let variables = |monomial: &[u16]| {
            let repeated =
                monomial.iter().enumerate().map(|(at, &exponent)| std::iter::repeat_n(at, exponent.into()));
            repeated.flatten().collect()
        };
        Self(
            poly.terms()
                .map(|(monomial, coefficient)| (to_double(&coefficient), variables(monomial)))
                .collect(),
        )
    }

    /// The value. `factor` times each variable times the derivative by it is added to `rates`.
    fn at(&self, place: &[f64], factor: f64, rates: &mut [f64]) -> f64 {
        let term = |(coefficient, variables): &(f64, Vec<usize>)| {
            let value = variables.iter().fold(*coefficient, |product, &at| product * place[at]);
            variables.iter().filter(|_| factor != 0.0).for_each(|&at| rates[at] += factor * value);
            value
        };
        self.0.iter().map(term).sum()
    }
}

pub(super) struct Descent {
    axes: usize,
    /// The axes and the weights. A place has a slack for each inequality after those.
    variables: usize,
    /// The equations, the sum of the weights, and the inequalities; each with its size.
    rows: Vec<[Terms; 2]>,
    equations: usize,
}

impl Descent {
    pub(super) fn new(system: &System) -> Self {
        let sum = Condition::plain(system.excess());
        let conditions = system.equations.iter().chain([&sum]).chain(&system.positive);
        Self {
            axes: system.sides.len(),
            variables: system.variable_count(),
            rows: conditions.map(|each| [&each.poly, &each.size].map(Terms::new)).collect(),
            equations: system.equations.len() + 1,
        }
    }

    /// A random place in a cell. The weights differ more as the `spread` grows from 0.
    pub(super) fn start(&self, sides: &[Side], spread: i32, random: &mut Random) -> Vec<f64> {
        let mut uniform = || (1 + random.below(1 << 20)) as f64 / f64::from((1 << 20) + 2);
        let mut place = Vec::new();
        for side in sides {
            let share = if spread == 0 { 0.4 + 0.2 * uniform() } else { uniform() };
            place.push((to_double(&side.low) + share * to_double(&side.width())).clamp(1e-9, 1.0 - 1e-9));
        }
        let weights = Vec::from_iter((self.axes..self.variables).map(|_| (0.05 + uniform()).powi(spread)));
        place.extend(weights.iter().map(|weight| weight / weights.iter().sum::<f64>()));
        self.start_at(place)
    }

    /// The place with these axes and weights.
    pub(super) fn start_at(&self, place: Vec<f64>) -> Vec<f64> {
        let slack = |[poly, size]: &[Terms; 2]| {
            (poly.at(&place, 0.0, &mut []) / size.at(&place, 0.0, &mut [])).max(0.01)
        };
        let slacks = Vec::from_iter(self.rows[self.equations..].iter().map(slack));
        [place, slacks].concat()
    }

    /// The distance of a variable from its bounds.
    pub(super) fn room(&self, place: &[f64], at: usize) -> f64 {
        if at < self.axes { place[at] * (1.0 - place[at]) } else { place[at] }
    }

    /// The residuals. Their rates along relative steps go to `rates`, unless that is empty.
    fn residuals(&self, place: &[f64], rates: &mut [f64]) -> Vec<f64> {
        let (wanted, mut rates) = (f64::from(!rates.is_empty()), rates.chunks_exact_mut(place.len()));
        let residual = |(row, [poly, size]): (usize, &[Terms; 2])| {
            let rates = rates.next().unwrap_or_default();
            rates.fill(0.0);
            let scale = 1.0 / size.at(place, 0.0, rates);
            let value = poly.at(place, wanted * scale, rates) * scale;
            size.at(place, -wanted * value * scale, rates);
            rates.iter_mut().zip(&place[..self.axes]).for_each(|(rate, axis)| *rate *= 1.0 - axis);
            let Some(slack) = row.checked_sub(self.equations).map(|at| self.variables + at) else {
                return value;
            };
            rates.iter_mut().skip(slack).take(1).for_each(|rate| *rate = -place[slack]);
            value - place[slack]
        };
        self.rows.iter().enumerate().map(residual).collect()
    }

    fn moved(&self, place: &[f64], step: &[f64], length: f64) -> Vec<f64> {
        let moved = |(at, (&value, &step)): (usize, (&f64, &f64))| {
            let step = step * length;
            let grown = if step > 0.0 { value * (1.0 + step) } else { value / (1.0 - step) };
            if at < self.axes && step != 0.0 { grown / (grown + 1.0 - value) } else { grown }
        };
        place.iter().zip(step).enumerate().map(moved).collect()
    }

    /// A solution that is reached from `place` without moving the `frozen` variables.
    pub(super) fn solve(&self, mut place: Vec<f64>, frozen: &[usize], job: &Job) -> Result<Option<Vec<f64>>> {
        let (width, height) = (place.len(), self.rows.len());
        job.reserve(2 * height * width.max(height) * size_of::<f64>())?;
        let (mut rates, mut slow_steps) = (vec![0.0; width * height], 0);
        for _ in 0..MOST_STEPS {
            job.poll()?;
            let residuals = self.residuals(&place, &mut rates);
            let error = dot(&residuals, &residuals);
            if !error.is_finite() || (0..width).any(|at| self.room(&place, at) < LEAST_ROOM) || slow_steps > 5
            {
                break;
            } else if error < CONVERGED * CONVERGED {
                return Ok(Some(place));
            }
            rates.chunks_exact_mut(width).for_each(|row| frozen.iter().for_each(|&at| row[at] = 0.0));
            let row = |at: usize| &rates[at * width..][..width];
            let mut products =
                Vec::from_iter((0..height * height).map(|at| dot(row(at / height), row(at % height))));
            products.iter_mut().step_by(height + 1).for_each(|entry| *entry += 1e-13 * *entry + 0.02 * error);
            let Some(inverse) = invert(products, height) else { break };
            let mut step = vec![0.0; width];
            for (at, factors) in inverse.chunks_exact(height).enumerate() {
                let factor = dot(factors, &residuals);
                step.iter_mut().zip(row(at)).for_each(|(step, rate)| *step -= factor * rate);
            }
            let longest = step.iter().fold(LONGEST_STEP, |longest, step| step.abs().max(longest));
            let attempt = |halvings: i32| {
                let next = self.moved(&place, &step, LONGEST_STEP / longest * 0.5_f64.powi(halvings));
                let residuals = self.residuals(&next, &mut []);
                Some((next, dot(&residuals, &residuals))).filter(|(_, next)| *next < error)
            };
            let Some((next, next_error)) = (0..6).find_map(attempt) else { break };
            slow_steps = if next_error > 0.9 * error { slow_steps + 1 } else { 0 };
            place = next;
        }
        Ok(None)
    }

    /// As many equations and variables as the rank at a solution, whose minor is large. The last equation is the sum of
    /// the weights.
    pub(super) fn pivots(
        &self,
        place: &[f64],
        variables: std::ops::Range<usize>,
    ) -> (Vec<usize>, Vec<usize>) {
        let (width, mut rates) = (place.len(), vec![0.0; place.len() * self.rows.len()]);
        self.residuals(place, &mut rates);
        let mut rows = Vec::from_iter(rates.chunks_exact(width).take(self.equations).map(|row| {
            let length = dot(row, row).sqrt().max(LEAST_PIVOT);
            Vec::from_iter(row.iter().map(|rate| rate / length))
        }));
        let (mut equations, mut unknowns) = (Vec::new(), Vec::new());
        loop {
            // The equations are linear in the weights, so those are the better unknowns.
            let score =
                |&(row, at): &(usize, usize)| rows[row][at].abs() * if at < self.axes { 0.05 } else { 1.0 };
            let entries = (0..rows.len()).flat_map(|row| variables.clone().map(move |at| (row, at)));
            let entries = entries.filter(|&(row, at)| rows[row][at].abs() > LEAST_PIVOT);
            let Some((row, at)) = entries.max_by(|a, b| score(a).total_cmp(&score(b))) else {
                return (equations, unknowns);
            };
            let pivot = rows[row].clone();
            for other in &mut rows {
                let factor = other[at] / pivot[at];
                other.iter_mut().zip(&pivot).for_each(|(entry, rate)| *entry -= factor * rate);
            }
            equations.push(row);
            unknowns.push(at);
        }
    }
}
