use std::collections::HashSet;

use super::{CiModel, Graph, ProbabilityRing, Statement};
use crate::context::Random;
use crate::context::Route;
use crate::game::{Game, profiles};
use crate::ideal::Ideal;
use crate::poly::{Polynomial, PolynomialMatrix, Ring};
use crate::{Context, ErrorKind};

const FORMATS: [&[usize]; 7] = [&[1], &[3], &[2, 3], &[4, 1], &[2, 1, 3], &[3, 2, 2], &[2, 2, 2, 2]];

fn games() -> Vec<Game> {
    let mut random = Random::from_seed(3);
    let mut games = Vec::new();
    for (format, ring) in
        FORMATS.iter().flat_map(|format| ["QQ", "ZZ/5", "QQ[a,b]"].map(|ring| (format, ring)))
    {
        let mut game = Game::new(format, &Ring::parse(ring).unwrap()).unwrap();
        let values = ["0", "1", "1", "-2/3", "7", "a", "a*b - b^2/2 + 1", "b^3 + a"];
        let choices = if ring.contains('[') { 8 } else { 5 };
        for player in 0..format.len() {
            for profile in profiles(format).unwrap() {
                game.set_payoff(player, &profile, values[random.below(choices) as usize]).unwrap();
            }
        }
        games.push(game);
    }
    games
}

fn joined(parts: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    parts.into_iter().map(|part| part.to_string()).collect::<Vec<_>>().join(separator)
}

/// The sum, as text, of `term` over the cells of `format` that `keep` accepts.
fn sum(format: &[usize], keep: impl Fn(&[usize]) -> bool, term: impl Fn(&[usize]) -> String) -> String {
    format!("({})", joined(profiles(format).unwrap().filter(|cell| keep(cell)).map(|cell| term(&cell)), "+"))
}

fn probability(profile: &[usize]) -> String {
    format!("p_{}", joined(profile, "_"))
}

fn non_zero(polynomials: Vec<Polynomial>) -> Vec<Polynomial> {
    polynomials.into_iter().filter(|polynomial| !polynomial.is_zero()).collect()
}

fn random_graph(players: usize, random: &mut Random) -> Graph {
    let pairs = (0..players).flat_map(|u| (0..u).map(move |v| (u, v)));
    Graph::new(players, &pairs.filter(|_| random.below(5) < 2).collect::<Vec<_>>()).unwrap()
}

#[test]
fn nash_generators_are_the_gains_over_the_first_strategy() {
    for game in games() {
        let format = game.format();
        let expected_payoff = |player: usize, strategy| {
            sum(
                format,
                |cell| cell[player] == strategy,
                |cell| {
                    let others = (0..format.len()).filter(|&other| other != player);
                    let monomial = joined(others.map(|other| format!("*p_{other}_{}", cell[other])), "");
                    format!("({}){monomial}", game.payoff(player, cell).unwrap())
                },
            )
        };
        let gains = (0..format.len()).flat_map(|i| (1..format[i]).map(move |k| (i, k)));
        let gains = gains.map(|(i, k)| format!("{} - {}", expected_payoff(i, k), expected_payoff(i, 0)));
        let totals =
            (0..format.len()).map(|i| joined((0..format[i]).map(|k| format!("p_{i}_{k}")), "+") + "-1");
        let expected =
            game.nash_ring().unwrap().parse_polynomials(&joined(gains.chain(totals), ",")).unwrap();
        assert_eq!(non_zero(game.nash_ideal(&Context::new()).unwrap().generators()), non_zero(expected));
    }
}

#[test]
fn spohn_and_konstanz_agree_with_their_definitions() {
    let context = Context::new();
    for game in games() {
        let (format, ring) = (game.format(), game.probability_ring().unwrap());
        let (mut minors, mut stacked) = (Vec::new(), Vec::new());
        for (i, matrix) in ring.spohn_matrices(&context, &game).unwrap().iter().enumerate() {
            let weighted =
                |cell: &[usize]| format!("({})*{}", game.payoff(i, cell).unwrap(), probability(cell));
            let left = |k| sum(format, |cell| cell[i] == k, probability);
            let right = |k| sum(format, |cell| cell[i] == k, weighted);
            for l in 0..format[i] {
                assert_eq!(matrix.entry(l, 0), ring.ring().parse_polynomial(&left(l)));
                assert_eq!(matrix.entry(l, 1), ring.ring().parse_polynomial(&right(l)));
                minors.extend((0..l).map(|k| format!("{}*{} - {}*{}", left(k), right(l), left(l), right(k))));
                stacked.push(format!("{}*k_{i} - {}", left(l), right(l)));
            }
        }
        let minors = ring.ring().parse_polynomials(&minors.join(",")).unwrap();
        assert_eq!(non_zero(game.spohn_ideal(&context).unwrap().generators()), non_zero(minors));

        let konstanz = ring.konstanz_matrix(&context, &game, "k").unwrap();
        let column = |entries: Vec<String>| {
            let polynomials = konstanz.ring().parse_polynomials(&entries.join(",")).unwrap();
            PolynomialMatrix::new(konstanz.ring(), entries.len(), 1, &polynomials).unwrap()
        };
        let p = column(profiles(format).unwrap().map(|cell| probability(&cell)).collect());
        assert_eq!(konstanz.mul(&context, &p).unwrap(), column(stacked));
    }
}

