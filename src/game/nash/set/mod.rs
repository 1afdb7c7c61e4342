//! The set of all equilibria as it can be stated: its connected components, and the shape of each continuum.

pub(super) mod atlas;
mod shape;
mod sketch;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::collections::BTreeMap;

use atlas::Atlas;
pub use shape::Shape;
pub(in crate::game) use sketch::Stroke;

use super::json::{VERSION, point};
use super::{Equilibria, Equilibrium};
use crate::context::Job;
use crate::game::Game;
use crate::poly::text::Json;
use crate::{Context, Error, ErrorKind, Result};

/// A connected component of the set of equilibria.
#[derive(Clone, Debug)]
pub struct Component {
    points: Vec<usize>,
    continua: Vec<usize>,
    dim: usize,
    extremes: Vec<[Equilibrium; 2]>,
    /// Equilibria that meet each of its faces, with their numbers as landmarks if there is an atlas.
    pub(super) members: Vec<Equilibrium>,
    pub(super) landmark: Option<usize>,
}

/// All Nash equilibria, with their components and the shapes of their continua, from [`Game::describe_equilibria`].
#[derive(Clone, Debug)]
pub struct EquilibriumSet {
    equilibria: Equilibria,
    components: Option<Vec<Component>>,
    shapes: Option<Vec<Shape>>,
    proved: bool,
}

/// `None` if the time ran out.
pub(super) fn in_time<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::TimedOut => Ok(None),
        outcome => outcome.map(Some),
    }
}

impl Component {
    fn new(
        points: Vec<usize>,
        continua: Vec<usize>,
        members: Vec<Equilibrium>,
        all: &Equilibria,
        job: &Job,
    ) -> Result<Self> {
        let near = Vec::from_iter(
            members.iter().map(|member| if members.len() > 1 { member.near_payoffs() } else { Vec::new() }),
        );
        let extreme = |player: usize, wanted: Ordering| {
            let mut best = 0;
            for at in 1..members.len() {
                job.poll()?;
                let order = members[at].compare_payoffs(
                    &members[best],
                    player,
                    [&near[at][player], &near[best][player]],
                    job,
                )?;
                best = if order == wanted { at } else { best };
            }
            Ok(members[best].clone())
        };
        let extremes = (0..all.format().len())
            .map(|player| Ok([extreme(player, Ordering::Less)?, extreme(player, Ordering::Greater)?]));
        let dim = continua.iter().map(|&at| all.continua()[at].dim()).max().unwrap_or(0);
        Ok(Self {
            extremes: extremes.collect::<Result<_>>()?,
            points,
            continua,
            dim,
            members,
            landmark: None,
        })
    }

    /// The ascending indices of the [`Equilibria::points`] that lie in it.
    pub fn points(&self) -> &[usize] {
        &self.points
    }

    /// The ascending indices of the [`Equilibria::continua`] that meet it. A curved one can meet several components.
    pub fn continua(&self) -> &[usize] {
        &self.continua
    }

    /// The largest dimension of those continua, or 0 if it is one point.
    pub fn dim(&self) -> usize {
        self.dim
    }

    /// For each player, an equilibrium of it with their least payoff and one with their greatest. All between occur.
    pub fn extremes(&self) -> &[[Equilibrium; 2]] {
        &self.extremes
    }

    pub(super) fn json(&self) -> Json<'_> {
        let payoffs = |end: &Equilibrium| (end.approx_payoffs(), end.rational_payoffs());
        let shared = (self.dim == 0).then(|| payoffs(&self.members[0]));
        let range = move |(player, ends): (usize, &[Equilibrium; 2])| {
            let own = |(near, exact): &(Vec<f64>, Option<Vec<crate::BigRational>>)| {
                (near[player], exact.as_ref().map(|all| all[player].to_string()))
            };
            let (near, exact): (Vec<_>, Vec<_>) =
                ends.iter().map(|end| shared.as_ref().map_or_else(|| own(&payoffs(end)), own)).unzip();
            Json::object([("approx", near.into()), ("rational", exact.into())])
        };
        Json::object([
            ("points", self.points[..].into()),
            ("continua", self.continua[..].into()),
            ("dim", self.dim.into()),
            ("payoffs", Json::list(self.extremes.iter().enumerate().map(range))),
        ])
    }
}

