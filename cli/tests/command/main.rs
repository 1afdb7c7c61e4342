//! The command, run as a user runs it.

mod batch;
mod manual;
#[cfg(unix)]
mod signals;

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
const BACH: &str = r#"{"payoffs": [[[3, 0], [0, 2]], [[2, 0], [0, 3]]]}"#;
/// Its last equilibrium gives each player's second strategy the probability 1/√2.
const IRRATIONAL: &str = r#"{"format": [2, 2, 2], "payoffs": [[1, 1, 1, 0, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0, 0, 1], [1, 0, 1, 0, 1, 0, 0, 1]]}"#;
const PARAMETRIC: &str =
    r#"{"format": [2, 2], "coefficients": "QQ[e]", "payoffs": [["e", 0, 0, "e"], [2, 0, 0, 3]]}"#;

/// GAMETHEORY_LAUNCHER names the emulator of a cross build.
fn command(line: &str) -> Command {
    let program = env!("CARGO_BIN_EXE_gametheory");
    let launcher = std::env::var("GAMETHEORY_LAUNCHER").ok();
    let mut command = Command::new(launcher.as_deref().unwrap_or(program));
    command.args(launcher.map(|_| program)).args(line.split(' ')).current_dir(ROOT);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// The exit status, stdout and stderr.
fn run(line: &str, input: impl AsRef<[u8]> + Send) -> (i32, String, String) {
    let mut child = command(line).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input.as_ref()));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().expect(line), text(output.stdout), text(output.stderr))
}

fn text(line: &str, input: &str) -> String {
    let (status, stdout, stderr) = run(line, input);
    assert_eq!((status, stderr.as_str()), (0, ""), "{line}");
    stdout
}

fn answer(line: &str, input: &str) -> Value {
    serde_json::from_str(&text(&format!("{line} --json"), input)).expect(line)
}

/// Its equilibria and its Spohn CI ideal take far longer than any test waits.
fn hard() -> String {
    text("random 5x5x5x5 --seed 1", "")
}

#[test]
fn a_stream_ends_with_whether_it_is_whole() {
    let lines = |printed: &str| {
        Vec::from_iter(printed.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()))
    };
    for (job, key, count) in [("nash", "count", 3), ("correlated", "vertex_count", 5)] {
        let streamed = lines(&text(&format!("{job} --stream"), BACH));
        assert_eq!(streamed[count..], [json!({"complete": true, "lines": count, "proved": true})]);
        assert_eq!(answer(&format!("{job} --count"), BACH)[key], count);
    }
    let (status, printed, _) = run("nash --stream --time-limit 0.2", hard());
    assert_eq!((status, &lines(&printed).pop().unwrap()["complete"]), (3, &json!(false)));
}

#[test]
fn parts_are_files_that_merge() {
    let files = [0, 1].map(|part| format!("{}/part-{part}.json", env!("CARGO_TARGET_TMPDIR")));
    for (part, file) in files.iter().enumerate() {
        text(&format!("nash --part {part}/2 --output {file}"), IRRATIONAL);
    }
    assert_eq!(text(&format!("nash - --merge {}", files.join(" ")), IRRATIONAL), text("nash", IRRATIONAL));
    let (status, printed, _) = run(&format!("nash - --json --merge {}", files[0]), IRRATIONAL);
    assert_eq!(
        (status, &serde_json::from_str::<Value>(&printed).unwrap()["missing_parts"]),
        (3, &json!([1]))
    );
    let (status, _, error) = run(&format!("nash - --merge {}", files[1]), BACH);
    assert!(status == 1 && error.contains("part-1.json") && error.contains("another game"), "{error}");
    let stopped = format!("{}.stopped", files[0]);
    assert_eq!(run(&format!("nash --part 0/1 --time-limit 0.1 --output {stopped}"), hard()).0, 1);
    assert!(!std::path::Path::new(&stopped).exists());
}

#[test]
fn latex_is_written_or_refused() {
    for (line, fragment) in [
        ("components", "\\frac{3}{5}"),
        ("convert", "tabular"),
        ("correlated", "conv"),
        ("picture --equilibria", "tikzpicture"),
        ("dependency --basis", "p_{0,1}"),
    ] {
        assert!(text(&format!("{line} --latex"), BACH).contains(fragment), "{line}");
    }
    for line in
        ["nash", "correlated --dim", "dependency --find", "dependency --curve", "ideal --dim", "batch"]
    {
        let (status, _, message) = run(&format!("{line} --latex"), BACH);
        assert!(status == 1 && message.contains("LaTeX"), "{line}");
    }
}

