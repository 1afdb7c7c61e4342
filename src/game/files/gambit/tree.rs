//! Reads a .efg file, whose nodes come depth first, into a [`SequenceForm`].
//!
//! An information set or an outcome is described where it first appears, and may be described again alike.

use hashbrown::HashMap;

use super::lexer::Kind;
use super::quoting::unquote;
use super::reader::Reader;
use super::sequences::SequenceForm;
use crate::arith::Rational;
use crate::game::Game;
use crate::game::labels::Subject;
use crate::poly::text::{Allowance, Source, parse_count, parse_number, quoted};
use crate::{Error, Result};

pub(in crate::game::files) fn read_efg(source: Source, allowance: Allowance) -> Result<Game> {
    let mut reader = Reader::new(source, allowance)?;
    let start = reader.lexer.peek();
    let players = reader.players("EFG", "2")?;
    if let Some(comment) = reader.lexer.accept(Kind::Label)? {
        reader.store_label(Subject::Comment, comment)?;
    }
    let (sets, lotteries, outcomes, path) = Default::default();
    let (form, histories) = (SequenceForm::new(players), vec![0; players]);
    let mut tree = Tree { reader, form, sets, lotteries, outcomes, path, histories, weight: Rational::ONE };
    tree.node()?;
    while tree.next_branch()? {
        tree.node()?;
    }
    let Tree { mut reader, form, .. } = tree;
    reader.lexer.expect(Kind::End, "the end of the file, as the tree is whole")?;
    form.into_game(reader.labels, &mut reader.allowance).map_err(|error| source.locate(start, error))
}

#[derive(Clone, Copy)]
enum Move {
    /// By the number of its information set.
    Chance(usize),
    /// With the player's sequence before it, and the one that its first action makes.
    Choice { player: usize, before: usize, first: usize },
}

/// A node above the current one.
struct Fork {
    by: Move,
    branches: std::ops::Range<usize>,
    weight: Rational,
}

struct Tree<'a> {
    reader: Reader<'a>,
    form: SequenceForm,
    /// The place in `form` of each player's information set of each number.
    sets: HashMap<(usize, usize), usize>,
    lotteries: HashMap<usize, Vec<Rational>>,
    outcomes: HashMap<usize, Vec<Rational>>,
    path: Vec<Fork>,
    /// Each player's sequence at the current node.
    histories: Vec<usize>,
    /// The product of the chances above it.
    weight: Rational,
}

impl<'a> Tree<'a> {
    fn refuse<T>(&self, token: &str, problem: String) -> Result<T> {
        self.reader.locate(token, Err(Error::parse(problem)))
    }

    fn number(&mut self, wanted: &str) -> Result<(usize, &'a str)> {
        let word = self.reader.lexer.expect(Kind::Word, wanted)?;
        parse_count(word)
            .map_or_else(|| self.refuse(word, format!("{} is not {wanted}", quoted(word))), |n| Ok((n, word)))
    }

    fn node(&mut self) -> Result<()> {
        let kind = self.reader.lexer.peek();
        self.reader.lexer.expect_keyword(&["c", "p", "t"], "a node, which starts with c, p or t")?;
        self.reader.lexer.expect(Kind::Label, "the node's name in quotes")?;
        let fork = match kind {
            "c" | "C" => Some(self.lottery()?),
            "p" | "P" => Some(self.choice()?),
            _ => None,
        };
        self.outcome()?;
        let Some((by, count)) = fork else { return Ok(()) };
        let fork = Fork { by, branches: 0..count, weight: self.weight.clone() };
        let stored = self.reader.allowance.push(&mut self.path, fork);
        self.reader.locate(kind, stored)
    }

    /// Moves to the next node, unless the tree is whole.
    fn next_branch(&mut self) -> Result<bool> {
        while let Some(fork) = self.path.last_mut() {
            let branch = fork.branches.next();
            self.weight = fork.weight.clone();
            let mut paid = self.reader.allowance.spend_on_number(&self.weight);
            match (fork.by, branch) {
                (Move::Chance(set), Some(branch)) => {
                    paid = paid
                        .and_then(|()| self.reader.allowance.spend_on_number(&self.lotteries[&set][branch]));
                    self.weight *= &self.lotteries[&set][branch];
                }
                (Move::Chance(_), None) => {}
                (Move::Choice { player, before, first }, _) => {
                    self.histories[player] = branch.map_or(before, |branch| first + branch);
                }
            }
            self.reader.locate(self.reader.lexer.peek(), paid)?;
            if branch.is_some() {
                return Ok(true);
            }
            self.path.pop();
        }
        Ok(false)
    }

