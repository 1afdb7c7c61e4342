//! Compiles and runs every `ctests/*.c`, every whole C program in `docs/`, and the demo.
//! `CTEST=name` picks the files whose names contain `name`.

mod demo;

use std::path::{Path, PathBuf};
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn files_in(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<PathBuf> =
        entries.filter(|path| path.extension() == Some(extension.as_ref())).collect();
    files.sort();
    files
}

/// Copies the manual's C programs into `scratch`.
fn examples(scratch: &Path) -> Vec<PathBuf> {
    let mut examples = Vec::new();
    for page in files_in("docs", "md") {
        let text = std::fs::read_to_string(&page).unwrap();
        let blocks = text.split("\n```c\n").skip(1).filter_map(|rest| rest.split("```").next());
        for (index, program) in blocks.filter(|block| block.contains("int main(")).enumerate() {
            let path = scratch.join(format!("docs-{}-{index}.c", page.file_stem().unwrap().display()));
            std::fs::write(&path, program).unwrap();
            examples.push(path);
        }
    }
    examples
}

fn sources(scratch: &Path) -> Vec<PathBuf> {
    let filter = std::env::var("CTEST").unwrap_or_default();
    let mut sources = [files_in("ctests", "c"), examples(scratch)].concat();
    sources.retain(|path| path.file_name().unwrap().to_string_lossy().contains(&filter));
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

/// Such a test checks a binding, which runs in another process and loads the shared library.
fn starts_a_host(source: &Path) -> bool {
    std::fs::read_to_string(source).unwrap().contains("#include \"hosts.h\"")
}

fn run_all(variant: &str, flags: &[String], wanted: impl Fn(&Path) -> bool) {
    let mut failures = Vec::new();
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join(variant);
    std::fs::create_dir_all(&scratch).unwrap();
    for source in sources(&scratch).into_iter().filter(|source| wanted(source)) {
        let name = source.file_stem().unwrap().to_string_lossy();
        let program = scratch.join(&*name);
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

fn shared_library_flags() -> Vec<String> {
    let folder = library_folder().display().to_string();
    vec![format!("-L{folder}"), "-lgametheory".into(), "-ldl".into(), format!("-Wl,-rpath,{folder}")]
}

#[test]
fn against_the_shared_library() {
    run_all("shared", &shared_library_flags(), |_| true);
}

#[test]
fn against_the_static_library_with_address_and_leak_sanitizers() {
    let archive = library_folder().join("libgametheory.a").display().to_string();
    let flags = ["-fsanitize=address".into(), archive, "-ldl".into(), "-Wl,--gc-sections".into()];
    run_all("sanitized", &flags, |source| !starts_a_host(source));
}
