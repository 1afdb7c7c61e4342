//! One equilibrium: rational probabilities, or a proved enclosure from which exact ones come on request.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use dashu_base::Abs;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::equations;
use super::payoffs::{Payoffs, Support};
use super::symmetry::Relabelling;
use crate::arith::{Integer, Natural, Rational, to_big_rational};
use crate::context::{Cache, Job};
use crate::game::Game;
use crate::game::algebra::nash_ring;
use crate::game::format::{check_player, check_strategy};
use crate::poly::{Field, Ring};
use crate::real::subdivision::Root;
use crate::real::{Point, RealAlgebraic, RealPoint};
use crate::{Context, Error, Result};

/// The least precision of a point that is known exactly, and how far it is above its least coordinate.
const ABSOLUTE_BITS: usize = 90;
const RELATIVE_BITS: usize = 60;

/// A Nash equilibrium. Lists have one entry for each player, and within that for each strategy.
#[derive(Clone)]
pub struct Equilibrium {
    pub(super) payoffs: Arc<Payoffs>,
    pub(super) support: Support,
    /// The probabilities of the strategies in the support, each within `radius`.
    pub(super) centre: Vec<Vec<Rational>>,
    pub(super) radius: Rational,
    pub(super) isolated: Option<bool>,
    /// The point in the Nash ring, unless it is rational. Clones and images share it.
    algebraic: Option<Arc<Cache<Point>>>,
    /// What takes this equilibrium to the one whose point that is, if it is another.
    to_origin: Option<Arc<Relabelling>>,
}

impl Equilibrium {
    pub(super) fn rational(payoffs: &Arc<Payoffs>, support: Support, centre: Vec<Vec<Rational>>) -> Self {
        let payoffs = Arc::clone(payoffs);
        Self {
            payoffs,
            support,
            centre,
            radius: Rational::ZERO,
            isolated: None,
            algebraic: None,
            to_origin: None,
        }
    }

    pub(super) fn pure(payoffs: &Arc<Payoffs>, profile: &[usize]) -> Self {
        let support = profile.iter().map(|&strategy| vec![strategy]).collect();
        Self::rational(payoffs, support, vec![vec![Rational::ONE]; profile.len()])
    }

    /// From a root in the probabilities of the players who mix.
    pub(super) fn of_root(payoffs: &Arc<Payoffs>, support: Support, root: Root) -> Self {
        let mut mixes = root.centre.into_iter();
        let mix = |strategies: &Vec<usize>| {
            if strategies.len() > 1 { mixes.next() } else { None }.unwrap_or_else(|| vec![Rational::ONE])
        };
        let centre = support.iter().map(mix).collect();
        Self {
            // With no other best response, the equilibria nearby would be roots of the same system.
            isolated: root.is_strict.then_some(true),
            algebraic: (!root.radius.is_zero()).then(Arc::default),
            radius: root.radius,
            ..Self::rational(payoffs, support, centre)
        }
    }

    /// From a point in the Nash ring that has exactly this support.
    pub(super) fn of_point(
        payoffs: &Arc<Payoffs>,
        support: Support,
        point: Point,
        job: &Job,
    ) -> Result<Self> {
        if let Some(values) = point.as_rationals() {
            let centre = equations::restrict(payoffs, &support, |variable| values[variable].clone());
            return Ok(Self::rational(payoffs, support, centre));
        }
        let mut bits = ABSOLUTE_BITS;
        loop {
            let intervals = point.enclosure(bits, job)?;
            let mut centre = equations::restrict(payoffs, &support, |variable| intervals[variable].0.clone());
            let least = unit(bits - RELATIVE_BITS);
            if centre.iter().flatten().all(|value| *value >= least) {
                centre.iter_mut().filter(|mix| mix.len() == 1).for_each(|mix| mix[0] = Rational::ONE);
                let algebraic = Some(Arc::new(Cache::given(point)));
                return Ok(Self {
                    radius: unit(bits),
                    algebraic,
                    ..Self::rational(payoffs, support, centre)
                });
            }
            bits *= 2;
        }
    }

