//! Long lists of integer vectors in little memory, which is freed a block at a time.
//!
//! A vector's record is a size, a bit for each entry that is not zero, and those entries in two's
//! complement with so many bytes each. The size 0 means big entries, which each follow their length.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::{Big, IntVector, Medium, Small, Words};
use crate::Result;
use crate::arith::Integer;
use crate::arith::pacing::{Pacer, sort};
use crate::context::Job;

/// Small enough that the allocator uses a freed block again.
const BLOCK_BYTES: usize = 1 << 15;
const FIRST_BLOCK_BYTES: usize = 1000;
const LENGTH_BYTES: usize = size_of::<u64>();

/// Vectors of one length. Each is unpacked when it is read.
#[derive(Default)]
pub(crate) struct PackedVectors {
    width: usize,
    /// Each starts with a word of padding.
    blocks: Vec<Vec<u8>>,
    places: Vec<Place>,
}

#[derive(Clone, Copy)]
struct Place {
    block: u32,
    offset: u32,
}

impl PackedVectors {
    /// Packs the `vectors`, and polls.
    pub(crate) fn new(job: &Job, vectors: &[IntVector]) -> Result<Self> {
        let mut pacer = Pacer::new(job);
        vectors.iter().map(|vector| pacer.step(vector.bytes()).map(|()| vector)).collect()
    }

    pub(crate) fn len(&self) -> usize {
        self.places.len()
    }

