//! Conditional independence at a distribution.
//!
//! A table has rank 1 as soon as its 2×2 minors through one entry that is not 0 vanish.

use super::Violation;
use super::values::Values;
use crate::Result;
use crate::arith::to_big_rational;
use crate::game::algebra::Statement;
use crate::game::format::{profile_of, strides};

pub(super) fn first_failure<V: Values>(
    format: &[usize],
    statements: &[Statement],
    point: &[V::Number],
    values: &V,
) -> Result<Option<Violation>> {
    for &statement in statements {
        let groups = [statement.given(), statement.a(), statement.b()];
        let table = marginal(format, &groups.concat(), point, values)?;
        let [of_given, of_a, of_b] =
            groups.map(|group| Vec::from_iter(group.iter().map(|&player| format[player])));
        let (rows, columns) = (of_a.iter().product::<usize>(), of_b.iter().product::<usize>());
        for (given, block) in table.chunks(rows * columns).enumerate() {
            let mut first = 0;
            while first + 1 < block.len() && values.sign(&block[first])?.is_eq() {
                first += 1;
            }
            let (row, column, entry) =
                (first / columns, first % columns, |a: usize, b: usize| &block[a * columns + b]);
            for (a, b) in
                (row + 1..rows).flat_map(|a| (0..columns).filter(|&b| b != column).map(move |b| (a, b)))
            {
                let minor =
                    values.minor([entry(row, column), entry(row, b)], [entry(a, column), entry(a, b)])?;
                if values.sign(&minor)?.is_ne() {
                    return Ok(Some(Violation::Independence {
                        statement,
                        a: profile_of(&of_a, a),
                        b: profile_of(&of_b, b),
                        given: profile_of(&of_given, given),
                        minor: to_big_rational(&values.reported(&minor, &values.one())?),
                        first_a: profile_of(&of_a, row),
                        first_b: profile_of(&of_b, column),
                    }));
                }
            }
        }
    }
    Ok(None)
}

/// The distribution of the strategies of `players`, row-major in their order.
fn marginal<V: Values>(
    format: &[usize],
    players: &[usize],
    point: &[V::Number],
    values: &V,
) -> Result<Vec<V::Number>> {
    let (strides, entries) =
        (strides(format), players.iter().map(|&player| format[player]).product::<usize>());
    values.job().reserve(entries * size_of::<[V::Number; 2]>() + point.len() * size_of::<usize>())?;
    let mut table = vec![Vec::new(); entries];
    for (cell, probability) in point.iter().enumerate() {
        values.job().poll()?;
        let append =
            |entry, &player: &usize| entry * format[player] + cell / strides[player] % format[player];
        table[players.iter().fold(0, append)].push(probability);
    }
    table.into_iter().map(|terms| values.sum(terms.into_iter())).collect()
}
