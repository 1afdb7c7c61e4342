//! Reads a .nfg file, and the parts that a .efg file shares with it.

use super::lexer::{Kind, Lexer};
use super::quoting::unquote;
use crate::arith::Rational;
use crate::game::Game;
use crate::game::files::{cells_in_file_order, zero_game};
use crate::game::format::{check_player_count, describe, payoff_count};
use crate::game::labels::{Labels, Subject};
use crate::game::tensor::Entry;
use crate::poly::text::{Allowance, Source, heap_bytes, parse_count, parse_number, quoted};
use crate::{Error, Result};

pub(in crate::game::files) fn read_nfg(source: Source, allowance: Allowance) -> Result<Game> {
    let mut reader = Reader::new(source, allowance)?;
    let format = reader.header()?;
    let mut game = match reader.lexer.accept(Kind::Open)? {
        Some(_) => reader.outcome_body(&format)?,
        None => reader.payoff_body(&format)?,
    };
    reader.lexer.expect(Kind::End, "the end of the file")?;
    game.labels = reader.labels;
    Ok(game)
}

pub(super) struct Reader<'a> {
    pub(super) lexer: Lexer<'a>,
    pub(super) labels: Labels,
    pub(super) allowance: Allowance<'a>,
    /// All that the file has listed so far, for cells or for outcomes.
    pub(super) payoffs: Vec<Rational>,
}

struct Outcome<'a> {
    quoted_label: Option<&'a str>,
    /// What each use adds to the game's size.
    bytes: usize,
}

/// Labels in a row, counted but not stored, since their number may be over a limit.
struct Names<'a> {
    first: Lexer<'a>,
    count: usize,
}

impl<'a> Reader<'a> {
    pub(super) fn new(source: Source<'a>, mut allowance: Allowance<'a>) -> Result<Self> {
        allowance.earn(source.0.len());
        Ok(Self { lexer: Lexer::new(source)?, labels: Labels::default(), allowance, payoffs: Vec::new() })
    }

    pub(super) fn locate<T>(&self, token: &str, result: Result<T>) -> Result<T> {
        result.map_err(|error| self.lexer.source.locate(token, error))
    }

    pub(super) fn store_label(&mut self, subject: Subject, token: &str) -> Result<()> {
        // A growing buffer and the label itself.
        let room = self.allowance.make_room(3 * token.len());
        let stored = room.and_then(|()| self.labels.set(subject, &unquote(token)));
        self.locate(token, stored)
    }

    fn store_names(&mut self, mut names: Names, subject: impl Fn(usize) -> Subject) -> Result<()> {
        (0..names.count).try_for_each(|index| {
            self.store_label(subject(index), names.first.expect(Kind::Label, "a name")?)
        })
    }

