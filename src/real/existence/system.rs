//! A system of equations and strict inequalities on a box and a simplex, linear in the coordinates of the simplex.

use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::{BasicSet, offset};

/// The range of a variable: one number, or an open or a closed interval.
#[derive(Clone, Debug)]
pub(crate) struct Side {
    pub(crate) low: Rational,
    pub(crate) high: Rational,
    pub(crate) is_closed: bool,
}

impl Side {
    pub(crate) fn open(low: Rational, high: Rational) -> Self {
        Self { low, high, is_closed: false }
    }

    pub(crate) fn at(value: Rational) -> Self {
        Self::open(value.clone(), value)
    }

    pub(crate) fn is_point(&self) -> bool {
        self.low == self.high
    }

    pub(crate) fn width(&self) -> Rational {
        &self.high - &self.low
    }

    /// The common part of two sides that are points or open.
    pub(crate) fn meet(&self, other: &Self) -> Option<Self> {
        let common = Self::open((&self.low).max(&other.low).clone(), (&self.high).min(&other.high).clone());
        let holds = |side: &Self| side.is_point() || side.low < common.high && common.low < side.high;
        (common.low <= common.high && holds(self) && holds(other)).then_some(common)
    }

    /// The simplest number within `reach` widths of the middle.
    pub(crate) fn simple_middle(&self, reach: &Rational) -> Rational {
        let (middle, reach) = ((&self.low + &self.high) / Rational::from(2), self.width() * reach);
        simplest_near(&middle, &reach)
    }
}

pub(crate) fn simplest_near(value: &Rational, reach: &Rational) -> Rational {
    if reach.is_zero() { value.clone() } else { Rational::simplest_in(value - reach, value + reach) }
}

/// A polynomial, with another of its size that is positive on the domain. Newton's method takes their quotient, which
/// does not lure it to where both vanish.
#[derive(Clone)]
pub(crate) struct Condition {
    pub(crate) poly: Poly,
    pub(crate) size: Poly,
}

impl Condition {
    pub(crate) fn plain(poly: Poly) -> Self {
        Self { size: Poly::one(Field::Rationals, poly.variable_count()), poly }
    }
}

/// The variables are first the *axes*, each within its side, and then the *weights*, which are positive and add up
/// to 1. Every term of a condition has one weight, or none has any.
#[derive(Clone)]
pub(crate) struct System {
    pub(crate) sides: Vec<Side>,
    /// For each axis, values at which the system changes its nature. Cells are split there first.
    pub(crate) marks: Vec<Vec<Rational>>,
    /// At least one.
    pub(crate) weights: usize,
    pub(crate) equations: Vec<Condition>,
    pub(crate) positive: Vec<Condition>,
}

impl System {
    pub(crate) fn variable_count(&self) -> usize {
        self.sides.len() + self.weights
    }

    pub(crate) fn variable(&self, index: usize) -> Poly {
        Poly::variable(Field::Rationals, self.variable_count(), index)
    }

    pub(crate) fn constant(&self, value: &Rational) -> Poly {
        Poly::constant(Field::Rationals, self.variable_count(), value)
    }

    pub(super) fn has_weights(&self, poly: &Poly) -> bool {
        !poly.is_zero() && poly.exponents(0)[self.sides.len()..].contains(&1)
    }

    /// The sum of the weights, less 1.
    pub(super) fn excess(&self) -> Poly {
        let weights = (self.sides.len()..self.variable_count()).map(|at| self.variable(at));
        Poly::sum(Field::Rationals, self.variable_count(), weights.chain([self.constant(&-Rational::ONE)]))
    }

