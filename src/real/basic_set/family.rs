//! How many points a set has above each value of its last variable, the parameter e.
//!
//! The set need only be bounded above bounded ranges of e. The descent gives finitely many values
//! between which the number is constant:
//!
//! - A prime on which e is constant gives that value. Any other has a chart whose base starts with e.
//! - In dimension 2 or more, the walls of the first level of its cylinder. Between two, the chart has
//!   an open point above every value or above none, and with one point come infinitely many. The rest
//!   of the prime, where the minor or a weak inequality vanishes, joins the descent.
//! - On a curve, the values at those real points, within the weak inequalities, at which the minor or
//!   an inequality vanishes or another curve passes. Elsewhere the curves are disjoint coverings.
//!
//! The points are counted once between neighbouring values. At a value that only curves gave, each
//! point that is not one of those special ones continues to both sides. So twice their number is the sum
//! of the neighbouring counts, less the arcs that end in special points, and tangents mostly tell those.
//! Otherwise the fibre is solved over the value's field.

use std::cmp::Ordering;

use super::cylinder::{Cylinder, Extent, ascending, between};
use super::stratum::Stratum;
use super::{BasicSet, Descent, offset};
use crate::Result;
use crate::arith::{Integer, Rational};
use crate::context::Job;
use crate::poly::conversion::{from_dense, to_dense};
use crate::real::solving::points;
use crate::real::{Point, RealAlgebraic};

/// A number of points; `None` for infinitely many.
type Size = Option<usize>;

/// A step function of the parameter. At each of `values` it differs from its value on some side.
pub(crate) struct Steps {
    pub(crate) values: Vec<RealAlgebraic>,
    pub(crate) at: Vec<Size>,
    /// Below the first value, between neighbours, and above the last.
    pub(crate) between: Vec<Size>,
}

/// All that can change the number of points.
#[derive(Default)]
struct Events {
    /// Values from primes other than curves along which the parameter varies.
    walls: Vec<RealAlgebraic>,
    curves: Vec<Stratum>,
    special: Vec<Special>,
}

/// A special point of a curve, or a zero of a prime of dimension 0.
struct Special {
    point: Point,
    value: RealAlgebraic,
    /// The index of a curve that is known to pass.
    curve: Option<usize>,
}

/// How many arcs of `curve` within its inequalities end in `point`, which lies on it and satisfies them
/// weakly; `None` unless the curve is smooth there and crosses each tight inequality.
pub(super) fn arcs_at(curve: &Stratum, point: &Point, job: &Job) -> Result<Option<usize>> {
    let (form, mut is_open) = (curve.form(job)?, [true; 2]);
    if point.is_zero_of(&form.coefficients(), job)? {
        return Ok(None);
    }
    for poly in curve.inequalities() {
        if point.sign_of(poly, job)?.is_ne() {
            continue;
        }
        // The one coefficient of this form is the derivative along a tangent vector.
        let Some(slope) = curve.wedge(form, poly, job)? else { return Ok(None) };
        match point.sign_of(&slope.coefficients()[0], job)? {
            Ordering::Equal => return Ok(None),
            sign => is_open[usize::from(sign.is_gt())] = false,
        }
    }
    Ok(Some(is_open.into_iter().filter(|&open| open).count()))
}

impl BasicSet {
    fn parameter(&self) -> usize {
        self.equations.variable_count() - 1
    }

    /// The number of points above each value of the last variable.
    pub(crate) fn sizes_of_fibres(&self, job: &Job) -> Result<Steps> {
        let events = self.events(job)?;
        let special = events.special.iter().map(|special| &special.value);
        let values = ascending(events.walls.iter().chain(special).cloned().collect(), job)?;
        let size_at_rational = |value: Rational| self.size_at(&RealAlgebraic::exactly(value), job);
        let below = values.first().map_or(Integer::ZERO, |first| first.interval().0.floor() - Integer::ONE);
        let (mut steps, mut before) =
            (Steps { values: vec![], at: vec![], between: vec![] }, size_at_rational(below.into())?);
        for (index, value) in values.iter().enumerate() {
            job.report("counting at critical values", index, values.len());
            let sample = match values.get(index + 1) {
                Some(next) => between(value, next, job)?,
                None => (value.interval().1.ceil() + Integer::ONE).into(),
            };
            let after = size_at_rational(sample)?;
            let at = match before.zip(after) {
                _ if events.walls.contains(value) => self.size_at(value, job)?,
                None => None,
                Some((before, after)) => match self.size_from_arcs(&events, value, before + after, job)? {
                    None => self.size_at(value, job)?,
                    size => size,
                },
            };
            if at != before || at != after {
                steps.values.push(value.clone());
                steps.at.push(at);
                steps.between.push(std::mem::replace(&mut before, after));
            }
        }
        steps.between.push(before);
        Ok(steps)
    }

