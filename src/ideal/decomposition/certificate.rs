//! Cheap proofs of primality, from the factor degrees of finite slices modulo primes.
//!
//! If a slice has as many simple points as the ideal's degree, each component owns as many as its
//! own degree, and they are closed under Frobenius. So a component's degree is a sum of the degrees
//! of some factors of the slice's eliminant, for every such slice. When only the whole degree is
//! such a sum for all of them, there is one component, and it is reduced. A test that fails proves
//! nothing.
//!
//! Over QQ the points modulo a prime must be the reductions of the ideal's own. They are if the prime is
//! applied to a basis, or to as many equations as the codimension (Hensel). Other generators can gain
//! points modulo an unlucky prime and lose as many, so the verdict must then survive the loss of any one prime.

use crate::Result;
use crate::arith::PrimeField;
use crate::context::{Job, Random, Route};
use crate::groebner::hilbert::Series;
use crate::groebner::quotient::Quotient;
use crate::groebner::{Images, Machine, Order, System, decide};
use crate::ideal::RawIdeal;
use crate::ideal::projective::homogenized;
use crate::ideal::raw::Presentation;
use crate::ideal::slices::{has_regular_section, linear_form, sliced};
use crate::poly::factor::{DegreeSieve, factor_degrees};
use crate::poly::{Field, Poly};

/// Beyond this degree the threads share one slice well, and several would take much memory.
const MOST_DEGREE_AHEAD: usize = 1000;
/// Up to this degree splitting is cheap, so the sieve gives up once its open degrees have survived so many slices in all.
const MOST_DEGREE_GIVEN_UP: usize = 64;
const MOST_SURVIVALS: usize = 32;

/// Whether slices of a basis, which `slice` draws as reduced bases, prove that there is one reduced
/// component. Only slices that are finite and of this `degree` count.
pub(super) fn slices_are_irreducible(
    images: Images,
    degree: usize,
    trials: usize,
    slice: impl Fn(&mut Machine, Vec<System>) -> Result<Option<System>> + Sync,
) -> Result<bool> {
    sieve(images, degree, trials, true, &of_slices(degree, slice))
}

/// Gives the degrees of the points of one slice, if it is suitable.
type Pattern<'a> = dyn Fn(&mut Machine, Vec<System>) -> Result<Option<Vec<usize>>> + Sync + 'a;

fn of_slices(
    degree: usize,
    slice: impl Fn(&mut Machine, Vec<System>) -> Result<Option<System>>,
) -> impl Fn(&mut Machine, Vec<System>) -> Result<Option<Vec<usize>>> {
    move |machine, inputs| {
        slice(machine, inputs)?.map_or(Ok(None), |basis| factor_pattern(machine, &basis, degree))
    }
}

/// `is_faithful` says that no prime can mislead.
pub(super) fn sieve(
    mut images: Images,
    degree: usize,
    trials: usize,
    is_faithful: bool,
    pattern: &Pattern,
) -> Result<bool> {
    let job = images.job;
    if degree > job.thresholds().most_sieved_degree {
        return Ok(false);
    }
    job.shows(Route::FactorDegrees, || {
        let (mut patterns, mut budget) = (Vec::new(), if is_faithful { 4 * trials } else { 6 * trials });
        let (mut ahead, mut possible, mut stalls) = (Vec::new(), DegreeSieve::new(degree), 0);
        while budget > 0 {
            if ahead.is_empty() {
                // A run that turns out needless must not cost the call its proof.
                let count = if images.is_large() && !job.is_proved() && degree <= MOST_DEGREE_AHEAD {
                    job.threads()
                } else {
                    1
                };
                let draws = (0..count).map(|_| images.draw()).collect::<Result<Vec<_>>>()?;
                ahead.extend(draws.clone().into_iter().zip(images.run_each(draws, pattern)?).rev());
            }
            let Some((draw, pattern)) = ahead.pop() else { break };
            // Over a small field most slices are unsuitable by chance; over a large one, for a reason.
            let by_chance = (draw.field.prime() as usize) < 8 * degree;
            budget = budget.saturating_sub(match &pattern {
                Some(_) => 4,
                None if by_chance => 1,
                None => 2 * trials,
            });
            let Some(pattern) = pattern else { continue };
            stalls = if possible.restrict(&pattern) { 0 } else { stalls + 1 };
            if degree <= MOST_DEGREE_GIVEN_UP && stalls >= 3 && stalls * possible.open() >= MOST_SURVIVALS {
                break;
            }
            patterns.push(pattern);
            let holds_without = |spared| leave_no_part(&patterns, spared, degree);
            if possible.proves_irreducible() && (is_faithful || (0..patterns.len()).all(holds_without)) {
                if !is_faithful {
                    job.trust_chance();
                }
                return Ok(true);
            }
        }
        Ok(false)
    })
}

/// Whether only the whole degree is a sum of factor degrees in each pattern but the one at `spared`.
fn leave_no_part(patterns: &[Vec<usize>], spared: usize, degree: usize) -> bool {
    let mut possible = DegreeSieve::new(degree);
    for (_, pattern) in patterns.iter().enumerate().filter(|&(index, _)| index != spared) {
        possible.restrict(pattern);
    }
    possible.proves_irreducible()
}

