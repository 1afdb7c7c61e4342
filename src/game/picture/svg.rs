//! Lays a scene out and writes it. There are no ids, scripts or style sheets, so that any number of
//! pictures can stand inline in one page.

use super::axis::Axis;
use super::{Point, Scene, bounds};
use crate::Result;
use crate::context::Job;

const SIZE: [f64; 2] = [640.0, 600.0];
/// The frame of the plot, and the room between it and the outer ticks.
const LEFT: f64 = 110.0;
const RIGHT: f64 = 610.0;
const TOP: f64 = 48.0;
const BOTTOM: f64 = 488.0;
const INSET: f64 = 24.0;

/// Estimates, since the viewer chooses the font.
const CHARACTER_WIDTH: f64 = 7.0;
const LINE_HEIGHT: f64 = 14.0;
const TITLE_CHARACTERS: usize = 48;
const NAME_CHARACTERS: usize = 24;
/// Nash payoffs get their coordinates written beside them if they are this few and this short.
const MOST_CAPTIONS: usize = 12;
const CAPTION_CHARACTERS: usize = 16;

/// A layer that is a point or a segment is drawn thick, the lower layers thicker, so that all stay visible.
struct Style {
    class: &'static str,
    legend: &'static str,
    fill: &'static str,
    outline: &'static str,
    thickness: f64,
}

const FEASIBLE: Style =
    Style { class: "feasible", legend: "Feasible", fill: "#fbe9a0", outline: "#a8861d", thickness: 22.0 };
const CORRELATED: Style =
    Style { class: "correlated", legend: "Correlated", fill: "#6cc69b", outline: "#17694a", thickness: 15.0 };
const CONTINUUM: Style = Style {
    class: "continuum",
    legend: "Nash continuum",
    fill: "#5470c6",
    outline: "#22357a",
    thickness: 5.0,
};

const REGION: Style =
    Style { class: "dependency", legend: "Dependency", fill: "#d27a76", outline: "#b0204f", thickness: 5.0 };

type Pixel = [f64; 2];

struct Canvas {
    axes: [Axis; 2],
    lines: Vec<String>,
}

pub(super) fn draw(scenes: &[Scene], title: &str, names: &[&str], job: &Job) -> Result<String> {
    let ([width, height], title) =
        ([SIZE[0] * scenes.len() as f64, SIZE[1]], if title.is_empty() { "Payoffs" } else { title });
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" font-size="12">"#
        ),
        format!("<title>{}</title>", escaped(title)),
        format!(r#"<rect width="{width}" height="{height}" fill="white"/>"#),
    ];
    for (index, scene) in scenes.iter().enumerate() {
        let mut canvas =
            Canvas { axes: bounds(scene.feasible.iter()).map(Axis::covering), lines: Vec::new() };
        if index == scenes.len() / 2 {
            canvas.text(
                [across(0.5), TOP - 18.0],
                r#"text-anchor="middle" font-size="16""#,
                &shortened(title, TITLE_CHARACTERS),
            );
        }
        canvas.scene(scene, names, job)?;
        if index == scenes.len() / 2 {
            canvas.legend(scene);
        }
        match index {
            0 => lines.extend(canvas.lines),
            _ => lines.push(format!(
                "<g transform=\"translate({})\">\n{}\n</g>",
                SIZE[0] * index as f64,
                canvas.lines.join("\n")
            )),
        }
    }
    Ok(lines.join("\n") + "\n</svg>\n")
}

fn across(fraction: f64) -> f64 {
    LEFT + INSET + fraction * (RIGHT - LEFT - 2.0 * INSET)
}

fn up(fraction: f64) -> f64 {
    BOTTOM - INSET - fraction * (BOTTOM - TOP - 2.0 * INSET)
}

impl Canvas {
    fn pixels(&self, points: &[Point], job: &Job) -> Result<Vec<Pixel>> {
        let pixel = |[x, y]: &Point| [across(self.axes[0].fraction(x)), up(self.axes[1].fraction(y))];
        points.iter().map(|point| job.poll().map(|()| pixel(point))).collect()
    }

