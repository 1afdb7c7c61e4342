//! The extreme rays of a cone, by the double description method of Motzkin, Raiffa, Thompson and
//! Thrall, with the combinatorial adjacency test of Fukuda and Prodon.
//!
//! It starts from a simplicial cone and cuts by one row at a time. Each pair of adjacent rays on
//! opposite sides of the cut gives a new ray. Degenerate cones need no perturbation.

use super::batches::in_batches;
use super::bits::{BitSet, Bits};
use super::set_tree::{SetTree, keep_maximal};
use crate::Result;
use crate::arith::linear::Frame;
use crate::arith::{IntVector, Integer};
use crate::context::Job;

const DOTS_PER_BATCH: usize = 8192;
const QUERIES_PER_BATCH: usize = 512;

/// The primitive extreme rays of the cone where the `rows` are non-negative and the `equations`
/// vanish, modulo the lines that it contains. Rows are inserted in the order given.
pub(super) fn extreme_rays(
    job: &Job,
    width: usize,
    rows: &[&IntVector],
    equations: &[IntVector],
) -> Result<Vec<IntVector>> {
    let mut frame = Frame::kernel(job, width, equations)?;
    let mut cuts = Vec::new();
    for (index, &row) in rows.iter().enumerate() {
        if !frame.choose(job, row, index)? {
            cuts.push(row);
        }
    }
    let rays =
        frame.rays.into_iter().zip(frame.labels).filter_map(|(ray, label)| label.map(|_| ray)).collect();
    if rows.len() <= 64 {
        Cone::<u64>::simplicial(rays).cut_by(job, &cuts)
    } else {
        Cone::<BitSet>::simplicial(rays).cut_by(job, &cuts)
    }
}

struct Cone<B> {
    /// The dimension of the first cone. The rows that vanish on a ray have rank one less.
    rank: usize,
    /// How many rows have cut something off; they are numbered as they come.
    rows: usize,
    rays: Vec<IntVector>,
    /// The rows that vanish on each ray.
    zeros: Vec<B>,
}

impl<B: Bits> Cone<B> {
    fn simplicial(rays: Vec<IntVector>) -> Self {
        let rank = rays.len();
        let zeros = (0..rank).map(|own| B::of((0..rank).filter(|&row| row != own))).collect();
        Self { rank, rows: rank, rays, zeros }
    }

    fn cut_by(mut self, job: &Job, rows: &[&IntVector]) -> Result<Vec<IntVector>> {
        for (done, row) in rows.iter().enumerate() {
            self.cut(job, row)?;
            job.report("cutting by inequalities", done + 1, rows.len());
        }
        Ok(self.rays)
    }

    fn cut(&mut self, job: &Job, row: &IntVector) -> Result<()> {
        let sides = in_batches(job, self.rays.len(), DOTS_PER_BATCH, |range| {
            let side = |ray| job.poll().map(|()| row.dot(ray).cmp(&Integer::ZERO));
            self.rays[range].iter().map(side).collect()
        })?;
        if sides.iter().all(|side| side.is_ge()) {
            return Ok(());
        }
        let [outside, on, inside] = [-1, 0, 1].map(|wanted| {
            let rays = (0..sides.len()).filter(|&ray| sides[ray] as i8 == wanted);
            rays.map(|ray| (self.zeros[ray].clone(), ray)).collect::<Vec<_>>()
        });
        let (few, many) = if inside.len() < outside.len() { (inside, outside) } else { (outside, inside) };
        let edges = self.edges_between(job, few, many, on)?;

        job.reserve(edges.len().saturating_mul(self.rays[0].bytes() + size_of::<B>()))?;
        let crossings = in_batches(job, edges.len(), QUERIES_PER_BATCH, |range| {
            let crossing = |&(a, b): &(usize, usize)| {
                let (inner, outer) = if sides[a].is_gt() { (a, b) } else { (b, a) };
                let (inner, outer) = (&self.rays[inner], &self.rays[outer]);
                job.poll().map(|()| IntVector::combine(&row.dot(inner), outer, &-row.dot(outer), inner))
            };
            edges[range].iter().map(crossing).collect()
        })?;
        self.rays.extend(crossings);
        self.zeros.reserve(edges.len());
        for (a, b) in edges {
            self.zeros.push(self.zeros[a].intersection(&self.zeros[b]));
        }

        let all_sides = || sides.iter().copied().chain(std::iter::repeat(std::cmp::Ordering::Equal));
        for (zeros, _) in self.zeros.iter_mut().zip(all_sides()).filter(|(_, side)| side.is_eq()) {
            zeros.insert(self.rows);
        }
        self.rows += 1;
        let (mut of_rays, mut of_zeros) = (all_sides(), all_sides());
        self.rays.retain(|_| of_rays.next().is_some_and(|side| side.is_ge()));
        self.zeros.retain(|_| of_zeros.next().is_some_and(|side| side.is_ge()));
        Ok(())
    }

    /// The adjacent pairs with one ray in `few` and one in `many`; `on` holds all other rays.
    fn edges_between(
        &self,
        job: &Job,
        few: Vec<(B, usize)>,
        many: Vec<(B, usize)>,
        on: Vec<(B, usize)>,
    ) -> Result<Vec<(usize, usize)>> {
        if few.is_empty() {
            return Ok(Vec::new());
        }
        let (few, many, on) = (SetTree::new(job, few)?, SetTree::new(job, many)?, SetTree::new(job, on)?);
        // The rows of a simple ray are independent, so all but one of them always define an edge.
        let is_simple = |ray: usize| self.zeros[ray].count() == self.rank - 1;
        in_batches(job, few.sets().len(), QUERIES_PER_BATCH, |range| {
            let (mut edges, mut candidates) = (Vec::new(), Vec::new());
            for &(ref zeros, ray) in &few.sets()[range] {
                job.poll()?;
                many.overlapping(zeros, self.rank - 2, &mut candidates);
                if is_simple(ray) {
                    edges.extend(candidates.iter().map(|&(_, other)| (ray, other)));
                    continue;
                }
                keep_maximal(job, &mut candidates)?;
                for &(ref common, other) in &candidates {
                    job.poll()?;
                    let has_third = |tree: &&SetTree<B>| tree.has_superset(common, [ray, other]);
                    if is_simple(other) || ![&few, &on, &many].iter().any(has_third) {
                        edges.push((ray, other));
                    }
                }
            }
            Ok(edges)
        })
    }
}
