//! Tests that choose a route: each short way on and off, proofs, extreme thresholds and unlucky primes.

mod corpus;
mod decompositions;
mod games;
mod invariants;
mod proofs;
mod unlucky_primes;

use crate::Context;
use crate::context::{Route, Routes};
use crate::ideal::Ideal;
use crate::poly::Ring;

fn without(routes: &[Route]) -> Context {
    let mut context = Context::new();
    context.strategy.switched_off = Routes::of(routes);
    context
}

fn proving() -> Context {
    let mut context = Context::new();
    context.set_proof(true);
    context
}

fn ideal(ring: &str, generators: &str) -> Ideal {
    Ideal::parse(&Ring::parse(ring).unwrap(), generators).unwrap()
}

fn basis(context: &Context, ideal: &Ideal) -> Vec<String> {
    ideal.groebner_basis(context).unwrap().generators().iter().map(ToString::to_string).collect()
}

/// Runs `check` as users do, and again without each short way that it took. Gives those.
fn with_each_short_way_off(check: impl Fn(&Context)) -> Vec<Route> {
    let usual = Context::new();
    check(&usual);
    let taken: Vec<Route> =
        Route::SHORT.iter().copied().filter(|&route| usual.routes().contains(route)).collect();
    for &route in &taken {
        let context = without(&[route]);
        println!("  without {route:?}");
        check(&context);
        assert!(!context.routes().contains(route), "{route:?} was taken though it is off");
    }
    taken
}

fn assert_all_taken(taken: &[Route], expected: &[Route]) {
    let missed: Vec<_> = expected.iter().filter(|route| !taken.contains(route)).collect();
    assert!(missed.is_empty(), "no input took {missed:?}");
}
