//! Reads a game from JSON.

use super::VERSION;
use super::nesting::{check_shape, entries, first_lengths};
use crate::game::Game;
use crate::game::format::{MAX_PLAYERS, check_player_count, payoff_count, profile_of};
use crate::game::labels::Subject;
use crate::game::tensor::Entry;
use crate::poly::Ring;
use crate::poly::text::json::{Node, Object};
use crate::poly::text::{Allowance, Source, parse_number, quoted};
use crate::{Error, Result};

const KEYS: [&str; 9] = [
    "version",
    "format",
    "coefficients",
    "payoffs",
    "title",
    "comment",
    "player_labels",
    "strategy_labels",
    "outcome_labels",
];
const FOR_EACH_PLAYER: &str = "one for each player";

pub(in crate::game::files) fn read(source: Source, mut allowance: Allowance) -> Result<Game> {
    let (object, allowance) = (Object::read(source, &KEYS, check_other_key)?, &mut allowance);
    object.check_version(VERSION)?;
    let ring = match object.get("coefficients") {
        Some(node) => {
            Ring::parse(&node.scalar("\"coefficients\"", allowance)?).map_err(|error| node.locate(error))?
        }
        None => Ring::parse("QQ")?,
    };
    let payoffs = object.require("payoffs")?;
    if payoffs.depth() > MAX_PLAYERS + 1 {
        let problem = format!("the payoffs are nested too deeply; the limit is {MAX_PLAYERS} players");
        return Err(payoffs.locate(Error::limit(problem)));
    }
    let format = object.get("format").map_or_else(|| format_of_nesting(payoffs), stated_format)?;
    let tensors: Vec<Node> = payoffs.exactly(format.len(), "\"payoffs\"", FOR_EACH_PLAYER)?.collect();
    tensors.iter().enumerate().try_for_each(|(player, &tensor)| check_shape(tensor, player, &format))?;
    let mut game = Game::new(&format, &ring)?;
    for (player, &tensor) in tensors.iter().enumerate() {
        read_tensor(tensor, player, &mut game, allowance)?;
    }
    read_labels(&object, &mut game, allowance)?;
    Ok(game)
}

/// Other keys are the user's own, but to pass over a misspelt "coefficients" would change the field.
fn check_other_key(key: &str) -> Result<()> {
    if key.starts_with("coef") {
        return Err(Error::parse(format!("the key {} is unknown; write \"coefficients\"", quoted(key))));
    }
    Ok(())
}

fn stated_format(node: Node) -> Result<Vec<usize>> {
    let counts = node.elements("\"format\"")?;
    check_player_count(counts.clone().count()).map_err(|error| node.locate(error))?;
    let format = counts.map(|count| count.whole_number("a number of strategies"));
    let format = format.collect::<Result<Vec<_>>>()?;
    payoff_count(&format).map_err(|error| node.locate(error))?;
    Ok(format)
}

fn format_of_nesting(payoffs: Node) -> Result<Vec<usize>> {
    let mut tensors = payoffs.elements("\"payoffs\"")?;
    let (players, depth) = (tensors.clone().count(), payoffs.depth() - 1);
    check_player_count(players).map_err(|error| payoffs.locate(error))?;
    let Some(first) = tensors.next().filter(|_| depth == players) else {
        return payoffs.refuse(format!(
            "\"payoffs\" has {players} tensors, one for each player, but the first is nested {depth} deep; \
             nest each {players} deep, or give flat lists and a \"format\""
        ));
    };
    let format = first_lengths(first, depth);
    payoff_count(&format).map_err(|error| payoffs.locate(error))?;
    Ok(format)
}

fn read_tensor(tensor: Node, player: usize, game: &mut Game, allowance: &mut Allowance) -> Result<()> {
    for (cell, node) in entries(tensor).enumerate() {
        let text = node.scalar("a payoff", allowance)?;
        let entry = match node.is_string() {
            true => Entry::parse(game.coefficients(), &text, allowance),
            false => parse_number(&text).map(Entry::Number),
        };
        entry.and_then(|entry| game.put(player, cell, entry)).map_err(|error| {
            let profile = profile_of(game.format(), cell);
            node.locate(error.at(format_args!("the payoff of player {player} at {profile:?}")))
        })?;
    }
    Ok(())
}

fn read_labels(object: &Object, game: &mut Game, allowance: &mut Allowance) -> Result<()> {
    let (format, cells) = (game.format().to_vec(), game.cells());
    let mut set = |subject, node: Node| match node.is_null() {
        true => Ok(()),
        false => {
            game.labels.set(subject, &node.scalar("a label", allowance)?).map_err(|error| node.locate(error))
        }
    };
    let list = |key: &str, count, reason| {
        let elements = object.get(key).map(|node| node.exactly(count, &format!("\"{key}\""), reason));
        elements.transpose().map(|elements| elements.into_iter().flatten().enumerate())
    };
    for (key, subject) in [("title", Subject::Title), ("comment", Subject::Comment)] {
        object.get(key).map_or(Ok(()), |node| set(subject, node))?;
    }
    for (player, node) in list("player_labels", format.len(), FOR_EACH_PLAYER)? {
        set(Subject::Player(player), node)?;
    }
    for (player, row) in list("strategy_labels", format.len(), FOR_EACH_PLAYER)? {
        let row = row.exactly(format[player], "a row of \"strategy_labels\"", "one for each strategy")?;
        for (strategy, node) in row.enumerate() {
            set(Subject::Strategy(player, strategy), node)?;
        }
    }
    for (cell, node) in list("outcome_labels", cells, "one for each cell")? {
        set(Subject::Outcome(cell), node)?;
    }
    Ok(())
}
