//! Fields of fractions, smoothness and generic varieties, each against a plainer way.

use super::{basis, ideal, proving, without};
use crate::context::{Random, Route};
use crate::game::algebra::{CiModel, Graph};
use crate::game::{Game, Tensor};
use crate::poly::Ring;
use crate::{Context, ErrorKind};

pub(super) const ROUTES: [Route; 3] = [Route::RandomParameters, Route::SmoothImage, Route::ChowRing];

#[test]
fn fractions_are_read_computed_and_written() {
    let (ring, context) = (Ring::parse("QQ(a,b)[x]").unwrap(), &Context::new());
    let read = |text: &str| ring.parse_polynomial(text).unwrap();
    for (text, lowest) in [
        ("x/a + 1/b", "(x*b + a)/(a*b)"),
        ("(a^2 - b^2)/(2*a + 2*b)", "1/2*a - 1/2*b"),
        ("x/(1/a)^2", "x*a^2"),
        ("1/(1 + 1/(2*a))/3", "2*a/(6*a + 3)"),
        ("x/a - x/a", "0"),
    ] {
        assert_eq!((read(text).to_string(), read(lowest)), (lowest.into(), read(text)));
    }
    assert_eq!(read("x/a").add(&read("1/b")).unwrap().mul(context, &read("a")).unwrap(), read("x + a/b"));
    assert_eq!((read("x^2/a").derivative(1).unwrap(), read("x*a^3").degree()), (read("-x^2/a^2"), Some(1)));
    assert_eq!(read("x^2/a").divide(context, &read("b*x")), Ok(read("x/a/b")));
    for text in ["1/x", "1/(a + x)", "1/(a - a)", "1/(1/a - 1/a)"] {
        assert_eq!(ring.parse_polynomial(text).unwrap_err().kind(), ErrorKind::Parse, "{text}");
    }
}

#[test]
fn ideals_over_fractions_ignore_special_values() {
    for field in ["QQ", "ZZ/32003", "ZZ/5"] {
        for context in [&Context::new(), &proving()] {
            let own = ideal(&format!("{field}(a,b)[x,y]"), "b*(a*x - 1)*(x^2 - b), (a - 1)*(y - x/a)");
            assert_eq!(
                (own.dim(context), own.degree(context), own.is_prime(context)),
                (Ok(0), Ok(3), Ok(false))
            );
            let primes =
                Vec::from_iter(own.decompose(context).unwrap().iter().map(|prime| basis(context, prime)));
            assert_eq!(primes, [["y*a^2 - 1", "x*a - 1"], ["y*a - x", "y^2*a^2 - b"]]);
            let [square, form] = ["x^2", "1/a^2"].map(|text| own.ring().parse_polynomial(text).unwrap());
            assert_eq!(own.decompose(context).unwrap()[0].normal_form(context, &square), Ok(form));
            assert!(
                crate::ideal::Ideal::from_json(&own.to_json())
                    .unwrap()
                    .equals(context, &own.groebner_basis(context).unwrap())
                    .unwrap()
            );
            assert!(!context.all_proved() || !context.routes().contains(Route::RandomParameters));
        }
    }
}

#[test]
fn the_ideals_of_a_game_over_fractions_specialise() {
    let (mut random, usual, exact) =
        (Random::from_seed(1), Context::new(), without(&[Route::RandomParameters]));
    for field in ["QQ", "ZZ/32003"] {
        let ring = Ring::parse(&format!("{field}(a,b)")).unwrap();
        let mut tensor = |own: &str| {
            Tensor::from_texts(
                &[2, 2, 2],
                &ring,
                &Vec::from_iter(
                    (0..8)
                        .map(|cell| if cell == 0 { own.into() } else { random.between(-99, 99).to_string() }),
                ),
            )
            .unwrap()
        };
        let game = Game::from_tensors(["a/b", "1/(a + 1)", "b"].map(&mut tensor).into()).unwrap();
        assert_eq!(Game::parse(game.to_json().as_bytes()).unwrap(), game);
        assert_eq!(game.substitute(&usual, &[("a", "-1")]).unwrap_err().kind(), ErrorKind::Undefined);
        let (values, model) =
            ([("a", "1009"), ("b", "-313")], CiModel::from_graph(&Graph::new(3, &[(0, 1)]).unwrap()));
        let ideals = |game: &Game| {
            [game.nash_ideal(&usual), game.spohn_ideal(&usual), game.spohn_ci(&usual, &model)]
                .map(Result::unwrap)
        };
        for (generic, special) in ideals(&game).iter().zip(ideals(&game.substitute(&usual, &values).unwrap()))
        {
            for context in [&usual, &exact] {
                assert_eq!(generic.hilbert_series(context), special.hilbert_series(context));
            }
            let images = special.ring().variables().join(",") + ",1009,-313";
            let plain = Ring::new(ring.characteristic(), generic.ring().variables()).unwrap();
            let reduced = crate::ideal::Ideal::parse(&plain, &basis(&usual, generic).join(",")).unwrap();
            let image = reduced
                .image(&usual, &crate::poly::RingMap::parse(&plain, special.ring(), &images).unwrap())
                .unwrap();
            assert_eq!(
                (image.equals(&usual, &special), image.generator_count()),
                (Ok(true), basis(&usual, &special).len())
            );
        }
    }
    assert!(usual.routes().contains(Route::RandomParameters));
}

