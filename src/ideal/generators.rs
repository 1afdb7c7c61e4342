//! Minimal generators: degree by degree, those whose normal forms are linearly independent.

use hashbrown::HashMap;

use super::RawIdeal;
use crate::Result;
use crate::context::Job;
use crate::groebner::{Machine, Order, System, decide};
use crate::poly::{Exponent, Poly};

impl RawIdeal {
    /// The indices of generators that give the ideal and of which none can be left out. If all are
    /// homogeneous, no set of generators is smaller.
    pub(crate) fn minimal_generators(&self, job: &Job) -> Result<Vec<usize>> {
        decide(self.images(&[self.generators()], job), |machine, inputs| {
            let (generators, order) = (&inputs[0], Order::grevlex(self.variable_count()));
            let mut kept = spanning_by_degree(machine, generators, &order)?;
            if machine.is_proving() {
                // Independence carries over from a prime to QQ, but dependence must be on the tape.
                let chosen = generators.select(kept.iter().copied());
                let basis = if generators.is_homogeneous() {
                    let degree = (0..generators.len()).map(|index| generators.degree(index)).max();
                    machine.basis_up_to(&chosen, degree.unwrap_or(0))?.0
                } else {
                    machine.basis(&chosen, &order)?
                };
                machine.contains(&basis, generators)?;
            }
            if !generators.is_homogeneous() {
                // A generator of low degree may follow from those of higher degree.
                for position in (0..kept.len()).rev() {
                    let candidate = kept.remove(position);
                    let others = machine.basis(&generators.select(kept.iter().copied()), &order)?;
                    if !machine.contains(&others, &generators.select([candidate]))? {
                        kept.insert(position, candidate);
                    }
                }
            }
            Ok(kept)
        })
    }
}

fn spanning_by_degree(machine: &mut Machine, generators: &System, order: &Order) -> Result<Vec<usize>> {
    let mut by_degree: Vec<(usize, usize)> =
        (0..generators.len()).map(|index| (generators.degree(index), index)).collect();
    by_degree.sort_unstable();
    let (mut basis, mut kept, mut in_basis) = (System::empty(generators.variable_count()), Vec::new(), 0);
    for group in by_degree.chunk_by(|a, b| a.0 == b.0) {
        if in_basis < kept.len() {
            basis = machine.extend(&basis, &generators.select(kept[in_basis..].iter().copied()), order)?;
            in_basis = kept.len();
        }
        let forms =
            machine.normal_forms(&basis, &generators.select(group.iter().map(|&(_, index)| index)), order)?;
        let mut pivots: HashMap<Vec<Exponent>, Poly> = HashMap::new();
        for (mut form, &(_, index)) in machine.export(forms)?.into_iter().zip(group) {
            while !form.is_zero()
                && let Some(pivot) = pivots.get(form.exponents(0))
            {
                machine.job.poll()?;
                form = &form.monic() - pivot;
            }
            if !form.is_zero() {
                pivots.insert(form.exponents(0).to_vec(), form.monic());
                kept.push(index);
            }
        }
    }
    Ok(kept)
}
