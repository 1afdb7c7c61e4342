//! Factorizations and decompositions that no image modulo a prime settles, and deep embedded components.

use std::cell::OnceCell;
use std::fmt::Debug;

use super::{assert_all_taken, basis, ideal, proving, with_each_short_way_off, without};
use crate::Context;
use crate::context::{Random, Route};
use crate::ideal::Ideal;
use crate::poly::Ring;

/// The short ways that the tests here must take: in factoring, for primes, and for primary components.
pub(super) const ROUTES: &[Route] = &[
    Route::CyclotomicFactors,
    Route::Inflation,
    Route::GuidedLattice,
    Route::CollinearTerms,
    Route::ConstantField,
    Route::RelativeDegrees,
    Route::SpecialFibre,
    Route::ComponentEquation,
    Route::Origin,
    Route::EmbeddedLengths,
];

/// Checks that the answer is the same without any one short way, and without all of `ROUTES`.
fn agrees_on_every_route<T: PartialEq + Debug>(answer: impl Fn(&Context) -> T) -> Vec<Route> {
    let first = OnceCell::new();
    let check =
        |context: &Context| assert_eq!(answer(context), *first.get_or_init(|| answer(&without(ROUTES))));
    check(&proving());
    with_each_short_way_off(check)
}

fn pick<'a>(choices: &[&'a str], random: &mut Random) -> &'a str {
    choices[random.below(choices.len() as u64) as usize]
}

fn sizes(ideals: &[Ideal], context: &Context) -> Vec<(i64, u64)> {
    ideals.iter().map(|ideal| (ideal.dim(context).unwrap(), ideal.degree(context).unwrap())).collect()
}

#[test]
fn polynomials_in_powers_have_the_same_factors_on_every_route() {
    let (mut random, mut taken) = (Random::from_seed(1), Vec::new());
    // Roots of unity, powers, −4 times fourth powers, squares in a quadratic field, and none of these.
    let shapes =
        ["T - 1", "T + 1", "T^2 - T + 1", "T - 64", "T + 4", "81*T + 64", "8*T - 27", "T + 9", "T - 2"];
    let shapes =
        [&shapes[..], &["T^2 - 6*T + 1", "T^2 - 10*T + 1", "T^2 + 3*T + 1", "2*T^3 - T + 5"]].concat();
    for round in 0..150 {
        let ring =
            Ring::parse(["QQ[x,y,z]", "QQ[x,y,z]", "QQ[x,y,z]", "ZZ/2[x,y,z]", "ZZ/7[x,y,z]"][round % 5]);
        let base = if round % 5 < 2 { "x" } else { pick(&["x*y", "x*z^2", "x*y*z"], &mut random) };
        let mut factor = |_| {
            let (shape, power) =
                (pick(&shapes, &mut random), pick(&["1", "2", "3", "4", "6", "8", "12"], &mut random));
            format!("({})", shape.replace('T', &format!("(({base})^{power})")))
        };
        let mut text = (0..=round % 3).map(&mut factor).collect::<Vec<_>>().join("*");
        if round % 10 == 2 {
            let [a, b, c] = [(); 3].map(|()| 2 * random.between(1, 4));
            text = format!("x^{a}*z^{b} - {}*y^{c}", pick(&["1", "4", "-4", "3"], &mut random));
        }
        let f = ring.unwrap().parse_polynomial(&text).unwrap();
        println!("{text}");
        taken.extend(agrees_on_every_route(|context| f.factor(context).unwrap()));
    }
    assert_all_taken(&taken, &ROUTES[..4]);
}

#[test]
fn x_to_the_2520_less_one_has_a_factor_for_each_divisor() {
    let (context, ring) = (Context::new(), Ring::parse("QQ[x]").unwrap());
    let f = ring.parse_polynomial("x^2520 - 1").unwrap();
    let found = f.factor(&context).unwrap();
    let degrees: Vec<usize> = found.factors().iter().map(|(factor, _)| factor.poly().degree()).collect();
    let totient = |n: usize| (1..=n).filter(|&k| dashu_base::Gcd::gcd(k, n) == 1).count();
    let mut expected: Vec<usize> = (1..=2520).filter(|divisor| 2520 % divisor == 0).map(totient).collect();
    expected.sort_unstable();
    assert_eq!(degrees, expected);
    let rest = found.factors().iter().fold(f, |rest, (factor, _)| rest.divide(&context, factor).unwrap());
    assert_eq!(rest.to_string(), "1");
}

