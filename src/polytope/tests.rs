//! Compares the polytope layer with brute force on small random input, which is often degenerate.

use std::collections::BTreeSet;

use num_rational::BigRational;

use super::*;
use crate::ErrorKind;
use crate::context::Random;

/// Bareiss's elimination.
pub(super) fn determinant(mut rows: Vec<Vec<i128>>) -> i128 {
    let (mut sign, mut previous) = (1, 1);
    for k in 0..rows.len() {
        let Some(pivot) = (k..rows.len()).find(|&row| rows[row][k] != 0) else { return 0 };
        sign *= if pivot == k { 1 } else { -1 };
        rows.swap(k, pivot);
        let pivot = rows[k].clone();
        for row in &mut rows[k + 1..] {
            let factor = row[k];
            row.iter_mut()
                .zip(&pivot)
                .for_each(|(entry, p)| *entry = (*entry * pivot[k] - factor * p) / previous);
        }
        previous = pivot[k];
    }
    sign * previous
}

/// Solves every square subsystem of the rows `(a, b)` by Cramer's rule.
fn vertices_by_brute_force(rows: &[Vec<i64>]) -> Vec<Vec<BigRational>> {
    let n = rows[0].len() - 1;
    let mut vertices = BTreeSet::new();
    for subset in (0_u32..1 << rows.len()).filter(|subset| subset.count_ones() as usize == n) {
        let minor = |replaced: usize| {
            let row = |i: usize| (0..n).map(|j| rows[i][if j == replaced { n } else { j }].into()).collect();
            determinant((0..rows.len()).filter(|i| subset >> i & 1 == 1).map(row).collect())
        };
        let (denominator, numerators) = (minor(n), Vec::from_iter((0..n).map(minor)));
        let excess = |row: &Vec<i64>| {
            let left: i128 = numerators.iter().zip(row).map(|(x, &a)| x * i128::from(a)).sum();
            (left - denominator * i128::from(row[n])) * denominator.signum()
        };
        if denominator != 0 && rows.iter().all(|row| excess(row) <= 0) {
            vertices
                .insert(numerators.iter().map(|&x| BigRational::new(x.into(), denominator.into())).collect());
        }
    }
    vertices.into_iter().collect()
}

/// Closes the vertex sets of the facets under intersection, and ranks them by their longest chains.
pub(crate) fn f_vector_by_brute_force(polytope: &Polytope) -> Vec<u64> {
    let incidence = polytope.vertex_facets(&Context::new()).unwrap();
    let facets = BTreeSet::from_iter(incidence.iter().flatten());
    let (mut level, mut counts) = (BTreeSet::from([Vec::from_iter(0..incidence.len())]), Vec::new());
    while level.iter().any(|face| !face.is_empty()) {
        counts.insert(0, level.len() as u64);
        let below = |face: &Vec<usize>| {
            let cut = |&facet| Vec::from_iter(face.iter().copied().filter(|&v| incidence[v].contains(facet)));
            let parts = BTreeSet::from_iter(facets.iter().map(cut).filter(|part| part != face));
            let is_inside =
                |a: &Vec<usize>, b: &Vec<usize>| a != b && a.iter().all(|v| b.binary_search(v).is_ok());
            Vec::from_iter(parts.iter().filter(|a| !parts.iter().any(|b| is_inside(a, b))).cloned())
        };
        level = level.iter().flat_map(below).collect();
    }
    counts
}

fn matrix(rows: &[Vec<i64>]) -> Matrix {
    Matrix::from_i64(rows.len(), rows[0].len(), &rows.concat()).unwrap()
}

/// The vertices of each batch.
fn stream(polytope: &Polytope, threads: usize) -> Vec<Vec<Vec<BigRational>>> {
    let mut context = Context::new();
    context.set_threads(threads).unwrap();
    let first = polytope.first_vertices(&context).unwrap();
    let all =
        std::iter::successors(Some(first), |batch| (!batch.is_last()).then(|| batch.next(&context).unwrap()));
    all.map(|batch| batch.vertices().to_rows()).collect()
}

fn check_stream(polytope: &Polytope) {
    let (mut streamed, context) = (stream(polytope, 1).concat(), Context::new());
    streamed.sort();
    assert_eq!(polytope.count_vertices(&context), Ok(streamed.len() as u64));
    assert_eq!(streamed, polytope.vertices(&context).unwrap().to_rows());
}

#[test]
fn a_long_stream_has_each_vertex_once_on_any_threads() {
    let (mut random, n) = (Random::from_seed(3), 11);
    // A cube, cut through many of its vertices and then through none.
    for size in [1, 1000] {
        let side = |i: usize| {
            Vec::from_iter((0..=n).map(|j| if j == n { 1 } else { i64::from(j == i / 2) * [1, -1][i % 2] }))
        };
        let cuts = (0..3).map(|_| {
            Vec::from_iter((0..=n).map(|j| if j == n { 3 * size } else { random.between(-size, size) }))
        });
        let rows = Vec::from_iter((0..2 * n).map(side).chain(cuts));
        let polytope = Polytope::from_inequalities(&Context::new(), &matrix(&rows), None).unwrap();
        let batches = stream(&polytope, 2);
        assert!(batches.len() > 3 && batches == stream(&polytope, 1));
        check_stream(&polytope);
    }
}

