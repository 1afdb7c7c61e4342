//! Real numbers and points as JSON. Exact numbers are strings; a double out of range is `null`.

use super::{RealAlgebraic, RealPoint};
use crate::context::Job;
use crate::poly::text::Json;
use crate::{Context, Result};

pub(crate) const JSON_VERSION: u32 = 1;
const ENCLOSURE_BITS: usize = 64;

fn versioned(mut object: Json) -> String {
    if let Json::Object(members) = &mut object {
        members.insert(0, ("version", JSON_VERSION.into()));
    }
    object.compact()
}

impl RealAlgebraic {
    pub(crate) fn json(&self) -> Json<'_> {
        let (low, high) = self.interval();
        Json::object([
            ("approx", self.to_f64().into()),
            ("rational", self.rational().map(Json::text).into()),
            ("minimal_polynomial", self.polynomial_text().into()),
            ("root_index", self.root_index().into()),
            ("interval", Json::texts([low, high])),
        ])
    }

    /// The number as JSON, with the keys `version`, `approx`, `rational` (or `null`), `minimal_polynomial`
    /// (in `x`), `root_index` and `interval`.
    pub fn to_json(&self) -> String {
        versioned(self.json())
    }
}

impl RealPoint {
    pub(crate) fn json(&self, job: &Job) -> Result<Json<'_>> {
        let enclosure = self.point.enclosure(ENCLOSURE_BITS, job)?;
        Ok(Json::object([
            ("variables", self.ring().variables().into()),
            ("approx", self.doubles(job)?.into()),
            ("multiplicity", self.multiplicity().into()),
            ("proved", self.is_proved().into()),
            ("rational", self.point.as_rationals().map(Json::texts).into()),
            ("enclosure", Json::list(enclosure.into_iter().map(|(low, high)| Json::texts([low, high])))),
        ]))
    }

    pub(crate) fn json_list<'a>(points: &'a [Self], job: &Job) -> Result<Json<'a>> {
        Ok(points.iter().map(|point| point.json(job)).collect::<Result<Vec<_>>>()?.into())
    }

    /// The point as JSON, with the keys `version`, `variables`, `approx`, `multiplicity`, `rational`
    /// (each of the last two may be `null`), `proved` and `enclosure`, whose intervals are at most 2^−64 wide.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        self.json(&context.start()?).map(versioned)
    }
}

/// A list of points as JSON, with the keys `version` and `points`.
pub fn points_to_json(context: &Context, points: &[RealPoint]) -> Result<String> {
    Ok(versioned(Json::object([("points", RealPoint::json_list(points, &context.start()?)?)])))
}
