//! Writes equilibria as JSON, with a line for each point and each continuum.

use super::{Continuum, Equilibria, Equilibrium};
use crate::Result;
use crate::context::Job;
use crate::poly::text::Json;

pub(super) const VERSION: u32 = 1;
/// What each point takes for an unused strategy, in all the copies that are alive at once.
const BYTES_PER_STRATEGY: usize = 80;

impl Equilibria {
    /// The answer as JSON. What is not known, and a payoff beyond the range of doubles, is `null`.
    /// It fails only if the text would not fit in memory.
    pub fn to_json(&self) -> Result<String> {
        Ok(self.json()?.file())
    }

    pub(super) fn reserve_json(&self) -> Result<()> {
        let entries =
            (self.points().len() + self.continua().len()).saturating_mul(self.format().iter().sum());
        Job::unlimited().reserve(entries.saturating_mul(BYTES_PER_STRATEGY))
    }

    pub(in crate::game) fn json(&self) -> Result<Json<'_>> {
        self.reserve_json()?;
        let json = Json::object([
            ("version", VERSION.into()),
            ("format", self.format().into()),
            ("complete", self.is_complete().into()),
            ("proved", self.is_proved().into()),
            ("finite", self.is_finite().into()),
            ("points", Json::lines(self.points().iter().map(point))),
            ("continua", Json::lines(self.continua().iter().map(continuum))),
            ("nash_subsets", self.nash_subsets().ok().into()),
            ("components", self.components().ok().into()),
            ("orbits", self.orbits().ok().into()),
            ("continuum_orbits", self.continuum_orbits().ok().into()),
        ]);
        Ok(if self.missing_parts().is_empty() {
            json
        } else {
            json.with([("missing_parts", self.missing_parts().into())])
        })
    }
}

impl Equilibrium {
    /// The point as JSON, as it stands among the `points` of [`Equilibria::to_json`].
    pub fn to_json(&self) -> Result<String> {
        Job::unlimited().reserve(self.format().iter().sum::<usize>().saturating_mul(BYTES_PER_STRATEGY))?;
        Ok(point(self).compact())
    }
}

pub(super) fn point(point: &Equilibrium) -> Json<'_> {
    let intervals =
        |mix: Vec<(f64, f64)>| Json::list(mix.into_iter().map(|(low, high)| Json::list([low, high])));
    Json::object([
        ("approx", point.approx().into()),
        ("support", point.support().into()),
        ("isolated", point.is_isolated().into()),
        ("payoffs", point.approx_payoffs().into()),
        ("rational", point.as_rationals().map(|mixes| Json::list(mixes.into_iter().map(Json::texts))).into()),
        ("rational_payoffs", point.rational_payoffs().map(Json::texts).into()),
        ("enclosure", Json::list(point.enclosure().into_iter().map(intervals))),
    ])
}

fn continuum(continuum: &Continuum) -> Json<'_> {
    let known = continuum.equations().ok().map(|ideal| ideal.json());
    let (ideal, equations) = if continuum.is_saturated() { (known, None) } else { (None, known) };
    Json::object([
        ("support", continuum.support().into()),
        ("dim", continuum.dim().into()),
        ("ideal", ideal.into()),
        ("equations", equations.into()),
        ("point", point(continuum.point())),
    ])
}
