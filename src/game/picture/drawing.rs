//! A picture as a list of marks, and its SVG and TikZ.
//!
//! The SVG has no ids, scripts or style sheets, so that any number of pictures can stand inline in one page.

use crate::poly::text::latex;

/// From the top left corner.
pub(in crate::game) type Pixel = [f64; 2];

/// The points of TeX for a pixel, unless the picture would be wider than a page.
const POINTS_PER_PIXEL: f64 = 0.53;
const PAGE_WIDTH: f64 = 470.0;
/// TeX has no memory for a long path.
const LINES_PER_PATH: usize = 40;

/// A drawing that can be written as SVG or as TikZ. Its layout may change from one release to the next.
#[derive(Clone, Debug)]
pub struct Drawing {
    size: Pixel,
    title: String,
    marks: Vec<Mark>,
}

/// Colours are 0xRRGGBB.
#[derive(Clone, Copy, Debug)]
pub(super) struct Paint {
    pub(super) class: &'static str,
    pub(super) fill: Option<u32>,
    pub(super) stroke: u32,
    pub(super) width: f64,
    pub(super) opacity: f64,
    pub(super) is_dashed: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
    /// The middle of a text that runs upwards.
    Upright,
}

#[derive(Clone, Debug)]
enum Mark {
    Text(Pixel, Anchor, f64, String),
    Circle(Pixel, f64, Paint),
    /// Those with a fill are closed.
    Lines(Vec<Vec<Pixel>>, Paint),
}

impl Paint {
    pub(super) const fn line(class: &'static str, stroke: u32, width: f64) -> Self {
        Self { class, fill: None, stroke, width, opacity: 1.0, is_dashed: false }
    }

    pub(super) const fn filled(self, fill: u32) -> Self {
        Self { fill: Some(fill), ..self }
    }

