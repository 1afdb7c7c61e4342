//! One equilibrium of three or more players: paths, small supports and ideals take turns.
//!
//! Each round follows a few paths, and then goes on through the supports, the small ones first, as far as
//! subdivision settles them (Porter, Nudelman and Shoham). What either leaves open waits for ideals. Every
//! support has its turn, so the search ends.

use std::cmp::Ordering;
use std::collections::VecDeque;
use std::sync::Arc;

use super::landing::Landing;
use super::tracing::Tracer;
use crate::context::{Job, Route};
use crate::game::nash::Equilibrium;
use crate::game::nash::equations::{advantages, restrict, support_ideal, variable, variable_count};
use crate::game::nash::payoffs::{Dominance, Payoffs, Support};
use crate::game::nash::subsets::Supports;
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::BasicSet;
use crate::real::subdivision::MultilinearSystem;
use crate::{Error, Result};

const PATHS_PER_ROUND: usize = 4;
/// A round takes supports until they have so many cells in all.
const CELLS_PER_ROUND: usize = 1 << 14;
/// The rounds before ideals are used.
const SHORT_ROUNDS: usize = 4;
/// Before that, no support with more unknowns is subdivided.
const SMALL_UNKNOWNS: usize = 6;

pub(super) struct Search<'a> {
    payoffs: &'a Arc<Payoffs>,
    alive: &'a Support,
    tracer: Option<Tracer<'a>>,
    supports: Supports,
    /// The supports that subdivision has left open.
    undecided: VecDeque<Support>,
    solved_landings: Vec<Landing>,
    job: &'a Job<'a>,
}

fn unknowns(support: &Support) -> usize {
    support.iter().map(|strategies| strategies.len() - 1).sum()
}

impl<'a> Search<'a> {
    /// For a game without a pure equilibrium.
    pub(super) fn new(payoffs: &'a Arc<Payoffs>, alive: &'a Support, job: &'a Job<'a>) -> Result<Self> {
        let tracer = job.may_take(Route::TracedPath).then(|| Tracer::new(payoffs, alive, job)).transpose()?;
        let supports = Supports::new(alive);
        Ok(Self {
            payoffs,
            alive,
            tracer,
            supports,
            undecided: VecDeque::new(),
            solved_landings: Vec::new(),
            job,
        })
    }

    /// The first rounds, which use no ideal.
    pub(super) fn short_ways(&mut self) -> Result<Option<Equilibrium>> {
        for _ in 0..SHORT_ROUNDS {
            if let Some(point) = self.round(SMALL_UNKNOWNS)? {
                return Ok(Some(point));
            }
        }
        Ok(None)
    }

    pub(super) fn finish(&mut self) -> Result<Equilibrium> {
        for done in 0.. {
            if let Some(point) = self.round(usize::MAX)? {
                return Ok(point);
            }
            let landings = self.tracer.iter().flat_map(|tracer| &tracer.unproved);
            let new = landings.filter(|landing| !self.solved_landings.contains(landing));
            let landing = new.min_by_key(|landing| unknowns(&landing.support) - landing.pins.len()).cloned();
            let support = self
                .undecided
                .pop_front()
                .or_else(|| self.supports.next())
                .ok_or_else(|| Error::internal("no support holds an equilibrium"))?;
            self.job.report("solving supports exactly", done, 0);
            // A landing is all but sure to give an equilibrium, but its ideal may be far larger.
            let is_due = |landing: &Landing| {
                unknowns(&landing.support) - landing.pins.len() <= SMALL_UNKNOWNS + done / 4
            };
            let landing = landing.filter(is_due);
            self.solved_landings.extend(landing.clone());
            for landing in landing.into_iter().chain([Landing { support, ..Landing::default() }]) {
                if let Some(point) = self.solve_exactly(&landing)? {
                    return Ok(point);
                }
            }
        }
        unreachable!("the supports run out first")
    }

    fn round(&mut self, most_unknowns: usize) -> Result<Option<Equilibrium>> {
        let (payoffs, alive, job) = (self.payoffs, self.alive, self.job);
        let prove = |landing: &Landing, root| landing.prove(payoffs, alive, root, job);
        for _ in 0..PATHS_PER_ROUND {
            let Some(tracer) = &mut self.tracer else { break };
            if let Some(point) = job.attempt(Route::TracedPath, || tracer.trace(prove))? {
                return Ok(Some(point));
            }
        }
        job.attempt(Route::SmallSupports, || self.subdivide_more(most_unknowns))
    }

