//! Ctrl-C, closed pipes and terminals.
#![allow(unsafe_code)]

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::{FromRawFd, OwnedFd};
use std::process::Child;
use std::ptr::null_mut;

use super::{BACH, command, hard, text};

/// The user's end of a new terminal, and the program's.
fn terminal() -> (File, OwnedFd) {
    let (mut user, mut program) = (0, 0);
    let mut size = libc::winsize { ws_row: 24, ws_col: 80, ws_xpixel: 0, ws_ypixel: 0 };
    assert_eq!(unsafe { libc::openpty(&mut user, &mut program, null_mut(), null_mut(), &raw mut size) }, 0);
    unsafe { (File::from_raw_fd(user), OwnedFd::from_raw_fd(program)) }
}

fn read_until(screen: &mut File, word: &str) -> String {
    let mut seen = Vec::new();
    while !String::from_utf8_lossy(&seen).contains(word) {
        let mut byte = [0];
        screen
            .read_exact(&mut byte)
            .unwrap_or_else(|_| panic!("no {word:?} in {:?}", String::from_utf8_lossy(&seen)));
        seen.extend(byte);
    }
    String::from_utf8(seen).unwrap()
}

fn interrupt(child: &Child) {
    assert_eq!(unsafe { libc::kill(child.id() as libc::pid_t, libc::SIGINT) }, 0);
}

/// The bar shows that the search is under way, so the test needs no clock.
#[test]
fn a_terminal_gets_a_bar_and_ctrl_c_gives_what_was_found() {
    for line in ["nash", "solve --time-limit 0"] {
        let (mut screen, stderr) = terminal();
        let mut child = command(line).env("TERM", "xterm").stderr(stderr).spawn().unwrap();
        child.stdin.take().unwrap().write_all(hard().as_bytes()).unwrap();
        read_until(&mut screen, if line == "nash" { "supports" } else { "0s" });
        interrupt(&child);
        let output = child.wait_with_output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        assert!(output.status.code() == Some(3) && printed.contains("PARTIAL"), "{line}: {printed}");
        assert!(line != "nash" || printed.contains("payoffs"), "{printed}");
    }
}

#[test]
fn ctrl_c_ends_a_batch_whose_input_is_still_open() {
    let mut child = command("batch").spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    writeln!(stdin, "{BACH}\n{}", hard().replace('\n', "")).unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    interrupt(&child);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(3));
    assert!(String::from_utf8(output.stderr).unwrap().contains("PARTIAL"));
}

#[test]
fn a_closed_pipe_is_no_crash() {
    for line in ["random 2x2 --count 100000000", "batch", "nash", "completions bash", "manual", "--help"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut child = command(line).stdout(writer).spawn().unwrap();
        let _ = child.stdin.take().unwrap().write_all(BACH.as_bytes());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]), "{line}");
    }
}

#[test]
fn a_file_keeps_its_labels_unless_it_goes_to_a_terminal() {
    let game = r#"{"player_labels": ["a\u202eb"], "payoffs": [[1]]}"#;
    assert!(text("convert --to csv", game).contains("a\u{202e}b"));
    let (mut screen, stdout) = terminal();
    let mut child = command("convert --to csv").stdout(stdout).spawn().unwrap();
    child.stdin.take().unwrap().write_all(game.as_bytes()).unwrap();
    assert!(read_until(&mut screen, "b").ends_with(r"a\u{202e}b"));
    assert!(child.wait().unwrap().success());
}
