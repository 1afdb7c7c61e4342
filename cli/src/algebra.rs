//! The subcommands that give an ideal, and the questions about it that they share.

use gametheory::game::{FileFormat, Game};
use gametheory::ideal::Ideal;
use gametheory::real::{RealPoint, real_points};

use crate::answer::{Answer, Outcome, Parts, joined, json_list, json_string, refuse};
use crate::arguments::{Ci, Dependency, IdealJob, IdealQuestions, Program};
use crate::jobs::either;
use crate::session::Session;
use crate::{input, latex, real, words};

pub fn ideal(job: &IdealJob, bytes: &[u8], session: &mut Session) -> Outcome<Answer> {
    let text = std::str::from_utf8(bytes).unwrap_or_default();
    let is_json = text.trim_start_matches(['\u{feff}', ' ', '\t', '\r', '\n']).starts_with('{');
    let ideal = if is_json && text.contains("\"generators\"") && !text.contains("\"payoffs\"") {
        if job.input.modulo.is_some()
            || job.input.fractions
            || !job.input.set.is_empty()
            || job.input.format.is_some_and(|form| form != FileFormat::Json)
        {
            return refuse("--format, --set, --modulo and --fractions are for a game, and this is an ideal");
        }
        let keys: serde_json::Value =
            serde_json::from_str(text.trim_start_matches('\u{feff}')).unwrap_or_default();
        session.is_input_probable = keys["proved"] == false;
        Ideal::from_json(text)?
    } else {
        input::game(&job.input, bytes, session.timed())?.nash_ideal(session.timed())?
    };
    let has_domain = job.domain.in_box.is_some() || job.domain.in_simplex;
    examine(&ideal, &job.questions, has_domain, session, |parts| real::add_zero(&ideal, &job.domain, parts))
}

pub fn dependency(job: &Dependency, game: &Game, session: &mut Session) -> Outcome<Answer> {
    if let Some(answer) = real::equilibria(game, None, &job.real, Some(&job.region), session)? {
        return Ok(answer);
    }
    let (ideal, json) = (game.spohn_ideal(session.timed())?, session.settings.json);
    if session.settings.is_latex() && (job.matrices || job.curve) {
        return refuse(latex::OFFER);
    }
    examine(&ideal, &job.questions, false, session, |parts| {
        if job.matrices {
            let ring = game.probability_ring()?;
            parts.add("spohn_matrices", |session| {
                let matrices = ring.spohn_matrices(session.timed(), game)?;
                Ok(if json {
                    json_list(matrices.iter().map(|matrix| matrix.to_json()))
                } else {
                    matrices.iter().map(|matrix| format!("\n{matrix}\n")).collect()
                })
            })?;
            parts.add("konstanz_matrix", |session| {
                let matrix = ring.konstanz_matrix(session.timed(), game, "k")?;
                Ok(if json { matrix.to_json() } else { format!("\n{matrix}") })
            })?;
            if let Some(size) = job.minors {
                parts.add("minors", |session| {
                    let matrix = ring.konstanz_matrix(session.timed(), game, "k")?;
                    Ok(shown(&Ideal::new(matrix.ring(), &matrix.minors(session.timed(), size)?)?, json))
                })?;
            }
        }
        let mut is_smooth = false;
        if job.curve {
            parts.add("smooth", |session| {
                Ok(game
                    .spohn_curve_is_smooth(session.timed())
                    .inspect(|&answer| is_smooth = answer)?
                    .to_string())
            })?;
        }
        if is_smooth {
            parts.add("j_invariant", |session| {
                let value = game.spohn_curve_j_invariant(session.timed())?.to_string();
                Ok(if json { json_string(&value) } else { value })
            })?;
        }
        Ok(())
    })
}

pub fn ci(job: &Ci, game: &Game, session: &mut Session) -> Outcome<Answer> {
    let model = words::model(game, &job.model)?;
    if job.generic {
        if session.settings.is_latex() {
            return refuse(latex::OFFER);
        }
        let found = model.generic_variety(session.timed(), game.format())?;
        let genus = found.genus().map(|genus| format!(", genus {genus}")).unwrap_or_default();
        let ground = if found.is_proved() { "proved" } else { "resting on a random game" };
        return Ok(either!(
            session,
            found.to_json(),
            format!("Projective dimension {}, degree {}{genus} ({ground})", found.dim(), found.degree())
        ));
    }
    if let Some(answer) = real::equilibria(game, Some(&model), &job.real, None, session)? {
        return Ok(answer);
    }
    let ideal = game.spohn_ci(session.timed(), &model)?;
    examine(&ideal, &job.questions, false, session, |_| Ok(()))
}

/// Their number, and a line for each.
pub fn generators(ideal: &Ideal) -> String {
    let lines: String = ideal.generators().iter().map(|generator| format!("\n  {generator}")).collect();
    format!(
        "{} generator{}{lines}",
        ideal.generator_count(),
        if ideal.generator_count() == 1 { "" } else { "s" }
    )
}

