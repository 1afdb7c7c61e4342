//! The bifurcation diagram of a family with one parameter, and the phase diagram of one with two.

use super::drawing::{Anchor, Drawing, Paint, Pixel};
use super::frame::{NAME_CHARACTERS, Plot, shortened};
use crate::arith::{Rational, from_big_rational};
use crate::game::format::check_strategy;
use crate::game::nash::{Count, NashFamily, PhaseDiagram};
use crate::real::RealAlgebraic;
use crate::real::chambers::Chambers;
use crate::real::line::Span;
use crate::{BigRational, Context, Error, Result};

const INK: u32 = 0x22357a;
const SHADE: u32 = 0xb4c3ea;
/// The columns of a phase diagram, beside two for each strip.
const COLUMNS: usize = 200;
/// The pixels that a label needs from top to bottom, and to either side.
const LEAST_LABELLED: f64 = 14.0;

/// Some way beyond all the numbers, but not beyond the `given` ends.
fn covering(numbers: impl Iterator<Item = Rational> + Clone, given: [Option<Rational>; 2]) -> [Rational; 2] {
    let all = numbers.chain(given.clone().into_iter().flatten());
    let (low, high) = (all.clone().min().unwrap_or_default(), all.max().unwrap_or_default());
    let margin = if low == high { Rational::ONE } else { (&high - &low) / Rational::from(4) };
    let [own_low, own_high] = given;
    [own_low.unwrap_or(low - &margin), own_high.unwrap_or(high + margin)]
}

/// A light colour, whose hue is far from those of the numbers just before.
fn tint(number: usize) -> u32 {
    let channel = |turn: f64| {
        (214.0 + 38.0 * (std::f64::consts::TAU * (0.381_966 * number as f64 + turn)).cos()) as u32
    };
    channel(0.4) << 16 | channel(0.73) << 8 | channel(0.07)
}

impl NashFamily {
    /// The bifurcation diagram: one strategy's probability in all the equilibria, against the parameter. Continua are shaded, and
    /// the values are dashed. It shows the family's interval, or else all the values.
    pub fn draw(&self, context: &Context, player: usize, strategy: usize) -> Result<Drawing> {
        let (job, game) = (&context.start()?, &self.game);
        check_strategy(game.format(), player, strategy)?;
        let values =
            self.values().iter().map(|value| Ok(value.bounds(128, job)?.0)).collect::<Result<Vec<_>>>()?;
        let Span(low, high) = &self.span;
        let ends = [
            low.as_ref().map(|low| low.bounds(128, job)).transpose()?.map(|near| near.1),
            high.as_ref().map(|high| high.bounds(128, job)).transpose()?.map(|near| near.0),
        ];
        let window = covering(values.iter().cloned(), ends);
        let sketches = self.sketch(
            game.format()[..player].iter().sum::<usize>() + strategy,
            &window.clone().map(RealAlgebraic::exactly),
            job,
        )?;
        let name = |label: &str, usual: String| {
            if label.is_empty() { usual } else { shortened(label, NAME_CHARACTERS) }
        };
        let (who, what) = (
            name(game.player_label(player)?, format!("player {player}")),
            name(game.strategy_label(player, strategy)?, format!("#{strategy}")),
        );
        let (title, names) = (
            if game.title().is_empty() { "Nash equilibria" } else { game.title() },
            [shortened(&game.coefficients().variables()[0], NAME_CHARACTERS), format!("{who}: {what}")],
        );
        let mut plot = Plot::new([window.each_ref(), [&Rational::ZERO, &Rational::ONE]], names, title);
        plot.heading(title);
        let (mut areas, mut bars, mut curves) = (Vec::new(), Vec::new(), Vec::new());
        for corners in sketches.iter().flat_map(|sketch| &sketch.continua) {
            let [a, b] = corners.each_ref().map(|corner| plot.pixel(corner));
            if corners[0][0] == corners[1][0] {
                bars.push(vec![a, b])
            } else {
                areas.push(vec![a, [b[0], a[1]], b, [a[0], b[1]]])
            }
        }
        curves.extend(
            sketches
                .iter()
                .flat_map(|sketch| &sketch.curves)
                .map(|curve| curve.iter().chain(curve.last()).map(|point| plot.pixel(point)).collect()),
        );
        let marks = values
            .iter()
            .map(|value| [Rational::ZERO, Rational::ONE].map(|end| plot.pixel(&[value.clone(), end])).into())
            .collect();
        plot.picture.lines(areas, Paint::line("continuum", SHADE, 2.5).filled(SHADE));
        plot.picture.lines(marks, Paint { is_dashed: true, ..Paint::line("value", 0xb0204f, 0.6) });
        plot.picture.lines(bars, Paint::line("continuum", 0x5470c6, 3.5));
        plot.picture.lines(curves, Paint::line("branch", INK, 2.5));
        Ok(plot.picture)
    }
}

