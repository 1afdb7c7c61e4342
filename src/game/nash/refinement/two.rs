//! Refinements for two players: the perfect equilibria as polytopes, proper equilibria, and evolutionarily stable strategies.

use std::collections::BTreeSet;

use dashu_base::BitTest;

use super::super::payoffs::Payoffs;
use super::super::set::left_open;
use super::super::{Equilibria, Equilibrium};
use super::perfection::is_undominated;
use crate::arith::interval::dyadic;
use crate::arith::lp::{Bound, Program, Verdict};
use crate::arith::{Integer, Rational, clear_denominators};
use crate::context::{Job, Route};
use crate::game::Game;
use crate::{Context, Error, Result};

/// The largest sets of `vertices` that use only strategies of one undominated mix of the player.
fn undominated_faces(
    points: &[Equilibrium],
    vertices: &[usize],
    player: usize,
    job: &Job,
) -> Result<Vec<Vec<usize>>> {
    let used = |face: &[usize]| {
        Vec::from_iter(BTreeSet::from_iter(face.iter().flat_map(|&at| &points[at].support[player]).copied()))
    };
    let (mut pending, mut seen, mut faces) = (vec![vertices.to_vec()], BTreeSet::new(), Vec::new());
    while let Some(face) = pending.pop() {
        if face.is_empty() || !seen.insert(face.clone()) {
            continue;
        } else if is_undominated(&points[0].payoffs, player, &used(&face), job)? {
            faces.push(face);
            continue;
        }
        // One strategy of a least dominated set must go.
        let mut dominated = used(&face);
        for at in (0..dominated.len()).rev() {
            let own = dominated.remove(at);
            if dominated.is_empty() || is_undominated(&points[0].payoffs, player, &dominated, job)? {
                dominated.insert(at, own);
            }
        }
        let avoiding = |own: usize| {
            face.iter().copied().filter(|&at| !points[at].support[player].contains(&own)).collect()
        };
        pending.extend(dominated.into_iter().map(avoiding));
    }
    Ok(faces)
}

/// The maximal polytopes of perfect equilibria, each as the indices of its vertices.
pub(super) fn perfect_subsets(all: &Equilibria, choosers: &[usize], job: &Job) -> Result<Vec<Vec<usize>>> {
    let mut faces = all.nash_subsets()?.to_vec();
    for &player in choosers {
        let smaller = faces.iter().map(|face| undominated_faces(all.points(), face, player, job));
        faces = smaller.collect::<Result<Vec<_>>>()?.concat();
    }
    faces.sort_by_key(|face| std::cmp::Reverse(face.len()));
    let mut maximal: Vec<Vec<usize>> = Vec::new();
    for face in faces {
        job.poll()?;
        if !maximal.iter().any(|larger| face.iter().all(|vertex| larger.binary_search(vertex).is_ok())) {
            maximal.push(face);
        }
    }
    maximal.sort();
    Ok(maximal)
}

/// The search for an ε-proper profile (Myerson) within ε of an equilibrium. Of two strategies, the second pays at least as much as
/// the first, or has at most ε times its probability. Each choice is linear in one player's mix, so the search branches on those
/// that a profile violates. ε is below every root of the minors of these programs, so their verdicts hold for all smaller ones.
fn is_proper(point: &Equilibrium, job: &Job) -> Result<bool> {
    let (payoffs, mixes) = (&point.payoffs, point.point(job)?.as_rationals().unwrap_or_default());
    let (format, mixes) =
        (&payoffs.format, [&mixes[..payoffs.format[0]], &mixes[payoffs.format[0]..]].map(clear_denominators));
    let gap = |player: usize, pair: [usize; 2]| {
        let cells = Vec::from_iter((0..format[1 - player]).map(|own| own * payoffs.strides[1 - player]));
        payoffs.advantage(player, pair[0], pair[1], &cells)
    };
    let sizes = (0..2)
        .flat_map(|player| (0..format[player]).flat_map(move |own| gap(player, [0, own])))
        .map(|entry| entry.bit_len());
    let (size, longest) = (
        format[0].max(format[1]) + 1,
        sizes.chain(mixes.iter().map(|mix| mix.1.bit_len())).max().unwrap_or(0),
    );
    let inverse =
        Integer::from(dyadic(1.into(), size * (longest + size.ilog2() as usize + 4)).denominator().clone());
    let start = |player: usize| {
        let (mut program, (shares, total)) = (Program::new(format[player]), &mixes[player]);
        for (own, share) in shares.iter().enumerate() {
            program.bound_variable(own, Bound::AtLeastOne);
            // No share exceeds its own in the equilibrium by more than ε, and they add up to 1.
            let entry = |other: usize| {
                share * &inverse + 1 - if other == own { &inverse * total } else { Integer::ZERO }
            };
            program.add_row(Bound::NonNegative, 0, (0..shares.len()).map(|other| (other, entry(other))));
        }
        program
    };
    let mut pending = vec![[start(0), start(1)]];
    'profiles: while let Some(mut programs) = pending.pop() {
        job.report("orders of strategies", pending.len(), 0);
        let mut weights = Vec::new();
        for program in &mut programs {
            let Verdict::Optimal(solution) =
                program.maximize(job, &vec![Integer::NEG_ONE; program.variables()])?
            else {
                continue 'profiles;
            };
            weights.push(solution.point.0);
        }
        for player in 0..2 {
            for (better, worse) in (0..format[player]).flat_map(|a| (0..format[player]).map(move |b| (a, b)))
            {
                let lead: Integer =
                    gap(player, [better, worse]).iter().zip(&weights[1 - player]).map(|(a, b)| a * b).sum();
                if lead > Integer::ZERO && &weights[player][worse] * &inverse > weights[player][better] {
                    let mut rarer = programs.clone();
                    rarer[player].add_row(
                        Bound::NonNegative,
                        0,
                        [(better, Integer::ONE), (worse, -&inverse)],
                    );
                    programs[1 - player].add_row(
                        Bound::NonNegative,
                        0,
                        gap(player, [worse, better]).into_iter().enumerate(),
                    );
                    pending.extend([programs, rarer]);
                    continue 'profiles;
                }
            }
        }
        return Ok(true);
    }
    Ok(false)
}

