//! The totally mixed equilibria of a model as a [`System`], in coordinates of the model's own.
//!
//! A positive distribution obeys a graph exactly if it is a product of tables on its cliques (Hammersley and
//! Clifford). One clique's table is the weights. Each further player brings a table of conditional probabilities for
//! each clique among the earlier neighbours, and those are axes. So is each player's payoff k, which gives one equation
//! for each strategy: the sum of p (X − k) over its cells is 0. A statement that no graph expresses gets axes for the
//! probabilities of A given C, which keeps its equations linear in the weights.

use std::collections::BTreeSet;

use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::game::algebra::Statement;
use crate::game::format::strides;
use crate::poly::{Field, Poly};
use crate::real::existence::{Condition, Side, System};

/// A model, for positive distributions.
pub(in crate::game) struct Model {
    /// Whether an edge joins two players. A player with one strategy has none.
    pub(in crate::game) joined: Vec<Vec<bool>>,
    /// The statements that the graph does not imply.
    pub(in crate::game) further: Vec<Statement>,
}

/// The choice of variables.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    /// The weights take a largest clique, and a payoff has an axis unless the equations are as simple without.
    Linear,
    /// Every payoff has an axis, and the weights are in every equation.
    Konstanz,
    /// There are only conditional probabilities, and the equations are minors. Their degrees are higher, but
    /// on the boundary they degenerate only along faces of the box.
    Conditional,
}

/// The payoffs of a game, cell by cell.
#[derive(Clone, Copy)]
pub(super) struct Table<'a> {
    pub(super) format: &'a [usize],
    pub(super) payoffs: &'a [&'a [Rational]],
}

/// The probabilities of a player's strategies, given those of some others.
struct Conditional {
    player: usize,
    given: Vec<usize>,
    /// For each profile of the others its first axis, or `None` where an earlier table does the work.
    axes: Vec<Option<usize>>,
}

pub(super) struct Coordinates {
    pub(super) system: System,
    /// The probabilities of the cells, each times `total`.
    pub(super) cells: Vec<Poly>,
    pub(super) total: Poly,
    /// Each player's payoff as a numerator and a positive denominator, in one way or in one for each strategy.
    pub(super) payoffs: Vec<Vec<[Poly; 2]>>,
    /// The axis of each payoff that has one.
    pub(super) payoff_axes: Vec<Option<usize>>,
}

impl Table<'_> {
    pub(super) fn cells(&self) -> usize {
        self.payoffs[0].len()
    }

    /// For each cell, the number of its profile of these players.
    pub(super) fn profiles_of(&self, players: &[usize]) -> Vec<usize> {
        let strides = strides(self.format);
        let number = |cell: usize| {
            players
                .iter()
                .fold(0, |number, &at| number * self.format[at] + cell / strides[at] % self.format[at])
        };
        (0..self.cells()).map(number).collect()
    }

    fn count(&self, players: &[usize]) -> usize {
        players.iter().map(|&player| self.format[player]).product()
    }

    /// Where a player's payoff can lie, as it is a mean with positive weights within each strategy. `None` if nowhere.
    pub(super) fn range(&self, player: usize) -> Option<Side> {
        let (own, mut ranges) = (self.profiles_of(&[player]), vec![None::<Side>; self.format[player]]);
        for (payoff, &strategy) in self.payoffs[player].iter().zip(&own) {
            let range = ranges[strategy].get_or_insert_with(|| Side::at(payoff.clone()));
            (range.low, range.high) = (payoff.min(&range.low).clone(), payoff.max(&range.high).clone());
        }
        ranges.into_iter().reduce(|a, b| a?.meet(&b?))?
    }
}

impl Model {
    pub(in crate::game) fn complete(format: &[usize]) -> Self {
        let row = |a: usize| (0..format.len()).map(|b| a != b && format[a] > 1 && format[b] > 1).collect();
        Self { joined: (0..format.len()).map(row).collect(), further: Vec::new() }
    }

    pub(super) fn is_complete(&self, format: &[usize]) -> bool {
        self.further.is_empty() && self.joined == Self::complete(format).joined
    }

    /// The maximal cliques among some players; the empty one if there are none.
    fn cliques(&self, players: &[usize]) -> Vec<Vec<usize>> {
        let mut cliques = vec![Vec::new()];
        for &player in players {
            let grown = |clique: &Vec<usize>| {
                Vec::from_iter(
                    clique.iter().copied().filter(|&other| self.joined[player][other]).chain([player]),
                )
            };
            let mut all = [Vec::from_iter(cliques.iter().map(grown)), cliques].concat();
            all.sort_by_key(|clique| std::cmp::Reverse(clique.len()));
            cliques = Vec::new();
            for clique in all {
                if !cliques
                    .iter()
                    .any(|larger: &Vec<usize>| clique.iter().all(|member| larger.contains(member)))
                {
                    cliques.push(clique);
                }
            }
        }
        cliques
    }

