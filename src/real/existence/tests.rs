use std::cmp::Ordering;

use super::kernel::Kernel;
use super::plane::Plane;
use super::*;
use crate::arith::lp::{Bound, Program};
use crate::arith::{Integer, Rational};
use crate::context::{Random, Routes};
use crate::poly::factor::factor;
use crate::real::point::evaluate;
use crate::real::tests::ideal;
use crate::{Context, ErrorKind};

/// The answer, whose point is checked.
fn exists(context: &Context, ring: &str, equations: &str, positive: &str, domain: &Domain) -> bool {
    let (equations, positive) = (ideal(ring, equations), ideal(ring, positive).generators());
    let answer = find_real_point(context, &equations, &positive, domain).unwrap();
    if let Some(point) = answer.point() {
        // Its exact coordinates know nothing of the equations.
        let exact = crate::real::RealPoint::from_coordinates(
            context,
            point.ring(),
            &point.coordinates(context).unwrap(),
        )
        .unwrap();
        assert_eq!(exact.to_f64(context), point.to_f64(context));
        assert!(
            equations.generators().iter().all(|each| exact.sign_of(context, each) == Ok(Ordering::Equal))
        );
        assert!(positive.iter().all(|each| exact.sign_of(context, each) == Ok(Ordering::Greater)));
    }
    assert!(answer.is_proved());
    answer.exists().unwrap()
}

fn cube(count: usize, low: i32, high: i32) -> Domain {
    Domain::Box(vec![(crate::BigInt::from(low).into(), crate::BigInt::from(high).into()); count])
}

fn random_poly(terms: &[&str], random: &mut Random) -> String {
    Vec::from_iter(terms.iter().map(|term| format!("({})*{term}", random.between(-2, 2)))).join("+")
}

#[test]
fn touching_and_thin_sets_are_told_from_empty_ones() {
    let (context, square) = (&Context::new(), &cube(2, -1, 1));
    for (equations, positive, expected) in [
        ("x^2 + y^2 - 2", "1", true),
        ("x^2 + y^2 - 2", "1 - x^2", false),
        ("(x^2 - 1/2)^2 + (y - x)^2", "x", true),
        ("(x^2 - 1/2)^2 + (y - x)^2 + 1e-40", "1", false),
        ("y - x^2", "-y", false),
        ("y - x^2", "1e-50 - y, x", true),
        ("0", "1e-30 - (3*x - 1)^2 - (x^2 - 2*y^2)^2", true),
        ("0", "0 - (x^2 - 2*y^2)^2", false),
        ("x*y, x^2 - y^2", "1 + x", true),
        ("1", "1", false),
    ] {
        assert_eq!(
            exists(context, "QQ[x,y]", equations, positive, square),
            expected,
            "{equations}; {positive}"
        );
    }
    assert!(exists(context, "QQ[x,y,z]", "27*x*y*z - 1", "1", &Domain::Simplex));
    assert!(!exists(context, "QQ[x,y,z]", "26*x*y*z - 1", "1", &Domain::Simplex));
    let refused = |domain| find_real_point(context, &ideal("QQ[x,y]", "x"), &[], &domain).unwrap_err().kind();
    assert_eq!([cube(3, 0, 1), cube(2, 1, 0)].map(refused), [ErrorKind::InvalidArgument; 2]);
}

#[test]
fn the_search_agrees_with_algebra_alone() {
    let (usual, mut plain, mut random, mut found) = (Context::new(), Context::new(), Random::from_seed(1), 0);
    plain.strategy.switched_off = Routes::of(&[Route::NewtonPoint, Route::RelaxedCells]);
    for round in 0..120 {
        let mut conic = || random_poly(&["1", "x", "y", "x^2", "x*y", "y^2"], &mut random);
        let (equation, positive) =
            (if round % 4 == 0 { "0".into() } else { conic() }, format!("{}, {}", conic(), conic()));
        let [ours, reference] =
            [&usual, &plain].map(|context| exists(context, "QQ[x,y]", &equation, &positive, &cube(2, 0, 1)));
        assert_eq!(ours, reference, "{equation}; {positive}");
        found += usize::from(ours);
    }
    assert!((15..105).contains(&found), "{found}");
}

