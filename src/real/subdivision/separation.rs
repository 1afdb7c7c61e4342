//! Guesses a combination of the forms that is positive at every corner of a cell.
//!
//! There is one unless some weights on the corners, with the sum 1, satisfy all the equations and
//! inequalities (Farkas' lemma). The dual simplex method looks for such weights, and where it gets stuck
//! its row is the combination. The caller checks the guess, so rounding here can do no harm.

use super::floats::Scratch;
use crate::arith::lp::{Search, Tableau};

/// Smaller entries of the tableau count as 0.
const NEGLIGIBLE: f64 = 1e-11;

/// A weight for each form, not positive for the inequalities. `values` has each form at all the `corners`.
pub(in crate::real) fn separating_weights(
    values: &[f64],
    corners: usize,
    equations: usize,
) -> Option<Scratch> {
    let is_needed =
        |&(index, form): &(usize, &[f64])| index < equations || form.iter().any(|&value| value < 0.0);
    let forms: Scratch<(usize, &[f64])> =
        values.chunks_exact(corners).enumerate().filter(is_needed).collect();
    let (mut tableau, mut scales) = (Tableau::default(), Scratch::<f64>::new());
    for (row, entries) in tableau.reset(corners, forms.len() + 1).enumerate() {
        let Some((_, form)) = forms.get(row) else {
            entries.fill(1.0);
            entries[corners] = -1.0;
            break;
        };
        let size = form.iter().fold(0.0, |size, value| if value.abs() > size { value.abs() } else { size });
        let scale = 1.0 / (size + 1e-30);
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
