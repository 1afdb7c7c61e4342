//! Each verdict is held against its own certificate, and against the exact method from a cold start.

use dashu_base::Signed;

use super::cone::Interior;
use super::*;
use crate::Context;
use crate::arith::Rational;
use crate::context::{Job, Random, Route, Routes};

const BOUNDS: [Bound; 8] = {
    use Bound::*;
    [NonNegative, NonNegative, NonNegative, NonNegative, NonNegative, Zero, Free, AtLeastOne]
};

fn context_without(routes: &[Route]) -> Context {
    let mut context = Context::new();
    context.strategy.switched_off = Routes::of(routes);
    context
}

/// The default, one that treats every program as large, and one with warm starts but no guide.
fn contexts() -> [Context; 3] {
    let mut large = Context::new();
    large.strategy.thresholds.most_rows_watched_at_once = 0;
    large.strategy.thresholds.most_dense_cone_entries = 0;
    [Context::new(), large, context_without(&[Route::GuidedSimplex])]
}

/// Entries with many ties. With `bits`, some differ by too little for floating point.
fn entries(random: &mut Random, count: usize, bits: usize) -> Vec<Integer> {
    (0..count).map(|_| (Integer::from(random.between(-1, 1)) << bits) + random.between(-1, 1)).collect()
}

/// Checks that the rows with these multipliers, plus `objective`, grow along no variable that can grow, and
/// gives that sum where all variables are at their bounds.
fn bound_from(
    program: &Program,
    objective: Vec<Integer>,
    multipliers: &[Integer],
) -> (Integer, Vec<Integer>) {
    let mut sums = [objective, vec![Integer::ZERO]].concat();
    multipliers.iter().enumerate().for_each(|(row, weight)| program.matrix.add_to(row, weight, &mut sums));
    let mut total = sums.pop().unwrap();
    for (rate, bound) in sums.iter().cloned().chain(multipliers.iter().map(|y| -y)).zip(&program.bounds) {
        assert!(*bound == Bound::Zero || rate.is_zero() || *bound != Bound::Free && rate.is_negative());
        total += if *bound == Bound::AtLeastOne { rate } else { Integer::ZERO };
    }
    (total, sums)
}

/// The optimal value, or whether the program is feasible.
fn checked(program: &mut Program, job: &Job, objective: &[Integer]) -> std::result::Result<Rational, bool> {
    match program.maximize(job, objective).unwrap() {
        Verdict::Unbounded => Err(true),
        Verdict::Infeasible(multipliers) => {
            assert!(bound_from(program, vec![Integer::ZERO; program.width], &multipliers).0 < Integer::ZERO);
            Err(false)
        }
        Verdict::Optimal(Solution { value, point: (point, one), multipliers, costs }) => {
            let homogeneous = [point.clone(), vec![one.clone().into()]].concat();
            let rows = (0..program.rows()).map(|row| program.matrix.dot(row, &homogeneous));
            for (value, bound) in point.iter().cloned().chain(rows).zip(&program.bounds) {
                assert!(match bound {
                    Bound::NonNegative => value >= Integer::ZERO,
                    Bound::Zero => value.is_zero(),
                    Bound::Free => true,
                    Bound::AtLeastOne => value >= one.clone().into(),
                });
            }
            assert_eq!(
                Rational::from_parts(point.iter().zip(objective).map(|(x, c)| x * c).sum(), one),
                value
            );
            let scaled = objective.iter().map(|weight| weight * &multipliers.1).collect();
            let (total, sums) = bound_from(program, scaled, &multipliers.0);
            assert_eq!(Rational::from_parts(total, multipliers.1), value);
            assert_eq!(Vec::from_iter(costs.iter().map(|cost| -cost)), sums);
            Ok(value)
        }
    }
}

#[test]
fn changed_programs_get_the_verdicts_of_cold_exact_starts() {
    let (contexts, plain) = (contexts(), context_without(&[Route::GuidedSimplex, Route::WarmStart]));
    let reference = plain.start().unwrap();
    let (mut random, mut verdicts) = (Random::from_seed(1), [0; 3]);
    for round in 0..400 {
        let (width, bits) = (if round % 41 == 0 { 14 } else { round % 8 }, [0, 0, 40, 200, 1100][round % 5]);
        let (mut program, job) = (Program::new(width), contexts[round % 3].start().unwrap());
        let mut objective = entries(&mut random, width, bits);
        for _ in 0..6 + width {
            let bound = BOUNDS[random.below(8) as usize];
            match random.below(6) {
                0 => objective = entries(&mut random, width, bits),
                1 if width > 0 => program.bound_variable(random.below(width as u64) as usize, bound),
                2 if program.rows() > 0 => {
                    program.bound_row(random.below(program.rows() as u64) as usize, bound)
                }
                3 => _ = program.add_row(bound, 5, (0..width).map(|variable| (variable, -1))),
                _ => {
                    let mut row = entries(&mut random, width + 1, bits);
                    program.add_row(bound, row.remove(0) * (round % 2), row.into_iter().enumerate());
                }
            }
            let expected = checked(&mut program.clone(), &reference, &objective);
            assert_eq!(checked(&mut program, &job, &objective), expected, "round {round}");
            verdicts[expected.map_or_else(usize::from, |_| 2)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 400), "{verdicts:?}");
    let routes = contexts[1].routes();
    assert!(
        [Route::GuidedSimplex, Route::WarmStart, Route::LazyRows].iter().all(|&route| routes.contains(route))
    );
}

#[test]
fn cones_tell_what_can_be_positive() {
    let (contexts, mut random, mut verdicts) = (contexts(), Random::from_seed(2), [0; 2]);
    for round in 0..300 {
        let (width, bits) = (if round % 30 == 0 { 30 } else { 1 + round % 9 }, [0, 0, 20, 200][round % 4]);
        let (mut cone, job) = (Program::new(width), contexts[round / 4 % 3].start().unwrap());
        for _ in 0..random.below(width as u64 * 3 / 2 + 1) {
            let row = entries(&mut random, width, bits).into_iter().enumerate();
            let row = Vec::from_iter(row.filter(|_| random.below(width as u64) < 5));
            cone.add_row(BOUNDS[random.below(7) as usize], 0, row);
        }
        cone.bound_variable(0, BOUNDS[random.below(6) as usize]);
        let Interior { point, is_strict } = cone.interior(&job).unwrap();
        let is_positive = Vec::from_iter(point.iter().map(|x| *x > Integer::ZERO).chain(is_strict));
        for quantity in (0..is_positive.len()).filter(|&quantity| cone.bounds[quantity] == Bound::NonNegative)
        {
            let mut raised = cone.clone();
            raised.bounds[quantity] = Bound::AtLeastOne;
            assert_eq!(
                checked(&mut raised, &job, &vec![Integer::ZERO; width]).is_ok(),
                is_positive[quantity]
            );
        }
        for _ in 0..8 {
            let wanted = Vec::from_iter((0..=random.below(2)).map(|_| random.below(width as u64) as usize));
            let is_possible = wanted.iter().all(|&variable| is_positive[variable]);
            // Long entries may mislead floating point, but only to the safe side.
            let is_ruled_out = cone.rules_out(&job, wanted).unwrap();
            assert!(is_ruled_out != is_possible || bits > 0 && !is_ruled_out);
            verdicts[usize::from(is_possible)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 400), "{verdicts:?}");
}
