//! One equilibrium on every route, and maximin strategies, against their definitions.

use std::sync::Arc;

use super::*;
use crate::ErrorKind;
use crate::context::{Random, Route, Routes};
use crate::game::nash::one::by_short_ways;
use crate::game::nash::payoffs::Payoffs;

fn without(routes: &[Route]) -> Context {
    let mut context = context();
    context.strategy.switched_off = Routes::of(routes);
    context
}

fn whole(value: i64) -> BigRational {
    BigRational::from_integer(value.into())
}

/// Payoffs up to `largest` that add up to 0 in each cell, so that few such games have a pure equilibrium. Each
/// is then moved by at most `noise`.
fn opposed(format: &[usize], largest: i64, noise: &BigRational, seed: u64) -> Game {
    let (base, moves) = (random_game(format, largest, seed), random_game(format, 8, !seed));
    from_function(format, |player, profile| {
        let next = (player + 1) % format.len();
        let moved = (payoff(&moves, player, profile) / whole(4) - whole(1)) * noise;
        payoff(&base, player, profile) - payoff(&base, next, profile) + moved
    })
}

fn is_pure(point: &Equilibrium) -> bool {
    point.support().iter().all(|used| used.len() == 1)
}

/// Checks the point exactly, and what it says of its isolation against the whole search.
fn check_against_all(game: &Game, point: &Equilibrium) {
    check_point(game, point);
    assert_eq!(is_pure(point), !game.pure_nash_equilibria(&context()).unwrap().is_empty());
    assert_ne!(point.is_isolated(), Some(false));
    if point.is_isolated().is_some() {
        let is_same = |other: &Equilibrium| {
            other.approx().concat().iter().zip(point.approx().concat()).all(|(a, b)| (a - b).abs() < 1e-15)
        };
        assert!(solve(game).points().iter().any(|other| other.is_isolated() == Some(true) && is_same(other)));
    }
}

/// The most that a player could gain, in floating point.
fn largest_gain(game: &Game, point: &Equilibrium) -> f64 {
    let exact =
        |mix: Vec<f64>| mix.into_iter().map(|value| BigRational::from_float(value).unwrap()).collect();
    let mixes: Vec<Vec<BigRational>> = point.approx().into_iter().map(exact).collect();
    let gain = |player: usize| {
        let values = strategy_values(game, &mixes, player);
        let least = point.support()[player].iter().map(|&used| &values[used]).min().unwrap();
        num_traits::ToPrimitive::to_f64(&(values.iter().max().unwrap() - least)).unwrap()
    };
    (0..game.players()).map(gain).fold(0.0, f64::max)
}

#[test]
fn two_players_get_rationals_on_every_route() {
    let routes = [Route::ConstantSum, Route::LemkeHowson, Route::TracedPath, Route::Dominance];
    let offs = [0, 1, 2, 4].map(|count| &routes[..count]);
    let contexts = offs.map(without);
    for seed in 0..240 {
        let format = [&[2, 2][..], &[3, 4], &[5, 1, 5], &[7, 3], &[6, 6]][seed as usize % 5];
        let game = opposed(format, [1, 2, 100][seed as usize % 3], &whole(seed as i64 % 2), seed);
        for context in &contexts {
            let point = game.find_nash_equilibrium(context).unwrap();
            assert!(point.as_rationals().is_some());
            check_against_all(&game, &point);
        }
    }
    for (context, route) in contexts.iter().zip(&routes[..3]) {
        assert!(context.routes().contains(*route), "{route:?}");
    }
    assert_eq!(contexts[3].routes(), Routes::default());
}

#[test]
fn floating_point_pivots_solve_large_games_with_and_without_ties() {
    for (seed, (format, largest)) in
        (0..).zip([([40, 40], 1000), ([40, 40], 1), ([3, 200], 1000), ([60, 25], 2)])
    {
        let (game, context) = (opposed(&format, largest, &(whole(largest) / whole(8)), seed), context());
        let point = game.find_nash_equilibrium(&context).unwrap();
        assert!(is_equilibrium(&game, &point.as_rationals().unwrap()));
        assert!(context.routes().contains(Route::LemkeHowson), "{format:?}");
    }
}

