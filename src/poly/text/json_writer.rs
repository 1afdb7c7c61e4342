//! The one writer of JSON. Keys keep their order, and lists are produced while they are written, so a
//! large answer is in memory only as its text.

/// A value to be written. Exact numbers are strings, since most readers would round them.
pub(crate) enum Json<'a> {
    Scalar(serde_json::Value),
    List(Box<dyn Iterator<Item = Json<'a>> + 'a>),
    /// A list that a file shows with a line for each item.
    Lines(Box<dyn Iterator<Item = Json<'a>> + 'a>),
    Object(Vec<(&'static str, Json<'a>)>),
}

/// What comes before the first item of a list or an object, between two, and after the last.
type Gaps = [&'static str; 3];

/// The white space of a text.
struct Layout {
    colon: &'static str,
    inline: Gaps,
    lines: Gaps,
    outermost: Gaps,
}

const TIGHT: Gaps = ["", ",", ""];
const COMPACT: Layout = Layout { colon: ":", inline: TIGHT, lines: TIGHT, outermost: TIGHT };
const FILE: Layout = Layout {
    colon: ": ",
    inline: ["", ", ", ""],
    lines: ["\n    ", ",\n    ", "\n  "],
    outermost: ["\n  ", ",\n  ", "\n"],
};

impl<'a> Json<'a> {
    /// The string that `value` displays as.
    pub(crate) fn text(value: impl ToString) -> Self {
        Self::Scalar(value.to_string().into())
    }

    pub(crate) fn texts(values: impl IntoIterator<Item: ToString + 'a, IntoIter: 'a>) -> Self {
        Self::list(values.into_iter().map(Self::text))
    }

    pub(crate) fn list(items: impl IntoIterator<Item: Into<Self>, IntoIter: 'a>) -> Self {
        Self::List(Box::new(items.into_iter().map(|item| item.into())))
    }

    pub(crate) fn lines(items: impl Iterator<Item = Self> + 'a) -> Self {
        Self::Lines(Box::new(items))
    }

    pub(crate) fn object<const N: usize>(members: [(&'static str, Self); N]) -> Self {
        Self::Object(members.into())
    }

    /// An object with more members.
    pub(crate) fn with<const N: usize>(mut self, more: [(&'static str, Self); N]) -> Self {
        if let Self::Object(members) = &mut self {
            members.extend(more);
        }
        self
    }

    /// The text without white space.
    pub(crate) fn compact(self) -> String {
        self.written(&COMPACT, "")
    }

    /// The text for a file that people read, with a line for each key of the outermost object.
    pub(crate) fn file(self) -> String {
        self.written(&FILE, "\n")
    }

    fn written(self, layout: &Layout, end: &str) -> String {
        let mut out = Vec::new();
        self.write(layout, layout.outermost, &mut out);
        out.extend(end.as_bytes());
        String::from_utf8(out).expect("every piece is UTF-8")
    }

    fn write(self, layout: &Layout, gaps: Gaps, out: &mut Vec<u8>) {
        let item = |item: Self, out: &mut Vec<u8>| item.write(layout, layout.inline, out);
        match self {
            Self::Scalar(value) => serde_json::to_writer(out, &value).expect("a vector takes any scalar"),
            Self::List(items) => enclose(*b"[]", gaps, items, out, item),
            Self::Lines(items) => enclose(*b"[]", layout.lines, items, out, item),
            Self::Object(members) => enclose(*b"{}", gaps, members.into_iter(), out, |(key, value), out| {
                item(Self::text(key), out);
                out.extend(layout.colon.as_bytes());
                item(value, out);
            }),
        }
    }
}

fn enclose<T>(
    [open, close]: [u8; 2],
    [first, between, last]: Gaps,
    items: impl Iterator<Item = T>,
    out: &mut Vec<u8>,
    write: impl Fn(T, &mut Vec<u8>),
) {
    out.push(open);
    let (mut before, mut after) = (first, "");
    for item in items {
        out.extend(before.as_bytes());
        write(item, out);
        (before, after) = (between, last);
    }
    out.extend(after.as_bytes());
    out.push(close);
}

macro_rules! from_scalars {
    ($($scalar:ty),*) => {$(
        impl From<$scalar> for Json<'_> {
            fn from(value: $scalar) -> Self {
                Self::Scalar(value.into())
            }
        }
    )*};
}

// A double that is not finite becomes `null`.
from_scalars!(bool, u32, u64, usize, i64, isize, f64, &str, String);

impl<'a, T: Into<Self>> From<Option<T>> for Json<'a> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Scalar(serde_json::Value::Null), Into::into)
    }
}

impl<'a, T: Into<Self> + 'a> From<Vec<T>> for Json<'a> {
    fn from(items: Vec<T>) -> Self {
        Self::list(items)
    }
}

impl<'a, T: Into<Self> + Clone> From<&'a [T]> for Json<'a> {
    fn from(items: &'a [T]) -> Self {
        Self::list(items.iter().cloned())
    }
}

#[cfg(test)]
mod tests {
    use super::Json;

    #[test]
    fn both_layouts_keep_the_order_and_escape_text() {
        let sample = || {
            let rows = [vec![1.0, f64::INFINITY].into(), Json::object([("k", None::<bool>.into())])];
            Json::object([
                ("z", "\"Zoë\"\\\n\0".into()),
                ("rows", Json::lines(rows.into_iter())),
                ("none", Json::lines(std::iter::empty())),
            ])
        };
        assert_eq!(
            sample().compact(),
            r#"{"z":"\"Zoë\"\\\n\u0000","rows":[[1.0,null],{"k":null}],"none":[]}"#
        );
        let file = r#"{
  "z": "\"Zoë\"\\\n\u0000",
  "rows": [
    [1.0, null],
    {"k": null}
  ],
  "none": []
}
"#;
        assert_eq!(sample().file(), file);
    }
}
