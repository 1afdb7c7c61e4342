//! Certified solving of multilinear systems on a product of simplices.
//!
//! A multilinear form takes its extremes at the corners of a product of simplices, so its corner
//! values (its Bernstein coefficients) bound it. The search bisects cells, drops those on which some
//! combination of the equations keeps its sign or an inequality fails, and shrinks the others by the
//! Newton map, as Mourrain and Pavone do for boxes. A Krawczyk test proves each root and that it is
//! alone in its cell. A [`sieve`] goes first, and leaves little to search. Where the cells still grow many,
//! [`tightening`] shrinks them too.
//!
//! Every floating-point bound carries its rounding error. Where the bounds give up, [`balance`] and
//! [`zoom`] raise the precision. What they cannot settle either, such as a curve of roots, is reported as
//! undecided.

mod balance;
mod cell;
mod corners;
pub(crate) mod floats;
mod krawczyk;
mod refinement;
mod separation;
mod sieve;
#[cfg(test)]
mod tests;
mod tightening;
mod weights;
mod zoom;

use crate::Result;
use crate::arith::interval::dyadic;
use crate::arith::{Integer, Rational};
use crate::context::{Job, Route};
use cell::{Cell, Shape};
pub(crate) use floats::scaled;
use floats::{EPSILON, Scratch};
use krawczyk::Basin;
use refinement::{Refined, Verdict};
pub(super) use separation::separating_weights;
use sieve::Path;
use tightening::Tightening;
use zoom::Zoom;

/// Cells below this width are tried against the Krawczyk test.
const NARROW: f64 = 1.0 / (1 << 12) as f64;
/// A cell below this width that is still undecided ends the search.
const TOO_NARROW: f64 = 1.0 / (1_u64 << 42) as f64;
/// Below this width doubles hardly tell the cells around a multiple root apart, so only so many are searched.
const BLURRED: f64 = 1.0 / (1 << 24) as f64;
const MOST_BLURRED_CELLS: usize = 4096;
/// A Newton step that leaves less than this share of a cell is repeated in place of a bisection.
const GOOD_SHRINKING: f64 = 0.4;
/// Callers tell a root from the others by a fixed number of digits, so no narrower enclosure is given.
const FINEST_RADIUS_BITS: usize = 124;
/// The limits of a [`Task`].
const MOST_RAISES: usize = 24;
const MOST_LEVELS: usize = 4;
/// Where balancing cancels so many bits, the search starts again with the balanced forms.
const HIDDEN_BITS: usize = 20;

/// Multilinear forms on a product of simplices, each given by its values at the corners in row-major order.
#[derive(Clone)]
pub(crate) struct MultilinearSystem {
    /// The number of vertices of each simplex.
    pub(crate) sizes: Vec<usize>,
    pub(crate) equations: Vec<Vec<Integer>>,
    /// Forms that must not be negative.
    pub(crate) inequalities: Vec<Vec<Integer>>,
}

/// An isolated solution with only positive coordinates. It is a simple root, unless it is given exactly.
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

/// Where roots are sought.
#[derive(Clone, Copy)]
pub(crate) struct Domain<'a> {
    /// Of the 2^`depth` fixed pieces, those with these numbers.
    pub(crate) depth: usize,
    pub(crate) pieces: &'a [usize],
    /// Whether the sieve goes first. Where the forms have many ties it only costs time.
    pub(crate) is_sifted: bool,
}

impl Domain<'_> {
    pub(crate) const WHOLE: Self = Self { depth: 0, pieces: &[0], is_sifted: true };
    pub(crate) const UNSIFTED: Self = Self { is_sifted: false, ..Self::WHOLE };
}

/// What a search is for, and how far it may go.
struct Task {
    cells: usize,
    wants_roots: bool,
    /// How many more times the precision may be raised: in all, and one within another.
    raises: usize,
    levels: usize,
}

impl Task {
    fn nested<T>(&mut self, search: impl FnOnce(&mut Self) -> T) -> T {
        self.levels -= 1;
        let outcome = search(self);
        self.levels += 1;
        outcome
    }
}

impl MultilinearSystem {
    /// All the solutions with positive coordinates, or `None` if they stay undecided.
    pub(crate) fn solve(&self, job: &Job) -> Result<Option<Vec<Root>>> {
        self.solve_in(Domain::WHOLE, job)
    }

