//! Reads a game from JSON.

use std::collections::BTreeMap;

use super::VERSION;
use super::node::{Node, for_each_member};
use crate::context::Job;
use crate::game::Game;
use crate::game::files::Source;
use crate::game::files::allowance::{Allowance, number_bytes, poly_charge};
use crate::game::format::{MAX_PLAYERS, check_player_count, describe, payoff_count, profile_of};
use crate::game::labels::Subject;
use crate::game::tensor::Entry;
use crate::poly::Ring;
use crate::poly::text::{parse_number, quoted};
use crate::{Error, Result};

const CELLS_BETWEEN_POLLS: usize = 4096;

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

/// The known members that are not null.
type Fields<'a> = BTreeMap<&'static str, Node<'a>>;

pub(in crate::game::files) fn read(source: Source) -> Result<Game> {
    let fields = fields(source)?;
    check_version(&fields)?;
    let ring = match fields.get("coefficients") {
        Some(node) => Ring::parse(&node.scalar("\"coefficients\"")?).map_err(|error| node.locate(error))?,
        None => Ring::parse("QQ")?,
    };
    let Some(&payoffs) = fields.get("payoffs") else {
        return Err(source.locate(source.0.trim_start(), Error::parse("the object has no key \"payoffs\"")));
    };
    if payoffs.depth() > MAX_PLAYERS + 1 {
        let problem = format!("the payoffs are nested too deeply; the limit is {MAX_PLAYERS} players");
        return Err(payoffs.locate(Error::limit(problem)));
    }
    let format = match fields.get("format") {
        Some(&node) => stated_format(node)?,
        None => format_of_nesting(payoffs)?,
    };
    let tensors = payoffs.exactly(format.len(), "\"payoffs\"", "one for each player")?;
    // An entry takes at least two bytes of the file.
    Job::unlimited().reserve(payoff_count(&format)?.min(source.0.len() / 2) * size_of::<Node>())?;
    let entries = tensors.iter().enumerate().map(|(player, &tensor)| flatten(tensor, player, &format));
    let mut game = fill(&format, &ring, &entries.collect::<Result<Vec<_>>>()?, Allowance::new(source))?;
    read_labels(&fields, &mut game)?;
    Ok(game)
}

fn fields(source: Source<'_>) -> Result<Fields<'_>> {
    let mut fields = Fields::new();
    for_each_member(source, |key, node| {
        let name = key.trim().to_ascii_lowercase();
        match KEYS.into_iter().find(|&known| known == name) {
            Some(known) if fields.insert(known, node).is_some() => {
                node.refuse(format!("the key \"{known}\" appears twice"))
            }
            // Other keys are the user's own, but to pass over this one would change the field.
            None if name.starts_with("coef") => {
                node.refuse(format!("the key {} is unknown; write \"coefficients\"", quoted(key)))
            }
            _ => Ok(()),
        }
    })?;
    fields.retain(|_, node| !node.is_null());
    Ok(fields)
}

fn check_version(fields: &Fields) -> Result<()> {
    let Some(node) = fields.get("version") else { return Ok(()) };
    match node.whole_number("\"version\"")? {
        VERSION => Ok(()),
        version => Err(node.locate(Error::unsupported(format!(
            "the file is of version {version}, but this library reads version {VERSION}"
        )))),
    }
}

fn stated_format(node: Node) -> Result<Vec<usize>> {
    let (counts, players) = node.head(MAX_PLAYERS, "\"format\"")?;
    check_player_count(players).map_err(|error| node.locate(error))?;
    let format = counts
        .iter()
        .map(|count| count.whole_number("a number of strategies"))
        .collect::<Result<Vec<_>>>()?;
    payoff_count(&format).map_err(|error| node.locate(error))?;
    Ok(format)
}

/// The lengths along the first entries of the first tensor.
fn format_of_nesting(payoffs: Node) -> Result<Vec<usize>> {
    let (mut head, players) = payoffs.head(1, "\"payoffs\"")?;
    let depth = payoffs.depth() - 1;
    check_player_count(players).map_err(|error| payoffs.locate(error))?;
    if depth != players {
        return payoffs.refuse(format!(
            "\"payoffs\" has {players} tensors, one for each player, but the first is nested {depth} deep; \
             nest each {players} deep, or give flat lists and a \"format\""
        ));
    }
    let mut format = Vec::new();
    while let Some(first) = head.first().filter(|_| format.len() < players) {
        let length;
        (head, length) = first.head(1, "a tensor")?;
        format.push(length);
    }
    payoff_count(&format).map_err(|error| payoffs.locate(error))?;
    Ok(format)
}

/// The row-major entries of a tensor, which is flat or has a level for each player.
fn flatten<'a>(tensor: Node<'a>, player: usize, format: &[usize]) -> Result<Vec<Node<'a>>> {
    if tensor.depth() <= 1 {
        let reason = format!("one for each cell of the format {}", describe(format));
        return tensor.exactly(format.iter().product(), &format!("the tensor of player {player}"), &reason);
    }
    let (mut level, what) = (vec![tensor], format!("a row in the tensor of player {player}"));
    for (axis, &length) in format.iter().enumerate() {
        let reason = format!("one for each strategy of player {axis}");
        let mut next = Vec::new();
        for row in level {
            next.extend(row.exactly(length, &what, &reason)?);
        }
        level = next;
    }
    Ok(level)
}

