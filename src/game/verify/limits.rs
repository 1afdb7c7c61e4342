//! Spohn's condition on the strategies of probability 0: along some sequence of distributions that tends to the point, the
//! conditional payoff of each has a limit that is at most its player's payoff (see Portakal and Windisch).
//!
//! Of the cells in which an unused strategy is played, those that vanish slowest are in fixed proportions in the limit.
//! Under them each strategy that they involve earns little enough, which is a linear condition. So a linear program settles
//! as many strategies as can go first. Their cells outweigh all later ones, and the rest is the same question again.

use super::Violation;
use super::incentives::View;
use super::values::Values;
use crate::Result;
use crate::arith::lp::{Bound, Program};
use crate::arith::{Integer, Rational, clear_denominators};
use crate::context::Job;
use crate::poly::{Field, Poly};
use crate::real::existence::kernel::Kernel;
use crate::real::{Point, offset};

/// For a point at which the used strategies of each player earn the same.
pub(super) fn unsettled<V: Values>(
    views: &[View],
    point: &[V::Number],
    values: &V,
) -> Result<Option<Violation>> {
    let mut unused = Vec::new();
    for (at, view) in views.iter().enumerate() {
        let used = Vec::from_iter(view.used(point, values)?.into_iter().map(|(own, _)| own));
        unused
            .extend((0..view.strategies).filter(|own| used.binary_search(own).is_err()).map(|own| (at, own)));
    }
    if unused.is_empty() {
        return Ok(None);
    }
    let payoffs = views
        .iter()
        .map(|view| values.combination(view.payoffs.iter().zip(point)))
        .collect::<Result<Vec<_>>>()?;
    let (payoffs, job) = (values.point(&payoffs, &values.one())?, values.job());
    while !unused.is_empty() {
        let strategies_in =
            |cell: usize| views.iter().enumerate().map(move |(at, view)| (at, view.strategy_in(cell)));
        let cells = (0..point.len())
            .filter(|&cell| strategies_in(cell).any(|own| unused.binary_search(&own).is_ok()));
        let cells = Vec::from_iter(cells);
        job.reserve(4 * cells.len() * views.len() * size_of::<Rational>())?;
        let mut rows = Vec::from_iter(unused.iter().map(|&(at, _)| (at, Vec::new())));
        for (column, &cell) in cells.iter().enumerate() {
            job.poll()?;
            for row in strategies_in(cell).filter_map(|own| unused.binary_search(&own).ok()) {
                rows[row].1.push((column, &views[unused[row].0].payoffs[cell]));
            }
        }
        let is_used = usable_columns(&rows, cells.len(), &payoffs, job)?;
        let is_left =
            Vec::from_iter(rows.iter().map(|(_, row)| !row.iter().any(|&(column, _)| is_used[column])));
        if !is_left.contains(&false) {
            let strategies = unused.into_iter().map(|(at, own)| (views[at].player, own)).collect();
            return Ok(Some(Violation::UnusedStrategies { strategies }));
        }
        unused =
            unused.into_iter().zip(is_left).filter(|(_, is_left)| *is_left).map(|(own, _)| own).collect();
    }
    Ok(None)
}

/// A coordinate of the payoffs, and some columns with what they pay.
type Row<'a> = (usize, Vec<(usize, &'a Rational)>);

/// Which columns can have a positive weight, while the mean of no row is above its coordinate of `payoffs`.
fn usable_columns(rows: &[Row], width: usize, payoffs: &Point, job: &Job) -> Result<Vec<bool>> {
    if let Some(payoffs) = payoffs.as_rationals() {
        let mut program = Program::new(width);
        for (at, row) in rows {
            let gaps =
                clear_denominators(&Vec::from_iter(row.iter().map(|(_, payoff)| &payoffs[*at] - *payoff))).0;
            program.add_row(Bound::NonNegative, 0, row.iter().map(|entry| entry.0).zip(gaps));
        }
        return Ok(program.interior(job)?.point.iter().map(|weight| *weight > Integer::ZERO).collect());
    }
    let count = payoffs.len();
    job.reserve(2 * rows.len() * (width + rows.len()) * size_of::<Poly>())?;
    let mut matrix = vec![vec![Poly::zero(Field::Rationals, count); width + rows.len()]; rows.len()];
    for (index, ((at, row), entries)) in rows.iter().zip(&mut matrix).enumerate() {
        row.iter().for_each(|&(column, payoff)| entries[column] = offset(count, *at, payoff));
        entries[width + index] = -&Poly::one(Field::Rationals, count);
    }
    let mut columns = Vec::from_iter(0..width + rows.len());
    loop {
        let kept =
            matrix.iter().map(|row| columns.iter().map(|&column| row[column].clone()).collect()).collect();
        let vanishing = Kernel::new(kept, columns.len(), payoffs, job)?.decide(job)?.vanishing;
        if vanishing.is_empty() {
            return Ok((0..width).map(|column| columns.binary_search(&column).is_ok()).collect());
        }
        for at in vanishing.into_iter().rev() {
            columns.remove(at);
        }
    }
}
