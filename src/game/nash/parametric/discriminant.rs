//! The polynomials in a game's parameters at which its equilibria can change, and why.

use hashbrown::HashMap;

use super::super::equilibria::choosers;
use super::super::payoffs::Support;
use super::stage::support_of_two;
use super::system::System;
use super::two::Side;
use crate::context::{Job, Route};
use crate::game::Game;
use crate::game::format::strides;
use crate::ideal::RawIdeal;
use crate::poly::factor::factor;
use crate::poly::text::Json;
use crate::poly::{Field, Poly, Polynomial, Ring};
use crate::polytope::bits::Bits;
use crate::real::{Cause, JSON_VERSION};
use crate::{Context, Result};

/// What happens to a solution of a support's equations. It is an equilibrium only where it is real and meets the inequalities.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum EventKind {
    /// Two solutions meet.
    Meeting,
    /// The probability of a strategy becomes 0, so that the solution leaves the support.
    Leaving,
    /// A strategy outside the support becomes a best response.
    BestResponse,
    /// The support has solutions that no nearby parameters have, mostly a continuum.
    Special,
    /// A continuum that all parameters have may change.
    Continuum,
}

impl EventKind {
    /// As in JSON: `meeting`, `leaving`, `best_response`, `special` or `continuum`.
    pub fn name(self) -> &'static str {
        ["meeting", "leaving", "best_response", "special", "continuum"][self as usize]
    }
}

/// What happens on one support where a factor of the discriminant vanishes.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Event {
    kind: EventKind,
    support: Support,
    strategy: Option<(usize, usize)>,
}

impl Event {
    /// What happens.
    pub fn kind(&self) -> EventKind {
        self.kind
    }

    /// For each player, the strategies with a positive probability, ascending.
    pub fn support(&self) -> &[Vec<usize>] {
        &self.support
    }

    /// The player and the strategy that leaves, or becomes a best response.
    pub fn strategy(&self) -> Option<(usize, usize)> {
        self.strategy
    }
}

/// An irreducible polynomial in the parameters, with what happens where it vanishes.
#[derive(Clone, Debug)]
pub struct DiscriminantFactor {
    polynomial: Polynomial,
    events: Vec<Event>,
}

impl DiscriminantFactor {
    /// Its coefficients are coprime integers, the first positive.
    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// By kind, and then by support.
    pub fn events(&self) -> &[Event] {
        &self.events
    }
}

/// The discriminant of a family, from [`Game::discriminant`].
#[derive(Clone, Debug)]
pub struct Discriminant {
    pub(in crate::game) game: Game,
    factors: Vec<DiscriminantFactor>,
    /// The equilibria can also differ where all the polynomials of one list vanish.
    pub(super) exceptions: Vec<Vec<Poly>>,
    pub(super) proved: bool,
}

type Findings = (Vec<(Poly, Event)>, Vec<Vec<Poly>>);

/// Each minor vanishes where a vertex has one label too many.
fn of_minors(game: &Game, job: &Job) -> Result<Findings> {
    let (players, mut found) = (choosers(game.format()), Vec::new());
    for (own, side) in Side::both(game, job)?.iter().enumerate() {
        let event = |kind, mut used: [u64; 2], strategy: Option<(usize, usize)>| {
            used.rotate_left(1 - own);
            Event {
                kind,
                support: support_of_two(game.format(), used),
                strategy: strategy.map(|(side, strategy)| (players[side], strategy)),
            }
        };
        let factored =
            job.map(side.minors.iter().collect(), |(key, minor)| Ok((*key, factor(minor, job)?)))?;
        for ([tied, used], factor) in factored
            .into_iter()
            .flat_map(|(key, factors)| factors.into_iter().map(move |(factor, _)| (key, factor)))
        {
            job.poll()?;
            let leaving = (0..side.strategies)
                .filter(|more| used >> more & 1 == 0)
                .map(|more| event(EventKind::Leaving, [tied, used | 1 << more], Some((own, more))));
            let entering = tied
                .indices()
                .map(|less| event(EventKind::BestResponse, [tied ^ 1 << less, used], Some((1 - own, less))));
            found.extend(
                leaving
                    .chain(entering)
                    .chain([event(EventKind::Special, [tied, used], None)])
                    .map(|event| (factor.clone(), event)),
            );
        }
    }
    Ok((found, Vec::new()))
}

fn of_supports(game: &Game, job: &Job) -> Result<Findings> {
    let parts = System::for_all(game, job, |systems, job| {
        let (walls, mut found) =
            (systems[0].set.walls(game.coefficients().variables().len(), job)?, Vec::new());
        for ((factor, cause), system) in
            walls.factors.iter().flat_map(|wall| systems.iter().map(move |system| (wall, system)))
        {
            let (kind, strategies) = match *cause {
                Cause::Meeting => (EventKind::Meeting, vec![None]),
                Cause::Confined => (EventKind::Special, vec![None]),
                Cause::Continuum => (EventKind::Continuum, vec![None]),
                Cause::Tight(at) => (
                    if at < system.set.positive.len() { EventKind::Leaving } else { EventKind::BestResponse },
                    system.conditions[at].iter().copied().map(Some).collect(),
                ),
            };
            found.extend(
                strategies.into_iter().map(|strategy| {
                    (factor.clone(), Event { kind, support: system.support.clone(), strategy })
                }),
            );
        }
        Ok((found, walls.exceptions))
    })?;
    let (found, exceptions): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
    Ok((found.concat(), exceptions.concat()))
}

