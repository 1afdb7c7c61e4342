//! The call that finds all equilibria, and its answer.

use std::sync::Arc;

use super::continuum::Variety;
use super::findings::{Family, Findings};
use super::nash_subsets::{self, Graph};
use super::parts::Merger;
use super::payoffs::Payoffs;
use super::share::Share;
use super::symmetry::{Classes, Group, Orbits};
use super::{Continuum, Equilibrium, bimatrix, cube, exact, one, pure, supports, symmetric};
use crate::arith::Rational;
use crate::arith::pacing::sort;
use crate::context::{Job, Route};
use crate::game::Game;
use crate::poly::Poly;
use crate::{Context, Error, ErrorKind, Result};

/// So many points can be put in order without a delay, once the time has run out.
const TIDIED_POINTS: usize = 1024;
/// With fewer free probabilities, the search for all equilibria finds its first about as soon as a path would.
const LEAST_LONG_SEARCH: usize = 8;
const LEAST_LONG_SEARCH_OF_TWO: usize = 24;

/// The Nash equilibria of a game, from [`Game::nash_equilibria`].
#[derive(Clone, Debug)]
pub struct Equilibria {
    format: Vec<usize>,
    /// Whether only those are wanted in which several players mix alike.
    is_symmetric: bool,
    complete: bool,
    proved: bool,
    is_infinite: bool,
    points: Vec<Equilibrium>,
    continua: Vec<Continuum>,
    nash_subsets: Vec<Vec<usize>>,
    components: Vec<Vec<usize>>,
    orbits: Orbits,
    missing_parts: Vec<usize>,
}

/// Which equilibria are wanted, and where from.
#[derive(Clone, Copy)]
pub(super) enum Source<'a> {
    Search,
    SymmetricSearch,
    Parts(&'a Merger),
}

impl Game {
    /// All the Nash equilibria, ties included. Undefined over ZZ/p and with parameters.
    ///
    /// At the context's time limit it gives what it has found, marked as not complete.
    pub fn nash_equilibria(&self, context: &Context) -> Result<Equilibria> {
        self.equilibria(false, &context.start()?)
    }

    /// The Nash equilibria in which all players have the same mix, found without visiting the others. Undefined
    /// unless the game is over plain QQ and every permutation of the players leaves it as it is.
    ///
    /// All that the answer says is about the set of these: a point is isolated if no other symmetric
    /// equilibrium is near. The time limit is as for [`Game::nash_equilibria`].
    pub fn symmetric_nash_equilibria(&self, context: &Context) -> Result<Equilibria> {
        self.equilibria(true, &context.start()?)
    }

    pub(in crate::game) fn equilibria(&self, is_symmetric: bool, job: &Job) -> Result<Equilibria> {
        self.equilibria_from(if is_symmetric { Source::SymmetricSearch } else { Source::Search }, job)
    }

    pub(super) fn equilibria_from(&self, source: Source, job: &Job) -> Result<Equilibria> {
        let is_symmetric = matches!(source, Source::SymmetricSearch);
        let payoffs = self.rational_payoffs("a Nash equilibrium")?;
        if is_symmetric {
            // An empty answer would pass a game off as symmetric, so here the time limit is an error.
            symmetric::check(self.format(), &payoffs, job)?;
        }
        let mut answer = Equilibria::none(self.format(), is_symmetric && choosers(self.format()).len() > 1);
        let parts = if let Source::Parts(parts) = source { Some(parts) } else { None };
        answer.missing_parts.extend(parts.iter().flat_map(|parts| &parts.missing));
        match answer.fill(self, &payoffs, parts, job) {
            Ok(()) if answer.missing_parts.is_empty() => answer.complete = true,
            Err(error) if error.kind() != ErrorKind::TimedOut => return Err(error),
            _ => answer.tidy()?,
        }
        Ok(answer.proved_if(job.is_proved()))
    }
}

/// The players who have more than one strategy.
pub(super) fn choosers(format: &[usize]) -> Vec<usize> {
    (0..format.len()).filter(|&player| format[player] > 1).collect()
}

