//! Properties that every answer has.

use std::sync::Arc;

use num_traits::ToPrimitive;

use super::super::findings::Findings;
use super::super::findings::Problem;
use super::super::payoffs::Payoffs;
use super::super::subsets::Supports;
use super::super::supports::without;
use super::*;
use crate::BigInt;
use crate::context::Job;

const GENERIC: i64 = 1_000_000;

#[test]
fn every_point_is_an_equilibrium() {
    let formats: [&[usize]; 5] = [&[3, 4], &[2, 2, 2], &[2, 3, 2], &[3, 3, 3], &[2, 2, 2, 2]];
    for (seed, format) in (0..).zip(formats.repeat(4)) {
        let game = random_game(format, 1000, seed);
        check_answer(&game, &solve(&game));
    }
}

#[test]
fn a_generic_game_has_an_odd_number_of_isolated_equilibria() {
    let formats: [&[usize]; 8] =
        [&[7, 7], &[12, 3], &[2, 2, 2], &[3, 3, 3], &[9, 2, 2], &[2, 4, 3], &[2; 5], &[2, 3, 1, 2]];
    for (seed, format) in (0..).zip(formats.repeat(12)) {
        let answer = solve(&random_game(format, GENERIC, seed));
        assert_eq!(answer.points().len() % 2, 1, "seed {seed}");
        assert!(answer.points().iter().all(|point| point.is_isolated() == Some(true)));
    }
}

/// Solves every support exactly, with no dominance and no floating point.
fn by_algebra_alone(game: &Game) -> Findings {
    let job = Job::unlimited();
    let payoffs = Arc::new(Payoffs::new(game.format(), &game.rational_payoffs("").unwrap(), &job).unwrap());
    let all: Vec<Vec<usize>> = game.format().iter().map(|&count| (0..count).collect()).collect();
    let mut found = Findings::default();
    for support in Supports::new(&all) {
        let rivals = all.iter().zip(&support).map(|(all, used)| without(all, used)).collect();
        super::super::exact::solve(&payoffs, &Problem { support, rivals }, &mut found, &job).unwrap();
    }
    found
}

fn is_close(a: &[Vec<f64>], b: &[Vec<f64>]) -> bool {
    a.iter().flatten().zip(b.iter().flatten()).all(|(a, b)| (a - b).abs() <= 2.0 * f64::EPSILON * a)
}

#[test]
fn the_search_finds_what_algebra_alone_does() {
    let formats: [&[usize]; 3] = [&[2, 2, 2], &[2, 2, 2], &[3, 2, 2]];
    for (seed, format) in (0..).zip(formats.repeat(12)) {
        let game = random_game(format, [2, 4, 9, 1000][seed as usize % 4], seed);
        let (answer, expected) = (solve(&game), by_algebra_alone(&game));
        let pieces = Vec::from_iter(expected.families.iter().flat_map(|family| &family.pieces));
        assert_eq!(answer.points().len(), expected.points.len(), "seed {seed}");
        for point in &expected.points {
            assert!(
                answer.points().iter().any(|found| is_close(&found.approx(), &point.approx())),
                "seed {seed}"
            );
        }
        for (_, dim, point) in pieces {
            assert!(
                answer
                    .continua()
                    .iter()
                    .any(|found| found.support() == point.support() && found.dim() == *dim)
            );
        }
    }
}

/// The isolated points are the same after `map`, and so are the dimensions of the continua.
fn check_same(answer: &Equilibria, other: &Equilibria, map: impl Fn(Vec<Vec<f64>>) -> Vec<Vec<f64>>) {
    let isolated = |answer: &Equilibria| -> Vec<_> {
        answer.points().iter().filter(|point| point.is_isolated().unwrap()).map(Equilibrium::approx).collect()
    };
    let dims = |answer: &Equilibria| {
        let mut dims: Vec<usize> = answer.continua().iter().map(|continuum| continuum.dim()).collect();
        dims.sort_unstable();
        (answer.points().len(), isolated(answer).len(), dims)
    };
    assert_eq!(dims(answer), dims(other));
    for point in isolated(answer).into_iter().map(map) {
        assert!(isolated(other).iter().any(|found| is_close(found, &point)));
    }
}

