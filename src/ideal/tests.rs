//! Ideal operations against their definitions, and decompositions against what defines them.

use super::Ideal;
use crate::Context;
use crate::context::{Job, Random};
use crate::groebner::tests::{reference_basis, reference_remainder};
use crate::poly::{Poly, Ring};

fn ideal(ring: &str, generators: &str) -> Ideal {
    let ring = Ring::parse(ring).unwrap();
    let generators: Vec<_> = generators.split(',').map(|text| ring.parse_polynomial(text).unwrap()).collect();
    Ideal::new(&ring, &generators).unwrap()
}

fn bases(ideals: &[Ideal]) -> Vec<String> {
    let text = |ideal: &Ideal| {
        let generators = ideal.groebner_basis(&Context::new()).unwrap().generators();
        generators.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
    };
    ideals.iter().map(text).collect()
}

fn rings() -> impl Iterator<Item = Ring> {
    ["QQ[x,y,z]", "ZZ/2[x,y,z]", "ZZ/3[x,y,z]", "ZZ/32003[x,y,z]"]
        .into_iter()
        .map(|ring| Ring::parse(ring).unwrap())
}

/// Products of a few small polynomials from one pool: reducible, often not radical, often mixed.
fn tangled(ring: &Ring, random: &mut Random) -> Ideal {
    let pool: Vec<Poly> =
        (0..5).map(|k| Poly::random(ring.field(), 3, 3 + k % 2, 1 + k / 3, 2, random)).collect();
    let generator = |_| {
        let factors: Vec<&Poly> = (0..2 + random.below(2)).map(|_| &pool[random.below(5) as usize]).collect();
        factors.into_iter().fold(Poly::one(ring.field(), 3), |product, factor| {
            product.mul(factor, &Job::unlimited()).unwrap()
        })
    };
    Ideal::from_polys(ring, (0..3).map(generator).collect())
}

fn meet(ring: &Ring, ideals: impl IntoIterator<Item = Ideal>) -> Ideal {
    let unit = Ideal::from_polys(ring, vec![Poly::one(ring.field(), ring.variables().len())]);
    ideals.into_iter().fold(unit, |meet, ideal| meet.intersection(&Context::new(), &ideal).unwrap())
}

#[test]
fn operations_obey_their_definitions() {
    let (context, mut random) = (Context::new(), Random::from_seed(8));
    for ring in rings() {
        for _ in 0..12 {
            let (a, b) = (tangled(&ring, &mut random), tangled(&ring, &mut random));
            let same = |x: &Ideal, y: &Ideal| {
                assert_eq!(bases(std::slice::from_ref(x)), bases(std::slice::from_ref(y)))
            };
            let both = a.intersection(&context, &b).unwrap();
            assert_eq!(both.polys(), reference_basis(both.polys()));
            for basis in [reference_basis(a.polys()), reference_basis(b.polys())] {
                assert!(both.polys().iter().all(|poly| reference_remainder(poly, &basis).is_zero()));
            }
            assert!(both.contains_ideal(&context, &a.product(&context, &b).unwrap()).unwrap());

            let principal = Ideal::from_polys(&ring, b.polys()[..1].to_vec());
            let multiples = a.quotient(&context, &principal).unwrap().product(&context, &principal).unwrap();
            same(&multiples, &a.intersection(&context, &principal).unwrap());
            let by_each = b
                .polys()
                .iter()
                .map(|poly| a.quotient(&context, &Ideal::from_polys(&ring, vec![poly.clone()])).unwrap());
            same(&a.quotient(&context, &b).unwrap(), &meet(&ring, by_each));

            let twice = Ideal::from_polys(&ring, vec![b.polys()[0].clone(); 2]);
            same(&a.saturation(&context, &principal).unwrap(), &a.saturation(&context, &twice).unwrap());

            let mut stable = a.clone();
            for _ in 0..12 {
                stable = stable.quotient(&context, &b).unwrap();
            }
            same(&a.saturation(&context, &b).unwrap(), &stable);
            same(&both.minimal_generators(&context).unwrap(), &both);
        }
    }
}

#[test]
fn primary_components_intersect_to_the_ideal_and_none_can_be_left_out() {
    let (context, mut random, mut embedded) = (Context::new(), Random::from_seed(9), 0);
    for ring in rings() {
        for _ in 0..60 {
            let ideal = tangled(&ring, &mut random);
            let (parts, primes) =
                (ideal.primary_decomposition(&context).unwrap(), ideal.associated_primes(&context).unwrap());
            assert!(meet(&ring, parts.clone()).equals(&context, &ideal).unwrap(), "{ideal:?}");
            for (index, part) in parts.iter().enumerate() {
                let others = parts
                    .iter()
                    .enumerate()
                    .filter(|&(other, _)| other != index)
                    .map(|(_, other)| other.clone());
                assert!(!part.contains_ideal(&context, &meet(&ring, others)).unwrap(), "{ideal:?}");
                let fresh = Ideal::from_polys(&ring, part.polys().to_vec());
                assert_eq!(bases(&fresh.associated_primes(&context).unwrap()), bases(&primes[index..=index]));
            }
            embedded += parts.len() - ideal.decompose(&context).unwrap().len();
        }
    }
    assert!(embedded > 20, "the sample has only {embedded} embedded primes");
}

