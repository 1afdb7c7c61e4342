//! The connected components of compact sets, which have no strict inequality.
//!
//! A *face* of a set is where some of its inequalities are tight. Its *landmarks* are finitely many points that meet every
//! component of every face: on a prime, a function has its minimum on a smaller face or at a critical point, and so the
//! descent finds them. It remains to tell which landmarks are connected. On a convex set all are, and on a curve its arcs
//! tell. In a higher dimension the facets are joined first. If several classes remain, a hyperplane cuts the set in two. The
//! slice has a lower dimension and brings more landmarks, and each half is the same question again.

use std::cmp::Ordering;

use hashbrown::HashMap;

use super::linear::{self, Room};
use super::stratum::Stratum;
use super::{BasicSet, Descent, offset};
use crate::arith::classes::Classes;
use crate::arith::lp::Constraints;
use crate::arith::{IntVector, Rational, clear_denominators};
use crate::context::{Job, Route};
use crate::ideal::RawIdeal;
use crate::poly::conversion::from_dense;
use crate::poly::{Field, Poly};
use crate::polytope::Polytope;
use crate::real::Point;
use crate::real::solving::points;
use crate::{Error, Result};

/// Distinct points, and which are known to be connected.
#[derive(Default)]
pub(crate) struct Landmarks {
    pub(crate) points: Vec<Point>,
    pub(crate) classes: Classes,
    rational: HashMap<Vec<Rational>, usize>,
    /// The others, each with an enclosure.
    irrational: Vec<(usize, Vec<(Rational, Rational)>)>,
}

impl Landmarks {
    /// The number of a point, which is added if it is new.
    pub(crate) fn insert(&mut self, mut point: Point, job: &Job) -> Result<usize> {
        let (next, own) = (self.points.len(), point.enclosure(0, job)?);
        if point.as_rationals().is_none() {
            for (at, other) in &self.irrational {
                if own.iter().zip(other).all(|(a, b)| a.0 <= b.1 && b.0 <= a.1)
                    && point.equals(&self.points[*at], job)?
                {
                    return Ok(*at);
                }
            }
            point = point.simplified(job)?;
        }
        let at = match point.as_rationals() {
            Some(values) => *self.rational.entry(values).or_insert(next),
            None => next,
        };
        if at == next {
            self.irrational.extend(point.as_rationals().is_none().then_some((at, own)));
            self.points.push(point);
            self.classes.push();
        }
        Ok(at)
    }

    fn are_joined(&mut self, members: &[usize]) -> bool {
        members.iter().all(|&member| self.classes.leader(member) == self.classes.leader(members[0]))
    }
}

/// The vertices of the bounded set on which linear `equations` vanish and linear `inequalities` are not negative.
pub(crate) fn vertices<'a>(
    equations: &[Poly],
    inequalities: impl Iterator<Item = &'a Poly>,
    count: usize,
    job: &Job,
) -> Result<Vec<Vec<Rational>>> {
    let row = |poly: &Poly| {
        let mut row = vec![Rational::ZERO; count + 1];
        for (term, coefficient) in poly.terms() {
            row[term.iter().position(|&exponent| exponent > 0).map_or(0, |variable| variable + 1)] =
                coefficient;
        }
        IntVector::from_iter(clear_denominators(&row).0)
    };
    let system = Constraints {
        width: count + 1,
        inequalities: inequalities.map(row).collect(),
        equations: equations.iter().map(row).collect(),
    };
    let point =
        |row: IntVector| (1..=count).map(|at| Rational::from_parts_signed(row.get(at), row.get(0))).collect();
    Ok(Polytope::from_bounded(system).homogeneous_vertices(job)?.iter().map(point).collect())
}

impl Stratum {
    /// The equations of the points at which a function is critical or the form vanishes; `None` if it is constant.
    pub(super) fn critical(&self, function: &Poly, job: &Job) -> Result<Option<Vec<Poly>>> {
        Ok(self.wedge(self.form(job)?, function, job)?.map(|form| form.coefficients()))
    }
}

impl BasicSet {
    pub(crate) fn holds(&self, point: &Point, job: &Job) -> Result<bool> {
        Ok(self.admits(point, job)? && point.is_zero_of(self.equations.generators(), job)?)
    }

