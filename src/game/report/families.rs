//! The reports on games with parameters.

use super::layout::{Report, Table};
use super::names::{Names, counted};
use crate::game::nash::{Branch, Count, Discriminant, Event, EventKind, NashFamily, PhaseDiagram, Stage};
use crate::real::RealAlgebraic;
use crate::real::line::Span;
use crate::{Context, Result};

/// A longer polynomial is given by its size.
const MOST_SHOWN_TERMS: usize = 12;
const MOST_SHOWN_FACTOR_TERMS: usize = 100;
const MOST_SHOWN_EVENTS: usize = 4;

fn ground(is_proved: bool) -> &'static str {
    if is_proved { "proved" } else { "resting on random primes" }
}

impl Names<'_> {
    fn support(&self, support: &[Vec<usize>]) -> String {
        let own = |(player, used): (usize, &Vec<usize>)| {
            Vec::from_iter(used.iter().map(|&own| self.strategy(player, own))).join(" ")
        };
        format!("({})", Vec::from_iter(support.iter().enumerate().map(own)).join(" | "))
    }

    /// The number of equilibria, and their supports.
    fn stage(&self, stage: &Stage) -> String {
        let entry = |(support, count): &(Vec<Vec<usize>>, Count)| match count {
            Count::Finite(1) => self.support(support),
            Count::Finite(count) => format!("{count} on {}", self.support(support)),
            Count::Infinite => format!("a continuum on {}", self.support(support)),
        };
        let total = if let Count::Finite(count) = stage.count() {
            counted(count, "equilibrium", "equilibria")
        } else {
            "infinitely many".into()
        };
        format!("{total}: {}", Vec::from_iter(stage.supports().iter().map(entry)).join(", "))
    }

    fn value(&self, value: &RealAlgebraic) -> String {
        self.algebraic(Some(value), value.to_f64())
    }

    fn interval(&self, low: Option<&RealAlgebraic>, high: Option<&RealAlgebraic>) -> String {
        let name = &self.game.coefficients().variables()[0];
        match (low.map(|low| self.value(low)), high.map(|high| self.value(high))) {
            (Some(low), Some(high)) => format!("{low} < {name} < {high}"),
            (Some(low), None) => format!("{name} > {low}"),
            (None, Some(high)) => format!("{name} < {high}"),
            (None, None) => format!("every {name}"),
        }
    }

    fn branch(&self, branch: &Branch, context: &Context) -> Result<Vec<String>> {
        let (mut row, mut first, near) =
            (vec![self.interval(branch.low(), branch.high())], 0, self.coordinates(branch.point(), context)?);
        let name = &self.game.coefficients().variables()[0];
        for (player, used) in branch.support().iter().enumerate() {
            let share = |&own: &usize| {
                let (polynomial, label) = (branch.polynomial(player, own)?, self.strategy(player, own));
                let (degree, there) = (
                    polynomial.poly().degree_in(first + own),
                    format!("{} at {name} = {}", near[first + own], near[near.len() - 1]),
                );
                Ok(match branch.formula(player, own)? {
                    _ if used.len() == 1 => label,
                    Some(formula) => format!("{label}: {formula}"),
                    None if polynomial.term_count() <= MOST_SHOWN_TERMS => {
                        format!("{label}: the root of {polynomial} that is {there}")
                    }
                    None => format!("{label}: a root of degree {degree} that is {there}"),
                })
            };
            row.push(used.iter().map(share).collect::<Result<Vec<_>>>()?.join(", "));
            first += branch.format()[player];
        }
        Ok(row)
    }

    fn event(&self, event: &Event) -> String {
        let strategy = event
            .strategy()
            .map(|(player, own)| format!("{} of {}", self.strategy(player, own), self.players[player]))
            .unwrap_or_default();
        let support = self.support(event.support());
        match event.kind() {
            EventKind::Meeting => format!("two solutions meet on {support}"),
            EventKind::Leaving => format!("{strategy} leaves {support}"),
            EventKind::BestResponse => format!("{strategy} becomes a best response on {support}"),
            EventKind::Special => format!("{support} has solutions that exist only here"),
            EventKind::Continuum => format!("a continuum may change on {support}"),
        }
    }
}