#[test]
fn ideals_over_number_fields_have_the_same_primes_on_every_route() {
    let (mut random, mut taken) = (Random::from_seed(2), Vec::new());
    for round in 0..36 {
        let field = ["QQ", "QQ", "QQ", "ZZ/3", "QQ", "ZZ/32003"][round % 6];
        let ring = format!("{field}[{}]", pick(&["x,y,a,b", "b,a,y,x"], &mut random));
        let constants = [
            pick(&["a^4 + 1", "a^4 - 10*a^2 + 1", "a^2 - 2", "a^4 - 4"], &mut random),
            pick(&["b - a", "b^2 + 1", "b - 1"], &mut random),
        ];
        let curves = ["y^2 - x^3 - a", "y^2 - 2*(x + 1)^2", "y^2 - 2*(x + b)^2", "x*y^2 - a", "y^2 - x*a"];
        let more = pick(&["0", "0", "0", "x^2 - 3"], &mut random);
        let generators = format!("{}, {}, {more}", pick(&curves, &mut random), constants.join(", "));
        println!("{ring} {generators}");
        taken.extend(agrees_on_every_route(|context| {
            let primes = ideal(&ring, &generators).decompose(context).unwrap();
            primes.iter().map(|prime| basis(context, prime)).collect::<Vec<_>>()
        }));
    }
    assert_all_taken(&taken, &ROUTES[4..8]);
}

#[test]
fn embedded_components_serve_on_every_route() {
    let (mut random, mut taken) = (Random::from_seed(3), Vec::new());
    for round in 0..32 {
        let ring = ["QQ[x,y,z]", "ZZ/2[x,y,z]", "ZZ/3[x,y,z]", "ZZ/32003[x,y,z]"][round % 4];
        let pool = ["x", "y", "z", "(x + y)", "(y^2 + z^2)", "(z - 1)", "(x*z - 1)"];
        let mut power = |pool: &[&str]| format!("{}^{}", pick(pool, &mut random), random.between(1, 3));
        let pool = &pool[..if round % 8 < 4 { 5 } else { 7 }];
        let mut generator = |_| format!("{}*{}", power(&pool[..2]), power(pool));
        let generators = (0..3).map(&mut generator).collect::<Vec<_>>().join(", ");
        println!("{ring} {generators}");
        taken.extend(agrees_on_every_route(|context| {
            let primes = checked_associated_primes(&ideal(ring, &generators), context);
            primes.iter().map(|prime| basis(context, prime)).collect::<Vec<_>>()
        }));
    }
    assert_all_taken(&taken, &ROUTES[8..]);
}

/// Embedded components are not unique, so they are held to their definition.
fn checked_associated_primes(ideal: &Ideal, context: &Context) -> Vec<Ideal> {
    let (parts, primes) =
        (ideal.primary_decomposition(context).unwrap(), ideal.associated_primes(context).unwrap());
    for (part, prime) in parts.iter().zip(&primes) {
        let own = Ideal::from_polys(ideal.ring(), part.polys().to_vec()).associated_primes(context).unwrap();
        assert!(own.len() == 1 && own[0].equals(context, prime).unwrap());
    }
    let meet = parts.into_iter().reduce(|meet, part| meet.intersection(context, &part).unwrap());
    assert!(meet.unwrap().equals(context, ideal).unwrap());
    primes
}

/// The dimensions and degrees here and in the next test are Singular's.
#[test]
fn primes_over_large_number_fields() {
    let cases: [(&str, &[(i64, u64)]); 4] = [
        ("y^2 + x*z^8 - x^3 - x, a^16 + 1", &[(2, 144)]),
        ("y^2 + a*x*z^8 - x^3 - a^3*x, a^16 + 1", &[(2, 144)]),
        ("y^2 - 2*(x^3 + z^5 + x)^2, a^8 + 1", &[(2, 40), (2, 40)]),
        ("x, y, z^8 + 1, a^8 + 1", &[(0, 8); 8]),
    ];
    for context in [Context::new(), proving()] {
        for (generators, expected) in cases {
            assert_eq!(
                sizes(&ideal("QQ[x,y,z,a]", generators).decompose(&context).unwrap(), &context),
                expected
            );
        }
    }
}

#[test]
fn deep_embedded_components() {
    let huneke = |n| format!("s^{n}, t^{n}, u^{n}, u^5 - s^3*t*x + s^2*t^2*x + s^2*t^2*y - s*t^3*y");
    let cases: [(_, String, &[_]); 3] = [
        ("ZZ/3", huneke(15), &[(2, 1), (1, 1), (1, 2), (0, 1)]),
        ("QQ", huneke(10), &[(2, 1), (1, 12), (0, 1)]),
        ("ZZ/2", "s^2, s*t^200, u, x, y".into(), &[(1, 1), (0, 1)]),
    ];
    for (field, generators, expected) in cases {
        let (context, ideal) = (Context::new(), ideal(&format!("{field}[s,t,u,x,y]"), &generators));
        assert_eq!(sizes(&checked_associated_primes(&ideal, &context), &context), expected);
    }
}
