//! The subdivision, breadth first: a cell is excluded, leads to a solution, or is divided.
//!
//! It is split into two open parts and the wall between them. Walls lie at marked or simple values, as that is where
//! solutions touch the boundary. A small cell with a tangled corner is blown up instead.

use std::collections::VecDeque;
use std::sync::Arc;

use super::descent::to_double;
use super::witness::Witness;
use super::{Search, Side};
use crate::Result;
use crate::arith::Rational;
use crate::context::{Job, Route};
use crate::real::Point;

/// So many cells are examined side by side, on any number of threads.
const BATCH: usize = 16;
/// The widths, as parts of the box, below which the degrees of a cell may be raised, and below which it may be blown up.
const RAISED_BELOW: f64 = 0.5;
const BLOWN_UP_BELOW: f64 = 1.0 / 3.0;
/// A cell with raised degrees costs about as much as so many without.
const RAISED_COST: usize = 16;
/// Doubles cannot tell the corners of a narrower cell apart.
const LEAST_ROUNDED_WIDTH: f64 = 1e-6;
/// Exact algebra looks at a doubtful point each time that so many cells have been examined.
const CELLS_PER_DOUBT: usize = 96;

#[derive(Clone)]
struct Cell {
    /// The part that a blow-up made, if any.
    part: Option<Arc<Search>>,
    sides: Vec<Side>,
    /// How wide the whole of each axis counts.
    scales: Vec<f64>,
}

/// A subdivision that can be taken up again.
struct Subdivision<'a> {
    whole: &'a Search,
    /// Whether a cell that stays gets a second program, of higher degrees.
    raises: bool,
    pending: VecDeque<Cell>,
    doubtful: Vec<(Cell, Point)>,
    examined: usize,
}

/// A solution of one of some systems that all stand for the same set, with the number of that system. They stall in
/// different places, so their subdivisions take turns. If none ends, exact algebra decides the last system.
pub(crate) fn decide_by_turns(searches: &[&Search], job: &Job) -> Result<Option<(usize, Point)>> {
    let mut turns = Vec::from_iter(
        [false, true]
            .into_iter()
            .flat_map(|raises| searches.iter().map(move |search| Subdivision::new(search, raises))),
    );
    let (last, mut budget) = (searches.len() - 1, BATCH / 2);
    while budget < searches[last].budget(job) {
        budget *= 2;
        for (at, turn) in turns.iter_mut().enumerate() {
            let cells = if turn.raises { (budget / RAISED_COST).saturating_sub(BATCH / 2) } else { budget };
            if let Some(solution) = turn.advance(cells, job)? {
                return Ok(solution.map(|point| (at % searches.len(), point)));
            }
        }
    }
    Ok(searches[last].solve_exactly(job)?.map(|point| (last, point)))
}

impl Cell {
    fn extent(&self, axis: usize) -> f64 {
        self.scales[axis] * to_double(&self.sides[axis].width())
    }
}

impl<'a> Subdivision<'a> {
    fn new(whole: &'a Search, raises: bool) -> Self {
        let sides = whole.system.sides.clone();
        let root = Cell { part: None, scales: vec![1.0; sides.len()], sides };
        Self { whole, raises, pending: VecDeque::from([root]), doubtful: Vec::new(), examined: 0 }
    }

    fn search<'c>(&'c self, cell: &'c Cell) -> &'c Search {
        cell.part.as_deref().unwrap_or(self.whole)
    }

    /// Whether there is a solution, with one in the given variables, if that shows before `budget` cells have been examined.
    fn advance(&mut self, budget: usize, job: &Job) -> Result<Option<Option<Point>>> {
        while !self.pending.is_empty() {
            if self.examined >= budget || !job.takes(Route::RelaxedCells) {
                return Ok(None);
            }
            job.report("cells of a box", self.examined, 0);
            let batch =
                Vec::from_iter((self.examined..).zip(self.pending.drain(..BATCH.min(self.pending.len()))));
            let doubts = (self.examined + batch.len()) / CELLS_PER_DOUBT > self.examined / CELLS_PER_DOUBT;
            self.examined += batch.len();
            for (cell, (witness, parts)) in
                job.map(batch, |(number, cell)| self.examine(&cell, number, job).map(|found| (cell, found)))?
            {
                match witness {
                    Witness::Proved(point) => {
                        return Ok(Some(Some(self.search(&cell).in_given_variables(&point, job)?)));
                    }
                    Witness::Doubtful(point) => self.doubtful.push((cell, point)),
                    Witness::None => {}
                }
                self.pending.extend(parts);
            }
            if doubts
                && let Some((cell, point)) = std::mem::take(&mut self.doubtful).first()
                && self.search(cell).is_solution(point, job)?
            {
                return Ok(Some(Some(self.search(cell).in_given_variables(point, job)?)));
            }
        }
        Ok(Some(None))
    }

