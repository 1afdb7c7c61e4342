//! The equilibrium set in words: its components, their maximal pieces with their conditions, and the refinements.

use std::collections::{BTreeMap, BTreeSet};

use super::layout::{Report, Table};
use super::names::{Names, counted};
use crate::arith::Rational;
use crate::game::Game;
use crate::game::nash::{Component, Continuum, Equilibrium, EquilibriumSet, Qualities, Refinement, Shape};
use crate::poly::{Poly, Polynomial};
use crate::real::RealAlgebraic;
use crate::{Context, Result};

/// With at most so many free probabilities, the exact ones cost little, and may be radicals.
const FEW_UNKNOWNS: usize = 4;

fn is_small(point: &Equilibrium) -> bool {
    point.as_rationals().is_some()
        || point.support().iter().map(|used| used.len() - 1).sum::<usize>() <= FEW_UNKNOWNS
}

/// The name of a piece, and of several.
fn kind(continuum: &Continuum, shape: &Shape) -> [String; 2] {
    let is_flat = shape.equations().iter().all(|equation| equation.degree() <= Some(1));
    let (noun, dim) = match (continuum.dim(), shape.vertices().len()) {
        (1, _) if is_flat && shape.arcs().len() < 2 => ("segment", None),
        (1, _) => ("curve", None),
        (2, 0) => (if is_flat { "plane region" } else { "curved surface" }, None),
        (2, 3) => ("triangle", None),
        (2, 4) => ("quadrilateral", None),
        (2, _) => ("polygon", None),
        (dim, 0) => ("curved piece", Some(dim)),
        (dim, _) => ("polytope", Some(dim)),
    };
    ["", "s"].map(|ending| {
        format!("{noun}{ending}{}", dim.map_or(String::new(), |dim| format!(" of dimension {dim}")))
    })
}

/// Whether the pieces are segments, of which exactly two meet at each end.
fn is_cycle(pieces: &[(&Continuum, &Shape)]) -> bool {
    let mut meetings = BTreeMap::<_, usize>::new();
    pieces
        .iter()
        .flat_map(|piece| piece.1.vertices())
        .for_each(|end| *meetings.entry(end.as_rationals()).or_default() += 1);
    pieces.iter().all(|piece| piece.1.vertices().len() == 2)
        && meetings.len() == pieces.len()
        && meetings.values().all(|&count| count == 2)
}

/// Turns an equilibrium set into lines.
pub(super) struct Wording<'a> {
    pub(super) names: &'a Names<'a>,
    pub(super) context: &'a Context,
}