    fn subdivide_more(&mut self, most_unknowns: usize) -> Result<Option<Equilibrium>> {
        let mut cells = 0;
        while cells < CELLS_PER_ROUND
            && self.undecided.back().is_none_or(|last| unknowns(last) <= most_unknowns)
        {
            let Some(support) = self.supports.next() else { break };
            self.job.poll()?;
            cells += support.iter().map(Vec::len).product::<usize>();
            let Some(system) = self.conditions(&support)? else { continue };
            let roots = if unknowns(&support) > most_unknowns { None } else { system.solve(self.job)? };
            match roots.map(|roots| roots.into_iter().next()) {
                Some(Some(root)) => return Ok(Some(Equilibrium::of_root(self.payoffs, support, root))),
                Some(None) => {}
                None => self.undecided.push_back(support),
            }
        }
        Ok(None)
    }

    /// `None` if the support is pure, or holds a strategy that is dominated against it.
    fn conditions(&self, support: &Support) -> Result<Option<MultilinearSystem>> {
        let (payoffs, mut standing) = (self.payoffs, Vec::new());
        if unknowns(support) == 0 {
            return Ok(None);
        }
        for (player, strategies) in support.iter().enumerate() {
            standing.push(payoffs.undominated(
                player,
                &self.alive[player],
                support,
                Dominance::Weak,
                self.job,
            )?);
            if strategies.iter().any(|strategy| !standing[player].contains(strategy)) {
                return Ok(None);
            }
        }
        let sizes = support.iter().map(Vec::len).filter(|&size| size > 1).collect();
        let mut system = MultilinearSystem { sizes, equations: Vec::new(), inequalities: Vec::new() };
        for (player, (used, standing)) in support.iter().zip(&standing).enumerate() {
            let cells = payoffs.cells(support, Some(player));
            self.job.reserve(payoffs.form_bytes(cells.len()).saturating_mul(standing.len()))?;
            for other in standing.iter().filter(|&&other| other != used[0]) {
                let forms =
                    if used.contains(other) { &mut system.equations } else { &mut system.inequalities };
                forms.push(payoffs.advantage(player, used[0], *other, &cells));
            }
        }
        Ok(Some(system))
    }

    /// An equilibrium with exactly the landing's support that satisfies its equations too.
    fn solve_exactly(&self, landing: &Landing) -> Result<Option<Equilibrium>> {
        let (payoffs, support, job) = (self.payoffs, &landing.support, self.job);
        if self.conditions(support)?.is_none() {
            return Ok(None);
        }
        job.took(Route::SupportIdeals);
        let count = variable_count(payoffs);
        let probability = |variable| Poly::variable(Field::Rationals, count, variable);
        let mut tied = vec![Vec::new(); support.len()];
        landing.ties.iter().for_each(|&[player, _, other]| tied[player].push(other));
        let mut equations = support_ideal(payoffs, support, job)?.generators().to_vec();
        equations.extend(advantages(payoffs, support, &tied, job)?);
        equations.extend(landing.pins.iter().map(|(player, strategy, pin)| {
            &probability(variable(payoffs, *player, *strategy))
                - &Poly::constant(Field::Rationals, count, pin)
        }));
        let unused = |(alive, used): (&Vec<usize>, &Vec<usize>)| {
            alive.iter().copied().filter(|strategy| !used.contains(strategy)).collect()
        };
        let set = BasicSet {
            equations: RawIdeal::new(Field::Rationals, count, equations.clone()),
            positive: restrict(payoffs, support, probability)
                .into_iter()
                .filter(|mix| mix.len() > 1)
                .flatten()
                .collect(),
            nonnegative: advantages(
                payoffs,
                support,
                &self.alive.iter().zip(support).map(unused).collect(),
                job,
            )?,
        };
        let Some(piece) = set.pieces(job)?.into_iter().next() else { return Ok(None) };
        // Random primes may have led to the point, but this check does not rest on them.
        let conditions =
            [(&equations, false, true), (&set.positive, true, false), (&set.nonnegative, true, true)];
        for (polys, may_be_positive, may_be_zero) in conditions {
            for poly in polys {
                let sign = piece.point.sign_of(poly, job)?;
                if !(sign == Ordering::Greater && may_be_positive || sign.is_eq() && may_be_zero) {
                    return Err(Error::internal("an exact solution of a support is no equilibrium"));
                }
            }
        }
        Equilibrium::of_point(payoffs, support.clone(), piece.point, job).map(Some)
    }
}
