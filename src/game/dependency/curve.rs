//! The totally mixed equilibria of a model where they form a curve: its arcs, and their ends on the boundary.

use super::coordinates::Shape;
use super::question::Question;
use crate::game::Game;
use crate::game::algebra::CiModel;
use crate::poly::text::Json;
use crate::real::existence::Search;
use crate::real::{JSON_VERSION, Point, RealPoint};
use crate::{Context, Error, Result};

/// A path of totally mixed equilibria that meets no other, except at its ends.
#[derive(Clone, Debug)]
pub struct Arc {
    ends: Vec<RealPoint>,
    points: Vec<RealPoint>,
}

/// All the totally mixed equilibria of a model, where they have dimension at most 1.
#[derive(Clone, Debug)]
pub struct Curve {
    arcs: Vec<Arc>,
    isolated: Vec<RealPoint>,
    proved: bool,
    json: String,
}

impl Game {
    /// The arcs and the isolated points of the totally mixed equilibria in `model`. Those of a 2×2 game, and of one edge on
    /// binary players, as a rule form a curve. Undefined if they have a higher dimension.
    pub fn ci_curve(&self, context: &Context, model: Option<&CiModel>) -> Result<Curve> {
        let (job, question) = (context.start()?, Question::new(self, model)?);
        let (mut arcs, mut isolated) = (Vec::new(), Vec::new());
        if let Some(coordinates) = question.coordinates(&[], Shape::Linear, &job)? {
            let too_large = |dim: usize| {
                Error::undefined(format!(
                    "the totally mixed equilibria in the model have dimension at least {dim}, so they form no arcs"
                ))
            };
            if let Some(dim) =
                Search::new(&coordinates.system, &job)?.some_dimension(&job)?.filter(|&dim| dim > 1)
            {
                return Err(too_large(dim));
            }
            let set = coordinates.system.basic_set();
            let pieces = set.pieces(&job)?;
            let distribution = |point: &Point| match point.sign_of(&coordinates.total, &job)?.is_eq() {
                true => Err(Error::unsupported(
                    "an arc ends where the coordinates of this graph tell no distribution",
                )),
                false => question.real_point(point.mapped(&coordinates.cells, &coordinates.total, &job)?),
            };
            if let Some(piece) = pieces.iter().find(|piece| piece.dim > 1) {
                return Err(too_large(piece.dim));
            }
            for piece in pieces.iter().filter(|piece| piece.dim == 0) {
                isolated.push(distribution(&piece.point)?);
            }
            let curves = pieces.into_iter().filter(|piece| piece.dim == 1).map(|piece| piece.prime);
            for path in set.paths(&Vec::from_iter(curves), &[], &job)? {
                let ends = path.ends.iter().flatten().map(distribution).collect::<Result<_>>()?;
                arcs.push(Arc { ends, points: path.inner.iter().map(distribution).collect::<Result<_>>()? });
            }
        }
        let proved = job.is_proved();
        for point in
            arcs.iter_mut().flat_map(|arc| arc.ends.iter_mut().chain(&mut arc.points)).chain(&mut isolated)
        {
            *point = point.clone().proved_if(proved);
        }
        let list = |points| RealPoint::json_list(points, &job);
        let each = arcs
            .iter()
            .map(|arc| Ok(Json::object([("ends", list(&arc.ends)?), ("points", list(&arc.points)?)])));
        let json = Json::object([
            ("version", JSON_VERSION.into()),
            ("proved", proved.into()),
            ("arcs", each.collect::<Result<Vec<_>>>()?.into()),
            ("isolated", list(&isolated)?),
        ]);
        Ok(Curve { json: json.compact(), arcs, isolated, proved })
    }
}

impl Arc {
    /// Its two ends, or none if it is a loop. An end has a cell of probability 0, or is a singular point of the
    /// variety, as where arcs meet.
    pub fn ends(&self) -> &[RealPoint] {
        &self.ends
    }

    /// Some of its equilibria, at least one, in their order from the first end.
    pub fn points(&self) -> &[RealPoint] {
        &self.points
    }
}

impl Curve {
    /// The arcs.
    pub fn arcs(&self) -> &[Arc] {
        &self.arcs
    }

    /// The equilibria that have no other nearby.
    pub fn isolated(&self) -> &[RealPoint] {
        &self.isolated
    }

    /// Whether no part of the answer rests on a random choice.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// An object with the keys `version`, `proved`, `arcs` and `isolated`. Each arc has `ends` and `points`.
    pub fn to_json(&self) -> String {
        self.json.clone()
    }
}
