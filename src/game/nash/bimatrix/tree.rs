//! Shares the labels out between the two polytopes, depth first.
//!
//! As in the method of Audet, Hansen, Jaumard and Savard, each step takes a label that neither current
//! point has. Either the first polytope's vertex has it, or it does not and then its partner must. So each
//! vertex of the first polytope belongs to one branch, whatever ties there are. A branch ends when one
//! of its two faces is proved empty, or as a leaf when every pair of their points seems to have all labels.
//! In a game with structure, each choice also strikes out [`Cells`], and so shrinks both faces.
//!
//! For symmetric equilibria there is one point, which is its own partner, and a label for each strategy.

use super::cells::{Cells, Claim};
use super::cone::Cone;
use super::dictionary::{Dictionary, TOLERANCE};
use super::pair::Pair;
use super::side::Face;
use crate::Result;
use crate::arith::lp::largest;
use crate::context::Route;

const NODES_PER_REPORT: usize = 64;
/// Added to each distance, so that a label that one point has can still be the farthest.
const LEAST_DISTANCE: f64 = 0.02;

/// The labels are numbered as the variables of the first polytope.
#[derive(Clone, Copy, Hash)]
pub(super) struct Choice {
    pub(super) label: usize,
    /// Whether the vertex of the first polytope has the label.
    pub(super) is_held: bool,
}

/// A subtree, or what is left of it: a node, and all that comes after it below its first `fixed` choices.
#[derive(Clone, Default, Hash)]
pub(in crate::game::nash) struct Position {
    choices: Vec<Choice>,
    fixed: usize,
}

impl Position {
    pub(super) fn below(node: Node) -> Self {
        Self { choices: node.choices.to_vec(), fixed: node.choices.len() }
    }
}

/// How far a walk goes.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    /// A branch with so many choices counts as a leaf.
    pub(super) depth: usize,
    pub(super) nodes: usize,
    pub(super) leaves: usize,
}

impl Reach {
    pub(super) const WHOLE: Self = Self { depth: usize::MAX, nodes: usize::MAX, leaves: usize::MAX };
}

/// A point that moves over the faces of a polytope.
pub(super) trait Walker {
    /// Whether what seems so is so.
    const IS_EXACT: bool = false;

    /// Goes to the part of the face where `variable` is 0. False only if that is empty.
    fn tighten(&mut self, variable: usize) -> Result<bool>;
    /// Undoes the last [`Walker::tighten`].
    fn release(&mut self);
    /// Completes the move to the face, after which the point can be read. False only if no mix lies on it.
    fn arrive(&mut self) -> Result<bool>;
    fn value(&self, variable: usize) -> f64;
    /// How far the point seems to be from where each variable is 0, if that is known. It is NaN where a choice has made it so.
    fn distances(&mut self) -> &[f64] {
        &[]
    }
    /// Whether `variable` seems to be positive somewhere on the face.
    fn can_be_positive(&mut self, variable: usize) -> Result<bool>;
}

impl Walker for Dictionary<'_> {
    fn tighten(&mut self, variable: usize) -> Result<bool> {
        self.tighten(variable)
    }

    fn release(&mut self) {
        self.release();
    }

    fn arrive(&mut self) -> Result<bool> {
        Ok(true)
    }

    fn value(&self, variable: usize) -> f64 {
        self.value(variable)
    }

    fn distances(&mut self) -> &[f64] {
        self.distances()
    }

    fn can_be_positive(&mut self, variable: usize) -> Result<bool> {
        self.can_be_positive(variable)
    }
}

pub(super) struct Tree<'a> {
    pub(super) pair: &'a Pair<'a>,
    /// The cells before any choice, in a game where they are worth following.
    pub(super) cells: Option<Cells<'a>>,
    pub(super) is_symmetric: bool,
}

/// Some choices, and the cells that they leave.
#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    pub(super) choices: &'a [Choice],
    pub(super) cells: Option<&'a Cells<'a>>,
}

