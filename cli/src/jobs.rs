//! Each subcommand that asks about one game, but for those about ideals.

use std::fmt::Display;
use std::path::PathBuf;
use std::time::Duration;

use gametheory::game::correlated::Correlation;
use gametheory::game::counting::number_tmne;
use gametheory::game::nash::{Count, Dominance, Dominators, Equilibrium, Rounds};
use gametheory::game::report::{Summary, Topic};
use gametheory::game::{Drawing, Game};
use gametheory::real::{RealAlgebraic, RealPoint};
use gametheory::{Context, ErrorKind};

use crate::answer::{Answer, Failure, Outcome, Parts, joined, json_list, json_string, refuse};
use crate::arguments::{Check, Dominated, GameForm, Input, Job, Kind, Nash, Refine, Settings};
use crate::session::Session;
use crate::{algebra, correlated, family, input, latex, words};

const SUMMARY_TIME: Duration = Duration::from_secs(10);
/// The region of a larger game takes many seconds to draw.
const MOST_CELLS_WITH_REGION: usize = 12;

/// Where the time runs out before anything is found, the answer says so.
pub fn run(job: &Job, bytes: &[u8], session: &mut Session) -> Outcome<Answer> {
    or_nothing(ask(job, bytes, session), session.settings)
}

fn or_nothing(answer: Outcome<Answer>, settings: &Settings) -> Outcome<Answer> {
    let nothing = if settings.json {
        r#"{"complete": false}"#
    } else {
        "PARTIAL: the computation was stopped before anything was found"
    };
    answer.or_else(|failure| {
        if failure.is_time_out() { Ok(Answer::whole(nothing).partial_if(true)) } else { Err(failure) }
    })
}

/// The JSON or the text of a result, whichever is asked for.
macro_rules! either {
    ($session:expr, $json:expr, $text:expr) => {
        if $session.settings.json { Answer::json($json) } else { Answer::whole($text) }
    };
}
pub(crate) use either;

pub fn drawn(drawing: &Drawing, session: &Session) -> Outcome<Answer> {
    if let Some(ending @ ("png" | "pdf" | "jpg" | "jpeg")) = session.settings.ending().as_deref() {
        return refuse(format!("pictures are written as .svg or .tex, and not as .{ending}"));
    }
    let text = if session.settings.is_latex() { drawing.to_tikz() } else { drawing.to_svg() };
    Ok(either!(session, format!("{{\"svg\": {}}}", json_string(&text)), text))
}

fn ask(job: &Job, bytes: &[u8], session: &mut Session) -> Outcome<Answer> {
    if session.settings.is_latex() && !latex::is_offered(job) {
        return refuse(latex::OFFER);
    }
    if let Job::Ideal(job) = job {
        return algebra::ideal(job, bytes, session);
    }
    let usual = if matches!(job, Job::Solve(_)) { SUMMARY_TIME } else { Duration::MAX };
    let game = &input::game(job.input(), bytes, session.timed_within(usual))?;
    ask_about(job, game, usual, session).map_err(|failure| match (failure, game.coefficients().variables()) {
        (Failure::Library(error), [name, ..])
            if error.kind() == ErrorKind::Undefined && error.message().contains("substitute") =>
        {
            Failure::Other(format!(
                "{error}; give each parameter a value, as in --set {name}=1, or use gametheory family"
            ))
        }
        (failure, _) => failure,
    })
}

fn ask_about(job: &Job, game: &Game, usual: Duration, session: &mut Session) -> Outcome<Answer> {
    Ok(match job {
        Job::Solve(input) => {
            let summary = game.summary(session.timed_within(usual))?;
            either!(session, summary.to_json()?, format!("{summary}{}", advice(&summary, input)))
                .partial_if(!summary.is_complete())
        }
        Job::Nash(job) => nash(job, game, session)?,
        Job::Components(_) => {
            let set = game.describe_equilibria(session.timed())?;
            // What was found is written, however late it is.
            let context = &Context::new();
            match session.settings.is_latex() {
                true => Answer::whole(set.to_latex(context, game)?),
                false => either!(session, set.to_json()?, set.report(context, game)?),
            }
            .partial_if(!set.is_complete())
        }
        Job::Refine(job) => refine(job, game, session)?,
        Job::Family(job) => family::run(job, game, session)?,
        Job::Correlated(job) => correlated::run(job, game, session)?,
        Job::Dependency(job) => algebra::dependency(job, game, session)?,
        Job::Ci(job) => algebra::ci(job, game, session)?,
        Job::Ideal(_) => unreachable!("it may have no game, and has been answered"),
        Job::Count(_) if game.coefficients().variables().is_empty() => {
            count_format(&joined(game.format()), session)?
        }
        Job::Count(_) => {
            let count = game.totally_mixed_by_parameter(session.timed())?;
            either!(session, count.to_json(), Parts::after(session, &count.to_string()).finish().text)
        }
        Job::Dominated(job) => dominated(job, game, session)?,
        Job::Maximin(job) => {
            let player = job.player.as_deref().map_or(Ok(0), |word| words::player(game, word))?;
            let maximin = game.maximin(session.timed(), player)?;
            either!(session, maximin.to_json(), maximin.report(game, player)?)
        }
        Job::Check(job) => check(job, game, session)?,
        Job::Picture(job) => {
            let drawing = match job.equilibria {
                true => game.draw_equilibria(session.timed())?,
                false => game.draw_payoffs(
                    session.timed(),
                    job.region.unwrap_or(game.cells() <= MOST_CELLS_WITH_REGION),
                )?,
            };
            drawn(&drawing, session)?
        }
        Job::Convert(job) => written(game, job.to, session.settings)?,
    })
}

