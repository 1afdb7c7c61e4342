//! Looks at a place where doubles give up, with as many digits as it takes.
//!
//! Take a rational point p near that place, and the cell C(s) on which no coordinate is more than s below that of
//! p. The corner values of a form on C(s) are polynomials in s. They are computed exactly, and balanced, so that
//! a form which is flat at p is seen to be so. Over a range of scales, often hundreds of bits long, each form is
//! then nearly a multiple of its leading term. If those have no common solution on the walls of the cell, all the
//! solutions lie in the least cell of that range. That is searched as a system of its own, in fresh doubles.
//!
//! Where the range has no lower end, p is the only candidate. That settles a rational root that is multiple, too.

use super::balance::bits;
use super::cell::{Block, Cell, Shape};
use super::floats::{EPSILON, power_of_two};
use super::{MultilinearSystem, Root, Task, evaluate};
use crate::Result;
use crate::arith::interval::dyadic;
use crate::arith::{Integer, Natural, Rational, clear_denominators};
use crate::context::Job;

/// A zoom covers the cell of scale 2^-`OUTER_BITS`, or a smaller one if that would leave the domain.
const OUTER_BITS: usize = 14;
/// How near the simple fractions that are tried for p must be. Smaller coordinates than the last count as 0.
const TOLERANCE_BITS: [usize; 2] = [17, 44];
const ZERO_BITS: usize = 24;
/// Terms of lower order stay so many bits below the leading one, and all the others together that many.
const LOWER_TERM_BITS: isize = 14;
const OTHER_TERM_BITS: i64 = 6;
const CELLS_PER_WALL: usize = 2048;

/// A cell all of whose solutions are known. Its walls are the facets that are not the domain's.
pub(super) struct Zoom {
    /// The least value of each coordinate on the cell.
    floors: Vec<Rational>,
    approximate_floors: Vec<f64>,
    pub(super) roots: Vec<Root>,
}

impl Zoom {
    /// Around `place`. Unless the system `is_long`, that has to be a rational root.
    pub(super) fn at(
        system: &MultilinearSystem,
        shape: &Shape,
        place: &[f64],
        is_long: bool,
        task: &mut Task,
        job: &Job,
    ) -> Result<Option<Self>> {
        let centres = TOLERANCE_BITS.into_iter().filter_map(|bits| Centre::near(shape, place, bits));
        let residuals = centres.map(|centre| (centre.residual(system, shape), centre));
        let Some((residual, centre)) = residuals.min_by_key(|pair| pair.0) else { return Ok(None) };
        let floors = centre.floors(centre.outer).concat();
        let approximate_floors = floors.iter().map(|floor| floor.to_f64().value()).collect();
        let mut zoom = Self { floors, approximate_floors, roots: Vec::new() };
        if !(is_long || residual.is_none()) || !zoom.contains(place.chunks(1), EPSILON) {
            return Ok(None);
        }

        let expansion = Expansion::new(system, shape, &centre, job)?;
        let Some(depth) = expansion.depth(job)? else { return Ok(None) };
        if depth == usize::MAX {
            zoom.roots.extend(centre.as_root(system, task.wants_roots));
            return Ok(Some(zoom));
        }
        let mut inner = expansion.at_scale(depth);
        let count = inner.inequalities.len();
        // An inequality that follows from the equations with equality could never be decided by its value.
        inner.inequalities.retain(|form| bits(form) > 0);
        let Some(roots) = task.nested(|task| inner.search(task, job))? else { return Ok(None) };
        for mut root in roots {
            let (floors, unit) = (centre.floors(depth), dyadic(Integer::ONE, depth));
            for ((coordinates, floors), mix) in root.centre.iter_mut().zip(floors).zip(&centre.mixes) {
                let share = &unit * Rational::from(used(mix));
                coordinates
                    .iter_mut()
                    .zip(floors)
                    .for_each(|(value, floor)| *value = floor + &*value * &share);
            }
            root.radius *= unit * Rational::from(centre.mixes.iter().map(|mix| used(mix)).max().unwrap_or(1));
            root.is_strict &= inner.inequalities.len() == count;
            zoom.roots.push(root);
        }
        Ok(Some(zoom))
    }