fn varied_games() -> impl Iterator<Item = Game> {
    let kinds: [(&[usize], i64); 6] = [
        (&[4, 5], 1000),
        (&[4, 3], 2),
        (&[2, 3, 4], 1000),
        (&[2, 2, 2], 2),
        (&[2, 2, 3], 3),
        (&[2; 4], 1000),
    ];
    (0..).zip(kinds.repeat(4)).map(|(seed, (format, largest))| random_game(format, largest, seed))
}

#[test]
fn permuting_players_and_strategies_permutes_the_answer() {
    for game in varied_games() {
        // The first player becomes the last, and each player's strategies are reversed.
        let (players, mut format) = (game.players(), game.format().to_vec());
        format.rotate_left(1);
        let permuted = from_function(&format, |player, profile| {
            let mut old: Vec<usize> =
                profile.iter().zip(&format).map(|(own, count)| count - 1 - own).collect();
            old.rotate_right(1);
            payoff(&game, (player + 1) % players, &old)
        });
        check_same(&solve(&game), &solve(&permuted), |mut mixes| {
            mixes.iter_mut().for_each(|mix| mix.reverse());
            mixes.rotate_left(1);
            mixes
        });
    }
}

#[test]
fn rescaling_and_shifting_payoffs_changes_nothing() {
    let power = |exponent: i32| BigRational::from(BigInt::from(10)).pow(exponent);
    for (game, exponent) in varied_games().zip([30, -30, 400, -400, 0].into_iter().cycle()) {
        let scaled = from_function(game.format(), |player, profile| {
            payoff(&game, player, profile) * power(exponent * [1, -1][player % 2]) - power(35)
        });
        check_same(&solve(&game), &solve(&scaled), |mixes| mixes);
    }
}

#[test]
fn near_ties_are_told_from_ties() {
    // Ties broken far below double precision leave a generic game.
    let tiny = BigRational::from(BigInt::from(10)).pow(-40);
    for (seed, format) in (0..).zip([&[2, 2, 2][..], &[2, 2, 3], &[4, 4]].repeat(6)) {
        let (tied, noise) = (random_game(format, 2, seed), random_game(format, GENERIC, seed));
        let game = from_function(format, |player, at| {
            payoff(&tied, player, at) + payoff(&noise, player, at) * &tiny
        });
        let answer = solve(&game);
        check_answer(&game, &answer);
        assert_eq!((answer.is_finite(), answer.points().len() % 2), (Some(true), 1), "seed {seed}");
    }
}

/// The probability of each cell, as text in the Nash ring.
fn cell_texts(game: &Game) -> Vec<String> {
    let product = |profile: Vec<usize>| {
        profile.iter().enumerate().map(|(player, &own)| name(player, own)).collect::<Vec<_>>().join("*")
    };
    profiles(game.format()).unwrap().map(product).collect()
}

#[test]
fn equilibria_are_correlated_equilibria() {
    for (seed, format) in (0..).zip([&[2, 2][..], &[3, 3], &[2, 2, 2]].repeat(6)) {
        let game = random_game(format, [2, 1000][seed as usize % 2], seed);
        let (ring, cells) = (game.nash_ring().unwrap(), cell_texts(&game));
        let facets = game.correlated_polytope(&context()).unwrap().facets(&context()).unwrap();
        let hull = game.correlated_polytope(&context()).unwrap().affine_hull(&context()).unwrap();
        for point in solve(&game).points() {
            let excess = |matrix: &crate::polytope::Matrix, row: usize| {
                let term = |(column, cell)| format!("({})*{cell} + ", matrix.entry(row, column).unwrap());
                let sum: String = cells.iter().enumerate().map(term).collect();
                let text = format!("{sum}({})", -matrix.entry(row, cells.len()).unwrap());
                sign_at(point, &ring.parse_polynomial(&text).unwrap())
            };
            assert!((0..facets.rows()).all(|row| excess(&facets, row).is_le()));
            assert!((0..hull.rows()).all(|row| excess(&hull, row).is_eq()));
        }
    }
}

