//! Which equilibria matter: strict, regular, undominated and perfect ones, and the index of each component.
//!
//! An equilibrium without ties is regular, and then its Jacobian tells everything (Harsanyi; van Damme).

mod index;
mod local;
mod perfection;
#[cfg(test)]
pub(crate) mod tests;
mod two;

use std::collections::BTreeSet;

use super::equilibria::choosers;
use super::json::{VERSION, point};
use super::payoffs::Support;
use super::set::atlas::{Atlas, Place};
use super::set::{Component, components, in_time, left_open};
use super::{Equilibria, Equilibrium};
use crate::arith::classes::Classes;
use crate::context::{Job, Route};
use crate::game::Game;
use crate::poly::text::Json;
use crate::real::Point;
use crate::{Context, Error, Result};

/// What is known of one equilibrium. Each is `None` where the time ran out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Qualities {
    /// It is pure, and every deviation loses.
    pub strict: Option<bool>,
    /// Every unused strategy loses.
    pub quasi_strict: Option<bool>,
    /// It is quasi-strict, and the Jacobian of the gains on its support is not singular.
    pub regular: Option<bool>,
    /// No mix weakly dominates a player's.
    pub undominated: Option<bool>,
    /// It is trembling-hand perfect.
    pub perfect: Option<bool>,
    /// That of its component; also `None` unless it is isolated.
    pub index: Option<i64>,
}

/// A component with its index, and a perfect equilibrium in it.
#[derive(Clone, Debug)]
pub struct RefinedComponent {
    component: Component,
    index: Option<i64>,
    perfect: Option<Option<Equilibrium>>,
}

/// All Nash equilibria with their refinements, from [`Game::refine_equilibria`].
#[derive(Clone, Debug)]
pub struct Refinement {
    equilibria: Equilibria,
    qualities: Vec<Qualities>,
    components: Option<Vec<RefinedComponent>>,
    perfect_subsets: Option<Vec<Vec<usize>>>,
    complete: bool,
    proved: bool,
}

fn is_undominated(point: &Equilibrium, job: &Job) -> Result<bool> {
    let mut mixes = point.support.iter().enumerate();
    mixes.try_fold(true, |all, (player, used)| {
        Ok(all && perfection::is_undominated(&point.payoffs, player, used, job)?)
    })
}

impl Qualities {
    /// All but what needs the components, or a search for trembles.
    fn of(point: &Equilibrium, job: &Job) -> Result<Self> {
        let quasi_strict = point.best_responses(job)? == point.support;
        let sign = if quasi_strict { point.jacobian_sign(job)? as i64 } else { 0 };
        let is_settled = sign != 0 && job.takes(Route::Regularity);
        let undominated = is_settled || is_undominated(point, job)?;
        Ok(Self {
            strict: Some(quasi_strict && point.support.iter().all(|own| own.len() == 1)),
            quasi_strict: Some(quasi_strict),
            regular: Some(sign != 0),
            undominated: Some(undominated),
            perfect: (is_settled || !undominated || choosers(point.format()).len() <= 2)
                .then_some(undominated),
            index: is_settled.then_some(sign),
        })
    }
}

impl Game {
    /// All Nash equilibria as [`Game::nash_equilibria`] gives them, with the qualities of each point, and for each connected
    /// component its index and a perfect equilibrium. What the time limit leaves open is marked.
    pub fn refine_equilibria(&self, context: &Context) -> Result<Refinement> {
        let job = context.start()?;
        let equilibria = self.equilibria(false, &job)?;
        job.keep_proof();
        let qualities = vec![Qualities::default(); equilibria.points().len()];
        let mut answer = Refinement {
            equilibria,
            qualities,
            components: None,
            perfect_subsets: None,
            complete: false,
            proved: true,
        };
        answer.complete = answer.equilibria.is_complete() && in_time(answer.fill(&job))?.is_some();
        answer.proved = job.is_proved();
        Ok(answer)
    }
}

/// The component in which a point of the Nash ring lies, if it is one of `wanted`. The atlas has it as a landmark.
fn locate(landmark: usize, wanted: &[(usize, usize)], atlas: &mut Atlas) -> Option<usize> {
    let classes = &mut atlas.landmarks.classes;
    wanted
        .iter()
        .find(|&&(_, own)| classes.leader(own) == classes.leader(landmark))
        .map(|&(component, _)| component)
}