#[test]
fn each_job_answers_in_json_and_in_text() {
    let ideal = text("dependency --json", BACH);
    let cases = [
        ("solve", BACH, "/best_welfare/value", json!("5"), "worst: "),
        ("nash -", BACH, "/points/2/rational/0/0", json!("3/5"), "#0: 3/5, #1: 2/5"),
        ("components", IRRATIONAL, "/components/1/dim", json!(0), "sqrt(2)/2"),
        ("refine --proper", BACH, "/proper/2", json!(true), "Proper: 0, 1, 2"),
        (
            "refine --stable",
            r#"{"payoffs": [[[1, 0], [0, 1]], [[1, 0], [0, 1]]]}"#,
            "/stable_strategies/1/support/0/0",
            json!(1),
            "strategies: 2",
        ),
        ("dependency --above 2,-1", BACH, "/exists/exists", json!(false), "exists: no"),
        ("dependency --at 1,1 --vertices", BACH, "/vertices/0/1", json!("2/5"), "vertices: 1"),
        ("dependency --region", BACH, "/region/cells/0/equations/0", json!("k_0 - k_1"), "k_0 < 2"),
        ("dependency --boxes 4", BACH, "/boxes/inside", json!([]), "0 inside"),
        (
            "dependency --supremum 1 --tolerance 0.1",
            BACH,
            "/supremum/upper",
            json!("2"),
            "need not be attained",
        ),
        ("dependency --improve", BACH, "/improvements/2/exists", json!(true), "than 6/5, 6/5: yes"),
        ("dependency --arcs", BACH, "/arcs/isolated", json!([]), "arcs: 1"),
        ("ci --graph none --samples 3", BACH, "/samples/0/rational/0", json!("6/25"), "samples: 1"),
        ("ideal --in-box 0..1 --positive p_0_0-p_1_0", BACH, "/exists/exists", json!(true), "p_0_0 = 3/5"),
        ("nash --pure", BACH, "/profiles", json!([[0, 0], [1, 1]]), "#1, #1"),
        ("nash --one", BACH, "/rational_payoffs/0", json!("3"), "3, 2"),
        (
            "nash --symmetric --format symmetric",
            "0,3\n1,2",
            "/points/0/rational/1/0",
            json!("1/2"),
            "Symmetric",
        ),
        ("nash --totally-mixed", BACH, "/finite", json!(true), "p_0_0 = 3/5"),
        ("nash --exact", IRRATIONAL, "/exact/2/0/1/root_index", json!(1), "((2 - sqrt(2))/2, sqrt(2)/2)"),
        ("nash --totally-mixed --exact", IRRATIONAL, "/exact/0/2/1/root_index", json!(1), "sqrt(2)/2"),
        ("nash --one --exact", BACH, "/exact/0/0/0/rational", json!("1"), "3, 2"),
        ("correlated", BACH, "/dim", json!(3), "(#0, #0): 2/7"),
        ("correlated --facets --f-vector", BACH, "/f_vector", json!([5, 9, 6, 1]), "facets: 6"),
        ("correlated --coarse --payoffs", BACH, "/dim", json!(2), "\n  3, 2"),
        ("correlated --minimize 0", BACH, "/value", json!("6/5"), "Optimum: 6/5"),
        ("correlated --maximize -1,0,0,-1", BACH, "/value", json!("-12/25"), "Optimum: -12/25"),
        ("dependency --curve --matrices", BACH, "/smooth", json!(false), "konstanz matrix:"),
        ("dependency --to macaulay2", BACH, "/proved", json!(true), "I = ideal"),
        ("ci --graph none --dim --modulo 32003", BACH, "/degree", json!(1), "ZZ/32003"),
        ("ci --statement 0;1 --basis --proof", BACH, "/proved", json!(true), "basis: 3 generators"),
        ("ideal --real-points", BACH, "/real_points/0/rational/0", json!("3/5"), "real points: 1"),
        ("ideal --decompose --primary --radical", &ideal, "/primes/0/dim", json!(2), "primes: "),
        ("ideal --fractions --dim", PARAMETRIC, "/fractions", json!("QQ(e)"), "dim: 0"),
        (
            "dependency --hilbert --smooth --singular",
            BACH,
            "/hilbert_polynomial",
            json!("4*t"),
            "smooth: false",
        ),
        ("dependency --matrices --minors 4", BACH, "/minors/variables/0", json!("k_0"), "minors: "),
        ("ci 2x2x2x2x2 --graph 0-1 --generic", "", "/genus", json!("175"), "degree 146"),
        ("correlated --type --nash-faces", BACH, "/automorphisms", json!("12"), "point 2: dim 0"),
        ("family --between ..1", PARAMETRIC, "/at_values/0/count", json!("infinite"), "0 < e < 1"),
        ("family --discriminant", PARAMETRIC, "/factors/0/polynomial", json!("e"), "best response"),
        ("family docs/games/dilemmas.json", "", "/chambers/3/count", json!(3), "t - 1"),
        ("count 3x3x3", "", "/count", json!("10"), ": 10"),
        ("count", PARAMETRIC, "/parameter", json!("e"), "e = 0"),
        ("nash --set e=1", PARAMETRIC, "/points/2/rational/1/0", json!("1/2"), "#0: 1/2"),
        ("dominated docs/games/entry.csv", "", "/kept/1", json!([0, 1]), "Leave"),
        ("maximin --player 1", BACH, "/value", json!("6/5"), "player 1: 6/5"),
        ("check --point 3/5,2/5;0.4,0.6", BACH, "/equilibrium", json!(true), "a Nash equilibrium"),
        (
            "check docs/games/bach.csv --point Bach;Stravinsky",
            "",
            "/violation/gain",
            json!("2"),
            "not a Nash",
        ),
        ("check --kind coarse --point 1/2,0,0,1/2", BACH, "/equilibrium", json!(true), "coarse"),
        ("check --graph none --point 6/25,9/25,4/25,6/25", BACH, "/equilibrium", json!(true), "equilibrium"),
        ("convert", "3 2\n1 2\n3 4\n5 6\n\n0 0\n0 0\n0 7", "/payoffs/1/5", json!("7"), "\"format\": [3, 2]"),
        ("random 2x3 --range 4..4", "", "/payoffs/1/5", json!("4"), "\"format\": [2, 3]"),
    ];
    for (line, input, pointer, value, fragment) in cases {
        let (json, text) = (answer(line, input), text(line, input));
        assert_eq!(json.pointer(pointer), Some(&value), "{line}: {json}");
        assert!(text.contains(fragment), "{line}:\n{text}");
    }
    assert_eq!(answer("picture", BACH)["svg"].as_str().unwrap().trim(), text("picture", BACH).trim());
}

