//! Families in which at most two players have a choice.
//!
//! A vertex of a best-response polytope has k strategies that make k responses pay the same. By Cramer's rule its probabilities,
//! and the losses of the other responses, are minors of the opponent's payoffs beside a column of ones. So the signs of these minors
//! decide which vertices there are and how they are labelled, with any ties, and at irrational values as well as at rational ones.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use hashbrown::HashMap;

use super::super::equilibria::choosers;
use super::branch::of_quotient;
use super::stage::{Corner, support_of_two};
use super::{Branch, Stage};
use crate::context::Job;
use crate::game::Game;
use crate::game::format::{describe, strides};
use crate::poly::conversion::to_dense;
use crate::poly::exterior::Exterior;
use crate::poly::fraction::Fraction;
use crate::poly::{Field, Poly};
use crate::polytope::bits::Bits;
use crate::real::line::{Span, ascending, place};
use crate::real::{Point, RealAlgebraic, RealPoint, evaluate};
use crate::{Error, Result};

const MOST_MINORS: f64 = 1e6;

/// One player's mixes against the opponent's responses.
pub(super) struct Side {
    pub(super) strategies: usize,
    pub(super) responses: usize,
    /// Those that are not zero, by their responses and their strategies, which are one fewer.
    pub(super) minors: Vec<([u64; 2], Poly)>,
}

impl Side {
    /// That of the first player with a choice, and of the second. Where one is missing, it has one strategy.
    pub(super) fn both(game: &Game, job: &Job) -> Result<[Self; 2]> {
        let (format, players, strides) = (game.format(), choosers(game.format()), strides(game.format()));
        let [sizes, strides] = [format, &strides]
            .map(|list| [0, 1].map(|side| players.get(side).map_or(1, |&player| list[player])));
        let bases = (1..=sizes[0]).fold(1.0, |count, step| count * (sizes[1] + step) as f64 / step as f64);
        if bases > MOST_MINORS || sizes.iter().any(|&size| size > 64) {
            return Err(Error::limit(format!(
                "the format {} is too large for a family; the limit is 64 strategies and a million pairs of supports of one size",
                describe(format)
            )));
        }
        let one = Poly::one(Field::Rationals, game.coefficients().variables().len());
        let side = |own: usize| {
            let payoff = |strategy: usize, response: usize| match players.get(1 - own) {
                Some(&opponent) => {
                    game.payoff_poly(opponent, strategy * strides[own] + response * strides[1 - own])
                }
                None => one.clone(),
            };
            let (strategies, responses, mut minors) = (sizes[own], sizes[1 - own], Vec::new());
            let columns = Vec::from_iter(
                (0..strategies)
                    .map(|strategy| (0..responses).map(|response| payoff(strategy, response)).collect()),
            );
            let ones = Exterior::unit(one.clone())
                .times((0..responses).map(|response| (response, one.clone())), job)?;
            ones.for_each_product(&columns, [0, strategies], job, |used, product| {
                let bits = |list: &[usize]| u64::of(list.iter().copied());
                minors
                    .extend(product.0.iter().map(|(tied, minor)| ([bits(tied), bits(used)], minor.clone())));
                Ok(())
            })?;
            Ok(Self { strategies, responses, minors })
        };
        let mut sides = job.map(vec![0, 1], side)?;
        Ok([sides.remove(0), sides.remove(0)])
    }

    /// For each strategy of a basis and then each other response, its minor and whether the sign of that is to be reversed.
    fn conditions(&self, [tied, used]: [u64; 2]) -> impl Iterator<Item = (usize, [u64; 2], bool)> {
        let is_even = |bits: u64, own: usize| (bits & ((1 << own) - 1)).count_ones().is_multiple_of(2);
        let shares = (0..self.strategies)
            .filter(move |own| used >> own & 1 == 1)
            .map(move |own| (own, [tied, used ^ 1 << own], is_even(used, own)));
        let others = (0..self.responses).filter(move |own| tied >> own & 1 == 0);
        shares.chain(others.map(move |own| (own, [tied | 1 << own, used], is_even(tied, own))))
    }

