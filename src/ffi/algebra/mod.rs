//! Exports for rings, polynomials and ideals, and for the ideals of a game.

mod ci_model;
mod decomposition;
mod factorization;
mod game_ideals;
mod ideal;
mod ideal_operations;
mod invariants;
mod matrix;
mod polynomial;
mod probability_ring;
mod ring;
mod ring_map;
mod spohn_curve;

pub(super) use ci_model::gt_ci_model;
pub(super) use ideal::gt_ideal;
pub(super) use polynomial::gt_polynomial;
pub(super) use ring::gt_ring;

fn cloned<T: Clone>(items: Vec<&T>) -> Vec<T> {
    items.into_iter().cloned().collect()
}
