//! Van Hoeij's recombination of modular factors, with the logarithmic derivatives of Belabas,
//! van Hoeij, Klüners and Steel, fed to the lattice one coefficient at a time.
//!
//! For a true factor g of f, the coefficients of f·g′/g are small, and they are the sums of those of
//! its modular factors. So the 0/1 vector of g extends to a short vector of a lattice. Reduction
//! never loses a short vector, so modular factors whose columns agree in the reduced basis belong
//! to one true factor, and a group of them that gives a divisor of f gives an irreducible one.

use dashu_base::{BitTest, RemEuclid, UnsignedAbs};

use super::equal_columns;
use super::hensel::{Residues, lift};
use crate::Result;
use crate::arith::lattice::reduce_to_short;
use crate::arith::{Integer, PrimeField};
use crate::context::Job;
use crate::poly::dense::integer;

/// The irreducible factors of a primitive `f`, from its distinct monic factors modulo a prime.
pub(super) fn recombine(
    field: PrimeField,
    f: &[Integer],
    factors: &[Vec<u32>],
    job: &Job,
) -> Result<Vec<Vec<Integer>>> {
    let (degree, count) = (f.len() - 1, factors.len());
    let mut lattice = Lattice::new(count);
    let sizes: Vec<_> = f.iter().map(|c| (!c.is_zero()).then(|| c.unsigned_abs().bit_len() as f64)).collect();
    let mut effort = 1;
    loop {
        let column_bits = effort * (2 * count + 40);
        let bits = effort * (integer::height(f) + 2 * degree.bit_len()) + column_bits;
        let exponent = bits.div_ceil(field.prime().ilog2() as usize);
        let (ring, lifted) = (Residues::new(field, exponent, job), lift(field, f, factors, exponent, job)?);
        let mut power_sums: Vec<_> = lifted.iter().map(|g| vec![Integer::from(g.len() - 1)]).collect();
        let (mut refuted, mut idle) = (Vec::new(), 0);
        for power in (0..degree - 1).rev() {
            job.report("recombining factors", count - lattice.rows.len(), 0);
            let mut values = Vec::new();
            for (g, sums) in lifted.iter().zip(&mut power_sums) {
                job.poll()?;
                values.push(next_coefficient(f, g, sums, &ring));
            }
            let spare = (ring.modulus.bit_len() - 1).saturating_sub(coefficient_bits(&sizes, power));
            let informative = lattice.add_column(&values, &ring.modulus, spare.min(column_bits), job)?;
            let groups = equal_columns(&lattice.rows, count);
            let settled = !informative || power == 0 || groups.len() == 1;
            if settled && groups.len() <= lattice.rows.len() && groups != refuted {
                match divisors(f, &lifted, &groups, &ring, job)? {
                    Some(divisors) => return Ok(divisors),
                    None => refuted = groups,
                }
            }
            idle = if informative { 0 } else { idle + 1 };
            if idle > 16 * effort {
                break;
            }
        }
        effort *= 2;
    }
}

/// Extends the power sums of the roots of `g` by Newton's identities, and returns the coefficient
/// of f·g′/g that the new one determines; these come from the top down.
fn next_coefficient(f: &[Integer], g: &[Integer], sums: &mut Vec<Integer>, ring: &Residues) -> Integer {
    let k = sums.len();
    let own = (g.len() - 1).checked_sub(k).map_or(Integer::ZERO, |power| &g[power] * k);
    let earlier: Integer = g.iter().rev().skip(1).zip(sums[1..].iter().rev()).map(|(c, sum)| c * sum).sum();
    sums.push(ring.reduce_one(&-(own + earlier)));
    ring.reduce_one(&f.iter().rev().zip(sums.iter().rev()).map(|(c, sum)| c * sum).sum())
}

