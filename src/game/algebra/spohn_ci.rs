//! The Spohn CI ideal: the sum of the Spohn and CI ideals, saturated by each probability and by their
//! total (Portakal and Sturmfels, *Geometry of dependency equilibria*, Section 6).

use super::terms::sum_of_variables;
use super::{CiModel, ProbabilityRing};
use crate::context::Job;
use crate::game::Game;
use crate::ideal::Ideal;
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
        self.saturate_on_model(self.spohn_minors(game, &job)?, model, &job)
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
        self.saturate_on_model(ideal.polys().to_vec(), model, &context.start()?)
    }

    fn saturate_on_model(&self, mut generators: Vec<Poly>, model: &CiModel, job: &Job) -> Result<Ideal> {
        generators.extend(self.ci_minors(model, job)?);
        let sums = (0..self.cells()).map(|cell| cell..cell + 1).chain(std::iter::once(0..self.cells()));
        let hyperplanes = sums.map(|cells| sum_of_variables(self.ring(), cells, false, job));
        Ideal::from_polys(self.ring(), generators)
            .saturate_by_each(&hyperplanes.collect::<Result<Vec<_>>>()?, job)
    }
}
