//! Games of three or more with structure: each route against the plain search, and the symmetric equilibria.

use super::*;
use crate::BigInt;
use crate::context::{Random, Route, Routes, Thresholds};

pub(crate) const ROUTES: [Route; 10] = [
    Route::Cube,
    Route::Sieve,
    Route::Symmetry,
    Route::Beliefs,
    Route::CorrelatedRelaxation,
    Route::LinearSupports,
    Route::OffBoundary,
    Route::Charts,
    Route::AlikePlayers,
    Route::Tightening,
];
const KINDS: u64 = 8;

/// A payoff up to `largest` that depends on nothing but the seed and the `key`.
fn drawn(seed: u64, largest: i64, key: &[usize]) -> i64 {
    let mut random = Random::from_seed(key.iter().fold(seed, |hash, &part| 31 * hash + part as u64 + 1));
    random.between(0, largest)
}

/// A player's own strategy, then the others' in ascending order.
fn crowd(player: usize, profile: &[usize]) -> Vec<usize> {
    let mut key = profile.to_vec();
    key.swap(0, player);
    key[1..].sort_unstable();
    key
}

fn by_rule(format: &[usize], rule: impl Fn(usize, &[usize]) -> i64) -> Game {
    from_function(format, |player, profile| BigInt::from(rule(player, profile)).into())
}

fn symmetric_game(seed: u64) -> Game {
    let format = [&[2; 3][..], &[3; 3], &[2; 4], &[2; 3], &[2; 5]][(seed / KINDS % 5) as usize];
    let largest = [2, 9, 4][seed as usize % 3];
    by_rule(format, |player, profile| drawn(seed, largest, &crowd(player, profile)))
}

/// A small game of one of the kinds that a route looks for.
pub(in crate::game::nash) fn structured_game(seed: u64) -> Game {
    let (round, largest) = ((seed / KINDS) as usize, [1, 2, 5][seed as usize % 3]);
    let format = [&[2, 2, 2][..], &[2, 3, 2], &[2, 2, 2], &[3, 2, 3], &[2, 2, 2, 2]][round % 5];
    let value = |parts: &[&[usize]]| drawn(seed, largest, &parts.concat());
    match seed % KINDS {
        0 => by_rule(format, |player, at| value(&[&[player], at])),
        1 | 2 => symmetric_game(seed),
        // A ring.
        3 => by_rule(&vec![2; format.len()], |player, at| value(&[&at[player..], &at[..player]])),
        // Symmetric in disguise: with other names, units and origins.
        4 => by_rule(&vec![2; format.len()], |player, at| {
            let named = Vec::from_iter(at.iter().enumerate().map(|(owner, own)| own ^ owner & 1));
            (1 + player as i64) * value(&[&crowd(player, &named)])
                + value(&[&at[..player], &at[player + 1..]])
        }),
        // Duplicates, and in half of the games a player who is indifferent.
        5 => by_rule(format, |player, at| {
            let merged = Vec::from_iter(at.iter().map(|own| own % 2));
            if player == 1 && round % 2 == 0 { 0 } else { value(&[&[player], &merged]) }
        }),
        // Each pair plays a game of two, so that all conditions are linear.
        6 => by_rule(format, |player, at| {
            (0..at.len()).map(|other| value(&[&[player, other, at[player], at[other]]])).sum()
        }),
        // The lowest level sets what all get, and each pays for a level.
        _ => by_rule(&[3; 3], |player, at| {
            let least = *at.iter().min().unwrap();
            (2 + value(&[&[least]])) * least as i64 - (1 + value(&[&[9]]) / 2) * at[player] as i64
        }),
    }
}

/// Thresholds that send even small games down each route.
pub(super) fn eager(off: &[Route]) -> Context {
    let mut context = context();
    context.set_threads(1 + off.len() % 2).unwrap();
    let least = |name: &str, value| match name {
        "most_correlated_cells" => value,
        _ => 0,
    };
    context.strategy.thresholds = Thresholds::chosen(least);
    context.strategy.switched_off = Routes::of(off);
    context
}

