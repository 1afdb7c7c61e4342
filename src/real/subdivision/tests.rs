use dashu_base::Abs;

use super::*;
use crate::context::Random;
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::BasicSet;

fn forms(values: &[&[i64]]) -> Vec<Vec<Integer>> {
    values.iter().map(|form| form.iter().map(|&value| value.into()).collect()).collect()
}

fn solve(sizes: &[usize], equations: &[&[i64]], inequalities: &[&[i64]]) -> Option<Vec<Root>> {
    let (equations, inequalities) = (forms(equations), forms(inequalities));
    MultilinearSystem { sizes: sizes.to_vec(), equations, inequalities }.solve(&Job::unlimited()).unwrap()
}

fn as_poly(sizes: &[usize], form: &[Integer]) -> Poly {
    let count = sizes.iter().sum();
    let term = |(mut corner, value): (usize, &Integer)| {
        let (mut monomial, mut end) = (vec![0; count], count);
        for size in sizes.iter().rev() {
            end -= size;
            monomial[end + corner % size] = 1;
            corner /= size;
        }
        (monomial, value.clone())
    };
    Poly::from_integers(count, form.iter().enumerate().map(term))
}

/// The solutions by Gröbner bases, each as lower bounds that are 2^-130 from it.
fn solve_exactly(system: &MultilinearSystem, job: &Job) -> Vec<Vec<Rational>> {
    let (sizes, count) = (&system.sizes, system.sizes.iter().sum());
    let variable = |index| Poly::variable(Field::Rationals, count, index);
    let mut generators: Vec<Poly> = system.equations.iter().map(|form| as_poly(sizes, form)).collect();
    let mut variables = 0..count;
    for &size in sizes {
        let one = Poly::one(Field::Rationals, count);
        generators.push(variables.by_ref().take(size).fold(one, |rest, index| &rest - &variable(index)));
    }
    let set = BasicSet {
        equations: RawIdeal::new(Field::Rationals, count, generators),
        positive: (0..count).map(variable).collect(),
        nonnegative: system.inequalities.iter().map(|form| as_poly(sizes, form)).collect(),
    };
    let pieces = set.pieces(job).unwrap();
    assert!(pieces.iter().all(|piece| piece.dim == 0));
    let enclosures = pieces.iter().map(|piece| piece.point.enclosure(130, job).unwrap());
    enclosures.map(|intervals| intervals.into_iter().map(|ends| ends.0).collect()).collect()
}

/// Gives the number of roots.
fn check_roots(system: &MultilinearSystem, roots: &[Root], job: &Job) -> usize {
    let expected = solve_exactly(system, job);
    assert_eq!(roots.len(), expected.len());
    let slack = Rational::from_parts(1.into(), crate::arith::Natural::ONE << 130);
    for point in expected {
        let encloses = |root: &&Root| {
            root.centre.iter().flatten().zip(&point).all(|(a, b)| (a - b).abs() <= &root.radius + &slack)
        };
        assert_eq!(roots.iter().filter(encloses).count(), 1);
    }
    roots.len()
}

#[test]
fn one_huge_coefficient_hides_no_root() {
    let (job, mut random, mut total) = (Job::unlimited(), Random::from_seed(6), 0);
    for round in 0..150 {
        let mut form = |_| -> Vec<Integer> { (0..8).map(|_| random.between(-1000, 1000).into()).collect() };
        let mut equations: Vec<_> = (0..3).map(&mut form).collect();
        let inequalities = (0..round % 2).map(form).collect();
        let digits = 3 + round % 15;
        for form in &mut equations[..1 + round % 4 / 2] {
            form[round % 7] *= 10_u64.pow(digits as u32);
        }
        let system = MultilinearSystem { sizes: vec![2; 3], equations, inequalities };
        match system.solve(&job).unwrap() {
            Some(roots) => total += check_roots(&system, &roots, &job),
            None => assert!(digits > 6, "round {round} is undecided"),
        }
    }
    assert!(total > 5, "only {total} roots were compared");
}

#[test]
fn roots_are_those_of_exact_solving() {
    let (job, mut random, mut total) = (Job::unlimited(), Random::from_seed(5), 0);
    for round in 0..400 {
        let sizes = [&[3][..], &[2, 2], &[2, 3], &[2, 2, 2], &[3, 3]][round % 5].to_vec();
        let (corners, unknowns) = (sizes.iter().product(), sizes.iter().map(|size| size - 1).sum());
        let reach = [3, 1000][round % 2];
        let mut form = |_| (0..corners).map(|_| random.between(-reach, reach).into()).collect();
        let (equations, inequalities) =
            ((0..unknowns).map(&mut form).collect(), (0..round % 3 / 2).map(form).collect());
        let system = MultilinearSystem { sizes, equations, inequalities };
        let Some(roots) = system.solve(&job).unwrap() else {
            assert_eq!(reach, 3, "a generic system is undecided in round {round}");
            continue;
        };
        total += check_roots(&system, &roots, &job);
    }
    assert!(total > 40, "only {total} roots were compared");
}

#[test]
fn a_root_where_cells_meet_is_found_once_and_exactly() {
    let roots = solve(&[2, 2], &[&[1, 0, 0, -1], &[0, 1, -1, 0]], &[&[1, -1, -1, 1]]).unwrap();
    let half = Rational::from_parts(1.into(), 2_u8.into());
    assert_eq!(roots.len(), 1);
    assert_eq!(roots[0].centre, vec![vec![half; 2]; 2]);
    assert!(roots[0].radius.is_zero() && !roots[0].is_strict);
}

#[test]
fn a_rational_root_on_the_boundary_is_no_solution() {
    assert!(solve(&[2, 2], &[&[0, 0, 1, 1], &[1, -2, 1, -2]], &[]).unwrap().is_empty());
}

#[test]
fn double_roots_and_curves_stay_undecided() {
    // x + y = 1 touches 4xy = 1.
    assert!(solve(&[2, 2], &[&[-1, 0, 0, 1], &[-1, -1, -1, 3]], &[]).is_none());
    assert!(solve(&[2, 2], &[&[-1, 0, 0, 1], &[-2, 0, 0, 2]], &[]).is_none());
    assert!(solve(&[2, 2], &[&[-1, 0, 0, 1], &[0, 0, 0, 0]], &[]).is_none());
}

#[test]
fn a_tangency_missed_by_less_than_rounding_is_never_guessed() {
    for (bits, change) in (8..62).flat_map(|bits| [(bits, -1), (bits, 1)]) {
        let unit = 1_i64 << (bits - 1);
        let hyperbola = [-unit, -unit, -unit, 3 * unit + change];
        match solve(&[2, 2], &[&[-1, 0, 0, 1], &hyperbola], &[]) {
            Some(roots) => assert_eq!(roots.len(), if change > 0 { 2 } else { 0 }, "{bits} bits"),
            None => assert!(bits > 24, "{bits} bits"),
        }
    }
}