#[test]
fn totally_mixed_equilibria_lie_on_the_spohn_variety() {
    let (job, mut checked) = (Job::unlimited(), 0);
    for (seed, format) in (0..).zip([&[2, 2][..], &[2, 2, 2], &[2, 3, 2]].repeat(60)) {
        let game = random_game(format, 1000, seed);
        let ring = game.nash_ring().unwrap();
        for point in solve(&game)
            .points()
            .iter()
            .filter(|point| point.support().iter().map(Vec::len).eq(format.to_vec()))
        {
            let cell = |text: &String| ring.parse_polynomial(text).unwrap().poly().clone();
            let images: Vec<_> = cell_texts(&game).iter().map(cell).collect();
            for minor in game.spohn_ideal(&context()).unwrap().polys() {
                let minor = minor.substitute(ring.variables().len(), &images, &job).unwrap();
                assert!(point.point(&job).unwrap().sign_of(&minor, &job).unwrap().is_eq());
            }
            checked += 1;
        }
    }
    assert!(checked > 20, "only {checked} were checked");
}

#[test]
fn exact_values_round_to_the_doubles() {
    let mut irrational = 0;
    for seed in 0..12 {
        let game = Game::random(&[2, 3, 3], &rationals(), seed).unwrap();
        let game =
            from_function(game.format(), |player, at| payoff(&game, player, at) / BigInt::from(7 + player));
        for point in solve(&game).points() {
            let exact = point.exact(&context()).unwrap();
            let doubles: Vec<Vec<f64>> =
                exact.iter().map(|mix| mix.iter().map(|value| value.to_f64()).collect()).collect();
            assert!(is_close(&doubles, &point.approx()));
            irrational += usize::from(exact.iter().flatten().any(|value| value.degree() > 1));
            let mixes: Vec<Vec<_>> = doubles
                .iter()
                .map(|mix| mix.iter().filter_map(|&value| BigRational::from_float(value)).collect())
                .collect();
            for (player, approx) in point.approx_payoffs().into_iter().enumerate() {
                assert_eq!(point.exact_payoff(&context(), player).unwrap().to_f64(), approx);
                let best = strategy_values(&game, &mixes, player).into_iter().max().unwrap();
                assert!((best.to_f64().unwrap() - approx).abs() < 1e-11);
            }
        }
    }
    assert!(irrational > 3);
}

#[test]
fn threads_change_nothing() {
    let mut parallel = Context::new();
    parallel.set_threads(3).unwrap();
    for (format, largest) in [(&[3, 4, 3][..], 1000), (&[2; 6], 1000), (&[3, 3, 4], 9), (&[10, 10], 20)] {
        let game = random_game(format, largest, 1);
        assert_eq!(game.nash_equilibria(&parallel).unwrap().to_json(), solve(&game).to_json());
    }
}

#[test]
fn pure_equilibria_are_those_of_the_definition() {
    for (seed, format) in (0..).zip([&[5][..], &[1, 1], &[3, 4], &[2, 1, 3], &[3, 2, 2, 3]].repeat(8)) {
        let game = random_game(format, 2, seed);
        let is_stable = |profile: &Vec<usize>| {
            let mix = |(&count, &own): (&usize, &usize)| {
                (0..count).map(|strategy| BigInt::from(u8::from(strategy == own)).into()).collect()
            };
            is_equilibrium(&game, &format.iter().zip(profile).map(mix).collect::<Vec<_>>())
        };
        let expected: Vec<Vec<usize>> = profiles(format).unwrap().filter(is_stable).collect();
        assert_eq!(game.pure_nash_equilibria(&context()).unwrap(), expected);
    }
}
