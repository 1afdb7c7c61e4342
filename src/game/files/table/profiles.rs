//! A row for each profile, in any order: the strategies, then the payoffs.

use hashbrown::{HashMap, HashSet};

use super::sheet::{Row, Sheet};
use super::values::{Payoff, is_number, is_value, numbers};
use crate::game::Game;
use crate::game::files::zero_game;
use crate::game::format::{check_player_count, payoff_count, profile_of};
use crate::game::labels::Subject;
use crate::game::tensor::Entry;
use crate::poly::text::{Allowance, quoted};
use crate::{Error, Result};

const PAYOFF_WORDS: [&str; 4] = ["payoff", "utility", "profit", "u_"];

pub(super) enum Likeness {
    None,
    /// Its strategies are numbers, so it may be matrices too.
    Possible,
    Sure,
}

struct Layout<'a> {
    /// The rows above the header.
    above: &'a [Row],
    header: Option<&'a Row>,
    body: &'a [Row],
    /// The column of the first player's strategies.
    start: usize,
    players: usize,
}

impl<'a> Layout<'a> {
    fn new(sheet: &'a Sheet) -> Result<Self> {
        let is_data =
            |row: &Row| row.filled().count() > 1 && row.cells().skip(sheet.margin + 1).any(is_value);
        let widest = sheet.rows.iter().filter(|row| is_data(row)).map(Row::len).max().unwrap_or(0);
        // A header may name the players by numbers, but not the payoffs.
        let is_above =
            |row: &&Row| !is_data(row) || row.len() == widest && !row.cells().skip(widest / 2).any(is_value);
        let first = sheet.rows.iter().take_while(is_above).count();
        let Some(top) = sheet.rows.get(first) else {
            return Err(Error::parse("no row has strategies and then payoffs"));
        };
        let end =
            sheet.rows.iter().rposition(|row| is_data(row) || !row.is_remark()).unwrap_or(first).max(first);
        let header =
            sheet.rows[..first].last().filter(|row| row.filled().count() > 1 && row.len() + 1 >= top.len());
        let width = header.map_or(widest, Row::len);
        // A data frame is saved with the numbers of its rows, in a column that has no name.
        let is_indexed = header.is_some_and(|header| header.cell(sheet.margin).is_empty());
        let start = sheet.margin + usize::from(is_indexed);
        if width <= start || (width - start) % 2 == 1 {
            let problem =
                "a row for each profile needs a column of strategies and one of payoffs for each player";
            return header.unwrap_or(top).refuse(width - 1, problem);
        }
        let above = &sheet.rows[..first - usize::from(header.is_some())];
        Ok(Self { above, header, body: &sheet.rows[first..=end], start, players: (width - start) / 2 })
    }

    /// Without remarks, and without the header where pasted parts repeat it.
    fn rows(&self) -> impl Iterator<Item = &'a Row> + Clone {
        let header = self.header;
        self.body.iter().filter(move |row| {
            (is_value(row.last()) || !row.is_remark())
                && header.is_none_or(|header| !header.cells().eq(row.cells()))
        })
    }

    /// The column of each player's payoffs. Where their headings name the players, they may be in any order.
    fn payoff_columns(&self) -> Vec<usize> {
        let in_order = Vec::from_iter(self.start + self.players..self.start + 2 * self.players);
        let words = |cell: &str| {
            Vec::from_iter(
                cell.split(|c: char| !c.is_alphanumeric())
                    .filter(|word| !word.is_empty())
                    .map(str::to_lowercase),
            )
        };
        let Some(header) = self.header else { return in_order };
        let headings = Vec::from_iter(
            in_order.iter().map(|&column| HashSet::<String>::from_iter(words(header.cell(column)))),
        );
        let named = |player: usize| {
            let name = words(header.cell(self.start + player));
            let mut columns =
                (0..self.players).filter(|&at| name.iter().all(|word| headings[at].contains(word)));
            columns.next().filter(|_| columns.next().is_none()).map(|at| in_order[at])
        };
        let columns: Option<Vec<usize>> = (0..self.players).map(named).collect();
        columns
            .filter(|columns| HashSet::<&usize>::from_iter(columns).len() == self.players)
            .unwrap_or(in_order)
    }
}

