//! What the corpus does not reach, such as continua and long numbers: each short way against the general one.

use super::{assert_all_taken, proving, with_each_short_way_off, without};
use crate::Context;
use crate::context::Route;
use crate::game::Game;
use crate::game::algebra::{CiModel, Graph};
use crate::poly::Ring;
use crate::real::real_points;

pub(super) const ROUTES: &[Route] = &[Route::GuessedFibres, Route::Tangents, Route::ReplayedBasis];

/// All of the answer but the sample points of continua, which depend on the route.
fn summary(game: &Game, context: &Context) -> Vec<String> {
    let answer = game.nash_equilibria(context).unwrap();
    let isolated = answer.points().iter().filter(|point| point.is_isolated() == Some(true));
    let points = isolated.map(|point| {
        format!(
            "{:?}",
            point.exact(context).unwrap().concat().iter().map(|number| number.to_f64()).collect::<Vec<_>>()
        )
    });
    let continua = answer.continua().iter().map(|continuum| {
        format!("{:?} {:?}", continuum.support(), super::basis(context, &continuum.ideal().unwrap()))
    });
    let mut lines: Vec<String> = points.chain(continua).collect();
    lines.sort();
    lines
}

#[test]
fn tied_games_have_the_same_equilibria_on_every_route() {
    let (ring, mut taken) = (Ring::parse("QQ").unwrap(), Vec::new());
    for (seed, format) in (0..40).zip([[2, 2, 2], [2, 2, 2], [2, 3, 2], [2, 2, 2]].iter().cycle()) {
        println!("seed {seed}");
        let game = Game::random_in_range(format, &ring, 0..=1 + seed as i64 % 2, seed).unwrap();
        let expected = summary(&game, &proving());
        taken.extend(with_each_short_way_off(|context| assert_eq!(summary(&game, context), expected)));
    }
    assert_all_taken(&taken, &ROUTES[..2]);
}

#[test]
fn long_numbers_give_the_same_real_points_on_every_route() {
    let (ring, mut taken) = (Ring::parse("QQ").unwrap(), Vec::new());
    for seed in 0..4 {
        let game = Game::random_in_range(&[2, 2, 2, 2], &ring, -(1 << 30)..=1 << 30, seed).unwrap();
        let points = |context: &Context| {
            let points = real_points(context, &game.nash_ideal(context).unwrap()).unwrap();
            points.iter().map(|point| point.coordinate(context, 0).unwrap()).collect::<Vec<_>>()
        };
        let expected = points(&proving());
        assert!(expected.len() % 2 == 1);
        taken.extend(with_each_short_way_off(|context| assert_eq!(points(context), expected)));
    }
    assert_all_taken(&taken, &ROUTES[2..]);
}

/// They once came in the order of F4's pivots, so that no two primes agreed on them.
#[test]
fn generators_of_a_spohn_ci_ideal_are_the_same_on_any_threads_and_with_a_proof() {
    let payoffs = "[[1,0,1,0,0,0,1,0,0,0,0,1],[1,0,0,0,1,0,0,0,0,1,0,0],[0,0,1,1,0,0,1,0,0,0,1,0]]";
    let model = CiModel::from_graph(&Graph::new(3, &[(0, 1), (1, 2)]).unwrap());
    for (field, off) in
        [("QQ", &[][..]), ("QQ", &[Route::GeneralMinors]), ("ZZ/32003", &[Route::GeneralMinors])]
    {
        let text = format!(r#"{{"format": [2,2,3], "payoffs": {payoffs}, "coefficients": "{field}"}}"#);
        let game = Game::parse(text.as_bytes()).unwrap();
        let [alone, shared, proved] = [(false, 1), (false, 3), (true, 2)].map(|(proof, threads)| {
            let mut context = without(off);
            context.set_proof(proof);
            context.set_threads(threads).unwrap();
            context.strategy.thresholds.parallel_matrix_entries = 0;
            let ideal = game.spohn_ci(&context, &model).unwrap();
            assert_eq!((ideal.dim(&context), ideal.degree(&context)), (Ok(4), Ok(87)));
            assert!(context.routes().contains(Route::SectionSaturation));
            (ideal.generators(), ideal.is_proved())
        });
        assert!(alone == shared && alone.0 == proved.0 && proved.1, "over {field}");
    }
}