    /// The variable of each used strategy, ascending, and the centre of its probability.
    pub(super) fn entries(&self) -> impl Iterator<Item = (usize, &Rational)> {
        let firsts = self.format().iter().scan(0, |next, count| Some(std::mem::replace(next, *next + count)));
        let mixes = firsts.zip(&self.support).zip(&self.centre);
        mixes.flat_map(|((first, strategies), mix)| strategies.iter().map(move |at| first + at).zip(mix))
    }

    /// The equilibrium that has each probability at the image of its variable.
    pub(super) fn image(&self, relabelling: &Relabelling) -> Self {
        let mut entries = Vec::from_iter(self.entries().map(|(at, value)| (relabelling.image(at), value)));
        entries.sort_unstable_by_key(|entry| entry.0);
        let (mut rest, mut end) = (&entries[..], 0);
        let mix = |count: &usize| {
            end += count;
            let own;
            (own, rest) = rest.split_at(rest.partition_point(|entry| entry.0 < end));
            (
                Vec::from_iter(own.iter().map(|entry| entry.0 + count - end)),
                Vec::from_iter(own.iter().map(|entry| entry.1.clone())),
            )
        };
        let (support, centre) = self.format().iter().map(mix).unzip();
        let to_origin = self.algebraic.as_ref().map(|_| match &self.to_origin {
            Some(onwards) => relabelling.inverse().then(onwards),
            None => relabelling.inverse(),
        });
        Self {
            radius: self.radius.clone(),
            isolated: self.isolated,
            algebraic: self.algebraic.clone(),
            to_origin: to_origin.filter(|back| !back.pairs().is_empty()).map(Arc::new),
            ..Self::rational(&self.payoffs, support, centre)
        }
    }

    /// Whether the enclosures leave it open that the two are the same.
    pub(super) fn is_near(&self, other: &Self) -> bool {
        let is_near = |(a, b): (&Rational, &Rational)| (a - b).abs() <= &self.radius + &other.radius;
        self.support == other.support
            && self.centre.iter().flatten().zip(other.centre.iter().flatten()).all(is_near)
    }

    pub(super) fn order(&self, other: &Self) -> Ordering {
        let size = |point: &Self| point.support.iter().map(Vec::len).sum::<usize>();
        (size(self), &self.support, &self.centre).cmp(&(size(other), &other.support, &other.centre))
    }

    /// Corrects the [`Equilibrium::order`] of sorted items where rounding alone told two probabilities apart.
    pub(super) fn settle_order<T>(items: &mut [T], point: fn(&T) -> &Self) {
        let same_support = items.chunk_by_mut(|a, b| point(a).support == point(b).support);
        let is_rounded =
            |run: &&mut [T]| run.len() > 1 && run.iter().any(|item| !point(item).radius.is_zero());
        let mut runs = Vec::from_iter(same_support.filter(is_rounded).map(|run| (run, 0)));
        while let Some((run, at)) = runs.pop() {
            let entry = |item: &T| point(item).centre.iter().flatten().nth(at).cloned();
            run.sort_by_cached_key(entry);
            let are_tied = |a: &T, b: &T| {
                entry(a)
                    .zip(entry(b))
                    .is_some_and(|(low, high)| high - low <= &point(a).radius + &point(b).radius)
            };
            runs.extend(run.chunk_by_mut(are_tied).filter(|tied| tied.len() > 1).map(|tied| (tied, at + 1)));
        }
    }

    /// Each player's number of strategies.
    pub fn format(&self) -> &[usize] {
        &self.payoffs.format
    }

    /// For each player, the strategies with a positive probability, ascending. It is exact.
    pub fn support(&self) -> &[Vec<usize>] {
        &self.support
    }

    /// Whether no other equilibrium is arbitrarily near; `None` if a time limit left that undecided.
    pub fn is_isolated(&self) -> Option<bool> {
        self.isolated
    }