    /// As [`MultilinearSystem::solve`], in a part of the domain. Other solutions may come too.
    pub(crate) fn solve_in(&self, domain: Domain, job: &Job) -> Result<Option<Vec<Root>>> {
        // Far more cells than systems with simple roots need, and it grows as the cost of exact solving does.
        let unknowns = self.sizes.iter().map(|size| size - 1).sum::<usize>().min(40);
        let roots =
            self.decide(4_usize.saturating_pow(unknowns as u32).saturating_mul(16), true, domain, job)?;
        let is_wide =
            |root: &Root| root.radius.is_zero() || root.radius >= dyadic(Integer::ONE, FINEST_RADIUS_BITS);
        Ok(roots.filter(|roots| roots.iter().all(is_wide)))
    }

    /// True if a search of so many `cells` proves that there is no solution, even on the boundary.
    pub(crate) fn is_excluded(&self, cells: usize, job: &Job) -> Result<bool> {
        Ok(self.decide(cells, false, Domain::UNSIFTED, job)?.is_some_and(|roots| roots.is_empty()))
    }

    /// The solution to which Newton's method leads from `point`, if it is proved. Others may exist.
    pub(crate) fn solve_near(&self, point: Vec<f64>, job: &Job) -> Result<Option<Root>> {
        let shape = Shape::new(self);
        job.reserve(shape.cell_bytes())?;
        let basin = shape.is_square().then(|| Basin::near(&shape, &Cell::whole(self, &shape), point));
        let root = basin.flatten().and_then(|basin| Refined::new(self, &shape, &basin));
        let Some(Verdict::Solution(root)) = root.map(|root| root.judge(self, &shape)) else {
            return Ok(None);
        };
        Ok(Some(root))
    }

    fn decide(
        &self,
        cells: usize,
        wants_roots: bool,
        domain: Domain,
        job: &Job,
    ) -> Result<Option<Vec<Root>>> {
        // On one or two simplices exact solving is quick, and gives fractions in place of enclosures.
        let may_raise = job.may_take(Route::RaisedPrecision) && (self.sizes.len() > 2 || !wants_roots);
        let raises = if may_raise { MOST_RAISES } else { 0 };
        let task = &mut Task { cells, wants_roots, raises, levels: MOST_LEVELS };
        let roots = self.search_in(domain, task, job)?;
        if roots.is_some() && task.raises < raises {
            job.took(Route::RaisedPrecision);
        }
        Ok(roots)
    }

    fn search(&self, task: &mut Task, job: &Job) -> Result<Option<Vec<Root>>> {
        self.search_in(Domain::UNSIFTED, task, job)
    }

