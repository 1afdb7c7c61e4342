//! The command line. The help, the manual pages and the completions all come from these definitions.

mod algebra;

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};
use gametheory::game::{FileFormat, GameKind};

pub use algebra::*;

const CLOSING_HELP: &str = "\
A game is a table (CSV, Markdown, pasted cells or .xlsx), Gambit's .nfg or .efg, or JSON. Players and strategies go by \
their labels, or by their numbers from 0.

Exit status: 0 for a complete answer, 1 for a failure, 2 for a wrong command line, and 3 for an answer that a time limit \
or Ctrl-C left partial. A second Ctrl-C ends the command at once, with 130.

Example: gametheory solve game.csv";

/// Exact equilibria of finite games
#[derive(Parser)]
#[command(name = "gametheory", version, after_help = CLOSING_HELP, max_term_width = 100)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Common options")]
pub struct Settings {
    /// Write JSON
    #[arg(long, global = true)]
    pub json: bool,
    /// Write LaTeX, and pictures as TikZ, as is done for an --output that ends in .tex
    #[arg(long, global = true, conflicts_with = "json")]
    pub latex: bool,
    /// Write to this file, and not to standard output
    #[arg(short, long, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Stop after so long, and print what was found; 0 means never [default: 10 for solve, else 0]
    #[arg(short, long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// The memory that a computation may take [default: three quarters of what is free]
    #[arg(long, global = true, value_name = "MEGABYTES", value_parser = clap::value_parser!(u32).range(1..))]
    pub memory_limit: Option<u32>,
    /// The number of threads; 0 means one for each core. No answer depends on it
    #[arg(long, global = true, default_value_t = 0, value_parser = clap::value_parser!(u16).range(..=1024))]
    pub threads: u16,
    /// The seed of every random choice
    #[arg(long, global = true, default_value_t = 0)]
    pub seed: u64,
    /// Prove the answer, so that it does not rest on random primes
    #[arg(long, global = true)]
    pub proof: bool,
    /// Show no progress bar
    #[arg(short, long, global = true)]
    pub quiet: bool,
}

impl Settings {
    /// That of the output's name, in lower case.
    pub fn ending(&self) -> Option<String> {
        Some(self.output.as_ref()?.extension()?.to_str()?.to_lowercase())
    }

    pub fn is_latex(&self) -> bool {
        !self.json && (self.latex || self.ending().as_deref() == Some("tex"))
    }

    /// These settings, and those of `other` where none is given.
    pub fn or(self, other: &Self) -> Self {
        Self {
            json: self.json || other.json,
            latex: self.latex || other.latex,
            output: self.output.or(other.output.clone()),
            time_limit: self.time_limit.or(other.time_limit),
            memory_limit: self.memory_limit.or(other.memory_limit),
            threads: if self.threads == 0 { other.threads } else { self.threads },
            seed: if self.seed == 0 { other.seed } else { self.seed },
            proof: self.proof || other.proof,
            quiet: self.quiet || other.quiet,
        }
    }
}

fn seconds(text: &str) -> Result<Duration, String> {
    match text.parse::<f64>() {
        Ok(0.0) => Ok(Duration::MAX),
        Ok(seconds) if seconds > 0.0 => Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)),
        _ => Err("give a number of seconds, such as 30 or 0.5".into()),
    }
}

fn part(text: &str) -> Result<(usize, usize), String> {
    let numbers = text.split_once('/').and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
    numbers.ok_or_else(|| "give the part and the number of parts, as in 0/16".into())
}

#[derive(Subcommand)]
pub enum Command {
    #[command(flatten)]
    Job(Job),
    /// Make random games
    Random(Random),
    /// Answer a question for each game of a JSON Lines file, on all cores and in order
    ///
    /// Each line that is not blank gives one line of JSON. A bad one gives {"line": N, "error": "..."}, and the rest go
    /// on. The time limit is for each game.
    ///
    /// Example: gametheory random 2x3 --count 1000 | gametheory batch -- correlated --f-vector
    Batch {
        /// A game on each line; - or nothing is standard input
        file: Option<PathBuf>,
        /// The subcommand to run on each game, with its options [default: nash]
        #[arg(last = true)]
        job: Vec<String>,
    },
    /// Write the completions for a shell
    Completions { shell: clap_complete::Shell },
    /// Write the manual page, as in: gametheory manual | man -l -
    Manual {
        /// Write the page of each subcommand too, into this folder
        #[arg(long)]
        folder: Option<PathBuf>,
    },
}

