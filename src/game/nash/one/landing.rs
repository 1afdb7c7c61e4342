//! From a point near an equilibrium to a proved one.
//!
//! Newton's method solves the ties of the guessed support in floating point. Where they are singular, it
//! keeps independent ones, and pins the probabilities that they leave free to simple fractions. That gives a
//! square system with a simple root, which a Krawczyk test proves; all other conditions are its inequalities.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::elimination::Elimination;
use super::regrets::Regrets;
use crate::Result;
use crate::arith::linear::RowSpace;
use crate::arith::pacing::filled;
use crate::arith::{IntVector, Integer, Rational};
use crate::context::Job;
use crate::game::format::strides;
use crate::game::nash::Equilibrium;
use crate::game::nash::payoffs::{Payoffs, Support};
use crate::real::subdivision::{MultilinearSystem, Root};

const NEWTON_STEPS: usize = 10;
/// The relative error to which floating point is expected to satisfy a condition.
const NOISE: f64 = 1e-12;
/// Probabilities that follow a lower power of μ stay positive, and so do slacks.
const LEAST_RATE: f64 = 0.1;
/// A fraction with a smaller denominator is unlikely to be within the noise of a number by chance.
const SIMPLE: u32 = 1 << 16;
const MOST_SPECULATIVE_VALUES: usize = 1 << 15;

/// How a landing treats ties.
#[derive(Clone, Copy)]
pub(super) enum Manner {
    /// It expects a simple root of the support's own equations.
    Regular,
    /// It keeps unused best replies tied, and moves a free probability by at most this share to pin it.
    Singular(f64),
}

/// A square system for an equilibrium.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Landing {
    pub(super) support: Support,
    /// A player, a strategy and another that pays the same.
    pub(super) ties: Vec<[usize; 3]>,
    /// A player, a strategy and its probability.
    pub(super) pins: Vec<(usize, usize, Rational)>,
    /// Each player's strategies that floating point takes for best replies.
    pub(super) best: Support,
}

/// A strategy's place in a point, and that of its player's likeliest strategy.
type Pair = (usize, usize);

impl Landing {
    /// The system, and its root in the probabilities of the players who mix.
    pub(super) fn near(
        game: &Regrets,
        mut point: Vec<f64>,
        rates: &[f64],
        manner: Manner,
        job: &Job,
    ) -> Result<Option<(Self, Vec<f64>)>> {
        let (highest_rate, least_pivot, reach) = match manner {
            Manner::Regular => (LEAST_RATE, 1e-10, None),
            Manner::Singular(reach) => (1.0 - LEAST_RATE, 1e-4, Some(reach)),
        };
        let mut all = Vec::<Pair>::new();
        for chooser in &game.choosers {
            let used = chooser.places.clone().filter(|&place| rates[place] < LEAST_RATE);
            let Some(base) = used.max_by(|&a, &b| point[a].total_cmp(&point[b])) else { return Ok(None) };
            all.extend(chooser.places.clone().filter(|&place| place != base).map(|place| (place, base)));
        }
        let below = |rate: f64| Vec::from_iter(all.iter().copied().filter(|pair| rates[pair.0] < rate));
        let (mut free, tied, mut pins) = (below(LEAST_RATE), below(highest_rate), Vec::new());
        point.iter_mut().zip(rates).filter(|(_, rate)| **rate >= LEAST_RATE).for_each(|(mix, _)| *mix = 0.0);
        for chooser in &game.choosers {
            let sum: f64 = point[chooser.places.clone()].iter().sum();
            point[chooser.places.clone()].iter_mut().for_each(|mix| *mix /= sum);
        }

        for _ in 0..NEWTON_STEPS {
            let (values, residuals, jacobian) = linearize(game, &point, &tied, &free, job)?;
            let factors = Elimination::new(jacobian, free.len(), least_pivot, job)?;
            let mut steps = factors.solve(&residuals);
            let is_regular = factors.columns.len() == free.len();
            if is_regular && residuals.iter().all(|residual| residual.abs() < NOISE) {
                let loss =
                    |&(place, base): &Pair| (values[place] - values[base]) / (1e3 * values[base] + 1.0);
                let ties = factors.pivot_rows().iter().map(|&row| tied[row]);
                let best =
                    all.iter().filter(|pair| loss(pair) < NOISE).flat_map(|&pair| <[usize; 2]>::from(pair));
                let is_stable = all.iter().all(|pair| loss(pair) > -NOISE);
                return Ok(is_stable.then(|| Self::at(game, &point, ties, pins, best)));
            }
            let mut kept = Vec::new();
            for (column, &(place, base)) in free.iter().enumerate() {
                if factors.columns.binary_search(&column).is_ok() {
                    kept.push((place, base));
                } else {
                    let Some(pin) = reach.and_then(|reach| simplest(point[place], reach)) else {
                        return Ok(None);
                    };
                    steps[column] = point[place] - pin.to_f64_fast();
                    pins.push((place, pin));
                }
                point[place] -= steps[column];
                point[base] += steps[column];
            }
            if !free.iter().all(|&(place, base)| point[place] > 0.0 && point[base] > 0.0) {
                break;
            }
            free = kept;
        }
        Ok(None)
    }

