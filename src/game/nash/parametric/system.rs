//! The equilibria of a family that have one support, as a set in some of their probabilities and the parameters.

use hashbrown::HashMap;

use super::super::payoffs::Support;
use crate::arith::Rational;
use crate::context::Job;
use crate::game::Game;
use crate::game::format::{describe, strides};
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::polytope::bits::Bits;
use crate::real::BasicSet;
use crate::{Error, Result};

const MOST_SUPPORTS: usize = 1 << 20;
/// With one or two parameters, proofs cost little on a support with no more unknowns.
const MOST_PROVED_UNKNOWNS: usize = 3;

pub(super) struct System {
    pub(super) support: Support,
    /// Its variables are each mixing player's probabilities but the last, and then the parameters.
    pub(super) set: BasicSet,
    /// In those variables, each variable of the Nash ring.
    pub(super) coordinates: Vec<Poly>,
    /// For each inequality, the strict ones first, the players and strategies that it is about.
    pub(super) conditions: Vec<Vec<(usize, usize)>>,
    /// The player of each variable.
    pub(super) owners: Vec<usize>,
}

impl System {
    /// `None` if a constant shows that it has no solution. The players are taken in the order of their supports, so that a
    /// symmetric family has few different sets.
    pub(super) fn new(game: &Game, support: Support, job: &Job) -> Result<Option<Self>> {
        let (format, field, strides) = (game.format(), Field::Rationals, strides(game.format()));
        let mut order = Vec::from_iter(0..format.len());
        order.sort_by_key(|&player| &support[player]);
        let mut owners =
            Vec::from_iter(order.iter().flat_map(|&player| support[player][1..].iter().map(move |_| player)));
        let (unknowns, count) = (owners.len(), owners.len() + game.coefficients().variables().len());
        let (variable, zero) = (|at| Poly::variable(field, count, at), Poly::zero(field, count));
        let mixes = Vec::from_iter((0..format.len()).map(|player| {
            let mut mix = Vec::from_iter((0..unknowns).filter(|&at| owners[at] == player).map(variable));
            mix.push(mix.iter().fold(Poly::one(field, count), |rest, share| &rest - share));
            mix
        }));
        let (mut equations, mut positive, mut nonnegative) =
            (Vec::new(), Vec::new(), Vec::<(Poly, Vec<_>)>::new());
        for &player in &order {
            let mut cells = vec![(0, Poly::one(field, count))];
            for other in (0..format.len()).filter(|&other| other != player) {
                let pairs = cells
                    .iter()
                    .flat_map(|cell| support[other].iter().zip(&mixes[other]).map(move |own| (cell, own)));
                cells = pairs
                    .map(|((cell, weight), (own, share))| {
                        Ok((cell + own * strides[other], weight.mul(share, job)?))
                    })
                    .collect::<Result<_>>()?;
            }
            let earned = |own: usize| {
                let term = |(cell, weight): &(usize, Poly)| {
                    game.payoff_poly(player, cell + own * strides[player])
                        .rename(count, |at| at + unknowns)
                        .mul(weight, job)
                };
                Ok(Poly::sum(field, count, cells.iter().map(term).collect::<Result<Vec<_>>>()?))
            };
            let first = earned(support[player][0])?;
            for own in 0..format[player] {
                job.poll()?;
                let (lead, place) = (&first - &earned(own)?, support[player].binary_search(&own).ok());
                positive.extend(
                    place
                        .filter(|_| support[player].len() > 1)
                        .map(|at| (mixes[player][at].clone(), vec![(player, own)])),
                );
                let is_negative = !lead.is_zero() && lead.coefficient(0) < Rational::ZERO;
                let signed =
                    if is_negative && place.is_none() { -&lead.normalized() } else { lead.normalized() };
                match nonnegative.iter_mut().find(|(known, _)| *known == signed) {
                    _ if lead.is_constant() && (is_negative || place.is_some() && !lead.is_zero()) => {
                        return Ok(None);
                    }
                    _ if lead.is_constant() => {}
                    _ if place.is_some() => {
                        equations.extend((!equations.contains(&signed)).then_some(signed))
                    }
                    Some((_, about)) => about.push((player, own)),
                    None => nonnegative.push((signed, vec![(player, own)])),
                }
            }
        }
        let share = |player: usize, own| {
            support[player].binary_search(&own).map_or(&zero, |at| &mixes[player][at]).clone()
        };
        let coordinates = (0..format.len())
            .flat_map(|player| (0..format[player]).map(move |own| share(player, own)))
            .chain((unknowns..count).map(variable))
            .collect();
        let ((positive, mut conditions), (nonnegative, more)): ((_, Vec<_>), (_, Vec<_>)) =
            (positive.into_iter().unzip(), nonnegative.into_iter().unzip());
        conditions.extend(more);
        owners.resize(count, format.len());
        Ok(Some(Self {
            set: BasicSet { equations: RawIdeal::new(field, count, equations), positive, nonnegative },
            support,
            coordinates,
            conditions,
            owners,
        }))
    }

    /// The results of `work` for each list of supports with one set.
    pub(super) fn for_all<T: Send>(
        game: &Game,
        job: &Job,
        work: impl Fn(&[Self], &Job) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let format = game.format();
        let choices = |own: usize| 1_usize.checked_shl(own.try_into().ok()?).map(|all| all - 1);
        let Some(count) = format
            .iter()
            .try_fold(1_usize, |all, &own| all.checked_mul(choices(own)?))
            .filter(|&count| count <= MOST_SUPPORTS)
        else {
            return Err(Error::limit(format!(
                "the format {} has too many supports; the limit for a family is {MOST_SUPPORTS}",
                describe(format)
            )));
        };
        let (mut places, mut lists) = (HashMap::new(), Vec::<Vec<Self>>::new());
        // The largest come first, so that the threads end together.
        for mut number in (0..count).rev() {
            let support = format.iter().map(|&own| {
                let (all, rest) = ((1 << own) - 1, number);
                number /= all;
                (1 + rest as u64 % all as u64).indices().collect()
            });
            let Some(system) = Self::new(game, support.collect(), job)? else { continue };
            let key = [system.set.equations.generators(), &system.set.positive, &system.set.nonnegative]
                .map(<[Poly]>::to_vec);
            let place = *places.entry(key).or_insert(lists.len());
            lists.resize_with(lists.len().max(place + 1), Vec::new);
            lists[place].push(system);
        }
        job.map(lists.iter().enumerate().collect(), |(done, systems)| {
            job.report("supports of a family", done, lists.len());
            let parameters = game.coefficients().variables().len();
            let is_small = parameters <= 2 && systems[0].owners.len() <= MOST_PROVED_UNKNOWNS + parameters;
            if is_small { work(systems, &job.proving()) } else { work(systems, job) }
        })
    }
}