/// The degrees of the points, if there are `degree` simple ones and an element that separates them.
pub(super) fn factor_pattern(
    machine: &mut Machine,
    basis: &System,
    degree: usize,
) -> Result<Option<Vec<usize>>> {
    let count = basis.variable_count();
    if !is_finite_of_degree(machine, basis, degree)? {
        return Ok(None);
    }
    let quotient = Quotient::new(basis, machine)?;
    for attempt in 0..3 {
        let element = trial_element(&quotient, attempt, machine.field, count, &mut machine.random);
        let eliminant = quotient.powers(&element, &[], machine)?.minimal_polynomial;
        if eliminant.len() == degree + 1 {
            return factor_degrees(machine.field, &eliminant, machine.job);
        }
    }
    Ok(None)
}

fn is_finite_of_degree(machine: &Machine, basis: &System, degree: usize) -> Result<bool> {
    let series = Series::of(&basis.leads(), basis.variable_count(), machine.job)?;
    Ok(series.dim == 0 && series.degree == degree.into())
}

/// Whether the generators are no more than the codimension.
fn is_complete_intersection(ideal: &RawIdeal, job: &Job) -> Result<bool> {
    let count = ideal.generators().iter().filter(|generator| !generator.is_zero()).count();
    Ok(count as i64 + ideal.dim(job)? == ideal.variable_count() as i64)
}

/// Whether the ideal is shown Cohen–Macaulay, which rules out embedded and smaller components.
pub(super) fn is_shown_cohen_macaulay(ideal: &RawIdeal, job: &Job) -> Result<bool> {
    job.shows(Route::CohenMacaulay, || {
        if is_complete_intersection(ideal, job)? {
            return Ok(true);
        }
        let series = ideal.series(job)?.of_cone();
        let is_regular =
            |machine: &mut Machine, cone: &System| has_regular_section(machine, &homogenized(cone), &series);
        // Homogeneous generators need no basis to be homogenised.
        let given = if ideal.is_homogeneous() {
            Presentation { polys: ideal.generators(), is_basis: true }
        } else {
            ideal.cheap_presentation(job)?
        };
        let inputs = [given.polys];
        let mut images = ideal.images(&inputs, job);
        if !given.is_basis {
            return decide(images, |machine, inputs| {
                given.basis(machine, &inputs[0]).and_then(|basis| is_regular(machine, &basis))
            });
        }
        // A section can only grow modulo a prime, so one prime proves that it is as small as can be.
        let draw = images.draw()?;
        images.run(draw, |machine, inputs| is_regular(machine, &inputs[0]))
    })
}

/// Whether the ideal is shown prime. In positive dimension it must be Cohen–Macaulay for that, as the
/// ideals of generic games are.
pub(super) fn proves_prime(ideal: &RawIdeal, job: &Job) -> Result<bool> {
    let dim = ideal.dim(job)? as usize;
    let Ok(degree) = ideal.degree(job) else { return Ok(false) };
    if dim > 0 && !is_shown_cohen_macaulay(ideal, job)? {
        return Ok(false);
    }
    // A slice of homogeneous generators is far smaller than one of their basis.
    let given = if dim > 0 && ideal.is_homogeneous() {
        let (polys, known) = (ideal.generators(), ideal.presentation(job));
        Presentation { polys, is_basis: known.is_basis && known.polys == polys }
    } else {
        ideal.cheap_presentation(job)?
    };
    let is_faithful =
        given.is_basis || ideal.field() != Field::Rationals || is_complete_intersection(ideal, job)?;
    // For a proof only homogeneous generators are left, and a prime that keeps their series is faithful.
    let (checks_series, series) = (!is_faithful && job.requires_proof(), ideal.series(job)?);
    let slice = |machine: &mut Machine, inputs: Vec<System>| {
        if dim == 0 {
            return given.basis(machine, &inputs[0]).map(Some);
        }
        if checks_series && !has_regular_section(machine, &inputs[0], series)? {
            return Ok(None);
        }
        let section = sliced(machine, &inputs[0], dim, true)?;
        machine.basis(&section, &Order::grevlex(ideal.variable_count())).map(Some)
    };
    // In dimension 0 the alternative is a lift. The larger that is, the longer it pays to try primes.
    let trials = if dim == 0 { (3 + degree / 2).min(60) } else { 12 };
    sieve(
        ideal.images(&[given.polys], job),
        degree,
        trials,
        is_faithful || checks_series,
        &of_slices(degree, slice),
    )
}

/// The smallest variable, whose multiplication matrix is mostly in the basis already; then linear
/// forms; then, sooner over a small field, any element.
pub(super) fn trial_element(
    quotient: &Quotient,
    attempt: usize,
    field: PrimeField,
    variable_count: usize,
    random: &mut Random,
) -> Poly {
    let linear_attempts =
        if quotient.len() < 64 && (field.prime() as usize) < quotient.len() { 1 } else { 8 };
    match attempt {
        0 => Poly::variable(Field::Prime(field), variable_count, variable_count - 1),
        _ if attempt < linear_attempts => linear_form(field, variable_count, false, random),
        _ => quotient.poly(&(0..quotient.len()).map(|_| field.random_element(random)).collect::<Vec<u32>>()),
    }
}
