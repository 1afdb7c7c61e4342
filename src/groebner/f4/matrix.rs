//! Symbolic preprocessing: the matrix of some rows and of all the reducers that they can need.
//!
//! Columns that have a reducer come first, the free ones after them, each part in descending order.
//! A row is a stored tail and a list of columns; multiples of one support share their list.

use hashbrown::HashMap;

use super::pairs::Pair;
use super::store::{Element, Store, Stored};
use crate::Result;
use crate::context::Job;
use crate::groebner::monomials::{Monomial, Monomials, Ratio};

/// How many monomials get their reducers at a time.
const WAVE: usize = 4096;
/// How many products are looked up at a time. Repeats of a new one within a batch are found serially.
const BATCH: usize = 32_768;
/// A shorter list is made again faster than it is found.
const SHORTEST_SHARED: usize = 4;

/// A stored polynomial times a monomial.
#[derive(Clone, Copy)]
pub(super) struct Multiple {
    element: Element,
    /// The multiple's leading monomial; `None` stands for the tail alone, unmultiplied.
    lead: Option<Monomial>,
}

impl Multiple {
    pub(super) fn tail(element: Element) -> Self {
        Self { element, lead: None }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Row {
    pub(super) element: Element,
    /// The column of the leading 1.
    pub(super) lead: Option<u32>,
    pub(super) list: usize,
}

pub(super) struct Matrix {
    pub(super) lists: Vec<Vec<u32>>,
    /// Reducer `i` leads in column `i`.
    pub(super) reducers: Vec<Row>,
    pub(super) rows: Vec<Row>,
    /// The monomials of the free columns.
    pub(super) free: Vec<Monomial>,
}

impl Matrix {
    /// The rows are `inputs` and then the halves of `pairs`, of which one for each lcm is its reducer.
    pub(super) fn build(
        pairs: &[Pair],
        inputs: Vec<Multiple>,
        store: &Store,
        monomials: &mut Monomials,
        job: &Job,
    ) -> Result<Self> {
        let mut halves: Vec<(Monomial, Element)> =
            pairs.iter().flat_map(|pair| pair.elements.map(|element| (pair.lcm, element))).collect();
        let length = |element: Element| store.polys[element].tail.len();
        halves.sort_by(|a, b| monomials.compare(a.0, b.0).then((length(a.1), a.1).cmp(&(length(b.1), b.1))));
        halves.dedup();
        let mut builder = Builder::new(store, monomials, job);
        for &(lcm, _) in &halves {
            builder.mark(lcm);
        }
        let mut rows: Vec<Row> = inputs.into_iter().map(|input| builder.row(input)).collect();
        let (mut reducers, mut free) = (Vec::new(), Vec::new());
        for group in halves.chunk_by(|a, b| a.0 == b.0) {
            for (position, &(lcm, element)) in group.iter().enumerate() {
                let row = builder.row(Multiple { element, lead: Some(lcm) });
                if position == 0 { &mut reducers } else { &mut rows }.push(row);
            }
        }
        loop {
            builder.fill_lists()?;
            let wave = builder.pending.split_off(builder.pending.len().saturating_sub(WAVE));
            if wave.is_empty() {
                break;
            }
            let (table, mut choices) = (&*builder.monomials, vec![None; wave.len()]);
            job.split(&mut choices, store.active().len() / 2 + 50, |start, choices| {
                for (choice, &monomial) in choices.iter_mut().zip(&wave[start..]) {
                    *choice = store.reducer(monomial, table);
                }
            })?;
            builder.monomials.make_room(wave.len(), job)?;
            for (monomial, choice) in wave.into_iter().zip(choices) {
                match choice {
                    Some(element) => reducers.push(builder.row(Multiple { element, lead: Some(monomial) })),
                    None => free.push(monomial),
                }
            }
        }
        Self { lists: builder.lists, reducers, rows, free }.numbered(monomials, job)
    }

    /// Sorts the columns, and replaces the monomials in rows and lists by their columns.
    fn numbered(mut self, monomials: &Monomials, job: &Job) -> Result<Self> {
        let lead = |row: &Row| row.lead.unwrap_or(Monomials::ONE);
        monomials.sort_descending(&mut self.reducers, lead, job)?;
        monomials.sort_descending(&mut self.free, |&monomial| monomial, job)?;
        let mut column = vec![0; monomials.len()];
        let columns = self.reducers.iter().map(lead).chain(self.free.iter().copied());
        columns.zip(0_u32..).for_each(|(monomial, index)| column[monomial as usize] = index);
        let mean_length = self.lists.iter().map(Vec::len).sum::<usize>() / self.lists.len().max(1);
        job.split(&mut self.lists, 4 + 2 * mean_length, |_, lists| {
            lists.iter_mut().flatten().for_each(|entry| *entry = column[*entry as usize]);
        })?;
        for row in self.reducers.iter_mut().chain(&mut self.rows) {
            row.lead = row.lead.map(|monomial| column[monomial as usize]);
        }
        Ok(self)
    }

    pub(super) fn width(&self) -> usize {
        self.reducers.len() + self.free.len()
    }
}

/// A list that is to grow to `length` products.
struct Growth {
    list: usize,
    factor: Ratio,
    support: usize,
    length: usize,
    /// The list, while it is worked on.
    products: Vec<Monomial>,
    /// The places of products that may lack a column.
    unsettled: Vec<u32>,
}

struct Builder<'a> {
    store: &'a Store,
    monomials: &'a mut Monomials,
    job: &'a Job<'a>,
    lists: Vec<Vec<Monomial>>,
    /// For each support and multiplier, its list and its latest place in `growths`.
    index: HashMap<(usize, Monomial), (usize, usize)>,
    growths: Vec<Growth>,
    seen: Vec<bool>,
    /// Monomials that occur and have not been given a reducer yet.
    pending: Vec<Monomial>,
}

impl<'a> Builder<'a> {
    fn new(store: &'a Store, monomials: &'a mut Monomials, job: &'a Job<'a>) -> Self {
        let (lists, index, growths, seen, pending) = Default::default();
        Self { store, monomials, job, lists, index, growths, seen, pending }
    }

