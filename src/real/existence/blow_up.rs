//! Resolves a corner of a cell at which a condition vanishes to all appearances.
//!
//! Where a condition is like a x + b y near x = y = 0, its sign depends on the ratio of x and y, and no smaller cell at
//! that corner tells more. Blowing it up (Hironaka) divides the cell into the parts y < x, y = x and y > x. In the first, y = r x
//! makes the ratio r an axis, and x divides the condition.

use super::system::{Condition, Side, System};
use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::poly::Poly;

/// An axis, and whether its upper end is meant.
pub(super) type End = (usize, bool);

/// Two ends that are worth blowing up, from the exponents of a condition's non-zero coefficients on a cell. At some corner
/// no term divides all the others, and then two that are least differ at these.
pub(super) fn tangled_ends(exponents: &[Vec<usize>], axes: &[usize]) -> Option<[End; 2]> {
    (0..1_usize << axes.len()).find_map(|corner| {
        let is_upper = |at: usize| corner >> at & 1 == 1;
        let order = |term: &[usize], at: usize| {
            if is_upper(at) { -(term[axes[at]] as isize) } else { term[axes[at]] as isize }
        };
        let total = |term: &&Vec<usize>| (0..axes.len()).map(|at| order(term, at)).sum::<isize>();
        let first = exponents.iter().min_by_key(total)?;
        let is_apart = |term: &&Vec<usize>| (0..axes.len()).any(|at| order(term, at) < order(first, at));
        let second = exponents.iter().filter(is_apart).min_by_key(total)?;
        let gap = |at: &usize| order(first, *at) - order(second, *at);
        Some(
            [(0..axes.len()).max_by_key(gap)?, (0..axes.len()).min_by_key(gap)?]
                .map(|at| (axes[at], is_upper(at))),
        )
    })
}

/// `poly` without the powers of these variables that divide it.
fn reduced(poly: &Poly, variables: &[usize]) -> Poly {
    let least =
        Vec::from_iter(variables.iter().map(|&at| poly.monomials().map(|term| term[at]).min().unwrap_or(0)));
    poly.map_terms(poly.variable_count(), |old, new| {
        new.copy_from_slice(old);
        variables.iter().zip(&least).for_each(|(&at, least)| new[at] -= least);
        1
    })
}

impl System {
    /// Two ends of these `axes` that are marked. Minors may be tangled there, where no single condition is.
    pub(super) fn marked_ends(&self, sides: &[Side], axes: &[usize]) -> Option<[End; 2]> {
        let marked = |&at: &usize| {
            [(false, &sides[at].low), (true, &sides[at].high)]
                .into_iter()
                .find(|(_, end)| self.marks[at].contains(end))
                .map(|(is_upper, _)| (at, is_upper))
        };
        let mut ends = axes.iter().filter_map(marked);
        Some([ends.next()?, ends.next()?])
    }

    /// The three parts of an open cell, each with the variables of this system in its own. Also gives the axis that became a ratio.
    pub(super) fn blown_up(
        &self,
        sides: &[Side],
        ends: [End; 2],
        job: &Job,
    ) -> Result<Vec<(Self, Vec<Poly>, usize)>> {
        let (count, axes, unit) =
            (self.variable_count(), ends.map(|end| end.0), Side::open(Rational::ZERO, Rational::ONE));
        let mut parts = Vec::new();
        for (larger, ratio_side) in [(0, Side::at(Rational::ONE)), (0, unit.clone()), (1, unit.clone())] {
            let (size, ratio) = (axes[larger], axes[1 - larger]);
            let mut images = Vec::from_iter((0..count).map(|at| self.variable(at)));
            for (axis, is_upper) in ends {
                let distance = if axis == size {
                    self.variable(size)
                } else {
                    self.variable(size).mul(&self.variable(ratio), job)?
                };
                let Side { low, high, .. } = &sides[axis];
                let (start, end) = if is_upper { (high, low) } else { (low, high) };
                images[axis] = &self.constant(start) + &distance.scale(&(end - start));
            }
            let moved = |conditions: &[Condition]| -> Result<Vec<Condition>> {
                let moved =
                    |poly: &Poly| poly.substitute(count, &images, job).map(|poly| reduced(&poly, &axes));
                conditions
                    .iter()
                    .map(|each| Ok(Condition { poly: moved(&each.poly)?, size: moved(&each.size)? }))
                    .collect()
            };
            let (equations, positive) = (moved(&self.equations)?, moved(&self.positive)?);
            let mut part = Self {
                sides: sides.to_vec(),
                marks: self.marks.clone(),
                weights: self.weights,
                equations,
                positive,
            };
            (part.sides[size], part.sides[ratio]) = (unit.clone(), ratio_side);
            (part.marks[size], part.marks[ratio]) = (vec![Rational::ZERO], Vec::new());
            parts.push((part, images, ratio));
        }
        Ok(parts)
    }
}
