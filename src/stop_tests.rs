//! Each engine is stopped at polls all through its work, and must then give the right answer from the
//! same objects. It runs on a thread with a small stack, as some hosts give us.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::sync::{Arc, Mutex};

use crate::game::Game;
use crate::game::algebra::{CiModel, Graph};
use crate::game::correlated::{Correlation, Objective, Sense};
use crate::game::counting::{newton_polytopes, number_tmne};
use crate::ideal::Ideal;
use crate::poly::{Polynomial, Ring};
use crate::polytope::mixed_volume;
use crate::real::{real_points, real_roots};
use crate::{Context, ErrorKind, Result};

const SMALL_STACK: usize = 128 << 10;
const EVEN_STOPS: u64 = 12;

/// `work` on what `prepare` makes must report each of the `stages`.
fn check<T, A: PartialEq + Debug>(
    stages: &[&str],
    prepare: impl Fn() -> T + Sync,
    work: impl Fn(&T, &Context) -> Result<A> + Sync,
) {
    let run = || {
        let (mut context, reported) = (Context::new(), Arc::new(Mutex::new(BTreeSet::new())));
        let log = Arc::clone(&reported);
        context.set_threads(1).unwrap();
        context.set_progress(move |progress| _ = log.lock().unwrap().insert(progress.stage.to_owned()));
        let expected = work(&prepare(), &context).unwrap();
        let (polls, reported) = (context.tripwire.polls(), reported.lock().unwrap().clone());
        assert!(polls > 0 && stages.iter().all(|&stage| reported.contains(stage)), "{reported:?}");

        let from_the_ends = (0..).map(|k| 6_u64.pow(k)).take_while(|&gap| gap < polls / EVEN_STOPS);
        let stops = from_the_ends.flat_map(|gap| [gap - 1, polls - gap]);
        for (index, stop) in stops.chain((0..EVEN_STOPS).map(|k| k * polls / EVEN_STOPS)).enumerate() {
            // Only one poll fails, as at the memory limit, so an error that is dropped does not come again.
            let kind = [ErrorKind::Cancelled, ErrorKind::LimitExceeded, ErrorKind::TimedOut][index % 3];
            let (mut context, input) = (Context::new(), prepare());
            context.set_threads(if index % 4 == 3 { 3 } else { 1 }).unwrap();
            context.tripwire.set(stop, kind);
            let outcome = work(&input, &context).map_err(|error| error.kind());
            let wanted = if context.tripwire.polls() > stop { Err(&kind) } else { Ok(&expected) };
            assert_eq!(outcome.as_ref(), wanted, "at poll {stop} of {polls}");
            assert_eq!(work(&input, &Context::new()).as_ref(), Ok(&expected), "after poll {stop} of {polls}");
        }
    };
    std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(SMALL_STACK).spawn_scoped(scope, run).unwrap().join().unwrap();
    });
}

fn game(format: &[usize], field: &str, largest: i64, seed: u64) -> Game {
    Game::random_in_range(format, &Ring::parse(field).unwrap(), 0..=largest, seed).unwrap()
}

fn nash_ideal(format: &[usize], field: &str, largest: i64) -> Ideal {
    game(format, field, largest, 1).nash_ideal(&Context::new()).unwrap()
}

fn polynomial(ring: &str, text: &str) -> Polynomial {
    Ring::parse(ring).unwrap().parse_polynomial(text).unwrap()
}

fn texts(ideals: Vec<Ideal>) -> Vec<String> {
    ideals.iter().map(Ideal::to_json).collect()
}

#[test]
fn f4_and_lifting() {
    for (field, stage) in [("ZZ/32003", "Gröbner basis, degree"), ("QQ", "lifting to QQ, primes")] {
        let basis = |ideal: &Ideal, context: &Context| Ok(ideal.groebner_basis(context)?.to_json());
        check(&[stage], || nash_ideal(&[3, 3, 3], field, 1000), basis);
    }
}

#[test]
fn saturation() {
    let model = CiModel::from_graph(&Graph::new(3, &[(0, 1)]).unwrap());
    let size = |game: &Game, context: &Context| game.spohn_ci(context, &model)?.hilbert_series(context);
    check(&["Gröbner basis, degree"], || game(&[2, 2, 2], "ZZ/32003", 1000, 1), size);
}

