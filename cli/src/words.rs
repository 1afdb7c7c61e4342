//! Reads the values of options: formats, players, models, points and objectives.

use std::ops::RangeInclusive;

use gametheory::BigRational;
use gametheory::game::Game;
use gametheory::game::algebra::{CiModel, Graph};
use gametheory::game::correlated::Objective;
use gametheory::real::RealAlgebraic;

use crate::answer::{Failure, Outcome, refuse};
use crate::arguments::Model;

pub fn format(text: &str) -> Outcome<Vec<usize>> {
    let counts =
        text.split(['x', 'X', '×', ',']).map(|count| count.trim().parse().ok()).collect::<Option<_>>();
    counts.ok_or_else(|| {
        Failure::Other(format!(
            "{text:?} is no format; write each player's number of strategies, as in 2x3x2"
        ))
    })
}

pub fn range(text: &str) -> Outcome<RangeInclusive<i64>> {
    let ends = text.split_once("..").and_then(|(low, high)| Some(low.parse().ok()?..=high.parse().ok()?));
    ends.ok_or_else(|| Failure::Other(format!("{text:?} is no range; write both ends, as in -5..5")))
}

/// A label wins over a number, since a label may be one. `#2` is always the number.
fn position<'a>(word: &str, what: &str, count: usize, label: impl Fn(usize) -> &'a str) -> Outcome<usize> {
    let word = word.trim();
    match Vec::from_iter((0..count).filter(|&index| !word.is_empty() && label(index) == word))[..] {
        [only] => Ok(only),
        [] => match word.strip_prefix('#').unwrap_or(word).parse() {
            Ok(number) if number < count => Ok(number),
            _ => refuse(format!(
                "there is no {what} {word:?}; give a label, or a number from 0 to {}",
                count - 1
            )),
        },
        [first, ..] => {
            refuse(format!("more than one {what} is labelled {word:?}; give a number, as in #{first}"))
        }
    }
}

pub fn player(game: &Game, word: &str) -> Outcome<usize> {
    position(word, "player", game.players(), |player| game.player_label(player).unwrap_or_default())
}

pub fn strategy(game: &Game, player: usize, word: &str) -> Outcome<usize> {
    position(word, "strategy", game.format()[player], |own| {
        game.strategy_label(player, own).unwrap_or_default()
    })
}

fn players(game: &Game, text: &str) -> Outcome<Vec<usize>> {
    text.split(',').filter(|word| !word.trim().is_empty()).map(|word| player(game, word)).collect()
}

pub fn model(game: &Game, model: &Model) -> Outcome<CiModel> {
    if let Some(graph) = &model.graph {
        let edge = |text: &str| match text.split_once('-') {
            Some((from, to)) => Ok((player(game, from)?, player(game, to)?)),
            None => refuse(format!("{text:?} is no edge; write two players, as in 0-1")),
        };
        let edges = graph.split(',').filter(|text| !["", "none"].contains(&text.trim())).map(edge);
        return Ok(CiModel::from_graph(&Graph::new(game.players(), &edges.collect::<Outcome<Vec<_>>>()?)?));
    }
    if model.statement.is_empty() {
        return refuse("give a model, as in --graph 0-1,1-2 or --statement '0;2|1'");
    }
    let mut result = CiModel::new(game.players())?;
    for statement in &model.statement {
        let (sides, given) = statement.split_once('|').unwrap_or((statement, ""));
        let Some((a, b)) = sides.split_once(';') else {
            return refuse(format!("{statement:?} is no statement; write A;B or A;B|C, as in '0;2|1'"));
        };
        result.add_statement(&players(game, a)?, &players(game, b)?, &players(game, given)?)?;
    }
    Ok(result)
}

pub fn numbers(text: &str) -> Outcome<Vec<BigRational>> {
    let number = |word| {
        RealAlgebraic::parse(word)?
            .as_rational()
            .ok_or_else(|| Failure::Other(format!("{word:?} is not rational")))
    };
    text.split([',', ';', ' ', '(', ')', '[', ']']).filter(|word| !word.is_empty()).map(number).collect()
}

/// For each player, one strategy or a probability for each.
pub fn mixes(game: &Game, text: &str) -> Outcome<Vec<Vec<BigRational>>> {
    let parts = Vec::from_iter(text.split(';'));
    if parts.len() != game.players() {
        return refuse(format!(
            "the point has {} parts between semicolons, and the game {} players",
            parts.len(),
            game.players()
        ));
    }
    let mix = |(player, (part, &count)): (usize, (&&str, &usize))| match numbers(part) {
        Ok(mix) if mix.len() > 1 || count == 1 && mix == [BigRational::from_integer(1.into())] => Ok(mix),
        _ => {
            let chosen = strategy(game, player, part)?;
            Ok((0..count).map(|own| BigRational::from_integer(u8::from(own == chosen).into())).collect())
        }
    };
    parts.iter().zip(game.format()).enumerate().map(mix).collect()
}

pub fn objective(game: &Game, text: &str) -> Outcome<Objective> {
    match numbers(text) {
        _ if text == "welfare" => Ok(Objective::Welfare),
        Ok(weights) if weights.len() > 1 => Ok(Objective::Weights(weights)),
        _ => player(game, text).map(Objective::Payoff),
    }
}
