//! The arcs of a set on a curve, with their exact ends.
//!
//! The *special* points are those of the set's closure at which an inequality is tight, the curve may be singular or
//! meets another, or one coordinate turns. So every loop has one. Space is cut by walls, whose crossings with the curve
//! are solved exactly, until each box is plain: it has no special point and at most two crossings, or it has one, and
//! each crossing is on a branch from it. Tangents count those branches. Where they cannot, a polynomial that has its
//! minimum there gets its turning points made special too, and then rises outwards at each crossing of a plain box.

use std::cmp::Ordering;

use super::family::arcs_at;
use super::stratum::Stratum;
use super::{BasicSet, offset, prime_at};
use crate::arith::Rational;
use crate::arith::interval::dyadic;
use crate::context::Job;
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::Point;
use crate::real::solving::points;
use crate::{Error, Result};

/// A path whose inner points are in the set and meet no other. A loop has no ends.
pub(crate) struct Path {
    pub(crate) ends: Option<[Point; 2]>,
    /// At least one, in their order.
    pub(crate) inner: Vec<Point>,
}

enum Branches {
    Counted(usize),
    /// The derivative along the curve of a polynomial that has its minimum at the point.
    Rising(Poly),
}

struct Vertex {
    point: Point,
    near: Vec<Rational>,
    /// For a special point.
    branches: Option<Branches>,
    /// For a crossing: the axis of its wall.
    axis: usize,
    neighbours: Vec<usize>,
}

/// The walls of a box, each with the side that the box is on; and its vertices, with that side for a crossing.
#[derive(Clone, Default)]
struct Room {
    walls: Vec<(Poly, Ordering)>,
    members: Vec<(usize, Ordering)>,
}

struct Tracer<'a> {
    set: &'a BasicSet,
    curve: Stratum,
    vertices: Vec<Vertex>,
}

