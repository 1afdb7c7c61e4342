//! Ideals that are built to look different modulo some large primes, with those primes planted.

use super::{basis, ideal, proving};
use crate::arith::{Integer, PrimeField};
use crate::context::Route;
use crate::ideal::Ideal;
use crate::real::real_points;
use crate::{BigRational, Context};

/// Primes that are 3 mod 4, so that x² + 1 is irreducible, and their product N.
fn planted() -> (Vec<u32>, Integer) {
    let candidates = (0..).map(|step| (1_u32 << 30) + 3 + 4 * step);
    let primes: Vec<u32> = candidates.filter(|&n| PrimeField::new(n.into()).is_ok()).take(12).collect();
    let product = primes.iter().map(|&prime| Integer::from(prime)).product();
    (primes, product)
}

/// One unlucky prime at each of the first places; and for a proof, a dozen in a row.
fn contexts() -> impl Iterator<Item = Context> {
    let primes = planted().0;
    let lone = (0..8).map(|place| (Context::new(), [vec![None; place], vec![Some(primes[0])]].concat()));
    let all: Vec<_> = lone.chain([(proving(), primes.iter().copied().map(Some).collect())]).collect();
    all.into_iter().map(|(mut context, primes)| {
        println!("planted {primes:?}");
        context.strategy.planted_primes = primes;
        context
    })
}

fn with_product(ring: &str, generators: &str) -> Ideal {
    ideal(ring, &generators.replace('N', &planted().1.to_string()))
}

fn prime_bases(context: &Context, ideal: &Ideal) -> Vec<Vec<String>> {
    let mut bases: Vec<_> =
        ideal.decompose(context).unwrap().iter().map(|prime| basis(context, prime)).collect();
    bases.sort();
    bases
}

/// The basis of the point (k/N, k + k/N).
fn point(k: u8) -> Vec<String> {
    let n = planted().1;
    vec![format!("{n}*y - {}", k * (&n + 1)), format!("{n}*x - {k}")]
}

const TWO_POINTS: &str = "y-(N+1)*x, (y-x-1)*(y-x-2)*(x^2+1), (y-x-1)*(y-x-2)*(x^2+1+N)";
const ONE_POINT: &str = "y-(N+1)*x, (y-x-1)*(x-2), (y-x-1)*(x-2+N)";

#[test]
fn two_points_that_are_one_prime_modulo_an_unlucky_prime_are_told_apart() {
    for context in contexts() {
        assert!(!with_product("QQ[x,y]", TWO_POINTS).is_prime(&context).unwrap());
        assert_eq!(prime_bases(&context, &with_product("QQ[x,y]", TWO_POINTS)), [point(1), point(2)]);
        assert_eq!(prime_bases(&context, &with_product("QQ[x,y,z]", TWO_POINTS)), [point(1), point(2)]);
    }
}

#[test]
fn an_unlucky_prime_with_the_right_shape_spoils_no_lift() {
    let x = BigRational::new(1.into(), crate::arith::to_big_int(&planted().1));
    let expected = vec![x.clone(), x + BigRational::from_integer(1.into())];
    for context in contexts() {
        assert_eq!(basis(&context, &with_product("QQ[x,y]", ONE_POINT)), point(1));
        let points = real_points(&context, &with_product("QQ[x,y]", ONE_POINT)).unwrap();
        assert_eq!(
            points.iter().map(|point| point.as_rationals()).collect::<Vec<_>>(),
            [Some(expected.clone())]
        );
    }
}

/// Modulo an unlucky prime there are two simple points, over QQ one double point.
#[test]
fn a_double_point_that_splits_modulo_an_unlucky_prime_stays_double() {
    for context in contexts() {
        let double = with_product("QQ[x,y]", "y-(N+1)*x, (y-x-1)^2*(x^2-1), (y-x-1)^2*(x^2-1+N)");
        let points = real_points(&context, &double).unwrap();
        assert_eq!(points.iter().map(|point| point.multiplicity()).collect::<Vec<_>>(), [Some(2)]);
    }
}

#[test]
fn what_vanishes_only_modulo_an_unlucky_prime_is_not_taken_for_zero() {
    for context in contexts() {
        let lines = || with_product("QQ[x,y]", "x+y, x+(N+1)*y");
        assert_eq!((lines().dim(&context), basis(&context, &lines())), (Ok(0), vec!["y".into(), "x".into()]));
        assert_eq!(lines().minimal_generators(&context).unwrap().generator_count(), 2);
        let line = ideal("QQ[x,y]", "x+y");
        assert!(!line.contains_ideal(&context, &lines()).unwrap());
        assert_eq!(
            basis(&context, &line.intersection(&context, &with_product("QQ[x,y]", "x+(N+1)*y")).unwrap())
                .len(),
            1
        );
        assert_eq!(
            basis(&context, &line.saturation(&context, &with_product("QQ[x,y]", "x+(N+1)*y")).unwrap()),
            ["x + y"]
        );
    }
}

#[test]
fn primes_that_keep_disagreeing_hand_over_to_exact_arithmetic() {
    let mut context = Context::new();
    context.strategy.planted_primes = planted().0.into_iter().flat_map(|prime| [None, Some(prime)]).collect();
    let lines = || with_product("QQ[x,y]", "x+y, x+(N+1)*y");
    assert_eq!(lines().dim(&context), Ok(0));
    assert!(context.routes().contains(Route::ExactReplay) && context.all_proved());
}
