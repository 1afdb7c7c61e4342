//! Proves by one linear program that a cell has no solution (the reformulation of Sherali and Adams).
//!
//! On a side, let v and w be the distances to its ends. Each product of a weight with a power vᵃwᵇ of a fixed degree
//! for each axis is positive on the open cell. Every condition, times such powers, is linear in those products. So if no
//! positive numbers satisfy these linear conditions, the cell is empty. Nothing is rounded, which lets it succeed
//! where solutions lie on the cell's boundary. On a cell that is a point the program is exact, and gives the weights.

use dashu_base::BitTest;

use super::blow_up::{End, tangled_ends};
use super::system::{Side, System};
use crate::Result;
use crate::arith::lp::{Bound, Program, Verdict};
use crate::arith::sparse::SparseRows;
use crate::arith::{Integer, Natural, Rational, clear_denominators, content};
use crate::context::Job;
use crate::poly::Poly;
use crate::poly::sparse::Coefficients;
use crate::real::Point;

/// A larger program would take seconds.
const MOST_PRODUCTS: usize = 1 << 13;
const MOST_POWERS: usize = 64;

/// A positive multiple of a condition.
struct Form {
    degrees: Vec<usize>,
    /// For each term, its exponents of the axes, its weight if it has one, and its coefficient.
    terms: Vec<(Vec<usize>, Option<usize>, Integer)>,
    /// The number of weights, or 1 if it has none.
    weights: usize,
    is_equation: bool,
}

pub(super) struct Relaxation {
    forms: Vec<Form>,
    weights: usize,
    /// The highest of each axis.
    degrees: Vec<usize>,
}

/// For each power of the variable up to `degree`, its coefficients of vᵈ, vᵈ⁻¹w, …, wᵈ, all times one positive number.
fn powers(side: &Side, degree: usize, job: &Job) -> Result<Vec<Vec<Integer>>> {
    let (ends, denominator) = clear_denominators(&[side.low.clone(), side.high.clone()]);
    if side.is_point() {
        job.reserve(degree.saturating_mul(degree) * (ends[0].bit_len() + denominator.bit_len()) / 8)?;
        let power =
            |power: usize| job.poll().map(|()| vec![ends[0].pow(power) * denominator.pow(degree - power)]);
        return (0..=degree).map(power).collect();
    }
    let one = vec![Integer::from(denominator); ends.len()];
    let times = |form: Vec<Integer>, factor: &[Integer]| {
        let mut product = vec![Integer::ZERO; form.len() + factor.len() - 1];
        for (at, entry) in form.iter().enumerate() {
            product[at..].iter_mut().zip(factor).for_each(|(sum, other)| *sum += entry * other);
        }
        product
    };
    let power = |power| {
        (0..degree).map(|at| if at < power { &ends[..] } else { &one }).fold(vec![Integer::ONE], times)
    };
    Ok((0..=degree).map(power).collect())
}

/// The positions of all indices below `sizes`, in row-major order, in a tensor with these strides.
fn positions(sizes: impl Iterator<Item = usize>, strides: &[usize]) -> Vec<usize> {
    sizes.zip(strides).fold(vec![0], |known, (size, stride)| {
        known.iter().flat_map(|start| (0..size).map(move |step| start + step * stride)).collect()
    })
}

impl Form {
    fn new(poly: &Poly, system: &System, is_equation: bool) -> Self {
        let (axes, weights) = (system.sides.len(), if system.has_weights(poly) { system.weights } else { 1 });
        let numerators = match poly.coefficients() {
            Coefficients::Rational(numerators, _) => &numerators[..],
            Coefficients::Modular(..) => &[],
        };
        let term = |(monomial, numerator): (&[u16], &Integer)| {
            let exponents = monomial[..axes].iter().map(|&exponent| exponent.into()).collect();
            (exponents, monomial[axes..].iter().position(|&exponent| exponent > 0), numerator.clone())
        };
        let degrees = (0..axes).map(|axis| poly.degree_in(axis)).collect();
        Self { degrees, terms: poly.monomials().zip(numerators).map(term).collect(), weights, is_equation }
    }

