//! Three players with two strategies each and no ties, in closed form.
//!
//! Where two players mix, each has a linear equation. Where all do, the equations of the last two give their mixes as linear forms in
//! the first player's odds t, and that player's equation is then quadratic in t. Exact signs tell which roots are equilibria.

use std::cmp::Ordering;
use std::sync::Arc;

use dashu_base::{BitTest, SquareRoot};

use super::payoffs::Payoffs;
use super::point::Equilibrium;
use crate::arith::interval::dyadic;
use crate::arith::{Integer, Rational};
use crate::real::subdivision::Root;

/// By how much a player's first strategy pays more, for the strategies of the other two in their order.
type Gain = [[Integer; 2]; 2];
/// A constant, and a multiple of t.
type Linear = [Integer; 2];

/// In bytes. With longer ones the call could not be stopped.
const LONGEST_PAYOFF: usize = 1024;
/// The fractional bits of the square root, and of a probability.
const ROOT_BITS: usize = 192;
const SHARE_BITS: usize = 112;
/// A [`Root`] must be far from the boundary and from the other root, as measured by its error.
const LEAST_SHARE_BITS: usize = 40;
const LEAST_GAP_BITS: usize = 20;

const OTHERS: [[usize; 2]; 3] = [[1, 2], [0, 2], [0, 1]];

fn sign(value: &Integer) -> Option<Ordering> {
    Some(value.cmp(&Integer::ZERO)).filter(|sign| sign.is_ne())
}

fn at(gain: &Gain, first: [&Integer; 2], second: [&Integer; 2]) -> Integer {
    (0..2).map(|row| first[row] * (&gain[row][0] * second[0] + &gain[row][1] * second[1])).sum()
}

/// The equilibria that are not pure; `None` at a tie or near one, and where a totally mixed one is rational.
pub(super) fn solve(payoffs: &Arc<Payoffs>) -> Option<Vec<Equilibrium>> {
    let gains: [Gain; 3] = std::array::from_fn(|player| {
        let ([row, column], [first, second]) = (
            OTHERS[player].map(|other| payoffs.strides[other]),
            [0, 1].map(|own| payoffs.of_strategy(player, own)),
        );
        [0, row].map(|row| [row, row + column].map(|cell| &first[cell] - &second[cell]))
    });
    if payoffs.form_bytes(1) > LONGEST_PAYOFF || gains.iter().flatten().flatten().any(Integer::is_zero) {
        return None;
    }
    let mut points = on_faces(payoffs, &gains)?;
    points.extend(
        inside(&gains)?.into_iter().map(|root| Equilibrium::of_root(payoffs, vec![vec![0, 1]; 3], root)),
    );
    Some(points)
}

/// Those in which one player does not mix.
fn on_faces(payoffs: &Arc<Payoffs>, gains: &[Gain; 3]) -> Option<Vec<Equilibrium>> {
    let mut points = Vec::new();
    for (player, strategy) in (0..6).map(|face| (face / 2, face % 2)) {
        // The weights with which the third player leaves this one indifferent, if there are any.
        let weights = |mixer: usize| {
            let [a, b] = [0, 1].map(|own| {
                if OTHERS[mixer][0] == player {
                    &gains[mixer][strategy][own]
                } else {
                    &gains[mixer][own][strategy]
                }
            });
            (a.sign() != b.sign()).then(|| [b, a].map(|own| own.clone() * own.sign()))
        };
        let Some((first, second)) = weights(OTHERS[player][1]).zip(weights(OTHERS[player][0])) else {
            continue;
        };
        if sign(&at(&gains[player], first.each_ref(), second.each_ref()))?.is_gt() == (strategy == 0) {
            let mix = |weights: Linear| {
                Vec::from_iter(
                    weights
                        .iter()
                        .map(|own| Rational::from_parts_signed(own.clone(), &weights[0] + &weights[1])),
                )
            };
            let support = (0..3).map(|own| if own == player { vec![strategy] } else { vec![0, 1] }).collect();
            let root =
                Root { centre: vec![mix(first), mix(second)], radius: Rational::ZERO, is_strict: true };
            points.push(Equilibrium::of_root(payoffs, support, root));
        }
    }
    Some(points)
}

/// The totally mixed ones.
fn inside(gains: &[Gain; 3]) -> Option<Vec<Root>> {
    // The weights of player 1, which leave player 2 indifferent, and the other way round. A singular gain could leave them free.
    let weights = |gain: &Gain| {
        sign(&(&gain[0][0] * &gain[1][1] - &gain[0][1] * &gain[1][0]))?;
        Some([[0, 1].map(|row| gain[row][1].clone()), [0, 1].map(|row| -&gain[row][0])])
    };
    let mixes: [[Linear; 2]; 3] = [
        [[Integer::ONE, Integer::ZERO], [Integer::ZERO, Integer::ONE]],
        weights(&gains[2])?,
        weights(&gains[1])?,
    ];
    let term = |first: usize, second: usize| {
        at(&gains[0], mixes[1].each_ref().map(|own| &own[first]), mixes[2].each_ref().map(|own| &own[second]))
    };
    let (a, b, c) = (term(1, 1), term(0, 1) + term(1, 0), term(0, 0));
    let (discriminant, mut roots) = (b.sqr() - Integer::from(4) * &a * &c, Vec::new());
    sign(&a)?;
    if sign(&discriminant)?.is_lt() {
        return Some(roots);
    }
    'roots: for branch in [1, -1] {
        // 2a times a linear form is u + v √discriminant.
        let parts = |form: &Linear| (2 * &a * &form[0] - &b * &form[1], &form[1] * branch);
        let sign_of = |(u, v): (Integer, Integer)| {
            sign(if sign(&(u.sqr() - v.sqr() * &discriminant))?.is_gt() { &u } else { &v })
        };
        for [first, second] in &mixes {
            if sign_of(parts(first))? != sign_of(parts(second))? {
                continue 'roots;
            }
        }
        let root = (&discriminant << (2 * ROOT_BITS)).sqrt();
        if root.trailing_zeros() >= Some(ROOT_BITS)
            || a.bit_len() > discriminant.bit_len() / 2 + LEAST_GAP_BITS
        {
            return None;
        }
        // Each is off by less than |v|, which must be below 2^-SHARE_BITS of it. A probability is then off by less than 2 units.
        let weight = |(u, v): (Integer, Integer)| {
            Some((u << ROOT_BITS) + &v * &root)
                .filter(|weight| weight.bit_len() > v.bit_len() + SHARE_BITS + 1)
        };
        let shares = |[first, second]: &[Linear; 2]| {
            let (first, second) = (weight(parts(first))?, weight(parts(second))?);
            let share = (&first << SHARE_BITS) / (first + second);
            let shares = [share.clone(), (Integer::ONE << SHARE_BITS) - share];
            shares
                .iter()
                .all(|share| share.bit_len() > SHARE_BITS - LEAST_SHARE_BITS)
                .then(|| shares.map(|share| dyadic(share, SHARE_BITS)).to_vec())
        };
        roots.push(Root {
            centre: mixes.iter().map(shares).collect::<Option<_>>()?,
            radius: dyadic(Integer::ONE, SHARE_BITS - 1),
            is_strict: true,
        });
    }
    Some(roots)
}