impl<'a> Tree<'a> {
    pub(super) fn root(&self) -> Node<'_> {
        Node { choices: &[], cells: self.cells.as_ref() }
    }

    /// The number of points that move.
    pub(super) fn sides(&self) -> usize {
        if self.is_symmetric { 1 } else { 2 }
    }

    /// The side and the variable that a choice makes 0.
    fn tightened(&self, Choice { label, is_held }: Choice) -> (usize, usize) {
        let [own, other] = &self.pair.sides;
        match is_held {
            true => (0, label),
            false => (self.sides() - 1, label.checked_sub(own.weights()).unwrap_or(other.weights() + label)),
        }
    }

    /// The face of the first polytope at a node.
    pub(super) fn face(&self, node: Node) -> Face {
        let (mut face, weights) = (self.pair.sides[0].whole(), self.pair.sides[0].weights());
        face.usable.retain(|&place| node.cells.is_none_or(|cells| cells.is_usable(0, place)));
        for (_, variable) in
            node.choices.iter().map(|&choice| self.tightened(choice)).filter(|tight| tight.0 == 0)
        {
            match variable.checked_sub(weights) {
                None => face.usable.retain(|&place| place != variable),
                Some(response) => face.best.push(response),
            }
        }
        face.best.sort_unstable();
        face
    }

    /// Visits the leaves from `start` on, and gives what is left beyond its reach.
    pub(super) fn walk<W: Walker>(
        &self,
        walkers: Vec<W>,
        start: &Position,
        reach: Reach,
        visit: &mut dyn FnMut(Node) -> Result<()>,
    ) -> Result<Option<Position>> {
        let (choices, tight, marks, cells) = Default::default();
        let mut branch = Branch { tree: self, walkers, choices, tight, marks, cells, cone: None };
        let mut is_open = self.cells.clone().map_or(Ok(true), |cells| branch.adopt(cells))?;
        for &choice in &start.choices {
            is_open = is_open && branch.enter(choice)?;
        }
        let mut leaves = 0;
        for nodes in 0_usize.. {
            if nodes.is_multiple_of(NODES_PER_REPORT) {
                self.pair.job.poll()?;
                self.pair.job.report("sharing out the labels", nodes, 0);
            }
            let step = match is_open {
                false => Step::End,
                true if branch.choices.len() >= reach.depth => Step::Leaf,
                true => branch.next_step()?,
            };
            let mut next = None;
            match step {
                Step::Split(label) => next = Some(Choice { label, is_held: true }),
                Step::Leaf => leaves += visit(branch.node()).map(|()| 1)?,
                Step::End => {}
            }
            while next.is_none() && branch.choices.len() > start.fixed {
                next =
                    branch.leave().filter(|last| last.is_held).map(|last| Choice { is_held: false, ..last });
            }
            let Some(choice) = next else { break };
            if nodes >= reach.nodes || leaves >= reach.leaves {
                return Ok(Some(Position {
                    choices: [&branch.choices[..], &[choice]].concat(),
                    fixed: start.fixed,
                }));
            }
            is_open = branch.enter(choice)?;
        }
        Ok(None)
    }
}

enum Step {
    Split(usize),
    Leaf,
    End,
}

struct Branch<'a, W> {
    tree: &'a Tree<'a>,
    walkers: Vec<W>,
    choices: Vec<Choice>,
    /// The sides and variables that were made 0, in order.
    tight: Vec<(usize, usize)>,
    /// The lengths of `tight` and `cells` before each choice.
    marks: Vec<(usize, usize)>,
    cells: Vec<Cells<'a>>,
    /// The first polytope in exact arithmetic, once it is needed.
    cone: Option<Cone<'a>>,
}

