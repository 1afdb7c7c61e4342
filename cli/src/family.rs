//! The subcommand for games with parameters.

use gametheory::game::{Drawing, Game};
use gametheory::real::RealAlgebraic;

use crate::answer::{Answer, Outcome, refuse};
use crate::arguments::Family;
use crate::jobs::{drawn, either};
use crate::session::Session;
use crate::words;

pub fn run(job: &Family, game: &Game, session: &mut Session) -> Outcome<Answer> {
    let is_drawn =
        job.picture || session.settings.is_latex() || session.settings.ending().as_deref() == Some("svg");
    let count = game.coefficients().variables().len();
    let sides = job.between.iter().flat_map(|text| text.split(',')).map(|side| side.split_once(".."));
    let Some(sides) =
        sides.collect::<Option<Vec<_>>>().filter(|sides| sides.is_empty() || sides.len() == count)
    else {
        return refuse("--between takes a range for each parameter, as in 0..1 or 0..1,-2..2");
    };
    if (job.player.is_some() || job.strategy.is_some()) && !(is_drawn && count == 1) {
        return refuse("--player and --strategy are for the picture of a game with one parameter");
    }
    let drawing: Drawing = if job.discriminant || count > 2 {
        if is_drawn || !sides.is_empty() {
            return refuse(
                "a picture and --between are for the equilibria of a game with one or two parameters",
            );
        }
        let found = game.discriminant(session.timed())?;
        return Ok(either!(session, found.to_json(), found.report()));
    } else if count == 2 {
        if !is_drawn && !sides.is_empty() {
            return refuse("with two parameters, --between is the window of the picture");
        }
        let window = sides
            .iter()
            .map(|(low, high)| words::numbers(&format!("{low},{high}")))
            .collect::<Outcome<Vec<_>>>()?;
        let found = game.phase_diagram(session.timed())?;
        if !is_drawn {
            return Ok(either!(session, found.to_json()?, found.report()));
        }
        found.draw(session.timed(), &window.concat())?
    } else {
        let end = |text: &str| (!text.trim().is_empty()).then(|| RealAlgebraic::parse(text)).transpose();
        let (low, high) = sides.first().copied().unwrap_or_default();
        let player = job.player.as_deref().map_or(Ok(0), |word| words::player(game, word))?;
        let strategy = job.strategy.as_deref().map_or(Ok(0), |word| words::strategy(game, player, word))?;
        let found =
            game.nash_by_parameter_between(session.timed(), end(low)?.as_ref(), end(high)?.as_ref())?;
        if !is_drawn {
            return Ok(either!(session, found.to_json()?, found.report()?));
        }
        found.draw(session.timed(), player, strategy)?
    };
    drawn(&drawing, session)
}