/// Each way to put every player in A, in B, in C or outside.
fn all_statements(players: usize) -> impl Iterator<Item = Statement> {
    profiles(&vec![4; players]).unwrap().map(|roles| {
        let [a, b, given] = [0, 1, 2].map(|role| (0..roles.len()).filter(|&v| roles[v] == role).collect());
        Statement { a, b, given }
    })
}

#[test]
fn ci_generators_are_the_minors_of_the_marginals() {
    for format in [&[3, 2, 2][..], &[2, 1, 3], &[2, 2, 1, 2]] {
        let ring = ProbabilityRing::new(format, &Ring::parse("QQ[e]").unwrap(), "p").unwrap();
        let up_to_sign = |polynomial: &Polynomial| polynomial.poly().normalized();
        let (mut all, mut model) = (HashSet::new(), CiModel::new(format.len()).unwrap());
        for statement in all_statements(format.len()) {
            let (a, b, c) = (statement.a(), statement.b(), statement.given());
            let agree = |x: &[usize], y: &[usize], on: &[usize]| on.iter().all(|&v| x[v] == y[v]);
            let mut expected = HashSet::new();
            for x in profiles(format).unwrap() {
                let p = |for_a: &[usize], for_b: &[usize]| {
                    sum(
                        format,
                        |z| agree(z, for_a, &a) && agree(z, for_b, &b) && agree(z, &x, &c),
                        probability,
                    )
                };
                for y in profiles(format).unwrap().filter(|y| agree(&x, y, &c)) {
                    let minor = format!("{}*{} - {}*{}", p(&x, &x), p(&y, &y), p(&x, &y), p(&y, &x));
                    expected.extend(
                        non_zero(ring.ring().parse_polynomials(&minor).unwrap()).iter().map(up_to_sign),
                    );
                }
            }
            let alone = CiModel::from_statements(format.len(), &[statement]).unwrap();
            let found = ring.ci_ideal(&Context::new(), &alone).unwrap().generators();
            assert_eq!(found.iter().map(up_to_sign).collect::<HashSet<_>>(), expected, "{statement}");
            all.extend(expected);
            model.add_statement(&a, &b, &c).unwrap();
        }
        let found = ring.ci_ideal(&Context::new(), &model).unwrap().generators();
        assert_eq!((found.len(), found.iter().map(up_to_sign).collect()), (all.len(), all));
    }
}

/// The statements that hold in the graph, by a search for paths.
fn separations(graph: &Graph) -> Vec<Statement> {
    let arcs: Vec<_> = graph.edges().into_iter().flat_map(|(u, v)| [(u, v), (v, u)]).collect();
    let separated = |statement: &Statement| {
        let mut reached = statement.a;
        for &(u, v) in arcs.iter().cycle().take(arcs.len() * graph.players()) {
            if reached.contains(u) && !statement.given.contains(v) {
                reached = reached.with(v);
            }
        }
        !statement.a.is_empty() && !statement.b.is_empty() && (reached & statement.b).is_empty()
    };
    all_statements(graph.players()).filter(separated).collect()
}

#[test]
fn global_statements_are_the_strongest_separations() {
    let mut random = Random::from_seed(4);
    for players in (1..=6).flat_map(|players| [players; 10]) {
        let graph = random_graph(players, &mut random);
        let all = separations(&graph);
        let implies = |s: &Statement, t: &Statement| s != t && t.a.is_subset(s.a) && t.b.is_subset(s.b);
        let saturated: Vec<_> =
            all.iter().filter(|s| (s.a | s.b | s.given).iter().count() == players).collect();
        let strongest = saturated.iter().copied().filter(|t| !saturated.iter().any(|s| implies(s, t)));
        let expected: HashSet<_> = strongest.filter(|s| s.a() < s.b()).copied().collect();
        let found = graph.global_statements(&Context::new()).unwrap();
        assert_eq!((found.len(), found.into_iter().collect()), (expected.len(), expected));
    }
}

