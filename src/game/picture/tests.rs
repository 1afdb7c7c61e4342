use std::time::Duration;

use super::axis::Axis;
use super::*;
use crate::ErrorKind;
use crate::poly::text::parse_number;

fn game(payoffs: &str) -> Game {
    Game::parse(format!(r#"{{"payoffs": {payoffs}}}"#).as_bytes()).unwrap()
}

fn svg(game: &Game) -> String {
    game.payoff_svg(&Context::new()).unwrap()
}

/// The shapes of one class.
fn shapes(svg: &str, class: &str) -> Vec<String> {
    svg.lines().filter(|line| line.contains(&format!(r#"class="{class}""#))).map(String::from).collect()
}

#[test]
fn the_committed_picture_is_current() {
    let mut game = game("[[[3,0],[0,2]],[[2,0],[0,3]]]");
    game.set_title("Bach or Stravinsky").unwrap();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/bach-or-stravinsky.svg");
    let picture = game.payoff_region_svg(&Context::new()).unwrap();
    if std::env::var_os("GAMETHEORY_WRITE_PICTURE").is_some() {
        std::fs::write(path, &picture).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == picture, "rerun with GAMETHEORY_WRITE_PICTURE=1");
}

#[test]
fn ticks_are_round_and_short_at_any_scale() {
    for (low, high, ticks, shift) in [
        ("0", "3", "0 0.5 1 1.5 2 2.5 3", None),
        ("-980", "770", "−1000 −500 0 500 1000", None),
        ("0", "0", "−1 −0.5 0 0.5 1", None),
        ("0", "1/30", "0 0.005 0.01 0.015 0.02 0.025 0.03 0.035", None),
        ("0", "15e399", "0 5e399 1e400 1.5e400", None),
        ("-15e-401", "0", "−1.5e−400 −1e−400 −5e−401 0", None),
        ("1e30", "1000000000000000000000000000004", "0 1 2 3 4", Some("− 1e30")),
        ("-123456789", "-123456785", "0 1 2 3 4", Some("+ 123456789")),
        ("1/3", "0.33333333333333333333337", "0 1e−23 2e−23 3e−23 4e−23", Some("− 3.333333333333333…e−1")),
    ] {
        let [low, high] = [low, high].map(|end| parse_number(end).unwrap());
        let axis = Axis::covering([&low, &high]);
        assert_eq!(Vec::from_iter(axis.ticks().into_iter().map(|(_, text)| text)).join(" "), ticks);
        assert_eq!(axis.shift().as_deref(), shift);
        assert!([low, high].iter().all(|end| (0.0..=1.0).contains(&axis.fraction(end))));
    }
}

#[test]
fn the_scale_of_the_payoffs_moves_no_shape() {
    let plain = svg(&game("[[[3,0],[0,2]],[[2,0],[0,3]]]"));
    let scaled = svg(&game("[[[3e400,0],[0,2e400]],[[2e-400,0],[0,3e-400]]]"));
    for (class, count) in [("feasible", 1), ("correlated", 1), ("nash", 3)] {
        assert_eq!(shapes(&plain, class).len(), count);
        assert_eq!(shapes(&plain, class), shapes(&scaled, class));
    }
}

#[test]
fn points_segments_and_continua_are_drawn() {
    let constant = svg(&game("[[[1,1],[1,1]],[[1,1],[1,1]]]"));
    for class in ["feasible", "correlated", "nash"] {
        assert!(matches!(&shapes(&constant, class)[..], [shape] if shape.starts_with("<circle")));
    }
    assert!(!constant.contains("continuum"));
    let pennies = svg(&game("[[[1,-1],[-1,1]],[[-1,1],[1,-1]]]"));
    assert!(shapes(&pennies, "feasible")[0].contains(r#"stroke-width="22""#));
    // Each player's payoff depends only on the other, so every pair of mixes is an equilibrium.
    let square = svg(&game("[[[0,1],[0,1]],[[0,0],[1,1]]]"));
    let corners = |class| shapes(&square, class)[0].split('"').nth(1).unwrap().to_owned();
    assert_eq!(corners("continuum"), corners("feasible"));
}

#[test]
fn labels_stay_text() {
    let mut game = game("[[[1]],[[1]]]");
    game.set_title("</title><b>&\"\u{1}\n\u{ffff}").unwrap();
    game.set_player_label(1, &"é<".repeat(100)).unwrap();
    let svg = svg(&game);
    assert!(svg.contains("<title>&lt;/title&gt;&lt;b&gt;&amp;&quot;␁ \u{fffd}</title>"));
    assert!(svg.contains(&format!(">Payoff of {}…<", "é&lt;".repeat(12))));
}

#[test]
fn no_partial_picture_is_drawn() {
    let mut context = Context::new();
    context.set_time_limit(Some(Duration::ZERO));
    assert_eq!(game("[[[1]],[[1]]]").payoff_svg(&context).unwrap_err().kind(), ErrorKind::TimedOut);
}

#[test]
fn three_players_get_a_panel_for_each_pair() {
    let game = Game::random_in_range(&[2, 2, 2], &crate::poly::Ring::parse("QQ").unwrap(), 0..=1, 2).unwrap();
    let picture = svg(&game);
    assert!((0..3).all(|player| picture.matches(&format!("Payoff of player {player}<")).count() == 2));
    let four = Game::random(&[2; 4], game.coefficients(), 0).unwrap();
    assert_eq!(four.payoff_svg(&Context::new()).unwrap_err().kind(), ErrorKind::Undefined);
}

#[test]
fn the_cube_shows_segments_curves_and_surfaces() {
    let cube = |payoffs: &str| game(payoffs).draw_equilibria(&Context::new()).unwrap().to_svg();
    let counts =
        |svg: String| ["nash", "curve", "continuum", "surface"].map(|class| shapes(&svg, class).len());
    assert_eq!(counts(cube("[[[3,0],[0,2]],[[2,0],[0,3]]]")), [3, 0, 0, 0]);
    assert_eq!(counts(cube("[[[0,0],[0,0]],[[0,0],[0,0]]]")), [0, 0, 1, 0]);
    assert_eq!(
        counts(cube(r#"[[0,0,0,1,1,0,0,0], [0,0,1,0,0,1,0,0], [0,1,0,0,0,0,1,0]], "format": [2,2,2]"#)),
        [1, 6, 0, 0]
    );
    // The first player is indifferent on a hyperbola, and the others always are.
    assert_eq!(
        counts(cube(r#"[[3,0,0,0,1,1,1,1], [0,0,0,0,0,0,0,0], [0,0,0,0,0,0,0,0]], "format": [2,2,2]"#)),
        [0, 0, 0, 3]
    );
    assert_eq!(
        game("[[[1]],[[1]]]").draw_equilibria(&Context::new()).unwrap_err().kind(),
        ErrorKind::Undefined
    );
}
