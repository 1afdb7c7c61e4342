//! Exports for games with parameters: their equilibria along one, their discriminant and their chambers.

mod along;
mod discriminant;
mod stage;

pub(super) use stage::count_or_infinity;