/// The commands that tell what a summary does not.
fn advice(summary: &Summary, input: &Input) -> String {
    let is_plain = |text: &str| {
        text.chars().all(|c| c.is_alphanumeric() || "_./=+".contains(c) || c == '-') && !text.starts_with('-')
    };
    let name = input::named_file(input.file.as_deref())
        .map(|path| path.to_string_lossy())
        .filter(|name| is_plain(name));
    let is_alone = input.format.is_none() && input.sheet.is_none() && input.set.is_empty();
    let file = format!("{}{}", name.as_deref().unwrap_or("FILE"), if is_alone { "" } else { " ..." });
    let open = summary.left_open();
    let topics = open.iter().chain(summary.abridged().iter().filter(|topic| !open.contains(topic)));
    let line = |topic: &Topic| match topic {
        Topic::Equilibria if open.contains(topic) => {
            format!("gametheory nash {file}, with no time limit; or with --one, --pure or --symmetric")
        }
        Topic::Equilibria => format!("gametheory nash {file}"),
        Topic::Components => format!("gametheory components {file}"),
        Topic::Dominance => format!("gametheory dominated {file} --mixed"),
        Topic::BestWelfare => format!("gametheory correlated {file} --maximize welfare"),
        Topic::WorstWelfare => format!("gametheory correlated {file} --minimize welfare"),
        Topic::Dependency => format!("gametheory dependency {file} --find"),
        _ => format!("gametheory solve {file} --time-limit 0 --json"),
    };
    let lines: String = topics.map(|topic| format!("  {}\n", line(topic))).collect();
    if lines.is_empty() { lines } else { format!("\nFor the rest:\n{lines}") }
}

pub fn count_format(format: &str, session: &mut Session) -> Outcome<Answer> {
    let format = words::format(format)?;
    let answer = number_tmne(session.timed(), &format).map(|count| {
        let json = format!("{{\"format\": {}, \"count\": \"{count}\"}}", json_list(&format));
        either!(
            session,
            json,
            format!(
                "The most isolated totally mixed equilibria of any game of this format: {count} (proved)"
            )
        )
    });
    or_nothing(answer.map_err(Into::into), session.settings)
}

pub fn lines(items: impl IntoIterator<Item: Display>) -> String {
    items.into_iter().map(|item| format!("\n  {item}")).collect()
}

