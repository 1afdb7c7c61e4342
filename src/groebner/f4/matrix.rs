//! Symbolic preprocessing: the matrix of some rows and of all the reducers that they can need.
//!
//! Columns that have a reducer come first, the free ones after them, each part in descending order.
//! A row is a stored tail and a list of columns; multiples of one support share their list.

use hashbrown::HashMap;

use super::pairs::Pair;
use super::store::{Element, Store};
use crate::Result;
use crate::context::Job;
use crate::groebner::monomials::{Monomial, Monomials};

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
        let mut builder = Builder {
            store,
            monomials,
            job,
            lists: Vec::new(),
            index: HashMap::new(),
            seen: Vec::new(),
            pending: Vec::new(),
        };
        for &(lcm, _) in &halves {
            builder.mark(lcm);
        }
        let mut rows = inputs.into_iter().map(|input| builder.row(input)).collect::<Result<Vec<Row>>>()?;
        let (mut reducers, mut free) = (Vec::new(), Vec::new());
        for group in halves.chunk_by(|a, b| a.0 == b.0) {
            for (position, &(lcm, element)) in group.iter().enumerate() {
                let row = builder.row(Multiple { element, lead: Some(lcm) })?;
                if position == 0 { &mut reducers } else { &mut rows }.push(row);
            }
        }
        while let Some(monomial) = builder.pending.pop() {
            if (reducers.len() + free.len()) % 64 == 0 {
                job.poll()?;
            }
            match store.reducer(monomial, builder.monomials) {
                Some(element) => reducers.push(builder.row(Multiple { element, lead: Some(monomial) })?),
                None => free.push(monomial),
            }
        }
        Self { lists: builder.lists, reducers, rows, free }.numbered(monomials, job)
    }

    /// Sorts the columns, and replaces the monomials in rows and lists by their columns.
    fn numbered(mut self, monomials: &Monomials, job: &Job) -> Result<Self> {
        let lead = |row: &Row| row.lead.unwrap_or(Monomials::ONE);
        self.reducers.sort_unstable_by(|a, b| monomials.compare(lead(b), lead(a)));
        job.poll()?;
        self.free.sort_unstable_by(|&a, &b| monomials.compare(b, a));
        let mut column = vec![0; monomials.len()];
        let columns = self.reducers.iter().map(lead).chain(self.free.iter().copied());
        columns.zip(0_u32..).for_each(|(monomial, index)| column[monomial as usize] = index);
        for list in &mut self.lists {
            if list.len() > 256 {
                job.poll()?;
            }
            list.iter_mut().for_each(|entry| *entry = column[*entry as usize]);
        }
        for row in self.reducers.iter_mut().chain(&mut self.rows) {
            row.lead = row.lead.map(|monomial| column[monomial as usize]);
        }
        Ok(self)
    }

    pub(super) fn width(&self) -> usize {
        self.reducers.len() + self.free.len()
    }
}

struct Builder<'a> {
    store: &'a Store,
    monomials: &'a mut Monomials,
    job: &'a Job<'a>,
    lists: Vec<Vec<Monomial>>,
    /// The list of each support and multiplier.
    index: HashMap<(usize, Monomial), usize>,
    seen: Vec<bool>,
    /// Monomials that occur and have not been given a reducer yet.
    pending: Vec<Monomial>,
}

impl Builder<'_> {
    /// Notes that a monomial has a column; true the first time.
    #[inline]
    fn mark(&mut self, monomial: Monomial) -> bool {
        if self.seen.len() <= monomial as usize {
            self.seen.resize(2 * self.monomials.len(), false);
        }
        !std::mem::replace(&mut self.seen[monomial as usize], true)
    }

    fn row(&mut self, Multiple { element, lead }: Multiple) -> Result<Row> {
        let poly = &self.store.polys[element];
        let multiplier =
            lead.map_or(Monomials::ONE, |lead| self.monomials.quotient(lead, self.store.lead(element)));
        let list = *self.index.entry((poly.support, multiplier)).or_insert(self.lists.len());
        if list == self.lists.len() {
            self.lists.push(Vec::with_capacity(poly.tail.len()));
        }
        let missing = self.store.supports[poly.support]
            .get(self.lists[list].len()..poly.tail.len())
            .unwrap_or_default();
        if missing.len() > 64 {
            self.job.poll()?;
        }
        let mut products = std::mem::take(&mut self.lists[list]);
        let known = products.len();
        self.monomials.extend_with_products(&mut products, multiplier, missing);
        for &product in &products[known..] {
            if self.mark(product) {
                self.pending.push(product);
            }
        }
        self.lists[list] = products;
        Ok(Row { element, lead, list })
    }
}
