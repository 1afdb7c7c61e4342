//! The C++ examples of `bindings/c/examples`, run as a user runs them.

use std::path::Path;
use std::process::Command;

use super::{compiler, file_name, files_in, run, shared_library_flags};

/// Each example, with a part of what it prints for its own game and for Bach or Stravinsky.
const EXPECTED: [(&str, &str, &str); 5] = [
    ("conditional_independence.cpp", "dimension 1 and degree 8", "dimension 1 and degree 3"),
    ("correlated.cpp", "highest welfare 5", "(2/7, 3/7, 0, 2/7)"),
    ("dependency.cpp", "dimension 1 and degree 2", "dimension 1 and degree 1"),
    ("nash.cpp", "(0.292893, 0.707107)", "(0.6, 0.4) (0.4, 0.6) pays (1.2, 1.2)\nThere are no others"),
    ("totally_mixed.cpp", "-3/2 < e < 0: 2", "p_0_0 = 3/5"),
];

/// Gives the exit status, stdout and stderr.
fn output(program: &Path, arguments: &[&str]) -> (Option<i32>, String, String) {
    let output = Command::new(program).args(arguments).env_remove("LD_LIBRARY_PATH").output().unwrap();
    (
        output.status.code(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn each_example_prints_its_equilibria_and_progress_when_asked() {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let (program, bach) = (scratch.join("example"), scratch.join("example.nfg"));
    std::fs::write(&bach, r#"NFG 1 R "Bach" { "" "" } { 2 2 } 3 2 0 0 0 0 2 3"#).unwrap();
    let sources = files_in("bindings/c/examples", "cpp");
    assert!(
        sources.iter().map(|source| file_name(source)).eq(EXPECTED.map(|(name, ..)| name)),
        "{sources:?}"
    );

    for (source, (name, for_own_game, for_bach)) in sources.iter().zip(EXPECTED) {
        run(compiler(source).args(shared_library_flags()).arg("-o").arg(&program)).unwrap();
        let expect = |arguments: &[&str], status: i32, on_stdout: &str, on_stderr: &str| {
            let (code, stdout, stderr) = output(&program, arguments);
            let as_expected =
                code == Some(status) && stdout.contains(on_stdout) && stderr.contains(on_stderr);
            assert!(
                as_expected && stderr.is_empty() == on_stderr.is_empty(),
                "{name} {arguments:?}:\n{stdout}{stderr}"
            );
        };
        expect(&[], 0, for_own_game, "");
        expect(&["--progress"], 0, for_own_game, "progress: ");
        expect(&[bach.to_str().unwrap()], 0, for_bach, "");
        expect(&["absent.nfg"], 1, "", "absent.nfg");
        expect(&["--help"], 2, "", "usage");
    }
}
