use super::*;
use crate::context::Random;
use crate::poly::Ring;
use crate::real::point::evaluate;
use crate::real::tests::ideal;

/// The set in the open cube of side 8 around the origin, in the variables that `names` lists.
fn set(names: &str, equations: &str, positive: &str, nonnegative: &str) -> BasicSet {
    let ring = format!("QQ[{names}]");
    let polys = |text: &str| ideal(&ring, text).polys().to_vec();
    let cube: Vec<String> = names.split(',').map(|name| format!("4 + {name}, 4 - {name}")).collect();
    BasicSet {
        equations: ideal(&ring, equations).raw().clone(),
        positive: [polys(positive), polys(&cube.join(","))].concat(),
        nonnegative: polys(nonnegative),
    }
}

fn checked_pieces(set: &BasicSet) -> Vec<Piece> {
    let job = Job::unlimited();
    let pieces = set.pieces(&job).unwrap();
    for Piece { prime, dim, point } in &pieces {
        assert!(set.admits(point, &job).unwrap() && point.is_zero_of(prime.generators(), &job).unwrap());
        assert!(prime.contains(set.equations.generators(), &job).unwrap());
        assert_eq!(prime.dim(&job).unwrap(), *dim as i64);
        assert_eq!(set.is_in_closure(point, &job).unwrap(), *dim > 0);
    }
    pieces
}

#[test]
fn known_sets_have_their_dimensions() {
    let cases: &[(&str, &str, &str, &str, &[usize])] = &[
        ("x,y", "x^2 + y^2", "1", "0", &[0]),
        ("x,y", "x^2 + y^2 + 1", "1", "0", &[]),
        ("x,y", "(x^2 - 2)^2 + y^2", "1", "0", &[0, 0]),
        ("x,y", "y^2 - x^2*(x - 1)", "1", "0", &[1, 0]),
        ("x,y", "y^2 - x^2*(x + 1)", "1", "0", &[1]),
        ("x,y", "y^2 - (x^2 - 2)^2*x", "1", "0", &[1, 0]),
        ("x,y", "y^2 - x^3", "1", "-x", &[0]),
        ("x,y", "y^2 - x^3", "1", "y", &[1]),
        ("x,y", "x^2 + y^2 - 1", "1", "y - 1", &[0]),
        ("x,y", "x^2 + y^2 - 1", "y - 1", "0", &[]),
        ("x,y", "x^2 + y^2 - 1", "y - 1 + 1/10^40", "0", &[1]),
        ("x,y", "x + y", "1", "x, y", &[0]),
        ("x,y", "0", "1", "x - y, y - x", &[1]),
        ("x,y", "0", "1", "-(x^2 - y)^2", &[1]),
        ("x,y", "0", "1", "y - x^2, -y", &[0]),
        ("x,y", "0", "1", "(x^2 + y^2)*(x - 1)", &[2, 0]),
        ("x,y", "0", "1", "y - x^2, x^3 - y", &[2, 0]),
        ("x,y", "0", "1", "y - x^3, x^2 - y", &[2]),
        ("x,y", "0", "1/10^9 - (x - 3)^2 - (y + 22/7)^2", "0", &[2]),
        ("x,y", "0", "1", "((x^2 - 2)^2 + y^2)*x", &[2, 0]),
        ("x,y", "x*y", "1", "0", &[1, 1]),
        ("x,y,z", "x^2 - y^2*z", "1", "0", &[2]),
        ("x,y,z", "x^2 - y^2*z", "-z", "0", &[1]),
        ("x,y,z", "x^2 + y^2 - z^2", "1", "-z^2", &[0]),
        ("x,y,z", "x^2 + y^2 - z^2", "1", "x - z, z", &[1]),
        ("x,y,z", "x^2 + y^2 - z^2*(z - 1)", "1", "0", &[2, 0]),
        ("x,y,z", "x^2 + y^2 - z^3", "1", "0", &[2]),
        ("x,y,z", "x^2 + y^2 + z^2 - 3, x*y*z - 1", "1", "0", &[0, 0, 0, 0]),
        ("x,y,z", "x*y - z, y*z - x", "y^2 - 1", "0", &[1]),
    ];
    for &(names, equations, positive, nonnegative, dims) in cases {
        let pieces = checked_pieces(&set(names, equations, positive, nonnegative));
        let found: Vec<usize> = pieces.iter().map(|piece| piece.dim).collect();
        assert_eq!(found, dims, "{equations} = 0, {positive} > 0, {nonnegative} >= 0");
    }
}

