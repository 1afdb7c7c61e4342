//! The C++ wrapper covers the whole C API.

use std::collections::BTreeSet;
use std::path::Path;

use super::{ROOT, file_name, files_in};

/// The exports that the wrapper does without, each with the reason.
const EXCEPTIONS: &[(&str, &str)] = &[("gt_signal_handler", "it is passed to std::signal as it is")];

fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(Path::new(ROOT).join(path)).unwrap()
}

fn is_in_name(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// A function's declaration starts a line, and its name comes just before the first bracket.
fn exports(header: &str) -> BTreeSet<&str> {
    let declarations =
        header.lines().filter(|line| line.starts_with(is_in_name) && !line.starts_with("typedef"));
    declarations.filter_map(|line| line.split_once('(')?.0.rsplit(|c| !is_in_name(c)).next()).collect()
}

fn names_outside_comments(code: &str) -> BTreeSet<&str> {
    code.lines()
        .filter_map(|line| line.split("//").next())
        .flat_map(|line| line.split(|c| !is_in_name(c)))
        .collect()
}

#[test]
fn every_export_is_used_by_the_cpp_wrapper() {
    let (header, umbrella) = (read("include/gametheory.h"), read("bindings/c/include/gametheory.hpp"));
    let mut wrapper = String::new();
    for part in files_in("bindings/c/include/gametheory", "hpp") {
        assert!(
            umbrella.contains(&format!("/{}\"", file_name(&part))),
            "gametheory.hpp lacks {}",
            part.display()
        );
        wrapper += &read(part);
    }
    let exports = exports(&header);
    assert!(["gt_last_error", "gt_game_free", "gt_spohn_ci"].iter().all(|name| exports.contains(name)));

    let unused: BTreeSet<&str> = &exports - &names_outside_comments(&wrapper);
    let excepted: BTreeSet<&str> = EXCEPTIONS.iter().map(|(name, _)| *name).collect();
    assert_eq!(
        unused, excepted,
        "wrap each export in bindings/c/include/gametheory, or give a reason not to"
    );
}
