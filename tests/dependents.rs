//! Cargo unites the features of a dependency over all its users, so this program gets the `serde_json`
//! that a dependent of the library gets. It must behave as it does without us.

use gametheory::game::Game;
use serde::Deserialize;
use serde_json::{Value, from_str};

#[test]
fn untagged_and_flattened_numbers_are_read() {
    #[derive(Debug, Deserialize, PartialEq)]
    #[serde(untagged)]
    enum Payoff {
        Number(f64),
        Text(String),
    }
    #[derive(Deserialize)]
    struct Weight {
        weight: f64,
    }
    #[derive(Deserialize)]
    struct Row {
        #[serde(flatten)]
        rest: Weight,
    }
    assert_eq!(from_str::<Payoff>("0.5").unwrap(), Payoff::Number(0.5));
    assert_eq!(from_str::<Row>(r#"{"weight": 0.5}"#).unwrap().rest.weight, 0.5);
}

#[test]
fn keys_are_sorted_and_none_is_special() {
    assert_eq!(from_str::<Value>(r#"{"b": 1.50, "a": 2}"#).unwrap().to_string(), r#"{"a":2,"b":1.5}"#);
    assert!(from_str::<Value>(r#"{"$serde_json::private::RawValue": "1"}"#).unwrap().is_object());
}

#[test]
fn the_library_still_reads_numbers_from_their_digits() {
    let text = r#"{"mine": 1e999, "payoffs": [[1e400, -1E-400, 0.1, 18446744073709551617]]}"#;
    let written: Value = from_str(&Game::parse(text.as_bytes()).unwrap().to_json()).unwrap();
    let huge = format!("1{}", "0".repeat(400));
    let expected = [&huge, &format!("-1/{huge}"), "1/10", "18446744073709551617"];
    assert_eq!(written["payoffs"][0], Value::from(expected.to_vec()));
}
