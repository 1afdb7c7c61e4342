//! Writes labels, numbers and variables as LaTeX that needs no package. Numbers and variables are for math mode.

use std::fmt::Display;

/// The names of the letters from α to ω. TeX has none for omicron.
const GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma \
                     tau upsilon varphi chi psi omega";

/// A text that sets as it reads, anywhere in text mode. Other scripts than Latin stay UTF-8, for the document's fonts.
pub(crate) fn escaped(text: &str) -> String {
    let mut result = String::new();
    for character in text.chars() {
        let name = |name: &str| format!("\\text{name}{{}}");
        result += &match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
            // After the end of a row, these would be its options.
            '[' | ']' | '*' => format!("{{{character}}}"),
            '-' | '\'' | ',' if result.ends_with(character) => format!("{{}}{character}"),
            '\\' => name("backslash"),
            '^' => name("asciicircum"),
            '~' => name("asciitilde"),
            '<' => name("less"),
            '>' => name("greater"),
            '|' => name("bar"),
            '`' => "\\texttt{\\char18}".into(),
            '"' => "\\texttt{\\char34}".into(),
            '…' => "\\dots{}".into(),
            '−' => "$-$".into(),
            '×' => "$\\times$".into(),
            'ο' => "$o$".into(),
            'α'..='ω' => {
                format!("$\\{}$", GREEK.split(' ').nth(character as usize - 'α' as usize).unwrap_or_default())
            }
            '\t' | '\n' | '\r' => " ".into(),
            _ if character.is_control() => escaped(&character.escape_default().to_string()),
            _ => character.into(),
        };
    }
    result
}

/// A number that displays as `-3/2` or `4`.
pub(crate) fn rational(value: &impl Display) -> String {
    let text = value.to_string();
    let (sign, magnitude) = text.split_at(usize::from(text.starts_with('-')));
    magnitude
        .split_once('/')
        .map_or_else(|| text.clone(), |(above, below)| format!("{sign}\\frac{{{above}}}{{{below}}}"))
}

/// `p_0_1` has the subscript `0,1`.
pub(crate) fn variable(name: &str) -> String {
    let word = |part: &str| match part {
        _ if part.len() == 1 || part.bytes().all(|byte| byte.is_ascii_digit()) => part.to_owned(),
        _ if ["epsilon", "phi"].contains(&part) || GREEK.split(' ').any(|letter| letter == part) => {
            format!("\\{part}")
        }
        _ => format!("\\mathit{{{part}}}"),
    };
    let parts = Vec::from_iter(name.split('_'));
    if parts.iter().any(|part| part.is_empty() || !part.bytes().all(|byte| byte.is_ascii_alphanumeric())) {
        return format!("\\textit{{{}}}", escaped(name));
    }
    match &parts[1..] {
        [] => word(parts[0]),
        indices => format!(
            "{}_{{{}}}",
            word(parts[0]),
            Vec::from_iter(indices.iter().map(|part| word(part))).join(",")
        ),
    }
}
