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
//! The points are then counted at each of these values and once between neighbours.

use super::cylinder::{Cylinder, ascending, between};
use super::stratum::Stratum;
use super::{BasicSet, Descent, offset};
use crate::Result;
use crate::arith::{Integer, Rational};
use crate::context::Job;
use crate::ideal::parametrization::{from_dense, to_dense};
use crate::real::RealAlgebraic;
use crate::real::solving::points;

/// A number of points; `None` for infinitely many.
type Size = Option<usize>;

/// A step function of the parameter. At each of `values` it differs from its value on some side.
pub(crate) struct Steps {
    pub(crate) values: Vec<RealAlgebraic>,
    pub(crate) at: Vec<Size>,
    /// Below the first value, between neighbours, and above the last.
    pub(crate) between: Vec<Size>,
}

impl BasicSet {
    fn parameter(&self) -> usize {
        self.equations.variable_count() - 1
    }

    /// The number of points above each value of the last variable.
    pub(crate) fn sizes_of_fibres(&self, job: &Job) -> Result<Steps> {
        let values = self.critical_values(job)?;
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
            let (at, after) = (self.size_at(value, job)?, size_at_rational(sample)?);
            if at != before || at != after {
                steps.values.push(value.clone());
                steps.at.push(at);
                steps.between.push(std::mem::replace(&mut before, after));
            }
        }
        steps.between.push(before);
        Ok(steps)
    }

    fn critical_values(&self, job: &Job) -> Result<Vec<RealAlgebraic>> {
        let (parameter, mut descent) = (self.parameter(), Descent::default());
        let (mut values, mut curves) = (Vec::new(), Vec::<Stratum>::new());
        descent.add(self.equations.clone(), job)?;
        while let Some(stratum) = descent.next(self, job)? {
            let Some(mut chart) =
                stratum.charts(job)?.into_iter().find(|chart| chart.base.contains(&parameter))
            else {
                let image = stratum.prime.eliminate(&Vec::from_iter(0..parameter), job)?;
                for polynomial in to_dense(image.generators()) {
                    values.extend(RealAlgebraic::roots(&polynomial, job)?.into_iter().map(|(root, _)| root));
                }
                continue;
            };
            descent.add_within(&stratum, std::slice::from_ref(&chart.minor), job)?;
            descent.add_boundary(&stratum, job)?;
            if stratum.dim > 1 {
                chart.base.rotate_right(1);
                values.extend(Cylinder::new(&stratum, &chart, job)?.walls(&[], job)?);
                continue;
            }
            for equations in
                stratum.positive.chunks(1).chain(curves.iter().map(|curve| curve.prime.generators()))
            {
                descent.add_within(&stratum, equations, job)?;
            }
            curves.push(stratum);
        }
        for ideal in &descent.finite {
            for point in points(ideal, job)? {
                if self.nearly_admits(&point, job)? {
                    values.push(point.coordinate(parameter, job)?);
                }
            }
        }
        ascending(values, job)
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
        let (continua, finite) = fibre.descend(job)?;
        Ok(if continua.is_empty() { Some(fibre.distinct_points(&finite, job)?.len()) } else { None })
    }
}