#[test]
fn several_players_get_an_equilibrium_on_every_route() {
    let offs = [&[][..], &[Route::TracedPath], &[Route::TracedPath, Route::SmallSupports, Route::Dominance]];
    let contexts = offs.map(without);
    for seed in 0..72 {
        let format = [&[2, 2, 2][..], &[2, 3, 2], &[2, 1, 2, 2], &[3, 3, 2]][seed as usize % 4];
        let game = opposed(format, [1, 2, 30][seed as usize % 3], &whole(0), seed);
        contexts
            .iter()
            .for_each(|context| check_against_all(&game, &game.find_nash_equilibrium(context).unwrap()));
    }
    let routes = [Route::TracedPath, Route::SmallSupports, Route::SupportIdeals];
    for (context, route) in contexts.iter().zip(routes) {
        assert!(context.routes().contains(route), "{route:?}");
    }
}

#[test]
fn paths_solve_games_with_ties_and_symmetry() {
    let all_pay = |players: usize, bids: usize, prize: i64| {
        from_function(&vec![bids; players], |player, bids| {
            let winners = bids.iter().filter(|&bid| Some(bid) == bids.iter().max()).count() as i64;
            let wins = Some(&bids[player]) == bids.iter().max();
            whole(prize * i64::from(wins)) / whole(winners) - whole(bids[player] as i64)
        })
    };
    let tied =
        (0..12).map(|seed| opposed([&[4, 4, 4][..], &[2; 6], &[3; 4]][seed % 3], 1, &whole(0), seed as u64));
    let context = without(&[Route::SmallSupports]);
    for game in tied.chain([all_pay(3, 7, 6), all_pay(3, 7, 10), all_pay(3, 8, 8), all_pay(4, 5, 9)]) {
        let point = game.find_nash_equilibrium(&context).unwrap();
        assert!(largest_gain(&game, &point) < 1e-13);
        assert!(point.as_rationals().is_none_or(|mixes| is_equilibrium(&game, &mixes)));
    }
    assert!(context.routes().contains(Route::TracedPath) && !context.routes().contains(Route::SupportIdeals));
}

/// Two games side by side fix only the marginals of each mix, so an unused strategy ties at every irrational end.
#[test]
fn ties_that_follow_from_others_need_no_ideal() {
    let cycle = game(&[2; 3], &["0 0 1 2 1 1 0 0", "0 1 1 0 0 2 1 0", "0 1 0 1 1 0 2 0"]);
    let both = from_function(&[4; 3], |player, profile| {
        let part =
            |bit: usize| payoff(&cycle, player, &Vec::from_iter(profile.iter().map(|pair| pair >> bit & 1)));
        part(0) + part(1) * whole(2)
    });
    let context = without(&[Route::SmallSupports]);
    let point = both.find_nash_equilibrium(&context).unwrap();
    assert!(largest_gain(&both, &point) < 1e-14 && point.is_isolated().is_none());
    assert!(!context.routes().contains(Route::SupportIdeals));
    check_point(&both, &point);
}

#[test]
fn paths_take_in_the_strategies_that_they_began_without() {
    let context = without(&[Route::SmallSupports]);
    for seed in 0..8 {
        let game = opposed(&[4, 90, 3], 1000, &whole(0), seed);
        assert!(largest_gain(&game, &game.find_nash_equilibrium(&context).unwrap()) < 1e-10);
    }
    assert!(context.routes().contains(Route::TracedPath) && !context.routes().contains(Route::SupportIdeals));
}

