//! A thread that loads the library, solves a game and closes it again must end well.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{ROOT, compiler, library_folder, run};

fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("unloading").join(name);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

/// Builds the host, and the plugin with `library`. Gives a way to run the host on some objects and the plugin.
fn host_of(name: &str, library: &Path) -> impl Fn(&[&Path]) {
    let source = |file: &str| Path::new(ROOT).join("ctests/unloading").join(file);
    let (host, plugin) = (scratch(name).join("host"), scratch(name).join("plugin.so"));
    run(compiler(&source("host.c")).args(["-pthread", "-ldl", "-o"]).arg(&host)).unwrap();
    let path = format!("-Wl,-rpath,{}", library.parent().unwrap().display());
    let flags = ["-shared", "-Wl,--gc-sections,--exclude-libs,ALL", &path, "-pthread", "-ldl", "-lm", "-o"];
    run(compiler(&source("plugin.c")).arg(library).args(flags).arg(&plugin)).unwrap();
    move |first| _ = run(Command::new(&host).env_remove("LD_LIBRARY_PATH").args(first).arg(&plugin)).unwrap()
}

fn check_shared(name: &str, folder: &Path) {
    let library = folder.join("libgametheory.so");
    let host = host_of(name, &library);
    // Loaded by its name, and only because the plugin needs it.
    host(&[&library]);
    host(&[]);
}

#[test]
fn the_built_library() {
    check_shared("built", &library_folder());
}

#[test]
fn the_installed_library() {
    let prefix = scratch("installed");
    let mut install = Command::new(Path::new(ROOT).join("scripts/install"));
    install
        .env("PREFIX", &prefix)
        .env("BINDIR", prefix.join("bin"))
        .env("LIBDIR", prefix.join("lib"))
        .env("INCLUDEDIR", prefix.join("include"));
    run(install.env("DESTDIR", "").arg("add").arg(library_folder().join("libgametheory.a"))).unwrap();
    check_shared("installed", &prefix.join("lib"));
}

#[test]
fn a_plugin_that_links_the_static_library() {
    host_of("static", &library_folder().join("libgametheory.a"))(&[]);
}
