//! Shares the labels out between the two polytopes, depth first and in constant memory.
//!
//! As in the method of Audet, Hansen, Jaumard and Savard, each step takes a label that neither current
//! point has. Either the first polytope's vertex has it, or it does not and then its partner must. So each
//! vertex of the first polytope belongs to one branch, whatever ties there are. A branch ends when one
//! of its two faces is proved empty, or as a leaf when every pair of their points seems to have all labels.

use super::dictionary::{Dictionary, Rows, TOLERANCE};
use crate::Result;
use crate::arith::lp::guide::largest;
use crate::context::Job;

const NODES_PER_REPORT: usize = 64;

/// The labels are numbered as the variables of the first polytope.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub(super) label: usize,
    /// Whether the vertex of the first polytope has the label.
    pub(super) is_held: bool,
}

/// Decides exactly whether the first polytope's face for some choices has a label everywhere.
pub(super) type HoldsEverywhere<'a> = dyn Fn(&[Choice], usize) -> Result<bool> + Sync + 'a;

pub(super) struct Tree<'a> {
    pub(super) polytopes: [Rows; 2],
    pub(super) holds_everywhere: &'a HoldsEverywhere<'a>,
    pub(super) job: &'a Job<'a>,
}

impl Tree<'_> {
    /// Visits the leaves that begin with `start`. A branch with `most` choices counts as a leaf.
    pub(super) fn walk(
        &self,
        start: &[Choice],
        most: usize,
        visit: &mut dyn FnMut(&[Choice]) -> Result<()>,
    ) -> Result<()> {
        let [first, second] = &self.polytopes;
        let (first, second) = (Dictionary::new(first, self.job)?, Dictionary::new(second, self.job)?);
        let mut branch = Branch { tree: self, first, second, choices: Vec::new() };
        for &choice in start {
            if !branch.enter(choice)? {
                return Ok(());
            }
        }
        let (mut is_open, mut nodes) = (true, 0_usize);
        loop {
            if nodes.is_multiple_of(NODES_PER_REPORT) {
                self.job.poll()?;
                self.job.report("sharing out the labels", nodes, 0);
            }
            nodes += 1;
            let step = match is_open {
                false => Step::End,
                true if branch.choices.len() >= most => Step::Leaf,
                true => branch.next_step()?,
            };
            let mut next = None;
            match step {
                Step::Split(label) => next = Some(Choice { label, is_held: true }),
                Step::Leaf => visit(&branch.choices)?,
                Step::End => {}
            }
            while next.is_none() && branch.choices.len() > start.len() {
                next =
                    branch.leave().filter(|last| last.is_held).map(|last| Choice { is_held: false, ..last });
            }
            let Some(choice) = next else { return Ok(()) };
            is_open = branch.enter(choice)?;
        }
    }
}

enum Step {
    Split(usize),
    Leaf,
    End,
}

struct Branch<'a> {
    tree: &'a Tree<'a>,
    first: Dictionary<'a>,
    second: Dictionary<'a>,
    choices: Vec<Choice>,
}

impl Branch<'_> {
    /// The variable of the second polytope that has this label.
    fn partner(&self, label: usize) -> usize {
        let [first, second] = &self.tree.polytopes;
        label.checked_sub(first.weights).unwrap_or(second.weights + label)
    }

    /// False only if a face has become empty.
    fn enter(&mut self, choice: Choice) -> Result<bool> {
        self.choices.push(choice);
        match choice.is_held {
            true => self.first.tighten(choice.label),
            false => self.second.tighten(self.partner(choice.label)),
        }
    }

    fn leave(&mut self) -> Option<Choice> {
        let last = self.choices.pop()?;
        if last.is_held { &mut self.first } else { &mut self.second }.release();
        Some(last)
    }

    fn next_step(&mut self) -> Result<Step> {
        let labels = 0..self.first.variables();
        let gap = |label: usize| {
            let (own, other) = (self.first.value(label), self.second.value(self.partner(label)));
            (label, if own.min(other) > TOLERANCE { own * other } else { 0.0 })
        };
        if let Some(label) = largest(labels.clone().map(gap), 0.0) {
            return Ok(Step::Split(label));
        }
        // The two points are in equilibrium. With ties many branches have them, and most are idle.
        for refused in self.choices.iter().filter(|choice| !choice.is_held) {
            if !self.first.can_be_positive(refused.label)?
                && (self.tree.holds_everywhere)(&self.choices, refused.label)?
            {
                return Ok(Step::End);
            }
        }
        for label in labels {
            if self.first.can_be_positive(label)? && self.second.can_be_positive(self.partner(label))? {
                return Ok(Step::Split(label));
            }
        }
        Ok(Step::Leaf)
    }
}
