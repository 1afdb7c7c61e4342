//! Cuts away most of a product of simplices in single precision, and leaves a few small cells that hold every solution.
//!
//! A cell is dropped when no [`weights`](super::weights) on its corners satisfy the forms. Otherwise the weights choose the cut: an edge
//! that is long and has weight at both ends. The forms are homogeneous in each simplex, so an edge's length is the angle between its ends.

use super::cell::{Cut, Shape};
use super::corners::{Layout, Values};
use super::weights::{Basis, MOST_ROWS, Outcome};
use crate::Result;
use crate::arith::pacing::Pacer;
use crate::arith::vectorised::Instructions;
use crate::context::Job;

/// An edge with a smaller value of 1 − cos is not cut.
const NARROW: f32 = 5e-4;
/// The second-order errors of so many cuts stay far below one rounding.
const MOST_CUTS: usize = 256;
/// Most roots leave a few cells each, and a nearly singular one hundreds. More than so many for each corner come from a curve of
/// roots, or from too few digits. Giving up is dear, as a large system can then take minutes.
const MOST_LEFT: usize = 16;
const MOST_COORDINATES: usize = 2 * MOST_ROWS;
/// Even an edge without weight counts so much at each end.
const LEAST_WEIGHT: f32 = 0.05;
/// A cut's share is a multiple of this, so that 1 less the share is exact.
const SHARE_GRID: f32 = 1.0 / 64.0;
/// The cells that the first task examines, and each later one, before the rest of its tree becomes tasks.
const CELLS_PER_TASK: [usize; 2] = [2048, 4096];

/// The cuts that lead to a cell.
pub(super) type Path = Vec<Cut>;

struct Node {
    values: Values,
    basis: Basis,
    /// For each simplex, the cosines between its vertices, with their lengths on the diagonal.
    angles: Vec<f32>,
}

/// One of the 2^`depth` cells that fixed cuts make. They are the same for every system of this shape.
pub(super) fn piece(shape: &Shape, depth: usize, number: usize) -> Path {
    let cut = |level: usize| {
        let (block, round) = (level % shape.blocks.len(), level / shape.blocks.len());
        let [moved, towards] = [0, 1].map(|end| (2 * round + end) % shape.blocks[block].size);
        let cut = Cut { block, moved, towards, share: 0.5 };
        if number >> level & 1 == 0 { cut } else { cut.other_part() }
    };
    (0..depth).map(cut).collect()
}

/// Cells that hold every solution in the cells `starts`, from the `values` of the forms at the corners. `None` if many are left, or
/// after so many `cells`.
pub(super) fn sift(
    shape: &Shape,
    values: &[f64],
    starts: &[Path],
    cells: usize,
    job: &Job,
) -> Result<Option<Vec<Path>>> {
    if shape.equations >= MOST_ROWS || shape.unknowns + shape.blocks.len() > MOST_COORDINATES {
        return Ok(None);
    }
    // Fewer inequalities only leave more.
    let layout = Layout::new(shape, shape.shifts.len().min(MOST_ROWS - 1));
    let (mut left, mut pending, mut spent, most_left) =
        (Vec::new(), starts.to_vec(), 0, MOST_LEFT * shape.corners);
    while !pending.is_empty() {
        let budget = CELLS_PER_TASK[usize::from(spent > 0)].min(cells);
        let walk = |path| {
            Instructions::best().run(
                #[inline(always)]
                || Walk::along(path, values, (budget, most_left), &layout, job),
            )
        };
        let walks = match pending.len() {
            1 => vec![walk(pending.swap_remove(0))?],
            count => job.map(pending.split_off(count.saturating_sub(MOST_CUTS)), walk)?,
        };
        for walk in walks {
            left.extend(walk.left);
            pending.extend(walk.pending);
            spent += walk.cells;
        }
        if left.len() > most_left || spent >= cells {
            return Ok(None);
        }
    }
    Ok(Some(left))
}

/// What one task did.
#[derive(Default)]
struct Walk {
    left: Vec<Path>,
    pending: Vec<Path>,
    cells: usize,
}