    /// Notes that a monomial has a column; true the first time.
    #[inline]
    fn mark(&mut self, monomial: Monomial) -> bool {
        if self.seen.len() <= monomial as usize {
            self.seen.resize(2 * self.monomials.len(), false);
        }
        !std::mem::replace(&mut self.seen[monomial as usize], true)
    }

    /// Its list is complete after the next [`Builder::fill_lists`].
    fn row(&mut self, Multiple { element, lead }: Multiple) -> Row {
        let Stored { support, ref tail, .. } = self.store.polys[element];
        let factor =
            lead.map_or(Ratio(Monomials::ONE, Monomials::ONE), |lead| Ratio(lead, self.store.lead(element)));
        let mut unshared = (self.lists.len(), usize::MAX);
        let (list, latest) = if tail.len() < SHORTEST_SHARED {
            &mut unshared
        } else {
            self.index.entry((support, self.monomials.product(factor, Monomials::ONE))).or_insert(unshared)
        };
        if *list == self.lists.len() {
            self.lists.push(Vec::new());
        }
        let (list, length) = (*list, tail.len());
        if let Some(growth) = self.growths.get_mut(*latest).filter(|growth| growth.list == list) {
            growth.length = growth.length.max(length);
        } else if self.lists[list].len() < length {
            *latest = self.growths.len();
            let products = std::mem::take(&mut self.lists[list]);
            self.growths.push(Growth { list, factor, support, length, products, unsettled: Vec::new() });
        }
        Row { element, lead, list }
    }

    /// The threads look products up, a batch at a time; the few that are new are then added in order.
    fn fill_lists(&mut self) -> Result<()> {
        let (mut growths, supports) = (std::mem::take(&mut self.growths), &self.store.supports);
        let mut rest = &mut growths[..];
        while !rest.is_empty() {
            let (mut count, mut products) = (0, 0);
            while let Some(growth) = rest.get(count).filter(|_| products < BATCH) {
                (count, products) = (count + 1, products + growth.length - growth.products.len());
            }
            let batch;
            (batch, rest) = rest.split_at_mut(count);
            let (table, seen) = (&*self.monomials, &self.seen);
            self.job.split(batch, 50 + 20 * products / count, |_, growths| {
                for Growth { factor, support, length, products, unsettled, .. } in growths {
                    let known = products.len();
                    products.reserve_exact(*length - known);
                    table.find_products(*factor, &supports[*support][known..*length], products);
                    let lacks_column = |&at: &u32| seen.get(products[at as usize] as usize) != Some(&true);
                    unsettled.extend((known as u32..*length as u32).filter(lacks_column));
                }
            })?;
            self.monomials.make_room(products, self.job)?;
            for growth in batch {
                for at in std::mem::take(&mut growth.unsettled) {
                    let product = &mut growth.products[at as usize];
                    if *product == Monomials::UNKNOWN {
                        *product =
                            self.monomials.product(growth.factor, supports[growth.support][at as usize]);
                    }
                    if self.mark(*product) {
                        self.pending.push(*product);
                    }
                }
                self.lists[growth.list] = std::mem::take(&mut growth.products);
            }
        }
        growths.clear();
        self.growths = growths;
        Ok(())
    }
}