/// Eliminates in fewer parameters, if the differences of each player's payoffs are polynomials in fewer linear forms. Those span
/// the coefficients of the differences' gradients.
fn in_fewer_parameters(game: &Game, job: &Job) -> Result<Option<Findings>> {
    let (field, names, mut forms) = (Field::Rationals, game.coefficients().variables(), Vec::new());
    for (player, (&count, stride)) in game.format().iter().zip(strides(game.format())).enumerate() {
        for cell in (0..game.cells()).filter(|cell| cell / stride % count > 0) {
            job.poll()?;
            let (difference, mut own) = (
                &game.payoff_poly(player, cell) - &game.payoff_poly(player, cell - stride),
                std::collections::BTreeMap::<_, Vec<_>>::new(),
            );
            for at in difference.used_variables() {
                for (monomial, coefficient) in difference.derivative(at).terms() {
                    own.entry(monomial.to_vec())
                        .or_default()
                        .push(Poly::variable(field, names.len(), at).scale(&coefficient));
                }
            }
            forms.extend(own.into_values().map(|terms| Poly::sum(field, names.len(), terms)));
        }
    }
    let forms = RawIdeal::new(field, names.len(), forms).basis(&job.proving())?.to_vec();
    if forms.len() == names.len() || forms.is_empty() {
        return Ok(None);
    }
    let pivots = Vec::from_iter(forms.iter().map(|form| form.used_variables()[0]));
    let image = |at: usize| {
        pivots
            .iter()
            .position(|&pivot| pivot == at)
            .map_or_else(|| Poly::zero(field, pivots.len()), |new| Poly::variable(field, pivots.len(), new))
    };
    let ring = Ring::from_parts(field, pivots.iter().map(|&pivot| names[pivot].clone()).collect());
    let (found, exceptions) =
        of_supports(&game.substituted(&ring, &Vec::from_iter((0..names.len()).map(image)), job)?, job)?;
    let back = |poly: &Poly| Ok(poly.substitute(names.len(), &forms, job)?.normalized());
    let found =
        found.into_iter().map(|(factor, event)| Ok((back(&factor)?, event))).collect::<Result<_>>()?;
    Ok(Some((found, exceptions.iter().map(|polys| polys.iter().map(back).collect()).collect::<Result<_>>()?)))
}

impl Game {
    /// The discriminant of a game over QQ with any number of parameters, in irreducible factors.
    ///
    /// On a connected set of parameters where no factor vanishes, the number of equilibria with each support is constant, except
    /// perhaps on a subset of codimension 2. The limits are those of [`Game::nash_by_parameter`].
    pub fn discriminant(&self, context: &Context) -> Result<Discriminant> {
        self.check_parameters("the discriminant", None)?;
        Discriminant::of(self, &context.start()?)
    }
}

impl Discriminant {
    pub(super) fn of(game: &Game, job: &Job) -> Result<Self> {
        let (found, mut exceptions) =
            match choosers(game.format()).len() <= 2 && job.takes(Route::SignsOfMinors) {
                true => of_minors(game, job)?,
                false => job
                    .attempt(Route::FewerParameters, || in_fewer_parameters(game, job))?
                    .map_or_else(|| of_supports(game, job), Ok)?,
            };
        let mut by_factor = HashMap::<Poly, Vec<Event>>::new();
        found.into_iter().for_each(|(factor, event)| by_factor.entry(factor).or_default().push(event));
        let mut factors = Vec::new();
        for (poly, mut events) in by_factor {
            job.poll()?;
            events.sort();
            events.dedup();
            factors.push(DiscriminantFactor {
                polynomial: Polynomial::from_poly(game.coefficients(), poly),
                events,
            });
        }
        factors.sort_by_cached_key(|DiscriminantFactor { polynomial, .. }| {
            (polynomial.degree(), polynomial.term_count(), polynomial.to_string())
        });
        exceptions.dedup();
        Ok(Self { game: game.clone(), factors, exceptions, proved: job.is_proved() })
    }

    /// The distinct factors, by degree and then by their number of terms.
    pub fn factors(&self) -> &[DiscriminantFactor] {
        &self.factors
    }

    /// Whether no part of the answer rests on a random choice. It is always true for two players.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    pub(super) fn json(&self) -> Json<'_> {
        let factors = self.factors.iter().map(|factor| {
            let events = factor.events.iter().map(|Event { kind, support, strategy }| {
                let (player, strategy) = strategy.unzip();
                Json::object([
                    ("kind", Json::text(kind.name())),
                    ("support", support[..].into()),
                    ("player", player.into()),
                    ("strategy", strategy.into()),
                ])
            });
            Json::object([("polynomial", Json::text(&factor.polynomial)), ("events", Json::list(events))])
        });
        let parameters = self.game.coefficients().variables().into();
        Json::object([
            ("version", JSON_VERSION.into()),
            ("parameters", parameters),
            ("proved", self.proved.into()),
            ("factors", Json::lines(factors)),
        ])
    }

    /// The answer as JSON; docs/families.md describes its keys.
    pub fn to_json(&self) -> String {
        self.json().file()
    }
}
