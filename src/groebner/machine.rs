//! Gröbner bases and normal forms modulo one prime, recorded on a tape when they are to be lifted.

use super::f4::{Divisions, Engine, Goal};
use super::hilbert::Series;
use super::tape::{Slot, Tape};
use super::{Order, System};
use crate::Result;
use crate::arith::kernel::LaneFields;
use crate::arith::{Integer, PrimeField};
use crate::context::{Job, Random, Route};
use crate::poly::Poly;

/// An algorithm on lists of polynomials, written for one prime.
pub(super) type Program<'a, T> = dyn Fn(&mut Machine, Vec<System>) -> Result<T> + 'a;

pub(crate) struct Machine<'a> {
    pub(crate) job: &'a Job<'a>,
    pub(crate) field: PrimeField,
    pub(crate) random: Random,
    pub(super) lanes: LaneFields,
    pub(super) tape: Option<Tape>,
}

impl<'a> Machine<'a> {
    pub(crate) fn new(field: PrimeField, random: Random, job: &'a Job<'a>) -> Self {
        Self { job, field, random, lanes: LaneFields::uniform(field), tape: None }
    }

    /// Takes polynomials over the machine's field. The tape does not know them, so in a program for
    /// `solve` they may decide what happens but never flow into the result.
    pub(crate) fn import(&self, variable_count: usize, polys: &[Poly]) -> System {
        System::from_polys(variable_count, polys, || Slot::NONE)
    }

    pub(crate) fn export(&self, system: System) -> Result<Vec<Poly>> {
        system.into_polys(self.field).map(|poly| self.job.poll().map(|()| poly)).collect()
    }

    /// Whether the run is to be repeated over QQ as a proof. Its result may then depend only on what is
    /// on the tape, and on facts that carry over from a prime to QQ.
    pub(crate) fn is_proving(&self) -> bool {
        self.tape.as_ref().is_some_and(|tape| tape.is_for_proof)
    }

    /// Runs `work` off the tape: for questions whose answer only steers the program.
    pub(crate) fn aside<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let tape = self.tape.take();
        let answer = work(self);
        self.tape = tape;
        answer
    }

    /// The reduced basis, monic and by ascending leading monomial.
    pub(crate) fn basis(&mut self, generators: &System, order: &Order) -> Result<System> {
        self.extend(&System::empty(generators.variable_count()), generators, order)
    }

    /// The reduced basis of a reduced basis for the same order together with more generators.
    pub(crate) fn extend(&mut self, basis: &System, generators: &System, order: &Order) -> Result<System> {
        Ok(self.basis_dividing(basis, generators, order, &[])?.0)
    }

    /// The reduced basis for `order` of a homogeneous ideal of which `basis` is one for another order.
    /// Both orders must give every variable the degree 1.
    pub(crate) fn convert(&mut self, basis: &System, order: &Order) -> Result<System> {
        let series = Series::of(&basis.leads(), basis.variable_count(), self.job)?;
        self.basis_with_series(basis, order, &series)
    }

    /// Whether the one homogeneous polynomial in `element` is a non-zero-divisor modulo the homogeneous
    /// ideal of `basis`: exactly if adding it multiplies the Hilbert series by 1 − t^degree.
    pub(crate) fn is_non_zero_divisor(&mut self, basis: &System, element: &System) -> Result<bool> {
        let series = Series::of(&basis.leads(), basis.variable_count(), self.job)?;
        self.reaches_series(&element.clone().chain(basis), &series.cut_by(element.degree(0), 1))
    }

    /// Whether homogeneous generators have the Hilbert series with this numerator, given that theirs
    /// is larger in the first degree where they differ. The run ends as soon as either answer is certain.
    /// A yes holds over QQ too, since a Hilbert function can only rise modulo a prime.
    pub(crate) fn reaches_series(&mut self, generators: &System, numerator: &[Integer]) -> Result<bool> {
        let count = generators.variable_count();
        self.aside(|machine| {
            let mut engine = Engine::new(machine, &Order::grevlex(count), &System::empty(count))?;
            Ok(engine
                .complete(generators, &Goal { series: Some(numerator), ..Goal::default() })?
                .reached_series)
        })
    }

    /// Like [`Machine::extend`], for an ideal between the sum and its saturation by `variables`:
    /// each new element is divided by them as far as it can be.
    ///
    /// If the generators are homogeneous and the order has only its grading, the result is saturated
    /// by the smallest variable, provided that is among `variables` and divides no lead of `basis` (Bayer).
    pub(crate) fn basis_dividing(
        &mut self,
        basis: &System,
        generators: &System,
        order: &Order,
        variables: &[usize],
    ) -> Result<(System, Divisions)> {
        let mut engine = Engine::new(self, order, basis)?;
        let outcome = engine.complete(generators, &Goal { divisors: variables, ..Goal::default() })?;
        Ok((engine.reduced_basis()?, outcome.divisions))
    }

    /// The elements that [`Machine::basis_dividing`] divides by `variable`, from those up to this
    /// degree. The generators must be homogeneous.
    pub(crate) fn first_quotients(
        &mut self,
        generators: &System,
        order: &Order,
        variable: usize,
        degree: usize,
    ) -> Result<System> {
        let mut engine = Engine::new(self, order, &System::empty(generators.variable_count()))?;
        let goal =
            Goal { divisors: &[variable], series: None, last_degree: Some(degree), quotients_only: true };
        let quotients = engine.complete(generators, &goal)?.quotients;
        Ok(engine.export(quotients))
    }

    /// The reduced grevlex basis of homogeneous generators up to a degree, and whether that is all of it.
    pub(crate) fn basis_up_to(&mut self, generators: &System, degree: usize) -> Result<(System, bool)> {
        let count = generators.variable_count();
        let mut engine = Engine::new(self, &Order::grevlex(count), &System::empty(count))?;
        let outcome = engine.complete(generators, &Goal { last_degree: Some(degree), ..Goal::default() })?;
        Ok((engine.reduced_basis()?, !outcome.cut_short))
    }

    /// The reduced basis of homogeneous generators whose series is known. Modulo an unlucky prime they
    /// miss it, and the run starts again without it.
    pub(crate) fn basis_with_series(
        &mut self,
        generators: &System,
        order: &Order,
        series: &Series,
    ) -> Result<System> {
        let job = self.job;
        let driven = job.attempt(Route::HilbertDriven, || {
            let mut engine = Engine::new(self, order, &System::empty(generators.variable_count()))?;
            let goal = Goal { series: Some(&series.numerator), ..Goal::default() };
            engine.complete(generators, &goal)?.reached_series.then(|| engine.reduced_basis()).transpose()
        })?;
        driven.map_or_else(|| self.basis(generators, order), Ok)
    }

    /// The remainder of each polynomial on division by a reduced basis.
    pub(crate) fn normal_forms(&mut self, basis: &System, polys: &System, order: &Order) -> Result<System> {
        Engine::new(self, order, basis)?.normal_forms(polys)
    }

    /// Whether the ideal of a reduced grevlex basis contains all of `polys`.
    pub(crate) fn contains(&mut self, basis: &System, polys: &System) -> Result<bool> {
        let order = Order::grevlex(basis.variable_count());
        let contains = self.aside(|machine| machine.normal_forms(basis, polys, &order))?.is_zero();
        // A remainder that is not zero modulo the prime is not zero over QQ, so only a yes needs the tape.
        if contains && self.is_proving() {
            self.normal_forms(basis, polys, &order)?;
        }
        Ok(contains)
    }
}