    fn at(
        game: &Regrets,
        point: &[f64],
        ties: impl Iterator<Item = Pair>,
        pins: Vec<(usize, Rational)>,
        best_places: impl Iterator<Item = usize>,
    ) -> (Self, Vec<f64>) {
        let (mut support, mut root, mut names) = (game.among.clone(), Vec::new(), Vec::new());
        for chooser in &game.choosers {
            let (strategies, mix) = (&mut support[chooser.player], &point[chooser.places.clone()]);
            names.extend(strategies.iter().map(|&strategy| (chooser.player, strategy)));
            let mut probabilities = mix.iter();
            strategies.retain(|_| probabilities.next().is_some_and(|&probability| probability > 0.0));
            root.extend(mix.iter().filter(|&&probability| probability > 0.0 && strategies.len() > 1));
        }
        let mut ties =
            Vec::from_iter(ties.map(|(place, base)| [names[base].0, names[base].1, names[place].1]));
        ties.sort_unstable();
        let pins = pins.into_iter().map(|(place, pin)| (names[place].0, names[place].1, pin)).collect();
        let mut best = vec![Vec::new(); support.len()];
        BTreeSet::from_iter(best_places)
            .into_iter()
            .for_each(|place| best[names[place].0].push(names[place].1));
        (Self { support, ties, pins, best }, root)
    }

    /// Whether the equations are those of the support itself.
    fn is_plain(&self) -> bool {
        self.pins.is_empty()
            && self.ties.iter().all(|[player, _, other]| self.support[*player].contains(other))
    }