    pub(crate) fn get(&self, index: usize) -> IntVector {
        self.at(self.places[index])
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = IntVector> {
        self.places.iter().map(|&place| self.at(place))
    }

    pub(crate) fn unpacked(&self, job: &Job) -> Result<Vec<IntVector>> {
        job.reserve(self.len() * (size_of::<IntVector>() + self.width * size_of::<i64>()))?;
        let mut pacer = Pacer::new(job);
        self.iter().map(|vector| pacer.step(vector.bytes()).map(|()| vector)).collect()
    }

    /// Moves the vectors of `other` to the end, without copying them.
    pub(crate) fn append(&mut self, other: Self) {
        let first = self.blocks.len() as u32;
        self.width = self.width.max(other.width);
        self.places.extend(other.places.iter().map(|&place| Place { block: first + place.block, ..place }));
        self.blocks.extend(other.blocks);
    }

    /// The vectors whose indices are wanted, of a list that was never sorted. Each block is freed as
    /// soon as it is read.
    pub(crate) fn filtered(self, job: &Job, is_wanted: impl Fn(usize) -> bool) -> Result<Self> {
        let Self { width, mut blocks, mut places } = self;
        let (mut kept, mut count, mut pacer) = (Self { width, ..Self::default() }, 0, Pacer::new(job));
        for index in 0..places.len() {
            let Place { block, offset } = places[index];
            let (source, next) = (&mut blocks[block as usize], places.get(index + 1));
            let end = next.filter(|next| next.block == block).map(|next| next.offset as usize);
            let record = &source[offset as usize..end.unwrap_or(source.len())];
            pacer.step(record.len())?;
            if is_wanted(index) {
                (places[count], count) = (kept.store(record), count + 1);
            }
            if end.is_none() {
                *source = Vec::new();
            }
        }
        places.truncate(count);
        Ok(Self { places, ..kept })
    }

    /// Sorts by `exact`, but reads the vectors only where `rough` cannot tell from their keys.
    pub(crate) fn sorted<K: Send>(
        mut self,
        job: &Job,
        key: impl Fn(&IntVector) -> K,
        rough: impl Fn(&K, &K) -> Option<Ordering> + Sync,
        exact: impl Fn(&IntVector, &IntVector) -> Ordering + Sync,
    ) -> Result<Self> {
        job.reserve(self.len() * size_of::<(K, Place)>())?;
        let (mut keyed, mut pacer) = (Vec::with_capacity(self.len()), Pacer::new(job));
        for (vector, &place) in self.iter().zip(&self.places) {
            pacer.step(vector.bytes())?;
            keyed.push((key(&vector), place));
        }
        sort(job, &mut keyed, |a, b| {
            rough(&a.0, &b.0).unwrap_or_else(|| exact(&self.at(a.1), &self.at(b.1)))
        })?;
        self.places.iter_mut().zip(keyed).for_each(|(place, (_, sorted))| *place = sorted);
        Ok(self)
    }

    fn store(&mut self, record: &[u8]) -> Place {
        match self.blocks.last_mut() {
            Some(block) if block.len() + record.len() <= BLOCK_BYTES => block.extend_from_slice(record),
            full => {
                // Most lists are short, so the first block grows as it is needed.
                let mut block =
                    Vec::with_capacity(if full.is_some() { BLOCK_BYTES } else { FIRST_BLOCK_BYTES });
                block.resize(size_of::<i128>(), 0);
                block.extend_from_slice(record);
                self.blocks.push(block);
            }
        }
        let block = self.blocks.len() - 1;
        Place { block: block as u32, offset: (self.blocks[block].len() - record.len()) as u32 }
    }

    fn at(&self, place: Place) -> IntVector {
        let (block, offset) = (&self.blocks[place.block as usize][..], place.offset as usize);
        let (size, start) = (usize::from(block[offset]), offset + 1 + self.width.div_ceil(8));
        let mask = &block[offset + 1..start];
        // An entry is the high end of the word that ends with it.
        IntVector(match size {
            1..=8 => {
                let mut values = Words::from_elem(0, self.width);
                fill(&mut values, mask, |count| {
                    i64::from_le_bytes(bytes_before(block, start + count * size)) >> (64 - 8 * size)
                });
                Small(values)
            }
            9.. => {
                let mut values = vec![0; self.width];
                fill(&mut values, mask, |count| {
                    i128::from_le_bytes(bytes_before(block, start + count * size)) >> (128 - 8 * size)
                });
                Medium(values.into())
            }
            0 => {
                let (mut values, mut rest) = (vec![Integer::ZERO; self.width], &block[start..]);
                fill(&mut values, mask, |_| read_big(&mut rest));
                Big(values.into())
            }
        })
    }
}

/// Sets the `values` that have a bit in the `mask`. `entry` is told how many there are with this one.
fn fill<T>(values: &mut [T], mask: &[u8], mut entry: impl FnMut(usize) -> T) {
    let mut count = 0;
    for (values, mut bits) in values.chunks_mut(8).zip(mask.iter().copied()) {
        while bits != 0 {
            count += 1;
            values[bits.trailing_zeros() as usize] = entry(count);
            bits &= bits - 1;
        }
    }
}

fn bytes_before<const N: usize>(block: &[u8], end: usize) -> [u8; N] {
    *block[..end].last_chunk().expect("a block starts with padding")
}

fn read_big(bytes: &mut &[u8]) -> Integer {
    let length = u64::from_le_bytes(std::array::from_fn(|byte| bytes[byte]));
    let digits;
    (digits, *bytes) = bytes[LENGTH_BYTES..].split_at(length as usize);
    Integer::from_le_bytes(digits)
}

fn write_record(vector: &IntVector, record: &mut Vec<u8>) {
    let entries = (0..vector.len()).filter(|_| !vector.is_big()).map(|index| vector.narrow(index));
    let magnitudes = entries.fold(0, |all, entry| all | entry.unsigned_abs());
    let size = if vector.is_big() { 0 } else { (u128::BITS - magnitudes.leading_zeros()) as usize / 8 + 1 };
    record.clear();
    record.resize(1 + vector.len().div_ceil(8), 0);
    record[0] = size as u8;
    for index in vector.support() {
        record[1 + index / 8] |= 1 << (index % 8);
        if let Big(values) = &vector.0 {
            let digits = values[index].to_le_bytes();
            record.extend((digits.len() as u64).to_le_bytes());
            record.extend(digits);
        } else {
            record.extend(vector.narrow(index).to_le_bytes());
            record.truncate(record.len() + size - size_of::<i128>());
        }
    }
}

impl<V: std::borrow::Borrow<IntVector>> FromIterator<V> for PackedVectors {
    fn from_iter<I: IntoIterator<Item = V>>(vectors: I) -> Self {
        let (vectors, mut list, mut record) = (vectors.into_iter(), Self::default(), Vec::with_capacity(256));
        list.places.reserve(vectors.size_hint().0.max(16));
        for vector in vectors {
            list.width = vector.borrow().len();
            write_record(vector.borrow(), &mut record);
            let place = list.store(&record);
            list.places.push(place);
        }
        list.blocks
            .iter_mut()
            .filter(|block| block.capacity() > FIRST_BLOCK_BYTES)
            .for_each(Vec::shrink_to_fit);
        list
    }
}

impl PartialEq for PackedVectors {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for PackedVectors {}

impl Hash for PackedVectors {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.len().hash(state);
        self.iter().for_each(|vector| vector.hash(state));
    }
}
