//! Gambit reads the .nfg files that we write, and we read what it makes of them.

use std::path::Path;
use std::process::Command;

use gametheory::game::Game;
use gametheory::poly::Ring;

const LABELS: [&str; 7] =
    ["plain", "Zoë 🎲", " two  spaces ", "a \"quote\"", "line\r\nend", "C:\\", "{ 1, 2 }"];

fn games() -> Vec<Game> {
    let formats: [&[usize]; 4] = [&[3], &[2, 3], &[2, 1, 4], &[2, 2, 2, 2]];
    let games = LABELS.iter().zip(formats.iter().cycle()).zip(0..).map(|((label, format), seed)| {
        let mut game = Game::random(format, &Ring::parse("QQ").unwrap(), seed).unwrap();
        game.set_payoff(0, &vec![0; format.len()], "-1e40/7").unwrap();
        game.set_title(label).unwrap();
        game.set_comment(label).unwrap();
        game.set_player_label(0, label).unwrap();
        game.set_strategy_label(0, 1, label).unwrap();
        game
    });
    games.collect()
}

#[test]
#[ignore = "needs Gambit: make test-gambit"]
fn games_survive_a_trip_through_gambit() {
    let games = games();
    let mut files = Vec::new();
    for game in &games {
        for text in [game.to_nfg().unwrap(), game.to_nfg_payoff_form().unwrap()] {
            let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("gambit-{}.nfg", files.len()));
            std::fs::write(&path, text).unwrap();
            files.push((path, game));
        }
    }
    let mut gambit = Command::new("gambit-python");
    gambit.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/gambit/rewrite.py"));
    assert!(gambit.args(files.iter().map(|(path, _)| path)).status().unwrap().success());

    for (path, game) in files {
        // Gambit holds our escapes as text, and doubles their backslashes when it writes.
        let text = std::fs::read_to_string(path).unwrap().replace("\\\\u{", "\\u{");
        let back = Game::parse(text.as_bytes()).unwrap();
        assert_eq!(back.tensors(), game.tensors());
        assert_eq!((back.title(), back.comment()), (game.title(), game.comment()));
        assert_eq!(back.player_label(0), game.player_label(0));
        assert_eq!(back.strategy_label(0, 1), game.strategy_label(0, 1));
    }
}
