//! Visits the vertices of a polytope without keeping them, by the reverse search of Avis and Fukuda.
//!
//! Each facet is moved outwards by a power of an infinitesimal, the first by the most. That makes the polytope simple, and its vertices
//! are the *bases*. The simplex method, with the least facet first, leads from each basis to one root, so the bases form a tree. A
//! vertex is given at its one basis whose facets come latest, as by Avis.

use std::cmp::Ordering;

use crate::arith::linear::Frame;
use crate::arith::lp::{Constraints, Outcome, maximize};
use crate::arith::pacing::Pacer;
use crate::arith::{IntVector, Integer};
use crate::context::Job;
use crate::{Error, Result};

/// A vertex and its edges. Each has its homogeneous coordinates, the slacks that are no coordinates, and last the objective.
#[derive(Clone)]
struct Basis {
    vertex: IntVector,
    edges: Vec<IntVector>,
    /// The facet that each edge leaves.
    facets: Vec<usize>,
}

pub(super) struct Tree {
    width: usize,
    /// The place of each facet's slack in a vector.
    slacks: Vec<usize>,
    root: Basis,
}

/// What is left of a subtree: the children of the basis at the end of `edges` from `next` on, and all that comes after that basis
/// below its first `fixed` steps.
#[derive(Clone, Default)]
pub(super) struct Position {
    edges: Vec<usize>,
    next: usize,
    fixed: usize,
}

impl Position {
    /// Gives up the later children of its highest basis.
    pub(super) fn split(&mut self) -> Option<Self> {
        let (fixed, next) = (self.fixed, self.edges.get(self.fixed)? + 1);
        self.fixed += 1;
        Some(Self { edges: self.edges[..fixed].to_vec(), next, fixed })
    }

    pub(super) fn height(&self) -> (bool, usize) {
        (self.fixed == self.edges.len(), self.fixed)
    }
}

impl Tree {
    /// For a polytope of positive dimension, with one inequality for each facet.
    pub(super) fn new(job: &Job, system: &Constraints) -> Result<Self> {
        let (width, rows, one) = (system.width, &system.inequalities, IntVector::unit(system.width, 0));
        let Outcome::Optimal { point, .. } = maximize(job, system, &one)? else {
            return Err(Error::internal("a polytope has no vertex"));
        };
        let mut frame = Frame::kernel(job, width, &system.equations)?;
        for (index, row) in rows.iter().enumerate().filter(|(_, row)| row.dot(&point).is_zero()) {
            frame.choose(job, row, index)?;
        }
        frame.choose(job, &one, rows.len())?;
        let labels: Vec<usize> = frame
            .labels
            .iter()
            .copied()
            .collect::<Option<_>>()
            .ok_or_else(|| Error::internal("an optimum is no vertex"))?;
        // The facets of the root come last, and so it is a vertex of the moved polytope.
        let chosen = Vec::from_iter(labels.iter().copied().filter(|&label| label < rows.len()));
        let order = (0..rows.len()).filter(|index| !chosen.contains(index)).chain(chosen.iter().copied());
        let (mut slacks, mut more) = (Vec::new(), Vec::new());
        for row in order.map(|index| &rows[index]) {
            job.poll()?;
            match row.support().next().filter(|&column| *row == IntVector::unit(width, column)) {
                Some(column) => slacks.push(column),
                None => {
                    slacks.push(width + more.len());
                    more.push(row);
                }
            }
        }
        let extended = |ray: &IntVector| {
            job.poll()?;
            let objective = -chosen.iter().map(|&index| rows[index].dot(ray)).sum::<Integer>();
            Ok(IntVector::from_iter(ray.iter().chain(more.iter().map(|row| row.dot(ray))).chain([objective])))
        };
        let mut edges = frame.rays.iter().map(extended).collect::<Result<Vec<_>>>()?;
        let vertex = edges.remove(labels.iter().position(|&label| label == rows.len()).unwrap_or(0));
        Ok(Self {
            width,
            slacks,
            root: Basis { vertex, edges, facets: (rows.len() - chosen.len()..rows.len()).collect() },
        })
    }

    /// The vertex of the root, which no walk gives.
    pub(super) fn first(&self) -> IntVector {
        self.point(&self.root)
    }

    /// The other entries are integer combinations of these, so they are primitive.
    fn point(&self, basis: &Basis) -> IntVector {
        basis.vertex.iter().take(self.width).collect()
    }

