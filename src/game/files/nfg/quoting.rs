//! Labels between quotes.
//!
//! The format has the escape `\"`. Gambit 16.7 also writes `\\`, but misreads it, and refuses names with
//! characters outside printable ASCII or with stray spaces. We write those characters as `\u{e9}`,
//! which Gambit keeps as text and we read back, so that it opens every file and no label is lost.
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
    let starts_no_escape = |next: char| next.is_ascii_graphic() && !matches!(next, '"' | '\\');
    let mut quoted = String::from('"');
    for (at, character) in label.char_indices() {
        let rest = &label[at + character.len_utf8()..];
        let is_plain = match character {
            _ if role == Role::TakenName && at == 0 => false,
            '\\' => rest.starts_with(starts_no_escape) && !rest.starts_with("u{"),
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
    while let Some((plain, after)) = rest.split_once('\\') {
        let (character, tail) = escape(after).unwrap_or(('\\', after));
        label.push_str(plain);
        label.push(character);
        rest = tail;
    }
    label + rest
}

/// The character of the escape that `text` continues, and what follows it.
fn escape(text: &str) -> Option<(char, &str)> {
    code_point(text).or_else(|| Some((text.chars().next()?, text.strip_prefix(['"', '\\'])?)))
}

fn code_point(text: &str) -> Option<(char, &str)> {
    // Gambit doubles the backslash when it saves one of our files.
    let code = text.strip_prefix('\\').unwrap_or(text).strip_prefix("u{")?;
    let (digits, rest) = code.split_at(code.bytes().take(6).take_while(u8::is_ascii_hexdigit).count());
    let number = u32::from_str_radix(digits, 16).ok().filter(|_| digits.len() >= 2)?;
    Some((char::from_u32(number)?, rest.strip_prefix('}')?))
}
