//! Exact solutions of square integer systems, by p-adic lifting (Dixon).
//!
//! The matrix is factored once modulo a prime. Each solve with those factors gives one more digit of the
//! solution. From time to time fractions are guessed from the digits and put into the system, so the work
//! follows the size of the solution and not a bound on it. Small systems go to plain elimination.

use std::ops::Range;
use std::sync::LazyLock;

use dashu_base::BitTest;

use super::bareiss::Triangles;
use super::crt::{Fractions, reconstruct};
use super::kernel::{add_scaled, dot};
use super::pacing::{Pacer, filled};
use super::sparse::{Entry, SparseRows};
use super::{Integer, Natural, PrimeField};
use crate::Result;
use crate::context::Job;

/// A square matrix that is not singular.
pub(crate) struct SquareSystem(Method);

enum Method {
    Elimination(Triangles),
    Lifting(Lifter),
}

impl SquareSystem {
    /// `None` exactly if the matrix is singular.
    pub(crate) fn new(job: &Job, matrix: SparseRows) -> Result<Option<Self>> {
        static FIRST: LazyLock<PrimeField> = LazyLock::new(|| field_below(1 << 31));
        let (thresholds, mut field) = (job.thresholds(), *FIRST);
        let most = if matrix.has_large() {
            thresholds.most_eliminated_long_rows
        } else {
            thresholds.most_eliminated_rows
        };
        if matrix.len() <= most {
            return Ok(Triangles::new(job, &matrix)?.map(|triangles| Self(Method::Elimination(triangles))));
        }
        loop {
            let factors = Factors::new(job, &matrix, field)?;
            if factors.inverses.len() == matrix.len() {
                return Ok(Some(Self(Method::Lifting(Lifter { matrix, factors }))));
            }
            if has_dependent_row(job, &matrix, &factors.order[..factors.inverses.len()])? {
                return Ok(None);
            }
            field = field_below(field.prime());
        }
    }

    /// The `x` with `matrix · x = right`.
    pub(crate) fn solve(&self, job: &Job, right: &[Integer]) -> Result<Fractions> {
        self.solve_either(job, right, false)
    }

    /// The `y` with `y · matrix = right`.
    pub(crate) fn solve_transposed(&self, job: &Job, right: &[Integer]) -> Result<Fractions> {
        self.solve_either(job, right, true)
    }

    fn solve_either(&self, job: &Job, right: &[Integer], is_transposed: bool) -> Result<Fractions> {
        match &self.0 {
            _ if right.iter().all(Integer::is_zero) => Ok((right.to_vec(), Natural::ONE)),
            Method::Elimination(triangles) => triangles.solve(job, right, is_transposed),
            Method::Lifting(lifter) => lifter.lift(job, right, is_transposed),
        }
    }
}

struct Lifter {
    matrix: SparseRows,
    factors: Factors,
}

impl Lifter {
    fn lift(&self, job: &Job, right: &[Integer], is_transposed: bool) -> Result<Fractions> {
        let (size, field, mut pacer) = (right.len(), self.factors.field, Pacer::new(job));

        let (mut residual, mut digits, mut next_guess) = (right.to_vec(), Vec::new(), 1);
        let (mut sums, mut products) = (vec![0; size], vec![0_i128; size]);
        for step in 1.. {
            sums.iter_mut().zip(&residual).for_each(|(sum, rest)| *sum = field.of_integer(rest).into());
            digits.resize(step * size, 0);
            let digit = &mut digits[(step - 1) * size..];
            self.factors.solve(&mut sums, digit, is_transposed);
            for row in 0..size {
                pacer.step(size)?;
                for (column, entry) in self.matrix.row(row) {
                    let (from, to) = if is_transposed { (row, column) } else { (column, row) };
                    match entry {
                        Entry::Small(entry) => products[to] += i128::from(entry) * i128::from(digit[from]),
                        Entry::Large(entry) => {
                            pacer.step(entry.bit_len() / 64)?;
                            residual[to] -= entry * digit[from];
                        }
                    }
                }
            }
            for (rest, product) in residual.iter_mut().zip(&mut products) {
                *rest -= std::mem::take(product);
                *rest /= field.prime();
            }
            if step == next_guess {
                next_guess += 1 + step / 3;
                job.reserve(size_of_val(&digits[..]))?;
                if let Some(guess) = fractions(job, &digits, size, field.prime())?
                    && self.is_solution(job, &guess, right, is_transposed)?
                {
                    return Ok(guess);
                }
            }
        }
        unreachable!("the digits of a rational number determine it")
    }

    fn is_solution(
        &self,
        job: &Job,
        guess: &Fractions,
        right: &[Integer],
        is_transposed: bool,
    ) -> Result<bool> {
        let ((numerators, denominator), mut pacer) = (guess, Pacer::new(job));
        let mut sums = vec![Integer::ZERO; right.len()];
        for (row, numerator) in numerators.iter().enumerate() {
            pacer.step(right.len() * (1 + denominator.bit_len() / 64))?;
            if is_transposed {
                self.matrix.add_to(row, numerator, &mut sums);
            } else {
                sums[row] = self.matrix.dot(row, numerators);
            }
        }
        Ok(sums.iter().zip(right).all(|(sum, right)| *sum == right * denominator))
    }
}

