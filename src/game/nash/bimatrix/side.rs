//! A player's best-response polytope: the weights `x ≥ 0` on the player's strategies against which no
//! strategy of the opponent, with payoffs made positive, earns more than 1.
//!
//! Strategies go by their *places* in the list of those that are alive. The polytope's variables are the
//! weights and then the slacks of the opponent's strategies, which are its *responses*.

use std::sync::OnceLock;

use dashu_base::BitTest;

use super::cone::Cone;
use super::dictionary::Rows;
use crate::Result;
use crate::arith::lp::{Constraints, Program};
use crate::arith::pacing::{Pacer, sort};
use crate::arith::{IntVector, Integer, PackedVectors, Rational};
use crate::context::Job;
use crate::game::nash::payoffs::{Indices, Payoffs, Support};
use crate::polytope::{Polytope, extreme_rays};
use crate::real::subdivision::scaled;

/// The simplex method's tolerance hides a difference that is so many bits below the range of the payoffs.
const TELLING_BITS: usize = 30;
const PAYOFFS_PER_NEAR_TIE: usize = 4;

pub(super) struct Side<'a> {
    /// Each response's payoffs, to be indexed by the cell of a weight.
    responses: Vec<&'a [Integer]>,
    cells: Indices,
    /// The least and the greatest payoff against each weight.
    extremes: Vec<(&'a Integer, &'a Integer)>,
    /// The [`Cone`] without any tight variable, once it is needed.
    pub(super) program: OnceLock<Program>,
    pub(super) payoffs: &'a Payoffs,
    pub(super) job: &'a Job<'a>,
}

/// A face of the polytope, by ascending places.
#[derive(Clone)]
pub(super) struct Face {
    /// The weights that may be positive.
    pub(super) usable: Vec<usize>,
    /// The responses that must be best.
    pub(super) best: Vec<usize>,
}

/// A mixed strategy, or the origin if it has no places.
pub(in crate::game::nash) struct Mix {
    pub(super) places: Vec<usize>,
    pub(super) probabilities: Vec<Rational>,
}

/// The vertices of a face, as multiples of 1 followed by the usable weights.
pub(super) struct Vertices<'a> {
    usable: Vec<usize>,
    slacks: Vec<IntVector>,
    points: PackedVectors,
    job: &'a Job<'a>,
}

impl<'a> Side<'a> {
    pub(super) fn new(
        payoffs: &'a Payoffs,
        alive: &Support,
        player: usize,
        opponent: usize,
        job: &'a Job<'a>,
    ) -> Result<Self> {
        let cells = payoffs.opposing_cells(alive, opponent);
        debug_assert_eq!(cells.len(), alive[player].len());
        let responses = Vec::from_iter(alive[opponent].iter().map(|&own| payoffs.of_strategy(opponent, own)));
        let mut extremes =
            Vec::from_iter(cells.iter().map(|&cell| (&responses[0][cell], &responses[0][cell])));
        let mut pacer = Pacer::new(job);
        for values in &responses {
            pacer.step(cells.len())?;
            for ((least, greatest), &cell) in extremes.iter_mut().zip(&cells) {
                (*least, *greatest) = ((&values[cell]).min(least), (&values[cell]).max(greatest));
            }
        }
        Ok(Self { responses, cells, extremes, program: OnceLock::new(), payoffs, job })
    }

    pub(super) fn weights(&self) -> usize {
        self.cells.len()
    }

    pub(super) fn responses(&self) -> usize {
        self.responses.len()
    }

