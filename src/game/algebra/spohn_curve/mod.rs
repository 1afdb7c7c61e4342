//! The Spohn curve of a 2×2 game: the intersection of two quadrics in projective 3-space.
//!
//! The determinant of their pencil is a binary quartic, whose classical invariants give the curve's
//! `c4`, `c6` and discriminant. These have integer coefficients in the payoffs, so over ZZ/p they are
//! computed from integers and reduced at the end, which is right for 2 and 3 too.

use num_rational::BigRational;

use crate::arith::{Rational, to_big_rational};
use crate::context::Job;
use crate::game::Game;
use crate::game::format::describe;
use crate::{Context, Error, Result};

impl Game {
    /// Whether the Spohn ideal of a 2×2 game defines a smooth curve, which then has genus 1. It is false
    /// too where ties make the variety more than a curve.
    ///
    /// Undefined for other formats and with parameters.
    pub fn spohn_curve_is_smooth(&self, context: &Context) -> Result<bool> {
        Ok(self.j_invariant(&context.start()?)?.is_some())
    }

    /// The j-invariant of the Spohn curve of a 2×2 game; over ZZ/p, an integer in `0..p`.
    ///
    /// Undefined unless [`Game::spohn_curve_is_smooth`] is true.
    pub fn spohn_curve_j_invariant(&self, context: &Context) -> Result<BigRational> {
        self.j_invariant(&context.start()?)?.as_ref().map(to_big_rational).ok_or_else(|| {
            Error::undefined("the Spohn variety of this game is not a smooth curve, so it has no j-invariant")
        })
    }

    fn j_invariant(&self, job: &Job) -> Result<Option<Rational>> {
        let ring = self.coefficients();
        if self.format() != [2, 2] {
            return Err(Error::undefined(format!(
                "the Spohn curve needs the format 2x2, but the game has {}",
                describe(self.format())
            )));
        }
        if !ring.variables().is_empty() {
            return Err(Error::undefined(format!(
                "the Spohn curve needs numbers as payoffs, but the game is over {ring}; substitute values for the parameters first"
            )));
        }
        let [a, b, c, d, e] = &pencil_determinant(self.tensors()[0].numbers(), self.tensors()[1].numbers());
        let sum = |terms: &[(i32, &[&Rational])]| {
            terms.iter().try_fold(Rational::ZERO, |sum, &(coefficient, factors)| {
                let multiply = |product: Rational, &factor: &&Rational| job.poll().map(|()| product * factor);
                Ok::<_, Error>(sum + factors.iter().try_fold(Rational::from(coefficient), multiply)?)
            })
        };
        let c4 = &sum(&[(12, &[a, e]), (-3, &[b, d]), (1, &[c, c])])?;
        let twice_c6 = &sum(&[
            (72, &[a, c, e]),
            (9, &[b, c, d]),
            (-27, &[a, d, d]),
            (-27, &[b, b, e]),
            (-2, &[c, c, c]),
        ])?;
        let cube = sum(&[(1, &[c4, c4, c4])])?;
        let discriminant = sum(&[(4, &[&cube]), (-1, &[twice_c6, twice_c6])])? / Rational::from(4 * 1728);
        let discriminant = ring.field().element(discriminant)?;
        (!discriminant.is_zero()).then(|| ring.field().element(cube / discriminant)).transpose()
    }
}

/// The coefficients of `det(s X + t Y)`, from that of `s^4` on, for the Hessians `X` and `Y` of the Spohn
/// minors of the payoffs `x` and `y`.
///
/// The matrix `m` is symmetric with a zero diagonal, so its determinant is `(R - P - Q)^2 - 4 P Q` for
/// `P = m01 m23 = p t^2`, `Q = m02 m13 = q s^2` and `R = m03 m12`.
fn pencil_determinant(x: &[Rational], y: &[Rational]) -> [Rational; 5] {
    let (p, q) = ((&y[1] - &y[0]) * (&y[3] - &y[2]), (&x[2] - &x[0]) * (&x[3] - &x[1]));
    let (m03, m12) = ([&x[3] - &x[0], &y[3] - &y[0]], [&x[2] - &x[1], &y[1] - &y[2]]);
    // R - P - Q = u s^2 + v s t + w t^2
    let u = &m03[0] * &m12[0] - &q;
    let v = &m03[0] * &m12[1] + &m03[1] * &m12[0];
    let w = &m03[1] * &m12[1] - &p;
    let twice = |value: Rational| &value + &value;
    [&u * &u, twice(&u * &v), &v * &v + twice(&u * &w - twice(p * q)), twice(&v * &w), &w * &w]
}

#[cfg(test)]
mod tests;
