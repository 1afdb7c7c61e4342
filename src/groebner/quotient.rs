//! The quotient by an ideal of dimension 0 modulo a prime, as a vector space on the standard monomials.
//!
//! The powers of an element come from its multiplication matrix; their first linear dependency is
//! its minimal polynomial (Krylov).

use hashbrown::HashMap;

use super::{Machine, Order, System};
use crate::Result;
use crate::arith::PrimeField;
use crate::arith::echelon::Echelon;
use crate::arith::kernel::{LANES, LaneFields, Sums, add_scaled};
use crate::context::Job;
use crate::poly::sparse::{grevlex, monomial_divides};
use crate::poly::{Exponent, Field, Poly};

pub(crate) struct Quotient<'a> {
    basis: &'a System,
    field: PrimeField,
    /// The standard monomials in ascending order, so that 1 is the first.
    monomials: Vec<Vec<Exponent>>,
    index: HashMap<Vec<Exponent>, usize>,
}

/// The image of a standard monomial under a multiplication.
enum Image {
    Standard(usize),
    Dense(Vec<u32>),
}

impl<'a> Quotient<'a> {
    /// `basis` is the reduced grevlex basis of an ideal of dimension 0.
    pub(crate) fn new(basis: &'a System, machine: &Machine) -> Result<Self> {
        let (leads, variable_count) = (basis.leads(), basis.variable_count());
        let (mut monomials, mut next) = (vec![vec![0; variable_count]], 0);
        while next < monomials.len() {
            machine.job.poll()?;
            // Raising no variable before the last one that occurs reaches each monomial once.
            for variable in monomials[next].iter().rposition(|&power| power > 0).unwrap_or(0)..variable_count
            {
                let mut multiple = monomials[next].clone();
                multiple[variable] += 1;
                if !leads
                    .iter()
                    .any(|lead| lead[variable] == multiple[variable] && monomial_divides(lead, &multiple))
                {
                    monomials.push(multiple);
                }
            }
            next += 1;
        }
        monomials.sort_by(|a, b| grevlex(a, b));
        let index = monomials.iter().cloned().zip(0..).collect();
        Ok(Self { basis, field: machine.field, monomials, index })
    }

    /// The dimension as a vector space, which is the ideal's degree.
    pub(crate) fn len(&self) -> usize {
        self.monomials.len()
    }

    /// The polynomial with these coordinates.
    pub(crate) fn poly(&self, coordinates: &[u32]) -> Poly {
        Poly::from_residues(
            self.field,
            self.basis.variable_count(),
            self.monomials.iter().zip(coordinates.iter().copied()),
        )
    }

    /// The coordinates of each polynomial.
    pub(crate) fn coordinates(&self, polys: &[Poly], machine: &mut Machine) -> Result<Vec<Vec<u32>>> {
        let variable_count = self.basis.variable_count();
        let polys = machine.import(variable_count, polys);
        let forms = machine
            .aside(|machine| machine.normal_forms(self.basis, &polys, &Order::grevlex(variable_count)))?;
        let position: Vec<usize> = (0..forms.monomial_count() as u32)
            .map(|monomial| self.index[forms.exponents(monomial)])
            .collect();
        let dense = forms.polys.iter().map(|form| {
            let mut coordinates = vec![0; self.len()];
            form.terms.iter().for_each(|term| coordinates[position[term.monomial as usize]] = term.value);
            coordinates
        });
        Ok(dense.collect())
    }

    fn multiplication(&self, element: &Poly, machine: &mut Machine) -> Result<Vec<Image>> {
        let (mut standard, mut others) = (Vec::new(), Vec::new());
        for monomial in &self.monomials {
            machine.job.poll()?;
            let product = element.mul(&Poly::monomial(Field::Prime(self.field), monomial), machine.job)?;
            let is_monomial = product.len() == 1 && product.coefficient(0).is_one();
            let position = is_monomial.then(|| self.index.get(product.exponents(0)).copied()).flatten();
            others.extend(position.is_none().then_some(product));
            standard.push(position);
        }
        let mut dense = self.coordinates(&others, machine)?.into_iter();
        Ok(standard
            .into_iter()
            .filter_map(|position| position.map(Image::Standard).or_else(|| dense.next().map(Image::Dense)))
            .collect())
    }

