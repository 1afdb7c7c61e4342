//! The inverse of a basis's kernel as a dense matrix, which grows and shrinks with the basis.

use crate::Result;
use crate::arith::lp::floats::{add_multiple, dot};
use crate::arith::lp::real::Real;
use crate::arith::pacing::filled;
use crate::arith::vectorised::Instructions;
use crate::context::Job;

/// Such factors are rounding errors, and skipping them keeps zeros.
pub(super) fn is_noise<T: Real>(number: T) -> bool {
    number.rough().abs() <= T::fine(1e-15)
}

#[derive(Clone, Default)]
pub(super) struct Inverse<T> {
    /// The basic variables, and the rows that are not basic, as quantities.
    pub(super) variables: Vec<usize>,
    pub(super) rows: Vec<usize>,
    /// The position of a quantity in its list, if it is there.
    pub(super) places: Vec<Option<u32>>,
    /// For each of the variables, its rate along each of the rows.
    entries: Vec<T>,
    stride: usize,
}

impl<T: Real> Inverse<T> {
    pub(super) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn clear(&mut self) {
        self.variables.drain(..).chain(self.rows.drain(..)).for_each(|quantity| self.places[quantity] = None);
    }

    #[inline]
    fn line(&self, place: usize) -> &[T] {
        &self.entries[place * self.stride..][..self.len()]
    }

    /// The rates along the rows of a combination of variables, of which only the basic ones count.
    pub(super) fn combine(&self, terms: impl Iterator<Item = (usize, T)>) -> Vec<T> {
        let mut sums = vec![T::default(); self.len()];
        Instructions::best().run(
            #[inline(always)]
            || {
                for (variable, factor) in terms {
                    if let Some(place) = self.places[variable] {
                        add_multiple(&mut sums, factor, self.line(place as usize));
                    }
                }
            },
        );
        sums
    }

    /// The changes of the variables for two lists of changes of the rows. An empty list stands for zeros.
    pub(super) fn apply(&self, changes: [&[T]; 2]) -> Vec<[T; 2]> {
        let mut products = vec![[T::default(); 2]; self.len()];
        Instructions::best().run(
            #[inline(always)]
            || {
                for (place, product) in products.iter_mut().enumerate() {
                    *product = [dot(self.line(place), changes[0]), dot(self.line(place), changes[1])];
                }
            },
        );
        products
    }

    /// A pivot. `row` has the rates of `leaving` along the rows, `column` those of the basic quantities along
    /// `entering`, and the quantities below `width` are variables.
    pub(super) fn exchange(
        &mut self,
        job: &Job,
        width: usize,
        (leaving, row): (usize, &[T]),
        (entering, column): (usize, &[[T; 2]]),
    ) -> Result<()> {
        let (size, scale) = (self.len(), column[leaving][0].reciprocal());
        if size == self.stride {
            let stride = (size + size / 4 + 8).next_multiple_of(8);
            let mut entries = filled(job, stride * stride, T::default())?;
            (0..size).for_each(|place| entries[place * stride..][..size].copy_from_slice(self.line(place)));
            (self.entries, self.stride) = (entries, stride);
        }
        // A border takes the entering quantity's rates, and the rates along the leaving one.
        let stride = self.stride;
        self.entries[size * stride..][..size].fill(T::default());
        let rates = self.variables.iter().map(|&variable| column[variable][0]).chain([T::from(1.0)]);
        Instructions::best().run(
            #[inline(always)]
            || {
                for (line, rate) in self.entries.chunks_exact_mut(stride).zip(rates) {
                    if !is_noise(rate) {
                        add_multiple(&mut line[..size], -rate * scale, row);
                    }
                    line[size] = rate * scale;
                }
            },
        );
        // The border then replaces what has no place any more.
        let (old_variable, old_row) = (
            (leaving < width).then(|| self.places[leaving].take()).flatten(),
            (entering >= width).then(|| self.places[entering].take()).flatten(),
        );
        for (list, quantity, is_new) in
            [(&mut self.variables, entering, entering < width), (&mut self.rows, leaving, leaving >= width)]
        {
            if is_new {
                self.places[quantity] = Some(size as u32);
                list.push(quantity);
            }
        }
        if let Some(place) = old_variable {
            let last = remove(&mut self.variables, &mut self.places, place);
            self.entries.copy_within(last * stride..last * stride + size + 1, place as usize * stride);
        }
        if let Some(place) = old_row {
            let last = remove(&mut self.rows, &mut self.places, place);
            self.entries
                .chunks_exact_mut(stride)
                .take(size)
                .for_each(|line| line[place as usize] = line[last]);
        }
        Ok(())
    }
}

/// Moves the last of the list to `place`, and gives where that was.
fn remove(list: &mut Vec<usize>, places: &mut [Option<u32>], place: u32) -> usize {
    list.swap_remove(place as usize);
    if let Some(&moved) = list.get(place as usize) {
        places[moved] = Some(place);
    }
    list.len()
}