impl Wording<'_> {
    fn value(
        &self,
        point: &Equilibrium,
        near: f64,
        exact: impl FnOnce() -> Result<RealAlgebraic>,
    ) -> Result<String> {
        Ok(self.names.algebraic(is_small(point).then(exact).transpose()?.as_ref(), near))
    }

    fn payoff(&self, point: &Equilibrium, player: usize) -> Result<String> {
        self.value(point, point.approx_payoffs()[player], || point.exact_payoff(self.context, player))
    }

    fn point(&self, point: &Equilibrium) -> Result<String> {
        let (names, mut mixes) = (self.names, Vec::new());
        for (player, (used, near)) in point.support().iter().zip(point.approx()).enumerate() {
            let share = |&own: &usize| {
                let value =
                    self.value(point, near[own], || point.exact_probability(self.context, player, own))?;
                Ok(if used.len() == 1 {
                    names.strategy(player, own)
                } else {
                    format!("{}: {value}", names.strategy(player, own))
                })
            };
            mixes.push(names.list(used.iter().map(share).collect::<Result<Vec<_>>>()?.into_iter()));
        }
        Ok(format!("({})", mixes.join("; ")))
    }

    /// Each player's payoff, or its range.
    fn payoffs(&self, component: &Component) -> Result<String> {
        let range = |(player, [least, most]): (usize, &[Equilibrium; 2])| {
            let low = self.payoff(least, player)?;
            Ok(match if component.dim() == 0 { low.clone() } else { self.payoff(most, player)? } {
                high if high == low => low,
                high => format!("{low} to {high}"),
            })
        };
        Ok(self.names.list(
            component.extremes().iter().enumerate().map(range).collect::<Result<Vec<_>>>()?.into_iter(),
        ))
    }

    /// Those that the support does not imply. The last probability of each player is what the others leave.
    fn conditions(&self, continuum: &Continuum, shape: &Shape) -> Vec<String> {
        let (names, mut first, mut free) = (self.names, 0, BTreeSet::new());
        for (used, count) in continuum.support().iter().zip(continuum.point().format()) {
            free.extend(used[..used.len() - 1].iter().map(|own| first + own));
            first += count;
        }
        let is_free =
            |condition: &&Polynomial| condition.poly().used_variables().iter().all(|at| free.contains(at));
        let [equal, at_most] = if names.is_latex { ["=", "\\le"] } else { ["=", "≤"] };
        let (mut texts, mut bounds) = (Vec::new(), BTreeMap::<String, [String; 2]>::new());
        let equations = shape.equations().iter().filter(is_free).map(|own| (own, equal));
        for (condition, relation) in equations.chain(shape.inequalities().iter().map(|own| (own, at_most))) {
            let write = |poly: Poly| names.polynomial(&Polynomial::from_poly(condition.ring(), poly));
            let side = |poly: &Poly, is_wanted: fn(&[u16], &Rational) -> bool| {
                let terms = poly.terms().filter(|(monomial, coefficient)| is_wanted(monomial, coefficient));
                Poly::from_terms(poly.field(), poly.variable_count(), terms)
            };
            let poly = condition.poly();
            if poly.degree() == 1 && poly.used_variables().len() == 1 {
                let variable = write(side(&poly.monic(), |monomial, _| monomial.contains(&1)));
                let value = write(-&side(&poly.monic(), |monomial, _| !monomial.contains(&1)));
                match (relation == equal, poly.coefficient(0) > Rational::ZERO) {
                    (true, _) => texts.push(format!("{variable} = {value}")),
                    (_, true) => bounds.entry(variable).or_default()[0] = format!("{value} {relation} "),
                    (_, false) => bounds.entry(variable).or_default()[1] = format!(" {relation} {value}"),
                }
            } else {
                let [less, more] = [&-poly, poly]
                    .map(|poly| write(side(poly, |_, coefficient| *coefficient > Rational::ZERO)));
                texts.push(if relation == equal {
                    format!("{more} = {less}")
                } else {
                    format!("{less} {relation} {more}")
                });
            }
        }
        texts.extend(bounds.into_iter().map(|(variable, [low, high])| low + &variable + &high));
        texts.into_iter().map(|text| names.math(text)).collect()
    }

    fn piece(&self, continuum: &Continuum, shape: &Shape) -> Result<String> {
        let names = self.names;
        let points =
            |points: &[Equilibrium]| points.iter().map(|point| self.point(point)).collect::<Result<Vec<_>>>();
        let arc = |ends: &[Equilibrium]| {
            Ok(if ends.is_empty() {
                "in a loop".into()
            } else {
                format!("from {}", points(ends)?.join(" to "))
            })
        };
        let extent = match (shape.vertices(), shape.arcs()) {
            (ends @ [_, _], _) => arc(ends)?,
            (vertices @ [_, ..], _) if !names.is_abridged => {
                format!("with the vertices {}", points(vertices)?.join(", "))
            }
            (_, arcs @ [_, ..]) => {
                arcs.iter().map(|ends| arc(ends)).collect::<Result<Vec<_>>>()?.join(", and ")
            }
            _ => {
                let used = |(player, used): (usize, &Vec<usize>)| {
                    names.list(used.iter().map(|&own| names.strategy(player, own)))
                };
                format!(
                    "on the support ({})",
                    Vec::from_iter(continuum.support().iter().enumerate().map(used)).join("; ")
                )
            }
        };
        let conditions = Some(self.conditions(continuum, shape)).filter(|all| !all.is_empty());
        let conditions =
            conditions.map_or(String::new(), |all| format!(", where {}", names.list(all.into_iter())));
        Ok(format!("a {} {extent}{conditions}", kind(continuum, shape)[0]))
    }

    /// What it is, and then a line for each of at most `most` of its maximal pieces. Also whether that is all.
    pub(super) fn component(
        &self,
        set: &EquilibriumSet,
        component: &Component,
        most: usize,
    ) -> Result<(Vec<String>, bool)> {
        let (all, payoffs) = (set.equilibria(), self.payoffs(component)?);
        if component.dim() == 0 {
            return Ok((
                vec![format!(
                    "the point {}, with the payoffs {payoffs}",
                    self.point(&all.points()[component.points()[0]])?
                )],
                true,
            ));
        }
        let Ok(shapes) = set.shapes() else {
            let count = counted(component.continua().len(), "continuum", "continua");
            return Ok((
                vec![format!("{count} of dimension up to {}, with the payoffs {payoffs}", component.dim())],
                false,
            ));
        };
        let pieces = component.continua().iter().map(|&at| (&all.continua()[at], &shapes[at]));
        let mut pieces = Vec::from_iter(pieces.filter(|piece| piece.1.is_maximal() != Some(false)));
        pieces.sort_by_key(|piece| (std::cmp::Reverse(piece.0.dim()), kind(piece.0, piece.1)));
        let kinds = Vec::from_iter(pieces.iter().map(|piece| kind(piece.0, piece.1)));
        let count = |run: &[[String; 2]]| {
            if run.len() == 1 { format!("a {}", run[0][0]) } else { format!("{} {}", run.len(), run[0][1]) }
        };
        let what = match &Vec::from_iter(kinds.chunk_by(|a, b| a == b).map(count))[..] {
            [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
            only => only.concat(),
        };
        let is_shared = |at: &usize| {
            set.components()
                .iter()
                .copied()
                .flatten()
                .filter(|own| own.continua().binary_search(at).is_ok())
                .count()
                > 1
        };
        let start = if is_cycle(&pieces) {
            "a cycle of "
        } else if component.continua().iter().any(is_shared) {
            "a part of "
        } else {
            ""
        };
        let mut lines = vec![format!("{start}{what}, with the payoffs {payoffs}")];
        for (continuum, shape) in pieces.iter().take(most) {
            lines.push(self.piece(continuum, shape)?);
        }
        Ok((lines, pieces.len() <= most))
    }
}