    /// The minimal polynomial of `element`, and how each of `targets` is written in its powers.
    pub(crate) fn powers(&self, element: &Poly, targets: &[Poly], machine: &mut Machine) -> Result<Powers> {
        let (size, job, field) = (self.len(), machine.job, self.field);
        job.reserve(size.saturating_mul(size).saturating_mul(12))?;
        let (matrix, targets) = (self.multiplication(element, machine)?, self.coordinates(targets, machine)?);
        // Beside each power stands its exponent, the highest first, so a dependency leads with its last power.
        let width = 2 * size + LANES + 1;
        let mut span =
            Span { echelon: Echelon::new(&machine.lanes, width), sums: vec![Sums::default(); width], job };
        let mut vectors =
            vec![std::iter::once(1).chain(std::iter::repeat_n(0, size - 1)).collect::<Vec<u32>>()];
        let minimal_polynomial = loop {
            let first = vectors.len() - 1;
            job.report("minimal polynomial, degree", first, size);
            for lane in 0..LANES.min(size + 1 - first) {
                span.load(lane, &vectors[first + lane]);
                span.sums[width - 1 - first - lane].0[lane] = 1;
                vectors.push(apply(&matrix, &vectors[first + lane], field, job)?);
            }
            if let Some(relation) = span.insert(size)? {
                break relation;
            }
        };
        vectors.truncate(minimal_polynomial.len());
        let expressions = span.express(&targets, size, &machine.lanes)?;
        Ok(Powers { field, minimal_polynomial, expressions, vectors })
    }
}

fn apply(matrix: &[Image], vector: &[u32], field: PrimeField, job: &Job) -> Result<Vec<u32>> {
    job.poll()?;
    let mut sums = vec![0; vector.len()];
    for (image, &entry) in matrix.iter().zip(vector).filter(|&(_, &entry)| entry != 0) {
        match image {
            Image::Standard(position) => {
                sums[*position] = u64::from(field.add(field.reduce(sums[*position]), entry))
            }
            Image::Dense(row) => add_scaled(field, &mut sums, row, entry),
        }
    }
    Ok(sums.into_iter().map(|sum| field.reduce(sum)).collect())
}

/// The span of the powers so far. The last column stands for the power 0, the one before for 1, ….
struct Span<'a> {
    echelon: Echelon<'a>,
    sums: Vec<Sums>,
    job: &'a Job<'a>,
}

impl Span<'_> {
    fn load(&mut self, lane: usize, vector: &[u32]) {
        self.sums.iter_mut().zip(vector).for_each(|(sum, &entry)| sum.0[lane] = entry.into());
    }

    /// The coefficients, by ascending power, of a row that is zero in the coordinates.
    fn relation(&self, row: impl Iterator<Item = (u32, u32)>) -> Vec<u32> {
        let mut coefficients = Vec::new();
        for (column, entry) in row {
            let power = self.sums.len() - 1 - column as usize;
            coefficients.resize(coefficients.len().max(power + 1), 0);
            coefficients[power] = entry;
        }
        coefficients
    }

    /// Adds the loaded rows, and returns the first dependency if there is one.
    fn insert(&mut self, size: usize) -> Result<Option<Vec<u32>>> {
        let block = self.echelon.reduce(0, &mut self.sums, self.job)?;
        let pivots = self.echelon.insert(block, self.echelon.groups().len(), &mut self.sums, self.job)?;
        let dependent = pivots.iter().position(|pivot| pivot.is_some_and(|column| column as usize >= size));
        Ok(dependent
            .zip(self.echelon.groups().last())
            .map(|(lane, group)| self.relation(group.block.row(lane))))
    }

    fn express(
        &mut self,
        targets: &[Vec<u32>],
        size: usize,
        lanes: &LaneFields,
    ) -> Result<Vec<Option<Vec<u32>>>> {
        let (field, mut expressions) = (lanes.fields()[0], Vec::new());
        for targets in targets.chunks(LANES) {
            targets.iter().enumerate().for_each(|(lane, target)| self.load(lane, target));
            let block = self.echelon.reduce(0, &mut self.sums, self.job)?;
            expressions.extend((0..targets.len()).map(|lane| {
                let in_span = block.row(lane).all(|(column, _)| column as usize >= size);
                in_span
                    .then(|| self.relation(block.row(lane).map(|(column, entry)| (column, field.neg(entry)))))
            }));
        }
        Ok(expressions)
    }
}

/// The subalgebra that one element generates. Polynomials in it are listed by ascending degree.
pub(crate) struct Powers {
    field: PrimeField,
    /// Monic.
    pub(crate) minimal_polynomial: Vec<u32>,
    /// Each target as a polynomial in the element, if it is one.
    pub(crate) expressions: Vec<Option<Vec<u32>>>,
    vectors: Vec<Vec<u32>>,
}

impl Powers {
    /// The coordinates of `polynomial`, of at most the minimal polynomial's degree, at the element.
    pub(crate) fn evaluate(&self, polynomial: &[u32]) -> Vec<u32> {
        let mut sums = vec![0; self.vectors[0].len()];
        self.vectors
            .iter()
            .zip(polynomial)
            .for_each(|(vector, &factor)| add_scaled(self.field, &mut sums, vector, factor));
        sums.into_iter().map(|sum| self.field.reduce(sum)).collect()
    }
}