    /// Landmarks, which also meet every component of a face's intersection with one of the `others`, and hold the extrema of
    /// the `functions` on each. Those have degree at most 1 in each of the `groups` of variables, one for each variable.
    pub(crate) fn landmarks(
        &self,
        others: &[&RawIdeal],
        functions: &[Poly],
        groups: &[usize],
        job: &Job,
    ) -> Result<Vec<Point>> {
        let (mut descent, mut found, count) =
            (Descent::default(), Vec::new(), self.equations.variable_count());
        descent.add(self.equations.clone(), job)?;
        for other in others {
            descent.add(
                self.equations.sibling([self.equations.generators(), other.generators()].concat()),
                job,
            )?;
        }
        while let Some(stratum) = descent.next(self, job)? {
            match linear::room(&stratum, job)? {
                Room::None => continue,
                Room::Tight(tight) => {
                    descent.add_within(&stratum, &tight, job)?;
                    continue;
                }
                Room::Around(_) => {}
            }
            let is_in_one_group =
                |poly: &Poly| poly.used_variables().windows(2).all(|pair| groups[pair[0]] == groups[pair[1]]);
            let is_product =
                stratum.prime.generators().iter().chain(stratum.inequalities()).all(is_in_one_group);
            let reduced = if is_product && stratum.is_linear() {
                Vec::new()
            } else {
                stratum.reduced(functions, job)?
            };
            if stratum.is_linear()
                && reduced.iter().all(|poly| poly.degree() <= 1)
                && job.takes(Route::ConvexPieces)
            {
                let corners = vertices(stratum.prime.generators(), stratum.inequalities(), count, job)?;
                found.extend(corners.into_iter().map(Point::from_rationals));
                continue;
            }
            descent.add_boundary(&stratum, job)?;
            let coordinates = stratum.free.iter().map(|&at| Poly::variable(Field::Rationals, count, at));
            let mut is_covered = false;
            for (index, function) in reduced.iter().cloned().chain(coordinates).enumerate() {
                if index >= reduced.len() && is_covered {
                    break;
                } else if let Some(critical) = stratum.critical(&function, job)? {
                    descent.add_within(&stratum, &critical, job)?;
                    is_covered = true;
                }
            }
        }
        for ideal in &descent.finite {
            for point in points(ideal, job)? {
                found.extend(self.admits(&point, job)?.then_some(point));
            }
        }
        Ok(found)
    }

    /// Joins the `members`, which are in the set and include its landmarks, wherever the set connects them. The set lies on a prime.
    pub(crate) fn join(&self, members: &[usize], all: &mut Landmarks, job: &Job) -> Result<()> {
        if all.are_joined(members) {
            return Ok(());
        }
        let (mut descent, mut curves) = (Descent::default(), Vec::new());
        descent.add(self.equations.clone(), job)?;
        while let Some(stratum) = descent.next(self, job)? {
            let own = Self {
                equations: stratum.prime.clone(),
                positive: Vec::new(),
                nonnegative: stratum.nonnegative.clone(),
            };
            let on_it = own.members_among(members, all, job)?;
            if stratum.is_linear() && job.takes(Route::ConvexPieces) {
                on_it.iter().for_each(|&member| all.classes.join(on_it[0], member));
            } else if stratum.dim == 1 {
                curves.push(stratum.prime);
            } else {
                own.join_by_cuts(&stratum, on_it, all, job)?;
            }
        }
        if curves.is_empty() || all.are_joined(members) {
            return Ok(());
        }
        let marks = Vec::from_iter(members.iter().map(|&member| all.points[member].clone()));
        for [from, to] in self.paths(&curves, &marks, job)?.into_iter().filter_map(|path| path.ends) {
            let (from, to) = (all.insert(from, job)?, all.insert(to, job)?);
            all.classes.join(from, to);
        }
        Ok(())
    }

    fn members_among(&self, candidates: &[usize], all: &Landmarks, job: &Job) -> Result<Vec<usize>> {
        let member =
            |&at: &usize| self.holds(&all.points[at], job).map(|holds| holds.then_some(at)).transpose();
        candidates.iter().filter_map(member).collect()
    }

    /// No wall need ever meet a landmark inside the set. So where a class has none on a facet, the level of one coordinate through
    /// it is joined, which leads to the facets once the set is small. The coordinates take turns, as one may be critical.
    fn thread_inner_members(
        &self,
        stratum: &Stratum,
        turn: usize,
        members: &mut Vec<usize>,
        all: &mut Landmarks,
        job: &Job,
    ) -> Result<()> {
        let (count, axis) = (stratum.variable_count(), stratum.free[turn % stratum.free.len()]);
        let (mut outer, mut inner) = (Vec::new(), Vec::new());
        for &member in members.iter() {
            let is_inner =
                super::signs_reach(&all.points[member], &self.nonnegative, Ordering::Greater, job)?;
            if is_inner { &mut inner } else { &mut outer }.push(member);
        }
        for member in inner {
            if all.are_joined(members) || outer.iter().any(|&other| all.are_joined(&[member, other])) {
                continue;
            }
            let level = [from_dense(&all.points[member].coordinate(axis, job)?.polynomial(), count, axis)];
            if stratum.prime.contains(&level, job)? {
                return Ok(());
            }
            let level = Self { equations: stratum.cut_by(&level), ..self.clone() };
            for point in level.landmarks(&[], &[], &vec![0; count], job)? {
                members.push(all.insert(point, job)?);
            }
            level.join(&level.members_among(members, all, job)?, all, job)?;
            outer.push(member);
        }
        Ok(())
    }

