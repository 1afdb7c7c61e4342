//! The faces of a best-response polytope in exact arithmetic, as linear programs.
//!
//! The variables are the weights and the least regret of a response, so the faces are cones. The last row adds
//! up the weights, and keeps a point away from the origin when it must be at least 1.

use dashu_base::BitTest;

use super::dictionary::TOLERANCE;
use super::side::{Face, Side};
use super::tree::Walker;
use crate::Result;
use crate::arith::Integer;
use crate::arith::lp::{Bound, Program, Solution, Verdict};
use crate::arith::sparse::SparseRows;
use crate::real::subdivision::scaled;

pub(super) struct Cone<'a> {
    side: &'a Side<'a>,
    program: Program,
    /// The variables that are 0 on the face, in the order in which they came.
    tight: Vec<usize>,
    /// The variables at a point of the face, which are 0 only if they are so exactly. Empty if none is known.
    values: Vec<f64>,
    /// Which variables can be positive on the face. Empty if that is not known.
    positive: Vec<bool>,
}

impl<'a> Cone<'a> {
    /// The whole polytope.
    pub(super) fn new(side: &'a Side<'a>) -> Result<Self> {
        let program = match side.program.get() {
            Some(program) => program,
            None => {
                let program = program(side)?;
                side.program.get_or_init(|| program)
            }
        };
        let (tight, values, positive) = Default::default();
        Ok(Self { side, program: program.clone(), tight, values, positive })
    }

    pub(super) fn of_face(side: &'a Side<'a>, face: &Face) -> Result<Self> {
        let mut cone = Self::new(side)?;
        cone.go_to(face);
        Ok(cone)
    }

    /// The next program starts from the basis of the last.
    pub(super) fn go_to(&mut self, face: &Face) {
        while !self.tight.is_empty() {
            self.release();
        }
        let unused = (0..self.side.weights()).filter(|weight| face.usable.binary_search(weight).is_err());
        for variable in unused.chain(face.best.iter().map(|response| self.side.weights() + response)) {
            self.hold(variable);
        }
    }

    /// The face with all the labels that it has everywhere.
    pub(super) fn exact_face(&mut self) -> Result<Face> {
        let weights = self.side.weights();
        let (used, slack) = self.positive()?.split_at(weights);
        Ok(Face {
            usable: (0..weights).filter(|&weight| used[weight]).collect(),
            best: (0..slack.len()).filter(|&response| !slack[response]).collect(),
        })
    }

    /// True only if one variable is 0 on the whole face.
    pub(super) fn vanishes(&mut self, variable: usize) -> Result<bool> {
        if self.tight.contains(&variable) {
            return Ok(true);
        }
        self.bound(variable, Bound::AtLeastOne);
        let is_empty = self.program.rules_out(self.side.job, [])?;
        self.bound(variable, Bound::NonNegative);
        Ok(is_empty)
    }

    fn bound(&mut self, variable: usize, bound: Bound) {
        match variable.checked_sub(self.side.weights()) {
            None => self.program.bound_variable(variable, bound),
            Some(response) => self.program.bound_row(response, bound),
        }
    }

    fn hold(&mut self, variable: usize) {
        self.bound(variable, Bound::Zero);
        self.tight.push(variable);
        self.positive.clear();
        if self.values.get(variable).is_some_and(|&value| value > 0.0) {
            self.values.clear();
        }
    }

    fn positive(&mut self) -> Result<&[bool]> {
        if self.positive.is_empty() {
            let (weights, responses) = (self.side.weights(), self.side.responses());
            let interior = self.program.interior(self.side.job)?;
            self.positive.extend(interior.point[..weights].iter().map(|weight| !weight.is_zero()));
            self.positive.extend(&interior.is_strict[..responses]);
        }
        Ok(&self.positive)
    }
}

impl Walker for Cone<'_> {
    const IS_EXACT: bool = true;

    fn value(&self, variable: usize) -> f64 {
        self.values[variable]
    }

    fn tighten(&mut self, variable: usize) -> Result<bool> {
        self.hold(variable);
        Ok(true)
    }

    fn release(&mut self) {
        self.tight.pop().into_iter().for_each(|variable| self.bound(variable, Bound::NonNegative));
        self.positive.clear();
    }

    fn arrive(&mut self) -> Result<bool> {
        if !self.values.is_empty() {
            return Ok(true);
        }
        let (side, total) = (self.side, self.side.responses());
        self.program.bound_row(total, Bound::AtLeastOne);
        let verdict = self.program.maximize(side.job, &vec![Integer::ZERO; side.weights() + 1])?;
        self.program.bound_row(total, Bound::NonNegative);
        let Verdict::Optimal(Solution { point: (mut weights, _), .. }) = verdict else { return Ok(false) };
        let least = weights.pop().unwrap_or_default();
        let slack = |response: usize| {
            side.job.poll()?;
            let used = weights.iter().enumerate().filter(|(_, weight)| !weight.is_zero());
            Ok(used.map(|(place, weight)| side.regret(response, place) * weight).sum::<Integer>() - &least)
        };
        let slacks: Vec<Integer> = (0..total).map(slack).collect::<Result<_>>()?;
        for values in [weights, slacks] {
            let shift = values.iter().map(BitTest::bit_len).max().unwrap_or(0);
            let rounded =
                |value: &Integer| scaled(value, shift).max(2.0 * TOLERANCE * f64::from(!value.is_zero()));
            self.values.extend(values.iter().map(rounded));
        }
        Ok(true)
    }

    fn can_be_positive(&mut self, variable: usize) -> Result<bool> {
        Ok(self.values[variable] > 0.0 || self.positive()?[variable])
    }
}

fn program(side: &Side) -> Result<Program> {
    let (weights, entries) = (side.weights(), (side.weights() + 2) * (side.responses() + 1));
    side.job.reserve(side.payoffs.form_bytes(entries) + entries * SparseRows::ENTRY_BYTES)?;
    let mut program = Program::new(weights + 1);
    for response in 0..side.responses() {
        side.job.poll()?;
        let regrets = (0..weights).map(|weight| side.regret(response, weight));
        program.add_row(Bound::NonNegative, 0, regrets.chain([Integer::NEG_ONE]).enumerate());
    }
    program.add_row(Bound::NonNegative, 0, (0..weights).map(|weight| (weight, 1)));
    Ok(program)
}
