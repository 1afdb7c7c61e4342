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

use std::sync::Arc;

use super::findings::Findings;
use super::payoffs::{Payoffs, Support};
use crate::Result;
use crate::context::{Job, Route};
use cells::Contests;
use leaves::Search;
use pair::{Pair, merge_duplicates};
use side::Mix;

/// Finds the extreme equilibria that are not pure, among the strategies in `alive`.
pub(super) fn search(
    payoffs: &Arc<Payoffs>,
    alive: &Support,
    mut players: [usize; 2],
    found: &mut Findings,
    job: &Job,
) -> Result<()> {
    let (alive, copies) = merge_duplicates(payoffs, alive, players, job)?;
    players.sort_by_key(|&player| alive[player].len());
    // Against one strategy, all vertices are pure.
    if alive[players[0]].len() == 1 {
        return Ok(());
    }
    let pair = Pair::new(payoffs, &alive, players, copies, job)?;
    for side in 0..2 {
        if pair.sides[1 - side].is_simplex() && job.takes(Route::IndifferentPlayer) {
            return answer_each_vertex(&pair, side, found);
        }
    }
    if let Some(faces) = optimal_faces::vertices(&pair, &pair.places(), 2)? {
        return add_products(&pair, &faces, found);
    }
    let contests = Contests::new(&pair)?;
    let search = Search::new(&pair, contests.as_ref(), false)?;
    let usable = search.usable();
    if usable != pair.places()
        && let Some(faces) = optimal_faces::vertices(&pair, &usable, 2)?
    {
        return add_products(&pair, &faces, found);
    }
    search.run(found)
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

fn add_products(pair: &Pair, faces: &[Vec<Mix>], found: &mut Findings) -> Result<()> {
    for (index, own) in faces[0].iter().enumerate() {
        faces[1].iter().try_for_each(|other| pair.add([own, other], found))?;
        pair.job.report("pairing optimal strategies", index + 1, faces[0].len());
    }
    Ok(())
}
