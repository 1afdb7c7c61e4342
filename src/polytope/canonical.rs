//! The combinatorial type of a polytope: a canonical form of its incidences, by colour refinement and individualisation (McKay).
//!
//! The facets or the vertices, whichever are fewer, are the *points*, and each of the others is a *block* of points. Each leaf
//! of the search numbers the points. Leaves with equal blocks give an automorphism, which prunes the search, and the least blocks
//! are the form. Users store it, so nothing that decides it may change.

use super::bits::Bits;
use super::{Polytope, incidence};
use crate::arith::classes::Classes;
use crate::arith::pacing::sort;
use crate::arith::{Natural, mix, to_big_uint};
use crate::context::Job;
use crate::{BigUint, Context, Result};

/// For each point, how many have a smaller colour.
type Ranks = Vec<usize>;

struct Incidences<'a> {
    points: usize,
    blocks: Vec<Vec<usize>>,
    job: &'a Job<'a>,
}

struct Level {
    ranks: Ranks,
    /// The points of the first colour that several have.
    cell: Vec<usize>,
    /// The place in the cell of the one that is singled out now.
    chosen: usize,
}

#[derive(Clone)]
struct Leaf {
    path: Vec<usize>,
    ranks: Ranks,
    /// The blocks in order, each in hexadecimal digits.
    form: Vec<Vec<u8>>,
}

impl Incidences<'_> {
    fn refined(&self, mut ranks: Ranks) -> Result<Ranks> {
        loop {
            let mut sums = vec![0_u64; self.points];
            for blocks in self.blocks.chunks(256) {
                self.job.poll()?;
                for block in blocks {
                    let colour = mix(
                        block.iter().fold(0, |sum, &point| mix(ranks[point] as u64, 0).wrapping_add(sum)),
                        1,
                    );
                    block.iter().for_each(|&point| sums[point] = sums[point].wrapping_add(colour));
                }
            }
            let (mut order, mut next) = (Vec::from_iter(0..self.points), ranks.clone());
            order.sort_unstable_by_key(|&point| (ranks[point], sums[point]));
            for (rank, pair) in order.windows(2).enumerate() {
                next[pair[1]] = if (ranks[pair[0]], sums[pair[0]]) == (ranks[pair[1]], sums[pair[1]]) {
                    next[pair[0]]
                } else {
                    rank + 1
                };
            }
            if std::mem::replace(&mut ranks, next) == ranks {
                return Ok(ranks);
            }
        }
    }

    fn leaf(&self, levels: &[Level], ranks: Ranks) -> Result<Leaf> {
        let digits = |block: &Vec<usize>| {
            let mut digits = vec![0; self.points.div_ceil(4)];
            block.iter().for_each(|&point| digits[ranks[point] / 4] |= 8 >> (ranks[point] % 4));
            digits
        };
        let mut form = Vec::from_iter(self.blocks.iter().map(digits));
        sort(self.job, &mut form, Ord::cmp)?;
        Ok(Leaf { path: levels.iter().map(|level| level.cell[level.chosen]).collect(), ranks, form })
    }

    /// The orbits of those `automorphisms` that fix each point that the `levels` single out.
    fn orbits(&self, automorphisms: &[Vec<usize>], levels: &[Level]) -> Result<Classes> {
        let mut orbits = Classes::new(self.points);
        for images in automorphisms {
            self.job.poll()?;
            if levels.iter().map(|level| level.cell[level.chosen]).all(|point| images[point] == point) {
                images.iter().enumerate().for_each(|(point, &image)| orbits.join(point, image));
            }
        }
        Ok(orbits)
    }

    /// The least form, and the number of automorphisms.
    fn search(&self) -> Result<(Vec<Vec<u8>>, Natural)> {
        let (mut levels, mut automorphisms, mut order) = (Vec::<Level>::new(), Vec::new(), Natural::ONE);
        let (mut ranks, mut known) = (vec![0; self.points], None::<[Leaf; 2]>);
        loop {
            ranks = self.refined(ranks)?;
            let mut sizes = vec![0; self.points];
            ranks.iter().for_each(|&rank| sizes[rank] += 1);
            if let Some(rank) = sizes.iter().position(|&size| size > 1) {
                self.job.reserve(2 * size_of_val(&ranks[..]))?;
                levels.push(Level {
                    cell: (0..self.points).filter(|&point| ranks[point] == rank).collect(),
                    ranks,
                    chosen: 0,
                });
            } else {
                let leaf = self.leaf(&levels, ranks)?;
                let [first, least] = known.get_or_insert_with(|| [leaf.clone(), leaf.clone()]);
                if let Some(equal) = [&*first, least]
                    .into_iter()
                    .find(|other| other.form == leaf.form && other.path != leaf.path)
                {
                    let mut by_rank = vec![0; self.points];
                    leaf.ranks.iter().enumerate().for_each(|(point, &rank)| by_rank[rank] = point);
                    automorphisms.push(Vec::from_iter(equal.ranks.iter().map(|&rank| by_rank[rank])));
                    // Below the level where the two paths part, this branch is the image of one that is done.
                    levels
                        .truncate(1 + equal.path.iter().zip(&leaf.path).take_while(|(a, b)| a == b).count());
                } else if leaf.form < least.form {
                    *least = leaf;
                }
                loop {
                    let Some(mut level) = levels.pop() else {
                        return Ok((std::mem::take(&mut least.form), order));
                    };
                    let mut orbits = self.orbits(&automorphisms, &levels)?;
                    if let Some(next) = (level.chosen + 1..level.cell.len())
                        .find(|&at| orbits.leader(level.cell[at]) == level.cell[at])
                    {
                        level.chosen = next;
                        levels.push(level);
                        break;
                    } else if levels.iter().all(|level| level.chosen == 0) {
                        order *=
                            level.cell.iter().filter(|&&point| orbits.leader(point) == level.cell[0]).count();
                    }
                }
            }
            let Level { ranks: above, cell, chosen } = &levels[levels.len() - 1];
            ranks = above.clone();
            cell.iter().filter(|&&point| point != cell[*chosen]).for_each(|&point| ranks[point] += 1);
        }
    }
}

