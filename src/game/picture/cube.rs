//! The equilibria of a 2×2 game in the square, and those of a 2×2×2 game in the cube.

use super::drawing::{Anchor, Drawing, Paint, Pixel};
use super::frame::{DOT, NAME_CHARACTERS, TITLE_CHARACTERS, shortened};
use crate::game::Game;
use crate::game::format::describe;
use crate::game::nash::{EquilibriumSet, Stroke};
use crate::{Context, Error, Result};

const SIZE: Pixel = [640.0, 600.0];
const ORIGIN: Pixel = [110.0, 520.0];
/// Where each player's axis points, in the square and in the cube. No two diagonals of the cube seem parallel.
const AXES: [&[Pixel]; 2] = [&[[440.0, 0.0], [0.0, -440.0]], &[[330.0, 0.0], [0.0, -330.0], [150.0, -105.0]]];
const INK: u32 = 0x22357a;

/// The corners of the convex hull, in order (Andrew).
fn hull(mut points: Vec<Pixel>) -> Vec<Pixel> {
    points.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    let mut corners: Vec<Pixel> = Vec::new();
    for _ in 0..2 {
        let start = corners.len();
        for &[x, y] in &points {
            while let [.., a, b] = corners[start..]
                && (b[0] - a[0]) * (y - a[1]) <= (b[1] - a[1]) * (x - a[0])
            {
                corners.pop();
            }
            corners.push([x, y]);
        }
        corners.pop();
        points.reverse();
    }
    corners
}

impl Game {
    /// The Nash equilibria of a 2×2 game in the square, or of a 2×2×2 game in the cube. Each axis is the probability of a player's
    /// first strategy. A curved surface is hatched. Undefined for other formats. At the time limit it fails.
    pub fn draw_equilibria(&self, context: &Context) -> Result<Drawing> {
        if !matches!(self.format(), [2, 2] | [2, 2, 2]) {
            return Err(Error::undefined(format!(
                "the picture of the equilibria needs a 2x2 or 2x2x2 game, but this is {}",
                describe(self.format())
            )));
        }
        let (job, axes) = (context.start()?, AXES[self.players() - 2]);
        let strokes = EquilibriumSet::of(self.equilibria(false, &job)?, &job)?.sketch(&job)?;
        let pixel = |shares: &[f64]| {
            [0, 1].map(|at| {
                ORIGIN[at] + axes.iter().zip(shares).map(|(axis, share)| axis[at] * share).sum::<f64>()
            })
        };
        let pixels = |points: &[Vec<f64>]| Vec::from_iter(points.iter().map(|point| pixel(point)));
        let title = if self.title().is_empty() { "Nash equilibria" } else { self.title() };
        let mut picture = Drawing::new(SIZE, title);
        picture.text([SIZE[0] / 2.0, 36.0], Anchor::Middle, 16.0, &shortened(title, TITLE_CHARACTERS));
        let corner = |bits: usize| pixel(&[0, 1, 2].map(|axis| (bits >> axis & 1) as f64));
        for (bits, axis) in
            (0..1 << axes.len()).flat_map(|bits| (0..axes.len()).map(move |axis| (bits, axis)))
        {
            let ends = [bits, bits | 1 << axis];
            if ends[0] != ends[1] {
                picture.lines(
                    vec![ends.map(corner).into()],
                    Paint { is_dashed: ends.contains(&4), ..Paint::line("frame", 0x888888, 1.0) },
                );
            }
        }
        let beside = |bits: usize, [x, y]: Pixel| [corner(bits)[0] + x, corner(bits)[1] + y];
        let rooms = [([0, 1], [0.0, 22.0]), ([0, 2], [-16.0, 4.0]), ([1, 5], [18.0, 8.0])];
        for (player, (ends, room)) in rooms.into_iter().enumerate().take(axes.len()) {
            let [from, to] = ends.map(|end| beside(end, room));
            picture.text(from, Anchor::Middle, 12.0, "0");
            picture.text(to, Anchor::Middle, 12.0, "1");
            let [x, y] = [0, 1].map(|at| (from[at] + to[at]) / 2.0);
            let name = |label: &str, usual: String| {
                if label.is_empty() { usual } else { shortened(label, NAME_CHARACTERS) }
            };
            let (who, what) = (
                name(self.player_label(player)?, format!("player {player}")),
                name(self.strategy_label(player, 0)?, "#0".into()),
            );
            let (at, anchor) = [
                ([x, y + 18.0], Anchor::Middle),
                ([x - 18.0, y], Anchor::Upright),
                ([x - 4.0, y + 16.0], Anchor::Start),
            ][player];
            picture.text(at, anchor, 14.0, &format!("{who}: {what}"));
        }
        for stroke in &strokes {
            match stroke {
                Stroke::Hull(vertices) => picture.lines(
                    vec![hull(pixels(vertices))],
                    Paint { opacity: 0.45, ..Paint::line("continuum", INK, 1.5).filled(0x5470c6) },
                ),
                Stroke::Hatching(lines) => picture.lines(
                    lines.iter().map(|line| pixels(line)).collect(),
                    Paint::line("surface", 0x5470c6, 0.9),
                ),
                Stroke::Curve(points) => picture.lines(vec![pixels(points)], Paint::line("curve", INK, 3.5)),
                Stroke::Dot(point) => {
                    // Two dotted lines tell where in the cube it is.
                    if let [x, y, z] = point[..]
                        && point.iter().any(|share| share.fract() > 0.0)
                    {
                        let guide = pixels(&[vec![x, y, z], vec![x, 0.0, z], vec![x, 0.0, 0.0]]);
                        picture.lines(
                            vec![guide],
                            Paint { is_dashed: true, ..Paint::line("guide", 0xb0204f, 0.8) },
                        );
                    }
                    picture.circle(pixel(point), 5.5, DOT);
                }
            }
        }
        Ok(picture)
    }
}
