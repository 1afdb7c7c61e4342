//! The subcommand for correlated equilibria.

use gametheory::game::Game;
use gametheory::game::correlated::{Correlation, Sense};
use gametheory::polytope::{Matrix, Polytope};

use crate::answer::{Answer, Failure, Outcome, Parts, joined, json_list, json_string};
use crate::arguments::Correlated;
use crate::jobs::{either, lines};
use crate::session::Session;
use crate::{latex, words};

fn rows(matrix: &Matrix, json: bool) -> String {
    if json {
        matrix.to_json()
    } else {
        format!("{}{}", matrix.rows(), lines(matrix.to_rows().iter().map(joined)))
    }
}

fn kind(job: &Correlated) -> Correlation {
    if job.coarse { Correlation::Coarse } else { Correlation::Ordinary }
}

pub fn polytope(job: &Correlated, game: &Game, session: &mut Session) -> Outcome<Polytope> {
    Ok(match kind(job) {
        kind if job.payoffs => game.correlated_payoff_polytope(session.timed(), kind)?,
        Correlation::Coarse => game.coarse_correlated_polytope(session.timed())?,
        _ => game.correlated_polytope(session.timed())?,
    })
}

pub fn run(job: &Correlated, game: &Game, session: &mut Session) -> Outcome<Answer> {
    let (kind, json) = (kind(job), session.settings.json);
    let goals = [(&job.maximize, Sense::Maximize), (&job.minimize, Sense::Minimize)];
    if let Some((objective, sense)) =
        goals.into_iter().find_map(|(text, sense)| Some((text.as_ref()?, sense)))
    {
        let optimum =
            game.correlated_optimum(session.timed(), kind, &words::objective(game, objective)?, sense)?;
        return Ok(either!(session, optimum.to_json(), optimum.report(game)?));
    }
    let polytope = polytope(job, game, session)?;
    if session.settings.is_latex() {
        return Ok(latex::displayed(&polytope.to_latex(session.timed())?, session));
    }
    let mut parts = Parts::new(session);
    parts.add("dim", |session| Ok(polytope.dim(session.timed())?.to_string()))?;
    if job.facets {
        parts.add("facets", |session| Ok(rows(&polytope.facets(session.timed())?, json)))?;
        parts.add("equations", |session| Ok(rows(&polytope.affine_hull(session.timed())?, json)))?;
    }
    if job.count {
        parts.add("vertex_count", |session| Ok(polytope.count_vertices(session.timed())?.to_string()))?;
    }
    if job.vertices
        || !(job.count || job.dim || job.facets || job.f_vector || job.combinatorial_type || job.nash_faces)
    {
        parts.add("vertices", |session| {
            let vertices = polytope.vertices(session.timed())?;
            Ok(if json || job.payoffs {
                rows(&vertices, json)
            } else {
                format!("{}\n{}", vertices.rows(), game.report_distributions(&vertices)?)
            })
        })?;
    }
    if job.f_vector {
        parts.add("f_vector", |session| Ok(json_list(polytope.f_vector(session.timed())?)))?;
    }
    if job.combinatorial_type {
        let quoted = |text: String| if json { json_string(&text) } else { text };
        parts.add("type", |session| Ok(quoted(polytope.combinatorial_type(session.timed())?)))?;
        parts.add("automorphisms", |session| {
            Ok(quoted(polytope.automorphism_count(session.timed())?.to_string()))
        })?;
    }
    if job.nash_faces {
        parts.add("nash_faces", |session| nash_faces(game, session))?;
    }
    Ok(parts.finish())
}

fn nash_faces(game: &Game, session: &mut Session) -> Outcome<String> {
    let (all, json, mut items) = (game.nash_equilibria(session.timed())?, session.settings.json, Vec::new());
    if !all.is_complete() {
        return Err(Failure::Stopped);
    }
    for (index, point) in all.points().iter().enumerate() {
        let face = game.correlated_face(session.timed(), point)?;
        let (dim, vertices) = (face.dim(session.timed())?, face.vertices(session.timed())?);
        items.push(match json {
            true => format!("{{\"dim\": {dim}, \"vertices\": {}}}", vertices.to_json()),
            false => format!("\n- point {index}: dim {dim}, vertices {}", rows(&vertices, false)),
        });
    }
    Ok(if json { json_list(items) } else { items.concat() })
}
