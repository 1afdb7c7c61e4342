//! What a game theorist asks first, on one screen and within one time limit.
//!
//! The linear programs get a short turn each, and the equilibria the rest. A program that ran out has a second turn,
//! for which the equilibria leave a part.

use std::fmt;
use std::time::{Duration, Instant};

use super::layout::{Report, Table, WIDTH};
use super::names::{Names, counted};
use super::set::Wording;
use crate::context::Job;
use crate::game::Game;
use crate::game::correlated::{Correlation, Objective, Optimum, Sense};
use crate::game::nash::{Dominance, Dominators, Equilibria, EquilibriumSet, Reduction, Rounds};
use crate::poly::text::Json;
use crate::real::Existence;
use crate::{Context, Error, ErrorKind, Result};

const VERSION: u32 = 1;
const USUAL_TIME: Duration = Duration::from_secs(10);
/// The parts of the time: for the first turn of a program, and what the equilibria leave for second turns.
const FIRST_TURN: f64 = 0.05;
const SECOND_TURNS: f64 = 0.25;
/// The lines of the screen for the equilibria, and for the dominated strategies.
const EQUILIBRIUM_LINES: usize = 12;
const DOMINANCE_LINES: usize = 3;
/// With more points, each orbit has one row.
const FEW_POINTS: usize = 7;

/// A question that a [`Summary`] answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Topic {
    /// All Nash equilibria.
    Equilibria,
    /// The strategies that iterated strict dominance by mixes removes.
    Dominance,
    /// The most welfare of a correlated equilibrium.
    BestWelfare,
    /// The least.
    WorstWelfare,
    /// Whether there is a totally mixed dependency equilibrium.
    Dependency,
    /// The connected components of the Nash equilibria, and their shapes.
    Components,
}

/// The equilibria of a game, its dominated strategies, the range of its correlated welfare and a dependency
/// equilibrium, from [`Game::summary`].
/// It displays as its [`Summary::report`].
#[derive(Clone, Debug)]
pub struct Summary {
    set: Result<EquilibriumSet>,
    reduction: Result<Reduction>,
    welfare: [Result<Optimum>; 2],
    /// With the payoffs of its point, as they are shown.
    dependency: Result<(Existence, Vec<String>)>,
    report: Report,
    abridged: Vec<Topic>,
}

/// The time of one summary.
struct Clock<'a> {
    context: &'a Context,
    job: Job<'a>,
    started: Instant,
    whole: Duration,
}

impl Clock<'_> {
    fn left(&self) -> Duration {
        self.whole.saturating_sub(self.started.elapsed())
    }

    /// The inner error is a limit, which leaves the question open.
    fn turn<T>(&self, time: Duration, ask: impl FnOnce(&Context) -> Result<T>) -> Result<Result<T>> {
        let context = self.context.with_time_limit(time.min(self.left()));
        let answer = ask(&context);
        if !context.all_proved() {
            self.job.trust_chance();
        }
        match answer {
            Err(error) if !matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::LimitExceeded) => {
                Err(error)
            }
            answer => Ok(answer),
        }
    }
}

fn ran_out<T>(answer: &Result<T>) -> bool {
    matches!(answer, Err(error) if error.kind() == ErrorKind::TimedOut)
}

impl Game {
    /// The equilibria with their components, the dominated strategies, the best and worst correlated welfare, and whether there is a totally mixed
    /// dependency equilibrium, all within the context's
    /// time limit, or within ten seconds if it has none. What a limit leaves open is marked, and is no error.
    /// Undefined over ZZ/p and with parameters.
    pub fn summary(&self, context: &Context) -> Result<Summary> {
        self.rational_payoffs("a summary")?;
        let whole = context.time_limit().unwrap_or(USUAL_TIME);
        let clock = Clock { context, job: context.start()?, started: Instant::now(), whole };
        let remove = |context: &Context| {
            self.remove_dominated(context, Dominance::Strict, Dominators::Mixed, Rounds::Iterated)
        };
        let optimize = |sense| {
            move |context: &Context| {
                self.correlated_optimum(context, Correlation::Ordinary, &Objective::Welfare, sense)
            }
        };
        let programs = [optimize(Sense::Maximize), optimize(Sense::Minimize)];
        let names = Names::new(self, true);
        let depend = |context: &Context| {
            let existence = self.find_ci_equilibrium(context, None, &[])?;
            existence.exists().ok_or_else(|| Error::new(ErrorKind::TimedOut, "the time ran out"))?;
            let payoffs =
                existence.point().map(|point| names.coordinates(&self.payoffs_at(context, point)?, context));
            Ok((existence.clone(), payoffs.transpose()?.unwrap_or_default()))
        };

        let first = whole.mul_f64(FIRST_TURN);
        let mut reduction = clock.turn(first, remove)?;
        let mut welfare = [clock.turn(first, programs[0])?, clock.turn(first, programs[1])?];
        let mut dependency = clock.turn(first, depend)?;
        let mut waiting = u32::from(ran_out(&reduction))
            + u32::from(ran_out(&dependency))
            + welfare.iter().filter(|answer| ran_out(answer)).count() as u32;
        let kept = if waiting > 0 { whole.mul_f64(SECOND_TURNS) } else { Duration::ZERO };
        let set =
            clock.turn(clock.left().saturating_sub(kept), |context| self.describe_equilibria(context))?;
        if ran_out(&reduction) {
            reduction = clock.turn(clock.left() / waiting, remove)?;
            waiting -= 1;
        }
        for (answer, program) in welfare.iter_mut().zip(programs).filter(|(answer, _)| ran_out(answer)) {
            *answer = clock.turn(clock.left() / waiting, program)?;
            waiting -= 1;
        }
        if ran_out(&dependency) {
            dependency = clock.turn(clock.left(), depend)?;
        }
        let mut summary =
            Summary { set, reduction, welfare, dependency, report: Report::empty(), abridged: Vec::new() };
        summary.write(&names)?;
        Ok(summary)
    }
}

