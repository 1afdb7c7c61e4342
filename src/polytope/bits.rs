//! Sets of small indices: one machine word where that is enough, a growing list of words otherwise.

use smallvec::SmallVec;

pub(crate) trait Bits: Clone + Default + Send + Sync {
    fn insert(&mut self, index: usize);
    fn contains(&self, index: usize) -> bool;
    fn count(&self) -> usize;
    /// Whether at most `most` elements are not in `other`.
    fn is_nearly_subset(&self, other: &Self, most: usize) -> bool;
    fn is_subset(&self, other: &Self) -> bool;
    fn intersection(&self, other: &Self) -> Self;
    fn unite(&mut self, other: &Self);
    fn indices(&self) -> impl Iterator<Item = usize>;

    fn of(indices: impl IntoIterator<Item = usize>) -> Self {
        let mut set = Self::default();
        indices.into_iter().for_each(|index| set.insert(index));
        set
    }
}

fn indices_of_word(word: u64) -> impl Iterator<Item = usize> {
    let words = std::iter::successors(Some(word), |word| Some(word & word.wrapping_sub(1)));
    words.take_while(|&word| word != 0).map(|word| word.trailing_zeros() as usize)
}

impl Bits for u64 {
    fn insert(&mut self, index: usize) {
        *self |= 1 << index;
    }

    fn contains(&self, index: usize) -> bool {
        self >> index & 1 == 1
    }

    fn count(&self) -> usize {
        self.count_ones() as usize
    }

    #[inline]
    fn is_nearly_subset(&self, other: &Self, most: usize) -> bool {
        let outside = self & !other;
        // The usual case, which needs no population count: baseline x86-64 has no instruction for that.
        if most == 1 { outside & outside.wrapping_sub(1) == 0 } else { outside.count() <= most }
    }

    fn is_subset(&self, other: &Self) -> bool {
        self & !other == 0
    }

    fn intersection(&self, other: &Self) -> Self {
        self & other
    }

    fn unite(&mut self, other: &Self) {
        *self |= other;
    }

    fn indices(&self) -> impl Iterator<Item = usize> {
        indices_of_word(*self)
    }
}

/// Missing words are zero. Up to 128 indices stay off the heap.
#[derive(Clone, Debug, Default)]
pub(crate) struct BitSet(SmallVec<[u64; 2]>);

impl BitSet {
    fn word(&self, position: usize) -> u64 {
        self.0.get(position).copied().unwrap_or(0)
    }

    fn grow(&mut self, words: usize) {
        self.0.resize(words.max(self.0.len()), 0);
    }
}

impl Bits for BitSet {
    fn insert(&mut self, index: usize) {
        self.grow(index / 64 + 1);
        self.0[index / 64].insert(index % 64);
    }

    fn contains(&self, index: usize) -> bool {
        self.word(index / 64).contains(index % 64)
    }

    fn count(&self) -> usize {
        self.0.iter().map(Bits::count).sum()
    }

    fn is_nearly_subset(&self, other: &Self, most: usize) -> bool {
        self.0.iter().enumerate().map(|(at, word)| (word & !other.word(at)).count()).sum::<usize>() <= most
    }

    fn is_subset(&self, other: &Self) -> bool {
        self.0.iter().enumerate().all(|(position, word)| word.is_subset(&other.word(position)))
    }

    fn intersection(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(a, b)| a & b).collect())
    }

    fn unite(&mut self, other: &Self) {
        self.grow(other.0.len());
        self.0.iter_mut().zip(&other.0).for_each(|(a, b)| *a |= b);
    }

    fn indices(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(at, &word)| indices_of_word(word).map(move |bit| 64 * at + bit))
    }
}
