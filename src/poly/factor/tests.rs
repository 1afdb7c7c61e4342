//! Division, gcds and factoring in several variables, against brute force and known irreducibles.

use super::*;
use crate::arith::Rational;
use crate::context::{Job, Random};
use crate::poly::{Field, Poly, Ring};
use crate::{Context, ErrorKind};

const CHARACTERISTICS: [u64; 7] = [0, 2, 3, 5, 257, 32003, 2_147_483_647];

fn parse(characteristic: u64, text: &str) -> Poly {
    Ring::new(characteristic, &["x", "y", "z", "w"]).unwrap().parse_polynomial(text).unwrap().poly().clone()
}

fn mul(a: &Poly, b: &Poly) -> Poly {
    a.mul(b, &Job::unlimited()).unwrap()
}

fn product(powers: &[(Poly, usize)], like: &Poly) -> Poly {
    let one = Poly::one(like.field(), like.variable_count());
    powers.iter().flat_map(|(g, times)| vec![g; *times]).fold(one, |product, g| mul(&product, g))
}

fn assert_factors(f: &Poly, expected: &[(Poly, usize)]) {
    let found = factor(f, &Job::unlimited()).unwrap();
    let same = found.len() == expected.len() && expected.iter().all(|power| found.contains(power));
    assert!(same, "{f:?}\ngave {found:?}\nand not {expected:?}");
}

/// Irreducible by Eisenstein's criterion at the variable t: u·x^d + t·(v + x·g + t·h), where v has
/// neither x nor t and u is 1 modulo t and coprime to the constant coefficient t·(v + t·h).
fn irreducible(field: Field, count: usize, random: &mut Random) -> Poly {
    let job = Job::unlimited();
    let x = random.below(count as u64) as usize;
    let t = (x + 1 + random.below(count as u64 - 1) as usize) % count;
    let (degree, height) = (1 + random.below(4) as usize, [3, 1 << 50][random.below(2) as usize]);
    let mut draw = |terms| Poly::random(field, count, terms, 3, height, random);
    let [x_poly, t_poly] = [x, t].map(|variable| Poly::variable(field, count, variable));
    let constant = mul(&t_poly, &(&Poly::one(field, count) + &mul(&t_poly, &draw(2).coefficient_in(x, 0))));
    // The leading coefficient is 1 modulo the constant one, so there is no content.
    let leading = &Poly::one(field, count) + &mul(&constant, &draw(1).coefficient_in(x, 0));
    let middle = mul(&mul(&t_poly, &x_poly), &draw(4)).map_terms(count, |old, new| {
        new.copy_from_slice(old);
        u32::from(usize::from(old[x]) < degree)
    });
    (&(&mul(&leading, &x_poly.pow(degree, &job).unwrap()) + &middle) + &constant).normalized()
}

#[test]
fn products_of_irreducibles_are_recovered() {
    let mut random = Random::from_seed(1);
    for field in CHARACTERISTICS.map(|p| Field::of_characteristic(p).unwrap()) {
        for round in 0..36 {
            let mut powers: Vec<(Poly, usize)> = Vec::new();
            for _ in 0..=round % 3 {
                let g = irreducible(field, 2 + round % 4, &mut random);
                if powers.iter().all(|(other, _)| *other != g) {
                    powers.push((g, [1, 1, 1, 2, 3][random.below(5 - round as u64 % 3 / 2) as usize]));
                }
            }
            assert_factors(&product(&powers, &powers[0].0).scale(&Rational::from(-7)), &powers);
        }
    }
}

/// All normalized polynomials over ZZ/p up to a degree, by ascending degree.
fn all_polynomials(p: u64, count: usize, degree: u16) -> Vec<Poly> {
    let exponents = |n: u16| (0..count as u32).map(|i| n / (degree + 1).pow(i) % (degree + 1)).collect();
    let monomials: Vec<Vec<u16>> = (0..(degree + 1).pow(count as u32)).map(exponents).collect();
    let monomials: Vec<_> = monomials.iter().filter(|m| m.iter().sum::<u16>() <= degree).collect();
    let polynomial = |n: u64| {
        let terms = monomials.iter().zip(0..).map(|(m, i)| (m, Rational::from(n / p.pow(i) % p)));
        Poly::from_terms(Field::of_characteristic(p).unwrap(), count, terms)
    };
    let mut all: Vec<Poly> = (1..p.pow(monomials.len() as u32)).map(polynomial).collect();
    all.retain(|f| !f.is_constant() && *f == f.normalized());
    all.sort_by_key(Poly::degree);
    all
}

#[test]
fn tiny_fields_agree_with_trial_division() {
    let job = Job::unlimited();
    for (p, count, degree, step) in [(2, 2, 3, 1), (2, 2, 4, 23), (2, 3, 2, 1), (3, 2, 2, 1), (3, 2, 3, 29)] {
        let divisors = all_polynomials(p, count, degree / 2);
        for f in all_polynomials(p, count, degree).iter().step_by(step) {
            let (mut rest, mut expected) = (f.clone(), Vec::new());
            for divisor in &divisors {
                let mut multiplicity = 0;
                while let Some(quotient) = divide_exact(&rest, divisor, &job).unwrap() {
                    (rest, multiplicity) = (quotient, multiplicity + 1);
                }
                expected.extend((multiplicity > 0).then(|| (divisor.clone(), multiplicity)));
            }
            expected.extend((!rest.is_constant()).then_some((rest, 1)));
            assert_factors(f, &expected);
        }
    }
}

