//! The chambers of the plane for a function, its *phase*, that is constant off some curves.
//!
//! Between the abscissae where the curves meet, turn or escape, they are disjoint graphs, and the cells between them are connected
//! (Collins). Neighbours with the same phase are joined: above one another, and across each such abscissa along horizontal lines that
//! pass between all the curves that matter there.

use dashu_base::BitTest;

use super::RealAlgebraic;
use super::basic_set::resultant::{leading_coefficient, resultant};
use super::line::{Span, around, ascending, roots};
use super::point::evaluate;
use super::solving::{sorted, substituted};
use crate::Result;
use crate::arith::Rational;
use crate::arith::classes::Classes;
use crate::context::Job;
use crate::poly::conversion::from_dense;
use crate::poly::{Field, Poly};

/// The part of the plane between two neighbouring cuts.
#[derive(Clone, Debug)]
pub(crate) struct Strip {
    /// From the bottom up, the curve of each graph.
    pub(crate) graphs: Vec<usize>,
    /// The chamber below each graph, and above the last.
    pub(crate) cells: Vec<usize>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Chambers {
    pub(crate) curves: Vec<Poly>,
    pub(crate) cuts: Vec<RealAlgebraic>,
    /// For each cut, whether a piece of it parts two chambers.
    pub(crate) is_parting: Vec<bool>,
    /// The curves that part two chambers somewhere.
    pub(crate) walls: Vec<usize>,
    pub(crate) strips: Vec<Strip>,
    /// For each chamber, a point on no curve.
    pub(crate) points: Vec<[Rational; 2]>,
}

/// The other coordinates of a curve's points with this one on an axis.
fn crossings(curve: &Poly, axis: usize, value: &Rational, job: &Job) -> Result<Vec<RealAlgebraic>> {
    roots(&substituted(curve, axis, &Poly::constant(Field::Rationals, 2, value), job)?, job)
}

impl Strip {
    /// Whether the graph at this place parts two chambers.
    fn is_wall(&self, graph: usize) -> bool {
        self.cells[graph] != self.cells[graph + 1]
    }