    /// The same system on the unit box, and its variables as polynomials in the new ones.
    /// An axis that is fixed is left out.
    pub(super) fn on_unit_box(&self, job: &Job) -> Result<(Self, Vec<Poly>)> {
        let free = Vec::from_iter(self.sides.iter().zip(&self.marks).filter(|(side, _)| !side.is_point()));
        let marks = |(side, marks): &(&Side, &Vec<Rational>)| {
            let inner = marks.iter().filter(|&mark| side.low <= *mark && *mark <= side.high);
            inner.map(|mark| (mark - &side.low) / side.width()).collect()
        };
        let unit_side =
            |side: &Side| Side { low: Rational::ZERO, high: Rational::ONE, is_closed: side.is_closed };
        let mut unit = Self {
            sides: free.iter().map(|(side, _)| unit_side(side)).collect(),
            marks: free.iter().map(marks).collect(),
            weights: self.weights,
            equations: Vec::new(),
            positive: Vec::new(),
        };
        let (mut variables, mut images) =
            ((0..unit.variable_count()).map(|at| unit.variable(at)), Vec::new());
        for side in &self.sides {
            let step = if side.is_point() { None } else { variables.next() };
            let low = unit.constant(&side.low);
            images.push(step.map_or_else(|| low.clone(), |step| &low + &step.scale(&side.width())));
        }
        images.extend(variables);
        let count = unit.variable_count();
        let moved = |Condition { poly, size }: &Condition| -> Result<Condition> {
            let [poly, size] =
                [poly, size].map(|poly| poly.substitute(count, &images, job).map(|poly| of_size_one(&poly)));
            Ok(Condition { poly: poly?, size: size? })
        };
        unit.equations = self.equations.iter().map(moved).collect::<Result<_>>()?;
        unit.positive = self.positive.iter().map(moved).collect::<Result<_>>()?;
        unit.drop_dependent_equations(job)?;
        Ok((unit, images))
    }

    /// Ties often make an equation a combination of the others, which would leave every zero singular.
    fn drop_dependent_equations(&mut self, job: &Job) -> Result<()> {
        let mut echelon: Vec<Poly> = Vec::new();
        for equation in std::mem::take(&mut self.equations) {
            let mut rest = equation.poly.clone();
            while let Some(row) =
                echelon.iter().find(|row| !rest.is_zero() && row.exponents(0) == rest.exponents(0))
            {
                job.poll()?;
                rest = &rest - &row.scale(&rest.coefficient(0));
            }
            if !rest.is_zero() {
                echelon.push(rest.monic());
                self.equations.push(equation);
            }
        }
        Ok(())
    }

    /// What the domain keeps positive, or at least 0 where `closed`.
    pub(super) fn walls(&self, closed: bool) -> Vec<Poly> {
        let count = self.variable_count();
        let sides =
            self.sides.iter().enumerate().filter(|(_, side)| side.is_closed == closed && !side.is_point());
        let walls =
            sides.flat_map(|(at, side)| [offset(count, at, &side.low), -&offset(count, at, &side.high)]);
        walls.chain((self.sides.len()..count).filter(|_| !closed).map(|at| self.variable(at))).collect()
    }

    pub(crate) fn basic_set(&self) -> BasicSet {
        let count = self.variable_count();
        let fixed = self.sides.iter().enumerate().filter(|(_, side)| side.is_point());
        let fixed = fixed.map(|(at, side)| offset(count, at, &side.low));
        let equations =
            self.equations.iter().map(|each| each.poly.clone()).chain(fixed).chain([self.excess()]);
        BasicSet {
            equations: RawIdeal::new(Field::Rationals, count, equations.collect()),
            positive: self.positive.iter().map(|each| each.poly.clone()).chain(self.walls(false)).collect(),
            nonnegative: self.walls(true),
        }
    }
}

/// The positive multiple whose largest coefficient is near 1, so that doubles can hold it.
pub(super) fn of_size_one(poly: &Poly) -> Poly {
    let sizes = poly.terms().map(|(_, coefficient)| coefficient.clone().max(-coefficient));
    sizes.max().map_or_else(|| poly.clone(), |largest| poly.scale(&(Rational::ONE / largest)))
}
