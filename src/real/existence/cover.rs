//! The values of the axes above which a system has a solution, on a grid of closed boxes.
//!
//! A box is outside if the relaxation excludes it. It is inside if Krawczyk's test, with the axes as parameters, encloses
//! positive weights above all of it.

use super::witness::{Witness, exactly};
use super::{Search, Side};
use crate::Result;
use crate::arith::Rational;
use crate::arith::interval::Interval;
use crate::context::Job;
use crate::real::krawczyk::{BITS, Contraction};

/// What is known of a box, or of the points in a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    Outside,
    Undecided,
    Inside,
}

/// For each axis of the given system, from which line of the grid to which. One that is fixed goes from 0 to 1.
pub(crate) type Block = Vec<[usize; 2]>;

fn halves(block: &Block) -> Option<[Block; 2]> {
    let axis = (0..block.len()).rev().max_by_key(|&at| block[at][1] - block[at][0])?;
    let [low, high] = block[axis];
    let part = |ends: [usize; 2]| [&block[..axis], &[ends], &block[axis + 1..]].concat();
    (high - low > 1).then(|| [part([low, low.midpoint(high)]), part([low.midpoint(high), high])])
}

impl Search {
    fn whole_grid(&self, parts: usize) -> Block {
        self.is_free.iter().map(|&is_free| [0, if is_free { parts } else { 1 }]).collect()
    }

    fn sides_of(&self, block: &Block, parts: usize) -> Vec<Side> {
        let side = |(ends, _): (&[usize; 2], _)| {
            let [low, high] = ends.map(|line| Rational::from_parts(line.into(), parts.into()));
            Side { low, high, is_closed: true }
        };
        block.iter().zip(&self.is_free).filter(|(_, is_free)| **is_free).map(side).collect()
    }

    fn middle(sides: &[Side]) -> Vec<Side> {
        sides.iter().map(|side| Side::at(side.simple_middle(&Rational::ZERO))).collect()
    }

    fn has_point_above_middle(&self, sides: &[Side], job: &Job) -> Result<bool> {
        let values = Vec::from_iter(Self::middle(sides).into_iter().map(|side| side.low));
        Ok(self.relaxation.point_above(&values, job)?.is_some())
    }

    /// For a system without inequalities.
    fn is_inside(&self, sides: &[Side], job: &Job) -> Result<bool> {
        let (axes, count, equations) =
            (sides.len(), self.system.variable_count(), self.set.equations.generators());
        let start = self.descent.start(&Self::middle(sides), 0, &mut job.random(&0));
        let Some(place) = self.descent.solve(start, &Vec::from_iter(0..axes), job)? else { return Ok(false) };
        let (_, unknowns) = self.descent.pivots(&place, axes..count);
        if unknowns.len() < equations.len() {
            return Ok(false);
        }
        let weights = place[axes..count].iter().map(|&weight| Side::at(exactly(weight)));
        let guess =
            sides.iter().cloned().chain(weights).map(|side| Interval::around(&side.low, &side.high, BITS));
        let test = Contraction::new(equations.to_vec(), unknowns, guess.collect(), job)?;
        Ok(test.is_some_and(|test| {
            test.inner[axes..].iter().all(|weight| weight.sign().is_some_and(|sign| sign.is_gt()))
        }))
    }

    /// Blocks that fill a grid of so many `parts` on each axis. Those that are undecided are single boxes.
    pub(crate) fn cover(&self, parts: usize, job: &Job) -> Result<Vec<(Block, Verdict)>> {
        let (mut pending, mut done) = (vec![self.whole_grid(parts)], Vec::new());
        while !pending.is_empty() {
            job.report("boxes of a region", done.len(), 0);
            job.reserve(2 * pending.len() * size_of_val(&pending[0][..]))?;
            let judge = |block: Block| {
                let sides = self.sides_of(&block, parts);
                let verdict = match self.has_point_above_middle(&sides, job)? {
                    true if sides.is_empty() || self.is_inside(&sides, job)? => Verdict::Inside,
                    false if sides.is_empty() || self.relaxation.excludes(&sides, 0, false, job)? => {
                        Verdict::Outside
                    }
                    _ => Verdict::Undecided,
                };
                Ok((block, verdict))
            };
            for (block, verdict) in job.map(std::mem::take(&mut pending), judge)? {
                match halves(&block).filter(|_| verdict == Verdict::Undecided) {
                    Some(halves) => pending.extend(halves),
                    None => done.push((block, verdict)),
                }
            }
        }
        Ok(done)
    }

    /// For each pair of axes, a square of pixels, by the first axis and then the second. A pixel counts as inside once
    /// one solution is known to lie above it.
    pub(crate) fn pixels(&self, pairs: &[[usize; 2]], parts: usize, job: &Job) -> Result<Vec<Vec<Verdict>>> {
        let (mut squares, mut pending) =
            (vec![vec![Verdict::Outside; parts * parts]; pairs.len()], vec![self.whole_grid(parts)]);
        let under = |block: &Block, [x, y]: [usize; 2]| {
            let ([left, right], [bottom, top]) = (block[x], block[y]);
            (left..right).flat_map(move |column| column * parts + bottom..column * parts + top)
        };
        for number in 0.. {
            let Some(mut block) = pending.pop() else { break };
            job.report("pixels of a region", number, 0);
            if squares
                .iter()
                .zip(pairs)
                .all(|(square, &pair)| under(&block, pair).all(|at| square[at] == Verdict::Inside))
            {
                continue;
            }
            let sides = self.sides_of(&block, parts);
            let has_point = self.has_point_above_middle(&sides, job)?;
            if !has_point && (sides.is_empty() || self.relaxation.excludes(&sides, 0, false, job)?) {
                continue;
            } else if let Some(halves) = halves(&block) {
                pending.extend(halves);
                continue;
            } else if !has_point && sides.len() <= 2 && self.relaxation.excludes(&sides, 1, false, job)? {
                continue;
            }
            let mut paint = |block: &Block, verdict: Verdict| {
                for (square, &pair) in squares.iter_mut().zip(pairs) {
                    under(block, pair).for_each(|at| square[at] = verdict.max(square[at]));
                }
            };
            paint(&block, if has_point { Verdict::Inside } else { Verdict::Undecided });
            // A thin part of the region misses the middles.
            if !has_point
                && let Witness::Proved(point) = self.run(&sides, 4 * number, 0.1 / parts as f64, job)?
            {
                let free = block.iter_mut().zip(&self.is_free).filter(|(_, is_free)| **is_free);
                for ((ends, _), (low, _)) in free.zip(point.enclosure(0, job)?) {
                    let line =
                        usize::try_from((low * Rational::from(parts)).floor()).unwrap_or(0).min(parts - 1);
                    *ends = [line, line + 1];
                }
                paint(&block, Verdict::Inside);
            }
        }
        Ok(squares)
    }
}
