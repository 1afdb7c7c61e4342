//! Finds generators of a game's symmetries, by colour refinement and individualisation (McKay and Piperno).
//!
//! A strategy's colour is a hash of all that tells it from the others. One strategy after another gets a
//! colour of its own, until all differ. A second such sequence with the same colours suggests a
//! relabelling, which is then checked exactly. So a collision of hashes only costs time.

use hashbrown::HashMap;

use super::{Classes, Relabelling};
use crate::Result;
use crate::arith::pacing::{Pacer, product_steps, sort};
use crate::arith::{Integer, Natural, content, mix};
use crate::context::Job;
use crate::game::format::strides;
use crate::game::nash::payoffs::Payoffs;

/// The largest prime below 2^64.
const HASH_MODULUS: u64 = u64::MAX - 58;

/// A colour for each vertex. A vertex is a strategy, or one that all players share.
type Colours = Vec<u64>;

/// With `is_shared`, the game is symmetric and only those are wanted that relabel every player alike. Every
/// symmetry must keep the set of `idle` strategies. Those that move nothing else may be left out.
pub(super) fn generators(
    payoffs: &Payoffs,
    is_shared: bool,
    idle: &[bool],
    job: &Job,
) -> Result<Vec<Relabelling>> {
    let graph = Graph::new(payoffs, is_shared, idle, job)?;
    let mut colours = Vec::from_iter((0..graph.vertices).map(|vertex| u64::from(graph.is_idle(vertex))));
    for player in (0..graph.format.len()).filter(|&player| graph.format[player] == 1) {
        // Exchanging players without a choice changes nothing.
        colours[graph.first[player]] = mix(player as u64, 1);
    }
    let mut colours = graph.refined(colours)?;
    if graph.first_tie(&colours)?.is_none() {
        return Ok(Vec::new());
    }
    let mut found = Vec::new();
    for class in graph.duplicates()? {
        for (rank, &vertex) in class.iter().enumerate() {
            colours[vertex] = mix(mix(colours[vertex], class.len() as u64), rank as u64);
        }
        for length in (2..=class.len()).filter(|&length| length == 2 || length == class.len()) {
            found.push(Relabelling::new((0..length).map(|at| (class[at], class[(at + 1) % length]))));
        }
    }
    graph.search(colours, &mut found)?;
    if is_shared {
        for relabelling in &mut found {
            let offsets = (0..graph.format.len()).map(|player| player * graph.vertices);
            let shifted = |by: usize| relabelling.0.iter().map(move |&(from, to)| (from + by, to + by));
            *relabelling = Relabelling::new(offsets.flat_map(shifted));
        }
    }
    Ok(found)
}

struct Graph<'a> {
    format: &'a [usize],
    strides: Vec<usize>,
    /// The vertex of each player's strategy 0.
    first: Vec<usize>,
    vertices: usize,
    idle: &'a [bool],
    /// For each player and cell, what a best response would earn more, in the player's largest unit.
    losses: Vec<Vec<Integer>>,
    job: &'a Job<'a>,
}

/// A colouring, and the vertex that gets a colour of its own next.
struct Level {
    colours: Colours,
    chosen: usize,
}

impl<'a> Graph<'a> {
    fn new(payoffs: &'a Payoffs, is_shared: bool, idle: &'a [bool], job: &'a Job<'a>) -> Result<Self> {
        let (format, strides, mut pacer) = (&payoffs.format, strides(&payoffs.format), Pacer::new(job));
        let (mut losses, mut first, mut vertices) = (Vec::new(), Vec::new(), 0);
        for (player, (&count, &stride)) in format.iter().zip(&strides).enumerate() {
            let table = payoffs.of_strategy(player, 0);
            job.reserve(payoffs.form_bytes(table.len()))?;
            let (mut own, mut unit) = (vec![Integer::ZERO; table.len()], Natural::ZERO);
            for start in (0..table.len()).step_by(count * stride).flat_map(|layer| layer..layer + stride) {
                let cells = (0..count).map(|strategy| start + strategy * stride);
                let best = cells.clone().map(|cell| &table[cell]).max().unwrap_or(&table[start]);
                for cell in cells {
                    own[cell] = best - &table[cell];
                    unit = content(unit, [&own[cell]]);
                    pacer.step(payoffs.form_bytes(1) + product_steps(&unit))?;
                }
            }
            for loss in own.iter_mut().filter(|_| unit > Natural::ONE) {
                pacer.step(payoffs.form_bytes(1) + product_steps(&unit))?;
                *loss /= &unit;
            }
            losses.push(own);
            first.push(if is_shared { 0 } else { vertices });
            vertices = first[player] + count;
        }
        Ok(Self { format, strides, first, vertices, idle, losses, job })
    }

