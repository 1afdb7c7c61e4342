//! Decides whether a stratum has an open point.
//!
//! Take a chart, and let U be the real points where its minor is not zero and all inequalities are
//! strict. If there is an open point, U is not empty, because a minor cannot vanish on a dense set.
//! Let Δ be a polynomial on the base that vanishes on the image of every zero of the minor or of an
//! inequality, and C a connected set on which Δ has no zero. The image of U is open in C, as the chart
//! is a local isomorphism. It is also closed in C: U is bounded, and a limit of U above C is in U.
//! So it is all of C or none, and none if C is unbounded: one fibre above each bounded C decides.
//!
//! Where U need not be bounded, Δ also has the leading coefficient of an equation for each other variable over
//! the base, which keeps U bounded above each compact part of C.
//!
//! The sets C are the open cells of a cylindrical decomposition (Collins), for which leading
//! coefficients, discriminants and resultants suffice (McCallum, Strzeboński).

use std::cmp::Ordering;

use super::resultant::{leading_coefficient, resultant};
use super::signs_reach;
use super::stratum::{Chart, Stratum};
use crate::arith::Rational;
use crate::context::Job;
use crate::poly::factor::factor;
use crate::poly::{Field, Poly};
use crate::real::line::{ascending, between, roots};
use crate::real::solving::substituted;
use crate::real::{Point, RealAlgebraic};
use crate::{Error, Result};

/// Where a set lies.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    Bounded,
    /// Its free variables are among its strict inequalities.
    Orthant,
}

/// For each variable of a base, irreducible polynomials in which it is the last to occur. Above an
/// open cell of the levels before, the real roots of a level are continuous and never meet.
pub(super) struct Cylinder<'a> {
    stratum: &'a Stratum,
    chart: &'a Chart,
    levels: Vec<Vec<Poly>>,
}

impl<'a> Cylinder<'a> {
    pub(super) fn new(stratum: &'a Stratum, chart: &'a Chart, job: &Job) -> Result<Self> {
        Self::within(stratum, chart, Extent::Bounded, job)
    }

    pub(super) fn within(stratum: &'a Stratum, chart: &'a Chart, extent: Extent, job: &Job) -> Result<Self> {
        Self::down_to(1, stratum, chart, extent, job)
    }

    /// Polynomials in the first `count` variables of the base. Above a connected set where none is zero, the chart has an open
    /// point everywhere or nowhere.
    pub(super) fn shadow(
        count: usize,
        stratum: &'a Stratum,
        chart: &'a Chart,
        job: &Job,
    ) -> Result<Vec<Poly>> {
        Ok(Self::down_to(count, stratum, chart, Extent::Bounded, job)?.levels[..count].concat())
    }

    fn down_to(
        lowest: usize,
        stratum: &'a Stratum,
        chart: &'a Chart,
        extent: Extent,
        job: &Job,
    ) -> Result<Self> {
        let mut cylinder = Self { stratum, chart, levels: vec![Vec::new(); chart.base.len()] };
        for &variable in chart.dependent.iter().filter(|_| extent == Extent::Orthant) {
            let others = Vec::from_iter(chart.dependent.iter().copied().filter(|&other| other != variable));
            let image = stratum.prime.sibling(stratum.curved.clone()).eliminate(&others, job)?;
            let equation = image.generators().first();
            let equation = equation.ok_or_else(|| Error::internal("a dependent variable has no equation"))?;
            cylinder.insert(&leading_coefficient(equation, variable), job)?;
        }
        for poly in stratum.inequalities().chain([&chart.minor]) {
            if chart.dependent.iter().all(|&variable| poly.degree_in(variable) == 0) {
                cylinder.insert(poly, job)?;
                continue;
            }
            let section = stratum.prime.sibling(stratum.curved.iter().chain([poly]).cloned().collect());
            let image = section.eliminate(&chart.dependent, job)?;
            let equation = image.generators().first();
            cylinder
                .insert(equation.ok_or_else(|| Error::internal("a hypersurface has a dense image"))?, job)?;
        }
        for level in (lowest..chart.base.len()).rev() {
            let (polys, variable) = (cylinder.levels[level].clone(), chart.base[level]);
            for (index, poly) in polys.iter().enumerate() {
                cylinder.insert(&leading_coefficient(poly, variable), job)?;
                let derivative = (poly.degree_in(variable) > 1).then(|| poly.derivative(variable));
                for other in polys[..index].iter().chain(&derivative) {
                    cylinder.insert(&resultant(poly, other, variable, job)?, job)?;
                }
            }
        }
        Ok(cylinder)
    }

