//! Expands the sums, products and powers of a text, and prices each step for the allowance.

use dashu_base::{BitTest, Gcd};
use smallvec::SmallVec;

use super::allowance::{Allowance, WORK_PER_STORED_WORD};
use super::number::check_digits;
use crate::arith::{Integer, Natural, Rational};
use crate::poly::sparse::{Coefficients, check_degree};
use crate::poly::{Exponent, Field, Poly, Ring};
use crate::{Error, Result};

const WORK_PER_TERM: usize = 200;
/// Every term holds an exponent for each variable of the ring.
const WORK_PER_VARIABLE: usize = 4;
/// What a term takes while it is collected, beside its exponents and digits.
const BYTES_PER_TERM: usize = 256;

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
        self.powers.extend((exponent > 0).then_some((variable, exponent as Exponent)));
        Ok(())
    }
}

/// The finished products of a sum, without brackets and with them.
#[derive(Default)]
pub(super) struct Summands {
    plain: Vec<Product>,
    expanded: Vec<Poly>,
}

pub(super) struct Expander<'a, 'job> {
    field: Field,
    variable_count: usize,
    pub(super) allowance: &'a mut Allowance<'job>,
}

impl<'a, 'job> Expander<'a, 'job> {
    pub(super) fn new(ring: &Ring, allowance: &'a mut Allowance<'job>) -> Self {
        Self { field: ring.field(), variable_count: ring.variables().len(), allowance }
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
            self.allowance.spend(words, words / 4 + WORK_PER_STORED_WORD)?;
            number = number.pow(exponent as isize);
        }
        if divide && number.is_zero() {
            return Err(Error::parse(format!("division by zero in {}", self.field)));
        }
        self.allowance
            .spend(rational_bits(&product.coefficient) / 32 + 1, rational_bits(&number) / 64 + 1)?;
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
        self.allowance.spend(base.len(), self.term_work(words(&base), 0))?;
        let mut power = if exponent == 0 { Poly::one(self.field, self.variable_count) } else { base.clone() };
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
        self.allowance.spend(a.len().saturating_mul(b.len()) + 1, self.term_work(words(a), words(b)))?;
        // Cancelling against the denominator takes a gcd of the whole size.
        let denominator_words = (denominator(a).bit_len() + denominator(b).bit_len()) / 64;
        self.allowance.spend(denominator_words, 4 * (words(a) + words(b)))?;
        a.mul(b, self.allowance.job())
    }

    /// Adds a product to a sum. It fails if p divides the coefficient's denominator.
    pub(super) fn finish(&mut self, mut product: Product, summands: &mut Summands) -> Result<()> {
        product.coefficient = self.field.element(product.coefficient)?;
        self.allowance.spend(self.variable_count, WORK_PER_VARIABLE)?;
        let Some(brackets) = product.brackets.take() else {
            return self.allowance.push(&mut summands.plain, product);
        };
        let expanded = match product.degree == 0 && product.coefficient.is_one() {
            true => *brackets,
            false => {
                let term = Poly::from_terms(self.field, self.variable_count, [self.term(product)]);
                self.multiply(&term, &brackets)?
            }
        };
        self.allowance.push(&mut summands.expanded, expanded)
    }

    /// The quotient of two products, plus the `earlier` ones. It is not in lowest terms.
    pub(super) fn add_fraction(
        &mut self,
        products: [Product; 2],
        earlier: Option<[Poly; 2]>,
    ) -> Result<[Poly; 2]> {
        let [above, below] = products.map(|product| {
            let mut alone = Summands::default();
            self.finish(product, &mut alone).and_then(|()| self.sum(alone))
        });
        let (above, below) = (above?, below?);
        Ok(match earlier {
            None => [above, below],
            Some([sum, common]) if common == below => [&sum + &above, below],
            Some([sum, common]) => [
                &self.multiply(&sum, &below)? + &self.multiply(&above, &common)?,
                self.multiply(&common, &below)?,
            ],
        })
    }

    /// The numerator of the sum, and its denominator if there is a fraction.
    pub(super) fn plus_fraction(
        &mut self,
        whole: Poly,
        fraction: Option<[Poly; 2]>,
    ) -> Result<(Poly, Option<Poly>)> {
        let Some([above, below]) = fraction else { return Ok((whole, None)) };
        Ok((&self.multiply(&whole, &below)? + &above, Some(below)))
    }

    /// The outermost sum, which is a piece of its own and earns by the whole text's `length`.
    pub(super) fn total(&mut self, summands: Summands, length: usize) -> Result<Poly> {
        self.allowance.earn(length);
        let poly = self.sum(summands)?;
        self.allowance.end_piece();
        if let Coefficients::Rational(numerators, denominator) = poly.coefficients() {
            check_digits(numerators, denominator)?;
        }
        Ok(poly)
    }

    pub(super) fn sum(&mut self, Summands { plain, mut expanded }: Summands) -> Result<Poly> {
        if !plain.is_empty() {
            let denominators = plain.iter().map(|product| product.coefficient.denominator());
            self.common_denominator(denominators, plain.len())?;
            let terms = plain.into_iter().map(|product| self.term(product));
            let poly = Poly::from_terms(self.field, self.variable_count, terms);
            if expanded.is_empty() {
                return Ok(poly);
            }
            self.allowance.push(&mut expanded, poly)?;
        }
        if expanded.len() == 1 { Ok(expanded.remove(0)) } else { self.add_up(expanded) }
    }

    /// Clears the denominators first, because each sum of two fractions would take a gcd of its own.
    fn add_up(&mut self, parts: Vec<Poly>) -> Result<Poly> {
        let term_count = parts.iter().map(Poly::len).sum();
        let common = self.common_denominator(parts.iter().map(denominator), term_count)?;
        let (common_words, widest) = (common.bit_len() / 64, parts.iter().map(words).max().unwrap_or(0));
        for part in &parts {
            self.allowance.spend(part.len(), self.term_work(words(part), common_words) + widest)?;
        }
        self.allowance.spend(common_words, 4 * (common_words + widest))?;
        let factor = Rational::from(common.clone());
        let integral = parts.into_iter().map(|part| part.scale(&factor));
        let sum = Poly::sum(self.field, self.variable_count, integral);
        Ok(sum.scale(&Rational::from_parts(Integer::ONE, common)))
    }

    fn term(&self, product: Product) -> (SmallVec<[Exponent; 16]>, Rational) {
        let mut exponents = SmallVec::from_elem(0, self.variable_count);
        for (variable, exponent) in product.powers {
            exponents[variable] += exponent;
        }
        (exponents, product.coefficient)
    }

    /// Pays and makes room for terms over their least common denominator, which coprime ones make huge.
    fn common_denominator<'n>(
        &mut self,
        denominators: impl Iterator<Item = &'n Natural>,
        term_count: usize,
    ) -> Result<Natural> {
        let mut common = Natural::ONE;
        for denominator in denominators.filter(|denominator| !denominator.is_one()) {
            let words_before = common.bit_len() / 64;
            self.allowance.spend(words_before, denominator.bit_len() / 64 + WORK_PER_STORED_WORD)?;
            common *= denominator / (&common).gcd(denominator);
            self.allowance
                .spend(term_count, WORK_PER_STORED_WORD * (common.bit_len() / 64 - words_before))?;
        }
        // The terms are held twice while they are sorted, in arrays that grow by doubling.
        let each = BYTES_PER_TERM + 4 * self.variable_count * size_of::<Exponent>() + common.bit_len() / 4;
        self.allowance.make_room(term_count.saturating_mul(each))?;
        Ok(common)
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
