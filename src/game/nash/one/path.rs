//! A path in floating point that leads to an equilibrium of any game.
//!
//! Give each strategy a positive weight w. On the path its probability x and its slack, which is how much
//! less it pays than some level of its player, have the product μw. For a large μ the one solution is near
//! the weights; for almost all weights it starts a smooth curve, which may turn, and tends to an equilibrium
//! as μ tends to 0. This is the central path of interior-point methods, and a relative of Harsanyi's
//! logarithmic tracing procedure. It is followed in ln x and ln μ by tangent steps and chord corrections
//! (Allgower and Georg).
//!
//! With ties the path ends in the middle of a continuum. A bonus for each strategy, which fades more slowly
//! than μ, makes it end at the edge instead.

use super::elimination::Elimination;
use super::regrets::Regrets;
use crate::Result;
use crate::arith::pacing::filled;
use crate::context::{Job, Random};
use crate::real::subdivision::floats::dot;

const SHORTEST_STEP: f64 = 1e-7;
const LONGEST_STEP: f64 = 16.0;
/// The path is given up below this ln μ.
const LOWEST_LEVEL: f64 = -150.0;
const CORRECTIONS: usize = 6;
/// A point counts as on the path when its last correction is below this share of the step.
const TOLERANCE: f64 = 0.003;
/// Steps are chosen so that the first correction is about so long, and the second this share of it.
const USUAL_DISTANCE: f64 = 0.25;
const USUAL_CONTRACTION: f64 = 0.15;

pub(super) struct Path<'a> {
    game: &'a Regrets,
    weights: Vec<f64>,
    bonuses: Vec<f64>,
    /// Each ln x, then ln μ, then each player's level. Lengths and angles leave the levels out.
    point: Vec<f64>,
    tangent: Vec<f64>,
    step: f64,
    /// The sign of the bordered Jacobian, which changes only by a jump to another curve.
    orientation: Option<bool>,
}

/// A number between 0 and 1.
pub(super) fn uniform(random: &mut Random) -> f64 {
    (random.below(1 << 52) as f64 + 0.5) / (1_u64 << 52) as f64
}

impl<'a> Path<'a> {
    /// The weights of a player differ by factors of up to e^`spread`.
    pub(super) fn new(game: &'a Regrets, spread: f64, has_bonuses: bool, random: &mut Random) -> Self {
        let mut weights = Vec::from_iter((0..game.len()).map(|_| (spread * uniform(random)).exp()));
        for chooser in &game.choosers {
            let sum: f64 = weights[chooser.places.clone()].iter().sum();
            weights[chooser.places.clone()].iter_mut().for_each(|weight| *weight /= sum);
        }
        let bonuses =
            (0..game.len()).map(|_| if has_bonuses { 0.1 * uniform(random) } else { 0.0 }).collect();
        let barrier = 4.0 * game.choosers.len() as f64;
        let mut point = Vec::from_iter(weights.iter().chain([&barrier]).map(|value| value.ln()));
        point.resize(point.len() + game.choosers.len(), -barrier);
        let mut tangent = vec![0.0; point.len()];
        tangent[game.len()] = -1.0;
        Self { game, weights, bonuses, point, tangent, step: 1.0, orientation: None }
    }

    pub(super) fn probabilities(&self) -> Vec<f64> {
        self.point[..self.game.len()].iter().map(|logarithm| logarithm.exp()).collect()
    }

    /// ln μ.
    pub(super) fn level(&self) -> f64 {
        self.point[self.game.len()]
    }

    /// The power of μ that each probability follows here. Near the end it is 0 for the support, 1 for a
    /// strategy that pays less, and in between for an unused best reply (Tapia's indicator).
    pub(super) fn rates(&self) -> Vec<f64> {
        self.tangent[..self.game.len()].iter().map(|change| change / self.tangent[self.game.len()]).collect()
    }

    /// Tries one step; false if the path is lost or at its end.
    pub(super) fn advance(&mut self, job: &Job) -> Result<bool> {
        job.poll()?;
        let strain = self.try_step(job)?;
        self.step = (self.step / strain.map_or(2.5, |strain| strain.clamp(0.5, 2.0))).min(LONGEST_STEP);
        Ok(self.step > SHORTEST_STEP && (LOWEST_LEVEL..10.0).contains(&self.level()))
    }

