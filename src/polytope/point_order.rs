//! Sorts points lexicographically. A rounded copy of the first non-zero coordinate settles most
//! comparisons without reading the points; where its error bound does not, exact arithmetic does.

use std::cmp::Ordering;

use super::batches::sorted;
use crate::Result;
use crate::arith::IntVector;
use crate::context::Job;

/// Far above the relative error of a key, which comes from three roundings by at most 2^-53.
const MARGIN: f64 = 1e-14;

#[derive(Clone, Copy)]
struct Key {
    position: usize,
    /// NaN where there is no non-zero coordinate, or it is no quotient of machine integers.
    value: f64,
}

impl Key {
    fn of(point: &IntVector) -> Self {
        let rounded = |index| i128::try_from(point.get(index)).map_or(f64::NAN, |entry| entry as f64);
        match point.support().nth(1) {
            Some(position) => Self { position, value: rounded(position) / rounded(0) },
            None => Self { position: 0, value: f64::NAN },
        }
    }

    fn compare(self, other: Self) -> Option<Ordering> {
        let first = self.position.min(other.position);
        let [a, b] = [self, other].map(|key| if key.position == first { key.value } else { 0.0 });
        ((a - b).abs() > MARGIN * (a.abs() + b.abs())).then(|| a.total_cmp(&b))
    }
}

/// Sorts positive multiples of `(1, x)` by `x`.
pub(super) fn sorted_points(job: &Job, points: Vec<IntVector>) -> Result<Vec<IntVector>> {
    job.reserve(2 * points.len() * size_of::<(Key, IntVector)>())?;
    let keyed = points.into_iter().map(|point| job.poll().map(|()| (Key::of(&point), point)));
    let compare = |a: &(Key, IntVector), b: &(Key, IntVector)| {
        a.0.compare(b.0).unwrap_or_else(|| a.1.compare_points(&b.1))
    };
    Ok(sorted(job, keyed.collect::<Result<_>>()?, compare)?.into_iter().map(|(_, point)| point).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Integer;
    use crate::context::Random;

    #[test]
    fn agrees_with_the_exact_order_where_doubles_cannot_tell() {
        let mut random = Random::from_seed(1);
        let mut point = |_| {
            let scale = Integer::ONE << [2, 52, 54, 100, 127, 300][random.below(6) as usize];
            let mut entry =
                |low| &scale * random.between(low, 2) + random.between(-1, 1) * random.between(0, 1);
            IntVector::from_iter([entry(1), entry(-1), entry(-1)])
        };
        let mut points = Vec::from_iter((0..10_000).map(&mut point));
        let actual = sorted_points(&Job::unlimited(), points.clone()).unwrap();
        points.sort_by(IntVector::compare_points);
        assert!(actual == points);
    }
}
