//! Sums, products, intersections, quotients and eliminations of ideals, over any field.

use super::RawIdeal;
use super::projective::{self, Power, dehomogenized, homogenized};
use crate::Result;
use crate::context::Job;
use crate::groebner::{Machine, Order, System};
use crate::poly::Poly;
use crate::poly::factor::factor;

impl RawIdeal {
    /// The ideal that a program makes of this one and of `others`, all homogenised.
    pub(super) fn transform(
        &self,
        others: &[Poly],
        job: &Job,
        program: impl Fn(&mut Machine, System, System) -> Result<System>,
    ) -> Result<Self> {
        let basis = self.solve_with(others, job, |machine, basis, others| {
            Ok(dehomogenized(program(machine, homogenized(&basis), homogenized(others))?))
        })?;
        Ok(self.sibling_with_basis(basis, job))
    }

    /// The sum with more generators, as a reduced basis.
    pub(crate) fn extended(&self, generators: &[Poly], job: &Job) -> Result<Self> {
        let order = Order::grevlex(self.variable_count());
        let basis =
            self.solve_with(generators, job, |machine, basis, more| machine.extend(&basis, more, &order))?;
        Ok(self.sibling_with_basis(basis, job))
    }

    /// The products of the generators.
    pub(crate) fn products(&self, other: &Self, job: &Job) -> Result<Vec<Poly>> {
        let pairs = self.generators().iter().flat_map(|a| other.generators().iter().map(move |b| (a, b)));
        pairs.map(|(a, b)| job.poll().and_then(|()| a.mul(b, job))).collect()
    }

    pub(crate) fn intersection(&self, other: &Self, job: &Job) -> Result<Self> {
        let given = other.presentation(job);
        let basis = self.solve_with(given.polys, job, |machine, a, b| {
            let b = given.basis(machine, b)?;
            Ok(dehomogenized(projective::intersect(machine, &homogenized(&a), &homogenized(&b))?))
        })?;
        Ok(self.sibling_with_basis(basis, job))
    }

    /// The intersection of ideals of this one's ring; the unit ideal if there are none.
    pub(crate) fn intersection_of(&self, ideals: &[Self], job: &Job) -> Result<Self> {
        let unit = self.sibling_with_basis(vec![Poly::one(self.field(), self.variable_count())], job);
        ideals.iter().try_fold(unit, |meet, ideal| meet.intersection(ideal, job))
    }

    /// The quotient by the ideal of `divisors`.
    pub(crate) fn quotient(&self, divisors: &[Poly], job: &Job) -> Result<Self> {
        self.transform(divisors, job, |machine, ideal, divisors| {
            projective::divide_by_ideal(machine, &ideal, &divisors, Power::Once)
        })
    }

    /// The saturation by the ideal of `divisors`.
    pub(crate) fn saturation(&self, divisors: &[Poly], job: &Job) -> Result<Self> {
        self.transform(divisors, job, |machine, ideal, divisors| {
            projective::divide_by_ideal(machine, &ideal, &divisors, Power::Saturate)
        })
    }

    /// The saturation by one polynomial, factor by factor: far cheaper where it is a product.
    pub(crate) fn saturation_by_factors(&self, divisor: &Poly, job: &Job) -> Result<Self> {
        let factors: Vec<Poly> = factor(divisor, job)?.into_iter().map(|(factor, _)| factor).collect();
        self.saturate_by_each(&factors, job)?.reduced(job)
    }

    /// The elements in which none of `variables` occurs, as an ideal of the same ring.
    pub(crate) fn eliminate(&self, variables: &[usize], job: &Job) -> Result<Self> {
        self.transform(&[], job, |machine, ideal, _| projective::eliminate(machine, &ideal, variables))
    }

    /// The preimage under the map that sends variable `i` of another ring to `images[i]`.
    pub(crate) fn preimage(&self, images: &[Poly], job: &Job) -> Result<Self> {
        let (field, own) = (self.field(), self.variable_count());
        let both = own + images.len();
        let widened = |poly: &Poly| poly.rename(both, |variable| variable);
        let graph = images
            .iter()
            .enumerate()
            .map(|(index, image)| &Poly::variable(field, both, own + index) - &widened(image));
        let graph = Self::new(field, both, self.generators().iter().map(widened).chain(graph).collect());
        let eliminated = graph.eliminate(&(0..own).collect::<Vec<_>>(), job)?;
        let basis =
            eliminated.generators().iter().map(|poly| poly.rename(images.len(), |variable| variable - own));
        Ok(Self::new(field, images.len(), Vec::new()).sibling_with_basis(basis.collect(), job))
    }
}