impl NashFamily {
    /// The equilibria on each interval and at each value, and then the branches, in the game's labels. A support is written as
    /// `(Top | Left Right)`. Values of a degree above 2 are rounded.
    pub fn report(&self) -> Result<Report> {
        let (names, mut report, name) =
            (Names::new(&self.game, false), Report::empty(), &self.game.coefficients().variables()[0]);
        report.heading(format!(
            "Nash equilibria along {name}: they change at {} ({})",
            counted(self.values().len(), "value", "values"),
            ground(self.is_proved())
        ));
        for (place, stage) in self.stages.iter().enumerate() {
            let Span(low, high) = self.span.piece(self.values(), place / 2);
            let when = if place % 2 == 0 {
                names.interval(low.as_ref(), high.as_ref())
            } else {
                format!("{name} = {}", names.value(&self.values()[place / 2]))
            };
            report.line(format!("{when}: {}", names.stage(stage)));
        }
        report.heading(format!("Branches: {}", self.branches().len()));
        let rows = self
            .branches()
            .iter()
            .map(|branch| names.branch(branch, &Context::new()))
            .collect::<Result<_>>()?;
        report.table(Table { header: [&[String::new()], &names.players[..]].concat(), rows, is_grid: false });
        Ok(report)
    }
}

impl Discriminant {
    fn add_factors(&self, indices: impl Iterator<Item = usize>, report: &mut Report) {
        let names = Names::new(&self.game, false);
        for (index, factor) in indices.map(|index| (index, &self.factors()[index])) {
            let (polynomial, events) = (factor.polynomial(), factor.events());
            report.line(match polynomial.term_count() {
                ..=MOST_SHOWN_FACTOR_TERMS => format!("Factor {index}: {polynomial}"),
                terms => format!(
                    "Factor {index}: degree {} with {terms} terms, which the JSON lists",
                    polynomial.poly().degree()
                ),
            });
            let kinds = events.chunk_by(|a, b| a.kind() == b.kind());
            let shown = Vec::from_iter(if events.len() > MOST_SHOWN_EVENTS {
                Vec::from_iter(kinds.map(|own| &own[0]))
            } else {
                events.iter().collect()
            });
            let rest = (shown.len() < events.len())
                .then(|| format!("and {} more of these kinds", events.len() - shown.len()));
            report.items(shown.into_iter().map(|event| names.event(event)).chain(rest).collect());
        }
    }

    /// Each factor with what happens there, in the game's labels.
    pub fn report(&self) -> Report {
        let mut report = Report::empty();
        report.heading(format!(
            "Discriminant: {} ({})",
            counted(self.factors().len(), "factor", "factors"),
            ground(self.is_proved())
        ));
        self.add_factors(0..self.factors().len(), &mut report);
        report
    }
}

impl PhaseDiagram {
    /// Each chamber with its point and its equilibria by support, and then the factors that part them, in the game's labels.
    pub fn report(&self) -> Report {
        let (game, mut report) = (&self.discriminant().game, Report::empty());
        let (names, parameters) = (Names::new(game, false), game.coefficients().variables());
        report.heading(format!("Chambers: {} ({})", self.chambers().len(), ground(self.is_proved())));
        for (index, chamber) in self.chambers().iter().enumerate() {
            let point = chamber.point();
            report.line(format!(
                "Chamber {index}, around {} = {}, {} = {}, has {}",
                parameters[0],
                point[0],
                parameters[1],
                point[1],
                names.stage(chamber.stage())
            ));
        }
        report.heading(format!(
            "Walls: {} of the discriminant's {}",
            self.walls().len(),
            counted(self.discriminant().factors().len(), "factor", "factors")
        ));
        self.discriminant().add_factors(self.walls().iter().copied(), &mut report);
        report
    }
}
