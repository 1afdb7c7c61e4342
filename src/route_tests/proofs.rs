//! What results say that they rest on, and what a proof may reuse.

use super::{basis, ideal, proving};
use crate::Context;
use crate::context::{Job, Random, Route};
use crate::game::Game;
use crate::ideal::Ideal;
use crate::poly::{Poly, Ring};
use crate::real::real_points;

/// Unlucky primes that agree, so that a call without proof is really misled.
fn misled() -> Context {
    let mut context = Context::new();
    context.strategy.planted_primes = [3, 5, 7].map(Some).into();
    context
}

#[test]
fn a_probable_result_does_not_stand_in_for_a_proved_one() {
    let (lines, misled, proving) = (ideal("QQ[x,y]", "x+y, x+106*y"), misled(), proving());
    assert_eq!((lines.dim(&misled), basis(&misled, &lines).len()), (Ok(1), 1));
    assert_eq!(lines.decompose(&misled).unwrap()[0].dim(&misled), Ok(1));
    assert!(!misled.all_proved() && !lines.groebner_basis(&misled).unwrap().is_proved());

    assert_eq!((lines.dim(&proving), basis(&proving, &lines).len()), (Ok(0), 2));
    assert_eq!(lines.decompose(&proving).unwrap()[0].dim(&proving), Ok(0));
    assert!(proving.all_proved() && lines.groebner_basis(&proving).unwrap().is_proved());

    // From now on the proved one serves every call.
    misled.reset_proved();
    assert_eq!((lines.dim(&misled), misled.all_proved()), (Ok(0), true));
}

#[test]
fn what_comes_from_a_probable_ideal_is_not_called_proved() {
    let (circle, proving) = (ideal("QQ[x,y]", "x^2+y^2-1, x-y"), proving());
    let probable = circle.groebner_basis(&Context::new()).unwrap();
    assert!(circle.is_proved() && !probable.is_proved());
    assert!(!circle.sum(&proving, &probable).unwrap().is_proved());
    assert!(!probable.decompose(&proving).unwrap()[0].is_proved());
    assert!(!real_points(&proving, &probable).unwrap()[0].is_proved());
    assert!(real_points(&proving, &circle).unwrap()[0].is_proved());
}

#[test]
fn equilibria_tell_what_they_rest_on() {
    // A curved continuum needs ideals; with generic payoffs subdivision proves everything.
    let curved = "[[2,0,0,0,1,1,1,1],[0,0,0,0,0,0,0,0],[0,0,0,0,0,0,0,0]]";
    let tied = Game::parse(format!(r#"{{"format": [2,2,2], "payoffs": {curved}}}"#).as_bytes()).unwrap();
    let generic = Game::random_in_range(&[2, 2, 2], &Ring::parse("QQ").unwrap(), -999..=999, 1).unwrap();
    for (game, context, proved) in
        [(&tied, Context::new(), false), (&tied, proving(), true), (&generic, Context::new(), true)]
    {
        let answer = game.nash_equilibria(&context).unwrap();
        assert_eq!((answer.is_complete(), answer.is_proved(), context.all_proved()), (true, proved, proved));
        assert!(answer.continua().iter().all(|continuum| continuum.ideal().unwrap().is_proved() == proved));
        let json: serde_json::Value = serde_json::from_str(&answer.to_json().unwrap()).unwrap();
        assert_eq!(json["proved"], proved);
    }
    for (context, proved) in [(Context::new(), false), (proving(), true)] {
        assert_eq!(generic.totally_mixed_equilibria(&context).unwrap().is_proved(), proved);
    }
}

#[test]
fn mixed_rows_are_marked_on_any_threads_and_left_out_of_a_proof() {
    let (ring, mut random) = (Ring::parse("ZZ/32003[a,b,c,d,e,f,g,h]").unwrap(), Random::from_seed(2));
    let quadrics: Vec<Poly> =
        (0..7).map(|_| Poly::random(ring.field(), 8, 400, 2, 1000, &mut random)).collect();
    let [alone, shared, proved] =
        [(Context::new(), 1), (Context::new(), 3), (proving(), 2)].map(|(mut context, threads)| {
            context.set_threads(threads).unwrap();
            let basis = Ideal::from_polys(&ring, quadrics.clone()).groebner_basis(&context).unwrap();
            (basis.generators(), basis.is_proved(), context.routes().contains(Route::MixedRows))
        });
    assert!(alone.0 == shared.0 && alone.0 == proved.0);
    assert_eq!([alone.1, alone.2, shared.1, proved.1, proved.2], [false, true, false, true, false]);
}

#[test]
fn every_operation_gives_the_same_with_and_without_a_proof() {
    let (ring, mut random, job) = (Ring::parse("QQ[x,y,z]").unwrap(), Random::from_seed(3), Job::unlimited());
    for round in 0..25 {
        let height = if round % 5 == 0 { 1 << 40 } else { 3 };
        let pool: Vec<Poly> =
            (0..4).map(|k| Poly::random(ring.field(), 3, 3, 1 + k / 2, height, &mut random)).collect();
        let mut product =
            |_| pool[random.below(4) as usize].mul(&pool[random.below(4) as usize], &job).unwrap();
        let (a, b): (Vec<Poly>, Vec<Poly>) = ((0..3).map(&mut product).collect(), pool[1..3].to_vec());
        let results = |context: Context| {
            let (a, b) = (|| Ideal::from_polys(&ring, a.clone()), || Ideal::from_polys(&ring, b.clone()));
            let mut ideals = vec![
                a().intersection(&context, &b()).unwrap(),
                a().quotient(&context, &b()).unwrap(),
                a().saturation(&context, &b()).unwrap(),
                a().eliminate(&context, &[0]).unwrap(),
                a().minimal_generators(&context).unwrap(),
            ];
            ideals.extend(a().associated_primes(&context).unwrap());
            let bases: Vec<_> = ideals.iter().map(|ideal| basis(&context, ideal)).collect();
            (bases, a().normal_form(&context, &b().generators()[1]), b().contains_ideal(&context, &a()))
        };
        assert_eq!(results(Context::new()), results(proving()), "round {round}");
    }
}
