use num_traits::{Signed, Zero};

use super::*;
use crate::ErrorKind;
use crate::context::Random;
use crate::game::algebra::Graph;
use crate::game::profiles;
use crate::poly::Ring;

const FORMATS: [&[usize]; 5] = [&[3], &[2, 2], &[3, 4], &[2, 1, 3], &[2, 2, 2]];

fn random_game(format: &[usize], largest: i64, seed: u64) -> Game {
    Game::random_in_range(format, &Ring::parse("QQ").unwrap(), 0..=largest, seed).unwrap()
}

fn random_distribution(count: usize, random: &mut Random) -> Vec<BigRational> {
    let weights = Vec::from_iter((0..count).map(|_| 1 + random.below(3)));
    weights
        .iter()
        .map(|&weight| BigRational::new(weight.into(), weights.iter().sum::<u64>().into()))
        .collect()
}

fn joint(game: &Game, mixes: &[Vec<BigRational>]) -> Vec<BigRational> {
    let probability = |profile: Vec<usize>| profile.iter().zip(mixes).map(|(&own, mix)| &mix[own]).product();
    profiles(game.format()).unwrap().map(probability).collect()
}

fn gain(game: &Game, point: &[BigRational], player: usize, from: Option<usize>, to: usize) -> BigRational {
    let payoff =
        |profile: &[usize]| game.payoff(player, profile).unwrap().to_string().parse::<BigRational>().unwrap();
    let term = |(profile, probability): (Vec<usize>, &BigRational)| {
        let mut other = profile.clone();
        other[player] = if from.is_none_or(|from| from == profile[player]) { to } else { profile[player] };
        probability * (payoff(&other) - payoff(&profile))
    };
    profiles(game.format()).unwrap().zip(point).map(term).sum()
}

