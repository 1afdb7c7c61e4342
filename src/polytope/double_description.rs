//! The extreme rays of a cone, by the double description method of Motzkin, Raiffa, Thompson and
//! Thrall, with the combinatorial adjacency test of Fukuda and Prodon.
//!
//! It starts from a simplicial cone and cuts by one row at a time. Each pair of adjacent rays on
//! opposite sides of the cut gives a new ray. Degenerate cones need no perturbation.

use std::cmp::Ordering;

use super::batches::in_batches;
use super::bits::{BitSet, Bits};
use super::set_tree::{SetTree, keep_maximal};
use crate::Result;
use crate::arith::linear::Frame;
use crate::arith::pacing::Pacer;
use crate::arith::{IntVector, Integer, PackedVectors};
use crate::context::Job;

const DOTS_PER_BATCH: usize = 8192;
const QUERIES_PER_BATCH: usize = 512;

/// The primitive extreme rays of the cone where the `rows` are non-negative and the `equations`
/// vanish, modulo the lines that it contains. Rows are inserted in the order given.
pub(crate) fn extreme_rays(
    job: &Job,
    width: usize,
    rows: &[&IntVector],
    equations: &[IntVector],
) -> Result<PackedVectors> {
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
    rays: PackedVectors,
    /// The rows that vanish on each ray.
    zeros: Vec<B>,
}

impl<B: Bits> Cone<B> {
    fn simplicial(rays: PackedVectors) -> Self {
        let rank = rays.len();
        let zeros = (0..rank).map(|own| B::of((0..rank).filter(|&row| row != own))).collect();
        Self { rank, rows: rank, rays, zeros }
    }

    fn cut_by(mut self, job: &Job, rows: &[&IntVector]) -> Result<PackedVectors> {
        for (done, row) in rows.iter().enumerate() {
            self = self.cut(job, row)?;
            job.report("cutting by inequalities", done + 1, rows.len());
        }
        Ok(self.rays)
    }

    fn cut(mut self, job: &Job, row: &IntVector) -> Result<Self> {
        let sides = in_batches(job, self.rays.len(), DOTS_PER_BATCH, |range| {
            let mut pacer = Pacer::new(job);
            let side = |ray: IntVector| pacer.step(ray.bytes()).map(|()| row.dot(&ray).cmp(&Integer::ZERO));
            range.map(|ray| self.rays.get(ray)).map(side).collect()
        })?;
        if sides.iter().all(|side| side.is_ge()) {
            return Ok(self);
        }
        let edges = self.crossing_edges(job, &sides)?;
        let crossings = in_batches(job, edges.len(), QUERIES_PER_BATCH, |range| {
            let mut pacer = Pacer::new(job);
            let crossing = |&(a, b): &(usize, usize)| {
                let [inner, outer] =
                    if sides[a].is_gt() { [a, b] } else { [b, a] }.map(|ray| self.rays.get(ray));
                // Products and gcds take about the square of the length.
                pacer.step((inner.bytes().max(outer.bytes()) / 16).pow(2))?;
                Ok(IntVector::combine(&row.dot(&inner), &outer, &-row.dot(&outer), &inner))
            };
            Ok(vec![edges[range].iter().map(crossing).collect::<Result<PackedVectors>>()?])
        })?;

        job.reserve(edges.len() * (size_of::<B>() + size_of::<usize>()))?;
        self.zeros.reserve_exact(edges.len());
        let (mut kept, mut pacer) = (0, Pacer::new(job));
        for (a, b) in edges {
            pacer.step(self.rows)?;
            self.zeros.push(self.zeros[a].intersection(&self.zeros[b]));
        }
        for ray in 0..self.zeros.len() {
            pacer.step(1)?;
            match sides.get(ray) {
                Some(Ordering::Less) => continue,
                Some(Ordering::Greater) => {}
                Some(Ordering::Equal) | None => self.zeros[ray].insert(self.rows),
            }
            self.zeros.swap(kept, ray);
            kept += 1;
        }
        self.zeros.truncate(kept);
        self.rows += 1;
        self.rays = self.rays.filtered(job, |ray| sides[ray].is_ge())?;
        for part in crossings {
            pacer.step(part.len())?;
            self.rays.append(part);
        }
        Ok(self)
    }

    /// The adjacent pairs of rays on opposite `sides` of a cut.
    fn crossing_edges(&self, job: &Job, sides: &[Ordering]) -> Result<Vec<(usize, usize)>> {
        job.reserve(sides.len() * size_of::<(B, usize)>())?;
        let [mut few, mut on, mut many] = [Ordering::Less, Ordering::Equal, Ordering::Greater]
            .map(|wanted| Vec::with_capacity(sides.iter().filter(|&&side| side == wanted).count()));
        let mut pacer = Pacer::new(job);
        for (ray, (zeros, &side)) in self.zeros.iter().zip(sides).enumerate() {
            pacer.step(self.rows)?;
            [&mut few, &mut on, &mut many][(side as i8 + 1) as usize].push((zeros.clone(), ray));
        }
        if many.len() < few.len() {
            std::mem::swap(&mut few, &mut many);
        }
        if few.is_empty() {
            return Ok(Vec::new());
        }
        let (few, many, on) = (SetTree::new(job, few)?, SetTree::new(job, many)?, SetTree::new(job, on)?);
        // The rows of a simple ray are independent, so all but one of them always define an edge.
        let is_simple = |ray: usize| self.zeros[ray].count() == self.rank - 1;
        in_batches(job, few.sets().len(), QUERIES_PER_BATCH, |range| {
            let (mut edges, mut candidates, mut pacer) = (Vec::new(), Vec::new(), Pacer::new(job));
            // A search may read every set.
            let search_steps = self.zeros.len() * self.rows.div_ceil(64) / 16;
            for &(ref zeros, ray) in &few.sets()[range] {
                pacer.step(search_steps)?;
                many.overlapping(zeros, self.rank - 2, &mut candidates);
                if is_simple(ray) {
                    edges.extend(candidates.iter().map(|&(_, other)| (ray, other)));
                    continue;
                }
                keep_maximal(job, &mut candidates)?;
                for &(ref common, other) in &candidates {
                    pacer.step(search_steps)?;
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
