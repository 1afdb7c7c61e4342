//! Polytopes of expected payoffs, with one coordinate for each player.

use super::{Correlation, incentives};
use crate::arith::{IntVector, clear_denominators};
use crate::context::{Job, Route};
use crate::game::Game;
use crate::polytope::{Matrix, Polytope, shadow};
use crate::{Context, Result};

impl Game {
    /// The expected payoffs of the correlated equilibria, with one coordinate for each player. It takes a
    /// linear program for each of its own vertices and facets, and lists no vertices of the equilibria.
    ///
    /// It has the conditions and limits of [`Game::correlated_optimum`].
    pub fn correlated_payoff_polytope(
        &self,
        context: &Context,
        correlation: Correlation,
    ) -> Result<Polytope> {
        self.correlated_payoffs(correlation, &context.start()?)
    }

    pub(crate) fn correlated_payoffs(&self, correlation: Correlation, job: &Job) -> Result<Polytope> {
        let payoffs = self.rational_payoffs("the payoff polytope")?;
        let (mut program, _) = incentives::program(job, (self.format(), &payoffs), correlation)?;
        job.attempt(Route::Dominance, || program.fix_forced(job))?;
        let (numerators, denominator) = clear_denominators(&payoffs.concat());
        shadow(job, program, &Vec::from_iter(numerators.chunks(self.cells())), &denominator)
    }

    /// The expected payoffs of all distributions: the convex hull of the cells' payoffs, with one
    /// coordinate for each player. It is undefined unless the game is over plain QQ.
    pub fn feasible_payoff_polytope(&self, context: &Context) -> Result<Polytope> {
        self.feasible_payoffs(&context.start()?)
    }

    pub(crate) fn feasible_payoffs(&self, job: &Job) -> Result<Polytope> {
        let payoffs = self.rational_payoffs("the payoff polytope")?;
        let point = |cell: usize| {
            job.poll()?;
            let (numerators, denominator) =
                clear_denominators(&Vec::from_iter(payoffs.iter().map(|own| own[cell].clone())));
            Ok(IntVector::from_iter([denominator.into()].into_iter().chain(numerators)))
        };
        let points = (0..self.cells()).map(point).collect::<Result<_>>()?;
        Polytope::from_points(&Matrix::from_homogeneous(self.players(), points))
    }
}
