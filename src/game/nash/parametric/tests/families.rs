//! Families against the games at rational values, and each short way against the general one.

use super::super::{EventKind, NashFamily, Stage};
use super::game;
use crate::arith::{Rational, to_big_rational};
use crate::context::{Job, Random, Route, Routes};
use crate::game::{Game, Tensor, profiles};
use crate::poly::Ring;
use crate::real::RealAlgebraic;
use crate::real::line::around;
use crate::{Context, ErrorKind};

pub(crate) const ROUTES: [Route; 5] = [
    Route::RegularFamily,
    Route::ConfinedFamily,
    Route::SignsOfMinors,
    Route::InterpolatedImages,
    Route::FewerParameters,
];

fn without(routes: &[Route]) -> Context {
    let mut context = Context::new();
    context.strategy.switched_off = Routes::of(routes);
    context
}

/// Each payoff has a constant up to `largest`, and with the chance 1 in `rarity` each of the `terms`.
fn family(
    format: &[usize],
    terms: &[&str],
    (largest, rarity): (i64, u64),
    is_symmetric: bool,
    random: &mut Random,
) -> Game {
    let ring = Ring::parse(if terms.contains(&"e") { "QQ[e]" } else { "QQ[a,b]" }).unwrap();
    let mut drawn = std::collections::HashMap::new();
    let mut tensor = |player: usize| {
        let payoff = |mut profile: Vec<usize>| {
            if is_symmetric {
                profile.swap(0, player);
                profile[1..].sort_unstable();
            }
            let mut term = |term: &&str| {
                format!(
                    "({})*{term}",
                    random.between(-largest, largest) * i64::from(*term == "1" || random.below(rarity) == 0)
                )
            };
            let text = Vec::from_iter(terms.iter().chain(&["1"]).map(&mut term)).join("+");
            drawn.entry((if is_symmetric { 0 } else { player }, profile)).or_insert(text).clone()
        };
        Tensor::from_texts(format, &ring, &Vec::from_iter(profiles(format).unwrap().map(payoff))).unwrap()
    };
    Game::from_tensors((0..format.len()).map(&mut tensor).collect()).unwrap()
}

fn stage_at(game: &Game, values: &[Rational]) -> Stage {
    let (context, texts) = (Context::new(), Vec::from_iter(values.iter().map(ToString::to_string)));
    let values = Vec::from_iter(
        game.coefficients().variables().iter().zip(&texts).map(|(name, text)| (&name[..], &text[..])),
    );
    Stage::of_equilibria(
        &game.substitute(&context, &values).unwrap().nash_equilibria(&context).unwrap(),
        &Job::unlimited(),
    )
    .unwrap()
}

fn check_against_games(game: &Game, found: &NashFamily) {
    let context = &Context::new();
    let probes = around(found.values(), &Job::unlimited())
        .unwrap()
        .into_iter()
        .chain(found.values().iter().filter_map(|value| value.rational().cloned()));
    for probe in probes.chain((-4..=4).map(|half| Rational::from(half) / Rational::from(2))) {
        let value = RealAlgebraic::exactly(probe.clone());
        assert_eq!(
            *found.at(&value).unwrap(),
            stage_at(game, std::slice::from_ref(&probe)),
            "{} at {probe}",
            game.to_json()
        );
        let points = found.points_at(context, &value).unwrap();
        let mut matched = 0;
        for branch in found.branches().iter().filter(|branch| branch.span.holds(&value)) {
            let shares = (0..game.players()).flat_map(|player| {
                (0..game.format()[player]).map(move |own| branch.polynomial(player, own).unwrap())
            });
            let is_finite = found
                .at(&value)
                .unwrap()
                .supports()
                .iter()
                .any(|(support, count)| support == branch.support() && *count != super::Infinite);
            assert!(
                !is_finite
                    || points.iter().any(|point| shares
                        .clone()
                        .all(|poly| point.sign_of(context, &poly).unwrap().is_eq())),
                "{} at {probe}",
                game.to_json()
            );
            matched += usize::from(is_finite);
        }
        let is_end =
            found.branches().iter().any(|branch| [branch.low(), branch.high()].contains(&Some(&value)));
        assert!(
            is_end || found.values().contains(&value) || matched == points.len(),
            "{} at {probe}",
            game.to_json()
        );
    }
}