    /// Where each basis gives a vertex, between and at the `values`, which include the roots of all the minors.
    fn stretches(&self, roots: Vec<Roots>, values: &[RealAlgebraic], job: &Job) -> Result<Vec<Stretch>> {
        let signs = job.map(self.minors.iter().zip(roots).collect(), |((key, minor), roots)| {
            let mut places = Vec::from_iter(
                roots.iter().map(|(root, multiplicity)| (place(values, root), multiplicity % 2 == 1)),
            );
            places.sort_unstable();
            job.poll().map(|()| (*key, Signs { last: minor.coefficient(0).cmp(&0.into()), roots: places }))
        })?;
        let signs = HashMap::<_, _>::from_iter(signs);
        let wider = |&([tied, used], _): &([u64; 2], Poly)| {
            (0..self.strategies)
                .filter(move |own| used >> own & 1 == 0)
                .map(move |own| [tied, used | 1 << own])
        };
        let mut bases = Vec::from_iter(self.minors.iter().flat_map(wider));
        bases.sort_unstable();
        bases.dedup();
        let of_basis = |basis: [u64; 2]| {
            job.poll()?;
            let own = Vec::from_iter(
                self.conditions(basis).map(|(own, key, is_reversed)| (own, signs.get(&key), is_reversed)),
            );
            let roots = own.iter().flat_map(|(_, signs, _)| *signs).flat_map(|signs| &signs.roots);
            let mut starts = Vec::from_iter(
                roots.flat_map(|&(place, _)| [place, place + 1]).chain([0, 2 * values.len() + 1]),
            );
            starts.sort_unstable();
            starts.dedup();
            let corner = |place: usize| {
                let (mut corner, mut common) = (Corner { used: 0, replies: basis[0] }, None);
                for (index, &(own, signs, is_reversed)) in own.iter().enumerate() {
                    let (sign, is_share) =
                        (signs.map_or(Ordering::Equal, |signs| signs.at(place)), index < basis[1].count());
                    let side = sign.is_gt() != is_reversed;
                    match (sign.is_eq(), is_share) {
                        (false, _) if *common.get_or_insert(side) != side => return None,
                        (false, true) => corner.used |= 1 << own,
                        (true, false) => corner.replies |= 1 << own,
                        _ => {}
                    }
                }
                (corner.used != 0).then_some(corner)
            };
            Ok(Vec::from_iter(starts.windows(2).filter_map(|ends| {
                Some(Stretch { places: ends[0]..=ends[1] - 1, corner: corner(ends[0])?, basis })
            })))
        };
        Ok(job.map(bases, of_basis)?.into_iter().flatten().collect())
    }

    /// The probabilities of a basis.
    fn mix(&self, basis: [u64; 2], minors: &HashMap<[u64; 2], &Poly>, job: &Job) -> Result<Vec<Fraction>> {
        let mut weights = vec![Poly::zero(Field::Rationals, 1); self.strategies];
        for (own, key, is_reversed) in self.conditions(basis).take(basis[1].count()) {
            minors
                .get(&key)
                .into_iter()
                .for_each(|&minor| weights[own] = if is_reversed { -minor } else { minor.clone() });
        }
        let total = Poly::sum(Field::Rationals, 1, weights.clone());
        weights.iter().map(|weight| Fraction::new(weight, &total, job)).collect()
    }
}

/// With their multiplicities.
type Roots = Vec<(RealAlgebraic, usize)>;

/// The sign of a polynomial at each [`place`].
struct Signs {
    last: Ordering,
    /// Ascending, each with whether the sign changes there.
    roots: Vec<(usize, bool)>,
}

impl Signs {
    fn at(&self, place: usize) -> Ordering {
        let beyond = self.roots.iter().rev().take_while(|root| root.0 >= place);
        beyond.fold(self.last, |sign, &(at, is_odd)| {
            if at == place {
                Ordering::Equal
            } else if is_odd {
                sign.reverse()
            } else {
                sign
            }
        })
    }
}

/// A vertex that keeps its labels.
struct Stretch {
    places: RangeInclusive<usize>,
    corner: Corner,
    basis: [u64; 2],
}