impl EquilibriumSet {
    pub(super) fn headline(&self) -> String {
        match self.components() {
            Ok(all) if !self.equilibria().continua().is_empty() => {
                let ground = if self.is_proved() { "proved" } else { "resting on random primes" };
                format!(
                    "Nash equilibria: infinitely many, in {} ({ground})",
                    counted(all.len(), "component", "components")
                )
            }
            _ => self.equilibria().headline(),
        }
    }

    fn written(&self, context: &Context, names: &Names) -> Result<Report> {
        let (wording, mut report) = (Wording { names, context }, Report::empty());
        report.heading(self.headline());
        if !self.is_complete() {
            report.line(format!(
                "PARTIAL: the time limit left the {} open.",
                if self.components().is_ok() { "shapes" } else { "components" }
            ));
        }
        for (index, component) in self.components().unwrap_or_default().iter().enumerate() {
            context.start()?.poll()?;
            let mut lines = wording.component(self, component, usize::MAX)?.0.into_iter();
            report.line(format!("Component {index}: {}", lines.next().unwrap_or_default()));
            report.items(lines.collect());
        }
        if self.shapes().is_ok_and(|shapes| !shapes.is_empty()) {
            let [p, i, j] = [if names.is_latex { "p_{i,j}" } else { "p_i_j" }, "i", "j"]
                .map(|text| names.math(text.into()));
            report.line(format!(
                "Here {p} is the probability of strategy {j} of player {i}, both counted from 0."
            ));
        }
        Ok(report)
    }

