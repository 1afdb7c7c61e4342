//! The report of a game and of each kind of answer.

use super::layout::{Report, Table};
use super::names::{Names, counted, decimal};
use crate::context::Job;
use crate::game::Game;
use crate::game::correlated::Optimum;
use crate::game::format::{check_player, profile_of};
use crate::game::nash::{Continuum, Equilibria, Equilibrium, Maximin, Reduction, Removal};
use crate::polytope::Matrix;
use crate::real::RealPoint;
use crate::{BigRational, Context, Error, Result};

/// The most of a game's payoff table that its report shows.
const ROWS: usize = 64;
const COLUMNS: usize = 16;
/// What a report takes for each strategy that a point uses.
const BYTES_PER_ENTRY: usize = 400;

fn texts<const N: usize>(words: [&str; N]) -> Vec<String> {
    words.map(String::from).into()
}

const MOST_NAMED_PARTS: usize = 8;

impl Names<'_> {
    /// A table with the columns `before`, and then those of [`Names::point`].
    pub(super) fn points_table(&self, before: &[&str], rows: Vec<Vec<String>>) -> Table {
        let header = before.iter().copied().chain(self.players.iter().map(String::as_str)).chain(["payoffs"]);
        Table { header: header.map(String::from).collect(), rows, is_grid: false }
    }

    /// The cells `before`, each player's mix, and the payoffs.
    pub(super) fn point(&self, mut before: Vec<String>, point: &Equilibrium) -> Vec<String> {
        if let (Some(mixes), Some(payoffs)) = (point.as_rationals(), point.rational_payoffs()) {
            before.extend(
                mixes.iter().enumerate().map(|(player, mix)| self.mix(player, mix.iter().enumerate())),
            );
            before.push(self.numbers(&payoffs));
            return before;
        }
        for (player, (used, mix)) in point.support().iter().zip(point.approx()).enumerate() {
            before.push(match used[..] {
                [only] => self.strategy(player, only),
                _ => self.list(
                    used.iter().map(|&own| format!("{}: {}", self.strategy(player, own), decimal(mix[own]))),
                ),
            });
        }
        before.push(self.list(point.approx_payoffs().into_iter().map(decimal)));
        before
    }
}

impl Equilibria {
    /// How many there are, and what that rests on.
    pub(super) fn headline(&self) -> String {
        let (points, continua) = (self.points().len(), self.continua().len());
        let parts = format!(
            "{} and {}",
            counted(points, "point", "points"),
            counted(continua, "continuum", "continua")
        );
        let count = match (self.is_complete(), self.is_finite(), self.components()) {
            (true, Some(true), _) => points.to_string(),
            (true, _, Ok(components)) => format!(
                "infinitely many, in {}: {parts}",
                counted(components.len(), "component", "components")
            ),
            (true, ..) => format!("infinitely many: {parts}"),
            _ if !self.missing_parts().is_empty() => {
                let missing =
                    Vec::from_iter(self.missing_parts().iter().take(MOST_NAMED_PARTS).map(usize::to_string))
                        .join(", ");
                let (count, more) = (
                    self.missing_parts().len(),
                    if self.missing_parts().len() > MOST_NAMED_PARTS { ", …" } else { "" },
                );
                format!(
                    "PARTIAL; {points} so far, without {}: {missing}{more}",
                    counted(count, "part", "parts")
                )
            }
            (false, Some(false), _) => format!("PARTIAL, infinitely many; the search stopped after {parts}"),
            (false, ..) => format!("PARTIAL; the search stopped after finding {points}"),
        };
        let kind = if self.is_symmetric() { "Symmetric Nash equilibria" } else { "Nash equilibria" };
        format!("{kind}: {count} ({})", if self.is_proved() { "proved" } else { "resting on random primes" })
    }

    /// Every point and continuum, in the labels of `game`. They are numbered as in the lists.
    pub fn report(&self, game: &Game) -> Result<Report> {
        let (names, mut report) = (Names::matching(game, self.format())?, Report::empty());
        let entries: usize =
            self.points().iter().flat_map(|point| point.support().iter().map(Vec::len)).sum();
        Job::unlimited().reserve(entries.saturating_mul(BYTES_PER_ENTRY))?;
        report.heading(self.headline());
        let points = self
            .points()
            .iter()
            .enumerate()
            .map(|(index, point)| names.point(vec![index.to_string()], point));
        report.table(names.points_table(&["#"], points.collect()));
        if self.continua().is_empty() {
            return Ok(report);
        }
        if let Ok(subsets) = self.nash_subsets() {
            report.heading("Continua, each the convex hull of its points");
            let row = |(set, continuum): (&Vec<usize>, &Continuum)| {
                vec![continuum.dim().to_string(), names.list(set.iter().map(usize::to_string))]
            };
            let rows = subsets.iter().filter(|set| set.len() > 1).zip(self.continua()).map(row).collect();
            report.table(Table { header: texts(["dimension", "points"]), rows, is_grid: true });
        } else {
            report.heading("Continua, each with one of its equilibria");
            let rows = self
                .continua()
                .iter()
                .map(|continuum| names.point(vec![continuum.dim().to_string()], continuum.point()));
            report.table(names.points_table(&["dimension"], rows.collect()));
        }
        Ok(report)
    }
}

