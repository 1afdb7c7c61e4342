//! A point for each combination of signs that polynomials take in the plane (Collins).
//!
//! The *vertices* are where two curves meet, or one has a vertical tangent. Between their abscissae, and those of
//! asymptotes, the curves are disjoint graphs, so one vertical line meets every face and edge there. Edges that are
//! themselves vertical are met by horizontal lines.

use std::cmp::Ordering;

use hashbrown::HashSet;

use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::basic_set::resultant::leading_coefficient;
use crate::real::line::{around, ascending, roots};
use crate::real::point::evaluate;
use crate::real::solving::{points, sorted, substituted};
use crate::real::{Point, RealAlgebraic};

pub(super) struct Sample {
    pub(super) signs: Vec<Ordering>,
    /// Of the set on which the polynomials have these signs.
    pub(super) dim: usize,
    pub(super) point: Point,
}

/// Distinct irreducible polynomials in two variables.
#[derive(Default)]
pub(super) struct Plane {
    pub(super) polys: Vec<Poly>,
    /// Each with its abscissa, and its signs so far.
    vertices: Vec<(Point, RealAlgebraic, Vec<Ordering>)>,
    /// So many of the polynomials have their vertices listed.
    listed: usize,
}

/// The point with the coordinate `value` on `axis`, and `other` on the other.
fn point_at(axis: usize, value: &Rational, other: &RealAlgebraic, job: &Job) -> Result<Point> {
    let mut coordinates =
        [Poly::constant(Field::Rationals, 1, value), Poly::variable(Field::Rationals, 1, 0)];
    coordinates.rotate_left(axis);
    Point::of_number(other).mapped(&coordinates, &Poly::one(Field::Rationals, 1), job)
}

impl Plane {
    pub(super) fn index(&mut self, poly: Poly) -> usize {
        self.polys.iter().position(|known| *known == poly).unwrap_or_else(|| {
            self.polys.push(poly);
            self.polys.len() - 1
        })
    }

    fn list_vertices(&mut self, job: &Job) -> Result<()> {
        let mut pairs = Vec::new();
        for (index, poly) in self.polys.iter().enumerate().skip(self.listed) {
            let tangent = (poly.degree_in(1) > 1).then(|| poly.derivative(1));
            pairs.extend(
                self.polys[..index].iter().chain(&tangent).map(|other| vec![poly.clone(), other.clone()]),
            );
        }
        let meet = |pair: Vec<Poly>| -> Result<Vec<_>> {
            let points = points(&RawIdeal::new(Field::Rationals, 2, pair), job)?.into_iter();
            points.map(|point| Ok((point.clone(), point.coordinate(0, job)?, Vec::new()))).collect()
        };
        self.vertices.extend(job.map(pairs, meet)?.into_iter().flatten());
        self.listed = self.polys.len();
        for (point, _, signs) in &mut self.vertices {
            for poly in &self.polys[signs.len()..] {
                signs.push(point.sign_of(poly, job)?);
            }
        }
        Ok(())
    }

    /// The signs along a vertical line that passes no vertex, each with its dimension and its ordinate.
    fn column(&self, abscissa: &Rational, job: &Job) -> Result<Vec<(Vec<Ordering>, usize, RealAlgebraic)>> {
        let (value, mut crossings) = (Poly::constant(Field::Rationals, 2, abscissa), Vec::new());
        for (index, poly) in self.polys.iter().enumerate() {
            crossings.extend(
                roots(&substituted(poly, 0, &value, job)?, job)?.into_iter().map(|root| (index, root)),
            );
        }
        let (indices, heights): (Vec<usize>, Vec<_>) =
            sorted(crossings, |a, b| a.1.compare(&b.1, job))?.into_iter().unzip();
        let mut gaps = around(&heights, job)?.into_iter();
        let lowest = [abscissa.clone(), gaps.next().unwrap_or_default()];
        let mut signs =
            Vec::from_iter(self.polys.iter().map(|poly| evaluate(poly, &lowest).cmp(&Rational::ZERO)));
        let mut column = vec![(signs.clone(), 2, RealAlgebraic::exactly(lowest[1].clone()))];
        // Each root is simple, so its polynomial changes its sign there.
        for ((index, height), gap) in indices.into_iter().zip(heights).zip(gaps) {
            let before = std::mem::replace(&mut signs[index], Ordering::Equal);
            column.push((signs.clone(), 1, height));
            signs[index] = before.reverse();
            column.push((signs.clone(), 2, RealAlgebraic::exactly(gap)));
        }
        Ok(column)
    }

    /// One for each combination of signs, by falling dimension, and with short numbers where there is a choice.
    pub(super) fn samples(&mut self, job: &Job) -> Result<Vec<Sample>> {
        self.list_vertices(job)?;
        let mut walls = Vec::from_iter(self.vertices.iter().map(|vertex| vertex.1.clone()));
        for poly in &self.polys {
            walls.extend(roots(&leading_coefficient(poly, 1), job)?);
        }
        let mut abscissae = around(&ascending(walls, job)?, job)?;
        abscissae.sort_by(|a, b| a.denominator().cmp(b.denominator()));
        let (mut seen, mut samples) = (HashSet::new(), Vec::new());
        let mut offer = |signs: Vec<Ordering>, dim: usize, point: &dyn Fn() -> Result<Point>| -> Result<()> {
            if seen.insert(signs.clone()) {
                samples.push(Sample { signs, dim, point: point()? });
            }
            Ok(())
        };
        let columns = job.map(Vec::from_iter(&abscissae), |abscissa| self.column(abscissa, job))?;
        for (abscissa, column) in abscissae.iter().zip(columns) {
            for (signs, dim, ordinate) in column {
                offer(signs, dim, &|| point_at(0, abscissa, &ordinate, job))?;
            }
        }
        for (index, poly) in self.polys.iter().enumerate().filter(|(_, poly)| poly.degree_in(1) == 0) {
            let on_it = self.vertices.iter().filter(|vertex| vertex.2[index].is_eq());
            let heights = on_it.map(|vertex| vertex.0.coordinate(1, job)).collect::<Result<_>>()?;
            for ordinate in around(&ascending(heights, job)?, job)? {
                for abscissa in roots(poly, job)? {
                    let point = point_at(1, &ordinate, &abscissa, job)?;
                    let signs =
                        self.polys.iter().map(|poly| point.sign_of(poly, job)).collect::<Result<_>>()?;
                    offer(signs, 1, &|| Ok(point.clone()))?;
                }
            }
        }
        for (point, _, signs) in &self.vertices {
            offer(signs.clone(), 0, &|| Ok(point.clone()))?;
        }
        samples.sort_by_key(|sample| (std::cmp::Reverse(sample.dim), sample.point.as_rationals().is_none()));
        Ok(samples)
    }
}