    /// The cell just above so many graphs of the `curves`.
    pub(crate) fn cell_above(&self, curves: &[usize], count: usize) -> usize {
        let mut own = (0..self.graphs.len()).filter(|&at| curves.contains(&self.graphs[at]));
        self.cells[count.checked_sub(1).and_then(|last| own.nth(last)).map_or(0, |at| at + 1)]
    }
}

impl Chambers {
    /// The `curves` are distinct irreducible polynomials in two variables. The phase is not asked for where all the polynomials of
    /// one of the `exceptions` vanish, as they do at finitely many points off the curves.
    pub(crate) fn new<T: PartialEq + Send>(
        curves: Vec<Poly>,
        exceptions: &[Vec<Poly>],
        job: &Job,
        phase: impl Fn(&[Rational; 2]) -> Result<T> + Sync,
    ) -> Result<Self> {
        let mut found = Self { curves, ..Self::default() };
        let events = found.events(job)?;
        found.cuts = ascending(events.iter().map(|(value, _)| value.clone()).collect(), job)?;
        let mut involved = vec![Vec::new(); found.cuts.len()];
        events
            .into_iter()
            .for_each(|(value, pair)| involved[found.cuts.partition_point(|cut| *cut < value)].push(pair));
        let abscissae = around(&found.cuts, job)?;
        let strip = |(index, abscissa): (usize, &Rational)| {
            job.report("strips of the plane", index, abscissae.len());
            let (graphs, heights): (Vec<_>, Vec<_>) =
                found.column(0..found.curves.len(), abscissa, job)?.into_iter().unzip();
            let cell = |index: usize| {
                let at = |height: &Rational| [abscissa.clone(), height.clone()];
                let is_fit = |height: &Rational| {
                    Ok(exceptions
                        .iter()
                        .all(|polys| polys.iter().any(|poly| !evaluate(poly, &at(height)).is_zero())))
                };
                let point = at(&Span::default().piece(&heights, index).fit_sample(job, is_fit)?);
                Ok((phase(&point)?, point))
            };
            Ok((graphs, (0..=heights.len()).map(cell).collect::<Result<Vec<_>>>()?))
        };
        let (mut cells, mut classes, mut strips) = (Vec::<(T, _)>::new(), Classes::new(0), Vec::new());
        for (graphs, own) in job.map(abscissae.iter().enumerate().collect(), strip)? {
            let first = cells.len();
            for cell in own {
                classes.push();
                if cells.len() > first && cells[cells.len() - 1].0 == cell.0 {
                    classes.join(cells.len() - 1, cells.len());
                }
                cells.push(cell);
            }
            strips.push(Strip {
                graphs,
                cells: (first..cells.len()).map(|cell| classes.leader(cell)).collect(),
            });
        }
        found.strips = strips;
        let neighbours = job.map(involved.iter().enumerate().collect(), |(cut, involved)| {
            found.neighbours(cut, involved, job)
        })?;
        found.is_parting =
            neighbours.iter().map(|pairs| pairs.iter().any(|&[a, b]| cells[a].0 != cells[b].0)).collect();
        let parting = involved
            .iter()
            .zip(&found.is_parting)
            .filter(|(_, is_parting)| **is_parting)
            .flat_map(|(pairs, _)| pairs);
        found.walls = parting
            .map(|pair| pair[0])
            .filter(|&curve| found.curves[curve].degree_in(1) == 0)
            .chain(Self::walls(&found.strips))
            .collect();
        found.walls.sort_unstable();
        found.walls.dedup();
        neighbours
            .into_iter()
            .flatten()
            .filter(|&[a, b]| cells[a].0 == cells[b].0)
            .for_each(|[a, b]| classes.join(a, b));
        let mut chamber_of = vec![0; cells.len()];
        for members in classes.lists() {
            let size = |point: &&[Rational; 2]| {
                point
                    .iter()
                    .map(|value| value.numerator().bit_len() + value.denominator().bit_len())
                    .sum::<usize>()
            };
            members.iter().for_each(|&cell| chamber_of[cell] = found.points.len());
            found.points.extend(members.iter().map(|&cell| &cells[cell].1).min_by_key(size).cloned());
        }
        found.strips.iter_mut().flat_map(|strip| &mut strip.cells).for_each(|cell| *cell = chamber_of[*cell]);
        Ok(found)
    }

    /// The abscissae at which two curves meet, or one turns or escapes, each with those curves.
    fn events(&self, job: &Job) -> Result<Vec<(RealAlgebraic, [usize; 2])>> {
        let pairs = Vec::from_iter(
            (0..self.curves.len()).flat_map(|last| (0..=last).map(move |first| [first, last])),
        );
        let of_pair = |pair: [usize; 2]| {
            let [a, b] = pair.map(|at| &self.curves[at]);
            let poly = match a.degree_in(1).min(b.degree_in(1)) {
                0 | 1 if a == b => leading_coefficient(a, 1),
                0 => return Ok(Vec::new()),
                // The leading coefficient divides a resultant with the derivative.
                _ => resultant(a, &if a == b { a.derivative(1) } else { b.clone() }, 1, job)?,
            };
            Ok(Vec::from_iter(roots(&poly, job)?.into_iter().map(|root| (root, pair))))
        };
        Ok(job.map(pairs, of_pair)?.concat())
    }

    /// The graphs of some curves above an abscissa that is no cut, from the bottom up, each as its curve and its height.
    pub(crate) fn column(
        &self,
        curves: impl IntoIterator<Item = usize>,
        abscissa: &Rational,
        job: &Job,
    ) -> Result<Vec<(usize, RealAlgebraic)>> {
        let mut graphs = Vec::new();
        for curve in curves {
            graphs.extend(
                crossings(&self.curves[curve], 0, abscissa, job)?.into_iter().map(|height| (curve, height)),
            );
        }
        sorted(graphs, |a, b| a.1.compare(&b.1, job))
    }

    /// The curves that part two chambers in one of some strips.
    pub(crate) fn walls(strips: &[Strip]) -> Vec<usize> {
        let mut walls = Vec::from_iter(strips.iter().flat_map(|strip| {
            (0..strip.graphs.len()).filter(|&at| strip.is_wall(at)).map(|at| strip.graphs[at])
        }));
        walls.sort_unstable();
        walls.dedup();
        walls
    }

