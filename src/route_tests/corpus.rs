//! The games and ideals of `tests/corpus`, whose answers come from other programs.

use serde_json::Value;

use super::{assert_all_taken, decompositions, games, proving, with_each_short_way_off, without};
use crate::Context;
use crate::context::{Route, Thresholds};
use crate::game::Game;
use crate::game::algebra::{CiModel, Graph};
use crate::game::nash::tests::{several, structure};
use crate::ideal::Ideal;

fn entries() -> impl Iterator<Item = Value> {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/corpus")).unwrap();
    let mut paths: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "jsonl"));
    paths.sort();
    let text: String = paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect();
    let entries: Vec<Value> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(entries.len() >= 100);
    // A failed test shows its output, whose last lines then name the entry.
    entries.into_iter().inspect(|entry| println!("{} {}", entry["task"], entry["name"]))
}

fn read<T: serde::de::DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort();
    items
}

fn check(entry: &Value, context: &Context) {
    let (game, expect) = (|| Game::parse(entry["game"].to_string().as_bytes()).unwrap(), &entry["expect"]);
    let ideal = match entry["task"].as_str().unwrap() {
        "correlated" => return check_polytope(&game(), expect, context),
        "equilibria" => return check_equilibria(&game(), expect, context),
        "ideal" => Ideal::from_json(&entry["ideal"].to_string()),
        "nash_ideal" => game().nash_ideal(context),
        "spohn_ideal" => game().spohn_ideal(context),
        "spohn_ci" => {
            let graph = Graph::new(game().players(), &read::<Vec<(usize, usize)>>(&entry["edges"])).unwrap();
            game().spohn_ci(context, &CiModel::from_graph(&graph))
        }
        task => panic!("unknown task {task}"),
    };
    check_ideal(&ideal.unwrap(), expect, context);
}

fn check_ideal(ideal: &Ideal, expect: &Value, context: &Context) {
    let size = |ideal: &Ideal| (ideal.dim(context).unwrap(), ideal.degree(context).unwrap());
    let sizes = |ideals: Vec<Ideal>| sorted(ideals.iter().map(size));
    let expected_basis = expect.get("basis").map(|texts| {
        let texts: Vec<String> = read(texts);
        texts.iter().map(|text| ideal.ring().parse_polynomial(text).unwrap()).collect::<Vec<_>>()
    });
    // First what needs no basis, since a known basis bypasses the short ways.
    if let Some(element) = expected_basis.iter().flatten().next() {
        assert!(ideal.contains(context, element).unwrap());
    }
    assert_eq!(size(ideal), (read(&expect["dim"]), read(&expect["degree"])));
    if let Some(primes) = expect.get("primes") {
        assert_eq!(sizes(ideal.decompose(context).unwrap()), read::<Vec<(i64, u64)>>(primes));
    }
    if let Some(primes) = expect.get("associated") {
        assert_eq!(sizes(ideal.associated_primes(context).unwrap()), read::<Vec<(i64, u64)>>(primes));
    }
    if let Some(expected) = expected_basis {
        let found = ideal.groebner_basis(context).unwrap();
        assert_eq!(found.generator_count(), expected.len());
        assert!(expected.iter().all(|element| found.polys().contains(&element.poly().normalized())));
    }
}

fn check_polytope(game: &Game, expect: &Value, context: &Context) {
    let polytope = game.correlated_polytope(context).unwrap();
    assert_eq!(polytope.dim(context).unwrap(), expect["dim"]);
    assert_eq!(polytope.facets(context).unwrap().rows(), expect["facet_count"]);
    let vertices = polytope.vertices(context).unwrap().to_rows();
    let texts = vertices.iter().map(|row| row.iter().map(ToString::to_string).collect::<Vec<_>>());
    assert_eq!(sorted(texts), sorted(read::<Vec<Vec<String>>>(&expect["vertices"])));
}

fn check_equilibria(game: &Game, expect: &Value, context: &Context) {
    let (found, expected) =
        (game.nash_equilibria(context).unwrap(), read::<Vec<Vec<Vec<f64>>>>(&expect["points"]));
    assert_eq!((found.is_complete(), found.is_finite()), (true, Some(read(&expect["finite"]))));
    assert_eq!(found.points().len(), expected.len());
    let exact = |point: &crate::game::nash::Equilibrium| {
        point.exact(context).unwrap().concat().iter().map(|number| number.to_f64()).collect()
    };
    let points: Vec<Vec<f64>> = found.points().iter().map(exact).collect();
    for point in expected {
        let is_same =
            |other: &&Vec<f64>| point.concat().iter().zip(*other).all(|(a, b)| (a - b).abs() < 1e-12);
        assert_eq!(points.iter().filter(is_same).count(), 1, "{point:?}");
    }
}

#[test]
fn the_corpus_holds_with_each_short_way_on_and_off() {
    let mut taken: Vec<Route> =
        entries().flat_map(|entry| with_each_short_way_off(|context| check(&entry, context))).collect();
    taken.extend(with_each_short_way_off(|context| {
        let points = crate::real::real_points(context, &super::ideal("QQ[x,y]", "x - 2, x*y - 1")).unwrap();
        assert_eq!(
            Vec::from_iter(points.iter().map(|point| point.coordinate(context, 1).unwrap().to_f64())),
            [0.5]
        );
    }));
    // The tests beside the engine and beside the search for one equilibrium compare these.
    let programs =
        [Route::WarmStart, Route::LazyRows, Route::LemkeHowson, Route::SmallSupports, Route::TracedPath];
    let elsewhere = [
        games::ROUTES,
        decompositions::ROUTES,
        &several::ROUTES,
        &structure::ROUTES,
        &programs,
        &crate::game::nash::refinement::tests::ROUTES,
        &crate::game::dependency::tests::ROUTES,
        &crate::game::nash::parametric::tests::ROUTES,
        &super::invariants::ROUTES,
    ];
    assert_all_taken(&[taken, elsewhere.concat()].concat(), Route::SHORT);
}

#[test]
fn the_corpus_holds_with_no_short_way_at_all() {
    let context = without(Route::SHORT);
    entries().for_each(|entry| check(&entry, &context));
    let general =
        Route::ALL.iter().filter(|&route| !Route::SHORT.contains(route) && *route != Route::ExactCheck);
    assert_eq!(context.routes(), crate::context::Routes::of(&general.copied().collect::<Vec<_>>()));
}

#[test]
fn the_corpus_is_proved_on_request() {
    let context = proving();
    entries().for_each(|entry| check(&entry, &context));
    assert!(context.all_proved() && context.routes().contains(Route::ExactCheck));
}

#[test]
fn the_corpus_holds_at_any_thresholds() {
    for value in [0, usize::MAX] {
        let mut context = Context::new();
        context.set_threads(3).unwrap();
        context.strategy.thresholds = Thresholds::chosen(|_, _| value);
        entries().for_each(|entry| check(&entry, &context));
    }
}

/// The payoffs are small, so small primes are often unlucky.
#[test]
fn the_corpus_holds_with_one_small_prime_in_each_computation() {
    for (place, prime) in [(0, 3), (0, 7), (1, 5), (2, 11)] {
        let mut context = Context::new();
        context.strategy.planted_primes = [vec![None; place], vec![Some(prime)]].concat();
        entries().for_each(|entry| check(&entry, &context));
    }
}

#[test]
fn the_corpus_is_proved_despite_many_small_primes() {
    let mut context = proving();
    context.strategy.planted_primes = [2, 3, 5, 7, 11, 13, 17, 19].map(Some).into();
    entries().for_each(|entry| check(&entry, &context));
}