    /// A value for every strategy, from its probability and that probability's error.
    fn spread<T: Clone>(&self, convert: impl Fn(&Rational, &Rational) -> T) -> Vec<Vec<T>> {
        let (zero, unused) = (Rational::ZERO, convert(&Rational::ZERO, &Rational::ZERO));
        let mut all: Vec<Vec<T>> = self.format().iter().map(|&count| vec![unused.clone(); count]).collect();
        for ((values, strategies), mix) in all.iter_mut().zip(&self.support).zip(&self.centre) {
            for (&strategy, probability) in strategies.iter().zip(mix) {
                values[strategy] = convert(probability, if mix.len() > 1 { &self.radius } else { &zero });
            }
        }
        all
    }

    /// The probabilities as doubles, each within one unit in its last place.
    pub fn approx(&self) -> Vec<Vec<f64>> {
        self.spread(|value, _| nearest(value))
    }

    /// For each probability, two doubles that are proved to enclose it, at most two steps apart.
    pub fn enclosure(&self) -> Vec<Vec<(f64, f64)>> {
        self.spread(|value, error| {
            (below(&(value - error)).max(0.0), (-below(&-(value + error))).min(1.0).abs())
        })
    }

    /// The probabilities, if the search found them as rationals; it always does where at most two players
    /// have a choice. `None` does not prove that one is irrational: [`Equilibrium::exact`] decides that.
    pub fn as_rationals(&self) -> Option<Vec<Vec<BigRational>>> {
        self.algebraic.is_none().then(|| self.spread(|value, _| to_big_rational(value)))
    }

    /// The exact probabilities. The first request may solve the support's equations, which can take far
    /// longer than finding all the equilibria did.
    pub fn exact(&self, context: &Context) -> Result<Vec<Vec<RealAlgebraic>>> {
        let job = context.start()?;
        let of_player = |(player, &count): (usize, &usize)| {
            (0..count).map(|strategy| self.probability(player, strategy, &job)).collect()
        };
        self.format().iter().enumerate().map(of_player).collect()
    }

    /// One entry of [`Equilibrium::exact`].
    pub fn exact_probability(
        &self,
        context: &Context,
        player: usize,
        strategy: usize,
    ) -> Result<RealAlgebraic> {
        check_strategy(self.format(), player, strategy)?;
        self.probability(player, strategy, &context.start()?)
    }

    fn probability(&self, player: usize, strategy: usize, job: &Job) -> Result<RealAlgebraic> {
        match self.support[player].binary_search(&strategy) {
            Err(_) => Ok(RealAlgebraic::exactly(Rational::ZERO)),
            Ok(place) if self.algebraic.is_none() || self.support[player].len() == 1 => {
                Ok(RealAlgebraic::exactly(self.centre[player][place].clone()))
            }
            Ok(_) => {
                let variable = equations::variable(&self.payoffs, player, strategy);
                match &self.to_origin {
                    Some(back) => self.image(back).point(job)?.coordinate(back.image(variable), job),
                    None => self.point(job)?.coordinate(variable, job),
                }
            }
        }
    }

    /// Each player's expected payoff as a double, infinite beyond their range. Before it is rounded,
    /// its error is below 2^-70 of the player's largest payoff on the support.
    pub fn approx_payoffs(&self) -> Vec<f64> {
        let values = self.payoffs.expected(&self.support, &self.centre);
        if self.radius.is_zero() {
            return values.iter().map(nearest).collect();
        }
        let cells = self.payoffs.cells(&self.support, None);
        // What the error could account for is 0, so that a payoff of 0 does not show the noise of the search.
        let slack = &self.radius * Integer::from(2 * self.support.iter().map(Vec::len).sum::<usize>());
        let is_noise = |player: usize, value: &Rational| {
            let largest = cells
                .iter()
                .map(|&cell| self.payoffs.of_strategy(player, 0)[cell].clone().abs())
                .max()
                .unwrap_or_default();
            value.clone().abs() * self.payoffs.denominator(player) <= &slack * largest
        };
        values
            .iter()
            .enumerate()
            .map(|(player, value)| if is_noise(player, value) { 0.0 } else { nearest(value) })
            .collect()
    }

    /// Each player's expected payoff, whenever [`Equilibrium::as_rationals`] gives the probabilities.
    pub fn rational_payoffs(&self) -> Option<Vec<BigRational>> {
        let payoffs =
            || self.payoffs.expected(&self.support, &self.centre).iter().map(to_big_rational).collect();
        self.algebraic.is_none().then(payoffs)
    }