    /// A solution that a cell leads to, and its parts that may hold one.
    fn examine(&self, cell: &Cell, number: usize, job: &Job) -> Result<(Witness, Vec<Cell>)> {
        let (search, sides) = (self.search(cell), &cell.sides[..]);
        let free = Vec::from_iter(
            (0..sides.len()).filter(|&at| !sides[at].is_point() && search.relaxation.depends_on(at)),
        );
        let exactly = free.iter().any(|&at| to_double(&sides[at].width()) < LEAST_ROUNDED_WIDTH);
        let key = |&at: &usize| (sides[at].is_closed, cell.extent(at).to_bits());
        let widest = free.iter().copied().max_by_key(key);
        let extent = widest.map_or(0.0, |at| if sides[at].is_closed { 1.0 } else { cell.extent(at) });
        let excludes = |raised: usize| search.relaxation.excludes(sides, raised, exactly, job);
        if excludes(0)? || self.raises && widest.is_some() && extent < RAISED_BELOW && excludes(1)? {
            return Ok((Witness::None, Vec::new()));
        }
        let reach = Rational::from_parts(1.into(), 6_u8.into());
        let middle = Vec::from_iter(sides.iter().map(|side| side.simple_middle(&reach)));
        let witness = match search.relaxation.point_above(&middle, job)? {
            Some(point) => Witness::Proved(point),
            None => search.run(sides, number, 1.0, job)?,
        };
        // Where no condition depends on a free axis, the linear program above the middle has decided.
        let Some(axis) = widest else { return Ok((witness, Vec::new())) };
        let tangled = || match extent < BLOWN_UP_BELOW {
            true => Ok(search
                .relaxation
                .tangled_ends(sides, job)?
                .or_else(|| search.system.marked_ends(sides, &free))),
            false => Ok(None),
        };
        if let Some(ends) = job.attempt(Route::BlowUp, tangled)? {
            let part = |(system, images, ratio): (super::System, Vec<_>, usize)| {
                let size = cell.extent(ends[0].0).max(cell.extent(ends[1].0));
                let scale = |at: usize| {
                    if at == ratio {
                        1.0
                    } else if ends.iter().any(|end| end.0 == at) {
                        size
                    } else {
                        cell.extent(at)
                    }
                };
                let scales = (0..sides.len()).filter(|&at| !system.sides[at].is_point()).map(scale).collect();
                let part = search.within(&system, &images, job)?;
                Ok(Cell { sides: part.system.sides.clone(), part: Some(Arc::new(part)), scales })
            };
            return Ok((
                witness,
                search.system.blown_up(sides, ends, job)?.into_iter().map(part).collect::<Result<_>>()?,
            ));
        }
        let Side { low, high, is_closed } = sides[axis].clone();
        let marks = search.system.marks[axis].iter().filter(|&mark| low < *mark && *mark < high);
        let wall = marks.min_by_key(|&mark| (mark - &middle[axis]).sqr()).unwrap_or(&middle[axis]).clone();
        let parts = match is_closed {
            true => [Side::at(low.clone()), Side::at(high.clone()), Side::open(low, high)],
            false => [Side::at(wall.clone()), Side::open(low, wall.clone()), Side::open(wall, high)],
        };
        let part = |side: Side| Cell {
            sides: [&sides[..axis], &[side], &sides[axis + 1..]].concat(),
            ..cell.clone()
        };
        Ok((witness, parts.map(part).into()))
    }
}
