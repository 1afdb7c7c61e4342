use std::cmp::Ordering;

use num_traits::{Signed, Zero};

use super::RegionCell;
use crate::context::{Random, Route, Routes};
use crate::game::Game;
use crate::game::algebra::{CiModel, Graph};
use crate::poly::Ring;
use crate::real::{Existence, RealPoint};
use crate::{BigRational, Context, ErrorKind};

pub(crate) const ROUTES: [Route; 5] =
    [Route::NewtonPoint, Route::RelaxedCells, Route::BlowUp, Route::MiddlePayoffs, Route::SignCells];
const GRAPHS: [&[(usize, usize)]; 4] = [&[], &[(0, 1)], &[(0, 1), (1, 2)], &[(0, 1), (1, 2), (0, 2)]];

fn game(format: &[usize], largest: i64, seed: u64) -> Game {
    Game::random_in_range(format, &Ring::parse("QQ").unwrap(), 0..=largest, seed).unwrap()
}

fn parsed(format: &str, payoffs: &str) -> Game {
    Game::parse(format!(r#"{{"format": {format}, "payoffs": {payoffs}}}"#).as_bytes()).unwrap()
}

fn bach() -> Game {
    parsed("[2, 2]", "[[3, 0, 0, 2], [2, 0, 0, 3]]")
}

fn graph(players: usize, edges: &[(usize, usize)]) -> CiModel {
    CiModel::from_graph(&Graph::new(players, edges).unwrap())
}

fn numbers(text: &str) -> Vec<BigRational> {
    text.split(' ').map(|word| word.parse().unwrap()).collect()
}

/// By the checks, and apart from them by the ideals' generators at 150 bits.
fn assert_is_equilibrium(game: &Game, model: &CiModel, point: &RealPoint) {
    let context = &Context::new();
    assert!(game.check_ci_at(context, model, point).unwrap().is_equilibrium());
    let near = Vec::from_iter(point.enclosure(context, 150).unwrap().into_iter().map(|(low, _)| low));
    let ideals = [game.spohn_ideal(context), game.probability_ring().unwrap().ci_ideal(context, model)];
    let tiny = BigRational::new(1.into(), crate::BigInt::from(1) << 120);
    for generator in ideals.iter().flat_map(|ideal| ideal.as_ref().unwrap().generators()) {
        assert!(generator.evaluate(context, &near).unwrap().abs() < tiny);
    }
    assert!(near.iter().all(BigRational::is_positive));
}

fn checked(game: &Game, model: &CiModel, above: &[BigRational], answer: Existence) -> bool {
    if let Some(point) = answer.point() {
        assert_is_equilibrium(game, model, point);
        let payoffs =
            game.payoffs_at(&Context::new(), point).unwrap().enclosure(&Context::new(), 200).unwrap();
        assert!(payoffs.iter().zip(above).all(|((low, _), bound)| low > bound));
    }
    assert!(answer.is_proved());
    answer.exists().unwrap()
}

fn exists(context: &Context, game: &Game, model: &CiModel, above: &[BigRational]) -> bool {
    checked(game, model, above, game.find_ci_equilibrium(context, Some(model), above).unwrap())
}

#[test]
fn the_empty_graph_is_nash_and_an_edge_loses_no_point() {
    let (context, mut counts) = (&Context::new(), [0; 4]);
    for seed in 0..80 {
        let game = game(&[2, 2, 2], [2, 50][seed as usize % 2], seed);
        let models = GRAPHS.map(|edges| graph(3, edges));
        let found = models.each_ref().map(|model| exists(context, &game, model, &[]));
        let nash = game.totally_mixed_equilibria(context).unwrap();
        assert!(
            found.is_sorted() && found[0] != (nash.points().is_empty() && nash.is_finite()),
            "seed {seed}"
        );
        if nash.is_finite() {
            assert_eq!(
                game.sample_ci_equilibria(context, Some(&models[0]), 5).unwrap().len(),
                nash.points().len()
            );
        }
        for pair in models.windows(2) {
            let answer = game.find_ci_equilibrium(context, Some(&pair[0]), &[]).unwrap();
            answer.point().into_iter().for_each(|point| assert_is_equilibrium(&game, &pair[1], point));
        }
        counts.iter_mut().zip(found).for_each(|(count, found)| *count += usize::from(found));
    }
    assert!(counts[0] > 5 && counts.windows(2).all(|pair| pair[0] < pair[1]), "{counts:?}");
}

#[test]
fn each_short_way_agrees_with_the_general_one() {
    let usual = Context::new();
    let without = |routes: &[Route]| {
        let mut context = Context::new();
        context.strategy.switched_off = Routes::of(routes);
        context
    };
    let algebra = [Route::NewtonPoint, Route::RelaxedCells, Route::MiddlePayoffs, Route::SignCells];
    let (mut others, branching) = (Vec::from(ROUTES.map(|route| without(&[route]))), without(&algebra[..3]));
    others.push(without(&algebra));
    for seed in 0..90 {
        let (largest, three) = ([2, 3, 9][seed as usize / 3 % 3], seed % 3 == 0);
        let (game, model) = (
            game(if three { &[2, 2, 2] } else { &[2, 2] }, largest, seed),
            graph(2 + usize::from(three), &[(0, 1)]),
        );
        let above =
            vec![BigRational::new(largest.into(), 3.into()); if seed % 2 == 0 { 0 } else { game.players() }];
        let expected = exists(&usual, &game, &model, &above);
        assert!(
            others.iter().all(|context| exists(context, &game, &model, &above) == expected),
            "seed {seed}"
        );
    }
    for seed in 0..40 {
        let (game, model) = (game(&[2, 3], 4, seed), graph(2, &[(0, 1)]));
        assert_eq!(exists(&usual, &game, &model, &[]), exists(&branching, &game, &model, &[]), "seed {seed}");
    }
    // Solutions of these touch the boundary, and only where it is blown up or the degrees are raised does a cell tell.
    for (edges, payoffs) in [
        (GRAPHS[2], "[[1,0,2,2,2,0,1,0], [0,2,2,0,2,2,0,1], [1,1,0,1,0,0,1,1]]"),
        (GRAPHS[3], "[[0,2,1,1,2,0,0,1], [0,2,1,2,2,0,1,1], [0,0,1,1,2,0,2,0]]"),
    ] {
        assert!(!exists(&usual, &parsed("[2, 2, 2]", payoffs), &graph(3, edges), &[]));
    }
    assert!(ROUTES.iter().all(|&route| usual.routes().contains(route) || branching.routes().contains(route)));
}

#[test]
fn larger_graphs_and_lists_of_statements_have_checked_points() {
    let (context, mut found) = (&Context::new(), 0);
    let mut models = Vec::from(
        [&[(0, 1), (1, 2), (2, 3), (3, 0)][..], &[(3, 1), (0, 2)], &[(2, 0), (2, 1), (2, 3)]]
            .map(|edges| graph(4, edges)),
    );
    for statements in
        [&[[&[0][..], &[1], &[]]][..], &[[&[0], &[3], &[1]], [&[2], &[0], &[1, 3]]], &[[&[0, 1], &[2], &[]]]]
    {
        let mut model = CiModel::new(4).unwrap();
        statements.iter().for_each(|[a, b, given]| model.add_statement(a, b, given).unwrap());
        models.push(model);
    }
    for (seed, model) in (0..18).zip(models.iter().cycle()) {
        // Payoffs whose mean is the same within each strategy make the uniform distribution an equilibrium.
        let format = [[2, 2, 2, 2], [2, 3, 2, 2], [2, 2, 1, 2]][seed as usize / 6];
        let (source, mut game) = (game(&format, 20, seed), game(&format, 0, 0));
        for (player, tensor) in source.tensors().iter().enumerate() {
            let entries = || crate::game::profiles(&format).unwrap().zip(tensor.to_i64().unwrap());
            for (profile, payoff) in entries() {
                let total: i64 = entries()
                    .filter(|(other, _)| other[player] == profile[player])
                    .map(|entry| entry.1)
                    .sum();
                let centred = payoff * (source.cells() / format[player]) as i64 - total;
                game.set_payoff(player, &profile, &centred.to_string()).unwrap();
            }
        }
        let samples = game.sample_ci_equilibria(context, Some(model), 3).unwrap();
        samples.iter().for_each(|point| assert_is_equilibrium(&game, model, point));
        // Without its centre, the star has no edge.
        let is_finite = format[2] == 1 && seed % 6 == 2;
        assert!(exists(context, &game, model, &[]) && (samples.len() == 3 || is_finite), "seed {seed}");
        found += samples.iter().filter(|point| point.as_rationals().is_none()).count();
    }
    assert!(found > 10);
}

#[test]
fn answers_do_not_depend_on_the_threads_but_samples_do_on_the_seed() {
    let (game, model) = (game(&[2, 2, 2], 50, 1), graph(3, GRAPHS[2]));
    let [alone, shared, reseeded] = [(1, 0), (3, 0), (1, 1)].map(|(threads, seed)| {
        let mut context = Context::new();
        context.set_threads(threads).unwrap();
        context.set_seed(seed);
        let samples = game.sample_ci_equilibria(&context, Some(&model), 6).unwrap();
        let supremum = game.ci_supremum(&context, Some(&model), &[], &numbers("2")[0]).unwrap();
        (crate::real::points_to_json(&context, &samples).unwrap(), supremum.to_json())
    });
    assert!(alone == shared && alone.0 != reseeded.0);
}

#[test]
fn no_sample_exceeds_a_supremum_and_its_point_is_near_it() {
    let (context, tolerance, mut count) = (&Context::new(), &numbers("1/100")[0], 0);
    for seed in 0..24 {
        let game = game([&[2, 2][..], &[2, 3], &[2, 2, 2]][seed as usize % 3], 9, seed);
        let (model, weights) = (graph(game.players(), &[(0, 1)]), &numbers("1 -1/2 2")[..game.players()]);
        let samples = game.sample_ci_equilibria(context, Some(&model), 12).unwrap();
        let Ok(supremum) = game.ci_supremum(context, Some(&model), weights, tolerance) else {
            assert!(samples.is_empty());
            continue;
        };
        let sum = |point| {
            let payoffs = game.payoffs_at(context, point).unwrap().enclosure(context, 100).unwrap();
            payoffs.iter().zip(weights).map(|((low, _), weight)| low * weight).sum::<BigRational>()
        };
        assert_is_equilibrium(&game, &model, supremum.point());
        assert!(
            supremum.upper() - supremum.lower() <= *tolerance && sum(supremum.point()) >= *supremum.lower()
        );
        assert!(samples.iter().all(|point| sum(point) <= *supremum.upper()));
        count += 1;
    }
    assert!(count > 6);
    assert_eq!(*bach().ci_supremum(context, None, &[], tolerance).unwrap().upper(), numbers("4")[0]);
}

#[test]
fn irrational_nash_equilibria_are_compared_exactly() {
    let (context, mut verdicts) = (&Context::new(), Vec::new());
    for seed in 0..40 {
        let game = game(&[2, 2, 2], 9, seed);
        let all = game.nash_equilibria(context).unwrap();
        for nash in all.points().iter().filter(|point| point.as_rationals().is_none()) {
            let [empty, edge, complete] = [0, 1, 3].map(|at| {
                let model = graph(3, GRAPHS[at]);
                let answer = game.find_pareto_improvement(context, Some(&model), nash).unwrap();
                for (player, payoff) in answer
                    .point()
                    .iter()
                    .flat_map(|point| game.payoffs_at(context, point).unwrap().coordinates(context).unwrap())
                    .enumerate()
                {
                    assert!(payoff > nash.exact_payoff(context, player).unwrap());
                }
                checked(&game, &model, &[], answer)
            });
            let is_better = |other: &&crate::game::nash::Equilibrium| {
                other.support().concat().len() == 6
                    && other.approx_payoffs().iter().zip(nash.approx_payoffs()).all(|(a, b)| *a > b)
            };
            assert!(
                empty == all.points().iter().any(|other| is_better(&other))
                    && empty <= edge
                    && edge <= complete
            );
            verdicts.push(edge);
        }
    }
    assert!(verdicts.contains(&true) && verdicts.contains(&false));
    let other = &bach().nash_equilibria(context).unwrap().points()[0].clone();
    assert_eq!(
        game(&[2, 2], 9, 0).find_pareto_improvement(context, None, other).unwrap_err().kind(),
        ErrorKind::InvalidArgument
    );
}

#[test]
fn arcs_are_equilibria_and_end_in_dependency_equilibria_on_the_boundary() {
    let (context, mut ends) = (&Context::new(), 0);
    for seed in 0..50 {
        let game = game(if seed % 5 == 0 { &[2, 2, 2] } else { &[2, 2] }, 7, seed);
        let model = graph(game.players(), &[(0, 1)]);
        let Ok(curve) = game
            .ci_curve(context, Some(&model))
            .inspect_err(|error| assert_eq!(error.kind(), ErrorKind::Undefined))
        else {
            continue;
        };
        assert_eq!(curve.arcs().len() + curve.isolated().len() > 0, exists(context, &game, &model, &[]));
        for arc in curve.arcs() {
            assert_is_equilibrium(&game, &model, &arc.points()[0]);
            assert!(
                arc.ends().iter().all(|end| game.check_ci_at(context, &model, end).unwrap().is_equilibrium())
            );
            ends += arc.ends().iter().filter(|end| end.to_f64(context).unwrap().contains(&0.0)).count();
        }
    }
    assert!(ends > 20, "{ends}");
    let curve = bach().ci_curve(context, None).unwrap();
    let mut ends =
        Vec::from_iter(curve.arcs().iter().flat_map(|arc| arc.ends()).map(|end| end.as_rationals().unwrap()));
    ends.sort();
    assert_eq!(ends, [numbers("0 3/5 2/5 0"), numbers("2/5 1/5 0 2/5")]);
    assert_eq!(game(&[3, 3], 100, 1).ci_curve(context, None).unwrap_err().kind(), ErrorKind::Undefined);
}

fn holds(cell: &RegionCell, payoffs: &[BigRational]) -> bool {
    let sign = |each: &crate::poly::Polynomial| {
        each.evaluate(&Context::new(), payoffs).unwrap().cmp(&BigRational::zero())
    };
    cell.equations().iter().map(sign).all(Ordering::is_eq)
        && cell.strict_inequalities().iter().map(sign).all(Ordering::is_gt)
        && cell.weak_inequalities().iter().map(sign).all(Ordering::is_ge)
}

#[test]
fn the_cells_of_a_region_are_the_payoffs_whose_linear_program_is_feasible() {
    let (context, mut inside) = (&Context::new(), 0);
    assert_eq!(
        bach().payoff_region(context).unwrap().to_string(),
        "curve: k_0 - k_1 = 0, k_0 > 0, k_0 < 2\n"
    );
    for seed in 0..60 {
        let game = game([&[2, 2], &[2, 3], &[3, 2], &[3, 3]][seed as usize % 4], 2 + seed as i64 % 3, seed);
        let region = game.payoff_region(context).unwrap();
        for (x, y) in (-1..26).flat_map(|x| (-1..26).map(move |y| (x, y))) {
            let payoffs = [x, y].map(|value| BigRational::new(value.into(), 6.into()));
            let answer = game.dependency_at_payoffs(context, &payoffs).unwrap();
            assert_eq!(
                answer.exists(),
                Some(region.cells().iter().any(|cell| holds(cell, &payoffs))),
                "seed {seed} at {x}, {y}"
            );
            if let Some(point) = answer.point().filter(|_| (x + y) % 5 == 0) {
                assert_eq!(game.payoffs_at(context, point).unwrap().as_rationals().unwrap(), payoffs);
                let vertices =
                    game.dependency_polytope(context, &payoffs).unwrap().vertices(context).unwrap().to_rows();
                assert!(
                    !vertices.is_empty()
                        && vertices
                            .iter()
                            .all(|row| game.check_dependency(context, row).unwrap().is_equilibrium())
                );
                inside += 1;
            }
        }
    }
    assert!(inside > 50, "{inside}");
}

#[test]
fn boxes_hold_what_they_claim() {
    let (context, mut random, mut counts) = (&Context::new(), Random::from_seed(1), [0; 2]);
    for seed in 0..9 {
        let game = game([&[2, 3][..], &[4, 4], &[2, 2, 2]][seed as usize % 3], 9, seed);
        let boxes = game.payoff_boxes(context, 12).unwrap();
        for (is_inside, rows) in [(false, boxes.outside()), (true, boxes.inside())] {
            for row in rows.to_rows().iter().flat_map(|row| [row; 4]) {
                let mut within = |ends: &[BigRational]| {
                    &ends[0] + (&ends[1] - &ends[0]) * BigRational::new(random.below(3).into(), 2.into())
                };
                let payoffs = Vec::from_iter(row.chunks(2).map(&mut within));
                assert_eq!(game.dependency_at_payoffs(context, &payoffs).unwrap().exists(), Some(is_inside));
                counts[usize::from(is_inside)] += 1;
            }
        }
    }
    assert!(counts[0] > 100 && counts[1] > 20, "{counts:?}");
}

#[test]
fn payoffs_of_any_size_give_the_same_answers_and_the_time_limit_gives_none() {
    let context = &mut Context::new();
    for seed in 0..20 {
        let (game, model) = (game(&[2, 2, 2], 9, seed), graph(3, GRAPHS[1 + seed as usize % 2]));
        let mut moved = game.clone();
        for (player, form) in
            ["10000000000000000000000000000000000000000#", "#e400", "7.#e-400"].into_iter().enumerate()
        {
            for (profile, payoff) in
                crate::game::profiles(game.format()).unwrap().zip(game.tensors()[player].to_i64().unwrap())
            {
                moved.set_payoff(player, &profile, &form.replace('#', &payoff.to_string())).unwrap();
            }
        }
        assert_eq!(
            exists(context, &game, &model, &[]),
            moved.find_ci_equilibrium(context, Some(&model), &[]).unwrap().exists().unwrap()
        );
    }
    context.cancel_handle().expire();
    let answer = bach().find_ci_equilibrium(context, None, &[]).unwrap();
    assert!(answer.exists().is_none() && answer.to_json().contains(r#""exists":null"#));
}
