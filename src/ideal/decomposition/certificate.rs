//! Cheap proofs of primality, from the factor degrees of finite slices modulo primes.
//!
//! If a slice has as many simple points as the ideal's degree, each component owns as many as its
//! own degree, and they are closed under Frobenius. So a component's degree is a sum of the degrees
//! of some factors of the slice's eliminant, for every such slice. When only the whole degree is
//! such a sum for all of them, there is one component, and it is reduced. A test that fails proves
//! nothing.

use crate::Result;
use crate::context::Job;
use crate::groebner::hilbert::Series;
use crate::groebner::quotient::Quotient;
use crate::groebner::{Images, Machine, Order, System};
use crate::ideal::RawIdeal;
use crate::ideal::projective::homogenized;
use crate::ideal::slices::{has_regular_section, sliced};
use crate::poly::Poly;
use crate::poly::factor::{DegreeSieve, factor_degrees};

/// Whether the slices that `slice` draws, as reduced bases, prove that there is one reduced
/// component. Only slices that are finite and of this `degree` count.
pub(super) fn slices_are_irreducible(
    mut images: Images,
    degree: usize,
    trials: usize,
    slice: impl Fn(&mut Machine, Vec<System>) -> Result<Option<System>>,
) -> Result<bool> {
    /// Past this degree a slice's linear algebra costs more than the general route is likely to.
    const MAX_DEGREE: usize = 30_000;
    if degree > MAX_DEGREE {
        return Ok(false);
    }
    let (mut possible, mut budget) = (DegreeSieve::new(degree), 4 * trials);
    while budget > 0 {
        let draw = images.draw()?;
        let (pattern, prime) = images.run(draw, |machine, inputs| {
            let pattern =
                slice(machine, inputs)?.map(|basis| factor_pattern(machine, &basis, degree)).transpose()?;
            Ok((pattern.flatten(), machine.field.prime() as usize))
        })?;
        // Over a small field most slices are unsuitable by chance; over a large one, for a reason.
        let by_chance = prime < 8 * degree;
        budget = budget.saturating_sub(match &pattern {
            Some(_) => 4,
            None if by_chance => 1,
            None => 2 * trials,
        });
        if let Some(pattern) = pattern {
            possible.restrict(&pattern);
            if possible.proves_irreducible() {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// The degrees of the points, if there are `degree` simple ones and an element that separates them.
fn factor_pattern(machine: &mut Machine, basis: &System, degree: usize) -> Result<Option<Vec<usize>>> {
    let count = basis.variable_count();
    if !is_finite_of_degree(machine, basis, degree)? {
        return Ok(None);
    }
    let quotient = Quotient::new(basis, machine)?;
    for attempt in 0..3 {
        let element =
            super::finite::trial_element(&quotient, attempt, machine.field, count, &mut machine.random);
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

/// Homogeneous generators if there are such, since they need no basis to be homogenised.
fn for_slicing(ideal: &RawIdeal) -> (&[Poly], bool) {
    let homogeneous = ideal.generators().iter().all(Poly::is_homogeneous);
    (if homogeneous { ideal.generators() } else { ideal.presentation().polys }, homogeneous)
}

/// Whether the ideal's cone is shown Cohen–Macaulay, which rules out embedded and smaller components.
pub(super) fn is_shown_cohen_macaulay(ideal: &RawIdeal, job: &Job) -> Result<bool> {
    let series = ideal.series(job)?.of_cone();
    let (polys, homogeneous) = for_slicing(ideal);
    let inputs = [polys];
    let mut images = ideal.images(&inputs, job);
    let draw = images.draw()?;
    images.run(draw, |machine, mut inputs| {
        let given = inputs.remove(0);
        let closed = if homogeneous {
            given
        } else {
            machine.basis(&given, &Order::grevlex(ideal.variable_count()))?
        };
        has_regular_section(machine, &homogenized(&closed), &series)
    })
}

/// Whether an ideal of positive dimension is shown prime. It must be Cohen–Macaulay for that, as the
/// ideals of generic games are.
pub(super) fn proves_prime(ideal: &RawIdeal, job: &Job) -> Result<bool> {
    let dim = ideal.dim(job)? as usize;
    let Ok(degree) = ideal.degree(job) else { return Ok(false) };
    let slice = |machine: &mut Machine, inputs: Vec<System>| {
        let section = sliced(machine, &inputs[0], dim, true)?;
        machine.basis(&section, &Order::grevlex(ideal.variable_count())).map(Some)
    };
    Ok(is_shown_cohen_macaulay(ideal, job)?
        && slices_are_irreducible(ideal.images(&[for_slicing(ideal).0], job), degree, 12, slice)?)
}