    /// A player's exact expected payoff. It costs as much as [`Equilibrium::exact_probability`].
    pub fn exact_payoff(&self, context: &Context, player: usize) -> Result<RealAlgebraic> {
        let job = context.start()?;
        check_player(self.payoffs.players(), player)?;
        self.payoff(player, &job)
    }

    /// Each within 2^-70 of the spread of the player's payoffs, and exact for a rational point.
    pub(in crate::game) fn near_payoffs(&self) -> Vec<Rational> {
        let normalized = |mix: &Vec<Rational>| {
            let total = mix.iter().fold(Rational::ZERO, |sum, share| sum + share);
            Vec::from_iter(mix.iter().map(|share| share / &total))
        };
        self.payoffs.expected(&self.support, &Vec::from_iter(self.centre.iter().map(normalized)))
    }

    pub(super) fn on_a_continuum(self) -> Self {
        Self { isolated: Some(false), ..self }
    }

    /// How a player's payoff compares with that at `other`, given the [`Equilibrium::near_payoffs`] of both.
    pub(super) fn compare_payoffs(
        &self,
        other: &Self,
        player: usize,
        near: [&Rational; 2],
        job: &Job,
    ) -> Result<Ordering> {
        if self.algebraic.is_none() && other.algebraic.is_none()
            || (near[0] - near[1]).abs() > self.payoffs.spread(player) * unit(60)
        {
            return Ok(near[0].cmp(near[1]));
        }
        self.payoff(player, job)?.compare(&other.payoff(player, job)?, job)
    }

    pub(in crate::game) fn check_game(&self, game: &Game, job: &Job) -> Result<()> {
        match Payoffs::new(game.format(), &game.rational_payoffs("an equilibrium")?, job)? == *self.payoffs {
            true => Ok(()),
            false => Err(Error::invalid("the equilibrium is that of another game")),
        }
    }

    /// The exact probabilities as one point, in the ring of [`Game::nash_ring`]. It costs as much as [`Equilibrium::exact_probability`].
    pub fn to_real_point(&self, context: &Context) -> Result<RealPoint> {
        let (job, ring) =
            (context.start()?, nash_ring(self.format(), &Ring::from_parts(Field::Rationals, Vec::new()))?);
        Ok(RealPoint::new(&ring, self.point(&job)?, None).proved_if(job.is_proved()))
    }

    pub(in crate::game) fn payoff(&self, player: usize, job: &Job) -> Result<RealAlgebraic> {
        if self.algebraic.is_none() {
            return Ok(RealAlgebraic::exactly(
                self.payoffs.expected(&self.support, &self.centre).swap_remove(player),
            ));
        }
        self.point(job)?.value_of(&equations::payoff(&self.payoffs, &self.support, player, job)?, job)
    }

    /// The exact point in the Nash ring.
    pub(super) fn point(&self, job: &Job) -> Result<Point> {
        let Some(cache) = &self.algebraic else {
            return Ok(Point::from_rationals(self.spread(|value, _| value.clone()).concat()));
        };
        if let Some(back) = &self.to_origin {
            let origin = self.image(back).point(job)?;
            return Ok(origin.select(&Vec::from_iter((0..origin.len()).map(|at| back.image(at)))));
        }
        let identify = || equations::identify(&self.payoffs, &self.support, &self.centre, &self.radius, job);
        cache.get_or_compute(job, identify).cloned()
    }
}

impl fmt::Debug for Equilibrium {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Equilibrium")
            .field("approx", &self.approx())
            .field("isolated", &self.isolated)
            .finish_non_exhaustive()
    }
}

/// 2^-`bits`.
fn unit(bits: usize) -> Rational {
    Rational::from_parts(1.into(), Natural::ONE << bits)
}

fn nearest(value: &Rational) -> f64 {
    to_big_rational(value).to_f64().unwrap_or(f64::NAN)
}

/// The largest double that is at most `value`, which is within their range.
fn below(value: &Rational) -> f64 {
    let double = nearest(value);
    if Rational::try_from(double).is_ok_and(|exact| exact <= *value) { double } else { double.next_down() }
}
