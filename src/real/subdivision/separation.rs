//! Guesses a combination of the forms that is positive at every corner of a cell.
//!
//! There is one unless some weights on the corners, with the sum 1, satisfy all the equations and
//! inequalities (Farkas' lemma). The dual simplex method looks for such weights, and where it gets stuck
//! its row is the combination. The caller checks the guess, so rounding here can do no harm.

use std::cell::RefCell;

use super::floats::{Scratch, dot};
use crate::arith::lp::{Search, Tableau};

/// Smaller entries of the tableau count as 0.
const NEGLIGIBLE: f64 = 1e-11;
const MOST_KEPT_ENTRIES: usize = 4096;

/// A weight for each form, not positive for the inequalities. `values` has each form at all the `corners`.
pub(in crate::real) fn separating_weights(
    values: &[f64],
    corners: usize,
    equations: usize,
) -> Option<Scratch> {
    if values.len() > MOST_KEPT_ENTRIES {
        return weights_on(&mut Tableau::default(), values, corners, equations);
    }
    // Allocating a small tableau would take a tenth of the time.
    thread_local!(static KEPT: RefCell<Tableau> = RefCell::default());
    KEPT.with_borrow_mut(|tableau| weights_on(tableau, values, corners, equations))
}

fn weights_on(tableau: &mut Tableau, values: &[f64], corners: usize, equations: usize) -> Option<Scratch> {
    let is_needed =
        |&(index, form): &(usize, &[f64])| index < equations || form.iter().any(|&value| value < 0.0);
    let forms: Scratch<(usize, &[f64])> =
        values.chunks_exact(corners).enumerate().filter(is_needed).collect();
    let mut scales = Scratch::<f64>::new();
    for (row, entries) in tableau.reset(corners, forms.len() + 1).enumerate() {
        let Some((_, form)) = forms.get(row) else {
            entries.fill(1.0);
            entries[corners] = -1.0;
            break;
        };
        let scale = 1.0 / (dot(form, form).sqrt() + 1e-30);
        entries.iter_mut().zip(*form).for_each(|(entry, value)| *entry = value * scale);
        scales.push(scale);
    }
    tableau.is_tight[corners..][..equations].fill(true);
    tableau.is_tight[corners + forms.len()] = true;
    let Search::Stuck(row) = tableau.seek(3 * forms.len(), NEGLIGIBLE, corners) else { return None };
    let mut weights = Scratch::from_elem(0.0, values.len() / corners);
    for (row, multiplier) in tableau.multipliers(row).filter(|&(row, _)| row < forms.len()) {
        let (index, weight) = (forms[row].0, -multiplier * scales[row]);
        weights[index] = if index < equations { weight } else { weight.min(0.0) };
    }
    Some(weights)
}
