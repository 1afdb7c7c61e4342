//! The files that the library writes keep their form; docs/compatibility.md has the promise.
//!
//! `read/` holds files as a release wrote them, which are never edited, and so does `parts/`. `written/` holds a sample of
//! each form that has no reader, which gains a key when the form does.

mod read;
mod written;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde_json::Value;

/// Under these keys any correct value will do, so only the types are compared.
const FREE: [&str; 3] = ["enclosure", "interval", "message"];

fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/formats").join(name)
}

fn file_names(name: &str) -> BTreeSet<String> {
    let entries = std::fs::read_dir(folder(name)).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

/// The first part of the JSON text `old` that `new` lacks or changes.
fn loss(old: &str, new: &str) -> Option<String> {
    first_loss(&serde_json::from_str(old).unwrap(), &serde_json::from_str(new).unwrap(), "", false)
}

fn first_loss(old: &Value, new: &Value, path: &str, free: bool) -> Option<String> {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => old.iter().find_map(|(key, old)| match new.get(key) {
            Some(new) => first_loss(old, new, &format!("{path}/{key}"), FREE.contains(&key.as_str())),
            None => Some(format!("{path}/{key} is missing")),
        }),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => (0..old.len())
            .find_map(|index| first_loss(&old[index], &new[index], &format!("{path}/{index}"), free)),
        (Value::String(_), Value::String(_)) | (Value::Number(_), Value::Number(_)) if free => None,
        (Value::Number(a), Value::Number(b)) if a.is_f64() && b.is_f64() && close(old, new) => None,
        _ => (old != new).then(|| format!("{path} was {old} and is {new}")),
    }
}

fn close(a: &Value, b: &Value) -> bool {
    a.as_f64().zip(b.as_f64()).is_some_and(|(a, b)| (a - b).abs() <= 1e-12)
}

#[test]
fn old_parts_merge_into_the_whole_answer() {
    let (context, text) = (gametheory::Context::new(), |name: &str| {
        std::fs::read_to_string(folder("parts").join(name)).unwrap()
    });
    for name in ["two", "three"] {
        let game = gametheory::game::Game::parse(text(&format!("{name}.json")).as_bytes()).unwrap();
        let merged = game
            .merge_equilibria(&context, &[0, 1].map(|part| text(&format!("{name}-{part}.json"))))
            .unwrap();
        assert_eq!(
            loss(&game.nash_equilibria(&context).unwrap().to_json().unwrap(), &merged.to_json().unwrap()),
            None
        );
    }
}

#[test]
fn the_comparison_sees_each_kind_of_change() {
    let old = r#"{"a": [{"b": 1, "c": 0.5}], "interval": ["0", "1"]}"#;
    let after = |from: &str, to: &str| loss(old, &old.replace(from, to));
    assert_eq!(after("\"b\"", "\"d\"").unwrap(), "/a/0/b is missing");
    assert_eq!(after(": 1", ": \"1\"").unwrap(), "/a/0/b was 1 and is \"1\"");
    for (from, to) in [(": 1", ": 1.0"), ("0.5", "0.6"), ("}]", "}, 2]"), ("\"0\"", "0"), ("\"0\", ", "")] {
        assert!(after(from, to).is_some(), "{from} to {to}");
    }
    assert_eq!(after("\"b\"", "\"new\": 2, \"b\""), None);
    assert_eq!(after("\"0\"", "\"1/2\""), None);
}
