//! The generators that equations on a model gain when they are saturated by a linear form y and by
//! variables: the elements that F4 can divide by those, up to a given degree.
//!
//! Over QQ those have very long numbers, since F4 has reduced them by all that came before. But where
//! the equations are 2×2 minors with a fixed first column, the same search can be made with new variables
//! in the second. Its results have tiny coefficients, and stay in the saturation whatever is put for the
//! variables. They mostly generate it, which the caller has to prove.

use std::collections::BTreeMap;

use super::projective::NewVariable;
use crate::Result;
use crate::context::Job;
use crate::groebner::{Images, Machine, Order, System, solve};
use crate::poly::Poly;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Divisor {
    Hyperplane,
    Variable(usize),
}

/// What to divide by, each with the highest degree of an element to be divided.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Search(BTreeMap<Divisor, usize>);

impl Search {
    /// The degree 0 stands for no division.
    pub(super) fn include(&mut self, divisor: Divisor, degree: usize) {
        if degree > self.degree(divisor) {
            self.0.insert(divisor, degree);
        }
    }

    pub(super) fn degree(&self, divisor: Divisor) -> usize {
        self.0.get(&divisor).copied().unwrap_or(0)
    }

    pub(super) fn joined(&self, other: &Self) -> Self {
        let mut both = self.clone();
        other.0.iter().for_each(|(&divisor, &degree)| both.include(divisor, degree));
        both
    }

    /// The gains, reduced by the model's grevlex basis.
    pub(super) fn run(
        &self,
        machine: &mut Machine,
        [model, equations, hyperplane]: [&System; 3],
    ) -> Result<System> {
        let (grevlex, mut gains) =
            (Order::grevlex(model.variable_count()), System::empty(model.variable_count()));
        for (&divisor, &degree) in &self.0 {
            let generators = gains.clone().chain(equations).chain(model);
            let found = match divisor {
                Divisor::Variable(variable) => {
                    let order = grevlex.clone().ending_with(&[variable]);
                    let quotients = machine.first_quotients(&generators, &order, variable, degree)?;
                    machine.normal_forms(model, &quotients, &grevlex)?
                }
                Divisor::Hyperplane => {
                    let new = NewVariable::of(hyperplane);
                    let generators = new.widen(&generators).chain(&new.relation);
                    let quotients = machine.first_quotients(&generators, &new.order, new.y, degree)?;
                    let order = new.order.clone().eliminating(&[new.y]);
                    let reducers = machine.extend(&new.widen(model), &new.relation, &order)?;
                    machine.normal_forms(&reducers, &quotients, &order)?.resized(new.y)
                }
            };
            gains = gains.chain(&found);
        }
        Ok(gains)
    }

    /// The same over the inputs' own field. They are the model's basis, the equations and the hyperplane.
    pub(super) fn solve(&self, images: Images) -> Result<Vec<Poly>> {
        solve(images, |machine, inputs| self.run(machine, [&inputs[0], &inputs[1], &inputs[2]]))
    }
}

/// Equations that are 2×2 minors of linear forms.
#[derive(Default)]
pub(crate) struct Minors {
    /// The forms of the second columns.
    pub(crate) forms: Vec<Poly>,
    /// The two rows of each minor: a form with small coefficients, and an index into `forms`.
    pub(crate) rows: Vec<[(Poly, usize); 2]>,
}

impl Minors {
    pub(crate) fn expanded(&self, job: &Job) -> Result<Vec<Poly>> {
        self.with(&self.forms, Poly::clone, job)
    }

    fn with(&self, forms: &[Poly], first: impl Fn(&Poly) -> Poly, job: &Job) -> Result<Vec<Poly>> {
        let minor = |[(a, u), (b, v)]: &[(Poly, usize); 2]| {
            Ok(&first(a).mul(&forms[*v], job)? - &first(b).mul(&forms[*u], job)?)
        };
        self.rows.iter().map(minor).collect()
    }

    /// What the minors gain for any second columns, from elements of at most this degree.
    pub(super) fn gains(
        &self,
        model: &[Poly],
        hyperplane: &Poly,
        degree: usize,
        job: &Job,
    ) -> Result<Vec<Poly>> {
        let (field, count, added) = (hyperplane.field(), hyperplane.variable_count(), self.forms.len());
        let widened = |poly: &Poly| poly.rename(added + count, |variable| added + variable);
        let unknowns: Vec<Poly> =
            (0..added).map(|index| Poly::variable(field, added + count, index)).collect();
        let model: Vec<Poly> = model.iter().map(widened).collect();
        let inputs = [&model[..], &self.with(&unknowns, widened, job)?, &[widened(hyperplane)]];
        let search = Search([(Divisor::Hyperplane, degree)].into());
        let general = search.solve(Images::new(field, added + count, &inputs, job))?;
        let variables = (0..count).map(|index| Poly::variable(field, count, index));
        let values: Vec<Poly> = self.forms.iter().cloned().chain(variables).collect();
        let mut gains =
            job.map(general, |poly| Ok(poly.normalized().substitute(count, &values, job)?.normalized()))?;
        gains.retain(|poly| !poly.is_zero());
        Ok(gains)
    }
}
