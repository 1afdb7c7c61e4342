use super::parse_number;
use crate::ErrorKind::{self, InvalidArgument, LimitExceeded, Parse};
use crate::context::Random;
use crate::poly::Ring;
use crate::{Error, Result};

fn expand(ring: &str, text: &str) -> Result<String> {
    Ok(Ring::parse(ring)?.parse_polynomial(text)?.to_string())
}

#[track_caller]
fn assert_error(error: Error, kind: ErrorKind, part: &str) {
    assert!(
        error.kind() == kind && error.message().contains(part),
        "{error:?} is not {kind:?} with {part:?}"
    );
}

#[test]
fn numbers_are_read_exactly() {
    let cases = [
        (".5", "1/2"),
        ("+4", "4"),
        ("1E+2", "100"),
        ("−3", "-3"),
        ("–3e–1", "-3/10"),
        (" 6 / -4 ", "-3/2"),
        ("5.", "5"),
        ("-0", "0"),
        ("0.1", "1/10"),
        ("12.5e-3", "1/80"),
        ("1.25e1", "25/2"),
        ("007", "7"),
        ("9999999999999999999", "9999999999999999999"),
        ("99999999999999999999.5", "199999999999999999999/2"),
    ];
    for (text, value) in cases {
        assert_eq!(parse_number(text).unwrap().to_string(), value, "{text}");
    }
}

#[test]
fn bad_numbers_name_their_cause() {
    let long = "1".repeat(100_001);
    let cases = [
        ("1/0", Parse, "denominator 0"),
        ("NaN", Parse, "finite"),
        ("-inf", Parse, "finite"),
        ("1,5", Parse, "decimal point"),
        ("", Parse, "empty"),
        (".", Parse, "not a number"),
        ("1e", Parse, "not a number"),
        ("--1", Parse, "not a number"),
        ("1/2/3", Parse, "not a number"),
        ("1_000", Parse, "not a number"),
        ("1e999999999999", LimitExceeded, "exponent"),
        ("1e-99999999999999999999999", LimitExceeded, "exponent"),
        (&long, LimitExceeded, "digits"),
        (&format!("{}e1", &long[1..]), LimitExceeded, "digits"),
        (&format!(".{}", &long[1..]), LimitExceeded, "digits"),
    ];
    for (text, kind, part) in cases {
        assert_error(parse_number(text).unwrap_err(), kind, part);
    }
    assert!(parse_number(&"9".repeat(100_000)).is_ok());
    assert!(parse_number(&format!("1{}e1", "0".repeat(99_999))).is_err());
}

#[test]
fn rings_are_read_and_written() {
    for (text, written) in
        [("QQ", "QQ"), (" ZZ / 101 [ a, b_1 ] ", "ZZ/101[a,b_1]"), ("QQ[]", "QQ"), ("QQ[ε]", "QQ[ε]")]
    {
        assert_eq!(Ring::parse(text).unwrap().to_string(), written);
    }
    let cases = [
        ("RR", Parse, "not a ring"),
        ("QQ[x", Parse, "not a ring"),
        ("ZZ/-3", Parse, "not a ring"),
        ("ZZ/0", InvalidArgument, "prime"),
        ("ZZ/15", InvalidArgument, "not prime"),
        ("ZZ/99999999999999999999999", InvalidArgument, "prime"),
        ("QQ[x,y,x]", InvalidArgument, "named twice"),
        ("QQ[x,]", InvalidArgument, "not a variable name"),
        ("QQ[2x]", InvalidArgument, "not a variable name"),
        (&format!("QQ[{}]", "x".repeat(1025)), LimitExceeded, "1025 bytes"),
        (&format!("QQ[{}]", ",".repeat(100_000)), LimitExceeded, "100001 variables"),
    ];
    for (text, kind, part) in cases {
        assert_error(Ring::parse(text).unwrap_err(), kind, part);
    }
}

#[test]
fn polynomials_are_expanded() {
    let cases = [
        ("QQ[x,y]", "y*3*x*y - 2/3*y", "3*x*y^2 - 2/3*y"),
        ("QQ[x,y]", "-(x - y)^2*2", "-2*x^2 + 4*x*y - 2*y^2"),
        ("QQ[x,y]", "x*-y − -x**2 + .5", "x^2 - x*y + 1/2"),
        ("QQ[x,y]", "x/(1+1)^2/-3 - 2^3", "-1/12*x - 8"),
        ("QQ[x,y]", "(x+y)*(x-y) - x^2 + y^2", "0"),
        ("QQ[x,y]", "(x+1)^0 + x^0 + 1e1", "12"),
        ("QQ[x,y]", "(x/2+1) + (x/3)*3/2 - y/5 - (1)", "x - 1/5*y"),
        ("ZZ/7[x]", "(x+1)^7 + x/2 + 14/7", "x^7 - 3*x + 3"),
        ("QQ[e\u{301},p\u{302}_1]", "e\u{301} – 2*p\u{302}_1", "e\u{301} - 2*p\u{302}_1"),
        ("ZZ/2[x]", "-x - 1", "x + 1"),
        ("QQ", "-1", "-1"),
    ];
    for (ring, text, expanded) in cases {
        assert_eq!(expand(ring, text).unwrap(), expanded, "{text}");
    }
}

