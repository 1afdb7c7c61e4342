//! What the fibre over one rational point of the base tells about the generic fibre. Factoring there
//! is exact, so it succeeds where every image modulo a prime splits, as over most number fields.
//!
//! Over most points the fibre of a prime over QQ is a field (Hilbert), and one such point proves it.
//! If the fibre splits instead, each of its points lies on one component. An equation of low degree
//! that holds at such a point to a high order is likely to hold on that component, and so to be a zero
//! divisor. It is far smaller than the factors of an eliminant, which have the component's degree.

use super::{Finding, split_by_divisor};
use crate::Result;
use crate::context::Job;
use crate::groebner::hilbert::Series;
use crate::groebner::{Machine, Order, System, solve_untraced};
use crate::ideal::RawIdeal;
use crate::ideal::projective::unit_vector;
use crate::poly::factor::factor;
use crate::poly::{Field, Poly};

/// A fibre of simple points, which a linear form tells apart.
pub(super) struct SpecialFibre {
    /// Of the point of the base.
    equations: Vec<Poly>,
    form: Poly,
    /// Of the form's minimal polynomial, by ascending degree.
    factors: Vec<Poly>,
}

impl SpecialFibre {
    /// The best of a few. Away from the `denominators` the quotient by `ideal` must be free over the
    /// `base`, of this `rank`.
    pub(super) fn find(
        ideal: &RawIdeal,
        base: &[usize],
        denominators: &[Poly],
        rank: usize,
        job: &Job,
    ) -> Result<Option<Self>> {
        /// The ranges of the point's coordinates and of the form's coefficients. Small ones keep the
        /// eliminant short, but many small numbers are squares in a number field.
        const RANGES: [(i64, i64); 3] = [(16, 8), (1 << 12, 64), (1 << 20, 1024)];
        let (field, count, basis) = (ideal.field(), ideal.variable_count(), ideal.basis(job)?);
        let variables: Vec<Poly> =
            (0..count).map(|variable| Poly::variable(field, count, variable)).collect();
        let (mut random, mut found) = (job.random(basis), None);
        'points: for (point_range, form_range) in RANGES {
            let mut number = |range: i64| random.between(2, range).into();
            let mut point = variables.clone();
            base.iter().for_each(|&at| point[at] = Poly::constant(field, count, &number(point_range)));
            for denominator in denominators {
                if denominator.substitute(count, &point, job)?.is_zero() {
                    continue 'points;
                }
            }
            let equations: Vec<Poly> = base.iter().map(|&at| &variables[at] - &point[at]).collect();
            let others = (0..count).filter(|variable| !base.contains(variable));
            let form =
                Poly::from_terms(field, count, others.map(|at| (unit_vector(count, at), number(form_range))));
            let eliminant = ideal.sibling([basis, &equations].concat()).minimal_polynomial(&form, job)?;
            let (factors, powers): (Vec<Poly>, Vec<usize>) = factor(&eliminant, job)?.into_iter().unzip();
            if powers.iter().any(|&power| power > 1) {
                // A nilpotent element is seldom the point's fault.
                break;
            } else if eliminant.degree() == rank {
                let is_settled = factors.len() == 1 || found.is_some();
                found = Some(Self { equations, form, factors });
                if is_settled {
                    break;
                }
            }
        }
        Ok(found)
    }

    /// If so, the ideal is prime: in a free module the form's characteristic polynomial keeps its
    /// degree at the point, and so is irreducible if its value is.
    pub(super) fn is_field(&self) -> bool {
        self.factors.len() == 1
    }

    /// Splits the ideal along an equation of the component through the smallest point. That equation
    /// is only a guess, and the saturation decides whether it is a zero divisor.
    pub(super) fn split(&self, ideal: &RawIdeal, job: &Job) -> Result<Option<Finding>> {
        // Past this length an eliminant is likely to be the smaller.
        let most = ideal.degree(job)?.saturating_pow(2);
        let factor = self.factors[0].rename(ideal.variable_count(), |variable| variable);
        let inputs = [ideal.basis(job)?, &self.equations, &[self.form.clone(), factor]];
        let search = |machine: &mut Machine, inputs: Vec<System>| {
            Ok(lasting_equation(machine, inputs, most)?.map(|equation| vec![equation]))
        };
        let mut images = ideal.images(&inputs, job);
        let draw = images.draw()?;
        let mut guess = images.run(draw, search)?;
        if guess.is_some() && ideal.field() == Field::Rationals {
            guess = solve_untraced(images, search, |_| Ok(true))?;
        }
        match guess {
            Some(guess) if !ideal.contains(&guess, job)? => split_by_divisor(ideal, &guess[0], job),
            _ => Ok(None),
        }
    }
}

/// The least element outside the ideal I of the basis of I + m^n, for the first n that leaves it
/// unchanged. `None` if the length passes `most` before. The inputs are the basis of I, the equations
/// of the base's point, and the form with the factor that singles out m.
fn lasting_equation(machine: &mut Machine, inputs: Vec<System>, most: usize) -> Result<Option<Poly>> {
    let (ideal, job, field) = (&inputs[0], machine.job, Field::Prime(machine.field));
    let (count, order) = (ideal.variable_count(), Order::grevlex(ideal.variable_count()));
    let (equations, given) = (machine.export(inputs[1].clone())?, machine.export(inputs[2].clone())?);
    let reduced = |machine: &mut Machine, basis: &System, poly: Poly| -> Result<Poly> {
        let form = machine.normal_forms(basis, &machine.import(count, &[poly]), &order)?;
        Ok(machine.export(form)?.remove(0))
    };
    // The factor at the form, by Horner's rule: in the fibre it vanishes at m alone.
    let (fibre, mut selector) = (machine.extend(ideal, &inputs[1], &order)?, Poly::zero(field, count));
    for power in (0..=given[1].degree()).rev() {
        selector =
            reduced(machine, &fibre, &selector.mul(&given[0], job)? + &given[1].coefficient_in(0, power))?;
    }
    let (mut power, mut outside, mut least) = (Poly::one(field, count), vec![Poly::one(field, count)], None);
    loop {
        // The base's equations raise the order at every point of the fibre, and `power` removes all but m.
        let pairs = outside.iter().flat_map(|poly| equations.iter().map(move |equation| (poly, equation)));
        let products =
            pairs.map(|(poly, equation)| poly.mul(equation, job)).collect::<Result<Vec<Poly>>>()?;
        let wide = machine.extend(ideal, &machine.import(count, &products), &order)?;
        power = reduced(machine, &wide, power.mul(&selector, job)?)?;
        let basis = machine.extend(&wide, &machine.import(count, std::slice::from_ref(&power)), &order)?;
        let (series, known) = (Series::of(&basis.leads(), count, job)?, ideal.leads());
        let new = (0..basis.len()).filter(|&poly| !known.iter().any(|lead| lead == basis.lead(poly)));
        let previous = least.take();
        least = machine.export(basis.select(new.take(1)))?.pop();
        if least == previous {
            return Ok(least);
        } else if series.degree > most.into() {
            return Ok(None);
        }
        outside = machine.export(basis)?;
    }
}
