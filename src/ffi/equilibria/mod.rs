//! Exports for Nash equilibria: the whole answer, its points, continua and components; refinements; dominance; maximin.

mod answer;
mod continuum;
mod dominance;
mod maximin;
mod point;
mod refinement;
mod set;
mod stream;

pub(super) use answer::gt_equilibria;
pub(super) use dominance::gt_reduction;
pub(super) use maximin::gt_maximin;
pub(super) use point::gt_equilibrium;
pub(super) use refinement::gt_refinement;
pub(super) use set::gt_equilibrium_set;

/// A truth value, or -1 where it is undecided.
fn three_valued(value: Option<bool>) -> i32 {
    value.map_or(-1, i32::from)
}
