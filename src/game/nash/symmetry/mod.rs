//! A game's symmetries: the relabellings of players and strategies that keep what each player loses against
//! a best response, up to a positive factor for each player. They take equilibria to equilibria.
//!
//! Strategies are numbered as the variables of the Nash ring. An orbit is listed breadth first from the
//! generators, so the group itself never is.

mod automorphisms;
mod images;
mod orbits;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::hash::{BuildHasher, Hash};

use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashSet, HashTable};

use super::Equilibrium;
use super::equations::variable_count;
use super::payoffs::{Payoffs, Support};
use crate::Result;
pub(super) use crate::arith::classes::Classes;
use crate::arith::pacing::Pacer;
use crate::context::Job;
use crate::poly::Poly;
pub(super) use images::Images;
pub(super) use orbits::Orbits;

/// For each strategy, whether `support` has it.
pub(super) fn marks(payoffs: &Payoffs, support: &Support) -> Vec<bool> {
    let mut marks = Vec::new();
    for (strategies, count) in support.iter().zip(&payoffs.format) {
        let first = marks.len();
        marks.resize(first + count, false);
        strategies.iter().for_each(|strategy| marks[first + strategy] = true);
    }
    marks
}

/// The inverse of [`marks`].
pub(super) fn marked(payoffs: &Payoffs, marks: &[bool]) -> Support {
    let mut marks = marks.iter();
    let of_player = |&count: &usize| (0..count).filter(|_| marks.next() == Some(&true)).collect();
    payoffs.format.iter().map(of_player).collect()
}

/// An image of `marks` that none of the `symmetries` makes less. If they are a whole group, it is the least.
pub(super) fn lowered(mut marks: Vec<bool>, symmetries: &[Relabelling]) -> Vec<bool> {
    while let Some(symmetry) = symmetries.iter().find(|one| one.lowers(&marks)) {
        marks = symmetry.inverse().moved(&marks);
    }
    marks
}

fn is_lowest(marks: &[bool], symmetries: &[Relabelling]) -> bool {
    !symmetries.iter().any(|one| one.lowers(marks))
}

/// A permutation, as the ascending numbers that it moves, each with its image.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Relabelling(Vec<(usize, usize)>);

impl Relabelling {
    pub(super) fn new(pairs: impl Iterator<Item = (usize, usize)>) -> Self {
        let mut moved = Vec::from_iter(pairs.filter(|(from, to)| from != to));
        moved.sort_unstable();
        Self(moved)
    }

    pub(super) fn image(&self, number: usize) -> usize {
        self.0.binary_search_by_key(&number, |pair| pair.0).map_or(number, |at| self.0[at].1)
    }

    pub(super) fn pairs(&self) -> &[(usize, usize)] {
        &self.0
    }

    /// This one and then `next`.
    pub(super) fn then(&self, next: &Self) -> Self {
        let fixed = next.0.iter().copied().filter(|pair| self.image(pair.0) == pair.0);
        Self::new(self.0.iter().map(|&(from, to)| (from, next.image(to))).chain(fixed))
    }

    pub(super) fn inverse(&self) -> Self {
        Self::new(self.0.iter().map(|&(from, to)| (to, from)))
    }

    /// Each value at the image of its place.
    pub(super) fn moved<T: Clone>(&self, values: &[T]) -> Vec<T> {
        let mut moved = values.to_vec();
        self.0.iter().for_each(|&(from, to)| moved[to] = values[from].clone());
        moved
    }

    pub(super) fn renamed(&self, polys: &[Poly]) -> Vec<Poly> {
        polys.iter().map(|poly| poly.rename(poly.variable_count(), |at| self.image(at))).collect()
    }

    /// Whether its inverse makes `marks` less. The first place which that changes is quick to find.
    fn lowers(&self, marks: &[bool]) -> bool {
        self.0.iter().find(|&&(to, from)| marks[to] != marks[from]).is_some_and(|&(to, _)| marks[to])
    }

    pub(super) fn keeps<T: PartialEq>(&self, values: &[T]) -> bool {
        self.0.iter().all(|&(from, to)| values[from] == values[to])
    }
}

/// A group of relabellings, by its generators.
#[derive(Default)]
pub(super) struct Group(pub(super) Vec<Relabelling>);

impl Group {
    pub(super) fn of_game(payoffs: &Payoffs, job: &Job) -> Result<Self> {
        automorphisms::generators(payoffs, false, &[], job).map(Self)
    }

    /// Enough symmetries for the orbits of a complete answer with these `points`. With `is_shared`, it is that of the
    /// symmetric equilibria, and they relabel the strategies of every player alike.
    pub(super) fn of_answer(
        payoffs: &Payoffs,
        points: &[Equilibrium],
        is_shared: bool,
        job: &Job,
    ) -> Result<Self> {
        let (mut idle, mut pacer) = (vec![true; variable_count(payoffs)], Pacer::new(job));
        for point in points {
            pacer.step(16 * point.support.iter().map(Vec::len).sum::<usize>())?;
            point.entries().for_each(|(variable, _)| idle[variable] = false);
        }
        automorphisms::generators(payoffs, is_shared, &idle, job).map(Self)
    }

    /// Visits each distinct image of `labels`, themselves first, with a relabelling that gives it.
    pub(super) fn visit_orbit<T: Clone + Eq + Hash>(
        &self,
        labels: Vec<T>,
        job: &Job,
        mut visit: impl FnMut(&[T], &Relabelling) -> Result<()>,
    ) -> Result<()> {
        // The images lie in one list, which a stop frees at once.
        let (width, hasher) = (labels.len(), DefaultHashBuilder::default());
        let (mut orbit, mut seen) = (labels, HashTable::<(u64, usize)>::new());
        let hash = hasher.hash_one(&orbit[..]);
        seen.insert_unique(hash, (hash, 0), |entry| entry.0);
        let mut waiting = VecDeque::from([(0, Relabelling::default())]);
        while let Some((start, relabelling)) = waiting.pop_front() {
            job.poll()?;
            visit(&orbit[start..][..width], &relabelling)?;
            for generator in &self.0 {
                let image = generator.moved(&orbit[start..][..width]);
                let hash = hasher.hash_one(&image[..]);
                let is_it = |entry: &(u64, usize)| entry.0 == hash && orbit[entry.1..][..width] == image;
                if let Entry::Vacant(vacant) = seen.entry(hash, is_it, |entry| entry.0) {
                    vacant.insert((hash, orbit.len()));
                    waiting.push_back((orbit.len(), relabelling.then(generator)));
                    orbit.extend(image);
                }
            }
        }
        Ok(())
    }

    /// All the elements but the identity, or about `most` of them. The conjugates of the generators come
    /// first: they move few strategies, so that they are the likeliest to keep a pattern.
    pub(super) fn elements(&self, most: usize, job: &Job) -> Result<Vec<Relabelling>> {
        let mut seen: HashSet<Relabelling> = self.0.iter().cloned().chain([Relabelling::default()]).collect();
        let mut elements = self.0.clone();
        for is_conjugating in [true, false] {
            let mut done = 0;
            while done < elements.len() && elements.len() < most {
                job.poll()?;
                for generator in &self.0 {
                    let product = elements[done].then(generator);
                    let next = if is_conjugating { generator.inverse().then(&product) } else { product };
                    if seen.insert(next.clone()) {
                        elements.push(next);
                    }
                }
                done += 1;
            }
        }
        Ok(elements)
    }
}
