//! The number of totally mixed equilibria of a game over `QQ[e]`, as a function of `e`.

use std::fmt;

use crate::game::Game;
use crate::poly::text::Json;
use crate::real::line::{Span, without_idle_values};
use crate::real::{JSON_VERSION, RealAlgebraic};
use crate::{Context, Result};

/// A number of distinct equilibria.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Count {
    /// So many.
    Finite(usize),
    /// A continuum.
    Infinite,
}

/// The number of totally mixed equilibria for every real value of a game's parameter.
#[derive(Clone, Debug, Eq)]
pub struct ParametricCount {
    parameter: String,
    values: Vec<RealAlgebraic>,
    at_values: Vec<Count>,
    on_intervals: Vec<Count>,
    proved: bool,
}

/// Equal counts are equal, whether they are proved or not.
impl PartialEq for ParametricCount {
    fn eq(&self, other: &Self) -> bool {
        (&self.parameter, &self.values, &self.at_values, &self.on_intervals)
            == (&other.parameter, &other.values, &other.at_values, &other.on_intervals)
    }
}

impl Game {
    /// Counts the totally mixed Nash equilibria of a game over QQ with one parameter, for all its real values.
    pub fn totally_mixed_by_parameter(&self, context: &Context) -> Result<ParametricCount> {
        self.check_parameters("counting by a parameter", Some(1))?;
        let parameter = self.coefficients().variables()[0].clone();
        let job = context.start()?;
        let steps = self.positive_zeros(&self.nash_ideal(context)?).steps(&Span::default(), &job)?;
        let (values, sizes) = without_idle_values(steps.values, steps.sizes);
        let [at_values, on_intervals] = [1, 0].map(|first| {
            sizes
                .iter()
                .skip(first)
                .step_by(2)
                .map(|size| size.map_or(Count::Infinite, Count::Finite))
                .collect()
        });
        Ok(ParametricCount { parameter, values, at_values, on_intervals, proved: job.is_proved() })
    }
}

impl ParametricCount {
    /// The values, ascending, near which the count is not constant, and no others.
    pub fn values(&self) -> &[RealAlgebraic] {
        &self.values
    }

    /// The count at each of the [`values`](Self::values).
    pub fn at_values(&self) -> &[Count] {
        &self.at_values
    }

    /// The count on each open interval, from the one below all the values to the one above.
    pub fn on_intervals(&self) -> &[Count] {
        &self.on_intervals
    }

    /// Whether no part of the answer rests on a random choice.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// The count at any value of the parameter.
    pub fn at(&self, value: &RealAlgebraic) -> Count {
        self.values
            .binary_search(value)
            .map_or_else(|index| self.on_intervals[index], |index| self.at_values[index])
    }

    /// The answer as JSON, with the keys `version`, `parameter`, `proved`, `values`, `at_values` and `on_intervals`.
    /// An infinite count is the string `"infinite"`.
    pub fn to_json(&self) -> String {
        let object = Json::object([
            ("version", JSON_VERSION.into()),
            ("parameter", Json::text(&self.parameter)),
            ("proved", self.proved.into()),
            ("values", Json::list(self.values.iter().map(RealAlgebraic::json))),
            ("at_values", Json::list(self.at_values.iter().map(|count| count.json()))),
            ("on_intervals", Json::list(self.on_intervals.iter().map(|count| count.json()))),
        ]);
        object.compact()
    }
}

impl Count {
    pub(super) fn json<'a>(self) -> Json<'a> {
        if let Self::Finite(number) = self { number.into() } else { Json::text(self) }
    }
}

/// The number, or `infinite`.
impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Finite(number) => number.fmt(f),
            Self::Infinite => f.pad("infinite"),
        }
    }
}

/// A line for each interval and each value, such as `-3/2 < e < 0: 2`.
impl fmt::Display for ParametricCount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, mut previous) = (&self.parameter, None);
        for (index, value) in self.values.iter().enumerate() {
            if let Some(previous) = previous.replace(value) {
                write!(f, "{previous} < ")?;
            }
            writeln!(f, "{name} < {value}: {}", self.on_intervals[index])?;
            writeln!(f, "{name} = {value}: {}", self.at_values[index])?;
        }
        let last = self.on_intervals[self.values.len()];
        match previous {
            Some(previous) => writeln!(f, "{name} > {previous}: {last}"),
            None => writeln!(f, "every {name}: {last}"),
        }
    }
}