impl Equilibrium {
    /// The mixes and the payoffs, in the labels of `game`.
    pub fn report(&self, game: &Game) -> Result<Report> {
        let (names, mut report) = (Names::matching(game, self.format())?, Report::empty());
        report.heading("A Nash equilibrium (proved)");
        report.table(names.points_table(&[], vec![names.point(Vec::new(), self)]));
        Ok(report)
    }
}

impl Reduction {
    /// Each removed strategy with what dominates it, in the labels of the `game` that it was removed from.
    pub fn report(&self, game: &Game) -> Result<Report> {
        let mut format = self.game().format().to_vec();
        self.removed().iter().for_each(|removal| format[removal.player()] += 1);
        let (names, mut report) = (Names::matching(game, &format)?, Report::empty());
        let row = |removal: &Removal| {
            let (player, mix) =
                (removal.player(), removal.dominator().iter().map(|(own, weight)| (*own, weight)));
            let strategy = names.strategy(player, removal.strategy());
            vec![removal.round().to_string(), names.players[player].clone(), strategy, names.mix(player, mix)]
        };
        report.heading(format!("Dominated strategies: {}", self.removed().len()));
        let header = texts(["round", "player", "strategy", "dominated by"]);
        report.table(Table { header, rows: self.removed().iter().map(row).collect(), is_grid: true });
        Ok(report)
    }
}

fn mismatch<T>(what: &str, count: usize, wanted: usize) -> Result<T> {
    Err(Error::invalid(format!("the answer has {count} {what}, and this game {wanted}")))
}

impl Optimum {
    /// The value, and the distribution that attains it, in the labels of `game`.
    pub fn report(&self, game: &Game) -> Result<Report> {
        if self.distribution().len() != game.cells() {
            return mismatch("cells", self.distribution().len(), game.cells());
        }
        let (names, mut report) = (Names::new(game, false), Report::empty());
        report.heading(format!("Optimum: {} (proved)", self.value()));
        report.line(format!(
            "distribution: {}",
            names.distribution(&Vec::from_iter(0..game.players()), self.distribution())
        ));
        report.line(format!("payoffs: {}", names.numbers(self.payoffs())));
        Ok(report)
    }
}

impl Maximin {
    /// The value, the mix and the others' answer, in the labels of `game`, for the `player` whose they are.
    pub fn report(&self, game: &Game, player: usize) -> Result<Report> {
        check_player(game.players(), player)?;
        if self.strategy().len() != game.format()[player] {
            return mismatch("strategies for the player", self.strategy().len(), game.format()[player]);
        }
        if self.strategy().len() * self.punishment().len() != game.cells() {
            return mismatch("cells", self.strategy().len() * self.punishment().len(), game.cells());
        }
        let (names, mut report) = (Names::new(game, false), Report::empty());
        let others = Vec::from_iter((0..game.players()).filter(|&other| other != player));
        report.heading(format!("Maximin of {}: {} (proved)", names.players[player], self.value()));
        report.line(format!("secured by: {}", names.mix(player, self.strategy().iter().enumerate())));
        report.line(format!("held down by: {}", names.distribution(&others, self.punishment())));
        Ok(report)
    }
}

impl Game {
    /// The payoff table: a grid for two players, and otherwise a row for each profile. It shows at most 64 rows
    /// and 16 columns, and says so if there are more.
    pub fn report(&self) -> Result<Report> {
        let (names, mut report, ring) =
            (Names::new(self, false), Report::empty(), self.coefficients().to_string());
        report.heading(names.title() + &if ring == "QQ" { String::new() } else { format!(", over {ring}") });
        let (table, shown) = self.table(&names, ROWS, COLUMNS)?;
        report.table(table);
        if shown < self.cells() {
            report.line(format!("and {} more cells", self.cells() - shown));
        }
        Ok(report)
    }

