//! Proves the root of a basin and places it against the boundary and the inequalities.
//!
//! The Newton map runs in fixed point with exact residuals. It halves distances in the basin, so a
//! root lies within twice its last step (Banach's theorem).

use super::cell::Shape;
use super::floats::{EPSILON, Scratch, absolute_sum, dot, power_of_two, scaled};
use super::krawczyk::{Basin, unknown_places};
use super::{MultilinearSystem, Root, evaluate};
use crate::arith::{Integer, Natural, Rational, clear_denominators};

/// The bits after the point. Coordinates are below 2 in size, so they fit an `i128`.
const PRECISION: usize = 120;
const ONE: i128 = 1 << PRECISION;
const STEPS: usize = 24;
/// A coordinate must be this many bits above its error to be known to double precision.
const ACCURATE_BITS: u32 = 60;
/// The iteration ends when its step is below so many units of the last place.
const LAST_STEP: i128 = 8;
/// With a smaller basin a root is not taken; so roots whose enclosures meet are the same.
const LEAST_BASIN: f64 = 1.0 / (1_u64 << 48) as f64;
const MAX_GUESSED_DENOMINATOR: i128 = 1 << 48;

/// A proved root, in units of the last place.
pub(super) struct Refined {
    point: Vec<i128>,
    /// A bound on the error of each coordinate.
    radius: i128,
}

pub(super) enum Verdict {
    Solution(Root),
    Outside,
    Undecided,
}

impl Refined {
    pub(super) fn new(system: &MultilinearSystem, shape: &Shape, basin: &Basin) -> Option<Self> {
        let unit = power_of_two(PRECISION as i64);
        let start: Vec<i128> = basin.centre.iter().map(|value| (value * unit) as i128).collect();
        let widest = shape.blocks.iter().map(|block| block.size).max()?;
        let mut root = Self { point: start.clone(), radius: 2 * LAST_STEP * widest as i128 };
        if basin.radius < LEAST_BASIN {
            return None;
        }
        let reach = (0.5 * basin.radius * unit) as i128;
        for _ in 0..STEPS {
            let residuals = root.values(shape, &system.equations, &shape.shifts);
            let steps: Scratch =
                basin.inverse.chunks_exact(shape.unknowns).map(|row| dot(row, &residuals)).collect();
            let rounding =
                basin.inverse_norm * absolute_sum(&residuals) * (shape.unknowns + 2) as f64 * EPSILON;
            if steps.iter().all(|step| (step.abs() + rounding) * unit < 0.99 * LAST_STEP as f64) {
                return Some(root);
            }
            for (place, step) in unknown_places(shape).zip(steps) {
                root.point[place] -= (step.clamp(-1.0, 1.0) * unit) as i128;
                if (root.point[place] - start[place]).abs() > reach {
                    return None;
                }
            }
            for block in &shape.blocks {
                let others: i128 = root.point[block.first + 1..block.first + block.size].iter().sum();
                root.point[block.first] = ONE - others;
            }
        }
        None
    }

    /// Each coordinate, within [`EPSILON`].
    pub(super) fn approx(&self) -> Vec<f64> {
        self.point.iter().map(|&value| value as f64 * power_of_two(-(PRECISION as i64))).collect()
    }

    pub(super) fn is_same_root(&self, other: &Self) -> bool {
        self.point.iter().zip(&other.point).all(|(a, b)| (a - b).abs() <= self.radius + other.radius)
    }

    fn by_block<T>(&self, shape: &Shape, convert: impl Fn(i128) -> T) -> Vec<Vec<T>> {
        let coordinates = shape.blocks.iter().map(|block| &self.point[block.first..][..block.size]);
        coordinates.map(|values| values.iter().map(|&value| convert(value)).collect()).collect()
    }

    /// The scaled forms at the point, each rounded once.
    fn values(&self, shape: &Shape, forms: &[Vec<Integer>], shifts: &[usize]) -> Scratch {
        let point = self.by_block(shape, Integer::from);
        let value = |(form, shift): (&Vec<Integer>, &usize)| {
            scaled(&evaluate(form, &point), shift + PRECISION * point.len())
        };
        forms.iter().zip(shifts).map(value).collect()
    }

    pub(super) fn judge(&self, system: &MultilinearSystem, shape: &Shape) -> Verdict {
        if let Some(verdict) = self.judge_as_rational(system, shape) {
            return verdict;
        }
        // A scaled form changes by less than this between the point and the root.
        let margin = 4.0 * shape.unknowns as f64 * self.radius as f64 * power_of_two(-(PRECISION as i64));
        let slacks = self.values(shape, &system.inequalities, &shape.shifts[shape.equations..]);
        if self.point.iter().any(|&value| value < -self.radius) || slacks.iter().any(|&slack| slack < -margin)
        {
            return Verdict::Outside;
        }
        if self.point.iter().any(|&value| value >> ACCURATE_BITS < self.radius)
            || slacks.iter().any(|&slack| slack <= margin)
        {
            return Verdict::Undecided;
        }
        let exact = |value: i128| Rational::from_parts(value.into(), Natural::ONE << PRECISION);
        Verdict::Solution(Root {
            centre: self.by_block(shape, exact),
            radius: exact(self.radius),
            is_strict: true,
        })
    }

    /// The exact verdict, if small fractions near the point solve the equations. That settles most ties.
    fn judge_as_rational(&self, system: &MultilinearSystem, shape: &Shape) -> Option<Verdict> {
        let mut centre: Vec<Vec<Rational>> = Vec::new();
        for block in &shape.blocks {
            let coordinates = self.point[block.first..][..block.size].iter();
            centre.push(coordinates.map(|&value| small_fraction(value, self.radius)).collect::<Option<_>>()?);
        }
        let mut point = Vec::new();
        for coordinates in &centre {
            let (numerators, denominator) = clear_denominators(coordinates);
            point.push(Some(numerators).filter(|all| all.iter().sum::<Integer>() == denominator.into())?);
        }
        if system.equations.iter().any(|form| !evaluate(form, &point).is_zero()) {
            return None;
        }
        let least_slack = system.inequalities.iter().map(|form| evaluate(form, &point)).min();
        let least_slack = least_slack.unwrap_or(Integer::ONE);
        if least_slack < Integer::ZERO || point.iter().flatten().any(Integer::is_zero) {
            return Some(Verdict::Outside);
        }
        Some(Verdict::Solution(Root { centre, radius: Rational::ZERO, is_strict: !least_slack.is_zero() }))
    }
}

/// A small fraction that is not negative and lies within `radius` of `value`, by continued fractions.
fn small_fraction(value: i128, radius: i128) -> Option<Rational> {
    if value <= radius {
        return (value >= -radius).then_some(Rational::ZERO);
    }
    // A remainder is the distance of its convergent from the value, times the convergent's denominator.
    let (mut remainders, mut numerators, mut denominators) = ((value, ONE), (0, 1), (1, 0_i128));
    loop {
        let quotient = remainders.0 / remainders.1;
        let denominator = quotient.checked_mul(denominators.1)?.checked_add(denominators.0)?;
        if denominator > MAX_GUESSED_DENOMINATOR {
            return None;
        }
        remainders = (remainders.1, remainders.0 - quotient * remainders.1);
        numerators = (numerators.1, numerators.0 + quotient * numerators.1);
        denominators = (denominators.1, denominator);
        if remainders.1 <= denominator * radius {
            return Some(Rational::from_parts_signed(numerators.1.into(), denominator.into()));
        }
    }
}
