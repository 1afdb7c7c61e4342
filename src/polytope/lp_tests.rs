//! The simplex method must reach the same verdict with and without its guide, and that of the vertices.

use crate::arith::Rational;
use crate::arith::lp::*;
use crate::arith::{IntVector, Integer};
use crate::context::{Context, Job, Random, Route, Routes};
use crate::polytope::double_description::extreme_rays;

fn verdict(
    system: &Constraints,
    objective: &IntVector,
    outcome: Outcome,
) -> std::result::Result<Rational, &'static str> {
    match outcome {
        Outcome::Infeasible => Err("infeasible"),
        Outcome::Unbounded => Err("unbounded"),
        Outcome::Optimal { point, binding } => {
            assert!(system.inequalities.iter().all(|row| row.dot(&point) >= Integer::ZERO));
            let tight = binding.iter().map(|&row| &system.inequalities[row]);
            assert!(tight.chain(&system.equations).all(|row| row.dot(&point).is_zero()));
            Ok(Rational::from_parts_signed(objective.dot(&point), point.get(0)))
        }
    }
}

#[test]
fn any_start_gives_the_best_vertex() {
    let (mut random, job, mut verdicts) = (Random::from_seed(1), Job::unlimited(), [0; 3]);
    let mut plain = Context::new();
    plain.strategy.switched_off = Routes::of(&[Route::GuidedSimplex]);
    for round in 0..600 {
        let (width, count) = (2 + round % 4, random.below(9));
        // Entries that differ by 1 in 2^200 mislead the floating-point guide.
        let scale = Integer::ONE << if round % 3 == 0 { 200 } else { 0 };
        let mut rows = |count: u64| -> Vec<IntVector> {
            let mut entry = |_| &scale * random.between(-1, 1) + random.between(-1, 1);
            (0..count).map(|_| (0..width).map(&mut entry).collect()).collect()
        };
        let system = Constraints { width, inequalities: rows(count), equations: rows(round as u64 % 7 / 5) };
        let objective = rows(1).remove(0);
        let guided = verdict(&system, &objective, maximize(&job, &system, &objective).unwrap());
        let unguided = maximize(&plain.start().unwrap(), &system, &objective).unwrap();
        assert_eq!(verdict(&system, &objective, unguided), guided);

        // A box that holds every vertex moves the optimum only if that was unbounded.
        let best_in_box = |bits: usize| {
            let mut boxed = system.clone();
            for unit in (1..width).map(|column| IntVector::unit(width, column)) {
                let wall = |side| {
                    IntVector::combine(&(Integer::ONE << bits), &IntVector::unit(width, 0), side, &unit)
                };
                boxed.inequalities.extend([wall(&Integer::ONE), wall(&Integer::NEG_ONE)]);
            }
            let rays = extreme_rays(&job, width, &Vec::from_iter(&boxed.inequalities), &boxed.equations);
            let value = |ray: IntVector| Rational::from_parts_signed(objective.dot(&ray), ray.get(0));
            rays.unwrap().iter().map(value).max()
        };
        let (index, expected) = match (best_in_box(1000), best_in_box(1001)) {
            (None, _) => (0, Err("infeasible")),
            (Some(near), Some(far)) if near == far => (1, Ok(near)),
            _ => (2, Err("unbounded")),
        };
        assert_eq!(guided, expected, "{system:?}");
        verdicts[index] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
}
