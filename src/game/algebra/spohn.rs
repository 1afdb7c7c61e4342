//! Dependency equilibria: the Spohn matrices, the ideal of their minors, and the Konstanz matrix
//! (Portakal and Sturmfels, *Geometry of dependency equilibria*).

use super::ProbabilityRing;
use super::terms::{
    TermList, indexed_name, offsets, opponents, pairs, reserve_terms, ring_before, sum_of_variables,
};
use crate::context::Job;
use crate::game::Game;
use crate::game::format::{check_player, strides};
use crate::ideal::Ideal;
use crate::poly::ring::check_name;
use crate::poly::{Poly, PolynomialMatrix};
use crate::{Context, Result};

impl Game {
    /// [`ProbabilityRing::spohn_ideal`] in the game's own probability ring.
    pub fn spohn_ideal(&self, context: &Context) -> Result<Ideal> {
        self.probability_ring()?.spohn_ideal(context, self)
    }
}

impl ProbabilityRing {
    /// The Spohn matrix of one player. It has a row for each strategy: the probability that the
    /// player chooses it, and the payoffs in those cells weighted by their probabilities.
    pub fn spohn_matrix(&self, context: &Context, game: &Game, player: usize) -> Result<PolynomialMatrix> {
        self.check_game(game)?;
        check_player(game.players(), player)?;
        game.check_no_denominators("a Spohn matrix")?;
        let job = context.start()?;
        reserve_terms("the Spohn matrix", 2 * self.cells(), self.ring(), &job)?;
        let others = offsets(self.format(), opponents(self.format(), player));
        let mut entries = Vec::new();
        for step in offsets(self.format(), [player]) {
            let mut cells = others.iter().map(|other| other + step);
            entries.push(sum_of_variables(self.ring(), cells.clone(), false, &job)?);
            let mut payoff = TermList::new(self.ring(), &job);
            cells.try_for_each(|cell| payoff.push(&[cell], &game.payoff_poly(player, cell)))?;
            entries.push(payoff.finish()?);
        }
        Ok(PolynomialMatrix::from_polys(self.ring(), 2, entries))
    }

    /// Each player's [`ProbabilityRing::spohn_matrix`].
    pub fn spohn_matrices(&self, context: &Context, game: &Game) -> Result<Vec<PolynomialMatrix>> {
        (0..game.players()).map(|player| self.spohn_matrix(context, game, player)).collect()
    }

    /// The ideal of the 2×2 minors of the Spohn matrices. Its positive zeros whose coordinates add
    /// up to 1 are the totally mixed dependency equilibria.
    pub fn spohn_ideal(&self, context: &Context, game: &Game) -> Result<Ideal> {
        Ok(Ideal::from_polys(self.ring(), self.spohn_minors(game, &context.start()?)?))
    }

    /// By player. The minor of two strategies is the sum of `(X_b - X_a) p_a p_b` over the cells `a`
    /// of the first and `b` of the second.
    pub(in crate::game) fn spohn_minors(&self, game: &Game, job: &Job) -> Result<Vec<Poly>> {
        self.check_game(game)?;
        let (format, cells) = (self.format(), self.cells());
        let terms = format.iter().map(|&strategies| cells * (cells - cells / strategies) / 2);
        reserve_terms("the Spohn ideal", terms.sum(), self.ring(), job)?;
        let (game, mut minors) = (game.without_denominators(job)?, Vec::new());
        for player in 0..format.len() {
            let others = offsets(format, opponents(format, player));
            let payoffs: Vec<Poly> = (0..cells).map(|cell| game.payoff_poly(player, cell)).collect();
            for (first, second) in pairs(&offsets(format, [player])) {
                let mut minor = TermList::new(self.ring(), job);
                for b in others.iter().map(|other| other + second) {
                    for a in others.iter().map(|other| other + first) {
                        minor.push(&[a, b], &(&payoffs[b] - &payoffs[a]))?;
                    }
                }
                minors.push(minor.finish()?);
            }
        }
        Ok(minors)
    }

    /// The Konstanz matrix `K`, for which `K p` stacks the products of each player's Spohn matrix with
    /// `(k_i, -1)`. It has a row for each strategy of each player, and a column for each cell.
    ///
    /// Its ring has the variables `name_0`, `name_1`, ..., one for each player, before those of this ring.
    pub fn konstanz_matrix(&self, context: &Context, game: &Game, name: &str) -> Result<PolynomialMatrix> {
        self.check_game(game)?;
        check_name(name)?;
        game.check_no_denominators("the Konstanz matrix")?;
        let job = context.start()?;
        let (format, cells) = (self.format(), self.cells());
        let names = (0..format.len()).map(|player| indexed_name(name, [player]));
        let ring = ring_before(names.collect(), self.ring())?;
        reserve_terms("the Konstanz matrix", 2 * format.len() * cells, &ring, &job)?;
        job.reserve(format.iter().sum::<usize>() * cells * size_of::<Poly>())?;
        let (zero, one) = (Poly::zero(ring.field(), ring.variables().len()), Poly::one(ring.field(), 0));
        let mut entries = Vec::new();
        for (player, (&strategies, stride)) in format.iter().zip(strides(format)).enumerate() {
            for (strategy, cell) in
                (0..strategies).flat_map(|strategy| (0..cells).map(move |cell| (strategy, cell)))
            {
                entries.push(if cell / stride % strategies == strategy {
                    let mut entry = TermList::new(&ring, &job);
                    entry.push(&[player], &one)?;
                    entry.push(&[], &-&game.payoff_poly(player, cell))?;
                    entry.finish()?
                } else {
                    zero.clone()
                });
            }
        }
        Ok(PolynomialMatrix::from_polys(&ring, cells, entries))
    }
}
