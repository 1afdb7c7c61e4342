//! Saturation by a linear form and by the variables, without a Gröbner basis of the result.
//!
//! Such a basis can be enormous in the given coordinates, while the saturation needs only a few more
//! generators, of low degree. A random linear section, which is small, shows how many and where. `gains`
//! finds them, and the section then proves that none is missing:
//!
//! 1. Off the hyperplane y = 0, the ideal I is locally a complete intersection in a Cohen–Macaulay
//!    model. So linear forms x that cut its dimension properly are a regular sequence there.
//! 2. Let J lie between I and its saturation by y. If J + (x) is saturated by y, then x is regular at each
//!    associated prime of J + (x), and so everywhere (Eisenbud, Herrmann and Vogel, *Remarks on regular
//!    sequences*). Then J is saturated, and has the section's Hilbert series up to a power of 1 − t.
//! 3. J is unmixed. If a section has as many points as J's degree, it meets every component, and if
//!    none of its points is on a coordinate hyperplane, J is saturated by the variables too.
//!
//! Step 2 can succeed only with fewer forms than the depth of J, so sections of rising dimension are
//! tried. Chance decides whether a proof is found, never what it proves.
//!
//! Over QQ the proof is made modulo one prime p, and only the new generators are lifted. By step 1, p is
//! no zero divisor off y = 0. So the saturation over QQ reduces into that modulo p, which is the
//! reduction of J, and J is all of it.

use super::RawIdeal;
use super::gains::{self, Minors};
use super::projective::unit_vector;
use super::slices::{has_regular_section, sliced, tries};
use super::zero_divisors::{Binomials, zero_divisors};
use crate::Result;
use crate::arith::linear::RowSpace;
use crate::arith::{IntVector, Integer};
use crate::context::{Job, Route};
use crate::groebner::hilbert::Series;
use crate::groebner::{Divisions, Machine, Order, System, agrees};
use crate::poly::{Exponent, Field, Poly};

/// Equations on a model.
pub(crate) struct OnModel<'a> {
    pub(crate) model: &'a [Poly],
    pub(crate) equations: &'a [Poly],
    /// Some of the equations, in the form of minors.
    pub(crate) minors: &'a Minors,
    /// The linear form y.
    pub(crate) hyperplane: &'a Poly,
    /// At each point of the model off the hyperplane, this many functions generate the equations.
    pub(crate) local_count: usize,
}

impl OnModel<'_> {
    /// The ideal of the equations and the model, saturated by the hyperplane and by each of its variables.
    pub(crate) fn saturation(&self, job: &Job) -> Result<RawIdeal> {
        let (field, count) = (self.hyperplane.field(), self.hyperplane.variable_count());
        job.reserve(count.saturating_mul(self.hyperplane.len()).saturating_mul(size_of::<Exponent>()))?;
        let variable = |index| job.poll().map(|()| Poly::variable(field, count, index));
        let variables = self.hyperplane.used_variables().into_iter().map(variable);
        let divisors = variables.chain([Ok(self.hyperplane.clone())]).collect::<Result<Vec<Poly>>>()?;
        let sum = RawIdeal::new(field, count, [self.equations, self.model].concat());
        if sum.is_cut_properly(&divisors, job)? {
            return Ok(sum);
        }
        job.attempt(Route::SectionSaturation, || self.by_sections(&divisors[..divisors.len() - 1], job))?
            .map_or_else(|| sum.saturate_in_turn(&divisors, job), Ok)
    }

    /// `None` unless the hyperplane's `variables` are all of the ring's, the model is binomial, all is
    /// homogeneous, and a proof is found.
    fn by_sections(&self, variables: &[Poly], job: &Job) -> Result<Option<RawIdeal>> {
        let least = job.thresholds().least_section_dimension.max(1);
        let Some(dim) = self.expected_dimension(job)?.filter(|&dim| dim >= least) else { return Ok(None) };
        let (field, count) = (self.hyperplane.field(), self.hyperplane.variable_count());
        let model = RawIdeal::new(field, count, self.model.to_vec()).saturate_by_each(variables, job)?;
        let (model_basis, model_series) = (model.basis(job)?, model.series(job)?);
        if model_series.dim != (dim + self.local_count) as i64 {
            return Ok(None);
        }
        let inputs = [model_basis, self.equations, std::slice::from_ref(self.hyperplane)];
        let mut images = model.images(&inputs, job);
        let draw = images.draw()?;
        let general = |degree| self.minors.gains(model_basis, self.hyperplane, degree, job);
        let proof = images.run(draw, |machine, inputs| {
            let problem = Problem::new(inputs, dim);
            let is_cohen_macaulay = has_regular_section(machine, &problem.model, model_series)?;
            let general = (!self.minors.rows.is_empty()).then_some(&general as &General);
            if is_cohen_macaulay { problem.solve(machine, general) } else { Ok(None) }
        })?;
        let Some((Gains { polys: mut gains, search }, series)) = proof else { return Ok(None) };
        if let Some(search) = search.filter(|_| field == Field::Rationals) {
            let lifted = gains::solved(images, search)?;
            if !agrees(&lifted, &gains, draw.field, job)? {
                return Ok(None);
            }
            gains = lifted;
        }
        let model_generators = model.minimal_generators(job)?.into_iter().map(|at| &model.generators()[at]);
        let generators = model_generators.chain(self.equations).chain(&gains).map(Poly::normalized);
        Ok(Some(model.sibling_with_series(generators.collect(), series, job)))
    }

    /// The dimension of the model in the torus less that of the equations, if all is of the right shape.
    fn expected_dimension(&self, job: &Job) -> Result<Option<usize>> {
        let count = self.hyperplane.variable_count();
        if count > job.thresholds().most_section_variables
            || self.hyperplane.len() < count
            || self.model.iter().any(|binomial| binomial.len() != 2)
            || self
                .model
                .iter()
                .chain(self.equations)
                .any(|form| form.is_constant() || !form.is_homogeneous())
        {
            return Ok(None);
        }
        let difference = |binomial: &Poly| {
            let powers = binomial.exponents(0).iter().zip(binomial.exponents(1));
            powers.map(|(&a, &b)| Integer::from(a) - Integer::from(b)).collect()
        };
        let lattice: Vec<IntVector> = self.model.iter().map(difference).collect();
        Ok((count - RowSpace::new(job, &lattice)?.rows().len()).checked_sub(self.local_count))
    }
}

