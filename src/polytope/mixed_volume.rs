//! The mixed volume of lattice polytopes, by Jensen's tropical homotopy with regeneration.
//!
//! Give each point `a` a random height `w`. A mixed cell is a choice of one edge in each polytope such
//! that, for some `x`, exactly the ends of that edge minimise `w + a·x` over the polytope. The mixed
//! volume is the sum of the cells' determinants. We start from simplices, which have one cell. Stage
//! `k` raises the heights of the `k`-th simplex by `t`, from −∞ to ∞, so that the polytope inside it
//! takes its place, and follows every cell through the changes. All of it is exact: heights that are not
//! generic show as a tie, and are drawn again.

use num_bigint::BigUint;

use super::Polytope;
use super::batches::in_reported_batches;
use crate::arith::linear::Frame;
use crate::arith::lp::LeastRatio;
use crate::arith::{IntVector, Integer, to_big_uint};
use crate::context::{Job, Random};
use crate::{Context, Error, Result};

const MAX_POLYTOPES: usize = 256;
const HEIGHT_BITS: u32 = 36;
const ATTEMPTS: usize = 64;
const POINTS_PER_POLL: usize = 64;
/// The paths are shared between threads once there are this many for each.
const PATHS_PER_THREAD: usize = 32;

/// The positions in a cell's frame: its `(1, 0, x)` at `t = 0`, its velocity, and a ray for each edge.
const ORIGIN: usize = 0;
const VELOCITY: usize = 1;
const EDGES: usize = 2;

/// The mixed volume of `n` lattice polytopes in `n` coordinates, for `n` up to 256.
///
/// It is scaled so that unit simplices give 1. By Bernstein's theorem it is then the number of solutions
/// with non-zero coordinates of a generic system with these Newton polytopes.
pub fn mixed_volume(context: &Context, polytopes: &[Polytope]) -> Result<BigUint> {
    let job = context.start()?;
    if polytopes.len() > MAX_POLYTOPES {
        return Err(Error::limit(format!(
            "there are {} polytopes; the limit is {MAX_POLYTOPES}",
            polytopes.len()
        )));
    }
    let vertices = |(index, polytope)| {
        lattice_vertices(&job, polytope, polytopes.len())
            .map_err(|error| error.at(format!("polytope {index}")))
    };
    let vertices = polytopes.iter().enumerate().map(vertices).collect::<Result<Vec<_>>>()?;
    let mut random = job.random(&polytopes.len());
    for _ in 0..ATTEMPTS {
        if let Some(volume) = Homotopy::new(&job, &vertices, &mut random, HEIGHT_BITS)?.volume()? {
            return Ok(to_big_uint(&volume.into_parts().1));
        }
    }
    Err(Error::internal("no generic heights were found for the mixed volume"))
}

fn lattice_vertices(job: &Job, polytope: &Polytope, count: usize) -> Result<Vec<IntVector>> {
    if polytope.ambient_dim() != count {
        return Err(Error::invalid(format!(
            "it has {} coordinates, but a mixed volume needs as many as there are polytopes, which is {count}",
            polytope.ambient_dim()
        )));
    }
    let vertices = polytope.homogeneous_vertices(job)?.unpacked(job)?;
    if vertices.is_empty() {
        return Err(Error::invalid("it is empty, but a mixed volume needs a point in each polytope"));
    }
    match vertices.iter().position(|vertex| !vertex.get(0).is_one()) {
        Some(vertex) => Err(Error::invalid(format!("vertex {vertex} is not a lattice point"))),
        None => Ok(vertices),
    }
}

#[derive(Clone)]
struct Cell {
    stage: usize,
    /// The ends of the edge in each configuration.
    edges: Vec<[usize; 2]>,
    frame: Frame,
    /// The absolute determinant of the edges.
    volume: Integer,
}

struct Homotopy<'a> {
    job: &'a Job<'a>,
    /// The number of vertices of a simplex.
    simplex: usize,
    /// For each polytope, a simplex around it and then its own vertices, as rows to multiply `(1, t, x)`.
    configurations: Vec<Vec<IntVector>>,
}

