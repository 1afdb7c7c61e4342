//! The header and the built shared library agree, as seen by bindgen.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn bindings() -> String {
    let header = format!("{ROOT}/include/gametheory.h");
    let builder = bindgen::builder().header(header).allowlist_item("(gt|GT)_.*").generate_comments(false);
    let builder = builder.default_macro_constant_type(bindgen::MacroTypeVariation::Signed);
    builder.formatter(bindgen::Formatter::None).generate().unwrap().to_string()
}

/// Cargo puts the libraries beside the test's executable.
fn library_folder() -> PathBuf {
    std::env::current_exe().unwrap().parent().unwrap().to_owned()
}

fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn the_shared_library_exports_the_headers_functions_and_nothing_else() {
    let bindings = bindings();
    let declared: BTreeSet<&str> =
        bindings.split("pub fn ").skip(1).filter_map(|rest| rest.split([' ', '(']).next()).collect();
    let library = library_folder().join("libgametheory.so");
    let symbols = output_of(Command::new("nm").args(["--dynamic", "--defined-only"]).arg(library));
    let exported: BTreeSet<&str> = symbols.lines().filter_map(|line| line.split(' ').next_back()).collect();
    assert!(exported.contains("gt_version") && exported.iter().all(|name| name.starts_with("gt_")));
    assert_eq!(declared, exported);
}

#[test]
fn a_program_calls_the_library_through_generated_bindings() {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let (generated, program) = (scratch.join("bindings.rs"), scratch.join("bindgen-client"));
    std::fs::write(&generated, bindings()).unwrap();
    let mut rustc = Command::new("rustc");
    rustc.env("BINDINGS", generated).arg("--edition=2024").arg(Path::new(ROOT).join("tests/abi/client.rs"));
    output_of(rustc.args(["-l", "dylib=gametheory", "-L"]).arg(library_folder()).arg("-o").arg(&program));
    let printed = output_of(Command::new(program).env("LD_LIBRARY_PATH", library_folder()));
    assert_eq!(printed, "payoff 1/10\nplayer 2 is out of range; the players are 0 to 1\n");
}
