//! Proves a run over QQ, by repeating its whole tape in exact arithmetic.
//!
//! A program sees only which monomials occur. So if every reduction on the tape leaves the same monomials
//! over QQ as it did modulo the prime, the program takes the same course over QQ, and its result is right.
//! Otherwise the prime was unlucky and another is drawn; only finitely many are unlucky.
//!
//! Exact Gaussian elimination would pass through long numbers. Instead each echelon form is guessed from
//! many primes, and every row of its matrix is then reduced to zero by the guess. This shows that the
//! rows span no more than the guess. They span no less, since they have its rank even modulo the prime.

use dashu_base::{Gcd, UnsignedAbs};

use super::images::Learned;
use super::lift::replay_until_recovered;
use super::machine::Program;
use super::tape::{ONE, Reduction, Row, Slot, Step, Tape, ZERO};
use super::{Images, System};
use crate::Result;
use crate::arith::crt::{Fractions, Reconstruction};
use crate::arith::pacing::{Pacer, product_steps};
use crate::arith::{Integer, Natural, PrimeField, content};
use crate::context::{Job, Route};
use crate::poly::Poly;
use crate::poly::sparse::Coefficients;

pub(super) fn solve(images: &mut Images, program: &Program<System>) -> Result<Vec<Poly>> {
    loop {
        let draw = images.draw()?;
        let (result, tape) = images.record(draw, Tape::for_proof(), program)?;
        let Learned { result, tape, outputs } = Learned::new(result, tape);
        if let Some(mut slots) = repeat(images, tape, draw.field)? {
            let lists = outputs.iter().map(|slot| std::mem::take(&mut slots[slot.0]));
            return result.with_fractions(lists.collect(), images.job);
        }
    }
}

pub(super) fn decide<T>(images: &mut Images, program: &Program<T>) -> Result<T> {
    loop {
        let draw = images.draw()?;
        let (fact, tape) = images.record(draw, Tape::for_proof(), program)?;
        if repeat(images, tape, draw.field)?.is_some() {
            return Ok(fact);
        }
    }
}

/// The exact contents of the slots that no step reads; `None` if QQ does not follow the tape.
fn repeat(images: &mut Images, mut tape: Tape, field: PrimeField) -> Result<Option<Vec<Fractions>>> {
    let job = images.job;
    let Some(guesses) = guess_echelon_forms(images, &mut tape, field)? else { return Ok(None) };
    let mut guesses = guesses.into_iter();
    let mut slots: Vec<Fractions> = images.polys().map(fractions).collect();
    slots.resize(tape.slot_count, Fractions::default());
    let last_reads = tape.last_reads();
    for (index, step) in tape.steps.iter().enumerate() {
        job.report("proving over QQ, steps", index, tape.steps.len());
        job.poll()?;
        match step {
            Step::Select { from, sources, to } => slots[to.0] = select(slots.get(from.0), sources),
            Step::Reduce(step) => {
                let matrix = Matrix { step, slots: &slots, job };
                let results = if step.echelon {
                    matrix.checked(guesses.by_ref().take(step.results.len()).collect())?
                } else {
                    matrix.remainders()?
                };
                let Some(results) = results else { return Ok(None) };
                step.results.iter().zip(results).for_each(|((slot, _), result)| slots[slot.0] = result);
            }
        }
        for slot in step.reads().iter().filter(|slot| last_reads[slot.0] == index) {
            slots[slot.0] = Fractions::default();
        }
    }
    job.took(Route::ExactReplay);
    Ok(Some(slots))
}

/// The rows of all the echelon forms, in the tape's order.
fn guess_echelon_forms(
    images: &mut Images,
    tape: &mut Tape,
    field: PrimeField,
) -> Result<Option<Vec<Fractions>>> {
    let forms = tape.steps.iter().filter_map(|step| match step {
        Step::Reduce(step) if step.echelon => Some(&step.results),
        _ => None,
    });
    let rows: Vec<(Slot, usize)> = forms.flatten().map(|(slot, support)| (*slot, support.len())).collect();
    if rows.is_empty() {
        return Ok(Some(Vec::new()));
    }
    // A replay frees a slot after its last reader, so it is asked for copies.
    let step_count = tape.steps.len();
    let copy = |(slot, length): (Slot, usize)| tape.select(slot, (0..length as u32).collect());
    let copies: Vec<Slot> = rows.into_iter().map(copy).collect();
    let guesses = replay_until_recovered(images, tape, &copies, Reconstruction::new(copies.len()), field);
    tape.steps.truncate(step_count);
    guesses
}

fn fractions(poly: &Poly) -> Fractions {
    match poly.coefficients() {
        Coefficients::Rational(numerators, denominator) => (numerators.clone(), denominator.clone()),
        Coefficients::Modular(..) => unreachable!("only runs over QQ are repeated"),
    }
}

fn select(from: Option<&Fractions>, sources: &[u32]) -> Fractions {
    let (numerators, denominator) = from.map_or((&[][..], Natural::ONE), |from| (&from.0, from.1.clone()));
    let pick = |&source: &u32| match source {
        ONE => denominator.clone().into(),
        ZERO => Integer::ZERO,
        source => numerators[source as usize].clone(),
    };
    (sources.iter().map(pick).collect(), denominator)
}

