//! Ideals as text: lists of generators, and input for Macaulay2, Singular and msolve.
//!
//! Those programs reserve thousands of names between them, and more with each package. So a variable
//! keeps its name only if it has a shape that none of them reserves, and is `var<index>` otherwise.

use std::fmt::Write;

use super::Ideal;
use crate::poly::text::{PolyText, parse_fraction_list};
use crate::poly::{Poly, Ring};
use crate::{Error, Result};

/// Longer names that are free in all three programs. Macaulay2 has `chi`, `pi` and `zeta`.
const FREE_WORDS: &str = "alpha beta gamma delta eps epsilon eta theta iota kappa lambda mu nu xi rho sigma \
                          tau upsilon phi psi omega";

impl Ideal {
    /// The ideal of the generators that [`Ring::parse_polynomials`] reads from `text`.
    pub fn parse(ring: &Ring, text: &str) -> Result<Self> {
        Ok(Self::from_polys(
            ring,
            parse_fraction_list(ring, text)?.into_iter().map(|each| each.numerator).collect(),
        ))
    }

    /// Macaulay2 input that defines the ring `R` and the ideal `I`. `p_0_1` becomes `p_{0,1}`, as in
    /// the package `GameTheory`. A variable whose name could be reserved is renamed, with a comment.
    pub fn to_macaulay2(&self) -> String {
        let variables = self.ring().variables();
        let mut stems: Vec<&str> =
            variables.iter().filter_map(|name| Some(name.split_once('_')?.0)).collect();
        stems.sort_unstable();
        // A symbol cannot be a variable and also carry subscripts.
        let plain = portable_names(variables, |name| stems.binary_search(&name).is_ok());
        let (declared, names): (Vec<String>, Vec<String>) =
            plain.iter().map(|name| subscripted(name)).unzip();
        let (declared, field) = match declared.split_at(self.ring().free_count()) {
            (free, []) => (free, self.ring().field().to_string()),
            (free, inverted) => (free, format!("(frac({}[{}]))", self.ring().field(), inverted.join(", "))),
        };
        format!(
            "{}R = {}[{}];\nI = ideal matrix(R, {{{{\n  {}\n}}}});\n",
            renaming_comments("--", variables, &plain),
            field,
            declared.join(", "),
            self.generator_texts(&names).join(",\n  ")
        )
    }

    /// Singular input that defines the ring `R` and the ideal `I`. A variable whose name could be
    /// reserved is renamed, with a comment. Unsupported for a ring without variables.
    pub fn to_singular(&self) -> Result<String> {
        let names = self.names_for("Singular")?;
        let (free, field) = match names.split_at(self.ring().free_count()) {
            (free, []) => (free, self.ring().characteristic().to_string()),
            (free, inverted) => {
                (free, format!("({}, {})", self.ring().characteristic(), inverted.join(", ")))
            }
        };
        Ok(format!(
            "{}ring R = {}, ({}), dp;\nideal I =\n  {};\n",
            renaming_comments("//", self.ring().variables(), &names),
            field,
            free.join(", "),
            self.generator_list(&names, ",\n  ")
        ))
    }

    /// An input file for msolve, with the names of [`Ideal::to_singular`] and without comments, which
    /// msolve lacks. Unsupported for a ring without variables and for the zero ideal.
    pub fn to_msolve(&self) -> Result<String> {
        let names = self.names_for("msolve")?;
        self.ring().check_no_fractions("input for msolve")?;
        if self.polys().iter().all(Poly::is_zero) {
            return Err(Error::unsupported("msolve needs a generator that is not zero"));
        }
        let generators = self.generator_list(&names, ",\n").replace(' ', "");
        Ok(format!("{}\n{}\n{generators}\n", names.join(","), self.ring().characteristic()))
    }

    fn names_for(&self, program: &str) -> Result<Vec<String>> {
        if self.ring().free_count() == 0 {
            return Err(Error::unsupported(format!("{program} needs a ring with at least one variable")));
        }
        Ok(portable_names(self.ring().variables(), |_| false))
    }

    fn generator_texts(&self, names: &[String]) -> Vec<String> {
        self.polys().iter().map(|poly| PolyText(poly, names).to_string()).collect()
    }

    /// The non-zero generators, or 0 if there are none.
    fn generator_list(&self, names: &[String], separator: &str) -> String {
        let mut texts = self.generator_texts(names);
        texts.retain(|text| text != "0");
        if texts.is_empty() { "0".to_owned() } else { texts.join(separator) }
    }
}

/// A stem that is one letter and any digits, or a free word, followed by any number of `_index`.
fn is_portable(name: &str) -> bool {
    let mut parts = name.split('_');
    let stem = parts.next().unwrap_or_default();
    let letters = stem.trim_end_matches(|c: char| c.is_ascii_digit());
    // `R` and `I` are ours, and Macaulay2 keeps its answers in `o1`, `o2`, ...
    let is_taken = stem == "R" || stem == "I" || (letters == "o" && stem != "o");
    let is_free = letters.len() == 1 || FREE_WORDS.split(' ').any(|word| word == letters);
    is_free
        && !is_taken
        && parts.all(|index| index.parse::<u32>().is_ok_and(|number| number.to_string() == index))
}

fn portable_names(variables: &[String], clashes: impl Fn(&str) -> bool) -> Vec<String> {
    let name = |(index, name): (usize, &String)| match is_portable(name) && !clashes(name) {
        true => name.clone(),
        false => format!("var{index}"),
    };
    variables.iter().enumerate().map(name).collect()
}

fn renaming_comments(marker: &str, variables: &[String], names: &[String]) -> String {
    let mut comments = String::new();
    for (variable, name) in variables.iter().zip(names).filter(|(variable, name)| variable != name) {
        // Writing to a string cannot fail.
        let _ = writeln!(comments, "{marker} {name} is {variable}");
    }
    comments
}

/// How Macaulay2 declares a portable name, whatever value its symbol had, and how it then writes it.
fn subscripted(name: &str) -> (String, String) {
    let Some((stem, indices)) = name.split_once('_') else {
        return (format!("symbol {name}"), name.to_owned());
    };
    let subscript =
        if indices.contains('_') { format!("{{{}}}", indices.replace('_', ",")) } else { indices.to_owned() };
    (format!("(symbol {stem})_{subscript}"), format!("{stem}_{subscript}"))
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/ideals.md")]
struct IdealGuide;
