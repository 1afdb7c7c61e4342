//! Monomial orders: rows of weights, with ties broken by the reverse lexicographic order.

use crate::poly::Exponent;

#[derive(Clone, Debug)]
pub(crate) struct Order {
    /// Compared in turn. The first row is the grading, by which F4 also selects its pairs.
    pub(super) weights: Vec<Vec<Exponent>>,
    /// The variables, smallest first: in a tie, the monomial with less of the first is larger.
    pub(super) ties: Vec<usize>,
}

impl Order {
    pub(crate) fn grevlex(variable_count: usize) -> Self {
        Self { weights: vec![vec![1; variable_count]], ties: (0..variable_count).rev().collect() }
    }

    /// Whether the degree bounds this one of the weights, which the exponents follow in the order of `ties`.
    pub(super) fn is_within_degree(&self, slot: usize) -> bool {
        match self.weights.get(slot) {
            Some(row) => row.iter().zip(&self.weights[0]).all(|(weight, degree)| weight <= degree),
            None => self.weights[0][self.ties[slot - self.weights.len()]] > 0,
        }
    }

    /// Gives `variable` another degree. Degree 0 needs a later [`Order::eliminating`] of that variable.
    pub(crate) fn with_degree(mut self, variable: usize, degree: Exponent) -> Self {
        self.weights[0][variable] = degree;
        self
    }

    /// Makes `variables` the smallest in ties, the last of them the smallest of all.
    pub(crate) fn ending_with(mut self, variables: &[usize]) -> Self {
        self.ties.retain(|variable| !variables.contains(variable));
        self.ties.splice(0..0, variables.iter().rev().copied());
        self
    }

    /// Next compares the degree in `variables`. On homogeneous polynomials this eliminates them.
    pub(crate) fn eliminating(mut self, variables: &[usize]) -> Self {
        let mut row = vec![0; self.ties.len()];
        variables.iter().for_each(|&variable| row[variable] = 1);
        self.weights.push(row);
        self
    }
}