    /// The cell just on the left of a point, or with `side` 1 on its right. The point is on none of the `curves`, which include the walls there.
    fn cell_beside(
        &self,
        curves: &[usize],
        abscissa: &RealAlgebraic,
        level: &Rational,
        side: usize,
        job: &Job,
    ) -> Result<usize> {
        let strip = self.cuts.partition_point(|cut| cut < abscissa || side == 1 && cut == abscissa);
        let Span(low, high) = Span::default().piece(&self.cuts, strip);
        let mut stops = Vec::from_iter([low, high].into_iter().flatten().chain([abscissa.clone()]));
        for &curve in curves {
            stops.extend(crossings(&self.curves[curve], 1, level, job)?);
        }
        let (stops, level) = (ascending(stops, job)?, RealAlgebraic::exactly(level.clone()));
        let near = Span::default()
            .piece(&stops, stops.partition_point(|stop| stop < abscissa) + side)
            .sample(job)?;
        Ok(self.strips[strip].cell_above(
            curves,
            self.column(curves.iter().copied(), &near, job)?.partition_point(|(_, height)| *height < level),
        ))
    }

    /// The chamber of a point; `None` on a curve.
    pub(crate) fn locate(&self, point: &[Rational; 2], job: &Job) -> Result<Option<usize>> {
        let is_off = self.curves.iter().all(|curve| !evaluate(curve, point).is_zero());
        is_off
            .then(|| {
                self.cell_beside(&self.walls, &RealAlgebraic::exactly(point[0].clone()), &point[1], 0, job)
            })
            .transpose()
    }

    /// The cells on the left and the right of a cut that share a piece of it. `involved` are the curves of its events.
    fn neighbours(&self, cut: usize, involved: &[[usize; 2]], job: &Job) -> Result<Vec<[usize; 2]>> {
        let (value, sides) = (&self.cuts[cut], &self.strips[cut..cut + 2]);
        let walls = Self::walls(sides);
        if !involved.iter().any(|pair| pair.iter().all(|curve| walls.contains(curve))) {
            let count = sides[0].graphs.iter().filter(|curve| walls.contains(curve)).count();
            return Ok((0..=count)
                .map(|below| [0, 1].map(|side| sides[side].cell_above(&walls, below)))
                .collect());
        }
        // These are the heights of the walls above the cut, and above its conjugates.
        let (own, mut heights) = (from_dense(&value.polynomial(), 2, 0), Vec::new());
        for &curve in &walls {
            heights.extend(roots(&resultant(&own, &self.curves[curve], 0, job)?, job)?);
        }
        let across = |level: Rational| {
            Ok([
                self.cell_beside(&walls, value, &level, 0, job)?,
                self.cell_beside(&walls, value, &level, 1, job)?,
            ])
        };
        around(&ascending(heights, job)?, job)?.into_iter().map(across).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::real::tests::ideal;

    #[test]
    fn the_chambers_of_a_sign_are_its_connected_sets() {
        for (walls, idle, count) in [
            ("x, y", "x + y - 1", 4),
            ("x*y - 1", "x", 3),
            ("y^2 - x^2*(2 - x^2)", "y - x", 3),
            ("y - (x^2 - 2)^2, y", "y + 1", 5),
            ("x^2 + y^2 - 2, x^2 + y^2 - 3, x^2 - 2", "y", 9),
            ("x - y^2, x + (y - 1)^2", "x", 3),
            ("x^2 + y^2", "x - 5", 1),
        ] {
            let [walls, idle] = [walls, idle].map(|text| ideal("QQ[x,y]", text).polys().to_vec());
            let signs = |point: &[Rational; 2]| {
                Ok(Vec::from_iter(walls.iter().map(|poly| evaluate(poly, point) > Rational::ZERO)))
            };
            let found = Chambers::new([&idle[..], &walls].concat(), &[], &Job::unlimited(), signs).unwrap();
            assert_eq!(found.points.len(), count, "{walls:?}");
        }
    }
}
