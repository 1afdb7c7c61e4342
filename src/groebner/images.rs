//! Images of polynomials modulo primes that are drawn from the seed and the input, and programs run
//! on them: in full, or learned once and replayed.

use super::replay::Replay;
use super::tape::{Slot, Tape};
use super::{Machine, System};
use crate::Result;
use crate::arith::PrimeField;
use crate::arith::kernel::{LANES, LaneFields, Lanes};
use crate::context::{Job, Random};
use crate::poly::sparse::Coefficients;
use crate::poly::{Field, Poly};

/// A program's result modulo one prime, and the tape that gives it modulo others.
pub(super) struct Learned {
    /// With its terms in descending grevlex order.
    pub(super) result: System,
    tape: Tape,
    outputs: Vec<Slot>,
}

/// The coefficients of each polynomial of a learned result, modulo another prime.
pub(super) type Replayed = (Draw, Vec<Vec<u32>>);

/// A source of modular images of some lists of polynomials.
pub(crate) struct Images<'a> {
    pub(super) field: Field,
    variable_count: usize,
    inputs: &'a [&'a [Poly]],
    random: Random,
    pub(super) job: &'a Job<'a>,
}

/// A prime modulo which every input keeps all its terms, and a seed for the machine.
#[derive(Clone, Copy)]
pub(crate) struct Draw(pub(super) PrimeField, u64);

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

    fn start(&self, draw: Draw, tape: Option<Tape>) -> Result<(Machine<'a>, Vec<System>)> {
        let (field, mut machine) = (draw.0, Machine { tape, ..self.machine(draw) });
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

    pub(super) fn learn(
        &self,
        draw: Draw,
        program: impl FnOnce(&mut Machine, Vec<System>) -> Result<System>,
    ) -> Result<Learned> {
        let (mut machine, inputs) = self.start(draw, Some(Tape::default()))?;
        let result = program(&mut machine, inputs)?.sorted();
        let mut tape = machine.tape.take().unwrap_or_default();
        let sources =
            result.polys.iter().map(|poly| (poly.slot, poly.terms.iter().map(|term| term.source).collect()));
        let outputs: Vec<Slot> = sources.map(|(slot, sources)| tape.select(slot, sources)).collect();
        tape.keep_only(&outputs);
        Ok(Learned { result, tape, outputs })
    }

    /// Replays for `batches` times sixteen new primes, and leaves out those that fail.
    pub(super) fn replay(&mut self, learned: &Learned, batches: usize) -> Result<Vec<Replayed>> {
        let mut draw = |_| Draw(PrimeField::random(&mut self.random), self.random.word());
        let batches: Vec<[Draw; LANES]> = (0..batches).map(|_| std::array::from_fn(&mut draw)).collect();
        let results = self.job.map(batches, |draws| {
            let (lanes, mut inputs, mut undefined) =
                (LaneFields::new(draws.map(|draw| draw.0)), Vec::new(), [false; LANES]);
            for poly in self.polys() {
                self.job.poll()?;
                let mut entries = vec![Lanes::default(); poly.len()];
                for (lane, &field) in lanes.fields().iter().enumerate() {
                    let residues = residues(poly, field);
                    undefined[lane] |= residues.is_none();
                    entries
                        .iter_mut()
                        .zip(residues.unwrap_or_default())
                        .for_each(|(entry, residue)| entry.0[lane] = residue);
                }
                inputs.push(entries);
            }
            let replay = Replay::run(&learned.tape, inputs, &lanes, self.job)?;
            let values =
                |lane: usize| learned.outputs.iter().map(|&slot| replay.values(slot, lane)).collect();
            let good = (0..LANES).filter(|&lane| !replay.failed[lane] && !undefined[lane]);
            Ok(good.map(|lane| (draws[lane], values(lane))).collect::<Vec<Replayed>>())
        })?;
        Ok(results.into_iter().flatten().collect())
    }

    pub(super) fn machine(&self, Draw(field, seed): Draw) -> Machine<'a> {
        Machine::new(field, Random::from_seed(seed), self.job)
    }
}

/// The residue of each coefficient, zeros included; `None` if the prime divides the denominator.
pub(super) fn residues(poly: &Poly, field: PrimeField) -> Option<Vec<u32>> {
    match poly.coefficients() {
        Coefficients::Modular(_, residues) => Some(residues.clone()),
        Coefficients::Rational(numerators, denominator) => {
            let inverse = Some(field.inv(field.of_natural(denominator))).filter(|&inverse| inverse != 0)?;
            Some(numerators.iter().map(|numerator| field.mul(field.of_integer(numerator), inverse)).collect())
        }
    }
}