impl PhaseDiagram {
    /// The chambers, each with its index and its number of equilibria where there is room. Those with the same equilibria by support
    /// have one colour. The `window` is the least and the greatest value of the first parameter, and then of the second. If it is
    /// empty, the picture shows the points of most chambers.
    pub fn draw(&self, context: &Context, window: &[BigRational]) -> Result<Drawing> {
        let (job, layout, game) = (&context.start()?, &self.layout, &self.discriminant().game);
        let [across, up] = match &window.iter().map(from_big_rational).collect::<Result<Vec<_>>>()?[..] {
            [left, right, bottom, top] if left < right && bottom < top => {
                [[left.clone(), right.clone()], [bottom.clone(), top.clone()]]
            }
            [] => [0, 1].map(|axis| {
                let mut own = Vec::from_iter(layout.points.iter().map(|point| point[axis].clone()));
                own.sort();
                covering(own[own.len() / 8..own.len() - own.len() / 8].iter().cloned(), [None, None])
            }),
            _ => {
                return Err(Error::invalid(
                    "a window has four numbers: a lower and a higher value of the first parameter, and then of the second",
                ));
            }
        };
        let (title, names) = (
            if game.title().is_empty() { "Nash equilibria" } else { game.title() },
            [0, 1].map(|at| shortened(&game.coefficients().variables()[at], NAME_CHARACTERS)),
        );
        let mut plot = Plot::new([across.each_ref(), up.each_ref()], names, title);
        plot.heading(title);
        let step = (&across[1] - &across[0]) / Rational::from(COLUMNS);
        let margin = &step / Rational::from(64);
        let (mut shapes, mut lines) = (vec![Vec::new(); layout.points.len()], Vec::new());
        // For each chamber, the middles of its columns with their heights; and the last column, as its chambers and their lower ends.
        let (mut spots, mut before) =
            (vec![Vec::<(Pixel, f64)>::new(); layout.points.len()], Vec::<(usize, Pixel, f64)>::new());
        for (index, strip) in layout.strips.iter().enumerate() {
            let start = index
                .checked_sub(1)
                .map(|cut| layout.cuts[cut].bounds(128, job))
                .transpose()?
                .map_or(across[0].clone(), |near| near.1.max(across[0].clone()));
            let end = layout
                .cuts
                .get(index)
                .map(|cut| cut.bounds(128, job))
                .transpose()?
                .map_or(across[1].clone(), |near| near.0.min(across[1].clone()));
            if &end - &start < &margin * Rational::from(4) {
                continue;
            }
            let count = ((&end - &start) / &step).to_f64().value().ceil() as usize;
            let (walls, mut columns) =
                (Chambers::walls(std::slice::from_ref(strip)), Vec::<Vec<Pixel>>::new());
            for column in 0..=count {
                let near = &start
                    + &margin
                    + (&end - &start - &margin * Rational::from(2)) * Rational::from(column)
                        / Rational::from(count);
                let at = Rational::simplest_in(
                    &near - &margin / Rational::from(2),
                    near + &margin / Rational::from(2),
                );
                let heights = layout
                    .column(walls.iter().copied(), &at, job)?
                    .into_iter()
                    .map(|(_, height)| Ok(height.bounds(64, job)?.0.clamp(up[0].clone(), up[1].clone())));
                let heights = [Ok(up[0].clone())].into_iter().chain(heights).chain([Ok(up[1].clone())]);
                columns.push(
                    heights.map(|height| Ok(plot.pixel(&[at.clone(), height?]))).collect::<Result<_>>()?,
                );
            }
            let cells =
                Vec::from_iter((0..columns[0].len() - 1).map(|below| strip.cell_above(&walls, below)));
            let sides = |column: &[Pixel]| {
                Vec::from_iter(
                    cells.iter().zip(column.windows(2)).map(|(&cell, ends)| (cell, ends[0], ends[1][1])),
                )
            };
            for (own, other) in sides(&columns[0])
                .iter()
                .flat_map(|own| before.iter().map(move |other| (own, other)))
                .filter(|_| index > 0 && layout.is_parting[index - 1])
            {
                let (bottom, top) = (own.1[1].min(other.1[1]), own.2.max(other.2));
                lines.extend(
                    (own.0 != other.0 && top < bottom).then(|| vec![[own.1[0], bottom], [own.1[0], top]]),
                );
            }
            before = sides(&columns[count]);
            let graph = |at: usize| Vec::from_iter(columns.iter().map(|column| column[at]));
            for (below, &cell) in cells.iter().enumerate() {
                let (floor, ceiling) = (graph(below), graph(below + 1));
                spots[cell].extend(
                    floor
                        .iter()
                        .zip(&ceiling)
                        .map(|(a, b)| ([a[0], a[1].midpoint(b[1])], a[1] - b[1]))
                        .filter(|spot| spot.1 > 0.0),
                );
                if below > 0 && cells[below - 1] != cell {
                    let is_inside =
                        |point: &Pixel| point[1] < columns[0][0][1] && point[1] > columns[0][cells.len()][1];
                    lines.extend(
                        floor
                            .chunk_by(|a, b| is_inside(a) || is_inside(b))
                            .filter(|run| run.len() > 1)
                            .map(<[Pixel]>::to_vec),
                    );
                }
                if floor != ceiling {
                    shapes[cell].push(Vec::from_iter(floor.into_iter().chain(ceiling.into_iter().rev())));
                }
            }
        }
        let stages = Vec::from_iter(self.chambers().iter().map(|chamber| chamber.stage()));
        for (own, shape) in stages.iter().zip(shapes) {
            let colour = tint(stages.iter().position(|other| other == own).unwrap_or(0));
            plot.picture.lines(shape, Paint::line("chamber", colour, 0.8).filled(colour));
        }
        plot.picture.lines(lines, Paint::line("wall", INK, 1.2));
        let mut taken = Vec::<Pixel>::new();
        for (index, spots) in spots.iter().enumerate() {
            let room = |&([x, _], height): &(Pixel, f64)| {
                height.min(x - spots[0].0[0]).min(spots[spots.len() - 1].0[0] - x)
            };
            let is_free = |([x, y], _): &&(Pixel, f64)| {
                taken.iter().all(|other| {
                    (x - other[0]).abs() > 3.0 * LEAST_LABELLED || (y - other[1]).abs() > LEAST_LABELLED
                })
            };
            if let Some(([x, y], _)) = spots
                .iter()
                .filter(is_free)
                .max_by(|a, b| room(a).total_cmp(&room(b)))
                .filter(|spot| room(spot) >= LEAST_LABELLED)
            {
                let count = if let Count::Finite(count) = stages[index].count() {
                    count.to_string()
                } else {
                    "inf".into()
                };
                taken.push([*x, *y]);
                plot.picture.text([*x, y + 4.0], Anchor::Middle, 11.0, &format!("#{index}: {count}"));
            }
        }
        Ok(plot.picture)
    }
}