    /// For the set on one stratum of dimension 2 or more.
    fn join_by_cuts(
        &self,
        stratum: &Stratum,
        members: Vec<usize>,
        all: &mut Landmarks,
        job: &Job,
    ) -> Result<()> {
        let (count, mut pending) = (stratum.variable_count(), vec![(self.clone(), members, 0)]);
        while let Some((set, mut members, depth)) = pending.pop() {
            job.report("landmarks of a component", all.points.len(), 0);
            set.thread_inner_members(stratum, depth, &mut members, all, job)?;
            let facets = set
                .nonnegative
                .iter()
                .map(|poly| vec![poly.clone()])
                .chain([stratum.form(job)?.coefficients()]);
            for equations in facets.filter(|equations| !equations.iter().any(Poly::is_constant)) {
                if !all.are_joined(&members) {
                    let facet = Self { equations: stratum.cut_by(&equations), ..set.clone() };
                    facet.join(&facet.members_among(&members, all, job)?, all, job)?;
                }
            }
            if all.are_joined(&members) {
                continue;
            }
            let wall = wall_through(&stratum.free, &members, all, job)?;
            let slice = Self { equations: stratum.cut_by(std::slice::from_ref(&wall)), ..set.clone() };
            for point in slice.landmarks(&[], &[], &vec![0; count], job)? {
                members.push(all.insert(point, job)?);
            }
            members.sort_unstable();
            members.dedup();
            for side in [-&wall, wall] {
                let mut half = set.clone();
                half.nonnegative.push(side);
                let own = half.members_among(&members, all, job)?;
                pending.push((half, own, depth + 1));
            }
        }
        Ok(())
    }
}

/// A hyperplane across the middle of the axis along which some landmarks spread most.
fn wall_through(axes: &[usize], members: &[usize], all: &Landmarks, job: &Job) -> Result<Poly> {
    for bits in (0..12).map(|doublings| 64 << doublings) {
        let boxes = members
            .iter()
            .map(|&member| all.points[member].enclosure(bits, job))
            .collect::<Result<Vec<_>>>()?;
        let gap = |&axis: &usize| {
            let (low, high) =
                (boxes.iter().map(|own| &own[axis].1).min()?, boxes.iter().map(|own| &own[axis].0).max()?);
            Some(((high - low) / Rational::from(3), low, axis))
        };
        if let Some((third, low, axis)) =
            axes.iter().filter_map(gap).max().filter(|gap| gap.0 > Rational::ZERO)
        {
            return Ok(offset(
                boxes[0].len(),
                axis,
                &Rational::simplest_in(low + &third, low + &third + &third),
            ));
        }
    }
    Err(Error::internal("distinct landmarks cannot be told apart"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::real::tests::ideal;

    #[test]
    fn sets_have_their_known_numbers_of_components() {
        let job = Job::unlimited();
        for (equation, inequalities, expected) in [
            ("z", "x^2 + y^2 - 1", 1),
            ("z", "x^2 + y^2 - 4", 1),
            ("z", "x^2 + y^2 - 5", 4),
            ("z", "x*y - 1", 2),
            ("z", "x*y", 1),
            ("z - x*y/4", "x^2 + y^2 - 1, 2 - x^2 - y^2", 1),
            ("z^2 - x^2 - y^2 - 1", "1", 2),
            ("z^2 - x^2 - y^2", "1", 1),
            ("x^2 + y^2 + z^2 - 1", "100*x^2 - 1", 2),
            ("x*y - 1, z", "1", 2),
            ("x^2 + y^2 + z^2 + x*y + x*z - 1", "1", 1),
        ] {
            let nonnegative =
                ideal("QQ[x,y,z]", &format!("2 - x, 2 + x, 2 - y, 2 + y, 2 - z, 2 + z, {inequalities}"))
                    .polys()
                    .to_vec();
            let set = BasicSet {
                equations: ideal("QQ[x,y,z]", equation).raw().clone(),
                positive: Vec::new(),
                nonnegative,
            };
            let mut all = Landmarks::default();
            for point in set.landmarks(&[], &[], &[0; 3], &job).unwrap() {
                all.insert(point, &job).unwrap();
            }
            let members = Vec::from_iter(0..all.points.len());
            set.join(&members, &mut all, &job).unwrap();
            let leaders = std::collections::BTreeSet::from_iter(
                members.iter().map(|&member| all.classes.leader(member)),
            );
            assert_eq!(leaders.len(), expected, "{equation}; {inequalities}");
        }
    }
}
