//! The Hilbert polynomial and the genus, the singular locus, and a test of smoothness that lists no minors.
//!
//! Along a minimal prime of dimension d, a scheme is smooth exactly where the kernel of its Jacobian has dimension d. That holds
//! wherever the kernel misses a subspace of codimension d. The points where it does not are the support of a module, which a basis
//! gives when the module is written as an ideal in more variables. For a fit subspace they are fewer, and their primes come next.

use super::{Ideal, RawIdeal};
use crate::arith::{Integer, PrimeField, Rational};
use crate::context::{Job, Random, Route};
use crate::groebner::hilbert::{Series, minimal_monomials};
use crate::poly::exterior::minors;
use crate::poly::{Field, Poly, Polynomial, Ring};
use crate::{Context, Error, Result};

/// Of the numbers that span a subspace.
const LARGEST_SLOPE: i64 = 99;

impl Series {
    /// In one variable.
    fn polynomial(&self, variable_count: usize, job: &Job) -> Result<Poly> {
        let (dim, mut numerator) = (self.dim.max(0) as usize, self.numerator.clone());
        for _ in dim..variable_count {
            job.poll()?;
            (1..numerator.len()).for_each(|at| numerator[at] = &numerator[at] + &numerator[at - 1]);
            numerator.pop();
        }
        let constant = |value: Rational| Poly::constant(Field::Rationals, 1, &value);
        let binomial = |(shift, coefficient): (usize, Integer)| {
            (1..dim).try_fold(constant(coefficient.into()), |product, step| {
                let factor =
                    &Poly::variable(Field::Rationals, 1, 0) + &constant((step as i64 - shift as i64).into());
                product.mul(&factor.scale(&(Rational::ONE / Rational::from(step))), job)
            })
        };
        let terms = numerator.into_iter().enumerate().filter(|_| dim > 0).map(binomial);
        Ok(Poly::sum(Field::Rationals, 1, terms.collect::<Result<Vec<_>>>()?))
    }
}

impl Ideal {
    fn is_homogeneous(&self, context: &Context) -> Result<bool> {
        let seems = |ideal: &Self| ideal.generators().iter().all(Polynomial::is_homogeneous);
        Ok(seems(self) || seems(&self.groebner_basis(context)?))
    }

    /// The Hilbert polynomial, in `QQ[t]`, of the projective scheme of a homogeneous ideal, and of the projective closure of any other.
    pub fn hilbert_polynomial(&self, context: &Context) -> Result<Polynomial> {
        let (job, count) = (context.start()?, self.ring().free_count());
        let (is_homogeneous, series) = (self.is_homogeneous(context)?, self.series(&job)?);
        let poly = if is_homogeneous {
            series.polynomial(count, &job)
        } else {
            series.of_cone().polynomial(count + 1, &job)
        };
        Ok(Polynomial::from_poly(&Ring::from_parts(Field::Rationals, vec!["t".into()]), poly?))
    }

    /// The arithmetic genus (−1)^r (P(0) − 1), for the [`Ideal::hilbert_polynomial`] P of degree r. Undefined for an empty scheme.
    pub fn genus(&self, context: &Context) -> Result<i64> {
        let polynomial = self.hilbert_polynomial(context)?;
        let dim = polynomial
            .degree()
            .ok_or_else(|| Error::undefined("the projective scheme is empty, so it has no genus"))?;
        let at_zero = polynomial
            .poly()
            .coefficient_in(0, 0)
            .terms()
            .next()
            .map_or(Integer::ZERO, |(_, value)| value.floor());
        i64::try_from((at_zero - 1) * if dim % 2 == 0 { 1 } else { -1 })
            .map_err(|_| Error::limit("the genus does not fit 64 bits"))
    }

    /// An ideal whose zeros are the points where this one's affine scheme is not smooth. If all its minimal primes have one
    /// codimension, it is the sum with the Jacobian's minors of that size. [`Ideal::is_smooth`] needs none of them.
    pub fn singular_locus(&self, context: &Context) -> Result<Self> {
        let (count, raw) = (self.ring().free_count(), self.raw());
        self.derived(context, |job| {
            let primes = self
                .primes(job)?
                .into_iter()
                .map(|prime| Ok((Self::from_raw(self.ring(), prime.clone()).series(job)?.dim, prime)));
            let (primes, jacobian, mut parts) =
                (primes.collect::<Result<Vec<_>>>()?, raw.jacobian(count), Vec::new());
            for equal in primes.chunk_by(|a, b| a.0 == b.0) {
                let own = match equal.len() == primes.len() {
                    true => raw.clone(),
                    false => raw.intersection_of(
                        &Vec::from_iter(equal.iter().map(|(_, prime)| prime.clone())),
                        job,
                    )?,
                };
                let one = Poly::one(raw.field(), raw.variable_count());
                parts.push(own.extended(&minors(&jacobian, count - equal[0].0 as usize, one, job)?, job)?);
            }
            raw.intersection_of(&parts, job)
        })
    }

    /// Whether the affine scheme is smooth, or with `is_projective` the projective scheme of a homogeneous ideal. So it must be
    /// reduced, and its components disjoint. An empty one is smooth.
    pub fn is_smooth(&self, context: &Context, is_projective: bool) -> Result<bool> {
        self.ring().check_no_fractions("a test of smoothness")?;
        let (job, raw) = (&context.start()?, self.raw());
        if is_projective && !self.is_homogeneous(context)? {
            return Err(Error::undefined(
                "the ideal is not homogeneous, so it has no projective scheme; ask about the affine one",
            ));
        }
        let by_image = || {
            if raw.field() != Field::Rationals {
                return Ok(None);
            }
            let field = PrimeField::random(&mut job.random(raw.generators()));
            let images = raw.generators().iter().map(|poly| poly.modulo(field)).collect::<Option<_>>();
            images
                .map(|images| {
                    RawIdeal::new(Field::Prime(field), raw.variable_count(), images)
                        .is_smooth(is_projective.into(), job)
                })
                .transpose()
        };
        job.attempt_by_chance(Route::SmoothImage, by_image)?
            .map_or_else(|| raw.is_smooth(is_projective.into(), job), Ok)
    }
}