impl Tracer<'_> {
    fn variable(&self, axis: usize) -> Poly {
        Poly::variable(Field::Rationals, self.curve.variable_count(), axis)
    }

    /// The derivative of `poly` along a tangent vector that vanishes only at special points; `None` if it is constant.
    fn slope(&self, poly: &Poly, job: &Job) -> Result<Option<Poly>> {
        Ok(self.curve.critical(poly, job)?.map(|mut coefficients| coefficients.swap_remove(0)))
    }

    fn add(&mut self, point: Point, branches: Option<Branches>, axis: usize, job: &Job) -> Result<usize> {
        let near = point.enclosure(0, job)?.into_iter().map(|(low, _)| low).collect();
        self.vertices.push(Vertex { point, near, branches, axis, neighbours: Vec::new() });
        Ok(self.vertices.len() - 1)
    }

    fn find(&self, point: &Point, job: &Job) -> Result<Option<usize>> {
        for (at, known) in self.vertices.iter().enumerate() {
            if known.point.equals(point, job)? {
                return Ok(Some(at));
            }
        }
        Ok(None)
    }

    fn add_special(&mut self, others: &[RawIdeal], job: &Job) -> Result<()> {
        let mut cuts = Vec::from_iter(self.curve.inequalities().map(|poly| vec![poly.clone()]));
        cuts.extend(others.iter().map(|other| other.generators().to_vec()));
        cuts.push(self.curve.form(job)?.coefficients());
        let slopes = self.curve.free.iter().map(|&axis| self.slope(&self.variable(axis), job));
        let slopes = slopes.collect::<Result<Vec<_>>>()?.into_iter().flatten();
        cuts.extend(slopes.min_by_key(|slope| (slope.degree(), slope.len())).map(|slope| vec![slope]));
        let mut next = 0;
        while let Some(ideal) = cuts.get(next).map(|cut| self.curve.cut_by(cut)) {
            next += 1;
            for point in points(&ideal, job)? {
                if !self.set.nearly_admits(&point, job)? || self.find(&point, job)?.is_some() {
                    continue;
                }
                let branches = match arcs_at(&self.curve, &point, job)? {
                    Some(count) => Branches::Counted(count),
                    None => {
                        let mut tight = None;
                        for poly in self.curve.inequalities() {
                            tight = tight.or(point.sign_of(poly, job)?.is_eq().then(|| poly.clone()));
                        }
                        let bowl = match tight {
                            Some(poly) => poly,
                            None => {
                                let own = self
                                    .curve
                                    .prime
                                    .normal_forms(prime_at(&point, &ideal, job)?.generators(), job)?;
                                let squares =
                                    own.iter().map(|poly| poly.pow(2, job)).collect::<Result<Vec<_>>>()?;
                                Poly::sum(Field::Rationals, point.len(), squares)
                            }
                        };
                        match self.slope(&bowl, job)? {
                            Some(slope) => {
                                let cut = vec![slope.clone()];
                                cuts.extend((!cuts.contains(&cut)).then_some(cut));
                                Branches::Rising(slope)
                            }
                            // The sum of squares vanishes on the whole curve, so no other real point is near.
                            None => Branches::Counted(0),
                        }
                    }
                };
                self.add(point, Some(branches), 0, job)?;
            }
        }
        Ok(())
    }

    /// Joins the vertices of a box, if it is plain.
    fn join(&mut self, room: &Room, job: &Job) -> Result<bool> {
        let (special, crossings): (Vec<_>, Vec<_>) =
            room.members.iter().copied().partition(|member| self.vertices[member.0].branches.is_some());
        let (centre, spokes) = match (&special[..], &crossings[..]) {
            ([], []) => return Ok(true),
            ([], [first, _]) => (first.0, &crossings[1..]),
            ([only], _) => (only.0, &crossings[..]),
            _ => return Ok(false),
        };
        match &self.vertices[centre].branches {
            Some(Branches::Counted(count)) if *count != spokes.len() => return Ok(false),
            Some(Branches::Rising(slope)) => {
                for &(at, inwards) in spokes {
                    let Vertex { point, axis, .. } = &self.vertices[at];
                    let along = self.slope(&self.variable(*axis), job)?;
                    let along = along.ok_or_else(|| Error::internal("a curve lies in a wall"))?;
                    let rises_with_axis = point.sign_of(slope, job)? == point.sign_of(&along, job)?;
                    if rises_with_axis == inwards.is_gt() {
                        return Ok(false);
                    }
                }
            }
            _ => {}
        }
        for &(at, _) in spokes {
            self.vertices[centre].neighbours.push(at);
            self.vertices[at].neighbours.push(centre);
        }
        Ok(true)
    }

    /// The two parts of a box at a wall; `None` if that touches the curve, or meets it in a vertex or another wall.
    fn cut(&mut self, room: &Room, axis: usize, value: Rational, job: &Job) -> Result<Option<[Room; 2]>> {
        let (wall, mut parts) =
            (offset(self.curve.variable_count(), axis, &value), [Room::default(), Room::default()]);
        for &member in &room.members {
            match self.vertices[member.0].point.sign_of(&wall, job)? {
                Ordering::Equal => return Ok(None),
                side => parts[usize::from(side.is_gt())].members.push(member),
            }
        }
        let Some(fibre) = self.curve.fibre(&[axis], &[value], job)? else { return Ok(None) };
        'points: for point in fibre {
            for (wall, side) in &room.walls {
                // A point on an earlier wall is a member already, and those are not on this one.
                if point.sign_of(wall, job)? != *side {
                    continue 'points;
                }
            }
            if self.set.admits(&point, job)? {
                let at = self.add(point, None, axis, job)?;
                parts[0].members.push((at, Ordering::Less));
                parts[1].members.push((at, Ordering::Greater));
            }
        }
        for (part, side) in parts.iter_mut().zip([Ordering::Less, Ordering::Greater]) {
            part.walls = [&room.walls[..], &[(wall.clone(), side)]].concat();
        }
        Ok(Some(parts))
    }

    /// Cuts a box across the axis along which its vertices spread most.
    fn split(&mut self, room: &Room, job: &Job) -> Result<[Room; 2]> {
        for attempt in 0_usize.. {
            job.poll()?;
            let spread = |&axis: &usize| {
                let values = || room.members.iter().map(|member| &self.vertices[member.0].near[axis]);
                let (low, high) = (values().min()?, values().max()?);
                Some((high - low, low.clone(), axis))
            };
            let Some((spread, low, axis)) = self.curve.free.iter().filter_map(spread).max() else { break };
            let share = |numerator: usize| {
                &low + &spread * Rational::from_parts(numerator.into(), (2 * attempt + 5).into())
            };
            let value = Rational::simplest_in(share(attempt / 2 + 2), share(attempt / 2 + 3));
            if spread > dyadic(1.into(), 80 + 8 * attempt)
                && let Some(parts) = self.cut(room, axis, value, job)?
            {
                return Ok(parts);
            }
            // Vertices that are very near each other need more digits.
            for &(at, _) in &room.members {
                let vertex = &mut self.vertices[at];
                vertex.near =
                    vertex.point.enclosure(104 + 8 * attempt, job)?.into_iter().map(|(low, _)| low).collect();
            }
        }
        Err(Error::internal("a box without vertices is not plain"))
    }

    fn paths(&self, others: &[RawIdeal], marked: &[usize], job: &Job) -> Result<Vec<Path>> {
        let mut is_end = Vec::new();
        for Vertex { point, branches, neighbours, .. } in &self.vertices {
            let mut ends = neighbours.len() != 2 || branches.is_some() && !self.set.admits(point, job)?;
            for other in others.iter().filter(|_| branches.is_some()) {
                ends = ends || point.is_zero_of(other.generators(), job)?;
            }
            is_end.push(ends || marked.contains(&is_end.len()));
        }
        let (mut left, mut paths) =
            (Vec::from_iter(self.vertices.iter().map(|each| each.neighbours.clone())), Vec::new());
        let (ends, rest): (Vec<usize>, Vec<usize>) = (0..left.len()).partition(|&at| is_end[at]);
        for start in ends.into_iter().chain(rest) {
            while !left[start].is_empty() {
                let (mut at, mut inner) = (start, Vec::new());
                while let Some(next) = left[at].pop() {
                    if let Some(back) = left[next].iter().position(|&other| other == at) {
                        left[next].swap_remove(back);
                    }
                    at = next;
                    if is_end[at] {
                        break;
                    }
                    inner.push(self.vertices[at].point.clone());
                }
                let ends = is_end[start].then(|| [start, at].map(|end| self.vertices[end].point.clone()));
                paths.push(Path { ends, inner });
            }
        }
        Ok(paths)
    }
}

