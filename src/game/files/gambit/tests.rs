//! Trees against their definition: each profile is played through the tree by its labels.

use crate::context::Random;
use crate::game::{Game, profiles};
use crate::{BigRational, Context, ErrorKind};

const POKER: &str = include_str!("../../../../fuzz/seeds/efg/poker.efg");

#[test]
fn chance_and_inner_outcomes_count_and_labels_tell_the_actions() {
    let game = Game::parse(POKER.as_bytes()).unwrap();
    assert_eq!(game.tensors()[0].to_f64().unwrap(), [0.0, 1.0, 0.5, 0.0, -0.5, 1.0, 0.0, 0.0]);
    assert_eq!(game.strategy_label(0, 1).unwrap(), "king: bet, queen: check");
    assert_eq!((game.strategy_label(1, 1).unwrap(), game.comment()), ("fold", "Ann sees it"));
}

#[test]
fn kuhn_poker_has_its_value() {
    let deals = [(1, 2), (1, 3), (2, 1), (2, 3), (3, 1), (3, 2)];
    let (mut file, mut outcomes) =
        (format!(r#"EFG 2 R "" {{ "" "" }} c "" 1 "" {{ {} }} 0"#, r#""" 1/6 "#.repeat(6)), 0);
    for (own, other) in deals {
        let win = if own > other { 1 } else { -1 };
        let mut end = |gain: i32| {
            outcomes += 1;
            format!(r#" t "" {outcomes} "" {{ {gain} {} }}"#, -gain)
        };
        let turn = |player: i32, set: i32| format!(r#" p "" {player} {set} "" {{ "pass" "bet" }} 0"#);
        let after_pass = [turn(2, other), end(win), turn(1, own + 3), end(-1), end(2 * win)].concat();
        file += &[turn(1, own), after_pass, turn(2, other + 3), end(1), end(2 * win)].concat();
    }
    let game = Game::parse(file.as_bytes()).unwrap();
    assert_eq!(game.format(), [27, 64]);
    assert_eq!(game.maximin(&Context::new(), 0).unwrap().value().to_string(), "-1/18");
}

struct Node {
    /// The player and the information set, or else chance.
    mover: Option<(usize, usize)>,
    payoffs: [i64; 3],
    children: Vec<Node>,
}

/// A player's information set follows from that player's own moves and a random signal, so recall is perfect.
fn grow(random: &mut Random, depth: usize, pasts: [usize; 3], file: &mut String) -> Node {
    let (payoffs, player) = ([0; 3].map(|_| random.between(-9, 9)), random.below(4) as usize);
    let outcome = format!(r#"{} "" {{ {} {} {} }}"#, file.len(), payoffs[0], payoffs[1], payoffs[2]);
    if depth == 0 || random.below(6) == 0 {
        *file += &format!("t \"\" {outcome}\n");
        return Node { mover: None, payoffs, children: Vec::new() };
    }
    let mover = pasts.get(player).map(|past| (player, 8 * past + 1 + random.below(2) as usize));
    *file += &match mover {
        Some((player, set)) => format!("p \"\" {} {set} \"\" {{ \"0\" \"1\" }} {outcome}\n", player + 1),
        None => format!("c \"\" 1 \"\" {{ \"\" 1/3 \"\" 2/3 }} {outcome}\n"),
    };
    let child = |action: usize| {
        let mut pasts = pasts;
        mover.into_iter().for_each(|(player, set)| pasts[player] = set + 4 * action);
        grow(random, depth - 1, pasts, file)
    };
    Node { mover, payoffs, children: (0..2).map(child).collect() }
}

fn play(node: &Node, plans: &[&str], earner: usize) -> BigRational {
    let below = |action: usize| play(&node.children[action], plans, earner);
    BigRational::from_integer(node.payoffs[earner].into())
        + match node.mover {
            _ if node.children.is_empty() => BigRational::default(),
            None => (below(0) + below(1) + below(1)) / BigRational::from_integer(3.into()),
            Some((player, set)) => {
                let pick = plans[player].split(", ").find_map(|pick| pick.strip_prefix(&format!("{set}: ")));
                below(pick.unwrap_or(plans[player]).parse().unwrap())
            }
        }
}

#[test]
fn each_profile_pays_what_playing_it_does() {
    let mut largest = 0;
    for seed in 0..60 {
        let mut file = String::from("EFG 2 R \"\" { \"\" \"\" \"\" }\n");
        let root = grow(&mut Random::from_seed(seed), 4, [0; 3], &mut file);
        let game = Game::parse(file.as_bytes()).unwrap();
        let mut seen = std::collections::BTreeSet::new();
        for profile in profiles(game.format()).unwrap() {
            let plans = [0, 1, 2].map(|player| game.strategy_label(player, profile[player]).unwrap());
            assert!(seen.insert(plans), "{file}");
            for player in 0..3 {
                assert_eq!(
                    game.payoff(player, &profile).unwrap().to_string(),
                    play(&root, &plans, player).to_string()
                );
            }
        }
        largest = largest.max(game.cells());
    }
    assert!(largest > 100);
}

#[test]
fn faults_name_their_line_and_cause() {
    for (from, to, kind, message) in [
        ("0.5", "0.49", ErrorKind::Parse, "line 2: the probabilities add up to \"99/100\""),
        ("0.5", "0,5", ErrorKind::Parse, "line 2: a probability has a decimal comma"),
        ("2 1 0", "2 2 0", ErrorKind::Parse, "line 9: information set 2 of player 2 has no actions yet"),
        ("2 1 0", "3 1 0", ErrorKind::Parse, "line 9: there is no player 3"),
        ("2 1 0", "1 1 0", ErrorKind::Unsupported, "line 9: the game has imperfect recall"),
        ("\"\" 3 ", "\"\" 2 ", ErrorKind::Parse, "line 10: outcome 2 had other payoffs"),
        ("t \"\" 4 \"\" { -2 2 }", "", ErrorKind::Parse, "line 11: expected a node"),
        ("{ -2 2 }", "{ -2 2 } t", ErrorKind::Parse, "line 12: expected the end of the file"),
    ] {
        let error = Game::parse(POKER.replace(from, to).as_bytes()).unwrap_err();
        assert!(error.kind() == kind && error.message().starts_with(message), "{error}");
    }
}

#[test]
fn a_large_form_is_refused_and_a_deep_tree_is_read() {
    for sets in [23, 70] {
        let signal = |set: usize| format!(r#"p "" 1 {set} "" {{ "" "" }} 0 t "" 0 t "" 0 "#);
        let chances = format!(r#""" 1/{sets} "#).repeat(sets);
        let file = format!(
            r#"EFG 2 R "" {{ "" }} c "" 1 "" {{ {chances} }} 0 {}"#,
            String::from_iter((0..sets).map(signal))
        );
        let error = Game::parse(file.as_bytes()).unwrap_err();
        assert!(
            error.kind() == ErrorKind::LimitExceeded && error.message().contains("too large to hold"),
            "{error}"
        );
    }
    let deep =
        format!(r#"EFG 2 R "" {{ "" }} {} t "" 1"#, r#"c "" 1 "" { "" 1 } 1 "" { 1 } "#.repeat(50_000));
    assert_eq!(Game::parse(deep.as_bytes()).unwrap().tensors()[0].to_i64().unwrap(), [50_001]);
}
