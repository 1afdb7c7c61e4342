//! Tests of the whole search, and what they share.

mod bimatrix;
mod divided;
mod dominance;
mod limits;
mod one;
mod properties;
pub(crate) mod several;
pub(crate) mod structure;
mod ties;

use num_traits::{One, Signed, Zero};

use super::{Equilibria, Equilibrium};
use crate::game::{Game, Tensor, profiles};
use crate::poly::{Polynomial, Ring};
use crate::{BigRational, Context};

fn rationals() -> Ring {
    Ring::parse("QQ").unwrap()
}

fn context() -> Context {
    let mut context = Context::new();
    context.set_threads(1).unwrap();
    context
}

fn random_game(format: &[usize], largest: i64, seed: u64) -> Game {
    Game::random_in_range(format, &rationals(), 0..=largest, seed).unwrap()
}

/// From each player's row-major payoffs, separated by spaces.
fn game(format: &[usize], payoffs: &[&str]) -> Game {
    let tensor =
        |text: &&str| Tensor::from_texts(format, &rationals(), &Vec::from_iter(text.split(' '))).unwrap();
    Game::from_tensors(payoffs.iter().map(tensor).collect()).unwrap()
}

fn from_function(format: &[usize], payoff: impl Fn(usize, &[usize]) -> BigRational) -> Game {
    let tensor = |player| {
        let values: Vec<_> = profiles(format).unwrap().map(|profile| payoff(player, &profile)).collect();
        Tensor::from_rationals(format, &rationals(), &values).unwrap()
    };
    Game::from_tensors((0..format.len()).map(tensor).collect()).unwrap()
}

fn payoff(game: &Game, player: usize, profile: &[usize]) -> BigRational {
    game.payoff(player, profile).unwrap().to_string().parse().unwrap()
}

fn solve(game: &Game) -> Equilibria {
    let answer = game.nash_equilibria(&context()).unwrap();
    assert!(answer.is_complete() && !answer.points().is_empty());
    answer
}

/// The answer as JSON. Any enclosure of a point will do.
fn without_enclosures(answer: &Equilibria) -> serde_json::Value {
    let mut json: serde_json::Value = serde_json::from_str(&answer.to_json().unwrap()).unwrap();
    json["points"].as_array_mut().unwrap().iter_mut().for_each(|point| point["enclosure"] = 0.into());
    json
}

/// What each strategy of a player pays against the others' mixes.
fn strategy_values(game: &Game, mixes: &[Vec<BigRational>], player: usize) -> Vec<BigRational> {
    let mut values = vec![BigRational::zero(); game.format()[player]];
    let payoffs = game.tensor(player).unwrap().to_rationals().unwrap();
    for (profile, payoff) in profiles(game.format()).unwrap().zip(payoffs) {
        let others = (0..game.players()).filter(|&other| other != player);
        values[profile[player]] +=
            others.fold(payoff, |product, other| product * &mixes[other][profile[other]]);
    }
    values
}

/// The definition, for rational mixes.
fn is_equilibrium(game: &Game, mixes: &[Vec<BigRational>]) -> bool {
    mixes.iter().enumerate().all(|(player, mix)| {
        let values = strategy_values(game, mixes, player);
        let is_best = |(probability, value): (&BigRational, &BigRational)| {
            probability.is_zero() || (probability.is_positive() && Some(value) == values.iter().max())
        };
        mix.iter().sum::<BigRational>().is_one() && mix.iter().zip(&values).all(is_best)
    })
}

/// The text of the variable of a strategy in the Nash ring.
fn name(player: usize, strategy: usize) -> String {
    format!("p_{player}_{strategy}")
}

/// What a strategy pays, as text in the Nash ring.
fn value_text(game: &Game, player: usize, strategy: usize) -> String {
    let cells = profiles(game.format()).unwrap().filter(|profile| profile[player] == strategy);
    let term = |profile: Vec<usize>| {
        let others = (0..game.players()).filter(|&other| other != player);
        let factors: String = others.map(|other| format!("*{}", name(other, profile[other]))).collect();
        format!("({}){factors}", payoff(game, player, &profile))
    };
    cells.map(term).collect::<Vec<_>>().join(" + ")
}

fn sign_at(point: &Equilibrium, polynomial: &Polynomial) -> std::cmp::Ordering {
    let context = context();
    let job = context.start().unwrap();
    point.point(&job).unwrap().sign_of(polynomial.poly(), &job).unwrap()
}

/// Checks the definition exactly, and that the support and the doubles are those of the exact point.
fn check_point(game: &Game, point: &Equilibrium) {
    let ring = game.nash_ring().unwrap();
    let sign = |text: String| sign_at(point, &ring.parse_polynomial(&text).unwrap());
    let (approx, enclosure) = (point.approx(), point.enclosure());
    for (player, used) in point.support().iter().enumerate() {
        let all = 0..game.format()[player];
        let names: Vec<String> = all.clone().map(|strategy| name(player, strategy)).collect();
        assert!(sign(format!("{} - 1", names.join(" + "))).is_eq());
        let earned = value_text(game, player, used[0]);
        for strategy in all {
            let loss = sign(format!("{earned} - ({})", value_text(game, player, strategy)));
            assert!(if used.contains(&strategy) { loss.is_eq() } else { loss.is_ge() }, "{}", game.to_json());
            assert_eq!(sign(names[strategy].clone()).is_gt(), used.contains(&strategy));
            let (low, high) = enclosure[player][strategy];
            let above =
                |bound| sign(format!("{} - {}", names[strategy], BigRational::from_float(bound).unwrap()));
            assert!(above(low).is_ge() && above(high).is_le() && high <= low.next_up().next_up());
            assert!((low..=high).contains(&approx[player][strategy]));
        }
    }
    assert!(point.as_rationals().is_none_or(|mixes| is_equilibrium(game, &mixes)));
}

/// Checks each point, and that each continuum's ideal is a prime of its dimension through its point.
fn check_answer(game: &Game, answer: &Equilibria) {
    answer.points().iter().for_each(|point| check_point(game, point));
    for continuum in answer.continua() {
        check_point(game, continuum.point());
        let ideal = continuum.ideal().unwrap();
        assert_eq!(ideal.dim(&context()).unwrap(), continuum.dim() as i64);
        assert!(ideal.is_prime(&context()).unwrap());
        assert!(ideal.generators().iter().all(|generator| sign_at(continuum.point(), generator).is_eq()));
    }
    assert_eq!(answer.is_finite(), Some(answer.continua().is_empty()));
}