impl Refinement {
    /// After an error, all that it has put in is still true.
    fn fill(&mut self, job: &Job) -> Result<()> {
        let (all, mut atlas) = (&self.equilibria, Atlas::default());
        // What holds for one isolated point of an orbit holds for all.
        let mut firsts = Vec::from_iter(0..all.points().len());
        for orbit in all.orbits()?.iter().filter(|orbit| all.points()[orbit[0]].isolated == Some(true)) {
            orbit.iter().for_each(|&at| firsts[at] = orbit[0]);
        }
        for (at, point) in all.points().iter().enumerate() {
            self.qualities[at] =
                if firsts[at] < at { self.qualities[firsts[at]] } else { Qualities::of(point, job)? };
        }
        let refined = |component: Component| {
            let index = component.points().first().and_then(|&at| self.qualities[at].index);
            RefinedComponent { component, index, perfect: None }
        };
        let found =
            self.components.insert(components(all, &mut atlas, job)?.into_iter().map(refined).collect());
        let choosers = choosers(all.format());
        // The short ways come first, so that a time limit leaves as little open as it can.
        for thorough in [false, true] {
            if thorough {
                let indexed = fill_indices(found, all, &mut atlas, job);
                for each in found.iter().filter(|each| each.component.dim() == 0) {
                    self.qualities[each.component.points()[0]].index = each.index;
                }
                indexed?;
            }
            for (at, point) in all.points().iter().enumerate() {
                job.report("perfect equilibria", at, all.points().len());
                if self.qualities[at].perfect.is_none() {
                    // An isolated point whose index is not 0 is perfect, as its component holds a perfect one.
                    let is_essential = self.qualities[at].index.is_some_and(|index| index != 0)
                        && job.takes(Route::Regularity);
                    self.qualities[at].perfect =
                        match self.qualities[firsts[at]].perfect.or(is_essential.then_some(true)) {
                            None => perfection::is_perfect(point, thorough, job)?,
                            known => known,
                        };
                }
            }
            for each in found.iter_mut().filter(|each| each.perfect.is_none()) {
                let own = each.component.points();
                let is_settled = own.iter().all(|&at| self.qualities[at].perfect.is_some());
                each.perfect = match own.iter().find(|&&at| self.qualities[at].perfect == Some(true)) {
                    Some(&at) => Some(Some(all.points()[at].clone())),
                    None if choosers.len() <= 2 || each.component.dim() == 0 => is_settled.then_some(None),
                    None => {
                        thorough.then(|| some_perfect(&each.component, all, &mut atlas, job)).transpose()?
                    }
                };
            }
        }
        if choosers.len() <= 2 {
            let is_perfect = |&at: &usize| self.qualities[at].perfect == Some(true);
            self.perfect_subsets = Some(match all.continua() {
                [] => (0..all.points().len()).filter(is_perfect).map(|at| vec![at]).collect(),
                _ => two::perfect_subsets(all, &choosers, job)?,
            });
        }
        Ok(())
    }

    /// The points and the continua.
    pub fn equilibria(&self) -> &Equilibria {
        &self.equilibria
    }

    /// One for each of the points.
    pub fn qualities(&self) -> &[Qualities] {
        &self.qualities
    }

    /// The connected components, in the order of their first points. Undefined if the time ran out before.
    pub fn components(&self) -> Result<&[RefinedComponent]> {
        self.components.as_deref().ok_or_else(|| left_open("the connected components"))
    }

    /// All perfect equilibria as maximal polytopes, each as the ascending indices of the points that are its vertices.
    /// Undefined if more than two players have a choice, or if the time ran out before.
    pub fn perfect_subsets(&self) -> Result<&[Vec<usize>]> {
        self.equilibria.nash_subsets()?;
        self.perfect_subsets.as_deref().ok_or_else(|| left_open("the perfect equilibria"))
    }

    /// Whether the time limit left nothing open.
    pub fn is_complete(&self) -> bool {
        self.complete
    }