    fn is_idle(&self, vertex: usize) -> bool {
        self.idle.get(vertex) == Some(&true)
    }

    /// Visits each cell with its profile, until `visit` gives false.
    fn all_cells(&self, mut visit: impl FnMut(usize, &[usize]) -> bool) -> Result<bool> {
        let (mut profile, mut pacer) = (vec![0; self.format.len()], Pacer::new(self.job));
        for cell in 0..self.losses[0].len() {
            pacer.step(8 * profile.len())?;
            if !visit(cell, &profile) {
                return Ok(false);
            }
            for (strategy, &count) in profile.iter_mut().zip(self.format).rev() {
                *strategy = if *strategy + 1 == count { 0 } else { *strategy + 1 };
                if *strategy > 0 {
                    break;
                }
            }
        }
        Ok(true)
    }

    fn hash(&self, player: usize, cell: usize) -> u64 {
        let loss = &self.losses[player][cell];
        u64::try_from(loss).unwrap_or_else(|_| u64::try_from(loss % Integer::from(HASH_MODULUS)).unwrap_or(0))
    }

    fn sorted(&self, colours: &Colours) -> Result<Vec<(u64, usize)>> {
        let mut sorted = Vec::from_iter(colours.iter().copied().zip(0..));
        sort(self.job, &mut sorted, Ord::cmp).map(|()| sorted)
    }

    /// A vertex that shares its colour. It is idle only if all such are.
    fn first_tie(&self, colours: &Colours) -> Result<Option<usize>> {
        let sorted = self.sorted(colours)?;
        Ok(sorted
            .windows(2)
            .filter(|pair| pair[0].0 == pair[1].0)
            .map(|pair| pair[0].1)
            .min_by_key(|&at| (self.is_idle(at), at)))
    }

    /// Mixes the colours of each vertex's cells and player into its own, until no class splits.
    fn refined(&self, mut colours: Colours) -> Result<Colours> {
        let count = |colours: &Colours| Ok(self.sorted(colours)?.chunk_by(|a, b| a.0 == b.0).count());
        let (mut classes, mut parts) = (count(&colours)?, vec![0; self.format.len()]);
        while classes < self.vertices {
            let mut sums = vec![0_u64; self.vertices];
            for (&first, &count) in self.first.iter().zip(self.format) {
                let own = first..first + count;
                let total = colours[own.clone()].iter().fold(0, |sum, &one| mix(one, 2).wrapping_add(sum));
                sums[own].fill(total);
            }
            self.all_cells(|cell, profile| {
                for (player, part) in parts.iter_mut().enumerate() {
                    *part = mix(colours[self.first[player] + profile[player]], self.hash(player, cell));
                }
                let whole = parts.iter().fold(0, |sum, part| part.wrapping_add(sum));
                for ((first, strategy), &part) in self.first.iter().zip(profile).zip(&parts) {
                    sums[first + strategy] = sums[first + strategy].wrapping_add(mix(whole, part));
                }
                true
            })?;
            colours.iter_mut().zip(sums).for_each(|(colour, sum)| *colour = mix(*colour, sum));
            let before = std::mem::replace(&mut classes, count(&colours)?);
            if classes <= before {
                break;
            }
        }
        Ok(colours)
    }

    fn singled_out(&self, colours: &Colours, vertex: usize) -> Result<Colours> {
        self.job.poll()?;
        let mut colours = colours.clone();
        colours[vertex] = mix(colours[vertex], 3);
        self.refined(colours)
    }

