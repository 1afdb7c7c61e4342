//! `gametheory batch`.

use std::io::{BufRead, BufReader, Write};

use serde_json::Value;

use super::{BACH, answer, command, hard, run, text};

fn lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn answers_come_in_order_and_equal_the_single_ones() {
    let games = text("random 2x3x2 --count 600 --range -2..2", "");
    let answers = text("batch --threads 4 -- correlated --dim", &games);
    assert_eq!(answers, text("batch - -- correlated --dim --threads 1", &games));
    assert_eq!(answers.lines().count(), 600);
    for (game, found) in games.lines().zip(lines(&answers)).step_by(97) {
        assert_eq!(found, answer("correlated --dim", game));
    }
}

#[test]
fn a_bad_line_gives_an_error_line_and_the_rest_go_on() {
    let input = [BACH.as_bytes(), b"\r\n\n{\"payoffs\": 3}\n\xff\xfe\n", BACH.as_bytes()].concat();
    let (status, stdout, _) = run("batch", input);
    let answers = lines(&stdout);
    assert_eq!((status, answers.len()), (1, 4));
    assert_eq!((&answers[0], &answers[3]), (&answer("nash", BACH), &answer("nash", BACH)));
    assert_eq!((&answers[1]["line"], &answers[2]["line"]), (&3.into(), &4.into()));
    assert!(answers[1]["error"].as_str().unwrap().contains("payoffs"));
}

#[test]
fn the_time_limit_is_for_each_game() {
    let (status, stdout, _) =
        run("batch --threads 1 --time-limit 1", format!("{}\n{BACH}", hard().replace('\n', "")));
    let complete = Vec::from_iter(lines(&stdout).iter().map(|answer| answer["complete"].as_bool().unwrap()));
    assert_eq!((status, complete), (3, vec![false, true]));
}

#[test]
fn an_answer_comes_before_the_input_ends() {
    let mut child = command("batch -- nash --pure").spawn().unwrap();
    let (mut stdin, mut stdout) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for _ in 0..2 {
        writeln!(stdin, "{BACH}").unwrap();
        assert!(stdout.next().unwrap().unwrap().contains("[[0, 0], [1, 1]]"));
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}
