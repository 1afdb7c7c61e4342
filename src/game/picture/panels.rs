//! Lays out the payoffs of each pair of players in a panel.

use super::drawing::{Anchor, Drawing, Paint, Pixel};
use super::frame::{CHARACTER_WIDTH, DOT, LEFT, NAME_CHARACTERS, Plot, SIZE, shortened};
use super::{Point, Scene, bounds};
use crate::Result;
use crate::context::Job;

const LINE_HEIGHT: f64 = 14.0;
/// Nash payoffs get their coordinates written beside them if they are this few and this short.
const MOST_CAPTIONS: usize = 12;
const CAPTION_CHARACTERS: usize = 16;

/// A layer that is a point or a segment is drawn thick, the lower layers thicker, so that all stay visible.
#[derive(Clone, Copy)]
struct Style {
    class: &'static str,
    legend: &'static str,
    fill: u32,
    outline: u32,
    thickness: f64,
}

const FEASIBLE: Style =
    Style { class: "feasible", legend: "Feasible", fill: 0xfbe9a0, outline: 0xa8861d, thickness: 22.0 };
const CORRELATED: Style =
    Style { class: "correlated", legend: "Correlated", fill: 0x6cc69b, outline: 0x17694a, thickness: 15.0 };
const CONTINUUM: Style =
    Style { class: "continuum", legend: "Nash continuum", fill: 0x5470c6, outline: 0x22357a, thickness: 5.0 };

const REGION: Style =
    Style { class: "dependency", legend: "Dependency", fill: 0xd27a76, outline: 0xb0204f, thickness: 5.0 };

pub(super) fn draw(scenes: &[Scene], title: &str, names: &[&str], job: &Job) -> Result<Drawing> {
    let title = if title.is_empty() { "Payoffs" } else { title };
    let mut picture = Drawing::new([0.0, 0.0], title);
    for (index, scene) in scenes.iter().enumerate() {
        let name = |player: usize| match names[player] {
            "" => format!("Payoff of player {player}"),
            name => format!("Payoff of {}", shortened(name, NAME_CHARACTERS)),
        };
        let mut plot = Plot::new(bounds(scene.feasible.iter()), scene.players.map(name), title);
        plot.scene(scene, job)?;
        if index == scenes.len() / 2 {
            plot.heading(title);
            plot.legend(scene);
        }
        picture.append(plot.picture);
    }
    Ok(picture)
}

impl Plot {
    fn pixels(&self, points: &[Point], job: &Job) -> Result<Vec<Pixel>> {
        points.iter().map(|point| job.poll().map(|()| self.pixel(point))).collect()
    }

    fn scene(&mut self, scene: &Scene, job: &Job) -> Result<()> {
        self.polygon(self.pixels(&scene.feasible, job)?, FEASIBLE);
        self.polygon(self.pixels(&scene.correlated, job)?, CORRELATED);
        for (rectangles, (class, opacity, width)) in
            scene.region.iter().flatten().zip([("dependency", 0.6, 1.5), ("undecided", 0.2, 0.5)])
        {
            let rectangle = |corners: &[Point; 2]| {
                let [[left, bottom], [right, top]] = corners.each_ref().map(|corner| self.pixel(corner));
                job.poll().map(|()| vec![[left, bottom], [right, bottom], [right, top], [left, top]])
            };
            let paint = Paint { opacity, ..Paint::line(class, REGION.outline, width).filled(REGION.outline) };
            self.picture.lines(rectangles.iter().map(rectangle).collect::<Result<_>>()?, paint);
        }
        for corners in &scene.continua {
            self.polygon(self.pixels(corners, job)?, CONTINUUM);
        }
        let pixels = self.pixels(&scene.nash, job)?;
        pixels.iter().for_each(|&pixel| self.picture.circle(pixel, 4.5, DOT));
        if pixels.len() <= MOST_CAPTIONS && scene.is_exact {
            self.captions(&scene.nash, &pixels);
        }
        Ok(())
    }

    fn polygon(&mut self, corners: Vec<Pixel>, Style { class, fill, outline, thickness, .. }: Style) {
        let [x, y] = corners[0];
        if corners.iter().all(|corner| (corner[0] - x).hypot(corner[1] - y) < 1.0) {
            return self.picture.circle([x, y], thickness / 2.0, Paint::line(class, fill, 0.0).filled(fill));
        }
        let (stroke, width) = if is_thin(&corners) { (fill, thickness) } else { (outline, 1.2) };
        self.picture.lines(vec![corners], Paint::line(class, stroke, width).filled(fill));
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
                let (x, anchor) =
                    if place[0] > *x { (place[0], Anchor::Start) } else { (place[1], Anchor::End) };
                self.picture.text([x, place[3] - 3.0], anchor, 12.0, &caption);
                taken.push(place);
            }
        }
    }

    fn legend(&mut self, scene: &Scene) {
        let y = SIZE[1] - 28.0;
        let more = [(&CONTINUUM, !scene.continua.is_empty()), (&REGION, scene.region.is_some())];
        let more =
            Vec::from_iter(more.into_iter().filter(|(_, is_drawn)| *is_drawn).map(|(style, _)| Some(style)));
        let mut x = LEFT + 90.0 - [0.0, 70.0, 175.0][more.len()];
        for style in [Some(&FEASIBLE), Some(&CORRELATED), None].into_iter().chain(more) {
            match style {
                Some(style) => self.polygon(
                    vec![[x, y - 7.0], [x + 14.0, y - 7.0], [x + 14.0, y + 7.0], [x, y + 7.0]],
                    Style { class: "legend", ..*style },
                ),
                None => self.picture.circle([x + 9.0, y], 4.5, Paint { class: "legend", ..DOT }),
            }
            let name = style.map_or("Nash", |style| style.legend);
            self.picture.text([x + 21.0, y + 4.5], Anchor::Start, 13.0, name);
            x += 50.0 + CHARACTER_WIDTH * name.len() as f64;
        }
    }
}

/// Whether a polygon is on average less than a pixel wide.
fn is_thin(corners: &[Pixel]) -> bool {
    let edges = || corners.iter().zip(corners.iter().cycle().skip(1));
    let twice_area: f64 = edges().map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum();
    twice_area.abs() < edges().map(|(a, b)| (a[0] - b[0]).hypot(a[1] - b[1])).sum()
}
