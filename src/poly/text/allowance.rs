//! Keeps the work and the memory of reading in proportion to the text.
//!
//! A few characters can ask for any amount of arithmetic, so each step is priced before it runs. A
//! text is read in pieces, such as the terms of a polynomial. A piece that costs no more than its
//! length earns is free, and any other is paid in full from one reserve for the whole file. So reading
//! is linear, and a file that expands too far is refused after a fixed amount of expanding.

use dashu_base::BitTest;

use crate::arith::Rational;
use crate::context::Job;
use crate::{Error, Result};

// The unit of work is about one product of machine words.
const RESERVE: usize = 200_000_000;
const EARNED_PER_PIECE: usize = 4000;
const EARNED_PER_BYTE: usize = 500;
pub(super) const WORK_PER_STORED_WORD: usize = 16;

/// The memory is looked at after this many bytes or units of work, to which each step adds its own.
const BETWEEN_POLLS: usize = 1 << 20;
const PER_STEP: usize = 256;

/// What one call may still spend on reading, however many payoffs or generators it reads.
pub(crate) struct Allowance<'a> {
    reserve: usize,
    /// By the current piece, as is `spent`.
    earned: usize,
    spent: usize,
    since_poll: usize,
    job: Job<'a>,
}

impl<'a> Allowance<'a> {
    pub(crate) fn new() -> Self {
        Self::on(Job::unlimited())
    }

    /// One that keeps to the limits of a call too.
    pub(crate) fn within(job: &'a Job<'a>) -> Self {
        Self::on(job.proving())
    }

    fn on(job: Job<'a>) -> Self {
        Self { reserve: RESERVE, earned: EARNED_PER_PIECE, spent: 0, since_poll: 0, job }
    }

    /// Pays for arithmetic with a long number, whose gcds grow with the square of its length.
    pub(crate) fn spend_on_number(&mut self, number: &Rational) -> Result<()> {
        let words = heap_bytes(number) / size_of::<u64>();
        self.spend(words, WORK_PER_STORED_WORD + words)
    }

    pub(super) fn job(&self) -> &Job<'a> {
        &self.job
    }

    /// Adds this many bytes of text to the current piece.
    pub(crate) fn earn(&mut self, bytes: usize) {
        self.earned = self.earned.saturating_add(bytes.saturating_mul(EARNED_PER_BYTE));
    }

    /// Pays for `count` steps that cost `each`.
    pub(crate) fn spend(&mut self, count: usize, each: usize) -> Result<()> {
        let work = count.saturating_mul(each);
        self.spent = self.spent.saturating_add(work);
        if self.spent > self.earned.max(self.reserve) {
            return Err(Error::limit(
                "the text expands to a result that is too large for its length; write it out, or build it \
                 by arithmetic",
            ));
        }
        self.watch(work)
    }

    /// Pays for another copy of something that the text holds once.
    pub(crate) fn spend_on_copy(&mut self, bytes: usize) -> Result<()> {
        self.spend(bytes.div_ceil(size_of::<u64>()), WORK_PER_STORED_WORD)
    }

    pub(super) fn end_piece(&mut self) {
        if self.spent > self.earned {
            self.reserve -= self.spent;
        }
        (self.earned, self.spent) = (EARNED_PER_PIECE, 0);
    }

    /// Fails unless the machine has room for one more item, of this many bytes on the heap.
    pub(crate) fn make_room(&mut self, bytes: usize) -> Result<()> {
        self.job.reserve(bytes)?;
        self.watch(bytes)
    }

    /// Appends to a list whose length the text decides.
    pub(crate) fn push<T>(&mut self, items: &mut Vec<T>, item: T) -> Result<()> {
        self.make_room(if items.len() == items.capacity() { size_of_val(&items[..]) } else { 0 })?;
        items.push(item);
        Ok(())
    }

    fn watch(&mut self, amount: usize) -> Result<()> {
        self.since_poll = self.since_poll.saturating_add(amount).saturating_add(PER_STEP);
        if self.since_poll < BETWEEN_POLLS {
            return Ok(());
        }
        self.since_poll = 0;
        self.job.poll()
    }
}

/// A numerator or denominator of up to 128 bits takes no memory of its own.
pub(crate) fn heap_bytes(number: &Rational) -> usize {
    let lengths = [number.numerator().bit_len(), number.denominator().bit_len()];
    lengths.into_iter().filter(|&bits| bits > 128).sum::<usize>() / 8
}
