//! Counts faces from the incidences, without storing the face lattice.
//!
//! Vertices are ordered by a generic linear function, and each face is counted at its lowest vertex:
//! those are the faces through a vertex that contain none of its downward edges. They are walked by
//! the depth-first iterator of Kliem and Stump, except that an interval of the lattice that is
//! Boolean, as at every simple vertex, is counted at once by binomial coefficients.
//!
//! A face is written as the set of facets that contain it, so larger faces are smaller sets.

use super::batches::in_reported_batches;
use super::bits::{BitSet, Bits};
use super::set_tree::{SetTree, keep_maximal};
use crate::Result;
use crate::arith::pacing::Pacer;
use crate::context::Job;

const VERTICES_PER_BATCH: usize = 128;

/// The numbers of faces of dimension 0 to `dimension`, saturating. `incidence` holds the facets
/// through each vertex, in the lexicographic order of the vertices.
pub(super) fn count_faces(job: &Job, dimension: usize, incidence: &[BitSet]) -> Result<Vec<u128>> {
    let word = BitSet::of(0..64);
    if incidence.iter().all(|facets| facets.is_subset(&word)) {
        count::<u64>(job, dimension, incidence)
    } else {
        count::<BitSet>(job, dimension, incidence)
    }
}

fn count<B: Bits>(job: &Job, dimension: usize, incidence: &[BitSet]) -> Result<Vec<u128>> {
    job.reserve(incidence.len() * size_of::<(B, usize)>())?;
    let (mut sets, mut pacer) = (Vec::with_capacity(incidence.len()), Pacer::new(job));
    for (vertex, facets) in incidence.iter().enumerate() {
        pacer.step(facets.count())?;
        sets.push((B::of(facets.indices()), vertex));
    }
    let tree = SetTree::new(job, sets)?;
    let tallies = in_reported_batches(job, "counting faces", incidence.len(), VERTICES_PER_BATCH, |range| {
        let (mut tally, mut edges) = (Tally::new(dimension), Vec::new());
        for (facets, vertex) in &tree.sets()[range] {
            tree.overlapping(facets, dimension.saturating_sub(1), &mut edges);
            edges.retain(|(_, other)| other != vertex);
            keep_maximal(job, &mut edges)?;
            let side = |up: bool| edges.iter().filter(move |(_, other)| (other > vertex) == up);
            let [covers, excluded] = [true, false].map(|up| side(up).map(|(edge, _)| edge.clone()).collect());
            tally.walk(job, facets, Interval { covers, excluded })?;
        }
        Ok(vec![tally.into_counts()])
    })?;
    let total = |k: usize| tallies.iter().fold(0_u128, |sum, counts| sum.saturating_add(counts[k]));
    Ok((0..=dimension).map(total).collect())
}

/// The faces above a given one that are still to be counted.
struct Interval<B> {
    /// The faces of one more dimension that contain no excluded face.
    covers: Vec<B>,
    /// Faces that contain one of these are counted elsewhere.
    excluded: Vec<B>,
}

struct Tally {
    /// `boolean[k][n]`: how many Boolean intervals with `n` atoms start at a face of dimension `k`.
    boolean: Vec<Vec<u64>>,
}

impl Tally {
    fn new(dimension: usize) -> Self {
        Self { boolean: vec![Vec::new(); dimension + 1] }
    }

    fn walk<B: Bits>(&mut self, job: &Job, vertex: &B, above: Interval<B>) -> Result<()> {
        job.poll()?;
        let mut path = Vec::from_iter(self.enter(0, vertex, above));
        while let Some(interval) = path.last_mut() {
            let Some(face) = interval.covers.pop() else {
                path.pop();
                continue;
            };
            job.poll()?;
            let mut joins: Vec<_> =
                interval.covers.iter().map(|other| (other.intersection(&face), 0)).collect();
            // A cover lies in at least as many facets as its codimension.
            let codimension = self.boolean.len() - 1 - path.len();
            joins.retain(|(join, _)| join.count() + 1 >= codimension);
            keep_maximal(job, &mut joins)?;
            let last = path.len() - 1;
            let excluded = &mut path[last].excluded;
            let is_new = |join: &B| !excluded.iter().any(|other| join.is_subset(other));
            let covers = joins.into_iter().map(|(join, _)| join).filter(is_new).collect();
            let above = Interval { covers, excluded: excluded.clone() };
            excluded.push(face.clone());
            path.extend(self.enter(path.len(), &face, above));
        }
        Ok(())
    }

    /// Counts `face`, and the interval above it too unless that is returned to be walked.
    fn enter<B: Bits>(&mut self, dimension: usize, face: &B, mut above: Interval<B>) -> Option<Interval<B>> {
        let top = above.covers.iter().fold(face.clone(), |top, cover| top.intersection(cover));
        above.excluded.retain(|other| top.is_subset(other));
        let is_boolean = above.excluded.is_empty() && face.count() + dimension + 1 == self.boolean.len();
        let atoms = if is_boolean { above.covers.len() } else { 0 };
        let row = &mut self.boolean[dimension];
        row.resize(row.len().max(atoms + 1), 0);
        row[atoms] += 1;
        (atoms < above.covers.len()).then_some(above)
    }

    /// The coefficients of the sum of `boolean[k][n] x^k (1 + x)^n`.
    fn into_counts(self) -> Vec<u128> {
        let mut counts = vec![0_u128; self.boolean.len()];
        for n in (0..self.boolean.iter().map(Vec::len).max().unwrap_or(0)).rev() {
            for k in (0..counts.len()).rev() {
                let below = if k == 0 { 0 } else { counts[k - 1] };
                let starting = self.boolean[k].get(n).copied().unwrap_or(0);
                counts[k] = counts[k].saturating_add(below).saturating_add(starting.into());
            }
        }
        counts
    }
}
