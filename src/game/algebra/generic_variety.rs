//! The Spohn CI variety of a generic game, from a format and a model alone.
//!
//! For disjoint cliques the model is a product of projective spaces, on which each player's equations cut out a known class (Portakal
//! and Sendra-Arranz, *Nash conditional independence curve*, and *Game theory of undirected graphical models*). Any other model gets a
//! random game modulo a large prime.

use super::{CiModel, Graph};
use crate::arith::{Integer, Natural, Rational, to_big_uint};
use crate::context::{Job, Route};
use crate::game::Game;
use crate::game::format::check_format;
use crate::poly::text::Json;
use crate::poly::{Field, Poly, Ring, sparse::check_degree};
use crate::real::JSON_VERSION;
use crate::{BigUint, Context, Error, Result};

const PRIME: u64 = (1 << 31) - 1;

/// The size of a projective variety, from [`CiModel::generic_variety`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GenericVariety {
    dim: i64,
    degree: BigUint,
    genus: Option<BigUint>,
    proved: bool,
}

impl GenericVariety {
    /// The projective dimension, one less than that of the ideal; −1 if it is empty.
    pub fn dim(&self) -> i64 {
        self.dim
    }

    /// The degree; 0 if it is empty.
    pub fn degree(&self) -> BigUint {
        self.degree.clone()
    }

    /// The arithmetic genus, if it is a connected curve.
    pub fn genus(&self) -> Option<BigUint> {
        self.genus.clone()
    }

    /// Whether it comes from a formula, and not from a random game.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// With the keys `version`, `proved`, `dim`, and `degree` and `genus` as strings.
    pub fn to_json(&self) -> String {
        let (degree, genus) = (Json::text(&self.degree), self.genus.as_ref().map(Json::text).into());
        Json::object([
            ("version", JSON_VERSION.into()),
            ("proved", self.proved.into()),
            ("dim", self.dim.into()),
            ("degree", degree),
            ("genus", genus),
        ])
        .compact()
    }
}

/// Each clique as its players' numbers of strategies, if no path of two edges lacks the third. Players without a choice do not count.
fn cliques(graph: &Graph, format: &[usize]) -> Option<Vec<Vec<usize>>> {
    let (edges, choosers) =
        (graph.edges(), Vec::from_iter((0..format.len()).filter(|&player| format[player] > 1)));
    let near =
        |own: usize| {
            Vec::from_iter(choosers.iter().copied().filter(|&other| {
                other == own || edges.binary_search(&(own.min(other), own.max(other))).is_ok()
            }))
        };
    let all = Vec::from_iter((0..format.len()).map(near));
    let leaders = choosers.iter().filter(|&&player| all[player][0] == player);
    let is_closed = choosers.iter().all(|&player| all[player].iter().all(|&other| all[other] == all[player]));
    is_closed
        .then(|| leaders.map(|&leader| all[leader].iter().map(|&player| format[player]).collect()).collect())
}

fn by_intersection(cliques: &[Vec<usize>], job: &Job) -> Result<GenericVariety> {
    let (count, field) = (cliques.len(), Field::Rationals);
    let tops = Vec::from_iter(
        cliques
            .iter()
            .map(|clique| clique.iter().fold(1, |cells: usize, &own| cells.saturating_mul(own)) - 1),
    );
    check_degree(tops.iter().fold(0, |sum, &top| top.saturating_add(sum)))?;
    let times = |a: &Poly, b: &Poly| -> Result<Poly> {
        Ok(a.mul(b, job)?.map_terms(count, |old, new| {
            new.copy_from_slice(old);
            old.iter().zip(&tops).all(|(&power, &top)| usize::from(power) <= top).into()
        }))
    };
    let own = Vec::from_iter((0..count).map(|at| Poly::variable(field, count, at)));
    let (all, mut class, mut dim) =
        (Poly::sum(field, count, own.clone()), Poly::one(field, count), tops.iter().sum::<usize>());
    // The canonical class of the model plus the classes of the equations, where they are a complete intersection.
    let mut adjoint = Poly::zero(field, count);
    for ((clique, own), &top) in cliques.iter().zip(&own).zip(&tops) {
        adjoint = &adjoint - &own.scale(&(top + 1).into());
        for &strategies in clique {
            // A lone player is indifferent. For another, a matrix with columns of the classes `own` and `all` has rank 1 (Porteous).
            let (step, mut power) = (if clique.len() == 1 { &all - own } else { all.clone() }, class.clone());
            let more = if clique.len() == 1 { Poly::zero(field, count) } else { own.clone() };
            for _ in 1..strategies {
                power = times(&power, &more)?;
                (class, dim, adjoint) =
                    (&times(&class, &step)? + &power, dim - 1, &(&adjoint + &step) + &more);
            }
        }
    }
    let number = |top: Poly| if top.is_zero() { Rational::ZERO } else { top.coefficient(0) }.floor();
    let degree = number((0..dim).try_fold(class.clone(), |class, _| times(&class, &all))?);
    let genus =
        (dim == 1 && !degree.is_zero()).then_some(number(times(&class, &adjoint)?) / 2 + Integer::ONE);
    let natural = |value: Integer| Natural::try_from(value).ok().map(|value| to_big_uint(&value));
    let dim = if degree.is_zero() { -1 } else { dim as i64 };
    Ok(GenericVariety {
        dim,
        degree: natural(degree).unwrap_or_default(),
        genus: genus.and_then(natural),
        proved: true,
    })
}

impl CiModel {
    /// The dimension and degree of the Spohn CI variety of a generic game of this format, and its genus if it is a curve.
    ///
    /// For a graph of disjoint cliques a formula gives them. Otherwise they are those of a random game modulo a large prime, which
    /// takes as long as [`Game::spohn_ci`] and is unsupported where a proof is required.
    pub fn generic_variety(&self, context: &Context, format: &[usize]) -> Result<GenericVariety> {
        let job = context.start()?;
        check_format(format)?;
        self.check_players(format)?;
        let by_formula = || {
            self.graph()
                .and_then(|graph| cliques(graph, format))
                .map(|cliques| by_intersection(&cliques, &job))
                .transpose()
        };
        if let Some(variety) = job.attempt(Route::ChowRing, by_formula)? {
            return Ok(variety);
        } else if job.requires_proof() {
            return Err(Error::unsupported(
                "the size of a generic variety is proved only for a graph of disjoint cliques",
            ));
        }
        job.trust_chance();
        let game = Game::random(format, &Ring::new(PRIME, &[""; 0])?, job.random(format).word())?;
        let ideal = game.spohn_ci(context, self)?;
        let dim = (ideal.dim(context)? - 1).max(-1);
        let genus = if dim == 1 { BigUint::try_from(ideal.genus(context)?).ok() } else { None };
        Ok(GenericVariety {
            dim,
            degree: if dim < 0 { 0 } else { ideal.degree(context)? }.into(),
            genus,
            proved: false,
        })
    }
}
