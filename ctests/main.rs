//! Compiles and runs every `ctests/*.c`. `CTEST=name` picks the files whose names contain `name`.

use std::path::{Path, PathBuf};
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn sources() -> Vec<PathBuf> {
    let filter = std::env::var("CTEST").unwrap_or_default();
    let entries = std::fs::read_dir(Path::new(ROOT).join("ctests")).unwrap();
    let mut sources: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    sources.retain(|path| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.ends_with(".c") && name.contains(&filter)
    });
    sources.sort();
    assert!(!sources.is_empty(), "no C test matches `{filter}`");
    sources
}

/// Cargo puts the libraries beside the test's executable.
fn library_folder() -> PathBuf {
    std::env::current_exe().unwrap().parent().unwrap().to_owned()
}

fn compiler() -> Command {
    // Outside a build script, cc has to be told the target.
    let version = Command::new("rustc").arg("-vV").output().unwrap();
    let version = String::from_utf8(version.stdout).unwrap();
    let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
    let mut build = cc::Build::new();
    build
        .target(host)
        .host(host)
        .opt_level(1)
        .debug(true)
        .cargo_metadata(false)
        .emit_rerun_if_env_changed(false);
    build.std("c11").warnings(true).extra_warnings(true).warnings_into_errors(true);
    build.include(Path::new(ROOT).join("include")).get_compiler().to_command()
}

/// Runs a command, and gives its output if it fails.
fn run(command: &mut Command) -> Result<(), String> {
    let output = command.current_dir(ROOT).output().map_err(|error| format!("{command:?}: {error}"))?;
    let printed = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    if output.status.success() { Ok(()) } else { Err(format!("{}\n{printed}", output.status)) }
}

fn run_all(variant: &str, flags: &[String]) {
    let mut failures = Vec::new();
    for source in sources() {
        let name = source.file_stem().unwrap().to_string_lossy();
        let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}-{variant}"));
        let outcome = run(compiler().arg(&source).args(flags).args(["-pthread", "-lm", "-o"]).arg(&program))
            .and_then(|()| {
                // Cargo's library path may lead to an older copy of the shared library.
                run(Command::new(&program)
                    .env_remove("LD_LIBRARY_PATH")
                    .env("ASAN_OPTIONS", "detect_leaks=1"))
            });
        println!("{name} ({variant}): {}", if outcome.is_ok() { "ok" } else { "FAILED" });
        failures.extend(outcome.err().map(|output| format!("{name}.c: {output}")));
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn against_the_shared_library() {
    let folder = library_folder().display().to_string();
    run_all("shared", &[format!("-L{folder}"), "-lgametheory".into(), format!("-Wl,-rpath,{folder}")]);
}

#[test]
fn against_the_static_library_with_address_and_leak_sanitizers() {
    let archive = library_folder().join("libgametheory.a").display().to_string();
    run_all("sanitized", &["-fsanitize=address".into(), archive, "-ldl".into(), "-Wl,--gc-sections".into()]);
}
