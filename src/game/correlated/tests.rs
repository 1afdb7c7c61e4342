use std::time::Duration;

use num_rational::BigRational;

use super::*;
use crate::ErrorKind;
use crate::arith::clear_denominators;
use crate::arith::lp::{Outcome, maximize};
use crate::game::profiles;
use crate::poly::Ring;
use crate::polytope::Matrix;
use crate::polytope::tests::{check_round_trips, f_vector_by_brute_force};

pub(super) fn random_game(format: &[usize], largest: i64, seed: u64) -> Game {
    Game::random_in_range(format, &Ring::parse("QQ").unwrap(), 0..=largest, seed).unwrap()
}

/// The same game with `change(payoff, profile, player)` as each payoff.
pub(super) fn changed(game: &Game, change: impl Fn(i64, &[usize], usize) -> String) -> Game {
    let mut result = game.clone();
    for (profile, player) in
        profiles(game.format()).unwrap().flat_map(|p| (0..game.players()).map(move |i| (p.clone(), i)))
    {
        let payoff = game.payoff(player, &profile).unwrap().to_string().parse().unwrap();
        result.set_payoff(player, &profile, &change(payoff, &profile, player)).unwrap();
    }
    result
}

/// A reward for agreeing with the others gives a large polytope.
pub(super) fn coordination_game(format: &[usize], seed: u64) -> Game {
    changed(&random_game(format, 19, seed), |payoff, profile, player| {
        (payoff + 30 * profile.iter().filter(|&&strategy| strategy == profile[player]).count() as i64)
            .to_string()
    })
}

/// The polytope straight from Aumann's definition, through the public API.
fn by_definition(game: &Game) -> Polytope {
    let cells = Vec::from_iter(profiles(game.format()).unwrap());
    let payoff = |player, profile: &[usize]| {
        game.payoff(player, profile).unwrap().to_string().parse::<BigRational>().unwrap()
    };
    let mut entries = Vec::new();
    for (player, &strategies) in game.format().iter().enumerate() {
        for (told, played) in (0..strategies * strategies).map(|pair| (pair / strategies, pair % strategies))
        {
            for cell in &cells {
                let mut other = cell.clone();
                other[player] = if cell[player] == told { played } else { cell[player] };
                entries.push(payoff(player, &other) - payoff(player, cell));
            }
            entries.push(BigRational::default());
        }
    }
    let width = cells.len() + 1;
    entries.extend(
        (0..cells.len() * width)
            .map(|i| BigRational::from_integer((-i32::from(i / width == i % width)).into())),
    );
    let inequalities = Matrix::new(entries.len() / width, width, &entries).unwrap();
    let total = Matrix::from_i64(1, width, &vec![1; width]).unwrap();
    Polytope::from_inequalities(&Context::new(), &inequalities, Some(&total)).unwrap()
}

#[test]
pub(super) fn random_games_follow_the_definition() {
    let context = Context::new();
    let formats: [&[usize]; 7] = [&[1], &[3], &[2, 2], &[2, 1, 2], &[2, 3], &[2, 2, 2], &[3, 3]];
    for (seed, format) in (0..140).zip(formats.into_iter().cycle()) {
        let game = random_game(format, [1, 2, 100][seed as usize % 3], seed);
        let polytope = game.correlated_polytope(&context).unwrap();
        assert_eq!(polytope.vertices(&context), by_definition(&game).vertices(&context));
        assert_eq!(polytope.f_vector(&context).unwrap(), f_vector_by_brute_force(&polytope));
        check_round_trips(&polytope);
    }
}

#[test]
fn the_scale_of_the_payoffs_changes_nothing() {
    let (game, context) = (coordination_game(&[3, 3], 1), Context::new());
    let scaled = changed(&game, |payoff, _, player| format!("{payoff}e{}", [400, -400][player]));
    let [plain, scaled] = [game, scaled].map(|game| game.correlated_polytope(&context).unwrap());
    assert_eq!(plain.vertices(&context), scaled.vertices(&context));
    assert_eq!(plain.facets(&context), scaled.facets(&context));
}

