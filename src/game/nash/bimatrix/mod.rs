//! Two players: the extreme equilibria, from their best-response polytopes.
//!
//! They are the pairs of vertices that together carry every label. This module looks for structure, in this
//! order: duplicate strategies, an indifferent player, [`cells`] that no equilibrium uses, and a game that is
//! constant-sum on the rest. Otherwise a [`tree`] of labels leaves a few faces of the polytope of lower
//! dimension. Only those are enumerated, exactly, and for each vertex the face of the other polytope that has
//! the missing labels, as in Avis, Rosenberg, Savani and von Stengel.

mod cells;
mod cone;
mod dictionary;
mod leaves;
mod optimal_faces;
mod pair;
mod side;
pub(super) mod symmetric;
mod tree;

use std::ops::Range;
use std::sync::Arc;

use super::findings::Findings;
use super::payoffs::{Payoffs, Support};
use super::share::Share;
use crate::Result;
use crate::context::{Job, Route};
use cells::Contests;
use leaves::Search;
use pair::{Pair, merge_duplicates};
use side::Mix;
use tree::Position;

/// So many pairs of optimal strategies make a batch of a stream.
const PRODUCTS_PER_STEP: usize = 512;

/// What a stream has yet to do.
#[derive(Clone)]
pub(super) enum Agenda {
    Start,
    Subtrees(Vec<Position>),
    /// Two faces, and how many pairs of their vertices are done.
    Products(Arc<Vec<Vec<Mix>>>, usize),
}

/// How the equilibria of a game are best found.
enum Way<'a> {
    /// The player on this side is indifferent.
    Answers(usize),
    Products(Vec<Vec<Mix>>),
    Tree(Search<'a>),
}

/// Runs `work` on the two sides of a game, unless all its extreme equilibria are pure.
fn with_pair<T: Default>(
    payoffs: &Arc<Payoffs>,
    alive: &Support,
    mut players: [usize; 2],
    job: &Job,
    work: impl FnOnce(&Pair) -> Result<T>,
) -> Result<T> {
    let (alive, copies) = merge_duplicates(payoffs, alive, players, job)?;
    players.sort_by_key(|&player| alive[player].len());
    // Against one strategy, all vertices are pure.
    if alive[players[0]].len() == 1 {
        return Ok(T::default());
    }
    work(&Pair::new(payoffs, &alive, players, copies, job)?)
}

fn with_way<T>(pair: &Pair, work: impl FnOnce(Way) -> Result<T>) -> Result<T> {
    if let Some(side) =
        (0..2).find(|side| pair.sides[1 - side].is_simplex() && pair.job.takes(Route::IndifferentPlayer))
    {
        return work(Way::Answers(side));
    }
    if let Some(faces) = optimal_faces::vertices(pair, &pair.places(), 2)? {
        return work(Way::Products(faces));
    }
    let contests = Contests::new(pair)?;
    let search = Search::new(pair, contests.as_ref(), false)?;
    let usable = search.usable();
    let faces = if usable == pair.places() { None } else { optimal_faces::vertices(pair, &usable, 2)? };
    work(faces.map_or(Way::Tree(search), Way::Products))
}

/// Finds a share of the extreme equilibria that are not pure, among the strategies in `alive`. It gives a digest of how they are shared out.
pub(super) fn search(
    payoffs: &Arc<Payoffs>,
    alive: &Support,
    players: [usize; 2],
    share: Share,
    found: &mut Findings,
    job: &Job,
) -> Result<u64> {
    with_pair(payoffs, alive, players, job, |pair| {
        with_way(pair, |way| match way {
            Way::Tree(search) => search.run_share(share, found),
            _ if !share.has(0) => Ok(0),
            Way::Answers(side) => answer_each_vertex(pair, side, found).map(|()| 0),
            Way::Products(faces) => add_products(pair, &faces, 0..usize::MAX, found).map(|_| 0),
        })
    })
}

/// Finds some more of them, and gives what is left to do.
pub(super) fn step(
    payoffs: &Arc<Payoffs>,
    alive: &Support,
    players: [usize; 2],
    agenda: Agenda,
    found: &mut Findings,
    job: &Job,
) -> Result<Option<Agenda>> {
    with_pair(payoffs, alive, players, job, |pair| match agenda {
        Agenda::Start => with_way(pair, |way| match way {
            Way::Answers(side) => answer_each_vertex(pair, side, found).map(|()| None),
            Way::Products(faces) => Ok(Some(Agenda::Products(faces.into(), 0))),
            Way::Tree(search) => Ok(search.start_stream(found)?.map(Agenda::Subtrees)),
        }),
        Agenda::Subtrees(mut pending) => {
            Search::new(pair, Contests::new(pair)?.as_ref(), false)?.step(&mut pending, found)?;
            Ok((!pending.is_empty()).then_some(Agenda::Subtrees(pending)))
        }
        Agenda::Products(faces, done) => {
            let end = done + PRODUCTS_PER_STEP;
            Ok(add_products(pair, &faces, done..end, found)?.then_some(Agenda::Products(faces, end)))
        }
    })
}

/// The player on this side is indifferent, so any mix and any best response to it are in equilibrium.
fn answer_each_vertex(pair: &Pair, side: usize, found: &mut Findings) -> Result<()> {
    let vertices = pair.sides[side].vertices(pair.sides[side].whole())?;
    for index in 0..vertices.len() {
        let vertex = vertices.get(index)?;
        let mix = vertices.mix(&vertex);
        for response in vertices.labels(&vertex).best {
            let mut mixes = [&mix, &Mix::pure(response)];
            mixes.rotate_left(side);
            pair.add(mixes, found)?;
        }
    }
    Ok(())
}

/// Adds some of the pairs, by their numbers, and tells whether later ones are left.
fn add_products(
    pair: &Pair,
    faces: &[Vec<Mix>],
    numbers: Range<usize>,
    found: &mut Findings,
) -> Result<bool> {
    let (columns, count) = (faces[1].len(), faces[0].len().saturating_mul(faces[1].len()));
    for number in numbers.start..numbers.end.min(count) {
        pair.add([&faces[0][number / columns], &faces[1][number % columns]], found)?;
        if (number + 1) % columns == 0 {
            pair.job.report("pairing optimal strategies", number / columns + 1, faces[0].len());
        }
    }
    Ok(numbers.end < count)
}