    /// The labels before a closing brace.
    fn names(&mut self, wanted: &str) -> Result<Names<'a>> {
        let mut names = Names { first: self.lexer.clone(), count: 0 };
        while self.lexer.accept(Kind::Label)?.is_some() {
            names.count += 1;
        }
        self.lexer.expect(Kind::Close, wanted).map(|_| names)
    }

    /// The start of a file of this `kind` and `version`, up to the players' names. It gives their number.
    pub(super) fn players(&mut self, kind: &str, version: &str) -> Result<usize> {
        self.lexer.expect_keyword(&[kind], kind)?;
        self.lexer.expect_keyword(&[version], &format!("the version {version}"))?;
        self.lexer.expect_keyword(&["R", "D"], "R or D")?;
        let title = self.lexer.expect(Kind::Label, "the title in quotes")?;
        self.store_label(Subject::Title, title)?;
        let opening = self.lexer.expect(Kind::Open, "{ and the players' names")?;
        let names = self.names("a player's name in quotes, or }")?;
        let players = names.count;
        self.locate(opening, check_player_count(players))?;
        self.store_names(names, Subject::Player).map(|()| players)
    }

    fn header(&mut self) -> Result<Vec<usize>> {
        let players = self.players("NFG", "1")?;
        let format = self.strategies(players)?;
        if let Some(comment) = self.lexer.accept(Kind::Label)? {
            self.store_label(Subject::Comment, comment)?;
        }
        Ok(format)
    }

    /// Each player's strategies, as a list of names or as a number.
    fn strategies(&mut self, players: usize) -> Result<Vec<usize>> {
        let opening = self.lexer.expect(Kind::Open, "{ and the players' strategies")?;
        let (mut format, mut named) = (Vec::new(), Vec::new());
        for player in 0..players {
            if self.lexer.accept(Kind::Open)?.is_some() {
                let names = self.names("a strategy's name in quotes, or }")?;
                format.push(names.count);
                named.push((player, names));
            } else {
                let word =
                    self.lexer.expect(Kind::Word, &format!("strategies for each of {players} players"))?;
                format.push(self.locate(word, strategy_count(word))?);
            }
        }
        self.lexer.expect(Kind::Close, &format!("}} after the strategies of {players} players"))?;
        self.locate(opening, payoff_count(&format))?;
        for (player, names) in named {
            self.store_names(names, |strategy| Subject::Strategy(player, strategy))?;
        }
        Ok(format)
    }

    /// Stores exactly `count` numbers, which `owner` needs, before a token of the kind `end`.
    pub(super) fn list_payoffs(&mut self, count: usize, end: Kind, owner: impl Fn() -> String) -> Result<()> {
        let (mut found, mut comma) = (0, None);
        while !self.lexer.is_at(end) {
            let word =
                self.lexer.expect(Kind::Word, if end == Kind::End { "a payoff" } else { "a payoff or }" })?;
            let number = self.locate(word, parse_number(word))?;
            if found == count {
                let problem = format!("there are too many payoffs: {} needs {count}", owner());
                return match comma {
                    None => self.locate(word, Err(Error::parse(problem))),
                    Some(before) => {
                        let advice = format!(
                            "if the comma after {} is a decimal comma, write a point",
                            quoted(before)
                        );
                        self.locate(before, Err(Error::parse(format!("{problem}; {advice}"))))
                    }
                };
            }
            comma = comma.or(self.lexer.looks_like_decimal_comma(word).then_some(word));
            let stored = self.allowance.push(&mut self.payoffs, number);
            self.locate(word, stored)?;
            found += 1;
        }
        if found < count {
            let problem = format!("there are too few payoffs: {} needs {count}, but has {found}", owner());
            return self.locate(self.lexer.peek(), Err(Error::parse(problem)));
        }
        Ok(())
    }

    fn payoff_body(&mut self, format: &[usize]) -> Result<Game> {
        let owner = || format!("a game of format {}", describe(format));
        self.list_payoffs(payoff_count(format)?, Kind::End, owner)?;
        let mut payoffs = self.payoffs.drain(..);
        let mut game = zero_game(format)?;
        for cell in cells_in_file_order(format) {
            for (player, payoff) in (0..format.len()).zip(&mut payoffs) {
                game.put(player, cell, Entry::Number(payoff))?;
            }
        }
        Ok(game)
    }

    fn outcome_body(&mut self, format: &[usize]) -> Result<Game> {
        let players = format.len();
        let outcomes = self.outcomes(players)?;
        let choices = self.outcome_numbers(format, &outcomes)?;
        let mut game = zero_game(format)?;
        // Outcome 0 pays nothing, and the listed ones count from 1.
        for (cell, choice) in cells_in_file_order(format).zip(choices) {
            let Some(index) = choice.checked_sub(1) else { continue };
            self.allowance.make_room(outcomes[index].bytes)?;
            if let Some(label) = outcomes[index].quoted_label {
                self.store_label(Subject::Outcome(cell), label)?;
            }
            for (player, payoff) in self.payoffs[index * players..][..players].iter().enumerate() {
                game.put(player, cell, Entry::Number(payoff.clone()))?;
            }
        }
        Ok(game)
    }

    fn outcomes(&mut self, players: usize) -> Result<Vec<Outcome<'a>>> {
        let mut outcomes = Vec::new();
        while self.lexer.accept(Kind::Open)?.is_some() {
            let quoted_label = self.lexer.accept(Kind::Label)?;
            self.list_payoffs(players, Kind::Close, || format!("outcome {}", outcomes.len() + 1))?;
            self.lexer.accept(Kind::Close)?;
            let digits: usize = self.payoffs[outcomes.len() * players..].iter().map(heap_bytes).sum();
            let bytes = quoted_label.map_or(0, str::len) + digits;
            self.allowance.push(&mut outcomes, Outcome { quoted_label, bytes })?;
        }
        self.lexer.expect(Kind::Close, "{ and an outcome, or } after the last one")?;
        Ok(outcomes)
    }

    /// The outcome of each cell, with all the copies paid for before any is made.
    fn outcome_numbers(&mut self, format: &[usize], outcomes: &[Outcome]) -> Result<Vec<usize>> {
        let cells: usize = format.iter().product();
        let needs = || format!("a game of format {} needs {cells}", describe(format));
        let mut choices = Vec::new();
        while !self.lexer.is_at(Kind::End) {
            let word = self.lexer.expect(Kind::Word, "the number of an outcome")?;
            let stored = match parse_count(word) {
                _ if choices.len() == cells => {
                    Err(Error::parse(format!("there are too many outcome numbers: {}", needs())))
                }
                Some(choice) if choice <= outcomes.len() => {
                    let bytes = choice.checked_sub(1).map_or(0, |index| outcomes[index].bytes);
                    self.allowance
                        .spend_on_copy(bytes)
                        .and_then(|()| self.allowance.push(&mut choices, choice))
                }
                _ => Err(Error::parse(format!(
                    "{} is not the number of an outcome; they run from 0 to {}",
                    quoted(word),
                    outcomes.len()
                ))),
            };
            self.locate(word, stored)?;
        }
        if choices.len() < cells {
            let problem =
                format!("there are too few outcome numbers: {}, but has {}", needs(), choices.len());
            return self.locate(self.lexer.peek(), Err(Error::parse(problem)));
        }
        Ok(choices)
    }
}

fn strategy_count(word: &str) -> Result<usize> {
    parse_count(word).ok_or_else(|| match word.bytes().all(|byte| byte.is_ascii_digit()) {
        true => Error::limit(format!("{} strategies are over the limit on cells", quoted(word))),
        false => Error::parse(format!("{} is not a number of strategies", quoted(word))),
    })
}