/// A bound on the bits of the coefficient of x^`power` in f·g′/g, for each factor g of f.
///
/// It is a sum over roots α of the coefficient in f/(x − α), which is the sum of a_k·α^(k−power−1)
/// over k > power, and minus that over the other k. For any radius, the first form bounds it for
/// the roots within and the second for the rest; the search only picks a good radius.
fn coefficient_bits(sizes: &[Option<f64>], power: usize) -> usize {
    let largest_term = |log_radius: f64| {
        let term =
            |(k, size): (usize, &Option<f64>)| Some((*size)? + log_radius * (k as f64 - power as f64 - 1.0));
        sizes.iter().enumerate().filter_map(term).fold(0.0, f64::max)
    };
    let mut high = largest_term(0.0);
    let mut low = -high;
    while high - low > 1.0 / sizes.len() as f64 {
        let third = (high - low) / 3.0;
        if largest_term(low + third) < largest_term(high - third) { high -= third } else { low += third }
    }
    // One more bit covers the rounding of the floating-point sums many times over.
    largest_term(low).ceil() as usize + 1 + 2 * sizes.len().bit_len()
}

/// A lattice that holds a short vector for each true factor.
struct Lattice {
    /// One column for each modular factor, times `weight`, then one for each coefficient fed.
    rows: Vec<Vec<Integer>>,
    count: usize,
    /// A bound on each entry of a true factor's vector.
    weight: Integer,
}

impl Lattice {
    fn new(count: usize) -> Self {
        let weight = Integer::from(count.div_ceil(2) + 1);
        let row = |i| (0..count).map(|j| &weight * u8::from(i == j)).collect();
        Self { rows: (0..count).map(row).collect(), count, weight }
    }

    /// Feeds the top `bits` bits of `values`, whose sum over a true factor is within
    /// `modulus / 2^bits` of a multiple of `modulus`. False if all rows satisfy that already.
    fn add_column(&mut self, values: &[Integer], modulus: &Integer, bits: usize, job: &Job) -> Result<bool> {
        let rounded: Vec<_> =
            values.iter().map(|value| ((value << bits) + (modulus >> 1)) / modulus).collect();
        let (period, half) = (Integer::ONE << bits, (Integer::ONE << bits) >> 1);
        let entry = |row: &Vec<Integer>| {
            let sum: Integer = row.iter().zip(&rounded).map(|(a, b)| a * b).sum();
            Integer::from((sum / &self.weight + &half).rem_euclid(&period)) - &half
        };
        let entries: Vec<_> = self.rows.iter().map(entry).collect();
        if integer::height(&entries) <= 2 * self.count.bit_len() + 4 {
            return Ok(false);
        }
        let width = self.rows[0].len() + 1;
        let mut rows = vec![vec![Integer::ZERO; width]];
        rows[0][width - 1] = period;
        for (mut row, entry) in self.rows.drain(..).zip(entries) {
            row.push(entry);
            rows.push(row);
        }
        self.rows = reduce_to_short(rows, &(&self.weight * &self.weight * width), job)?;
        Ok(true)
    }
}

/// The factors of `f` that the groups give, if all of them do.
fn divisors(
    f: &[Integer],
    lifted: &[Vec<Integer>],
    groups: &[Vec<usize>],
    ring: &Residues,
    job: &Job,
) -> Result<Option<Vec<Vec<Integer>>>> {
    let mut groups: Vec<_> = groups.iter().collect();
    groups.sort_by_key(|group| group.iter().map(|&i| lifted[i].len() - 1).sum::<usize>());
    let (mut found, mut rest, half) = (Vec::new(), f.to_vec(), &ring.modulus >> 1);
    // The largest factor is what the others leave.
    for group in &groups[..groups.len() - 1] {
        let leading = rest[rest.len() - 1..].to_vec();
        let mut product = group.iter().try_fold(leading, |product, &i| ring.mul(&product, &lifted[i]))?;
        product.iter_mut().filter(|c| **c > half).for_each(|c| *c -= &ring.modulus);
        let divisor = integer::primitive(product, job)?;
        let Some(quotient) = integer::divide_exact(&rest, &divisor, job)? else { return Ok(None) };
        rest = quotient;
        found.push(divisor);
    }
    found.push(rest);
    Ok(Some(found))
}