fn nash(job: &Nash, game: &Game, session: &mut Session) -> Outcome<Answer> {
    if let Some((index, count)) = job.part {
        // No file is written then, so that those that exist are done.
        let part = in_time(game.nash_equilibria_part(session.timed(), index, count))?;
        return part.map_or_else(
            || refuse(format!("part {index} was stopped; give it more time, or make more parts")),
            |part| Ok(Answer::json(part)),
        );
    }
    if job.count {
        let is_two = game.format().iter().filter(|&&count| count > 1).count() <= 2;
        let key = if is_two && !session.settings.json { "extreme equilibria" } else { "count" };
        let mut parts = Parts::new(session);
        parts.add(key, |session| {
            Ok(match game.count_equilibria(session.timed())? {
                Count::Infinite if session.settings.json => json_string("infinite"),
                count => count.to_string(),
            })
        })?;
        return Ok(parts.finish());
    }
    if job.one {
        let point = game.find_nash_equilibrium(session.timed())?;
        let answer = either!(session, point.to_json()?, point.report(game)?);
        return with_exact(
            job,
            answer,
            [(point.as_rationals().is_some(), point)],
            Equilibrium::exact,
            session,
        );
    }
    if job.pure {
        let profiles = game.pure_nash_equilibria(session.timed())?;
        let name =
            |(player, &own): (usize, &usize)| match game.strategy_label(player, own).unwrap_or_default() {
                "" => format!("#{own}"),
                label => label.escape_debug().to_string(),
            };
        let json = || {
            format!(
                "{{\"complete\": true, \"proved\": true, \"profiles\": {}}}",
                json_list(profiles.iter().map(json_list))
            )
        };
        let rows = profiles.iter().map(|profile| joined(profile.iter().enumerate().map(name)));
        return Ok(either!(
            session,
            json(),
            format!("Pure Nash equilibria: {} (proved){}", profiles.len(), lines(rows))
        ));
    }
    if job.totally_mixed {
        let all = game.totally_mixed_equilibria(session.timed())?;
        let points = all.points().iter().map(|point| (point.as_rationals().is_some(), point));
        let exact = |point: &&RealPoint, context: &Context| {
            let mut values = point.coordinates(context)?.into_iter();
            Ok(game.format().iter().map(|&count| values.by_ref().take(count).collect()).collect())
        };
        if session.settings.json {
            return with_exact(job, Answer::json(all.to_json(session.timed())?), points, exact, session);
        }
        let mut parts = Parts::new(session);
        parts.add("isolated", |session| algebra::points(all.points(), session))?;
        for (ideal, point) in all.continua() {
            parts.add("continuum", |session| {
                Ok(format!("{}\n  through {}", algebra::generators(ideal), algebra::point(point, session)?))
            })?;
        }
        return with_exact(job, parts.finish(), points, exact, session);
    }
    let all = if job.symmetric {
        game.symmetric_nash_equilibria(session.timed())?
    } else if !job.merge.is_empty() {
        let parts = job.merge.iter().map(|path| input::text(path)).collect::<Outcome<Vec<_>>>()?;
        game.merge_equilibria(session.timed(), &parts).map_err(|error| with_file_name(error, &job.merge))?
    } else {
        game.nash_equilibria(session.timed())?
    };
    let answer = either!(session, all.to_json()?, all.report(game)?).partial_if(!all.is_complete());
    let points = all.points().iter().map(|point| (point.as_rationals().is_some(), point));
    with_exact(job, answer, points, |point, context| point.exact(context), session)
}

/// The library knows the parts by their places.
fn with_file_name(error: gametheory::Error, files: &[PathBuf]) -> Failure {
    let named = error.message().strip_prefix("entry ").and_then(|rest| rest.split_once(" of the parts: "));
    let named = named
        .and_then(|(place, cause)| Some(Failure::about(files.get(place.parse::<usize>().ok()?)?, cause)));
    named.filter(|_| error.kind() != ErrorKind::TimedOut).unwrap_or_else(|| error.into())
}

/// Adds each point's probabilities as algebraic numbers, if they are asked for and as far as the time goes. A point
/// comes with whether the text shows it exactly already.
fn with_exact<Point>(
    job: &Nash,
    mut answer: Answer,
    points: impl IntoIterator<Item = (bool, Point)>,
    exact: impl Fn(&Point, &Context) -> gametheory::Result<Vec<Vec<RealAlgebraic>>>,
    session: &mut Session,
) -> Outcome<Answer> {
    if !job.exact {
        return Ok(answer);
    }
    let (json, mut items, mut is_whole) = (session.settings.json, Vec::new(), true);
    for (index, (_, point)) in points.into_iter().enumerate().filter(|(_, (is_shown, _))| json || !is_shown) {
        let mixes = in_time(exact(&point, session.timed()))?;
        is_whole &= mixes.is_some();
        items.push(match mixes {
            None if json => "null".into(),
            None => format!("point {index}: LEFT OPEN, as the computation was stopped"),
            Some(mixes) if json => {
                json_list(mixes.iter().map(|mix| json_list(mix.iter().map(RealAlgebraic::to_json))))
            }
            Some(mixes) => {
                format!(
                    "point {index}:{}",
                    lines(
                        mixes
                            .iter()
                            .map(|mix| format!("  ({})", joined(mix.iter().map(RealAlgebraic::to_formula))))
                    )
                )
            }
        });
    }
    let is_proved = session.is_proved();
    if json {
        answer.add_members(&format!(
            "\"exact\": {},\n  \"exact_complete\": {is_whole},\n  \"exact_proved\": {is_proved}",
            json_list(items)
        ));
    } else if !items.is_empty() {
        answer.text += &format!(
            "\nExact probabilities ({}){}\n",
            if is_proved { "proved" } else { "resting on random primes" },
            lines(items)
        );
    }
    answer.is_partial |= !is_whole;
    Ok(answer)
}