    fn events(&self, job: &Job) -> Result<Events> {
        let (parameter, mut descent, mut events) = (self.parameter(), Descent::default(), Events::default());
        let mut cuts = Vec::new();
        descent.add(self.equations.clone(), job)?;
        while let Some(stratum) = descent.next(self, job)? {
            let Some(mut chart) =
                stratum.charts(job)?.into_iter().find(|chart| chart.base.contains(&parameter))
            else {
                let image = stratum.prime.eliminate(&Vec::from_iter(0..parameter), job)?;
                for polynomial in to_dense(image.generators(), job)? {
                    events
                        .walls
                        .extend(RealAlgebraic::roots(&polynomial, job)?.into_iter().map(|(root, _)| root));
                }
                continue;
            };
            let minor = std::slice::from_ref(&chart.minor);
            if stratum.dim > 1 {
                descent.add_within(&stratum, minor, job)?;
                descent.add_boundary(&stratum, job)?;
                chart.base.rotate_right(1);
                events.walls.extend(Cylinder::new(&stratum, &chart, job)?.walls(&[], job)?);
                continue;
            }
            let others = events.curves.iter().map(|curve| curve.prime.generators());
            for equations in stratum.inequalities().map(std::slice::from_ref).chain([minor]).chain(others) {
                cuts.push((stratum.cut_by(equations), Some(events.curves.len())));
            }
            events.curves.push(stratum);
        }
        for (ideal, curve) in descent.finite.into_iter().map(|ideal| (ideal, None)).chain(cuts) {
            for point in points(&ideal, job)? {
                if self.nearly_admits(&point, job)? {
                    events.special.push(Special { value: point.coordinate(parameter, job)?, point, curve });
                }
            }
        }
        Ok(events)
    }

    /// The number of points at a value that is no wall, from the sum of the numbers on both sides.
    /// `None` if tangents do not tell.
    fn size_from_arcs(
        &self,
        events: &Events,
        value: &RealAlgebraic,
        beside: usize,
        job: &Job,
    ) -> Result<Option<usize>> {
        let (mut seen, mut twice) = (Vec::<&Point>::new(), beside);
        'special: for Special { point, curve: known, .. } in
            events.special.iter().filter(|at| at.value == *value)
        {
            for other in &seen {
                if other.equals(point, job)? {
                    continue 'special;
                }
            }
            seen.push(point);
            twice += 2 * usize::from(self.admits(point, job)?);
            for (index, curve) in events.curves.iter().enumerate() {
                if *known == Some(index) || point.is_zero_of(curve.prime.generators(), job)? {
                    let Some(arcs) = arcs_at(curve, point, job)? else { return Ok(None) };
                    twice -= arcs;
                }
            }
        }
        Ok(Some(twice / 2))
    }

    fn size_at(&self, value: &RealAlgebraic, job: &Job) -> Result<Size> {
        let (parameter, count, (low, high)) =
            (self.parameter(), self.equations.variable_count(), value.interval());
        let equations =
            [self.equations.generators(), &[from_dense(&value.polynomial(), count, parameter)]].concat();
        let mut fibre = Self { equations: self.equations.sibling(equations), ..self.clone() };
        if low != high {
            fibre.positive.extend([offset(count, parameter, low), -&offset(count, parameter, high)]);
        }
        let (continua, finite) = fibre.descend(Extent::Bounded, job)?;
        Ok(if continua.is_empty() { Some(fibre.distinct_points(&finite, job)?.len()) } else { None })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Random;
    use crate::real::tests::ideal;

    #[test]
    fn counts_from_arcs_are_those_of_the_fibres() {
        let (job, mut random, mut irrational) = (Job::unlimited(), Random::from_seed(4), 0);
        for _ in 0..40 {
            let mut conic = || {
                let terms = ["1", "x", "e", "x^2", "x*e", "e^2"]
                    .map(|term| format!("({})*{term}", random.between(-2, 2)));
                terms.join("+")
            };
            let [equation, strict, weak] =
                [format!("({})*({})", conic(), conic()), "4 - x^2".into(), conic()]
                    .map(|text| ideal("QQ[x,e]", &text));
            let (positive, nonnegative) = (strict.polys().to_vec(), weak.polys().to_vec());
            let set = BasicSet { equations: equation.raw().clone(), positive, nonnegative };
            let steps = set.sizes_of_fibres(&job).unwrap();
            for Special { value, .. } in set.events(&job).unwrap().special {
                let found =
                    steps.values.binary_search(&value).map_or_else(|at| steps.between[at], |at| steps.at[at]);
                assert_eq!(found, set.size_at(&value, &job).unwrap(), "{equation:?}, {weak:?} at {value}");
                irrational += usize::from(value.degree() > 1);
            }
        }
        assert!(irrational > 100);
    }
}
