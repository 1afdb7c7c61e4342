//! Removal of dominated strategies, against its definition.

use std::time::Duration;

use super::*;
use crate::context::{Route, Routes, Thresholds};
use crate::game::nash::payoffs::Payoffs;
use crate::game::nash::{Dominance, Dominators, Reduction, Rounds};
use crate::polytope::{Matrix, Polytope};
use crate::{BigInt, ErrorKind};

/// By how much each of a player's strategies pays more than `strategy`, in each cell of the others.
fn gains(game: &Game, alive: &[Vec<usize>], player: usize, strategy: usize) -> Vec<Vec<BigRational>> {
    let is_cell =
        |at: &Vec<usize>| at[player] == strategy && at.iter().zip(alive).all(|(s, all)| all.contains(s));
    let cells = Vec::from_iter(profiles(game.format()).unwrap().filter(is_cell));
    let gain = |rival: usize, at: &Vec<usize>| {
        let switched = [&at[..player], &[rival], &at[player + 1..]].concat();
        payoff(game, player, &switched) - payoff(game, player, at)
    };
    alive[player].iter().map(|&rival| cells.iter().map(|at| gain(rival, at)).collect()).collect()
}

fn dominates(gains: &[BigRational], dominance: Dominance) -> bool {
    match dominance {
        Dominance::Strict => gains.iter().all(Signed::is_positive),
        Dominance::Weak => gains.iter().any(Signed::is_positive) && !gains.iter().any(Signed::is_negative),
    }
}

fn mixed(gains: &[Vec<BigRational>], weights: &[BigRational]) -> Vec<BigRational> {
    let sum = |cell: usize| gains.iter().zip(weights).map(|(gains, weight)| &gains[cell] * weight).sum();
    (0..gains[0].len()).map(sum).collect()
}

/// If any mix dominates, then so does the sum of the vertices of the weights that never pay less.
fn some_mix_dominates(gains: &[Vec<BigRational>], dominance: Dominance) -> bool {
    let (count, cells, mut entries) = (gains.len(), gains[0].len(), Vec::new());
    for own in 0..count {
        entries.extend((0..=count).map(|other| BigRational::from(-BigInt::from(u8::from(other == own)))));
    }
    for cell in 0..cells {
        entries.extend(gains.iter().map(|gains| -&gains[cell]).chain([BigRational::zero()]));
    }
    entries.extend(vec![BigRational::one(); count + 1]);
    let rows = Matrix::new(count + cells + 1, count + 1, &entries).unwrap();
    let polytope = Polytope::from_inequalities(&context(), &rows, None).unwrap();
    let vertices = polytope.vertices(&context()).unwrap().to_rows();
    let sum = Vec::from_iter((0..count).map(|own| vertices.iter().map(|vertex| &vertex[own]).sum()));
    dominates(&mixed(gains, &sum), dominance)
}

fn check(game: &Game, reduction: &Reduction, dominance: Dominance, dominators: Dominators, rounds: Rounds) {
    let mut alive = Vec::from_iter(game.format().iter().map(|&count| Vec::from_iter(0..count)));
    let mut removals = reduction.removed().iter();
    for round in 0.. {
        let start = alive.clone();
        for (player, strategy) in (0..game.players()).flat_map(|p| start[p].iter().map(move |&s| (p, s))) {
            let gains = gains(game, &start, player, strategy);
            let by_one = gains.iter().any(|gains| dominates(gains, dominance));
            if by_one || dominators == Dominators::Mixed && some_mix_dominates(&gains, dominance) {
                let removal = removals.next().unwrap();
                assert_eq!(
                    (removal.round(), removal.player(), removal.strategy()),
                    (round, player, strategy)
                );
                let mix = removal.dominator();
                assert!(
                    mix.is_sorted() && mix.iter().all(|(rival, p)| *rival != strategy && p.is_positive())
                );
                let weight = |own: &usize| mix.iter().filter(|part| part.0 == *own).map(|part| &part.1).sum();
                let weights: Vec<BigRational> = start[player].iter().map(weight).collect();
                assert!(weights.iter().sum::<BigRational>().is_one() && by_one == (mix.len() == 1));
                assert!(dominates(&mixed(&gains, &weights), dominance));
                alive[player].retain(|&other| other != strategy);
            }
        }
        if alive == start || rounds == Rounds::Once {
            break;
        }
    }
    assert_eq!((removals.next(), reduction.kept()), (None, &alive[..]));
    let old = |at: &[usize]| Vec::from_iter(at.iter().zip(&alive).map(|(&place, kept)| kept[place]));
    let format = Vec::from_iter(alive.iter().map(Vec::len));
    assert_eq!(*reduction.game(), from_function(&format, |player, at| payoff(game, player, &old(at))));
}

