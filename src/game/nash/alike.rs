//! Supports on which many players mix two strategies, and their conditions do not tell them apart.
//!
//! In a class of such players, each one's condition is the same symmetric multilinear form in the others'
//! probabilities. If those take k distinct values, set aside one player of each value: the form then vanishes
//! for k choices of k − 1 of them, so by Vandermonde it does however these play. That leaves k equations in k
//! unknowns for each partition of the class, as in Faugère and Svartz. Their Bernstein coefficients are the
//! form's own values, and exclude most partitions. The others are solved exactly, and their roots dealt out
//! to the players in every way.

use std::sync::Arc;

use hashbrown::HashSet;

use super::equations::{advantages, variable, variable_count};
use super::findings::Problem;
use super::payoffs::Payoffs;
use super::point::Equilibrium;
use super::symmetry::{Group, Relabelling};
use crate::Result;
use crate::arith::{IntVector, Integer, Rational};
use crate::context::Job;
use crate::game::format::profile_of;
use crate::ideal::RawIdeal;
use crate::poly::{Exponent, Field, Poly};
use crate::real::subdivision::MultilinearSystem;
use crate::real::{BasicSet, bernstein};

/// Smaller classes gain too little.
const LEAST_CLASS: usize = 3;
const MOST_BOXES: usize = 1 << 14;

/// One who mixes, by the place among those who do.
#[derive(Clone, Copy)]
struct Member {
    place: usize,
    /// Whether the first strategy has the role of the second strategy of the class's first member.
    is_flipped: bool,
}

/// Members of one class who have the same probability.
#[derive(Clone, Copy)]
struct Part<'a> {
    class: usize,
    members: &'a [Member],
}

/// All the equilibria with the problem's support, whose `system` this is. `None` if it has no large class, or
/// infinitely many equilibria.
pub(super) fn solve(
    payoffs: &Arc<Payoffs>,
    problem: &Problem,
    system: &MultilinearSystem,
    job: &Job,
) -> Result<Option<Vec<Equilibrium>>> {
    if system.sizes.len() < LEAST_CLASS || system.sizes.iter().any(|&size| size != 2) {
        return Ok(None);
    }
    let classes = classes(system, job)?;
    // Each class brings unknowns of its own, and with many of them the ideals cost more than subdivision.
    if classes.iter().all(|class| class.len() < LEAST_CLASS) || 2 * classes.len() > system.sizes.len() {
        return Ok(None);
    }
    let mixers = Vec::from_iter((0..payoffs.players()).filter(|&player| problem.support[player].len() > 1));
    let variables = |member: &Member| {
        let player = mixers[member.place];
        let role = |role: usize| problem.support[player][role ^ usize::from(member.is_flipped)];
        [0, 1].map(|at| variable(payoffs, player, role(at)))
    };
    let exchange = |pair: &[Member]| {
        let pairs = variables(&pair[0]).into_iter().zip(variables(&pair[1]));
        Relabelling::new(pairs.flat_map(|(a, b)| [(a, b), (b, a)]))
    };
    let exchanges = Group(classes.iter().flat_map(|class| class.windows(2)).map(exchange).collect());
    let inequalities = advantages(payoffs, &problem.support, &problem.rivals, job)?;
    let partitions = Vec::from_iter(classes.iter().map(|class| partitions(class.len(), class.len())));
    let (counts, mut points) = (Vec::from_iter(partitions.iter().map(Vec::len)), Vec::new());
    for choice in 0..counts.iter().product() {
        let mut parts = Vec::new();
        for (class, at) in profile_of(&counts, choice).into_iter().enumerate() {
            let mut rest = &classes[class][..];
            let sizes = partitions[class][at].iter();
            parts.extend(sizes.filter_map(|&size| Some(Part { class, members: rest.split_off(..size)? })));
        }
        // Each part has two variables. The last two are 0 and 1, for the strategies that nobody mixes.
        let mut sources = vec![2 * parts.len(); variable_count(payoffs)];
        for (player, strategies) in problem.support.iter().enumerate() {
            sources[variable(payoffs, player, strategies[0])] += 1;
        }
        for (index, part) in parts.iter().enumerate() {
            for [first, second] in part.members.iter().map(variables) {
                (sources[first], sources[second]) = (2 * index, 2 * index + 1);
            }
        }
        let Some(mut set) = solution_set(system, &classes, &parts, job)? else { continue };
        set.nonnegative
            .extend(inequalities.iter().map(|poly| poly.rename(2 * parts.len() + 2, |at| sources[at])));
        for piece in set.pieces(job)? {
            if piece.dim > 0 {
                return Ok(None);
            }
            let point =
                Equilibrium::of_point(payoffs, problem.support.clone(), piece.point.select(&sources), job)?;
            exchanges.visit_orbit(sources.clone(), job, |_, deal| {
                points.push(point.image(deal));
                Ok(())
            })?;
        }
    }
    Ok(Some(points))
}

/// The descending lists of sizes, none above `most`, that add up to `total`.
fn partitions(total: usize, most: usize) -> Vec<Vec<usize>> {
    let starting_with = |first: usize| {
        partitions(total - first, first).into_iter().map(move |rest| [vec![first], rest].concat())
    };
    if total == 0 { vec![Vec::new()] } else { (1..=most.min(total)).rev().flat_map(starting_with).collect() }
}

/// The bit of a member in the number of a corner.
fn bit(system: &MultilinearSystem, member: Member) -> usize {
    1 << (system.sizes.len() - 1 - member.place)
}

