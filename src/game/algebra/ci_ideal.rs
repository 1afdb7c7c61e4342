//! The ideal of a conditional independence model (Sullivant, *Algebraic Statistics*).

use hashbrown::HashSet;

use super::player_set::PlayerSet;
use super::terms::{TermList, offsets, pairs, reserve_terms};
use super::{CiModel, ProbabilityRing, Statement};
use crate::context::Job;
use crate::ideal::Ideal;
use crate::poly::Poly;
use crate::{Context, Result};

impl ProbabilityRing {
    /// The ideal of all `p(a,b,c) p(a',b',c) - p(a,b',c) p(a',b,c)` for the statements of `model`,
    /// where players outside a statement are summed out. No generator is listed twice.
    pub fn ci_ideal(&self, context: &Context, model: &CiModel) -> Result<Ideal> {
        Ok(Ideal::from_polys(self.ring(), self.ci_minors(model, &context.start()?)?))
    }

    pub(in crate::game) fn ci_minors(&self, model: &CiModel, job: &Job) -> Result<Vec<Poly>> {
        let format = self.format();
        let statements = model.statements_for(format, job)?;
        let terms = statements.iter().map(|statement| self.term_count(statement));
        reserve_terms("the CI ideal", terms.fold(0, usize::saturating_add), self.ring(), job)?;
        let choosing: PlayerSet = (0..format.len()).filter(|&player| format[player] > 1).collect();
        let (mut minors, mut seen) = (Vec::new(), HashSet::new());
        for statement in statements.iter().filter(|statement| self.term_count(statement) > 0) {
            let Statement { a, b, given } = *statement;
            let outside = choosing - (a | b | given);
            let (rows, columns) = (offsets(format, a.iter()), offsets(format, b.iter()));
            let summed = offsets(format, outside.iter());
            for c in offsets(format, given.iter()) {
                for (left, right) in pairs(&columns) {
                    for (top, bottom) in pairs(&rows) {
                        // The diagonal holds the least cell, so these corners determine the minor's sign too.
                        let diagonal = [c + top + left, c + bottom + right];
                        let mut antidiagonal = [c + top + right, c + bottom + left];
                        antidiagonal.sort_unstable();
                        if seen.insert((diagonal, antidiagonal, outside)) {
                            minors.push(self.minor(diagonal, antidiagonal, &summed, job)?);
                        }
                    }
                    job.poll()?;
                }
            }
        }
        Ok(minors)
    }

    fn term_count(&self, statement: &Statement) -> usize {
        let [a, b, c] = [statement.a, statement.b, statement.given]
            .map(|players| players.iter().map(|player| self.format()[player]).product::<usize>());
        let summed = self.cells() / (a * b * c);
        (a * (a - 1) / 2 * (b * (b - 1) / 2) * c).saturating_mul(2 * summed * summed)
    }

    /// Each corner stands for the sum of the probabilities at the offsets `summed` from it.
    fn minor(
        &self,
        diagonal: [usize; 2],
        antidiagonal: [usize; 2],
        summed: &[usize],
        job: &Job,
    ) -> Result<Poly> {
        let one = Poly::one(self.ring().field(), 0);
        let mut minor = TermList::new(self.ring(), job);
        for ([first, second], sign) in [(antidiagonal, -&one), (diagonal, one)] {
            for u in summed {
                summed.iter().try_for_each(|v| minor.push(&[first + u, second + v], &sign))?;
            }
        }
        minor.finish()
    }
}