    pub(super) fn payoff(&self, response: usize, weight: usize) -> &'a Integer {
        &self.responses[response][self.cells[weight]]
    }

    /// How much less a response pays against one strategy than the best does.
    pub(super) fn regret(&self, response: usize, weight: usize) -> Integer {
        self.extremes[weight].1 - self.payoff(response, weight)
    }

    /// Whether the opponent is indifferent, whatever the weights are.
    pub(super) fn is_simplex(&self) -> bool {
        self.extremes.iter().all(|(least, greatest)| least == greatest)
    }

    /// Whether many payoffs differ from the next by less than floating point can work with.
    pub(super) fn is_blurred(&self) -> Result<bool> {
        let mut near_ties = 0;
        for (weight, &(least, greatest)) in self.extremes.iter().enumerate() {
            let Some(bits) = (greatest - least).bit_len().checked_sub(TELLING_BITS) else { continue };
            let mut regrets =
                Vec::from_iter((0..self.responses()).map(|response| self.regret(response, weight)));
            sort(self.job, &mut regrets, Integer::cmp)?;
            near_ties += regrets
                .windows(2)
                .filter(|pair| (1..bits).contains(&(&pair[1] - &pair[0]).bit_len()))
                .count();
        }
        Ok(near_ties * PAYOFFS_PER_NEAR_TIE >= self.weights() * self.responses())
    }

    pub(super) fn whole(&self) -> Face {
        Face { usable: (0..self.weights()).collect(), best: Vec::new() }
    }

    /// The polytope in floating point. Each weight has an offset and a scale of its own, which changes no
    /// face's labels.
    pub(super) fn rounded(&self) -> Result<Rows> {
        let (weights, mut pacer) = (self.weights(), Pacer::new(self.job));
        self.job.reserve(weights * self.responses() * size_of::<f64>())?;
        let shifts =
            Vec::from_iter(self.extremes.iter().map(|&(least, greatest)| (greatest - least).bit_len()));
        let mut entries = Vec::with_capacity(weights * self.responses());
        for response in 0..self.responses() {
            pacer.step(self.payoffs.form_bytes(weights))?;
            entries.extend(
                (0..weights).map(|weight| 2.0 - scaled(&self.regret(response, weight), shifts[weight])),
            );
        }
        Ok(Rows { weights, entries })
    }

    pub(super) fn is_large(&self, face: &Face) -> bool {
        face.usable.len().saturating_sub(face.best.len()) > self.job.thresholds().most_unchecked_dimension
    }

    /// A large face with all the labels that it has everywhere, which is cheaper to find than its vertices.
    /// If no mix lies on it, no weight is usable.
    pub(super) fn tightened(&self, face: Face) -> Result<Face> {
        if !self.is_large(&face) {
            return Ok(face);
        }
        Cone::of_face(self, &face)?.exact_face()
    }

    pub(super) fn vertices(&self, face: Face) -> Result<Vertices<'a>> {
        let (is_large, Face { usable, best }) = (self.is_large(&face), face);
        let (width, job) = (usable.len() + 1, self.job);
        job.reserve(self.payoffs.form_bytes(width).saturating_mul(width + 2 * self.responses()))?;
        let slack = |response: usize| {
            job.poll()?;
            let loss =
                |&weight: &usize| self.extremes[weight].0 - self.payoff(response, weight) - Integer::ONE;
            Ok([Integer::ONE].into_iter().chain(usable.iter().map(loss)).collect())
        };
        let slacks: Vec<IntVector> = (0..self.responses()).map(slack).collect::<Result<_>>()?;
        let equations = Vec::from_iter(best.iter().map(|&response| slacks[response].clone()));
        let weights = (1..width).map(|place| job.poll().map(|()| IntVector::unit(width, place)));
        let mut inequalities: Vec<IntVector> = weights.collect::<Result<_>>()?;
        // A response that never pays more than a best one cuts nothing off. In auctions most are such.
        let can_beat = |response: usize, &first: &usize| {
            usable.iter().any(|&weight| self.payoff(response, weight) > self.payoff(first, weight))
        };
        for (response, slack) in slacks.iter().enumerate() {
            job.poll()?;
            if best.binary_search(&response).is_err() && best.iter().all(|first| can_beat(response, first)) {
                inequalities.push(slack.clone());
            }
        }
        // A polytope first looks for its hull and its facets, which pays only for a large face or many cuts.
        let has_many_cuts =
            inequalities.len() > job.thresholds().most_rows_unshuffled && usable.len() > best.len();
        let points = if !is_large && !has_many_cuts {
            extreme_rays(job, width, &Vec::from_iter(&inequalities), &equations)?
        } else {
            let polytope = Polytope::from_bounded(Constraints { width, inequalities, equations });
            polytope
                .homogeneous_vertices(job)?
                .iter()
                .map(|vertex| job.poll().map(|()| vertex))
                .collect::<Result<_>>()?
        };
        Ok(Vertices { usable, slacks, points, job })
    }

    /// The mixes at the vertices of a face that has a best response.
    pub(super) fn mixes(&self, face: Face) -> Result<Vec<Mix>> {
        let vertices = self.vertices(self.tightened(face)?)?;
        (0..vertices.len()).map(|index| Ok(vertices.mix(&vertices.get(index)?))).collect()
    }
}

impl Vertices<'_> {
    pub(super) fn len(&self) -> usize {
        self.points.len()
    }

    pub(super) fn get(&self, index: usize) -> Result<IntVector> {
        self.job.poll()?;
        Ok(self.points.get(index))
    }

    /// The least face that holds a vertex.
    pub(super) fn labels(&self, vertex: &IntVector) -> Face {
        Face {
            usable: vertex.support().skip(1).map(|place| self.usable[place - 1]).collect(),
            best: (0..self.slacks.len())
                .filter(|&response| self.slacks[response].dot(vertex).is_zero())
                .collect(),
        }
    }

    pub(super) fn mix(&self, vertex: &IntVector) -> Mix {
        Mix::new(self.usable.iter().copied().zip(vertex.iter().skip(1)))
    }
}

impl Mix {
    /// From places with weights that are not negative.
    pub(super) fn new(weights: impl Iterator<Item = (usize, Integer)>) -> Self {
        let (places, weights): (_, Vec<_>) = weights.filter(|(_, weight)| !weight.is_zero()).unzip();
        let total: Integer = weights.iter().sum();
        let share = |weight| Rational::from_parts_signed(weight, total.clone());
        Self { places, probabilities: weights.into_iter().map(share).collect() }
    }

    pub(super) fn pure(place: usize) -> Self {
        Self { places: vec![place], probabilities: vec![Rational::ONE] }
    }
}
