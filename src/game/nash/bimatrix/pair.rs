//! The two sides of a game, and the way from their vertices back to equilibria.
//!
//! Two strategies are duplicates if they pay their player the same, and the opponent the same up to a constant.
//! Only their total weight matters, so one stands for all. A vertex of the whole game gives that weight to any
//! one of them.

use std::sync::Arc;

use super::side::{Mix, Side};
use crate::Result;
use crate::arith::Rational;
use crate::arith::pacing::sort;
use crate::context::{Job, Route};
use crate::game::nash::findings::Findings;
use crate::game::nash::payoffs::{Payoffs, Support};
use crate::game::nash::point::Equilibrium;

/// For each player, the duplicates as pairs of the strategy that was kept and one that was not, ascending.
pub(super) type Copies = Vec<Vec<(usize, usize)>>;

pub(super) struct Pair<'a> {
    pub(super) payoffs: &'a Arc<Payoffs>,
    pub(super) alive: &'a Support,
    pub(super) players: [usize; 2],
    pub(super) sides: [Side<'a>; 2],
    copies: Copies,
    pub(super) job: &'a Job<'a>,
}

impl<'a> Pair<'a> {
    pub(super) fn new(
        payoffs: &'a Arc<Payoffs>,
        alive: &'a Support,
        players: [usize; 2],
        copies: Copies,
        job: &'a Job<'a>,
    ) -> Result<Self> {
        let side = |side: usize| Side::new(payoffs, alive, players[side], players[1 - side], job);
        Ok(Self { payoffs, alive, players, sides: [side(0)?, side(1)?], copies, job })
    }

    /// All the places of each side.
    pub(super) fn places(&self) -> [Vec<usize>; 2] {
        self.sides.each_ref().map(|side| (0..side.weights()).collect())
    }

    /// The strategies at some places of each side, and the one strategy of any other player.
    pub(super) fn strategies(&self, places: [&[usize]; 2]) -> Support {
        let of_player = |(player, alive): (usize, &Vec<usize>)| {
            let side = self.players.iter().position(|&own| own == player);
            side.map_or(&[0][..], |side| places[side]).iter().map(|&place| alive[place]).collect()
        };
        self.alive.iter().enumerate().map(of_player).collect()
    }

    /// Adds an equilibrium for each choice among the duplicates, unless the mixes are pure or one is empty.
    pub(super) fn add(&self, mixes: [&Mix; 2], found: &mut Findings) -> Result<()> {
        if mixes[0].places.len() * mixes[1].places.len() <= 1 {
            return self.job.poll();
        }
        let kept = self.strategies(mixes.map(|mix| &mix.places[..]));
        let mut chosen = kept.clone();
        loop {
            self.job.poll()?;
            let (mut support, mut centre) = (chosen.clone(), vec![Vec::new(); kept.len()]);
            for (player, strategies) in support.iter_mut().enumerate() {
                let side = self.players.iter().position(|&own| own == player);
                centre[player] =
                    side.map_or_else(|| vec![Rational::ONE], |side| mixes[side].probabilities.clone());
                if !strategies.is_sorted() {
                    let mut parts = Vec::from_iter(strategies.drain(..).zip(centre[player].drain(..)));
                    parts.sort_by_key(|part| part.0);
                    (*strategies, centre[player]) = parts.into_iter().unzip();
                }
            }
            found.add_point(Equilibrium::rational(self.payoffs, support, centre), self.job)?;
            if !self.advance(&kept, &mut chosen) {
                return Ok(());
            }
        }
    }

    /// Steps to the next choice of duplicates, as an odometer does. False after the last.
    fn advance(&self, kept: &Support, chosen: &mut Support) -> bool {
        for ((copies, kept), chosen) in self.copies.iter().zip(kept).zip(chosen) {
            for (&first, current) in kept.iter().zip(chosen) {
                let next = copies.get(copies.partition_point(|&copy| copy <= (first, *current)));
                *current = next.filter(|copy| copy.0 == first).map_or(first, |copy| copy.1);
                if *current != first {
                    return true;
                }
            }
        }
        false
    }
}

/// The strategies in `alive` that duplicate no earlier one, and the others.
pub(super) fn merge_duplicates(
    payoffs: &Payoffs,
    alive: &Support,
    players: [usize; 2],
    job: &Job,
) -> Result<(Support, Copies)> {
    let (mut kept, mut copies) = (alive.clone(), vec![Vec::new(); alive.len()]);
    for [player, opponent] in [players, [players[1], players[0]]] {
        if !job.may_take(Route::Duplicates) {
            break;
        }
        let [across, down] = [player, opponent].map(|player| payoffs.opposing_cells(alive, player));
        let own = |place: usize| {
            let values = payoffs.of_strategy(player, alive[player][place]);
            across.iter().map(|&cell| &values[cell])
        };
        let other = |place: usize| {
            let cell = down[place];
            let value = move |&response: &usize| &payoffs.of_strategy(opponent, response)[cell];
            alive[opponent].iter().map(move |response| value(response) - value(&alive[opponent][0]))
        };
        let compare = |a: usize, b: usize| own(a).cmp(own(b)).then_with(|| other(a).cmp(other(b)));
        let mut places = Vec::from_iter(0..down.len());
        sort(job, &mut places, |&a, &b| compare(a, b).then(a.cmp(&b)))?;
        kept[player].clear();
        for class in places.chunk_by(|&a, &b| compare(a, b).is_eq()) {
            job.poll()?;
            let first = alive[player][class[0]];
            kept[player].push(first);
            copies[player].extend(class[1..].iter().map(|&place| (first, alive[player][place])));
        }
        kept[player].sort_unstable();
        copies[player].sort_unstable();
        if !copies[player].is_empty() {
            job.took(Route::Duplicates);
        }
    }
    Ok((kept, copies))
}
