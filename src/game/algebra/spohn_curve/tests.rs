use crate::game::Game;
use crate::poly::Ring;
use crate::{Context, ErrorKind};

fn j_invariant(coefficients: &str, payoffs: &str) -> Option<String> {
    let json = format!(r#"{{"format": [2, 2], "coefficients": "{coefficients}", "payoffs": {payoffs}}}"#);
    let (game, context) = (Game::parse(json.as_bytes()).unwrap(), Context::new());
    let value = game.spohn_curve_j_invariant(&context);
    assert_eq!(game.spohn_curve_is_smooth(&context), Ok(value.is_ok()));
    value.inspect_err(|error| assert_eq!(error.kind(), ErrorKind::Undefined)).ok().map(|j| j.to_string())
}

#[test]
fn bach_or_stravinsky_is_singular_and_its_perturbation_smooth() {
    assert_eq!(j_invariant("QQ", "[[3,0,0,2],[2,0,0,3]]"), None);
    assert_eq!(j_invariant("QQ", "[[3,1,0,2],[2,0,0,3]]").unwrap(), "365986170577/44976384");
}

#[test]
fn affine_changes_of_payoffs_and_swapping_the_players_keep_the_invariant() {
    let expected = j_invariant("QQ", "[[7,1,-4,2],[2,5,0,3]]").unwrap();
    for payoffs in
        ["[[7e30,1e30,-4e30,2e30],[0.5,-1,1.5,0]]", "[[2,0,5,3],[7,-4,1,2]]", "[[-4,2,7,1],[0,3,2,5]]"]
    {
        assert_eq!(j_invariant("QQ", payoffs).unwrap(), expected);
    }
}

/// The curve is smooth exactly when the Jacobian has rank 2 at each of its points.
#[test]
fn smoothness_agrees_with_the_jacobian_criterion() {
    let (context, mut smooth) = (Context::new(), 0);
    for (seed, coefficients) in (0..200).zip(["QQ", "ZZ/2", "ZZ/3", "ZZ/7"].into_iter().cycle()) {
        let game = Game::random_in_range(&[2, 2], &Ring::parse(coefficients).unwrap(), 0..=6, seed).unwrap();
        let ring = game.probability_ring().unwrap();
        let [f, g] = [0, 1].map(|player| {
            let matrix = ring.spohn_matrix(&context, &game, player).unwrap();
            let entry = |row, column| matrix.entry(row, column).unwrap();
            let product = |row: usize| entry(row, 0).mul(&context, &entry(1 - row, 1)).unwrap();
            product(0).sub(&product(1)).unwrap()
        });
        let product = |i, j| f.derivative(i).unwrap().mul(&context, &g.derivative(j).unwrap()).unwrap();
        let minors =
            (0..16).map(|pair| product(pair / 4, pair % 4).sub(&product(pair % 4, pair / 4)).unwrap());
        let generators = Vec::from_iter(minors.chain([f.clone(), g.clone()]));
        let is_smooth =
            crate::ideal::Ideal::new(ring.ring(), &generators).unwrap().dim(&context).unwrap() == 0;
        assert_eq!(game.spohn_curve_is_smooth(&context), Ok(is_smooth), "{}", game.to_json());
        smooth += usize::from(is_smooth);
    }
    assert!((10..190).contains(&smooth));
}
