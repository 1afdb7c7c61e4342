//! Sections by random linear spaces modulo a prime: small systems that prove facts about large ones.

use super::projective::unit_vector;
use crate::Result;
use crate::arith::PrimeField;
use crate::context::{Job, Random, Route};
use crate::groebner::hilbert::Series;
use crate::groebner::{Images, Machine, System};
use crate::poly::Poly;

/// How many sections to try: one fails by chance about once in p times.
pub(super) fn tries(field: PrimeField) -> u32 {
    1 + 12 / field.prime().ilog2()
}

/// A random linear form, with a constant term if `affine`.
pub(super) fn linear_form(
    field: PrimeField,
    variable_count: usize,
    affine: bool,
    random: &mut Random,
) -> Poly {
    // The index past the last variable gives the constant monomial.
    let monomials =
        (0..variable_count + usize::from(affine)).map(|variable| unit_vector(variable_count, variable));
    Poly::from_residues(
        field,
        variable_count,
        monomials.map(|monomial| (monomial, field.random_element(random))),
    )
}

/// The generators together with `count` random linear forms.
pub(super) fn sliced(
    machine: &mut Machine,
    generators: &System,
    count: usize,
    affine: bool,
) -> Result<System> {
    let variable_count = generators.variable_count();
    machine.job.reserve(count.saturating_mul(variable_count).saturating_mul(2 * variable_count + 16))?;
    let mut form = |_| {
        machine.job.poll().map(|()| linear_form(machine.field, variable_count, affine, &mut machine.random))
    };
    let forms = (0..count).map(&mut form).collect::<Result<Vec<Poly>>>()?;
    Ok(machine.import(variable_count, &forms).chain(generators))
}

/// Whether as many random hyperplanes as its dimension are a regular sequence on a cone whose series
/// is `series` or lies above it. If so the cone has that series, and is Cohen–Macaulay.
pub(super) fn has_regular_section(machine: &mut Machine, cone: &System, series: &Series) -> Result<bool> {
    let count = series.dim.max(0) as usize;
    for _ in 0..tries(machine.field) {
        let section = sliced(machine, cone, count, false)?;
        if machine.reaches_series(&section, &series.cut_by(1, count))? {
            return Ok(true);
        }
    }
    Ok(false)
}

fn is_regular_modulo_prime(machine: &mut Machine, forms: &System) -> Result<bool> {
    let series =
        Series::of_regular_sequence((0..forms.len()).map(|form| forms.degree(form)), forms.variable_count());
    has_regular_section(machine, forms, &series)
}

/// Whether `forms`, followed by any one of `last`, are shown to be a regular sequence of forms. This is
/// a proof over QQ too, because dimension can only rise modulo a prime.
pub(super) fn is_regular_sequence(forms: &[Poly], last: &[Poly], job: &Job) -> Result<bool> {
    let Some(first) = forms.iter().find(|form| form.len() > 2) else { return Ok(false) };
    let count = first.variable_count();
    if !forms.iter().chain(last).all(|form| form.is_homogeneous() && !form.is_constant())
        || count.checked_sub(forms.len()).is_none_or(|dim| dim < job.thresholds().least_section_dimension)
        || count > job.thresholds().most_section_variables
    {
        return Ok(false);
    }
    job.shows(Route::RegularSequence, || {
        let inputs = [forms, last];
        let mut images = Images::new(first.field(), count, &inputs, job);
        let draw = images.draw()?;
        images.run(draw, |machine, inputs| {
            if last.is_empty() {
                return is_regular_modulo_prime(machine, &inputs[0]);
            }
            for index in 0..last.len() {
                if !is_regular_modulo_prime(machine, &inputs[1].select([index]).chain(&inputs[0]))? {
                    return Ok(false);
                }
            }
            Ok(true)
        })
    })
}
