//! Optima and payoff polytopes, against the vertices of the equilibria and the independent check.

use num_rational::BigRational;

use super::tests::{changed, coordination_game, random_game};
use super::{Correlation, Objective, Optimum, Sense};
use crate::context::{Route, Routes};
use crate::game::Game;
use crate::game::format::strides;
use crate::polytope::{Matrix, Polytope};
use crate::{Context, ErrorKind};

const BOTH: [Correlation; 2] = [Correlation::Ordinary, Correlation::Coarse];

fn small_games() -> impl Iterator<Item = Game> {
    let formats: [&[usize]; 7] = [&[1], &[3], &[2, 2], &[2, 1, 2, 1, 1], &[2, 3], &[2, 2, 2], &[3, 3]];
    (0..84).zip(formats.into_iter().cycle()).map(|(seed, format)| match seed % 4 {
        0 => random_game(format, 1, seed),
        1 => random_game(format, 2, seed),
        2 => changed(&random_game(format, 100, seed), |payoff, _, player| format!("{payoff}/{}", player + 2)),
        _ => coordination_game(format, seed),
    })
}

fn vertices(game: &Game, correlation: Correlation) -> Vec<Vec<BigRational>> {
    let context = Context::new();
    let polytope = match correlation {
        Correlation::Ordinary => game.correlated_polytope(&context),
        Correlation::Coarse => game.coarse_correlated_polytope(&context),
    };
    polytope.unwrap().vertices(&context).unwrap().to_rows()
}