impl Equilibria {
    fn none(format: &[usize], is_symmetric: bool) -> Self {
        let (points, continua, nash_subsets, components, orbits) = Default::default();
        let format = format.to_vec();
        Self {
            format,
            is_symmetric,
            complete: false,
            proved: true,
            is_infinite: false,
            points,
            continua,
            nash_subsets,
            components,
            orbits,
            missing_parts: Vec::new(),
        }
    }

    /// Some of the equilibria of a game.
    pub(super) fn some(game: &Game, mut found: Findings, job: &Job) -> Result<Self> {
        let mut answer = Self::none(game.format(), false);
        answer.adopt(game, &mut found);
        answer.tidy()?;
        Ok(answer.proved_if(job.is_proved()))
    }

    fn proved_if(mut self, proved: bool) -> Self {
        self.continua.iter_mut().for_each(|continuum| continuum.proved = proved);
        Self { proved, ..self }
    }

    fn adopt(&mut self, game: &Game, found: &mut Findings) {
        self.points = std::mem::take(&mut found.points);
        for family in &found.families {
            for (ideal, dim, point) in family.pieces.iter().cloned() {
                let variety = match family.is_charted {
                    true => Variety::Unsaturated(ideal, Arc::default()),
                    false => Variety::Prime(ideal),
                };
                self.add_continuum(game, variety, dim, point);
            }
        }
    }

    /// After an error, all that it has put in is still true.
    fn fill(&mut self, game: &Game, values: &[&[Rational]], parts: Option<&Merger>, job: &Job) -> Result<()> {
        job.poll()?;
        let payoffs = Arc::new(Payoffs::new(game.format(), values, job)?);
        let (choosers, mut found, mut group) = (choosers(game.format()), Findings::default(), None);
        let searched = match self.is_symmetric {
            true => symmetric::search(&payoffs, &mut found, job),
            false => search(&payoffs, values, &choosers, parts, &mut group, &mut found, job),
        };
        if matches!(&searched, Err(error) if error.kind() != ErrorKind::TimedOut) {
            return searched;
        }
        self.adopt(game, &mut found);
        if searched.is_err() || !self.missing_parts.is_empty() {
            return searched;
        }
        sort(job, &mut self.points, Equilibrium::order)?;
        Equilibrium::settle_order(&mut self.points, |point| point);
        self.sort_continua();
        if choosers.len() <= 2 {
            self.join_extreme_points(game, &choosers, job)?;
        }
        let group = match group {
            Some(group) => group,
            None if self.points.len() == 1 => Group::default(),
            None => Group::of_answer(&payoffs, &self.points, self.is_symmetric, job)?,
        };
        self.orbits = Orbits::new(&group, &self.points, &self.continua, job)?;
        // One family will do to show that a point is a limit, and the simple ones tell soonest.
        found.families.sort_by_cached_key(|family| {
            family.set.equations.generators().iter().map(Poly::len).sum::<usize>()
        });
        self.decide_isolation(&found.families, job)
    }

    fn add_continuum(&mut self, game: &Game, variety: Variety, dim: usize, point: Equilibrium) {
        let ring = self.continua.first().map_or_else(|| game.nash_ring(), Continuum::ring);
        self.continua.push(Continuum::new(ring, variety, dim, point));
        self.is_infinite = true;
    }

    fn sort_continua(&mut self) {
        self.continua.sort_by(|a, b| a.point().order(b.point()));
        Equilibrium::settle_order(&mut self.continua, Continuum::point);
    }

    /// What holds for one point of an orbit holds for all.
    fn decide_isolation(&mut self, families: &[Family], job: &Job) -> Result<()> {
        let open = Vec::from_iter(
            self.orbits.points.iter().filter(|orbit| self.points[orbit[0]].isolated.is_none()),
        );
        let is_limit = |orbit: &Vec<usize>| exact::is_limit_of(&self.points[orbit[0]], families, job);
        let verdicts = match families.len() > job.thresholds().parallel_exact_supports {
            true => job.map(open.clone(), is_limit)?,
            false => open.iter().copied().map(is_limit).collect::<Result<_>>()?,
        };
        for (orbit, is_limit) in open.into_iter().zip(verdicts) {
            self.points[orbit[0]].isolated = Some(!is_limit);
        }
        for orbit in &self.orbits.points {
            let isolated = self.points[orbit[0]].isolated;
            orbit.iter().for_each(|&point| self.points[point].isolated = isolated);
        }
        Ok(())
    }

