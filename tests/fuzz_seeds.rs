//! The fuzzer's properties hold for its seeds, and for each seed with one byte left out.

#[path = "../fuzz/src/targets.rs"]
mod targets;

use std::fs;
use std::path::Path;

/// Only the fuzzer measures time and memory.
fn bounded<T>(read: impl FnOnce() -> T) -> T {
    read()
}

#[test]
fn every_target_accepts_its_seeds_and_survives_their_damage() {
    for (name, target) in targets::TARGETS {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fuzz/seeds").join(name);
        let mut refused = 0;
        for entry in fs::read_dir(folder).unwrap() {
            let path = entry.unwrap().path();
            let seed = fs::read(&path).unwrap();
            assert!(target(&seed), "{} is refused", path.display());
            refused +=
                (0..seed.len()).filter(|&at| !target(&[&seed[..at], &seed[at + 1..]].concat())).count();
        }
        assert!(refused > 0, "{name} has no seeds, or refuses nothing");
    }
}