    /// Whether no part of the answer rests on a random choice.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// An object with the keys `version`, `complete`, `proved`, `points`, `components` and `perfect_subsets`. What is left open is
    /// null. It fails only if the text would not fit in memory.
    pub fn to_json(&self) -> Result<String> {
        self.equilibria.reserve_json()?;
        let points = self.equilibria.points().iter().zip(&self.qualities).map(|(equilibrium, own)| {
            point(equilibrium).with([
                ("strict", own.strict.into()),
                ("quasi_strict", own.quasi_strict.into()),
                ("regular", own.regular.into()),
                ("undominated", own.undominated.into()),
                ("perfect", own.perfect.into()),
                ("index", own.index.into()),
            ])
        });
        let components = self.components.iter().flatten().map(|each| {
            let perfect = each.perfect.as_ref().and_then(Option::as_ref).map(point);
            each.component.json().with([
                ("index", each.index.into()),
                ("has_perfect", each.has_perfect().into()),
                ("perfect", perfect.into()),
            ])
        });
        let object = Json::object([
            ("version", VERSION.into()),
            ("complete", self.complete.into()),
            ("proved", self.proved.into()),
            ("points", Json::lines(points)),
            ("components", self.components.is_some().then(|| Json::lines(components)).into()),
            ("perfect_subsets", self.perfect_subsets.as_deref().into()),
        ]);
        Ok(object.file())
    }
}

/// For each component, the first that a symmetry is known to make of it.
fn first_images(found: &[RefinedComponent], all: &Equilibria) -> Result<Vec<usize>> {
    let (mut of_point, mut of_continuum) =
        (vec![Vec::new(); all.points().len()], vec![Vec::new(); all.continua().len()]);
    for (at, RefinedComponent { component, .. }) in found.iter().enumerate() {
        component.continua().iter().for_each(|&own| of_continuum[own].push(at));
        if component.dim() == 0 {
            of_point[component.points()[0]].push(at);
        }
    }
    let mut classes = Classes::new(found.len());
    for (orbits, homes) in [(all.orbits()?, of_point), (all.continuum_orbits()?, of_continuum)] {
        for pair in orbits.iter().flat_map(|orbit| orbit.windows(2)) {
            if let (&[a], &[b]) = (&homes[pair[0]][..], &homes[pair[1]][..]) {
                classes.join(a, b);
            }
        }
    }
    Ok((0..found.len()).map(|at| classes.leader(at)).collect())
}

