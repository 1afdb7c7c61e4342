//! Two players whose game is constant-sum in disguise (Moulin and Vial).
//!
//! Best responses stay the same when a player's payoffs are scaled, and when terms that depend on the
//! opponent alone are added. The mixed differences `u(i,j) - u(i,0) - u(0,j) + u(0,0)` do not see such terms.
//! So these changes make a game zero-sum exactly if the two players' differences are opposite up to a scale.

use super::payoffs::Payoffs;
use crate::Result;
use crate::arith::pacing::Pacer;
use crate::arith::{Integer, gcd};
use crate::context::Job;

/// The matrix of a zero-sum game with the same best responses as the game on the strategies in `alive`, if
/// there is one. `players[0]` chooses the row and gains the entry. Any other player has one strategy.
pub(super) fn zero_sum_matrix(
    payoffs: &Payoffs,
    alive: &[Vec<usize>],
    players: [usize; 2],
    job: &Job,
) -> Result<Option<Vec<Vec<Integer>>>> {
    let [rows, columns] = players.map(|player| &alive[player]);
    let [across, down] = players.map(|player| payoffs.opposing_cells(alive, player));
    let own = |i: usize, j: usize| &payoffs.of_strategy(players[0], rows[i])[across[j]];
    let other = |i: usize, j: usize| &payoffs.of_strategy(players[1], columns[j])[down[i]];
    let (mut scales, mut pacer) = (None, Pacer::new(job));
    for i in 1..rows.len() {
        for j in 1..columns.len() {
            pacer.step(payoffs.form_bytes(8))?;
            let gain = own(i, j) - own(i, 0) - own(0, j) + own(0, 0);
            let loss = other(i, 0) + other(0, j) - other(i, j) - other(0, 0);
            if gain.signum() != loss.signum() {
                return Ok(None);
            }
            match &scales {
                Some((first, second)) if first * &gain != second * &loss => return Ok(None),
                None if !gain.is_zero() => {
                    let common = gain.signum() * gcd(&gain, &loss);
                    scales = Some((loss / &common, gain / &common));
                }
                _ => {}
            }
        }
    }
    // The scaled payoffs add up to a term for the row and one for the column. Each player sheds the other's.
    let (first, second) = scales.unwrap_or((Integer::ONE, Integer::ONE));
    job.reserve(payoffs.form_bytes(2 * rows.len() * columns.len()))?;
    let row = |i: usize| {
        pacer.step(payoffs.form_bytes(columns.len()))?;
        let entry = |j: usize| &first * (own(i, j) - own(0, j)) - &second * (other(0, j) - other(0, 0));
        Ok((0..columns.len()).map(entry).collect())
    };
    (0..rows.len()).map(row).collect::<Result<_>>().map(Some)
}
