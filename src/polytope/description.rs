//! The two descriptions of a polytope, each found from the other on demand. All choices between
//! algorithms are made here.
//!
//! Everything is homogeneous: a point `x` is a positive multiple of `(1, x)`, and a row `r` stands for
//! `r·(1, x) ≥ 0`. Vertices are then the extreme rays of the facets' cone, and the other way round.

use super::batches::in_batches;
use super::cached::Cached;
use super::double_description::extreme_rays;
use super::faces::count_faces;
use super::matrix::Matrix;
use super::point_order::sorted_points;
use super::reduction::{
    affine_hull, distinct_modulo, incidence, irredundant_by_programs, irredundant_by_rays,
};
use crate::Result;
use crate::arith::linear::{Frame, RowSpace};
use crate::arith::lp::Constraints;
use crate::arith::pacing::sort;
use crate::arith::{IntVector, Integer, PackedVectors};
use crate::context::{Job, Random, Route};

const ROWS_PER_BATCH: usize = 4096;

pub(super) enum Source {
    /// Its solutions are bounded.
    Constraints(Constraints),
    Points(Matrix),
}

/// The affine hull of a polytope that is not empty, and its source without repeats.
struct Hull {
    equations: RowSpace,
    /// Inequalities or points, as in the source.
    rows: Vec<IntVector>,
}

pub(super) struct Description {
    pub(super) width: usize,
    source: Source,
    hull: Cached<Option<Hull>>,
    /// The rows of the hull that are needed: facets or vertices.
    irredundant: Cached<Vec<IntVector>>,
    vertices: Cached<Matrix>,
    facets: Cached<Vec<IntVector>>,
    face_counts: Cached<Vec<u128>>,
}

impl Description {
    pub(super) fn new(source: Source) -> Self {
        let width = match &source {
            Source::Constraints(system) => system.width,
            Source::Points(points) => points.columns() + 1,
        };
        let (hull, irredundant, vertices, facets, face_counts) = Default::default();
        Self { width, source, hull, irredundant, vertices, facets, face_counts }
    }

    pub(super) fn with_vertices(job: &Job, ambient_dim: usize, vertices: PackedVectors) -> Result<Self> {
        let vertices = Matrix::from_homogeneous(ambient_dim, sorted_points(job, vertices)?);
        let description = Self::new(Source::Points(vertices.clone()));
        description.vertices.get_or_compute(job, || Ok(vertices))?;
        Ok(description)
    }

    /// Spares the enumeration of facets that are already known, one row for each.
    pub(super) fn set_facets(&self, job: &Job, rows: &PackedVectors) -> Result<()> {
        let Some(hull) = self.hull(job)? else { return Ok(()) };
        self.facets.get_or_compute(job, || canonical_facets(job, hull, rows)).map(|_| ())
    }

    fn hull(&self, job: &Job) -> Result<Option<&Hull>> {
        let compute = || match &self.source {
            Source::Constraints(system) => {
                Ok(affine_hull(job, system)?.map(|(equations, rows)| Hull { equations, rows }))
            }
            Source::Points(points) if points.rows() == 0 => Ok(None),
            Source::Points(points) => {
                let rows = distinct_modulo(job, &RowSpace::default(), &points.homogeneous().unpacked(job)?)?;
                let equations = RowSpace::new(job, &Frame::kernel(job, self.width, &rows)?.rays)?;
                Ok(Some(Hull { equations, rows }))
            }
        };
        Ok(self.hull.get_or_compute(job, compute)?.as_ref())
    }

    fn dimension_of(&self, hull: &Hull) -> usize {
        self.width - 1 - hull.equations.rows().len()
    }

    /// `None` for the empty polytope.
    pub(super) fn dimension(&self, job: &Job) -> Result<Option<usize>> {
        Ok(self.hull(job)?.map(|hull| self.dimension_of(hull)))
    }

    /// The equations of the affine hull in reduced echelon form; `1 = 0` for the empty polytope.
    pub(super) fn equations(&self, job: &Job) -> Result<Vec<IntVector>> {
        Ok(match self.hull(job)? {
            Some(hull) => hull.equations.rows().to_vec(),
            None => vec![IntVector::unit(self.width, 0)],
        })
    }

