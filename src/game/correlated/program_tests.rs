//! Optima and payoff polytopes, against the vertices of the equilibria and the independent check.

use num_rational::BigRational;

use super::tests::{changed, coordination_game, random_game};
use super::{Correlation, Objective, Sense};
use crate::game::Game;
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
