//! The Nash ideal: the multilinear equations of totally mixed equilibria (Sturmfels, *Solving Systems
//! of Polynomial Equations*, Theorem 6.6).

use super::terms::{
    TermList, indexed_name, offsets, opponents, reserve_terms, ring_before, sum_of_variables,
};
use crate::game::Game;
use crate::game::format::profile_of;
use crate::ideal::Ideal;
use crate::poly::Ring;
use crate::poly::ring::check_variable_count;
use crate::{Context, Result};

pub(in crate::game) fn nash_ring(format: &[usize], coefficients: &Ring) -> Result<Ring> {
    check_variable_count(format.iter().sum())?;
    let names = format.iter().enumerate().flat_map(|(player, &strategies)| {
        (0..strategies).map(move |strategy| indexed_name("p", [player, strategy]))
    });
    ring_before(names.collect(), coefficients)
}

impl Game {
    /// The ring of mixed strategies, over the game's field. `p_i_j` is the probability that player
    /// `i` plays strategy `j`. These come by player and then by strategy, and the parameters follow.
    pub fn nash_ring(&self) -> Result<Ring> {
        nash_ring(self.format(), self.coefficients())
    }

    /// The ideal in [`Game::nash_ring`] whose positive zeros are the totally mixed Nash equilibria.
    ///
    /// The generators are, for each player and each strategy but the first, its expected payoff less
    /// that of the first; and then for each player the sum of the probabilities less 1.
    pub fn nash_ideal(&self, context: &Context) -> Result<Ideal> {
        let job = context.start()?;
        let (format, ring, game) = (self.format(), self.nash_ring()?, self.without_denominators(&job)?);
        let terms =
            format.iter().map(|&strategies| self.cells() - self.cells() / strategies + strategies + 1);
        reserve_terms("the Nash ideal", terms.sum(), &ring, &job)?;
        let first: Vec<usize> = (0..format.len()).map(|player| format[..player].iter().sum()).collect();
        let mut generators = Vec::new();
        for player in (0..format.len()).filter(|&player| format[player] > 1) {
            let cells = offsets(format, opponents(format, player));
            for &step in &offsets(format, [player])[1..] {
                let mut gain = TermList::new(&ring, &job);
                for &cell in &cells {
                    let profile = profile_of(format, cell);
                    let variables: Vec<usize> =
                        opponents(format, player).map(|other| first[other] + profile[other]).collect();
                    gain.push(
                        &variables,
                        &(&game.payoff_poly(player, cell + step) - &game.payoff_poly(player, cell)),
                    )?;
                }
                generators.push(gain.finish()?);
            }
        }
        for (&first, &strategies) in first.iter().zip(format) {
            generators.push(sum_of_variables(&ring, first..first + strategies, true, &job)?);
        }
        Ok(Ideal::from_polys(&ring, generators))
    }
}