    /// The name of an information set, and its actions if they are given. Those of chance have probabilities.
    fn description(
        &mut self,
        mut chances: Option<&mut Vec<Rational>>,
    ) -> Result<Option<(String, Vec<String>)>> {
        let name = self.reader.lexer.accept(Kind::Label)?.map(unquote).unwrap_or_default();
        let Some(opening) = self.reader.lexer.accept(Kind::Open)? else { return Ok(None) };
        let mut actions = Vec::new();
        while let Some(action) = self.reader.lexer.accept(Kind::Label)? {
            let stored = self.reader.allowance.push(&mut actions, unquote(action));
            self.reader.locate(action, stored)?;
            if let Some(chances) = &mut chances {
                let word = self.reader.lexer.expect(Kind::Word, "the action's probability")?;
                chances.push(self.reader.locate(word, parse_number(word))?);
                if self.reader.lexer.looks_like_decimal_comma(word) {
                    return self.refuse(word, "a probability has a decimal comma; write a point".into());
                }
            }
        }
        self.reader.lexer.expect(Kind::Close, "an action's name in quotes, or }")?;
        if actions.is_empty() {
            return self.refuse(opening, "an information set has no actions".into());
        }
        Ok(Some((name, actions)))
    }

    fn lottery(&mut self) -> Result<(Move, usize)> {
        let ((set, word), mut chances) = (self.number("the number of an information set")?, Vec::new());
        let is_described = self.description(Some(&mut chances))?.is_some();
        match self.lotteries.get(&set) {
            Some(known) if !is_described || *known == chances => return Ok((Move::Chance(set), known.len())),
            Some(_) => {
                return self
                    .refuse(word, format!("chance's information set {set} had other probabilities before"));
            }
            None if !is_described => {
                return self.refuse(word, format!("chance's information set {set} has no actions yet"));
            }
            None => {}
        }
        let mut total = Rational::ZERO;
        for chance in &chances {
            if *chance < Rational::ZERO {
                return self
                    .refuse(word, format!("the probability {} is negative", quoted(&chance.to_string())));
            }
            total += chance;
            let paid = self.reader.allowance.spend_on_number(&total);
            self.reader.locate(word, paid)?;
        }
        if total != Rational::ONE {
            let total = quoted(&total.to_string());
            return self.refuse(
                word,
                format!("the probabilities add up to {total} and not to 1; write fractions, as in 1/3"),
            );
        }
        Ok((Move::Chance(set), self.lotteries.entry(set).or_insert(chances).len()))
    }

    fn choice(&mut self) -> Result<(Move, usize)> {
        let ((owner, word), players) = (self.number("the number of a player")?, self.histories.len());
        if !(1..=players).contains(&owner) {
            return self.refuse(word, format!("there is no player {owner}; they run from 1 to {players}"));
        }
        let (player, (number, _)) = (owner - 1, self.number("the number of an information set")?);
        let (before, description) = (self.histories[player], self.description(None)?);
        let (subject, count) = (
            format!("information set {number} of player {owner}"),
            description.as_ref().map(|it| it.1.len()),
        );
        let place = match (self.sets.get(&(player, number)), description) {
            (Some(&place), _) => place,
            (None, Some((name, actions))) => {
                let place = self.form.add_set(player, before, (name, number), actions);
                *self.sets.entry((player, number)).or_insert(place)
            }
            (None, None) => return self.refuse(word, format!("{subject} has no actions yet")),
        };
        let set = self.form.set(player, place);
        if count.is_some_and(|count| count != set.sequences.len()) {
            return self.refuse(word, format!("{subject} had {} actions before", set.sequences.len()));
        }
        if set.before != before {
            let problem = format!(
                "the game has imperfect recall: the player's own moves to this node of {subject} are not those to \
                 an earlier one; only a tree with perfect recall is read"
            );
            return self.reader.locate(word, Err(Error::unsupported(problem)));
        }
        Ok((Move::Choice { player, before, first: set.sequences.start }, set.sequences.len()))
    }

    /// Outcome 0 pays nothing. Any other is paid at its node, whether or not the game ends there.
    fn outcome(&mut self) -> Result<()> {
        let (number, word) = self.number("the number of an outcome")?;
        self.reader.lexer.accept(Kind::Label)?;
        if self.reader.lexer.accept(Kind::Open)?.is_some() {
            self.reader.list_payoffs(self.histories.len(), Kind::Close, || format!("outcome {number}"))?;
            self.reader.lexer.accept(Kind::Close)?;
            let payoffs = std::mem::take(&mut self.reader.payoffs);
            if number == 0 && payoffs.iter().any(|payoff| !payoff.is_zero()) {
                return self.refuse(word, "outcome 0 stands for no outcome; number them from 1".into());
            }
            if *self.outcomes.entry(number).or_insert_with(|| payoffs.clone()) != payoffs {
                return self.refuse(word, format!("outcome {number} had other payoffs before"));
            }
        }
        match self.outcomes.get(&number) {
            _ if number == 0 => Ok(()),
            Some(payoffs) => {
                let added = self.form.pay(&self.histories, &self.weight, payoffs, &mut self.reader.allowance);
                self.reader.locate(word, added)
            }
            None => self.refuse(word, format!("outcome {number} has no payoffs yet")),
        }
    }
}