    /// Its non-zero coefficients on a cell, each with its position among the products.
    fn on(
        &self,
        sides: &[Side],
        strides: &[usize],
        sums: &mut [Integer],
        job: &Job,
    ) -> Result<Vec<(usize, Integer)>> {
        let used = (0..sides.len()).filter(|&axis| self.degrees[axis] > 0);
        let used = used
            .map(|axis| Ok((axis, powers(&sides[axis], self.degrees[axis], job)?)))
            .collect::<Result<Vec<_>>>()?;
        for (exponents, weight, coefficient) in &self.terms {
            let (mut at, mut part) = (weight.unwrap_or(0), coefficient.clone());
            for (axis, powers) in &used {
                match sides[*axis].is_point() {
                    true => part *= &powers[exponents[*axis]][0],
                    false => at += exponents[*axis] * strides[*axis],
                }
            }
            sums[at] += part;
        }
        let (size, mut line) =
            (|axis: usize| if sides[axis].is_point() { 1 } else { self.degrees[axis] + 1 }, Vec::new());
        for (axis, powers) in used.iter().filter(|(axis, _)| !sides[*axis].is_point()) {
            job.poll()?;
            let others = (0..sides.len()).map(|other| if other == *axis { 1 } else { size(other) });
            for start in positions(others.chain([self.weights]), strides) {
                line.extend(
                    (0..powers.len()).map(|step| std::mem::take(&mut sums[start + step * strides[*axis]])),
                );
                for (coefficient, power) in
                    line.drain(..).zip(powers).filter(|(coefficient, _)| !coefficient.is_zero())
                {
                    (0..power.len())
                        .for_each(|step| sums[start + step * strides[*axis]] += &coefficient * &power[step]);
                }
            }
        }
        let common = Integer::from(content(Natural::ZERO, &*sums));
        let entries = sums.iter_mut().enumerate().filter(|(_, sum)| !sum.is_zero());
        Ok(entries.map(|(at, sum)| (at, std::mem::take(sum) / &common)).collect())
    }
}

impl Relaxation {
    pub(super) fn new(system: &System) -> Self {
        let axes = system.sides.len();
        let equations = system.equations.iter().map(|each| Form::new(&each.poly, system, true));
        let forms = Vec::from_iter(
            equations.chain(system.positive.iter().map(|each| Form::new(&each.poly, system, false))),
        );
        let degrees =
            (0..axes).map(|axis| forms.iter().map(|form| form.degrees[axis]).max().unwrap_or(0)).collect();
        Self { forms, weights: system.weights, degrees }
    }

    /// Whether the axis occurs in any condition.
    pub(super) fn depends_on(&self, axis: usize) -> bool {
        self.degrees[axis] > 0
    }

    pub(super) fn is_small(&self) -> bool {
        self.degrees.iter().fold(self.weights, |count, degree| count.saturating_mul(degree + 1))
            <= MOST_PRODUCTS
    }

    /// The number of powers of each axis, its stride and then that of the weights, and the number of products. `None` if
    /// they are too many.
    fn layout(&self, sides: &[Side], raised: usize) -> Option<(Vec<usize>, Vec<usize>, usize)> {
        let size = |at: usize| {
            if !sides[at].is_point() && self.depends_on(at) { self.degrees[at] + raised + 1 } else { 1 }
        };
        let (sizes, mut strides, mut count) =
            (Vec::from_iter((0..sides.len()).map(size)), vec![1; sides.len() + 1], self.weights);
        for (stride, size) in strides.iter_mut().zip(&sizes).rev() {
            (*stride, count) = (count, count.saturating_mul(*size));
        }
        (count <= MOST_PRODUCTS.max(self.weights) && sizes.iter().all(|&size| size <= MOST_POWERS))
            .then_some((sizes, strides, count))
    }

