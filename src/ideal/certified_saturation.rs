//! Saturation by a linear form and by the variables, without a Gröbner basis of the result.
//!
//! Such a basis can be enormous in the given coordinates, while the saturation needs only a few more
//! generators, of low degree. A random linear section, which is small, shows how many and where. `gains`
//! finds them, and the section then proves that none is missing:
//!
//! 1. Off the hyperplane y = 0, the ideal I is locally a complete intersection in a Cohen–Macaulay
//!    model. So linear forms x that cut its dimension properly are a regular sequence there.
//! 2. Let J lie between I and its saturation. If J + (x) is saturated, then x is regular at each of its
//!    associated primes, and so everywhere (Eisenbud, Herrmann and Vogel, *Remarks on regular
//!    sequences*). Then J is saturated, and has the section's Hilbert series up to a power of 1 − t.
//! 3. Without ties it is enough to show that for y. Then J is unmixed. A section with as many points as J's
//!    degree meets every component, so if a variable is zero at none of them, it is no zero divisor.
//!
//! Step 2 can succeed only with fewer forms than the depth of J, so sections of rising dimension are
//! tried. Chance decides whether a proof is found, never what it proves.
//!
//! Over QQ the proof is made modulo one prime p, and only the new generators are lifted. By step 1, p is
//! no zero divisor off y = 0. So the saturation over QQ reduces into that modulo p, which is the
//! reduction of J, and J is all of it.

use super::RawIdeal;
use super::gains::{Divisor, Minors, Search};
use super::model_section::{Problem, Section};
use super::slices::{has_regular_section, tries};
use crate::Result;
use crate::arith::linear::RowSpace;
use crate::arith::{IntVector, Integer};
use crate::context::{Job, Route};
use crate::groebner::hilbert::Series;
use crate::groebner::{Machine, System, agrees};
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
        let proof = images.run(draw, |machine, inputs| {
            let problem = Problem::new(inputs, dim, machine)?;
            let is_cohen_macaulay = has_regular_section(machine, &problem.model, model_series)?;
            if is_cohen_macaulay { self.prove(&problem, model_basis, machine) } else { Ok(None) }
        })?;
        let Some((Gains { general, mut special, search }, series)) = proof else { return Ok(None) };
        let equations = [self.equations, &general].concat();
        if field == Field::Rationals && !special.is_empty() {
            let lifted = search.solve(model.images(&[model_basis, &equations, inputs[2]], job))?;
            if !agrees(&lifted, &special, draw.field, job)? {
                return Ok(None);
            }
            special = lifted;
        }
        let model_generators = model.minimal_generators(job)?.into_iter().map(|at| &model.generators()[at]);
        let generators = model_generators.chain(&equations).chain(&special).map(Poly::normalized);
        Ok(Some(model.sibling_with_series(generators.collect(), series, job)))
    }

    /// The generators that the saturation gains, and its Hilbert series.
    fn prove(
        &self,
        problem: &Problem,
        model: &[Poly],
        machine: &mut Machine,
    ) -> Result<Option<(Gains, Series)>> {
        let ((mut points, in_torus), mut gains) = (problem.points(machine)?, Gains::default());
        let whole_degree = points.as_ref().filter(|_| in_torus).map(|points| points.series.degree.clone());
        let thresholds = machine.job.thresholds();
        let largest = match in_torus {
            true => problem.dim,
            false if (machine.field.prime() as usize) < thresholds.least_prime_for_ties => 0,
            false => thresholds.most_tied_section_dimension,
        };
        for dim in 1..=largest.min(problem.dim) {
            machine.job.report("saturating, sections", dim, problem.dim);
            let mut proper = None;
            for _ in 0..tries(machine.field) {
                let section = points.take().map_or_else(|| problem.section(machine, dim), Ok)?;
                let section = if in_torus { section } else { problem.in_torus(section, machine)? };
                let Series { dim: found, degree, .. } = &section.series;
                if *found == dim as i64 && whole_degree.as_ref().is_none_or(|whole| whole == degree) {
                    proper = Some(section);
                    break;
                }
            }
            let Some(section) = proper else { return Ok(None) };
            if self.complete(&mut gains, &section, problem, model, machine)? {
                return Ok(Some((gains, section.series.uncut(problem.dim, problem.model.variable_count()))));
            }
        }
        Ok(None)
    }

    /// Adds the gains that a section asks for, and tells whether they saturate it.
    fn complete(
        &self,
        gains: &mut Gains,
        section: &Section,
        problem: &Problem,
        model: &[Poly],
        machine: &mut Machine,
    ) -> Result<bool> {
        let (job, search) = (machine.job, gains.search.joined(&section.search));
        if search != gains.search {
            let degree = search.degree(Divisor::Hyperplane);
            if degree > gains.search.degree(Divisor::Hyperplane)
                && !self.minors.rows.is_empty()
                && job.takes(Route::GeneralMinors)
            {
                gains.general = self.minors.gains(model, self.hyperplane, degree, job)?;
            }
            (gains.search, gains.special) = (search, Vec::new());
            let general = gains.image(problem, machine);
            if problem.is_saturated_with(general.clone(), section, machine)? {
                return Ok(true);
            }
            let special = gains.search.run(
                machine,
                [&problem.model, &problem.equations.clone().chain(&general), &problem.hyperplane],
            )?;
            gains.special = machine.export(special)?;
        }
        problem.is_saturated_with(gains.image(problem, machine), section, machine)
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

/// Generators to add.
#[derive(Default)]
struct Gains {
    /// Those that the minors gain for any second columns, over the ideal's own field and without denominators.
    general: Vec<Poly>,
    /// The further ones that `search` found, modulo the prime.
    special: Vec<Poly>,
    search: Search,
}

impl Gains {
    fn image(&self, problem: &Problem, machine: &Machine) -> System {
        let reduced = |poly: &Poly| match poly.field() {
            Field::Rationals => poly.modulo(machine.field),
            Field::Prime(_) => Some(poly.clone()),
        };
        let polys: Vec<Poly> = self.general.iter().chain(&self.special).filter_map(reduced).collect();
        machine.import(problem.model.variable_count(), &polys)
    }
}