    fn svg(&self) -> String {
        let Self { class, stroke, width, opacity, .. } = self;
        format!(
            r##"class="{class}" fill="{}" stroke="#{stroke:06x}" stroke-width="{width}"{}{}"##,
            self.fill.map_or("none".into(), |fill| format!("#{fill:06x}")),
            if *opacity < 1.0 { format!(r#" opacity="{opacity}""#) } else { String::new() },
            if self.is_dashed { r#" stroke-dasharray="3 3""# } else { "" },
        )
    }

    fn tikz(&self, scale: f64) -> String {
        let colour = |value: u32| {
            format!("{{rgb,255:red,{};green,{};blue,{}}}", value >> 16, value >> 8 & 255, value & 255)
        };
        format!(
            "draw={}, line width={:.2}pt{}{}",
            colour(self.stroke),
            self.width * scale,
            self.fill.map_or(String::new(), |fill| format!(", fill={}", colour(fill))),
            if self.is_dashed { ", densely dashed" } else { "" },
        )
    }
}

impl Drawing {
    pub(super) fn new(size: Pixel, title: &str) -> Self {
        Self { size, title: title.into(), marks: Vec::new() }
    }

    pub(super) fn text(&mut self, at: Pixel, anchor: Anchor, size: f64, text: &str) {
        self.marks.push(Mark::Text(at, anchor, size, text.into()));
    }

    pub(super) fn circle(&mut self, at: Pixel, radius: f64, paint: Paint) {
        self.marks.push(Mark::Circle(at, radius, paint));
    }

    pub(super) fn lines(&mut self, lines: Vec<Vec<Pixel>>, paint: Paint) {
        self.marks.extend((!lines.is_empty()).then_some(Mark::Lines(lines, paint)));
    }

    /// Puts a panel at the right of this one.
    pub(super) fn append(&mut self, mut panel: Self) {
        for mark in &mut panel.marks {
            match mark {
                Mark::Text(at, ..) | Mark::Circle(at, ..) => at[0] += self.size[0],
                Mark::Lines(lines, _) => lines.iter_mut().flatten().for_each(|at| at[0] += self.size[0]),
            }
        }
        self.size = [self.size[0] + panel.size[0], self.size[1].max(panel.size[1])];
        self.marks.extend(panel.marks);
    }

    /// An SVG document.
    pub fn to_svg(&self) -> String {
        let [width, height] = self.size;
        let mut svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" stroke-linecap="round" stroke-linejoin="round">
<title>{}</title>
<rect width="{width}" height="{height}" fill="white"/>
"#,
            escaped(&self.title)
        );
        for mark in &self.marks {
            svg += &match mark {
                Mark::Text([x, y], anchor, size, text) => {
                    let (x, y, anchor) = match anchor {
                        Anchor::Start => (*x, *y, "start"),
                        Anchor::Middle => (*x, *y, "middle"),
                        Anchor::End => (*x, *y, "end"),
                        Anchor::Upright => (-y, *x, r#"middle" transform="rotate(-90)"#),
                    };
                    format!(
                        r#"<text x="{x:.1}" y="{y:.1}" font-size="{size}" text-anchor="{anchor}">{}</text>"#,
                        escaped(text)
                    )
                }
                Mark::Circle([x, y], radius, paint) => {
                    format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" {}/>"#, paint.svg())
                }
                Mark::Lines(lines, paint) => {
                    let line = |line: &Vec<Pixel>| {
                        let corners = Vec::from_iter(line.iter().map(|[x, y]| format!("{x:.1},{y:.1}")));
                        format!("M{}{}", corners.join(" "), if paint.fill.is_some() { "z" } else { "" })
                    };
                    format!(r#"<path d="{}" {}/>"#, String::from_iter(lines.iter().map(line)), paint.svg())
                }
            };
            svg.push('\n');
        }
        svg + "</svg>\n"
    }

    /// A `tikzpicture`, which needs only `\usepackage{tikz}`.
    pub fn to_tikz(&self) -> String {
        let scale = POINTS_PER_PIXEL.min(PAGE_WIDTH / self.size[0]);
        let place = |[x, y]: &Pixel| format!("({x:.1},{y:.1})");
        let mut tikz = format!(
            "\\begin{{tikzpicture}}[x={scale:.3}pt, y=-{scale:.3}pt, line cap=round, line join=round, inner sep=0]\n"
        );
        for mark in &self.marks {
            tikz += &match mark {
                Mark::Text(at, anchor, size, text) => {
                    let anchor = ["base west", "base", "base east", "base, rotate=90"][*anchor as usize];
                    format!(
                        "\\node[anchor={anchor}, scale={:.2}] at {} {{{}}};\n",
                        size * scale / 10.0,
                        place(at),
                        latex::escaped(text)
                    )
                }
                Mark::Circle(at, radius, paint) => format!(
                    "\\path[{}] {} circle[radius={:.2}pt];\n",
                    paint.tikz(scale),
                    place(at),
                    radius * scale
                ),
                Mark::Lines(lines, paint) => {
                    let line = |line: &Vec<Pixel>| {
                        Vec::from_iter(line.iter().map(place).chain(paint.fill.map(|_| "cycle".into())))
                            .join(" -- ")
                    };
                    let path = |lines: &[Vec<Pixel>]| {
                        format!(
                            "\\path[{}] {};\n",
                            paint.tikz(scale),
                            Vec::from_iter(lines.iter().map(line)).join("\n  ")
                        )
                    };
                    match String::from_iter(lines.chunks(LINES_PER_PATH).map(path)) {
                        paths if paint.opacity < 1.0 => format!(
                            "\\begin{{scope}}[opacity={}, transparency group]\n{paths}\\end{{scope}}\n",
                            paint.opacity
                        ),
                        paths => paths,
                    }
                }
            };
        }
        tikz + "\\end{tikzpicture}\n"
    }
}

/// XML cannot hold most control characters even as references, so they become their visible symbols.
pub(in crate::game) fn escaped(text: &str) -> String {
    let mut result = String::new();
    for character in text.chars() {
        match character {
            '&' => result.push_str("&amp;"),
            '<' => result.push_str("&lt;"),
            '>' => result.push_str("&gt;"),
            '"' => result.push_str("&quot;"),
            '\t' | '\n' | '\r' => result.push(' '),
            '\0'..='\x1f' => result.extend(char::from_u32(u32::from('␀') + u32::from(character))),
            '\x7f'..='\u{9f}' | '\u{fffe}' | '\u{ffff}' => result.push(char::REPLACEMENT_CHARACTER),
            _ => result.push(character),
        }
    }
    result
}