#[test]
fn the_kernel_agrees_with_the_simplex_method() {
    let (job, mut random, mut positive) = (Job::unlimited(), Random::from_seed(2), 0);
    for _ in 0..300 {
        let values = vec![Rational::from(random.between(-1, 1))];
        let mut entry =
            || Poly::from_integers(1, [0, 1].map(|power| ([power], random.between(-2, 2).into())));
        let matrix = Vec::from_iter((0..3).map(|_| Vec::from_iter((0..6).map(|_| entry()))));
        let mut program = Program::new(6);
        for row in &matrix {
            program.add_row(
                Bound::Zero,
                0,
                row.iter().map(|poly| evaluate(poly, &values).numerator().clone()).enumerate(),
            );
        }
        let (inner, point) = (program.interior(&job).unwrap().point, Point::from_rationals(values.clone()));
        let mut kernel = Kernel::new(matrix.clone(), 6, &point, &job).unwrap();
        let vanishing = kernel.decide(&job).unwrap().vanishing;
        assert!(
            vanishing.iter().all(|&at| inner[at].is_zero())
                && vanishing.is_empty() != inner.contains(&Integer::ZERO)
        );
        if vanishing.is_empty() {
            let vector = Vec::from_iter(
                kernel.positive_vector(&job).unwrap().iter().map(|poly| evaluate(poly, &values)),
            );
            let product = |row: &Vec<Poly>| {
                row.iter().zip(&vector).fold(Rational::ZERO, |sum, (a, b)| sum + evaluate(a, &values) * b)
            };
            assert!(
                vector.iter().all(|entry| *entry > Rational::ZERO)
                    && matrix.iter().all(|row| product(row).is_zero())
            );
            positive += 1;
        }
    }
    assert!((50..250).contains(&positive), "{positive}");
}

#[test]
fn the_plane_has_a_sample_for_the_signs_at_every_point() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(3));
    for _ in 0..15 {
        let mut plane = Plane::default();
        let texts =
            [&["1", "x", "y", "x*y", "y^2"][..], &["1", "x^2", "y"], &["1", "x", "x^2"], &["1", "x", "y"]];
        for poly in ideal("QQ[x,y]", &texts.map(|terms| random_poly(terms, &mut random)).join(",")).polys() {
            for (factor, _) in if poly.is_constant() { Vec::new() } else { factor(poly, &job).unwrap() } {
                plane.index(factor.normalized());
            }
        }
        let samples = plane.samples(&job).unwrap();
        let signs =
            |point: &Point| Vec::from_iter(plane.polys.iter().map(|poly| point.sign_of(poly, &job).unwrap()));
        assert!(samples.iter().all(|sample| signs(&sample.point) == sample.signs));
        for (x, y) in (-8..=8).flat_map(|x| (-8..=8).map(move |y| (x, y))) {
            let own = signs(&Point::from_rationals(
                [x, y].map(|value| Rational::from(value) / Rational::from(2)).into(),
            ));
            assert!(samples.iter().any(|sample| sample.signs == own), "{x}/2, {y}/2");
        }
    }
}

#[test]
fn high_degrees_and_tiny_coordinates_need_no_long_algebra() {
    let context = &Context::new();
    let answer = find_real_point(context, &ideal("QQ[x]", "x^200 - 1/2"), &[], &cube(1, 0, 1)).unwrap();
    assert!((answer.point().unwrap().to_f64(context).unwrap()[0] - 0.5_f64.powf(0.005)).abs() < 1e-15);
    let tiny =
        Domain::Box(vec![(crate::BigRational::default(), format!("1/1{}", "0".repeat(40)).parse().unwrap())]);
    let answer = find_real_point(context, &ideal("QQ[x]", "2e80*x^2 - 1"), &[], &tiny).unwrap();
    assert!((answer.point().unwrap().to_f64(context).unwrap()[0] * 1e40 - 0.5_f64.sqrt()).abs() < 1e-15);
    assert!(context.all_proved(), "no exact coordinate was computed");
}