    /// The equations of the cone that the hull's rows define.
    fn cone_equations<'a>(&self, hull: &'a Hull) -> &'a [IntVector] {
        match self.source {
            Source::Constraints(_) => hull.equations.rows(),
            Source::Points(_) => &[],
        }
    }

    /// The side that the source gives, for a polytope of positive dimension.
    fn irredundant(&self, job: &Job, hull: &Hull) -> Result<&[IntVector]> {
        let is_low = self.dimension_of(hull) <= job.thresholds().most_dimension_by_rays;
        let compute = || match (&self.source, is_low && job.takes(Route::RedundancyByRays)) {
            (_, false) => irredundant_by_programs(job, &hull.rows, self.cone_equations(hull)),
            (Source::Constraints(_), true) => {
                irredundant_by_rays(job, &hull.rows, &self.vertices(job)?.homogeneous().unpacked(job)?)
            }
            (Source::Points(_), true) => irredundant_by_rays(job, &hull.rows, self.facets(job)?),
        };
        Ok(self.irredundant.get_or_compute(job, compute)?)
    }

    /// The side that the source does not give, for a polytope of positive dimension.
    fn enumerate(&self, job: &Job, hull: &Hull) -> Result<PackedVectors> {
        let is_reduced = self.dimension_of(hull) >= job.thresholds().least_dimension_reduced
            || self.irredundant.get().is_some();
        let mut rows = Vec::from_iter(if is_reduced { self.irredundant(job, hull)? } else { &hull.rows });
        if !is_reduced && rows.len() > job.thresholds().most_rows_unshuffled {
            let mut random = Random::from_seed(0);
            (1..rows.len()).for_each(|last| rows.swap(last, random.below(last as u64 + 1) as usize));
        }
        extreme_rays(job, self.width, &rows, self.cone_equations(hull))
    }

    /// The facets and the equations, of a polytope that has a positive dimension and is given by inequalities.
    pub(super) fn constraints(&self, job: &Job) -> Result<Option<Constraints>> {
        let (Source::Constraints(_), Some(hull)) = (&self.source, self.hull(job)?) else { return Ok(None) };
        if self.dimension_of(hull) == 0 {
            return Ok(None);
        }
        // Not by the vertices, which are not to be held.
        let inequalities = irredundant_by_programs(job, &hull.rows, hull.equations.rows())?;
        Ok(Some(Constraints { width: self.width, inequalities, equations: hull.equations.rows().to_vec() }))
    }

    /// In lexicographic order.
    pub(super) fn vertices(&self, job: &Job) -> Result<&Matrix> {
        self.vertices.get_or_compute(job, || {
            let vertices = match (self.hull(job)?, &self.source) {
                (None, _) => PackedVectors::default(),
                (Some(hull), _) if self.dimension_of(hull) == 0 => {
                    let mut frame = Frame::kernel(job, self.width, hull.equations.rows())?;
                    frame.pivot(job, 0, &IntVector::unit(self.width, 0))?;
                    frame.rays.iter().collect()
                }
                (Some(hull), Source::Constraints(_)) => self.enumerate(job, hull)?,
                (Some(hull), Source::Points(_)) => PackedVectors::new(job, self.irredundant(job, hull)?)?,
            };
            Ok(Matrix::from_homogeneous(self.width - 1, sorted_points(job, vertices)?))
        })
    }

    /// Reduced modulo the affine hull, and in the lexicographic order of `(a, b)` for `a·x ≤ b`.
    pub(super) fn facets(&self, job: &Job) -> Result<&[IntVector]> {
        let compute = || {
            let Some(hull) = self.hull(job)?.filter(|hull| self.dimension_of(hull) > 0) else {
                return Ok(Vec::new());
            };
            let rows = match self.source {
                Source::Constraints(_) => PackedVectors::new(job, self.irredundant(job, hull)?)?,
                Source::Points(_) => self.enumerate(job, hull)?,
            };
            canonical_facets(job, hull, &rows)
        };
        Ok(self.facets.get_or_compute(job, compute)?)
    }

    /// The number of faces of each dimension from 0 to the polytope's own, saturating.
    pub(super) fn face_counts(&self, job: &Job) -> Result<&[u128]> {
        let compute = || {
            let Some(dimension) = self.dimension(job)? else { return Ok(Vec::new()) };
            let (vertices, facets) = (self.vertices(job)?.homogeneous(), self.facets(job)?);
            if facets.len() <= vertices.len() {
                return count_faces(job, dimension, &incidence(job, vertices, facets)?);
            }
            // The polar polytope has the same faces upside down, and is closer to being simple.
            let vertices = &vertices.unpacked(job)?;
            let polar = polar_vertices(job, vertices, facets)?;
            let mut counts = count_faces(job, dimension, &incidence(job, &polar, vertices)?)?;
            counts[..dimension].reverse();
            Ok(counts)
        };
        Ok(self.face_counts.get_or_compute(job, compute)?)
    }
}

fn canonical_facets(job: &Job, hull: &Hull, rows: &PackedVectors) -> Result<Vec<IntVector>> {
    let mut reduced = in_batches(job, rows.len(), ROWS_PER_BATCH, |range| {
        range.map(|row| hull.equations.reduce(job, &rows.get(row))).collect()
    })?;
    sort(job, &mut reduced, |a, b| {
        b.iter().skip(1).cmp(a.iter().skip(1)).then_with(|| a.get(0).cmp(&b.get(0)))
    })?;
    Ok(reduced)
}

/// The facets, in the lexicographic order of their multiples that are 1 at one interior point.
fn polar_vertices(job: &Job, vertices: &[IntVector], facets: &[IntVector]) -> Result<PackedVectors> {
    let mut centre = vec![Integer::ZERO; vertices[0].len()];
    for vertex in vertices {
        job.poll()?;
        centre.iter_mut().zip(vertex.iter()).for_each(|(sum, entry)| *sum += entry);
    }
    let centre = IntVector::from_iter(centre);
    let mut keyed = in_batches(job, facets.len(), ROWS_PER_BATCH, |range| {
        let key =
            |facet: &IntVector| IntVector::from_iter([facet.dot(&centre)].into_iter().chain(facet.iter()));
        facets[range].iter().map(|facet| job.poll().map(|()| (key(facet), facet))).collect()
    })?;
    sort(job, &mut keyed, |a, b| a.0.compare_points(&b.0))?;
    keyed.into_iter().map(|(_, facet)| job.poll().map(|()| facet)).collect()
}
