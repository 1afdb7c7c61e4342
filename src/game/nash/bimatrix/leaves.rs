//! Walks the tree of labels, and finds the equilibria at its leaves exactly.
//!
//! Floating point ends a branch only with a proof, but it can take a large face for a leaf. There the walk goes
//! on in exact arithmetic. A small game that is full of near-ties needs no walk: its polytope is listed whole.

use super::cells::{Cells, Contests};
use super::cone::Cone;
use super::dictionary::{Dictionary, Rows};
use super::pair::Pair;
use super::side::{Face, Vertices};
use super::tree::{Node, Position, Reach, Tree};
use crate::Result;
use crate::context::Route;
use crate::game::nash::findings::Findings;
use crate::game::nash::share::{Share, digest};
use crate::game::nash::supports::{best_response_system, without};

const CHOICES_PER_TASK: usize = 8;
const VERTICES_PER_TASK: usize = 256;
const TASKS_PER_BATCH: usize = 16;
const FILTER_CELLS: usize = 8;
/// What one subtree adds to a batch of a stream.
const STEP: Reach = Reach { nodes: 4096, leaves: 32, ..Reach::WHOLE };

pub(super) struct Search<'a> {
    tree: Tree<'a>,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        pair: &'a Pair<'a>,
        contests: Option<&'a Contests<'a>>,
        is_symmetric: bool,
    ) -> Result<Self> {
        Ok(Self { tree: Tree { pair, cells: contests.map_or(Ok(None), Cells::new)?, is_symmetric } })
    }

    /// For each side, the places that an equilibrium can use.
    pub(super) fn usable(&self) -> [Vec<usize>; 2] {
        let mut places = self.tree.pair.places();
        for (side, places) in places.iter_mut().enumerate() {
            places.retain(|&place| self.tree.cells.as_ref().is_none_or(|cells| cells.is_usable(side, place)));
        }
        places
    }

    pub(super) fn run(&self, found: &mut Findings) -> Result<()> {
        self.run_share(Share::WHOLE, found).map(drop)
    }

    /// Finds a share of the equilibria, and gives a digest of how they are shared out.
    pub(super) fn run_share(&self, share: Share, found: &mut Findings) -> Result<u64> {
        let job = self.tree.pair.job;
        if self.is_listed_whole(share.count > 1)? {
            return if share.has(0) { self.list_whole(found) } else { Ok(()) }.map(|()| 0);
        }
        let is_large = self.usable().iter().map(Vec::len).sum::<usize>() >= job.thresholds().parallel_labels;
        let workers = if share.count > 1 {
            share.count
        } else if is_large {
            job.threads()
        } else {
            1
        };
        let polytopes = self.polytopes()?;
        let starts = self
            .starts(&polytopes, if workers > 1 { CHOICES_PER_TASK + workers.ilog2() as usize } else { 0 })?;
        let own = starts.iter().zip(0..).filter(|&(_, number)| share.has(number)).map(|(start, _)| start);
        found.gather(own.collect(), job, |start, found| {
            self.walk(&polytopes, start, Reach::WHOLE, found).map(drop)
        })?;
        Ok(digest(&starts))
    }

    /// The subtrees of a stream, or `None` if one polytope is listed whole, which this then does.
    pub(super) fn start_stream(&self, found: &mut Findings) -> Result<Option<Vec<Position>>> {
        match self.is_listed_whole(false)? {
            true => self.list_whole(found).map(|()| None),
            false => self.starts(&self.polytopes()?, CHOICES_PER_TASK).map(Some),
        }
    }

    /// Goes a little further in the last few subtrees.
    pub(super) fn step(&self, pending: &mut Vec<Position>, found: &mut Findings) -> Result<()> {
        let (polytopes, starts) =
            (self.polytopes()?, pending.split_off(pending.len().saturating_sub(TASKS_PER_BATCH)));
        let walk = |start| {
            let mut found = Findings::default();
            Ok((self.walk(&polytopes, &start, STEP, &mut found)?, found))
        };
        for (rest, own) in self.tree.pair.job.map(starts, walk)? {
            pending.extend(rest);
            found.points.extend(own.points);
        }
        Ok(())
    }

    /// Whether listing one polytope is quicker than a tree. Only a tree can be shared.
    fn is_listed_whole(&self, is_shared: bool) -> Result<bool> {
        let Pair { sides, job, .. } = self.tree.pair;
        let [few, many] = self.usable().map(|places| places.len());
        let is_blurred = || Ok(sides[0].is_blurred()? || sides[1].is_blurred()?);
        Ok(!is_shared && many / few >= job.thresholds().lopsided_ratio
            || few <= job.thresholds().most_unchecked_dimension
                && job.shows(Route::RaisedPrecision, is_blurred)?
            || !job.takes(Route::LabelTree))
    }

    fn list_whole(&self, found: &mut Findings) -> Result<()> {
        self.tree.pair.job.took(Route::WholePolytope);
        self.solve_face(self.tree.root(), self.tree.face(self.tree.root()), found)
    }

    fn polytopes(&self) -> Result<Vec<Rows>> {
        self.tree.pair.sides[..self.tree.sides()].iter().map(|side| side.rounded()).collect()
    }

    fn walkers<'b>(&'b self, polytopes: &'b [Rows]) -> Result<Vec<Dictionary<'b>>> {
        polytopes.iter().map(|rows| Dictionary::new(rows, self.tree.pair.job)).collect()
    }

    /// The subtrees below so many choices.
    fn starts(&self, polytopes: &[Rows], depth: usize) -> Result<Vec<Position>> {
        if depth == 0 {
            return Ok(vec![Position::default()]);
        }
        let mut starts = Vec::new();
        self.tree.walk(
            self.walkers(polytopes)?,
            &Position::default(),
            Reach { depth, ..Reach::WHOLE },
            &mut |node| {
                starts.push(Position::below(node));
                Ok(())
            },
        )?;
        Ok(starts)
    }

    fn walk(
        &self,
        polytopes: &[Rows],
        start: &Position,
        reach: Reach,
        found: &mut Findings,
    ) -> Result<Option<Position>> {
        self.tree.walk(self.walkers(polytopes)?, start, reach, &mut |leaf| self.solve_leaf(leaf, found))
    }

    fn solve_leaf(&self, leaf: Node, found: &mut Findings) -> Result<()> {
        let (tree, job) = (&self.tree, self.tree.pair.job);
        let face = |leaf: Node| tree.pair.sides[0].tightened(tree.face(leaf));
        let whole = face(leaf)?;
        if !tree.pair.sides[0].is_large(&whole) || !job.takes(Route::RaisedPrecision) {
            return self.solve_face(leaf, whole, found);
        }
        let cones = tree.pair.sides[..tree.sides()].iter().map(Cone::new).collect::<Result<Vec<_>>>()?;
        let mut solve = |leaf: Node| self.solve_face(leaf, face(leaf)?, found);
        tree.walk(cones, &Position::below(leaf), Reach::WHOLE, &mut solve).map(drop)
    }

    /// Finds the equilibria of each vertex of the node's `face` that agrees with its choices.
    fn solve_face(&self, node: Node, face: Face, found: &mut Findings) -> Result<()> {
        if face.usable.is_empty() {
            return Ok(());
        }
        let (vertices, job) = (self.tree.pair.sides[0].vertices(face)?, self.tree.pair.job);
        let (count, batch_size) = (vertices.len(), VERTICES_PER_TASK * TASKS_PER_BATCH);
        for start in (0..count).step_by(batch_size) {
            let end = count.min(start + batch_size);
            found.gather((start..end).step_by(VERTICES_PER_TASK).collect(), job, |first, found| {
                (first..end.min(first + VERTICES_PER_TASK))
                    .try_for_each(|index| self.solve_vertex(node, &vertices, index, found))
            })?;
            if count > batch_size {
                job.report("matching vertices", end, count);
            }
        }
        Ok(())
    }

    fn solve_vertex(
        &self,
        node: Node,
        vertices: &Vertices,
        index: usize,
        found: &mut Findings,
    ) -> Result<()> {
        let (pair, vertex) = (self.tree.pair, vertices.get(index)?);
        let Face { usable: used, mut best } = vertices.labels(&vertex);
        let lacks = |label: usize| match label.checked_sub(pair.sides[0].weights()) {
            None => used.binary_search(&label).is_ok(),
            Some(response) => best.binary_search(&response).is_err(),
        };
        if used.is_empty() || !node.choices.iter().all(|choice| choice.is_held || lacks(choice.label)) {
            return Ok(());
        }
        if self.tree.is_symmetric {
            let mix = without(&used, &best).is_empty().then(|| vertices.mix(&vertex));
            return mix.map_or(Ok(()), |mix| pair.add([&mix, &mix], found));
        }
        best.retain(|&other| node.cells.is_none_or(|cells| used.iter().all(|&own| cells.has(own, other))));
        let face = Face { usable: best, best: used };
        // The one vertex of a leaf nearly always has a partner.
        if face.usable.is_empty() || vertices.len() > 1 && self.has_no_partner(&face)? {
            return Ok(());
        }
        let own = vertices.mix(&vertex);
        pair.sides[1].mixes(face)?.iter().try_for_each(|partner| pair.add([&own, partner], found))
    }

    /// True only if this face of the second polytope is empty.
    fn has_no_partner(&self, face: &Face) -> Result<bool> {
        let Pair { payoffs, alive, players: [player, _], job, .. } = *self.tree.pair;
        if face.usable.len() > job.thresholds().most_filtered_face {
            return Ok(false);
        }
        let support = self.tree.pair.strategies([&face.best, &face.usable]);
        let rivals = without(&alive[player], &support[player]);
        job.shows(Route::Exclusion, || {
            best_response_system(payoffs, player, &support, &rivals, job)?.is_excluded(FILTER_CELLS, job)
        })
    }
}
