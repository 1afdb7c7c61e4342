//! The connected components of the equilibria of three or more players.
//!
//! Each continuum lies in a compact set of equilibria: the zeros of its prime at which its support holds the used strategies
//! and is among the best responses. Two such sets meet in a face, or on two primes of one support. So the landmarks of all
//! these sets meet every component, and joining them within each set tells the components.

use std::sync::Arc;

use super::super::equations::{advantages, payoff, restrict, variable_count};
use super::super::payoffs::{Payoffs, Support};
use super::super::supports::without;
use super::super::{Continuum, Equilibrium};
use crate::Result;
use crate::arith::Rational;
use crate::context::{Job, Route};
use crate::poly::{Field, Poly};
use crate::real::{BasicSet, Landmarks, Outline, Point};

/// An equilibrium, with its best responses.
pub(in crate::game::nash) struct Place {
    pub(in crate::game::nash) point: Equilibrium,
    pub(in crate::game::nash) best: Support,
}

/// A continuum, with the compact set around it.
pub(super) struct Patch {
    pub(super) support: Support,
    pub(super) outline: Outline,
    pub(super) closed: BasicSet,
    pub(super) members: Vec<usize>,
    /// So many landmarks have been tried as members.
    tried: usize,
}

#[derive(Default)]
pub(in crate::game::nash) struct Atlas {
    pub(super) patches: Vec<Patch>,
    pub(in crate::game::nash) landmarks: Landmarks,
    /// One for each landmark, after [`Atlas::join`].
    pub(in crate::game::nash) places: Vec<Place>,
}

pub(in crate::game::nash) fn is_within(inner: &[Vec<usize>], outer: &[Vec<usize>]) -> bool {
    inner.iter().zip(outer).all(|(inner, outer)| inner.iter().all(|own| outer.binary_search(own).is_ok()))
}

pub(in crate::game::nash) fn unused(payoffs: &Payoffs, support: &Support) -> Support {
    support
        .iter()
        .zip(&payoffs.format)
        .map(|(used, &count)| without(&Vec::from_iter(0..count), used))
        .collect()
}

/// The equilibria of a continuum that have its whole support.
pub(super) fn open_set(continuum: &Continuum, job: &Job) -> Result<BasicSet> {
    let Equilibrium { payoffs, support, .. } = continuum.point();
    let mixes = restrict(payoffs, support, |variable| {
        Poly::variable(Field::Rationals, variable_count(payoffs), variable)
    });
    let mut nonnegative = advantages(payoffs, support, &unused(payoffs, support), job)?;
    // Such an advantage vanishes only on faces of the simplices.
    nonnegative.retain(|poly| poly.terms().any(|(_, coefficient)| coefficient < Rational::ZERO));
    let positive = mixes.into_iter().filter(|mix| mix.len() > 1).flatten().collect();
    Ok(BasicSet { equations: BasicSet::reduced_prime(&continuum.prime(job)?, job)?, positive, nonnegative })
}

impl Patch {
    fn new(continuum: &Continuum, job: &Job) -> Result<Self> {
        let open = open_set(continuum, job)?;
        let outline = Outline::new(&open, continuum.dim(), job)?;
        let BasicSet { equations, positive, nonnegative } =
            if outline.vertices.is_some() { outline.set.clone() } else { open };
        let closed =
            BasicSet { equations, positive: Vec::new(), nonnegative: [positive, nonnegative].concat() };
        Ok(Self { support: continuum.support().to_vec(), outline, closed, members: Vec::new(), tried: 0 })
    }
}

impl Place {
    pub(in crate::game::nash) fn new(payoffs: &Arc<Payoffs>, point: &Point, job: &Job) -> Result<Self> {
        let (count, mut support, mut first) = (point.len(), Support::new(), 0);
        for &strategies in &payoffs.format {
            let sign = |own: usize| point.sign_of(&Poly::variable(Field::Rationals, count, first + own), job);
            let used = (0..strategies)
                .filter_map(|own| sign(own).map(|sign| sign.is_gt().then_some(own)).transpose());
            support.push(used.collect::<Result<_>>()?);
            first += strategies;
        }
        let point = Equilibrium::of_point(payoffs, support, point.clone(), job)?;
        Ok(Self { best: point.best_responses(job)?, point })
    }
}

impl Atlas {
    pub(super) fn new(continua: &[Continuum], job: &Job) -> Result<Self> {
        let patches = job.map(Vec::from_iter(continua), |continuum| Patch::new(continuum, job))?;
        let landmarks = |at: usize| {
            job.report("landmarks of continua", at, patches.len());
            let (Patch { support, closed, .. }, payoffs) = (&patches[at], &continua[at].point().payoffs);
            // Continua are in the order of their supports.
            let others = patches[at + 1..].iter().take_while(|other| other.support == *support);
            let functions = (0..payoffs.players()).map(|player| payoff(payoffs, support, player, job));
            let groups = payoffs.format.iter().enumerate().flat_map(|(player, &count)| vec![player; count]);
            let others = Vec::from_iter(others.map(|other| &other.closed.equations));
            closed.landmarks(&others, &functions.collect::<Result<Vec<_>>>()?, &Vec::from_iter(groups), job)
        };
        let mut atlas = Self::default();
        for point in job.map(Vec::from_iter(0..patches.len()), landmarks)?.into_iter().flatten() {
            atlas.landmarks.insert(point, job)?;
        }
        atlas.patches = patches;
        Ok(atlas)
    }

    /// All conditions are linear in one player's mix, so two equilibria that differ in no other are the ends of a segment of them.
    fn join_slices(&mut self, format: &[usize], job: &Job) -> Result<()> {
        let (total, mut start) = (format.iter().sum(), 0);
        for count in format {
            let (others, mut seen, mut firsts) =
                (Vec::from_iter((0..start).chain(start + count..total)), Landmarks::default(), Vec::new());
            for (at, point) in self.landmarks.points.iter().enumerate() {
                match firsts.get(seen.insert(point.select(&others), job)?) {
                    Some(&first) => self.landmarks.classes.join(first, at),
                    None => firsts.push(at),
                }
            }
            start += count;
        }
        Ok(())
    }

    /// Joins all landmarks that are connected, also those that have been added since it last did.
    pub(in crate::game::nash) fn join(&mut self, payoffs: &Arc<Payoffs>, job: &Job) -> Result<()> {
        let (count, mut is_first) = (self.landmarks.points.len(), true);
        // Joining may add landmarks. Those are joined to an older one already, and need only their places.
        loop {
            let new = Vec::from_iter(&self.landmarks.points[self.places.len()..]);
            self.places.extend(job.map(new, |point| Place::new(payoffs, point, job))?);
            if !std::mem::take(&mut is_first) {
                return Ok(());
            }
            for patch in &mut self.patches {
                for at in std::mem::replace(&mut patch.tried, count)..count {
                    let Place { point, best } = &self.places[at];
                    if is_within(&point.support, &patch.support)
                        && is_within(&patch.support, best)
                        && patch.closed.holds(&self.landmarks.points[at], job)?
                    {
                        patch.members.push(at);
                    }
                }
                job.poll()?;
            }
            if job.takes(Route::Slices) {
                self.join_slices(&payoffs.format, job)?;
            }
            // The cheap sets come first, as they leave less for the others to join.
            let mut order = Vec::from_iter(&self.patches);
            order.sort_by_key(|patch| (patch.outline.vertices.is_none(), patch.support.concat().len()));
            for (done, patch) in order.iter().enumerate() {
                job.report("joining continua", done, order.len());
                patch.closed.join(&patch.members, &mut self.landmarks, job)?;
            }
        }
    }
}
