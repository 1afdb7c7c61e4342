use super::Refinement;
use crate::Context;
use crate::context::{Route, Routes};
use crate::game::Game;
use crate::poly::Ring;

pub(crate) const ROUTES: [Route; 7] = [
    Route::ConvexPieces,
    Route::Slices,
    Route::LocalDominance,
    Route::RoundedSigns,
    Route::Regularity,
    Route::Trembles,
    Route::IndexSum,
];

fn game(format: &[usize], largest: i64, seed: u64) -> Game {
    Game::random_in_range(format, &Ring::parse("QQ").unwrap(), 0..=largest, seed).unwrap()
}

fn parsed(payoffs: &str) -> Game {
    Game::parse(format!(r#"{{"payoffs": {payoffs}}}"#).as_bytes()).unwrap()
}

fn without(routes: &[Route]) -> Context {
    let mut context = Context::new();
    context.strategy.switched_off = Routes::of(routes);
    context
}

fn verdicts(answer: &Refinement) -> Vec<(Option<i64>, Option<bool>)> {
    answer.components().unwrap().iter().map(|own| (own.index(), own.has_perfect())).collect()
}

#[test]
fn indices_add_up_to_one_and_an_essential_component_holds_a_perfect_equilibrium() {
    let (usual, general) = (Context::new(), without(&ROUTES));
    for seed in 0..120 {
        let format: &[usize] = [&[3, 3][..], &[4, 3], &[2, 2, 2], &[3, 1, 3]][seed as usize % 4];
        let game = game(format, [1, 2, 50][seed as usize % 3], seed);
        let [answer, reference] = [&usual, &general].map(|context| game.refine_equilibria(context).unwrap());
        assert!(
            answer.qualities() == reference.qualities() && verdicts(&answer) == verdicts(&reference),
            "seed {seed}"
        );
        assert_eq!(verdicts(&reference).iter().map(|own| own.0.unwrap()).sum::<i64>(), 1, "seed {seed}");
        assert!(
            verdicts(&reference).iter().all(|&own| own.0 == Some(0) || own.1 == Some(true)),
            "seed {seed}"
        );
    }
    assert!(ROUTES.iter().all(|&route| usual.routes().contains(route)));
}

#[test]
fn proper_equilibria_are_perfect_and_every_finite_game_has_one() {
    let (usual, general) = (Context::new(), without(&[Route::Regularity]));
    // Myerson's example: the second equilibrium is perfect, but not proper.
    let myerson = parsed("[[[1, 0, -9], [0, 0, -7], [-9, -7, -7]], [[1, 0, -9], [0, 0, -7], [-9, -7, -7]]]");
    let answer = myerson.refine_equilibria(&usual).unwrap();
    let proper = answer.equilibria().points().iter().map(|point| myerson.is_proper(&usual, point).unwrap());
    let both = Vec::from_iter(answer.qualities().iter().map(|own| own.perfect.unwrap()).zip(proper));
    assert_eq!(both, [(true, true), (true, false), (false, false)]);
    for seed in 0..60 {
        let game = game(&[3, 3], 3, seed);
        let (answer, mut count) = (game.refine_equilibria(&usual).unwrap(), 0);
        for (at, point) in answer.equilibria().points().iter().enumerate() {
            let (is_proper, is_perfect) =
                (game.is_proper(&general, point).unwrap(), answer.qualities()[at].perfect.unwrap());
            assert!(game.is_proper(&usual, point) == Ok(is_proper) && is_proper <= is_perfect, "seed {seed}");
            assert_eq!(
                answer.perfect_subsets().unwrap().iter().any(|subset| subset.contains(&at)),
                is_perfect
            );
            count += usize::from(is_proper);
        }
        assert!(count > 0 || !answer.equilibria().continua().is_empty(), "seed {seed}");
    }
}

#[test]
fn known_games_have_their_stable_strategies() {
    let count = |rows: Vec<Vec<i32>>| {
        let columns =
            Vec::from_iter((0..rows.len()).map(|at| Vec::from_iter(rows.iter().map(|row| row[at]))));
        parsed(&format!("[{rows:?}, {columns:?}]")).stable_strategies(&Context::new()).unwrap().len()
    };
    for size in 1..6 {
        assert_eq!(
            count((0..size).map(|row| (0..size).map(|at| i32::from(at == row)).collect()).collect()),
            size
        );
    }
    let cycle = |win: i32| vec![vec![0, -2, win], vec![win, 0, -2], vec![-2, win, 0]];
    assert_eq!([1, 2, 3].map(|win| count(cycle(win))), [0, 0, 1]);
    assert_eq!([count(vec![vec![1, 1], vec![1, 0]]), count(vec![vec![1, 1], vec![1, 1]])], [1, 0]);
}

#[test]
fn von_stengels_game_has_38_equilibria_of_index_one_and_37_of_index_minus_one() {
    let game = parsed(
        "[[[-81, 36, -126, 126, -36, 90], [-180, 72, -333, 297, -153, 270], [20, -3, 42, -33, 17, -30],
           [-30, 17, -33, 42, -3, 20], [270, -153, 297, -333, 72, -180], [90, -36, 126, -126, 36, -81]],
          [[72, 36, 17, -3, -36, -153], [-180, -81, -30, 20, 90, 270], [297, 126, 42, -33, -126, -333],
           [-333, -126, -33, 42, 126, 297], [270, 90, 20, -30, -81, -180], [-153, -36, -3, 17, 36, 72]]]",
    );
    let all = verdicts(&game.refine_equilibria(&Context::new()).unwrap());
    assert_eq!([1, -1].map(|index| all.iter().filter(|own| own.0 == Some(index)).count()), [38, 37]);
}
