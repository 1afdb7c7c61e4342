//! Lemke's method for two players in floating point, which guesses the supports of an equilibrium.
//!
//! Each player puts a weight t on a fixed mix, the prior, and the rest on best replies. Complementary pivots
//! lead from t = 1 to t = 0 (van den Elzen and Talman). Small random bonuses break the ties. Only the inverse of
//! the tight conditions is kept, so a pivot costs the size of the supports times the number of strategies.

use super::path::uniform;
use super::regrets;
use crate::Result;
use crate::arith::pacing::Pacer;
use crate::context::{Job, Random};
use crate::game::nash::payoffs::{Payoffs, Support};
use crate::real::subdivision::floats::dot;

/// Smaller rates of change count as 0.
const NEGLIGIBLE: f64 = 1e-9;

/// A variable's coefficients in consecutive conditions.
struct Column {
    first: usize,
    entries: Vec<f64>,
}

/// For each player in turn the conditions are the slack of each strategy, and that the opponent's
/// probabilities add up to 1. The variables with those numbers are the probability of each strategy and the
/// player's least regret. The last variable is t.
pub(super) struct Conditions {
    sizes: [usize; 2],
    columns: Vec<Column>,
}

#[derive(Clone, Copy, PartialEq)]
enum Quantity {
    Variable(usize),
    Slack(usize),
}

impl Conditions {
    pub(super) fn new(payoffs: &Payoffs, alive: &Support, players: [usize; 2], job: &Job) -> Result<Self> {
        let (sizes, mut columns) = (players.map(|player| alive[player].len()), Vec::new());
        let (firsts, mut pacer) = ([0, sizes[0] + 1], Pacer::new(job));
        for (own, other) in [(0, 1), (1, 0)] {
            let table = regrets::table(payoffs, alive, players[other], job)?;
            job.reserve(size_of_val(&table[..]))?;
            for strategy in 0..sizes[own] {
                pacer.step(8 * sizes[other])?;
                // Scaling the regrets against one strategy changes its probability, but no support.
                let regrets = || table[strategy..].iter().step_by(sizes[own]);
                let mut positive = Vec::from_iter(regrets().copied().filter(|&regret| regret > 1e-200));
                let middle = positive.len().saturating_sub(1) / 2;
                let median = if positive.is_empty() {
                    1.0
                } else {
                    *positive.select_nth_unstable_by(middle, f64::total_cmp).1
                };
                let entries = regrets().map(|regret| regret / median).chain([1.0]).collect();
                columns.push(Column { first: firsts[other], entries });
            }
            columns.push(Column { first: firsts[own], entries: vec![-1.0; sizes[own]] });
        }
        Ok(Self { sizes, columns })
    }

    /// Each player's basic strategies, as places among that player's, at the end of a path of at most so many
    /// `pivots`. The weights in a prior differ by factors of up to e^`spread`, and bonuses are below `bonus`.
    pub(super) fn guess(
        &self,
        (spread, bonus): (f64, f64),
        pivots: usize,
        random: &mut Random,
        job: &Job,
    ) -> Result<Option<[Vec<usize>; 2]>> {
        let [m, n] = self.sizes;
        let (ranges, t) = ([0..m, m + 1..m + 1 + n], m + n + 2);
        let mut prior = Column { first: 0, entries: vec![0.0; t] };
        for range in &ranges {
            let weights = Vec::from_iter(range.clone().map(|_| (spread * uniform(random)).exp()));
            let sum: f64 = weights.iter().sum();
            range
                .clone()
                .zip(weights)
                .for_each(|(at, weight)| self.columns[at].add_to(&mut prior.entries, weight / sum));
        }
        let mut slacks = Vec::from_iter((0..t).map(|_| bonus * uniform(random)));
        (slacks[m], slacks[t - 1]) = (-1.0, -1.0);
        let regret = |at: &usize| slacks[*at] + prior.entries[*at];
        let [row, column] =
            ranges.clone().map(|range| range.min_by(|a, b| regret(a).total_cmp(&regret(b))).unwrap_or(0));

        job.reserve((2 * m.min(n) + 4).pow(2) * size_of::<f64>())?;
        let columns = self.columns.iter().chain([&prior]).collect();
        let mut basis = Basis { columns, slacks, tight: Vec::new(), rows: Vec::new() };
        for (variable, slack) in [(t, m), (row, t - 1), (m, row), (t - 1, column)] {
            let rates = basis.open(Quantity::Variable(variable));
            basis.exchange(Quantity::Variable(variable), Quantity::Slack(slack), &rates);
        }
        let (mut entering, mut pacer) = (Quantity::Variable(column), Pacer::new(job));
        for _ in 0..pivots {
            pacer.step(basis.rows.len() * t / 2)?;
            let rates = basis.open(entering);
            let Some(leaving) = basis.first_to_vanish(&rates, [m, t - 1]) else { break };
            basis.exchange(entering, leaving, &rates);
            entering = match leaving {
                Quantity::Variable(variable) if variable == t => {
                    basis.tight.sort_unstable();
                    let within = |range: std::ops::Range<usize>| {
                        basis
                            .tight
                            .iter()
                            .filter(|at| range.contains(at))
                            .map(|at| at - range.start)
                            .collect()
                    };
                    return Ok(Some(ranges.map(within)));
                }
                Quantity::Variable(variable) => Quantity::Slack(variable),
                Quantity::Slack(slack) => Quantity::Variable(slack),
            };
        }
        Ok(None)
    }
}

