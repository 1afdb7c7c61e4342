//! Old files open whole, and what is written now still has all their fields.

use gametheory::game::{Game, Tensor};
use gametheory::ideal::Ideal;
use gametheory::poly::Ring;

use super::{file_names, folder, loss};

fn game(format: &[usize], ring: &str, payoffs: &[&str]) -> Game {
    let ring = Ring::parse(ring).unwrap();
    let tensor = |texts: &&str| Tensor::from_texts(format, &ring, &Vec::from_iter(texts.split(' '))).unwrap();
    Game::from_tensors(payoffs.iter().map(tensor).collect()).unwrap()
}

fn labelled_game(with_outcomes: bool) -> gametheory::Result<Game> {
    let mut game = game(&[2, 3], "QQ", &["1 -2/3 0 4 5 123456789012345678901234567890", "7 8 -9 0.1 11 12"]);
    game.set_title("A \"wide\" game")?;
    game.set_comment("Two lines,\nand a backslash: \\")?;
    game.set_player_label(0, "Zoë")?;
    game.set_player_label(1, "Bob")?;
    for (player, strategy, label) in [(0, 0, "up"), (0, 1, "down"), (1, 0, "left"), (1, 2, "right")] {
        game.set_strategy_label(player, strategy, label)?;
    }
    if with_outcomes {
        game.set_outcome_label(&[0, 1], "draw")?;
        game.set_outcome_label(&[1, 2], "last")?;
    }
    Ok(game)
}

/// What a file holds, built without a reader, as JSON.
fn contents(name: &str) -> gametheory::Result<String> {
    let ideal = |ring, generators| Ok(Ideal::parse(&Ring::parse(ring)?, generators)?.to_json());
    match name {
        "game.json" | "game-outcomes.nfg" => Ok(labelled_game(true)?.to_json()),
        "game-payoffs.nfg" => Ok(labelled_game(false)?.to_json()),
        "game-parameters.json" => {
            Ok(game(&[2, 1, 2], "ZZ/101[a,b]", &["a^2*b+3 1 2 3", "4 b 5 6", "7 8 9 2*a"]).to_json())
        }
        "game-fractions.json" => Ok(game(&[2], "QQ(a,b)", &["a/(b+1) 1/2"]).to_json()),
        "ideal-fractions.json" => ideal("ZZ/101(a,b)[x]", "a*x^2 - b"),
        "ideal.json" => ideal("QQ[p_0_1,x,e]", "3*p_0_1*x^2 - 2/3*e, 0, x - 1"),
        "ideal-modular.json" => ideal("ZZ/32003[y,x]", "y^3 + 5*x"),
        _ => panic!("say here what {name} holds"),
    }
}

fn reread(name: &str, text: &str) -> gametheory::Result<String> {
    if name.starts_with("ideal") {
        Ok(Ideal::from_json(text)?.to_json())
    } else {
        Ok(Game::parse(text.as_bytes())?.to_json())
    }
}

#[test]
fn old_files_open_whole() {
    let names = file_names("read");
    assert!(names.len() >= 6, "an old file is gone");
    for name in names {
        let old = std::fs::read_to_string(folder("read").join(&name)).unwrap();
        let new = contents(&name).unwrap();
        assert_eq!(reread(&name, &old), Ok(new.clone()), "{name}");
        if name.ends_with(".json") {
            assert_eq!(loss(&old, &new), None, "{name}");
        }
    }
}

#[test]
fn a_new_key_is_passed_over_and_a_new_version_refused() {
    for name in ["game.json", "ideal.json"] {
        let old = std::fs::read_to_string(folder("read").join(name)).unwrap();
        assert_eq!(reread(name, &old.replacen('{', "{\"later\": [{}], ", 1)), contents(name));
        let error = reread(name, &old.replacen("1,", "2,", 1)).unwrap_err();
        assert!(error.kind() == gametheory::ErrorKind::Unsupported && error.message().contains("version 2"));
    }
}
