//! The search for all equilibria in parts that can run anywhere, and their merger.
//!
//! A part tells only where it found equilibria. The merger proves each of them again, solves the supports that have continua or ties,
//! and goes on as one search would. That there are no others rests on the parts, which must therefore be all, and of one search.

mod file;

use std::sync::Arc;

use super::equilibria::{Source, choosers};
use super::findings::Findings;
use super::payoffs::Payoffs;
use super::share::Share;
use super::supports::{Known, Search};
use super::symmetry::Group;
use super::{Equilibria, Equilibrium, bimatrix};
use crate::arith::{Integer, Rational, clear_denominators};
use crate::context::Job;
use crate::game::Game;
use crate::real::subdivision::evaluate;
use crate::{Context, Error, Result};
use file::{Part, fingerprint};

const MOST_PARTS: usize = 1 << 16;

/// What the parts of one search have found.
pub(super) struct Merger {
    pub(super) known: Known,
    pub(super) missing: Vec<usize>,
}

fn share(index: usize, count: usize) -> Result<Share> {
    match count {
        1..=MOST_PARTS if index < count => Ok(Share { index, count }),
        1..=MOST_PARTS => {
            Err(Error::invalid(format!("there is no part {index} of {count}; parts count from 0")))
        }
        _ => Err(Error::invalid(format!("a search has from 1 to {MOST_PARTS} parts, and not {count}"))),
    }
}

/// A support names its points if doubles near them lead back to them.
fn named(search: &Search, points: &[Equilibrium]) -> Result<Option<Vec<Vec<Vec<Rational>>>>> {
    let rounded = |share: &Rational| Rational::try_from(share.to_f64().value()).unwrap_or_default();
    let name = |point: &Equilibrium| {
        let mixes = Vec::from_iter(point.centre.iter().map(|mix| mix.iter().map(rounded).collect()));
        let is_same =
            |again: Equilibrium| again.is_near(point) && again.radius.is_zero() == point.radius.is_zero();
        Ok(search.prove_near(&point.support, &mixes)?.is_some_and(is_same).then_some(mixes))
    };
    points.iter().map(name).collect()
}

impl Game {
    /// Part `index` of the search for all Nash equilibria in `count` parts, as JSON for [`Game::merge_equilibria`]. It does not depend on
    /// the machine or the threads. There may be 65,536 parts. At the time limit it fails.
    pub fn nash_equilibria_part(&self, context: &Context, index: usize, count: usize) -> Result<String> {
        let (share, job, values) =
            (share(index, count)?, &context.start()?, self.rational_payoffs("a Nash equilibrium")?);
        job.poll()?;
        let payoffs = &Arc::new(Payoffs::new(self.format(), &values, job)?);
        let (alive, mut found, mut known) =
            (payoffs.surviving_strategies(job)?, Findings::default(), Known::new());
        let dealing = match choosers(self.format())[..] {
            [] | [_] => 0,
            [first, second] => {
                let dealing = bimatrix::search(payoffs, &alive, [first, second], share, &mut found, job)?;
                for point in found.points {
                    job.poll()?;
                    known.entry(point.support).or_default().get_or_insert_default().push(point.centre);
                }
                known.values_mut().flatten().for_each(|points| points.sort());
                dealing
            }
            _ => {
                let search = Search::new(payoffs, &alive, &Group::of_game(payoffs, job)?, share, job)?;
                let dealing = search.run(&mut found)?;
                search.solve_undecided(&mut found)?;
                for points in found.points.chunk_by(|a, b| a.support == b.support) {
                    known.insert(points[0].support.clone(), named(&search, points)?);
                }
                known.extend(found.families.iter().map(|family| (family.pieces[0].2.support.clone(), None)));
                dealing
            }
        };
        let game = fingerprint(self.format(), &values, job)?;
        Part { game, share, dealing: format!("{dealing:016x}"), proved: job.is_proved(), known }.to_json(job)
    }

    /// The answer of [`Game::nash_equilibria`], from the `parts` of a search in any order.
    ///
    /// Without some of them it is not complete, and names its [`Equilibria::missing_parts`]. A part that is repeated, damaged, or from
    /// another game or another search is an error.
    pub fn merge_equilibria(&self, context: &Context, parts: &[impl AsRef<str>]) -> Result<Equilibria> {
        let job = context.start()?;
        let merger = Merger::new(self, &Vec::from_iter(parts.iter().map(AsRef::as_ref)), &job)?;
        self.equilibria_from(Source::Parts(&merger), &job)
    }
}

impl Merger {
    fn new(game: &Game, texts: &[&str], job: &Job) -> Result<Self> {
        let own = fingerprint(game.format(), &game.rational_payoffs("a Nash equilibrium")?, job)?;
        let (mut known, mut proved, mut is_given, mut dealing) = (Known::new(), true, Vec::new(), None);
        for (place, text) in texts.iter().enumerate() {
            let part = Part::from_json(text, &own, game.format(), job)
                .map_err(|error| error.at(format_args!("entry {place} of the parts")))?;
            let Share { index, count } = part.share;
            is_given.resize(if place == 0 { count } else { is_given.len() }, false);
            let fault = if count != is_given.len() {
                format!("is from another search than the first, which is one of {}", is_given.len())
            } else if *dealing.get_or_insert_with(|| part.dealing.clone()) != part.dealing {
                "is from a search that was divided otherwise than the first; make all the parts with one build of the library".into()
            } else if std::mem::replace(&mut is_given[index], true) {
                "is given twice".into()
            } else if job.requires_proof() && !part.proved {
                "rests on random primes, but a proof is required; make it again with a proof".into()
            } else {
                String::new()
            };
            if !fault.is_empty() {
                return Err(Error::invalid(format!("part {index} of {count} {fault}")));
            }
            proved &= part.proved;
            for (support, points) in part.known {
                let all = known.entry(support).or_insert(Some(Vec::new()));
                *all = all.take().zip(points).map(|(all, points)| [all, points].concat());
            }
        }
        if texts.is_empty() {
            return Err(Error::invalid("there is no part to merge"));
        }
        if !proved {
            job.trust_chance();
        }
        known.values_mut().flatten().for_each(|points| points.sort());
        Ok(Self { known, missing: (0..is_given.len()).filter(|&index| !is_given[index]).collect() })
    }

    /// For two players, whose points are exact. Each is checked.
    pub(super) fn add_points(&self, payoffs: &Arc<Payoffs>, found: &mut Findings, job: &Job) -> Result<()> {
        let wrong = || Error::invalid("a part has a point that is no equilibrium of the game");
        for (support, points) in &self.known {
            for centre in points.as_ref().ok_or_else(wrong)? {
                let (mixes, totals): (Vec<_>, Vec<_>) =
                    centre.iter().map(|mix| clear_denominators(mix)).unzip();
                for (player, (own, total)) in mixes.iter().zip(totals).enumerate() {
                    job.poll()?;
                    let (cells, others) = (
                        payoffs.opposing_cells(support, player),
                        [&mixes[..player], &mixes[player + 1..]].concat(),
                    );
                    let is_right = |other: usize| {
                        let loss =
                            evaluate(&payoffs.advantage(player, support[player][0], other, &cells), &others);
                        loss.is_zero()
                            || loss > Integer::ZERO && support[player].binary_search(&other).is_err()
                    };
                    if own.iter().sum::<Integer>() != total.into()
                        || !(0..payoffs.format[player]).all(is_right)
                    {
                        return Err(wrong());
                    }
                }
                found.add_point(Equilibrium::rational(payoffs, support.clone(), centre.clone()), job)?;
            }
        }
        Ok(())
    }
}