fn check_deviation(game: &Game, point: &[BigRational], verdict: &Verdict, is_told: bool) {
    let mut best = BigRational::zero();
    for (player, &count) in game.format().iter().enumerate() {
        for pair in 0..count * count {
            best = best.max(gain(game, point, player, is_told.then_some(pair / count), pair % count));
        }
    }
    match verdict.violation().cloned() {
        None => assert!(best.is_zero()),
        Some(Violation::Deviation { player, from, to, gain: claimed }) => {
            assert!(claimed.is_positive() && claimed == best && from.is_some() == is_told);
            assert_eq!(claimed, gain(game, point, player, from, to));
        }
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_verdict_names_the_best_deviation() {
    let (context, mut random) = (Context::new(), Random::from_seed(1));
    for (seed, format) in (0..100).zip(FORMATS.into_iter().cycle()) {
        let game = random_game(format, [1, 50][seed as usize % 2], seed);
        let mixes = Vec::from_iter(format.iter().map(|&count| random_distribution(count, &mut random)));
        check_deviation(&game, &joint(&game, &mixes), &game.check_nash(&context, &mixes).unwrap(), false);
        let point = random_distribution(game.cells(), &mut random);
        for (correlation, is_told) in [(Correlation::Ordinary, true), (Correlation::Coarse, false)] {
            check_deviation(
                &game,
                &point,
                &game.check_correlated(&context, correlation, &point).unwrap(),
                is_told,
            );
        }
    }
}

#[test]
fn rational_nash_equilibria_pass_every_check() {
    let (context, mut totally_mixed) = (Context::new(), 0);
    for (seed, format) in (0..150).zip(FORMATS.into_iter().cycle()) {
        let game = random_game(format, [2, 1000][seed as usize % 2], seed);
        let independent = CiModel::from_graph(&Graph::new(game.players(), &[]).unwrap());
        for mixes in
            game.nash_equilibria(&context).unwrap().points().iter().filter_map(|point| point.as_rationals())
        {
            let point = joint(&game, &mixes);
            assert!(game.check_nash(&context, &mixes).unwrap().is_equilibrium());
            for correlation in [Correlation::Ordinary, Correlation::Coarse] {
                assert!(game.check_correlated(&context, correlation, &point).unwrap().is_equilibrium());
            }
            let is_positive = point.iter().all(BigRational::is_positive);
            totally_mixed += usize::from(is_positive);
            for verdict in
                [game.check_dependency(&context, &point), game.check_ci(&context, &independent, &point)]
            {
                assert!(verdict.unwrap().is_equilibrium());
            }
        }
    }
    assert!(totally_mixed > 0);
}

#[test]
fn irrational_nash_equilibria_pass_every_check_of_their_own_game_alone() {
    let (context, mut counts) = (&Context::new(), [0; 2]);
    for seed in 0..60 {
        let [game, other] = [seed, seed + 100].map(|seed| random_game(&[2, 2, 3], 1000, seed));
        let independent = CiModel::from_graph(&Graph::new(3, &[]).unwrap());
        for nash in game
            .nash_equilibria(context)
            .unwrap()
            .points()
            .iter()
            .filter(|point| point.as_rationals().is_none())
        {
            let point = nash.to_real_point(context).unwrap();
            for (game, expected) in [(&game, true), (&other, false)] {
                let verdicts = [
                    game.check_nash_at(context, &point),
                    game.check_correlated_at(context, Correlation::Ordinary, &point),
                    game.check_ci_at(context, &independent, &point),
                ];
                assert!(
                    verdicts.iter().all(|verdict| verdict.as_ref().unwrap().is_equilibrium() == expected)
                );
            }
            // A strategy that always pays more than all others cannot stay unused.
            let Some(unused) = (0..3).find(|own| !nash.support()[2].contains(own)) else { continue };
            let mut tempting = game.clone();
            (0..4).for_each(|others| {
                tempting.set_payoff(2, &[others / 2, others % 2, unused], "1001").unwrap()
            });
            let verdict = tempting.check_dependency_at(context, &point).unwrap();
            assert_eq!(
                verdict.violation(),
                Some(&Violation::UnusedStrategies { strategies: vec![(2, unused)] })
            );
            let Some(Violation::Deviation { gain, .. }) =
                tempting.check_nash_at(context, &point).unwrap().violation().cloned()
            else {
                panic!("no deviation");
            };
            assert!(
                (num_traits::ToPrimitive::to_f64(&gain).unwrap() + nash.approx_payoffs()[2] - 1001.0).abs()
                    < 1e-6
            );
            counts[usize::from(nash.support().concat().len() == 6)] += 1;
        }
    }
    assert!(counts[1] > 10, "{counts:?}");
}

/// A pure profile of a 2×2 game, against sequences in which the other cells vanish with all orders and some factors.
#[test]
fn the_limit_definition_agrees_with_explicit_sequences() {
    let (context, mut accepted) = (Context::new(), 0);
    for seed in 0..300 {
        let game = random_game(&[2, 2], 2, seed);
        let [a, b] = [0, 1].map(|player| game.tensors()[player].to_f64().unwrap());
        let sizes = Vec::from_iter(
            [1.0, 1e-12, 1e-24]
                .into_iter()
                .flat_map(|order| [1.0, 2.0, 3.0, 4.0].map(|factor| order * factor)),
        );
        let suits = |&right: &f64, &down: &f64, &both: &f64| {
            (a[2] * down + a[3] * both) / (down + both) <= a[0] + 1e-9
                && (b[1] * right + b[3] * both) / (right + both) <= b[0] + 1e-9
        };
        let expected = sizes
            .iter()
            .any(|right| sizes.iter().any(|down| sizes.iter().any(|both| suits(right, down, both))));
        let point = [1, 0, 0, 0].map(|weight| BigRational::from_integer(weight.into()));
        assert_eq!(
            game.check_dependency(&context, &point).unwrap().is_equilibrium(),
            expected,
            "seed {seed}"
        );
        accepted += usize::from(expected);
    }
    assert!((50..280).contains(&accepted), "{accepted}");
}

#[test]
fn dependency_and_ci_verdicts_agree_with_the_ideals() {
    let (context, mut random, mut seen) = (Context::new(), Random::from_seed(2), [0; 3]);
    for seed in 0..300 {
        let format: &[usize] = [&[2, 2, 2][..], &[3, 2, 2], &[2, 1, 2]][seed as usize % 3];
        let game = random_game(format, seed as i64 % 2, seed);
        let mut model = CiModel::new(3).unwrap();
        let (a, b, given): (&[usize], &[usize], &[usize]) =
            [(&[2][..], &[0][..], &[1][..]), (&[0], &[2], &[]), (&[0, 2], &[1], &[])]
                [random.below(3) as usize];
        model.add_statement(a, b, given).unwrap();
        let (point, ring) =
            (random_distribution(game.cells(), &mut random), game.probability_ring().unwrap());
        let holds = |ideal: crate::ideal::Ideal| {
            ideal
                .generators()
                .into_iter()
                .all(|equation| equation.evaluate(&context, &point).unwrap().is_zero())
        };
        let is_dependency = holds(game.spohn_ideal(&context).unwrap());
        assert_eq!(game.check_dependency(&context, &point).unwrap().is_equilibrium(), is_dependency);
        let kind = match game.check_ci(&context, &model, &point).unwrap().violation() {
            None => 0,
            Some(Violation::Independence { .. }) => 2,
            Some(_) => 1,
        };
        let is_in_model = holds(ring.ci_ideal(&context, &model).unwrap());
        assert_eq!(kind, if is_in_model { usize::from(!is_dependency) } else { 2 });
        seen[kind] += 1;
    }
    assert!(seen.iter().all(|&count| count > 0));
}

#[test]
fn a_point_that_is_no_distribution_is_refused() {
    let (game, context) = (random_game(&[2], 5, 0), Context::new());
    let ratio = |numerator: i32, denominator: i32| BigRational::new_raw(numerator.into(), denominator.into());
    for point in [
        vec![ratio(1, 1)],
        vec![ratio(1, 2), ratio(1, 3)],
        vec![ratio(3, 2), ratio(1, -2)],
        vec![ratio(1, 0); 2],
    ] {
        assert_eq!(game.check_dependency(&context, &point).unwrap_err().kind(), ErrorKind::InvalidArgument);
        assert_eq!(game.check_nash(&context, &[point]).unwrap_err().kind(), ErrorKind::InvalidArgument);
    }
    assert_eq!(game.check_nash(&context, &[]).unwrap_err().kind(), ErrorKind::InvalidArgument);
}
