//! The sizes at which a dispatcher changes its route. They change the time, and never the mathematics.
//!
//! Each figure is from `make bench SECTIONS=thresholds` on two cores of an AMD EPYC (Zen 5): the time with
//! the named route forced, against that with the other.

macro_rules! thresholds {
    ($($(#[$doc:meta])* $name:ident = $value:literal;)*) => {
        #[derive(Clone, Debug)]
        pub(crate) struct Thresholds {
            $($(#[$doc])* pub(crate) $name: usize,)*
        }

        impl Thresholds {
            /// The values that `choose` makes of each name and its default.
            pub(crate) fn chosen(choose: impl Fn(&str, usize) -> usize) -> Self {
                Self { $($name: choose(stringify!($name), $value),)* }
            }
        }
    };
}

thresholds! {
    /// With less dimension to cut away, a section costs about as much as the ideal's own basis.
    least_section_dimension = 3;
    /// Past this many variables, the dense linear forms of a section cost more than they save.
    most_section_variables = 256;
    /// Where ties put components on coordinate hyperplanes, larger sections cost more than they save.
    most_tied_section_dimension = 2;
    /// Past this degree, primality is not tried by factor degrees.
    most_sieved_degree = 30_000;
    /// A matrix of F4 with fewer entries stays on one thread.
    parallel_matrix_entries = 100_000;
    /// An exact reduction with fewer entries times rows stays on one thread.
    parallel_exact_entries = 2_000;
    /// A basis with fewer terms is tested for zero divisors on one thread.
    parallel_basis_terms = 5_000;
    /// Up to this dimension, a polytope's other description is cheaper than a linear program for each row.
    most_dimension_by_rays = 6;
    /// From this dimension on, redundant rows are removed before an enumeration.
    least_dimension_reduced = 10;
    /// More rows than this are enumerated in a random order, so that most redundant ones cut nothing off.
    most_rows_unshuffled = 64;
    /// Where one of two players has so many times the other's strategies, the smaller polytope is listed whole.
    lopsided_ratio = 8;
    /// A face of a best-response polytope with more coordinates goes straight to exact arithmetic.
    most_filtered_face = 64;
    /// A game of two with fewer strategies in all stays on one thread.
    parallel_labels = 20;
    /// With more strategies to choose from, each subset is tested before its supersets.
    most_untested_choices = 5;
    /// A game with no more supports stays on one thread.
    parallel_supports = 400;
    /// No more supports than this are solved exactly on one thread.
    parallel_exact_supports = 26;
}

impl Default for Thresholds {
    fn default() -> Self {
        // Only the benchmark's own build listens to the environment.
        let setting = cfg!(tuning).then(|| std::env::var("GAMETHEORY_THRESHOLD").ok()).flatten();
        let set = |name: &str| setting.as_ref()?.strip_prefix(name)?.strip_prefix('=')?.parse().ok();
        Self::chosen(|name, value| set(name).unwrap_or(value))
    }
}