    /// The equilibrium near `root` of the game on the strategies in `alive`, if it can be proved without ideals.
    pub(super) fn prove(
        &self,
        payoffs: &Arc<Payoffs>,
        alive: &Support,
        root: Vec<f64>,
        job: &Job,
    ) -> Result<Option<Equilibrium>> {
        let support = &self.support;
        let sizes = Vec::from_iter(support.iter().map(Vec::len));
        let mixed = sizes.iter().copied().filter(|&size| size > 1).collect();
        let mut system = MultilinearSystem { sizes: mixed, equations: Vec::new(), inequalities: Vec::new() };
        let (corners, mut is_strict) = (sizes.iter().product::<usize>(), true);
        // Such a system can only be proved at a rational root, and a large one is not tried without a sign of that.
        let is_simple =
            |&value: &f64| simplest(value, NOISE).is_some_and(|near| *near.denominator() < SIMPLE.into());
        if !self.is_plain()
            && corners * self.ties.len() > MOST_SPECULATIVE_VALUES
            && !root.iter().all(is_simple)
        {
            return Ok(None);
        }
        job.reserve(
            payoffs.form_bytes(corners).saturating_mul(2 * alive.iter().map(Vec::len).sum::<usize>()),
        )?;
        for (player, strategies) in alive.iter().enumerate().filter(|(_, strategies)| strategies.len() > 1) {
            let cells = payoffs.cells(support, Some(player));
            let base = self.ties.iter().find(|tie| tie[0] == player).map_or(support[player][0], |tie| tie[1]);
            let implied = self.implied_ties(payoffs, player, base, job)?;
            is_strict &= implied.is_empty();
            for &other in strategies.iter().filter(|&other| *other != base && !implied.contains(other)) {
                job.poll()?;
                let form = payoffs.advantage(player, base, other, &cells);
                if self.ties.contains(&[player, base, other]) {
                    system.equations.push(form);
                    continue;
                }
                if support[player].contains(&other) {
                    system.inequalities.push(form.iter().map(|value| -value).collect());
                }
                system.inequalities.push(form);
            }
        }
        for (player, strategy, pin) in &self.pins {
            let (stride, strategies) = (strides(&sizes)[*player], &support[*player]);
            let is_on = |corner: usize| strategies[corner / stride % strategies.len()] == *strategy;
            let value = |corner| Integer::from(pin.denominator() * u8::from(is_on(corner))) - pin.numerator();
            system.equations.push((0..corners).map(value).collect());
        }
        // An enclosure gets its exact values from the support's own equations, so they must isolate it.
        let root = system.solve_near(root, job)?.filter(|root| root.radius.is_zero() || self.is_plain());
        Ok(root.map(|root| {
            Equilibrium::of_root(
                payoffs,
                support.clone(),
                Root { is_strict: is_strict && root.is_strict, ..root },
            )
        }))
    }

    /// The strategies whose ties with `base` are linear combinations of a player's equations. They hold exactly,
    /// which no bound on an irrational root could show.
    fn implied_ties(&self, payoffs: &Payoffs, player: usize, base: usize, job: &Job) -> Result<Vec<usize>> {
        let others = self.best[player].iter().copied().filter(|&other| other != base);
        let (tied, open): (Vec<_>, Vec<_>) =
            others.partition(|&other| self.ties.contains(&[player, base, other]));
        let mut implied = Vec::new();
        if !open.is_empty() {
            let cells = payoffs.opposing_cells(&self.support, player);
            let form = |&other: &usize| IntVector::from_iter(payoffs.advantage(player, base, other, &cells));
            let span = RowSpace::new(job, &Vec::from_iter(tied.iter().map(form)))?;
            for other in open {
                implied.extend(span.reduce(job, &form(&other))?.support().next().is_none().then_some(other));
            }
        }
        Ok(implied)
    }
}

/// All the regrets; and for each of the `tied` pairs their difference, with its derivatives as probability
/// moves within the `free` pairs. Each row is divided by the size of its terms.
fn linearize(
    game: &Regrets,
    point: &[f64],
    tied: &[Pair],
    free: &[Pair],
    job: &Job,
) -> Result<(Vec<f64>, Vec<f64>, Vec<f64>)> {
    job.poll()?;
    let mut derivatives = filled(job, point.len() * point.len(), 0.0)?;
    let values = game.evaluate(point, &mut derivatives, job)?;
    job.reserve(tied.len() * free.len() * size_of::<f64>())?;
    let (mut residuals, mut jacobian) = (Vec::new(), Vec::with_capacity(tied.len() * free.len()));
    for &(place, base) in tied {
        let [own, other] = [place, base].map(|row| &derivatives[row * point.len()..][..point.len()]);
        let terms = free.iter().flat_map(|&(to, from)| [own[to], own[from], other[to], other[from]]);
        let scale = 1.0 / terms.fold(values[place].max(values[base]).max(f64::MIN_POSITIVE), f64::max);
        residuals.push((values[place] - values[base]) * scale);
        jacobian
            .extend(free.iter().map(|&(to, from)| (own[to] - own[from] - other[to] + other[from]) * scale));
    }
    Ok((values, residuals, jacobian))
}

/// The fraction with the least denominator that is within a share `reach` of `value`.
fn simplest(value: f64, reach: f64) -> Option<Rational> {
    let [low, high] = [1.0 - reach, 1.0 + reach].map(|factor| Rational::try_from(value * factor).ok());
    Some(Rational::simplest_in(low?, high?))
}
