//! Union and find.

/// A partition of some first numbers, as a forest whose roots are the least members.
#[derive(Clone, Default)]
pub(crate) struct Classes(Vec<usize>);

impl Classes {
    pub(crate) fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    /// Adds the next number, in a class of its own.
    pub(crate) fn push(&mut self) {
        self.0.push(self.0.len());
    }

    pub(crate) fn leader(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    pub(crate) fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.leader(a), self.leader(b));
        self.0[a.max(b)] = a.min(b);
    }

    /// The ascending members of each class, in the order of their first.
    pub(crate) fn lists(mut self) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.0.len()];
        (0..self.0.len()).for_each(|member| lists[self.leader(member)].push(member));
        lists.retain(|list| !list.is_empty());
        lists
    }
}
