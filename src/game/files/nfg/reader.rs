//! Reads a .nfg file in one pass.

use super::cells_in_file_order;
use super::lexer::{Kind, Lexer};
use super::quoting::unquote;
use crate::arith::Rational;
use crate::context::Job;
use crate::game::Game;
use crate::game::files::Source;
use crate::game::files::allowance::{Allowance, number_bytes};
use crate::game::format::{check_player_count, describe, payoff_count};
use crate::game::labels::{Labels, Subject};
use crate::game::tensor::Entry;
use crate::poly::text::{parse_number, quoted};
use crate::poly::{Field, Ring};
use crate::{Error, Result};

const ITEMS_BETWEEN_POLLS: usize = 4096;

pub(in crate::game::files) fn read(source: Source) -> Result<Game> {
    let mut reader =
        Reader { lexer: Lexer::new(source)?, labels: Labels::default(), job: Job::unlimited(), items: 0 };
    let format = reader.header()?;
    let mut game = match reader.lexer.accept(Kind::Open)? {
        Some(_) => reader.outcome_body(&format)?,
        None => reader.payoff_body(&format)?,
    };
    reader.lexer.expect(Kind::End, "the end of the file")?;
    game.labels = reader.labels;
    Ok(game)
}

struct Reader<'a> {
    lexer: Lexer<'a>,
    labels: Labels,
    job: Job<'static>,
    /// The labels and numbers stored so far.
    items: usize,
}

struct Outcome {
    label: String,
    payoffs: Vec<Rational>,
    /// What each use adds to the game's size.
    bytes: usize,
}

