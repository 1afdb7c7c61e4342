//! Images of polynomials modulo primes that are drawn from the seed and the input, and programs run
//! on them: in full, or learned once and replayed.

use super::machine::Program;
use super::replay::Replay;
use super::system::Terms;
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
    pub(super) tape: Tape,
    /// The slot of each polynomial of the result.
    pub(super) outputs: Vec<Slot>,
}

impl Learned {
    pub(super) fn new(result: System, mut tape: Tape) -> Self {
        let result = result.sorted();
        let output =
            |poly: &Terms| tape.select(poly.slot, poly.terms.iter().map(|term| term.source).collect());
        let outputs = result.polys.iter().map(output).collect();
        Self { result, tape, outputs }
    }
}

/// The coefficients of each polynomial of a learned result, modulo another prime.
pub(super) type Replayed = (Draw, Vec<Vec<u32>>);

/// A source of modular images of some lists of polynomials.
pub(crate) struct Images<'a> {
    pub(super) field: Field,
    variable_count: usize,
    inputs: &'a [&'a [Poly]],
    random: Random,
    drawn: usize,
    pub(crate) job: &'a Job<'a>,
}

/// A prime modulo which every input keeps all its terms, and a seed for the machine.
#[derive(Clone, Copy)]
pub(crate) struct Draw {
    pub(crate) field: PrimeField,
    seed: u64,
}

impl<'a> Images<'a> {
    /// All the polynomials are over `field`, in `variable_count` variables.
    pub(crate) fn new(
        field: Field,
        variable_count: usize,
        inputs: &'a [&'a [Poly]],
        job: &'a Job<'a>,
    ) -> Self {
        Self { field, variable_count, inputs, random: job.random(inputs), drawn: 0, job }
    }

    pub(super) fn polys(&self) -> impl Iterator<Item = &'a Poly> {
        self.inputs.iter().flat_map(|list| list.iter())
    }

    /// Every prime of a computation on ideals comes from here.
    fn next_draw(&mut self) -> Draw {
        let planted = self.job.strategy().planted_primes.get(self.drawn).copied().flatten();
        self.drawn += 1;
        let field = match self.field {
            Field::Prime(field) => field,
            Field::Rationals => planted
                .and_then(|prime| PrimeField::new(prime.into()).ok())
                .unwrap_or_else(|| PrimeField::random(&mut self.random)),
        };
        Draw { field, seed: self.random.word() }
    }

    /// Over ZZ/p the prime is always p.
    pub(crate) fn draw(&mut self) -> Result<Draw> {
        loop {
            self.job.poll()?;
            let draw = self.next_draw();
            let keeps_terms =
                |poly| residues(poly, draw.field).is_some_and(|residues| !residues.contains(&0));
            if self.field != Field::Rationals || self.polys().all(keeps_terms) {
                return Ok(draw);
            }
        }
    }

    /// The polynomials that `program` gives modulo a drawn prime.
    pub(super) fn polys_modulo(&self, draw: Draw, program: &Program<System>) -> Result<Vec<Poly>> {
        self.run(draw, |machine, inputs| program(machine, inputs).and_then(|result| machine.export(result)))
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

    /// Whether runs are long enough to be worth a thread each.
    pub(crate) fn is_large(&self) -> bool {
        self.job.threads() > 1
            && self.polys().map(Poly::len).sum::<usize>() >= self.job.thresholds().parallel_input_terms
    }

    /// As [`Images::run`] for each of the `draws`.
    pub(crate) fn run_each<T: Send>(
        &self,
        draws: Vec<Draw>,
        program: &(impl Fn(&mut Machine, Vec<System>) -> Result<T> + Sync + ?Sized),
    ) -> Result<Vec<T>> {
        let run = |draw| self.run(draw, program);
        // Too few runs for the threads leave those to F4.
        if self.is_large() && draws.len() >= self.job.threads() {
            self.job.map(draws, run)
        } else {
            draws.into_iter().map(run).collect()
        }
    }

    fn start(&self, draw: Draw, tape: Option<Tape>) -> Result<(Machine<'a>, Vec<System>)> {
        let (field, mut machine) = (draw.field, Machine { tape, ..self.machine(draw) });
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

    /// Like [`Images::run`], on a tape.
    pub(super) fn record<T>(&self, draw: Draw, tape: Tape, program: &Program<T>) -> Result<(T, Tape)> {
        let (mut machine, inputs) = self.start(draw, Some(tape))?;
        let result = program(&mut machine, inputs)?;
        Ok((result, machine.tape.take().unwrap_or_default()))
    }

    /// Records only the steps that lead to the result.
    pub(super) fn learn(&self, draw: Draw, program: &Program<System>) -> Result<Learned> {
        let (result, tape) = self.record(draw, Tape::default(), program)?;
        let mut learned = Learned::new(result, tape);
        learned.tape.keep_only(&learned.outputs);
        Ok(learned)
    }

    /// Replays for `batches` times sixteen new primes, and leaves out those that fail.
    pub(super) fn replay(&mut self, tape: &Tape, outputs: &[Slot], batches: usize) -> Result<Vec<Replayed>> {
        let batches: Vec<[Draw; LANES]> =
            (0..batches).map(|_| std::array::from_fn(|_| self.next_draw())).collect();
        let results = self.job.map(batches, |draws| {
            let (lanes, mut inputs, mut undefined) =
                (LaneFields::new(draws.map(|draw| draw.field)), Vec::new(), [false; LANES]);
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
            let replay = Replay::run(tape, inputs, &lanes, self.job)?;
            let values = |lane: usize| outputs.iter().map(|&slot| replay.values(slot, lane)).collect();
            let good = (0..LANES).filter(|&lane| !replay.failed[lane] && !undefined[lane]);
            Ok(good.map(|lane| (draws[lane], values(lane))).collect::<Vec<Replayed>>())
        })?;
        Ok(results.into_iter().flatten().collect())
    }

    pub(super) fn machine(&self, Draw { field, seed }: Draw) -> Machine<'a> {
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