fn refine(job: &Refine, game: &Game, session: &mut Session) -> Outcome<Answer> {
    let json = session.settings.json;
    if job.stable {
        let mut parts = Parts::new(session);
        parts.add("stable_strategies", |session| {
            let stable = game.stable_strategies(session.timed())?;
            let text = |point: &Equilibrium| {
                if json { point.to_json() } else { Ok(format!("\n{}", point.report(game)?)) }
            };
            let texts = stable.iter().map(text).collect::<gametheory::Result<Vec<_>>>()?;
            Ok(if json { json_list(texts) } else { stable.len().to_string() + &texts.concat() })
        })?;
        return Ok(parts.finish());
    }
    let refinement = game.refine_equilibria(session.timed())?;
    let mut answer = either!(session, refinement.to_json()?, refinement.report(game)?)
        .partial_if(!refinement.is_complete());
    if job.proper {
        let mut verdicts = Vec::new();
        for point in refinement.equilibria().points() {
            verdicts.push(in_time(game.is_proper(session.timed(), point))?);
        }
        answer.is_partial |= verdicts.contains(&None);
        let those = |wanted| joined((0..verdicts.len()).filter(|&at| verdicts[at] == wanted));
        if json {
            answer.add_members(&format!("\"proper\": {}", serde_json::Value::from(verdicts)));
        } else {
            answer.text += &format!(
                "\nProper: {}\n",
                Some(those(Some(true)))
                    .filter(|all| !all.is_empty())
                    .unwrap_or("none of these points".into())
            );
            if verdicts.contains(&None) {
                answer.text += &format!("LEFT OPEN, as the computation was stopped: {}\n", those(None));
            }
        }
    }
    Ok(answer)
}

/// `None` if the time ran out.
fn in_time<T>(outcome: gametheory::Result<T>) -> Outcome<Option<T>> {
    match outcome.map_err(Failure::from) {
        Err(failure) if failure.is_time_out() => Ok(None),
        outcome => outcome.map(Some),
    }
}

fn dominated(job: &Dominated, game: &Game, session: &mut Session) -> Outcome<Answer> {
    let dominance = if job.weak { Dominance::Weak } else { Dominance::Strict };
    let dominators = if job.mixed { Dominators::Mixed } else { Dominators::Pure };
    let reduction = game.remove_dominated(
        session.timed(),
        dominance,
        dominators,
        if job.once { Rounds::Once } else { Rounds::Iterated },
    )?;
    if job.to.is_some() || matches!(session.settings.ending().as_deref(), Some("nfg" | "csv")) {
        return written(reduction.game(), job.to, session.settings);
    }
    Ok(either!(session, reduction.to_json(), reduction.report(game)?))
}

fn check(job: &Check, game: &Game, session: &mut Session) -> Outcome<Answer> {
    let has_model = job.model.graph.is_some() || !job.model.statement.is_empty();
    let cells = || words::numbers(&job.point);
    let verdict = match job.kind.unwrap_or(if has_model { Kind::Ci } else { Kind::Nash }) {
        Kind::Ci => game.check_ci(session.timed(), &words::model(game, &job.model)?, &cells()?)?,
        _ if has_model => return refuse("a model is only for --kind ci"),
        Kind::Nash => game.check_nash(session.timed(), &words::mixes(game, &job.point)?)?,
        Kind::Correlated => game.check_correlated(session.timed(), Correlation::Ordinary, &cells()?)?,
        Kind::Coarse => game.check_correlated(session.timed(), Correlation::Coarse, &cells()?)?,
        Kind::Dependency => game.check_dependency(session.timed(), &cells()?)?,
    };
    Ok(either!(session, verdict.to_json(), verdict))
}

pub fn written(game: &Game, form: Option<GameForm>, settings: &Settings) -> Outcome<Answer> {
    if settings.is_latex() {
        return if form.is_none() {
            Ok(Answer::whole(game.to_latex()?))
        } else {
            refuse("LaTeX and --to are different forms")
        };
    }
    let ending = settings.ending();
    let form = match (form, ending.as_deref()) {
        (Some(GameForm::Json) | None, _) if settings.json => GameForm::Json,
        (Some(_), _) if settings.json => return refuse("--json and --to ask for different forms"),
        (Some(form), _) => form,
        (None, Some("nfg")) => GameForm::Nfg,
        (None, Some("csv")) => GameForm::Csv,
        (None, Some(ending @ ("xlsx" | "efg" | "gam"))) => {
            return refuse(format!("games are written as .json, .nfg, .csv or .tex, and not as .{ending}"));
        }
        (None, _) => GameForm::Json,
    };
    Ok(match form {
        GameForm::Json => Answer::json(game.to_json()),
        GameForm::Nfg => Answer::whole(game.to_nfg()?),
        GameForm::Csv => Answer::whole(game.to_csv()?),
        GameForm::Table => Answer::whole(game.report()?),
    })
}