/// The usual thresholds, then the eager ones, then those with one route off at a time.
fn contexts() -> Vec<Context> {
    [context(), eager(&[])].into_iter().chain(ROUTES.map(|route| eager(&[route]))).collect()
}

fn plain() -> Context {
    let mut context = context();
    let others = [Route::MixedDominance, Route::RaisedPrecision];
    context.strategy.switched_off = Routes::of(&[&ROUTES[..], &others].concat());
    context
}

fn describe(point: &Equilibrium) -> String {
    format!("{:.11?} {:?}", point.approx(), point.is_isolated())
}

/// The points in their order, and the continua. The point of a continuum may depend on the route, so it is
/// only checked.
fn summary(game: &Game, answer: &Equilibria) -> (Vec<String>, Vec<String>, [usize; 2]) {
    let is_own = |point: &&Equilibrium| !answer.continua().iter().any(|other| other.point().is_near(point));
    let mut continua = Vec::new();
    for continuum in answer.continua() {
        let basis = continuum.ideal().unwrap().groebner_basis(&context()).unwrap().generators();
        assert!(basis.iter().all(|element| sign_at(continuum.point(), element).is_eq()));
        assert!(continuum.point().as_rationals().is_none_or(|mixes| is_equilibrium(game, &mixes)));
        let basis = Vec::from_iter(basis.iter().map(ToString::to_string));
        continua.push(format!("{:?} {} {basis:?}", continuum.support(), continuum.dim()));
    }
    continua.sort();
    let isolated =
        answer.orbits().unwrap().iter().filter(|orbit| answer.points()[orbit[0]].isolated.unwrap());
    let orbits = [isolated.count(), answer.continuum_orbits().unwrap().len()];
    (answer.points().iter().filter(is_own).map(describe).collect(), continua, orbits)
}

fn compare_routes(seeds: std::ops::Range<u64>) {
    let (contexts, plain) = (contexts(), plain());
    for game in seeds.map(structured_game) {
        let answer = |context: &Context| summary(&game, &game.nash_equilibria(context).unwrap());
        let expected = answer(&plain);
        for context in &contexts {
            assert_eq!(answer(context), expected, "{} {:?}", game.to_json(), context.strategy.switched_off);
        }
    }
    for (route, without) in ROUTES.into_iter().zip(&contexts[2..]) {
        let is_taken = contexts.iter().any(|context| context.routes().contains(route));
        assert!(is_taken && !without.routes().contains(route), "{route:?}");
    }
}

#[test]
fn each_route_gives_the_answer_of_the_plain_search() {
    compare_routes(0..40);
}

/// Holds the usual answers against those without a route, which must be taken.
fn compare_without(route: Route, games: impl Iterator<Item = Game>) {
    let (usual, mut without) = (context(), context());
    without.strategy.switched_off = Routes::of(&[route]);
    for game in games {
        let [answer, expected] =
            [&usual, &without].map(|context| without_enclosures(&game.nash_equilibria(context).unwrap()));
        assert_eq!(answer, expected, "{}", game.to_json());
    }
    assert!(usual.routes().contains(route) && !without.routes().contains(route));
}

#[test]
fn the_sieve_loses_no_equilibrium_of_a_larger_game() {
    let formats = [&[3, 3, 3][..], &[4, 3, 4], &[2; 6], &[3, 2, 3, 2]].repeat(4);
    compare_without(
        Route::Sieve,
        (0..)
            .zip(formats)
            .map(|(seed, format)| random_game(format, [1_000_000, 300][seed as usize / 4 % 2], seed)),
    );
}

#[test]
fn the_closed_form_gives_the_answer_of_the_search() {
    compare_without(
        Route::Cube,
        (0..2000).map(|seed| random_game(&[2; 3], [7, 12, 30, 1000][seed as usize % 4], seed)),
    );
}

