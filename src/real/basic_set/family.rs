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
//!
//! Two short ways need no primes. As many equations as unknowns mostly have finitely many points where the Jacobian or an
//! inequality vanishes, and a simple such point is a fold or a crossing. More equations than unknowns confine e to a few values.

use std::cmp::Ordering;

use super::cylinder::{Cylinder, Extent};
use super::stratum::Stratum;
use super::{BasicSet, Descent, offset};
use crate::Result;
use crate::arith::Rational;
use crate::context::{Job, Route};
use crate::ideal::RawIdeal;
use crate::poly::conversion::from_dense;
use crate::poly::exterior::determinant;
use crate::poly::{Field, Poly};
use crate::real::line::{Span, ascending, roots};
use crate::real::solving::{points, simple_points};
use crate::real::{Point, RealAlgebraic};

/// A number of points; `None` for infinitely many.
type Size = Option<usize>;

/// The points of a set along the parameter. Between two `values` they form disjoint analytic branches, or are infinitely many.
pub(crate) struct Steps {
    pub(crate) values: Vec<RealAlgebraic>,
    /// On each interval and at each value, in turn.
    pub(crate) sizes: Vec<Size>,
    /// For each interval, the points above a rational in it, if they are finitely many.
    pub(crate) samples: Vec<Vec<Point>>,
    /// Ideals of dimension 1 that hold the branches.
    pub(crate) curves: Vec<RawIdeal>,
}

/// All that can change the number of points.
#[derive(Default)]
struct Events {
    /// Values from primes other than curves along which the parameter varies.
    walls: Vec<RealAlgebraic>,
    curves: Vec<Stratum>,
    special: Vec<Special>,
    /// From the short way, the value of each special point, and by how much it changes twice the number of points there.
    known: Vec<(RealAlgebraic, isize)>,
    /// Whether the set has no point but above the walls.
    is_confined: bool,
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

    /// The points above the values of the last variable in a `span`.
    pub(crate) fn steps(&self, span: &Span, job: &Job) -> Result<Steps> {
        let events = match job.attempt(Route::ConfinedFamily, || self.confined_events(job))? {
            Some(events) => events,
            None => job
                .attempt(Route::RegularFamily, || self.regular_events(job))?
                .map_or_else(|| self.events(job), Ok)?,
        };
        let special = events
            .special
            .iter()
            .map(|special| &special.value)
            .chain(events.known.iter().map(|(value, _)| value));
        let values = ascending(
            events.walls.iter().chain(special).filter(|value| span.holds(value)).cloned().collect(),
            job,
        )?;
        let sample = |index: usize| match events.is_confined {
            true => Ok(Some(Vec::new())),
            false => self.points_at(&RealAlgebraic::exactly(span.piece(&values, index).sample(job)?), job),
        };
        let samples = (0..=values.len()).map(sample).collect::<Result<Vec<_>>>()?;
        let mut sizes = vec![samples[0].as_ref().map(Vec::len)];
        for (index, value) in values.iter().enumerate() {
            job.report("counting at critical values", index, values.len());
            let after = samples[index + 1].as_ref().map(Vec::len);
            let at = match sizes[2 * index].zip(after) {
                _ if events.walls.contains(value) => self.size_at(value, job)?,
                None => None,
                Some((before, after)) => match self.size_from_arcs(&events, value, before + after, job)? {
                    None => self.size_at(value, job)?,
                    size => size,
                },
            };
            sizes.extend([at, after]);
        }
        let curves = match &events.curves[..] {
            [] => vec![self.equations.clone()],
            curves => curves.iter().map(|curve| curve.prime.clone()).collect(),
        };
        Ok(Steps {
            values,
            sizes,
            curves,
            samples: samples.into_iter().map(Option::unwrap_or_default).collect(),
        })
    }

    /// Some of the conditions, in fewer variables, if they have more equations than unknowns. The last `parameters` stay last.
    pub(super) fn overdetermined_part(&self, parameters: usize) -> Option<Self> {
        let (count, equations) = (self.equations.variable_count(), self.equations.generators());
        let within = |polys: &[Poly], kept: &[usize]| {
            let own = polys.iter().filter(|poly| poly.used_variables().iter().all(|at| kept.contains(at)));
            Vec::from_iter(
                own.map(|poly| poly.rename(kept.len(), |at| kept.partition_point(|&other| other < at))),
            )
        };
        let with_parameters = |poly: &Poly| {
            poly.used_variables()
                .into_iter()
                .filter(|&at| at + parameters < count)
                .chain(count - parameters..count)
                .collect()
        };
        let candidates = equations.iter().map(with_parameters).chain([Vec::from_iter(0..count)]);
        let (kept, own) = candidates
            .map(|kept| (within(equations, &kept), kept))
            .filter(|(own, kept)| own.len() + parameters > kept.len())
            .map(|(own, kept)| (kept, own))
            .min_by_key(|(kept, own)| kept.len() as isize - own.len() as isize)?;
        let (positive, nonnegative) = (within(&self.positive, &kept), within(&self.nonnegative, &kept));
        Some(Self { equations: RawIdeal::new(Field::Rationals, kept.len(), own), positive, nonnegative })
    }