#[test]
fn a_probable_ideal_stays_probable_in_a_pipe() {
    let game = text("random 2x2x2 --seed 1", "");
    for (option, is_proved) in [("", false), (" --proof", true)] {
        let ideal = text(&format!("ci --graph 0-1,1-2 --json{option}"), &game);
        assert_eq!(answer("ideal --dim --proof", &ideal)["proved"], is_proved);
    }
}

#[test]
fn a_game_survives_each_form() {
    let original = answer("convert docs/games/entry.csv", "");
    for form in ["json", "nfg", "csv"] {
        let again = answer("convert", &text(&format!("convert docs/games/entry.csv --to {form}"), ""));
        assert_eq!(
            (&again["payoffs"], &again["strategy_labels"]),
            (&original["payoffs"], &original["strategy_labels"]),
            "{form}"
        );
    }
}

#[test]
fn workbooks_are_read_or_refused_by_cell() {
    let (one, several) = ("cli/tests/workbooks/one-sheet.xlsx", "cli/tests/workbooks/several-sheets.xlsx");
    let bytes = std::fs::read(format!("{ROOT}/{one}")).unwrap();
    assert_eq!(text(&format!("solve {one}"), ""), text("solve docs/games/bach.csv", ""));
    assert_eq!(run("solve", &bytes).1, text("solve docs/games/bach.csv", ""));
    assert_eq!(answer(&format!("convert {several} --sheet Blocks"), "")["payoffs"][0][0], "3/10");
    let refusals = [
        ("", "choose one with --sheet"),
        (" --sheet Date", "cell B5 holds a date"),
        (" --sheet Error", "cell A2 holds the error #DIV/0!"),
        (" --sheet Far", "XFD1048576"),
        (" --sheet None", "no sheet \"None\""),
    ];
    for (option, cause) in refusals {
        let (status, _, stderr) = run(&format!("solve {several}{option}"), "");
        assert!(status == 1 && stderr.contains(cause), "{option}: {stderr}");
    }
    for end in (4..bytes.len()).step_by(499) {
        let (status, _, stderr) = run("solve", &bytes[..end]);
        assert!(status == 1 && stderr.contains("no .xlsx workbook"), "{end}: {stderr}");
    }
}

