//! Games of two with structure: each route against the plain search, and the symmetric equilibria.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::*;
use crate::BigInt;
use crate::context::{Random, Route, Routes, Thresholds};
use crate::game::nash::bimatrix::symmetric;
use crate::game::nash::findings::Findings;
use crate::game::nash::payoffs::Payoffs;

pub(crate) const ROUTES: [Route; 8] = [
    Route::FarLabels,
    Route::MixedDominance,
    Route::ConstantSum,
    Route::Duplicates,
    Route::IndifferentPlayer,
    Route::BimatrixRelaxation,
    Route::RaisedPrecision,
    Route::LabelTree,
];
const KINDS: u64 = 10;

type Table = Vec<Vec<i64>>;

fn by_rule(format: [usize; 2], rule: impl Fn(usize, usize, usize) -> i64) -> Game {
    from_function(&format, |player, at| BigInt::from(rule(player, at[0], at[1])).into())
}

/// A small game of one of the kinds that a route looks for.
pub(in crate::game::nash) fn structured_game(seed: u64) -> Game {
    let mut random = Random::from_seed(seed);
    let format = [0; 2].map(|_| 2 + random.below(6) as usize);
    let largest = [1, 2, 4, 30][random.below(4) as usize];
    let [a, b, c]: [Table; 3] =
        [0; 3].map(|_| (0..8).map(|_| (0..8).map(|_| random.between(0, largest)).collect()).collect());
    let both = |player: usize, i: usize, j: usize| [a[i][j], b[i][j]][player];
    let bids = |player: usize, i: usize, j: usize| if player == 0 { (i, j) } else { (j, i) };
    match seed % KINDS {
        0 => by_rule(format, both),
        1 => by_rule([format[0]; 2], |player, i, j| [a[i][j], a[j][i]][player]),
        2 => by_rule(format, |player, i, j| [3 * a[i][j] + b[0][j], c[i][0] - 2 * a[i][j]][player]),
        3 => by_rule([format[0]; 2], |player, i, j| (a[i][j] - a[j][i]) * [1, -1][player]),
        4 => by_rule(format, |player, i, j| both(player, i % 3, j % 4) + [c[0][j], c[i][0]][player]),
        5 => {
            by_rule(format, |player, i, j| [c[0][j], b[i][j], a[i][j], c[i][0]][player + 2 * (format[0] % 2)])
        }
        // Constant-sum but for a row and a column.
        6 => by_rule(
            format,
            |player, i, j| if i.min(j) == 0 { both(player, i, j) } else { a[i][j] * [2, -1][player] + 1 },
        ),
        // Auctions, in which the winner and the loser each pay by some rule.
        7 => by_rule([format[0]; 2], |player, i, j| {
            let ((own, other), prize) = (bids(player, i, j), 3 + c[player * (format[1] % 2)][0] % 5);
            let price = |rule: i64| [0, own as i64, other as i64][rule as usize % 3];
            let (won, lost) = (prize - price(a[0][0] + 1), -price(b[0][0]));
            [2 * lost, won + lost, 2 * won][(own.cmp(&other) as i64 + 1) as usize]
        }),
        8 => by_rule([format[0]; 2], |player, i, j| {
            let (own, other) = bids(player, i, j);
            (2 + a[0][0] % 2) * own.min(other) as i64 - own as i64 + i64::from(b[own][other] == 4)
        }),
        _ => from_function(&format, |player, at| {
            let size = BigInt::from(10).pow(12 * (c[at[player]][at[1 - player]] % 4) as u32);
            (size * (both(player, at[0], at[1]) - largest / 2) + a[at[1]][at[0]] % 2).into()
        }),
    }
}

/// The usual thresholds, then those that send even small games down each route, then one route off at a time.
fn contexts() -> Vec<Context> {
    let eager = |off: &[Route]| {
        let mut context = context();
        context.set_threads(1 + off.len()).unwrap();
        context.strategy.thresholds =
            Thresholds::chosen(|name, value| if name == "lopsided_ratio" { value } else { 0 });
        context.strategy.switched_off = Routes::of(off);
        context
    };
    [context(), eager(&[])].into_iter().chain(ROUTES.map(|route| eager(&[route]))).collect()
}

fn plain() -> Context {
    let mut context = context();
    context.strategy.switched_off = Routes::of(&[&ROUTES[..], &[Route::Dominance]].concat());
    context
}

fn compare_routes(seeds: std::ops::Range<u64>) {
    let (contexts, plain) = (contexts(), plain());
    for game in seeds.map(structured_game) {
        let answer = |context: &Context| game.nash_equilibria(context).unwrap().to_json().unwrap();
        let expected = answer(&plain);
        for context in &contexts {
            assert_eq!(answer(context), expected, "{} {:?}", game.to_json(), context.strategy.switched_off);
        }
    }
    for (route, without) in ROUTES.into_iter().zip(&contexts[2..]) {
        assert!(contexts[1].routes().contains(route) && !without.routes().contains(route), "{route:?}");
    }
}

