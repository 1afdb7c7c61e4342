//! Runs the `console` blocks of the README and of `docs/`, in a folder with the games of `docs/games`.
//! A line `...` stands for any lines.
#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::Command;

use super::ROOT;

fn matches(expected: &[&str], printed: &[&str]) -> bool {
    match expected.split_first() {
        None => printed.is_empty(),
        Some((line, rest)) if line.trim() == "..." => {
            (0..=printed.len()).any(|skip| matches(rest, &printed[skip..]))
        }
        Some((line, rest)) => printed.first() == Some(line) && matches(rest, &printed[1..]),
    }
}

#[test]
fn the_manual_shows_what_the_command_prints() {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("manual");
    let _ = fs::remove_dir_all(&scratch);
    fs::create_dir_all(&scratch).unwrap();
    let files =
        |folder: &str| fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|entry| entry.unwrap().path());
    for game in files("docs/games") {
        fs::copy(&game, scratch.join(game.file_name().unwrap())).unwrap();
    }
    let (mut count, mut faults) = (0, Vec::new());
    for page in files(".").chain(files("docs")).filter(|path| path.extension() == Some("md".as_ref())) {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text.split("```console").skip(1).filter_map(|rest| rest.split("```").next());
        for step in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (line, expected) = step.split_once('\n').unwrap_or((step, ""));
            let script =
                format!("gametheory() {{ $GAMETHEORY_LAUNCHER \"$PROGRAM\" \"$@\"; }}; exec 2>&1; {line}");
            let mut shell = Command::new("sh");
            let output = shell
                .args(["-c", &script])
                .env("PROGRAM", env!("CARGO_BIN_EXE_gametheory"))
                .current_dir(&scratch)
                .output();
            let printed = String::from_utf8(output.unwrap().stdout).unwrap();
            if !matches(&Vec::from_iter(expected.lines()), &Vec::from_iter(printed.lines())) {
                faults.push(format!("{}: $ {line}\n{printed}", page.display()));
            }
            count += 1;
        }
    }
    assert!(faults.is_empty() && count > 20, "{count} commands\n{}", faults.join("\n"));
}