fn field_below(bound: u32) -> PrimeField {
    let field = (2..bound).rev().find_map(|modulus| PrimeField::new(modulus.into()).ok());
    field.expect("no determinant that fits in memory has all the primes below 2^31 as factors")
}

/// Whether the row after the first `columns.len()` is a combination of those, which are independent on
/// `columns`.
fn has_dependent_row(job: &Job, matrix: &SparseRows, columns: &[usize]) -> Result<bool> {
    let (rank, mut places) = (columns.len(), vec![None; matrix.len()]);
    columns.iter().enumerate().for_each(|(place, &column)| places[column] = Some(place));
    let mut minor = SparseRows::default();
    job.reserve(matrix.entries() * SparseRows::ENTRY_BYTES)?;
    for row in 0..rank {
        minor.push(matrix.row(row).filter_map(|(column, entry)| Some((places[column]?, entry))));
    }
    let Some(minor) = SquareSystem::new(job, minor)? else { return Ok(true) };
    let mut last = vec![Integer::ZERO; matrix.len()];
    matrix.add_to(rank, &Integer::NEG_ONE, &mut last);
    let right = Vec::from_iter(columns.iter().map(|&column| last[column].clone()));
    let (weights, denominator) = minor.solve_transposed(job, &right)?;
    let mut sums = vec![Integer::ZERO; matrix.len()];
    for (row, weight) in weights.iter().chain([&denominator.into()]).enumerate() {
        job.poll()?;
        matrix.add_to(row, weight, &mut sums);
    }
    Ok(sums.iter().all(Integer::is_zero))
}

/// Short fractions with these `digits`, which come in groups of `size` from the lowest on.
fn fractions(job: &Job, digits: &[u32], size: usize, prime: u32) -> Result<Option<Fractions>> {
    let (steps, prime, mut pacer) = (digits.len() / size, u64::from(prime), Pacer::new(job));
    let modulus = Natural::from(prime).pow(steps);
    // The more steps Euclid's algorithm takes, the likelier it meets a short fraction by chance.
    let margin = 12 + 2 * steps.ilog2() as usize;
    let squares = std::iter::successors(Some(Natural::from(prime * prime)), |power| Some(power.sqr()));
    let powers = Vec::from_iter(squares.take(steps.ilog2() as usize + 1));
    let (mut numerators, mut denominator) = (Vec::<Integer>::new(), Natural::ONE);
    for index in 0..size {
        pacer.step(steps * steps)?;
        let digit = |step: usize| digits.get(step * size + index).map_or(0, |&digit| u64::from(digit));
        let pair = |pair: usize| digit(2 * pair) + prime * digit(2 * pair + 1);
        let value = assemble(0..steps.div_ceil(2), &pair, &powers);
        let value = value * &denominator % &modulus;
        let value = if &value << 1 > modulus { Integer::from(value) - &modulus } else { value.into() };
        let Some((numerator, factor)) = reconstruct(&value, &modulus, margin, job)? else { return Ok(None) };
        if !factor.is_one() {
            denominator *= &factor;
            if denominator.bit_len() + margin > modulus.bit_len() {
                return Ok(None);
            }
            numerators.iter_mut().for_each(|numerator| *numerator *= &factor);
        }
        numerators.push(numerator);
    }
    Ok(Some((numerators, denominator)))
}

/// The number with some of these digits, in the base whose repeated squares are `powers`.
fn assemble(places: Range<usize>, digit: &impl Fn(usize) -> u64, powers: &[Natural]) -> Natural {
    if places.len() <= 32 {
        return places.rev().fold(Natural::ZERO, |value, place| value * &powers[0] + digit(place));
    }
    let level = (places.len() - 1).ilog2() as usize;
    let middle = places.start + (1 << level);
    assemble(middle..places.end, digit, powers) * &powers[level]
        + assemble(places.start..middle, digit, powers)
}

/// `L · U` is the matrix modulo a prime, with its columns in `order`. It stops at the first dependent row.
struct Factors {
    field: PrimeField,
    /// Row by row: minus `L` below the diagonal, and minus `U` above it. The diagonal of `U` is 1.
    entries: Vec<u32>,
    /// Those of the diagonal of `L`.
    inverses: Vec<u32>,
    order: Vec<usize>,
}

