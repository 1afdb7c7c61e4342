//! Runs a machine's program over any field: directly over ZZ/p, and over QQ by the multi-modular
//! method.
//!
//! The program is learned modulo one prime and replayed modulo others until rational reconstruction
//! succeeds. The candidate is accepted only if a whole new run, modulo a prime that had no part in
//! it, gives the same. All primes are drawn from the seed and the input.

use super::images::{Draw, Learned, residues};
use super::{Images, Machine, Order, System};
use crate::arith::PrimeField;
use crate::arith::crt::{Fractions, Reconstruction};
use crate::arith::kernel::LANES;
use crate::context::Job;
use crate::poly::sparse::Coefficients;
use crate::poly::{Field, Poly};
use crate::{Error, Result};

/// An attempt fails only through an unlucky prime, so this many failures mean a fault.
const MAX_ATTEMPTS: usize = 12;

/// The polynomials with the monomials of `shape` and the coefficients of `lists`.
fn assemble(shape: &[Poly], lists: Vec<Fractions>, job: &Job) -> Result<Vec<Poly>> {
    let poly = |(image, (numerators, denominator)): (&Poly, Fractions)| {
        job.poll().map(|()| image.with_coefficients(Coefficients::Rational(numerators, denominator)))
    };
    shape.iter().zip(lists).map(poly).collect()
}

fn same_shape(a: &[Poly], b: &[Poly]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.monomials().eq(b.monomials()))
}

fn agrees(candidate: &[Poly], image: &[Poly], field: PrimeField, job: &Job) -> Result<bool> {
    for (poly, image) in candidate.iter().zip(image) {
        job.poll()?;
        if poly.modulo(field).as_ref() != Some(image) {
            return Ok(false);
        }
    }
    Ok(candidate.len() == image.len())
}

fn no_lucky_prime() -> Error {
    Error::internal("the results modulo many random primes did not agree")
}

/// The result of `program` over the inputs' field. Over QQ that result must not depend on the
/// program's random choices.
pub(crate) fn solve(
    mut images: Images,
    program: impl Fn(&mut Machine, Vec<System>) -> Result<System>,
) -> Result<Vec<Poly>> {
    solve_dynamic(&mut images, &program)
}

/// Not generic, so that it is compiled once.
fn solve_dynamic(
    images: &mut Images,
    program: &dyn Fn(&mut Machine, Vec<System>) -> Result<System>,
) -> Result<Vec<Poly>> {
    let plain = |images: &Images, draw: Draw| {
        images.run(draw, |machine, inputs| program(machine, inputs).and_then(|result| machine.export(result)))
    };
    if images.field != Field::Rationals {
        let draw = images.draw()?;
        return plain(images, draw);
    }
    for _ in 0..MAX_ATTEMPTS {
        let (learning, confirming) = (images.draw()?, images.draw()?);
        if learning.0 == confirming.0 {
            continue;
        }
        let (learned, witness) = (images.learn(learning, program)?, plain(images, confirming)?);
        let result = &learned.result;
        let table = result.shared_table();
        let job = images.job;
        let confirmed = |lists: Option<Vec<Fractions>>| -> Result<Option<Vec<Poly>>> {
            let Some(lists) = lists else { return Ok(None) };
            let poly = |(index, (numerators, denominator)): (usize, Fractions)| {
                job.poll()?;
                let (support, coefficients) =
                    (result.support(index, table.as_ref()), Coefficients::Rational(numerators, denominator));
                Ok(Poly::from_sorted(result.variable_count(), support, coefficients))
            };
            let candidate = lists.into_iter().enumerate().map(poly).collect::<Result<Vec<Poly>>>()?;
            Ok(agrees(&candidate, &witness, confirming.0, job)?.then_some(candidate))
        };
        let mut reconstruction = Reconstruction::new(result.len());
        reconstruction.add(learning.0, |poly| result.values(poly));
        if let Some(answer) = confirmed(reconstruction.clone().attempt(job)?)? {
            // A guess from one prime is often wrong, so it needs a second witness.
            let second = images.draw()?;
            if ![learning.0, confirming.0].contains(&second.0)
                && agrees(&answer, &plain(images, second)?, second.0, job)?
            {
                return Ok(answer);
            }
        }
        if let Some(answer) =
            confirmed(replay_until_recovered(images, &learned, reconstruction, confirming)?)?
        {
            return Ok(answer);
        }
    }
    Err(no_lucky_prime())
}

/// `None` if the tape fails for most primes, which shows that it was learned on an unlucky one.
fn replay_until_recovered(
    images: &mut Images,
    learned: &Learned,
    mut reconstruction: Reconstruction,
    confirming: Draw,
) -> Result<Option<Vec<Fractions>>> {
    let mut next_attempt = 0;
    loop {
        let batches = (reconstruction.prime_count() / (2 * LANES)).clamp(1, images.job.threads());
        let replayed = images.replay(learned, batches)?;
        if replayed.len() < LANES / 4 {
            return Ok(None);
        }
        for (draw, values) in replayed.iter().filter(|(draw, _)| draw.0 != confirming.0) {
            reconstruction.add(draw.0, |poly| values[poly].clone());
        }
        let count = reconstruction.prime_count();
        images.job.report("lifting to QQ, primes", count, 0);
        if count >= next_attempt {
            if let Some(lists) = reconstruction.attempt(images.job)? {
                return Ok(Some(lists));
            }
            next_attempt = count + count / 8;
        }
    }
}

