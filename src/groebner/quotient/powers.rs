//! The subalgebra of the quotient that one element generates.
//!
//! The powers of the element come from its multiplication matrix; their first linear dependency is
//! its minimal polynomial (Krylov).

use super::Quotient;
use crate::Result;
use crate::arith::PrimeField;
use crate::arith::kernel::Packed;
use crate::arith::span::{Combination, Span};
use crate::context::Job;
use crate::groebner::Machine;
use crate::poly::{Field, Poly};

/// Polynomials in the element are listed by ascending degree.
pub(crate) struct Powers {
    /// Monic.
    pub(crate) minimal_polynomial: Vec<u32>,
    /// Each target as a polynomial in the element, if it is one.
    pub(crate) expressions: Vec<Option<Vec<u32>>>,
    matrix: Multiplication,
}

impl Powers {
    /// The coordinates of `polynomial` at the element, by Horner's rule.
    pub(super) fn evaluate(&self, polynomial: &[u32], job: &Job) -> Result<Vec<u32>> {
        polynomial.iter().rev().try_fold(vec![0; self.matrix.columns.len()], |value, &coefficient| {
            let mut value = self.matrix.apply(&value, job)?;
            value[0] = self.matrix.field.add(value[0], coefficient);
            Ok(value)
        })
    }
}

/// The products of an element and the standard monomials.
struct Multiplication {
    field: PrimeField,
    /// The positions of the monomials whose product is a standard monomial again, and of that product.
    moves: Vec<(usize, usize)>,
    /// The positions of the others.
    sources: Vec<usize>,
    /// For each coordinate, its value in each of their products.
    columns: Vec<Packed>,
}

impl Multiplication {
    fn apply(&self, vector: &[u32], job: &Job) -> Result<Vec<u32>> {
        let (field, mut product) = (self.field, vec![0; vector.len()]);
        let factors = Packed::new(field, self.sources.iter().map(|&from| vector[from]).collect());
        job.split(&mut product, 10 + self.sources.len() / 16, |start, entries| {
            entries
                .iter_mut()
                .zip(&self.columns[start..])
                .for_each(|(entry, column)| *entry = column.dot(field, &factors));
        })?;
        self.moves.iter().for_each(|&(from, to)| product[to] = field.add(product[to], vector[from]));
        Ok(product)
    }
}

fn dense(combination: Combination) -> Vec<u32> {
    let mut coefficients = vec![0; combination.last().map_or(0, |&(power, _)| power + 1)];
    combination.into_iter().for_each(|(power, value)| coefficients[power] = value);
    coefficients
}

impl Quotient<'_> {
    fn multiplication(&self, element: &Poly, machine: &mut Machine) -> Result<Multiplication> {
        let (mut moves, mut sources, mut products) = (Vec::new(), Vec::new(), Vec::new());
        for (from, monomial) in self.monomials.iter().enumerate() {
            machine.job.poll()?;
            let product = element.mul(&Poly::monomial(Field::Prime(self.field), monomial), machine.job)?;
            let is_monomial = product.len() == 1 && product.coefficient(0).is_one();
            if let Some(to) = is_monomial.then(|| self.position(product.exponents(0))).flatten() {
                moves.push((from, to));
            } else {
                sources.push(from);
                products.push(product);
            }
        }
        let (rows, mut columns) =
            (self.coordinates(&products, machine)?, vec![Packed::default(); self.len()]);
        machine.job.split(&mut columns, 50 + 2 * rows.len(), |start, columns| {
            (start..).zip(columns).for_each(|(at, column)| {
                *column = Packed::new(self.field, rows.iter().map(|row| row[at]).collect())
            });
        })?;
        Ok(Multiplication { field: self.field, moves, sources, columns })
    }

    /// The minimal polynomial of `element`, and how each of `targets` is written in its powers.
    pub(crate) fn powers(&self, element: &Poly, targets: &[Poly], machine: &mut Machine) -> Result<Powers> {
        let (size, job, field) = (self.len(), machine.job, self.field);
        job.reserve(size.saturating_mul(size).saturating_mul(8))?;
        let (matrix, targets) = (self.multiplication(element, machine)?, self.coordinates(targets, machine)?);
        let (mut span, mut power, mut added) = (Span::new(&machine.lanes, size, job), vec![0; size], 0);
        power[0] = 1;
        let (degree, combination) = loop {
            job.report("minimal polynomial, degree", added, size);
            let mut vectors = Vec::new();
            for _ in 0..span.batch().min(size + 1 - added) {
                let next = matrix.apply(&power, job)?;
                vectors.push(std::mem::replace(&mut power, next));
            }
            let mut results = (added..).zip(span.extend(&vectors)?);
            if let Some(first) = results.find_map(|(power, combination)| Some((power, combination?))) {
                break first;
            }
            added += vectors.len();
        };
        let mut minimal_polynomial = vec![0; degree + 1];
        minimal_polynomial[degree] = 1;
        combination.into_iter().for_each(|(power, value)| minimal_polynomial[power] = field.neg(value));
        let expressions = span.express(&targets)?.into_iter().map(|found| found.map(dense)).collect();
        Ok(Powers { minimal_polynomial, expressions, matrix })
    }
}