fn compare_symmetric(seeds: std::ops::Range<u64>) {
    let (contexts, mut compared, mut continua) = ([context(), plain()], 0, 0);
    for game in seeds.map(symmetric_game) {
        let [answer, reference] = [0, 1].map(|at| game.symmetric_nash_equilibria(&contexts[at]).unwrap());
        assert_eq!(summary(&game, &answer), summary(&game, &reference), "{}", game.to_json());
        check_answer(&game, &answer);
        let is_alike = |point: &&Equilibrium| {
            let mixes = point.approx();
            mixes.iter().all(|mix| mix.iter().zip(&mixes[0]).all(|(a, b)| (a - b).abs() < 1e-14))
        };
        assert!(answer.points().iter().all(|point| is_alike(&point)));
        // Each of the whole answer's is there, and each that is there alone is in the whole answer.
        let all = solve(&game);
        for (points, others) in [(&all, &answer), (&answer, &all)] {
            for point in points.points().iter().filter(is_alike) {
                let is_on = |continuum: &crate::game::nash::Continuum| {
                    let generators = continuum.ideal().unwrap().generators();
                    generators.iter().all(|generator| sign_at(point, generator).is_eq())
                };
                assert!(
                    others.points().iter().any(|other| other.is_near(point))
                        || others.continua().iter().any(is_on),
                    "{}",
                    game.to_json()
                );
                compared += 1;
            }
        }
        continua += answer.continua().len();
    }
    assert!(compared > 100 && continua > 0, "{compared} {continua}");
    assert!(contexts[0].routes().contains(Route::Beliefs));
}

#[test]
fn symmetric_equilibria_are_those_of_the_whole_answer() {
    compare_symmetric(0..80);
}

#[test]
fn a_game_that_is_not_symmetric_is_refused_with_the_reason() {
    let message = |game: Game| game.symmetric_nash_equilibria(&context()).unwrap_err().to_string();
    assert!(message(random_game(&[2, 3, 2], 5, 0)).contains("differ in their numbers of strategies"));
    let mut game = symmetric_game(0);
    game.set_payoff(2, &[0, 1, 1], "17").unwrap();
    assert!(message(game).contains("player 2 at [0, 1, 1]"));
}

#[test]
fn larger_textbook_games_have_their_known_equilibria() {
    // The weakest link has an equilibrium on each level and each pair of levels.
    let link = by_rule(&[5; 3], |player, at| 2 * *at.iter().min().unwrap() as i64 - at[player] as i64);
    let answer = solve(&link);
    assert_eq!((answer.points().len(), answer.orbits().unwrap().len()), (15, 15));
    check_answer(&link, &answer);
    // A good that five of nine must pay for.
    let good =
        by_rule(&[2; 9], |player, at| 10 * i64::from(at.iter().sum::<usize>() >= 5) - at[player] as i64);
    let answer = solve(&good);
    assert_eq!((answer.points().len(), answer.is_finite()), (10_203, Some(true)));
    assert!(answer.is_proved());
    let orbits = answer.orbits().unwrap();
    assert_eq!(Vec::from_iter(orbits[..2].iter().map(Vec::len)), [1, 126]);
    assert!(orbits.len() < 30);
    assert_eq!(good.symmetric_nash_equilibria(&context()).unwrap().points().len(), 3);
}

#[test]
fn points_that_share_an_irrational_probability_are_ordered_by_the_next() {
    let rows = |game: Game| {
        Vec::from_iter(solve(&game).points().iter().map(|point| (point.support.clone(), point.approx())))
    };
    let mut ties = 0;
    for seed in 0..40 {
        for pair in rows(by_rule(&[2; 4], |player, at| drawn(seed, 20, &crowd(player, at)))).windows(2) {
            let [a, b] =
                [0, 1].map(|at| Vec::from_iter(pair[at].1.concat().iter().map(|p| (p * 1e12).round())));
            assert!(pair[0].0 != pair[1].0 || a < b, "{seed}");
            ties += usize::from(pair[0].0 == pair[1].0 && pair[0].0[0].len() > 1 && a[0] == b[0]);
        }
    }
    assert!(ties > 0);
}

#[test]
#[ignore = "takes minutes"]
fn thousands_of_games_agree_on_every_route() {
    compare_routes(40..2000);
    compare_symmetric(80..1000);
}