impl<'a> Homotopy<'a> {
    fn new(
        job: &'a Job,
        polytopes: &[Vec<IntVector>],
        random: &mut Random,
        height_bits: u32,
    ) -> Result<Self> {
        let n = polytopes.len();
        let mut configurations = Vec::new();
        for (own, vertices) in polytopes.iter().enumerate() {
            job.reserve((vertices.len() + n + 1) * vertices[0].bytes())?;
            let least = |i| {
                job.poll().map(|()| vertices.iter().map(|vertex| vertex.get(i)).min().unwrap_or_default())
            };
            let corner = (1..=n).map(least).collect::<Result<Vec<_>>>()?;
            let (mut degree, mut rows) = (Integer::ONE, Vec::new());
            for vertex in vertices {
                job.poll()?;
                let point = vertex.iter().skip(1).zip(&corner).map(|(entry, least)| entry - least);
                let row: IntVector =
                    [random.below(1 << height_bits).into(), Integer::ZERO].into_iter().chain(point).collect();
                degree = degree.max(row.iter().skip(EDGES).sum());
                rows.push(row);
            }
            // Low heights for the ends of one edge of each simplex make those edges the first cell.
            let simplex = (0..=n).map(|vertex| {
                let lift = if vertex == 0 || vertex == own + 1 { 0 } else { 2 << height_bits };
                let point = (1..=n).map(|i| &degree * u8::from(i == vertex));
                [&degree * (lift + random.below(1 << height_bits)), Integer::ONE]
                    .into_iter()
                    .chain(point)
                    .collect()
            });
            configurations.push(simplex.chain(rows).collect());
        }
        Ok(Self { job, simplex: n + 1, configurations })
    }

    /// `None` if the heights are not generic.
    fn volume(&self) -> Result<Option<Integer>> {
        let n = self.configurations.len();
        let frame = Frame::new(self.job, EDGES + n)?;
        let mut first =
            Cell { stage: 0, edges: (1..=n).map(|end| [0, end]).collect(), frame, volume: Integer::ONE };
        for (own, points) in self.configurations.iter().enumerate() {
            first.frame.pivot(self.job, EDGES + own, &self.difference(own, [0, own + 1]))?;
            first.volume *= points[own + 1].get(EDGES + own);
        }
        let (mut paths, mut total) = (vec![first], Integer::ZERO);
        while !paths.is_empty() && paths.len() < PATHS_PER_THREAD * self.job.threads() {
            for cell in std::mem::take(&mut paths) {
                if !self.advance(cell, &mut paths, &mut total)? {
                    return Ok(None);
                }
            }
        }
        let volumes = in_reported_batches(self.job, "following mixed cells", paths.len(), 1, |range| {
            let (mut pending, mut volume) = (paths[range].to_vec(), Integer::ZERO);
            while let Some(cell) = pending.pop() {
                if !self.advance(cell, &mut pending, &mut volume)? {
                    return Ok(vec![None]);
                }
            }
            Ok(vec![Some(volume)])
        })?;
        Ok(volumes.into_iter().chain([Some(total)]).sum())
    }

    /// Follows a cell to its next change, and adds what it becomes to `pending` or, after the last
    /// stage, to `total`. False for a tie.
    fn advance(&self, mut cell: Cell, pending: &mut Vec<Cell>, total: &mut Integer) -> Result<bool> {
        let n = self.configurations.len();
        if cell.stage == n {
            *total += cell.volume;
            return Ok(true);
        }
        let (origin, velocity) = (&cell.frame.rays[ORIGIN], &cell.frame.rays[VELOCITY]);
        let mut earliest = LeastRatio::default();
        for (own, (points, edge)) in self.configurations.iter().zip(&cell.edges).enumerate() {
            let start = if own < cell.stage { self.simplex } else { 0 };
            let end = if own > cell.stage { self.simplex } else { points.len() };
            let (height, rise) = (points[edge[0]].dot(origin), points[edge[0]].dot(velocity));
            for (seen, point) in (start..end).filter(|point| !edge.contains(point)).enumerate() {
                if seen % POINTS_PER_POLL == 0 {
                    self.job.poll()?;
                }
                let rate = &rise - points[point].dot(velocity);
                if rate < Integer::ZERO {
                    continue;
                }
                let room = points[point].dot(origin) - &height;
                if rate.is_zero() && room.is_zero() {
                    return Ok(false);
                }
                earliest.offer(point * n + own, room, rate);
            }
        }
        match earliest.index() {
            Some(_) if earliest.is_tied() => return Ok(false),
            Some(index) => self.flip(&cell, index % n, index / n, pending)?,
            // A cell that still uses the simplex moves off to infinity.
            None if cell.edges[cell.stage].iter().any(|&end| end < self.simplex) => {}
            None => {
                cell.stage += 1;
                pending.push(cell);
            }
        }
        Ok(true)
    }

