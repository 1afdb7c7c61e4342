//! Symbolic preprocessing: the matrix of some rows and of all the reducers that they can need.
//!
//! Columns that have a reducer come first, the free ones after them, each part in descending order.
//! A row is a stored tail and a list of columns; multiples of one support share their list.

use std::hash::BuildHasher;
use std::ops::Range;

use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};

use super::columns::{Columns, Multiplier, UNKNOWN};
use super::packing::Packing;
use super::pairs::Pair;
use super::store::{Element, Store, Stored};
use crate::Result;
use crate::arith::pacing::{Pacer, sort};
use crate::context::Job;
use crate::groebner::monomials::{Monomial, Monomials};
use crate::groebner::system::Terms;

/// How many monomials get their reducers at a time.
const WAVE: usize = 8192;
/// The lists that a thread makes at a time have about so many entries.
const SEGMENT: usize = 8192;
/// The segments of each thread before new monomials are added. Repeats of a new one within them are found serially.
const SEGMENTS_PER_THREAD: usize = 4;
/// A shorter list is made again faster than it is found.
const SHORTEST_SHARED: usize = 16;

/// Where a list of columns starts. Each row knows how much of it it needs.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct List {
    segment: u32,
    start: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Row {
    pub(super) element: Element,
    /// The column of the leading 1; `None` for the tail alone, unmultiplied.
    pub(super) lead: Option<u32>,
    pub(super) list: List,
}

pub(super) struct Matrix {
    segments: Vec<Vec<u32>>,
    /// Reducer `i` leads in column `i`.
    pub(super) reducers: Vec<Row>,
    pub(super) rows: Vec<Row>,
    pub(super) free_count: usize,
    free_keys: Vec<u64>,
}

impl Matrix {
    /// The rows are the `tails` of some elements, and then the halves of `pairs`, of which one for each lcm is its reducer.
    pub(super) fn build(
        pairs: &[Pair],
        tails: &[Element],
        (store, monomials, packing): (&Store, &Monomials, &mut Packing),
        job: &Job,
    ) -> Result<Self> {
        let tops = tails.iter().filter_map(|&element| store.monomials(element).last().copied());
        let degree = tops.chain(pairs.iter().map(|pair| pair.lcm)).map(|top| monomials.degree(top)).max();
        packing.cover(degree.unwrap_or(0), monomials, job)?;
        let mut halves: Vec<(Monomial, usize, Element)> = pairs
            .iter()
            .flat_map(|pair| {
                pair.elements.map(|element| (pair.lcm, store.polys[element].tail.len(), element))
            })
            .collect();
        sort(job, &mut halves, |a, b| packing.key(b.0).cmp(packing.key(a.0)).then_with(|| a.cmp(b)))?;
        halves.dedup();
        let mut builder = Builder::new(store, packing, job);
        tails.iter().for_each(|&element| builder.add_row(element, None));
        let (one, mut rows) =
            (builder.columns.multiplier(Monomials::ONE, None), Vec::from_iter(0..tails.len()));
        for group in halves.chunk_by(|a, b| a.0 == b.0) {
            let lead = builder.columns.intern(&one, group[0].0, job)?;
            builder.reducers.push(builder.rows.len() as u32);
            rows.extend(builder.rows.len() + 1..builder.rows.len() + group.len());
            group.iter().for_each(|&(_, _, element)| builder.add_row(element, Some(lead)));
        }
        builder.fill_lists()?;
        while builder.reducers.len() < builder.columns.len() {
            builder.choose_reducers(monomials)?;
            builder.fill_lists()?;
        }
        builder.finish(&rows)
    }

    /// The list, and whatever follows it.
    #[inline]
    pub(super) fn columns(&self, list: List) -> &[u32] {
        self.segments.get(list.segment as usize).map_or(&[], |segment| &segment[list.start as usize..])
    }

    pub(super) fn width(&self) -> usize {
        self.reducers.len() + self.free_count
    }

    /// Replaces the free columns in `polys` by their monomials.
    pub(super) fn name(
        self,
        polys: &mut [Terms],
        packing: &Packing,
        monomials: &mut Monomials,
        job: &Job,
    ) -> Result<()> {
        let (mut names, mut pacer) = (vec![UNKNOWN; self.free_count], Pacer::new(job));
        for poly in polys {
            pacer.step(poly.terms.len())?;
            for term in &mut poly.terms {
                let name = &mut names[term.monomial as usize];
                if *name == UNKNOWN {
                    pacer.step(64)?;
                    let key = &self.free_keys[term.monomial as usize * packing.words()..];
                    *name = monomials.intern_slots(|slots| packing.unpack(key, slots));
                }
                term.monomial = *name;
            }
        }
        Ok(())
    }
}

