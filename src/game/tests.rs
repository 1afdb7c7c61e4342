use super::format::{cell_of, strides};
use super::{Game, Tensor, profiles};
use crate::context::Random;
use crate::poly::Ring;
use crate::{Context, ErrorKind};

fn ring(text: &str) -> Ring {
    Ring::parse(text).unwrap()
}

#[test]
fn cells_profiles_strides_and_slices_agree() {
    let format = [2, 1, 4, 3];
    let tensor = Tensor::from_i64(&format, &ring("QQ"), &(0..24).collect::<Vec<_>>()).unwrap();
    assert_eq!(strides(&format), [12, 12, 3, 1]);
    for (cell, profile) in profiles(&format).unwrap().enumerate() {
        assert_eq!(cell_of(&format, &profile), Ok(cell));
        for axis in 0..format.len() {
            let mut others = profile.clone();
            let index = others.remove(axis);
            assert_eq!(tensor.slice(axis, &others).unwrap().to_i64().unwrap()[index], cell as i64);
        }
    }
}

#[test]
fn every_finite_double_comes_back() {
    let mut random = Random::from_seed(1);
    let corners = [0.1, f64::MAX, f64::MIN_POSITIVE, 5e-324, 1e23];
    let drawn = (0..5000).map(|_| f64::from_bits(random.word())).filter(|double| double.is_finite());
    let doubles: Vec<f64> = drawn.chain(corners).collect();
    let tensor = Tensor::from_f64(&[doubles.len()], &ring("QQ"), &doubles).unwrap();
    assert_eq!(tensor.to_f64().unwrap(), doubles);
    let rationals = tensor.to_rationals().unwrap();
    assert_eq!(Tensor::from_rationals(tensor.format(), &ring("QQ"), &rationals), Ok(tensor));
}

#[test]
fn a_number_is_the_same_however_it_was_written() {
    let mut tensor = Tensor::from_texts(&[3], &ring("ZZ/7[e]"), &["e", "(e + 1/2) - e", "7*e"]).unwrap();
    assert_eq!(tensor.to_i64().unwrap_err().kind(), ErrorKind::Undefined);
    tensor.set(&[0], "-1").unwrap();
    assert_eq!(Tensor::from_i64(&[3], &ring("ZZ/7[e]"), &[6, 4, 0]), Ok(tensor));
}

#[test]
fn substituting_in_steps_is_substituting_at_once() {
    let mut game = Game::random(&[2, 2], &ring("QQ[a,b]"), 1).unwrap();
    game.set_title("perturbed").unwrap();
    game.set_payoff(1, &[0, 1], "a^2*b - b + 1").unwrap();
    let context = Context::new();
    let halfway = game.substitute(&context, &[("a", "b + 1")]).unwrap();
    assert_eq!(halfway.payoff(1, &[0, 1]).unwrap().to_string(), "b^3 + 2*b^2 + 1");
    let plain = game.substitute(&context, &[("b", "0.5"), ("a", "3/2")]).unwrap();
    assert_eq!(plain.payoff(1, &[0, 1]).unwrap().to_string(), "13/8");
    assert_eq!((plain.title(), plain.coefficients()), ("perturbed", &ring("QQ")));
    assert_eq!(halfway.substitute(&context, &[("b", "1/2")]), Ok(plain));
}

#[test]
fn random_payoffs_fill_their_range() {
    let game = Game::random_in_range(&[10, 10], &ring("QQ"), -1..=1, 5).unwrap();
    let mut values = game.tensors()[1].to_i64().unwrap();
    assert_ne!(values, game.tensors()[0].to_i64().unwrap());
    values.sort_unstable();
    values.dedup();
    assert_eq!(values, [-1, 0, 1]);
}

#[test]
fn generic_games_are_of_their_kind() {
    let (context, ring) = (&crate::Context::new(), crate::poly::Ring::parse("QQ").unwrap());
    let draw = |kind: &str| Game::random_generic(&[3, 3, 3], &ring, kind.parse().unwrap(), 1).unwrap();
    let distinct = |game: &Game| {
        std::collections::HashSet::<i64>::from_iter(
            game.tensors().iter().flat_map(|own| own.to_i64().unwrap()),
        )
        .len()
    };
    assert_eq!(["general", "symmetric", "zero-sum"].map(|kind| distinct(&draw(kind))), [81, 18, 81]);
    assert!(
        draw("symmetric").symmetric_nash_equilibria(context).is_ok()
            && draw("general").symmetric_nash_equilibria(context).is_err()
    );
    let payoffs = Vec::from_iter(draw("zero-sum").tensors().iter().map(|own| own.to_i64().unwrap()));
    assert!((0..27).all(|cell| payoffs.iter().map(|own| own[cell]).sum::<i64>() == 0));
    assert_eq!(payoffs[0][0], -195_028_673);
}