/// One reduction of the tape, with the exact contents of its rows.
struct Matrix<'a> {
    step: &'a Reduction,
    slots: &'a [Fractions],
    job: &'a Job<'a>,
}

impl Matrix<'_> {
    /// What the reducers leave of each row; `None` if one has an entry where the tape has none.
    fn remainders(&self) -> Result<Option<Vec<Fractions>>> {
        let remainders =
            self.each(self.step.rows.iter().zip(&self.step.results).collect(), |(row, result)| {
                let DenseRow { mut entries, denominator } = self.sweep(row)?;
                let take = |&column: &u32| std::mem::take(&mut entries[column as usize]);
                let kept = result.1.iter().map(take).collect();
                Ok(entries.iter().all(Integer::is_zero).then(|| lowest_terms((kept, denominator))))
            })?;
        Ok(remainders.into_iter().collect())
    }

    /// The guess of the echelon form, if it reduces every row to zero.
    fn checked(&self, guess: Vec<Fractions>) -> Result<Option<Vec<Fractions>>> {
        let guess: Vec<Fractions> = guess.into_iter().map(lowest_terms).collect();
        let leads_with_one =
            |(numerators, denominator): &Fractions| numerators[0] == denominator.clone().into();
        if !guess.iter().all(leads_with_one) {
            return Ok(None);
        }
        let vanishes = self.each(self.step.rows.iter().chain(&self.step.zero_rows).collect(), |row| {
            let (mut row, mut pacer) = (self.sweep(row)?, Pacer::new(self.job));
            for ((_, columns), (numerators, denominator)) in self.step.results.iter().zip(&guess) {
                row.clear(columns[0], &columns[1..], &numerators[1..], denominator, &mut pacer)?;
            }
            Ok(row.entries.iter().all(Integer::is_zero))
        })?;
        Ok(vanishes.into_iter().all(|vanishes| vanishes).then_some(guess))
    }

    fn each<T: Send, U: Send>(
        &self,
        rows: Vec<T>,
        work: impl Fn(T) -> Result<U> + Send + Sync,
    ) -> Result<Vec<U>> {
        let entries = self.step.reducers.iter().map(|row| self.slots[row.slot.0].0.len()).sum::<usize>();
        if entries * rows.len() < self.job.thresholds().parallel_exact_entries {
            return rows.into_iter().map(work).collect();
        }
        self.job.map(rows, work)
    }

    /// The free columns of a row, once the reducers have cleared the others.
    fn sweep(&self, row: &Row) -> Result<DenseRow> {
        let (step, mut pacer) = (self.step, Pacer::new(self.job));
        self.job.poll()?;
        let (numerators, denominator) = &self.slots[row.slot.0];
        let mut entries = vec![Integer::ZERO; step.pivot_count + step.free_count];
        for (&column, numerator) in step.lists[row.list].iter().zip(numerators) {
            entries[column as usize] = numerator.clone();
        }
        if let Some(lead) = row.lead {
            entries[lead as usize] = denominator.clone().into();
        }
        let mut dense = DenseRow { entries, denominator: denominator.clone() };
        for reducer in &step.reducers {
            let (numerators, denominator) = &self.slots[reducer.slot.0];
            let lead = reducer.lead.unwrap_or_default();
            dense.clear(lead, &step.lists[reducer.list], numerators, denominator, &mut pacer)?;
        }
        dense.entries.drain(..step.pivot_count);
        Ok(dense)
    }
}

fn lowest_terms((mut numerators, denominator): Fractions) -> Fractions {
    let common = content(denominator.clone(), &numerators);
    if !common.is_one() {
        numerators.iter_mut().for_each(|numerator| *numerator /= &common);
    }
    (numerators, denominator / common)
}

/// A row of fractions over one denominator.
struct DenseRow {
    entries: Vec<Integer>,
    denominator: Natural,
}

impl DenseRow {
    /// Clears the column `lead` with the row that has 1 there, and `numerators / denominator` in `columns`.
    fn clear(
        &mut self,
        lead: u32,
        columns: &[u32],
        numerators: &[Integer],
        denominator: &Natural,
        pacer: &mut Pacer,
    ) -> Result<()> {
        let entry = std::mem::take(&mut self.entries[lead as usize]);
        if entry.is_zero() {
            return Ok(());
        }
        let common = denominator.gcd((&entry).unsigned_abs());
        let (factor, scale) = (entry / &common, denominator / &common);
        let steps = product_steps(&self.denominator);
        if !scale.is_one() {
            for entry in self.entries.iter_mut().filter(|entry| !entry.is_zero()) {
                pacer.step(steps)?;
                *entry *= &scale;
            }
            self.denominator *= scale;
        }
        for (&column, numerator) in columns.iter().zip(numerators).filter(|(_, value)| !value.is_zero()) {
            pacer.step(steps)?;
            self.entries[column as usize] -= &factor * numerator;
        }
        Ok(())
    }
}
