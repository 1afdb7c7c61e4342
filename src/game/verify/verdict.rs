//! The answer of a check, as data, as a sentence and as JSON.

use std::fmt;

use num_rational::BigRational;

use crate::Result;
use crate::game::Game;
use crate::game::algebra::Statement;
use crate::poly::text::{Json, quoted};

/// A sentence names no more strategies.
const MOST_NAMED: usize = 4;

/// Why a point is not an equilibrium.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Violation {
    /// A player gains by deviating.
    #[non_exhaustive]
    Deviation {
        /// Who gains.
        player: usize,
        /// The one recommendation that the player disobeys; `None` if they always play `to`.
        from: Option<usize>,
        /// The strategy that they play instead.
        to: usize,
        /// The rise in their expected payoff, not conditioned on the recommendation.
        gain: BigRational,
    },
    /// A player's expected payoff depends on which of their strategies is given, so the minor of these
    /// two rows of their Spohn matrix does not vanish.
    #[non_exhaustive]
    ConditionalPayoffs {
        /// Whose payoff it is.
        player: usize,
        /// The strategy with the least conditional expected payoff.
        from: usize,
        /// The strategy with the largest.
        to: usize,
        /// The difference between the two.
        gain: BigRational,
    },
    /// An equation `p(a,b,c) p(0,0,c) - p(a,0,c) p(0,b,c) = 0` of the model fails. There (0, 0) stands for the
    /// first strategies that have a positive probability with `c`, and the players outside the statement are summed out.
    #[non_exhaustive]
    Independence {
        /// The statement that does not hold.
        statement: Statement,
        /// The strategies of the players [`Statement::a`].
        a: Vec<usize>,
        /// The strategies of the players [`Statement::b`].
        b: Vec<usize>,
        /// The strategies `c` of the players [`Statement::given`].
        given: Vec<usize>,
        /// The value of the left side.
        minor: BigRational,
        /// What 0 stands for among the players [`Statement::a`].
        first_a: Vec<usize>,
        /// And among the players [`Statement::b`].
        first_b: Vec<usize>,
    },
    /// However the point is approached, one of these strategies of probability 0 pays its player more in the limit.
    #[non_exhaustive]
    UnusedStrategies {
        /// Each as its player and its number.
        strategies: Vec<(usize, usize)>,
    },
}

/// Whether a point is an equilibrium, and if not, why. It displays as a sentence with the game's labels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    violation: Option<Violation>,
    message: String,
}

impl Verdict {
    pub(super) fn new(game: &Game, concept: &str, violation: Option<Violation>) -> Self {
        let denial = |violation: &Violation| format!("not {concept}: {}", violation.explain(game));
        Self { message: violation.as_ref().map_or_else(|| concept.into(), denial), violation }
    }

    /// Whether the point is an equilibrium of the kind that was checked.
    pub fn is_equilibrium(&self) -> bool {
        self.violation.is_none()
    }

    /// The reason why it is not.
    pub fn violation(&self) -> Option<&Violation> {
        self.violation.as_ref()
    }

    /// An object with the keys `equilibrium`, `message` and `violation`. The last is null, or has a `kind`
    /// and the fields of the [`Violation`].
    pub fn to_json(&self) -> String {
        let object = Json::object([
            ("equilibrium", self.is_equilibrium().into()),
            ("message", Json::text(&self.message)),
            ("violation", self.violation.as_ref().map(Violation::json).into()),
        ]);
        object.compact()
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl Violation {
    fn explain(&self, game: &Game) -> String {
        let name = |noun: &str, index: usize, label: Result<&str>| match label.unwrap_or_default() {
            "" => format!("{noun} {index}"),
            label => format!("{noun} {index} ({})", quoted(label)),
        };
        let who = |&player: &usize| name("player", player, game.player_label(player));
        let what = |&player: &usize, &own: &usize| name("strategy", own, game.strategy_label(player, own));
        match self {
            Self::Deviation { player, from: None, to, gain } => {
                format!("{} gains {gain} by always playing {}", who(player), what(player, to))
            }
            Self::Deviation { player, from: Some(from), to, gain } => {
                let (from, to) = (what(player, from), what(player, to));
                format!("{} gains {gain} by playing {to} when told {from}", who(player))
            }
            Self::ConditionalPayoffs { player, from, to, gain } => {
                let (from, to) = (what(player, from), what(player, to));
                format!("{} expects {gain} more given {to} than given {from}", who(player))
            }
            Self::Independence { statement, a, b, given, minor, first_a, first_b } => {
                let is_plain = first_a.iter().chain(first_b).all(|&own| own == 0);
                let first = if is_plain {
                    String::new()
                } else {
                    format!(", with {first_a:?} and {first_b:?} for 0")
                };
                format!(
                    "{statement} fails, as p(a,b,c) p(0,0,c) - p(a,0,c) p(0,b,c) is {minor} for a = {a:?}, b = {b:?}, c = {given:?}{first}"
                )
            }
            Self::UnusedStrategies { strategies } => {
                let each = strategies
                    .iter()
                    .take(MOST_NAMED)
                    .map(|(player, own)| format!("{} of {}", what(player, own), who(player)));
                let more = if strategies.len() > MOST_NAMED { " or another unused one" } else { "" };
                format!(
                    "however the point is approached, {}{more} pays more in the limit",
                    Vec::from_iter(each).join(" or ")
                )
            }
        }
    }

    fn json(&self) -> Json<'_> {
        let switch = |kind: &str, player: usize, from: Option<usize>, to: usize, gain: &BigRational| {
            Json::object([
                ("kind", kind.into()),
                ("player", player.into()),
                ("from", from.into()),
                ("to", to.into()),
                ("gain", Json::text(gain)),
            ])
        };
        match self {
            Self::Deviation { player, from, to, gain } => switch("deviation", *player, *from, *to, gain),
            Self::ConditionalPayoffs { player, from, to, gain } => {
                switch("conditional_payoffs", *player, Some(*from), *to, gain)
            }
            Self::UnusedStrategies { strategies } => {
                let each = strategies.iter().map(|&(player, own)| {
                    Json::object([("player", player.into()), ("strategy", own.into())])
                });
                Json::object([("kind", "unused_strategies".into()), ("strategies", Json::list(each))])
            }
            Self::Independence { statement, a, b, given, minor, first_a, first_b } => {
                let groups = [("a", statement.a()), ("b", statement.b()), ("given", statement.given())];
                Json::object([
                    ("kind", "independence".into()),
                    ("statement", Json::object(groups.map(|(key, players)| (key, players.into())))),
                    ("a", a[..].into()),
                    ("b", b[..].into()),
                    ("given", given[..].into()),
                    ("minor", Json::text(minor)),
                    ("first_a", first_a[..].into()),
                    ("first_b", first_b[..].into()),
                ])
            }
        }
    }
}