/// A player joins a class if an exchange with its first member exchanges their equations, up to a factor, and
/// keeps the other equations and the set of inequalities.
fn classes(system: &MultilinearSystem, job: &Job) -> Result<Vec<Vec<Member>>> {
    let direction =
        |form: &mut dyn Iterator<Item = &Integer>| IntVector::from_iter(form.cloned()).primitive();
    let inequalities: HashSet<IntVector> =
        system.inequalities.iter().map(|form| direction(&mut form.iter())).collect();
    let are_alike = |first: Member, other: Member| {
        let (a, b) = (bit(system, first), bit(system, other));
        let stays = |corner: usize| (corner & a == 0) == ((corner & b == 0) != other.is_flipped);
        let exchanged = |corner: usize| if stays(corner) { corner } else { corner ^ a ^ b };
        let corners = 0..1 << system.sizes.len();
        let image =
            |form: &Vec<Integer>| direction(&mut corners.clone().map(|corner| &form[exchanged(corner)]));
        let mut others =
            system.equations.iter().enumerate().filter(|&(at, _)| at != first.place && at != other.place);
        others.all(|(_, form)| corners.clone().all(|corner| form[corner] == form[exchanged(corner)]))
            && {
                let own = direction(&mut system.equations[other.place].iter());
                [own.negated(), own].contains(&image(&system.equations[first.place]))
            }
            && system.inequalities.iter().all(|form| inequalities.contains(&image(form)))
    };
    let mut classes: Vec<Vec<Member>> = Vec::new();
    'players: for place in 0..system.sizes.len() {
        for class in &mut classes {
            for member in [false, true].map(|is_flipped| Member { place, is_flipped }) {
                job.poll()?;
                if are_alike(class[0], member) {
                    class.push(member);
                    continue 'players;
                }
            }
        }
        classes.push(vec![Member { place, is_flipped: false }]);
    }
    Ok(classes)
}

/// The distinct probabilities of the `parts` that solve the equations; `None` if it is clear that none do.
fn solution_set(
    system: &MultilinearSystem,
    classes: &[Vec<Member>],
    parts: &[Part],
    job: &Job,
) -> Result<Option<BasicSet>> {
    let mut tables = Vec::new();
    for (class, members) in classes.iter().enumerate() {
        // The equation of the first member, where so many of the last of each class play their second role.
        let value = |seconds: &[usize]| {
            let roles = classes
                .iter()
                .zip(seconds)
                .flat_map(|(all, &count)| all.iter().rev().zip(0..).map(move |(one, at)| (one, at < count)));
            let corner: usize = roles
                .filter(|(one, is_second)| one.is_flipped != *is_second)
                .map(|(one, _)| bit(system, *one))
                .sum();
            system.equations[members[0].place][corner].clone()
        };
        let sizes =
            Vec::from_iter(parts.iter().map(|part| part.members.len() + usize::from(part.class != class)));
        let count: usize = sizes.iter().product();
        let table = |aside: usize| {
            let coefficient = |index: usize| {
                job.poll()?;
                let mut seconds = vec![0; classes.len()];
                seconds[class] = aside;
                parts
                    .iter()
                    .zip(profile_of(&sizes, index))
                    .for_each(|(part, count)| seconds[part.class] += count);
                Ok(value(&seconds))
            };
            (0..count).map(coefficient).collect::<Result<Vec<_>>>()
        };
        let distinct = parts.iter().filter(|part| part.class == class).count();
        let polys = (0..distinct).map(table).collect::<Result<Vec<_>>>()?;
        if bernstein::has_no_zero(
            &Vec::from_iter(sizes.iter().map(|size| size - 1)),
            &polys,
            MOST_BOXES,
            job,
        )? {
            return Ok(None);
        }
        tables.extend(polys.into_iter().map(|poly| (sizes.clone(), poly)));
    }
    let count = 2 * parts.len() + 2;
    let (unknown, one) =
        (|at| Poly::variable(Field::Rationals, count, at), Poly::one(Field::Rationals, count));
    let mut equations = vec![unknown(count - 2), &unknown(count - 1) - &one];
    equations.extend(tables.into_iter().map(|(sizes, table)| from_bernstein(&sizes, table, count)));
    let mut positive = Vec::from_iter((0..count - 2).map(unknown));
    for (index, part) in parts.iter().enumerate() {
        equations.push(&(&unknown(2 * index) + &unknown(2 * index + 1)) - &one);
        for (before, other) in
            parts[..index].iter().enumerate().filter(|(_, other)| other.class == part.class)
        {
            // Parts of one size come in one order only.
            let gap = &unknown(2 * index) - &unknown(2 * before);
            positive.push(if other.members.len() == part.members.len() { gap } else { gap.pow(2, job)? });
        }
    }
    let equations = RawIdeal::new(Field::Rationals, count, equations);
    Ok(Some(BasicSet { equations, positive, nonnegative: Vec::new() }))
}

/// The polynomial with these Bernstein coefficients, homogeneous in each pair of variables.
fn from_bernstein(sizes: &[usize], table: Vec<Integer>, count: usize) -> Poly {
    let term = |(index, value): (usize, Integer)| {
        let (mut monomial, mut coefficient) = (vec![0 as Exponent; count], Rational::from(value));
        for (axis, (second, size)) in profile_of(sizes, index).into_iter().zip(sizes).enumerate() {
            (monomial[2 * axis], monomial[2 * axis + 1]) =
                ((size - 1 - second) as Exponent, second as Exponent);
            (1..=second)
                .for_each(|step| coefficient *= Rational::from_parts((size - step).into(), step.into()));
        }
        (monomial, coefficient)
    };
    Poly::from_terms(Field::Rationals, count, table.into_iter().enumerate().map(term))
}