    fn insert(&mut self, poly: &Poly, job: &Job) -> Result<()> {
        job.poll()?;
        for (factor, _) in factor(poly, job)? {
            let level =
                self.chart.base.iter().rposition(|&variable| factor.degree_in(variable) > 0).unwrap_or(0);
            if !self.levels[level].contains(&factor) {
                self.levels[level].push(factor);
            }
        }
        Ok(())
    }

    /// The walls in the next variable, ascending, above `values` in an open cell of the first ones.
    pub(super) fn walls(&self, values: &[Rational], job: &Job) -> Result<Vec<RealAlgebraic>> {
        let mut walls = Vec::new();
        for poly in &self.levels[values.len()] {
            walls.extend(roots(&restricted(poly, &self.chart.base, values, job)?, job)?);
        }
        ascending(walls, job)
    }

    /// An open point above `values`, which lie in an open cell, if there is one.
    pub(super) fn point_above(&self, values: &[Rational], job: &Job) -> Result<Option<Point>> {
        let fibre = self.stratum.fibre(&self.chart.base, values, job)?;
        let fibre = fibre.ok_or_else(|| Error::internal("a fibre above an open cell is not simple"))?;
        best_open_point(self.stratum, self.chart, fibre, job)
    }

    pub(super) fn search(&self, extent: Extent, job: &Job) -> Result<Option<Point>> {
        let mut pending = vec![Vec::new()];
        while let Some(values) = pending.pop() {
            job.poll()?;
            if is_ruled_out(self.stratum, &self.chart.base, &values, job)? {
                continue;
            } else if values.len() < self.levels.len() {
                let walls = self.walls(&values, job)?;
                let mut samples = walls
                    .windows(2)
                    .map(|pair| between(&pair[0], &pair[1], job))
                    .collect::<Result<Vec<_>>>()?;
                if let Some(last) = walls.last().filter(|_| extent == Extent::Orthant) {
                    samples.push(Rational::from(last.interval().1.ceil()) + Rational::ONE);
                }
                samples.sort_by(|a, b| b.denominator().cmp(a.denominator()));
                pending.extend(samples.into_iter().map(|sample| [&values[..], &[sample]].concat()));
            } else if let Some(point) = self.point_above(&values, job)? {
                return Ok(Some(point));
            }
        }
        Ok(None)
    }
}

/// `poly` with `values` for the first variables of `base`.
fn restricted(poly: &Poly, base: &[usize], values: &[Rational], job: &Job) -> Result<Poly> {
    base.iter().zip(values).try_fold(poly.clone(), |poly, (&variable, value)| {
        substituted(&poly, variable, &Poly::constant(Field::Rationals, poly.variable_count(), value), job)
    })
}

/// Whether `values` for the first variables of `base` already keep an inequality from being strict.
pub(super) fn is_ruled_out(
    stratum: &Stratum,
    base: &[usize],
    values: &[Rational],
    job: &Job,
) -> Result<bool> {
    for poly in stratum.inequalities() {
        let rest = restricted(poly, base, values, job)?;
        if rest.is_zero() || (rest.is_constant() && rest.coefficient(0) < Rational::ZERO) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// An open point among `points`, a rational one if possible.
pub(super) fn best_open_point(
    stratum: &Stratum,
    chart: &Chart,
    mut points: Vec<Point>,
    job: &Job,
) -> Result<Option<Point>> {
    points.sort_by_key(|point| point.as_rationals().is_none());
    for point in points {
        if signs_reach(&point, &stratum.positive, Ordering::Greater, job)?
            && signs_reach(&point, &stratum.nonnegative, Ordering::Greater, job)?
            && point.sign_of(&chart.minor, job)?.is_ne()
        {
            return Ok(Some(point));
        }
    }
    Ok(None)
}
