//! Saturation by a product of many factors, one after another, without a basis of the ideal itself.
//!
//! A variable is divided out inside F4, in an order that makes it the smallest. Two rules spare most
//! of those runs. If a binomial of the ideal has one monomial made of non-zero-divisors, so is its
//! other. And a factor is first tested for being a zero divisor, which takes a part of a basis in one
//! dimension less. A complete intersection that each factor cuts properly needs no basis at all.

use super::projective::{self, Power, dehomogenized, homogenized, unit_vector};
use super::{OnModel, RawIdeal};
use crate::Result;
use crate::context::{Job, Random};
use crate::groebner::{Machine, Order, System, solve};
use crate::poly::{Exponent, Poly};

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

    /// The ideal of equations and their model, saturated by the hyperplane and by each of its variables.
    pub(crate) fn saturated_on(on: &OnModel, job: &Job) -> Result<Self> {
        let (field, count) = (on.hyperplane.field(), on.hyperplane.variable_count());
        job.reserve(count.saturating_mul(on.hyperplane.len()).saturating_mul(size_of::<Exponent>()))?;
        let variables = on
            .hyperplane
            .used_variables()
            .into_iter()
            .map(|index| job.poll().map(|()| Poly::variable(field, count, index)));
        let divisors = variables.chain([Ok(on.hyperplane.clone())]).collect::<Result<Vec<Poly>>>()?;
        let sum = Self::new(field, count, [on.equations, on.model].concat());
        if sum.is_cut_properly(&divisors, job)? {
            return Ok(sum);
        }
        on.certified_saturation(&divisors[..divisors.len() - 1], job)?
            .map_or_else(|| sum.saturate_in_turn(&divisors, job), Ok)
    }

    /// Whether this is shown to be a complete intersection on which no divisor is a zero divisor.
    fn is_cut_properly(&self, divisors: &[Poly], job: &Job) -> Result<bool> {
        let proper = !self.presentation().is_basis
            && !divisors.is_empty()
            && self.is_regular_sequence_with(divisors, job)?;
        if proper {
            job.report(STAGE, divisors.len(), divisors.len());
        }
        Ok(proper)
    }

    fn saturate_in_turn(&self, divisors: &[Poly], job: &Job) -> Result<Self> {
        let (monomials, others): (Vec<Poly>, Vec<Poly>) =
            divisors.iter().cloned().partition(|divisor| divisor.len() == 1);
        let mut variables: Vec<usize> = monomials.iter().flat_map(Poly::used_variables).collect();
        variables.sort_unstable();
        variables.dedup();
        let (given, count) = (self.presentation(), self.variable_count());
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
            let (steps, mut binomials) = (variables.len() + others.len(), Binomials::of(&ideal));
            // These go first: their runs cost the most, and least of all before there is a basis.
            for index in 0..others.len() {
                machine.job.report(STAGE, index, steps);
                let divisor = others.select([index]);
                if index == 0 && !given.is_basis {
                    ideal = projective::saturate_generators(machine, &ideal, &divisor, &variables)?;
                } else if !machine.is_non_zero_divisor(&ideal, &divisor)? {
                    ideal = projective::divide(machine, &ideal, &divisor, Power::Saturate)?;
                }
            }
            // Only binomials from before the variables' runs count: a later one may need a variable inverted.
            binomials.0.extend(Binomials::of(&ideal).0);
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
        Ok(self.sibling_with_basis(basis))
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
        let suspects = if test_first { zero_divisors(machine, &ideal, plan)? } else { plan.to_vec() };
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

/// Those of `variables` that are zero divisors modulo a homogeneous basis.
pub(super) fn zero_divisors(
    machine: &mut Machine,
    ideal: &System,
    variables: &[usize],
) -> Result<Vec<usize>> {
    /// Smaller bases are not worth handing to other threads.
    const PARALLEL_TERMS: usize = 5_000;
    let (field, job, seed) = (machine.field, machine.job, machine.random.word());
    let test = |variable: usize| {
        let element = System::monomial(&unit_vector(ideal.variable_count(), variable));
        let regular =
            Machine::new(field, Random::from_seed(seed), job).is_non_zero_divisor(ideal, &element)?;
        Ok((!regular).then_some(variable))
    };
    let found = if (0..ideal.len()).map(|poly| ideal.term_count(poly)).sum::<usize>() < PARALLEL_TERMS {
        variables.iter().copied().map(test).collect::<Result<_>>()?
    } else {
        job.map(variables.to_vec(), test)?
    };
    Ok(Vec::into_iter(found).flatten().collect())
}

/// The variables of the two monomials of each binomial.
pub(super) struct Binomials(Vec<[Vec<usize>; 2]>);

impl Binomials {
    pub(super) fn of(system: &System) -> Self {
        let sides = (0..system.len()).filter(|&poly| system.term_count(poly) == 2).filter_map(|poly| {
            let supports = system
                .monomials(poly)
                .map(|monomial| (0..monomial.len()).filter(|&at| monomial[at] > 0).collect());
            supports.collect::<Vec<Vec<usize>>>().try_into().ok()
        });
        Self(sides.collect())
    }

    /// Marks the variables that are invertible once the marked ones are.
    fn close(&self, marked: &mut [bool]) {
        let mut grown = true;
        while std::mem::take(&mut grown) {
            for (side, other) in self.0.iter().flat_map(|[a, b]| [(a, b), (b, a)]) {
                if side.iter().all(|&variable| marked[variable]) {
                    other
                        .iter()
                        .for_each(|&variable| grown |= !std::mem::replace(&mut marked[variable], true));
                }
            }
        }
    }

    /// A few of `variables` whose inverses, with those of the marked ones, invert them all.
    pub(super) fn plan(&self, variables: &[usize], marked: &[bool], job: &Job) -> Result<Vec<usize>> {
        let (mut marked, mut plan) = (marked.to_vec(), Vec::new());
        loop {
            self.close(&mut marked);
            let open: Vec<usize> = variables.iter().copied().filter(|&variable| !marked[variable]).collect();
            let Some(variable) = self.most_useful(&open, &marked, job)? else { return Ok(plan) };
            marked[variable] = true;
            plan.push(variable);
        }
    }

    /// The first of `candidates` that would mark the most.
    fn most_useful(&self, candidates: &[usize], marked: &[bool], job: &Job) -> Result<Option<usize>> {
        let mut best = None;
        for &candidate in candidates {
            job.poll()?;
            let mut marked = marked.to_vec();
            marked[candidate] = true;
            self.close(&mut marked);
            best =
                best.max(Some((marked.iter().filter(|&&mark| mark).count(), std::cmp::Reverse(candidate))));
        }
        Ok(best.map(|(_, candidate)| candidate.0))
    }
}