    /// The clique of the weights, the other tables, and the number of their axes.
    fn tables(&self, table: Table, shape: Shape) -> (Vec<usize>, Vec<Conditional>, usize) {
        let mut rest = Vec::from_iter((0..table.format.len()).filter(|&player| table.format[player] > 1));
        let cliques = if shape == Shape::Conditional { Vec::new() } else { self.cliques(&rest) };
        let first = cliques.into_iter().max_by_key(|clique| table.count(clique)).unwrap_or_default();
        rest.sort_by_key(|&player| {
            std::cmp::Reverse(self.joined[player].iter().filter(|&&joined| joined).count())
        });
        rest.retain(|player| !first.contains(player));
        let (mut placed, mut conditionals, mut count) = (first.clone(), Vec::new(), 0);
        // In this order (Tarjan and Yannakakis) the earlier neighbours are one clique wherever the graph is chordal.
        while let Some(at) = (0..rest.len()).rev().max_by_key(|&at| self.neighbours(rest[at], &placed).len())
        {
            let player = rest.remove(at);
            let cliques = self.cliques(&self.neighbours(player, &placed));
            for (index, given) in cliques.iter().enumerate() {
                let format = Vec::from_iter(given.iter().map(|&other| table.format[other]));
                let first_axis = |number: usize| {
                    let profile = crate::game::format::profile_of(&format, number);
                    let is_within = |earlier: &Vec<usize>| {
                        given
                            .iter()
                            .zip(&profile)
                            .all(|(other, &strategy)| strategy == 0 || earlier.contains(other))
                    };
                    let is_new = !cliques[..index].iter().any(is_within);
                    is_new.then(|| {
                        count += table.format[player] - 1;
                        count + 1 - table.format[player]
                    })
                };
                let axes = (0..table.count(given)).map(first_axis).collect();
                conditionals.push(Conditional { player, given: given.clone(), axes });
            }
            placed.push(player);
        }
        (first, conditionals, count)
    }

    fn neighbours(&self, player: usize, among: &[usize]) -> Vec<usize> {
        among.iter().copied().filter(|&other| self.joined[player][other]).collect()
    }
}

impl Conditional {
    /// Its factor in each cell. Each axis is the share that a strategy takes of what the earlier ones leave.
    fn factors(&self, table: Table, system: &System, job: &Job) -> Result<Vec<Poly>> {
        let (one, strategies, mut entries) =
            (system.constant(&Rational::ONE), table.format[self.player], Vec::new());
        for &first in &self.axes {
            let mut rest = one.clone();
            for strategy in 0..strategies {
                let share = first
                    .filter(|_| strategy + 1 < strategies)
                    .map(|first| system.variable(first + strategy));
                entries.push(rest.mul(share.as_ref().unwrap_or(&one), job)?);
                rest = share.map_or(Ok(rest.clone()), |share| rest.mul(&(&one - &share), job))?;
            }
        }
        let profiles = table.profiles_of(&[&self.given[..], &[self.player]].concat());
        Ok(profiles.into_iter().map(|profile| entries[profile].clone()).collect())
    }
}

/// The sum of the terms in each of `count` groups.
fn sums(system: &System, count: usize, groups: &[usize], terms: impl Iterator<Item = Poly>) -> Vec<Poly> {
    let mut lists = vec![Vec::new(); count];
    groups.iter().zip(terms).for_each(|(&group, term)| lists[group].push(term));
    lists.into_iter().map(|terms| Poly::sum(Field::Rationals, system.variable_count(), terms)).collect()
}

