use super::{Polynomial, PolynomialMatrix, Ring, RingMap, Term};
use crate::context::Random;
use crate::{BigRational, Context, ErrorKind};

fn number(text: &str) -> BigRational {
    text.parse().unwrap()
}

fn random_number(random: &mut Random) -> BigRational {
    BigRational::new(random.between(-9, 9).into(), random.between(1, 4).into())
}

fn random_polynomial(ring: &Ring, random: &mut Random) -> Polynomial {
    let count = random.below(6);
    let mut term = |_| {
        let exponents = ring.variables().iter().map(|_| random.below(3) as u32).collect();
        Term::new(random_number(random), exponents)
    };
    Polynomial::from_terms(ring, &(0..count).map(&mut term).collect::<Vec<_>>()).unwrap()
}

#[test]
fn arithmetic_agrees_with_evaluation_and_with_the_parser() {
    let (context, mut random) = (Context::new(), Random::from_seed(2));
    for ring in ["QQ[x,y,z]", "ZZ/5[x,y]", "QQ"].map(|text| Ring::parse(text).unwrap()) {
        for _ in 0..100 {
            let [f, g] = [(); 2].map(|()| random_polynomial(&ring, &mut random));
            let h =
                f.pow(&context, 2).unwrap().sub(&f.mul(&context, &g).unwrap()).unwrap().add(&-&g).unwrap();
            assert_eq!(ring.parse_polynomial(&format!("({f})^2 - ({f})*({g}) - ({g})")).unwrap(), h);
            assert_eq!(Polynomial::from_terms(&ring, &h.terms().collect::<Vec<_>>()).unwrap(), h);

            let point: Vec<_> = ring.variables().iter().map(|_| random_number(&mut random)).collect();
            let [f, g, h] = [f, g, h].map(|polynomial| polynomial.evaluate(&context, &point).unwrap());
            let constant = |value| Polynomial::constant(&ring, &value).unwrap();
            assert_eq!(constant(&f * &f - &f * &g - &g), constant(h));
        }
    }
}

#[test]
fn bad_terms_and_points_are_refused() {
    let (context, ring) = (Context::new(), Ring::parse("ZZ/5[x,y]").unwrap());
    let message = |term| Polynomial::from_terms(&ring, &[term]).unwrap_err().to_string();
    assert!(message(Term::new(number("1"), vec![1])).contains("term 0: there are 1 exponents"));
    assert!(message(Term::new(number("1"), vec![65_536, 0])).contains("degree 65536"));
    assert!(message(Term::new(number("1/5"), vec![0, 0])).contains("divisible by 5"));
    assert!(
        message(Term::new(BigRational::new_raw(1.into(), 0.into()), vec![0, 0])).contains("denominator 0")
    );
    assert!(ring.variable(0).unwrap().evaluate(&context, &[number("1")]).is_err());

    let ring = Ring::parse("QQ[x]").unwrap();
    let power = ring.parse_polynomial("x^30000").unwrap();
    let kind = power.evaluate(&context, &[number(&"9".repeat(1000))]).unwrap_err().kind();
    assert_eq!(kind, ErrorKind::LimitExceeded);
}

#[test]
fn a_mismatch_names_the_first_difference() {
    let message =
        |a: &str, b: &str| Ring::parse(a).unwrap().check_same(&Ring::parse(b).unwrap()).unwrap_err();
    assert!(message("QQ[x]", "ZZ/3[x]").message().ends_with("their fields differ"));
    assert!(message("QQ[x,y]", "QQ[x,z]").message().ends_with("1 is \"y\" in one and \"z\" in the other"));
    assert!(message("QQ[x,y]", "QQ[x]").message().ends_with("they have 2 and 1 variables"));
}

#[test]
fn maps_substitute_and_matrices_multiply() {
    let context = Context::new();
    let (source, target) = (Ring::parse("QQ[x,y]").unwrap(), Ring::parse("QQ[t]").unwrap());
    let map = RingMap::parse(&source, &target, "t^2, t^3 + 1").unwrap();
    let image = map.apply(&context, &source.parse_polynomial("y^2 - x^3").unwrap()).unwrap();
    assert_eq!(image.to_string(), "2*t^3 + 1");
    assert!(map.apply(&context, &image).is_err());

    let matrix = |rows, columns, text| {
        PolynomialMatrix::new(&source, rows, columns, &source.parse_polynomials(text).unwrap()).unwrap()
    };
    let (a, b) = (matrix(2, 2, "x, y, 0, 1"), matrix(2, 3, "y, 1, 0, -x, 2, x"));
    assert_eq!(a.mul(&context, &b).unwrap().to_string(), "[0, x + 2*y, x*y]\n[-x, 2, x]");
    assert!(b.mul(&context, &a).is_err());
}

#[test]
fn factors_and_their_constant_multiply_back() {
    let (context, mut random) = (Context::new(), Random::from_seed(6));
    for ring in ["QQ[x,y]", "ZZ/5[x,y]", "QQ"].map(|text| Ring::parse(text).unwrap()) {
        for _ in 0..30 {
            let [f, g] = [(); 2].map(|()| random_polynomial(&ring, &mut random));
            let product = f.pow(&context, 2).unwrap().mul(&context, &g).unwrap();
            let factorization = product.factor(&context).unwrap();
            let powers =
                factorization.factors().iter().map(|(factor, power)| factor.pow(&context, *power).unwrap());
            let constant = Polynomial::constant(&ring, factorization.constant()).unwrap();
            assert_eq!(powers.fold(constant, |all, power| all.mul(&context, &power).unwrap()), product);
        }
    }
}
