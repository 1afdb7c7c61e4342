//! The strategic-form files of the Gambit project, in their payoff and their outcome form.

mod lexer;
mod quoting;
mod reader;
mod writer;

pub(super) use reader::read;

use crate::game::format::strides;

/// Our cells in the order of a .nfg file, where the first player's strategy varies fastest.
fn cells_in_file_order(format: &[usize]) -> impl Iterator<Item = usize> {
    let (strides, mut profile) = (strides(format), vec![0; format.len()]);
    std::iter::successors(Some(0), move |&(mut cell)| {
        for ((strategy, &strategies), &stride) in profile.iter_mut().zip(format).zip(&strides) {
            if *strategy + 1 < strategies {
                *strategy += 1;
                return Some(cell + stride);
            }
            cell -= std::mem::take(strategy) * stride;
        }
        None
    })
}