/// Whether x'Mx is positive for all x ≠ 0 whose coordinates after the first `free` are not negative. The free ones are eliminated.
/// The rest is strictly copositive exactly if each principal submatrix takes some positive vector to a positive one (Gaddum).
fn is_copositive(mut matrix: Vec<Vec<Rational>>, free: usize, job: &Job) -> Result<bool> {
    for _ in 0..free {
        job.poll()?;
        let pivot = matrix.remove(0);
        if pivot[0] <= Rational::ZERO {
            return Ok(false);
        }
        let reduced = |row: &Vec<Rational>| {
            (1..row.len()).map(|at| &row[at] - &row[0] * &pivot[at] / &pivot[0]).collect()
        };
        matrix = matrix.iter().map(reduced).collect();
    }
    let (mut pending, mut seen) = (vec![Vec::from_iter(0..matrix.len())], BTreeSet::new());
    while let Some(mut subset) = pending.pop() {
        // A row without a negative entry and with a positive diagonal can only add to the form.
        let helps = |row: usize, subset: &[usize]| {
            matrix[row][row] > Rational::ZERO && subset.iter().all(|&at| matrix[row][at] >= Rational::ZERO)
        };
        subset = Vec::from_iter(subset.iter().copied().filter(|&row| !helps(row, &subset)));
        if subset.is_empty() || !seen.insert(subset.clone()) {
            continue;
        }
        let mut program = Program::new(subset.len());
        for (at, &row) in subset.iter().enumerate() {
            program.bound_variable(at, Bound::AtLeastOne);
            let entries =
                clear_denominators(&Vec::from_iter(subset.iter().map(|&column| matrix[row][column].clone())))
                    .0;
            program.add_row(Bound::AtLeastOne, 0, entries.into_iter().enumerate());
        }
        if program.positive_shares(job)?.is_none() {
            return Ok(false);
        }
        pending.extend((0..subset.len()).map(|at| [&subset[..at], &subset[at + 1..]].concat()));
    }
    Ok(true)
}

/// Whether a symmetric equilibrium earns more against every other best response than that does against itself (Bomze).
fn is_stable(point: &Equilibrium, job: &Job) -> Result<bool> {
    let (payoffs, used): (&Payoffs, _) = (&point.payoffs, &point.support[0]);
    let best = point.best_responses(job)?.swap_remove(0);
    let shifts =
        Vec::from_iter(used[1..].iter().chain(best.iter().filter(|own| !used.contains(own))).copied());
    let both = |a: usize, b: usize| &payoffs.of_strategy(0, a)[b] + &payoffs.of_strategy(0, b)[a];
    let entry = |a: usize, b: usize| {
        Rational::from(both(a, used[0]) + both(used[0], b) - both(a, b) - both(used[0], used[0]))
    };
    is_copositive(
        shifts.iter().map(|&a| shifts.iter().map(|&b| entry(a, b)).collect()).collect(),
        used.len() - 1,
        job,
    )
}

impl Game {
    fn check_two_players(&self, subject: &str) -> Result<()> {
        match self.players() {
            2 => Ok(()),
            count => {
                Err(Error::unsupported(format!("{subject} needs two players, but the game has {count}")))
            }
        }
    }

    /// Whether an `equilibrium` of this game of two is proper. That is NP-hard, but quick for a regular or a dominated one.
    pub fn is_proper(&self, context: &Context, equilibrium: &Equilibrium) -> Result<bool> {
        let job = context.start()?;
        self.check_two_players("the test whether an equilibrium is proper")?;
        equilibrium.check_game(self, &job)?;
        let by_simpler_tests = || {
            if equilibrium.best_responses(&job)? == equilibrium.support
                && equilibrium.jacobian_sign(&job)?.is_ne()
            {
                return Ok(Some(true));
            }
            Ok((!super::is_undominated(equilibrium, &job)?).then_some(false))
        };
        job.attempt(Route::Regularity, by_simpler_tests)?.map_or_else(|| is_proper(equilibrium, &job), Ok)
    }

    /// The evolutionarily stable strategies of a symmetric game of two, each as the equilibrium in which both play it.
    pub fn stable_strategies(&self, context: &Context) -> Result<Vec<Equilibrium>> {
        let job = context.start()?;
        self.check_two_players("evolutionary stability")?;
        let all = self.equilibria(true, &job)?;
        if !all.is_complete() {
            return Err(Error::new(
                crate::ErrorKind::TimedOut,
                left_open("the symmetric equilibria").message(),
            ));
        }
        let stable = |point: &Equilibrium| {
            is_stable(point, &job).map(|is_stable| is_stable.then(|| point.clone())).transpose()
        };
        all.points().iter().filter_map(stable).collect()
    }
}