/// The components of a complete answer, in the order of their first points. The atlas is empty unless it was needed.
pub(super) fn components(all: &Equilibria, atlas: &mut Atlas, job: &Job) -> Result<Vec<Component>> {
    let (points, continua) = (all.points(), all.continua());
    let members = |own: &[usize]| Vec::from_iter(own.iter().map(|&at| points[at].clone()));
    if let Ok(lists) = all.components() {
        let mut firsts = vec![Vec::new(); points.len()];
        let subsets = all.nash_subsets()?.iter().filter(|subset| subset.len() > 1);
        subsets.enumerate().for_each(|(continuum, subset)| firsts[subset[0]].push(continuum));
        let component = |own: &Vec<usize>| {
            let mut continua = Vec::from_iter(own.iter().flat_map(|&at| &firsts[at]).copied());
            continua.sort_unstable();
            Component::new(own.clone(), continua, members(own), all, job)
        };
        return lists.iter().map(component).collect();
    }
    let (isolated, others): (Vec<usize>, Vec<usize>) =
        (0..points.len()).partition(|&at| points[at].isolated == Some(true));
    let mut found = isolated
        .iter()
        .map(|&at| Component::new(vec![at], Vec::new(), members(&[at]), all, job))
        .collect::<Result<Vec<_>>>()?;
    if continua.is_empty() {
        return Ok(found);
    }
    *atlas = Atlas::new(continua, job)?;
    let mut landmark = |point: &Equilibrium| atlas.landmarks.insert(point.point(job)?, job);
    let listed = others.iter().map(|&at| landmark(&points[at])).collect::<Result<Vec<_>>>()?;
    let samples = continua.iter().map(|continuum| landmark(continuum.point())).collect::<Result<Vec<_>>>()?;
    atlas.join(&points[0].payoffs, job)?;
    // The lists of points and of continua, by the leading landmark.
    let mut classes = BTreeMap::<usize, [Vec<usize>; 2]>::new();
    for (&at, &landmark) in others.iter().zip(&listed) {
        classes.entry(atlas.landmarks.classes.leader(landmark)).or_default()[0].push(at);
    }
    for (at, (patch, &sample)) in atlas.patches.iter().zip(&samples).enumerate() {
        let mut met = vec![atlas.landmarks.classes.leader(sample)];
        for &member in &patch.members {
            let (leader, point) = (atlas.landmarks.classes.leader(member), &atlas.landmarks.points[member]);
            if !met.contains(&leader) && patch.outline.set.is_in_closure(point, job)? {
                met.push(leader);
            }
        }
        met.into_iter().for_each(|leader| classes.entry(leader).or_default()[1].push(at));
    }
    // The other landmarks are isolated points, which are listed.
    for (leader, [own, continua]) in classes {
        let places = (0..atlas.places.len()).filter(|&at| atlas.landmarks.classes.leader(at) == leader);
        let members = Vec::from_iter(places)
            .into_iter()
            .map(|at| atlas.places[at].point.clone().on_a_continuum())
            .collect();
        found.push(Component { landmark: Some(leader), ..Component::new(own, continua, members, all, job)? });
    }
    found.sort_by_key(|component| component.points.first().copied().unwrap_or(usize::MAX));
    Ok(found)
}

fn shapes(all: &Equilibria, atlas: &Atlas, job: &Job) -> Result<Vec<Shape>> {
    let (continua, indices) = (all.continua(), || Vec::from_iter(0..all.continua().len()));
    let describe = |at: usize| {
        job.report("describing continua", at, continua.len());
        shape::describe(&continua[at], atlas.outline(at), job)
    };
    let (mut shapes, outlines): (Vec<_>, Vec<_>) = job.map(indices(), describe)?.into_iter().unzip();
    // Nash subsets are maximal by their definition.
    let verdict = |at: usize| {
        if continua[at].is_polytope() { Ok(Some(true)) } else { shape::is_maximal(all, &outlines, at, job) }
    };
    shapes
        .iter_mut()
        .zip(job.map(indices(), verdict)?)
        .for_each(|(shape, verdict)| shape.is_maximal = verdict);
    Ok(shapes)
}

impl Game {
    /// All Nash equilibria as [`Game::nash_equilibria`] gives them, then their connected components, and then the shape of
    /// each continuum. What the time limit leaves open is marked.
    pub fn describe_equilibria(&self, context: &Context) -> Result<EquilibriumSet> {
        let job = context.start()?;
        EquilibriumSet::of(self.equilibria(false, &job)?, &job)
    }
}

impl EquilibriumSet {
    pub(in crate::game) fn of(equilibria: Equilibria, job: &Job) -> Result<Self> {
        job.keep_proof();
        let (mut atlas, is_whole) = (Atlas::default(), equilibria.is_complete());
        let components = if is_whole { in_time(components(&equilibria, &mut atlas, job))? } else { None };
        let shapes = if is_whole { in_time(shapes(&equilibria, &atlas, job))? } else { None };
        Ok(Self { proved: job.is_proved() && equilibria.is_proved(), equilibria, components, shapes })
    }

    /// The points and the continua.
    pub fn equilibria(&self) -> &Equilibria {
        &self.equilibria
    }

    /// The connected components, in the order of their first points. Undefined if the time ran out before.
    pub fn components(&self) -> Result<&[Component]> {
        self.components.as_deref().ok_or_else(|| left_open("the connected components"))
    }

    /// One for each of the continua. Undefined if the time ran out before.
    pub fn shapes(&self) -> Result<&[Shape]> {
        self.shapes.as_deref().ok_or_else(|| left_open("the shapes of the continua"))
    }

    /// Whether the time limit left nothing open.
    pub fn is_complete(&self) -> bool {
        self.components.is_some() && self.shapes.is_some()
    }

    /// Whether no part of the answer rests on a random choice.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    pub(in crate::game) fn components_json(&self) -> Json<'_> {
        self.components.as_ref().map(|all| Json::lines(all.iter().map(Component::json))).into()
    }

    /// An object with the keys `version`, `complete`, `proved`, `equilibria`, `components` and `shapes`. The last two are null if
    /// they are left open. It fails only if the text would not fit in memory.
    pub fn to_json(&self) -> Result<String> {
        fn shape(shape: &Shape) -> Json<'_> {
            Json::object([
                ("equations", Json::texts(&shape.equations)),
                ("inequalities", Json::texts(&shape.inequalities)),
                ("vertices", Json::list(shape.vertices.iter().map(point))),
                ("arcs", Json::list(shape.arcs.iter().map(|ends| Json::list(ends.iter().map(point))))),
                ("maximal", shape.is_maximal.into()),
            ])
        }
        let object = Json::object([
            ("version", VERSION.into()),
            ("complete", self.is_complete().into()),
            ("proved", self.proved.into()),
            ("equilibria", self.equilibria.json()?),
            ("components", self.components_json()),
            ("shapes", self.shapes.as_ref().map(|all| Json::lines(all.iter().map(shape))).into()),
        ]);
        Ok(object.file())
    }
}

pub(super) fn left_open(subject: &str) -> Error {
    Error::undefined(format!("{subject} are not known, because the time limit came first; give it more time"))
}

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/components.md")]
struct Guide;
