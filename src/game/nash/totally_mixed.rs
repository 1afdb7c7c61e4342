//! The totally mixed equilibria: the positive real zeros of the Nash ideal.

use crate::game::Game;
use crate::ideal::Ideal;
use crate::poly::text::Json;
use crate::poly::{Field, Poly};
use crate::real::{BasicSet, JSON_VERSION, RealPoint, multiplicity};
use crate::{Context, Result};

/// All the equilibria in which every strategy has a positive probability. The coordinates are the
/// variables of [`Game::nash_ring`].
#[derive(Clone, Debug)]
pub struct TotallyMixedEquilibria {
    points: Vec<RealPoint>,
    continua: Vec<(Ideal, RealPoint)>,
    proved: bool,
}

impl Game {
    /// The totally mixed Nash equilibria of a game over QQ, exactly, however degenerate it is.
    pub fn totally_mixed_equilibria(&self, context: &Context) -> Result<TotallyMixedEquilibria> {
        self.rational_payoffs("finding totally mixed equilibria")?;
        let job = context.start()?;
        let ideal = self.nash_ideal(context)?;
        let (ring, raw) = (ideal.ring(), ideal.raw());
        let (mut points, mut continua) = (Vec::new(), Vec::new());
        for piece in self.positive_zeros(&ideal).pieces(&job)? {
            if piece.dim > 0 {
                continua.push((Ideal::from_raw(ring, piece.prime), RealPoint::new(ring, piece.point, None)));
                continue;
            }
            let mut is_isolated = true;
            if raw.dim(&job)? > 0 {
                for prime in raw.minimal_primes(&job)? {
                    is_isolated &=
                        prime.dim(&job)? == 0 || !piece.point.is_zero_of(prime.generators(), &job)?;
                }
            }
            let multiplicity = is_isolated.then(|| multiplicity(raw, &piece.prime, &job)).transpose()?;
            points.push(RealPoint::new(ring, piece.point, multiplicity));
        }
        let proved = job.is_proved();
        let points = points.into_iter().map(|point| point.proved_if(proved)).collect();
        let mark = |(ideal, point): (Ideal, RealPoint)| (ideal.proved_if(proved), point.proved_if(proved));
        Ok(TotallyMixedEquilibria { points, continua: continua.into_iter().map(mark).collect(), proved })
    }

    /// The zeros of this game's Nash ideal, over QQ, whose probabilities are all positive.
    pub(super) fn positive_zeros(&self, ideal: &Ideal) -> BasicSet {
        let variable = |index| Poly::variable(Field::Rationals, ideal.ring().variables().len(), index);
        let positive = (0..self.format().iter().sum()).map(variable).collect();
        BasicSet { equations: ideal.raw().clone(), positive, nonnegative: Vec::new() }
    }
}

impl TotallyMixedEquilibria {
    /// Whether there is no continuum, so that [`points`](Self::points) holds them all.
    pub fn is_finite(&self) -> bool {
        self.continua.is_empty()
    }

    /// Whether no part of the answer rests on a random choice.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// The isolated ones, in lexicographic order.
    pub fn points(&self) -> &[RealPoint] {
        &self.points
    }

    /// Prime ideals of positive dimension, the largest first, whose positive zeros hold all the others.
    /// With each comes an equilibrium near which those zeros have the ideal's dimension.
    pub fn continua(&self) -> &[(Ideal, RealPoint)] {
        &self.continua
    }

    /// The answer as JSON, with the keys `version`, `finite`, `proved`, `points` and `continua`.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        let job = context.start()?;
        let continua = self.continua.iter().map(|(ideal, point)| {
            let dim = ideal.raw().dim(&job)?;
            Ok(Json::object([("dim", dim.into()), ("ideal", ideal.json()), ("point", point.json(&job)?)]))
        });
        let object = Json::object([
            ("version", JSON_VERSION.into()),
            ("finite", self.is_finite().into()),
            ("proved", self.proved.into()),
            ("points", self.points.iter().map(|point| point.json(&job)).collect::<Result<Vec<_>>>()?.into()),
            ("continua", continua.collect::<Result<Vec<_>>>()?.into()),
        ]);
        Ok(object.compact())
    }
}
