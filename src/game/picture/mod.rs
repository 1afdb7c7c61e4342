//! Pictures. This file has the geometry of the payoffs of two or three players.
//!
//! All the geometry is exact until it becomes pixels, so payoffs of any size can be drawn.

mod axis;
mod cube;
mod drawing;
mod families;
mod frame;
mod panels;
#[cfg(test)]
mod tests;

pub use drawing::Drawing;
pub(super) use drawing::escaped;

use super::Game;
use super::correlated::Correlation;
use super::dependency::Rectangle;
use super::nash::Equilibria;
use crate::arith::pacing::sort;
use crate::arith::{IntVector, Rational};
use crate::context::Job;
use crate::polytope::{Matrix, Polytope};
use crate::{Context, Error, Result};

/// A payoff for each player.
type Point = [Rational; 2];

/// What is drawn. A polygon is the list of its corners in order, of which there may be just one or two.
struct Scene {
    feasible: Vec<Point>,
    correlated: Vec<Point>,
    /// The payoffs of the extreme Nash equilibria, without repeats.
    nash: Vec<Point>,
    /// The payoffs of the maximal Nash subsets, without repeats and single points.
    continua: Vec<Vec<Point>>,
    /// Whether the Nash payoffs are sure to be exact, and so may be written out.
    is_exact: bool,
    /// The pixels that hold payoffs of totally mixed dependency equilibria, and those that may, if they are drawn.
    region: Option<[Vec<Rectangle>; 2]>,
    /// Those on the two axes.
    players: [usize; 2],
}

/// The pixels on each axis of the region, for two players and for three.
const PIXELS: [usize; 2] = [160, 48];

impl Game {
    /// An SVG document that shows the feasible payoffs, those of the correlated equilibria and those of
    /// the Nash equilibria, under the game's title and its players' names. For three players it has a panel for each
    /// pair, which shows a continuum of Nash equilibria by one of its points.
    ///
    /// It is undefined unless the game has two or three players and is over plain QQ. The limits are those of
    /// [`Game::correlated_polytope`]. At the time limit it fails, and draws no partial answer.
    pub fn payoff_svg(&self, context: &Context) -> Result<String> {
        Ok(self.draw_payoffs(context, false)?.to_svg())
    }

    /// [`Game::payoff_svg`] with the payoffs of the totally mixed dependency equilibria, as pixels. Each dark one is proved to hold
    /// such payoffs, and a light one may. It takes about a second for 3×3 or 2×2×2, and much longer for large games.
    pub fn payoff_region_svg(&self, context: &Context) -> Result<String> {
        Ok(self.draw_payoffs(context, true)?.to_svg())
    }

    /// The picture of [`Game::payoff_svg`], or `with_region` that of [`Game::payoff_region_svg`], which can also be written as TikZ.
    pub fn draw_payoffs(&self, context: &Context, with_region: bool) -> Result<Drawing> {
        let job = context.start()?;
        let pairs: &[[usize; 2]] = match self.players() {
            2 => &[[0, 1]],
            3 => &[[0, 1], [0, 2], [1, 2]],
            count => {
                return Err(Error::undefined(format!(
                    "the picture needs two or three players, but the game has {count}"
                )));
            }
        };
        self.rational_payoffs("the picture")?;
        self.check_correlated_size(Correlation::Ordinary)?;
        // This call has its own clock, so it comes first: the job's then covers all the work.
        let equilibria = self.nash_equilibria(context)?;
        if !equilibria.is_complete() {
            let message = "the time limit ran out before all the Nash equilibria of the picture were found";
            return Err(Error::new(crate::ErrorKind::TimedOut, message));
        }
        let (feasible, correlated) =
            (self.feasible_payoffs(&job)?, self.correlated_payoffs(Correlation::Ordinary, &job)?);
        let regions =
            with_region.then(|| self.region_pixels(pairs, PIXELS[self.players() - 2], &job)).transpose()?;
        let (mut regions, mut scenes) = (regions.into_iter().flatten(), Vec::new());
        for &players in pairs {
            let (nash, continua) = nash_payoffs(&equilibria, players, pairs.len() == 1, &job)?;
            scenes.push(Scene {
                feasible: polygon(&feasible, players, &job)?,
                correlated: polygon(&correlated, players, &job)?,
                nash,
                continua,
                is_exact: pairs.len() == 1,
                region: regions.next(),
                players,
            });
        }
        let names =
            (0..self.players()).map(|player| self.player_label(player)).collect::<Result<Vec<_>>>()?;
        panels::draw(&scenes, self.title(), &names, &job)
    }
}

/// The vertices of its shadow on the axes of two players, in counterclockwise order.
fn polygon(polytope: &Polytope, players: [usize; 2], job: &Job) -> Result<Vec<Point>> {
    let vertices = polytope.homogeneous_vertices(job)?;
    if polytope.ambient_dim() > 2 {
        let shadow = vertices
            .iter()
            .map(|row| IntVector::from_iter([0, players[0] + 1, players[1] + 1].map(|at| row.get(at))));
        return polygon(
            &Polytope::from_points(&Matrix::from_homogeneous(2, shadow.collect()))?,
            players,
            job,
        );
    }
    let point = |row: IntVector| [1, 2].map(|axis| Rational::from_parts_signed(row.get(axis), row.get(0)));
    let ([x0, y0], [x1, y1]) = (point(vertices.get(0)), point(vertices.get(vertices.len() - 1)));
    let (mut lower, mut upper) = (Vec::new(), Vec::new());
    for [x, y] in vertices.iter().map(point) {
        job.poll()?;
        let is_above = (&x1 - &x0) * (&y - &y0) > (&y1 - &y0) * (&x - &x0);
        if is_above { &mut upper } else { &mut lower }.push([x, y]);
    }
    lower.extend(upper.into_iter().rev());
    Ok(lower)
}

/// On a Nash subset each player's payoff depends on the other's mix alone, so the payoffs fill a rectangle.
fn nash_payoffs(
    equilibria: &Equilibria,
    players: [usize; 2],
    is_bimatrix: bool,
    job: &Job,
) -> Result<(Vec<Point>, Vec<Vec<Point>>)> {
    let mut points = Vec::new();
    let samples = equilibria.continua().iter().filter(|_| !is_bimatrix).map(|continuum| continuum.point());
    for equilibrium in equilibria.points().iter().chain(samples) {
        job.poll()?;
        let payoffs = equilibrium.near_payoffs();
        points.push(players.map(|player| payoffs[player].clone()));
    }
    let mut rectangles = Vec::new();
    for subset in if is_bimatrix { equilibria.nash_subsets()? } else { &[] } {
        job.poll()?;
        let [[left, right], [bottom, top]] = bounds(subset.iter().map(|&index| &points[index]));
        let corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
        let mut corners = Vec::from(corners.map(|corner| corner.map(Rational::clone)));
        corners.dedup();
        rectangles.extend((corners.len() > 1).then_some(corners));
    }
    sort(job, &mut points, Point::cmp)?;
    points.dedup();
    sort(job, &mut rectangles, Vec::cmp)?;
    rectangles.dedup();
    Ok((points, rectangles))
}

/// The least and the largest value on each axis, of at least one point.
fn bounds<'a>(points: impl Iterator<Item = &'a Point> + Clone) -> [[&'a Rational; 2]; 2] {
    static ZERO: Rational = Rational::ZERO;
    [0, 1].map(|axis| {
        let values = points.clone().map(|point| &point[axis]);
        [values.clone().min(), values.max()].map(|end| end.unwrap_or(&ZERO))
    })
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/picture.md")]
struct Guide;