fn traveller(claims: usize) -> Game {
    let bonus = |own: usize, other: usize| 2 * (other.cmp(&own) as i64);
    from_function(&[claims; 2], |player, at| {
        BigInt::from(at[0].min(at[1]) as i64 + bonus(at[player], at[1 - player])).into()
    })
}

fn games() -> impl Iterator<Item = Game> {
    let formats = [&[4][..], &[3, 3], &[6, 2], &[5, 3], &[4, 5], &[6, 1, 3], &[5, 2, 2], &[2, 2, 2]];
    let random = (0..)
        .zip(formats.repeat(9))
        .map(|(seed, format)| random_game(format, [2, 5, 50][seed % 3], seed as u64));
    random.chain([traveller(7)])
}

#[test]
fn every_kind_of_removal_follows_the_definition() {
    let mut mixes = 0;
    for game in games() {
        println!("{}", game.to_json());
        for dominance in [Dominance::Strict, Dominance::Weak] {
            for dominators in [Dominators::Pure, Dominators::Mixed] {
                for rounds in [Rounds::Once, Rounds::Iterated] {
                    let reduction = game.remove_dominated(&context(), dominance, dominators, rounds).unwrap();
                    check(&game, &reduction, dominance, dominators, rounds);
                    mixes += reduction.removed().iter().filter(|one| one.dominator().len() > 1).count();
                }
            }
        }
    }
    assert!(mixes > 50);
}

#[test]
fn a_search_starts_from_what_no_mix_dominates() {
    let (mut on, mut off) = (context(), context());
    on.strategy.thresholds = Thresholds::chosen(|_, _| 0);
    off.strategy.switched_off = Routes::of(&[Route::MixedDominance]);
    for game in games().chain([traveller(40)]) {
        for (context, dominators) in [(&on, Dominators::Mixed), (&off, Dominators::Pure)] {
            let job = context.start().unwrap();
            let payoffs = Payoffs::new(game.format(), &game.rational_payoffs("").unwrap(), &job).unwrap();
            let reduction = game.remove_dominated(context, Dominance::Strict, dominators, Rounds::Iterated);
            assert_eq!(payoffs.surviving_strategies(&job).unwrap(), reduction.unwrap().kept());
        }
    }
    assert!(on.routes().contains(Route::MixedDominance) && !off.routes().contains(Route::MixedDominance));
}

#[test]
fn labels_follow_what_is_kept() {
    let mut dilemma = game(&[2, 2], &["3 0 4 1", "3 4 0 1"]);
    dilemma.set_title("dilemma").unwrap();
    dilemma.set_player_label(1, "Bo").unwrap();
    for (strategy, label) in ["silent", "confess"].into_iter().enumerate() {
        dilemma.set_strategy_label(0, strategy, label).unwrap();
        dilemma.set_outcome_label(&[strategy; 2], &format!("both {label}")).unwrap();
    }
    let reduction =
        dilemma.remove_dominated(&context(), Dominance::Strict, Dominators::Pure, Rounds::Once).unwrap();
    let small = reduction.game();
    assert_eq!((small.title(), small.player_label(1)), ("dilemma", Ok("Bo")));
    assert_eq!(
        (small.strategy_label(0, 0), small.outcome_label(&[0, 0])),
        (Ok("confess"), Ok("both confess"))
    );
    assert!(include_str!("../../../../docs/dominance.md").contains(&reduction.to_json()));
}

#[test]
fn no_order_and_no_time_are_errors() {
    let remove = |game: &Game, context: &Context| {
        game.remove_dominated(context, Dominance::Weak, Dominators::Mixed, Rounds::Iterated)
            .unwrap_err()
            .kind()
    };
    for ring in ["ZZ/101", "QQ[e]"] {
        assert_eq!(
            remove(&Game::new(&[2, 2], &Ring::parse(ring).unwrap()).unwrap(), &context()),
            ErrorKind::Undefined
        );
    }
    let mut hurried = context();
    hurried.set_time_limit(Some(Duration::ZERO));
    assert_eq!(remove(&traveller(5), &hurried), ErrorKind::TimedOut);
}
