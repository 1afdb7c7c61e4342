//! Writes equilibria or vertices as they are found, one line of JSON each. A last line tells whether they are all.

use gametheory::game::Game;

use crate::answer::{Outcome, Status};
use crate::arguments::Job;
use crate::session::Session;
use crate::terminal::Output;
use crate::{correlated, input};

pub fn is_asked(job: &Job) -> bool {
    matches!(job, Job::Nash(job) if job.stream) || matches!(job, Job::Correlated(job) if job.stream)
}

pub fn run(job: &Job, bytes: &[u8], session: &mut Session, output: &mut Output) -> Outcome<Status> {
    let mut count = 0_u64;
    let mut write = |line: &str| {
        count += 1;
        Ok(output.write_text(&format!("{line}\n"))?)
    };
    let ended = input::game(job.input(), bytes, session.timed()).and_then(|game| match job {
        Job::Correlated(job) => vertices(&correlated::polytope(job, &game, session)?, session, &mut write),
        _ => equilibria(&game, session, &mut write),
    });
    let is_complete = match ended {
        Err(failure) if failure.is_time_out() => false,
        ended => ended.map(|()| true)?,
    };
    output.write_text(&format!(
        "{{\"complete\": {is_complete}, \"lines\": {count}, \"proved\": {}}}\n",
        session.is_proved()
    ))?;
    Ok(if is_complete { Status::Complete } else { Status::Partial })
}

type Write<'a> = &'a mut dyn FnMut(&str) -> Outcome<()>;

fn vertices(polytope: &gametheory::polytope::Polytope, session: &mut Session, write: Write) -> Outcome<()> {
    let mut batch = polytope.first_vertices(session.timed())?;
    loop {
        let rows = batch.vertices().to_json();
        rows[1..rows.len() - 1]
            .split_inclusive(']')
            .try_for_each(|row| write(row.trim_start_matches(',')))?;
        if batch.is_last() {
            return Ok(());
        }
        batch = batch.next(session.timed())?;
    }
}

fn equilibria(game: &Game, session: &mut Session, write: Write) -> Outcome<()> {
    let mut batch = game.first_equilibria(session.timed())?;
    loop {
        let found = batch.equilibria();
        found.points().iter().try_for_each(|point| write(&point.to_json()?))?;
        if !found.continua().is_empty() {
            let json: serde_json::Value =
                serde_json::from_str(&found.to_json()?).map_err(std::io::Error::from)?;
            json["continua"]
                .as_array()
                .into_iter()
                .flatten()
                .try_for_each(|continuum| write(&continuum.to_string()))?;
        }
        if batch.is_last() {
            return Ok(());
        }
        batch = batch.next(session.timed())?;
    }
}
