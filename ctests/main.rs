//! Compiles and runs every `ctests/*.c` and `ctests/*.cpp`, every whole C or C++ program in the README
//! and `docs/`, the demo and the C++ examples.
//! `CTEST=name` picks the files whose names contain `name`.

mod demo;
mod examples;
mod processors;
mod unloading;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const SANITIZERS: [&str; 2] = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

fn files_in(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<PathBuf> =
        entries.filter(|path| path.extension() == Some(extension.as_ref())).collect();
    files.sort();
    files
}

/// Copies the manual's whole C and C++ programs into `scratch`.
fn manual_programs(scratch: &Path) -> Vec<PathBuf> {
    let mut programs = Vec::new();
    for page in [files_in(".", "md"), files_in("docs", "md")].concat() {
        let (text, name) = (std::fs::read_to_string(&page).unwrap(), page.file_stem().unwrap().display());
        for language in ["c", "cpp"] {
            let fence = format!("```{language}\n");
            let blocks = text.split(&fence).skip(1).filter_map(|rest| rest.split("```").next());
            for (index, program) in blocks.filter(|block| block.contains("int main(")).enumerate() {
                let path = scratch.join(format!("docs-{name}-{index}.{language}"));
                std::fs::write(&path, program).unwrap();
                programs.push(path);
            }
        }
    }
    programs
}

fn file_name(path: &Path) -> &str {
    path.file_name().unwrap().to_str().unwrap()
}

fn sources(scratch: &Path) -> Vec<PathBuf> {
    let filter = std::env::var("CTEST").unwrap_or_default();
    let mut sources = [files_in("ctests", "c"), files_in("ctests", "cpp"), manual_programs(scratch)].concat();
    sources.retain(|path| file_name(path).contains(&filter));
    assert!(!sources.is_empty(), "no C test matches `{filter}`");
    sources
}

/// Cargo puts the libraries beside the test's executable.
fn library_folder() -> PathBuf {
    std::env::current_exe().unwrap().parent().unwrap().to_owned()
}

/// The command that compiles a C or C++ file, to which the caller adds the libraries and the output.
fn compiler(source: &Path) -> Command {
    // Outside a build script, cc has to be told the target.
    let version = Command::new("rustc").arg("-vV").output().unwrap();
    let version = String::from_utf8(version.stdout).unwrap();
    let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
    let mut build = cc::Build::new();
    build.target(host).host(host).cargo_metadata(false).emit_rerun_if_env_changed(false);
    if source.extension() == Some("cpp".as_ref()) {
        // Optimising would double the time that C++ takes to compile.
        build.cpp(true).std("c++17").opt_level(0).debug(false).flag("-Wpedantic").flag("-Wshadow");
        build.flag("-Wconversion").include(Path::new(ROOT).join("bindings/c/include"));
    } else {
        build.std("c11").opt_level(1).debug(true);
    }
    build.warnings(true).extra_warnings(true).warnings_into_errors(true);
    let mut command = build.include(Path::new(ROOT).join("include")).get_compiler().to_command();
    command.arg(source);
    command
}

/// Runs a command, and gives what it printed.
fn run(command: &mut Command) -> Result<String, String> {
    let output = command.current_dir(ROOT).output().map_err(|error| format!("{command:?}: {error}"))?;
    let printed = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    if output.status.success() {
        Ok(printed.into_owned())
    } else {
        Err(format!("{}\n{printed}", output.status))
    }
}

/// Such a test checks a binding, which runs in another process and loads the shared library.
fn starts_a_host(source: &Path) -> bool {
    ["hosts", "julia", "macaulay2", "python"].iter().any(|host| file_name(source).starts_with(host))
}

/// `launcher` is the command, if any, under which each program runs.
fn run_all(variant: &str, flags: &[String], launcher: &[&str], wanted: impl Fn(&Path) -> bool) {
    let mut failures = Vec::new();
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join(variant);
    std::fs::create_dir_all(&scratch).unwrap();
    for source in sources(&scratch).into_iter().filter(|source| wanted(source)) {
        let name = file_name(&source);
        let (program, started) = (scratch.join(name.replace('.', "-")), Instant::now());
        let outcome = run(compiler(&source).args(flags).args(["-pthread", "-lm", "-o"]).arg(&program))
            .and_then(|_| {
                // Cargo's library path may lead to an older copy of the shared library.
                let settings = ["-u", "LD_LIBRARY_PATH", "ASAN_OPTIONS=detect_leaks=1"];
                run(Command::new("env").args(settings).args(launcher).arg(&program))
            });
        let verdict = if outcome.is_ok() { "ok" } else { "FAILED" };
        println!("{name} ({variant}): {verdict} in {:.1} s", started.elapsed().as_secs_f64());
        failures.extend(outcome.err().map(|output| format!("{name}: {output}")));
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

fn shared_library_flags() -> Vec<String> {
    let folder = library_folder().display().to_string();
    vec![format!("-L{folder}"), "-lgametheory".into(), "-ldl".into(), format!("-Wl,-rpath,{folder}")]
}

fn is_macaulay2(source: &Path) -> bool {
    file_name(source).starts_with("macaulay2")
}

/// It takes as long as all the others, so it is a test of its own, whose name lets it start first.
#[test]
fn against_macaulay2() {
    run_all("macaulay2", &shared_library_flags(), &[], is_macaulay2);
}

#[test]
fn against_the_shared_library() {
    run_all("shared", &shared_library_flags(), &[], |source| !is_macaulay2(source));
}

#[test]
fn against_the_static_library_with_sanitizers() {
    let archive = library_folder().join("libgametheory.a").display().to_string();
    let flags = [SANITIZERS[0], SANITIZERS[1], &archive, "-ldl", "-Wl,--gc-sections"].map(String::from);
    run_all("sanitized", &flags, &[], |source| !starts_a_host(source));
}

/// The sanitizers see only the C side's reads and writes. Valgrind sees the library's too.
#[test]
fn under_valgrind() {
    // Rust keeps one block for the main thread by an inner pointer, which counts as "possibly lost".
    let valgrind = [
        "valgrind",
        "--quiet",
        "--error-exitcode=1",
        "--fair-sched=try",
        "--suppressions=ctests/valgrind.supp",
        "--leak-check=full",
        "--show-leak-kinds=definite,indirect",
        "--errors-for-leak-kinds=definite,indirect",
    ];
    // It is some fifty times slower, so the heaviest work is left out.
    let flags = [shared_library_flags(), vec!["-DROUNDS=1".into(), "-DUNDER_VALGRIND".into()]].concat();
    run_all("valgrind", &flags, &valgrind, |source| {
        file_name(source).ends_with(".c") && file_name(source) != "processors.c" && !starts_a_host(source)
    });
}