    /// Finishes an answer that the time limit cut short.
    fn tidy(&mut self) -> Result<()> {
        let (count, choosers) = (self.points.len().min(TIDIED_POINTS), choosers(&self.format));
        self.points[..count].sort_by(Equilibrium::order);
        Equilibrium::settle_order(&mut self.points[..count], |point| point);
        if choosers.len() <= 2 && !self.is_symmetric {
            self.is_infinite |=
                Graph::new(&self.points[..count], &choosers, &Job::unlimited())?.has_segment();
        } else {
            self.sort_continua();
        }
        Ok(())
    }

    fn join_extreme_points(&mut self, game: &Game, choosers: &[usize], job: &Job) -> Result<()> {
        let (subsets, mut components) = if self.is_symmetric {
            let (sets, mut joined) =
                (bimatrix::symmetric::convex_sets(&self.points, job)?, Classes::new(self.points.len()));
            sets.iter().for_each(|set| set.iter().for_each(|&point| joined.join(set[0], point)));
            (sets, joined.lists())
        } else {
            let graph = Graph::new(&self.points, choosers, job)?;
            self.is_infinite = graph.has_segment();
            (graph.maximal_subsets(job)?, graph.components(job)?)
        };
        for component in &components {
            component.iter().for_each(|&point| self.points[point].isolated = Some(component.len() == 1));
        }
        let mut added = Vec::new();
        for subset in subsets.iter().filter(|subset| subset.len() > 1) {
            let vertices: Vec<&Equilibrium> = subset.iter().map(|&point| &self.points[point]).collect();
            let (dim, centre) = nash_subsets::dim_and_centre(&vertices, choosers, job)?;
            // That is the dimension of the product of the two players' sets.
            let (variety, dim) =
                if self.is_symmetric { (Variety::SymmetricHull, dim / 2) } else { (Variety::Hull, dim) };
            self.add_continuum(game, variety, dim, centre.clone());
            // With more than two players, the points include that of each continuum.
            if self.format.len() > 2 {
                let index = self.points.len() + added.len();
                let component = components.iter_mut().find(|points| points.binary_search(&subset[0]).is_ok());
                component.into_iter().for_each(|component| component.push(index));
                added.push(centre);
            }
        }
        self.points.extend(added);
        (self.nash_subsets, self.components) = (subsets, components);
        Ok(())
    }

    pub(in crate::game) fn is_symmetric(&self) -> bool {
        self.is_symmetric
    }

    /// Each player's number of strategies.
    pub fn format(&self) -> &[usize] {
        &self.format
    }

    /// Whether the search ran to its end, so that the points and the continua cover every equilibrium. It
    /// is false only after a time limit, without some parts, or in a batch. [`Equilibria::is_proved`] tells what the search rests on.
    pub fn is_complete(&self) -> bool {
        self.complete
    }

    /// The parts that [`Game::merge_equilibria`] was not given, ascending.
    pub fn missing_parts(&self) -> &[usize] {
        &self.missing_parts
    }

    /// Whether no part of the answer rests on a random choice. It is always true for two players, and
    /// after [`Context::set_proof`].
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// Whether the game has finitely many equilibria; `None` if a time limit left that undecided.
    pub fn is_finite(&self) -> Option<bool> {
        (self.complete || self.is_infinite).then_some(!self.is_infinite)
    }

    /// For one or two players, every extreme equilibrium. For more, every isolated equilibrium, the point
    /// of each continuum, and each end of a continuum that is isolated among the equilibria with its support.
    ///
    /// They are ordered by the size of the support, then by the support, then by the probabilities. In
    /// an answer that is not complete, only the first 1024 need be in order.
    pub fn points(&self) -> &[Equilibrium] {
        &self.points
    }

    /// The infinite families. Where at most two players have a choice, they are the maximal Nash subsets
    /// with more than one vertex, in the same order.
    pub fn continua(&self) -> &[Continuum] {
        &self.continua
    }

