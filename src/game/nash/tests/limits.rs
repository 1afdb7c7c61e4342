//! Time limits, cancelling, and games without equilibria to speak of.

use std::time::Duration;

use super::*;
use crate::ErrorKind;

fn limited(limit: Duration) -> Context {
    let mut context = context();
    context.set_time_limit(Some(limit));
    context
}

#[test]
fn no_time_gives_an_empty_answer_that_says_so() {
    for format in [&[3, 3][..], &[2, 2, 2]] {
        let answer = random_game(format, 9, 0).nash_equilibria(&limited(Duration::ZERO)).unwrap();
        assert_eq!((answer.is_complete(), answer.is_finite(), answer.points().len()), (false, None, 0));
        assert_eq!(answer.components().unwrap_err().kind(), ErrorKind::Undefined);
        let json: serde_json::Value = serde_json::from_str(&answer.to_json().unwrap()).unwrap();
        assert!(json["complete"] == false && json["finite"].is_null() && json["nash_subsets"].is_null());
    }
}

#[test]
fn a_time_limit_keeps_what_was_found() {
    for (format, threads) in [(&[12, 12, 12][..], 1), (&[12, 12, 12], 2), (&[60, 60], 1)] {
        // Far too large to finish, and with a strict pure equilibrium.
        let mut game = random_game(format, 1_000_000, 0);
        let corner = vec![0; format.len()];
        (0..format.len()).for_each(|player| game.set_payoff(player, &corner, "2000000").unwrap());
        let mut context = limited(Duration::from_millis(300));
        context.set_threads(threads).unwrap();
        let answer = game.nash_equilibria(&context).unwrap();
        assert_eq!((answer.is_complete(), answer.is_finite()), (false, None));
        assert_eq!(answer.points()[0].support().concat(), corner);
        let mut rational = answer.points().iter().filter_map(Equilibrium::as_rationals).take(4);
        assert!(rational.all(|mixes| is_equilibrium(&game, &mixes)));
    }
}

#[test]
fn a_continuum_found_in_time_proves_infinitely_many() {
    let mut game = random_game(&[60, 60], 1_000_000, 0);
    for (player, column) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        game.set_payoff(player, &[0, column], "2000000").unwrap();
    }
    let answer = game.nash_equilibria(&limited(Duration::from_millis(300))).unwrap();
    assert_eq!((answer.is_complete(), answer.is_finite()), (false, Some(false)));
}

#[test]
fn a_cancel_is_an_error() {
    for format in [&[9, 9, 9][..], &[40, 40]] {
        let mut context = context();
        let handle = context.cancel_handle();
        context.set_progress(move |_| handle.cancel());
        let error = random_game(format, 1000, 0).nash_equilibria(&context).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Cancelled);
    }
}

#[test]
fn payoffs_without_an_order_are_refused() {
    for ring in ["ZZ/101", "QQ[e]"] {
        let game = Game::new(&[2, 2], &Ring::parse(ring).unwrap()).unwrap();
        assert_eq!(game.nash_equilibria(&context()).unwrap_err().kind(), ErrorKind::Undefined);
        assert_eq!(game.pure_nash_equilibria(&context()).unwrap_err().kind(), ErrorKind::Undefined);
    }
}

#[test]
fn payoffs_beyond_doubles_are_null_in_json_and_still_exact() {
    let answer = solve(&game(&[2, 2], &["1e400 0 0 1e400", "0 1 1 0"]));
    let json: serde_json::Value = serde_json::from_str(&answer.to_json().unwrap()).unwrap();
    let point = &json["points"][0];
    assert!(point["payoffs"][0].is_null() && point["payoffs"][1] == 0.5);
    assert_eq!(point["rational_payoffs"][0], format!("5{}", "0".repeat(399)));
}

#[test]
fn many_tied_strategies_are_quick_to_solve_and_too_many_to_write() {
    let answer = solve(&Game::new(&[200_000], &rationals()).unwrap());
    assert_eq!((answer.points().len(), answer.continua()[0].dim()), (200_000, 199_999));
    assert_eq!(answer.continua()[0].ideal().unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(answer.to_json().unwrap_err().kind(), ErrorKind::LimitExceeded);
}
