//! Expands the sums, products and powers of a text within an allowance of work.
//!
//! A few characters can ask for any amount of arithmetic, so each step is priced before it runs. The
//! allowance is a constant plus a multiple of the text's length, which keeps reading linear.

use dashu_base::{BitTest, Gcd};
use smallvec::SmallVec;

use crate::arith::{Natural, Rational};
use crate::context::Job;
use crate::poly::sparse::{Coefficients, check_degree};
use crate::poly::{Exponent, Field, Poly, Ring};
use crate::{Error, Result};

// The unit of work is about one product of machine words.
const BASE_ALLOWANCE: usize = 200_000_000;
const ALLOWANCE_PER_BYTE: usize = 500;
const WORK_PER_TERM: usize = 200;
const WORK_PER_VARIABLE: usize = 8;
const WORK_PER_STORED_WORD: usize = 16;

/// A product being read. Numbers and variables stay apart from brackets, so a plain term costs no
/// polynomial arithmetic.
pub(super) struct Product {
    coefficient: Rational,
    powers: SmallVec<[(usize, Exponent); 4]>,
    degree: usize,
    brackets: Option<Box<Poly>>,
}

impl Default for Product {
    fn default() -> Self {
        Self { coefficient: Rational::ONE, powers: SmallVec::new(), degree: 0, brackets: None }
    }
}

impl Product {
    pub(super) fn negate(&mut self) {
        self.coefficient = -std::mem::take(&mut self.coefficient);
    }

    pub(super) fn multiply_by_variable(&mut self, variable: usize, exponent: usize) -> Result<()> {
        self.degree += exponent;
        check_degree(self.degree)?;
        self.powers.push((variable, exponent as Exponent));
        Ok(())
    }
}

pub(super) struct Expander<'a> {
    field: Field,
    variable_count: usize,
    allowance: usize,
    job: &'a Job<'a>,
}

impl<'a> Expander<'a> {
    pub(super) fn new(ring: &Ring, text_length: usize, job: &'a Job<'a>) -> Self {
        let allowance = BASE_ALLOWANCE.saturating_add(text_length.saturating_mul(ALLOWANCE_PER_BYTE));
        Self { field: ring.field(), variable_count: ring.variables().len(), allowance, job }
    }

    fn spend(&mut self, count: usize, each: usize) -> Result<()> {
        self.allowance = self.allowance.checked_sub(count.saturating_mul(each)).ok_or_else(|| {
            Error::limit("the expansion is too large to read; write it out, or build it by arithmetic")
        })?;
        Ok(())
    }

    fn term_work(&self, a_words: usize, b_words: usize) -> usize {
        WORK_PER_TERM
            + WORK_PER_VARIABLE * self.variable_count
            + WORK_PER_STORED_WORD * (a_words + b_words)
            + a_words.saturating_mul(b_words)
    }

    /// Multiplies by `number^exponent`, or divides by it.
    pub(super) fn scale(
        &mut self,
        product: &mut Product,
        mut number: Rational,
        exponent: usize,
        divide: bool,
    ) -> Result<()> {
        if exponent != 1 {
            let words = rational_bits(&number).saturating_mul(exponent) / 64;
            self.spend(words, words / 4)?;
            number = number.pow(exponent as isize);
        }
        if divide && number.is_zero() {
            return Err(Error::parse(format!("division by zero in {}", self.field)));
        }
        self.spend(rational_bits(&product.coefficient) / 32 + 1, rational_bits(&number) / 64 + 1)?;
        product.coefficient =
            if divide { &product.coefficient / number } else { &product.coefficient * number };
        Ok(())
    }

    pub(super) fn multiply_by_bracket(
        &mut self,
        product: &mut Product,
        base: Poly,
        exponent: usize,
    ) -> Result<()> {
        check_degree(base.degree().saturating_mul(exponent))?;
        let mut power = if exponent == 0 { Poly::one(self.field, self.variable_count) } else { base.clone() };
        self.spend(base.len(), self.term_work(words(&base), 0))?;
        for _ in 1..exponent {
            power = self.multiply(&power, &base)?;
        }
        if let Some(earlier) = product.brackets.take() {
            power = self.multiply(&earlier, &power)?;
        }
        product.brackets = Some(Box::new(power));
        Ok(())
    }

