//! The equilibria of a game that is constant-sum on the strategies that they can use.
//!
//! They are optimal in that smaller game. A mix is so exactly if it is complementary to any one optimal mix of
//! the opponent. So one linear program gives the labels of two faces, whose product is the set of equilibria.

use super::pair::Pair;
use super::side::{Face, Mix};
use crate::Result;
use crate::arith::Integer;
use crate::arith::lp::{Bound, Program};
use crate::arith::sparse::SparseRows;
use crate::context::Route;
use crate::game::nash::constant_sum::zero_sum_matrix;

/// The vertices of the faces of the first `sides` sides, if the game is constant-sum on the `usable` places.
pub(super) fn vertices(pair: &Pair, usable: &[Vec<usize>; 2], sides: usize) -> Result<Option<Vec<Vec<Mix>>>> {
    let job = pair.job;
    let matrix =
        || zero_sum_matrix(pair.payoffs, &pair.strategies([&usable[0], &usable[1]]), pair.players, job);
    let Some(matrix) = job.attempt(Route::ConstantSum, matrix)? else { return Ok(None) };
    let [rows, columns] = usable.each_ref().map(Vec::len);

    // The variables are the first side's mix and what it secures.
    job.reserve((pair.payoffs.form_bytes(2) + SparseRows::ENTRY_BYTES) * (rows + 2) * (columns + 1))?;
    let mut program = Program::new(rows + 1);
    program.bound_variable(rows, Bound::Free);
    for column in 0..columns {
        job.poll()?;
        let gains = matrix.iter().map(|row| row[column].clone());
        program.add_row(Bound::NonNegative, 0, gains.chain([Integer::NEG_ONE]).enumerate());
    }
    program.add_row(Bound::Zero, -1, (0..rows).map(|row| (row, 1)));
    let objective = Vec::from_iter((0..=rows).map(|variable| Integer::from(variable == rows)));
    let solution = program.maximize(job, &objective)?.optimal()?;

    let weights = [&solution.point.0[..rows], &solution.multipliers.0[..columns]];
    let slack = |column: usize| {
        job.poll()?;
        let gains = weights[0].iter().zip(&matrix).map(|(weight, row)| weight * &row[column]);
        Ok(gains.sum::<Integer>() - &solution.point.0[rows])
    };
    let slacks: Vec<Integer> = (0..columns).map(slack).collect::<Result<_>>()?;
    let losses = [&solution.costs[..rows], &slacks];
    let optimal =
        [0, 1].map(|side| Mix::new(usable[side].iter().copied().zip(weights[side].iter().cloned())));
    let face = |side: usize| Face {
        usable: usable[side]
            .iter()
            .zip(losses[side])
            .filter(|(_, loss)| loss.is_zero())
            .map(|(&place, _)| place)
            .collect(),
        best: optimal[1 - side].places.clone(),
    };
    let faces = [face(0), face(1)];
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
