//! Writes equilibria as JSON, with a line for each point and each continuum.

use serde_json::Value;

use super::{Continuum, Equilibria, Equilibrium};
use crate::context::Job;
use crate::{BigRational, Result};

const VERSION: u32 = 1;
/// What each point takes for an unused strategy, in all the copies that are alive at once.
const BYTES_PER_STRATEGY: usize = 80;

impl Equilibria {
    /// The answer as JSON. What is not known, and a payoff beyond the range of doubles, is `null`.
    /// It fails only if the text would not fit in memory.
    pub fn to_json(&self) -> Result<String> {
        let entries =
            (self.points().len() + self.continua().len()).saturating_mul(self.format().iter().sum());
        Job::unlimited().reserve(entries.saturating_mul(BYTES_PER_STRATEGY))?;
        let lines = |items: Vec<String>| {
            if items.is_empty() { "[]".into() } else { format!("[\n    {}\n  ]", items.join(",\n    ")) }
        };
        let members = [
            ("version", VERSION.to_string()),
            ("format", list(self.format(), usize::to_string)),
            ("complete", self.is_complete().to_string()),
            ("proved", self.is_proved().to_string()),
            ("finite", or_null(self.is_finite())),
            ("points", lines(self.points().iter().map(point).collect())),
            ("continua", lines(self.continua().iter().map(continuum).collect())),
            ("nash_subsets", or_null(self.nash_subsets().ok().map(indices))),
            ("components", or_null(self.components().ok().map(indices))),
        ];
        Ok(format!("{{\n{}\n}}\n", members.map(|(key, value)| format!("  \"{key}\": {value}")).join(",\n")))
    }
}

fn point(point: &Equilibrium) -> String {
    let interval = |(low, high): &(f64, f64)| list(&[*low, *high], double);
    let exact = point.as_rationals().map(|mixes| list(&mixes, |mix| list(mix, quoted)));
    object([
        ("approx", list(&point.approx(), |mix| list(mix, double))),
        ("support", indices(point.support())),
        ("isolated", or_null(point.is_isolated())),
        ("payoffs", list(&point.approx_payoffs(), double)),
        ("rational", or_null(exact)),
        ("rational_payoffs", or_null(point.rational_payoffs().map(|payoffs| list(&payoffs, quoted)))),
        ("enclosure", list(&point.enclosure(), |mix| list(mix, interval))),
    ])
}

fn continuum(continuum: &Continuum) -> String {
    object([
        ("support", indices(continuum.support())),
        ("dim", continuum.dim().to_string()),
        ("ideal", or_null(continuum.ideal().ok().map(|ideal| ideal.to_json()))),
        ("point", point(continuum.point())),
    ])
}

fn object<const N: usize>(members: [(&str, String); N]) -> String {
    format!("{{{}}}", members.map(|(key, value)| format!("\"{key}\": {value}")).join(", "))
}

fn list<T>(items: &[T], write: impl Fn(&T) -> String) -> String {
    format!("[{}]", items.iter().map(write).collect::<Vec<_>>().join(", "))
}

fn indices(lists: &[Vec<usize>]) -> String {
    list(lists, |indices| list(indices, usize::to_string))
}

fn double(value: &f64) -> String {
    Value::from(*value).to_string()
}

fn quoted(number: &BigRational) -> String {
    format!("\"{number}\"")
}

fn or_null(value: Option<impl ToString>) -> String {
    value.map_or_else(|| "null".into(), |value| value.to_string())
}
