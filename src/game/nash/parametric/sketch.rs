//! One probability of all the equilibria of a family, in floating point, for its bifurcation diagram.
//!
//! Between two ends of its branches, a support's equilibria never meet and move continuously. So their values of one probability,
//! sorted, form continuous curves.

use std::collections::BTreeSet;

use super::system::System;
use super::{Count, NashFamily};
use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::real::line::{Span, ascending, between};
use crate::real::{BasicSet, Landmarks, Point, RealAlgebraic};

/// The samples across the whole picture.
const COLUMNS: f64 = 90.0;

/// Each has the parameter as its first coordinate.
#[derive(Default)]
pub(in crate::game) struct Sketch {
    pub(in crate::game) curves: Vec<Vec<[Rational; 2]>>,
    /// Opposite corners. Those at one value have no width.
    pub(in crate::game) continua: Vec<[[Rational; 2]; 2]>,
}

fn near(value: &RealAlgebraic, job: &Job) -> Result<Rational> {
    Ok(value.bounds(128, job)?.0)
}

/// Simple rationals in an interval, closer together near its ends, where branches turn.
fn samples(Span(low, high): &Span, width: &Rational, job: &Job) -> Result<Vec<Rational>> {
    let (Some(low), Some(high)) = (low, high) else { return Ok(Vec::new()) };
    let (start, length) = (near(low, job)?, near(high, job)? - near(low, job)?);
    let count = (COLUMNS * (&length / width).to_f64().value()).ceil() as usize + 3;
    if length < width / Rational::from(4096) {
        return Ok(vec![between(low, high, job)?]);
    }
    let at = |step: f64| {
        &start
            + &length
                * Rational::simplest_from_f64(
                    (1.0 - (std::f64::consts::PI * step / count as f64).cos()) / 2.0,
                )
                .unwrap_or_default()
    };
    Ok((0..=count)
        .map(|step| (step as f64).clamp(0.02, count as f64 - 0.02))
        .map(|step| Rational::simplest_in(at(step - 0.01), at(step + 0.01)))
        .collect())
}

impl System {
    fn height(&self, variable: usize, point: &Point, job: &Job) -> Result<Rational> {
        Ok(point.bounds_of(&self.coordinates[variable], 0, job)?.0)
    }

    /// The least and the greatest value on each connected part of the continua above a value.
    fn ranges(&self, variable: usize, value: &RealAlgebraic, job: &Job) -> Result<Vec<[Rational; 2]>> {
        let (fibre, mut ranges) = (self.set.fibre(value), Vec::new());
        for piece in fibre.pieces(job)? {
            let closed = BasicSet {
                equations: piece.prime,
                positive: Vec::new(),
                nonnegative: [&fibre.positive[..], &fibre.nonnegative].concat(),
            };
            let (landmarks, mut all) = (
                closed.landmarks(&[], &self.coordinates[variable..=variable], &self.owners, job)?,
                Landmarks::default(),
            );
            let members =
                landmarks.into_iter().map(|point| all.insert(point, job)).collect::<Result<Vec<_>>>()?;
            closed.join(&members, &mut all, job)?;
            for class in all.classes.lists() {
                let heights = class
                    .iter()
                    .map(|&at| self.height(variable, &all.points[at], job))
                    .collect::<Result<BTreeSet<_>>>()?;
                ranges.extend(
                    heights.first().zip(heights.last()).map(|(low, high)| [low.clone(), high.clone()]),
                );
            }
        }
        Ok(ranges)
    }
}

impl NashFamily {
    /// For a variable of the Nash ring, and a bounded `window` within the family's interval.
    pub(in crate::game) fn sketch(
        &self,
        variable: usize,
        [low, high]: &[RealAlgebraic; 2],
        job: &Job,
    ) -> Result<Vec<Sketch>> {
        let (window, width) =
            (Span(Some(low.clone()), Some(high.clone())), near(high, job)? - near(low, job)?);
        let supports = BTreeSet::from_iter(
            self.stages.iter().flat_map(|stage| stage.supports()).map(|(support, _)| support),
        );
        job.map(Vec::from_iter(supports), |support| {
            let (system, mut sketch) = (self.system(support, job)?, Sketch::default());
            let count = |stage: &super::Stage| {
                stage.supports().iter().find(|(own, _)| own == support).map(|(_, count)| *count)
            };
            let changes = self
                .values()
                .iter()
                .zip(self.stages.windows(3).step_by(2))
                .filter(|(_, near)| near.iter().any(|stage| count(stage) != count(&near[0])));
            let ends = self
                .branches()
                .iter()
                .filter(|branch| branch.support() == &support[..])
                .flat_map(|branch| [branch.low(), branch.high()])
                .flatten();
            let cuts = ascending(
                changes
                    .map(|(value, _)| value)
                    .chain(ends)
                    .filter(|value| window.holds(value))
                    .cloned()
                    .collect(),
                job,
            )?;
            for value in &cuts {
                if count(self.at(value)?) == Some(Count::Infinite) {
                    let at = near(value, job)?;
                    sketch.continua.extend(
                        system
                            .ranges(variable, value, job)?
                            .into_iter()
                            .map(|ends| ends.map(|end| [at.clone(), end])),
                    );
                }
            }
            for piece in (0..=cuts.len()).map(|index| window.piece(&cuts, index)) {
                let Some(count) = count(self.at(&RealAlgebraic::exactly(piece.sample(job)?))?) else {
                    continue;
                };
                let (samples, mut curves) = (samples(&piece, &width, job)?, Vec::new());
                for (index, at) in samples.iter().enumerate() {
                    let value = RealAlgebraic::exactly(at.clone());
                    if count == Count::Infinite {
                        let sides = [index.saturating_sub(1), (index + 1).min(samples.len() - 1)]
                            .map(|other| (at + &samples[other]) / Rational::from(2));
                        sketch.continua.extend(
                            system
                                .ranges(variable, &value, job)?
                                .into_iter()
                                .map(|ends| [0, 1].map(|side| [sides[side].clone(), ends[side].clone()])),
                        );
                        continue;
                    }
                    let points = system.set.points_at(&value, job)?.unwrap_or_default();
                    let mut heights = points
                        .iter()
                        .map(|point| system.height(variable, point, job))
                        .collect::<Result<Vec<_>>>()?;
                    heights.sort();
                    curves.resize(heights.len(), Vec::new());
                    curves
                        .iter_mut()
                        .zip(heights)
                        .for_each(|(curve, height)| curve.push([at.clone(), height]));
                }
                sketch.curves.extend(curves);
            }
            Ok(sketch)
        })
    }
}