/// Values within the `span`, the stage at each of their places, and the branches.
pub(super) fn follow(
    game: &Game,
    span: &Span,
    job: &Job,
) -> Result<(Vec<RealAlgebraic>, Vec<Stage>, Vec<Branch>)> {
    let (sides, format, ring) = (Side::both(game, job)?, game.format(), game.nash_ring()?);
    let roots = |side: &Side| {
        job.map(side.minors.iter().enumerate().collect(), |(done, (_, minor))| {
            job.report("roots of minors", done, side.minors.len());
            RealAlgebraic::roots(&to_dense(std::slice::from_ref(minor), job)?[0], job)
        })
    };
    let roots = [roots(&sides[0])?, roots(&sides[1])?];
    let values = ascending(
        roots
            .iter()
            .flatten()
            .flatten()
            .map(|(root, _)| root.clone())
            .chain([&span.0, &span.1].into_iter().flatten().cloned())
            .collect(),
        job,
    )?;
    let stretches = sides
        .iter()
        .zip(roots)
        .map(|(side, roots)| side.stretches(roots, &values, job))
        .collect::<Result<Vec<_>>>()?;
    let whole = span.0.as_ref().map_or(0, |low| place(&values, low) + 1)
        ..=span.1.as_ref().map_or(2 * values.len(), |high| place(&values, high) - 1);
    let partners = job.map(stretches[0].iter().collect(), |first| {
        let pair = |at: usize| {
            let second = &stretches[1][at];
            let all = [&first.places, &second.places, &whole];
            let (start, end) = (
                all.iter().map(|places| *places.start()).max()?,
                all.iter().map(|places| *places.end()).min()?,
            );
            (start <= end).then_some((start..=end, [first, second]))
        };
        job.poll().map(|()| {
            Vec::from_iter(
                (0..stretches[1].len())
                    .filter(|&at| first.corner.fits(stretches[1][at].corner))
                    .filter_map(pair),
            )
        })
    })?;
    let pairs = partners.concat();
    // The values at which a pair starts or ends, by their places.
    let ends = pairs.iter().flat_map(|(places, _)| [places.start().saturating_sub(1) | 1, places.end() | 1]);
    let mut cuts = Vec::from_iter(ends.filter(|place| whole.contains(place)));
    cuts.sort_unstable();
    cuts.dedup();
    let kept = Vec::from_iter(cuts.iter().map(|place| values[place / 2].clone()));
    let minors =
        [0, 1].map(|side| HashMap::from_iter(sides[side].minors.iter().map(|(key, minor)| (*key, minor))));
    let places = [*whole.start()].into_iter().chain(cuts.iter().flat_map(|&place| [place, place + 1]));
    let (mut stages, mut branches, mut mixes) = (Vec::new(), Vec::new(), HashMap::new());
    for (index, place) in places.enumerate() {
        job.report("values of the parameter", index / 2, kept.len());
        let present =
            Vec::from_iter(pairs.iter().filter(|(places, _)| places.contains(&place)).map(|(_, pair)| *pair));
        let stage = Stage::of_corners(
            format,
            &Vec::from_iter(present.iter().map(|pair| pair.map(|own| own.corner))),
            job,
        )?;
        for (support, _) in
            stage.supports().iter().filter(|(_, count)| index % 2 == 0 && *count != super::Count::Infinite)
        {
            let pair = present
                .iter()
                .find(|pair| support_of_two(format, pair.map(|own| own.corner.used)) == *support);
            let bases = pair
                .ok_or_else(|| Error::internal("a lone equilibrium is not extreme"))?
                .map(|own| own.basis);
            if !mixes.contains_key(&bases) {
                let mut own = vec![vec![Fraction::from(Poly::one(Field::Rationals, 1))]; format.len()];
                for (side, player) in choosers(format).into_iter().enumerate() {
                    own[player] = sides[side].mix(bases[side], &minors[side], job)?;
                }
                let shares = own.concat();
                let polynomials =
                    shares.iter().map(|share| of_quotient(share, job)).collect::<Result<Vec<_>>>()?;
                mixes.insert(bases, (shares, polynomials));
            }
            let ((shares, polynomials), span) = (&mixes[&bases], span.piece(&kept, index / 2));
            let at = [span.sample(job)?];
            let point = Point::from_rationals(
                shares
                    .iter()
                    .map(|share| evaluate(&share.numerator, &at) / evaluate(&share.below(), &at))
                    .chain(at.clone())
                    .collect(),
            );
            branches.push(Branch {
                format: format.to_vec(),
                support: support.clone(),
                span,
                point: RealPoint::new(&ring, point, None),
                polynomials: polynomials.clone(),
            });
        }
        stages.push(stage);
    }
    Ok((kept, stages, branches))
}
