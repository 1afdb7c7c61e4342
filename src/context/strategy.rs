//! Every choice of method in one value: a switch for each short way, the source of primes, and the
//! thresholds at which a dispatcher changes its route.
//!
//! Users always get the default. Tests change it, to compare each short way with the general one
//! and to plant unlucky primes.

use super::thresholds::Thresholds;

/// Declares the routes, each with the words that verbose mode prints for it.
macro_rules! routes {
    (short { $($short:ident: $short_name:literal,)* } general { $($general:ident: $general_name:literal,)* }) => {
        /// A way to an answer. A short way has a switch, and hands over to a general one when it is off
        /// or does not work out.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Route {
            $($short,)*
            $($general,)*
        }

        impl Route {
            #[cfg(test)]
            pub(crate) const SHORT: &[Self] = &[$(Self::$short,)*];
            pub(crate) const ALL: &[Self] = &[$(Self::$short,)* $(Self::$general,)*];

            pub(crate) fn name(self) -> &'static str {
                match self {
                    $(Self::$short => $short_name,)*
                    $(Self::$general => $general_name,)*
                }
            }
        }
    };
}

routes! {
    short {
        MixedRows: "random combinations of rows",
        HilbertDriven: "a basis guided by its Hilbert series",
        TruncatedBasis: "a basis up to the needed degree",
        TapeLift: "a lift from random primes",
        TwoPrimes: "agreement of two random primes",
        ReplayedBasis: "a basis replayed for many primes",
        RegularSequence: "a section that shows a complete intersection",
        KnownFactors: "factors that the model predicts",
        SectionSaturation: "a section that proves a saturation",
        GeneralMinors: "generators that hold for all payoffs",
        Binomials: "variables that binomials invert",
        ZeroDivisorTest: "a test for zero divisors before dividing",
        AnnihilationTest: "a test whether a divisor changes anything",
        FactorDegrees: "primality from factor degrees",
        CohenMacaulay: "a section that rules out embedded primes",
        LinearRelations: "a component from linear relations",
        Substitution: "one linear equation after another",
        GuessedFibres: "a real point above a guess",
        Tangents: "a limit decided by tangents",
        GuidedSimplex: "a simplex start from floating point",
        WarmStart: "a simplex start from an earlier basis",
        LazyRows: "rows added as they are violated",
        RedundancyByRays: "redundant rows from the other description",
        Dominance: "dominated strategies removed",
        Cube: "a 2x2x2 game in closed form",
        Exclusion: "supports excluded by subdivision",
        Subdivision: "supports solved by subdivision",
        Sieve: "cells cut away in single precision",
        Tightening: "cells shrunk by linear programs",
        RaisedPrecision: "a near-tie settled with more digits",
        LabelTree: "a tree of labels",
        FarLabels: "the label that is farthest from both points shared out first",
        MixedDominance: "strategies that a mix dominates removed",
        ConstantSum: "a constant-sum game in disguise",
        Duplicates: "duplicate strategies merged",
        IndifferentPlayer: "a player who is indifferent",
        BimatrixRelaxation: "faces of best-response polytopes excluded by a relaxation",
        LemkeHowson: "an equilibrium from a path of pivots",
        SmallSupports: "an equilibrium among the small supports",
        TracedPath: "an equilibrium from a path in floating point",
        Beliefs: "supports excluded by one player's beliefs",
        CorrelatedRelaxation: "supports excluded by correlated equilibria",
        LinearSupports: "supports with linear conditions",
        OffBoundary: "subdivision away from a boundary with ties",
        Charts: "supports solved in ratios of probabilities",
        Symmetry: "one support of each orbit",
        AlikePlayers: "supports split by which players mix alike",
        CyclotomicFactors: "cyclotomic factors divided out",
        Inflation: "factors of a polynomial in a power of its variable",
        GuidedLattice: "lattice reduction steered by floating point",
        CollinearTerms: "factors of a polynomial in one monomial",
        Origin: "a finite cone as the origin",
        ConstantField: "a split by the equations of algebraic constants",
        RelativeDegrees: "primality from factor degrees over a number field",
        SpecialFibre: "primality from a special fibre",
        ComponentEquation: "an equation of a component from one of its points",
        EmbeddedLengths: "embedded components by their lengths",
        NewtonPoint: "a real point from Newton's method",
        RelaxedCells: "cells of a box excluded by linear programs",
        BlowUp: "corners of cells blown up",
        MiddlePayoffs: "a dependency equilibrium at middling payoffs",
        ConvexPieces: "convex pieces by their vertices",
        Slices: "equilibria joined where one player's mix differs",
        LocalDominance: "perfection refuted by a strategy that is better nearby",
        RoundedSigns: "signs at an equilibrium from floating point with error bounds",
        Regularity: "refinements that regularity or an index implies",
        Trembles: "perfection shown by simple trembles",
        IndexSum: "an index from the sum of all, or from a symmetry",
        RandomParameters: "random values for the parameters of a field",
        SmoothImage: "smoothness modulo a random prime",
        ChowRing: "a degree from intersection numbers",
        RegularFamily: "a family whose changes are where one condition is tight",
        ConfinedFamily: "a support that only special parameters allow",
        InterpolatedImages: "the equations of a branch by interpolation",
        SignsOfMinors: "a family of two players by the signs of its minors",
        FewerParameters: "parameters replaced by the linear forms that matter",
        SignCells: "a box divided by the signs of minors",
    }
    general {
        ExactReplay: "a run repeated in exact arithmetic",
        ExactCheck: "a lifted result checked in exact arithmetic",
        StepwiseSaturation: "saturation by one factor after another",
        Eliminants: "primes from the factors of an eliminant",
        SupportIdeals: "supports solved by their ideals",
        WholePolytope: "all vertices of a best-response polytope",
    }
}

/// A set of routes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Routes(pub(super) u128);

impl Routes {
    pub(crate) fn of(routes: &[Route]) -> Self {
        Self(routes.iter().fold(0, |bits, &route| bits | 1 << route as u32))
    }

    pub(crate) fn contains(self, route: Route) -> bool {
        self.0 & Self::of(&[route]).0 != 0
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Strategy {
    pub(crate) switched_off: Routes,
    /// Each computation over QQ takes its first primes from here, and a random one for `None` and afterwards.
    pub(crate) planted_primes: Vec<Option<u32>>,
    pub(crate) thresholds: Thresholds,
}
