//! The questions about real dependency and CI equilibria, and about real zeros of any ideal.

use gametheory::game::Game;
use gametheory::game::algebra::CiModel;
use gametheory::ideal::Ideal;
use gametheory::real::{Domain, Existence, RealPoint, find_real_point};
use gametheory::{BigRational, Context, ErrorKind};

use crate::answer::{Answer, Failure, Outcome, Parts, joined, json_list, refuse};
use crate::arguments::{DomainQuestions, RealQuestions, RegionQuestions};
use crate::session::Session;
use crate::{algebra, jobs, words};

/// A point that was found is shown, even if the time has run out since.
fn table(game: &Game, points: &[RealPoint]) -> Outcome<String> {
    Ok(game.report_points(&Context::new(), points)?.to_string())
}

/// An undecided question counts as stopped.
fn decided(
    existence: &Existence,
    json: bool,
    show: impl FnOnce(&RealPoint) -> Outcome<String>,
) -> Outcome<String> {
    match (existence.exists(), existence.point()) {
        (None, _) => Err(Failure::Stopped),
        _ if json => Ok(existence.to_json()),
        (_, Some(point)) => Ok(format!("yes\n{}", show(point)?)),
        _ => Ok("no".into()),
    }
}

fn equilibrium(existence: &Existence, game: &Game, json: bool) -> Outcome<String> {
    decided(existence, json, |point| table(game, std::slice::from_ref(point)))
}

fn weights(game: &Game, objective: &str) -> Outcome<Vec<BigRational>> {
    match words::numbers(objective) {
        _ if objective == "welfare" => Ok(Vec::new()),
        Ok(weights) if weights.len() > 1 => Ok(weights),
        _ => {
            let chosen = words::player(game, objective)?;
            Ok((0..game.players())
                .map(|player| BigRational::from_integer(u8::from(player == chosen).into()))
                .collect())
        }
    }
}

fn add_improvements(game: &Game, model: Option<&CiModel>, parts: &mut Parts, json: bool) -> Outcome<()> {
    let mut points = Vec::new();
    parts.add("nash_equilibria", |session| {
        let all = game.nash_equilibria(session.timed())?;
        if !all.is_complete() {
            return Err(Failure::Stopped);
        }
        points = all.points().to_vec();
        let note =
            if all.continua().is_empty() { "" } else { "; of the continua only these points are compared" };
        Ok(if json { all.to_json()? } else { format!("{}{note}", points.len()) })
    })?;
    let mut answers = Vec::new();
    for point in &points {
        let payoffs = match point.rational_payoffs() {
            Some(payoffs) => joined(payoffs),
            None => joined(point.approx_payoffs().iter().map(|payoff| format!("≈{payoff:.6}"))),
        };
        let ask = |session: &mut Session| {
            equilibrium(&game.find_pareto_improvement(session.timed(), model, point)?, game, json)
        };
        match json {
            true => answers.push(parts.find(ask)?.unwrap_or("null".into())),
            false => parts.add(&format!("better for all than {payoffs}"), ask)?,
        }
    }
    if json { parts.add("improvements", |_| Ok(json_list(answers))) } else { Ok(()) }
}

fn curve(game: &Game, model: Option<&CiModel>, session: &mut Session) -> Outcome<String> {
    let curve = game.ci_curve(session.timed(), model)?;
    if session.settings.json {
        return Ok(curve.to_json());
    }
    let mut text = curve.arcs().len().to_string();
    for arc in curve.arcs() {
        let middle = &arc.points()[arc.points().len() / 2];
        text += match arc.ends() {
            [from, to] => {
                format!("\n- from, through, to\n{}", table(game, &[from, middle, to].map(Clone::clone))?)
            }
            _ => format!("\n- a loop through\n{}", table(game, std::slice::from_ref(middle))?),
        }
        .trim_end();
    }
    if !curve.isolated().is_empty() {
        text += &format!("\n- isolated points\n{}", table(game, curve.isolated())?);
    }
    Ok(text)
}