    /// Each component with its payoffs and its maximal pieces, in the labels of `game`. Numbers of degree 2 are radicals where the
    /// support is small, and other irrational ones are rounded.
    pub fn report(&self, context: &Context, game: &Game) -> Result<Report> {
        self.written(context, &Names::matching(game, self.equilibria().format())?)
    }

    /// That report as paragraphs of LaTeX, which need no package.
    pub fn to_latex(&self, context: &Context, game: &Game) -> Result<String> {
        Ok(self.written(context, &Names::matching(game, self.equilibria().format())?.in_latex())?.latex())
    }
}

fn qualities(own: &Qualities) -> String {
    let all = [
        (own.strict, "strict"),
        (own.quasi_strict, "quasi-strict"),
        (own.regular, "regular"),
        (own.undominated, "undominated"),
        (own.perfect, "perfect"),
    ];
    // Each of these two implies all that follow it.
    let shown = if own.strict == Some(true) {
        &all[..1]
    } else if own.regular == Some(true) {
        &all[2..3]
    } else {
        &all[..]
    };
    let words = shown
        .iter()
        .filter(|quality| quality.0 != Some(false))
        .map(|&(holds, word)| word.to_owned() + if holds.is_none() { "?" } else { "" });
    Some(Vec::from_iter(words).join(", ")).filter(|text| !text.is_empty()).unwrap_or("none".into())
}

impl Refinement {
    /// The qualities of each point, and the index of each component with a perfect equilibrium, in the labels of `game`.
    pub fn report(&self, game: &Game) -> Result<Report> {
        let (all, mut report) = (self.equilibria(), Report::empty());
        let (names, signed) = (Names::matching(game, all.format())?, |index: Option<i64>| {
            index.map_or("?".into(), |index| if index == 0 { "0".into() } else { format!("{index:+}") })
        });
        let numbers = |points: &[usize]| names.list(points.iter().map(usize::to_string));
        report.heading(all.headline());
        let row = |(at, (point, own)): (usize, (&Equilibrium, &Qualities))| {
            let index = if point.is_isolated() == Some(false) { String::new() } else { signed(own.index) };
            names.point(vec![at.to_string(), index, qualities(own)], point)
        };
        report.table(names.points_table(
            &["#", "index", "qualities"],
            all.points().iter().zip(self.qualities()).enumerate().map(row).collect(),
        ));
        report.line("A strict one is regular. A regular one is quasi-strict, undominated and perfect.");
        if !self.is_complete() {
            report.line("PARTIAL: the time limit left open what is missing or marked with ?.");
        }
        let infinite = self.components().unwrap_or_default().iter().filter(|each| each.component().dim() > 0);
        let row = |each: &crate::game::nash::RefinedComponent| {
            let perfect = match (each.has_perfect(), each.perfect()) {
                (_, Some(point)) => {
                    format!("({})", names.point(Vec::new(), point)[..game.players()].join("; "))
                }
                (known, _) => known.map_or("?", |_| "none").into(),
            };
            vec![
                each.component().dim().to_string(),
                signed(each.index()),
                perfect,
                numbers(each.component().points()),
            ]
        };
        let rows = Vec::from_iter(infinite.map(row));
        if !rows.is_empty() {
            report.heading("Components that are no point");
            report.table(Table {
                header: ["dimension", "index", "a perfect equilibrium", "points"].map(String::from).into(),
                rows,
                is_grid: false,
            });
            if let Ok(subsets) = self.perfect_subsets() {
                report.heading("The perfect equilibria are the convex hulls of these points");
                subsets.iter().for_each(|subset| report.line(numbers(subset)));
            }
        }
        Ok(report)
    }
}
