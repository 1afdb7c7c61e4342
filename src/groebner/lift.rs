//! Runs a machine's program over any field: directly over ZZ/p, and over QQ by the multi-modular
//! method.
//!
//! The program is learned modulo one prime and replayed modulo others until rational reconstruction
//! succeeds. The candidate is accepted only if a whole new run, modulo a prime that had no part in
//! it, gives the same. All primes are drawn from the seed and the input.

use super::replay::Replay;
use super::tape::{Slot, Tape};
use super::{Machine, System};
use crate::arith::PrimeField;
use crate::arith::crt::{Fractions, Reconstruction};
use crate::arith::kernel::{LANES, LaneFields, Lanes};
use crate::context::{Job, Random};
use crate::poly::sparse::Coefficients;
use crate::poly::{Exponent, Field, Poly};
use crate::{Error, Result};

/// An attempt fails only through an unlucky prime, so this many failures mean a fault.
const MAX_ATTEMPTS: usize = 12;

/// A source of modular images of some lists of polynomials.
pub(crate) struct Images<'a> {
    field: Field,
    variable_count: usize,
    inputs: &'a [&'a [Poly]],
    random: Random,
    job: &'a Job<'a>,
}

/// A prime modulo which every input keeps all its terms, and a seed for the machine.
#[derive(Clone, Copy)]
pub(crate) struct Draw(PrimeField, u64);

impl<'a> Images<'a> {
    /// All the polynomials are over `field`, in `variable_count` variables.
    pub(crate) fn new(
        field: Field,
        variable_count: usize,
        inputs: &'a [&'a [Poly]],
        job: &'a Job<'a>,
    ) -> Self {
        Self { field, variable_count, inputs, random: job.random(inputs), job }
    }

    fn polys(&self) -> impl Iterator<Item = &'a Poly> {
        self.inputs.iter().flat_map(|list| list.iter())
    }

    /// Over ZZ/p this is always p.
    pub(crate) fn draw(&mut self) -> Result<Draw> {
        loop {
            self.job.poll()?;
            let field = match self.field {
                Field::Prime(field) => return Ok(Draw(field, self.random.word())),
                Field::Rationals => PrimeField::random(&mut self.random),
            };
            if self.polys().all(|poly| residues(poly, field).is_some_and(|residues| !residues.contains(&0))) {
                return Ok(Draw(field, self.random.word()));
            }
        }
    }

    /// Runs `program` on the inputs modulo a drawn prime.
    pub(crate) fn run<T>(
        &self,
        draw: Draw,
        program: impl FnOnce(&mut Machine, Vec<System>) -> Result<T>,
    ) -> Result<T> {
        let (mut machine, systems) = self.start(draw, None)?;
        program(&mut machine, systems)
    }

    fn start(&self, Draw(field, seed): Draw, tape: Option<Tape>) -> Result<(Machine<'a>, Vec<System>)> {
        let mut machine = Machine { tape, ..Machine::new(field, Random::from_seed(seed), self.job) };
        let mut systems = Vec::new();
        for &list in self.inputs {
            let slot = || machine.tape.as_mut().map_or(Slot::NONE, Tape::new_slot);
            systems.push(match self.field {
                Field::Prime(_) => System::from_polys(self.variable_count, list, slot),
                Field::Rationals => {
                    let images = list
                        .iter()
                        .filter_map(|poly| poly.modulo(field))
                        .map(|poly| self.job.poll().map(|()| poly));
                    System::from_polys(self.variable_count, &images.collect::<Result<Vec<_>>>()?, slot)
                }
            });
        }
        Ok((machine, systems))
    }

    /// The outputs of the tape modulo sixteen primes, added to `reconstruction` unless they fail.
    fn replay(
        &mut self,
        tape: &Tape,
        outputs: &[Slot],
        batches: usize,
        reconstruction: &mut Reconstruction,
    ) -> Result<()> {
        let mut batch = || LaneFields::new(std::array::from_fn(|_| PrimeField::random(&mut self.random)));
        let batches: Vec<LaneFields> = (0..batches).map(|_| batch()).collect();
        let run = |lanes| {
            let (mut inputs, mut undefined) = (Vec::new(), [false; LANES]);
            for poly in self.polys() {
                self.job.poll()?;
                let mut entries = vec![Lanes::default(); poly.len()];
                for (lane, &field) in LaneFields::fields(lanes).iter().enumerate() {
                    let residues = residues(poly, field);
                    undefined[lane] |= residues.is_none();
                    entries
                        .iter_mut()
                        .zip(residues.unwrap_or_default())
                        .for_each(|(entry, residue)| entry.0[lane] = residue);
                }
                inputs.push(entries);
            }
            Ok((Replay::run(tape, inputs, lanes, self.job)?, undefined))
        };
        for (lanes, (replay, undefined)) in batches.iter().zip(self.job.map(batches.iter().collect(), run)?) {
            for lane in (0..LANES).filter(|&lane| !replay.failed[lane] && !undefined[lane]) {
                reconstruction.add(lanes.fields()[lane], |poly| replay.values(outputs[poly], lane));
            }
        }
        Ok(())
    }
}

/// The residue of each coefficient, zeros included; `None` if the prime divides the denominator.
fn residues(poly: &Poly, field: PrimeField) -> Option<Vec<u32>> {
    match poly.coefficients() {
        Coefficients::Modular(_, residues) => Some(residues.clone()),
        Coefficients::Rational(numerators, denominator) => {
            let inverse = Some(field.inv(field.of_natural(denominator))).filter(|&inverse| inverse != 0)?;
            Some(numerators.iter().map(|numerator| field.mul(field.of_integer(numerator), inverse)).collect())
        }
    }
}

