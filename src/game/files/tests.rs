use crate::context::Random;
use crate::game::{Game, Tensor, profiles};
use crate::poly::Ring;
use crate::{ErrorKind, Result};

const CLEAN: &str = "NFG 1 R \"Café\" { \"Zoë\" \"Al\" }\n{ 2 1 }\n\"two\nlines\"\n1/2 4\n100 -3\n";

fn parse(text: &str) -> Result<Game> {
    Game::parse(text.as_bytes())
}

fn payoffs(text: &str) -> Vec<Vec<i64>> {
    parse(text).unwrap().tensors().iter().map(|tensor| tensor.to_i64().unwrap()).collect()
}

#[track_caller]
fn assert_refused(text: &str, kind: ErrorKind, fragments: &[&str]) {
    let error = parse(text).unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(fragments.iter().all(|fragment| error.message().contains(fragment)), "{error}");
}

#[test]
fn the_first_player_varies_fastest_in_nfg() {
    let expected = [[1, 5, 9, 3, 7, 11], [2, 6, 10, 4, 8, 12]];
    assert_eq!(payoffs(r#"NFG 1 D "" { "" "" } { 2 3 } 1 2 3 4 5 6 7 8 9 10 11 12"#), expected);
    let outcomes = r#"NFG 1 R "" { "" "" } { { "a" "b" } { "c" "d" } } { { "x" 1, 2 } { "" 3 4 } } 2 0 1 2"#;
    assert_eq!(payoffs(outcomes), [[3, 1, 0, 3], [4, 2, 0, 4]]);
    assert_eq!(parse(outcomes).unwrap().outcome_label(&[0, 1]).unwrap(), "x");
}

#[test]
fn json_tensors_may_be_nested_or_flat() {
    for text in [
        r#"{"payoffs": [[[1, 2, 3], [4, 5, 6]], [[0, 0, 0], [0, 0, "-7"]]], "mine": {"a": []}}"#,
        r#"{"Format": [2, 3.0], "payoffs": [[1, 2, 3, 4, 5, 6], [[0, 0, 0], [0, 0, -0.7e1]]], "title": null}"#,
    ] {
        assert_eq!(payoffs(text), [[1, 2, 3, 4, 5, 6], [0, 0, 0, 0, 0, -7]]);
    }
    let exact = parse(r#"{"payoffs": [[0.10000000000000000000001]]}"#).unwrap();
    assert_eq!(exact.payoff(0, &[0]).unwrap().to_string(), format!("1{0}1/100{0}", "0".repeat(21)));
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let game = parse(CLEAN).unwrap();
    assert_eq!((game.title(), game.comment()), ("Café", "two\nlines"));
    for text in [CLEAN.to_owned(), game.to_json()] {
        let marked = format!("\u{feff}{text}");
        let mut files = vec![encoding_rs::WINDOWS_1252.encode(&text).0.into_owned()];
        for text in [&text, &marked] {
            files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        let (twice, padded) = (format!("\u{feff}{marked}"), format!("\n \n{text}\n\n\u{1a}"));
        files.extend(
            [marked, twice, padded, text.replace('\n', "\r\n"), text.replace('\n', "\r")].map(Vec::from),
        );
        for file in files {
            assert_eq!(Game::parse(&file).as_ref(), Ok(&game), "{file:?}");
        }
    }
}

#[test]
fn nfg_spellings_change_nothing() {
    let changes = [
        ("NFG 1 R", "nfg 1 d"),
        ("1/2 4\n100 -3", ".5,+4,\n\n1E+2,\u{a0}−3,"),
        ("{ 2 1 }", "{2,1}"),
        ("{ 2 1 }", "{ 2.0 1e0 }"),
        ("1/2 4\n100 -3", "{ { \"\" 100, -3 } { 1/2 4 } } 2.0 1"),
        ("é", "\\u{e9}"),
        ("é", "\\\\u{e9}"),
    ];
    for (old, new) in changes {
        assert_eq!(parse(&CLEAN.replace(old, new)), parse(CLEAN), "{new}");
    }
    let escaped = parse(&CLEAN.replace("Café", r#"\"a\\b\alpha\u{zz}\u{a}\\"#)).unwrap();
    assert_eq!(escaped.title(), r#""a\b\alpha\u{zz}\u{a}\"#);
}

#[test]
fn broken_nfg_gets_its_line_and_cause() {
    let changes = [
        (" -3", "", ["line 6", "too few payoffs"]),
        ("-3", "-3\n7", ["line 7", "too many payoffs"]),
        ("1/2", "0,5", ["line 5", "decimal comma"]),
        ("100", "1/0", ["line 6", "denominator 0"]),
        ("100", "NaN", ["line 6", "finite"]),
        ("100", "\"100", ["line 6", "no closing quote"]),
        ("100", "1\x000", ["line 6", "NUL"]),
        ("NFG 1", "EFG 2", ["line 2", "expected a node"]),
        ("NFG", "\n# mine\nNFG", ["line 2", "start with a comment"]),
        ("NFG", "```text\nNFG", ["line 1", "code fence"]),
        ("NFG 1", "NFG 2", ["line 1", "version 1"]),
        ("\"Café\"", "“Café”", ["line 1", "straight double quotes"]),
        ("{ 2 1 }", "{ 2 }", ["line 2", "each of 2 players"]),
        ("{ 2 1 }", "{ 2 1 1 }", ["line 2", "of 2 players"]),
        ("{ 2 1 }", "{ 2 -1 }", ["line 2", "not a number of strategies"]),
        ("1/2 4\n100 -3", "{ { \"\" 1,5 2 } }\n1 1", ["line 5", "decimal comma"]),
        ("1/2 4\n100 -3", "{ { \"\" 1 } }\n1 1", ["line 5", "outcome 1 needs 2"]),
        ("1/2 4\n100 -3", "{ { \"\" 1 2 } }\n1 2", ["line 6", "from 0 to 1"]),
        ("1/2 4\n100 -3", "{ { \"\" 1 2 } }\n1", ["line 6", "too few outcome numbers"]),
        ("1/2 4\n100 -3", "{ { \"\" 1 2 } }\n1 1 1", ["line 6", "too many outcome numbers"]),
    ];
    for (old, new, fragments) in changes {
        assert_refused(&CLEAN.replace(old, new), ErrorKind::Parse, &fragments);
    }
    assert_refused(" \n", ErrorKind::Parse, &["empty"]);
}

#[test]
fn doubtful_encodings_are_not_guessed() {
    let files: [(&[u8], &str); 4] = [
        (b"\xef\xbb\xbfNFG\n\xe9", "line 2: the file is in UTF-8"),
        (b"NFG 1 R \"Caf\xc3\xa9\"\n{ \"Zo\xeb\" }", "line 2: the file is in UTF-8"),
        (b"NFG 1 R\n\"\xc8\xe3\xf0\xe0\"", "another code page"),
        (b"\xff\xfe\0\0N\0\0\0", "UTF-32"),
    ];
    for (file, cause) in files {
        assert!(Game::parse(file).unwrap_err().message().contains(cause), "{cause}");
    }
}

#[test]
fn broken_json_gets_its_line_and_cause() {
    let bodies = [
        (r#""payoffs": [[[1, 2], [3]], [[1, 2], [3, 4]]]"#, "has 1 entries, but needs 2"),
        (r#""payoffs": [[1, 2, 3, 4], [1, 2, 3, 4]]"#, "give flat lists and a \"format\""),
        (r#""format": [2, 2], "payoffs": [[1, 2, 3, 4]]"#, "one for each player"),
        (r#""format": [2], "payoffs": [[1,5, 2]]"#, "has 3 entries"),
        (r#""format": [1.5], "payoffs": [[1]]"#, "whole number"),
        (r#""payoffs": [[[1], 2], [[1], [2]]]"#, "must be an array, but is \"2\""),
        (r#""payoffs": [[1, NaN]]"#, "only finite"),
        (r#""payoffs": [[1, -Infinity]]"#, "only finite"),
        (r#""payoffs": [[1, 2/3]]"#, "put a fraction in quotes"),
        (r#""payoffs": [[1, 2, ]]"#, "remove the comma"),
        (r#""payoffs": [[1, 2]],}"#, "remove the comma"),
        (r#""payoffs": [[1, 2]] // mine"#, "no comments"),
        (r#"'payoffs': [[1, 2]]"#, "straight double quotes"),
        (r#""payoffs": [[1, “2”]]"#, "straight double quotes"),
        (r#""payoffs": [[1, .5]]"#, "put it in quotes"),
        (r#""payoffs": [[1, −3]]"#, "put it in quotes"),
        (r#""coefficients": "QQ[e]", "payoffs": [["1,5"]]"#, "decimal point"),
        (r#""payoffs": [[1, "1,5"]]"#, "decimal point"),
        (r#""payoffs": [[1, null]]"#, "a string or a number"),
        (r#""payoffs": [[1, [2]]]"#, "a string or a number"),
        (r#""payoffs": [[1]], "payoffs": [[2]]"#, "twice"),
        (r#""payoffs": [[1]], "coefficient": "ZZ/2""#, "write \"coefficients\""),
        (r#""payoffs": [[1]], "title": "\ud800""#, "malformed string"),
        (r#""payoffs": [[1]], "player_labels": []"#, "needs 1"),
        (r#""payoffs": [[1]] } {"#, "trailing"),
    ];
    for (body, cause) in bodies {
        assert_refused(&format!("{{\n{body}\n}}"), ErrorKind::Parse, &["line 2", cause]);
    }
    assert_refused(r#"{"version": 2, "payoffs": [[1]]}"#, ErrorKind::Unsupported, &["version 2"]);
    let halves = r#"{"coefficients": "ZZ/2", "payoffs": [[1, 0.5]]}"#;
    assert_refused(halves, ErrorKind::InvalidArgument, &["player 0 at [1]", "divisible by 2"]);
}

#[test]
fn limits_hold_on_a_small_stack() {
    let check = || {
        let (open, close) = ("[".repeat(1_000_000), "]".repeat(1_000_000));
        let long_outcome = format!("{{ {{ \"{}\" 1 }} }} {}", "x".repeat(100_000), "1 ".repeat(100_000));
        let powers = vec!["\"(a+b)^500\""; 10_000].join(",");
        let constants = vec!["\"2^32000\""; 20_000].join(",");
        for (text, cause) in [
            (CLEAN.replace("100", "1e999999999999"), "exponent"),
            (CLEAN.replace("2 1", "1073741824 1073741824"), "cells"),
            (CLEAN.replace("2 1", "2 99999999999999999999999"), "cells"),
            (CLEAN.replace("\"Al\"", &"\"\" ".repeat(300)), "players"),
            (format!("NFG 1 R \"\" {{ \"\" }} {{ 100000 }} {long_outcome}"), "expands"),
            (format!("{{\"payoffs\": {open}{close}}}"), "nested"),
            (r#"{"coefficients": "QQ[e]", "payoffs": [["(e+1)^99999999"]]}"#.into(), "limit"),
            (format!(r#"{{"coefficients": "QQ[a,b]", "payoffs": [[{powers}]]}}"#), "expands"),
            (format!(r#"{{"coefficients": "QQ[e]", "payoffs": [[{constants}]]}}"#), "expands"),
        ] {
            assert_refused(&text, ErrorKind::LimitExceeded, &["line", cause]);
        }
        assert_refused(&format!("{{\"payoffs\": {open}"), ErrorKind::Parse, &["EOF"]);
        assert_refused(&CLEAN.replace("2 1", "4096 4096"), ErrorKind::Parse, &["too few"]);
        let tensor = format!("{}5{}", &open[..256], &close[..256]);
        assert_eq!(payoffs(&format!("{{\"payoffs\": [{}]}}", vec![tensor; 256].join(","))), [[5]; 256]);
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(check).unwrap().join().unwrap();
}

#[test]
fn all_payoffs_share_one_allowance() {
    let ring = Ring::parse("QQ[e]").unwrap();
    let file = |entries: &[&str]| format!(r#"{{"coefficients": "QQ[e]", "payoffs": [{entries:?}]}}"#);
    // The second of each pair leaves nothing in memory to show for its work.
    for costly in ["3^20000*e", "0*3^20000", "(e+1)^20", "(e+1)^20*0"] {
        assert!(parse(&file(&[costly; 100])).is_ok());
        let entries = vec![costly; 100_000];
        let from_texts = Tensor::from_texts(&[entries.len()], &ring, &entries);
        for error in [parse(&file(&entries)).unwrap_err(), from_texts.unwrap_err()] {
            let cell = error.message().split(['[', ']']).nth(1).unwrap();
            assert!(error.message().contains("expands") && cell.parse::<usize>().unwrap() < 2000, "{error}");
        }
    }
    assert_eq!(parse(&file(&vec!["2*(1+e)^2"; 100_000])).unwrap().cells(), 100_000);
}

#[test]
fn the_format_follows_the_first_arrays() {
    let tensor = r#"[[[1, 2, "3"]], [ [4,5,6] ]]"#;
    let game = parse(&format!(r#"{{"payoffs": [{tensor}, {tensor}, {tensor}], "title": "]\"["}}"#)).unwrap();
    assert_eq!((game.format(), game.title()), (&[2, 1, 3][..], "]\"["));
    assert_eq!(game.tensors()[2].to_i64().unwrap(), [1, 2, 3, 4, 5, 6]);
    assert_refused(r#"{"payoffs": [[]]}"#, ErrorKind::InvalidArgument, &["line 1", "no strategies"]);
}

#[test]
fn only_names_are_held_to_ascii_in_nfg() {
    let file = parse(CLEAN).unwrap().to_nfg().unwrap();
    assert!(file.starts_with(r#"NFG 1 R "Café" { "Zo\u{eb}" "Al" }"#), "{file}");
}

#[test]
fn nfg_is_written_as_gambit_needs_it() {
    let text =
        r#"NFG 1 R "\(x\)" { "2" "1" } { { "1" "3" "2" } { "" } } { { "win" 1 0 } { "win" 2 0 } } 1 2 1"#;
    let lines = [
        r#"NFG 1 R "\u{5c}(x\u{5c})" { "\u{32}" "1" }"#,
        r#"{ { "1" "\u{33}" "2" } { "" } }"#,
        "\"\"\n\n{",
        r#"{ "win" 1, 0 }"#,
        r#"{ "win" 2, 0 }"#,
        "}\n1 2 1\n",
    ];
    assert_eq!(parse(text).unwrap().to_nfg().unwrap(), lines.join("\n"));
    assert_eq!(parse(&lines.join("\n")), parse(text));
}

fn random_label(random: &mut Random) -> String {
    let pieces = [
        "\\", "\"", "2", " ", "\n", "\r", "\t", "{", "}", ",", "u{41}", "a", "é", "🎲", "\u{feff}", "\u{1a}",
    ];
    (0..random.below(6)).map(|_| pieces[random.below(pieces.len() as u64) as usize]).collect()
}

fn random_labelled_game(random: &mut Random, ring: &str) -> Game {
    let format: Vec<usize> = (0..=random.below(4)).map(|_| 1 + random.below(3) as usize).collect();
    let mut game = Game::random(&format, &Ring::parse(ring).unwrap(), random.word()).unwrap();
    let value = if ring.contains('e') { "(e - 1/3)^2" } else { "-22/7" };
    game.set_payoff(0, &vec![0; format.len()], value).unwrap();
    game.set_title(&random_label(random)).unwrap();
    game.set_comment(&random_label(random)).unwrap();
    for (player, &strategies) in format.iter().enumerate() {
        game.set_player_label(player, &random_label(random)).unwrap();
        game.set_strategy_label(player, strategies - 1, &random_label(random)).unwrap();
    }
    game
}

#[test]
fn labels_survive_any_number_of_saves_in_gambit() {
    let mut random = Random::from_seed(2);
    for _ in 0..100 {
        let game = random_labelled_game(&mut random, "QQ");
        // The backslashes that Gambit 16.7 has made of one, after one to four saves.
        for run in [2, 6, 22, 86] {
            let saved = game.to_nfg().unwrap().replace(r"\u{", &(r"\".repeat(run) + "u{"));
            assert_eq!(parse(&saved).as_ref(), Ok(&game), "{saved}");
        }
    }
    let others = parse(&CLEAN.replace("Café", r#"\\\u{e9} \\\\u{e9} \\\\\\a \\\""#)).unwrap();
    assert_eq!(others.title(), r#"\é \é \\\a \""#);
}

#[test]
fn any_game_survives_each_form() {
    let mut random = Random::from_seed(1);
    for ring in ["QQ", "QQ", "ZZ/2", "ZZ/32003", "QQ[e]", "ZZ/101[a,e]"].repeat(100) {
        let mut game = random_labelled_game(&mut random, ring);
        if ring == "QQ" {
            assert_eq!(parse(&game.to_nfg_payoff_form().unwrap()).as_ref(), Ok(&game));
        }
        for profile in profiles(game.format()).unwrap() {
            game.set_outcome_label(&profile, &random_label(&mut random)).unwrap();
        }
        assert_eq!(parse(&game.to_json()).as_ref(), Ok(&game));
        match game.to_nfg() {
            Ok(file) => assert_eq!(parse(&file), Ok(game)),
            Err(error) => assert!(ring != "QQ" && error.kind() == ErrorKind::Undefined),
        }
    }
}

#[test]
fn damaged_files_are_refused_or_read_consistently() {
    let mut random = Random::from_seed(2);
    let alphabet = b"{}[]\"\\,:-./e019 \n\r\0\xff\xc3";
    for round in 0..5000 {
        let game = random_labelled_game(&mut random, "QQ");
        let mut file = if round % 2 == 0 { game.to_json() } else { game.to_nfg().unwrap() }.into_bytes();
        for _ in 0..=random.below(3) {
            let (at, byte) = (random.below(file.len() as u64) as usize, random.below(alphabet.len() as u64));
            match random.below(8) {
                0 => file.truncate(at + 1),
                1..4 => file.insert(at, alphabet[byte as usize]),
                _ => file[at] = alphabet[byte as usize],
            }
        }
        match Game::parse(&file) {
            Ok(game) => assert_eq!(parse(&game.to_json()), Ok(game)),
            Err(error) => assert!(error.message().starts_with("line ") || file.len() < 4, "{error}"),
        }
    }
}

#[test]
fn a_parameter_called_e_is_no_exponent() {
    let read = |payoff: &str| {
        Game::parse(format!(r#"{{"coefficients": "QQ[e]", "payoffs": [[{payoff}]]}}"#).as_bytes())
    };
    assert_eq!(read(r#""2e+1""#).unwrap_err().kind(), crate::ErrorKind::Parse);
    assert_eq!(read("2e+1").unwrap(), read("20").unwrap());
    assert_ne!(read(r#""2*e+1""#).unwrap(), read("20").unwrap());
}
