//! Recovers divisors from their images in x alone, one variable at a time, by Zippel's sparse
//! interpolation of images in two variables (as in Chen and Monagan's sparse Hensel lifting).
//!
//! The divisors are primitive in x, so each image in x and the new variable y is known up to a
//! constant, and its value at y's anchor, which the previous stage gives, fixes that constant. So
//! leading coefficients need no treatment of their own. The monomials of a stage are assumed to
//! extend those of the previous one; the results are candidates, for the caller to confirm.

use super::bivariate::Bivariate;
use super::terms::TermTable;
use crate::Result;
use crate::arith::FiniteField;
use crate::context::{Job, Random};
use crate::poly::Exponent;
use crate::poly::dense::modular;

/// Rounds of one stage that may yield nothing before the anchor is given up.
const FAILED_ROUNDS: usize = 3;

/// From images of the inputs in x and y, a value of y and the divisors' images at that value, the
/// divisors' primitive images in x and y; `None` at a bad point.
pub(super) trait Extend:
    Fn(Vec<Bivariate>, u32, &[Vec<u32>], &mut Random) -> Result<Option<Vec<Bivariate>>>
{
}

impl<T: Fn(Vec<Bivariate>, u32, &[Vec<u32>], &mut Random) -> Result<Option<Vec<Bivariate>>>> Extend for T {}

/// The divisors of the `inputs` that are `starts` where the variables after x are `anchor`.
pub(super) fn interpolate(
    field: impl FiniteField,
    inputs: &[TermTable],
    anchor: &[u32],
    starts: &[Vec<u32>],
    extend: impl Extend,
    random: &mut Random,
    job: &Job,
) -> Result<Option<Vec<TermTable>>> {
    let mut stages = vec![inputs.iter().map(TermTable::sorted).collect::<Vec<_>>()];
    for &value in anchor.iter().skip(1).rev() {
        job.poll()?;
        stages.push(stages[stages.len() - 1].iter().map(|input| input.without_last(field, value)).collect());
    }
    let mut divisors = vec![TermTable::empty(1); starts.len()];
    for (divisor, start) in divisors.iter_mut().zip(starts) {
        (0..).zip(start).for_each(|(power, &c)| divisor.push([power], c));
    }
    for (inputs, &value) in stages.iter().rev().zip(anchor) {
        let mut growing: Vec<_> = divisors.into_iter().map(Growing::new).collect();
        let mut failures = 0;
        while growing.iter().any(|divisor| divisor.extensions.contains(&None)) {
            failures += usize::from(!round(field, inputs, value, &mut growing, &extend, random, job)?);
            if failures == FAILED_ROUNDS {
                return Ok(None);
            }
        }
        divisors = growing.into_iter().map(Growing::finish).collect();
    }
    Ok(Some(divisors))
}

/// Evaluates at the powers of a random point, and solves for the terms whose monomials differ
/// there. In a small field some coincide, and are left for another round. False if none is solved.
fn round(
    field: impl FiniteField,
    inputs: &[TermTable],
    value: u32,
    divisors: &mut [Growing],
    extend: &impl Extend,
    random: &mut Random,
    job: &Job,
) -> Result<bool> {
    let last = inputs[0].width() - 1;
    let point: Vec<u32> = (1..last).map(|_| field.random_unit(random)).collect();
    let mut input_values: Vec<_> =
        inputs.iter().map(|input| Progression::new(field, input, &point)).collect();
    let mut known: Vec<_> =
        divisors.iter().map(|divisor| Progression::new(field, &divisor.terms, &point)).collect();
    // One point more than the unknowns shows whether the assumed monomials are right.
    let count = divisors.iter().map(Growing::most_unknowns).max().unwrap_or(0) + usize::from(last > 1);
    let mut samples = vec![Vec::<Bivariate>::new(); divisors.len()];
    for _ in 0..count {
        job.poll()?;
        let planes =
            input_values.iter_mut().zip(inputs).map(|(v, f)| f.collect_plane(field, v.next(field), last));
        let starts: Vec<_> =
            known.iter_mut().zip(&*divisors).map(|(v, g)| g.terms.collect(field, v.next(field), 0)).collect();
        if starts.iter().zip(&*divisors).any(|(start, divisor)| start.len() != divisor.groups.len()) {
            return Ok(false);
        }
        let Some(images) = extend(planes.collect(), value, &starts, random)? else { return Ok(false) };
        for ((mut image, start), samples) in images.into_iter().zip(&starts).zip(&mut samples) {
            let unit = modular::evaluate(field, image.leading(), value);
            let scale = field.mul(modular::leading(start), field.inv(unit));
            image.0.iter_mut().for_each(|row| modular::scale(field, row, scale));
            if image.0.len() != start.len() || image.at(field, value) != *start {
                return Ok(false);
            }
            samples.push(image);
        }
    }
    let mut progress = false;
    for ((divisor, samples), known) in divisors.iter_mut().zip(&samples).zip(&known) {
        progress |= divisor.solve(field, &known.ratios, samples, job)?;
    }
    Ok(progress)
}