    /// The maximal Nash subsets, each as the ascending indices in [`Equilibria::points`] of its vertices.
    /// Each is a product of two polytopes, and their union is the set of equilibria. For symmetric equilibria
    /// they are the maximal convex sets.
    ///
    /// Undefined if more than two players have a choice, or if the answer is not complete.
    pub fn nash_subsets(&self) -> Result<&[Vec<usize>]> {
        self.check_bimatrix("the maximal Nash subsets").map(|()| &self.nash_subsets[..])
    }

    /// The connected components of the set of equilibria, each as the ascending indices of its points.
    ///
    /// Undefined if more than two players have a choice, or if the answer is not complete.
    pub fn components(&self) -> Result<&[Vec<usize>]> {
        self.check_bimatrix("the connected components").map(|()| &self.components[..])
    }

    /// The orbits under the game's symmetries, each as the ascending indices of its points, in the order of their
    /// first. A symmetry relabels players and strategies, and keeps what each player loses against a best
    /// response up to a positive factor. Where three or more players have a choice, the points of continua are
    /// grouped as their continua are, and need not be images of each other. For the symmetric equilibria, only
    /// the symmetries count that relabel every player's strategies alike.
    ///
    /// Undefined if the answer is not complete.
    pub fn orbits(&self) -> Result<&[Vec<usize>]> {
        self.check_complete("the orbits").map(|()| &self.orbits.points[..])
    }

    /// As [`Equilibria::orbits`], with indices in [`Equilibria::continua`].
    pub fn continuum_orbits(&self) -> Result<&[Vec<usize>]> {
        self.check_complete("the orbits").map(|()| &self.orbits.continua[..])
    }

    fn check_bimatrix(&self, subject: &str) -> Result<()> {
        match choosers(&self.format).len() {
            count @ 3.. => Err(Error::undefined(format!(
                "{subject} are given only where at most two players have a choice, but here {count} have"
            ))),
            _ => self.check_complete(subject),
        }
    }

    fn check_complete(&self, subject: &str) -> Result<()> {
        self.complete.then_some(()).ok_or_else(|| {
            Error::undefined(format!(
                "{subject} are not known, because the answer is not complete; give the search more time, or all its parts"
            ))
        })
    }
}

/// The pure equilibria come first, as they are cheap to have when the time runs out. Failing those, so does one
/// that a path leads to.
fn search(
    payoffs: &Arc<Payoffs>,
    values: &[&[Rational]],
    choosers: &[usize],
    parts: Option<&Merger>,
    group: &mut Option<Group>,
    found: &mut Findings,
    job: &Job,
) -> Result<()> {
    for profile in pure::profiles(&payoffs.format, values, job)? {
        found.add_point(Equilibrium::pure(payoffs, &profile?), job)?;
    }
    if choosers.len() < 2 {
        return Ok(());
    }
    if payoffs.format == [2, 2, 2]
        && let Some(points) = job.attempt(Route::Cube, || Ok(cube::solve(payoffs)))?
    {
        found.points.extend(points);
        job.report("searching supports", 1, 1);
        return Ok(());
    }
    let free: usize = payoffs.format.iter().map(|count| count - 1).sum();
    let is_long = free >= if choosers.len() > 2 { LEAST_LONG_SEARCH } else { LEAST_LONG_SEARCH_OF_TWO };
    let is_wanted = is_long && found.points.is_empty() && parts.is_none() && job.has_time_limit();
    let spare = if is_wanted { one::by_short_ways(payoffs, job)? } else { None };
    let searched = payoffs.surviving_strategies(job).and_then(|alive| match (choosers, parts) {
        ([_, _], Some(parts)) => parts.add_points(payoffs, found, job),
        (&[first, second], None) => {
            bimatrix::search(payoffs, &alive, [first, second], Share::WHOLE, found, job).map(drop)
        }
        _ => supports::search(
            payoffs,
            &alive,
            group.insert(Group::of_game(payoffs, job)?),
            parts.map(|parts| &parts.known),
            found,
            job,
        ),
    });
    if searched.is_err() {
        let is_new = |spare: &Equilibrium| !found.points.iter().any(|point| point.is_near(spare));
        found.points.splice(..0, spare.filter(is_new));
    }
    searched
}