    /// The classes of strategies that no loss tells apart. The search would take a level for each member.
    fn duplicates(&self) -> Result<Vec<Vec<usize>>> {
        let (mut classes, mut pacer) = (Vec::new(), Pacer::new(self.job));
        for (player, (&count, &stride)) in self.format.iter().zip(&self.strides).enumerate() {
            if player > 0 && self.first[player] == 0 {
                break;
            }
            self.job.reserve(self.losses.len() * self.losses[0].len() * size_of::<usize>())?;
            let mut by_losses = HashMap::with_capacity(count);
            for strategy in 0..count {
                let layers = self.losses.iter().flat_map(|own| own.chunks_exact(count * stride));
                let slice = Vec::from_iter(layers.flat_map(|layer| &layer[strategy * stride..][..stride]));
                pacer.step(16 * slice.len())?;
                by_losses.entry(slice).or_insert_with(Vec::new).push(self.first[player] + strategy);
            }
            classes.extend(by_losses.into_values().filter(|class| class.len() > 1));
        }
        classes.sort_unstable();
        Ok(classes)
    }

    /// Adds generators of the symmetries that keep the `colours`: from the last level up, one for each new
    /// place to which a symmetry that fixes the earlier chosen vertices takes this level's.
    fn search(&self, colours: Colours, found: &mut Vec<Relabelling>) -> Result<()> {
        let (mut levels, mut colours) = (Vec::new(), self.refined(colours)?);
        while let Some(chosen) = self.first_tie(&colours)? {
            self.job.reserve(size_of_val(&colours[..]))?;
            let next = self.singled_out(&colours, chosen)?;
            levels.push(Level { colours: std::mem::replace(&mut colours, next), chosen });
        }
        let mut orbits = Classes::new(self.vertices);
        for (depth, level) in levels.iter().enumerate().rev().filter(|(_, level)| !self.is_idle(level.chosen))
        {
            for vertex in (0..self.vertices).filter(|&at| level.colours[at] == level.colours[level.chosen]) {
                if orbits.leader(vertex) == orbits.leader(level.chosen) {
                    continue;
                }
                let other = self.singled_out(&level.colours, vertex)?;
                if let Some(symmetry) = self.matched(&levels[depth + 1..], &colours, other)? {
                    symmetry.0.iter().for_each(|&(from, to)| orbits.join(from, to));
                    found.push(symmetry);
                }
            }
        }
        Ok(())
    }

    /// A symmetry that takes the colouring of the first of `levels`, or else the `last`, to `other`.
    fn matched(&self, levels: &[Level], last: &Colours, other: Colours) -> Result<Option<Relabelling>> {
        let own = levels.first().map_or(last, |level| &level.colours);
        let pairs = Vec::from_iter(self.sorted(own)?.into_iter().zip(self.sorted(&other)?));
        if pairs.iter().any(|(a, b)| a.0 != b.0) {
            return Ok(None);
        }
        // Where the colours are not yet all different, pairing them off in order mostly works too.
        let guess = Relabelling::new(pairs.into_iter().map(|(a, b)| (a.1, b.1)));
        if self.is_symmetry(&guess)? {
            return Ok(Some(guess));
        }
        let Some((level, deeper)) = levels.split_first() else { return Ok(None) };
        for vertex in (0..self.vertices).filter(|&at| other[at] == own[level.chosen]) {
            if let Some(symmetry) = self.matched(deeper, last, self.singled_out(&other, vertex)?)? {
                return Ok(Some(symmetry));
            }
        }
        Ok(None)
    }

    fn is_symmetry(&self, relabelling: &Relabelling) -> Result<bool> {
        // For each player, the player and the offsets of the cells that the strategies go to.
        let mut targets = Vec::new();
        for (player, (&first, &count)) in self.first.iter().zip(self.format).enumerate() {
            let owner = self.first.partition_point(|&start| start <= relabelling.image(first)) - 1;
            let owner = if self.first.last() == Some(&0) { player } else { owner };
            let offset = |vertex| {
                let strategy = relabelling.image(vertex).checked_sub(self.first[owner])?;
                (strategy < count && self.format[owner] == count).then(|| strategy * self.strides[owner])
            };
            let Some(offsets) = (first..first + count).map(offset).collect::<Option<Vec<_>>>() else {
                return Ok(false);
            };
            targets.push((owner, offsets));
        }
        self.all_cells(|cell, profile| {
            let image: usize = targets.iter().zip(profile).map(|((_, offsets), &at)| offsets[at]).sum();
            targets.iter().zip(&self.losses).all(|((owner, _), own)| own[cell] == self.losses[*owner][image])
        })
    }
}
