//! The values of two axes above which a system has a solution, exactly.
//!
//! Above a point the weights obey a linear program, whose verdict holds wherever some minors keep their signs. So a point
//! of each combination of signs is judged, and the factors of those minors join the polynomials, until no new one does.

use std::cmp::Ordering;

use hashbrown::HashMap;

use super::System;
use super::kernel::Kernel;
use super::plane::{Plane, Sample};
use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::poly::Poly;
use crate::poly::factor::factor;
use crate::real::{Point, offset};

/// The points at which the polynomials have their signs.
pub(crate) struct SignCell {
    pub(crate) zero: Vec<Poly>,
    pub(crate) positive: Vec<Poly>,
    pub(crate) nonnegative: Vec<Poly>,
    pub(crate) dim: usize,
    pub(crate) point: Point,
}

/// The least and the greatest sign that each polynomial may have.
type Signs = Vec<(usize, [Ordering; 2])>;

fn holds(condition: &Signs, signs: &[Ordering]) -> bool {
    condition
        .iter()
        .all(|&(at, [least, most])| signs.get(at).is_some_and(|sign| (least..=most).contains(sign)))
}

pub(crate) struct Shadow {
    width: usize,
    matrix: Vec<Vec<Poly>>,
    plane: Plane,
    /// Whether there is a solution, where some signs hold.
    verdicts: Vec<(Signs, bool)>,
    factors: HashMap<Poly, Vec<Poly>>,
}

impl Shadow {
    /// For two axes.
    pub(crate) fn new(system: &System) -> Self {
        let (mut plane, mut verdicts) = (Plane::default(), Vec::new());
        for (axis, side) in system.sides.iter().enumerate() {
            let edge =
                |outer: Ordering| if side.is_closed || side.is_point() { outer } else { Ordering::Equal };
            let [low, high] =
                [&side.low, &side.high].map(|end| plane.index(offset(2, axis, end).normalized()));
            verdicts.push((vec![(low, [Ordering::Less, edge(Ordering::Less)])], false));
            verdicts.push((vec![(high, [edge(Ordering::Greater), Ordering::Greater])], false));
        }
        Self {
            width: system.weights + system.positive.len(),
            matrix: system.matrix(),
            plane,
            verdicts,
            factors: HashMap::new(),
        }
    }

    /// Whether there is a solution above a sample.
    fn judge(&mut self, sample: &mut Sample, job: &Job) -> Result<bool> {
        job.poll()?;
        for poly in &self.plane.polys[sample.signs.len()..] {
            sample.signs.push(sample.point.sign_of(poly, job)?);
        }
        if let Some((_, verdict)) =
            self.verdicts.iter().find(|(condition, _)| holds(condition, &sample.signs))
        {
            return Ok(*verdict);
        }
        let (finding, mut condition) =
            (Kernel::new(self.matrix.clone(), self.width, &sample.point, job)?.decide(job)?, Signs::new());
        for reason in finding.reasons.iter().filter(|reason| !reason.is_constant()).map(Poly::normalized) {
            if !self.factors.contains_key(&reason) {
                let factors = factor(&reason, job)?.into_iter().map(|(factor, _)| factor.normalized());
                self.factors.insert(reason.clone(), factors.collect());
            }
            let signed =
                self.factors[&reason].iter().map(|factor| Ok((factor, sample.point.sign_of(factor, job)?)));
            let mut signed = signed.collect::<Result<Vec<_>>>()?;
            if let Some(&zero) =
                signed.iter().filter(|(_, sign)| sign.is_eq()).min_by_key(|(factor, _)| factor.degree())
            {
                signed = vec![zero];
            }
            condition.extend(
                signed.into_iter().map(|(factor, sign)| (self.plane.index(factor.clone()), [sign; 2])),
            );
        }
        self.verdicts.push((condition, finding.vanishing.is_empty()));
        Ok(finding.vanishing.is_empty())
    }

    /// The samples above which there is a solution, and the others.
    fn divide(&mut self, job: &Job) -> Result<[Vec<Sample>; 2]> {
        loop {
            let (known, mut parts) = (self.plane.polys.len(), [Vec::new(), Vec::new()]);
            job.report("curves of a region", known, 0);
            for mut sample in self.plane.samples(job)? {
                parts[usize::from(!self.judge(&mut sample, job)?)].push(sample);
            }
            if self.plane.polys.len() == known {
                return Ok(parts);
            }
        }
    }

    /// Cells whose union is the set, the largest first. None has an idle condition, or lies within the others.
    pub(crate) fn cells(mut self, job: &Job) -> Result<Vec<SignCell>> {
        let [inside, outside] = self.divide(job)?;
        let polys = &self.plane.polys;
        let mut order = Vec::from_iter(0..polys.len());
        order.sort_by_key(|&at| (polys[at].degree(), polys[at].used_variables(), polys[at].len()));
        let count =
            |condition: &Signs| inside.iter().filter(|sample| holds(condition, &sample.signs)).count();
        let is_safe = |condition: &Signs| !outside.iter().any(|sample| holds(condition, &sample.signs));
        let mut cells: Vec<(Signs, &Sample)> = Vec::new();
        for sample in &inside {
            if cells.iter().any(|(condition, _)| holds(condition, &sample.signs)) {
                continue;
            }
            let mut condition = Signs::from_iter(order.iter().map(|&at| (at, [sample.signs[at]; 2])));
            // Inequalities go before equations, and the complicated before the simple.
            for drops_equations in [false, true] {
                for at in (0..condition.len()).rev() {
                    job.poll()?;
                    let entry = condition.remove(at);
                    if entry.1[0].is_eq() != drops_equations || !is_safe(&condition) {
                        condition.insert(at, entry);
                    }
                }
            }
            for at in 0..condition.len() {
                let (mut wider, sign) = (condition.clone(), condition[at].1[0]);
                wider[at].1 = [sign.min(Ordering::Equal), sign.max(Ordering::Equal)];
                if is_safe(&wider) && count(&wider) > count(&condition) {
                    condition = wider;
                }
            }
            cells.push((condition, sample));
        }
        for at in (0..cells.len()).rev() {
            job.poll()?;
            let cell = cells.remove(at);
            if !inside.iter().all(|sample| cells.iter().any(|(condition, _)| holds(condition, &sample.signs)))
            {
                cells.insert(at, cell);
            }
        }
        let cell = |(condition, own): (Signs, &Sample)| {
            let Sample { dim, point, .. } =
                inside.iter().find(|sample| holds(&condition, &sample.signs)).unwrap_or(own);
            let (dim, point) = (*dim, point.clone());
            let mut cell =
                SignCell { zero: Vec::new(), positive: Vec::new(), nonnegative: Vec::new(), dim, point };
            for (at, [least, most]) in condition {
                let list = match (least == most, least.is_eq()) {
                    (true, true) => &mut cell.zero,
                    (true, false) => &mut cell.positive,
                    (false, _) => &mut cell.nonnegative,
                };
                list.push(polys[at].scale(&Rational::from(if least.is_lt() { -1 } else { 1 })));
            }
            cell
        };
        let mut cells = Vec::from_iter(cells.into_iter().map(cell));
        cells.sort_by_key(|cell| std::cmp::Reverse(cell.dim));
        Ok(cells)
    }
}