    /// Lets `entering` replace an end of the edge in configuration `own`. Where two cells merge into
    /// one, only one of them goes on.
    fn flip(&self, cell: &Cell, own: usize, entering: usize, pending: &mut Vec<Cell>) -> Result<()> {
        let along = |point: usize| self.configurations[own][point].dot(&cell.frame.rays[EDGES + own]);
        let [first, second] = cell.edges[own];
        for (kept, leaving) in [(first, second), (second, first)] {
            // Modulo the other edges, `entering` lies at `part / whole` of the way from `kept` to `leaving`.
            let (mut part, mut whole) = (along(entering) - along(kept), along(leaving) - along(kept));
            if whole < Integer::ZERO {
                (part, whole) = (-part, -whole);
            }
            if part > Integer::ZERO && (part <= whole || kept < entering) {
                let mut next = cell.clone();
                next.edges[own] = [kept, entering];
                next.volume = &cell.volume * part / whole;
                next.frame.pivot(self.job, EDGES + own, &self.difference(own, [kept, entering]))?;
                pending.push(next);
            }
        }
        Ok(())
    }

    fn difference(&self, own: usize, [from, to]: [usize; 2]) -> IntVector {
        let points = &self.configurations[own];
        IntVector::combine(&Integer::ONE, &points[to], &Integer::NEG_ONE, &points[from])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::polytope::Matrix;
    use crate::polytope::tests::determinant;

    type Points = Vec<Vec<i64>>;

    fn hull(points: &Points) -> Polytope {
        Polytope::from_points(&Matrix::from_i64(points.len(), points[0].len(), &points.concat()).unwrap())
            .unwrap()
    }

    /// `n!` times the volume, by cutting each face into pyramids over its facets.
    fn normalized_volume(points: &Points) -> i128 {
        let (polytope, context, n) = (hull(points), Context::new(), points[0].len());
        if polytope.dim(&context).unwrap() < n as i64 {
            return 0;
        }
        let vertices = polytope.vertices(&context).unwrap();
        let incidence = polytope.vertex_facets(&context).unwrap();
        let facets = polytope.facets(&context).unwrap().rows();
        let mut flags = vec![(vec![0], Vec::from_iter(0..vertices.rows()))];
        for _ in 0..n {
            let mut longer = std::collections::BTreeSet::new();
            for ((apexes, face), facet) in
                flags.iter().flat_map(|flag| (0..facets).map(move |facet| (flag, facet)))
            {
                let part = Vec::from_iter(face.iter().copied().filter(|&v| incidence[v].contains(&facet)));
                if !part.is_empty() && part[0] != face[0] {
                    longer.insert(([&apexes[..], &part[..1]].concat(), part));
                }
            }
            flags = longer.into_iter().collect();
        }
        let row = |&v: &usize| {
            vertices.homogeneous().get(v).iter().map(|entry| entry.try_into().unwrap()).collect()
        };
        flags.iter().map(|(apexes, _)| determinant(apexes.iter().map(row).collect()).abs()).sum()
    }

    fn by_inclusion_and_exclusion(lists: &[Points]) -> i128 {
        let n = lists.len();
        let term = |subset: u32| {
            let mut sums = vec![vec![0; n]];
            for points in (0..n).filter(|i| subset >> i & 1 == 1).map(|i| &lists[i]) {
                let add = |a: &Vec<i64>, b: &Vec<i64>| a.iter().zip(b).map(|(a, b)| a + b).collect();
                sums = sums.iter().flat_map(|a| points.iter().map(|b| add(a, b))).collect();
            }
            (-1_i128).pow(n as u32 - subset.count_ones()) * normalized_volume(&sums)
        };
        (1..1 << n).map(term).sum::<i128>() / (1..=n as i128).product::<i128>()
    }

    #[test]
    fn agrees_with_volumes_of_minkowski_sums_and_notices_ties() {
        let (mut random, job, mut ties) = (Random::from_seed(1), Job::unlimited(), 0);
        for round in 0..200 {
            let (n, size) = (1 + round % 3, 1 + round as i64 % 4);
            let mut points = |_| {
                let count = 1 + random.below(3) + random.below(3);
                (0..count).map(|_| (0..n).map(|_| random.between(-1, size)).collect()).collect()
            };
            let lists: Vec<Points> = (0..n).map(&mut points).collect();
            let expected = by_inclusion_and_exclusion(&lists);
            let polytopes = Vec::from_iter(lists.iter().map(hull));
            assert_eq!(mixed_volume(&Context::new(), &polytopes).unwrap().to_string(), expected.to_string());

            let vertices = Vec::from_iter(polytopes.iter().map(|p| lattice_vertices(&job, p, n).unwrap()));
            match Homotopy::new(&job, &vertices, &mut random, 1).unwrap().volume().unwrap() {
                Some(volume) => assert_eq!(volume, Integer::from(expected), "{lists:?}"),
                None => ties += 1,
            }
        }
        assert!((1..200).contains(&ties));
    }
}
