use dashu_base::Abs;

use super::*;
use crate::Context;
use crate::context::{Random, Routes};
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::BasicSet;

const CHECKED_BITS: usize = 1000;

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

/// The solutions by Gröbner bases, each as lower bounds that are 2^-[`CHECKED_BITS`] from it.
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
    let enclosures = pieces.iter().map(|piece| piece.point.enclosure(CHECKED_BITS, job).unwrap());
    enclosures.map(|intervals| intervals.into_iter().map(|ends| ends.0).collect()).collect()
}

/// Gives the number of roots.
fn check_roots(system: &MultilinearSystem, roots: &[Root], job: &Job) -> usize {
    let expected = solve_exactly(system, job);
    assert_eq!(roots.len(), expected.len());
    let slack = Rational::from_parts(1.into(), crate::arith::Natural::ONE << CHECKED_BITS);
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
fn the_sieve_and_the_pieces_lose_no_root() {
    let (mut context, mut random, mut total) = (Context::new(), Random::from_seed(7), 0);
    context.strategy.thresholds.least_sifted_corners = 0;
    for round in 0..300 {
        let (job, sizes) = (context.start().unwrap(), [&[2, 3][..], &[2, 2, 2], &[3, 3]][round % 3].to_vec());
        let (corners, unknowns) = (sizes.iter().product(), sizes.iter().map(|size| size - 1).sum());
        // Some values dwarf the others, which single precision then cannot tell from 0.
        let mut form = |_| {
            let huge = random.below(2 * corners as u64) as usize;
            (0..corners)
                .map(|at| {
                    (random.between(-1000, 1000) * if at == huge { 10_i64.pow(round as u32 % 10) } else { 1 })
                        .into()
                })
                .collect()
        };
        let (equations, inequalities) =
            ((0..unknowns).map(&mut form).collect(), (0..round % 2).map(form).collect());
        let (system, depth) = (MultilinearSystem { sizes, equations, inequalities }, round % 4);
        let domain = Domain { depth, pieces: &Vec::from_iter(0..1 << depth), is_sifted: true };
        total += system.solve_in(domain, &job).unwrap().map_or(0, |roots| check_roots(&system, &roots, &job));
    }
    assert!(total > 30 && context.routes().contains(Route::Sieve), "only {total} roots were compared");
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

/// Without the bound on how narrow an enclosure may be. Also tells whether the precision was raised.
fn solve_finely(system: &MultilinearSystem, off: &[Route]) -> (Option<Vec<Root>>, bool) {
    let mut context = Context::new();
    context.strategy.switched_off = Routes::of(off);
    let roots = system.decide(1 << 12, true, Domain::WHOLE, &context.start().unwrap()).unwrap();
    (roots, context.routes().contains(Route::RaisedPrecision))
}

#[test]
fn near_ties_have_the_roots_of_exact_solving() {
    let (job, mut random, mut raised, mut total) = (Job::unlimited(), Random::from_seed(7), 0, 0);
    for round in 0..600 {
        let (shift, is_sparse) = ([45, 70, 150][round % 3], round % 2 == 0);
        let mut value = |_| {
            let noise = if is_sparse { random.between(-2, 2) / 2 } else { random.between(-99, 99) };
            (Integer::from(random.between(-1, 1)) << shift) + noise
        };
        let mut form = |_| Vec::from_iter((0..8).map(&mut value));
        let (equations, inequalities) =
            ((0..3).map(&mut form).collect(), (0..round % 5 / 3).map(form).collect());
        let system = MultilinearSystem { sizes: vec![2; 3], equations, inequalities };
        if let (Some(roots), true) = solve_finely(&system, &[]) {
            assert!(matches!(solve_finely(&system, &[Route::RaisedPrecision]), (None, false)));
            (raised, total) = (raised + 1, total + check_roots(&system, &roots, &job));
        }
    }
    assert!(raised > 100 && total > 10, "only {total} roots of {raised} systems were compared");
}

#[test]
fn a_double_root_is_told_from_two_roots_and_from_none() {
    let job = Job::unlimited();
    for (bits, change) in [0, 40, 100, 400].into_iter().flat_map(|bits| [(bits, -1), (bits, 0), (bits, 1)]) {
        // x + y = 1 touches 4xy = 1, and 3z = 1.
        let mut equations =
            forms(&[&[-1, -1, 0, 0, 0, 0, 1, 1], &[-1, -1, -1, -1, -1, -1, 3, 3], &[-1, 2].repeat(4)]);
        equations[1].iter_mut().for_each(|value| *value <<= bits);
        equations[1][6..].iter_mut().for_each(|value| *value += change);
        let mut system = MultilinearSystem { sizes: vec![2; 3], equations, inequalities: Vec::new() };
        let (roots, was_raised) = solve_finely(&system, &[]);
        assert_eq!(check_roots(&system, &roots.unwrap(), &job) as i32, 1 + change, "{bits} bits");
        assert!(was_raised || bits <= 40 && change != 0);
        // Where z is 1/3, an equation more does no harm, but the system is no longer square.
        system.equations.push(forms(&[&[-1, 2, 0, 0, 0, 0, 1, -2]]).remove(0));
        assert_eq!(system.is_excluded(1 << 12, &job).unwrap(), change < 0, "{bits} bits");
    }
}

#[test]
fn nearly_equal_equations_are_told_apart() {
    let (job, mut random, mut total) = (Job::unlimited(), Random::from_seed(8), 0);
    for _ in 0..60 {
        let mut form = |_| Vec::from_iter((0..8).map(|_| Integer::from(random.between(-99, 99))));
        let mut equations = Vec::from_iter((0..3).map(&mut form));
        equations[2] = equations[0].iter().zip(&equations[2]).map(|(a, b)| (a << 300) + b).collect();
        let system = MultilinearSystem { sizes: vec![2; 3], equations, inequalities: Vec::new() };
        total += check_roots(&system, &system.solve(&job).unwrap().unwrap(), &job);
    }
    assert!(total > 5, "only {total} roots were compared");
}