/// A question about one input.
#[derive(Subcommand)]
pub enum Job {
    /// Summarize a game on one screen: its equilibria, dominated strategies and correlated welfare
    Solve(Input),
    /// List the Nash equilibria
    Nash(Nash),
    /// State the set of Nash equilibria: its connected components, their pieces and their payoffs
    Components(Input),
    /// Tell which equilibria are strict, regular, undominated or perfect, and give their indices
    Refine(Refine),
    /// Follow the Nash equilibria of a game with parameters: along one, over the plane of two, or by their discriminant
    Family(Family),
    /// Describe the polytope of correlated equilibria, or optimize over it
    Correlated(Correlated),
    /// Find dependency equilibria and their payoffs, or give their Spohn ideal
    Dependency(Dependency),
    /// Find the conditional independence equilibria of a model, or give their ideal
    Ci(Ci),
    /// Examine and decompose an ideal in JSON, or the Nash ideal of a game
    Ideal(IdealJob),
    /// Count totally mixed equilibria: the most for a format such as 3x3x3, or a game's along its parameter
    Count(Input),
    /// Remove dominated strategies
    Dominated(Dominated),
    /// Find what a player can secure
    Maximin(Maximin),
    /// Check exactly whether a point is an equilibrium
    Check(Check),
    /// Draw the feasible, correlated and Nash payoffs of two or three players and their payoff region, as SVG or TikZ
    Picture(Picture),
    /// Write a game in another format
    Convert(Convert),
}

#[derive(Args)]
pub struct Input {
    /// The game; - or nothing is standard input
    pub file: Option<PathBuf>,
    /// What the content leaves open: zero-sum or symmetric for a single matrix; or grid, blocks, rows, lrsnash, gam,
    /// nfg, efg or json
    #[arg(short, long, value_name = "FORM")]
    pub format: Option<FileFormat>,
    /// The sheet of a workbook that has several
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// Give a parameter a value, as in e=1/2
    #[arg(long, value_name = "NAME=VALUE")]
    pub set: Vec<String>,
    /// Take the payoffs modulo a prime, which makes ideals far quicker
    #[arg(long, value_name = "PRIME")]
    pub modulo: Option<u32>,
    /// Take the parameters as generic, so that ideals lie over their field of fractions
    #[arg(long)]
    pub fractions: bool,
}

#[derive(Args)]
pub struct Family {
    #[command(flatten)]
    pub input: Input,
    /// Give only the discriminant, as is done for more than two parameters
    #[arg(long, conflicts_with_all = ["between", "picture", "strategy"])]
    pub discriminant: bool,
    /// For one parameter, its open interval, as in 0..1 or 0..; for two, the window of the picture, as in 0..1,-2..2
    #[arg(long, value_name = "LOW..HIGH", allow_hyphen_values = true)]
    pub between: Option<String>,
    /// Draw the bifurcation diagram or the phase diagram, as is done for an --output that ends in .svg or .tex
    #[arg(long)]
    pub picture: bool,
    /// The player of the bifurcation diagram [default: the first]
    #[arg(long)]
    pub player: Option<String>,
    /// The strategy whose probability it shows [default: the first]
    #[arg(long)]
    pub strategy: Option<String>,
}

