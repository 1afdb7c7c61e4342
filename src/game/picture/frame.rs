//! A plot with two axes, their ticks and their names.

use super::axis::Axis;
use super::drawing::{Anchor, Drawing, Paint, Pixel};
use crate::arith::Rational;

pub(super) const SIZE: Pixel = [640.0, 600.0];
/// The frame of the plot, and the room between it and the outer ticks.
pub(super) const LEFT: f64 = 110.0;
const RIGHT: f64 = 610.0;
const TOP: f64 = 48.0;
const BOTTOM: f64 = 488.0;
const INSET: f64 = 24.0;

/// An estimate, since the viewer chooses the font.
pub(super) const CHARACTER_WIDTH: f64 = 7.0;
pub(super) const TITLE_CHARACTERS: usize = 48;
pub(super) const NAME_CHARACTERS: usize = 24;

pub(super) const DOT: Paint = Paint::line("nash", 0xffffff, 1.0).filled(0);

pub(super) struct Plot {
    axes: [Axis; 2],
    pub(super) picture: Drawing,
}

fn across(fraction: f64) -> f64 {
    LEFT + INSET + fraction * (RIGHT - LEFT - 2.0 * INSET)
}

fn up(fraction: f64) -> f64 {
    BOTTOM - INSET - fraction * (BOTTOM - TOP - 2.0 * INSET)
}

pub(super) fn shortened(text: &str, characters: usize) -> String {
    match text.char_indices().nth(characters) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

impl Plot {
    /// Each axis covers its range.
    pub(super) fn new(ranges: [[&Rational; 2]; 2], names: [String; 2], title: &str) -> Self {
        let (axes, mut picture, mut grid) =
            (ranges.map(Axis::covering), Drawing::new(SIZE, title), Vec::new());
        let ticks = axes[0].ticks();
        let room = (across(ticks[1].0) - across(0.0)) / CHARACTER_WIDTH;
        let is_crowded = ticks.iter().any(|(_, text)| text.chars().count() as f64 + 1.0 > room);
        for (index, (fraction, text)) in ticks.into_iter().enumerate() {
            grid.push(vec![[across(fraction), TOP], [across(fraction), BOTTOM]]);
            if !is_crowded || index % 2 == 0 {
                picture.text([across(fraction), BOTTOM + 18.0], Anchor::Middle, 12.0, &text);
            }
        }
        for (fraction, text) in axes[1].ticks() {
            grid.push(vec![[LEFT, up(fraction)], [RIGHT, up(fraction)]]);
            picture.text([LEFT - 7.0, up(fraction) + 4.0], Anchor::End, 12.0, &text);
        }
        picture.lines(grid, Paint { is_dashed: true, ..Paint::line("grid", 0xcccccc, 1.0) });
        picture.lines(
            vec![vec![[LEFT, TOP], [LEFT, BOTTOM], [RIGHT, BOTTOM]]],
            Paint::line("frame", 0x333333, 1.0),
        );
        let places = [([across(0.5), BOTTOM + 44.0], Anchor::Middle), ([26.0, up(0.5)], Anchor::Upright)];
        for ((axis, name), (at, anchor)) in axes.iter().zip(names).zip(places) {
            picture.text(
                at,
                anchor,
                14.0,
                &axis.shift().map_or_else(|| name.clone(), |shift| format!("({name}) {shift}")),
            );
        }
        Self { axes, picture }
    }

    pub(super) fn heading(&mut self, text: &str) {
        self.picture.text(
            [across(0.5), TOP - 18.0],
            Anchor::Middle,
            16.0,
            &shortened(text, TITLE_CHARACTERS),
        );
    }

    pub(super) fn pixel(&self, [x, y]: &[Rational; 2]) -> Pixel {
        [across(self.axes[0].fraction(x)), up(self.axes[1].fraction(y))]
    }
}
