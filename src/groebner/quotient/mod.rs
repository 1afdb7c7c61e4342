//! The quotient by an ideal of dimension 0 modulo a prime, as a vector space on the standard monomials.
//!
//! `powers` finds an element's minimal polynomial, and `fglm` the basis of the part for one factor.

mod fglm;
mod powers;
#[cfg(test)]
mod tests;

use hashbrown::HashMap;

use super::monomials::divisibility_mask;
use super::{Machine, Order, System};
use crate::Result;
use crate::arith::PrimeField;
use crate::poly::sparse::{Coefficients, grevlex, monomial_divides};
use crate::poly::{Exponent, Field, Poly};
pub(crate) use powers::Powers;

pub(crate) struct Quotient<'a> {
    basis: &'a System,
    field: PrimeField,
    /// The standard monomials in ascending order, so that 1 is the first.
    monomials: Vec<Vec<Exponent>>,
    roles: HashMap<Vec<Exponent>, Role>,
}

#[derive(Clone, Copy)]
enum Role {
    /// The standard monomial at this position.
    Standard(usize),
    /// The lead of this element of the basis.
    Lead(usize),
}

impl<'a> Quotient<'a> {
    /// `basis` is the reduced grevlex basis of an ideal of dimension 0.
    pub(crate) fn new(basis: &'a System, machine: &Machine) -> Result<Self> {
        let (leads, variable_count) = (basis.leads(), basis.variable_count());
        let (mut monomials, mut next) = (vec![vec![0; variable_count]], 0);
        // A new monomial's divisor is standard, so a lead that divides it ends in the same power of the same variable.
        let mut by_power: HashMap<_, Vec<_>> = HashMap::new();
        for lead in &leads {
            let last = lead.iter().rposition(|&power| power > 0).unwrap_or(0);
            by_power
                .entry((last, lead.get(last).copied().unwrap_or(0)))
                .or_default()
                .push((divisibility_mask(lead), lead));
        }
        while next < monomials.len() {
            machine.job.poll()?;
            // Raising no variable before the last one that occurs reaches each monomial once.
            for variable in monomials[next].iter().rposition(|&power| power > 0).unwrap_or(0)..variable_count
            {
                let mut multiple = monomials[next].clone();
                multiple[variable] += 1;
                let missing = !divisibility_mask(&multiple);
                let mut divisors = by_power.get(&(variable, multiple[variable])).into_iter().flatten();
                if !divisors.any(|&(mask, lead)| mask & missing == 0 && monomial_divides(lead, &multiple)) {
                    monomials.push(multiple);
                }
            }
            next += 1;
        }
        monomials.sort_by(|a, b| grevlex(a, b));
        drop(by_power);
        let standard = monomials.iter().cloned().zip((0..).map(Role::Standard));
        let roles = standard.chain(leads.into_iter().zip((0..).map(Role::Lead))).collect();
        Ok(Self { basis, field: machine.field, monomials, roles })
    }

    /// The dimension as a vector space, which is the ideal's degree.
    pub(crate) fn len(&self) -> usize {
        self.monomials.len()
    }

    pub(crate) fn variables(&self) -> Vec<Poly> {
        let count = self.basis.variable_count();
        (0..count).map(|index| Poly::variable(Field::Prime(self.field), count, index)).collect()
    }

    /// The polynomial with these coordinates.
    pub(crate) fn poly(&self, coordinates: &[u32]) -> Poly {
        Poly::from_residues(
            self.field,
            self.basis.variable_count(),
            self.monomials.iter().zip(coordinates.iter().copied()),
        )
    }

    fn position(&self, monomial: &[Exponent]) -> Option<usize> {
        match self.roles.get(monomial)? {
            Role::Standard(position) => Some(*position),
            Role::Lead(_) => None,
        }
    }

    /// The position of each monomial in a system's table. Those that are not standard get none that exists.
    fn positions(&self, system: &System) -> Vec<usize> {
        let position = |monomial| self.position(system.exponents(monomial)).unwrap_or(usize::MAX);
        (0..system.monomial_count() as u32).map(position).collect()
    }

    /// The coordinates of each polynomial.
    fn coordinates(&self, polys: &[Poly], machine: &mut Machine) -> Result<Vec<Vec<u32>>> {
        let (variable_count, field) = (self.basis.variable_count(), self.field);
        let needs_division =
            |poly: &&Poly| poly.monomials().any(|monomial| !self.roles.contains_key(monomial));
        let hard: Vec<Poly> = polys.iter().filter(needs_division).cloned().collect();
        let mut forms = machine.import(variable_count, &hard);
        if !hard.is_empty() {
            let order = Order::grevlex(variable_count);
            forms = machine.aside(|machine| machine.normal_forms(self.basis, &forms, &order))?;
        }
        let (in_basis, in_forms) = (self.positions(self.basis), self.positions(&forms));
        let (mut forms, mut all) = (forms.polys.into_iter(), Vec::with_capacity(polys.len()));
        for poly in polys {
            machine.job.poll()?;
            let mut coordinates = vec![0; self.len()];
            let mut add =
                |position: usize, value: u32| coordinates[position] = field.add(coordinates[position], value);
            if needs_division(&poly) {
                let terms = forms.next().into_iter().flat_map(|form| form.terms);
                terms.for_each(|term| add(in_forms[term.monomial as usize], term.value));
            } else if let Coefficients::Modular(_, values) = poly.coefficients() {
                for (monomial, &value) in poly.monomials().zip(values) {
                    match self.roles[monomial] {
                        Role::Standard(position) => add(position, value),
                        Role::Lead(element) => self.basis.polys[element].terms[1..].iter().for_each(|term| {
                            add(in_basis[term.monomial as usize], field.mul(field.neg(value), term.value));
                        }),
                    }
                }
            }
            all.push(coordinates);
        }
        Ok(all)
    }
}