/// The answer, if any such question is asked.
pub fn equilibria(
    game: &Game,
    model: Option<&CiModel>,
    asked: &RealQuestions,
    region: Option<&RegionQuestions>,
    session: &mut Session,
) -> Outcome<Option<Answer>> {
    let (json, mut parts) = (session.settings.json, Parts::new(session));
    if asked.find || asked.above.is_some() {
        let above = asked.above.as_deref().map_or(Ok(Vec::new()), words::numbers)?;
        parts.add("exists", |session| {
            equilibrium(&game.find_ci_equilibrium(session.timed(), model, &above)?, game, json)
        })?;
    }
    if asked.improve {
        add_improvements(game, model, &mut parts, json)?;
    }
    if let Some(count) = asked.samples {
        parts.add("samples", |session| {
            let points = game.sample_ci_equilibria(session.timed(), model, count)?;
            if json {
                algebra::points(&points, session)
            } else {
                Ok(format!("{}\n{}", points.len(), table(game, &points)?))
            }
        })?;
    }
    if let Some(objective) = &asked.supremum {
        let (weights, mut is_wide) = (weights(game, objective)?, false);
        let [tolerance] = &words::numbers(&asked.tolerance)?[..] else {
            return refuse("--tolerance takes one number");
        };
        parts.add("supremum", |session| {
            let bounds = match game.ci_supremum(session.timed(), model, &weights, tolerance) {
                Err(error)
                    if error.kind() == ErrorKind::Undefined && game.coefficients().to_string() == "QQ" =>
                {
                    return Ok(
                        if json { "false" } else { "none, as there is no totally mixed equilibrium" }.into()
                    );
                }
                bounds => bounds?,
            };
            is_wide = !bounds.is_complete();
            let near = table(game, std::slice::from_ref(bounds.point()))?;
            let text =
                format!("from {} to {}; it need not be attained\n{near}", bounds.lower(), bounds.upper());
            Ok(if json { bounds.to_json() } else { text })
        })?;
        parts.mark_partial_if(is_wide);
    }
    if asked.arcs {
        parts.add("arcs", |session| curve(game, model, session))?;
    }
    if let Some(region) = region {
        add_region(game, region, &mut parts, json)?;
    }
    Ok((!parts.is_empty()).then(|| parts.finish()))
}

fn add_region(game: &Game, asked: &RegionQuestions, parts: &mut Parts, json: bool) -> Outcome<()> {
    if let Some(payoffs) = asked.at.as_deref().map(words::numbers).transpose()? {
        parts.add("at_payoffs", |session| {
            equilibrium(&game.dependency_at_payoffs(session.timed(), &payoffs)?, game, json)
        })?;
        if asked.vertices {
            parts.add("vertices", |session| {
                let vertices =
                    game.dependency_polytope(session.timed(), &payoffs)?.vertices(session.timed())?;
                Ok(if json {
                    vertices.to_json()
                } else {
                    format!("{}\n{}", vertices.rows(), game.report_distributions(&vertices)?)
                })
            })?;
        }
    }
    if asked.region {
        parts.add("region", |session| {
            let region = game.payoff_region(session.timed())?;
            Ok(if json { region.to_json() } else { jobs::lines(region.to_string().lines()) })
        })?;
    }
    if let Some(resolution) = asked.boxes {
        parts.add("boxes", |session| {
            let boxes = game.payoff_boxes(session.timed(), resolution)?;
            let [inside, outside, undecided] =
                [boxes.inside(), boxes.outside(), boxes.undecided()].map(|each| each.rows());
            Ok(if json {
                boxes.to_json()
            } else {
                format!("{inside} inside, {outside} outside, {undecided} undecided; --json lists them")
            })
        })?;
    }
    Ok(())
}

pub fn add_zero(ideal: &Ideal, asked: &DomainQuestions, parts: &mut Parts) -> Outcome<()> {
    let side = |text: &str| match &words::numbers(&text.replacen("..", " ", 1))?[..] {
        [low, high] => Ok((low.clone(), high.clone())),
        _ => refuse(format!("{text:?} is no side of a box; write both ends, as in 0..1/2")),
    };
    let domain = match asked
        .in_box
        .as_deref()
        .map(|text| text.split(',').map(side).collect::<Outcome<Vec<_>>>())
        .transpose()?
    {
        Some(sides) if sides.len() == 1 => {
            Domain::Box(vec![sides[0].clone(); ideal.ring().variables().len()])
        }
        Some(sides) => Domain::Box(sides),
        None if asked.in_simplex => Domain::Simplex,
        None => return Ok(()),
    };
    let positive = ideal.ring().parse_polynomials(&asked.positive.join(","))?;
    parts.add("exists", |session| {
        let existence = find_real_point(session.timed(), ideal, &positive, &domain)?;
        decided(&existence, session.settings.json, |point| {
            Ok(format!("  {}", algebra::point(point, session)?))
        })
    })
}