/// A program that computes outside the tape. It returns `None` for a prime that it finds unsuitable.
type Untraced<'a> = dyn Fn(&mut Machine, Vec<System>) -> Result<Option<Vec<Poly>>> + Sync + 'a;

/// Like [`solve`], for a program that runs in full for each prime. `None` if it finds all unsuitable.
pub(crate) fn solve_untraced(
    images: Images,
    program: impl Fn(&mut Machine, Vec<System>) -> Result<Option<Vec<Poly>>> + Sync,
) -> Result<Option<Vec<Poly>>> {
    lift_untraced(images, &program, &mut |_, _| Ok(None))
}

/// Like [`solve_untraced`], for a program on the reduced grevlex basis of the one list of inputs.
/// That basis is replayed for most primes, and never lifted.
pub(crate) fn solve_on_basis(
    images: Images,
    program: impl Fn(&mut Machine, System) -> Result<Option<Vec<Poly>>> + Sync,
) -> Result<Option<Vec<Poly>>> {
    let basis = |machine: &mut Machine, inputs: Vec<System>| {
        machine.basis(&inputs[0], &Order::grevlex(inputs[0].variable_count()))
    };
    let mut lesson: Option<Learned> = None;
    let mut replay = |images: &mut Images, count: usize| {
        if count < 3 {
            return Ok(None);
        }
        let draw = images.draw()?;
        let learned = lesson.take().map_or_else(|| images.learn(draw, basis), Ok)?;
        let replayed = images.replay(&learned, count.div_ceil(LANES).min(2 * images.job.threads()))?;
        let results = images.job.map(replayed, |(draw, values)| {
            Ok((draw, program(&mut images.machine(draw), learned.result.with_values(&values))?))
        })?;
        // A tape that mostly fails was learned on an unlucky prime.
        lesson =
            (results.iter().filter(|(_, result)| result.is_some()).count() >= LANES / 4).then_some(learned);
        Ok(Some(results))
    };
    lift_untraced(
        images,
        &|machine, inputs| basis(machine, inputs).and_then(|basis| program(machine, basis)),
        &mut replay,
    )
}

type Results = Vec<(Draw, Option<Vec<Poly>>)>;

/// `shortcut` may give results for about the number of primes asked; confirmation never uses it.
fn lift_untraced(
    mut images: Images,
    program: &Untraced,
    shortcut: &mut dyn FnMut(&mut Images, usize) -> Result<Option<Results>>,
) -> Result<Option<Vec<Poly>>> {
    if images.field != Field::Rationals {
        let draw = images.draw()?;
        return images.run(draw, program);
    }
    // An unlucky prime gives another shape, and so never mixes with the lucky ones.
    let mut shapes: Vec<(Vec<Poly>, Reconstruction)> = Vec::new();
    let mut primes: Vec<PrimeField> = Vec::new();
    let (mut candidate, mut tried, mut failures): (Option<Vec<Poly>>, usize, usize) = (None, 0, 0);
    while failures < MAX_ATTEMPTS + tried / 2 {
        let (goal, mut latest) = (if candidate.is_some() { tried + 1 } else { tried + 1 + tried / 4 }, None);
        while tried < goal {
            images.job.report("lifting to QQ, primes", tried, 0);
            let results = if let Some(results) = shortcut(&mut images, goal - tried)? {
                results
            } else {
                let draws = (tried..goal).map(|_| images.draw()).collect::<Result<Vec<Draw>>>()?;
                images.job.map(draws, |draw| Ok((draw, images.run(draw, program)?)))?
            };
            tried += results.len();
            for (draw, image) in results {
                let Some(image) = image else {
                    failures += 1;
                    continue;
                };
                if primes.contains(&draw.0) {
                    continue;
                }
                primes.push(draw.0);
                if let Some(guess) = &candidate
                    && !agrees(guess, &image, draw.0, images.job)?
                {
                    candidate = None;
                }
                // Three primes at least, because a guess from one is often wrong and needs two witnesses.
                if candidate.is_some() && primes.len() >= 3 {
                    return Ok(candidate);
                }
                let index =
                    shapes.iter().position(|(other, _)| same_shape(other, &image)).unwrap_or_else(|| {
                        shapes.push((image.clone(), Reconstruction::new(image.len())));
                        shapes.len() - 1
                    });
                shapes[index].1.add(draw.0, |poly| residues(&image[poly], draw.0).unwrap_or_default());
                latest = Some(index);
            }
        }
        if let Some((shape, reconstruction)) =
            latest.filter(|_| candidate.is_none()).map(|index| &mut shapes[index])
        {
            // A copy, because a list that was guessed wrongly must not stay recovered.
            let lists = reconstruction.clone().attempt(images.job)?;
            candidate = lists.map(|lists| assemble(shape, lists, images.job)).transpose()?;
        }
    }
    if shapes.is_empty() { Ok(None) } else { Err(no_lucky_prime()) }
}

/// A discrete fact about the inputs: exact over ZZ/p, and over QQ the one on which two primes agree.
pub(crate) fn decide<T: PartialEq + Send>(
    mut images: Images,
    program: impl Fn(&mut Machine, Vec<System>) -> Result<T> + Sync,
) -> Result<T> {
    for _ in 0..MAX_ATTEMPTS {
        let first = images.draw()?;
        let answer = images.run(first, &program)?;
        if images.field != Field::Rationals {
            return Ok(answer);
        }
        let second = images.draw()?;
        if first.0 != second.0 && images.run(second, &program)? == answer {
            return Ok(answer);
        }
    }
    Err(no_lucky_prime())
}