fn fill(format: &[usize], ring: &Ring, entries: &[Vec<Node>], mut allowance: Allowance) -> Result<Game> {
    let (mut game, job) = (Game::new(format, ring)?, Job::unlimited());
    for (player, nodes) in entries.iter().enumerate() {
        for (cell, node) in nodes.iter().enumerate() {
            if cell % CELLS_BETWEEN_POLLS == CELLS_BETWEEN_POLLS - 1 {
                job.poll()?;
            }
            let text = node.scalar("a payoff")?;
            let entry = if node.is_string() {
                Entry::parse(ring, &text)
            } else {
                parse_number(&text).map(Entry::Number)
            };
            let stored = entry.and_then(|entry| {
                allowance.spend(match &entry {
                    Entry::Number(number) => number_bytes(number),
                    Entry::Symbolic(poly) => poly_charge(poly, &text),
                })?;
                game.put(player, cell, entry)
            });
            let place = || format!("the payoff of player {player} at {:?}", profile_of(format, cell));
            stored.map_err(|error| node.locate(error.at(place())))?;
        }
    }
    Ok(game)
}

fn read_labels(fields: &Fields, game: &mut Game) -> Result<()> {
    let (format, cells) = (game.format().to_vec(), game.cells());
    let mut set = |subject, node: Node| match node.is_null() {
        true => Ok(()),
        false => game.labels.set(subject, &node.scalar("a label")?).map_err(|error| node.locate(error)),
    };
    let list = |key: &str, count, reason| match fields.get(key) {
        Some(node) => node.exactly(count, &format!("\"{key}\""), reason),
        None => Ok(Vec::new()),
    };
    for (key, subject) in [("title", Subject::Title), ("comment", Subject::Comment)] {
        fields.get(key).map_or(Ok(()), |&node| set(subject, node))?;
    }
    for (player, node) in list("player_labels", format.len(), "one for each player")?.into_iter().enumerate()
    {
        set(Subject::Player(player), node)?;
    }
    for (player, row) in list("strategy_labels", format.len(), "one for each player")?.into_iter().enumerate()
    {
        let row = row.exactly(format[player], "a row of \"strategy_labels\"", "one for each strategy")?;
        for (strategy, node) in row.into_iter().enumerate() {
            set(Subject::Strategy(player, strategy), node)?;
        }
    }
    for (cell, node) in list("outcome_labels", cells, "one for each cell")?.into_iter().enumerate() {
        set(Subject::Outcome(cell), node)?;
    }
    Ok(())
}
