//! Solutions that are spread over the set: of many runs of Newton's method, each next is the farthest from the others.

use super::Search;
use super::witness::Witness;
use crate::Result;
use crate::context::{Job, Route};
use crate::real::Point;

/// So many runs for each point that is wanted should converge, and at most so many are made.
const CANDIDATES: usize = 4;
const RUNS: usize = 64;
/// The square of the distance below which two runs count as one solution.
const SAME: f64 = 1e-14;

impl Search {
    /// At most `count` distinct solutions, and none only if there is none.
    pub(crate) fn samples(&self, count: usize, job: &Job) -> Result<Vec<Point>> {
        let (mut places, mut runs, variables) = (Vec::new(), 0, self.system.variable_count());
        job.reserve(count.saturating_mul(2 * CANDIDATES * variables * size_of::<f64>()))?;
        while places.len() < CANDIDATES * count && runs < RUNS * count && job.takes(Route::NewtonPoint) {
            let run = |number: usize| {
                let start =
                    self.descent.start(&self.system.sides, 1 + (number % 3) as i32, &mut job.random(&number));
                self.descent.solve(start, &[], job)
            };
            let numbers = Vec::from_iter(runs..runs + CANDIDATES * count);
            runs += numbers.len();
            places.extend(job.map(numbers, run)?.into_iter().flatten().map(|place| (f64::INFINITY, place)));
        }
        let mut points = Vec::new();
        while let Some(farthest) =
            (0..places.len()).rev().max_by(|&a, &b| places[a].0.total_cmp(&places[b].0))
            && points.len() < count
        {
            job.report("samples", points.len(), count);
            let (distance, place) = places.swap_remove(farthest);
            // Rounding must keep the points apart.
            let point = match self.witness(&place, (0.1 / count as f64).min(0.1 * distance.sqrt()), job)? {
                Witness::Proved(point) => point,
                Witness::Doubtful(point) if self.is_solution(&point, job)? => point,
                _ => continue,
            };
            let own = point.enclosure(0, job)?;
            let is_near = |(_, other): &(Point, Vec<_>)| {
                own.iter().zip(other).all(|(a, b): (_, &(_, _))| a.0 <= b.1 && b.0 <= a.1)
            };
            if !points.iter().any(is_near) {
                points.push((point, own));
            }
            for (nearest, other) in &mut places {
                *nearest =
                    nearest.min(place.iter().zip(&other[..variables]).map(|(a, b)| (a - b).powi(2)).sum());
            }
            places.retain(|(nearest, _)| *nearest > SAME);
        }
        if points.is_empty() && count > 0 {
            return Ok(Vec::from_iter(self.decide(job)?));
        }
        points.iter().map(|(point, _)| self.in_given_variables(point, job)).collect()
    }
}
