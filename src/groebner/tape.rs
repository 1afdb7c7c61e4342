//! The record of a run modulo one prime: the arithmetic that led to its result, without the
//! monomials, the pairs and the rows that reduced to zero (Traverso's Gröbner trace).

/// A source that stands for the coefficient 1.
pub(super) const ONE: u32 = u32::MAX;
/// A source that stands for the coefficient 0.
pub(super) const ZERO: u32 = u32::MAX - 1;

/// A list of coefficients on the tape. The inputs take the first slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Slot(pub(super) usize);

impl Slot {
    /// The slot of a polynomial that depends on no input, and of all when nothing is recorded.
    pub(super) const NONE: Self = Self(usize::MAX);
}

/// A row of a matrix: 1 in the column `lead`, if it has one, and a slot's coefficients in the first
/// columns of a list.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub(super) lead: Option<u32>,
    pub(super) list: usize,
    pub(super) slot: Slot,
}

/// Rows reduced by reducers, whose leads are the first columns; the other columns are free.
pub(super) struct Reduction {
    pub(super) pivot_count: usize,
    pub(super) free_count: usize,
    pub(super) lists: Vec<Vec<u32>>,
    /// By ascending lead; those that no row can reach are left out.
    pub(super) reducers: Vec<Row>,
    pub(super) rows: Vec<Row>,
    /// On a tape for a proof, the rows that added nothing to the echelon form. A replay passes over them.
    pub(super) zero_rows: Vec<Row>,
    /// Whether the reduced rows are then brought to reduced echelon form.
    pub(super) echelon: bool,
    /// For each row, the slot of its result and the free columns where that is not zero.
    pub(super) results: Vec<(Slot, Vec<u32>)>,
}

pub(super) enum Step {
    /// Fills `to` with the coefficients of `from` at `sources`.
    Select {
        from: Slot,
        sources: Vec<u32>,
        to: Slot,
    },
    Reduce(Reduction),
}

impl Step {
    pub(super) fn reads(&self) -> Vec<Slot> {
        match self {
            Self::Select { from, .. } => vec![*from].into_iter().filter(|&from| from != Slot::NONE).collect(),
            Self::Reduce(step) => {
                step.reducers.iter().chain(&step.rows).chain(&step.zero_rows).map(|row| row.slot).collect()
            }
        }
    }
}

#[derive(Default)]
pub(super) struct Tape {
    pub(super) steps: Vec<Step>,
    pub(super) slot_count: usize,
    /// Whether it also holds the rows that vanished, wherever the result depends on their vanishing.
    pub(super) is_for_proof: bool,
}

impl Tape {
    pub(super) fn for_proof() -> Self {
        Self { is_for_proof: true, ..Self::default() }
    }

    /// For each slot, the index of the last step that reads it.
    pub(super) fn last_reads(&self) -> Vec<usize> {
        let mut last_reads = vec![0; self.slot_count];
        for (index, step) in self.steps.iter().enumerate() {
            step.reads().iter().for_each(|slot| last_reads[slot.0] = index);
        }
        last_reads
    }

    pub(super) fn new_slot(&mut self) -> Slot {
        self.slot_count += 1;
        Slot(self.slot_count - 1)
    }

    pub(super) fn select(&mut self, from: Slot, sources: Vec<u32>) -> Slot {
        let to = self.new_slot();
        self.steps.push(Step::Select { from, sources, to });
        to
    }

    /// Drops the steps on which `outputs` do not depend.
    pub(super) fn keep_only(&mut self, outputs: &[Slot]) {
        let mut needed = vec![false; self.slot_count];
        outputs.iter().for_each(|slot| needed[slot.0] = true);
        self.steps.reverse();
        self.steps.retain(|step| {
            let keep = match step {
                Step::Select { to, .. } => needed[to.0],
                Step::Reduce(step) => step.results.iter().any(|(slot, _)| needed[slot.0]),
            };
            if keep {
                step.reads().iter().for_each(|slot| needed[slot.0] = true);
            }
            keep
        });
        self.steps.reverse();
    }
}