pub(super) fn likeness(sheet: &Sheet) -> Likeness {
    let Ok(layout @ Layout { start, players, header, .. }) = Layout::new(sheet) else {
        return Likeness::None;
    };
    let names_payoffs = |header: &Row| {
        let is_payoff = |cell: &str| PAYOFF_WORDS.iter().any(|word| cell.to_lowercase().contains(word));
        header.cells().skip(start + players).all(is_payoff)
    };
    let column = |player: usize| layout.rows().map(move |row| row.cell(start + player));
    let is_filled =
        |player: usize| column(player).filter(|cell| cell.is_empty()).count() * 4 < layout.body.len();
    let has_pairs = layout.rows().any(|row| is_value(row.last()) && !is_number(row.last()));
    if header.is_some_and(names_payoffs) && !has_pairs {
        return Likeness::Sure;
    }
    if players < 2 || has_pairs || !(0..players).all(is_filled) {
        return Likeness::None;
    }
    let data = || layout.rows().filter(|row| is_value(row.last()));
    let is_text = |player: usize| {
        data().filter(|row| !is_value(row.cell(start + player))).count() * 2 >= data().count()
    };
    let distinct = |player: usize| HashSet::<&str>::from_iter(column(player)).len();
    match (1..players).any(is_text) {
        true => Likeness::Sure,
        false
            if header.is_some()
                && (0..players).all(|player| (2..layout.rows().count()).contains(&distinct(player))) =>
        {
            Likeness::Possible
        }
        false => Likeness::None,
    }
}

pub(super) fn read(sheet: &Sheet, allowance: &mut Allowance) -> Result<Game> {
    let layout @ Layout { start, players, .. } = Layout::new(sheet)?;
    check_player_count(players)?;
    let (mut names, mut places) = (vec![Vec::new(); players], HashMap::new());
    for row in layout.rows() {
        if row.len() > start + 2 * players {
            return row.refuse(
                row.len() - 1,
                format!("{} stands beyond the last column of payoffs", quoted(row.last())),
            );
        }
        for (player, names) in names.iter_mut().enumerate() {
            let name = row.cell(start + player);
            if name.is_empty() {
                return row.refuse(start + player, "a strategy is missing");
            } else if places.try_insert((player, name), names.len()).is_ok() {
                allowance.push(names, name)?;
            }
        }
    }
    let columns = layout.payoff_columns();
    let payoffs = layout.rows().flat_map(|row| columns.iter().map(move |&column| Payoff::at(row, column)));
    let mut payoffs = numbers(sheet, payoffs, allowance)?.into_iter();

    let format = Vec::from_iter(names.iter().map(Vec::len));
    let cell_of = |row: &Row| {
        let place = |player: usize| places[&(player, row.cell(start + player))];
        (0..players)
            .fold(0_usize, |cell, player| cell.saturating_mul(format[player]).saturating_add(place(player)))
    };
    let describe = |cell: usize| {
        let profile = profile_of(&format, cell)
            .into_iter()
            .zip(&names)
            .map(|(strategy, names)| quoted(names[strategy]));
        Vec::from_iter(profile).join(", ")
    };
    let mut lines = HashMap::new();
    for (row, cell) in layout.rows().map(|row| (row, cell_of(row))).filter(|&(_, cell)| cell < usize::MAX) {
        allowance.make_room(size_of::<[usize; 4]>())?;
        if let Some(line) = lines.insert(cell, row.line()) {
            return row.refuse(start, format!("the profile {} is repeated from line {line}", describe(cell)));
        }
    }
    if lines.len() < format.iter().copied().fold(1, usize::saturating_mul) {
        let missing = (0..lines.len()).find(|cell| !lines.contains_key(cell)).unwrap_or(lines.len());
        let problem = format!(
            "the profile {} is missing; each needs a row, and a strategy one spelling",
            describe(missing)
        );
        return layout.body[layout.body.len() - 1].refuse(start, problem);
    }
    payoff_count(&format)?;
    let mut game = zero_game(&format)?;
    for cell in layout.rows().map(cell_of) {
        (0..players)
            .zip(&mut payoffs)
            .try_for_each(|(player, payoff)| game.put(player, cell, Entry::Number(payoff)))?;
    }
    for (player, names) in names.iter().enumerate() {
        game.labels.set(
            Subject::Player(player),
            sheet.name(layout.header.map_or("", |header| header.cell(start + player))),
        )?;
        for (strategy, name) in names.iter().enumerate() {
            game.labels.set(Subject::Strategy(player, strategy), sheet.name(name))?;
        }
    }
    sheet.name_game(&mut game, layout.above)?;
    Ok(game)
}