#[test]
fn ties_that_doubles_cannot_see_are_broken_exactly() {
    let noise = BigRational::new(1.into(), crate::BigInt::from(10).pow(25));
    for seed in 0..24 {
        let game = opposed([&[6, 6][..], &[2, 2, 2], &[2, 3, 2]][seed as usize % 3], 1, &noise, seed);
        check_point(&game, &game.find_nash_equilibrium(&context()).unwrap());
    }
}

#[test]
fn the_short_ways_give_the_same_point_on_any_threads_and_trust_no_chance() {
    for (seed, format) in (0..).zip([&[9, 9][..], &[5, 5, 5], &[2; 7], &[1], &[3, 1]]) {
        let game = opposed(format, 1000, &whole(100), seed);
        let mut context = Context::new();
        context.set_threads(3).unwrap();
        let job = context.start().unwrap();
        let payoffs = Payoffs::new(format, &game.rational_payoffs("").unwrap(), &job).unwrap();
        let point = by_short_ways(&Arc::new(payoffs), &job).unwrap().unwrap();
        assert!(job.is_proved());
        assert_eq!(point.to_json(), game.find_nash_equilibrium(&super::context()).unwrap().to_json());
    }
}

#[test]
fn a_stop_at_any_poll_is_reported() {
    let offs = [&[][..], &[Route::LemkeHowson, Route::TracedPath]];
    for (format, off) in
        [&[4, 4][..], &[2, 2, 3]].into_iter().flat_map(|format| offs.map(|off| (format, off)))
    {
        let has_no_pure = |game: &Game| game.pure_nash_equilibria(&context()).unwrap().is_empty();
        let game = (0..).map(|seed| opposed(format, 100, &whole(10), seed)).find(has_no_pure).unwrap();
        let counting = without(off);
        game.find_nash_equilibrium(&counting).unwrap();
        for stop in 0..counting.tripwire.polls() {
            let mut context = without(off);
            context.tripwire.set(stop, ErrorKind::TimedOut);
            assert_eq!(game.find_nash_equilibrium(&context).unwrap_err().kind(), ErrorKind::TimedOut);
        }
    }
}

#[test]
fn a_maximin_strategy_and_its_punishment_meet_at_the_value() {
    let mut random = Random::from_seed(3);
    for seed in 0..120 {
        let format = Vec::from_iter((0..=seed % 4).map(|_| 1 + random.below(4) as usize));
        let game = opposed(&format, [1, 50][seed as usize % 2], &(whole(1) / whole(3)), seed);
        for player in 0..format.len() {
            let maximin = game.maximin(&context(), player).unwrap();
            let (strategy, punishment) = (maximin.strategy(), maximin.punishment());
            for mix in [strategy, punishment] {
                assert!(mix.iter().sum::<BigRational>().is_one() && !mix.iter().any(Signed::is_negative));
            }
            let row = |own: usize| {
                let cells = profiles(&format).unwrap().filter(|profile| profile[player] == own);
                Vec::from_iter(cells.map(|profile| payoff(&game, player, &profile)))
            };
            let rows = Vec::from_iter((0..format[player]).map(row));
            assert_eq!((strategy.len(), punishment.len()), (rows.len(), rows[0].len()));
            let secured =
                (0..punishment.len()).map(|at| rows.iter().zip(strategy).map(|(row, p)| &row[at] * p).sum());
            let conceded =
                rows.iter().map(|row| row.iter().zip(punishment).map(|(value, p)| value * p).sum());
            assert_eq!([secured.min(), conceded.max()], [0; 2].map(|_| Some(maximin.value().clone())));
        }
    }
}

#[test]
fn games_without_an_order_and_missing_players_are_refused() {
    let modular = Game::random(&[2, 2], &Ring::parse("ZZ/7").unwrap(), 0).unwrap();
    assert_eq!(modular.find_nash_equilibrium(&context()).unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(modular.maximin(&context(), 0).unwrap_err().kind(), ErrorKind::Undefined);
    assert!(random_game(&[2, 2], 3, 0).maximin(&context(), 2).unwrap_err().to_string().contains("player 2"));
}