    fn search_in(
        &self,
        Domain { depth, pieces, is_sifted }: Domain,
        task: &mut Task,
        job: &Job,
    ) -> Result<Option<Vec<Root>>> {
        let shape = Shape::new(self);
        job.reserve(shape.cell_bytes().saturating_mul(4))?;
        let is_long = shape.shifts.iter().any(|&bits| bits >= job.thresholds().least_near_tie_bits);
        let may_raise = |task: &Task| task.raises > 0 && task.levels > 0;

        let whole = Cell::whole(self, &shape);
        let mut starts = Scratch::from_iter(pieces.iter().map(|&number| sieve::piece(&shape, depth, number)));
        if is_sifted && shape.corners >= job.thresholds().least_sifted_corners {
            let left =
                job.attempt(Route::Sieve, || sieve::sift(&shape, &whole.values, &starts, task.cells, job))?;
            starts = left.map_or(starts, Scratch::from_vec);
        }
        let cell_at = |path: &Path| {
            let mut cell = whole.clone();
            path.iter().try_for_each(|&cut| job.poll().map(|()| cell.cut(&shape, cut))).map(|()| cell)
        };
        let (mut roots, mut unstarted, mut pending, mut blurred) =
            (Roots::default(), starts.iter(), Vec::new(), 0);
        // Each further simplex makes the programs dearer, and their bounds weaker.
        let dearness = 8_usize.saturating_pow(self.sizes.len().saturating_sub(3) as u32);
        let plain_cells =
            job.thresholds().plain_cells_per_corner.saturating_mul(shape.corners.saturating_mul(dearness));
        let mut tightening = None;
        for count in 0..task.cells {
            if count == plain_cells && task.wants_roots && job.takes(Route::Tightening) {
                // A few cells for each corner did not do, so the pending ones are too many to go on with.
                (tightening, unstarted, pending) =
                    (Some(Tightening::new(self, &shape)), starts.iter(), Vec::new());
            }
            let Some(cell) = pending.pop().map(Ok).or_else(|| unstarted.next().map(cell_at)) else { break };
            let mut cell = cell?;
            job.poll()?;
            if cell.is_excluded(&shape)
                || roots.zooms.iter().any(|zoom| zoom.contains(cell.coordinates(&shape), cell.error))
            {
                continue;
            }
            let Some(mut share) = cell.shrink(&shape) else { continue };
            if let Some(tightening) = &mut tightening
                && share >= GOOD_SHRINKING
                && cell.longest_edge(&shape).length >= NARROW
            {
                let Some(left) = tightening.shrink(&mut cell, &shape, job)? else { continue };
                share *= left;
            }
            let edge = cell.longest_edge(&shape);
            if edge.length < NARROW {
                cell.measure_sizes(&shape, &whole);
                if share < GOOD_SHRINKING && cell.is_excluded(&shape) {
                    continue;
                }
                let settlement = match task.wants_roots && shape.is_square() {
                    true => roots.settle(self, &shape, &whole, &cell),
                    false if is_long && may_raise(task) => Settlement::Open,
                    false => return Ok(None),
                };
                blurred += usize::from(edge.length < BLURRED);
                let is_lost = edge.length < TOO_NARROW || blurred > MOST_BLURRED_CELLS;
                let stuck = match settlement {
                    Settlement::Settled => continue,
                    Settlement::Open => is_lost.then(|| cell.centre(&shape)),
                    Settlement::Undecidable(place) => Some(place),
                };
                if let Some(place) = stuck {
                    if !may_raise(task) {
                        return Ok(None);
                    }
                    task.raises -= 1;
                    if is_long && roots.zooms.is_empty() {
                        let mut balanced = self.clone();
                        if balanced.balance(|_| 0, job)? >= HIDDEN_BITS {
                            return task.nested(|task| balanced.search(task, job));
                        }
                    }
                    let Some(zoom) = Zoom::at(self, &shape, &place, is_long, task, job)? else {
                        return Ok(None);
                    };
                    roots.zooms.push(zoom);
                    blurred = 0;
                    pending.push(cell);
                    continue;
                }
            }
            if share >= GOOD_SHRINKING {
                job.reserve(shape.cell_bytes())?;
                pending.push(cell.bisect(&shape, &edge));
            }
            pending.push(cell);
        }
        Ok((pending.is_empty() && unstarted.len() == 0).then(|| roots.distinct()).flatten())
    }
}

enum Settlement {
    /// The cell holds no root but those that are recorded.
    Settled,
    Open,
    /// The root at this place is too near to the boundary, or to where an inequality is tight.
    Undecidable(Vec<f64>),
}

#[derive(Default)]
struct Roots {
    /// Every root that was proved, whether or not it is a solution.
    proved: Vec<(Basin, Refined)>,
    accepted: Vec<Root>,
    zooms: Vec<Zoom>,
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
        if !self.proved.iter().any(|(_, known)| known.is_same_root(&root))
            && !self.zooms.iter().any(|zoom| zoom.contains(root.approx().chunks(1), EPSILON))
        {
            match root.judge(system, shape) {
                Verdict::Solution(solution) => self.accepted.push(solution),
                Verdict::Outside => {}
                Verdict::Undecided => return Settlement::Undecidable(root.approx()),
            }
        }
        self.proved.push((basin, root));
        Settlement::Settled
    }

    /// Each solution once, from the first zoom that holds it; `None` if that cannot be told.
    fn distinct(mut self) -> Option<Vec<Root>> {
        if self.zooms.is_empty() {
            return Some(self.accepted);
        }
        let lists = Vec::from_iter(self.zooms.iter_mut().map(|zoom| std::mem::take(&mut zoom.roots)));
        let mut distinct = Vec::new();
        for (earlier, roots) in lists.into_iter().chain([self.accepted]).enumerate() {
            for root in roots {
                let held: Vec<bool> =
                    self.zooms[..earlier].iter().map(|zoom| zoom.holds(&root)).collect::<Option<_>>()?;
                distinct.extend((!held.contains(&true)).then_some(root));
            }
        }
        Some(distinct)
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
