//! The equations of a curve's images in the plane of a function and of the last variable e, by evaluation and interpolation.
//!
//! Modulo a prime and above one value of e, the function has a minimal polynomial. Its coefficients are rational functions of e. A
//! random sum of them shows their denominator (Cauchy), and interpolation the rest.

use super::RawIdeal;
use crate::Result;
use crate::arith::PrimeField;
use crate::context::{Job, Route};
use crate::groebner::quotient::Quotient;
use crate::groebner::{Machine, Order, System, solve_untraced};
use crate::poly::dense::modular;
use crate::poly::{Exponent, Field, Poly};

const FIRST_SAMPLES: usize = 16;
/// So many samples must confirm a quotient.
const SPARE_SAMPLES: usize = 3;

/// The Lagrange polynomials of distinct nodes, and the product of all the linear factors.
fn lagrange(field: PrimeField, nodes: &[u32], job: &Job) -> Result<(Vec<Vec<u32>>, Vec<u32>)> {
    let factors = Vec::from_iter(nodes.iter().map(|&node| vec![field.neg(node), 1]));
    let whole = modular::product(field, &factors);
    let own = |(factor, &node): (&Vec<u32>, &u32)| {
        let mut rest = modular::div(field, &whole, factor);
        let scale = field.inv(modular::evaluate(field, &rest, node));
        modular::scale(field, &mut rest, scale);
        job.poll().map(|()| rest)
    };
    Ok((factors.iter().zip(nodes).map(own).collect::<Result<_>>()?, whole))
}

fn interpolated(field: PrimeField, basis: &[Vec<u32>], values: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut negated = vec![0; basis.len()];
    for (own, value) in basis.iter().zip(values) {
        negated.iter_mut().zip(own).for_each(|(sum, &entry)| *sum = field.sub(*sum, field.mul(entry, value)));
    }
    modular::sub(field, Vec::new(), &negated)
}

/// The monic denominator of a quotient that is `residue` modulo `whole`, if one has few enough coefficients.
fn denominator(field: PrimeField, whole: &[u32], residue: Vec<u32>, job: &Job) -> Result<Option<Vec<u32>>> {
    let (mut before, mut now) = ((whole.to_vec(), Vec::new()), (residue, vec![1]));
    while now.0.len() + now.1.len() + SPARE_SAMPLES > whole.len() {
        job.poll()?;
        if now.0.is_empty() {
            return Ok(None);
        }
        let (quotient, remainder) = modular::div_rem(field, before.0, &now.0);
        let cofactor = modular::sub(field, before.1, &modular::mul(field, &quotient, &now.1));
        before = std::mem::replace(&mut now, (remainder, cofactor));
    }
    Ok(Some(modular::monic(field, now.1)))
}

/// `None` if a value of e is special.
fn modulo_prime(machine: &mut Machine, curve: &System, functions: &[Poly]) -> Result<Option<Vec<Poly>>> {
    let (field, job, count) = (machine.field, machine.job, curve.variable_count());
    let (start, mut nodes, mut minimal) = (
        field.random_element(&mut machine.random),
        Vec::new(),
        vec![Vec::<Vec<u32>>::new(); functions.len()],
    );
    'more: loop {
        for _ in 0..FIRST_SAMPLES.max(nodes.len() / 4) {
            let node = field.add(start, nodes.len() as u32);
            let level = &Poly::variable(Field::Prime(field), count, count - 1)
                - &Poly::constant(Field::Prime(field), count, &node.into());
            let fibre =
                machine.basis(&machine.import(count, &[level]).chain(curve), &Order::grevlex(count))?;
            let quotient = Quotient::new(&fibre, machine)?;
            for (function, own) in functions.iter().zip(&mut minimal) {
                own.push(quotient.powers(function, &[], machine)?.minimal_polynomial);
                if own[0].len() != own[own.len() - 1].len() {
                    return Ok(None);
                }
            }
            nodes.push(node);
        }
        let ((basis, whole), mut equations) = (lagrange(field, &nodes, job)?, Vec::new());
        for own in &minimal {
            let weight = field.random_element(&mut machine.random);
            let sum =
                interpolated(field, &basis, own.iter().map(|poly| modular::evaluate(field, poly, weight)));
            let Some(below) = denominator(field, &whole, sum, job)? else { continue 'more };
            let (scales, mut terms) = (
                Vec::from_iter(nodes.iter().map(|&node| modular::evaluate(field, &below, node))),
                Vec::new(),
            );
            for power in 0..own[0].len() {
                job.poll()?;
                let above = interpolated(
                    field,
                    &basis,
                    own.iter().zip(&scales).map(|(poly, &scale)| field.mul(poly[power], scale)),
                );
                terms.extend(
                    above
                        .into_iter()
                        .enumerate()
                        .map(|(at, residue)| ([power, at].map(|power| power as Exponent), residue)),
                );
            }
            equations.push(Poly::from_residues(field, 2, terms));
        }
        return Ok(Some(equations));
    }
}

impl RawIdeal {
    /// For each function, a polynomial in it and the last variable that vanishes on this curve over QQ. The last variable is
    /// constant on no component.
    pub(crate) fn plane_images(&self, functions: &[Poly], job: &Job) -> Result<Vec<Poly>> {
        let (count, inputs) = (self.variable_count(), [self.generators(), functions]);
        let program = |machine: &mut Machine, mut inputs: Vec<System>| {
            let functions = machine.export(inputs.swap_remove(1))?;
            modulo_prime(machine, &inputs[0], &functions)
        };
        if let Some(found) = job.attempt_by_chance(Route::InterpolatedImages, || {
            solve_untraced(self.images(&inputs, job), program, |_| Ok(false))
        })? {
            return Ok(found);
        }
        let image = |function: &Poly| {
            let image =
                self.preimage(&[function.clone(), Poly::variable(Field::Rationals, count, count - 1)], job)?;
            image
                .generators()
                .first()
                .cloned()
                .ok_or_else(|| crate::Error::internal("a curve has a dense image"))
        };
        functions.iter().map(image).collect()
    }
}