#[test]
fn each_route_gives_the_answer_of_the_plain_search() {
    compare_routes(0..150);
}

/// The extreme symmetric equilibria in order, and their maximal convex sets.
fn symmetric_answer(game: &Game, context: &Context) -> (Vec<Vec<BigRational>>, Vec<Vec<usize>>) {
    let (job, mut found) = (context.start().unwrap(), Findings::default());
    let payoffs = Payoffs::new(game.format(), &game.rational_payoffs("").unwrap(), &job).unwrap();
    symmetric::search(&Arc::new(payoffs), &mut found, &job).unwrap();
    found.points.sort_by(Equilibrium::order);
    let mixes = found.points.iter().map(|point| point.as_rationals().unwrap());
    let mixes = mixes.inspect(|mixes| assert_eq!(mixes[0], mixes[1])).map(|mut mixes| mixes.remove(0));
    (mixes.collect(), symmetric::convex_sets(&found.points, &job).unwrap())
}

fn compare_symmetric(seeds: std::ops::Range<u64>) {
    let (contexts, plain, mut overlaps) = (contexts(), plain(), 0);
    for any in seeds.map(structured_game) {
        let count = any.format()[0].min(any.format()[1]);
        let game = from_function(&[count; 2], |player, at| payoff(&any, 0, &[at[player], at[1 - player]]));
        let all = game.nash_equilibria(&plain).unwrap();
        let pairs = Vec::from_iter(all.points().iter().map(|point| point.as_rationals().unwrap()));
        let points =
            Vec::from_iter(pairs.iter().filter(|pair| pair[0] == pair[1]).map(|pair| pair[0].clone()));
        // Each Nash subset meets the diagonal in a face, and each convex set lies in one.
        let diagonal = |subset: &Vec<usize>| -> BTreeSet<usize> {
            let has = |point: &usize| {
                subset.iter().any(|&pair| pairs[pair].iter().all(|mix| *mix == points[*point]))
            };
            (0..points.len()).filter(has).collect()
        };
        let faces = BTreeSet::from_iter(all.nash_subsets().unwrap().iter().map(diagonal));
        let maximal =
            faces.iter().filter(|face| faces.iter().all(|other| other == *face || !face.is_subset(other)));
        let sets = Vec::from_iter(maximal.map(|face| Vec::from_iter(face.iter().copied())));
        overlaps += usize::from(sets.concat().len() > points.len());
        let expected = (points, sets);
        for context in contexts.iter().chain([&plain]) {
            assert_eq!(symmetric_answer(&game, context), expected, "{}", game.to_json());
        }
    }
    let taken = |route| contexts[1].routes().contains(route);
    assert!(
        overlaps > 0
            && [Route::ConstantSum, Route::BimatrixRelaxation, Route::RaisedPrecision].into_iter().all(taken)
    );
}

#[test]
fn symmetric_equilibria_are_the_diagonal_of_all() {
    compare_symmetric(0..150);
}

#[test]
fn larger_textbook_games_have_their_known_equilibria() {
    let sign = |own: usize, other: usize| own.cmp(&other) as i64;
    let check = |count: usize, rule: &dyn Fn(usize, usize) -> i64, route: Route, expected: usize| {
        // The strategies come in no natural order.
        let level = |strategy: usize| 11 * strategy % count;
        let game = by_rule([count; 2], |player, i, j| rule(level([i, j][player]), level([j, i][player])));
        let context = context();
        let answer = game.nash_equilibria(&context).unwrap();
        assert!(
            answer.points().iter().take(9).all(|point| is_equilibrium(&game, &point.as_rationals().unwrap()))
        );
        assert_eq!((answer.points().len(), context.routes().contains(route)), (expected, true), "{route:?}");
    };
    // Both travellers claim the least, and both of Bertrand's firms ask 0 or both 1.
    check(98, &|own, other| own.min(other) as i64 - 2 * sign(own, other), Route::MixedDominance, 1);
    check(70, &|own, other| (own * (70 - own)) as i64 * (1 - sign(own, other)), Route::BimatrixRelaxation, 2);
    // The weakest link has an equilibrium on each level and each pair of levels.
    check(20, &|own, other| (2 * own.min(other)) as i64 - own as i64, Route::BimatrixRelaxation, 210);
    // Each weapon beats half of the others, and all are used alike.
    check(
        31,
        &|own, other| sign(31, 2 * ((31 + own - other) % 31)) * i64::from(own != other),
        Route::ConstantSum,
        1,
    );
}

#[test]
fn pure_coordination_has_a_symmetric_equilibrium_on_each_support() {
    let (points, sets) = symmetric_answer(&by_rule([10; 2], |_, i, j| i64::from(i == j)), &context());
    assert_eq!((points.len(), sets.len()), (1023, 1023));
}

#[test]
#[ignore = "takes minutes"]
fn thousands_of_games_agree_on_every_route() {
    compare_routes(150..5000);
    compare_symmetric(150..5000);
}
