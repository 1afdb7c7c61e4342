//! Macaulay2, Singular and msolve read the ideals that we write, and find our Gröbner bases.
//! The programs must be on PATH: see `scripts/setup-hosts`.

use std::path::PathBuf;
use std::process::{Command, Stdio};

use gametheory::Context;
use gametheory::game::Game;
use gametheory::ideal::Ideal;
use gametheory::poly::{Ring, RingMap};

fn ideals() -> Vec<Ideal> {
    let texts = [
        ("QQ[x,y]", "x^2/3 - 123456789012345678901234567890*y, -x*y + 1/7"),
        ("ZZ/101[x,x2,x_2]", "x^2 - x2, -x2*x_2 + 50, x*x_2 - 3*x2"),
        ("ZZ/2[a,b]", "a^2 + b, a*b + 1"),
        ("ZZ/1073741827[e,E]", "e^2 - 536870912*E, 0, 3*E^2 - e"),
        ("QQ[pi,ideal,R,I,o1]", "pi^2 - ideal, R*I - 2*o1, I^2 - pi"),
        ("QQ[ε,var0,x_01,x_1,exit]", "ε^2 - var0, x_01 - 2*x_1, exit^2 - x_1*ε"),
        ("QQ[p,p_0,p_0_1,alpha_2]", "p^2 - p_0, p_0*p_0_1 - alpha_2"),
        ("QQ[x]", "3"),
        ("ZZ/5[x]", "0"),
        ("QQ[x]", ""),
    ];
    let mut ideals: Vec<Ideal> =
        texts.iter().map(|(ring, text)| Ideal::parse(&Ring::parse(ring).unwrap(), text).unwrap()).collect();
    let words = "alpha beta gamma delta eps epsilon eta theta iota kappa lambda mu nu xi rho sigma tau upsilon \
                 phi chi psi omega zeta";
    let letters = ('a'..='z').chain('A'..='Z').map(String::from);
    let names: Vec<String> = letters.chain(words.split(' ').map(String::from)).collect();
    ideals.push(Ideal::parse(&Ring::new(7, &names).unwrap(), &names.join("+")).unwrap());
    let game = Game::random(&[2, 2, 2], &Ring::parse("QQ").unwrap(), 1).unwrap();
    ideals.push(game.nash_ideal(&Context::new()).unwrap());
    ideals.push(game.spohn_ideal(&Context::new()).unwrap());
    ideals
}

fn input_file(name: &str, text: &str) -> PathBuf {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, text).unwrap();
    path
}

fn output_of(command: &mut Command) -> String {
    let output = command.stdin(Stdio::null()).output();
    let output = output.unwrap_or_else(|error| panic!("{command:?}: {error}; run scripts/setup-hosts"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// `basis` is the peer's Gröbner basis of `ideal`, in the peer's `names` for its variables.
fn assert_same_basis(ideal: &Ideal, names: &str, basis: &str) {
    let context = Context::new();
    let names: Vec<&str> = names.split(',').map(str::trim).collect();
    let ring = Ring::new(ideal.ring().characteristic(), &names).unwrap();
    let renaming = RingMap::parse(&ring, ideal.ring(), &ideal.ring().variables().join(",")).unwrap();
    let theirs = Ideal::parse(&ring, basis).unwrap_or_else(|error| panic!("{basis}: {error}"));
    assert!(
        theirs.image(&context, &renaming).unwrap().equals(&context, ideal).unwrap(),
        "{ideal:?}: {basis}"
    );
    let count = theirs.generators().iter().filter(|generator| !generator.is_zero()).count();
    assert_eq!(count, ideal.groebner_basis(&context).unwrap().generator_count(), "{ideal:?}: {basis}");
}

/// The peer prints two lines for each ideal: its variables and its basis.
fn assert_same_bases(ideals: &[Ideal], output: &str) {
    let lines: Vec<&str> = output.lines().collect();
    assert_eq!(lines.len(), 2 * ideals.len(), "{output}");
    ideals
        .iter()
        .zip(lines.chunks(2))
        .for_each(|(ideal, answer)| assert_same_basis(ideal, answer[0], answer[1]));
}

#[test]
fn macaulay2_reads_our_ideals() {
    let report = r#"
        Plain = (coefficientRing R)[apply(numgens R, index -> getSymbol("name" | toString index))];
        print demark(",", toString \ gens Plain);
        print toString flatten entries (map(Plain, R, gens Plain)) gens gb I;
    "#;
    let mut ideals = ideals();
    let ring = Ring::parse("ZZ/32003[x,y]").unwrap();
    let long: Vec<String> = (0..3000).map(|n| format!("{}*x^{}*y^{}", n + 1, n % 100, n / 100)).collect();
    ideals.push(Ideal::parse(&ring, &long.join("+")).unwrap());
    let script: String = ideals.iter().map(|ideal| ideal.to_macaulay2() + report).collect();
    let output = output_of(Command::new("M2").arg("--script").arg(input_file("export.m2", &script)));
    assert_same_bases(&ideals, &output);
}

#[test]
fn singular_reads_our_ideals() {
    let report = "short = 0; print(varstr(R)); print(string(std(I))); kill R;\n";
    let script: String = ideals().iter().map(|ideal| ideal.to_singular().unwrap() + report).collect();
    let output = output_of(Command::new("Singular").arg("-q").arg(input_file("export.sing", &script)));
    assert_same_bases(&ideals(), &output);
}

#[test]
fn msolve_reads_our_ideals() {
    // msolve has no way to write the zero ideal.
    for ideal in ideals().into_iter().filter(|ideal| ideal.generators().iter().any(|f| !f.is_zero())) {
        let input = ideal.to_msolve().unwrap();
        let output =
            output_of(Command::new("msolve").args(["-g", "2", "-f"]).arg(input_file("export.ms", &input)));
        let basis: String = output.lines().filter(|line| !line.starts_with('#')).collect();
        assert_same_basis(&ideal, input.lines().next().unwrap(), basis.trim_end_matches(':'));
    }
}
