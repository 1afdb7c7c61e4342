//! The words of a report: a game's labels, made harmless and distinct, and its numbers.

use std::collections::HashMap;

use num_traits::{One, ToPrimitive, Zero};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::game::Game;
use crate::game::format::{describe, profile_of};
use crate::poly::Polynomial;
use crate::poly::text::latex;
use crate::real::{RealAlgebraic, RealPoint};
use crate::{BigRational, Context, Error, Result};

/// What an abridged report allows a label, an exact number and a list.
const LABEL_WIDTH: usize = 28;
const NUMBER_WIDTH: usize = 17;
const LIST_WIDTH: usize = 64;
/// A longer radical tells less than a decimal does.
const RADICAL_WIDTH: usize = 48;

pub(super) struct Names<'a> {
    pub(super) game: &'a Game,
    pub(super) players: Vec<String>,
    /// How often each of a player's labels occurs, as it is shown.
    uses: Vec<HashMap<String, usize>>,
    pub(super) is_abridged: bool,
    pub(super) is_latex: bool,
}

/// Controls, and what would reorder or break the text around it.
fn is_harmful(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn shown(label: &str, width: usize) -> String {
    let (mut text, mut used) = (String::new(), 0);
    for character in label.chars() {
        // Marks of no width count too, or any number of them would fit.
        used += if is_harmful(character) {
            character.escape_debug().len()
        } else {
            character.width().unwrap_or(1).max(1)
        };
        match character {
            _ if used > width => return text + "…",
            _ if is_harmful(character) => text.extend(character.escape_default()),
            _ => text.push(character),
        }
    }
    text
}

fn uses(labels: impl Iterator<Item = String>) -> HashMap<String, usize> {
    let mut uses = HashMap::new();
    labels.filter(|label| !label.is_empty()).for_each(|label| *uses.entry(label).or_default() += 1);
    uses
}

pub(super) fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// Six significant digits.
pub(super) fn decimal(value: f64) -> String {
    let rounded: f64 = format!("{value:.5e}").parse().unwrap_or(value);
    if rounded == 0.0 || (1e-4..1e9).contains(&rounded.abs()) {
        format!("≈{rounded}")
    } else {
        format!("≈{rounded:e}")
    }
}

impl<'a> Names<'a> {
    pub(super) fn new(game: &'a Game, is_abridged: bool) -> Self {
        let mut names = Self { game, players: Vec::new(), uses: Vec::new(), is_abridged, is_latex: false };
        let labels = Vec::from_iter((0..game.players()).map(|player| names.label(game.player_label(player))));
        let of_players = uses(labels.iter().cloned());
        let name = |(player, label): (usize, String)| match of_players.get(&label) {
            None => format!("player {player}"),
            Some(1) => label,
            Some(_) => format!("{label} #{player}"),
        };
        names.players = labels.into_iter().enumerate().map(name).collect();
        let of_strategies =
            |(player, &count)| uses((0..count).map(|own| names.label(game.strategy_label(player, own))));
        names.uses = game.format().iter().enumerate().map(of_strategies).collect();
        names
    }

    /// The same words for the text mode of LaTeX.
    pub(super) fn in_latex(self) -> Self {
        Self {
            players: self.players.iter().map(|name| latex::escaped(name)).collect(),
            is_latex: true,
            ..self
        }
    }

    pub(super) fn math(&self, formula: String) -> String {
        if self.is_latex { format!("${formula}$") } else { formula }
    }

    /// It is still to be put in [`Names::math`].
    pub(super) fn polynomial(&self, polynomial: &Polynomial) -> String {
        if self.is_latex { polynomial.to_latex() } else { polynomial.to_string() }
    }

    /// Exact if it is known and is rational or a short radical.
    pub(super) fn algebraic(&self, exact: Option<&RealAlgebraic>, near: f64) -> String {
        if let Some(value) = exact.and_then(RealAlgebraic::as_rational) {
            return self.number(&value);
        }
        match (
            exact.filter(|exact| exact.degree() == 2 && exact.to_formula().len() <= RADICAL_WIDTH),
            self.is_latex,
        ) {
            (Some(radical), true) => self.math(radical.to_latex()),
            (Some(radical), false) => radical.to_formula(),
            (None, false) => decimal(near),
            (None, true) => match decimal(near).replace('≈', "{\\approx}").split_once('e') {
                Some((digits, power)) => self.math(format!("{digits} \\cdot 10^{{{power}}}")),
                None => self.math(decimal(near).replace('≈', "{\\approx}")),
            },
        }
    }

    /// For an answer of this format.
    pub(super) fn matching(game: &'a Game, format: &[usize]) -> Result<Self> {
        if game.format() != format {
            let (ours, theirs) = (describe(format), describe(game.format()));
            return Err(Error::invalid(format!(
                "the answer is about a {ours} game, and this game is {theirs}"
            )));
        }
        Ok(Self::new(game, false))
    }

    fn label(&self, label: Result<&str>) -> String {
        shown(label.unwrap_or_default(), if self.is_abridged { LABEL_WIDTH } else { usize::MAX })
    }

    pub(super) fn title(&self) -> String {
        let format = self.game.format();
        let size = match format.len() > 6 && format.iter().all(|&count| count == format[0]) {
            true => format!("{} each", counted(format[0], "strategy", "strategies")),
            false => describe(format).replace('x', "×"),
        };
        let shape = format!("{}, {size}", counted(format.len(), "player", "players"));
        match shown(self.game.title(), if self.is_abridged { LIST_WIDTH } else { usize::MAX }) {
            title if title.is_empty() => shape,
            title => format!("{title}: {shape}"),
        }
    }

    /// A strategy without a label of its own goes by its number.
    pub(super) fn strategy(&self, player: usize, strategy: usize) -> String {
        let label = self.label(self.game.strategy_label(player, strategy));
        let name = match self.uses[player].get(&label) {
            None => format!("#{strategy}"),
            Some(1) => label,
            Some(_) => format!("{label} #{strategy}"),
        };
        if self.is_latex { latex::escaped(&name) } else { name }
    }

    pub(super) fn number(&self, value: &BigRational) -> String {
        let text = if self.is_latex { self.math(latex::rational(value)) } else { value.to_string() };
        let near =
            value.to_f64().filter(|near| near.is_normal() && self.is_abridged && text.len() > NUMBER_WIDTH);
        near.map_or(text, decimal)
    }

    pub(super) fn numbers(&self, values: &[BigRational]) -> String {
        self.list(values.iter().map(|value| self.number(value)))
    }

    /// An abridged list says how many items it leaves out.
    pub(super) fn list(&self, items: impl ExactSizeIterator<Item = String>) -> String {
        let (count, mut text) = (items.len(), String::new());
        for (index, item) in items.enumerate() {
            if self.is_abridged && index > 0 && text.width() + item.width() > LIST_WIDTH {
                return format!("{text} and {} more", count - index);
            }
            text += if index == 0 { "" } else { ", " };
            text += &item;
        }
        text
    }

    /// What has a positive probability, by `name`. What is certain needs no number.
    fn lottery(&self, weights: &[(usize, &BigRational)], name: impl Fn(usize) -> String) -> String {
        let item = |&(index, weight): &(usize, &BigRational)| match weight.is_one() {
            true => name(index),
            false => format!("{}: {}", name(index), self.number(weight)),
        };
        self.list(weights.iter().map(item))
    }

    pub(super) fn mix<'b>(
        &self,
        player: usize,
        weights: impl Iterator<Item = (usize, &'b BigRational)>,
    ) -> String {
        let used = Vec::from_iter(weights.filter(|(_, weight)| !weight.is_zero()));
        self.lottery(&used, |strategy| self.strategy(player, strategy))
    }

    /// The profile of `players` that has this number.
    pub(super) fn profile(&self, players: &[usize], number: usize) -> String {
        let format = Vec::from_iter(players.iter().map(|&player| self.game.format()[player]));
        let names =
            players.iter().zip(profile_of(&format, number)).map(|(&player, own)| self.strategy(player, own));
        format!("({})", names.collect::<Vec<_>>().join(", "))
    }

    /// A distribution on the profiles of `players`, in row-major order.
    pub(super) fn distribution(&self, players: &[usize], weights: &[BigRational]) -> String {
        let used = Vec::from_iter(weights.iter().enumerate().filter(|(_, weight)| !weight.is_zero()));
        self.lottery(&used, |number| self.profile(players, number))
    }

    pub(super) fn coordinates(&self, point: &RealPoint, context: &Context) -> Result<Vec<String>> {
        Ok(match point.as_rationals() {
            Some(values) => values.iter().map(|value| self.number(value)).collect(),
            None => point.to_f64(context)?.into_iter().map(decimal).collect(),
        })
    }
}