impl Column {
    fn get(&self, condition: usize) -> f64 {
        self.entries.get(condition.wrapping_sub(self.first)).copied().unwrap_or(0.0)
    }

    fn add_to(&self, sums: &mut [f64], factor: f64) {
        add_multiple(&mut sums[self.first..], &self.entries, factor);
    }
}

fn add_multiple(sums: &mut [f64], row: &[f64], factor: f64) {
    if factor != 0.0 {
        sums.iter_mut().zip(row).for_each(|(sum, entry)| *sum += factor * entry);
    }
}

/// A basic variable, with its rate of change along the slack of each tight condition.
struct Row {
    variable: usize,
    value: f64,
    rates: Vec<f64>,
}

struct Basis<'a> {
    columns: Vec<&'a Column>,
    slacks: Vec<f64>,
    tight: Vec<usize>,
    rows: Vec<Row>,
}

/// How the basic variables and all the slacks change along an edge.
struct Rates {
    rows: Vec<f64>,
    slacks: Vec<f64>,
}

impl Basis<'_> {
    fn place(&self, slack: usize) -> usize {
        self.tight.iter().position(|&at| at == slack).expect("an entering slack is tight")
    }

    /// The edge along which `entering` grows.
    fn open(&self, entering: Quantity) -> Rates {
        let mut slacks = vec![0.0; self.slacks.len()];
        let rows: Vec<f64> = match entering {
            Quantity::Slack(slack) => {
                let place = self.place(slack);
                self.rows.iter().map(|row| row.rates[place]).collect()
            }
            Quantity::Variable(variable) => {
                self.columns[variable].add_to(&mut slacks, 1.0);
                let push = Vec::from_iter(self.tight.iter().map(|&at| -slacks[at]));
                self.rows.iter().map(|row| dot(&row.rates, &push)).collect()
            }
        };
        self.rows
            .iter()
            .zip(&rows)
            .for_each(|(row, &rate)| self.columns[row.variable].add_to(&mut slacks, rate));
        self.tight.iter().for_each(|&at| slacks[at] = f64::from(entering == Quantity::Slack(at)));
        Rates { rows, slacks }
    }

    /// The ratio test, which the `free` variables are not subject to.
    fn first_to_vanish(&self, rates: &Rates, free: [usize; 2]) -> Option<Quantity> {
        let bounded = self.rows.iter().zip(&rates.rows).filter(|(row, _)| !free.contains(&row.variable));
        let variables = bounded.map(|(row, &rate)| (Quantity::Variable(row.variable), row.value, rate));
        let slacks =
            (0..self.slacks.len()).map(|at| (Quantity::Slack(at), self.slacks[at], rates.slacks[at]));
        let falling = variables.chain(slacks).filter(|&(_, _, rate)| rate < -NEGLIGIBLE);
        falling
            .map(|(quantity, value, rate)| (quantity, value / -rate))
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|first| first.0)
    }

    /// Moves along the edge of `entering` until `leaving` is 0.
    fn exchange(&mut self, entering: Quantity, leaving: Quantity, rates: &Rates) {
        let mut edge = rates.rows.clone();
        // The value of `leaving`, its rate along the edge, and its rates along the tight slacks.
        let (value, rate, mut across) = match leaving {
            Quantity::Variable(variable) => {
                let place = self.rows.iter().position(|row| row.variable == variable).expect("it is basic");
                let row = self.rows.swap_remove(place);
                (row.value, edge.swap_remove(place), row.rates)
            }
            Quantity::Slack(slack) => {
                let mut across = vec![0.0; self.tight.len()];
                for row in &self.rows {
                    add_multiple(&mut across, &row.rates, self.columns[row.variable].get(slack));
                }
                (self.slacks[slack], rates.slacks[slack], across)
            }
        };
        match entering {
            Quantity::Variable(variable) => {
                self.rows.push(Row { variable, value: 0.0, rates: vec![0.0; self.tight.len()] });
                edge.push(1.0);
            }
            Quantity::Slack(slack) => {
                let place = self.place(slack);
                self.tight.swap_remove(place);
                across.swap_remove(place);
                self.rows.iter_mut().for_each(|row| _ = row.rates.swap_remove(place));
            }
        }
        let length = -value / rate;
        add_multiple(&mut self.slacks, &rates.slacks, length);
        for (row, along) in self.rows.iter_mut().zip(edge) {
            row.value += length * along;
            add_multiple(&mut row.rates, &across, -along / rate);
            row.rates.extend(matches!(leaving, Quantity::Slack(_)).then_some(along / rate));
        }
        if let Quantity::Slack(slack) = leaving {
            self.tight.push(slack);
            self.slacks[slack] = 0.0;
        }
    }
}
