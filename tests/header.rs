//! The committed header is what cbindgen makes from `src/ffi`, and keeps to the ABI's conventions.

use std::path::Path;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn generate() -> String {
    let config = cbindgen::Config::from_file(Path::new(ROOT).join("cbindgen.toml")).unwrap();
    let builder =
        cbindgen::Builder::new().with_config(config).with_src(Path::new(ROOT).join("src/ffi/mod.rs"));
    let mut bytes = Vec::new();
    builder.generate().unwrap().write(&mut bytes);
    String::from_utf8(bytes).unwrap()
}

#[test]
fn the_committed_header_is_current() {
    let (path, header) = (Path::new(ROOT).join("include/gametheory.h"), generate());
    if std::env::var_os("GAMETHEORY_WRITE_HEADER").is_some() {
        std::fs::write(&path, &header).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == header, "the header has drifted: run `make header`");
}

#[test]
fn declarations_keep_to_the_conventions() {
    let header = generate();
    let declarations: Vec<&str> = header.split("\n\n").filter(|block| block.ends_with(';')).collect();
    assert!(declarations.len() > 10);
    for block in declarations {
        let (comment, code) = block.split_once("*/").unwrap_or_else(|| panic!("no comment on {block}"));
        let words: Vec<&str> = code.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
        assert!(!words.contains(&"bool") && !words.contains(&"enum"), "use int32_t in {code}");
        if words.contains(&"struct") && !code.contains('(') {
            assert!(comment.contains("Thread safety:") && comment.contains("Lifetime:"), "in {block}");
        }
        for line in comment.lines().filter(|line| line.contains("may be NULL")) {
            let name = line.strip_prefix(" * `").and_then(|rest| rest.split_once("` may be NULL: "));
            assert!(name.is_some_and(|(name, _)| words.contains(&name)), "`{line}` names no parameter");
        }
    }
}