    /// Whether the points lie within the walls, if each coordinate has one of its `values` up to this `error`.
    pub(super) fn contains<'a>(&self, values: impl Iterator<Item = &'a [f64]>, error: f64) -> bool {
        let mut coordinates = values.zip(&self.approximate_floors);
        coordinates.all(|(values, &floor)| {
            floor == 0.0 || values.iter().all(|&value| value > floor + error + EPSILON)
        })
    }

    /// Whether a root lies within the walls; `None` if it is too near to one.
    pub(super) fn holds(&self, root: &Root) -> Option<bool> {
        let heights = root.centre.iter().flatten().zip(&self.floors).map(|(value, floor)| value - floor);
        let least = heights.min().unwrap_or(Rational::ONE);
        (least > root.radius || least <= -&root.radius).then(|| least > root.radius)
    }
}

/// The number of positive coordinates.
fn used(mix: &[Rational]) -> usize {
    mix.iter().filter(|value| !value.is_zero()).count()
}

/// The point p.
struct Centre {
    mixes: Vec<Vec<Rational>>,
    /// For each simplex, the coordinates times their denominator.
    weights: Vec<Vec<Integer>>,
    /// The zoom covers the scale 2^-`outer`.
    outer: usize,
}

impl Centre {
    fn near(shape: &Shape, place: &[f64], tolerance_bits: usize) -> Option<Self> {
        let (tolerance, mut mixes) = (power_of_two(-(tolerance_bits as i64)), Vec::new());
        let simplest = |&value: &f64| {
            let [low, high] = [value - tolerance, value + tolerance].map(|end| Rational::try_from(end).ok());
            let is_zero = value < tolerance.max(power_of_two(-(ZERO_BITS as i64)));
            Some(if is_zero { Rational::ZERO } else { Rational::simplest_in(low?, high?) })
        };
        for block in &shape.blocks {
            let values = &place[block.first..][..block.size];
            let mut mix: Vec<Rational> = values.iter().map(simplest).collect::<Option<_>>()?;
            let largest = (0..block.size).max_by(|&a, &b| values[a].total_cmp(&values[b]))?;
            mix[largest] = Rational::ZERO;
            mix[largest] = mix.iter().fold(Rational::ONE, |rest, value| rest - value);
            mixes.push(mix);
        }
        let least = mixes.iter().flatten().filter(|value| !value.is_zero()).min()?;
        let outer = (OUTER_BITS..=ZERO_BITS + 1).find(|&bits| dyadic(Integer::ONE, bits) < *least)?;
        Some(Self { weights: mixes.iter().map(|mix| clear_denominators(mix).0).collect(), mixes, outer })
    }

    /// About the logarithm of the largest scaled equation at p; `None` if all vanish.
    fn residual(&self, system: &MultilinearSystem, shape: &Shape) -> Option<isize> {
        let scale: usize = self.weights.iter().map(|weights| bits(&[weights.iter().sum()])).sum();
        let sizes =
            system.equations.iter().map(|form| bits(&[evaluate(form, &self.weights)])).zip(&shape.shifts);
        sizes
            .filter(|(size, _)| *size > 0)
            .map(|(size, shift)| size as isize - (shift + scale) as isize)
            .max()
    }

    /// Those of the cell of scale 2^-`depth`.
    fn floors(&self, depth: usize) -> Vec<Vec<Rational>> {
        let floor = |value: &Rational| (value - dyadic(Integer::ONE, depth)).max(Rational::ZERO);
        self.mixes.iter().map(|mix| mix.iter().map(floor).collect()).collect()
    }

