//! The sizes at which a dispatcher changes its route. No result depends on them.

#[derive(Clone, Debug)]
pub(crate) struct Thresholds {
    /// With less dimension to cut away, a section costs about as much as the ideal's own basis.
    pub(crate) least_section_dimension: usize,
    /// Past this many variables, the dense linear forms of a section cost more than they save.
    pub(crate) most_section_variables: usize,
    /// Where ties put components on coordinate hyperplanes, larger sections cost more than they save.
    pub(crate) most_tied_section_dimension: usize,
    /// Past this degree, primality is not tried by factor degrees.
    pub(crate) most_sieved_degree: usize,
    /// A matrix of F4 with fewer entries stays on one thread.
    pub(crate) parallel_matrix_entries: usize,
    /// An exact reduction with fewer entries times rows stays on one thread.
    pub(crate) parallel_exact_entries: usize,
    /// A basis with fewer terms is tested for zero divisors on one thread.
    pub(crate) parallel_basis_terms: usize,
    /// Up to this dimension, a polytope's other description is cheaper than a linear program for each row.
    pub(crate) most_dimension_by_rays: usize,
    /// From this dimension on, redundant rows are removed before an enumeration.
    pub(crate) least_dimension_reduced: usize,
    /// More rows than this are enumerated in a random order, so that most redundant ones cut nothing off.
    pub(crate) most_rows_unshuffled: usize,
    /// Where one of two players has so many times the other's strategies, the smaller polytope is listed whole.
    pub(crate) lopsided_ratio: usize,
    /// A face of a best-response polytope with more coordinates goes straight to exact arithmetic.
    pub(crate) most_filtered_face: usize,
    /// A game of two with fewer strategies in all stays on one thread.
    pub(crate) parallel_labels: usize,
    /// With more strategies to choose from, each subset is tested before its supersets.
    pub(crate) most_untested_choices: usize,
    /// A game with no more supports stays on one thread.
    pub(crate) parallel_supports: usize,
    /// No more supports than this are solved exactly on one thread.
    pub(crate) parallel_exact_supports: usize,
}

impl Default for Thresholds {
    fn default() -> Self {
        Self {
            least_section_dimension: 3,
            most_section_variables: 256,
            most_tied_section_dimension: 2,
            most_sieved_degree: 30_000,
            parallel_matrix_entries: 100_000,
            parallel_exact_entries: 2_000,
            parallel_basis_terms: 5_000,
            most_dimension_by_rays: 6,
            least_dimension_reduced: 10,
            most_rows_unshuffled: 64,
            lopsided_ratio: 8,
            most_filtered_face: 64,
            parallel_labels: 20,
            most_untested_choices: 5,
            parallel_supports: 400,
            parallel_exact_supports: 26,
        }
    }
}

#[cfg(test)]
impl Thresholds {
    pub(crate) fn all(value: usize) -> Self {
        Self {
            least_section_dimension: value,
            most_section_variables: value,
            most_tied_section_dimension: value,
            most_sieved_degree: value,
            parallel_matrix_entries: value,
            parallel_exact_entries: value,
            parallel_basis_terms: value,
            most_dimension_by_rays: value,
            least_dimension_reduced: value,
            most_rows_unshuffled: value,
            lopsided_ratio: value,
            most_filtered_face: value,
            parallel_labels: value,
            most_untested_choices: value,
            parallel_supports: value,
            parallel_exact_supports: value,
        }
    }
}
