//! The lift of a program's result from prime fields to QQ: the multi-modular method.
//!
//! A rational number is determined by its residues modulo enough primes: Chinese remaindering joins
//! them, and rational reconstruction finds the fraction. Two things can go wrong. The primes may be too
//! few, so that the fraction is a wrong guess. And a prime may be *unlucky*: it divides a number that is
//! not zero over QQ, so that the run modulo it takes another course.
//!
//! A *witness* guards against both: a whole new run, modulo a prime that had no part in the guess. A
//! wrong guess passes only if the witness is wrong in the same way. That is unlikely, but not impossible.

use super::images::Draw;
use super::machine::Program;
use super::tape::{Slot, Tape};
use super::{Images, Machine, System};
use crate::Result;
use crate::arith::PrimeField;
use crate::arith::crt::{Fractions, Reconstruction};
use crate::arith::kernel::LANES;
use crate::context::Job;
use crate::poly::Poly;

/// An attempt fails only through an unlucky prime, so more of them would not help.
const ATTEMPTS: usize = 4;

/// Whether polynomials over QQ are `image` modulo its prime.
pub(crate) fn agrees(guess: &[Poly], image: &[Poly], field: PrimeField, job: &Job) -> Result<bool> {
    for (poly, image) in guess.iter().zip(image) {
        job.poll()?;
        if poly.modulo(field).as_ref() != Some(image) {
            return Ok(false);
        }
    }
    Ok(guess.len() == image.len())
}

/// The fact that two primes both give. `None` if they keep disagreeing.
pub(super) fn by_agreement<T: PartialEq + Send>(
    images: &mut Images,
    program: &(impl Fn(&mut Machine, Vec<System>) -> Result<T> + Sync),
) -> Result<Option<T>> {
    for _ in 0..ATTEMPTS {
        let (first, second) = (images.draw()?, images.draw()?);
        let mut facts = images.run_each(vec![first, second], program)?;
        if first.field != second.field && facts[0] == facts[1] {
            return Ok(facts.pop());
        }
    }
    Ok(None)
}

/// The program's result, from a tape that is recorded modulo one prime and replayed modulo others.
/// `None` if no guess gets past its witness.
pub(super) fn by_tape(images: &mut Images, program: &Program<System>) -> Result<Option<Vec<Poly>>> {
    for _ in 0..ATTEMPTS {
        let (recording, witness) = (images.draw()?, images.draw()?);
        if recording.field != witness.field
            && let Some(polys) = from_one_tape(images, program, recording, witness)?
        {
            return Ok(Some(polys));
        }
    }
    Ok(None)
}

fn from_one_tape(
    images: &mut Images,
    program: &Program<System>,
    recording: Draw,
    witness: Draw,
) -> Result<Option<Vec<Poly>>> {
    let job = images.job;
    let learned = images.learn(recording, program)?;
    let testimony = images.polys_modulo(witness, program)?;
    let confirmed = |lists: Option<Vec<Fractions>>| -> Result<Option<Vec<Poly>>> {
        let Some(lists) = lists else { return Ok(None) };
        let guess = learned.result.with_fractions(lists, job)?;
        Ok(agrees(&guess, &testimony, witness.field, job)?.then_some(guess))
    };
    let mut residues = Reconstruction::new(learned.result.len());
    residues.add(recording.field, |poly| learned.result.values(poly));

    // Short numbers come back from one prime. Such a guess is often wrong, so it needs two witnesses.
    if let Some(guess) = confirmed(residues.clone().attempt(job)?)? {
        let second = images.draw()?;
        let is_fresh = ![recording.field, witness.field].contains(&second.field);
        if is_fresh && agrees(&guess, &images.polys_modulo(second, program)?, second.field, job)? {
            return Ok(Some(guess));
        }
    }
    confirmed(replay_until_recovered(images, &learned.tape, &learned.outputs, residues, witness.field)?)
}

/// Guesses the contents of `outputs`, by replaying for more and more primes other than `spared`.
/// `None` if the tape fails for most primes, which shows that it was recorded modulo an unlucky one.
pub(super) fn replay_until_recovered(
    images: &mut Images,
    tape: &Tape,
    outputs: &[Slot],
    mut residues: Reconstruction,
    spared: PrimeField,
) -> Result<Option<Vec<Fractions>>> {
    let mut next_attempt = 0;
    loop {
        let batches = (residues.prime_count() / (2 * LANES)).clamp(1, images.job.threads());
        let replayed = images.replay(tape, outputs, batches)?;
        if replayed.len() < LANES / 4 {
            return Ok(None);
        }
        for (draw, values) in replayed.iter().filter(|(draw, _)| draw.field != spared) {
            residues.add(draw.field, |output| values[output].clone());
        }
        let count = residues.prime_count();
        images.job.report("lifting to QQ, primes", count, 0);
        // Reconstruction is costly, so it waits until the primes have grown by an eighth.
        if count >= next_attempt {
            if let Some(lists) = residues.attempt(images.job)? {
                return Ok(Some(lists));
            }
            next_attempt = count + count / 8;
        }
    }
}
