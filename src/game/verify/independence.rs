//! Conditional independence at a positive distribution.
//!
//! A table of positive numbers has rank 1 as soon as its 2×2 minors through the first entry vanish.

use super::Violation;
use crate::Result;
use crate::arith::{Rational, to_big_rational};
use crate::context::Job;
use crate::game::algebra::Statement;
use crate::game::format::{profile_of, strides};

pub(super) fn first_failure(
    format: &[usize],
    statements: &[Statement],
    point: &[Rational],
    job: &Job,
) -> Result<Option<Violation>> {
    for &statement in statements {
        let groups = [statement.given(), statement.a(), statement.b()];
        let table = marginal(format, &groups.concat(), point, job)?;
        let [of_given, of_a, of_b] =
            groups.map(|group| Vec::from_iter(group.iter().map(|&player| format[player])));
        let (rows, columns) = (of_a.iter().product::<usize>(), of_b.iter().product::<usize>());
        for (given, block) in table.chunks(rows * columns).enumerate() {
            for (a, b) in (1..rows).flat_map(|a| (1..columns).map(move |b| (a, b))) {
                job.poll()?;
                let minor = &block[a * columns + b] * &block[0] - &block[a * columns] * &block[b];
                if !minor.is_zero() {
                    return Ok(Some(Violation::Independence {
                        statement,
                        a: profile_of(&of_a, a),
                        b: profile_of(&of_b, b),
                        given: profile_of(&of_given, given),
                        minor: to_big_rational(&minor),
                    }));
                }
            }
        }
    }
    Ok(None)
}

/// The distribution of the strategies of `players`, row-major in their order.
fn marginal(format: &[usize], players: &[usize], point: &[Rational], job: &Job) -> Result<Vec<Rational>> {
    let (strides, entries) =
        (strides(format), players.iter().map(|&player| format[player]).product::<usize>());
    job.reserve(entries * size_of::<Rational>())?;
    let mut table = vec![Rational::ZERO; entries];
    for (cell, probability) in point.iter().enumerate() {
        job.poll()?;
        let append =
            |entry, &player: &usize| entry * format[player] + cell / strides[player] % format[player];
        table[players.iter().fold(0, append)] += probability;
    }
    Ok(table)
}
