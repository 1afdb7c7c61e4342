//! The image of a polytope under a linear map to few coordinates, by linear programs alone (the convex
//! hull method of Lassez and Lassez).
//!
//! The image is approached from inside. A linear program for each facet of the current hull either proves it
//! a facet of the image, or gives a point beyond it. The hull's boundary is kept as simplices that know their
//! neighbours, so a new point costs only as much as the part that it hides. Each program starts from the
//! basis that gave the newest corner of its simplex, which is few pivots away.

use std::collections::BTreeMap;

use hashbrown::{HashMap, HashSet};
use smallvec::{SmallVec, smallvec};

use super::Polytope;
use super::description::Description;
use crate::Result;
use crate::arith::linear::{Frame, RowSpace};
use crate::arith::lp::{Basis, Program};
use crate::arith::{IntVector, Integer, Natural, PackedVectors};
use crate::context::{Job, Random};

const PROGRAMS_PER_THREAD: usize = 4;
const SIMPLICES_PER_RESERVATION: usize = 1024;

/// The image of the solutions of `program`, which are bounded and not empty. Its coordinates are the rows of
/// `map` divided by `denominator`.
pub(crate) fn shadow(
    job: &Job,
    mut program: Program,
    map: &[&[Integer]],
    denominator: &Natural,
) -> Result<Polytope> {
    let lowest = |program: &mut Program, row: &IntVector| lowest_image(job, program, (map, denominator), row);
    let mut boundary = Boundary::first_simplex(job, map.len() + 1, &mut |row| lowest(&mut program, row))?;
    let (mut facets, mut random) = (HashSet::new(), Random::from_seed(0));
    let batch_size = if job.threads() == 1 { 1 } else { PROGRAMS_PER_THREAD * job.threads() };
    while !boundary.untested.is_empty() {
        job.report("finding the facets of the image", facets.len(), 0);
        // Simplices drawn at random are far apart, so that the point beyond one seldom hides another.
        let mut batch = Vec::new();
        while batch.len() < batch_size && !boundary.untested.is_empty() {
            job.poll()?;
            let id = boundary.untested.swap_remove(random.below(boundary.untested.len() as u64) as usize);
            let row = boundary.simplices.get(&id).map(|simplex| &simplex.row);
            batch.extend(row.filter(|&row| !facets.contains(row)).map(|row| (id, row.clone())));
        }
        let test = |(id, row): (usize, IntVector)| {
            let (mut program, corners) = (program.clone(), &boundary.simplices[&id].corners);
            program.start_from(boundary.bases[corners[corners.len() - 1]].clone());
            Ok((id, lowest(&mut program, &row)?, row))
        };
        for (id, (point, basis), row) in job.map(batch, test)? {
            if row.dot(&point).is_zero() {
                facets.insert(row);
            } else if boundary.simplices.contains_key(&id) {
                boundary.add(job, point, id)?;
                boundary.bases.push(basis);
            }
        }
    }
    let description = Description::with_vertices(job, map.len(), boundary.vertices(job)?)?;
    description.set_facets(job, &facets.iter().collect())?;
    Ok(Polytope(description.into()))
}

/// A point of the image at which `row` is least, and its basis.
fn lowest_image(
    job: &Job,
    program: &mut Program,
    (map, denominator): (&[&[Integer]], &Natural),
    row: &IntVector,
) -> Result<(IntVector, Basis)> {
    let mut objective = vec![Integer::ZERO; program.variables()];
    for (weight, coordinate) in IntVector::from_iter(row.iter().skip(1)).primitive().iter().zip(map) {
        job.poll()?;
        objective.iter_mut().zip(*coordinate).for_each(|(sum, entry)| *sum -= &weight * entry);
    }
    let (point, total) = program.maximize(job, &objective)?.optimal()?.point;
    let image = map.iter().map(|coordinate| coordinate.iter().zip(&point).map(|(entry, x)| entry * x).sum());
    let image = IntVector::from_iter([(total * denominator).into()].into_iter().chain(image));
    Ok((image.primitive(), program.basis().clone()))
}

type Few = SmallVec<[usize; 6]>;

struct Simplex {
    /// Primitive, zero on the corners, and not negative on the hull.
    row: IntVector,
    /// Ascending indices of points.
    corners: Few,
    /// The simplex across from each corner.
    neighbours: Few,
}

/// The triangulated boundary of the hull of some points, within their affine span.
struct Boundary {
    dimension: usize,
    points: Vec<IntVector>,
    /// The basis that gave each point.
    bases: Vec<Basis>,
    /// In the order of their making, in which they are quickest to free.
    simplices: BTreeMap<usize, Simplex>,
    next_id: usize,
    /// It may also name simplices that are gone.
    untested: Vec<usize>,
}