/// The inputs modulo one prime.
struct Problem {
    /// A reduced grevlex basis.
    model: System,
    equations: System,
    hyperplane: System,
    dim: usize,
}

/// Generators to add.
#[derive(Default)]
struct Gains {
    polys: Vec<Poly>,
    /// The search that found them modulo the prime; `None` if they are over the ideal's own field.
    search: Option<Divisions>,
}

/// Gives [`Minors::gains`] up to a degree.
type General<'a> = dyn Fn(usize) -> Result<Vec<Poly>> + 'a;

/// A linear section of the ideal, saturated by the hyperplane.
struct Section {
    /// The linear forms that cut it out, and those that make its last variables general.
    forms: System,
    basis: System,
    series: Series,
    divisions: Divisions,
}

impl Problem {
    fn new(mut inputs: Vec<System>, dim: usize) -> Self {
        let (hyperplane, equations, model) = (inputs.remove(2), inputs.remove(1), inputs.remove(0));
        Self { equations, model, hyperplane, dim }
    }

    /// The generators that the saturation gains, and its Hilbert series.
    fn solve(&self, machine: &mut Machine, general: Option<&General>) -> Result<Option<(Gains, Series)>> {
        let Some(mut section) = self.points_in_torus(machine)? else { return Ok(None) };
        let (job, degree) = (machine.job, section.series.degree.clone());
        let (mut predicted, mut predicted_degree, mut found) = (Gains::default(), 0, Gains::default());
        for section_dim in 1..=self.dim {
            job.report("saturating, sections", section_dim, self.dim);
            if section_dim > 1 {
                section = self.section(machine, section_dim)?;
            }
            if section.series.dim != section_dim as i64 || section.series.degree != degree {
                return Ok(None);
            }
            let wanted = section.divisions;
            let series = section.series.uncut(self.dim, self.model.variable_count());
            if let Some(general) = general.filter(|_| wanted.count > 0)
                && job.shows(Route::GeneralMinors, || {
                    if predicted_degree < wanted.degree {
                        (predicted.polys, predicted_degree) = (general(wanted.degree)?, wanted.degree);
                    }
                    self.is_saturated_with(&predicted, &section, machine)
                })?
            {
                return Ok(Some((predicted, series)));
            }
            self.search_further(&mut found, wanted, machine)?;
            if self.is_saturated_with(&found, &section, machine)? {
                return Ok(Some((found, series)));
            }
        }
        Ok(None)
    }

    fn search_further(&self, found: &mut Gains, wanted: Divisions, machine: &mut Machine) -> Result<()> {
        let (count, searched) = (found.polys.len(), found.search.unwrap_or_default());
        // A search that came back short had reached its degree, and holds all there is up to it.
        let is_exhausted = count < searched.count && wanted.degree <= searched.degree;
        if count < wanted.count && !is_exhausted {
            let polys = gains::search(machine, [&self.model, &self.equations, &self.hyperplane], wanted)?;
            *found = Gains { polys: machine.export(polys)?, search: Some(wanted) };
        }
        Ok(())
    }

    /// Whether the section of the ideal with `gains` is the saturated section.
    fn is_saturated_with(&self, gains: &Gains, section: &Section, machine: &mut Machine) -> Result<bool> {
        if gains.search.is_some() && gains.polys.len() < section.divisions.count {
            return Ok(false);
        }
        let reduced = |poly: &Poly| match poly.field() {
            Field::Rationals => poly.modulo(machine.field),
            Field::Prime(_) => Some(poly.clone()),
        };
        let images: Vec<Poly> = gains.polys.iter().filter_map(reduced).collect();
        let ideal =
            machine.import(self.model.variable_count(), &images).chain(&self.equations).chain(&self.model);
        let cut = ideal.resized(section.forms.variable_count()).chain(&section.forms);
        machine.reaches_series(&cut, &section.series.numerator)
    }

    /// A section that is a set of points, none of them on a coordinate hyperplane.
    fn points_in_torus(&self, machine: &mut Machine) -> Result<Option<Section>> {
        let count = self.model.variable_count();
        let variables: Vec<usize> = (0..count).collect();
        let enough =
            Binomials::of(&self.model, machine.job).plan(&variables, &vec![false; count], machine.job)?;
        for _ in 0..=tries(machine.field) {
            let section = self.section(machine, 1)?;
            if section.series.dim == 1 && zero_divisors(machine, &section.basis, &enough)?.is_empty() {
                return Ok(Some(section));
            }
        }
        Ok(None)
    }

    /// New last variables stand for random forms and for the hyperplane. In such coordinates the
    /// degrees in a basis stay within the regularity (Bayer and Stillman).
    fn section(&self, machine: &mut Machine, dim: usize) -> Result<Section> {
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
        Ok(Section { series: Series::of(&basis.leads(), count, machine.job)?, forms, basis, divisions })
    }
}
