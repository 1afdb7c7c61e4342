//! Two players: how the extreme equilibria join into maximal Nash subsets and components.
//!
//! The extreme equilibria are the edges of a bipartite graph on the two players' mixed strategies. Its
//! maximal complete bipartite subgraphs span the maximal Nash subsets, and its connected components
//! are those of the set of equilibria (Avis, Rosenberg, Savani and von Stengel).

use std::collections::{BTreeMap, BTreeSet};

use hashbrown::{HashMap, HashSet};

use super::Equilibrium;
use crate::Result;
use crate::arith::pacing::{Pacer, sort};
use crate::arith::{Integer, Natural, Rational, clear_denominators};
use crate::context::Job;

/// What it costs to look a point up in a table.
const STEPS_PER_POINT: usize = 64;

pub(super) struct Graph {
    /// For each point, the numbers of its two mixed strategies.
    ends: Vec<[usize; 2]>,
    /// For each side and each of its mixed strategies, the points that have it, ascending.
    points_at: [Vec<Vec<usize>>; 2],
}

impl Graph {
    /// A side without a player in `choosers` has one node.
    pub(super) fn new(points: &[Equilibrium], choosers: &[usize], job: &Job) -> Result<Self> {
        job.reserve(points.len() * 16 * size_of::<usize>())?;
        let mut pacer = Pacer::new(job);
        let mut graph = Self { ends: vec![[0; 2]; points.len()], points_at: Default::default() };
        for (side, points_at) in graph.points_at.iter_mut().enumerate() {
            // A table that grew would hash every mix again, without a poll.
            let mut numbers = HashMap::with_capacity(points.len());
            for (index, point) in points.iter().enumerate() {
                pacer.step(STEPS_PER_POINT)?;
                let mix = choosers.get(side).map(|&player| (&point.support[player], &point.centre[player]));
                let node = *numbers.entry(mix).or_insert(points_at.len());
                points_at.resize(points_at.len().max(node + 1), Vec::new());
                points_at[node].push(index);
                graph.ends[index][side] = node;
            }
        }
        Ok(graph)
    }

    /// Whether two points share a mixed strategy, so that all between them are equilibria.
    pub(super) fn has_segment(&self) -> bool {
        self.points_at.iter().flatten().any(|points| points.len() > 1)
    }

    pub(super) fn components(&self, job: &Job) -> Result<Vec<Vec<usize>>> {
        let mut is_seen = self.points_at.each_ref().map(|nodes| vec![false; nodes.len()]);
        let (mut components, mut pacer) = (Vec::new(), Pacer::new(job));
        for ends in &self.ends {
            let (mut pending, mut component) = (vec![(0, ends[0])], Vec::new());
            while let Some((side, node)) = pending.pop() {
                pacer.step(STEPS_PER_POINT)?;
                if !std::mem::replace(&mut is_seen[side][node], true) {
                    let points = &self.points_at[side][node];
                    pending.extend(points.iter().map(|&point| (1 - side, self.ends[point][1 - side])));
                    component.extend(points.iter().filter(|_| side == 0));
                }
            }
            sort(job, &mut component, usize::cmp)?;
            components.extend((!component.is_empty()).then_some(component));
        }
        Ok(components)
    }

    /// The points of each maximal complete bipartite subgraph. Their first sides are the intersections
    /// of the neighbourhoods of nodes of the second.
    pub(super) fn maximal_subsets(&self, job: &Job) -> Result<Vec<Vec<usize>>> {
        let neighbourhood = |points: &Vec<usize>| {
            let mut nodes: Vec<usize> = points.iter().map(|&point| self.ends[point][0]).collect();
            nodes.sort_unstable();
            nodes
        };
        // A tree, unlike a hash table, never stops to grow.
        let (mut seen, mut pending, mut subsets) = (BTreeSet::new(), Vec::new(), Vec::new());
        let mut pacer = Pacer::new(job);
        let mut meet = |points: &Vec<usize>, pending: &mut Vec<Vec<usize>>| {
            let nodes = neighbourhood(points);
            if !seen.contains(&nodes) {
                pending.push(nodes.clone());
                seen.insert(nodes);
            }
            pacer.step(STEPS_PER_POINT * points.len())
        };
        self.points_at[1].iter().try_for_each(|points| meet(points, &mut pending))?;
        while let Some(nodes) = pending.pop() {
            let mut by_neighbour: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
            for &node in &nodes {
                job.poll()?;
                for &point in &self.points_at[0][node] {
                    by_neighbour.entry(self.ends[point][1]).or_default().push(point);
                }
            }
            let mut subset = Vec::new();
            for points in by_neighbour.into_values() {
                if points.len() == nodes.len() {
                    subset.extend(points);
                } else {
                    meet(&points, &mut pending)?;
                }
            }
            sort(job, &mut subset, usize::cmp)?;
            subsets.push(subset);
        }
        sort(job, &mut subsets, Vec::cmp)?;
        Ok(subsets)
    }
}