fn fill_indices(
    found: &mut [RefinedComponent],
    all: &Equilibria,
    atlas: &mut Atlas,
    job: &Job,
) -> Result<()> {
    // A component whose index is not 0 holds a perfect equilibrium.
    for each in
        found.iter_mut().filter(|each| each.has_perfect() == Some(false) && job.takes(Route::Regularity))
    {
        each.index = Some(0);
    }
    let mut open = Vec::new();
    for (at, each) in found.iter().enumerate().filter(|(_, each)| each.index.is_none()) {
        // Of two players, the extreme equilibria are the limits, and not the centres of continua.
        let is_extreme = |at: &usize| {
            all.nash_subsets()
                .map_or(true, |subsets| subsets.iter().any(|own| own.contains(&each.component.points()[*at])))
        };
        let members =
            (0..each.component.members.len()).filter(is_extreme).map(|at| &each.component.members[at]);
        let places =
            members.map(|point| Ok(Place { best: point.best_responses(job)?, point: point.clone() }));
        open.push((at, places.collect::<Result<Vec<_>>>()?));
    }
    let work = |places: &[Place]| {
        places.iter().map(|place| index::count_between(&place.point.support, &place.best)).sum::<f64>()
    };
    open.sort_by(|a, b| work(&a.1).total_cmp(&work(&b.1)));
    // The indices add up to 1, so the most tied component needs no work. Nor do the images of one under a symmetry.
    let (mut last, mut leaders) = (Vec::new(), Vec::from_iter(0..found.len()));
    if let Some(&(hardest, _)) = open.last().filter(|_| job.takes(Route::IndexSum)) {
        leaders = first_images(found, all)?;
        last.extend(open.iter().map(|each| each.0).filter(|&at| leaders[at] == leaders[hardest]));
        open.retain(|each| !last.contains(&each.0) && leaders[each.0] == each.0);
    }
    match (&choosers(all.format())[..], open.first()) {
        (_, None) => {}
        (&[first, second], _) => {
            for (at, places) in &open {
                let indices = places
                    .iter()
                    .map(|place| index::of_extreme_point(&place.point, &place.best, [first, second], job));
                found[*at].index = Some(indices.sum::<Result<i64>>()?);
            }
        }
        ([] | [_], Some((at, _))) => found[*at].index = Some(1),
        (_, Some((_, places))) => {
            let (payoffs, mut supports, mut wanted) =
                (&places[0].point.payoffs, BTreeSet::<Support>::new(), Vec::new());
            for (at, places) in &open {
                for place in places {
                    index::each_between(&place.point.support, &place.best, |support| {
                        supports.insert(support);
                        job.poll()
                    })?;
                }
                wanted.push((*at, atlas.landmarks.insert(places[0].point.point(job)?, job)?));
            }
            let landmark = |(point, index): (Point, i64)| Ok((atlas.landmarks.insert(point, job)?, index));
            let limits = index::limits(payoffs, &supports, job)?
                .into_iter()
                .map(landmark)
                .collect::<Result<Vec<_>>>()?;
            atlas.join(payoffs, job)?;
            wanted.iter().for_each(|&(at, _)| found[at].index = Some(0));
            for (landmark, index) in limits {
                locate(landmark, &wanted, atlas)
                    .into_iter()
                    .for_each(|at| *found[at].index.get_or_insert(0) += index);
            }
        }
    }
    for at in 0..found.len() {
        found[at].index = found[at].index.or(found[leaders[at]].index);
    }
    let rest = 1 - found.iter().filter_map(|each| each.index).sum::<i64>();
    if rest.checked_rem(last.len() as i64).unwrap_or(rest) != 0 {
        return Err(Error::internal("the indices of the components do not add up to 1"));
    }
    last.iter().for_each(|&at| found[at].index = Some(rest / last.len() as i64));
    Ok(())
}

/// A perfect equilibrium in a component of three or more players, if it has one.
fn some_perfect(
    component: &Component,
    all: &Equilibria,
    atlas: &mut Atlas,
    job: &Job,
) -> Result<Option<Equilibrium>> {
    for point in &component.members {
        if is_undominated(point, job)? && perfection::is_perfect(point, true, job)? == Some(true) {
            return Ok(Some(point.clone()));
        }
    }
    let (mut tried, wanted) =
        (BTreeSet::new(), Vec::from_iter(component.landmark.map(|landmark| (0, landmark))));
    for sample in component.continua().iter().map(|&at| all.continua()[at].point()) {
        let Equilibrium { payoffs, support, .. } = sample;
        if !tried.insert(support)
            || !is_undominated(sample, job)?
            || job.shows(Route::LocalDominance, || perfection::is_dominated_nearby(payoffs, support, job))?
        {
            continue;
        }
        let mut is_inside = |point: &Point| {
            let landmark = atlas.landmarks.insert(point.clone(), job)?;
            atlas.join(payoffs, job)?;
            Ok(locate(landmark, &wanted, atlas).is_some())
        };
        let (beliefs, trembles) =
            (perfection::beliefs(payoffs, support, job)?, perfection::trembles(payoffs, support));
        // A totally mixed equilibrium is perfect, and so is a limit of such. Then the first loop has found one.
        if !trembles.is_zero()
            && let Some(point) = beliefs.limit(&trembles, &mut is_inside, job)?
        {
            return Ok(Some(Place::new(payoffs, &point, job)?.point.on_a_continuum()));
        }
    }
    Ok(None)
}

impl RefinedComponent {
    /// Its points, continua and payoffs.
    pub fn component(&self) -> &Component {
        &self.component
    }

    /// Its index; `None` if the time ran out. Those of all components add up to 1.
    pub fn index(&self) -> Option<i64> {
        self.index
    }

    /// Whether it holds a perfect equilibrium; `None` if the time ran out.
    pub fn has_perfect(&self) -> Option<bool> {
        self.perfect.as_ref().map(Option::is_some)
    }

    /// One of them.
    pub fn perfect(&self) -> Option<&Equilibrium> {
        self.perfect.as_ref()?.as_ref()
    }
}