    /// The whole payoff table as a `tabular` of LaTeX, which needs no package.
    pub fn to_latex(&self) -> Result<String> {
        Job::unlimited().reserve((self.cells() * self.players()).saturating_mul(BYTES_PER_ENTRY))?;
        let mut report = Report::empty();
        report.table(self.table(&Names::new(self, false).in_latex(), usize::MAX, usize::MAX)?.0);
        Ok(report.latex())
    }

    /// With the number of cells that it shows.
    fn table(&self, names: &Names, most_rows: usize, most_columns: usize) -> Result<(Table, usize)> {
        let format = self.format();
        let payoffs = |profile: &[usize]| -> Result<String> {
            let texts =
                (0..self.players()).map(|player| Ok(names.polynomial(&self.payoff(player, profile)?)));
            Ok(names.math(texts.collect::<Result<Vec<_>>>()?.join(", ")))
        };
        Ok(if let [rows, columns] = *format {
            let (rows, columns) = (rows.min(most_rows), columns.min(most_columns));
            let corner = names.players.join(if names.is_latex { " $\\backslash$ " } else { " \\ " });
            let header =
                std::iter::once(corner).chain((0..columns).map(|own| names.strategy(1, own))).collect();
            let row = |own| {
                std::iter::once(Ok(names.strategy(0, own)))
                    .chain((0..columns).map(|other| payoffs(&[own, other])))
                    .collect()
            };
            (
                Table { header, rows: (0..rows).map(row).collect::<Result<_>>()?, is_grid: true },
                rows * columns,
            )
        } else {
            let row = |cell| {
                let profile = profile_of(format, cell);
                let strategies =
                    profile.iter().enumerate().map(|(player, &own)| Ok(names.strategy(player, own)));
                strategies.chain([payoffs(&profile)]).collect()
            };
            let rows = (0..self.cells().min(most_rows)).map(row).collect::<Result<_>>()?;
            (Table { is_grid: true, ..names.points_table(&[], rows) }, self.cells().min(most_rows))
        })
    }

    /// Each row of `distributions`, such as the vertices of the correlated polytope, with its expected payoffs.
    /// Undefined over ZZ/p and with parameters.
    pub fn report_distributions(&self, distributions: &Matrix) -> Result<Report> {
        self.rational_payoffs("an expected payoff")?;
        if distributions.columns() != self.cells() {
            return mismatch("cells", distributions.columns(), self.cells());
        }
        Job::unlimited()
            .reserve((distributions.rows() * self.cells()).saturating_mul(BYTES_PER_ENTRY / 4))?;
        let (names, players) = (Names::new(self, false), Vec::from_iter(0..self.players()));
        let payoffs =
            self.tensors().iter().map(|tensor| tensor.to_rationals()).collect::<Result<Vec<_>>>()?;
        let row = |weights: Vec<BigRational>| {
            let expected = |values: &Vec<BigRational>| {
                values.iter().zip(&weights).map(|(value, weight)| value * weight).sum()
            };
            vec![
                names.numbers(&Vec::from_iter(payoffs.iter().map(expected))),
                names.distribution(&players, &weights),
            ]
        };
        let (rows, mut report) = (distributions.to_rows().into_iter().map(row).collect(), Report::empty());
        report.table(Table { header: texts(["payoffs", "distribution"]), rows, is_grid: false });
        Ok(report)
    }
}

impl Game {
    /// A row for each distribution on the cells, with its payoffs. Irrational numbers are rounded.
    pub fn report_points(&self, context: &Context, points: &[RealPoint]) -> Result<Report> {
        let (names, mut report) = (Names::new(self, false), Report::empty());
        let row = |point: &RealPoint| {
            let (given, cells) = (point.ring().variables().len(), self.cells());
            if given != cells {
                return Err(Error::invalid(format!(
                    "the point has {given} coordinates, but the game has {cells} cells"
                )));
            }
            let (everyone, payoffs) = (
                Vec::from_iter(0..self.players()),
                names.coordinates(&self.payoffs_at(context, point)?, context)?,
            );
            let weights = names
                .coordinates(point, context)?
                .into_iter()
                .enumerate()
                .filter(|(_, weight)| !["0", "≈0"].contains(&&**weight));
            let cells = Vec::from_iter(
                weights.map(|(cell, weight)| format!("{}: {weight}", names.profile(&everyone, cell))),
            );
            Ok(vec![payoffs.join(", "), cells.join(", ")])
        };
        let rows = points.iter().map(row).collect::<Result<_>>()?;
        report.table(Table { header: texts(["payoffs", "distribution"]), rows, is_grid: false });
        Ok(report)
    }
}
