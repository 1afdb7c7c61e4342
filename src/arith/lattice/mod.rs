//! Lattice reduction: the algorithm of Lenstra, Lenstra and Lovász in de Weger's integral form.
//! It rounds nothing, so what it says about lengths is proved. `guide` is a faster way in floats.

mod guide;

use dashu_base::DivEuclid;

use super::Integer;
use crate::Result;
use crate::context::{Job, Route};

/// Reduces the linearly independent `rows`, and drops rows that no vector of squared length at most
/// `bound` needs: each such vector of the lattice lies in the lattice of the result.
pub(crate) fn reduce_to_short(
    rows: Vec<Vec<Integer>>,
    bound: &Integer,
    job: &Job,
) -> Result<Vec<Vec<Integer>>> {
    if let Some(short) = job.attempt(Route::GuidedLattice, || guide::reduce(&rows, bound, job))? {
        return Ok(short);
    }
    let mut basis = Basis { rows, minors: vec![Integer::ONE], projections: Vec::new() };
    let mut k = 0;
    while k < basis.rows.len() {
        job.poll()?;
        if k == basis.projections.len() {
            basis.orthogonalize_next();
        }
        if k > 0 {
            basis.size_reduce(k, k - 1);
            if basis.swap_if_shorter(k) {
                k -= 1;
                continue;
            }
            (0..k - 1).rev().for_each(|j| basis.size_reduce(k, j));
        }
        k += 1;
    }
    while k > 0 && basis.minors[k] > bound * &basis.minors[k - 1] {
        k -= 1;
    }
    basis.rows.truncate(k);
    Ok(basis.rows)
}

struct Basis {
    rows: Vec<Vec<Integer>>,
    /// The Gram determinant of the first `i` rows.
    minors: Vec<Integer>,
    /// The Gram–Schmidt coefficient of row `i` on row `j < i`, times `minors[j + 1]`.
    projections: Vec<Vec<Integer>>,
}

impl Basis {
    fn orthogonalize_next(&mut self) {
        let (k, mut own) = (self.projections.len(), Vec::<Integer>::new());
        for j in 0..=k {
            let mut value: Integer = self.rows[k].iter().zip(&self.rows[j]).map(|(a, b)| a * b).sum();
            let other = self.projections.get(j).unwrap_or(&own);
            for i in 0..j {
                value = (value * &self.minors[i + 1] - &own[i] * &other[i]) / &self.minors[i];
            }
            own.push(value);
        }
        self.minors.extend(own.pop());
        self.projections.push(own);
    }

    fn size_reduce(&mut self, k: usize, j: usize) {
        let minor = &self.minors[j + 1];
        let multiple = (&self.projections[k][j] + (minor >> 1)).div_euclid(minor);
        if !multiple.is_zero() {
            self.projections[k][j] -= &multiple * minor;
            for table in [&mut self.rows, &mut self.projections] {
                let (before, after) = table.split_at_mut(k);
                after[0].iter_mut().zip(&before[j]).for_each(|(a, b)| *a -= &multiple * b);
            }
        }
    }

    /// Swaps rows `k - 1` and `k` if they fail Lovász's condition for 3/4.
    fn swap_if_shorter(&mut self, k: usize) -> bool {
        let (minors, link) = (&mut self.minors, &self.projections[k][k - 1]);
        let minor = (&minors[k - 1] * &minors[k + 1] + link * link) / &minors[k];
        if &minor << 2 >= &minors[k] * 3u8 {
            return false;
        }
        let link = link.clone();
        self.rows.swap(k - 1, k);
        let (before, after) = self.projections.split_at_mut(k);
        before[k - 1].swap_with_slice(&mut after[0][..k - 1]);
        for row in &mut after[1..] {
            let old = std::mem::take(&mut row[k]);
            row[k] = (&minors[k + 1] * &row[k - 1] - &link * &old) / &minors[k];
            row[k - 1] = (&minor * old + &link * &row[k]) / &minors[k + 1];
        }
        minors[k] = minor;
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Context;
    use crate::context::{Random, Routes};

    #[test]
    fn a_planted_relation_is_all_that_remains() {
        let mut random = Random::from_seed(1);
        let (guided, mut exact) = (Context::new(), Context::new());
        exact.strategy.switched_off = Routes::of(&[Route::GuidedLattice]);
        for (size, context) in (2..16).flat_map(|size| [(size, &guided), (size, &exact)]) {
            let mut weights: Vec<Integer> =
                (0..size).map(|_| Integer::from(random.word()) * random.word()).collect();
            let mut relation: Vec<Integer> = (0..size).map(|_| random.between(-3, 3).into()).collect();
            weights.push(-weights.iter().zip(&relation).map(|(a, b)| a * b).sum::<Integer>());
            relation.extend([Integer::ONE, Integer::ZERO]);
            let row = |(i, weight)| (0..=size).map(|j| u8::from(i == j).into()).chain([weight]).collect();
            let rows = weights.into_iter().enumerate().map(row).collect();
            let short = reduce_to_short(rows, &(9 * size + 1).into(), &context.start().unwrap()).unwrap();
            let opposite: Vec<_> = relation.iter().map(|c| -c).collect();
            assert!(short == [relation] || short == [opposite]);
        }
        assert!(guided.routes().contains(Route::GuidedLattice));
    }
}