#[test]
fn the_closure_is_not_the_set_with_weak_inequalities() {
    let is_limit = |equations, positive, at: [i8; 3]| {
        let point = Point::from_rationals(at.map(Rational::from).to_vec());
        set("x,y,z", equations, positive, "0").is_in_closure(&point, &Job::unlimited()).unwrap()
    };
    assert!(is_limit("x^2 - y^2*z", "y^2", [0, 0, 1]));
    assert!(is_limit("x^2 - y^2*z", "y^2", [0, 0, 0]));
    assert!(!is_limit("x^2 - y^2*z", "y^2", [0, 0, -1]));
    assert!(is_limit("z", "x^3 - y^2", [0, 0, 0]));
    assert!(!is_limit("z", "x^3 - x^2 - y^2", [0, 0, 0]));
    assert!(!is_limit("0", "x^2*(y - 1)", [0, 0, 0]));
    assert!(is_limit("0", "x*y*z, x - y^2", [0, 0, 0]));
    assert!(!is_limit("z - 1", "1", [0, 0, 0]));
}

#[test]
fn resultants_are_products_of_differences() {
    let ring = Ring::parse("QQ[x,a,b]").unwrap();
    let poly = |text: &str| ring.parse_polynomial(text).unwrap().poly().clone();
    for (f, g, expected) in [
        ("(x - a)*(x - b)*(x - 1)", "a*x^2 - b", "(a^3 - b)*(a*b^2 - b)*(a - b)"),
        ("x^5 + a*x + b", "5*x^4 + a", "256*a^5 + 3125*b^4"),
        ("a*x^2 - 1", "b*x^2 - 2", "(b - 2*a)^2"),
        ("(x - a)*x", "(x - a)*b", "0"),
    ] {
        let found = resultant::resultant(&poly(f), &poly(g), 0, &Job::unlimited()).unwrap();
        assert!(found == poly(expected) || found == -&poly(expected), "{f}, {g}");
    }
}

/// Sets like the supports of a game with many ties, against all the points of a grid.
#[test]
fn multilinear_sets_agree_with_a_grid() {
    let (job, mut random, mut kinds) = (Job::unlimited(), Random::from_seed(3), [0; 4]);
    let names = ["x", "y", "z"];
    for round in 0..100 {
        let mut form = |skipped: usize| {
            let corner = |corner: usize| {
                let factor = |at: usize| match corner >> at & 1 {
                    _ if at == skipped => "1".to_owned(),
                    0 => names[at].to_owned(),
                    _ => format!("(1 - {})", names[at]),
                };
                format!("({})*{}*{}*{}", random.between(-1, 1), factor(0), factor(1), factor(2))
            };
            (0..8).filter(|corner| corner >> skipped & 1 == 0).map(corner).collect::<Vec<_>>().join("+")
        };
        let forms = [form(3), form(0), form(1), form(2)];
        let (equations, weak) = forms.split_at(1 + round % 2);
        let (cube, weak) = ("x, y, z, 1 - x, 1 - y, 1 - z", weak.join(","));
        let set = match round % 4 {
            0 | 1 => set("x,y,z", &equations.join(","), cube, &weak),
            _ => set("x,y,z", &equations.join(","), "1", &format!("{cube}, {weak}")),
        };
        let pieces = checked_pieces(&set);
        pieces.iter().for_each(|piece| kinds[piece.dim] += 1);
        let inside = (0..343).filter_map(|cell: u32| {
            let values =
                [cell % 7, cell / 7 % 7, cell / 49].map(|top| Rational::from_parts(top.into(), 6u8.into()));
            let solves = set.equations.generators().iter().all(|poly| evaluate(poly, &values).is_zero());
            Some(Point::from_rationals(values.to_vec()))
                .filter(|point| solves && set.admits(point, &job).unwrap())
        });
        for (index, point) in inside.enumerate() {
            let covers = |piece: &&Piece| point.is_zero_of(piece.prime.generators(), &job).unwrap();
            let least = pieces.iter().filter(covers).map(|piece| piece.dim).min();
            assert!(least.is_some(), "{forms:?}");
            if index < 3 {
                assert_eq!(set.is_in_closure(&point, &job).unwrap(), least != Some(0), "{forms:?}");
            }
        }
    }
    assert!(kinds[..3].iter().all(|&count| count > 3), "{kinds:?}");
}