    fn text(&mut self, [x, y]: Pixel, attributes: &str, text: &str) {
        self.lines.push(format!(r#"<text x="{x:.1}" y="{y:.1}" {attributes}>{}</text>"#, escaped(text)));
    }

    fn scene(&mut self, scene: &Scene, names: &[&str], job: &Job) -> Result<()> {
        self.axes(scene.players, names);
        self.polygon(&self.pixels(&scene.feasible, job)?, &FEASIBLE);
        self.polygon(&self.pixels(&scene.correlated, job)?, &CORRELATED);
        for (rectangles, (class, opacity, width)) in
            scene.region.iter().flatten().zip([("dependency", 0.6, 1.5), ("undecided", 0.2, 0.5)])
        {
            let mut path = String::new();
            for corners in rectangles {
                let [[left, bottom], [right, top]] = self.pixels(corners, job)?[..] else { continue };
                path += &format!("M{left:.1} {bottom:.1}H{right:.1}V{top:.1}H{left:.1}z");
            }
            let style = format!(
                r#"class="{class}" fill="{0}" stroke="{0}" stroke-width="{width}" stroke-linecap="round" opacity="{opacity}""#,
                REGION.outline
            );
            self.lines.extend((!path.is_empty()).then(|| format!(r#"<path {style} d="{path}"/>"#)));
        }
        for corners in &scene.continua {
            self.polygon(&self.pixels(corners, job)?, &CONTINUUM);
        }
        let pixels = self.pixels(&scene.nash, job)?;
        pixels.iter().for_each(|&pixel| self.dot(pixel));
        if pixels.len() <= MOST_CAPTIONS && scene.is_exact {
            self.captions(&scene.nash, &pixels);
        }
        Ok(())
    }

    fn axes(&mut self, players: [usize; 2], names: &[&str]) {
        let mut grid = String::new();
        let ticks = self.axes[0].ticks();
        let room = (across(ticks[1].0) - across(0.0)) / CHARACTER_WIDTH;
        let is_crowded = ticks.iter().any(|(_, text)| text.chars().count() as f64 + 1.0 > room);
        for (index, (fraction, text)) in ticks.into_iter().enumerate() {
            grid += &format!("M{:.1} {TOP}V{BOTTOM}", across(fraction));
            if !is_crowded || index % 2 == 0 {
                self.text([across(fraction), BOTTOM + 18.0], r#"text-anchor="middle""#, &text);
            }
        }
        for (fraction, text) in self.axes[1].ticks() {
            grid += &format!("M{LEFT} {:.1}H{RIGHT}", up(fraction));
            self.text([LEFT - 7.0, up(fraction) + 4.0], r#"text-anchor="end""#, &text);
        }
        self.lines.extend([
            format!(r##"<path d="{grid}" fill="none" stroke="#ccc" stroke-dasharray="3 3"/>"##),
            format!(r##"<path d="M{LEFT} {TOP}V{BOTTOM}H{RIGHT}" fill="none" stroke="#333"/>"##),
        ]);
        let [horizontal, vertical] = [0, 1].map(|axis| {
            let name = match names[players[axis]] {
                "" => format!("player {}", players[axis]),
                name => shortened(name, NAME_CHARACTERS),
            };
            match self.axes[axis].shift() {
                Some(shift) => format!("(Payoff of {name}) {shift}"),
                None => format!("Payoff of {name}"),
            }
        });
        let style = r#"text-anchor="middle" font-size="14""#;
        self.text([across(0.5), BOTTOM + 44.0], style, &horizontal);
        self.text([-up(0.5), 26.0], &format!(r#"{style} transform="rotate(-90)""#), &vertical);
    }

    fn polygon(&mut self, corners: &[Pixel], style: &Style) {
        let Style { class, fill, outline, thickness, .. } = style;
        let points = Vec::from_iter(corners.iter().map(|[x, y]| format!("{x:.1},{y:.1}"))).join(" ");
        let [x, y] = corners[0];
        let is_point = corners.iter().all(|corner| (corner[0] - x).hypot(corner[1] - y) < 1.0);
        self.lines.push(if is_point {
            let radius = thickness / 2.0;
            format!(r#"<circle class="{class}" cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="{fill}"/>"#)
        } else {
            let (stroke, width) = if is_thin(corners) { (fill, *thickness) } else { (outline, 1.2) };
            format!(
                r#"<polygon class="{class}" points="{points}" fill="{fill}" stroke="{stroke}" stroke-width="{width}" stroke-linejoin="round"/>"#
            )
        });
    }

    fn dot(&mut self, [x, y]: Pixel) {
        self.lines.push(format!(r#"<circle class="nash" cx="{x:.1}" cy="{y:.1}" r="4.5" stroke="white"/>"#));
    }

    /// Puts each caption beside its dot, away from the others if it can, and never over a dot or a caption.
    fn captions(&mut self, points: &[Point], pixels: &[Pixel]) {
        let middle = pixels.iter().map(|[_, y]| y).sum::<f64>() / pixels.len() as f64;
        let mut taken = Vec::from_iter(pixels.iter().map(|[x, y]| [x - 5.0, x + 5.0, y - 5.0, y + 5.0]));
        for ([first, second], [x, y]) in points.iter().zip(pixels) {
            let caption = format!("({first}, {second})").replace('-', "−");
            let length = caption.chars().count();
            let width = CHARACTER_WIDTH * length as f64;
            let (right, left, above, below) = (x + 7.0, x - 7.0 - width, y - 7.0 - LINE_HEIGHT, y + 7.0);
            let [outer, inner] = if *y > middle { [below, above] } else { [above, below] };
            let places = [[right, outer], [left, outer], [right, inner], [left, inner]];
            let is_free = |&[x0, x1, y0, y1]: &[f64; 4]| {
                let is_apart =
                    |other: &[f64; 4]| x1 < other[0] || other[1] < x0 || y1 < other[2] || other[3] < y0;
                length <= CAPTION_CHARACTERS && LEFT < x0 && x1 < SIZE[0] && taken.iter().all(is_apart)
            };
            if let Some(place) =
                places.map(|[x, y]| [x, x + width, y, y + LINE_HEIGHT]).into_iter().find(is_free)
            {
                let (x, anchor) = if place[0] > *x { (place[0], "start") } else { (place[1], "end") };
                self.text([x, place[3] - 3.0], &format!(r#"text-anchor="{anchor}""#), &caption);
                taken.push(place);
            }
        }
    }

    fn legend(&mut self, scene: &Scene) {
        let (y, attributes) = (SIZE[1] - 28.0, r#"font-size="13""#);
        let more = [(&CONTINUUM, !scene.continua.is_empty()), (&REGION, scene.region.is_some())];
        let more =
            Vec::from_iter(more.into_iter().filter(|(_, is_drawn)| *is_drawn).map(|(style, _)| Some(style)));
        let mut x = LEFT + 90.0 - [0.0, 70.0, 175.0][more.len()];
        self.lines.push(r#"<g class="legend">"#.into());
        for style in [Some(&FEASIBLE), Some(&CORRELATED), None].into_iter().chain(more) {
            match style {
                Some(style) => self
                    .polygon(&[[x, y - 7.0], [x + 14.0, y - 7.0], [x + 14.0, y + 7.0], [x, y + 7.0]], style),
                None => self.dot([x + 9.0, y]),
            }
            let name = style.map_or("Nash", |style| style.legend);
            self.text([x + 21.0, y + 4.5], attributes, name);
            x += 50.0 + CHARACTER_WIDTH * name.len() as f64;
        }
        self.lines.push("</g>".into());
    }
}

/// Whether a polygon is on average less than a pixel wide.
fn is_thin(corners: &[Pixel]) -> bool {
    let edges = || corners.iter().zip(corners.iter().cycle().skip(1));
    let twice_area: f64 = edges().map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum();
    twice_area.abs() < edges().map(|(a, b)| (a[0] - b[0]).hypot(a[1] - b[1])).sum()
}

fn shortened(text: &str, characters: usize) -> String {
    match text.char_indices().nth(characters) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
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