/// Both other descriptions of the same set must give exactly the same results, and so must its stream.
pub(crate) fn check_round_trips(polytope: &Polytope) {
    let context = Context::new();
    check_stream(polytope);
    let facts = |p: &Polytope| {
        let matrices =
            [p.vertices(&context), p.facets(&context), p.affine_hull(&context)].map(Result::unwrap);
        (matrices, p.dim(&context).unwrap(), p.f_vector(&context).unwrap())
    };
    let expected = facts(polytope);
    let [vertices, facets, hull] = &expected.0;
    assert_eq!(facts(&Polytope::from_points(vertices).unwrap()), expected);
    assert_eq!(facts(&Polytope::from_inequalities(&context, facets, Some(hull)).unwrap()), expected);
    assert_eq!(expected.2.len() as i64, expected.1 + 1);
    for dim in 0..expected.2.len() + 2 {
        assert_eq!(polytope.face_count(&context, dim).unwrap(), expected.2.get(dim).copied().unwrap_or(0));
    }
}

#[test]
fn random_systems_agree_with_brute_force() {
    let (mut random, context, mut dimensions) = (Random::from_seed(1), Context::new(), BTreeSet::new());
    for round in 0..500 {
        let (n, size) = (1 + round % 8, 1 + round as i64 % 3);
        let mut rows = Vec::from_iter((0..n).map(|i| Vec::from_iter((0..=n).map(|j| -i64::from(i == j)))));
        rows.push([vec![1; n], vec![2]].concat());
        for _ in 0..random.below(5) {
            rows.push(
                (0..=n).map(|j| random.between(-size, size) + i64::from(j == n) * (size / 2)).collect(),
            );
        }
        let polytope = Polytope::from_inequalities(&context, &matrix(&rows), None).unwrap();
        assert_eq!(
            polytope.vertices(&context).unwrap().to_rows(),
            vertices_by_brute_force(&rows),
            "{rows:?}"
        );
        assert_eq!(polytope.f_vector(&context).unwrap(), f_vector_by_brute_force(&polytope), "{rows:?}");
        check_round_trips(&polytope);
        dimensions.insert(polytope.dim(&context).unwrap());
    }
    assert_eq!(dimensions, (-1..=8).collect());
}

#[test]
fn random_hulls_agree_with_brute_force() {
    let (mut random, context) = (Random::from_seed(2), Context::new());
    for round in 0..120 {
        let (n, size) = (1 + round % 7, 1 + round as i64 % 2);
        let count = 1 + random.below(if n <= 3 { 150 } else { 14 });
        let points =
            Vec::from_iter((0..count).map(|_| (0..n).map(|_| random.between(0, size * size)).collect()));
        let polytope = Polytope::from_points(&matrix(&points)).unwrap();
        let vertices = polytope.vertices(&context).unwrap().to_rows();
        assert!(vertices.iter().all(|vertex| matrix(&points).to_rows().contains(vertex)));
        for (facet, point) in polytope
            .facets(&context)
            .unwrap()
            .to_rows()
            .iter()
            .flat_map(|f| points.iter().map(move |p| (f, p)))
        {
            let left: BigRational = facet.iter().zip(point).map(|(a, &x)| a * crate::BigInt::from(x)).sum();
            assert!(left <= facet[n]);
        }
        assert_eq!(polytope.f_vector(&context).unwrap(), f_vector_by_brute_force(&polytope), "{points:?}");
        check_round_trips(&polytope);
    }
}

#[test]
fn more_than_a_word_of_facets_and_of_vertices() {
    // A prism over a 150-gon.
    let points = Vec::from_iter((0..300).map(|i| vec![i / 2, (i / 2) * (i / 2), i % 2]));
    let prism = Polytope::from_points(&matrix(&points)).unwrap();
    assert_eq!(prism.f_vector(&Context::new()).unwrap(), [300, 450, 152, 1]);
    check_round_trips(&prism);
}

#[test]
fn a_count_beyond_64_bits_is_refused_and_the_others_are_given() {
    let points = Vec::from_iter((0..70).map(|i| (0..70).map(|j| i64::from(i == j)).collect()));
    let (simplex, context) = (Polytope::from_points(&matrix(&points)).unwrap(), Context::new());
    assert_eq!(simplex.face_count(&context, 2), Ok(70 * 69 * 68 / 6));
    assert_eq!(simplex.face_count(&context, 34).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(simplex.f_vector(&context).unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn unbounded_sets_are_refused_unless_empty() {
    let context = Context::new();
    let strip = vec![vec![1, 0, 1], vec![-1, 0, 0]];
    for rows in [&strip, &[&strip[..], &[vec![0, 1, 0]]].concat(), &vec![vec![0, 0, 0]]] {
        let error = Polytope::from_inequalities(&context, &matrix(rows), None).unwrap_err();
        assert!(error.message().contains("unbounded"));
    }
    let empty =
        Polytope::from_inequalities(&context, &matrix(&strip), Some(&matrix(&[vec![1, 0, 2]]))).unwrap();
    assert_eq!(empty.affine_hull(&context).unwrap(), matrix(&[vec![0, 0, 1]]));
    check_round_trips(&empty);
}

#[test]
fn the_space_of_no_coordinates_has_one_point() {
    let point = Polytope::from_points(&Matrix::from_i64(2, 0, &[]).unwrap()).unwrap();
    assert_eq!(point.vertices(&Context::new()).unwrap().to_json(), "[[]]");
    check_round_trips(&point);
}