impl BasicSet {
    /// The parts of the set on some primes of dimension 1, but for isolated points. Paths also end at the `marks`.
    pub(crate) fn paths(&self, curves: &[RawIdeal], marks: &[Point], job: &Job) -> Result<Vec<Path>> {
        let on =
            |at: usize| self.paths_on(&curves[at], &[&curves[..at], &curves[at + 1..]].concat(), marks, job);
        Ok((0..curves.len()).map(on).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
    }

    fn paths_on(
        &self,
        prime: &RawIdeal,
        others: &[RawIdeal],
        marks: &[Point],
        job: &Job,
    ) -> Result<Vec<Path>> {
        let Some(curve) = Stratum::new(prime.clone(), 1, self, job)? else { return Ok(Vec::new()) };
        let mut tracer = Tracer { set: self, curve, vertices: Vec::new() };
        tracer.add_special(others, job)?;
        let mut marked = Vec::new();
        for mark in marks {
            if mark.is_zero_of(prime.generators(), job)? {
                // Any point that is not special yet is smooth, and inside.
                let known = tracer.find(mark, job)?;
                marked.push(
                    known.map_or_else(|| tracer.add(mark.clone(), Some(Branches::Counted(2)), 0, job), Ok)?,
                );
            }
        }
        let members = (0..tracer.vertices.len()).map(|at| (at, Ordering::Equal)).collect();
        let mut pending = vec![Room { walls: Vec::new(), members }];
        while let Some(room) = pending.pop() {
            job.report("crossings of a curve", tracer.vertices.len(), 0);
            if !tracer.join(&room, job)? {
                pending.extend(tracer.split(&room, job)?);
            }
        }
        tracer.paths(others, &marked, job)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::real::tests::ideal;

    #[test]
    fn curves_have_their_known_arcs_and_loops() {
        let job = Job::unlimited();
        for (ring, equations, arcs, loops) in [
            ("QQ[x,y]", "x^2 + y^2 - 1", 0, 1),
            ("QQ[x,y]", "x^2 + y^2 - 5", 4, 0),
            ("QQ[x,y]", "x^2 + y^2 - 4", 4, 0),
            ("QQ[x,y]", "y^2 - x^3", 1, 0),
            ("QQ[x,y]", "y^2 - x^2*(x + 1)", 3, 0),
            ("QQ[x,y]", "y^2 - x^4*(x + 1)", 3, 0),
            ("QQ[x,y]", "y^2 - x^2*(x - 1)", 1, 0),
            ("QQ[x,y]", "y^2 - (x^2 - 2)^2*(3 - x^2)", 6, 0),
            ("QQ[x,y]", "(x^2 + y^2 - 1)^2 - 1/500", 0, 2),
            ("QQ[x,y]", "(x^2 + y^2 - 1)*(x - y)", 5, 0),
            ("QQ[x,y,z]", "x^2 + y^2 - 1, z^2 - 1 - x*y/100", 0, 2),
        ] {
            let positive = ideal(ring, "2 - x, 2 + x, 2 - y, 2 + y").polys().to_vec();
            let set = BasicSet {
                equations: ideal(ring, equations).raw().clone(),
                positive,
                nonnegative: Vec::new(),
            };
            let curves =
                set.pieces(&job).unwrap().into_iter().filter(|piece| piece.dim == 1).map(|piece| piece.prime);
            let paths = set.paths(&Vec::from_iter(curves), &[], &job).unwrap();
            let closed = paths.iter().filter(|path| path.ends.is_none()).count();
            assert_eq!((paths.len() - closed, closed), (arcs, loops), "{equations}");
            assert!(
                paths.iter().all(|path| !path.inner.is_empty()
                    && path.inner.iter().all(|at| set.admits(at, &job).unwrap()))
            );
        }
    }
}