/// The number of variables and the monomials of each polynomial of a result.
type Shape = Vec<(usize, Vec<Exponent>)>;

fn assemble(shape: &Shape, lists: Vec<Fractions>) -> Vec<Poly> {
    let poly =
        |((variable_count, exponents), (numerators, denominator)): (&(usize, Vec<Exponent>), Fractions)| {
            Poly::from_sorted(
                *variable_count,
                exponents.clone(),
                Coefficients::Rational(numerators, denominator),
            )
        };
    shape.iter().zip(lists).map(poly).collect()
}

fn agrees(candidate: &[Poly], image: &[Poly], field: PrimeField) -> bool {
    candidate.len() == image.len()
        && candidate.iter().zip(image).all(|(poly, image)| poly.modulo(field).as_ref() == Some(image))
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
    let plain = |images: &Images, draw: Draw| {
        images.run(draw, |machine, inputs| program(machine, inputs).and_then(|result| machine.export(result)))
    };
    if images.field != Field::Rationals {
        let draw = images.draw()?;
        return plain(&images, draw);
    }
    for _ in 0..MAX_ATTEMPTS {
        let (learning, confirming) = (images.draw()?, images.draw()?);
        let (mut machine, inputs) = images.start(learning, Some(Tape::default()))?;
        let result = program(&mut machine, inputs)?.sorted();
        let mut tape = machine.tape.take().unwrap_or_default();
        let sources =
            result.polys.iter().map(|poly| (poly.slot, poly.terms.iter().map(|term| term.source).collect()));
        let outputs: Vec<Slot> = sources.map(|(slot, sources)| tape.select(slot, sources)).collect();
        tape.keep_only(&outputs);
        let shape: Shape =
            (0..result.len()).map(|poly| (result.variable_count(), result.flat_exponents(poly))).collect();
        let fresh_start = || {
            let mut reconstruction = Reconstruction::new(result.len());
            reconstruction.add(learning.0, |poly| result.values(poly));
            reconstruction
        };
        let witness = plain(&images, confirming)?;
        let confirmed = |lists| {
            Some(assemble(&shape, lists)).filter(|candidate| agrees(candidate, &witness, confirming.0))
        };
        if learning.0 == confirming.0 {
            continue;
        }
        if let Some(answer) = fresh_start().attempt(images.job)?.and_then(confirmed) {
            return Ok(answer);
        }
        if let Some(answer) =
            replay_until_recovered(&mut images, &tape, &outputs, fresh_start())?.and_then(confirmed)
        {
            return Ok(answer);
        }
    }
    Err(no_lucky_prime())
}

/// `None` if the tape fails for most primes, which shows that it was learned on an unlucky one.
fn replay_until_recovered(
    images: &mut Images,
    tape: &Tape,
    outputs: &[Slot],
    mut reconstruction: Reconstruction,
) -> Result<Option<Vec<Fractions>>> {
    let mut next_attempt = 0;
    loop {
        let before = reconstruction.prime_count();
        let batches = (before / (2 * LANES)).clamp(1, images.job.threads());
        images.replay(tape, outputs, batches, &mut reconstruction)?;
        let count = reconstruction.prime_count();
        if count - before < LANES / 4 {
            return Ok(None);
        }
        images.job.report("lifting to QQ, primes", count, 0);
        if count >= next_attempt {
            if let Some(lists) = reconstruction.attempt(images.job)? {
                return Ok(Some(lists));
            }
            next_attempt = count + count / 8;
        }
    }
}

/// Like [`solve`], for a program that computes outside the tape: it runs in full for each prime.
/// It returns `None` for a prime that it finds unsuitable; so does this function if all seem to be.
pub(crate) fn solve_untraced(
    mut images: Images,
    program: impl Fn(&mut Machine, Vec<System>) -> Result<Option<Vec<Poly>>> + Sync,
) -> Result<Option<Vec<Poly>>> {
    if images.field != Field::Rationals {
        let draw = images.draw()?;
        return images.run(draw, &program);
    }
    // An unlucky prime gives another shape, and so never mixes with the lucky ones.
    let mut shapes: Vec<(Shape, Reconstruction)> = Vec::new();
    let (mut candidate, mut tried, mut failures): (Option<Vec<Poly>>, usize, usize) = (None, 0, 0);
    while failures < MAX_ATTEMPTS + tried / 2 {
        let count = if candidate.is_some() { 1 } else { 1 + tried / 4 };
        let draws = (0..count).map(|_| images.draw()).collect::<Result<Vec<Draw>>>()?;
        tried += count;
        images.job.report("lifting to QQ, primes", tried, 0);
        let mut latest = None;
        for (draw, image) in
            draws.iter().zip(images.job.map(draws.clone(), |draw| images.run(draw, &program))?)
        {
            let Some(image) = image else {
                failures += 1;
                continue;
            };
            if let Some(answer) = candidate.take().filter(|candidate| agrees(candidate, &image, draw.0)) {
                return Ok(Some(answer));
            }
            let shape: Shape = image
                .iter()
                .map(|poly| (poly.variable_count(), poly.monomials().flatten().copied().collect()))
                .collect();
            let index = shapes.iter().position(|(other, _)| *other == shape).unwrap_or_else(|| {
                shapes.push((shape, Reconstruction::new(image.len())));
                shapes.len() - 1
            });
            shapes[index].1.add(draw.0, |poly| residues(&image[poly], draw.0).unwrap_or_default());
            latest = Some(index);
        }
        if let Some((shape, reconstruction)) = latest.map(|index| &mut shapes[index]) {
            // A copy, because a list that was guessed wrongly must not stay recovered.
            let lists = reconstruction.clone().attempt(images.job)?;
            candidate = lists.map(|lists| assemble(shape, lists));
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