    /// Two ends of a cell at which some condition is tangled.
    pub(super) fn tangled_ends(&self, sides: &[Side], job: &Job) -> Result<Option<[End; 2]>> {
        let Some((sizes, strides, count)) = self.layout(sides, 0) else { return Ok(None) };
        let mut sums = vec![Integer::ZERO; count];
        for form in &self.forms {
            let exponents = |(at, _): (usize, _)| {
                Vec::from_iter(sizes.iter().zip(&strides).map(|(size, stride)| at / stride % size))
            };
            let exponents =
                Vec::from_iter(form.on(sides, &strides, &mut sums, job)?.into_iter().map(exponents));
            let axes = Vec::from_iter((0..sides.len()).filter(|&at| sizes[at] > 1 && form.degrees[at] > 0));
            if let Some(ends) = tangled_ends(&exponents, &axes) {
                return Ok(Some(ends));
            }
        }
        Ok(None)
    }

    /// The cone of the products, whose degrees are `raised` above the least. `None` if it is too large.
    fn program(&self, sides: &[Side], raised: usize, job: &Job) -> Result<Option<Program>> {
        let Some((sizes, strides, count)) = self.layout(sides, raised) else { return Ok(None) };
        let is_free = |axis: usize| sizes[axis] > 1;
        // On a closed side a product may vanish, but not all those of one weight.
        let is_closed = (0..sides.len()).any(|axis| is_free(axis) && sides[axis].is_closed);
        let strict = if is_closed { Bound::NonNegative } else { Bound::AtLeastOne };
        let (mut program, mut sums) = (Program::new(count), vec![Integer::ZERO; count]);
        (0..count).for_each(|product| program.bound_variable(product, strict));
        for weight in (0..self.weights).filter(|_| is_closed) {
            program.add_row(
                Bound::AtLeastOne,
                0,
                (weight..count).step_by(self.weights).map(|product| (product, 1)),
            );
        }
        for form in &self.forms {
            let entries = form.on(sides, &strides, &mut sums, job)?;
            let room = (0..sides.len()).map(|at| if is_free(at) { sizes[at] - form.degrees[at] } else { 1 });
            let shifts = positions(room.chain([self.weights / form.weights]), &strides);
            job.reserve(shifts.len() * entries.len() * SparseRows::ENTRY_BYTES)?;
            for shift in shifts {
                let terms = entries.iter().map(|(at, entry)| (at + shift, entry));
                program.add_row(if form.is_equation { Bound::Zero } else { strict }, 0, terms.clone());
                terms.filter(|_| is_closed && !form.is_equation).for_each(|(at, entry)| sums[at] += entry);
            }
            if is_closed && !form.is_equation {
                program.add_row(Bound::AtLeastOne, 0, sums.iter_mut().map(std::mem::take).enumerate());
            }
        }
        Ok(Some(program))
    }

    /// True only if the cell has no solution. Unless `exactly`, rounding may hide what the program shows.
    pub(super) fn excludes(&self, sides: &[Side], raised: usize, exactly: bool, job: &Job) -> Result<bool> {
        let Some(mut program) = self.program(sides, raised, job)? else { return Ok(false) };
        if !exactly {
            return program.rules_out(job, []);
        }
        Ok(matches!(
            program.maximize(job, &vec![Integer::ZERO; program.variables()])?,
            Verdict::Infeasible(_)
        ))
    }

    /// A solution at which the axes have these values, exactly if there is one.
    pub(super) fn point_above(&self, values: &[Rational], job: &Job) -> Result<Option<Point>> {
        let sides = Vec::from_iter(values.iter().cloned().map(Side::at));
        let Some(mut program) = self.program(&sides, 0, job)? else { return Ok(None) };
        Ok(program.positive_shares(job)?.map(|weights| Point::from_rationals([values, &weights].concat())))
    }
}