impl Walk {
    /// Searches below the end of a path, depth first, until it has examined `budget` cells or too many are left.
    #[inline(always)]
    fn along(
        mut path: Path,
        values: &[f64],
        (budget, most_left): (usize, usize),
        layout: &Layout,
        job: &Job,
    ) -> Result<Self> {
        let identity = |size: usize| (0..size * size).map(move |entry| f32::from(entry % (size + 1) == 0));
        let angles = layout.shape.blocks.iter().flat_map(|block| identity(block.size)).collect();
        // The node at each depth of the path, and the cuts that wait, each with the depth of its parent.
        let mut nodes =
            vec![Box::new(Node { values: layout.values(values), basis: Basis::new(layout), angles })];
        let (mut walk, mut waiting, mut shares, mut pacer, mut depth) =
            (Self::default(), Vec::new(), Vec::new(), Pacer::new(job), 0);
        loop {
            while depth < path.len() {
                if nodes.len() == depth + 1 {
                    job.reserve(layout.bytes())?;
                    nodes.push(Box::new(Node {
                        values: Values::default(),
                        basis: nodes[0].basis,
                        angles: Vec::new(),
                    }));
                }
                let (above, below) = nodes.split_at_mut(depth + 1);
                let (whole, part, cut) = (&above[depth], &mut below[0], path[depth]);
                part.values.cut_from(&whole.values, cut, layout, &mut shares);
                part.basis.cut_from(&whole.basis, cut, &part.values, layout);
                part.angles.clone_from(&whole.angles);
                part.turn(cut, layout.shape);
                pacer.step(layout.bytes() / 16 + 512)?;
                depth += 1;
            }
            let node = &mut nodes[depth];
            let mut outcome = Outcome::GaveUp;
            for attempt in 0..2 {
                outcome = node.basis.seek(&node.values, depth, layout);
                if outcome != Outcome::GaveUp || attempt == 1 {
                    break;
                }
                node.basis = Basis::new(layout);
            }
            if outcome != Outcome::Empty {
                match node.best_cut(layout).filter(|_| depth < MOST_CUTS) {
                    Some(cut) => waiting.extend([(depth, cut.other_part()), (depth, cut)]),
                    None => walk.left.push(path.clone()),
                }
            }
            walk.cells += 1;
            if walk.cells >= budget || walk.left.len() > most_left {
                walk.pending.extend(waiting.drain(..).map(|(depth, cut)| [&path[..depth], &[cut]].concat()));
            }
            let Some((parent, cut)) = waiting.pop() else { return Ok(walk) };
            depth = parent;
            path.truncate(parent);
            path.push(cut);
        }
    }
}

impl Node {
    /// Brings the angles up to date with a cut.
    #[inline(always)]
    fn turn(&mut self, Cut { block, moved, towards, share }: Cut, shape: &Shape) {
        let size = shape.blocks[block].size;
        let angles = &mut self.angles[shape.blocks[block].offset..][..size * size];
        let (own, far) = ((1.0 - share) * angles[moved * (size + 1)], share * angles[towards * (size + 1)]);
        let length = (own * own + far * far + 2.0 * own * far * angles[moved * size + towards]).sqrt();
        for other in (0..size).filter(|&other| other != moved) {
            let far_cosine = if other == towards { 1.0 } else { angles[towards * size + other] };
            let cosine = (own * angles[moved * size + other] + far * far_cosine) / length;
            (angles[moved * size + other], angles[other * size + moved]) = (cosine, cosine);
        }
        angles[moved * (size + 1)] = length;
    }

    /// `None` if every edge is narrow.
    #[inline(always)]
    fn best_cut(&self, layout: &Layout) -> Option<Cut> {
        let (blocks, mut weights) = (&layout.shape.blocks, [0.0_f32; MOST_COORDINATES]);
        for (corner, weight) in self.basis.weights(layout) {
            (0..blocks.len())
                .for_each(|at| weights[blocks[at].first + layout.owner(at, corner)] += weight.min(1.0));
        }
        let (mut best, mut best_score) = (None, 0.0);
        for (index, block) in blocks.iter().enumerate() {
            let (size, angles, weights) =
                (block.size, &self.angles[block.offset..], &mut weights[block.first..][..block.size]);
            (0..size).for_each(|vertex| weights[vertex] *= angles[vertex * (size + 1)]);
            let scale = 1.0 / (weights.iter().sum::<f32>() + 1e-9);
            weights.iter_mut().for_each(|weight| *weight = *weight * scale + LEAST_WEIGHT);
            for a in 1..size {
                for b in 0..a {
                    let length = 1.0 - angles[a * size + b];
                    if length >= NARROW && weights[a] * weights[b] * length > best_score {
                        (best, best_score) = (Some((index, a, b)), weights[a] * weights[b] * length);
                    }
                }
            }
        }
        // The cut lies between the middle of the angle and the weights' centre.
        let ((index, moved, towards), block) = best.map(|best| (best, blocks[best.0]))?;
        let [own, far] = [moved, towards].map(|vertex| {
            (weights[block.first + vertex], self.angles[block.offset + vertex * (block.size + 1)])
        });
        let turn = 0.25 + 0.5 * far.0 / (own.0 + far.0);
        let share = turn * own.1 / (turn * own.1 + (1.0 - turn) * far.1);
        let share = ((share / SHARE_GRID + 0.5) as u8).clamp(4, 60);
        Some(Cut { block: index, moved, towards, share: f32::from(share) * SHARE_GRID })
    }
}
