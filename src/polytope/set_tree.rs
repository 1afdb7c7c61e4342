//! Finds, among many sets, those that overlap or contain a given one.
//!
//! This is the bit pattern tree of Terzer and Stelling: each node splits its sets by one element and
//! keeps their union, which rules out whole subtrees. Nodes lie in preorder, so a search needs no stack.

use super::bits::Bits;
use crate::Result;
use crate::arith::pacing::Pacer;
use crate::arith::vectorised::Instructions;
use crate::context::Job;

const LEAF_SIZE: usize = 64;
const SAMPLE_SIZE: usize = 24;
const STEPS_PER_SET: usize = 16;

struct Node<B> {
    union: B,
    /// The elements of all the sets.
    shared: B,
    /// The size of the largest set.
    largest: usize,
    start: usize,
    end: usize,
    /// The first node after this subtree.
    skip: usize,
}

pub(super) struct SetTree<B> {
    sets: Vec<(B, usize)>,
    nodes: Vec<Node<B>>,
}

impl<B: Bits> SetTree<B> {
    /// Takes the sets, each with the caller's label.
    pub(super) fn new(job: &Job, mut sets: Vec<(B, usize)>) -> Result<Self> {
        let (mut nodes, mut pacer) = (Vec::new(), Pacer::new(job));
        let mut pending = Vec::from_iter((!sets.is_empty()).then_some(0..sets.len()));
        while let Some(range) = pending.pop() {
            let part = &mut sets[range.clone()];
            let (mut union, mut shared, mut largest) = (B::default(), part[0].0.clone(), 0);
            for (set, _) in &*part {
                pacer.step(STEPS_PER_SET)?;
                union.unite(set);
                shared = shared.intersection(set);
                largest = largest.max(set.count());
            }
            let mut skip = nodes.len() + 1;
            if let Some(element) = splitting_element(part, &union, &shared) {
                let middle = range.start + partition(part, element, &mut pacer)?;
                pending.extend([middle..range.end, range.start..middle]);
                skip = 0;
            }
            nodes.push(Node { union, shared, largest, start: range.start, end: range.end, skip });
        }
        for index in (0..nodes.len()).rev() {
            if nodes[index].skip == 0 {
                nodes[index].skip = nodes[nodes[index + 1].skip].skip;
            }
        }
        Ok(Self { sets, nodes })
    }

    /// The sets, with similar ones close together.
    pub(super) fn sets(&self) -> &[(B, usize)] {
        &self.sets
    }

    /// Whether `visit` returns true for a set that `fits`, in a leaf all of whose ancestors are `promising`.
    #[inline(always)]
    fn search(
        &self,
        promising: impl Fn(&Node<B>) -> bool,
        fits: impl Fn(&B) -> bool,
        mut visit: impl FnMut(&(B, usize)) -> bool,
    ) -> bool {
        let mut index = 0;
        while let Some(node) = self.nodes.get(index) {
            if !promising(node) {
                index = node.skip;
                continue;
            }
            index += 1;
            let leaf = &self.sets[node.start..if node.skip == index { node.end } else { node.start }];
            // Few leaves have such a set, and a pass without branches runs on vectors.
            if leaf.iter().fold(false, |any, (set, _)| any | fits(set))
                && leaf.iter().any(|entry| fits(&entry.0) && visit(entry))
            {
                return true;
            }
        }
        false
    }

    /// Replaces `found` by the sets that share at least `least` elements with `query`, as the shared
    /// elements and the label.
    pub(super) fn overlapping(&self, query: &B, least: usize, found: &mut Vec<(B, usize)>) {
        found.clear();
        let Some(misses) = query.count().checked_sub(least) else { return };
        let promising = |node: &Node<B>| {
            query.is_nearly_subset(&node.union, misses)
                && node.shared.is_nearly_subset(query, node.largest.saturating_sub(least))
        };
        let keep = |(set, label): &(B, usize)| {
            found.push((set.intersection(query), *label));
            false
        };
        Instructions::best().run(
            #[inline(always)]
            || match misses {
                1 => self.search(promising, |set| query.is_nearly_subset(set, 1), keep),
                _ => self.search(promising, |set| query.is_nearly_subset(set, misses), keep),
            },
        );
    }

    /// Whether `query` lies in a set whose label is not one of `except`.
    pub(super) fn has_superset(&self, query: &B, except: [usize; 2]) -> bool {
        self.search(
            |node| query.is_subset(&node.union),
            |set| query.is_subset(set),
            |(_, label)| !except.contains(label),
        )
    }
}

/// The element that splits a sample most evenly; `None` for a leaf.
fn splitting_element<B: Bits>(part: &[(B, usize)], union: &B, shared: &B) -> Option<usize> {
    if part.len() <= LEAF_SIZE {
        return None;
    }
    let sample = part.iter().step_by(part.len().div_ceil(SAMPLE_SIZE));
    let imbalance = |&element: &usize| {
        (2 * sample.clone().filter(|(set, _)| set.contains(element)).count()).abs_diff(sample.len())
    };
    union.indices().filter(|&element| !shared.contains(element)).min_by_key(imbalance)
}

/// Moves the sets without `element` to the front, and counts them.
fn partition<B: Bits>(part: &mut [(B, usize)], element: usize, pacer: &mut Pacer) -> Result<usize> {
    let mut front = 0;
    for index in 0..part.len() {
        pacer.step(STEPS_PER_SET)?;
        let without = !part[index].0.contains(element);
        part.swap(front, index);
        front += usize::from(without);
    }
    Ok(front)
}

/// Keeps the sets that lie in no other, and one of each group of equal ones.
pub(super) fn keep_maximal<B: Bits>(job: &Job, sets: &mut Vec<(B, usize)>) -> Result<()> {
    sets.sort_by_key(|(set, _)| std::cmp::Reverse(set.count()));
    let mut kept = 0;
    for index in 0..sets.len() {
        if index % 256 == 255 {
            job.poll()?;
        }
        if !sets[..kept].iter().any(|(larger, _)| sets[index].0.is_subset(larger)) {
            sets.swap(kept, index);
            kept += 1;
        }
    }
    sets.truncate(kept);
    Ok(())
}