#[test]
fn failures_name_their_cause_and_change_nothing() {
    let file = format!("{}/kept.json", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&file, "kept").unwrap();
    let cases = [
        ("solve nothing.csv", "", 1, "nothing.csv: "),
        ("solve docs", "", 1, "folder"),
        ("solve", "1,2\n3,4", 1, "--format zero-sum"),
        ("solve", PARAMETRIC, 1, "--set e=1"),
        ("batch nash", BACH, 1, "-- nash"),
        ("docs/games/bach.csv", "", 2, "gametheory solve FILE"),
        ("nash --modulo 7", BACH, 1, "ZZ/7"),
        ("ci", BACH, 1, "give a model"),
        ("ci --graph 0-2", BACH, 1, "no player \"2\""),
        ("check --point 1,0", BACH, 1, "2 players"),
        ("random 2y2", "", 1, "no format"),
        ("nash --one --pure", BACH, 2, "cannot be used with"),
        ("nash --time-limit soon", BACH, 2, "seconds"),
        ("nash --format xml", BACH, 2, "zero-sum"),
    ];
    for (line, input, expected, cause) in cases {
        let (status, stdout, stderr) = run(&format!("{line} --output {file}"), input);
        assert!(
            status == expected && stdout.is_empty() && stderr.contains(cause),
            "{line}: {status} {stderr}"
        );
    }
    assert_eq!(std::fs::read_to_string(file).unwrap(), "kept");
}

#[test]
fn a_time_limit_gives_a_marked_answer_and_its_own_status() {
    let hard = hard();
    for line in ["solve", "nash", "ideal --dim --decompose", "correlated"] {
        let line = format!("{line} --time-limit 0.3");
        let (status, text, _) = run(&line, &hard);
        assert!(status == 3 && text.contains("PARTIAL"), "{line}: {status} {text}");
        let (status, json, _) = run(&format!("{line} --json"), &hard);
        assert_eq!(
            (status, &serde_json::from_str::<Value>(&json).unwrap()["complete"]),
            (3, &json!(false)),
            "{line}"
        );
    }
    assert!(run("solve --time-limit 0.3", &hard).1.contains("gametheory nash FILE, with no time limit"));
}

#[test]
fn no_label_or_argument_sends_a_control_code() {
    let label = "\u{1b}[2J\u{9b}\u{7f}\u{202e}\r";
    let mut game = answer("convert docs/games/entry.csv", "");
    game["title"] = label.into();
    game["player_labels"][0] = label.into();
    game["strategy_labels"][0] = json!([label, label, label]);
    let lines = [
        "solve",
        "nash",
        "nash --pure",
        "nash --one",
        "correlated",
        "correlated --maximize 0",
        "dominated",
        "maximin",
    ];
    let more = [
        "check --point 2;0",
        "convert",
        "convert --to table",
        "batch -- convert",
        &format!("solve {label}"),
        label,
    ];
    for line in lines.iter().chain(&more) {
        let (_, stdout, stderr) = run(line, game.to_string());
        let printed = stdout + &stderr;
        assert!(printed.contains("[2J") || line == &label, "{line}: {printed}");
        assert!(
            !printed.contains(|c: char| c != '\n' && c.is_control() || c == '\u{202e}'),
            "{line}: {printed:?}"
        );
    }
    assert_eq!(answer("convert", &game.to_string())["title"], label);
}

#[test]
fn the_answer_is_the_same_on_any_number_of_threads() {
    let game = text("random 3x3x3 --seed 5 --range -3..3", "");
    assert_eq!(text("solve --json --threads 1", &game), text("solve --json --threads 4", &game));
}

#[test]
fn help_manual_and_completions_know_every_subcommand() {
    let texts = ["--help", "manual", "completions bash", "completions zsh", "completions fish"]
        .map(|line| text(line, ""));
    for name in [
        "solve",
        "nash",
        "correlated",
        "dependency",
        "ideal",
        "count",
        "check",
        "picture",
        "convert",
        "random",
        "batch",
    ] {
        assert!(texts.iter().all(|text| text.contains(name)), "{name}");
    }
}
