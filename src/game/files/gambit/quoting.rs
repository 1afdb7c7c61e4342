//! Labels between quotes.
//!
//! The format has the escape `\"`. Gambit 16.7 also writes `\\`, but misreads it, and refuses names with
//! characters outside printable ASCII or with stray spaces. We write those characters as `\u{e9}`,
//! which Gambit keeps as text and we read back, so that it opens every file and no label is lost.
//! Each save in Gambit multiplies the backslashes, so we write them as escapes too, whose own can be told.
//! An escape has at least two digits, because `\u{a}` is an accent in LaTeX.

/// Where a label stands, which decides which characters Gambit allows in it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// A title or comment.
    Prose,
    /// The name of a player, strategy or outcome.
    Name,
    /// A name that Gambit would refuse as it stands, so its first character is escaped.
    TakenName,
}

pub(super) fn quote(label: &str, role: Role) -> String {
    let mut quoted = String::from('"');
    for (at, character) in label.char_indices() {
        let rest = &label[at + character.len_utf8()..];
        let is_plain = match character {
            _ if role == Role::TakenName && at == 0 => false,
            '\\' => false,
            ' ' => role == Role::Prose || !(at == 0 || rest.is_empty() || rest.starts_with(' ')),
            '\n' | '\t' => role == Role::Prose,
            _ => character.is_ascii_graphic() || (role == Role::Prose && !character.is_control()),
        };
        match character {
            '"' => quoted.push_str("\\\""),
            _ if is_plain => quoted.push(character),
            _ => quoted += &format!("\\u{{{:02x}}}", u32::from(character)),
        }
    }
    quoted + "\""
}

/// The length of the label that starts `text`, both quotes included; `None` if it never closes.
pub(super) fn quoted_length(text: &str) -> Option<usize> {
    let mut escaped = false;
    let closing = text.bytes().skip(1).position(|byte| {
        let closes = byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        closes
    });
    closing.map(|position| position + 2)
}

/// The label that a quoted text stands for. A backslash that starts no escape stands for itself.
pub(super) fn unquote(quoted: &str) -> String {
    let (mut label, mut rest) = (String::new(), &quoted[1..quoted.len() - 1]);
    while let Some(start) = rest.find('\\') {
        label.push_str(&rest[..start]);
        let after = rest[start..].trim_start_matches('\\');
        let run = rest.len() - start - after.len();
        let (backslashes, escaped) = match code_point(after) {
            Some(escape) => (if was_one_backslash(run) { 0 } else { (run - 1) / 2 }, Some(escape)),
            None if after.starts_with('"') => (run / 2, None),
            None => (run.div_ceil(2), None),
        };
        label.extend(std::iter::repeat_n('\\', backslashes));
        label.extend(escaped.map(|(character, _)| character));
        rest = escaped.map_or(after, |(_, tail)| tail);
    }
    label + rest
}

/// Whether saves in Gambit turn one backslash into this many. It reads n as 2n - 1 and writes twice
/// that, which gives 1, 2, 6, 22, ...: the n for which 3n - 2 is a power of 4.
fn was_one_backslash(run: usize) -> bool {
    (3 * run - 2).is_power_of_two()
}

/// The character of the escape that `text` continues after its backslash, and what follows it.
fn code_point(text: &str) -> Option<(char, &str)> {
    let code = text.strip_prefix("u{")?;
    let (digits, rest) = code.split_at(code.bytes().take(6).take_while(u8::is_ascii_hexdigit).count());
    let number = u32::from_str_radix(digits, 16).ok().filter(|_| digits.len() >= 2)?;
    Some((char::from_u32(number)?, rest.strip_prefix('}')?))
}
