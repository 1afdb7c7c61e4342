//! What must hold for any input to each parser. `tests/fuzz_seeds.rs` runs this file too.

use gametheory::game::{Game, Tensor};
use gametheory::ideal::Ideal;
use gametheory::poly::{Polynomial, Ring};
use gametheory::{Context, Error, ErrorKind, Result};

use crate::bounded;

/// Checks one input, and tells whether it was accepted.
pub type Target = fn(&[u8]) -> bool;

pub const TARGETS: [(&str, Target); 8] = [
    ("nfg", game),
    ("efg", game),
    ("table", table),
    ("json", json),
    ("part", part),
    ("number", number),
    ("polynomial", polynomial),
    ("ring", ring),
];

/// The result of a reader, or `None` for a proper refusal.
fn read<T>(reader: impl FnOnce() -> Result<T>, check_error: impl FnOnce(&Error)) -> Option<T> {
    let result = bounded(reader).inspect_err(|error| {
        use ErrorKind::{InvalidArgument, LimitExceeded, Parse, Unsupported};
        assert!(matches!(error.kind(), Parse | InvalidArgument | LimitExceeded | Unsupported), "{error:?}");
        assert!(!error.message().is_empty() && !error.message().contains('\0'), "{error:?}");
        check_error(error);
    });
    result.ok()
}

fn names_its_line(error: &Error) {
    let is_about_whole_file =
        ["the file is empty", "UTF-32"].iter().any(|cause| error.message().contains(cause));
    assert!(error.message().starts_with("line ") || is_about_whole_file, "{error:?}");
}

fn ring_of(text: &str) -> Ring {
    Ring::parse(text).unwrap()
}

/// A game survives each form of file, and its file may be saved in UTF-16 with Windows line ends.
fn game(input: &[u8]) -> bool {
    let Some(game) = read(|| Game::parse(input), names_its_line) else { return false };
    assert_eq!(Game::parse(game.to_json().as_bytes()).as_ref(), Ok(&game));
    if *game.coefficients() == ring_of("QQ") {
        assert_eq!(Game::parse(game.to_nfg().unwrap().as_bytes()).as_ref(), Ok(&game));
        let short = Game::parse(game.to_nfg_payoff_form().unwrap().as_bytes()).unwrap();
        assert_eq!(short.tensors(), game.tensors());
        assert_eq!(Game::parse(game.to_csv().unwrap().as_bytes()).unwrap().tensors(), game.tensors());
    }
    if let Some(text) = std::str::from_utf8(input).ok().filter(|text| !text.contains(['\0', '\r'])) {
        let saved = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let bytes: Vec<u8> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(Game::parse(&bytes), Ok(game));
    }
    true
}

/// By its content, and in each format. Where the content tells, some format gives the same.
fn table(input: &[u8]) -> bool {
    let names = ["grid", "blocks", "rows", "lrsnash", "gam", "nfg", "efg", "json", "zero-sum", "symmetric"];
    let games =
        names.map(|name| read(|| Game::read(&Context::new(), input, name.parse().ok()), names_its_line));
    let is_read = game(input);
    assert!(!is_read || games.contains(&Game::parse(input).ok()));
    is_read
}

/// As a game, and as an ideal.
fn json(input: &[u8]) -> bool {
    let text = String::from_utf8_lossy(input);
    let ideal = read(|| Ideal::from_json(&text), names_its_line).inspect(|ideal| {
        let written = ideal.to_json();
        assert_eq!(Ideal::from_json(&written).unwrap().to_json(), written);
    });
    game(input) || ideal.is_some()
}

/// A part of the search of one game. What it adds to the answer is an equilibrium.
fn part(input: &[u8]) -> bool {
    let (game, context) = (Game::parse(b"3,2;0,0\n0,0;2,3").unwrap(), Context::new());
    let Some(merged) = read(|| game.merge_equilibria(&context, &[String::from_utf8_lossy(input)]), |_| ())
    else {
        return false;
    };
    let all = game.nash_equilibria(&context).unwrap();
    assert!(
        merged.points().iter().all(|point| all.points().iter().any(|known| known.approx() == point.approx()))
    );
    true
}

/// A number survives writing, and agrees with the polynomial parser and with Rust's parser of doubles.
fn number(input: &[u8]) -> bool {
    let (text, rationals) = (String::from_utf8_lossy(input), ring_of("QQ"));
    let parse = |text: &str| Tensor::from_texts(&[1], &rationals, &[text]);
    let double = text.parse::<f64>().ok().filter(|double| double.is_finite());
    let check_error = |error: &Error| assert!(double.is_none() || error.kind() == ErrorKind::LimitExceeded);
    let Some(tensor) = read(|| parse(&text), check_error) else { return false };
    let value = tensor.get(&[0]).unwrap();
    assert_eq!(parse(&value.to_string()).as_ref(), Ok(&tensor));
    assert_eq!(rationals.parse_polynomial(&text), Ok(value));
    if let Some(double) = double {
        assert_eq!(tensor.to_f64(), Ok(vec![double]));
    }
    true
}

/// Polynomials survive writing, and reading them modulo 7 agrees with reducing them afterwards.
fn polynomial(input: &[u8]) -> bool {
    let text = String::from_utf8_lossy(input);
    let names_its_place = |error: &Error| {
        assert!(["line ", "position "].iter().any(|word| error.message().starts_with(word)), "{error:?}");
    };
    let rings = ["QQ[x,y,e,p_0,ε]", "ZZ/7[x,y,e,p_0,ε]"].map(ring_of);
    let [rational, modular] = rings.each_ref().map(|ring| {
        let list = read(|| ring.parse_polynomials(&text), names_its_place);
        if let Some(single) = read(|| ring.parse_polynomial(&text), names_its_place) {
            assert_eq!(list, Some(vec![single]));
        }
        for polynomial in list.iter().flatten() {
            assert_eq!(ring.parse_polynomial(&polynomial.to_string()).as_ref(), Ok(polynomial));
        }
        list
    });
    for (rational, modular) in rational.iter().flatten().zip(modular.iter().flatten()) {
        let terms: Vec<_> = rational.terms().collect();
        assert_eq!(Polynomial::from_terms(&rings[1], &terms).as_ref(), Ok(modular));
    }
    rational.is_some()
}

/// A ring survives writing, alone and in a game's file, and the polynomial parser knows its variables.
fn ring(input: &[u8]) -> bool {
    let Some(ring) = read(|| Ring::parse(&String::from_utf8_lossy(input)), |_| ()) else { return false };
    assert_eq!(ring_of(&ring.to_string()), ring);
    let modulus = ring.characteristic();
    assert!(modulus != 1 && (2..).take_while(|n| n * n <= modulus).all(|n| !modulus.is_multiple_of(n)));
    let mut game = Game::new(&[1], &ring).unwrap();
    for (index, name) in ring.variables().iter().enumerate() {
        game.set_payoff(0, &[0], name).unwrap();
        assert_eq!(game.payoff(0, &[0]), ring.variable(index));
    }
    assert_eq!(Game::parse(game.to_json().as_bytes()), Ok(game));
    true
}
