use crate::context::{Route, Routes};
use crate::game::Game;
use crate::poly::Ring;
use crate::{BigRational, Context};

fn parsed(payoffs: &str) -> Game {
    Game::parse(format!(r#"{{"format": [2, 2, 2], "payoffs": {payoffs}}}"#).as_bytes()).unwrap()
}

#[test]
fn a_segment_has_both_its_ends() {
    let game = parsed("[[0,0,0,0,2,2,-1,-1], [0,0,0,0,1,1,0,0], [1,0,1,0,1,0,1,0]]");
    let set = game.describe_equilibria(&Context::new()).unwrap();
    let third = BigRational::new(1.into(), 3.into());
    let ends = set.shapes().unwrap().iter().flat_map(|shape| shape.vertices());
    assert!(ends.map(|end| end.as_rationals().unwrap()).any(|mixes| mixes[1][0] == third));
}

#[test]
fn the_minority_game_is_a_hexagon_and_a_point() {
    let game = parsed("[[0,0,0,1,1,0,0,0], [0,0,1,0,0,1,0,0], [0,1,0,0,0,0,1,0]]");
    let set = game.describe_equilibria(&Context::new()).unwrap();
    let [hexagon, point] = set.components().unwrap() else { panic!("two components") };
    assert_eq!((hexagon.continua().len(), hexagon.dim(), point.points().len(), point.dim()), (6, 1, 1, 0));
    assert_eq!(hexagon.extremes()[0].each_ref().map(|end| end.approx_payoffs()[0]), [0.0, 1.0]);
    assert!(
        set.shapes()
            .unwrap()
            .iter()
            .all(|shape| shape.vertices().len() == 2 && shape.is_maximal() == Some(true))
    );
}

/// The equilibria on a grid: neighbours along an axis are joined by a segment of equilibria, and all obey the ranges.
#[test]
fn components_agree_with_a_grid_and_with_the_general_way() {
    let (usual, mut general) = (Context::new(), Context::new());
    general.strategy.switched_off = Routes::of(&[Route::ConvexPieces, Route::Slices]);
    let ring = Ring::parse("QQ").unwrap();
    for seed in 0..60 {
        let game = Game::random_in_range(&[2, 2, 2], &ring, 0..=1 + seed as i64 % 2, seed).unwrap();
        let [set, reference] = [&usual, &general].map(|context| game.describe_equilibria(context).unwrap());
        let lists = |set: &super::EquilibriumSet| {
            Vec::from_iter(
                set.components().unwrap().iter().map(|own| (own.points().to_vec(), own.continua().to_vec())),
            )
        };
        assert_eq!(lists(&set), lists(&reference), "seed {seed}");
        for sixths in crate::game::profiles(&[7, 7, 7]).unwrap() {
            let mix =
                |&own: &usize| [own, 6 - own].map(|part| BigRational::new(part.into(), 6.into())).to_vec();
            if game.check_nash(&usual, &Vec::from_iter(sixths.iter().map(mix))).unwrap().is_equilibrium() {
                let share =
                    |player: usize, own: usize| [sixths[player], 6 - sixths[player]][own] as f64 / 6.0;
                let weight = |cell: usize| {
                    (0..3).map(|player| share(player, cell >> (2 - player) & 1)).product::<f64>()
                };
                let payoff = |player: usize| {
                    game.tensors()[player]
                        .to_f64()
                        .unwrap()
                        .iter()
                        .enumerate()
                        .map(|(cell, own)| own * weight(cell))
                        .sum::<f64>()
                };
                let is_within = |own: &super::Component| {
                    own.extremes().iter().enumerate().all(|(player, [least, most])| {
                        (least.approx_payoffs()[player] - 1e-9..=most.approx_payoffs()[player] + 1e-9)
                            .contains(&payoff(player))
                    })
                };
                assert!(set.components().unwrap().iter().any(is_within), "seed {seed} at {sixths:?}");
            }
        }
    }
}