/// The dimension of a Nash subset, and the mean of its vertices.
pub(super) fn dim_and_centre(
    vertices: &[&Equilibrium],
    choosers: &[usize],
    job: &Job,
) -> Result<(usize, Equilibrium)> {
    let (mut dim, mut centre) = (0, vertices[0].clone());
    for &player in choosers {
        // A table that grew would hash every mix again, without a poll.
        job.reserve(vertices.len() * 4 * size_of::<usize>())?;
        let (mut mixes, mut pacer) = (HashSet::with_capacity(vertices.len()), Pacer::new(job));
        // Mixes with one denominator are added as integers, which saves the gcds of ever longer fractions.
        let (mut span, mut sums) =
            (SparseBasis::default(), BTreeMap::<Natural, BTreeMap<usize, Integer>>::new());
        for point in vertices {
            let (strategies, probabilities) = (&point.support[player], &point.centre[player]);
            pacer.step(STEPS_PER_POINT * strategies.len())?;
            if mixes.insert((strategies, probabilities)) {
                let (weights, denominator) = clear_denominators(probabilities);
                let sum = sums.entry(denominator).or_default();
                strategies
                    .iter()
                    .zip(&weights)
                    .for_each(|(&own, weight)| *sum.entry(own).or_default() += weight);
                span.insert(strategies.iter().copied().zip(probabilities.iter().cloned()), job)?;
            }
        }
        let mut mean = Sparse::new();
        for (denominator, sum) in sums {
            job.poll()?;
            let share = Rational::from_parts(Integer::ONE, denominator * mixes.len());
            add_multiple(
                &mut mean,
                &share,
                &sum.into_iter().map(|(own, weight)| (own, weight.into())).collect(),
            );
        }
        dim += span.rows.len() - 1;
        (centre.support[player], centre.centre[player]) = mean.into_iter().unzip();
    }
    centre.isolated = Some(false);
    Ok((dim, centre))
}

/// The entries of a vector that are not zero.
type Sparse = BTreeMap<usize, Rational>;

fn add_multiple(sum: &mut Sparse, factor: &Rational, vector: &Sparse) {
    for (&place, value) in vector {
        let entry = sum.remove(&place).unwrap_or_default() + factor * value;
        sum.extend((!entry.is_zero()).then_some((place, entry)));
    }
}

/// A basis in reduced echelon form, so that a vector meets only one row for each of its entries.
#[derive(Default)]
struct SparseBasis {
    /// For each pivot, the rest of the row that is 1 there.
    rows: BTreeMap<usize, Sparse>,
    /// For each other place, the pivots whose rows may have an entry there.
    users: BTreeMap<usize, BTreeSet<usize>>,
}

impl SparseBasis {
    fn insert(&mut self, vector: impl Iterator<Item = (usize, Rational)>, job: &Job) -> Result<()> {
        let (known, mut rest): (Sparse, Sparse) =
            vector.partition(|(place, _)| self.rows.contains_key(place));
        for (pivot, value) in known {
            job.poll()?;
            add_multiple(&mut rest, &-value, &self.rows[&pivot]);
        }
        let Some((pivot, value)) = rest.pop_last() else { return Ok(()) };
        rest.values_mut().for_each(|entry| *entry /= &value);
        let mut changed = self.users.remove(&pivot).unwrap_or_default();
        for other in &changed {
            job.poll()?;
            let row = self.rows.entry(*other).or_default();
            row.remove(&pivot).into_iter().for_each(|factor| add_multiple(row, &-factor, &rest));
        }
        changed.insert(pivot);
        rest.keys().for_each(|&place| self.users.entry(place).or_default().extend(&changed));
        self.rows.insert(pivot, rest);
        Ok(())
    }
}