#[derive(Args)]
pub struct Nash {
    #[command(flatten)]
    pub input: Input,
    /// Only the pure ones
    #[arg(long, group = "kind")]
    pub pure: bool,
    /// Only one, which is far quicker in a large game
    #[arg(long, group = "kind")]
    pub one: bool,
    /// Only those of a symmetric game in which all play alike
    #[arg(long, group = "kind")]
    pub symmetric: bool,
    /// Only those that use every strategy
    #[arg(long, group = "kind")]
    pub totally_mixed: bool,
    /// Give irrational probabilities as radicals or roots of polynomials too, which can take far longer
    #[arg(long, conflicts_with = "pure")]
    pub exact: bool,
    /// Write each as a line of JSON once it is found, and keep none
    #[arg(long, group = "kind", conflicts_with = "exact")]
    pub stream: bool,
    /// Only count them, and keep none: for two players the extreme ones
    #[arg(long, group = "kind", conflicts_with = "exact")]
    pub count: bool,
    /// Run one part of the search, from 0/N to N-1/N, and write JSON for --merge
    #[arg(long, value_name = "I/N", value_parser = part, group = "kind", conflicts_with = "exact")]
    pub part: Option<(usize, usize)>,
    /// Make the answer from these files of --part; give the game first
    #[arg(long, value_name = "PART", num_args = 1.., group = "kind")]
    pub merge: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Correlated {
    #[command(flatten)]
    pub input: Input,
    /// Take the coarse correlated equilibria
    #[arg(long)]
    pub coarse: bool,
    /// Take the polytope of their expected payoffs
    #[arg(long)]
    pub payoffs: bool,
    /// Give the dimension alone, unless more is asked for
    #[arg(long)]
    pub dim: bool,
    /// List the vertices, as is done by default
    #[arg(long)]
    pub vertices: bool,
    /// Write each vertex as a line of JSON once it is found, and keep none
    #[arg(long, conflicts_with_all = ["count", "dim", "facets", "f_vector", "combinatorial_type", "nash_faces", "maximize", "minimize"])]
    pub stream: bool,
    /// Count the vertices, and keep none
    #[arg(long, conflicts_with_all = ["maximize", "minimize"])]
    pub count: bool,
    /// List the facets a.x <= b and the equations a.x = b, as rows (a, b)
    #[arg(long)]
    pub facets: bool,
    /// Count the faces of each dimension
    #[arg(long)]
    pub f_vector: bool,
    /// Give the combinatorial type, and the order of its automorphism group
    #[arg(long = "type", conflicts_with_all = ["maximize", "minimize"])]
    pub combinatorial_type: bool,
    /// For each point of `nash`, give the dimension and the vertices of the face in which it lies
    #[arg(long, conflicts_with_all = ["coarse", "payoffs", "maximize", "minimize"])]
    pub nash_faces: bool,
    /// Find the most of: welfare, a player's payoff, or a list with a weight for each cell
    #[arg(long, value_name = "OBJECTIVE", allow_hyphen_values = true, conflicts_with_all = ["payoffs", "dim", "vertices", "facets", "f_vector"])]
    pub maximize: Option<String>,
    /// Find the least
    #[arg(long, value_name = "OBJECTIVE", allow_hyphen_values = true, conflicts_with_all = ["payoffs", "dim", "vertices", "facets", "f_vector", "maximize"])]
    pub minimize: Option<String>,
}

#[derive(Args)]
pub struct Picture {
    #[command(flatten)]
    pub input: Input,
    /// Whether to draw the payoffs of the dependency equilibria [default: true for up to 12 cells]
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    pub region: Option<bool>,
    /// Draw the Nash equilibria of a 2x2 game in the square, or of a 2x2x2 game in the cube
    #[arg(long, conflicts_with = "region")]
    pub equilibria: bool,
}

#[derive(Args)]
pub struct Refine {
    #[command(flatten)]
    pub input: Input,
    /// For two players, tell also which of the points are proper
    #[arg(long)]
    pub proper: bool,
    /// For a symmetric game of two, list the evolutionarily stable strategies instead
    #[arg(long, conflicts_with = "proper")]
    pub stable: bool,
}

#[derive(Args)]
pub struct Dominated {
    #[command(flatten)]
    pub input: Input,
    /// Let weak dominance do, which can lose equilibria
    #[arg(long)]
    pub weak: bool,
    /// Let mixes dominate too, as solve does
    #[arg(long)]
    pub mixed: bool,
    /// Stop after one round
    #[arg(long)]
    pub once: bool,
    /// Write the smaller game, as is done for an --output that ends in .csv or .nfg
    #[arg(long, value_name = "FORM")]
    pub to: Option<GameForm>,
}

#[derive(Args)]
pub struct Maximin {
    #[command(flatten)]
    pub input: Input,
    /// The player [default: the first]
    #[arg(long)]
    pub player: Option<String>,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub input: Input,
    /// For nash, a strategy or a list of probabilities for each player, as in "Bach; 2/5, 3/5". For the other kinds, a
    /// probability for each cell, with the last player's strategy varying fastest
    #[arg(short, long, allow_hyphen_values = true)]
    pub point: String,
    /// The kind of equilibrium [default: nash, or ci with a model]
    #[arg(long)]
    pub kind: Option<Kind>,
    #[command(flatten)]
    pub model: Model,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Kind {
    Nash,
    Correlated,
    Coarse,
    Dependency,
    Ci,
}

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    pub input: Input,
    /// The form to write [default: by the ending of --output, or else json]
    #[arg(long, value_name = "FORM")]
    pub to: Option<GameForm>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum GameForm {
    Json,
    /// Gambit's strategic form
    Nfg,
    /// A row for each profile
    Csv,
    /// The first rows and columns, to look at
    Table,
}

#[derive(Args)]
pub struct Random {
    /// Each player's number of strategies, as in 2x3x2
    pub format: String,
    /// The integers to draw from, as in 0..9 [default: -1000..1000, or all residues]
    #[arg(long, value_name = "LOW..HIGH", allow_hyphen_values = true)]
    pub range: Option<String>,
    /// Take the payoffs modulo a prime
    #[arg(long, value_name = "PRIME")]
    pub modulo: Option<u32>,
    /// Draw from so many payoffs that ties are rare, among the general, symmetric or zero-sum games
    #[arg(long, value_name = "KIND", num_args = 0..=1, require_equals = true, default_missing_value = "general", conflicts_with = "range")]
    pub generic: Option<GameKind>,
    /// Make so many, as JSON Lines, with the seeds from --seed on
    #[arg(long, conflicts_with = "to")]
    pub count: Option<u64>,
    /// The form to write [default: by the ending of --output, or else json]
    #[arg(long, value_name = "FORM")]
    pub to: Option<GameForm>,
}

impl Job {
    pub fn input(&self) -> &Input {
        match self {
            Self::Solve(input) | Self::Components(input) | Self::Count(input) => input,
            Self::Nash(Nash { input, .. })
            | Self::Family(Family { input, .. })
            | Self::Correlated(Correlated { input, .. })
            | Self::Dependency(Dependency { input, .. })
            | Self::Ci(Ci { input, .. })
            | Self::Ideal(IdealJob { input, .. })
            | Self::Dominated(Dominated { input, .. })
            | Self::Refine(Refine { input, .. })
            | Self::Maximin(Maximin { input, .. })
            | Self::Picture(Picture { input, .. })
            | Self::Check(Check { input, .. })
            | Self::Convert(Convert { input, .. }) => input,
        }
    }
}