    fn multiply(&mut self, a: &Poly, b: &Poly) -> Result<Poly> {
        self.spend((a.len() * b.len()).max(1), self.term_work(words(a), words(b)))?;
        // Cancelling against the denominator takes a gcd of the whole size.
        let denominator_words = (denominator(a).bit_len() + denominator(b).bit_len()) / 64;
        self.spend(denominator_words, 4 * (words(a) + words(b)))?;
        a.mul(b, self.job)
    }

    /// Brings the coefficient into the field, which fails if p divides its denominator.
    pub(super) fn finish(&self, mut product: Product) -> Result<Product> {
        product.coefficient = self.field.element(product.coefficient)?;
        Ok(product)
    }

    /// The sum of finished products.
    pub(super) fn sum(&mut self, products: Vec<Product>) -> Result<Poly> {
        let (field, variable_count) = (self.field, self.variable_count);
        // The terms are held twice while they are sorted, in arrays that grow by doubling.
        self.job.reserve(products.len().saturating_mul(4 * variable_count * size_of::<Exponent>()))?;
        let (mut plain, mut expanded) = (Vec::new(), Vec::new());
        for mut product in products {
            match product.brackets.take() {
                None => plain.push(product),
                Some(brackets) => {
                    let term = Poly::from_terms(field, variable_count, [self.term(product)]);
                    expanded.push(self.multiply(&term, &brackets)?);
                }
            }
        }
        let term_count = plain.len() + expanded.iter().map(Poly::len).sum::<usize>();
        let denominators = plain.iter().map(|product| product.coefficient.denominator());
        self.pay_for_common_denominator(denominators.chain(expanded.iter().map(denominator)), term_count)?;
        expanded.push(Poly::from_terms(field, variable_count, plain.into_iter().map(|p| self.term(p))));
        Ok(Poly::sum(field, variable_count, expanded))
    }

    fn term(&self, product: Product) -> (SmallVec<[Exponent; 16]>, Rational) {
        let mut exponents = SmallVec::from_elem(0, self.variable_count);
        for (variable, exponent) in product.powers {
            exponents[variable] += exponent;
        }
        (exponents, product.coefficient)
    }

    /// Every term is stored over the least common denominator, which coprime ones make huge.
    fn pay_for_common_denominator<'n>(
        &mut self,
        denominators: impl Iterator<Item = &'n Natural>,
        term_count: usize,
    ) -> Result<()> {
        let mut common = Natural::ONE;
        for denominator in denominators.filter(|denominator| !denominator.is_one()) {
            let words_before = common.bit_len() / 64;
            self.spend(words_before, denominator.bit_len() / 64 + WORK_PER_STORED_WORD)?;
            common *= denominator / (&common).gcd(denominator);
            self.spend(term_count, WORK_PER_STORED_WORD * (common.bit_len() / 64 - words_before))?;
        }
        Ok(())
    }
}

fn rational_bits(value: &Rational) -> usize {
    value.numerator().bit_len() + value.denominator().bit_len()
}

fn denominator(poly: &Poly) -> &Natural {
    static ONE: Natural = Natural::ONE;
    match poly.coefficients() {
        Coefficients::Modular(..) => &ONE,
        Coefficients::Rational(_, denominator) => denominator,
    }
}

/// The machine words of the largest coefficient.
fn words(poly: &Poly) -> usize {
    match poly.coefficients() {
        Coefficients::Modular(..) => 1,
        Coefficients::Rational(numerators, denominator) => {
            (numerators.iter().map(BitTest::bit_len).max().unwrap_or(0) + denominator.bit_len()) / 64 + 1
        }
    }
}