pub fn point(point: &RealPoint, session: &mut Session) -> Outcome<String> {
    let values = match point.as_rationals() {
        Some(exact) => Vec::from_iter(exact.iter().map(|value| format!("= {value}"))),
        None => Vec::from_iter(point.to_f64(session.timed())?.iter().map(|value| format!("≈ {value}"))),
    };
    Ok(joined(point.ring().variables().iter().zip(values).map(|(name, value)| format!("{name} {value}"))))
}

pub fn points(points: &[RealPoint], session: &mut Session) -> Outcome<String> {
    if session.settings.json {
        return Ok(json_list(
            points.iter().map(|point| point.to_json(session.timed())).collect::<Result<Vec<_>, _>>()?,
        ));
    }
    points.iter().try_fold(points.len().to_string(), |text, next| Ok(text + "\n  " + &point(next, session)?))
}

fn shown(ideal: &Ideal, json: bool) -> String {
    if json { ideal.to_json() } else { generators(ideal) }
}

/// Each with its dimension and degree.
fn components(ideals: &[Ideal], session: &mut Session) -> Outcome<String> {
    let (json, mut items) = (session.settings.json, Vec::new());
    for ideal in ideals {
        let (dim, degree) = (ideal.dim(session.timed())?, ideal.degree(session.timed())?);
        items.push(match json {
            true => format!(
                "{{\"dim\": {dim}, \"degree\": {degree}, {}",
                ideal.to_json().trim_start_matches('{').trim()
            ),
            false => format!("\n- dim {dim}, degree {degree}, {}", generators(ideal)),
        });
    }
    Ok(if json { json_list(items) } else { ideals.len().to_string() + &items.concat() })
}

/// The JSON is the ideal's own with more keys, so `gametheory ideal` reads it. The text leaves the generators out
/// where something else is asked for.
fn examine(
    ideal: &Ideal,
    asked: &IdealQuestions,
    is_more_asked: bool,
    session: &mut Session,
    more: impl FnOnce(&mut Parts) -> Outcome<()>,
) -> Outcome<Answer> {
    let json = session.settings.json;
    let is_beyond_basis = asked.dim
        || asked.decompose
        || asked.primary
        || asked.radical
        || asked.real_points
        || asked.hilbert
        || asked.smooth
        || asked.singular;
    if session.settings.is_latex() {
        if is_beyond_basis || is_more_asked || asked.to.is_some() {
            return refuse(latex::OFFER);
        }
        let shown = if asked.basis { &ideal.groebner_basis(session.timed())? } else { ideal };
        return Ok(latex::generators(shown, session));
    }
    if let Some(program) = asked.to {
        let text = match program {
            Program::Macaulay2 => ideal.to_macaulay2(),
            Program::Singular => ideal.to_singular()?,
            Program::Msolve => ideal.to_msolve()?,
        };
        if !session.is_proved() && !json {
            crate::terminal::tell("gametheory: the ideal rests on random primes; --proof proves it");
        }
        return Ok(if json {
            Answer::json(format!("{{\"text\": {}, \"proved\": {}}}", json_string(&text), session.is_proved()))
        } else {
            Answer::whole(text)
        });
    }
    let start = match json {
        true => ideal.to_json(),
        false if is_beyond_basis || asked.basis || is_more_asked => format!("ring: {}", ideal.ring()),
        false => format!("ring: {}\nideal: {}", ideal.ring(), generators(ideal)),
    };
    let mut parts = Parts::after(session, &start);
    more(&mut parts)?;
    if asked.dim {
        parts.add("dim", |session| Ok(ideal.dim(session.timed())?.to_string()))?;
        parts.add("degree", |session| Ok(ideal.degree(session.timed())?.to_string()))?;
    }
    if asked.basis {
        parts.add("basis", |session| Ok(shown(&ideal.groebner_basis(session.timed())?, json)))?;
    }
    if asked.radical {
        parts.add("radical", |session| Ok(shown(&ideal.radical(session.timed())?, json)))?;
    }
    if asked.decompose {
        parts.add("primes", |session| components(&ideal.decompose(session.timed())?, session))?;
    }
    if asked.primary {
        parts.add("primary_components", |session| {
            components(&ideal.primary_decomposition(session.timed())?, session)
        })?;
    }
    if asked.hilbert {
        let mut is_empty = true;
        parts.add("hilbert_polynomial", |session| {
            let polynomial = ideal
                .hilbert_polynomial(session.timed())
                .inspect(|polynomial| is_empty = polynomial.is_zero())?
                .to_string();
            Ok(if json { json_string(&polynomial) } else { polynomial })
        })?;
        if !is_empty {
            parts.add("genus", |session| Ok(ideal.genus(session.timed())?.to_string()))?;
        }
    }
    if asked.smooth {
        let is_projective = ideal.generators().iter().all(|generator| generator.is_homogeneous());
        parts.add("smooth", |session| Ok(ideal.is_smooth(session.timed(), is_projective)?.to_string()))?;
    }
    if asked.singular {
        parts.add("singular_locus", |session| Ok(shown(&ideal.singular_locus(session.timed())?, json)))?;
    }
    if asked.real_points {
        parts.add("real_points", |session| points(&real_points(session.timed(), ideal)?, session))?;
    }
    Ok(parts.finish())
}