/// The values of terms at the successive powers of a point, from the first power on.
struct Progression {
    ratios: Vec<u32>,
    values: Vec<u32>,
}

impl Progression {
    fn new(field: impl FiniteField, terms: &TermTable, point: &[u32]) -> Self {
        let values = terms.coefficients.clone();
        Self { ratios: terms.weigh(field, vec![1; values.len()], point), values }
    }

    fn next(&mut self, field: impl FiniteField) -> &[u32] {
        self.values
            .iter_mut()
            .zip(&self.ratios)
            .for_each(|(value, &ratio)| *value = field.mul(*value, ratio));
        &self.values
    }
}

/// A divisor whose coefficients are becoming polynomials in one more variable.
struct Growing {
    terms: TermTable,
    /// The terms that have each power of x.
    groups: Vec<Vec<usize>>,
    extensions: Vec<Option<Vec<u32>>>,
}

impl Growing {
    fn new(terms: TermTable) -> Self {
        let mut groups = vec![Vec::new(); terms.degree_in(0) + 1];
        terms.column(0).enumerate().for_each(|(term, power)| groups[power].push(term));
        Self { extensions: vec![None; terms.coefficients.len()], terms, groups }
    }

    fn most_unknowns(&self) -> usize {
        let unknowns =
            |group: &Vec<usize>| group.iter().filter(|&&term| self.extensions[term].is_none()).count();
        self.groups.iter().map(unknowns).max().unwrap_or(0)
    }

    /// Solves a transposed Vandermonde system for each power of x. False if no term is gained.
    fn solve(
        &mut self,
        field: impl FiniteField,
        ratios: &[u32],
        samples: &[Bivariate],
        job: &Job,
    ) -> Result<bool> {
        let (mut solved, extended) = (Vec::new(), self.extensions.iter().flatten());
        let length = samples.iter().map(Bivariate::y_length).chain(extended.map(Vec::len)).max().unwrap_or(0);
        for (power, group) in self.groups.iter().enumerate() {
            let coefficient = |sample: &Bivariate, k: usize| sample.0[power].get(k).copied().unwrap_or(0);
            let mut sequences: Vec<Vec<u32>> =
                (0..length).map(|k| samples.iter().map(|sample| coefficient(sample, k)).collect()).collect();
            let mut unknowns = Vec::new();
            for &term in group {
                let Some(extension) = &self.extensions[term] else {
                    unknowns.push((ratios[term], term));
                    continue;
                };
                job.poll()?;
                let powers = std::iter::successors(Some(ratios[term]), |&r| Some(field.mul(r, ratios[term])));
                let powers: Vec<u32> = powers.take(samples.len()).collect();
                sequences
                    .iter_mut()
                    .zip(extension)
                    .for_each(|(s, &c)| field.add_multiple(s, &powers, field.neg(c)));
            }
            unknowns.sort_unstable();
            let nodes: Vec<_> = unknowns.chunk_by(|a, b| a.0 == b.0).collect();
            let mut master = vec![1];
            for node in &nodes {
                job.poll()?;
                let previous = master.clone();
                master.insert(0, 0);
                field.add_multiple(&mut master, &previous, field.neg(node[0].0));
            }
            if sequences
                .iter()
                .flat_map(|s| s.windows(master.len()).take(2))
                .any(|s| field.dot(s, &master) != 0)
            {
                return Ok(false);
            }
            for node in nodes {
                let &[(ratio, term)] = node else { continue };
                job.poll()?;
                let (mut others, mut carry, mut weight) = (vec![0; master.len() - 1], 0, 0);
                for (other, &c) in others.iter_mut().zip(&master[1..]).rev() {
                    carry = field.add(field.mul(carry, ratio), c);
                    (*other, weight) = (carry, field.mul(field.add(weight, carry), ratio));
                }
                let scale = field.inv(weight);
                solved.push((
                    term,
                    sequences.iter().map(|s| field.mul(field.dot(s, &others), scale)).collect(),
                ));
            }
        }
        let progress = !solved.is_empty();
        solved.into_iter().for_each(|(term, extension)| self.extensions[term] = Some(extension));
        Ok(progress)
    }

    fn finish(self) -> TermTable {
        let mut grown = TermTable::empty(self.terms.width() + 1);
        for ((monomial, _), extension) in self.terms.iter().zip(self.extensions.iter().flatten()) {
            for (power, &c) in extension.iter().enumerate() {
                grown.push(monomial.iter().copied().chain([power as Exponent]), c);
            }
        }
        grown
    }
}