fn dot(a: &[BigRational], b: &[BigRational]) -> BigRational {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn payoffs(game: &Game, point: &[BigRational]) -> Vec<BigRational> {
    game.tensors().iter().map(|tensor| dot(&tensor.to_rationals().unwrap(), point)).collect()
}

/// Checks the inequality of [`Optimum::multipliers`] in each cell, and that the distribution attains the
/// value.
fn check_proof(
    game: &Game,
    correlation: Correlation,
    weights: &[BigRational],
    sense: Sense,
    optimum: &Optimum,
) {
    let (zero, steps) = (BigRational::default(), Vec::from_iter(strides(game.format())));
    let payoffs = Vec::from_iter(game.tensors().iter().map(|tensor| tensor.to_rationals().unwrap()));
    for (cell, weight) in weights.iter().enumerate() {
        let mut loss = zero.clone();
        for multiplier in optimum.multipliers() {
            let (payoffs, step) = (&payoffs[multiplier.player()], steps[multiplier.player()]);
            let own = cell / step % game.format()[multiplier.player()];
            assert!(*multiplier.weight() > zero);
            assert_eq!(multiplier.recommended().is_none(), correlation == Correlation::Coarse);
            if multiplier.recommended().is_none_or(|recommended| recommended == own) {
                loss += multiplier.weight()
                    * (&payoffs[cell] - &payoffs[cell - own * step + multiplier.deviation() * step]);
            }
        }
        assert!(if sense == Sense::Maximize {
            weight + loss <= *optimum.value()
        } else {
            weight - loss >= *optimum.value()
        });
    }
    assert_eq!(dot(weights, optimum.distribution()), *optimum.value());
    assert!(
        game.check_correlated(&Context::new(), correlation, optimum.distribution()).unwrap().is_equilibrium()
    );
}

#[test]
fn optima_carry_their_proofs_on_every_route() {
    for off in [&[][..], &[Route::LazyRows, Route::Dominance], &[Route::GuidedSimplex]] {
        let mut context = Context::new();
        context.strategy.switched_off = Routes::of(off);
        context.strategy.thresholds.most_rows_watched_at_once = 0;
        for (seed, format) in (0..18).zip([&[5, 5][..], &[3, 2, 3], &[2, 7]].into_iter().cycle()) {
            let game = changed(&random_game(format, 3, seed), |payoff, profile, player| match seed / 3 % 3 {
                0 => format!("{payoff}/{}", 1 + profile[0] + 2 * profile[1]),
                1 => format!("{payoff}{:060}", (profile[0] * 7 + profile[1] * profile[1] + player) % 5),
                _ => format!("{}", (payoff / 3 + (profile[0] + profile[1]) as i64 % 3) * [1, -1, 0][player]),
            });
            let weights = changed(&random_game(format, 9, seed + 99), |weight, _, _| format!("{weight}/6"));
            let weights = weights.tensors()[0].to_rationals().unwrap();
            let (objective, sense) =
                (Objective::Weights(weights.clone()), [Sense::Maximize, Sense::Minimize][seed as usize % 2]);
            for correlation in BOTH {
                let optimum = game.correlated_optimum(&context, correlation, &objective, sense).unwrap();
                check_proof(&game, correlation, &weights, sense, &optimum);
            }
        }
        assert_eq!(context.routes().contains(Route::Dominance), !off.contains(&Route::Dominance));
        assert_eq!(context.routes().contains(Route::LazyRows), off.is_empty());
        assert_eq!(context.routes().contains(Route::GuidedSimplex), off != [Route::GuidedSimplex]);
    }
}

#[test]
fn opposed_players_get_a_proved_vertex_from_the_coarse_bound() {
    let mut taken = 0;
    for (seed, format) in (0..60).zip([[3, 3], [2, 4], [4, 3], [1, 3]].into_iter().cycle()) {
        let mut context = Context::new();
        context.strategy.thresholds.least_cells_bounded_coarsely = 0;
        let gains = random_game(&format, 1 + seed as i64 % 3, seed).tensors()[0].to_rationals().unwrap();
        // Each player gets a term that only the other controls.
        let game = changed(&random_game(&format, 1, seed), |_, cell, player| {
            let gain = &gains[cell[0] * format[1] + cell[1]] * crate::BigInt::from([2, -1][player]);
            ((gain + crate::BigInt::from(cell[1 - player] * (seed as usize % 5) % 3))
                / crate::BigInt::from(3))
            .to_string()
        });
        let own = game.tensors()[seed as usize % 2].to_rationals().unwrap();
        let any = random_game(&format, 9, seed + 99).tensors()[0].to_rationals().unwrap();
        let vertices = vertices(&game, Correlation::Ordinary);
        for (weights, sense) in
            [(own.clone(), Sense::Maximize), (own, Sense::Minimize), (any, Sense::Maximize)]
        {
            let objective = Objective::Weights(weights.clone());
            let optimum =
                game.correlated_optimum(&context, Correlation::Ordinary, &objective, sense).unwrap();
            check_proof(&game, Correlation::Ordinary, &weights, sense, &optimum);
            assert!(vertices.iter().any(|vertex| vertex == optimum.distribution()));
            taken += usize::from(context.routes().contains(Route::ConstantSum));
        }
    }
    assert_eq!(taken, 180);
}

#[test]
fn programs_reach_past_the_polytope_and_state_their_limits() {
    let optimum = |game: &Game| {
        game.correlated_optimum(
            &Context::new(),
            Correlation::Ordinary,
            &Objective::Payoff(0),
            Sense::Maximize,
        )
    };
    let game = random_game(&[2; 13], 9, 1);
    let weights = game.tensors()[0].to_rationals().unwrap();
    check_proof(&game, Correlation::Ordinary, &weights, Sense::Maximize, &optimum(&game).unwrap());
    for (format, limit) in [([257, 256], "65536"), ([2, 5000], "33554432")] {
        let error = optimum(&random_game(&format, 1, 1)).unwrap_err();
        assert!(error.kind() == ErrorKind::LimitExceeded && error.to_string().contains(limit), "{error}");
    }
}

#[test]
fn optima_are_the_best_vertices() {
    let context = Context::new();
    for (game, correlation) in small_games().flat_map(|game| BOTH.map(|each| (game.clone(), each))) {
        let vertices = vertices(&game, correlation);
        let weights = random_game(game.format(), 9, 99).tensors()[0].to_rationals().unwrap();
        let last = game.players() - 1;
        for objective in [Objective::Welfare, Objective::Payoff(last), Objective::Weights(weights)] {
            let value = |point: &Vec<BigRational>| match &objective {
                Objective::Welfare => payoffs(&game, point).into_iter().sum(),
                Objective::Payoff(player) => payoffs(&game, point).swap_remove(*player),
                Objective::Weights(weights) => dot(weights, point),
            };
            let values = Vec::from_iter(vertices.iter().map(value));
            for (sense, best) in
                [(Sense::Maximize, values.iter().max()), (Sense::Minimize, values.iter().min())]
            {
                let optimum = game.correlated_optimum(&context, correlation, &objective, sense).unwrap();
                let place = vertices.iter().position(|vertex| vertex == optimum.distribution()).unwrap();
                assert_eq!((Some(optimum.value()), optimum.value()), (best, &values[place]));
                assert_eq!(optimum.payoffs(), payoffs(&game, &vertices[place]));
                assert!(
                    game.check_correlated(&context, correlation, &vertices[place]).unwrap().is_equilibrium()
                );
            }
        }
    }
}

#[test]
fn payoff_polytopes_are_the_hulls_of_the_vertices_payoffs() {
    let mut context = Context::new();
    let larger = (0..6).map(|seed| random_game(&[2, 2, 2, 2], 1, seed));
    for (index, game) in small_games().chain(larger).enumerate() {
        context.set_threads(1 + index % 3).unwrap();
        context.strategy.switched_off = Routes::of(if index % 5 == 0 { &[Route::WarmStart] } else { &[] });
        context.strategy.thresholds.most_rows_watched_at_once = index % 2 * 100;
        for correlation in BOTH {
            let images =
                Vec::from_iter(vertices(&game, correlation).iter().flat_map(|point| payoffs(&game, point)));
            let images = Matrix::new(images.len() / game.players(), game.players(), &images).unwrap();
            let expected = Polytope::from_points(&images).unwrap();
            let found = game.correlated_payoff_polytope(&context, correlation).unwrap();
            assert_eq!(found.vertices(&context), expected.vertices(&context));
            assert_eq!(found.facets(&context), expected.facets(&context));
            assert_eq!(found.affine_hull(&context), expected.affine_hull(&context));
        }
    }
    assert!(context.routes().contains(Route::WarmStart));
}

#[test]
fn a_large_payoff_polygon_has_the_optimal_welfare() {
    let (game, context) = (random_game(&[6, 6], 1000, 1), Context::new());
    let polygon = game.correlated_payoff_polytope(&context, Correlation::Ordinary).unwrap();
    let best = game
        .correlated_optimum(&context, Correlation::Ordinary, &Objective::Welfare, Sense::Maximize)
        .unwrap();
    let welfare =
        polygon.vertices(&context).unwrap().to_rows().into_iter().map(|row| &row[0] + &row[1]).max();
    assert_eq!(welfare.as_ref(), Some(best.value()));
    assert!(
        game.check_correlated(&context, Correlation::Ordinary, best.distribution()).unwrap().is_equilibrium()
    );
}

#[test]
fn a_payoff_polytope_can_be_cancelled() {
    let mut context = Context::new();
    let handle = context.cancel_handle();
    context.set_progress(move |_| handle.cancel());
    let result =
        random_game(&[3, 3, 3, 3], 1000, 1).correlated_payoff_polytope(&context, Correlation::Coarse);
    assert_eq!(result.unwrap_err().kind(), ErrorKind::Cancelled);
}
