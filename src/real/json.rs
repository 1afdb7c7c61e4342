//! Real numbers and points as JSON. Exact numbers are strings; a double out of range is `null`.

use serde_json::{Map, Value, json};

use super::{RealAlgebraic, RealPoint};
use crate::arith::Rational;
use crate::context::Job;
use crate::{Context, Result};

pub(crate) const JSON_VERSION: u32 = 1;
const ENCLOSURE_BITS: usize = 64;

fn versioned(object: Value) -> String {
    let mut members = Map::from_iter([("version".to_owned(), JSON_VERSION.into())]);
    if let Value::Object(own) = object {
        members.extend(own);
    }
    Value::Object(members).to_string()
}

fn texts(values: &[Rational]) -> Vec<String> {
    values.iter().map(Rational::to_string).collect()
}

impl RealAlgebraic {
    pub(crate) fn json(&self) -> Value {
        let (low, high) = self.interval();
        json!({
            "approx": self.to_f64(),
            "rational": self.rational().map(Rational::to_string),
            "minimal_polynomial": self.polynomial_text(),
            "root_index": self.root_index(),
            "interval": [low.to_string(), high.to_string()],
        })
    }

    /// The number as JSON, with the keys `version`, `approx`, `rational` (or `null`), `minimal_polynomial`
    /// (in `x`), `root_index` and `interval`.
    pub fn to_json(&self) -> String {
        versioned(self.json())
    }
}

impl RealPoint {
    pub(crate) fn json(&self, job: &Job) -> Result<Value> {
        let enclosure = self.point.enclosure(ENCLOSURE_BITS, job)?;
        Ok(json!({
            "variables": self.ring().variables(),
            "approx": self.doubles(job)?,
            "multiplicity": self.multiplicity(),
            "proved": self.is_proved(),
            "rational": self.point.as_rationals().map(|values| texts(&values)),
            "enclosure": enclosure.into_iter().map(|(low, high)| texts(&[low, high])).collect::<Vec<_>>(),
        }))
    }

    /// The point as JSON, with the keys `version`, `variables`, `approx`, `multiplicity`, `rational`
    /// (each of the last two may be `null`), `proved` and `enclosure`, whose intervals are at most 2^−64 wide.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        self.json(&context.start()?).map(versioned)
    }
}

/// A list of points as JSON, with the keys `version` and `points`.
pub fn points_to_json(context: &Context, points: &[RealPoint]) -> Result<String> {
    let job = context.start()?;
    let points = points.iter().map(|point| point.json(&job)).collect::<Result<Vec<_>>>()?;
    Ok(versioned(json!({ "points": points })))
}
