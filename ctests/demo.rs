//! The demo of `bindings/c`, run as a user runs it, under the sanitizers.

use std::path::Path;
use std::process::Command;

use super::{SANITIZERS, compiler, run, shared_library_flags};

#[test]
fn the_demo_prints_each_result_or_its_reason() {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let (program, file) = (scratch.join("demo"), scratch.join("demo-game"));
    let mut compile = compiler(Path::new("bindings/c/demo.c"));
    compile.args(SANITIZERS).args(shared_library_flags());
    run(compile.arg("-o").arg(&program)).unwrap();

    let expect = |game: Option<&str>, options: &[&str], succeeds: bool, fragments: &[&str]| {
        let mut demo = Command::new(&program);
        if let Some(game) = game {
            std::fs::write(&file, game).unwrap();
            demo.arg(&file);
        }
        let output = demo.args(options).env_remove("LD_LIBRARY_PATH").output().unwrap();
        let printed = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.success(), succeeds, "{printed}");
        for fragment in fragments {
            assert!(printed.contains(fragment), "no `{fragment}` in\n{printed}");
        }
    };

    let bach = ["(2/7, 3/7, 0, 2/7)", "f-vector (5, 9, 6, 1)"];
    expect(None, &[], true, &bach);
    expect(
        None,
        &[],
        true,
        &["dimension 0, degree 2\n  minimal primes: 1", "a rational point", "5*p_0_0 - 3"],
    );

    let nfg = Some(r#"NFG 1 R "Bach" { "" "" } { 2 2 } 3 2 0 0 0 0 2 3"#);
    expect(nfg, &["--graph", "none"], true, &[bach[0], bach[1], "== Bach: a 2x2 game over QQ", "edges none"]);
    expect(nfg, &["--limit", "1e-9"], true, &["INCOMPLETE", "no answer (timed out)", "Spohn CI ideal"]);
    expect(
        None,
        &["--progress"],
        true,
        &[bach[0], "searching supports: ", "route: a lift from random primes", "rests on: random choices"],
    );
    expect(nfg, &["--graph", "0-2"], false, &["demo: 0-2:"]);
    expect(nfg, &["--graph", "0"], false, &["as in 0-1,1-2"]);
    expect(Some("NFG 2"), &[], false, &["line 1"]);

    let named = r#"NFG 1 R "" { "Zoë" "Bob" } { { "Bach" "Strav" } { "B" "S" } } 3 2 0 0 0 0 2 3"#;
    let mixed = "  #3    Zoë             6/5             Bach: 3/5, Strav: 2/5\n";
    expect(Some(named), &[], true, &["exactly 3", mixed, "  Bob             2               B\n"]);
    let tied = Some(r#"{"payoffs": [[[1, 1]], [[0, 0]]]}"#);
    let half = "strategy 0: 1/2, strategy 1: 1/2";
    expect(tied, &[], true, &["infinitely many", "#2*", "dimension 1 with corners #1, #2", half]);

    let curved =
        r#"{"format": [2,2,2], "payoffs": [[2,0,0,0,1,1,1,1], [0,0,0,0,0,0,0,0], [0,0,0,0,0,0,0,0]]}"#;
    expect(Some(curved), &[], true, &["infinitely many", "PROBABLE"]);

    let modular = Some(r#"{"coefficients": "ZZ/7", "payoffs": [[[3, 0], [0, 2]], [[2, 0], [0, 3]]]}"#);
    expect(modular, &[], true, &["polytope: no answer (undefined)", "dimension 2, degree 3"]);
    let long = Some(r#"{"payoffs": [[[1e400, 0], [0, 1]], [[1, 0], [0, 1]]]}"#);
    expect(long, &[], true, &["[abridged: "]);
    expect(long, &["--full"], true, &[&"0".repeat(400)]);
}