#[test]
fn a_graph_has_the_ideal_of_all_its_separations() {
    let (context, mut random) = (Context::new(), Random::from_seed(5));
    for format in [&[2, 2, 2, 2][..], &[2, 1, 2, 3], &[1, 2, 1, 2, 2]] {
        let ring = ProbabilityRing::new(format, &Ring::parse("ZZ/101").unwrap(), "p").unwrap();
        for _ in 0..5 {
            let graph = random_graph(format.len(), &mut random);
            let all = CiModel::from_statements(format.len(), &separations(&graph)).unwrap();
            let [ours, theirs] =
                [CiModel::from_graph(&graph), all].map(|m| ring.ci_ideal(&context, &m).unwrap());
            assert!(ours.equals(&context, &theirs).unwrap(), "{graph:?}");
        }
    }
}

/// The definition: the sum, saturated by one probability after another and then by their total.
fn saturated_in_turn(game: &Game, model: &CiModel, context: &Context) -> Ideal {
    let ring = game.probability_ring().unwrap();
    let whole =
        game.spohn_ideal(context).unwrap().sum(context, &ring.ci_ideal(context, model).unwrap()).unwrap();
    let divisors = profiles(game.format()).unwrap().map(|cell| probability(&cell));
    let divisors = divisors.chain([sum(game.format(), |_| true, probability)]);
    divisors.fold(whole.groebner_basis(context).unwrap(), |ideal, divisor| {
        ideal.saturation(context, &Ideal::parse(ring.ring(), &divisor).unwrap()).unwrap()
    })
}

#[test]
fn spohn_ci_ideals_agree_with_their_definition_whether_or_not_a_section_proves_them() {
    let (mut proved, mut others) = (0, 0);
    let small = ["ZZ/2", "ZZ/3", "ZZ/7", "ZZ/101", "ZZ/32003", "QQ"];
    let small =
        small.into_iter().flat_map(|ring| [1, 1, 1, 1, 1, 2, 9, 9].map(|range| ([2, 2, 2], ring, range)));
    let paths = [[(0, 1), (1, 2)], [(0, 1), (0, 2)], [(0, 2), (1, 2)]];
    for (seed, (format, ring, range)) in (0..).zip([([2, 3, 2], "ZZ/32003", 99)].into_iter().chain(small)) {
        let least = if range == 1 { 0 } else { -range };
        let game = Game::random_in_range(&format, &Ring::parse(ring).unwrap(), least..=range, seed).unwrap();
        let (context, model) =
            (Context::new(), CiModel::from_graph(&Graph::new(3, &paths[seed as usize % 3]).unwrap()));
        let found = game.spohn_ci(&context, &model).unwrap();
        *if context.routes().contains(Route::SectionSaturation) { &mut proved } else { &mut others } += 1;
        let expected = saturated_in_turn(&game, &model, &context);
        assert_eq!(found.hilbert_series(&context), expected.hilbert_series(&context), "{ring}, {seed}");
        let [found, expected] = [found, expected].map(|ideal| ideal.groebner_basis(&context).unwrap());
        assert_eq!(found.polys(), expected.polys(), "{ring}, {seed}");
    }
    assert!(proved >= 8 && others >= 4, "{proved} proved on a section, and {others} not");
}

#[test]
fn local_and_pairwise_statements_are_those_of_graphical_models() {
    let path = Graph::new(4, &[(0, 1), (1, 2), (2, 3)]).unwrap();
    assert_eq!(joined(path.local_statements(), "; "), "[0] _||_ [2, 3] | [1]; [3] _||_ [0, 1] | [2]");
    let pairwise = "[0] _||_ [2] | [1, 3]; [0] _||_ [3] | [1, 2]; [1] _||_ [3] | [0, 2]";
    assert_eq!(joined(path.pairwise_statements(), "; "), pairwise);
    let cycle = Graph::new(4, &[(0, 1), (1, 2), (2, 3), (3, 0)]).unwrap();
    assert_eq!(joined(cycle.local_statements(), "; "), "[0] _||_ [2] | [1, 3]; [1] _||_ [3] | [0, 2]");
    assert_eq!(Graph::new(4, &[(0, 1)]).unwrap().local_statements().len(), 4);
}

#[test]
fn many_players_are_handled_or_refused() {
    let (context, rationals) = (Context::new(), Ring::parse("QQ").unwrap());
    let isolated = Graph::new(256, &[]).unwrap();
    assert_eq!(isolated.global_statements(&context).unwrap_err().kind(), ErrorKind::LimitExceeded);
    let edges: Vec<_> = (0..256).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
    assert!(Graph::new(256, &edges).unwrap().global_statements(&context).unwrap().is_empty());

    let mut format = vec![1; 256];
    (format[3], format[200]) = (2, 2);
    let ring = ProbabilityRing::new(&format, &rationals, "p").unwrap();
    assert_eq!(ring.ci_ideal(&context, &CiModel::from_graph(&isolated)).unwrap().generator_count(), 1);

    let large = Game::new(&[2; 12], &rationals).unwrap();
    assert_eq!(large.spohn_ideal(&context).unwrap_err().kind(), ErrorKind::LimitExceeded);
}
