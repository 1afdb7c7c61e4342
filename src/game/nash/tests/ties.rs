//! Three or more players, with ties.

use super::*;
use crate::BigInt;

/// A game of binary players from what each gains by strategy 1, in the opponents' cells.
fn from_gains(gains: &[&[i64]]) -> Game {
    from_function(&vec![2; gains.len()], |player, profile| {
        let others = (0..gains.len()).filter(|&other| other != player);
        let cell = others.fold(0, |cell, other| 2 * cell + profile[other]);
        BigInt::from(gains[player][cell] * profile[player] as i64).into()
    })
}

fn is_covered(answer: &Equilibria, mixes: &[Vec<BigRational>]) -> bool {
    let job = crate::context::Job::unlimited();
    let values = mixes.concat().iter().map(|value| crate::arith::from_big_rational(value).unwrap()).collect();
    let point = crate::real::Point::from_rationals(values);
    let used = |mix: &Vec<BigRational>| {
        Vec::from_iter((0..mix.len()).filter(|&strategy| mix[strategy].is_positive()))
    };
    let support: Vec<Vec<usize>> = mixes.iter().map(used).collect();
    answer.points().iter().any(|known| known.as_rationals().as_deref() == Some(mixes))
        || answer.continua().iter().any(|continuum| {
            continuum.support() == support
                && point.is_zero_of(continuum.ideal().unwrap().polys(), &job).unwrap()
        })
}

#[test]
fn every_equilibrium_on_a_grid_is_covered() {
    let mut infinite = 0;
    for (seed, players) in (0..).zip([3, 3, 3, 3, 4].repeat(6)) {
        let game = random_game(&vec![2; players], 1 + seed as i64 % 2, seed);
        let answer = solve(&game);
        check_answer(&game, &answer);
        let steps = if players == 3 { 6 } else { 3 };
        for grid in profiles(&vec![steps + 1; players]).unwrap() {
            let mix = |&step: &usize| {
                Vec::from([step, steps - step].map(|part| BigRational::new(part.into(), steps.into())))
            };
            let mixes: Vec<_> = grid.iter().map(mix).collect();
            assert!(!is_equilibrium(&game, &mixes) || is_covered(&answer, &mixes), "seed {seed} at {grid:?}");
        }
        infinite += usize::from(answer.is_finite() == Some(false));
    }
    assert!(infinite > 10);
}

#[test]
fn the_zero_game_has_a_continuum_for_each_face() {
    let answer = solve(&Game::new(&[2, 2, 2], &rationals()).unwrap());
    let dims: Vec<usize> = answer.continua().iter().map(|continuum| continuum.dim()).collect();
    assert_eq!(dims, [vec![1; 12], vec![2; 6], vec![3]].concat());
    assert_eq!(answer.points().len(), 27);
    assert!(answer.points().iter().all(|point| point.is_isolated() == Some(false)));
    assert!(answer.nash_subsets().unwrap_err().message().contains("at most two players"));
}

#[test]
fn ties_alone_make_no_continuum() {
    // Each gains only if both others play 1. In the pure equilibrium where none does, all are indifferent,
    // and one alone may mix.
    let answer = solve(&from_gains(&[&[0_i64, 0, 0, 1][..]; 3]));
    assert_eq!(answer.continua().len(), 3);
    assert_eq!(answer.points()[0].is_isolated(), Some(false));
    // Here whoever mixes makes the others follow, so that equilibrium is isolated in spite of its ties.
    let answer = solve(&from_gains(&[&[0_i64, 1, 1, 1][..]; 3]));
    assert_eq!((answer.is_finite(), answer.points().len()), (Some(true), 2));
    assert!(answer.points().iter().all(|point| point.is_isolated() == Some(true)));
}

#[test]
fn a_curve_that_only_touches_the_inequalities_is_no_continuum() {
    // Player 0 is indifferent on x + y = 1 and mixes. The others are always indifferent but player 3,
    // who keeps to strategy 1 only where 4xy ≥ 1, and player 1, who holds player 0 at one half.
    let game = from_gains(&[
        &[-1, -1, 0, 0, 0, 0, 1, 1],
        &[-1, -1, -1, -1, 1, 1, 1, 1],
        &[0; 8],
        &[-1, -1, -1, 3, -1, -1, -1, 3],
    ]);
    let answer = solve(&game);
    check_answer(&game, &answer);
    let support = [vec![0, 1], vec![0, 1], vec![0, 1], vec![1]];
    let touching = Vec::from_iter(answer.points().iter().filter(|point| point.support() == support));
    assert_eq!(touching.len(), 1);
    assert_eq!(touching[0].approx()[..3], [[0.5, 0.5]; 3]);
    assert!(answer.continua().iter().all(|continuum| continuum.support() != support));
    // There player 3 is indifferent too, so it is the end of a segment.
    assert_eq!(touching[0].is_isolated(), Some(false));
}

#[test]
fn a_double_root_is_one_isolated_point() {
    // With probabilities x, y and z of strategy 1: y = z, x + z = 1 and 4xy = 1.
    let game = from_gains(&[&[0, -1, 1, 0], &[-1, 0, 0, 1], &[-1, -1, -1, 3]]);
    let answer = solve(&game);
    check_answer(&game, &answer);
    let mixed = Vec::from_iter(answer.points().iter().filter(|point| point.support().concat().len() == 6));
    assert_eq!(mixed.len(), 1);
    assert_eq!((mixed[0].approx(), mixed[0].is_isolated()), (vec![vec![0.5; 2]; 3], Some(true)));
}

#[test]
fn continua_that_cross_at_their_points_list_it_once() {
    let answer = solve(&from_gains(&[&[0, 0, 0, 0], &[0, 0, 0, 0], &[-1, 1, 1, -1]]));
    let is_centre = |point: &Equilibrium| point.approx() == [[0.5; 2]; 3];
    assert_eq!(answer.continua().iter().filter(|continuum| is_centre(continuum.point())).count(), 2);
    assert_eq!(answer.points().iter().filter(|point| is_centre(point)).count(), 1);
}
