//! The sizes at which a dispatcher changes its route. They change the time, and never the mathematics.
//!
//! The figures are from `make bench SECTIONS=thresholds`, which forces either route, on two cores of an
//! AMD EPYC (Zen 5). Times of a millisecond vary by a factor of two.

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
    /// With less dimension to cut away, no section is tried. On four binary players a section takes 13 ms
    /// in dimension 2, where a basis takes 9; in dimension 3 it takes 44 ms against 170.
    least_section_dimension = 3;
    /// Nor with more variables, as its dense forms grow dear. The degree of a Spohn ideal takes 0.7 s in 256
    /// variables and 4.9 s in 512; a basis does not finish in that time.
    most_section_variables = 512;
    /// Where ties put components on coordinate hyperplanes, no larger section is tried. Sections solve a
    /// tied 2×3×2 path in 0.09 s against 0.86; unbounded, they take over 5 s on a 2^4 game that needs 1.9.
    most_tied_section_dimension = 2;
    /// Nor any over a smaller field, where they are seldom general. On a tied 2^4 game with two edges they
    /// take over 5 s against about 4 modulo 2 and 5, and 4.0 against 4.9 modulo 7.
    least_prime_for_ties = 7;
    /// Past this degree, primality is not tried by factor degrees, which would need over 10 GB. Below it they
    /// win more as the degree grows: 13 ms against 32 in degree 44, and 0.17 s against 3.4 in degree 265.
    most_sieved_degree = 30_000;
    /// A matrix of F4 with fewer entries stays on one thread. Sharing every matrix slows the Nash basis of
    /// six binary players from 26 to 36 ms.
    parallel_matrix_entries = 100_000;
    /// So does an exact reduction with fewer entries times rows. Two threads take 1.9 ms against 1.6 for the
    /// Nash basis of four binary players, and 0.51 s against 0.83 for five.
    parallel_exact_entries = 2_000;
    /// So do the tests for zero divisors on a basis with fewer terms. For one edge, two threads take 1.4 ms
    /// against 1.2 on three binary players, and 230 against 260 on five.
    parallel_basis_terms = 5_000;
    /// So do the runs for several primes, on inputs with fewer terms. For the Nash primes over QQ, sharing them out
    /// takes 1.3 ms against 0.9 for four binary players, and 0.17 s against 0.32 for 3^4.
    parallel_input_terms = 150;
    /// A square system with no more rows is solved by elimination, and a larger one by lifting. The two are level on
    /// an 8×8 game, and a zero-sum one of 50×50 takes 5.9 ms by lifting against 9.7.
    most_eliminated_rows = 5;
    /// The same, where an entry has more than 62 bits. With 40 digits, one equilibrium of 100×100 takes 18 ms against 23.
    most_eliminated_long_rows = 24;
    /// A linear program with more rows takes them in as they are violated. Up to the welfare of 30×30, the two are level.
    most_rows_watched_at_once = 200;
    /// A cone with no more rows times variables is searched on a dense tableau. Hotelling's game of 8×8×8 takes
    /// 0.15 s that way against 0.17.
    most_dense_cone_entries = 4_096;
    /// From so many cells on, two opposed players' correlated optimum is first sought at the coarse one. That takes
    /// 0.27 ms against 0.21 for a zero-sum game of 5×5, and 4.3 against 65 for 20×20.
    least_cells_bounded_coarsely = 100;
    /// Up to this dimension, a polytope's redundant rows are found from its other description. That takes
    /// 0.08 ms against 0.13 by linear programs for a 2×3 game, and 0.58 against 0.35 for 3×3.
    most_dimension_by_rays = 6;
    /// From this dimension on, redundant rows are removed before an enumeration. That doubles the 0.3 ms of a
    /// 3×3 game, and is lost in the 120 ms of 2×3×3.
    least_dimension_reduced = 10;
    /// More rows than this are enumerated in a random order, so that most redundant ones cut nothing off. It
    /// costs 1.1 ms against 0.8 for a 4×4 game, and nothing for 2×16.
    most_rows_unshuffled = 64;
    /// Where one of two players has so many times the other's strategies, the smaller polytope is listed
    /// whole. That takes 1.7 ms against 1.4 for 6×24, 4.0 against 6.7 for 6×48, and 62 against 130 for 6×192.
    lopsided_ratio = 8;
    /// A face of a best-response polytope with more coordinates goes straight to exact arithmetic. Filtering
    /// makes no difference to a tied 3×40 game, and slows a tied 2×200 game from 0.22 to 0.28 s.
    most_filtered_face = 64;
    /// Before a smaller search, such as that of 15×15 or 3×4×4, no linear program looks for dominated strategies.
    least_programmed_search = 16;
    /// A face of a best-response polytope with a larger dimension is examined by exact programs before it is listed.
    /// Those are slow at near-ties, and save most of the work in auctions.
    most_unchecked_dimension = 10;
    /// A game of two with fewer strategies in all stays on one thread. Two take 0.56 ms against 0.23 for 6×6,
    /// 0.9 against 1.1 for 10×10, and 6.0 against 8.9 for 14×14.
    parallel_labels = 20;
    /// With more strategies to choose from, each subset is tested before its supersets. That takes 20 ms
    /// against 10 for 4×4×4, the same for 4×4×8, and 28 against 64 for 3×3×12.
    most_untested_choices = 8;
    /// With more supports, relaxations prune a tree of them, in a game with ties or symmetry. That takes 0.7 ms against
    /// 0.5 for a 3×3×3 game, and 0.11 s against 0.28 for an auction of 6×6×6.
    most_listed_supports = 4_000;
    /// With more allowed cells, a branch is not tested by the correlated equilibria, whose program grows with them. The
    /// test takes a random 5×5×5 game from 1.45 s to 1.13, and a weakest link of 7^5 from over 5 s to 1.1.
    most_correlated_cells = 65_536;
    /// Where more players mix, classes of alike ones are tried before subdivision. That takes 14 ms against 1.6 for a
    /// public good of five players, and 0.16 s against 0.73 for nine.
    most_subdivided_mixers = 5;
    /// A curved support with more unknowns is solved in a chart. That makes no difference to a tied 2^4 game, and takes
    /// 2.7 s against over 5 for the lowest unique number of 5×5×5.
    most_uncharted_unknowns = 4;
    /// On a large tied support, a variety of higher degree stays in its chart. The lowest unique number of 5×5×5 then
    /// takes 1.3 s against over 5.
    most_lifted_degree = 10;
    /// A system with fewer corners is subdivided without a sieve. The two are level on a 2×2×3 game, and the sieve
    /// takes 3×3×3 from 1 ms to 0.5, and 5×5×5 from 1 s to 0.22.
    least_sifted_corners = 16;
    /// After so many cells for each corner, subdivision starts again with linear programs. With them from the start, a
    /// random 4×4×4 game takes 16 ms against 46 without, and Hotelling's of 9×9×9 takes 0.9 s against over 5.
    plain_cells_per_corner = 4;
    /// With more inequalities, a point is sought by climbing before any cylinder. That takes 0.13 s against 0.08 for an
    /// auction of 5×5×5, and 1.8 against 2.6 for 7×7×7.
    most_unclimbed_inequalities = 9;
    /// A longer polynomial is tested at a point by two primes, in a call that rests on primes already. That makes no
    /// difference to a tied 3×3×3 game, and takes 11 s against 50 for the lowest unique number of 4^4.
    most_expanded_coefficients = 2_000;
    /// A game with no more supports stays on one thread. Two take 1.9 ms against 0.9 for 243 supports, and
    /// 3.6 against 4.5 for 729.
    parallel_supports = 400;
    /// Only forms with values of so many bits are suspected of near-ties. Suspecting all takes 130 ms against 24 on
    /// the supports of sixteen tied games, and settles 2 of the 13 that stay undecided.
    least_near_tie_bits = 24;
    /// No more supports than this are solved exactly on one thread. Two take 2.2 ms against 1.6 for a tied
    /// 2×2×2 game, and 13 against 16 for 2^4.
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
