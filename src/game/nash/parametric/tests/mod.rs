mod families;

pub(crate) use families::ROUTES;

use super::Count::{Finite, Infinite};
use super::*;
use crate::Context;
use crate::ErrorKind;
use crate::context::Random;
use crate::game::Tensor;
use crate::poly::Ring;
use crate::real::RealAlgebraic;

/// A game over `ring` from each player's payoffs, separated by commas.
fn game(format: &[usize], ring: &str, payoffs: &[&str]) -> Game {
    let ring = Ring::parse(ring).unwrap();
    let tensor =
        |text: &&str| Tensor::from_texts(format, &ring, &text.split(',').collect::<Vec<_>>()).unwrap();
    Game::from_tensors(payoffs.iter().map(tensor).collect()).unwrap()
}

fn table(game: &Game) -> String {
    game.totally_mixed_by_parameter(&Context::new()).unwrap().to_string()
}

fn direct_count(game: &Game, value: &str) -> Count {
    let context = Context::new();
    let found =
        game.substitute(&context, &[("e", value)]).unwrap().totally_mixed_equilibria(&context).unwrap();
    if found.is_finite() { Finite(found.points().len()) } else { Infinite }
}

#[test]
fn the_perturbed_game_of_the_paper() {
    let payoffs = ["1+e,3+e,-5+e,1+e,0,0,0,0", "1,-5,0,0,3,1,0,0", "1,0,3,0,-5,0,1,0"];
    let perturbed = game(&[2, 2, 2], "QQ[e]", &payoffs);
    // At e = -3/2 the eliminant 12p^2 + (2e - 12)p + 3 has the roots 1 and 1/4, and p + e/6 is a probability.
    assert_eq!(table(&perturbed), "e < -3/2: 0\ne = -3/2: 0\n-3/2 < e < 0: 2\ne = 0: 1\ne > 0: 0\n");
    let context = Context::new();
    let plain =
        perturbed.substitute(&context, &[("e", "0")]).unwrap().totally_mixed_equilibria(&context).unwrap();
    let [point] = plain.points() else { panic!("{plain:?}") };
    assert_eq!((point.to_f64(&context).unwrap(), point.multiplicity()), (vec![0.5; 6], Some(2)));
}

#[test]
fn irrational_values_and_continua_are_found() {
    let two_players = |first, second| {
        game(&[2, 2], "QQ[e]", &[first, second]).totally_mixed_by_parameter(&Context::new()).unwrap()
    };
    let window = two_players("2-e^2,0,0,1", "1,0,0,1");
    assert_eq!(
        window.values().iter().map(RealAlgebraic::to_f64).collect::<Vec<_>>(),
        [-2f64.sqrt(), 2f64.sqrt()]
    );
    assert_eq!(
        (window.at_values(), window.on_intervals()),
        (&[Finite(0); 2][..], &[0, 1, 0].map(Finite)[..])
    );
    let tie = two_players("2-e^2,0,0,2-e^2", "1,0,0,1");
    assert_eq!(
        (tie.values(), tie.at_values(), tie.on_intervals()),
        (window.values(), &[Infinite; 2][..], &[Finite(1); 3][..])
    );
    assert_eq!(two_players("0,0,0,0", "e,0,0,1").to_string(), "e < 0: 0\ne = 0: 0\ne > 0: infinite\n");
    assert_eq!(two_players("1+e^2,0,0,1", "1,0,0,1").to_string(), "every e: 1\n");
}

#[test]
fn counts_agree_with_substitution_and_change_at_each_value() {
    let (mut random, mut seen) = (Random::from_seed(8), [0; 3]);
    let formats: [&[usize]; 4] = [&[2, 2, 2], &[2, 2, 2], &[2, 2, 3], &[2, 3]];
    for round in 0..120 {
        let format = formats[round % formats.len()];
        let mut entry = |_| format!("{} + {}*e", random.below(3), u8::from(random.below(6) == 0));
        let mut tensor =
            |_| (0..format.iter().product::<usize>()).map(&mut entry).collect::<Vec<_>>().join(",");
        let payoffs: Vec<String> = (0..format.len()).map(&mut tensor).collect();
        let game = game(format, "QQ[e]", &payoffs.iter().map(String::as_str).collect::<Vec<_>>());
        let counts = game.totally_mixed_by_parameter(&Context::new()).unwrap();
        let grid = (-6..=6).map(|halves| format!("{halves}/2"));
        let near = counts.values().iter().flat_map(|value| match value.as_rational() {
            Some(value) => vec![value.to_string()],
            None => [-1e-6, 1e-6].map(|step| format!("{:.9}", value.to_f64() + step)).to_vec(),
        });
        for value in grid.chain(near) {
            let expected = direct_count(&game, &value);
            assert_eq!(counts.at(&RealAlgebraic::parse(&value).unwrap()), expected, "{payoffs:?} at {value}");
        }
        for (sides, &at) in counts.on_intervals().windows(2).zip(counts.at_values()) {
            assert_ne!(sides, [at, at]);
        }
        seen[0] += counts.values().iter().filter(|value| value.degree() > 1).count();
        seen[1] += counts.at_values().iter().filter(|&&count| count == Infinite).count();
        seen[2] += counts.on_intervals().iter().filter(|&&count| count == Infinite).count();
    }
    assert!(seen.iter().all(|&count| count > 0), "{seen:?}");
}

#[test]
fn other_rings_are_refused() {
    let kind =
        |ring| game(&[2], ring, &["0,1"]).totally_mixed_by_parameter(&Context::new()).unwrap_err().kind();
    let expected = [ErrorKind::InvalidArgument, ErrorKind::Unsupported, ErrorKind::Undefined];
    assert_eq!(["QQ", "QQ[a,b]", "ZZ/7[e]"].map(kind), expected);
}
