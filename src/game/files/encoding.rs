//! From a file's bytes to text with `\n` line ends.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::context::Job;
use crate::poly::text::{Source, quoted_line};
use crate::{Error, Result};

const MOST_UTF8_BYTES_PER_BYTE: usize = 3;

pub(super) fn decode<'a>(bytes: &'a [u8], job: &Job) -> Result<Cow<'a, str>> {
    let (encoding, mark_length) = detect(bytes)?;
    let bytes = &bytes[mark_length..];
    let (mut text, malformed) = match std::str::from_utf8(bytes) {
        Ok(text) if encoding == UTF_8 => (text.into(), false),
        _ => {
            job.reserve(bytes.len().saturating_mul(MOST_UTF8_BYTES_PER_BYTE))?;
            encoding.decode_without_bom_handling(bytes)
        }
    };
    // Tools that add a mark do not always look for one, and DOS ends a file with Ctrl-Z.
    let trimmed = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if trimmed.len() < text.len() || trimmed.contains('\r') {
        job.reserve(trimmed.len())?;
        text = with_unix_line_ends(trimmed).into();
    }
    let refuse = |at: usize, problem: String| Err(Source(&text).locate(&text[at..], Error::parse(problem)));
    if malformed {
        let at = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
        return refuse(at, format!("the file is in {}, but this line is not valid in it", encoding.name()));
    }
    if let Some(at) = text.find('\0') {
        return refuse(at, "the file holds a NUL byte, so it is not text".into());
    }
    if let Some(at) = (encoding == WINDOWS_1252).then(|| foreign_word(&text)).flatten() {
        let word = quoted_line(&text[at..]);
        return refuse(
            at,
            format!("{word} seems to be in another code page than Windows-1252; save the file as UTF-8"),
        );
    }
    Ok(text)
}

fn with_unix_line_ends(text: &str) -> String {
    let (mut lines, mut unix) = (text.split('\r'), String::with_capacity(text.len()));
    unix.extend(lines.next());
    unix.extend(lines.flat_map(|line| ["\n", line.strip_prefix('\n').unwrap_or(line)]));
    unix
}

/// The encoding and the length of its byte-order mark. A game starts with an ASCII character, which
/// gives away UTF-16 even without a mark.
fn detect(bytes: &[u8]) -> Result<(&'static Encoding, usize)> {
    if let [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] = bytes {
        return Err(Error::parse("the file is in UTF-32; save it as UTF-8"));
    }
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(Error::parse(
            "the file is a workbook or an archive, and not text; save its table as CSV",
        )
        .at("line 1"));
    }
    Ok(Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
        [1..0x80, 0, ..] => (UTF_16LE, 0),
        [0, 1..0x80, ..] => (UTF_16BE, 0),
        _ if bytes.is_ascii() || is_mostly_utf8(bytes) => (UTF_8, 0),
        _ => (WINDOWS_1252, 0),
    }))
}

/// A UTF-8 file with a stray byte is damaged, and reading it as Windows-1252 would garble the rest.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    valid >= invalid
}

/// Where four accented letters or signs follow each other. Western words have no such runs, but
/// Cyrillic, Greek or Chinese ones do when they are read as Windows-1252.
fn foreign_word(text: &str) -> Option<usize> {
    let mut run = 0;
    text.char_indices().find_map(|(at, character)| {
        run = if ('¡'..='ÿ').contains(&character) { run + 1 } else { 0 };
        (run == 4).then(|| at - 3 * 'ÿ'.len_utf8())
    })
}