fn left_open(error: &Error) -> String {
    match error.kind() {
        ErrorKind::TimedOut => "LEFT OPEN, as the computation was stopped".into(),
        _ => format!("LEFT OPEN, as {error}"),
    }
}

/// The table of as many of `count` rows as fit in `lines`, and at least one.
fn fitted(mut table: Table, count: usize, lines: usize, row: impl Fn(usize) -> Vec<String>) -> Table {
    for index in 0..count {
        table.rows.push(row(index));
        if index > 0 && table.lines().len() > lines {
            table.rows.pop();
            break;
        }
    }
    table
}

/// Adds the table, and tells whether it leaves anything out.
fn show_equilibria(all: &Equilibria, names: &Names, report: &mut Report) -> bool {
    report.heading(all.headline());
    let orbits = all
        .orbits()
        .ok()
        .filter(|orbits| all.points().len() > FEW_POINTS && orbits.len() < all.points().len());
    let table = match orbits {
        Some(orbits) => {
            report.line(format!(
                "Up to the game's symmetries the points form {}:",
                counted(orbits.len(), "orbit", "orbits")
            ));
            let row = |index: usize| {
                names.point(vec![orbits[index].len().to_string()], &all.points()[orbits[index][0]])
            };
            fitted(names.points_table(&["orbit"], Vec::new()), orbits.len(), EQUILIBRIUM_LINES - 1, row)
        }
        None => {
            let row = |index: usize| names.point(Vec::new(), &all.points()[index]);
            fitted(names.points_table(&[], Vec::new()), all.points().len(), EQUILIBRIUM_LINES, row)
        }
    };
    let hidden = orbits.map_or(all.points().len(), <[_]>::len) - table.rows.len();
    let is_cut = table.rows.iter().flatten().any(|cell| cell.ends_with(" more"));
    report.table(table);
    if hidden > 0 {
        report.line(format!("and {hidden} more"));
    }
    if let Some(most) = all.continua().iter().map(|continuum| continuum.dim()).max() {
        report.line(format!("The continua have dimension {}{most}.", if most > 1 { "up to " } else { "" }));
    }
    hidden > 0 || is_cut || orbits.is_some() || !all.continua().is_empty()
}

/// Adds the lines of as many components as fit, the largest first, and tells whether that leaves anything out.
fn show_components(set: &EquilibriumSet, names: &Names, report: &mut Report) -> Result<bool> {
    report.heading(set.headline());
    let (wording, mut all) = (Wording { names, context: &Context::new() }, Vec::from_iter(set.components()?));
    all.sort_by_key(|component| std::cmp::Reverse(component.dim()));
    let (mut room, mut is_cut) = (EQUILIBRIUM_LINES, false);
    let height = |line: &String| line.chars().count().div_ceil(WIDTH - 15);
    for (index, component) in all.iter().enumerate() {
        let (mut lines, is_whole) = wording.component(set, component, EQUILIBRIUM_LINES)?;
        if index > 0 && height(&lines[0]) > room {
            report.line(format!("and {} more", all.len() - index));
            return Ok(true);
        }
        // The pieces are shown only if all fit, beside a line for each of the other components.
        let fits = is_whole && lines.iter().map(height).sum::<usize>() + all.len() - index - 1 <= room;
        is_cut |= !fits || lines.iter().any(|line| line.contains(" more"));
        lines.truncate(if fits { lines.len() } else { 1 });
        room = room.saturating_sub(lines.iter().map(height).sum());
        report.line(lines.remove(0));
        report.items(lines);
    }
    Ok(is_cut)
}