impl Reader<'_> {
    fn locate<T>(&self, token: &str, result: Result<T>) -> Result<T> {
        result.map_err(|error| self.lexer.source.locate(token, error))
    }

    /// Watches the memory as the stored items grow.
    fn count_item(&mut self) -> Result<()> {
        self.items += 1;
        if self.items.is_multiple_of(ITEMS_BETWEEN_POLLS) { self.job.poll() } else { Ok(()) }
    }

    /// Stores the current token as the label of `subject`, if it is a label.
    fn label(&mut self, subject: Subject) -> Result<bool> {
        let Some(token) = self.lexer.accept(Kind::Label)? else { return Ok(false) };
        let stored = self.labels.set(subject, &unquote(token)).and_then(|()| self.count_item());
        self.locate(token, stored.map(|()| true))
    }

    /// The number of labels before a closing brace.
    fn label_list(&mut self, subject: impl Fn(usize) -> Subject, wanted: &str) -> Result<usize> {
        let mut count = 0;
        while self.label(subject(count))? {
            count += 1;
        }
        self.lexer.expect(Kind::Close, wanted).map(|_| count)
    }

    fn header(&mut self) -> Result<Vec<usize>> {
        self.lexer.expect_keyword(&["NFG"], "NFG")?;
        self.lexer.expect_keyword(&["1"], "the version 1")?;
        self.lexer.expect_keyword(&["R", "D"], "R or D")?;
        if !self.label(Subject::Title)? {
            self.lexer.expect(Kind::Label, "the title in quotes")?;
        }
        let opening = self.lexer.expect(Kind::Open, "{ and the players' names")?;
        let players = self.label_list(Subject::Player, "a player's name in quotes, or }")?;
        self.locate(opening, check_player_count(players))?;

        let opening = self.lexer.expect(Kind::Open, "{ and the players' strategies")?;
        let mut format = Vec::new();
        while format.len() < players {
            format.push(self.strategies(format.len(), players)?);
        }
        self.lexer.expect(Kind::Close, &format!("}} after the strategies of {players} players"))?;
        self.locate(opening, payoff_count(&format))?;
        self.label(Subject::Comment)?;
        Ok(format)
    }

    /// One player's strategies, as a list of names or as a number.
    fn strategies(&mut self, player: usize, players: usize) -> Result<usize> {
        if self.lexer.accept(Kind::Open)?.is_some() {
            let subject = |strategy| Subject::Strategy(player, strategy);
            return self.label_list(subject, "a strategy's name in quotes, or }");
        }
        let word = self.lexer.expect(Kind::Word, &format!("strategies for each of {players} players"))?;
        let count = word.parse().map_err(|_| match word.bytes().all(|byte| byte.is_ascii_digit()) {
            true => Error::limit(format!("{} strategies are over the limit on cells", quoted(word))),
            false => Error::parse(format!("{} is not a number of strategies", quoted(word))),
        });
        self.locate(word, count)
    }

    /// Exactly `count` numbers, which `owner` needs, before a token of the kind `end`.
    fn payoffs(&mut self, count: usize, end: Kind, owner: impl Fn() -> String) -> Result<Vec<Rational>> {
        let (mut payoffs, mut comma) = (Vec::new(), None);
        while !self.lexer.is_at(end) {
            let word =
                self.lexer.expect(Kind::Word, if end == Kind::End { "a payoff" } else { "a payoff or }" })?;
            let number = self.count_item().and_then(|()| parse_number(word));
            let number = self.locate(word, number)?;
            if payoffs.len() == count {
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
            payoffs.push(number);
        }
        if payoffs.len() < count {
            let problem =
                format!("there are too few payoffs: {} needs {count}, but has {}", owner(), payoffs.len());
            return self.locate(self.lexer.peek(), Err(Error::parse(problem)));
        }
        Ok(payoffs)
    }

    fn payoff_body(&mut self, format: &[usize]) -> Result<Game> {
        let owner = || format!("a game of format {}", describe(format));
        let mut payoffs = self.payoffs(payoff_count(format)?, Kind::End, owner)?.into_iter();
        let mut game = zero_game(format)?;
        for cell in cells_in_file_order(format) {
            for (player, payoff) in (0..format.len()).zip(&mut payoffs) {
                game.put(player, cell, Entry::Number(payoff))?;
            }
        }
        Ok(game)
    }

    fn outcome_body(&mut self, format: &[usize]) -> Result<Game> {
        let outcomes = self.outcomes(format.len())?;
        let choices = self.outcome_numbers(format, &outcomes)?;
        let mut game = zero_game(format)?;
        for (cell, choice) in cells_in_file_order(format).zip(choices) {
            self.count_item()?;
            let outcome = &outcomes[choice];
            self.labels.set(Subject::Outcome(cell), &outcome.label)?;
            for (player, payoff) in outcome.payoffs.iter().enumerate() {
                game.put(player, cell, Entry::Number(payoff.clone()))?;
            }
        }
        Ok(game)
    }

    /// The listed outcomes, after outcome 0, which pays nothing.
    fn outcomes(&mut self, players: usize) -> Result<Vec<Outcome>> {
        let mut outcomes = vec![Outcome { label: String::new(), payoffs: Vec::new(), bytes: 0 }];
        while self.lexer.accept(Kind::Open)?.is_some() {
            let label = self.lexer.accept(Kind::Label)?.map(unquote).unwrap_or_default();
            let payoffs = self.payoffs(players, Kind::Close, || format!("outcome {}", outcomes.len()))?;
            self.lexer.accept(Kind::Close)?;
            let bytes = label.len() + payoffs.iter().map(number_bytes).sum::<usize>();
            outcomes.push(Outcome { label, payoffs, bytes });
        }
        self.lexer.expect(Kind::Close, "{ and an outcome, or }")?;
        Ok(outcomes)
    }

    /// The outcome of each cell, in the file's order.
    fn outcome_numbers(&mut self, format: &[usize], outcomes: &[Outcome]) -> Result<Vec<usize>> {
        let cells: usize = format.iter().product();
        let needs = || format!("a game of format {} needs {cells}", describe(format));
        let (mut choices, mut allowance) = (Vec::new(), Allowance::new(self.lexer.source));
        while !self.lexer.is_at(Kind::End) {
            let word = self.lexer.expect(Kind::Word, "the number of an outcome")?;
            let choice = match word.parse::<usize>() {
                _ if choices.len() == cells => {
                    Err(Error::parse(format!("there are too many outcome numbers: {}", needs())))
                }
                Ok(choice) if choice < outcomes.len() => {
                    allowance.spend(outcomes[choice].bytes).map(|()| choice)
                }
                _ => Err(Error::parse(format!(
                    "{} is not the number of an outcome; they run from 0 to {}",
                    quoted(word),
                    outcomes.len() - 1
                ))),
            };
            choices.push(self.locate(word, choice)?);
        }
        if choices.len() < cells {
            let problem =
                format!("there are too few outcome numbers: {}, but has {}", needs(), choices.len());
            return self.locate(self.lexer.peek(), Err(Error::parse(problem)));
        }
        Ok(choices)
    }
}

fn zero_game(format: &[usize]) -> Result<Game> {
    Game::new(format, &Ring::from_parts(Field::Rationals, Vec::new()))
}