#[test]
fn a_scheme_is_smooth_if_its_singular_locus_is_empty() {
    let (mut random, usual, mut smooth) = (Random::from_seed(1), Context::new(), 0);
    for round in 0..240 {
        let (field, is_projective) = (["QQ", "ZZ/2", "ZZ/7"][round % 3], round / 3 % 2 == 0);
        let mut factor = || {
            format!(
                "({})",
                ["x", "y", "z", if is_projective { "w" } else { "1" }]
                    .map(|term| format!("({})*{term}", random.between(-1, 1)))
                    .join("+")
            )
        };
        let mut quadric =
            |terms: usize| Vec::from_iter((0..terms).map(|_| factor() + "*" + &factor())).join("+");
        let generators =
            Vec::from_iter((0..1 + round / 6 % 3).map(|at| quadric(1 + (round / 18 + at) % 3))).join(",");
        let own = ideal(&format!("{field}[x,y,z,w]"), &generators);
        let expected = own.singular_locus(&usual).unwrap().dim(&usual).unwrap() < i64::from(is_projective);
        for context in [&usual, &proving()] {
            assert_eq!(own.is_smooth(context, is_projective), Ok(expected), "{own:?}");
        }
        smooth += usize::from(expected);
    }
    assert!((40..200).contains(&smooth) && usual.routes().contains(Route::SmoothImage), "{smooth}");
    // A plane, and a cusp far from it, at which the minors for the plane's codimension do not vanish.
    let mixed = ideal("QQ[x,y,z]", "z*(z - 1), z*(y^2 - x^3)");
    assert_eq!(
        basis(&usual, &mixed.singular_locus(&usual).unwrap().radical(&usual).unwrap()),
        ["z - 1", "y", "x"]
    );
}

#[test]
fn hilbert_polynomials_and_genera() {
    let context = &Context::new();
    for (ring, generators, polynomial, genus) in [
        ("QQ[x,y,z,w]", "x*z - y^2, y*w - z^2, x*w - y*z", "3*t + 1", 0),
        ("QQ[x,y]", "y^4 - x^3 - 1", "4*t - 2", 3),
        ("ZZ/7[x,y,z,w]", "x^4 + y^4 + z^4 + w^4", "2*t^2 + 2", 1),
        ("QQ(a)[x,y,z]", "x^3 + y^3 + a*z^3", "3*t", 1),
        ("QQ[x,y,z,w]", "x*z, x*w, y*z, y*w", "2*t + 2", -1),
    ] {
        let own = ideal(ring, generators);
        assert_eq!(
            (own.hilbert_polynomial(context).unwrap().to_string(), own.genus(context)),
            (polynomial.into(), Ok(genus))
        );
    }
    assert_eq!(ideal("QQ[x,y]", "x, y").genus(context).unwrap_err().kind(), ErrorKind::Undefined);
}

#[test]
fn generic_varieties_are_those_of_random_games() {
    let size = |context: &Context, format: &[usize], edges: &[(usize, usize)]| {
        let found = CiModel::from_graph(&Graph::new(format.len(), edges).unwrap())
            .generic_variety(context, format)
            .unwrap();
        assert_eq!(found.is_proved(), context.routes().contains(Route::ChowRing));
        format!("{} {} {:?}", found.dim(), found.degree(), found.genus())
    };
    let curves = [3, 4, 5, 6].map(|players| size(&Context::new(), &vec![2; players], &[(0, 1)]));
    assert_eq!(curves, ["1 8 Some(3)", "1 30 Some(23)", "1 146 Some(175)", "1 880 Some(1469)"]);
    let formats: [&[usize]; 9] = [
        &[2, 2],
        &[2, 3],
        &[3, 3],
        &[2, 2, 2],
        &[2, 2, 3],
        &[3, 2, 2],
        &[2, 2, 5],
        &[2, 1, 2, 2],
        &[2, 2, 2, 2],
    ];
    let graphs: [&[(usize, usize)]; 5] =
        [&[], &[(0, 1)], &[(0, 1), (0, 2), (1, 2)], &[(0, 1), (2, 3)], &[(0, 1), (1, 3)]];
    for (format, edges) in formats.into_iter().flat_map(|format| graphs.map(|edges| (format, edges))) {
        if edges.iter().all(|edge| edge.1 < format.len())
            && (edges != graphs[4] || format[1] == 1)
            && (edges != graphs[2] || format.iter().product::<usize>() <= 8)
        {
            assert_eq!(
                size(&Context::new(), format, edges),
                size(&without(&[Route::ChowRing]), format, edges),
                "{format:?} {edges:?}"
            );
        }
    }
}