fn show_dominance(reduction: &Reduction, names: &Names, report: &mut Report) -> bool {
    let removed = reduction.removed();
    let Some(last) = removed.last() else {
        report.heading("Strictly dominated strategies: none");
        return false;
    };
    report.heading(format!(
        "Strictly dominated strategies: {}, in {}",
        removed.len(),
        counted(last.round() + 1, "round", "rounds")
    ));
    let of = |player: usize| {
        Vec::from_iter(
            removed.iter().filter(|removal| removal.player() == player).map(|removal| removal.strategy()),
        )
    };
    let losers = Vec::from_iter(
        (0..names.players.len()).map(|player| (player, of(player))).filter(|(_, lost)| !lost.is_empty()),
    );
    let mut is_cut = losers.len() > DOMINANCE_LINES;
    for (player, lost) in losers.iter().take(DOMINANCE_LINES - usize::from(is_cut)) {
        let list = names.list(lost.iter().map(|&own| names.strategy(*player, own)));
        is_cut |= list.ends_with(" more");
        report.line(format!("{}: {list}", names.players[*player]));
    }
    if losers.len() > DOMINANCE_LINES {
        report.line(format!("and those of {} more players", losers.len() + 1 - DOMINANCE_LINES));
    }
    is_cut
}

impl Summary {
    fn write(&mut self, names: &Names) -> Result<()> {
        let report = &mut self.report;
        report.heading(names.title());
        match &self.set {
            Ok(set) if set.components().is_ok() && !set.equilibria().continua().is_empty() => {
                self.abridged.extend(show_components(set, names, report)?.then_some(Topic::Components))
            }
            Ok(set) => self
                .abridged
                .extend(show_equilibria(set.equilibria(), names, report).then_some(Topic::Equilibria)),
            Err(error) => report.heading(format!("Nash equilibria: {}", left_open(error))),
        }
        match &self.reduction {
            Ok(reduction) => {
                self.abridged.extend(show_dominance(reduction, names, report).then_some(Topic::Dominance))
            }
            Err(error) => report.heading(format!("Strictly dominated strategies: {}", left_open(error))),
        }
        report.heading("Welfare of correlated equilibria");
        for (word, answer) in ["best", "worst"].into_iter().zip(&self.welfare) {
            report.line(match answer {
                Ok(optimum) => format!(
                    "{word}: {}, with the payoffs {}",
                    names.number(optimum.value()),
                    names.numbers(optimum.payoffs())
                ),
                Err(error) => format!("{word}: {}", left_open(error)),
            });
        }
        report.heading(format!(
            "Totally mixed dependency equilibria: {}",
            match &self.dependency {
                Ok((_, payoffs)) if payoffs.is_empty() => "none".into(),
                Ok((_, payoffs)) =>
                    format!("yes, as with the payoffs {}", names.list(payoffs.iter().cloned())),
                Err(error) => left_open(error),
            }
        ));
        Ok(())
    }

    /// The questions that a limit left without a whole answer.
    pub fn left_open(&self) -> Vec<Topic> {
        let answered = [
            (Topic::Equilibria, self.set.as_ref().is_ok_and(|set| set.equilibria().is_complete())),
            (Topic::Components, self.set.as_ref().is_ok_and(EquilibriumSet::is_complete)),
            (Topic::Dominance, self.reduction.is_ok()),
            (Topic::BestWelfare, self.welfare[0].is_ok()),
            (Topic::WorstWelfare, self.welfare[1].is_ok()),
            (Topic::Dependency, self.dependency.is_ok()),
        ];
        answered.into_iter().filter(|(_, is_answered)| !is_answered).map(|(topic, _)| topic).collect()
    }

    /// The answers of which the report shows only a part. The JSON has all of each.
    pub fn abridged(&self) -> &[Topic] {
        &self.abridged
    }

    /// Whether nothing is left open.
    pub fn is_complete(&self) -> bool {
        self.left_open().is_empty()
    }

    /// Whether no part rests on a random choice.
    pub fn is_proved(&self) -> bool {
        self.set.as_ref().map_or(true, EquilibriumSet::is_proved)
            && self.dependency.iter().all(|(existence, _)| existence.is_proved())
    }

    /// One screen, in the game's labels. Many equilibria are shown by orbit.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The JSON of each answer, or `null` where it is left open. It fails only if the text would not fit in memory.
    pub fn to_json(&self) -> Result<String> {
        let [best, worst] = self.welfare.each_ref().map(|answer| answer.as_ref().ok().map(Optimum::json));
        let object = Json::object([
            ("version", VERSION.into()),
            ("complete", self.is_complete().into()),
            ("proved", self.is_proved().into()),
            ("equilibria", self.set.as_ref().ok().map(|set| set.equilibria().json()).transpose()?.into()),
            ("components", self.set.as_ref().ok().map(EquilibriumSet::components_json).into()),
            ("dominance", self.reduction.as_ref().ok().map(Reduction::json).into()),
            ("best_welfare", best.into()),
            ("worst_welfare", worst.into()),
            (
                "dependency",
                self.dependency.as_ref().ok().map(|(existence, _)| existence.json()).transpose()?.into(),
            ),
        ]);
        Ok(object.file())
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.report.fmt(f)
    }
}