/// `rounds` families of each kind.
fn check_families(rounds: usize, seed: u64) {
    let (mut random, usual) = (Random::from_seed(seed), Context::new());
    let kinds: [(&[usize], &[&str], _, _); 11] = [
        (&[3], &["e", "e^2"], (2, 1), false),
        (&[2, 1, 3], &["e"], (2, 2), false),
        (&[3, 3], &["e"], (9, 1), false),
        (&[3, 3], &["e"], (1, 3), false),
        (&[3, 3], &["e", "e^2"], (2, 3), true),
        (&[2, 4], &["e", "e^2"], (1, 2), false),
        (&[2, 2, 2], &["e"], (9, 1), false),
        (&[2, 2, 2], &["e"], (1, 3), false),
        (&[2, 2, 2], &["e", "e^2"], (3, 2), true),
        (&[2, 3, 2], &["e"], (9, 6), false),
        (&[2, 2, 2, 2], &["e"], (5, 2), true),
    ];
    for (format, terms, sizes, is_symmetric) in kinds.into_iter().cycle().take(rounds * kinds.len()) {
        let game = family(format, terms, sizes, is_symmetric, &mut random);
        let found = game.nash_by_parameter(&usual).unwrap();
        check_against_games(&game, &found);
        let switches =
            if format.len() == 2 { [&ROUTES[2..3], &ROUTES[..]] } else { [&ROUTES[3..4], &ROUTES[..]] };
        for other in switches.map(|routes| game.nash_by_parameter(&without(routes)).unwrap()) {
            assert_eq!(
                (other.values(), &other.stages),
                (found.values(), &found.stages),
                "{}",
                game.to_json()
            );
            let equations = |family: &NashFamily| {
                std::collections::HashSet::<_>::from_iter(
                    family.branches().iter().map(|branch| branch.polynomials.clone()),
                )
            };
            assert_eq!(equations(&other), equations(&found), "{}", game.to_json());
        }
        let ends = ["-1/2", "2"].map(|end| RealAlgebraic::parse(end).unwrap());
        let part = game.nash_by_parameter_between(&usual, Some(&ends[0]), Some(&ends[1])).unwrap();
        let first = found.values().partition_point(|value| *value <= ends[0]);
        assert_eq!(
            part.values(),
            &found.values()[first..found.values().partition_point(|value| *value < ends[1])]
        );
        assert_eq!(part.stages, found.stages[2 * first..][..part.stages.len()]);
    }
    assert!(ROUTES[..4].iter().all(|&route| usual.routes().contains(route)));
}

#[test]
fn random_families_have_the_equilibria_of_their_games() {
    check_families(2, 1);
}

#[test]
#[ignore = "it takes some minutes"]
fn hundreds_of_families_have_the_equilibria_of_their_games() {
    check_families(40, 2);
}

#[test]
fn two_resources() {
    let game = game(&[2, 2], "QQ[x]", &["x/2,x,1-x,(1-x)/2", "x/2,1-x,x,(1-x)/2"]);
    let found = game.nash_by_parameter(&Context::new()).unwrap();
    assert_eq!(format!("{:?}", found.values()), "[1/3, 2/3]");
    assert_eq!(found.branches()[3].formula(1, 0).unwrap().unwrap(), "3*x - 1");
    let svg = found.draw(&Context::new(), 0, 0).unwrap().to_svg();
    let count = |class: &str| svg.lines().find(|line| line.contains(class)).unwrap().matches('M').count();
    assert_eq!((count("\"branch\""), count("\"continuum\""), count("\"value\"")), (5, 4, 2));
}