#[test]
fn known_decompositions() {
    let cases: [(&str, &str, &[&str]); 9] = [
        ("QQ[x,y]", "x^2 - 2, y^2 - 2", &["x - y, y^2 - 2", "x + y, y^2 - 2"]),
        ("QQ[x,y]", "x^2 - 2, y^2 - 3", &["y^2 - 3, x^2 - 2"]),
        ("QQ[x,y]", "x^2 + y^2", &["x^2 + y^2"]),
        ("QQ[x,y,t]", "x^2 - t, y^2 - t", &["x - y, y^2 - t", "x + y, y^2 - t"]),
        ("QQ[x,y]", "x*y - 1, x", &[]),
        // No linear form separates these points.
        ("ZZ/2[x,y]", "x^2 + x + 1, y^2 + y + 1", &["x + y, y^2 + y + 1", "x + y + 1, y^2 + y + 1"]),
        // Inseparable over the last variables: not radical, and prime without a primitive element.
        ("ZZ/2[x,y,t]", "x^2 + t, y^2 + t", &["x + y, y^2 + t"]),
        ("ZZ/2[x,y,s,t]", "x^2 + s, y^2 + t", &["y^2 + t, x^2 + s"]),
        ("ZZ/3[x,y,s,t]", "x^3 + s*t, y^3 + s*t + 1", &["x + 2*y + 2, y^3 + s*t + 1"]),
    ];
    for (ring, generators, primes) in cases {
        let expected: Vec<Ideal> = primes.iter().map(|prime| ideal(ring, prime)).collect();
        assert_eq!(
            bases(&ideal(ring, generators).decompose(&Context::new()).unwrap()),
            bases(&expected),
            "{generators}"
        );
    }
}

#[test]
fn elimination_finds_the_twisted_cubic() {
    let (context, curve) = (Context::new(), ideal("QQ[t,x,y,z]", "x - t, y - t^2, z - t^3"));
    let implicit = curve.eliminate(&context, &[0]).unwrap();
    assert_eq!(bases(std::slice::from_ref(&implicit)), ["y^2 - x*z, x*y - z, x^2 - y"]);
    assert_eq!(implicit.minimal_generators(&context).unwrap().generator_count(), 2);
}

/// The shortcuts of `saturate_by_each` against the elimination of t from 1 − t·f.
#[test]
fn saturation_by_many_factors_agrees_with_elimination() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(10));
    for ring in rings() {
        let field = ring.field();
        for round in 0..40 {
            let mut generators = tangled(&ring, &mut random).polys()[..2].to_vec();
            let mut factors =
                vec![Poly::variable(field, 3, round % 3), Poly::variable(field, 3, round / 3 % 3)];
            factors.extend((round % 4 > 0).then(|| Poly::random(field, 3, 3, 1 + round % 2, 2, &mut random)));
            generators[0] = generators[0].mul(&factors[round % factors.len()], &job).unwrap();
            if round % 5 < 2 {
                let top = |poly: &Poly| {
                    poly.map_terms(3, |old, new| {
                        new.copy_from_slice(old);
                        u32::from(crate::poly::sparse::monomial_degree(old) == poly.degree())
                    })
                };
                (generators, factors) =
                    (generators.iter().map(top).collect(), factors.iter().map(top).collect());
            }
            let widened = |poly: &Poly| poly.rename(4, |variable| variable);
            let product = factors.iter().fold(Poly::variable(field, 4, 3), |product, factor| {
                product.mul(&widened(factor), &job).unwrap()
            });
            let graph = generators.iter().map(widened).chain([&product - &Poly::one(field, 4)]).collect();
            let expected = super::RawIdeal::new(field, 4, graph).eliminate(&[3], &job).unwrap();
            let fresh = super::RawIdeal::new(field, 3, generators);
            for ideal in [fresh.sibling(fresh.generators().to_vec()), fresh.reduced(&job).unwrap()] {
                let saturated = ideal.saturate_by_each(&factors, &job).unwrap();
                assert_eq!(
                    saturated.basis(&job).unwrap().iter().map(widened).collect::<Vec<_>>(),
                    expected.generators()
                );
            }
        }
    }
}

#[test]
fn sections_give_the_series_and_the_saturation_that_a_basis_gives() {
    let (job, mut random, mut regular) = (Job::unlimited(), Random::from_seed(11), 0);
    for field in rings().map(|ring| ring.field()) {
        for round in 0..20 {
            let mut linear = || {
                &Poly::random(field, 6, 8, 1, 1, &mut random).map_terms(6, |old, new| {
                    new.copy_from_slice(old);
                    u32::from(old.contains(&1))
                }) + &Poly::variable(field, 6, round % 6)
            };
            let [a, b, c, d, e] = [(); 5].map(|()| linear());
            let times = |x: &Poly, y: &Poly| x.mul(y, &job).unwrap();
            let second = if round % 3 == 0 { times(&a, &d) } else { &times(&c, &d) + &times(&e, &e) };
            let fresh = || super::RawIdeal::new(field, 6, vec![times(&a, &b), second.clone()]);
            let with_basis = fresh().reduced(&job).unwrap();
            assert_eq!(fresh().series(&job).unwrap(), with_basis.series(&job).unwrap());
            let divisors = [Poly::variable(field, 6, 0), if round % 2 == 0 { b.clone() } else { c.clone() }];
            let [quick, slow] =
                [fresh(), with_basis].map(|ideal| ideal.saturate_by_each(&divisors, &job).unwrap());
            regular += usize::from(!quick.is_reduced());
            assert_eq!(quick.basis(&job).unwrap(), slow.basis(&job).unwrap());
        }
    }
    assert!((5..75).contains(&regular), "{regular} of the samples took the short way");
}
