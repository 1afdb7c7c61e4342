//! Gambit reads the .nfg files that we write, and we read what it makes of them.

use std::path::Path;
use std::process::Command;

use gametheory::game::{Game, profiles};
use gametheory::poly::Ring;

const LABELS: [&str; 10] = [
    "plain",
    "Zoë 🎲",
    " two  spaces ",
    "a \"quote\"",
    "line\r\nend",
    "C:\\",
    "{ 1, 2 }",
    "2",
    "\\(\\alpha\\)",
    "a\\\\b",
];

fn games() -> Vec<Game> {
    let formats: [&[usize]; 4] = [&[3], &[2, 3], &[2, 1, 4], &[2, 2, 2, 2]];
    let games = LABELS.iter().zip(formats.iter().cycle()).zip(0..).map(|((label, format), seed)| {
        let mut game = Game::random(format, &Ring::parse("QQ").unwrap(), seed).unwrap();
        game.set_payoff(0, &vec![0; format.len()], "-1e40/7").unwrap();
        game.set_title(label).unwrap();
        game.set_comment(label).unwrap();
        game.set_player_label(0, label).unwrap();
        game.set_strategy_label(0, 0, label).unwrap();
        for profile in profiles(format).unwrap().skip(1).take(2) {
            game.set_outcome_label(&profile, label).unwrap();
            (0..format.len()).for_each(|player| game.set_payoff(player, &profile, "1/3").unwrap());
        }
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
        for (text, has_outcomes) in [(game.to_nfg(), true), (game.to_nfg_payoff_form(), false)] {
            let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("gambit-{}.nfg", files.len()));
            std::fs::write(&path, text.unwrap()).unwrap();
            files.push((path, game, has_outcomes));
        }
    }
    let mut gambit = Command::new("gambit-python");
    gambit.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/gambit/rewrite.py"));
    let output = gambit.args(files.iter().map(|(path, ..)| path)).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let printed = String::from_utf8(output.stdout).unwrap();
    assert_eq!(printed.lines().count(), files.len());

    for ((path, game, has_outcomes), seen) in files.into_iter().zip(printed.lines()) {
        // A round trip alone would pass if we wrote and read the cells in the same wrong order.
        let cells: Vec<_> = profiles(game.format()).unwrap().collect();
        let payoffs = game.tensors().iter().flat_map(|tensor| cells.iter().map(|cell| tensor.get(cell)));
        assert_eq!(seen, payoffs.map(|payoff| payoff.unwrap().to_string()).collect::<Vec<_>>().join(" "));

        let back = Game::parse(&std::fs::read(path).unwrap()).unwrap();
        assert_eq!(back.tensors(), game.tensors());
        assert_eq!((back.title(), back.comment()), (game.title(), game.comment()));
        assert_eq!(back.player_label(0), game.player_label(0));
        assert_eq!(back.strategy_label(0, 0), game.strategy_label(0, 0));
        if has_outcomes {
            assert_eq!(back.outcome_label(&cells[2]), game.outcome_label(&cells[2]));
        }
    }
}