/// A list that the multiples of one support by one monomial share.
struct Shared {
    hash: u64,
    /// The first row that had it, which holds it for all.
    row: usize,
    length: usize,
    /// Its place in `growths`, if it is there.
    growth: usize,
}

/// A row whose list is to grow to this range's end.
type Growth = (usize, Range<usize>);

struct Builder<'a> {
    store: &'a Store,
    packing: &'a Packing,
    job: &'a Job<'a>,
    columns: Columns<'a>,
    segments: Vec<Vec<u32>>,
    /// Reducers too.
    rows: Vec<Row>,
    /// For each column that has been looked at, the row that leads in it, or [`UNKNOWN`].
    reducers: Vec<u32>,
    shared: HashTable<Shared>,
    hasher: DefaultHashBuilder,
    /// Rows, each with the earlier one whose list it has.
    followers: Vec<(usize, usize)>,
    growths: Vec<Growth>,
}

impl<'a> Builder<'a> {
    fn new(store: &'a Store, packing: &'a Packing, job: &'a Job<'a>) -> Self {
        let (segments, rows, reducers, shared, hasher, followers, growths) = Default::default();
        let columns = Columns::new(packing);
        Self { store, packing, job, columns, segments, rows, reducers, shared, hasher, followers, growths }
    }

    /// Its list is complete after the next [`Builder::fill_lists`].
    fn add_row(&mut self, element: Element, lead: Option<u32>) {
        let Stored { support, ref tail, is_sharing, .. } = self.store.polys[element];
        let (row, length) = (self.rows.len(), tail.len());
        self.rows.push(Row { element, lead, list: List::default() });
        if is_sharing && length >= SHORTEST_SHARED {
            let multiplier = multiplier(&self.rows[row], self.store, &self.columns);
            let hash = self.hasher.hash_one((support, multiplier.digest));
            let is_it = |shared: &Shared| {
                let other = &self.rows[shared.row];
                self.store.polys[other.element].support == support
                    && self::multiplier(other, self.store, &self.columns) == multiplier
            };
            match self.shared.entry(hash, is_it, |shared| shared.hash) {
                Entry::Vacant(vacant) => {
                    _ = vacant.insert(Shared { hash, row, length, growth: self.growths.len() })
                }
                Entry::Occupied(occupied) => {
                    let shared = occupied.into_mut();
                    self.followers.push((row, shared.row));
                    if shared.length < length {
                        if self.growths.get(shared.growth).is_none_or(|growth| growth.0 != shared.row) {
                            shared.growth = self.growths.len();
                            self.growths.push((shared.row, shared.length..length));
                        }
                        (self.growths[shared.growth].1.end, shared.length) = (length, length);
                    }
                    return;
                }
            }
        }
        self.growths.push((row, 0..length));
    }

    fn choose_reducers(&mut self, monomials: &Monomials) -> Result<()> {
        let first = self.reducers.len();
        let mut choices = vec![None; WAVE.min(self.columns.len() - first)];
        self.job.split(&mut choices, self.store.active().len() / 8 + 50, |start, choices| {
            let mut probe = monomials.probe();
            for (choice, column) in choices.iter_mut().zip((first + start) as u32..) {
                monomials.aim(&mut probe, |slots| self.packing.unpack(self.columns.key(column), slots));
                *choice = self.store.reducer(&probe, monomials);
            }
        })?;
        for (choice, column) in choices.into_iter().zip(first as u32..) {
            self.reducers.push(choice.map_or(UNKNOWN, |_| self.rows.len() as u32));
            choice.into_iter().for_each(|element| self.add_row(element, Some(column)));
        }
        Ok(())
    }

    /// The threads look products up, a segment each at a time; those that are new are then added in order.
    fn fill_lists(&mut self) -> Result<()> {
        let (mut growths, mut size) = (std::mem::take(&mut self.growths), 0);
        let is_full = |growth: &Growth| {
            size = if size < SEGMENT { size } else { 0 } + growth.1.end + 4;
            size >= SEGMENT
        };
        let parts: Vec<&[Growth]> = growths.split_inclusive(is_full).collect();
        let threads = if parts.len() > 2 { self.job.threads() } else { 1 };
        for parts in parts.chunks(if threads > 1 { SEGMENTS_PER_THREAD * threads } else { 1 }) {
            let guesses = match parts {
                [part] => vec![self.guess(part)?],
                _ => self.job.map(parts.to_vec(), |part| self.guess(part))?,
            };
            for (part, (segment, unsettled)) in parts.iter().zip(guesses) {
                self.settle(part, segment, &unsettled)?;
            }
        }
        growths.clear();
        self.growths = growths;
        Ok(())
    }

