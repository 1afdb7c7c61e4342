//! The greatest number of isolated totally mixed Nash equilibria of a format, in three ways.
//!
//! It is the mixed volume of the [`newton_polytopes`] (Bernstein) and the number of
//! [`block_derangements`] (McKelvey and McLennan). [`number_tmne`] finds it by a formula.

mod derangements;
mod formula;
#[cfg(test)]
mod tests;

pub use derangements::{BlockDerangement, BlockDerangements, block_derangements};
pub use formula::number_tmne;

use super::format::{cell_count, check_format, describe, profiles};
use crate::arith::{IntVector, Integer};
use crate::polytope::{MAX_AMBIENT_DIM, Polytope};
use crate::{Context, Error, Result};

/// The Newton polytopes of the Nash equations of a generic game: `deltaList` in Macaulay2.
///
/// A player with `d` strategies has `d - 1` coordinates, and `d - 1` copies in the list of the product of
/// the other players' unit simplices. The limits are 4096 coordinates and 2^24 cells.
pub fn newton_polytopes(context: &Context, format: &[usize]) -> Result<Vec<Polytope>> {
    let job = context.start()?;
    let coordinates = free_strategies(format, MAX_AMBIENT_DIM)?;
    let cells = cell_count(format)?;
    let mut polytopes = Vec::with_capacity(coordinates);
    for (player, &strategies) in format.iter().enumerate().filter(|&(_, &strategies)| strategies > 1) {
        job.reserve((cells / strategies).saturating_mul(coordinates / 8 + format.len()))?;
        let mut others = format.to_vec();
        others[player] = 1;
        let vertex = |profile: Vec<usize>| {
            job.poll()?;
            let blocks =
                format.iter().zip(profile).flat_map(|(&all, chosen)| (1..all).map(move |own| own == chosen));
            Ok(IntVector::from_iter([true].into_iter().chain(blocks).map(Integer::from)))
        };
        let vertices = profiles(&others)?.map(vertex).collect::<Result<_>>()?;
        let polytope = Polytope::from_vertices(&job, coordinates, vertices)?;
        polytopes.extend(std::iter::repeat_n(polytope, strategies - 1));
    }
    Ok(polytopes)
}

/// The sum of `d - 1` over the players of a valid format, if that is at most `limit`.
fn free_strategies(format: &[usize], limit: usize) -> Result<usize> {
    check_format(format)?;
    let total: u128 = format.iter().map(|&strategies| strategies as u128 - 1).sum();
    usize::try_from(total).ok().filter(|&total| total <= limit).ok_or_else(|| {
        Error::limit(format!(
            "the format {} has {total} strategies beyond each player's first; the limit is {limit}",
            describe(format)
        ))
    })
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/counting.md")]
struct Guide;
