//! Which variables are zero divisors modulo a homogeneous ideal, and which need not be asked about.
//!
//! A variable is tested by a Hilbert series, which takes a part of a basis in one dimension less. And if
//! a binomial of the ideal has one monomial made of non-zero-divisors, so is its other.

use super::projective::unit_vector;
use crate::Result;
use crate::context::{Job, Random, Route};
use crate::groebner::{Machine, System};

/// Those of `variables` that are zero divisors modulo a homogeneous basis.
pub(super) fn zero_divisors(
    machine: &mut Machine,
    ideal: &System,
    variables: &[usize],
) -> Result<Vec<usize>> {
    let (field, job, seed) = (machine.field, machine.job, machine.random.word());
    let test = |variable: usize| {
        let element = System::monomial(&unit_vector(ideal.variable_count(), variable));
        let regular =
            Machine::new(field, Random::from_seed(seed), job).is_non_zero_divisor(ideal, &element)?;
        Ok((!regular).then_some(variable))
    };
    let found = if (0..ideal.len()).map(|poly| ideal.term_count(poly)).sum::<usize>()
        < job.thresholds().parallel_basis_terms
    {
        variables.iter().copied().map(test).collect::<Result<_>>()?
    } else {
        job.map(variables.to_vec(), test)?
    };
    Ok(Vec::into_iter(found).flatten().collect())
}

/// The variables of the two monomials of each binomial.
pub(super) struct Binomials(Vec<[Vec<usize>; 2]>);

impl Binomials {
    pub(super) fn of(system: &System, job: &Job) -> Self {
        let sides = (0..system.len()).filter(|&poly| system.term_count(poly) == 2).filter_map(|poly| {
            let supports = system
                .monomials(poly)
                .map(|monomial| (0..monomial.len()).filter(|&at| monomial[at] > 0).collect());
            supports.collect::<Vec<Vec<usize>>>().try_into().ok()
        });
        let sides: Vec<_> = sides.collect();
        Self(if !sides.is_empty() && job.takes(Route::Binomials) { sides } else { Vec::new() })
    }

    pub(super) fn extend(&mut self, more: Self) {
        self.0.extend(more.0);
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