#[test]
fn payoffs_that_differ_in_the_fortieth_digit_are_told_apart() {
    for seed in 0..10 {
        let game = changed(&random_game(&[2, 2, 2], 8, seed), |payoff, _, _| {
            format!("{}.{:040}", payoff / 3, payoff % 3)
        });
        check_round_trips(&game.correlated_polytope(&Context::new()).unwrap());
    }
}

#[test]
fn threads_and_interruptions_change_nothing() {
    let game = coordination_game(&[2, 2, 2, 2], 1);
    let results = [1, 3].map(|threads| {
        let mut context = Context::new();
        context.set_threads(threads).unwrap();
        let polytope = game.correlated_polytope(&context).unwrap();
        let handle = context.cancel_handle();
        context.set_progress(move |progress| {
            if progress.stage == "cutting by inequalities" {
                handle.cancel();
            }
        });
        assert_eq!(polytope.vertices(&context).unwrap_err().kind(), ErrorKind::Cancelled);
        context.clear_progress();
        context.reset_cancel();
        context.set_time_limit(Some(Duration::ZERO));
        assert_eq!(polytope.f_vector(&context).unwrap_err().kind(), ErrorKind::TimedOut);
        context.set_time_limit(None);
        (polytope.vertices(&context).unwrap(), polytope.f_vector(&context).unwrap())
    });
    assert!(results[0] == results[1] && results[0].0.rows() > 5000);
    let euler = results[0].1.iter().rev().fold(0, |sum, &count| count as i64 - sum);
    assert_eq!(euler, 1);
}

#[test]
fn a_program_over_a_large_zero_sum_game_finds_its_one_value() {
    let random = random_game(&[8, 8], 1000, 1);
    let game = changed(&random, |_, profile, player| {
        format!("{}{}", ["", "-"][player], random.payoff(0, profile).unwrap())
    });
    let job = Job::unlimited();
    let system = game.correlated_system(Correlation::Ordinary, &job).unwrap();
    let payoffs = clear_denominators(game.rational_payoffs("a test").unwrap()[0]).0;
    let objective = IntVector::from_iter([Integer::ZERO].into_iter().chain(payoffs));
    let [most, least] =
        [&objective, &objective.negated()].map(|goal| match maximize(&job, &system, goal).unwrap() {
            Outcome::Optimal { point, .. } => (objective.dot(&point), point.get(0)),
            other => panic!("{other:?}"),
        });
    assert_eq!(most.0 * least.1, least.0 * most.1);
}

#[test]
fn a_nash_equilibrium_is_inside_its_face() {
    let context = &Context::new();
    for (seed, format) in [&[2, 2][..], &[2, 3], &[3, 3], &[2, 2, 2]].into_iter().cycle().take(60).enumerate()
    {
        let game = Game::random_in_range(
            format,
            &crate::poly::Ring::parse("QQ").unwrap(),
            0..=2 + seed as i64 % 7,
            seed as u64,
        )
        .unwrap();
        let polytope = game.correlated_polytope(context).unwrap();
        let (facets, vertices) =
            (polytope.facets(context).unwrap().to_rows(), polytope.vertices(context).unwrap().to_rows());
        for point in game.nash_equilibria(context).unwrap().points() {
            let Some(mixes) = point.as_rationals() else { continue };
            let cells = Vec::from_iter(
                crate::game::profiles(format)
                    .unwrap()
                    .map(|cell| cell.iter().zip(&mixes).map(|(&own, mix)| &mix[own]).product()),
            );
            let is_on = |facet: &[crate::BigRational], cells: &[crate::BigRational]| {
                facet.iter().zip(cells).map(|(a, x)| a * x).sum::<crate::BigRational>() == facet[cells.len()]
            };
            let expected = vertices
                .iter()
                .filter(|vertex| facets.iter().all(|facet| !is_on(facet, &cells) || is_on(facet, vertex)));
            assert_eq!(
                game.correlated_face(context, point).unwrap().vertices(context).unwrap().to_rows(),
                Vec::from_iter(expected.cloned())
            );
        }
    }
}