impl Boundary {
    /// A simplex of the image's own dimension.
    fn first_simplex(
        job: &Job,
        width: usize,
        lowest: &mut dyn FnMut(&IntVector) -> Result<(IntVector, Basis)>,
    ) -> Result<Self> {
        let (mut frame, mut points, mut bases) = (Frame::new(job, width)?, Vec::new(), Vec::new());
        // A free line that vanishes on the whole image is never changed by a later point.
        for position in 0..width {
            for is_negated in [true, false] {
                if frame.labels[position].is_none() {
                    let line = &frame.rays[position];
                    let (point, basis) = lowest(&if is_negated { line.negated() } else { line.clone() })?;
                    if frame.choose(job, &point, points.len())? {
                        points.push(point);
                        bases.push(basis);
                    }
                }
            }
        }
        let count = points.len();
        let opposite = |(row, corner): (IntVector, Option<usize>)| {
            let corner = corner.filter(|_| count > 1)?;
            let corners = Few::from_iter((0..count).filter(|&other| other != corner));
            Some((corner, Simplex { row, neighbours: corners.clone(), corners }))
        };
        let simplices: BTreeMap<_, _> =
            frame.rays.into_iter().zip(frame.labels).filter_map(opposite).collect();
        let untested = (0..simplices.len()).collect();
        Ok(Self { dimension: count - 1, points, bases, simplices, next_id: count, untested })
    }

    /// Adds a point that lies strictly beyond the simplex `seen`.
    fn add(&mut self, job: &Job, point: IntVector, seen: usize) -> Result<()> {
        let mut heights = HashMap::new();
        heights.insert(seen, self.simplices[&seen].row.dot(&point));
        let (mut hidden, mut open_ridges) = (vec![seen], HashMap::new());
        while let Some(id) = hidden.pop() {
            let Some(old) = self.simplices.remove(&id) else { continue };
            let depth = -&heights[&id];
            for (place, &beside) in old.neighbours.iter().enumerate() {
                job.poll()?;
                let Some(neighbour) = self.simplices.get_mut(&beside) else { continue };
                let height = heights.entry(beside).or_insert_with(|| neighbour.row.dot(&point));
                if *height < Integer::ZERO {
                    hidden.push(beside);
                    continue;
                }
                let row = IntVector::combine(height, &old.row, &depth, &neighbour.row);
                neighbour
                    .neighbours
                    .iter_mut()
                    .filter(|link| **link == id)
                    .for_each(|link| *link = self.next_id);
                let mut corners = old.corners.clone();
                corners.remove(place);
                corners.push(self.points.len());
                let neighbours = smallvec![beside; corners.len()];
                self.attach(job, Simplex { row, corners, neighbours }, &mut open_ridges)?;
            }
        }
        self.points.push(point);
        Ok(())
    }

    /// Links a new simplex with the other new ones, through the ridges that hold its last corner.
    fn attach(
        &mut self,
        job: &Job,
        mut simplex: Simplex,
        open_ridges: &mut HashMap<Few, (usize, usize)>,
    ) -> Result<()> {
        let id = self.next_id;
        if id.is_multiple_of(SIMPLICES_PER_RESERVATION) {
            let bytes = simplex.row.bytes() + size_of::<Simplex>() + 2 * size_of_val(&simplex.corners[..]);
            job.reserve(SIMPLICES_PER_RESERVATION.saturating_mul(bytes))?;
        }
        for place in 0..simplex.corners.len() - 1 {
            let mut ridge = simplex.corners.clone();
            ridge.remove(place);
            if let Some((other, across)) = open_ridges.insert(ridge, (id, place)) {
                simplex.neighbours[place] = other;
                self.simplices.entry(other).and_modify(|other| other.neighbours[across] = id);
            }
        }
        self.simplices.insert(id, simplex);
        self.untested.push(id);
        self.next_id += 1;
        Ok(())
    }

    /// The points that their facets pin down. A linear program with ties may have given others.
    fn vertices(&self, job: &Job) -> Result<PackedVectors> {
        let mut rows = vec![HashSet::new(); self.points.len()];
        for simplex in self.simplices.values() {
            job.poll()?;
            simplex.corners.iter().for_each(|&corner| _ = rows[corner].insert(&simplex.row));
        }
        let kept = job.map(self.points.iter().zip(rows).collect(), |(point, rows)| {
            let (mut span, mut rows) = (RowSpace::default(), rows.into_iter());
            while span.rows().len() < self.dimension {
                let Some(row) = rows.next() else { return Ok(None) };
                span.insert(job, row)?;
            }
            Ok(Some(point))
        })?;
        Ok(kept.into_iter().flatten().collect())
    }
}
