//! Calls from a program that has threads of its own: a rayon loop, and callbacks that call back in.

use std::cell::Cell;
use std::sync::{Arc, Barrier, Once, mpsc};
use std::time::Duration;

use gametheory::Context;
use gametheory::game::Game;
use gametheory::poly::Ring;
use gametheory::polytope::{Matrix, Polytope};
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

fn on_threads(threads: usize) -> Context {
    let mut context = Context::new();
    context.set_threads(threads).unwrap();
    context
}

fn game(format: &[usize], seed: u64) -> Game {
    Game::random_in_range(format, &Ring::parse("QQ").unwrap(), 0..=1000, seed).unwrap()
}

/// Both have thousands of vertices, so that listing them takes parallel steps.
fn polytopes() -> [Polytope; 2] {
    [1, 2].map(|seed| game(&[2, 2, 2, 2], seed).coarse_correlated_polytope(&Context::new()).unwrap())
}

fn vertices_alone() -> [Matrix; 2] {
    polytopes().map(|polytope| polytope.vertices(&on_threads(1)).unwrap())
}

/// Turns a deadlock into a failure.
fn in_the_end<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || sender.send(work()));
    receiver.recv_timeout(Duration::from_secs(120)).unwrap()
}

#[test]
fn a_call_runs_none_of_the_hosts_tasks() {
    thread_local!(static IN_CALL: Cell<bool> = const { Cell::new(false) });
    let game = game(&[2; 6], 1);
    let solve = |threads| {
        assert!(!IN_CALL.replace(true), "this task runs inside another's call");
        let answer = game.nash_equilibria(&on_threads(threads)).unwrap();
        IN_CALL.set(false);
        answer.to_json().unwrap()
    };
    // With one thread, all the other tasks are at hand whenever a call waits.
    let pool = ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let answers: Vec<String> = pool.install(|| [2, 3, 8, 2, 3, 8].par_iter().copied().map(solve).collect());
    assert_eq!(answers, vec![solve(1); 6]);
}

#[test]
fn a_loop_shares_two_polytopes_in_both_orders() {
    let (expected, order) = (vertices_alone(), [0, 1, 1, 0]);
    for _ in 0..3 {
        let found: Vec<Matrix> = in_the_end(move || {
            let (polytopes, pool) = (polytopes(), ThreadPoolBuilder::new().num_threads(2).build().unwrap());
            pool.install(|| {
                order.par_iter().map(|&i| polytopes[i].vertices(&on_threads(2)).unwrap()).collect()
            })
        });
        assert!(found == order.map(|i| expected[i].clone()));
    }
}

#[test]
fn two_callbacks_ask_for_each_others_result() {
    let found = in_the_end(|| {
        let (polytopes, both_compute) = (Arc::new(polytopes()), Arc::new(Barrier::new(2)));
        let ask = |own: usize| {
            let (shared, both_compute, first) = (polytopes.clone(), both_compute.clone(), Once::new());
            let mut context = on_threads(1);
            context.set_progress(move |_| {
                first.call_once(|| {
                    both_compute.wait();
                    shared[1 - own].vertices(&on_threads(1)).unwrap();
                    shared[own].vertices(&on_threads(1)).unwrap();
                });
            });
            let polytopes = polytopes.clone();
            std::thread::spawn(move || polytopes[own].vertices(&context).unwrap())
        };
        [0, 1].map(ask).map(|thread| thread.join().unwrap())
    });
    assert!(found == vertices_alone());
}
