//! Runs a machine's program over the field of its inputs. This is where the route is chosen.
//!
//! Over ZZ/p one run is the answer. Over QQ the short ways compare runs modulo random primes (`lift`),
//! and the general way repeats one run in exact arithmetic (`exact`), which proves it.

use super::machine::Program;
use super::{Images, Machine, System, exact, lift};
use crate::Result;
use crate::context::Route;
use crate::poly::{Field, Poly};

/// The polynomials that `program` gives. Over QQ they should not depend on its random choices: if they
/// do, no two primes agree, and the general way answers.
pub(crate) fn solve(
    images: Images,
    program: impl Fn(&mut Machine, Vec<System>) -> Result<System>,
) -> Result<Vec<Poly>> {
    solve_dynamic(images, &program)
}

/// Not generic, so that it is compiled once.
fn solve_dynamic(mut images: Images, program: &Program<System>) -> Result<Vec<Poly>> {
    if images.field != Field::Rationals {
        let draw = images.draw()?;
        return images.polys_modulo(draw, program);
    }
    match images.job.attempt_by_chance(Route::TapeLift, || lift::by_tape(&mut images, program))? {
        Some(polys) => Ok(polys),
        None => exact::solve(&mut images, program),
    }
}

/// The discrete fact that `program` finds, such as a truth value or the leading monomials.
pub(crate) fn decide<T: PartialEq + Send>(
    mut images: Images,
    program: impl Fn(&mut Machine, Vec<System>) -> Result<T> + Sync,
) -> Result<T> {
    if images.field != Field::Rationals {
        let draw = images.draw()?;
        return images.run(draw, &program);
    }
    match images.job.attempt_by_chance(Route::TwoPrimes, || lift::by_agreement(&mut images, &program))? {
        Some(fact) => Ok(fact),
        None => exact::decide(&mut images, &program),
    }
}
