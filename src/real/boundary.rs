//! Keeps the subdivision of a multilinear system away from faces of the boundary that solve it.
//!
//! Ties make all the equations vanish on some faces, and no cell that touches one is ever excluded. The points
//! near such a face form a product of polytopes. One with only positive coordinates gives each of its corners
//! a positive weight, and a linear program may show that no such weights satisfy the conditions, nor their
//! products with the weights of a factor on which they do not depend (Sherali and Adams). The solutions then
//! keep a known distance from the face, which is one more inequality.

use super::subdivision::MultilinearSystem;
use crate::Result;
use crate::arith::Integer;
use crate::arith::lp::{Bound, Program};
use crate::context::Job;

/// The distances that are tried, as negative powers of two. Smaller ones would mislead floating point.
const DISTANCES: [usize; 3] = [3, 5, 8];
const MOST_CORNERS: usize = 4096;

/// For each simplex, whether the face has each vertex.
pub(crate) type Face = Vec<Vec<bool>>;

impl MultilinearSystem {
    /// A system with the same positive solutions, none of whose corners solves it. `None` if this one has no
    /// such corner, or if positive solutions may come near one.
    pub(crate) fn off_boundary(&self, job: &Job) -> Result<Option<Self>> {
        let (corners, mut faces, mut walls) = (self.sizes.iter().product(), Vec::<Face>::new(), Vec::new());
        let solves = |corner: usize| {
            self.equations.iter().all(|form| form[corner].is_zero())
                && self.inequalities.iter().all(|form| form[corner] >= Integer::ZERO)
        };
        for corner in (0..corners).filter(|&corner| solves(corner)) {
            if faces.iter().any(|face| self.outside(face, corner) == 0) {
                continue;
            }
            let mut face: Face = self.sizes.iter().map(|&size| vec![false; size]).collect();
            self.vertices(corner).for_each(|(block, vertex)| face[block][vertex] = true);
            for (block, vertex) in
                self.sizes.iter().enumerate().flat_map(|(block, &size)| (0..size).map(move |at| (block, at)))
            {
                job.poll()?;
                face[block][vertex] = true;
                face[block][vertex] =
                    (0..corners).all(|other| solves(other) || self.outside(&face, other) > 0);
            }
            let Some(bits) = self.distance(&face, job)? else { return Ok(None) };
            // Half the distance, so that the inequality is strict.
            let wall = |other| Integer::from((self.outside(&face, other) as i64) << (bits + 1)) - 1;
            walls.push((0..corners).map(wall).collect());
            faces.push(face);
        }
        Ok((!walls.is_empty()).then(|| Self {
            sizes: self.sizes.clone(),
            equations: self.equations.clone(),
            inequalities: [&self.inequalities[..], &walls].concat(),
        }))
    }

    /// A distance that the positive solutions are proved to keep from the face, as a negative power of two.
    pub(crate) fn distance(&self, face: &Face, job: &Job) -> Result<Option<usize>> {
        for bits in DISTANCES {
            if self.keeps_off(face, bits, job)? {
                return Ok(Some(bits));
            }
        }
        Ok(None)
    }

    /// The vertex of each simplex at a corner, from the last.
    fn vertices(&self, mut corner: usize) -> impl Iterator<Item = (usize, usize)> {
        self.sizes.iter().enumerate().rev().map(move |(block, size)| {
            let vertex = corner % size;
            corner /= size;
            (block, vertex)
        })
    }

    /// In how many simplices a corner is off the face.
    fn outside(&self, face: &Face, corner: usize) -> usize {
        self.vertices(corner).filter(|&(block, vertex)| !face[block][vertex]).count()
    }

    /// True only if each positive solution has, in some simplex, a weight of at least 2^-`bits` off the face.
    fn keeps_off(&self, face: &Face, bits: usize, job: &Job) -> Result<bool> {
        // The vertices of each factor: on the way from one of the face to one that is not, or at the first.
        let edges = |has: &Vec<bool>| {
            let from = |start: usize| {
                (0..has.len()).filter(move |&end| end == start || !has[end]).map(move |end| (start, end))
            };
            Vec::from_iter((0..has.len()).filter(|&start| has[start]).flat_map(from))
        };
        let factors = Vec::from_iter(face.iter().map(edges));
        let count = factors.iter().map(Vec::len).fold(1, usize::saturating_mul);
        if count > MOST_CORNERS {
            return Ok(false);
        }
        let mut cone = Program::new(count);
        let bounds = self.equations.iter().map(|form| (form, Bound::Zero));
        for (form, bound) in bounds.chain(self.inequalities.iter().map(|form| (form, Bound::NonNegative))) {
            let (mut values, mut stride, mut idle) = (form.clone(), 1, (1, 1));
            for (factor, &size) in factors.iter().zip(&self.sizes).rev() {
                job.poll()?;
                let layers = values.chunks_exact(size * stride);
                if layers.clone().all(|layer| layer[stride..] == layer[..layer.len() - stride]) {
                    idle = (stride, factor.len());
                }
                let mut next = Vec::with_capacity(layers.len() * factor.len() * stride);
                for (layer, &(start, end)) in
                    layers.flat_map(|layer| factor.iter().map(move |edge| (layer, edge)))
                {
                    let ends = layer[start * stride..].iter().zip(&layer[end * stride..][..stride]);
                    next.extend(ends.map(|(near, far)| (near << bits) - near + far));
                }
                (values, stride) = (next, stride * factor.len());
            }
            for vertex in 0..idle.1 {
                let terms =
                    values.iter().enumerate().filter(|(corner, _)| corner / idle.0 % idle.1 == vertex);
                cone.add_row(bound, Integer::ZERO, terms);
            }
        }
        cone.rules_out(job, 0..count)
    }
}
