//! The shape of nested arrays of payoffs, in one pass however deep they are.

use crate::Result;
use crate::game::format::describe;
use crate::poly::text::json::{Node, Step};

/// The length of the first array on each of the `depth` levels that open a tensor.
pub(super) fn first_lengths(tensor: Node, depth: usize) -> Vec<usize> {
    // The first arrays close from the inside out, and `open` of them have not yet.
    let (mut lengths, mut open, mut level) = (vec![0; depth], depth, 0);
    for step in tensor.walk() {
        if let Step::Close = step {
            level -= 1;
            open = open.min(level);
            continue;
        }
        if (1..=open).contains(&level) {
            lengths[level - 1] += 1;
        }
        level += usize::from(matches!(step, Step::Open(_)));
    }
    lengths
}

/// Fails unless a player's tensor has an entry for each cell, flat or with a level for each player.
pub(super) fn check_shape(tensor: Node, player: usize, format: &[usize]) -> Result<()> {
    let (cells, is_flat) = ([format.iter().product()], tensor.depth() <= 1);
    let lengths = if is_flat { &cells } else { format };
    let what = format!("{}the tensor of player {player}", if is_flat { "" } else { "a row in " });
    let reason = |axis: usize| match is_flat {
        true => format!("one for each cell of the format {}", describe(format)),
        false => format!("one for each strategy of player {axis}"),
    };
    let mut open: Vec<(Node, usize)> = Vec::new();
    for step in tensor.walk() {
        if let (Step::Open(_) | Step::Value(_), Some((_, length))) = (&step, open.last_mut()) {
            *length += 1;
        }
        match (step, open.len() == lengths.len()) {
            (Step::Open(node), true) => return node.mismatch("a payoff", "a string or a number"),
            (Step::Open(row), false) => open.push((row, 0)),
            (Step::Value(_), true) => {}
            (Step::Value(node), false) => return node.mismatch(&what, "an array"),
            (Step::Close, _) => {
                if let Some((row, length)) = open.pop().filter(|&(_, length)| length != lengths[open.len()]) {
                    return row.wrong_length(&what, length, lengths[open.len()], &reason(open.len()));
                }
            }
        }
    }
    Ok(())
}

/// The entries of a tensor in row-major order.
pub(super) fn entries(tensor: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    tensor.walk().filter_map(|step| if let Step::Value(node) = step { Some(node) } else { None })
}