    /// If it succeeds, by what factor the step was too long.
    fn try_step(&mut self, job: &Job) -> Result<Option<f64>> {
        let (count, size) = (self.game.len(), self.point.len());
        let length = |vector: &[f64]| dot(&vector[..=count], &vector[..=count]).sqrt();
        let mut point =
            Vec::from_iter(self.point.iter().zip(&self.tangent).map(|(at, by)| at + self.step * by));
        // The levels follow μ, not its logarithm.
        let change = self.step * self.tangent[count];
        let stretch = if change.abs() < 1e-9 { 1.0 } else { change.exp_m1() / change };
        (count + 1..size).for_each(|at| point[at] = self.point[at] + stretch * self.step * self.tangent[at]);

        let mut jacobian = filled(job, size * size, 0.0)?;
        let mut residuals = self.residuals(&point, &mut jacobian, job)?;
        jacobian[(size - 1) * size..][..=count].copy_from_slice(&self.tangent[..=count]);
        let factors = Elimination::new(jacobian, size, 0.0, job)?;
        if factors.columns.len() < size || self.orientation == Some(!factors.is_negative) {
            return Ok(None);
        }
        let (mut strain, mut last) = (0.0, f64::INFINITY);
        for round in 0..CORRECTIONS {
            let correction = factors.solve(&residuals);
            let distance = length(&correction);
            let share =
                if round == 0 { distance / USUAL_DISTANCE } else { distance / last / USUAL_CONTRACTION };
            if share.is_nan() || share > 4.0 {
                break;
            }
            (strain, last) = (share.sqrt().max(strain), distance);
            point.iter_mut().zip(&correction).for_each(|(at, by)| *at -= by);
            if distance < TOLERANCE * self.step.min(1.0) {
                residuals.fill(0.0);
                residuals[size - 1] = 1.0;
                let tangent = factors.solve(&residuals);
                // Its product with the old tangent is 1, so its length tells the angle between them.
                let secant = length(&tangent);
                if secant.is_nan() || secant > 1.5 {
                    break;
                }
                self.tangent = tangent.iter().map(|entry| entry / secant).collect();
                (self.point, self.orientation) = (point, Some(factors.is_negative));
                return Ok(Some(strain.max((1.0 / secant).min(1.0).acos() / 0.45)));
            }
            residuals = self.residuals(&point, &mut [], job)?;
        }
        Ok(None)
    }

    /// An equation for each strategy, one for each player, and a last 0. Fills `jacobian` unless it is empty.
    fn residuals(&self, point: &[f64], jacobian: &mut [f64], job: &Job) -> Result<Vec<f64>> {
        let (count, size) = (self.game.len(), point.len());
        let mixes = Vec::from_iter(point[..count].iter().map(|logarithm| logarithm.exp()));
        let mut derivatives = filled(job, jacobian.len().min(count * count), 0.0)?;
        let mut residuals = self.game.evaluate(&mixes, &mut derivatives, job)?;
        let (barrier, fading) = (point[count].exp(), (0.5 * point[count]).exp());
        for (index, chooser) in self.game.choosers.iter().enumerate() {
            let level = count + 1 + index;
            for place in chooser.places.clone() {
                let (slack, bonus) =
                    (barrier * self.weights[place] / mixes[place], fading * self.bonuses[place]);
                residuals[place] -= point[level] + slack + bonus;
                if !jacobian.is_empty() {
                    let row = &mut jacobian[place * size..][..size];
                    let partials = derivatives[place * count..].iter().zip(&mixes);
                    row.iter_mut().zip(partials).for_each(|(entry, (partial, mix))| *entry = partial * mix);
                    (row[place], row[count], row[level]) = (slack, -slack - 0.5 * bonus, -1.0);
                    jacobian[(count + index) * size + place] = mixes[place];
                }
            }
            residuals.push(mixes[chooser.places.clone()].iter().sum::<f64>() - 1.0);
        }
        residuals.push(0.0);
        Ok(residuals)
    }
}
