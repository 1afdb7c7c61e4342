//! Random linear sections of equations on a model, modulo a prime, and what saturating them takes.
//!
//! New last variables stand for random forms and for the hyperplane. In such coordinates the degrees in a
//! basis stay within the regularity (Bayer and Stillman), so they show where the whole ideal gains generators.

use super::gains::{Divisor, Search};
use super::projective::unit_vector;
use super::slices::{sliced, tries};
use super::zero_divisors::{Binomials, zero_divisors};
use crate::Result;
use crate::groebner::hilbert::Series;
use crate::groebner::{Machine, Order, System};

/// The inputs modulo one prime.
pub(super) struct Problem {
    /// A reduced grevlex basis.
    pub(super) model: System,
    pub(super) equations: System,
    pub(super) hyperplane: System,
    /// The dimension that the saturation is expected to have.
    pub(super) dim: usize,
    /// Variables whose inverses invert all on the model.
    enough: Vec<usize>,
}

/// A linear section of the ideal, saturated by the hyperplane and perhaps by the variables.
pub(super) struct Section {
    /// The linear forms that cut it out, and those that make its last variables general.
    forms: System,
    basis: System,
    pub(super) series: Series,
    /// What was divided out, and up to which degree.
    pub(super) search: Search,
}

impl Problem {
    pub(super) fn new(mut inputs: Vec<System>, dim: usize, machine: &Machine) -> Result<Self> {
        let (hyperplane, equations, model) = (inputs.remove(2), inputs.remove(1), inputs.remove(0));
        let (count, job) = (model.variable_count(), machine.job);
        let mut enough =
            Binomials::of(&model, job).plan(&Vec::from_iter(0..count), &vec![false; count], job)?;
        // Sections then lose their variables in the order in which a search divides by them.
        enough.sort_unstable_by(|a, b| b.cmp(a));
        Ok(Self { model, equations, hyperplane, dim, enough })
    }

    /// The largest section of dimension 1 that was found, and whether each variable is non-zero at all the
    /// points of some section of that size.
    pub(super) fn points(&self, machine: &mut Machine) -> Result<(Option<Section>, bool)> {
        let (mut best, mut suspects) = (None::<Section>, self.enough.clone());
        for _ in 0..tries(machine.field) {
            let section = self.section(machine, 1)?;
            let comparison = best.as_ref().map(|best| section.series.degree.cmp(&best.series.degree));
            if section.series.dim != 1 || comparison.is_some_and(|order| order.is_lt()) {
                continue;
            }
            if comparison.is_none_or(|order| order.is_gt()) {
                suspects.clone_from(&self.enough);
            }
            suspects = zero_divisors(machine, &section.basis, &suspects)?;
            best = Some(section);
            if suspects.is_empty() {
                break;
            }
        }
        Ok((best, suspects.is_empty()))
    }

    /// A section of this dimension, if it is proper, saturated by the hyperplane.
    pub(super) fn section(&self, machine: &mut Machine, dim: usize) -> Result<Section> {
        let (old_count, count) = (self.model.variable_count(), self.model.variable_count() + dim);
        let random = sliced(machine, &System::empty(old_count), self.dim - 1, false)?;
        let (cuts, named) = (self.dim - dim, random.chain(&self.hyperplane).resized(count));
        let forms = (0..dim).fold(named.select(0..cuts), |forms, new| {
            forms.chain(&named.select([cuts + new]).plus(&unit_vector(count, old_count + new)))
        });
        let generators = self.equations.clone().chain(&self.model).resized(count).chain(&forms);
        let (basis, divisions) = machine.basis_dividing(
            &System::empty(count),
            &generators,
            &Order::grevlex(count),
            &[count - 1],
        )?;
        let mut search = Search::default();
        search.include(Divisor::Hyperplane, divisions.degree);
        Ok(Section { series: Series::of(&basis.leads(), count, machine.job)?, forms, basis, search })
    }

    /// The section saturated by the variables too.
    pub(super) fn in_torus(&self, mut section: Section, machine: &mut Machine) -> Result<Section> {
        let (count, mut suspects) = (section.basis.variable_count(), self.enough.clone());
        loop {
            suspects = zero_divisors(machine, &section.basis, &suspects)?;
            let Some(variable) = suspects.pop() else { break };
            let order = Order::grevlex(count).ending_with(&[variable]);
            let (basis, divisions) =
                machine.basis_dividing(&System::empty(count), &section.basis, &order, &[variable])?;
            section.basis = basis;
            section.search.include(Divisor::Variable(variable), divisions.degree);
        }
        Ok(Section { series: Series::of(&section.basis.leads(), count, machine.job)?, ..section })
    }

    /// Whether the section of the ideal with `gains`, which lie in its saturation, is the saturated section.
    pub(super) fn is_saturated_with(
        &self,
        gains: System,
        section: &Section,
        machine: &mut Machine,
    ) -> Result<bool> {
        let ideal = gains.chain(&self.equations).chain(&self.model).resized(section.forms.variable_count());
        machine.reaches_series(&ideal.chain(&section.forms), &section.series.numerator)
    }
}
