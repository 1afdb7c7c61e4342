//! Sorts points lexicographically. A rounded copy of the first non-zero coordinate settles most
//! comparisons without reading the points; where its error bound does not, exact arithmetic does.

use std::cmp::Ordering;

use crate::Result;
use crate::arith::{IntVector, PackedVectors};
use crate::context::Job;

/// Far above the relative error of a key, which comes from three roundings by at most 2^-24.
const MARGIN: f32 = 1e-6;

struct Key {
    position: u32,
    /// NaN where there is no non-zero coordinate, or it is no quotient of integers below 2^100.
    value: f32,
}

impl Key {
    fn of(point: &IntVector) -> Self {
        let rounded = |index| {
            i128::try_from(point.get(index))
                .ok()
                .filter(|entry| entry.unsigned_abs() >> 100 == 0)
                .map_or(f32::NAN, |entry| entry as f32)
        };
        match point.support().nth(1) {
            Some(position) => Self { position: position as u32, value: rounded(position) / rounded(0) },
            None => Self { position: 0, value: f32::NAN },
        }
    }

    fn compare(&self, other: &Self) -> Option<Ordering> {
        let first = self.position.min(other.position);
        let [a, b] = [self, other].map(|key| if key.position == first { key.value } else { 0.0 });
        ((a - b).abs() > MARGIN * (a.abs() + b.abs())).then(|| a.total_cmp(&b))
    }
}

/// Sorts positive multiples of `(1, x)` by `x`.
pub(super) fn sorted_points(job: &Job, points: PackedVectors) -> Result<PackedVectors> {
    points.sorted(job, Key::of, Key::compare, IntVector::compare_points)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Integer;
    use crate::context::Random;

    #[test]
    fn agrees_with_the_exact_order_where_the_keys_cannot_tell() {
        let mut random = Random::from_seed(1);
        let mut point = |_| {
            let scale = Integer::ONE << [2, 22, 25, 98, 127, 300][random.below(6) as usize];
            let mut entry =
                |low| &scale * random.between(low, 2) + random.between(-1, 1) * random.between(0, 1);
            IntVector::from_iter([entry(1), entry(-1), entry(-1)])
        };
        let mut points = Vec::from_iter((0..10_000).map(&mut point));
        let actual = sorted_points(&Job::unlimited(), points.iter().collect()).unwrap();
        points.sort_by(IntVector::compare_points);
        assert_eq!(actual.len(), points.len());
        assert!(actual.iter().zip(&points).all(|(a, b)| a.compare_points(b).is_eq()));
    }
}
