//! All that the library writes for a paper compiles with pdflatex, and labels come out as they went in.

use std::path::Path;
use std::process::Command;

use gametheory::game::Game;
use gametheory::poly::Ring;
use gametheory::real::real_roots;
use gametheory::{Context, Result};

const LABELS: [&str; 6] = ["50% & #1", r"\input{x}", "$a_b^c$", "[1]", "~<|>", "café\nnoir"];

fn body() -> Result<String> {
    let (context, mut parts) = (&Context::new(), Vec::new());
    for payoffs in [
        "[2, 2], \"payoffs\": [[0, 0, -1, 1], [2, 2, -1, 1]]",
        "[2, 2, 2], \"payoffs\": [[0,0,0,0,0,0,0,0], [0,-1,0,0,1,0,0,0], [3,0,-1,0,-1,0,-1,0]]",
        "[2, 2, 2], \"payoffs\": [[1,1,1,0,0,0,0,1], [1,1,0,0,1,0,0,1], [1,0,1,0,1,0,0,1]]",
    ] {
        let mut game = Game::parse(format!("{{\"format\": {payoffs}}}").as_bytes())?;
        game.set_title(&LABELS.concat())?;
        for player in 0..game.players() {
            game.set_player_label(player, LABELS[5 - player])?;
            (0..2).try_for_each(|own| game.set_strategy_label(player, own, LABELS[2 * player + own]))?;
        }
        parts.extend([game.to_latex()?, game.describe_equilibria(context)?.to_latex(context, &game)?]);
        parts.extend([
            game.draw_equilibria(context)?.to_tikz(),
            game.draw_payoffs(context, game.players() == 2)?.to_tikz(),
        ]);
        parts.push(format!("${}$", game.correlated_polytope(context)?.to_latex(context)?));
    }
    let polynomial =
        Ring::parse("QQ[long_name_2_]")?.parse_polynomial("(long_name_2_^3 - 2)*(3*long_name_2_^2 - 1/2)")?;
    parts.push(format!("${}$", polynomial.to_latex()));
    parts.extend(real_roots(context, &polynomial)?.iter().map(|root| format!("${}$", root.0.to_latex())));
    Ok(parts.join("\n\n"))
}

#[test]
fn a_paper_compiles() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let paper = format!(
        "\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{}\n\\end{{document}}\n",
        body().unwrap()
    );
    std::fs::write(folder.join("paper.tex"), paper).unwrap();
    let run = |program: &str, arguments: &[&str]| {
        let output = Command::new(program)
            .args(arguments)
            .current_dir(folder)
            .output()
            .expect("scripts/setup-hosts latex installs it");
        let printed = String::from_utf8_lossy(&output.stdout).into_owned();
        assert!(output.status.success(), "{printed}");
        printed
    };
    run("pdflatex", &["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"]);
    let text = run("pdftotext", &["paper.pdf", "-"]);
    assert!(text.contains("50% & #1") && text.contains(r"\input{x}") && text.contains("[1]"), "{text}");
}