#[test]
fn decomposition() {
    let primes = |ideal: &Ideal, context: &Context| ideal.decompose(context).map(texts);
    check(&[], || nash_ideal(&[3, 3, 3], "ZZ/32003", 1000), primes);
    check(&["decomposing, primes found"], || nash_ideal(&[2, 2, 2, 2], "QQ", 1), primes);
    let ring = Ring::parse("QQ[x,y,z]").unwrap();
    check(
        &["isolated primary components", "embedded primary components"],
        || Ideal::parse(&ring, "x^2*(y^2 - 2*z), x*y*(y^2 - 2*z)*(z - 1)").unwrap(),
        |ideal, context| ideal.primary_decomposition(context).map(texts),
    );
}

#[test]
fn factoring() {
    for (stages, ring, text) in [
        (&["Hensel lifting", "recombining factors"][..], "QQ[x]", "((x + 2)^60 - 1)*(x^4 - 10*x^2 + 1)"),
        (&[], "QQ[x]", "(x^120 - 1)*(x^12 - 64)"),
        (&[], "ZZ/32003[x]", "x^200 + x + 1"),
        (&[], "QQ[x,y,z]", "((x + y + z)^3 + x*y - 2)*((x - 2*y)^2*z + z^3 + 1)^2"),
        (&[], "QQ[a,b,c,d,e,f]", "(a + 1)^2*(b + 2)*(c + 3)*(d + 4)*(e + 5)*(f + 6)"),
        (&[], "ZZ/2[x,y,z]", "(x^3 + y^2*z + x*z + 1)*(x*y*z + y^3 + z)"),
    ] {
        check(stages, || polynomial(ring, text), Polynomial::factor);
    }
}

#[test]
fn linear_programs() {
    let best = |game: &Game, context: &Context| {
        game.correlated_optimum(context, Correlation::Ordinary, &Objective::Welfare, Sense::Maximize)
    };
    check(&[], || game(&[5, 5], "QQ", 1000, 1), best);
    check(
        &["finding the facets of the image"],
        || game(&[2, 2, 2], "QQ", 1000, 2),
        |game, context| game.correlated_payoff_polytope(context, Correlation::Coarse)?.facets(context),
    );
}

#[test]
fn vertices_and_faces() {
    let text = br#"{"format": [2, 2, 3], "payoffs": [[9, 7, 8, 1, 2, 5, 0, 3, 1, 8, 9, 6],
        [7, 9, 8, 2, 0, 4, 1, 3, 0, 9, 6, 8], [9, 1, 2, 0, 8, 3, 2, 1, 7, 3, 9, 4]]}"#;
    check(
        &["finding the affine hull", "removing redundant rows", "cutting by inequalities", "counting faces"],
        || Game::parse(text).unwrap().correlated_polytope(&Context::new()).unwrap(),
        |polytope, context| Ok((polytope.f_vector(context)?, polytope.vertices(context)?)),
    );
}

#[test]
fn counting() {
    let polytopes = || newton_polytopes(&Context::new(), &[2, 3, 3]).unwrap();
    check(&[], polytopes, |polytopes, context| mixed_volume(context, polytopes));
    check(
        &["multiplying Laguerre polynomials"],
        || [9, 8, 7, 6],
        |format, context| number_tmne(context, format),
    );
}

#[test]
fn real_roots_and_their_digits() {
    let close_roots = || polynomial("QQ[x]", "x^20 - 2*(100*x - 1)^2");
    check(&[], close_roots, |polynomial, context| real_roots(context, polynomial));
    check(
        &[],
        || real_roots(&Context::new(), &close_roots()).unwrap(),
        |roots, context| roots[1].0.to_decimal(context, 500),
    );
    let coordinates = |ideal: &Ideal, context: &Context| -> Result<Vec<_>> {
        real_points(context, ideal)?.iter().map(|point| point.coordinates(context)).collect()
    };
    check(&[], || nash_ideal(&[2, 2, 2, 2], "QQ", 1000), coordinates);
}