    /// Visits about so many bases, and gives what is left. `visit` gets a way to each new vertex.
    pub(super) fn walk(
        &self,
        job: &Job,
        mut at: Position,
        bases: usize,
        visit: &mut dyn FnMut(&dyn Fn() -> IntVector),
    ) -> Result<Option<Position>> {
        let mut path = vec![self.root.clone()];
        for (depth, &edge) in at.edges.iter().enumerate() {
            let basis = &path[path.len() - 1];
            let child = self.pivot(job, basis, edge, self.blocking(basis, edge)?)?;
            path.truncate(if depth < at.fixed { 0 } else { path.len() });
            path.push(child);
        }
        for _ in 0..bases {
            let (edge, facet) = loop {
                job.poll()?;
                if let Some(step) = self.next_child(&path[path.len() - 1], at.next)? {
                    break step;
                }
                let Some(edge) = at.edges.pop().filter(|_| path.len() > 1) else { return Ok(None) };
                at.next = edge + 1;
                path.pop();
            };
            let child = self.pivot(job, &path[path.len() - 1], edge, facet)?;
            if self.is_latest(&child) {
                visit(&|| self.point(&child));
            }
            path.push(child);
            at.edges.push(edge);
            at.next = 0;
        }
        Ok(Some(at))
    }

    /// The first edge from `start` on along which the simplex method comes back, and the facet at its other end.
    fn next_child(&self, basis: &Basis, start: usize) -> Result<Option<(usize, usize)>> {
        let objective = basis.vertex.len() - 1;
        for (index, edge) in
            basis.edges.iter().enumerate().skip(start).filter(|(_, edge)| edge.sign(objective).is_lt())
        {
            let facet = self.blocking(basis, index)?;
            let slack = self.slacks[facet];
            // There the other edges are these, less multiples of this one. None that leaves an earlier facet may gain.
            let gains = |other: usize| basis.edges[other].cross(edge, [objective, slack]).is_lt();
            if !(0..basis.edges.len())
                .any(|other| other != index && basis.facets[other] < facet && gains(other))
            {
                return Ok(Some((index, facet)));
            }
        }
        Ok(None)
    }

    /// The facet at the other end of an edge of the moved polytope.
    fn blocking(&self, basis: &Basis, index: usize) -> Result<usize> {
        let (edge, mut best) = (&basis.edges[index], None::<usize>);
        for facet in (0..self.slacks.len()).filter(|&facet| edge.sign(self.slacks[facet]).is_lt()) {
            let is_nearer = |earlier: usize| {
                let places = [self.slacks[facet], self.slacks[earlier]];
                // Of two that are equally near, the first infinitesimal decides that only one of them has. The earlier has its own.
                let by_move = || {
                    let before = (0..basis.edges.len()).filter(|&other| basis.facets[other] < earlier);
                    let orders = before
                        .map(|other| (basis.facets[other], basis.edges[other].cross(edge, places).reverse()));
                    orders
                        .filter(|(_, order)| order.is_ne())
                        .min()
                        .map_or(Ordering::Greater, |(_, order)| order)
                };
                basis.vertex.cross(edge, places).then_with(by_move).is_gt()
            };
            if best.is_none_or(is_nearer) {
                best = Some(facet);
            }
        }
        best.ok_or_else(|| Error::internal("an edge of a polytope has no end"))
    }

    fn pivot(&self, job: &Job, basis: &Basis, index: usize, facet: usize) -> Result<Basis> {
        let (edge, slack) = (&basis.edges[index], self.slacks[facet]);
        job.reserve(edge.bytes().saturating_mul(basis.edges.len()))?;
        let fall = -edge.get(slack);
        let moved = |vector: &IntVector| match vector.is_zero_at(slack) {
            true => vector.clone(),
            false => IntVector::combine(&fall, vector, &vector.get(slack), edge),
        };
        let (mut edges, mut facets, mut pacer) =
            (Vec::with_capacity(basis.edges.len()), basis.facets.clone(), Pacer::new(job));
        for (other, own) in basis.edges.iter().enumerate() {
            pacer.step(own.bytes())?;
            edges.push(if other == index { own.negated() } else { moved(own) });
        }
        facets[index] = facet;
        Ok(Basis { vertex: moved(&basis.vertex), edges, facets })
    }

    /// Whether no facet through the vertex can take the place of an earlier one.
    fn is_latest(&self, basis: &Basis) -> bool {
        let mut through =
            self.slacks.iter().enumerate().filter(|&(_, &slack)| basis.vertex.is_zero_at(slack));
        through.all(|(facet, &slack)| {
            basis.edges.iter().zip(&basis.facets).all(|(edge, &own)| own >= facet || edge.is_zero_at(slack))
        })
    }
}