    /// The point p, if it is a solution.
    fn as_root(&self, system: &MultilinearSystem, must_be_positive: bool) -> Option<Root> {
        let values =
            |forms: &[Vec<Integer>]| Vec::from_iter(forms.iter().map(|form| evaluate(form, &self.weights)));
        let least_slack = values(&system.inequalities).into_iter().min().unwrap_or(Integer::ONE);
        let is_solution = bits(&values(&system.equations)) == 0
            && least_slack >= Integer::ZERO
            && !(must_be_positive && self.weights.iter().flatten().any(Integer::is_zero));
        is_solution.then(|| Root {
            centre: self.mixes.clone(),
            radius: Rational::ZERO,
            is_strict: !least_slack.is_zero(),
        })
    }
}

/// The forms on C(s). Each lists the corner values of its term in s^0, then those of s^1, and so on.
struct Expansion<'a> {
    terms: MultilinearSystem,
    shape: &'a Shape,
    centre: &'a Centre,
}

impl<'a> Expansion<'a> {
    fn new(system: &MultilinearSystem, shape: &'a Shape, centre: &'a Centre, job: &Job) -> Result<Self> {
        // Balancing makes a value about as long as a determinant of the equations.
        let length = shape.shifts.iter().sum::<usize>()
            + centre.weights.iter().map(|mix| bits(mix)).sum::<usize>() * shape.equations;
        job.reserve((shape.cell_bytes() * (shape.blocks.len() + 1)).saturating_mul(3 + length / 64))?;
        let expand = |forms: &[Vec<Integer>]| {
            let step = |terms: Vec<Integer>, (&block, weights): (&Block, &Vec<Integer>)| {
                job.poll().map(|()| expand_in(&terms, block, weights, shape.corners))
            };
            let all = forms
                .iter()
                .map(|form| shape.blocks.iter().zip(&centre.weights).try_fold(form.clone(), step));
            all.collect::<Result<_>>()
        };
        // Balanced like an inequality, a coordinate that is 0 at p shows how the roots bend away from its facet.
        let mut inequalities = system.inequalities.clone();
        for (block, weights) in shape.blocks.iter().zip(&centre.weights) {
            let coordinate = |vertex| {
                (0..shape.corners).map(move |corner| (corner / block.stride % block.size == vertex).into())
            };
            inequalities.extend(
                (0..block.size)
                    .filter(|&vertex| weights[vertex].is_zero())
                    .map(|vertex| coordinate(vertex).collect()),
            );
        }
        let (equations, inequalities) = (expand(&system.equations)?, expand(&inequalities)?);
        let mut terms = MultilinearSystem { sizes: system.sizes.clone(), equations, inequalities };
        terms.balance(|place| place / shape.corners * centre.outer, job)?;
        Ok(Self { terms, shape, centre })
    }

    /// A system with what `convert` makes of each form.
    fn mapped(&self, mut convert: impl FnMut(&[Integer]) -> Option<Vec<Integer>>) -> MultilinearSystem {
        let [equations, inequalities] = [&self.terms.equations, &self.terms.inequalities]
            .map(|forms| forms.iter().filter_map(|terms| convert(terms)).collect());
        MultilinearSystem { sizes: self.terms.sizes.clone(), equations, inequalities }
    }

    /// The system on the cell of scale 2^-`depth`.
    fn at_scale(&self, depth: usize) -> MultilinearSystem {
        let corners = self.shape.corners;
        let value = |terms: &[Integer]| {
            terms.iter().step_by(corners).fold(Integer::ZERO, |sum, term| (sum << depth) + term)
        };
        self.mapped(|terms| Some((0..corners).map(|corner| value(&terms[corner..])).collect()))
    }

