//! The options of the subcommands about ideals and their real points.

use clap::{Args, ValueEnum};

use super::Input;

#[derive(Args)]
#[command(next_help_heading = "Questions about totally mixed equilibria")]
#[group(conflicts_with = "IdealQuestions")]
pub struct RealQuestions {
    /// Find one, or prove that there is none
    #[arg(long)]
    pub find: bool,
    /// Find one that pays each player more than this, as in 1,3/2
    #[arg(long, value_name = "PAYOFFS", allow_hyphen_values = true)]
    pub above: Option<String>,
    /// For each Nash equilibrium, find one that pays every player more
    #[arg(long)]
    pub improve: bool,
    /// Give so many, spread over the set
    #[arg(long, value_name = "COUNT")]
    pub samples: Option<usize>,
    /// Bound the supremum of: welfare, a player's payoff, or a list with a weight for each player
    #[arg(long, value_name = "OBJECTIVE", allow_hyphen_values = true)]
    pub supremum: Option<String>,
    /// How far apart those bounds may be
    #[arg(long, default_value = "1/1000", requires = "supremum")]
    pub tolerance: String,
    /// Where they form a curve, give its arcs and their ends
    #[arg(long)]
    pub arcs: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Questions about their payoffs")]
#[group(conflicts_with = "IdealQuestions")]
pub struct RegionQuestions {
    /// Find one with exactly these payoffs, as in 1,3/2
    #[arg(long, value_name = "PAYOFFS", allow_hyphen_values = true)]
    pub at: Option<String>,
    /// List the vertices of the polytope of all with those payoffs
    #[arg(long, requires = "at")]
    pub vertices: bool,
    /// For two players, give the payoff region exactly
    #[arg(long)]
    pub region: bool,
    /// Give boxes inside and outside it, down to so many parts of each player's range
    #[arg(long, value_name = "RESOLUTION")]
    pub boxes: Option<usize>,
}

#[derive(Args)]
#[command(next_help_heading = "Questions about real zeros")]
#[group(conflicts_with = "to")]
pub struct DomainQuestions {
    /// Find one in a closed box, with one side for all variables or one for each, as in -1..1,0..2
    #[arg(long, value_name = "SIDES", allow_hyphen_values = true, group = "domain")]
    pub in_box: Option<String>,
    /// Find one whose coordinates are not negative and add up to 1
    #[arg(long, group = "domain")]
    pub in_simplex: bool,
    /// A polynomial that must be positive there
    #[arg(long, value_name = "POLYNOMIAL", allow_hyphen_values = true, requires = "domain")]
    pub positive: Vec<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Questions about the ideal")]
pub struct IdealQuestions {
    /// Give its dimension and degree
    #[arg(long)]
    pub dim: bool,
    /// Give its reduced Groebner basis
    #[arg(long)]
    pub basis: bool,
    /// Give its minimal primes
    #[arg(long)]
    pub decompose: bool,
    /// Give a primary decomposition
    #[arg(long)]
    pub primary: bool,
    /// Give its radical
    #[arg(long)]
    pub radical: bool,
    /// Give its real points, if it has dimension 0
    #[arg(long)]
    pub real_points: bool,
    /// Give its Hilbert polynomial and its arithmetic genus
    #[arg(long)]
    pub hilbert: bool,
    /// Tell whether it is smooth: as a projective scheme if its generators are homogeneous, and else as an affine one
    #[arg(long)]
    pub smooth: bool,
    /// Give its singular locus
    #[arg(long)]
    pub singular: bool,
    /// Write it as input for another program
    #[arg(long, value_name = "PROGRAM", conflicts_with_all = ["dim", "basis", "decompose", "primary", "radical", "real_points", "hilbert", "smooth", "singular"])]
    pub to: Option<Program>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Program {
    Macaulay2,
    Singular,
    Msolve,
}

#[derive(Args)]
pub struct Dependency {
    #[command(flatten)]
    pub input: Input,
    /// Give each player's Spohn matrix, and the Konstanz matrix
    #[arg(long, conflicts_with_all = ["to", "RealQuestions", "RegionQuestions"])]
    pub matrices: bool,
    /// Give the minors of this size of the Konstanz matrix too
    #[arg(long, value_name = "SIZE", requires = "matrices")]
    pub minors: Option<usize>,
    /// For a 2x2 game, tell whether the Spohn curve is smooth, and give its j-invariant
    #[arg(long, conflicts_with_all = ["smooth", "to", "RealQuestions", "RegionQuestions"])]
    pub curve: bool,
    #[command(flatten)]
    pub real: RealQuestions,
    #[command(flatten)]
    pub region: RegionQuestions,
    #[command(flatten)]
    pub questions: IdealQuestions,
}

#[derive(Args)]
pub struct Model {
    /// The edges of a graph on the players, as in 0-1,1-2; none for no edge
    #[arg(long, value_name = "EDGES", conflicts_with = "statement")]
    pub graph: Option<String>,
    /// "A;B|C" says that the players A are independent of B given C, as in "0;2|1" or "0,1;2"
    #[arg(long, value_name = "A;B|C")]
    pub statement: Vec<String>,
}

#[derive(Args)]
pub struct Ci {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub model: Model,
    /// Give the dimension and degree for a generic game of the format, which may stand for the file, as in 2x2x2
    #[arg(long, conflicts_with_all = ["RealQuestions", "IdealQuestions"])]
    pub generic: bool,
    #[command(flatten)]
    pub real: RealQuestions,
    #[command(flatten)]
    pub questions: IdealQuestions,
}

#[derive(Args)]
pub struct IdealJob {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub questions: IdealQuestions,
    #[command(flatten)]
    pub domain: DomainQuestions,
}
