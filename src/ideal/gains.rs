//! The generators that equations on a model gain when they are saturated by a linear form y: the elements
//! that F4 can divide by y, up to a given degree.
//!
//! Over QQ those have very long numbers, since F4 has reduced them by all that came before. But where
//! the equations are 2×2 minors with a fixed first column, the same search can be made with new variables
//! in the second. Its results have tiny coefficients, and stay in the saturation whatever is put for the
//! variables. They mostly generate it, which the caller has to prove.

use super::projective::NewVariable;
use crate::Result;
use crate::context::Job;
use crate::groebner::{Divisions, Images, Machine, System, solve};
use crate::poly::Poly;

/// What dividing by the hyperplane adds at first, reduced by the model's grevlex basis.
pub(super) fn search(
    machine: &mut Machine,
    [model, equations, hyperplane]: [&System; 3],
    wanted: Divisions,
) -> Result<System> {
    let new = NewVariable::of(hyperplane);
    let generators = new.widen(&equations.clone().chain(model)).chain(&new.relation);
    let quotients = machine.first_quotients(&generators, &new.order, new.y, wanted)?;
    let order = new.order.clone().eliminating(&[new.y]);
    let reducers = machine.extend(&new.widen(model), &new.relation, &order)?;
    Ok(machine.normal_forms(&reducers, &quotients, &order)?.resized(new.y))
}

/// The same over the inputs' own field. They are the model's basis, the equations and the hyperplane.
pub(super) fn solved(images: Images, wanted: Divisions) -> Result<Vec<Poly>> {
    solve(images, |machine, inputs| search(machine, [&inputs[0], &inputs[1], &inputs[2]], wanted))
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
        let all = Divisions { count: usize::MAX, degree };
        let general = solved(Images::new(field, added + count, &inputs, job), all)?;
        let variables = (0..count).map(|index| Poly::variable(field, count, index));
        let values: Vec<Poly> = self.forms.iter().cloned().chain(variables).collect();
        let mut gains = job.map(general, |poly| poly.normalized().substitute(count, &values, job))?;
        gains.retain(|poly| !poly.is_zero());
        Ok(gains)
    }
}