/// The quotient of a free module over the ring modulo a prime, by some rows. It is held as the ideal of the prime, the rows in
/// one new variable for each column, and the products of two new variables.
struct Module<'a> {
    prime: &'a RawIdeal,
    width: usize,
    ideal: RawIdeal,
}

impl<'a> Module<'a> {
    /// From the first `width` columns.
    fn new(prime: &'a RawIdeal, rows: &[Vec<Poly>], width: usize, job: &Job) -> Result<Self> {
        let (field, old) = (prime.field(), prime.variable_count());
        let (wide, new) = (
            |poly: &Poly| poly.rename(old + width, |at| at),
            |at: usize| Poly::variable(field, old + width, old + at),
        );
        let mut generators = Vec::from_iter(prime.generators().iter().map(wide));
        for row in rows {
            let terms = (0..width).map(|at| wide(&row[at]).mul(&new(at), job));
            generators.push(Poly::sum(field, old + width, terms.collect::<Result<Vec<_>>>()?));
        }
        for (first, second) in (0..width).flat_map(|first| (first..width).map(move |second| (first, second)))
        {
            generators.push(new(first).mul(&new(second), job)?);
        }
        Ok(Self { prime, width, ideal: RawIdeal::new(field, old + width, generators) })
    }

    fn rank(&self, job: &Job) -> Result<usize> {
        Ok(self.ideal.degree(job)? / self.prime.degree(job)? - 1)
    }

    /// That of its support.
    fn dim(&self, job: &Job) -> Result<i64> {
        let (old, leads) = (self.prime.variable_count(), self.ideal.leads(job)?);
        (old..old + self.width).try_fold(-1, |most: i64, column| {
            let own = leads
                .iter()
                .filter(|lead| lead[column] < 2 && (old..lead.len()).all(|at| at == column || lead[at] == 0));
            let own = minimal_monomials(own.map(|lead| lead[..old].to_vec()).collect(), job)?;
            Ok(most.max(Series::of(&own, old, job)?.dim))
        })
    }

    /// The annihilator of the last generator.
    fn last_annihilator(&self, job: &Job) -> Result<RawIdeal> {
        let (old, last) = (self.prime.variable_count(), self.ideal.variable_count() - 1);
        let left = self.ideal.eliminate(&Vec::from_iter(old..last), job)?;
        let factors = left.generators().iter().map(|poly| poly.coefficient_in(last, 1).rename(old, |at| at));
        Ok(self.prime.sibling(factors.chain(self.prime.generators().iter().cloned()).collect()))
    }
}

/// The matrix on a random subspace of dimension `width`.
fn restricted(rows: &[Vec<Poly>], count: usize, width: usize, random: &mut Random) -> Vec<Vec<Poly>> {
    let mut order = Vec::from_iter(0..count);
    (1..count).for_each(|at| order.swap(at, random.below(at as u64 + 1) as usize));
    let slopes = Vec::from_iter(
        (0..width * (count - width)).map(|_| Rational::from(random.between(-LARGEST_SLOPE, LARGEST_SLOPE))),
    );
    let entry = |row: &[Poly], column: usize| {
        let others = order[width..].iter().zip(&slopes[column * (count - width)..]);
        others.fold(row[order[column]].clone(), |sum, (&at, slope)| &sum + &row[at].scale(slope))
    };
    rows.iter().map(|row| (0..width).map(|column| entry(row, column)).collect()).collect()
}

impl RawIdeal {
    /// In the first `count` variables.
    fn jacobian(&self, count: usize) -> Vec<Vec<Poly>> {
        self.generators().iter().map(|poly| (0..count).map(|at| poly.derivative(at)).collect()).collect()
    }

    /// Whether it is smooth but for a set of a dimension below `least`.
    fn is_smooth(&self, least: i64, job: &Job) -> Result<bool> {
        let (count, mut random) = (self.variable_count(), job.random(self.generators()));
        let (jacobian, mut pending) = (self.jacobian(count), Vec::new());
        for prime in self.minimal_primes(job)? {
            pending.push((prime.dim(job)? as usize, prime));
        }
        while let Some((wanted, prime)) = pending.pop() {
            job.report("testing smoothness, primes left", pending.len(), 0);
            let dim = prime.dim(job)?;
            if dim < least {
                continue;
            }
            let rows = restricted(&jacobian, count, count - wanted, &mut random);
            let mut module = Module::new(&prime, &rows, count - wanted, job)?;
            if module.dim(job)? == dim {
                if Module::new(&prime, &jacobian, count, job)?.rank(job)? > wanted {
                    return Ok(false);
                }
                pending.push((wanted, prime.clone()));
                continue;
            }
            while module.dim(job)? >= least {
                let support = module.last_annihilator(job)?;
                if support.dim(job)? >= least {
                    pending.extend(support.minimal_primes(job)?.into_iter().map(|part| (wanted, part)));
                }
                module = Module::new(&prime, &rows, module.width - 1, job)?;
            }
        }
        Ok(true)
    }
}