#[test]
fn hard_cases_have_their_known_factors() {
    let cases: &[(u64, &[(&str, usize)])] = &[
        // Inseparable in some variables, and p-th powers.
        (2, &[("x^2+y", 1), ("y^2+x", 1), ("x^2+y^2*z+w^4", 3)]),
        (2, &[("x+y+1", 4), ("x*y+z", 6), ("x", 2), ("x^2+x+y", 1)]),
        (3, &[("x^3+y*z", 3), ("y^3+x^3*z", 2), ("z^3+x", 4)]),
        // Norms, which split over the extension in which the points are taken.
        (2, &[("x^2+x*y+y^2+x+1+y*z+z^2", 1), ("(x+z)^2+(x+z)*(y*w+1)+(y*w+1)^2", 1)]),
        (2, &[("(x+z)^4+(x+z)*(y+1)^3+(y+1)^4", 1), ("x+y*z", 1)]),
        (3, &[("(x*y+1)^2+(z+x)^2", 2), ("(x+y)^2+(z*w+1)^2", 1)]),
        (0, &[("(x+y)^2-2*(z*x+1)^2", 1), ("(x^2+y+z)^2-4*x^2*y", 1), ("x^4+(y+z)^4", 1)]),
        (32003, &[("((x^2+y-z-w)^2+4*x^2*y-4*z*w)^2-16*x^2*y*(x^2+y-z-w)^2", 1), ("x^2-y*z^2", 1)]),
        // Every point of the prime field is bad.
        (5, &[("(y^5-y)*x^2+x+y^5-y", 1), ("(y^5-y)*x+1", 1)]),
        (257, &[("(y^257-y)*x+1", 1), ("(y^257-y)*x+y+1+z^300", 1)]),
        // Contents, forms, and leading coefficients that share factors.
        (0, &[("y+z", 2), ("(y+z)*x+w", 1), ("(y+z)^2*x^2+w*y+1", 2), ("w", 3), ("x-1", 1)]),
        (0, &[("x*y-z*w", 2), ("x^2+y^2+z^2", 1), ("x-y", 3), ("x^3+2*y^3", 1)]),
        (
            0,
            &[
                ("x^2+123456789012345678901234567890^4*y^2*z+1", 1),
                ("98765432109876543210^5*x^2*z^2+y^3-1", 1),
            ],
        ),
    ];
    for (p, powers) in cases {
        let powers: Vec<_> =
            powers.iter().map(|(text, times)| (parse(*p, text).normalized(), *times)).collect();
        assert_factors(&product(&powers, &powers[0].0), &powers);
    }
}

#[test]
fn gcds_are_the_shared_powers() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(2));
    for field in CHARACTERISTICS.map(|p| Field::of_characteristic(p).unwrap()) {
        for round in 0..30 {
            let count = 2 + round % 4;
            let mut pool = vec![Poly::variable(field, count, 0)];
            while pool.len() < 4 {
                let g = irreducible(field, 2.max(count + 2 - pool.len()).min(count), &mut random);
                let g = g.rename(count, |variable| (variable + round) % count).normalized();
                pool.extend((!pool.contains(&g)).then_some(g));
            }
            let [a, b] = [(); 2].map(|()| [(); 4].map(|()| random.below(5).div_ceil(3) as usize));
            let power = |times: &dyn Fn(usize) -> usize| {
                product(&(0..4).map(|i| (pool[i].clone(), times(i))).collect::<Vec<_>>(), &pool[0])
            };
            let found = gcd(&power(&|i| a[i]).scale(&Rational::from(-11)), &power(&|i| b[i]), &job).unwrap();
            assert_eq!(found, power(&|i| a[i].min(b[i])));
        }
    }
}

#[test]
fn division_inverts_multiplication_and_sees_remainders() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(3));
    let fraction = Rational::from_parts(7.into(), 11u8.into());
    for field in CHARACTERISTICS.map(|p| Field::of_characteristic(p).unwrap()) {
        // With 90 variables a monomial no longer fits a machine word.
        for (count, terms) in [(1, 4), (3, 1), (3, 8), (90, 40)].repeat(5) {
            let [a, b] =
                [(); 2].map(|()| Poly::random(field, count, terms, 6, 9, &mut random).scale(&fraction));
            if !b.is_constant() {
                assert_eq!(divide_exact(&mul(&a, &b), &b, &job), Ok(Some(a.clone())));
                assert_eq!(divide_exact(&(&mul(&a, &b) + &Poly::one(field, count)), &b, &job), Ok(None));
            }
        }
    }
}

#[test]
fn zero_and_constants_are_handled() {
    let job = Job::unlimited();
    for p in [0, 5] {
        let [zero, two, f] = ["0", "2", "2*x+4*y"].map(|text| parse(p, text));
        assert_eq!(factor(&zero, &job).unwrap_err().kind(), ErrorKind::Undefined);
        assert_eq!(divide_exact(&f, &zero, &job).unwrap_err().kind(), ErrorKind::Undefined);
        assert_eq!(factor(&two, &job), Ok(Vec::new()));
        assert_eq!(divide_exact(&f, &two, &job), Ok(Some(parse(p, "x+2*y"))));
        assert_eq!(gcd(&zero, &zero, &job), Ok(zero.clone()));
        assert_eq!(gcd(&zero, &f, &job), Ok(parse(p, "x+2*y")));
        assert_eq!(gcd(&two, &f, &job), Ok(parse(p, "1")));
        let one = Poly::one(f.field(), 0);
        assert_eq!((gcd(&one, &one, &job), divide_exact(&one, &one, &job)), (Ok(one.clone()), Ok(Some(one))));
    }
}

#[test]
fn a_cancelled_job_stops() {
    let context = Context::new();
    let job = context.start().unwrap();
    context.cancel_handle().cancel();
    assert_eq!(
        factor(&parse(0, "(x^2+y^2+z^2+1)*(x*y*z-2)"), &job).unwrap_err().kind(),
        ErrorKind::Cancelled
    );
}
