//! The equilibria in batches, each of which knows where the search goes on. So none has to be kept.

use std::fmt;
use std::sync::Arc;

use super::equilibria::choosers;
use super::findings::Findings;
use super::payoffs::{Payoffs, Support};
use super::share::Share;
use super::symmetry::Group;
use super::{Count, Equilibria, Equilibrium, agenda, bimatrix, pure, supports};
use crate::context::Job;
use crate::game::Game;
use crate::{Context, Error, Result};

struct Subject {
    game: Game,
    payoffs: Arc<Payoffs>,
    alive: Support,
}

#[derive(Clone)]
enum Rest {
    Two([usize; 2], bimatrix::Agenda),
    Several(agenda::Agenda),
}

/// Some equilibria of a game, and the place of the next, from [`Game::first_equilibria`].
#[derive(Clone)]
pub struct EquilibriumBatch {
    subject: Arc<Subject>,
    equilibria: Equilibria,
    rest: Option<Rest>,
}

impl Subject {
    /// Symmetry is left unused, since the orbits that are done would have to be kept.
    fn search<'a>(&'a self, job: &'a Job<'a>) -> Result<supports::Search<'a>> {
        supports::Search::new(&self.payoffs, &self.alive, &Group::default(), Share::WHOLE, job)
    }

    /// Finds the pure equilibria.
    fn start(game: &Game, found: &mut Findings, job: &Job) -> Result<(Self, Option<Rest>)> {
        job.poll()?;
        let values = game.rational_payoffs("a Nash equilibrium")?;
        let payoffs = Arc::new(Payoffs::new(game.format(), &values, job)?);
        for profile in pure::profiles(game.format(), &values, job)? {
            found.add_point(Equilibrium::pure(&payoffs, &profile?), job)?;
        }
        let subject = Self { game: game.clone(), alive: payoffs.surviving_strategies(job)?, payoffs };
        let rest = match choosers(game.format())[..] {
            [] | [_] => None,
            [first, second] => Some(Rest::Two([first, second], bimatrix::Agenda::Start)),
            _ => Some(Rest::Several(subject.search(job)?.agenda()?.0)),
        };
        Ok((subject, rest))
    }

    fn step(&self, rest: Rest, found: &mut Findings, job: &Job) -> Result<Option<Rest>> {
        match rest {
            Rest::Two(players, agenda) => {
                Ok(bimatrix::step(&self.payoffs, &self.alive, players, agenda, found, job)?
                    .map(|agenda| Rest::Two(players, agenda)))
            }
            Rest::Several(mut agenda) => {
                let search = self.search(job)?;
                let is_left = search.step(&mut agenda, found)?;
                search.solve_undecided(found)?;
                Ok(is_left.then_some(Rest::Several(agenda)))
            }
        }
    }
}

impl Game {
    /// The first batch of a stream of the Nash equilibria, which has the pure ones. Undefined over ZZ/p and with parameters.
    ///
    /// Where at most two players have a choice, the batches hold each extreme equilibrium once. Otherwise they hold the points and
    /// the continua of [`Game::nash_equilibria`], though the point of a continuum may be another.
    pub fn first_equilibria(&self, context: &Context) -> Result<EquilibriumBatch> {
        let (job, mut found) = (context.start()?, Findings::default());
        let (subject, rest) = Subject::start(self, &mut found, &job)?;
        Ok(EquilibriumBatch {
            subject: subject.into(),
            equilibria: Equilibria::some(self, found, &job)?,
            rest,
        })
    }

    /// Counts the points of that stream, and keeps none. So where at most two players have a choice it counts the extreme equilibria,
    /// and otherwise all, of which there may be infinitely many. At the time limit it fails.
    pub fn count_equilibria(&self, context: &Context) -> Result<Count> {
        let (job, mut found, mut count) = (context.start()?, Findings::default(), 0);
        let (subject, mut rest) = Subject::start(self, &mut found, &job)?;
        while found.families.is_empty() {
            count += found.points.drain(..).len();
            job.report("counting equilibria", count, 0);
            let Some(left) = rest else { return Ok(Count::Finite(count)) };
            rest = subject.step(left, &mut found, &job)?;
        }
        Ok(Count::Infinite)
    }
}

impl EquilibriumBatch {
    /// Those of this batch, which may be none. They are marked as not complete, and it can be undecided whether a point is isolated.
    pub fn equilibria(&self) -> &Equilibria {
        &self.equilibria
    }

    /// Whether the stream ends here.
    pub fn is_last(&self) -> bool {
        self.rest.is_none()
    }

    /// The next batch; undefined after the last. This one stays as it is, so a call that fails can be repeated.
    pub fn next(&self, context: &Context) -> Result<Self> {
        let (job, mut found) = (context.start()?, Findings::default());
        let rest = self.rest.clone().ok_or_else(|| Error::undefined("the last batch has no next"))?;
        let rest = self.subject.step(rest, &mut found, &job)?;
        Ok(Self {
            subject: Arc::clone(&self.subject),
            equilibria: Equilibria::some(&self.subject.game, found, &job)?,
            rest,
        })
    }
}

impl fmt::Debug for EquilibriumBatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EquilibriumBatch")
            .field("equilibria", &self.equilibria)
            .field("is_last", &self.is_last())
            .finish()
    }
}