#[test]
fn the_generic_game_of_three_has_the_nash_discriminant() {
    let names = Vec::from_iter((0..24).map(|at| format!("x{at}")));
    let payoffs = Vec::from_iter(names.chunks(8).map(|own| own.join(",")));
    let (context, generic) = (
        &Context::new(),
        game(&[2, 2, 2], &format!("QQ[{}]", names.join(",")), &[&payoffs[0], &payoffs[1], &payoffs[2]]),
    );
    let found = generic.discriminant(context).unwrap();
    let degrees = Vec::from_iter(found.factors().iter().map(|factor| factor.polynomial().degree().unwrap()));
    assert_eq!(degrees, [&[1; 12][..], &[3; 6], &[6]].concat());
    assert!(context.routes().contains(Route::FewerParameters));
    // With the gains as matrices, each player's equation maps one opponent's mix to the other's. A totally mixed equilibrium is a
    // fixed point of the three maps in turn, and two meet where that product has a double eigenvalue.
    let gain = |player: usize, cell: usize| {
        &generic.payoff_poly(player, cell + (4 >> player)) - &generic.payoff_poly(player, cell)
    };
    let (job, mut product) = (&Job::unlimited(), None::<[[crate::poly::Poly; 2]; 2]>);
    for (player, [from, to]) in [(2, [4, 2]), (0, [2, 1]), (1, [1, 4])] {
        let map = [[gain(player, to), gain(player, from + to)], [-&gain(player, 0), -&gain(player, from)]];
        let times = |old: [[crate::poly::Poly; 2]; 2]| {
            [0, 1].map(|row| {
                [0, 1].map(|column| {
                    &map[row][0].mul(&old[0][column], job).unwrap()
                        + &map[row][1].mul(&old[1][column], job).unwrap()
                })
            })
        };
        product = Some(product.map_or(map.clone(), times));
    }
    let [[a, b], [c, d]] = product.unwrap();
    let expected = &(&a - &d).pow(2, job).unwrap() + &b.mul(&c, job).unwrap().scale(&4.into());
    let last = &found.factors()[18];
    assert_eq!(
        (last.polynomial().poly(), last.events().len(), last.events()[0].kind()),
        (&expected.normalized(), 1, EventKind::Meeting)
    );
}

fn check_diagrams(rounds: usize, seed: u64) {
    let (mut random, context) = (Random::from_seed(seed), &Context::new());
    let kinds: [(&[usize], _, _); 6] = [
        (&[2, 2], (2, 1), false),
        (&[3, 3], (1, 4), false),
        (&[3, 3], (3, 3), true),
        (&[2, 2, 2], (3, 1), true),
        (&[2, 2, 2], (1, 6), false),
        (&[2, 2, 2], (9, 6), false),
    ];
    for (format, sizes, is_symmetric) in kinds.into_iter().cycle().take(rounds * kinds.len()) {
        let game = family(format, &["a", "b"], sizes, is_symmetric, &mut random);
        let found = game.phase_diagram(context).unwrap();
        let points = (0..40)
            .map(|_| [0; 2].map(|_| Rational::from(random.between(-4000, 4000)) / Rational::from(997)));
        for point in points {
            match found.chamber_at(context, &to_big_rational(&point[0]), &to_big_rational(&point[1])) {
                Ok(index) => assert_eq!(
                    *found.chambers()[index].stage(),
                    stage_at(&game, &point),
                    "{} at {point:?}",
                    game.to_json()
                ),
                Err(error) => assert_eq!(error.kind(), ErrorKind::Undefined),
            }
        }
        for (index, chamber) in found.chambers().iter().enumerate() {
            assert_eq!(found.chamber_at(context, &chamber.point()[0], &chamber.point()[1]), Ok(index));
        }
        // The chambers depend neither on the way to the discriminant, nor on which parameter comes first.
        let swapped = Ring::parse("QQ[a,b]").unwrap().parse_polynomials("b, a").unwrap();
        let swapped = game
            .substituted(
                game.coefficients(),
                &Vec::from_iter(swapped.iter().map(|own| own.poly().clone())),
                &Job::unlimited(),
            )
            .unwrap();
        let stages = |found: &super::PhaseDiagram| {
            let mut all =
                Vec::from_iter(found.chambers().iter().map(|chamber| chamber.stage().supports().to_vec()));
            all.sort();
            all
        };
        assert_eq!(
            stages(&swapped.phase_diagram(&without(&ROUTES)).unwrap()),
            stages(&found),
            "{}",
            game.to_json()
        );
        assert!(found.draw(context, &[]).unwrap().to_svg().contains("class=\"chamber\""));
    }
}

#[test]
fn chambers_have_the_equilibria_of_their_points() {
    check_diagrams(1, 1);
}

#[test]
#[ignore = "it takes some minutes"]
fn the_chambers_of_many_families_have_the_equilibria_of_their_points() {
    check_diagrams(20, 2);
}
