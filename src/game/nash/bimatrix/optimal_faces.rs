//! The equilibria of a game that is constant-sum on the strategies that they can use.
//!
//! They are optimal in that smaller game. A mix is so exactly if it is complementary to any one optimal mix of
//! the opponent. So one linear program gives the labels of two faces, whose product is the set of equilibria.

use super::pair::Pair;
use super::side::{Face, Mix};
use crate::Result;
use crate::arith::Integer;
use crate::context::Route;
use crate::game::nash::constant_sum::zero_sum_matrix;
use crate::game::nash::maximin::solve_zero_sum;

/// The vertices of the faces of the first `sides` sides, if the game is constant-sum on the `usable` places.
pub(super) fn vertices(pair: &Pair, usable: &[Vec<usize>; 2], sides: usize) -> Result<Option<Vec<Vec<Mix>>>> {
    let job = pair.job;
    let matrix =
        || zero_sum_matrix(pair.payoffs, &pair.strategies([&usable[0], &usable[1]]), pair.players, job);
    let Some(matrix) = job.attempt(Route::ConstantSum, matrix)? else { return Ok(None) };
    let [rows, columns] = usable.each_ref().map(Vec::len);

    let (_, [(own, _), (other, _)]) =
        solve_zero_sum([rows, columns], |row, column| &matrix[row][column], job)?;
    let earnings = |count: usize, weights: &[Integer], gain: &dyn Fn(usize, usize) -> Integer| {
        let used = || weights.iter().enumerate().filter(|(_, weight)| !weight.is_zero());
        let earning =
            |own: usize| job.poll().map(|()| used().map(|(other, weight)| gain(own, other) * weight).sum());
        (0..count).map(earning).collect::<Result<Vec<Integer>>>()
    };
    let earnings = [
        earnings(rows, &other, &|row, column| matrix[row][column].clone())?,
        earnings(columns, &own, &|column, row| -&matrix[row][column])?,
    ];
    let optimal =
        [(0, own), (1, other)].map(|(side, weights)| Mix::new(usable[side].iter().copied().zip(weights)));
    let faces = [0, 1].map(|side| {
        let most = earnings[side].iter().max();
        let best = usable[side].iter().zip(&earnings[side]).filter(|(_, earning)| Some(*earning) == most);
        Face { usable: best.map(|(&place, _)| place).collect(), best: optimal[1 - side].places.clone() }
    });
    // The first mix is a vertex with as many labels as it needs. So their square matrix is regular, and fixes both.
    if faces.iter().flat_map(|face| [&face.usable, &face.best]).all(|list| list.len() == faces[0].best.len())
    {
        return Ok(Some(optimal.into_iter().take(sides).map(|mix| vec![mix]).collect()));
    }
    pair.sides
        .iter()
        .zip(faces)
        .take(sides)
        .map(|(side, face)| side.mixes(face))
        .collect::<Result<_>>()
        .map(Some)
}