impl<'a, W: Walker> Branch<'a, W> {
    fn node(&self) -> Node<'_> {
        Node { choices: &self.choices, cells: self.cells.last() }
    }

    fn tighten(&mut self, (side, variable): (usize, usize)) -> Result<bool> {
        self.tight.push((side, variable));
        self.walkers[side].tighten(variable)
    }

    /// False only if no equilibrium agrees with the choices.
    fn enter(&mut self, choice: Choice) -> Result<bool> {
        self.choices.push(choice);
        self.marks.push((self.tight.len(), self.cells.len()));
        let Some(cells) = self.cells.last() else { return self.tighten(self.tree.tightened(choice)) };
        self.tree.pair.job.reserve(cells.bytes())?;
        let (label, mut cells) = (choice.label, cells.clone());
        let claim = |side: usize| match (label.checked_sub(self.tree.pair.sides[0].weights()), choice.is_held)
        {
            (None, true) => Claim::Unused(side, label),
            (None, false) => Claim::Used(side, label),
            (Some(place), true) => Claim::Best(1, place),
            (Some(place), false) => Claim::Unused(1, place),
        };
        let claims = &[claim(0), claim(1)][..if self.tree.is_symmetric { 2 } else { 1 }];
        Ok(cells.assume(claims)? && self.tighten(self.tree.tightened(choice))? && self.adopt(cells)?)
    }

    /// Goes to the faces on which only the strategies of `cells` have weight.
    fn adopt(&mut self, cells: Cells<'a>) -> Result<bool> {
        let chosen = self.tight.last().copied();
        for side in 0..self.tree.sides() {
            for place in 0..self.tree.pair.sides[side].weights() {
                let is_new = self.cells.last().is_none_or(|old| old.is_usable(side, place))
                    && chosen != Some((side, place));
                if is_new && !cells.is_usable(side, place) && !self.tighten((side, place))? {
                    return Ok(false);
                }
            }
        }
        self.cells.push(cells);
        Ok(true)
    }

    fn leave(&mut self) -> Option<Choice> {
        let (tight, cells) = self.marks.pop()?;
        self.tight.drain(tight..).for_each(|(side, _)| self.walkers[side].release());
        self.cells.truncate(cells);
        self.choices.pop()
    }

    /// Whether the whole face has a label that a choice has refused.
    fn is_idle(&mut self) -> Result<bool> {
        for index in 0..self.choices.len() {
            let Choice { label, is_held } = self.choices[index];
            if !is_held && !self.walkers[0].can_be_positive(label)? {
                if W::IS_EXACT {
                    return Ok(true);
                }
                let face = self.tree.face(self.node());
                let cone = match &mut self.cone {
                    Some(cone) => cone,
                    None => self.cone.insert(Cone::new(&self.tree.pair.sides[0])?),
                };
                cone.go_to(&face);
                if cone.vanishes(label)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn next_step(&mut self) -> Result<Step> {
        for walker in &mut self.walkers {
            if !walker.arrive()? {
                return Ok(Step::End);
            }
        }
        // Where cells are struck out, most branches are idle. Elsewhere only points in equilibrium need the test.
        let (tree, has_cells) = (self.tree, !self.cells.is_empty());
        if has_cells && self.is_idle()? {
            return Ok(Step::End);
        }
        let labels = 0..tree.pair.sides[..tree.sides()].iter().map(|side| side.weights()).sum();
        let hinges = self.cells.last().map_or(Ok(Vec::new()), Cells::hinges)?;
        if let Some(label) = self.first_open(hinges.into_iter().filter(|label| labels.contains(label)))? {
            return Ok(Step::Split(label));
        }
        let gap = |label: usize| {
            let (side, variable) = tree.tightened(Choice { label, is_held: false });
            let (own, other) = (self.walkers[0].value(label), self.walkers[side].value(variable));
            (label, if own.min(other) > TOLERANCE { own * other } else { 0.0 })
        };
        let gaps = labels.clone().map(gap);
        // Any gap shows that the branch goes on, where the distances will choose.
        let is_measured = !W::IS_EXACT && !has_cells && tree.pair.job.takes(Route::FarLabels);
        if let Some(label) = if is_measured {
            gaps.filter(|gap| gap.1 > 0.0).map(|gap| gap.0).next()
        } else {
            largest(gaps, 0.0)
        } {
            return Ok(Step::Split(is_measured.then(|| self.farthest()).flatten().unwrap_or(label)));
        }
        if !has_cells && self.is_idle()? {
            return Ok(Step::End);
        }
        Ok(self.first_open(labels)?.map_or(Step::Leaf, Step::Split))
    }

    /// The label that both points are farthest from, since its branches end soonest.
    fn farthest(&mut self) -> Option<usize> {
        let (mut all, weights) =
            (self.walkers.iter_mut().map(W::distances), self.tree.pair.sides[0].weights());
        let own = all.next()?;
        let (other, labels) = all.next().map_or((own, weights), |other| (other, own.len()));
        let (partners, slacks) = other.split_at(other.len().checked_sub(weights)?);
        // Positive numbers are ordered as their bits, of which the last hold the label. That leaves no branch to mispredict.
        let key = |(label, (own, other)): (usize, (&f64, &f64))| {
            let score = (own + LEAST_DISTANCE) * (other + LEAST_DISTANCE);
            (u64::from((score.max(0.0) as f32).to_bits()) << 32) + label as u64
        };
        let best =
            own[..labels].iter().zip(slacks.iter().chain(partners)).enumerate().map(key).fold(0, u64::max);
        (best >> 32 > 0).then_some(best as u32 as usize)
    }

    /// The first of the `labels` that neither face seems to have everywhere.
    fn first_open(&mut self, labels: impl Iterator<Item = usize>) -> Result<Option<usize>> {
        for label in labels {
            let (side, variable) = self.tree.tightened(Choice { label, is_held: false });
            if self.walkers[0].can_be_positive(label)? && self.walkers[side].can_be_positive(variable)? {
                return Ok(Some(label));
            }
        }
        Ok(None)
    }
}
