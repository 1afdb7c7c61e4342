//! The symmetries against a trial of every relabelling, and the orbits against the symmetries.

use std::collections::BTreeSet;

use super::*;
use crate::Context;
use crate::arith::{Integer, Rational};
use crate::game::Game;
use crate::game::format::{profile_of, strides};
use crate::game::nash::equations::variable;
use crate::game::nash::tests::{several, structure};

fn permutations(count: usize) -> Vec<Vec<usize>> {
    let Some(last) = count.checked_sub(1) else { return vec![Vec::new()] };
    let longer = |short: Vec<usize>| (0..count).map(move |at| [&short[..at], &[last], &short[at..]].concat());
    permutations(last).into_iter().flat_map(longer).collect()
}

/// What a best response would earn more in each cell, as a share of the player's largest loss.
fn losses(payoffs: &Payoffs, player: usize) -> Vec<Rational> {
    let (table, stride) = (payoffs.of_strategy(player, 0), strides(&payoffs.format)[player]);
    let loss = |cell: usize| {
        let first = cell - profile_of(&payoffs.format, cell)[player] * stride;
        (0..payoffs.format[player]).map(|own| &table[first + own * stride]).max().unwrap() - &table[cell]
    };
    let losses = Vec::from_iter((0..table.len()).map(loss));
    let largest = Rational::from(losses.iter().max().unwrap().clone().max(Integer::ONE));
    losses.into_iter().map(|loss| Rational::from(loss) / &largest).collect()
}

fn all_symmetries(payoffs: &Payoffs) -> HashSet<Relabelling> {
    let (format, players, strides) = (&payoffs.format, payoffs.players(), strides(&payoffs.format));
    let losses = Vec::from_iter((0..players).map(|player| losses(payoffs, player)));
    let names = Vec::from_iter(format.iter().map(|&count| permutations(count)));
    let (counts, mut found) = (Vec::from_iter(names.iter().map(Vec::len)), HashSet::new());
    for seats in permutations(players) {
        let fits = (0..players).all(|player| format[seats[player]] == format[player]);
        for choice in (0..counts.iter().product()).filter(|_| fits).map(|at| profile_of(&counts, at)) {
            let name = |player: usize, strategy: usize| names[player][choice[player]][strategy];
            let keeps = |cell: usize| {
                let moved = |(player, own)| name(player, own) * strides[seats[player]];
                let image: usize = profile_of(format, cell).into_iter().enumerate().map(moved).sum();
                (0..players).all(|player| losses[player][cell] == losses[seats[player]][image])
            };
            if (0..losses[0].len()).all(keeps) {
                let strategies =
                    (0..players).flat_map(|player| (0..format[player]).map(move |at| (player, at)));
                found.insert(Relabelling::new(strategies.map(|(player, at)| {
                    (variable(payoffs, player, at), variable(payoffs, seats[player], name(player, at)))
                })));
            }
        }
    }
    found
}

fn small_games() -> impl Iterator<Item = (Game, Payoffs)> {
    let pairs =
        (0..300).map(structure::structured_game).filter(|game| game.format().iter().sum::<usize>() <= 8);
    pairs.chain((0..80).map(several::structured_game)).map(|game| {
        let payoffs = Payoffs::new(game.format(), &game.rational_payoffs("").unwrap(), &Job::unlimited());
        (game, payoffs.unwrap())
    })
}

#[test]
fn the_generators_give_exactly_the_symmetries() {
    let (job, mut orders) = (Job::unlimited(), BTreeSet::new());
    for (game, payoffs) in small_games() {
        let elements = Group::of_game(&payoffs, &job).unwrap().elements(usize::MAX, &job).unwrap();
        let found = HashSet::from_iter(elements.into_iter().chain([Relabelling::default()]));
        assert!(found == all_symmetries(&payoffs), "{}", game.to_json());
        orders.insert(found.len());
    }
    assert!([1, 2, 3, 6, 24, 120].iter().all(|order| orders.contains(order)), "{orders:?}");
}

#[test]
fn an_orbit_holds_the_images_of_its_first_point_and_no_more() {
    let mut largest = 0;
    for (game, payoffs) in small_games() {
        let (answer, symmetries) = (game.nash_equilibria(&Context::new()).unwrap(), all_symmetries(&payoffs));
        let (points, orbits) = (answer.points(), answer.orbits().unwrap());
        assert_eq!(BTreeSet::from_iter(orbits.concat()), (0..points.len()).collect());
        for orbit in orbits.iter().filter(|orbit| game.players() == 2 || points[orbit[0]].isolated.unwrap()) {
            let place = |symmetry| {
                let image = points[orbit[0]].image(symmetry);
                points.iter().position(|other| other.is_near(&image)).unwrap()
            };
            assert!(BTreeSet::from_iter(symmetries.iter().map(place)).iter().eq(orbit), "{}", game.to_json());
            largest = largest.max(orbit.len());
        }
        for orbit in answer.continuum_orbits().unwrap() {
            let (continua, first) = (answer.continua(), answer.continua()[orbit[0]].point());
            let images = BTreeSet::from_iter(symmetries.iter().map(|symmetry| first.image(symmetry).support));
            assert_eq!(images, orbit.iter().map(|&at| continua[at].support().to_vec()).collect());
        }
    }
    assert!(largest >= 20);
}
