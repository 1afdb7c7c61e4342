//! The Spohn CI ideal: the sum of the Spohn and CI ideals, saturated by each probability and by their
//! total (Portakal and Sturmfels, *Geometry of dependency equilibria*, Section 6).
//!
//! Where the model makes a block of players independent of all others, a member's Spohn minors are
//! products on the model, and one factor divides the total. That factor is removed beforehand, for
//! every game alike: the saturation is the same, and it starts from far smaller equations.

use super::player_set::PlayerSet;
use super::terms::{TermList, offsets, opponents, pairs, reserve_terms, sum_of_variables};
use super::{CiModel, ProbabilityRing, Statement};
use crate::context::{Job, Route};
use crate::game::Game;
use crate::ideal::{Ideal, Minors, OnModel};
use crate::poly::Poly;
use crate::{Context, Result};

impl Game {
    /// [`ProbabilityRing::spohn_ci`] in the game's own probability ring.
    pub fn spohn_ci(&self, context: &Context, model: &CiModel) -> Result<Ideal> {
        self.probability_ring()?.spohn_ci(context, self, model)
    }
}

impl ProbabilityRing {
    /// The ideal of the Spohn CI variety: [`ProbabilityRing::intersect_with_ci_model`] of the Spohn ideal.
    pub fn spohn_ci(&self, context: &Context, game: &Game, model: &CiModel) -> Result<Ideal> {
        model.check_players(self.format())?;
        let job = context.start()?;
        self.check_game(game)?;
        let game = &*game.without_denominators(&job)?;
        let statements = model.statements_for(self.format(), &job)?;
        let choosing: PlayerSet = (0..game.players()).filter(|&player| self.format()[player] > 1).collect();
        let (mut equations, mut minors) = (Vec::new(), Minors::default());
        for player in choosing.iter() {
            let block = Some(independent_block(player, choosing, &statements));
            let block = block
                .filter(|&block| block != choosing && job.takes(Route::KnownFactors))
                .unwrap_or(choosing);
            equations.extend(self.equations_on_block(
                game,
                player,
                block,
                choosing - block,
                &mut minors,
                &job,
            )?);
        }
        equations.extend(minors.expanded(&job)?);
        // Where the total is not zero, neither is some marginal, and the minors with its row suffice.
        let local_count = self.format().iter().map(|strategies| strategies - 1).sum();
        self.saturate_on_model(&equations, &minors, local_count, model, &job)
    }

    /// One player's Spohn minors, less their factors, when `block` is independent of `rest`. Those
    /// that stay minors are added to `minors`, and the linear ones are returned.
    fn equations_on_block(
        &self,
        game: &Game,
        player: usize,
        block: PlayerSet,
        rest: PlayerSet,
        minors: &mut Minors,
        job: &Job,
    ) -> Result<Vec<Poly>> {
        let (format, ring) = (self.format(), self.ring());
        let partners = offsets(format, block.iter().filter(|&other| other != player));
        let (strategies, strangers) = (offsets(format, [player]), offsets(format, rest.iter()));
        let others = offsets(format, opponents(format, player));
        let terms =
            if partners.len() == 1 { strategies.len() } else { self.cells().saturating_mul(others.len()) };
        reserve_terms("the Spohn ideal", self.cells().saturating_mul(terms), ring, job)?;
        // The payoffs of one strategy, weighted by the probabilities in the cells of another.
        let payoffs = |paid: usize, weighted: usize| {
            let mut sum = TermList::new(ring, job);
            others.iter().try_for_each(|other| {
                sum.push(&[other + weighted], &game.payoff_poly(player, other + paid))
            })?;
            sum.finish()
        };
        let mut equations = Vec::new();
        if partners.len() == 1 {
            // Alone in its block, the player is indifferent as in a Nash equilibrium.
            for (&strategy, &weighted) in
                strategies[1..].iter().flat_map(|one| strategies.iter().map(move |other| (one, other)))
            {
                equations.push(&payoffs(strategy, weighted)? - &payoffs(0, weighted)?);
            }
            return Ok(equations);
        }
        let first_form = minors.forms.len();
        for &strategy in &strategies {
            minors.forms.push(payoffs(strategy, strategy)?);
        }
        for (first, second) in pairs(&Vec::from_iter(0..strategies.len())) {
            for stranger in &strangers {
                let row = |index: usize| -> Result<(Poly, usize)> {
                    let cells = partners.iter().map(|partner| strategies[index] + partner + stranger);
                    Ok((sum_of_variables(ring, cells, false, job)?, first_form + index))
                };
                minors.rows.push([row(first)?, row(second)?]);
            }
        }
        Ok(equations)
    }

    /// The sum of `ideal` and the model's ideal, saturated by each probability and by their total,
    /// and by no marginal.
    pub fn intersect_with_ci_model(
        &self,
        context: &Context,
        ideal: &Ideal,
        model: &CiModel,
    ) -> Result<Ideal> {
        self.ring().check_same(ideal.ring())?;
        let found = self.saturate_on_model(
            ideal.polys(),
            &Minors::default(),
            ideal.generator_count(),
            model,
            &context.start()?,
        )?;
        Ok(found.proved_if(ideal.is_proved()))
    }

    fn saturate_on_model(
        &self,
        equations: &[Poly],
        minors: &Minors,
        local_count: usize,
        model: &CiModel,
        job: &Job,
    ) -> Result<Ideal> {
        let (model, total) =
            (self.ci_minors(model, job)?, sum_of_variables(self.ring(), 0..self.cells(), false, job)?);
        let on = OnModel { model: &model, equations, minors, hyperplane: &total, local_count };
        Ok(Ideal::from_raw(self.ring(), on.saturation(job)?).proved_if(job.is_proved()))
    }
}

/// The players of `choosing` that no statement of plain independence among all of them parts from `player`.
fn independent_block(player: usize, choosing: PlayerSet, statements: &[Statement]) -> PlayerSet {
    let splits = statements.iter().filter(|statement| choosing.is_subset(statement.a | statement.b));
    splits.fold(choosing, |block, statement| {
        block & if statement.a.contains(player) { statement.a } else { statement.b }
    })
}
