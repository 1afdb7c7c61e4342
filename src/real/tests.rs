use std::cmp::Ordering;

use super::*;
use crate::arith::{Integer, Rational};
use crate::context::{Job, Random};
use crate::ideal::Ideal;
use crate::poly::Ring;
use crate::poly::conversion::from_dense;
use crate::poly::dense::{integer, trimmed};
use crate::{Context, ErrorKind};

pub(super) fn ideal(ring: &str, generators: &str) -> Ideal {
    let ring = Ring::parse(ring).unwrap();
    Ideal::new(&ring, &ring.parse_polynomials(generators).unwrap()).unwrap()
}

fn roots(text: &str) -> Vec<RealAlgebraic> {
    let polynomial = Ring::parse("QQ[x]").unwrap().parse_polynomial(text).unwrap();
    real_roots(&Context::new(), &polynomial).unwrap().into_iter().map(|(root, _)| root).collect()
}

/// The number of distinct real roots by Sturm's theorem.
fn sturm_count(polynomial: &[Integer]) -> usize {
    let rational = |list: &[Integer]| list.iter().cloned().map(Rational::from).collect::<Vec<_>>();
    let (mut a, mut b) = (rational(polynomial), rational(&integer::derivative(polynomial)));
    let mut count = 0isize;
    while let Some(leading) = b.last().cloned() {
        if (a.len() - b.len()) % 2 == 1 {
            count += if &a[a.len() - 1] * &leading > Rational::ZERO { 1 } else { -1 };
        }
        while a.len() >= b.len() {
            let (factor, shift) = (&a[a.len() - 1] / &leading, a.len() - b.len());
            a[shift..].iter_mut().zip(&b).for_each(|(a, b)| *a -= b * &factor);
            a = trimmed(a);
        }
        (a, b) = (b, a.into_iter().map(|c| -c).collect());
    }
    count as usize
}

#[test]
fn roots_agree_with_sturm_and_change_the_sign() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(5));
    for round in 0..400 {
        let mut polynomial: Vec<Integer> = (0..random.between(1, 9))
            .map(|_| Integer::from(random.between(-4, 4)) << (random.below(1 + round % 4 * 30) as usize))
            .collect();
        polynomial.push(random.between(1, 9).into());
        let found = RealAlgebraic::roots(&polynomial, &job).unwrap();
        assert_eq!(found.len(), sturm_count(&polynomial), "{polynomial:?}");
        for (root, _) in found {
            let minimal = from_dense(&root.polynomial(), 1, 0);
            let (low, high) = root.interval();
            for (low, high) in [(low.clone(), high.clone()), root.bounds(300, &job).unwrap()] {
                let product = point::evaluate(&minimal, &[low]) * point::evaluate(&minimal, &[high]);
                assert!(product <= Rational::ZERO, "{root}");
            }
        }
    }
}

#[test]
fn close_and_many_roots_are_separated() {
    let mignotte = roots("x^20 - 2*(10^20*x - 1)^2");
    assert_eq!(mignotte.len(), 4);
    assert!(mignotte[1] < mignotte[2] && mignotte[1].to_f64() == 1e-20 && mignotte[2].to_f64() == 1e-20);
    let product: Vec<String> = (1..=60).map(|k| format!("(x - {k})")).collect();
    let perturbed = roots(&format!("10^200*{} + 1", product.join("*")));
    assert_eq!(
        perturbed.iter().map(RealAlgebraic::to_f64).collect::<Vec<_>>(),
        Vec::from_iter((1..=60).map(f64::from))
    );
}

#[test]
fn digits_are_correctly_rounded() {
    let (context, found) = (Context::new(), roots("(x^2 - 2)*(8*x + 1)"));
    let decimal = |index: usize, places| found[index].to_decimal(&context, places).unwrap();
    assert_eq!(
        [decimal(0, 0), decimal(0, 7), decimal(1, 0), decimal(1, 2)],
        ["-1", "-1.4142136", "0", "-0.13"]
    );
    let digits: Integer = decimal(2, 3000).replace('.', "").parse().unwrap();
    let square = |offset: i32| (&digits + &digits + Integer::from(offset)).pow(2);
    let target = Integer::from(10).pow(6000) * 8;
    assert!(square(-1) < target && target < square(1));
    assert_eq!(found[2].to_f64(), std::f64::consts::SQRT_2);
    assert_eq!(found[1].to_string(), "-1/8");
    assert_eq!(found[2].to_string(), "root of x^2 - 2 near 1.414213562373");
    assert_eq!(
        found.iter().map(RealAlgebraic::sign).collect::<Vec<_>>(),
        [-1, -1, 1].map(|sign: i32| sign.cmp(&0))
    );
    assert_eq!(found[2].to_decimal(&context, usize::MAX).unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn points_come_in_order_with_multiplicities() {
    let context = Context::new();
    let solved = |generators: &str| -> Vec<(Vec<f64>, usize)> {
        let points = real_points(&context, &ideal("QQ[x,y]", generators)).unwrap();
        points.iter().map(|point| (point.to_f64(&context).unwrap(), point.multiplicity().unwrap())).collect()
    };
    let r = std::f64::consts::SQRT_2;
    assert_eq!(solved("x^2 - 2, y^2 - 2"), [[-r, -r], [-r, r], [r, -r], [r, r]].map(|p| (p.to_vec(), 1)));
    assert_eq!(solved("x^2*(x^2 - 2)^3, y^2"), [(-r, 6), (0.0, 4), (r, 6)].map(|(x, m)| (vec![x, 0.0], m)));
    assert_eq!(solved("x + y - 1, x - 3*y, 2*x + 2*y - 2"), [(vec![0.75, 0.25], 1)]);
    assert_eq!(solved("x^2 + 1, y"), []);
    assert_eq!(solved("x + y, x + y - 1"), []);
    let kind = |ring, generators| real_points(&context, &ideal(ring, generators)).unwrap_err().kind();
    assert_eq!(kind("QQ[x,y]", "x - y"), ErrorKind::InvalidArgument);
    assert_eq!(kind("ZZ/7[x]", "x"), ErrorKind::Undefined);
}

#[test]
fn signs_values_and_equality_are_exact() {
    let (job, system) = (Job::unlimited(), ideal("QQ[x,y]", "x^2 - 2, y^2 - 3"));
    let poly = |text: &str| system.ring().parse_polynomial(text).unwrap().poly().clone();
    let points = solve(system.raw(), &job).unwrap();
    let sign = |text: &str| points[3].sign_of(&poly(text), &job).unwrap();
    assert_eq!(sign("(x + y)^2 - 5 - 2*x*y"), Ordering::Equal);
    assert_eq!(sign("(x*y)^2 - 6 + (x - y)/10^90"), Ordering::Less);
    assert_eq!(points[3].value_of(&poly("x + y"), &job).unwrap(), roots("x^4 - 10*x^2 + 1")[3]);
    assert_eq!(points[0].value_of(&poly("y^2/2"), &job).unwrap().to_string(), "3/2");
    let others = solve(ideal("QQ[x,y]", "x^2 - 2, (y^2 - 3)*((y - 1/10^90)^2 - 3)").raw(), &job).unwrap();
    let equal: Vec<bool> = others.iter().map(|other| other.equals(&points[3], &job).unwrap()).collect();
    assert_eq!(equal, [false, false, false, false, false, false, true, false]);
}
