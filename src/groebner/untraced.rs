//! The lift to QQ of a program that computes outside the tape, and so runs in full for each prime.
//!
//! Results are sorted by their *shape*, the monomials that they have, and each shape is lifted by itself.
//! Most unlucky primes give another shape. One that gives the right shape with wrong coefficients only
//! costs more primes: reconstruction then finds each fraction with that prime in both numerator and
//! denominator (Böhm, Decker, Fieker and Pfister). Witnesses confirm a guess as in `lift`, and where a
//! proof is required the caller's exact check does too.

use super::images::{Draw, Learned, residues};
use super::lift::agrees;
use super::{Images, Machine, Order, System};
use crate::Result;
use crate::arith::PrimeField;
use crate::arith::crt::Reconstruction;
use crate::arith::kernel::LANES;
use crate::context::{Job, Route};
use crate::poly::sparse::Coefficients;
use crate::poly::{Field, Poly};

/// When the program has refused this many primes more than it has taken, the fault is not the primes'.
const REFUSALS: usize = 32;

/// A program's result modulo a prime; `None` if it finds that prime unsuitable.
type Image = Option<Vec<Poly>>;
type Untraced<'a> = dyn Fn(&mut Machine, Vec<System>) -> Result<Image> + Sync + 'a;
/// Gives images for about so many primes faster than the program does, or declines.
type Shortcut<'a> = dyn FnMut(&mut Images, usize) -> Result<Option<Vec<(Draw, Image)>>> + 'a;

/// The result over QQ of `program`; `None` if it finds the primes unsuitable. `proves` is asked only
/// where a proof is required, and only about a guess that is the program's result modulo some prime.
pub(crate) fn solve_untraced(
    images: Images,
    program: impl Fn(&mut Machine, Vec<System>) -> Result<Image> + Sync,
    proves: impl Fn(&[Poly]) -> Result<bool>,
) -> Result<Image> {
    lift(images, &program, &proves, &mut |_, _| Ok(None))
}

/// Like [`solve_untraced`], for a program on the reduced grevlex basis of the one list of inputs.
/// That basis is replayed for most primes, and never lifted.
pub(crate) fn solve_on_basis(
    images: Images,
    program: impl Fn(&mut Machine, System) -> Result<Image> + Sync,
    proves: impl Fn(&[Poly]) -> Result<bool>,
) -> Result<Image> {
    let basis = |machine: &mut Machine, inputs: Vec<System>| {
        machine.basis(&inputs[0], &Order::grevlex(inputs[0].variable_count()))
    };
    let mut kept: Option<Learned> = None;
    let mut replay = |images: &mut Images, count: usize| {
        let job = images.job;
        job.attempt(Route::ReplayedBasis, || {
            // Recording a tape costs about as much as two runs.
            if count < 3 {
                return Ok(None);
            }
            let draw = images.draw()?;
            let learned = kept.take().map_or_else(|| images.learn(draw, &basis), Ok)?;
            let batches = count.div_ceil(LANES).min(2 * job.threads());
            let replayed = images.replay(&learned.tape, &learned.outputs, batches)?;
            let results = job.map(replayed, |(draw, values)| {
                Ok((draw, program(&mut images.machine(draw), learned.result.with_values(&values))?))
            })?;
            // A tape that mostly fails was recorded modulo an unlucky prime.
            let is_lucky = results.iter().filter(|(_, image)| image.is_some()).count() >= LANES / 4;
            kept = is_lucky.then_some(learned);
            Ok(is_lucky.then_some(results))
        })
    };
    let whole =
        |machine: &mut Machine, inputs| basis(machine, inputs).and_then(|basis| program(machine, basis));
    lift(images, &whole, &proves, &mut replay)
}

fn lift(
    mut images: Images,
    program: &Untraced,
    proves: &dyn Fn(&[Poly]) -> Result<bool>,
    shortcut: &mut Shortcut,
) -> Result<Image> {
    assert!(images.field == Field::Rationals, "only results over QQ are lifted");
    let (job, mut pool) = (images.job, Pool::default());
    while pool.refused < REFUSALS + pool.primes.len() {
        job.report("lifting to QQ, primes", pool.primes.len(), 0);
        // Reconstruction is costly, so it waits until the primes have grown by a quarter.
        let count = 1 + pool.primes.len() / 4;
        let results = match shortcut(&mut images, count)? {
            Some(results) => results,
            None => {
                let draws = (0..count).map(|_| images.draw()).collect::<Result<Vec<Draw>>>()?;
                job.map(draws, |draw| Ok((draw, images.run(draw, program)?)))?
            }
        };
        results.into_iter().for_each(|(draw, image)| pool.add(draw.field, image));
        let Some((guess, witnesses)) = pool.guess(job)? else { continue };
        if !is_witnessed(&guess, witnesses, &mut images, program, &mut pool)? {
            continue;
        }
        if !job.requires_proof() {
            job.trust_chance();
            return Ok(Some(guess));
        }
        if proves(&guess)? {
            job.took(Route::ExactCheck);
            return Ok(Some(guess));
        }
    }
    Ok(None)
}

/// Whether whole runs modulo `count` fresh primes all give `guess`. Their results join the pool.
fn is_witnessed(
    guess: &[Poly],
    count: usize,
    images: &mut Images,
    program: &Untraced,
    pool: &mut Pool,
) -> Result<bool> {
    for _ in 0..count {
        let draw = images.draw()?;
        let image = images.run(draw, program)?;
        let confirms = match &image {
            Some(image) => {
                !pool.primes.contains(&draw.field) && agrees(guess, image, draw.field, images.job)?
            }
            None => false,
        };
        pool.add(draw.field, image);
        if !confirms {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The results so far.
#[derive(Default)]
struct Pool {
    /// One result of each shape, and the residues of all that have it.
    shapes: Vec<(Vec<Poly>, Reconstruction)>,
    /// The index of the last result's shape.
    latest: usize,
    primes: Vec<PrimeField>,
    refused: usize,
}

impl Pool {
    fn add(&mut self, field: PrimeField, image: Image) {
        let Some(image) = image else {
            self.refused += 1;
            return;
        };
        let same_monomials = |(a, b): (&Poly, &Poly)| a.monomials().eq(b.monomials());
        let fits =
            |shape: &[Poly]| shape.len() == image.len() && shape.iter().zip(&image).all(same_monomials);
        self.latest = self.shapes.iter().position(|(shape, _)| fits(shape)).unwrap_or(self.shapes.len());
        if self.latest == self.shapes.len() {
            self.shapes.push((image.clone(), Reconstruction::new(image.len())));
        }
        self.shapes[self.latest].1.add(field, |poly| residues(&image[poly], field).unwrap_or_default());
        self.primes.push(field);
    }

    /// A guess of the latest shape, if its primes suffice, and the number of witnesses that it needs.
    fn guess(&self, job: &Job) -> Result<Option<(Vec<Poly>, usize)>> {
        let Some((shape, residues)) = self.shapes.get(self.latest) else { return Ok(None) };
        // A copy, because a list that was guessed wrongly must not stay recovered.
        let Some(lists) = residues.clone().attempt(job)? else { return Ok(None) };
        let mut guess = Vec::new();
        for (image, (numerators, denominator)) in shape.iter().zip(lists) {
            job.poll()?;
            guess.push(image.with_coefficients(Coefficients::Rational(numerators, denominator)));
        }
        Ok(Some((guess, if residues.prime_count() == 1 { 2 } else { 1 })))
    }
}
