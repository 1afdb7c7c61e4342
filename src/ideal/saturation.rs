//! Saturation by a product of many factors, one after another, without a basis of the ideal itself.
//!
//! A variable is divided out inside F4, in an order that makes it the smallest. Most of those runs are
//! spared by `zero_divisors`. A complete intersection that each factor cuts properly needs no basis at all.

use super::RawIdeal;
use super::projective::{self, Power, dehomogenized, homogenized};
use super::slices::is_regular_sequence;
use super::zero_divisors::{Binomials, zero_divisors};
use crate::Result;
use crate::context::{Job, Route};
use crate::groebner::{Machine, Order, System, solve};
use crate::poly::Poly;

impl RawIdeal {
    /// The saturation by the product of `divisors`.
    pub(crate) fn saturate_by_each(&self, divisors: &[Poly], job: &Job) -> Result<Self> {
        if divisors.iter().any(Poly::is_zero) {
            return self.intersection_of(&[], job);
        }
        if self.is_cut_properly(divisors, job)? {
            return Ok(self.clone());
        }
        self.saturate_in_turn(divisors, job)
    }

    /// Whether this is shown to be a complete intersection on which no divisor is a zero divisor.
    pub(super) fn is_cut_properly(&self, divisors: &[Poly], job: &Job) -> Result<bool> {
        let proper = !self.presentation(job).is_basis
            && !divisors.is_empty()
            && is_regular_sequence(self.generators(), divisors, job)?;
        if proper {
            job.report(STAGE, divisors.len(), divisors.len());
        }
        Ok(proper)
    }

    pub(super) fn saturate_in_turn(&self, divisors: &[Poly], job: &Job) -> Result<Self> {
        let (monomials, others): (Vec<Poly>, Vec<Poly>) =
            divisors.iter().cloned().partition(|divisor| divisor.len() == 1);
        let mut variables: Vec<usize> = monomials.iter().flat_map(Poly::used_variables).collect();
        variables.sort_unstable();
        variables.dedup();
        let (given, count) = (self.presentation(job), self.variable_count());
        let homogeneous = given.polys.iter().chain(&others).all(Poly::is_homogeneous);
        if !homogeneous && !given.is_basis {
            // Generators, unlike a basis, do not homogenise to a saturated ideal.
            variables.push(count);
        }
        let basis = solve(self.images(&[given.polys, &others], job), |machine, mut inputs| {
            if !homogeneous {
                inputs = inputs.iter().map(homogenized).collect();
            }
            let (others, mut ideal) = (inputs.remove(1), inputs.remove(0));
            let (steps, mut binomials) = (variables.len() + others.len(), Binomials::of(&ideal, job));
            // These go first: their runs cost the most, and least of all before there is a basis.
            for index in 0..others.len() {
                machine.job.report(STAGE, index, steps);
                let divisor = others.select([index]);
                if index == 0 && !given.is_basis {
                    ideal = projective::saturate_generators(machine, &ideal, &divisor, &variables)?;
                } else if !job
                    .shows(Route::ZeroDivisorTest, || machine.is_non_zero_divisor(&ideal, &divisor))?
                {
                    ideal = projective::divide(machine, &ideal, &divisor, Power::Saturate)?;
                }
            }
            // Only binomials from before the variables' runs count: a later one may need a variable inverted.
            binomials.extend(Binomials::of(&ideal, job));
            let ideal = by_variables(
                machine,
                ideal,
                &binomials,
                given.is_basis || others.len() > 0,
                &variables,
                steps,
            )?;
            Ok(if homogeneous { ideal } else { dehomogenized(ideal) })
        })?;
        job.took(Route::StepwiseSaturation);
        Ok(self.sibling_with_basis(basis, job))
    }
}

const STAGE: &str = "saturating, factors";

/// The reduced grevlex basis of the saturation of homogeneous polynomials by `variables`.
fn by_variables(
    machine: &mut Machine,
    mut ideal: System,
    binomials: &Binomials,
    is_basis: bool,
    variables: &[usize],
    steps: usize,
) -> Result<System> {
    let count = ideal.variable_count();
    let (grevlex, nothing) = (Order::grevlex(count), System::empty(count));
    let mut unchanged_basis = is_basis.then(|| ideal.clone());
    // The last variable is left to the closing run, which is needed for the order anyway.
    let mut done: Vec<bool> =
        (0..count).map(|variable| variable == count - 1 && variables.contains(&variable)).collect();
    let mut test_first = is_basis;
    while let plan @ [_, ..] = &binomials.plan(variables, &done, machine.job)?[..] {
        machine.job.report(STAGE, steps - plan.len(), steps);
        let suspects = if test_first && machine.job.takes(Route::ZeroDivisorTest) {
            zero_divisors(machine, &ideal, plan)?
        } else {
            plan.to_vec()
        };
        plan.iter()
            .filter(|variable| !suspects.contains(variable))
            .for_each(|&variable| done[variable] = true);
        let Some(&variable) = suspects.first() else { break };
        done[variable] = true;
        let (basis, divisions) =
            machine.basis_dividing(&nothing, &ideal, &grevlex.clone().ending_with(&[variable]), variables)?;
        (ideal, test_first) = (basis, true);
        unchanged_basis = unchanged_basis.filter(|_| divisions.count == 0);
    }
    let last_divides = |basis: &System| {
        variables
            .last()
            .is_some_and(|&last| last == count - 1 && (0..basis.len()).any(|poly| basis.lead(poly)[last] > 0))
    };
    let basis = match unchanged_basis.filter(|basis| !last_divides(basis)) {
        Some(basis) => basis,
        None => machine.basis_dividing(&nothing, &ideal, &grevlex, variables)?.0,
    };
    machine.job.report(STAGE, steps, steps);
    Ok(basis)
}
