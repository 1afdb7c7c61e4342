//! Lists the supports of several players lazily, the small ones first.

use super::payoffs::{Indices, Support};

/// Every choice of a non-empty subset of each list, by ascending total size.
#[derive(Clone)]
pub(super) struct Supports {
    lists: Vec<Indices>,
    /// The next choice, as places in the lists.
    places: Option<Vec<Indices>>,
}

impl Supports {
    pub(super) fn new(lists: impl IntoIterator<Item = impl AsRef<[usize]>>) -> Self {
        let lists = Vec::from_iter(lists.into_iter().map(|list| Indices::from_slice(list.as_ref())));
        Self { places: Some(vec![Indices::from_elem(0, 1); lists.len()]), lists }
    }

    /// As `next`, into the memory of `support`; false at the end.
    pub(super) fn next_into(&mut self, support: &mut Support) -> bool {
        let Some(places) = &mut self.places else { return false };
        support.resize(places.len(), Vec::new());
        for ((strategies, places), list) in support.iter_mut().zip(&*places).zip(&self.lists) {
            strategies.clear();
            strategies.extend(places.iter().map(|&at| list[at]));
        }
        if !advance(places, &self.lists) {
            self.places = None;
        }
        true
    }
}

impl Iterator for Supports {
    type Item = Support;

    fn next(&mut self) -> Option<Support> {
        let mut support = Vec::new();
        self.next_into(&mut support).then_some(support)
    }
}

/// Steps to the next choice of places in the lists; false after the last.
fn advance(places: &mut [Indices], lists: &[Indices]) -> bool {
    if places.iter_mut().zip(lists).rev().any(|(places, list)| next_subset(places, list.len())) {
        return true;
    }
    // Each subset is now the first of its size. One more for the last list that has room and can take it
    // from those after it; failing that, one more in all. Then the rest goes to the last lists.
    let (mut spare, mut grew) = (0, false);
    for (places, list) in places.iter_mut().zip(lists).rev() {
        if spare > 0 && places.len() < list.len() {
            places.push(places.len());
            grew = true;
            break;
        }
        spare += places.drain(1..).len();
    }
    spare = if grew { spare - 1 } else { spare + 1 };
    for (places, list) in places.iter_mut().zip(lists).rev() {
        let added = spare.min(list.len() - places.len());
        places.extend(places.len()..places.len() + added);
        spare -= added;
    }
    spare == 0
}

/// Steps to the next subset of `0..count` of the same size, or back to the first and gives false.
fn next_subset(subset: &mut [usize], count: usize) -> bool {
    let size = subset.len();
    let movable = (0..size).rfind(|&index| subset[index] + size - index < count);
    let (from, start) = movable.map_or((0, 0), |index| (index, subset[index] + 1));
    subset[from..].iter_mut().zip(start..).for_each(|(place, value)| *place = value);
    movable.is_some()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn every_support_comes_once_and_by_size() {
        let lists: [&[usize]; 4] = [&[0, 2, 5], &[7], &[1, 2, 3, 4], &[0, 1]];
        let supports: Vec<Support> = Supports::new(lists).collect();
        assert_eq!(supports.len(), 7 * 15 * 3);
        assert_eq!(supports.iter().collect::<BTreeSet<_>>().len(), supports.len());
        assert!(supports.iter().map(|support| support.concat().len()).is_sorted());
        assert_eq!(supports.last().unwrap(), &lists);
    }
}
