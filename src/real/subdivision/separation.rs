//! Guesses a combination of the forms that is positive at every corner of a cell.
//!
//! There is one unless some weights on the corners, with the sum 1, satisfy all the equations and
//! inequalities (Farkas' lemma). The dual simplex method looks for such weights, and where it gets stuck
//! its row is the combination. The caller checks the guess, so rounding here can do no harm.

use super::floats::{Scratch, dot};

/// Smaller entries of the tableau count as 0.
const NEGLIGIBLE: f64 = 1e-11;

/// A row for each form and a last one for the sum. A column for each corner, and then one for each row,
/// which records the combination. Those of the inequalities are also their slacks, and the last one is
/// also the right-hand side.
struct Tableau {
    entries: Vec<f64>,
    width: usize,
}

impl Tableau {
    fn row(&self, row: usize) -> &[f64] {
        &self.entries[row * self.width..][..self.width]
    }

    fn pivot(&mut self, row: usize, column: usize) {
        let (above, rest) = self.entries.split_at_mut(row * self.width);
        let (pivot_row, below) = rest.split_at_mut(self.width);
        let scale = 1.0 / pivot_row[column];
        pivot_row.iter_mut().for_each(|entry| *entry *= scale);
        for other in above.chunks_exact_mut(self.width).chain(below.chunks_exact_mut(self.width)) {
            let factor = other[column];
            other.iter_mut().zip(&*pivot_row).for_each(|(entry, pivot)| *entry -= factor * pivot);
        }
    }
}

/// The first place where `key` is largest, and that value.
fn largest(values: &[f64], key: impl Fn(f64) -> f64) -> (usize, f64) {
    let keys = values.iter().map(|&value| key(value)).enumerate();
    keys.fold((0, f64::NEG_INFINITY), |best, next| if next.1 > best.1 { next } else { best })
}

/// A weight for each form, not positive for the inequalities. `values` has each form at all the `corners`.
pub(super) fn separating_weights(values: &[f64], corners: usize, equations: usize) -> Option<Scratch> {
    let is_needed =
        |&(index, form): &(usize, &[f64])| index < equations || form.iter().any(|&value| value < 0.0);
    let forms: Scratch<(usize, &[f64])> =
        values.chunks_exact(corners).enumerate().filter(is_needed).collect();
    let (last, width) = (forms.len(), corners + forms.len() + 1);
    let mut tableau = Tableau { entries: vec![0.0; (last + 1) * width], width };
    let mut scales = Scratch::from_elem(0.0, last);
    for (row, entries) in tableau.entries.chunks_exact_mut(width).enumerate() {
        entries[corners + row] = 1.0;
        let Some((_, form)) = forms.get(row) else {
            entries[..corners].fill(1.0);
            break;
        };
        scales[row] = if row < equations { 1.0 } else { -1.0 } / (largest(form, f64::abs).1 + 1e-30);
        entries.iter_mut().zip(*form).for_each(|(entry, value)| *entry = value * scales[row]);
    }
    let weights_of = |row: &[f64], sign: f64| {
        let mut weights = Scratch::from_elem(0.0, values.len() / corners);
        for ((&(index, _), scale), entry) in forms.iter().zip(&scales).zip(&row[corners..]) {
            let weight = sign * entry * scale;
            weights[index] = if index < equations { weight } else { weight.min(0.0) };
        }
        Some(weights)
    };

    for row in 0..equations {
        match largest(&tableau.row(row)[..corners], f64::abs) {
            (column, size) if size > NEGLIGIBLE => tableau.pivot(row, column),
            _ => tableau.entries[row * width..][..width].fill(0.0),
        }
    }
    match largest(&tableau.row(last)[..corners], |entry| entry) {
        (column, size) if size > NEGLIGIBLE => tableau.pivot(last, column),
        _ => return weights_of(tableau.row(last), -1.0),
    }
    for _ in 0..3 * last {
        // The row whose value is furthest below 0, for its length.
        let mut worst = (0, 0.0);
        for (row, entries) in tableau.entries.chunks_exact(width).enumerate() {
            let value = entries[width - 1];
            if value < -NEGLIGIBLE {
                let distance = value * value / dot(&entries[..corners], &entries[..corners]);
                worst = if distance > worst.1 { (row, distance) } else { worst };
            }
        }
        if worst.1 == 0.0 {
            return None;
        }
        let entries = tableau.row(worst.0);
        let corner = largest(&entries[..corners], |entry| -entry);
        let slack = largest(&entries[corners + equations..width - 1], |entry| -entry);
        let (column, size) =
            if slack.1 > corner.1 { (corners + equations + slack.0, slack.1) } else { corner };
        if corner.1 < -0.99 * entries[width - 1] && slack.1 <= NEGLIGIBLE {
            return weights_of(entries, 1.0);
        }
        if size <= NEGLIGIBLE {
            return None;
        }
        tableau.pivot(worst.0, column);
    }
    None
}
