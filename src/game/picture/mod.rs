//! The picture of a two-player game's payoffs, as SVG. See [`Game::payoff_svg`].
//!
//! All the geometry is exact until it becomes pixels, so payoffs of any size can be drawn.

mod axis;
mod svg;
#[cfg(test)]
mod tests;

pub(super) use svg::escaped;

use super::Game;
use super::correlated::Correlation;
use super::nash::Equilibria;
use crate::arith::pacing::sort;
use crate::arith::{IntVector, Rational, from_big_rational};
use crate::context::Job;
use crate::polytope::Polytope;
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
}

impl Game {
    /// An SVG document that shows the feasible payoffs, those of the correlated equilibria and those of
    /// the Nash equilibria, under the game's title and its players' names.
    ///
    /// It is undefined unless the game has two players and is over plain QQ. The limits are those of
    /// [`Game::correlated_polytope`]. At the time limit it fails, and draws no partial answer.
    pub fn payoff_svg(&self, context: &Context) -> Result<String> {
        let job = context.start()?;
        if self.players() != 2 {
            return Err(Error::undefined(format!(
                "the picture needs two players, but the game has {}",
                self.players()
            )));
        }
        self.rational_payoffs("the picture")?;
        self.check_correlated_size(Correlation::Ordinary)?;
        // This call has its own clock, so it comes first: the job's then covers all the work.
        let equilibria = self.nash_equilibria(context)?;
        if !equilibria.is_complete() {
            let message = "the time limit ran out before all the Nash equilibria of the picture were found";
            return Err(Error::new(crate::ErrorKind::TimedOut, message));
        }
        let (nash, continua) = nash_payoffs(&equilibria, &job)?;
        let feasible = polygon(&self.feasible_payoffs(&job)?, &job)?;
        let correlated = polygon(&self.correlated_payoffs(Correlation::Ordinary, &job)?, &job)?;
        let players = [self.player_label(0)?, self.player_label(1)?];
        svg::draw(&Scene { feasible, correlated, nash, continua }, self.title(), players, &job)
    }
}

/// The vertices in counterclockwise order.
fn polygon(polytope: &Polytope, job: &Job) -> Result<Vec<Point>> {
    let vertices = polytope.homogeneous_vertices(job)?;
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
fn nash_payoffs(equilibria: &Equilibria, job: &Job) -> Result<(Vec<Point>, Vec<Vec<Point>>)> {
    let mut points = Vec::new();
    for equilibrium in equilibria.points() {
        job.poll()?;
        let payoffs = equilibrium.rational_payoffs();
        let payoffs =
            payoffs.ok_or_else(|| Error::internal("an equilibrium of two players is not rational"))?;
        points.push([from_big_rational(&payoffs[0])?, from_big_rational(&payoffs[1])?]);
    }
    let mut rectangles = Vec::new();
    for subset in equilibria.nash_subsets()? {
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