impl Factors {
    fn new(job: &Job, matrix: &SparseRows, field: PrimeField) -> Result<Self> {
        let (size, mut pacer) = (matrix.len(), Pacer::new(job));
        let (mut entries, mut inverses) = (filled(job, size * size, 0)?, Vec::with_capacity(size));
        let (mut order, mut places) = (Vec::from_iter(0..size), Vec::from_iter(0..size));
        let mut sums = vec![0_u64; size];
        for row in 0..size {
            sums.fill(0);
            for (column, entry) in matrix.row(row) {
                sums[places[column]] = u64::from(match entry {
                    Entry::Small(entry) if entry < 0 => field.neg(field.reduce(entry.unsigned_abs())),
                    Entry::Small(entry) => field.reduce(entry.unsigned_abs()),
                    Entry::Large(entry) => field.of_integer(entry),
                });
            }
            let (above, own) = entries[..(row + 1) * size].split_at_mut(row * size);
            for (earlier, upper) in above.chunks_exact(size).enumerate() {
                let factor = field.reduce(sums[earlier]);
                if factor != 0 {
                    pacer.step(size / 4)?;
                    own[earlier] = field.neg(factor);
                    add_scaled(field, &mut sums[earlier + 1..], &upper[earlier + 1..], factor);
                }
            }
            pacer.step(size)?;
            let Some(pivot) = (row..size).find(|&place| field.reduce(sums[place]) != 0) else { break };
            if pivot != row {
                above.chunks_exact_mut(size).for_each(|upper| upper.swap(row, pivot));
                sums.swap(row, pivot);
                places.swap(order[row], order[pivot]);
                order.swap(row, pivot);
            }
            let inverse = field.inv(field.reduce(sums[row]));
            for (entry, &sum) in own.iter_mut().zip(&sums).skip(row + 1) {
                *entry = field.mul(field.reduce(sum), field.neg(inverse));
            }
            inverses.push(inverse);
        }
        Ok(Self { field, entries, inverses, order })
    }

    /// Solves for the residues in `right`, which it spoils.
    fn solve(&self, right: &mut [u64], solution: &mut [u32], is_transposed: bool) {
        let (field, size) = (self.field, right.len());
        let rows = self.entries.chunks_exact(size).enumerate();
        if is_transposed {
            solution.iter_mut().zip(&self.order).for_each(|(entry, &column)| *entry = right[column] as u32);
            right.iter_mut().zip(&*solution).for_each(|(sum, &entry)| *sum = entry.into());
            for (row, entries) in rows.clone() {
                let factor = field.reduce(right[row]);
                add_scaled(field, &mut right[row + 1..], &entries[row + 1..], factor);
            }
            for (row, entries) in rows.rev() {
                solution[row] = field.mul(field.reduce(right[row]), self.inverses[row]);
                add_scaled(field, &mut right[..row], entries, solution[row]);
            }
        } else {
            for (row, entries) in rows.clone() {
                let sum = field.add(right[row] as u32, dot(field, &solution[..row], entries));
                solution[row] = field.mul(sum, self.inverses[row]);
            }
            for (row, entries) in rows.rev() {
                solution[row] =
                    field.add(solution[row], dot(field, &solution[row + 1..], &entries[row + 1..]));
                right[self.order[row]] = solution[row].into();
            }
            solution.iter_mut().zip(&*right).for_each(|(entry, &value)| *entry = value as u32);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::IntVector;
    use crate::arith::linear::RowSpace;
    use crate::context::{Context, Random};

    #[test]
    fn systems_are_solved_exactly_if_they_have_full_rank() {
        let (mut random, mut context, mut counts) = (Random::from_seed(1), Context::new(), [0; 2]);
        for round in 0..600 {
            let thresholds = &mut context.strategy.thresholds;
            (thresholds.most_eliminated_rows, thresholds.most_eliminated_long_rows) =
                (round % 5 * 2, round % 5 * 2);
            let job = context.start().unwrap();
            let size = if round % 100 == 0 { 20 } else { round % 7 };
            // Multiples of the first prime make a matrix look singular that is not.
            let scale =
                [Integer::ZERO, field_below(1 << 31).prime().into(), Integer::ONE << 200][round % 3].clone();
            let small = i64::from(round % 6 != 1);
            let mut vector = || -> IntVector {
                (0..size).map(|_| &scale * random.between(-1, 1) + random.between(-small, small)).collect()
            };
            let (rows, right) =
                (Vec::from_iter((0..size).map(|_| vector())), Vec::from_iter(vector().iter()));
            let mut matrix = SparseRows::default();
            rows.iter().for_each(|row| matrix.push(row.iter().enumerate()));
            let system = SquareSystem::new(&job, matrix).unwrap();
            assert_eq!(system.is_some(), RowSpace::new(&job, &rows).unwrap().rows().len() == size);
            counts[usize::from(system.is_some())] += 1;
            let Some(system) = system else { continue };
            let (x, y) =
                (system.solve(&job, &right).unwrap(), system.solve_transposed(&job, &right).unwrap());
            for (index, right) in right.iter().enumerate() {
                let column = IntVector::from_iter(rows.iter().map(|row| row.get(index)));
                assert_eq!(rows[index].dot(&x.0.iter().cloned().collect()), right * &x.1);
                assert_eq!(column.dot(&y.0.iter().cloned().collect()), right * &y.1);
            }
        }
        assert!(counts.iter().all(|&count| count > 50), "{counts:?}");
    }
}
