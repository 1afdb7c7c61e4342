//! Sorts a complete answer into orbits, by looking up the image of each point under each generator.
//!
//! The image is known to be in the answer. So where only one point lies near it, that is the image, and
//! exact numbers are compared only where several do.

use hashbrown::HashMap;

use super::{Classes, Group, Relabelling};
use crate::arith::mix;
use crate::arith::pacing::{Pacer, sort};
use crate::context::Job;
use crate::game::nash::{Continuum, Equilibrium};
use crate::{Error, Result};

/// Far above the rounding error of a height.
const NEAR: f64 = 1e-9;
const STEPS_PER_STRATEGY: usize = 32;

/// Ascending indices of the points and of the continua.
#[derive(Clone, Debug, Default)]
pub(in crate::game::nash) struct Orbits {
    pub(in crate::game::nash) points: Vec<Vec<usize>>,
    pub(in crate::game::nash) continua: Vec<Vec<usize>>,
}

impl Orbits {
    /// The point of a continuum with a prime was chosen freely, so it goes with that continuum.
    pub(in crate::game::nash) fn new(
        group: &Group,
        points: &[Equilibrium],
        continua: &[Continuum],
        job: &Job,
    ) -> Result<Self> {
        job.reserve(points.len().saturating_mul(size_of::<[usize; 8]>()))?;
        let (mut of_points, mut of_continua) = (Classes::new(points.len()), Classes::new(continua.len()));
        if !group.0.is_empty() {
            let (index, mut is_chosen) =
                (Index::new(points.iter().collect(), job)?, vec![false; points.len()]);
            let centres = Index::new(continua.iter().map(Continuum::point).collect(), job)?;
            let (mut by_support, mut own_points) = (HashMap::<_, Vec<usize>>::new(), Vec::new());
            for (at, continuum) in continua.iter().enumerate().filter(|(_, one)| !one.is_polytope()) {
                by_support
                    .entry(variables(&centres.entries[at], &Relabelling::default()))
                    .or_default()
                    .push(at);
                own_points.push(index.find(
                    continuum.point(),
                    &centres.entries[at],
                    &Relabelling::default(),
                    job,
                )?);
            }
            // Where the points are the vertices of the continua, they hold no point of a continuum.
            own_points.iter().flatten().for_each(|&point| is_chosen[point] = true);
            for generator in &group.0 {
                let mut pacer = Pacer::new(job);
                for point in (0..points.len()).filter(|&point| !is_chosen[point]) {
                    pacer.step(STEPS_PER_STRATEGY * index.entries[point].len())?;
                    of_points.join(point, index.image(point, generator, job)?);
                }
                for (at, continuum) in continua.iter().enumerate() {
                    job.poll()?;
                    if continuum.is_polytope() {
                        of_continua.join(at, centres.image(at, generator, job)?);
                        continue;
                    }
                    let candidates = by_support.get(&variables(&centres.entries[at], generator));
                    let image =
                        same_variety(continuum, generator, continua, candidates.ok_or_else(missing)?, job)?;
                    of_continua.join(at, image);
                    own_points[at].zip(own_points[image]).inspect(|&(a, b)| of_points.join(a, b));
                }
            }
        }
        Ok(Self { points: of_points.lists(), continua: of_continua.lists() })
    }
}

fn missing() -> Error {
    Error::internal("the image of an equilibrium under a symmetry is not in the answer")
}

/// The one of the `candidates` whose prime is the image of that of `continuum`.
fn same_variety(
    continuum: &Continuum,
    relabelling: &Relabelling,
    continua: &[Continuum],
    candidates: &[usize],
    job: &Job,
) -> Result<usize> {
    let mut candidates =
        Vec::from_iter(candidates.iter().filter(|&&at| continua[at].dim() == continuum.dim()));
    if candidates.len() > 1 {
        let (point, all) =
            (continuum.point().image(relabelling).point(job)?, std::mem::take(&mut candidates));
        for at in all {
            candidates
                .extend(point.is_zero_of(continua[*at].known_ideal(job)?.generators(), job)?.then_some(at));
        }
    }
    while let Some(&at) = candidates.pop() {
        let image = || continuum.known_ideal(job).map(|own| relabelling.renamed(own.generators()));
        if candidates.is_empty() || continua[at].prime(job)?.contains(&image()?, job)? {
            return Ok(at);
        }
    }
    Err(missing())
}

/// The used strategies of a point, with their rounded probabilities.
type Entries = Vec<(usize, f64)>;

fn variables(entries: &Entries, relabelling: &Relabelling) -> Vec<usize> {
    let mut variables = Vec::from_iter(entries.iter().map(|entry| relabelling.image(entry.0)));
    variables.sort_unstable();
    variables
}

/// A linear function with no simple relation between its coefficients.
fn height(entries: &Entries, relabelling: &Relabelling) -> f64 {
    let weight = |variable| mix(relabelling.image(variable) as u64, 0) as f64 / u64::MAX as f64;
    entries.iter().map(|&(variable, probability)| weight(variable) * probability).sum()
}

struct Index<'a> {
    points: Vec<&'a Equilibrium>,
    entries: Vec<Entries>,
    by_height: Vec<(f64, usize)>,
}

impl<'a> Index<'a> {
    fn new(points: Vec<&'a Equilibrium>, job: &Job) -> Result<Self> {
        let (mut entries, mut pacer) = (Vec::<Entries>::new(), Pacer::new(job));
        for point in &points {
            let own =
                Vec::from_iter(point.entries().map(|(variable, value)| (variable, value.to_f64().value())));
            pacer.step(STEPS_PER_STRATEGY * own.len())?;
            entries.push(own);
        }
        let mut by_height =
            Vec::from_iter(entries.iter().map(|own| height(own, &Relabelling::default())).zip(0..));
        sort(job, &mut by_height, |a, b| a.0.total_cmp(&b.0))?;
        Ok(Self { points, entries, by_height })
    }

    fn image(&self, point: usize, relabelling: &Relabelling, job: &Job) -> Result<usize> {
        self.find(self.points[point], &self.entries[point], relabelling, job)?.ok_or_else(missing)
    }

    fn find(
        &self,
        point: &Equilibrium,
        entries: &Entries,
        relabelling: &Relabelling,
        job: &Job,
    ) -> Result<Option<usize>> {
        let wanted = height(entries, relabelling);
        let near = &self.by_height[self.by_height.partition_point(|other| other.0 < wanted - NEAR)..];
        let mut near =
            Vec::from_iter(near.iter().take_while(|other| other.0 < wanted + NEAR).map(|other| other.1));
        if near.len() > 1 {
            job.poll()?;
            let image = point.image(relabelling);
            near.retain(|&at| self.points[at].is_near(&image));
            while let [_, .., last] = near[..] {
                if self.points[last].point(job)?.equals(&image.point(job)?, job)? {
                    return Ok(Some(last));
                }
                near.pop();
            }
        }
        Ok(near.pop())
    }
}