impl Coordinates {
    /// For payoffs within these `ranges`, as far as they have axes.
    pub(super) fn new(table: Table, model: &Model, ranges: &[Side], shape: Shape, job: &Job) -> Result<Self> {
        let (first, conditionals, mut axes) = model.tables(table, shape);
        let mut further = Vec::new();
        for statement in &model.further {
            let mut sides = [statement.a(), statement.b()];
            sides.sort_by_key(|players| table.count(players));
            let count = (table.count(&sides[0]) - 1) * table.count(&statement.given());
            further.push((axes, sides, statement.given()));
            axes += count;
        }
        let (players, weights) = (table.format.len(), table.count(&first));
        // The polynomials are dense in their exponents, and the search keeps some copies of them.
        let terms = table.cells().saturating_mul(16 * players + 2 * axes);
        job.reserve(terms.saturating_mul(2 * (axes + players + weights)))?;
        let marks = |(own, range): (&&[Rational], &Side)| {
            Vec::from_iter(BTreeSet::from_iter(own.iter().chain([&range.low]).cloned()))
        };
        let mut system = System {
            sides: [vec![Side::open(Rational::ZERO, Rational::ONE); axes], ranges.to_vec()].concat(),
            marks: [vec![Vec::new(); axes], table.payoffs.iter().zip(ranges).map(marks).collect()].concat(),
            weights,
            equations: Vec::new(),
            positive: Vec::new(),
        };
        let own_weight = |profile: usize| system.variable(axes + players + profile);
        let mut factors =
            vec![(first.clone(), Vec::from_iter(table.profiles_of(&first).into_iter().map(own_weight)))];
        for each in &conditionals {
            factors.push(([&each.given[..], &[each.player]].concat(), each.factors(table, &system, job)?));
        }
        let one = system.constant(&Rational::ONE);
        let product = |without: Option<usize>| -> Result<Vec<Poly>> {
            let kept = || factors.iter().filter(|(scope, _)| without.is_none_or(|player| *scope != [player]));
            let cell =
                |cell: usize| kept().try_fold(one.clone(), |product, (_, own)| product.mul(&own[cell], job));
            (0..table.cells()).map(cell).collect()
        };
        let cells = product(None)?;
        let total = Poly::sum(Field::Rationals, system.variable_count(), cells.iter().cloned());
        let (mut payoffs, mut payoff_axes) = (Vec::new(), Vec::new());
        for (player, &strategies) in table.format.iter().enumerate() {
            // A factor that depends on the player alone is constant within each strategy.
            let (terms, own) =
                (product(Some(player).filter(|_| shape != Shape::Konstanz))?, table.profiles_of(&[player]));
            let weighted = terms.iter().zip(table.payoffs[player]).map(|(term, payoff)| term.scale(payoff));
            let values = sums(&system, strategies, &own, weighted);
            let masses = sums(&system, strategies, &own, terms.into_iter());
            let (axis, are_equal) = (axes + player, masses.iter().all(|mass| *mass == masses[0]));
            let (payoff, has_axis) =
                (system.variable(axis), shape == Shape::Konstanz || shape == Shape::Linear && !are_equal);
            for (value, mass) in values.iter().zip(&masses) {
                system.equations.push(match (has_axis, are_equal) {
                    (true, _) => Condition { poly: value - &payoff.mul(mass, job)?, size: mass.clone() },
                    (false, true) => Condition { poly: value - &values[0], size: mass.clone() },
                    (false, false) => Condition {
                        poly: &value.mul(&masses[0], job)? - &values[0].mul(mass, job)?,
                        size: mass.mul(&masses[0], job)?,
                    },
                });
            }
            if !has_axis {
                system.sides[axis] = Side::at(Rational::ZERO);
            }
            let quotients = values.into_iter().zip(masses).map(<[Poly; 2]>::from);
            payoffs.push(if has_axis { vec![[payoff, one.clone()]] } else { quotients.collect() });
            payoff_axes.push(has_axis.then_some(axis));
        }
        for (first_axis, [a, b], given) in further {
            let (players, rows) = ([&given[..], &b, &a].concat(), table.count(&a));
            let entries =
                sums(&system, table.count(&players), &table.profiles_of(&players), cells.iter().cloned());
            for (index, column) in entries.chunks(rows).enumerate() {
                let size = Poly::sum(Field::Rationals, system.variable_count(), column.iter().cloned());
                for (row, entry) in column[..rows - 1].iter().enumerate() {
                    let share = system.variable(first_axis + index / table.count(&b) * (rows - 1) + row);
                    system
                        .equations
                        .push(Condition { poly: entry - &share.mul(&size, job)?, size: size.clone() });
                }
            }
        }
        Ok(Self { system, cells, total, payoffs, payoff_axes })
    }

    /// Asks that a player's payoff be above `bound`.
    pub(super) fn require_above(&mut self, player: usize, bound: &Rational) {
        let condition =
            |[value, mass]: &[Poly; 2]| Condition { poly: value - &mass.scale(bound), size: mass.clone() };
        self.system.positive.extend(self.payoffs[player].iter().map(condition));
    }

    /// The condition that the weighted sum of the payoffs is above `bound`.
    pub(super) fn sum_above(
        &self,
        table: Table,
        weights: &[Rational],
        bound: &Rational,
        job: &Job,
    ) -> Result<Condition> {
        let (mut poly, mut by_cells) =
            (self.system.constant(&-bound), vec![Rational::ZERO; self.cells.len()]);
        for (player, weight) in weights.iter().enumerate() {
            match self.payoff_axes[player] {
                Some(axis) => poly = &poly + &self.system.variable(axis).scale(weight),
                None => by_cells
                    .iter_mut()
                    .zip(table.payoffs[player])
                    .for_each(|(sum, payoff)| *sum += payoff * weight),
            }
        }
        if by_cells.iter().all(Rational::is_zero) {
            return Ok(Condition::plain(poly));
        }
        let terms = self.cells.iter().zip(&by_cells).map(|(cell, factor)| cell.scale(factor));
        let poly =
            Poly::sum(Field::Rationals, poly.variable_count(), terms.chain([poly.mul(&self.total, job)?]));
        Ok(Condition { poly, size: self.total.clone() })
    }
}