    /// A depth such that every solution in the outer cell lies within the walls of the cell of scale 2^-depth. It
    /// is `usize::MAX` if that holds for all.
    fn depth(&self, job: &Job) -> Result<Option<usize>> {
        let (outer, mut depth, mut error) = (self.centre.outer as isize, usize::MAX, 0.0_f64);
        let leading = self.mapped(|terms| {
            let terms = || terms.chunks_exact(self.shape.corners);
            let sizes = || (0..).zip(terms().map(|term| bits(term) as isize)).filter(|&(_, size)| size > 0);
            let (order, size) = sizes().max_by_key(|&(order, size): &(isize, isize)| size - order * outer)?;
            // Beside the leading term, one of higher order is largest on the outer cell, and one of lower order on
            // the inner cell.
            let (mut own_depth, mut own_error) = (isize::MAX, 0.0);
            for (other, other_size) in sizes().filter(|&(other, _)| other != order) {
                if other > order {
                    own_error += power_of_two((other_size - size - (other - order) * outer) as i64) + EPSILON;
                } else {
                    own_depth =
                        own_depth.min((size - other_size - LOWER_TERM_BITS).div_euclid(order - other));
                    own_error += power_of_two(-LOWER_TERM_BITS as i64);
                }
            }
            // Leaving a form out can only add solutions.
            if own_depth <= outer || own_error > power_of_two(-OTHER_TERM_BITS) {
                return None;
            }
            (depth, error) = (
                if own_depth == isize::MAX { depth } else { depth.min(own_depth as usize) },
                error.max(own_error),
            );
            terms().nth(order as usize).map(<[Integer]>::to_vec)
        });
        // Each point but p lies on a wall of the cell of some scale.
        for (index, weights) in self.centre.weights.iter().enumerate() {
            for vertex in (0..weights.len()).filter(|&vertex| !weights[vertex].is_zero()) {
                if !is_facet_empty(&leading, index, vertex, 1.01 * error, job)? {
                    return Ok(None);
                }
            }
        }
        Ok(Some(depth))
    }
}

/// Moves one simplex to p and scales it by s, which adds an order to the `terms`.
fn expand_in(terms: &[Integer], block: Block, weights: &[Integer], corners: usize) -> Vec<Integer> {
    let used = || (0..block.size).filter(|&vertex| !weights[vertex].is_zero());
    let (denominator, count) = (weights.iter().sum::<Integer>(), Natural::from(used().count()));
    let mut expanded = vec![Integer::ZERO; terms.len() + corners];
    for start in (0..terms.len()).filter(|place| (place / block.stride).is_multiple_of(block.size)) {
        let place = |vertex: usize| start + vertex * block.stride;
        let at_centre: Integer = used().map(|vertex| &terms[place(vertex)] * &weights[vertex]).sum();
        let sum: Integer = used().map(|vertex| &terms[place(vertex)]).sum();
        for place in (0..block.size).map(place) {
            expanded[place] += &at_centre;
            expanded[place + corners] += (&terms[place] * &count - &sum) * &denominator;
        }
    }
    expanded
}

/// True only if bisection shows that there is no solution opposite a vertex of one simplex, even when each scaled
/// form changes by `error`.
fn is_facet_empty(
    system: &MultilinearSystem,
    index: usize,
    vertex: usize,
    error: f64,
    job: &Job,
) -> Result<bool> {
    let (whole, mut facet) = (Shape::new(system), system.clone());
    let block = whole.blocks[index];
    for form in facet.equations.iter_mut().chain(&mut facet.inequalities) {
        let mut vertices = (0..).map(|corner: usize| corner / block.stride % block.size);
        form.retain(|_| vertices.next() != Some(vertex));
    }
    facet.sizes[index] -= 1;
    let shape = &mut Shape::new(&facet);
    shape.shifts = whole.shifts;
    let mut pending = vec![Cell::whole(&facet, shape)];
    pending[0].error += error;
    for _ in 0..CELLS_PER_WALL {
        let Some(mut cell) = pending.pop() else { break };
        job.poll()?;
        if !cell.is_excluded(shape) {
            let edge = cell.longest_edge(shape);
            if edge.length < cell.error.max(1e-4) {
                return Ok(false);
            }
            job.reserve(shape.cell_bytes())?;
            pending.push(cell.bisect(shape, &edge));
            pending.push(cell);
        }
    }
    Ok(pending.is_empty())
}
