//! Whether an ideal has a real zero at which some polynomials are positive, and the answer to every such question.

use super::{Condition, Search, Side, System};
use crate::arith::{Rational, from_big_rational};
use crate::context::Job;
use crate::ideal::Ideal;
use crate::poly::text::Json;
use crate::poly::{Field, Poly, Polynomial};
use crate::real::public::check_rationals;
use crate::real::{JSON_VERSION, RealPoint};
use crate::{BigRational, Context, Error, ErrorKind, Result};

/// Where [`find_real_point`] looks. A strict inequality makes a side open.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Domain {
    /// The least and the greatest value of each variable.
    Box(Vec<(BigRational, BigRational)>),
    /// The variables are not negative, and add up to 1.
    Simplex,
}

/// Yes with a point, no with a proof, or undecided at the time limit.
#[derive(Clone, Debug)]
pub struct Existence {
    exists: Option<bool>,
    point: Option<RealPoint>,
    proved: bool,
    json: String,
}

impl Existence {
    /// From the outcome of a search, which leaves the question undecided if its time ran out.
    pub(crate) fn of(job: &Job, outcome: Result<Option<RealPoint>>) -> Result<Self> {
        let (exists, point) = match outcome {
            Ok(point) => (Some(point.is_some()), point),
            Err(error) if error.kind() == ErrorKind::TimedOut => (None, None),
            Err(error) => return Err(error),
        };
        let proved = exists.is_some() && job.is_proved();
        let point = point.map(|point| point.proved_if(proved));
        let json = match Self::json_of(exists, point.as_ref(), proved, job) {
            Err(error) if error.kind() == ErrorKind::TimedOut && exists.is_some() => {
                return Self::of(job, Err(error));
            }
            json => json?.compact(),
        };
        Ok(Self { exists, point, proved, json })
    }

    fn json_of<'a>(
        exists: Option<bool>,
        point: Option<&'a RealPoint>,
        proved: bool,
        job: &Job,
    ) -> Result<Json<'a>> {
        Ok(Json::object([
            ("version", JSON_VERSION.into()),
            ("exists", exists.into()),
            ("proved", proved.into()),
            ("point", point.map(|point| point.json(job)).transpose()?.into()),
        ]))
    }

    pub(crate) fn json(&self) -> Result<Json<'_>> {
        Self::json_of(self.exists, self.point.as_ref(), self.proved, &Job::unlimited())
    }

    /// Whether there is a point; `None` if the time ran out.
    pub fn exists(&self) -> Option<bool> {
        self.exists
    }

    /// A point, if one exists.
    pub fn point(&self) -> Option<&RealPoint> {
        self.point.as_ref()
    }

    /// Whether it is decided, and nothing that it was given rests on a random choice.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// An object with the keys `version`, `exists`, `proved` and `point`. The last is null, or as in [`RealPoint::to_json`].
    pub fn to_json(&self) -> String {
        self.json.clone()
    }
}

/// Whether an ideal over QQ, of any dimension, has a real zero in `domain` at which all of `positive` are positive.
pub fn find_real_point(
    context: &Context,
    ideal: &Ideal,
    positive: &[Polynomial],
    domain: &Domain,
) -> Result<Existence> {
    let (job, ring) = (context.start()?, ideal.ring());
    check_rationals(ring)?;
    positive.iter().try_for_each(|each| ring.check_same(each.ring()))?;
    let count = ring.variables().len();
    let variables = Vec::from_iter((0..count).map(|at| Poly::variable(Field::Rationals, count + 1, at)));
    let condition = |poly: &Poly| Condition::plain(poly.rename(count + 1, |at| at));
    let mut system = System {
        sides: vec![Side { low: Rational::ZERO, high: Rational::ONE, is_closed: true }; count],
        marks: vec![vec![Rational::ZERO]; count],
        weights: 1,
        equations: ideal.polys().iter().map(condition).collect(),
        positive: positive.iter().map(|each| condition(each.poly())).collect(),
    };
    match domain {
        Domain::Simplex => {
            let terms = variables.iter().cloned().chain([system.constant(&-Rational::ONE)]);
            system.equations.push(Condition::plain(Poly::sum(Field::Rationals, count + 1, terms)));
        }
        Domain::Box(ends) if ends.len() != count => {
            return Err(Error::invalid(format!(
                "the box has {} sides, but the ring has {count} variables",
                ends.len()
            )));
        }
        Domain::Box(ends) => {
            for ((side, (low, high)), name) in system.sides.iter_mut().zip(ends).zip(ring.variables()) {
                (side.low, side.high) = (from_big_rational(low)?, from_big_rational(high)?);
                if side.low > side.high {
                    return Err(Error::invalid(format!(
                        "the least value of {name}, {low}, is above its greatest, {high}"
                    )));
                }
            }
        }
    }
    if !ideal.is_proved() && !job.requires_proof() {
        job.trust_chance();
    }
    let search = || {
        let Some(point) = Search::new(&system, &job)?.decide(&job)? else { return Ok(None) };
        let point = point.mapped(&variables, &system.constant(&Rational::ONE), &job)?;
        let generators = Vec::from_iter(ideal.polys().iter().map(Poly::normalized));
        let zeros = move |poly: &Poly, _: &Job| Ok(generators.contains(&poly.normalized()));
        Ok(Some(RealPoint::new(ring, point.knowing(&(std::sync::Arc::new(zeros) as _)), None)))
    };
    Existence::of(&job, search())
}