#[test]
fn equilibria() {
    let complete_list = |game: &Game, context: &Context| {
        let answer = game.nash_equilibria(context)?;
        if answer.is_complete() { answer.to_json() } else { Err(crate::Error::new(ErrorKind::TimedOut, "")) }
    };
    check(&["sharing out the labels"], || game(&[10, 10], "QQ", 1000, 1), complete_list);
    check(&["sharing out the labels"], || game(&[6, 6], "QQ", 1, 1), complete_list);
    check(&["searching supports"], || game(&[3, 3, 3], "QQ", 1000, 1), complete_list);
    check(&["solving supports exactly"], || game(&[2, 2, 3], "QQ", 1, 1), complete_list);
}

#[test]
fn components_and_refinements() {
    let whole =
        |is_complete, json| if is_complete { json } else { Err(crate::Error::new(ErrorKind::TimedOut, "")) };
    for (format, seed) in [(&[4, 4][..], 1), (&[2, 2, 2], 1), (&[2, 2, 2], 2)] {
        let tied = || game(format, "QQ", 1, seed);
        check(&[], tied, |game, context| {
            game.describe_equilibria(context).and_then(|set| whole(set.is_complete(), set.to_json()))
        });
        check(&[], tied, |game, context| {
            game.refine_equilibria(context).and_then(|all| whole(all.is_complete(), all.to_json()))
        });
    }
}

#[test]
fn counts_by_a_parameter() {
    let mut family = game(&[2, 2, 2], "QQ[e]", 9, 1);
    family.set_payoff(0, &[0, 0, 0], "e").unwrap();
    let count = |game: &Game, context: &Context| Ok(game.totally_mixed_by_parameter(context)?.to_json());
    check(&[], || family.clone(), count);
    let mut pair = game(&[3, 3], "QQ[e]", 2, 1);
    pair.set_payoff(0, &[0, 0], "e").unwrap();
    for family in [family, pair] {
        check(&[], || family.clone(), |game, context| game.nash_by_parameter(context)?.to_json());
    }
    let plane = || {
        Game::parse(br#"{"format": [2, 2], "coefficients": "QQ[a,b]", "payoffs": [["a", 0, 0, "b^2 - a"], [2, "b", 0, 3]]}"#).unwrap()
    };
    check(&["strips of the plane"], plane, |game, context| game.phase_diagram(context)?.to_json());
}

#[test]
fn invariants() {
    let curve = || game(&[2, 2], "ZZ/32003", 1000, 1).spohn_ideal(&Context::new()).unwrap();
    check(&["testing smoothness, primes left"], curve, |ideal, context| ideal.is_smooth(context, true));
    let generic = || Ideal::parse(&Ring::parse("QQ(a,b)[x,y]").unwrap(), "a*x^2 + y - 1, x*y^2 - b").unwrap();
    check(&[], generic, |ideal, context| Ok(ideal.groebner_basis(context)?.to_json()));
    let simplex = || game(&[2, 3], "QQ", 0, 1).correlated_polytope(&Context::new()).unwrap();
    check(&[], simplex, |polytope, context| polytope.combinatorial_type(context));
}

#[test]
fn real_equilibria_and_their_payoffs() {
    let model = CiModel::from_graph(&Graph::new(3, &[(0, 1)]).unwrap());
    let decided = |game: &Game, context: &Context| {
        let answer = game.find_ci_equilibrium(context, Some(&model), &[])?;
        answer.exists().map(|_| answer.to_json()).ok_or(crate::Error::new(ErrorKind::TimedOut, ""))
    };
    (0..4).for_each(|seed| check(&[], || game(&[2, 2, 2], "QQ", 100, seed), decided));
    let pair = || Game::parse(br#"{"format": [2, 2], "payoffs": [[3, 1, 0, 2], [2, 0, 0, 3]]}"#).unwrap();
    check(&["curves of a region"], pair, |game, context| Ok(game.payoff_region(context)?.to_json()));
    check(&["boxes of a region"], pair, |game, context| Ok(game.payoff_boxes(context, 4)?.to_json()));
    check(&["crossings of a curve"], pair, |game, context| Ok(game.ci_curve(context, None)?.to_json()));
}
