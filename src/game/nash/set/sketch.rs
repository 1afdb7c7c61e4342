//! What a picture draws of the equilibria of binary players, with each player's first probability as a coordinate.
//!
//! Curved pieces are cut exactly at evenly spaced levels of each coordinate. With three players, each coordinate is monotone
//! on an arc, and every surface is ruled by such slices.

use super::super::{Continuum, Equilibrium};
use super::atlas::open_set;
use super::{EquilibriumSet, Shape};
use crate::arith::Rational;
use crate::context::Job;
use crate::real::{BasicSet, Outline, offset};
use crate::{Error, ErrorKind, Result};

const LEVELS: usize = 32;

pub(in crate::game) enum Stroke {
    /// The vertices of a polytope of dimension 2 or more.
    Hull(Vec<Vec<f64>>),
    Hatching(Vec<Vec<Vec<f64>>>),
    Curve(Vec<Vec<f64>>),
    Dot(Vec<f64>),
}

fn place(point: &Equilibrium) -> Vec<f64> {
    point.approx().iter().map(|mix| mix[0]).collect()
}

/// The slices that are points or segments, each with its vertices.
fn slices(continuum: &Continuum, job: &Job) -> Result<Vec<Vec<Vec<f64>>>> {
    let (open, players, mut found) = (open_set(continuum, job)?, continuum.support().len(), Vec::new());
    let place = |values: &Vec<Rational>| Vec::from_iter(values.iter().step_by(2).map(Rational::to_f64_fast));
    for (axis, level) in (0..players).flat_map(|axis| (1..LEVELS).map(move |level| (axis, level))) {
        let wall = offset(2 * players, 2 * axis, &(Rational::from(level) / Rational::from(LEVELS)));
        let slice = BasicSet {
            equations: open.equations.sibling([open.equations.generators(), &[wall]].concat()),
            ..open.clone()
        };
        for piece in slice.pieces(job)?.into_iter().filter(|piece| piece.dim + 1 == continuum.dim()) {
            let vertices = match piece.dim {
                0 => Some(vec![piece.point.enclosure(0, job)?.into_iter().map(|ends| ends.0).collect()]),
                dim => {
                    Outline::new(
                        &BasicSet { equations: BasicSet::reduced_prime(&piece.prime, job)?, ..open.clone() },
                        dim,
                        job,
                    )?
                    .vertices
                }
            };
            found.extend(vertices.map(|vertices| vertices.iter().map(place).collect()));
        }
    }
    Ok(found)
}

fn strokes(continuum: &Continuum, shape: &Shape, job: &Job) -> Result<Vec<Stroke>> {
    let vertices = Vec::from_iter(shape.vertices.iter().map(place));
    Ok(match (continuum.dim(), vertices.is_empty()) {
        (1, false) => vec![Stroke::Curve(vertices)],
        (_, false) => vec![Stroke::Hull(vertices)],
        (1, true) => {
            let points = slices(continuum, job)?.concat();
            let arc = |ends: &Vec<Equilibrium>| {
                let mut line = Vec::from_iter(ends.iter().map(place));
                let length = |axis: usize| (line[0][axis] - line[1][axis]).abs();
                let axis = (0..line[0].len()).max_by(|&a, &b| length(a).total_cmp(&length(b))).unwrap_or(0);
                let (from, to) = (line[0][axis], line[1][axis]);
                line.extend(
                    points.iter().filter(|point| (point[axis] - from) * (point[axis] - to) < 0.0).cloned(),
                );
                line.sort_by(|a, b| a[axis].total_cmp(&b[axis]));
                Stroke::Curve(line)
            };
            shape.arcs.iter().map(arc).collect()
        }
        _ => vec![Stroke::Hatching(slices(continuum, job)?)],
    })
}

impl EquilibriumSet {
    /// The maximal continua, the larger first, and then the isolated points.
    pub(in crate::game) fn sketch(&self, job: &Job) -> Result<Vec<Stroke>> {
        let stopped = |_| {
            Error::new(
                ErrorKind::TimedOut,
                "the time limit ran out before all the equilibria of the picture were found",
            )
        };
        let mut pieces =
            Vec::from_iter(self.equilibria.continua().iter().zip(self.shapes().map_err(stopped)?));
        pieces.retain(|(_, shape)| shape.is_maximal != Some(false));
        pieces.sort_by_key(|(continuum, _)| std::cmp::Reverse(continuum.dim()));
        let mut all = Vec::from_iter(
            job.map(pieces, |(continuum, shape)| strokes(continuum, shape, job))?.into_iter().flatten(),
        );
        let isolated = self.equilibria.points().iter().filter(|point| point.isolated == Some(true));
        all.extend(isolated.map(|point| Stroke::Dot(place(point))));
        Ok(all)
    }
}