    /// That of the equations in the unknowns, if they are equally many.
    pub(super) fn jacobian(&self, parameters: usize, job: &Job) -> Result<Option<Poly>> {
        let (count, equations) = (self.equations.variable_count(), self.equations.generators());
        let rows = equations.iter().map(|poly| (0..equations.len()).map(|at| poly.derivative(at)).collect());
        (equations.len() + parameters == count)
            .then(|| determinant(rows.collect(), Poly::one(Field::Rationals, count), job))
            .transpose()
    }

    pub(super) fn cut_by(&self, poly: &Poly) -> RawIdeal {
        self.equations.sibling(self.equations.generators().iter().chain([poly]).cloned().collect())
    }

    fn confined_events(&self, job: &Job) -> Result<Option<Events>> {
        let Some(part) = self.overdetermined_part(1) else { return Ok(None) };
        if part.equations.dim(job)? > 0 {
            return Ok(None);
        }
        let mut events = Events { is_confined: true, ..Events::default() };
        for point in points(&part.equations, job)? {
            if part.admits(&point, job)? {
                events.walls.push(point.coordinate(part.parameter(), job)?);
            }
        }
        Ok(Some(events))
    }

    fn regular_events(&self, job: &Job) -> Result<Option<Events>> {
        let Some(jacobian) = self.jacobian(1, job)? else { return Ok(None) };
        let conditions = Vec::from_iter(self.positive.iter().chain(&self.nonnegative));
        let cuts =
            Vec::from_iter(conditions.iter().copied().chain([&jacobian]).map(|poly| self.cut_by(poly)));
        for cut in &cuts {
            if cut.dim(job)? > 0 {
                return Ok(None);
            }
        }
        let mut events = Events::default();
        for (own, cut) in cuts.iter().enumerate() {
            let (found, is_simple) = simple_points(cut, job)?
                .map_or_else(|| Ok((points(cut, job)?, false)), |found| Ok((found, true)))?;
            'points: for point in found {
                let others =
                    || conditions.iter().enumerate().filter(|&(at, _)| at != own).map(|(_, poly)| poly);
                // Most points are far outside, which the first digits show.
                for poly in others() {
                    if point.bounds_of(poly, 0, job)?.1 < Rational::ZERO {
                        continue 'points;
                    }
                }
                let least = others()
                    .try_fold(Ordering::Greater, |least, poly| Ok(least.min(point.sign_of(poly, job)?)))?;
                if least.is_lt() {
                    continue;
                }
                let value = point.coordinate(self.parameter(), job)?;
                // One arc ends at a crossing, which counts if its inequality is weak. Two end at a fold.
                match is_simple && least.is_gt() {
                    true => events.known.push((
                        value,
                        if own < self.positive.len() { -1 } else { (own < conditions.len()).into() },
                    )),
                    false => events.walls.push(value),
                }
            }
        }
        Ok(Some(events))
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
                for polynomial in image.generators() {
                    events.walls.extend(roots(polynomial, job)?);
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
        let changes = events.known.iter().filter(|(own, _)| own == value).map(|(_, change)| change).sum();
        let (mut seen, mut twice) = (Vec::<&Point>::new(), beside.saturating_add_signed(changes));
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

    /// The part above a value.
    pub(crate) fn fibre(&self, value: &RealAlgebraic) -> Self {
        let (parameter, count, (low, high)) =
            (self.parameter(), self.equations.variable_count(), value.interval());
        let mut fibre = Self {
            equations: self.cut_by(&from_dense(&value.polynomial(), count, parameter)),
            ..self.clone()
        };
        if low != high {
            fibre.positive.extend([offset(count, parameter, low), -&offset(count, parameter, high)]);
        }
        fibre
    }

    /// The points above a value, in order; `None` for infinitely many.
    pub(crate) fn points_at(&self, value: &RealAlgebraic, job: &Job) -> Result<Option<Vec<Point>>> {
        let fibre = self.fibre(value);
        let (continua, finite) = fibre.descend(Extent::Bounded, job)?;
        continua
            .is_empty()
            .then(|| Ok(fibre.distinct_points(&finite, job)?.into_iter().map(|(point, _)| point).collect()))
            .transpose()
    }

    fn size_at(&self, value: &RealAlgebraic, job: &Job) -> Result<Size> {
        Ok(self.points_at(value, job)?.as_ref().map(Vec::len))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Random;
    use crate::real::line::place;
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
            let steps = set.steps(&Span::default(), &job).unwrap();
            for Special { value, .. } in set.events(&job).unwrap().special {
                let found = steps.sizes[place(&steps.values, &value)];
                assert_eq!(found, set.size_at(&value, &job).unwrap(), "{equation:?}, {weak:?} at {value}");
                irrational += usize::from(value.degree() > 1);
            }
        }
        assert!(irrational > 100);
    }
}