#[test]
fn bad_polynomials_give_position_and_cause() {
    let cases = [
        ("x + zed", Parse, "position 5: \"zed\" is not a variable of ZZ/7[x,e]"),
        ("− 2x", Parse, "position 4: expected an operator"),
        ("x +", Parse, "position 4: expected a number"),
        ("x*(x+1", Parse, "position 3: this bracket is never closed"),
        ("x)", Parse, "position 2"),
        ("x^-1", Parse, "position 3: an exponent"),
        ("x^2^3", Parse, "position 4"),
        ("1/x", Parse, "position 3: only a constant"),
        ("x/0", Parse, "division by zero"),
        ("x/(3+4)", Parse, "division by zero in ZZ/7"),
        ("1 + x/14", InvalidArgument, "divisible by 7"),
        ("2e+1", Parse, "ambiguous"),
        ("x +\n  ?", Parse, "line 2, column 3"),
        ("x^20000*x^20000", LimitExceeded, "degree"),
    ];
    for (text, kind, part) in cases {
        assert_error(expand("ZZ/7[x,e]", text).unwrap_err(), kind, part);
    }
}

#[test]
fn huge_requests_are_refused() {
    let coprime: Vec<String> = (1..30_000).map(|n| format!("e^{n}/{}", 1_000_000_000 + n)).collect();
    let cases = [
        ("(".repeat(1_000_000), "nested"),
        ("(e+1)^99999999".into(), "exponent"),
        ("(e+1)^30000".into(), "too large"),
        ("(a+b+c+d+e+1)^100".into(), "too large"),
        ("((9^9999)^9999)^9999".into(), "too large"),
        ("(((1/3)^999)^999)^999".into(), "too large"),
        ("9^32767*".repeat(10_000) + "1", "too large"),
        (coprime.join("+"), "too large"),
        ("(e+1)^9+".repeat(1_000_000) + "1", "too large"),
        ("(7^9999/3^9999*e)".to_owned() + &"+(e)".repeat(100_000), "too large"),
        (["9^32767"; 4].join("*"), "digits"),
    ];
    for (text, part) in cases {
        assert_error(expand("QQ[a,b,c,d,e]", &text).unwrap_err(), LimitExceeded, part);
    }
}

#[test]
fn the_exponents_of_a_wide_ring_are_paid_for() {
    let names: Vec<String> = (0..65_536).map(|index| format!("x{index}")).collect();
    let ring = Ring::new(0, &names).unwrap();
    assert_eq!(ring.parse_polynomial(&names[..10].join("+")).unwrap().term_count(), 10);
    assert_error(ring.parse_polynomial(&names.join("+")).unwrap_err(), LimitExceeded, "too large");
}

#[test]
fn long_sums_and_deep_brackets_are_read() {
    let ring = Ring::parse("QQ[x,y]").unwrap();
    let terms: Vec<String> =
        (0..100_000).map(|n| format!("{}/6*x^{}*y^{}", n + 1, n % 300, n / 300)).collect();
    assert_eq!(ring.parse_polynomial(&terms.join(" - ")).unwrap().poly().len(), 100_000);
    assert_eq!(ring.parse_polynomial("(x+y+1)^60").unwrap().poly().len(), 61 * 62 / 2);
    assert_eq!(expand("QQ[x]", &format!("{}x{}", "(-".repeat(1000), ")".repeat(1000))).unwrap(), "x");
}

#[test]
fn lists_are_read_bare_or_wrapped() {
    let ring = Ring::parse("QQ[x,y]").unwrap();
    let read = |text| {
        ring.parse_polynomials(text).map(|list| list.iter().map(|p| p.to_string()).collect::<Vec<_>>())
    };
    for text in ["(x), y-1", "{x, y-1}", "[x,\ny-1]\n", "ideal (x, (y-1))", "ideal{x,y-1}"] {
        assert_eq!(read(text).unwrap(), ["x", "y - 1"], "{text}");
    }
    for text in ["", " {} ", "ideal()"] {
        assert!(read(text).unwrap().is_empty());
    }
    for text in ["x,", ",x", "{x", "{x]", "{x} y", "x y", "{"] {
        assert_eq!(read(text).unwrap_err().kind(), Parse, "{text}");
    }
}

#[test]
fn whatever_is_read_is_written_back_the_same() {
    let tokens = ["x", "y", "e", "2", "7", ".5", "+", "-", "−", "*", "*", "/", "^2", "(", ")", " ", ","];
    let mut random = Random::from_seed(5);
    let mut read = 0;
    for ring in ["QQ[x,y,e]", "ZZ/7[x,y,e]"].map(|text| Ring::parse(text).unwrap()) {
        for _ in 0..20_000 {
            let text: String = (0..=random.below(8)).map(|_| tokens[random.below(17) as usize]).collect();
            if let Ok(polynomial) = ring.parse_polynomial(&text) {
                assert_eq!(ring.parse_polynomial(&polynomial.to_string()).unwrap(), polynomial, "{text}");
                read += 1;
            }
        }
    }
    assert!(read > 1000);
}