    /// A segment with these lists, and the places in it that are unknown.
    fn guess(&self, growths: &[Growth]) -> Result<(Vec<u32>, Vec<u32>)> {
        self.job.poll()?;
        let mut segment = Vec::with_capacity(growths.iter().map(|growth| growth.1.end).sum());
        for (row, new) in growths {
            let row = &self.rows[*row];
            if new.start > 0 {
                let known = &self.segments[row.list.segment as usize][row.list.start as usize..];
                segment.extend_from_slice(&known[..new.start]);
            }
            let others = &self.store.supports[self.store.polys[row.element].support][new.clone()];
            self.columns.guess(&multiplier(row, self.store, &self.columns), others, &mut segment);
        }
        let mut unsettled = Vec::new();
        for (run, first) in segment.chunks(32).zip((0..).step_by(32)) {
            let mut places =
                run.iter().rev().fold(0_u32, |bits, &column| bits << 1 | u32::from(column == UNKNOWN));
            while places != 0 {
                unsettled.push(first + places.trailing_zeros());
                places &= places - 1;
            }
        }
        Ok((segment, unsettled))
    }

    fn settle(&mut self, growths: &[Growth], mut segment: Vec<u32>, unsettled: &[u32]) -> Result<()> {
        let (mut start, mut unsettled) = (0, unsettled.iter().map(|&at| at as usize).peekable());
        for (row, new) in growths {
            let (row, end) = (&mut self.rows[*row], start + new.end);
            row.list = List { segment: self.segments.len() as u32, start: start as u32 };
            if unsettled.peek().is_some_and(|&at| at < end) {
                let others = &self.store.supports[self.store.polys[row.element].support];
                let multiplier = multiplier(row, self.store, &self.columns);
                while let Some(at) = unsettled.next_if(|&at| at < end) {
                    segment[at] = self.columns.intern(&multiplier, others[at - start], self.job)?;
                }
            }
            start = end;
        }
        self.segments.push(segment);
        Ok(())
    }

    /// Sorts the columns and numbers them anew. The matrix's own rows are those at the places `own`.
    fn finish(self, own: &[usize]) -> Result<Matrix> {
        let Self { packing, job, columns, mut segments, mut rows, reducers, followers, .. } = self;
        followers.into_iter().for_each(|(row, first)| rows[row].list = rows[first].list);
        let (words, keys) = (packing.words(), columns.into_keys());
        let key = |column: u32| &keys[column as usize * words..][..words];
        let keyed = |(key, (column, &row)): (&[u64], (u32, &u32))| {
            (u128::from(key[0]) << u64::BITS | u128::from(key.get(1).copied().unwrap_or(0)), column, row)
        };
        job.reserve(reducers.len() * (size_of::<(u128, u32, u32)>() + size_of::<Row>()))?;
        let (mut sorted, mut pacer) = (Vec::with_capacity(reducers.len()), Pacer::new(job));
        for column in keys.chunks_exact(words).zip((0..).zip(&reducers)) {
            pacer.step(1)?;
            sorted.push(keyed(column));
        }
        match words {
            ..=2 => sort(job, &mut sorted, |a, b| a.0.cmp(&b.0))?,
            _ => sort(job, &mut sorted, |a, b| a.0.cmp(&b.0).then_with(|| key(a.1).cmp(key(b.1))))?,
        }
        let (pivots, mut numbers) = (rows.len() - own.len(), reducers);
        let (mut reducers, mut free_keys, mut free_count) = (Vec::with_capacity(pivots), Vec::new(), 0);
        for (_, column, row) in sorted {
            pacer.step(8)?;
            if row == UNKNOWN {
                numbers[column as usize] = (pivots + free_count) as u32;
                free_keys.extend(key(column));
                free_count += 1;
            } else {
                numbers[column as usize] = reducers.len() as u32;
                reducers.push(Row { lead: Some(reducers.len() as u32), ..rows[row as usize] });
            }
        }
        let mean_length = segments.iter().map(Vec::len).sum::<usize>() / segments.len().max(1);
        job.split(&mut segments, mean_length, |_, segments| {
            segments
                .iter_mut()
                .for_each(|segment| segment.iter_mut().for_each(|entry| *entry = numbers[*entry as usize]));
        })?;
        let numbered =
            |&row: &usize| Row { lead: rows[row].lead.map(|column| numbers[column as usize]), ..rows[row] };
        Ok(Matrix { segments, reducers, rows: own.iter().map(numbered).collect(), free_count, free_keys })
    }
}

#[inline]
fn multiplier(row: &Row, store: &Store, columns: &Columns) -> Multiplier {
    columns.multiplier(store.lead(row.element), row.lead)
}
