//! Certified solving of multilinear systems on a product of simplices.
//!
//! A multilinear form takes its extremes at the corners of a product of simplices, so its corner
//! values (its Bernstein coefficients) bound it. The search bisects cells, drops those on which some
//! combination of the equations keeps its sign or an inequality fails, and shrinks the others by the
//! Newton map, as Mourrain and Pavone do for boxes. A Krawczyk test proves each root and that it is
//! alone in its cell.
//!
//! Every floating-point bound carries its rounding error. What the bounds cannot settle, such as a
//! multiple root or a curve of roots, is reported as undecided.

mod cell;
pub(crate) mod floats;
mod krawczyk;
mod refinement;
mod separation;
#[cfg(test)]
mod tests;

use crate::Result;
use crate::arith::{Integer, Rational};
use crate::context::Job;
use cell::{Cell, Shape};
use floats::Scratch;
pub(crate) use floats::scaled;
use krawczyk::Basin;
use refinement::{Refined, Verdict};

/// Cells below this width are tried against the Krawczyk test.
const NARROW: f64 = 1.0 / (1 << 12) as f64;
/// A cell below this width that is still undecided ends the search.
const TOO_NARROW: f64 = 1.0 / (1_u64 << 42) as f64;
/// A Newton step that leaves less than this share of a cell is repeated in place of a bisection.
const GOOD_SHRINKING: f64 = 0.4;

/// Multilinear forms on a product of simplices, each given by its values at the corners in row-major order.
pub(crate) struct MultilinearSystem {
    /// The number of vertices of each simplex.
    pub(crate) sizes: Vec<usize>,
    pub(crate) equations: Vec<Vec<Integer>>,
    /// Forms that must not be negative.
    pub(crate) inequalities: Vec<Vec<Integer>>,
}

/// A simple root that satisfies the inequalities and has only positive coordinates.
#[derive(Debug)]
pub(crate) struct Root {
    /// Barycentric coordinates for each simplex.
    pub(crate) centre: Vec<Vec<Rational>>,
    /// A bound on the error of each coordinate, below 2^-60 of the least one. No other real root
    /// lies within four times as much. It is 0 if `centre` is the root.
    pub(crate) radius: Rational,
    /// Whether every inequality is strict.
    pub(crate) is_strict: bool,
}

impl MultilinearSystem {
    /// All the solutions with positive coordinates, or `None` if they stay undecided.
    pub(crate) fn solve(&self, job: &Job) -> Result<Option<Vec<Root>>> {
        // Far more cells than systems with simple roots need, and it grows as the cost of exact solving does.
        let unknowns = self.sizes.iter().map(|size| size - 1).sum::<usize>().min(40);
        self.search(4_usize.saturating_pow(unknowns as u32).saturating_mul(16), true, job)
    }

    /// True if a search of so many `cells` proves that there is no solution, even on the boundary.
    pub(crate) fn is_excluded(&self, cells: usize, job: &Job) -> Result<bool> {
        Ok(self.search(cells, false, job)?.is_some())
    }

    /// The solution to which Newton's method leads from `point`, if it is proved. Others may exist.
    pub(crate) fn solve_near(&self, point: Vec<f64>, job: &Job) -> Result<Option<Root>> {
        let shape = Shape::new(self);
        job.reserve(shape.cell_bytes())?;
        let basin =
            shape.is_square().then(|| Basin::near(&shape, &Cell::whole(self, &shape), point)).flatten();
        Ok(
            match basin
                .and_then(|basin| Refined::new(self, &shape, &basin))
                .map(|root| root.judge(self, &shape))
            {
                Some(Verdict::Solution(root)) => Some(root),
                _ => None,
            },
        )
    }

    fn search(&self, cells: usize, wants_roots: bool, job: &Job) -> Result<Option<Vec<Root>>> {
        let shape = Shape::new(self);
        job.reserve(shape.cell_bytes().saturating_mul(4))?;
        let whole = Cell::whole(self, &shape);
        let mut roots = Roots::default();
        let mut pending = vec![whole.clone()];
        for _ in 0..cells {
            let Some(mut cell) = pending.pop() else { break };
            job.poll()?;
            if cell.is_excluded(&shape) {
                continue;
            }
            let Some(share) = cell.shrink(&shape) else { continue };
            let edge = cell.longest_edge(&shape);
            if edge.length < NARROW {
                cell.measure_sizes(&shape, &whole);
                if share < GOOD_SHRINKING && cell.is_excluded(&shape) {
                    continue;
                }
                if !wants_roots || !shape.is_square() {
                    return Ok(None);
                }
                match roots.settle(self, &shape, &whole, &cell) {
                    Settlement::Settled => continue,
                    Settlement::Open if edge.length >= TOO_NARROW => {}
                    Settlement::Open | Settlement::Undecidable => return Ok(None),
                }
            }
            if share >= GOOD_SHRINKING {
                job.reserve(shape.cell_bytes())?;
                pending.push(cell.bisect(&shape, &edge));
            }
            pending.push(cell);
        }
        Ok(pending.is_empty().then_some(roots.accepted))
    }
}

enum Settlement {
    /// The cell holds no root but those that are recorded.
    Settled,
    Open,
    /// A root is too near to the boundary, or to where an inequality is tight.
    Undecidable,
}

#[derive(Default)]
struct Roots {
    /// Every root that was proved, whether or not it is a solution.
    proved: Vec<(Basin, Refined)>,
    accepted: Vec<Root>,
}

impl Roots {
    fn settle(&mut self, system: &MultilinearSystem, shape: &Shape, whole: &Cell, cell: &Cell) -> Settlement {
        if self.proved.iter().any(|(basin, _)| basin.contains(shape, cell)) {
            return Settlement::Settled;
        }
        let basin = Basin::near(shape, whole, cell.centre(shape)).filter(|basin| basin.contains(shape, cell));
        let Some((root, basin)) = basin.and_then(|basin| Some((Refined::new(system, shape, &basin)?, basin)))
        else {
            return Settlement::Open;
        };
        if !self.proved.iter().any(|(_, known)| known.is_same_root(&root)) {
            match root.judge(system, shape) {
                Verdict::Solution(solution) => self.accepted.push(solution),
                Verdict::Outside => {}
                Verdict::Undecided => return Settlement::Undecidable,
            }
        }
        self.proved.push((basin, root));
        Settlement::Settled
    }
}

/// The value of a form at a point with integer coordinates for each simplex.
pub(crate) fn evaluate(form: &[Integer], point: &[Vec<Integer>]) -> Integer {
    let contract = |values: &[Integer], weights: &Vec<Integer>| -> Scratch<Integer> {
        let dot = |fibre: &[Integer]| fibre.iter().zip(weights).map(|(value, weight)| value * weight).sum();
        values.chunks_exact(weights.len()).map(dot).collect()
    };
    let Some((last, others)) = point.split_last() else { return form[0].clone() };
    others
        .iter()
        .rev()
        .fold(contract(form, last), |values, weights| contract(&values, weights))
        .swap_remove(0)
}
