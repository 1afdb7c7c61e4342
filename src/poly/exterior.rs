//! Products of vectors of polynomials in the exterior algebra, and so minors and determinants.
//!
//! The coefficients of a product of columns are their maximal minors. Each new column expands them once more (Laplace),
//! which needs no division. A large determinant is found by Bareiss's elimination instead.

use std::collections::BTreeMap;

use super::Poly;
use super::factor::divide_exact;
use crate::context::Job;
use crate::{Error, Result};

/// The expansion of a larger matrix has too many minors.
const MOST_EXPANDED_ROWS: usize = 10;

/// The non-zero coefficient of each ascending list of places.
#[derive(Clone)]
pub(crate) struct Exterior(pub(crate) BTreeMap<Vec<usize>, Poly>);

impl Exterior {
    /// The empty product.
    pub(crate) fn unit(one: Poly) -> Self {
        Self([(Vec::new(), one)].into())
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn coefficients(&self) -> Vec<Poly> {
        self.0.values().cloned().collect()
    }

    /// The product with a vector on the right, which is given by its places and entries.
    pub(crate) fn times(&self, vector: impl IntoIterator<Item = (usize, Poly)>, job: &Job) -> Result<Self> {
        let mut sums: BTreeMap<Vec<usize>, Poly> = BTreeMap::new();
        for (place, entry) in vector.into_iter().filter(|(_, entry)| !entry.is_zero()) {
            for (places, coefficient) in &self.0 {
                job.poll()?;
                let Err(position) = places.binary_search(&place) else { continue };
                let (term, mut key) = (coefficient.mul(&entry, job)?, places.clone());
                key.insert(position, place);
                let sum =
                    sums.entry(key).or_insert_with(|| Poly::zero(entry.field(), entry.variable_count()));
                *sum = if (places.len() - position) % 2 == 0 { &*sum + &term } else { &*sum - &term };
            }
        }
        sums.retain(|_, sum| !sum.is_zero());
        Ok(Self(sums))
    }

    /// Visits its non-zero products with at most `most` of the `vectors`, each with their ascending numbers.
    pub(crate) fn for_each_product(
        &self,
        vectors: &[Vec<Poly>],
        [least, most]: [usize; 2],
        job: &Job,
        mut visit: impl FnMut(&[usize], &Self) -> Result<()>,
    ) -> Result<()> {
        let mut pending = vec![(Vec::<usize>::new(), self.clone())];
        while let Some((chosen, product)) = pending.pop() {
            if chosen.len() >= least {
                visit(&chosen, &product)?;
            }
            let (first, missing) =
                (chosen.last().map_or(0, |last| last + 1), least.saturating_sub(chosen.len() + 1));
            for next in (first..vectors.len().saturating_sub(missing)).rev().filter(|_| chosen.len() < most) {
                let longer = product.times(vectors[next].iter().cloned().enumerate(), job)?;
                pending.extend((!longer.is_zero()).then(|| ([&chosen[..], &[next]].concat(), longer)));
            }
        }
        Ok(())
    }
}

/// The minors of this size that are not zero, by their rows and then their columns. `one` is that of size 0.
pub(crate) fn minors(rows: &[Vec<Poly>], size: usize, one: Poly, job: &Job) -> Result<Vec<Poly>> {
    if size == rows.len() && rows.iter().all(|row| row.len() == size) {
        return Ok(Vec::from_iter(
            Some(determinant(rows.to_vec(), one, job)?).filter(|minor| !minor.is_zero()),
        ));
    }
    let mut found = Vec::new();
    Exterior::unit(one).for_each_product(rows, [size, size], job, |_, product| {
        found.extend(product.coefficients());
        Ok(())
    })?;
    Ok(found)
}

/// `one` is that of the empty matrix.
pub(crate) fn determinant(rows: Vec<Vec<Poly>>, one: Poly, job: &Job) -> Result<Poly> {
    if rows.len() > MOST_EXPANDED_ROWS {
        return by_elimination(rows, one, job);
    }
    let zero = Poly::zero(one.field(), one.variable_count());
    let product = rows
        .into_iter()
        .try_fold(Exterior::unit(one), |product, row| product.times(row.into_iter().enumerate(), job))?;
    Ok(product.0.into_values().next().unwrap_or(zero))
}

pub(crate) fn quotient(a: &Poly, b: &Poly, job: &Job) -> Result<Poly> {
    divide_exact(a, b, job)?.ok_or_else(|| Error::internal("an exact division left a remainder"))
}

fn by_elimination(mut rows: Vec<Vec<Poly>>, mut one: Poly, job: &Job) -> Result<Poly> {
    while !rows.is_empty() {
        let Some(at) =
            (0..rows.len()).filter(|&at| !rows[at][0].is_zero()).min_by_key(|&at| rows[at][0].len())
        else {
            return Ok(rows[0][0].clone());
        };
        let mut pivot = rows.remove(at);
        if at % 2 == 1 {
            pivot.iter_mut().for_each(|entry| *entry = -&*entry);
        }
        for row in &mut rows {
            let first = row.remove(0);
            for (entry, above) in row.iter_mut().zip(&pivot[1..]) {
                let minor = &entry.mul(&pivot[0], job)? - &first.mul(above, job)?;
                *entry = if minor.is_zero() { minor } else { quotient(&minor, &one, job)? };
            }
        }
        one = pivot.swap_remove(0);
    }
    Ok(one)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Random;
    use crate::poly::Ring;

    #[test]
    fn expansion_and_elimination_agree() {
        let (job, mut random) = (Job::unlimited(), Random::from_seed(1));
        for (ring, size) in
            ["QQ[x,y]", "ZZ/3[x,y]"].into_iter().flat_map(|ring| (0..30).map(move |at| (ring, at % 6)))
        {
            let ring = Ring::parse(ring).unwrap();
            let mut entry = || {
                ring.parse_polynomial(
                    &["x", "y", "1"].map(|term| format!("({})*{term}", random.between(-1, 1))).join("+"),
                )
                .unwrap()
                .poly()
                .clone()
            };
            let (rows, one) = (
                Vec::from_iter((0..size).map(|_| Vec::from_iter((0..size).map(|_| entry())))),
                Poly::one(ring.field(), 2),
            );
            assert_eq!(determinant(rows.clone(), one.clone(), &job), by_elimination(rows, one, &job));
        }
    }
}