impl Polytope {
    fn canonical_form(&self, job: &Job) -> Result<(String, Natural)> {
        let (vertices, facets) = (self.homogeneous_vertices(job)?, self.0.facets(job)?);
        let sets = incidence(job, vertices, facets)?;
        job.reserve(sets.iter().map(|set| (set.count() + 8) * size_of::<usize>() + facets.len()).sum())?;
        let mut blocks = vec![Vec::new(); vertices.len().max(facets.len())];
        for (vertex, set) in sets.iter().enumerate() {
            job.poll()?;
            for facet in set.indices() {
                if facets.len() <= vertices.len() {
                    blocks[vertex].push(facet)
                } else {
                    blocks[facet].push(vertex)
                }
            }
        }
        let (form, order) = Incidences { points: vertices.len().min(facets.len()), blocks, job }.search()?;
        let dim = self.0.dimension(job)?.map_or(-1, |dim| dim as i64);
        let mut text = format!("d{dim}v{}f{}", vertices.len(), facets.len());
        for block in form.iter().filter(|block| !block.is_empty()) {
            text.push('-');
            text.extend(block.iter().filter_map(|&digit| char::from_digit(digit.into(), 16)));
        }
        Ok((text, order))
    }

    /// A text that two polytopes share exactly if their face lattices are isomorphic, and that no release changes. It has the
    /// dimension, the numbers of vertices and facets, and their incidences: `d2v3f3-6-a-c` is a triangle.
    pub fn combinatorial_type(&self, context: &Context) -> Result<String> {
        Ok(self.canonical_form(&context.start()?)?.0)
    }

    /// The order of the automorphism group of the face lattice.
    pub fn automorphism_count(&self, context: &Context) -> Result<BigUint> {
        Ok(to_big_uint(&self.canonical_form(&context.start()?)?.1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Random;
    use crate::polytope::Matrix;

    fn permutations(count: usize) -> Vec<Vec<usize>> {
        let longer = |shorter: Vec<usize>| {
            (0..count).map(move |at| [&shorter[..at], &[count - 1], &shorter[at..]].concat())
        };
        if count == 0 {
            vec![Vec::new()]
        } else {
            permutations(count - 1).into_iter().flat_map(longer).collect()
        }
    }

    #[test]
    fn forms_and_orders_are_those_of_all_permutations() {
        let (job, mut random) = (&Job::unlimited(), Random::from_seed(1));
        for round in 0..300 {
            let (points, turn) = (3 + round % 4, round % 3);
            let seeds = Vec::from_iter(
                (0..1 + round % 2).map(|_| Vec::from_iter((0..points).filter(|_| random.below(2) == 0))),
            );
            let moved = |seed: &Vec<usize>, by: usize| {
                Vec::from_iter(seed.iter().map(|point| (point + by * turn) % points))
            };
            let blocks = Vec::from_iter(seeds.iter().flat_map(|seed| (0..points).map(|by| moved(seed, by))));
            let (own, all) = (Incidences { points, blocks, job }, permutations(points));
            let forms = Vec::from_iter(all.iter().map(|ranks| own.leaf(&[], ranks.clone()).unwrap().form));
            let (form, order) = own.search().unwrap();
            assert_eq!(
                order,
                forms.iter().filter(|other| **other == form).count().into(),
                "{:?}",
                own.blocks
            );
            let images = &all[random.below(all.len() as u64) as usize];
            let blocks =
                own.blocks.iter().map(|block| block.iter().map(|&point| images[point]).collect()).collect();
            assert_eq!(Incidences { points, blocks, job }.search().unwrap(), (form, order));
        }
    }

    #[test]
    fn known_polytopes_keep_their_texts_and_groups() {
        let context = &Context::new();
        let hull = |columns: usize, entries: Vec<i64>| {
            Polytope::from_points(&Matrix::from_i64(entries.len() / columns, columns, &entries).unwrap())
                .unwrap()
        };
        let cube =
            |dim: usize| hull(dim, (0..dim << dim).map(|at| ((at / dim) >> (at % dim)) as i64 & 1).collect());
        let simplex = |count: usize| {
            hull(count, (0..count * count).map(|at| i64::from(at / count == at % count)).collect())
        };
        let cyclic = hull(4, (0..9_i64).flat_map(|t| (1..=4).map(move |power| t.pow(power))).collect());
        for (polytope, order) in [
            (simplex(1), 1_u64),
            (simplex(2), 2),
            (simplex(20), (1..=20).product()),
            (cube(6), 46080),
            (cyclic, 18),
        ] {
            assert_eq!(polytope.automorphism_count(context).unwrap(), order.into());
        }
        let texts = [hull(1, vec![]), simplex(1), simplex(3), cube(3)]
            .map(|polytope| polytope.combinatorial_type(context).unwrap());
        assert_eq!(texts, ["d-1v0f0", "d0v1f0", "d2v3f3-6-a-c", "d3v8f6-2c-34-4c-54-a8-b0-c8-d0"]);
    }
}
