//! Homomorphisms between polynomial rings over one field, given by the images of the variables.

use super::polynomial::check_substitution;
use super::{Poly, Polynomial, Ring};
use crate::{Context, Error, Result};

/// A homomorphism of polynomial rings that fixes the coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RingMap {
    source: Ring,
    target: Ring,
    images: Vec<Poly>,
}

impl RingMap {
    /// The map that sends variable `i` of `source` to `images[i]`, a polynomial of `target`.
    pub fn new(source: &Ring, target: &Ring, images: &[Polynomial]) -> Result<Self> {
        if source.field() != target.field() {
            return Err(Error::invalid(format!(
                "a ring map needs one field, but the source is over {} and the target over {}",
                source.field(),
                target.field()
            )));
        }
        if images.len() != source.variables().len() {
            return Err(Error::invalid(format!(
                "a map from {} needs {} images, one for each variable, but got {}",
                source.abbreviated(),
                source.variables().len(),
                images.len()
            )));
        }
        let (images, count) = (target.polys_of(images, "image")?, target.variables().len());
        let own = (target.free_count()..count).map(|at| Poly::variable(target.field(), count, at));
        if source.inverted_count() > 0 && !images[source.free_count()..].iter().cloned().eq(own) {
            return Err(Error::invalid(format!(
                "a map from {} must send the parameters of its field to those of the target's field, in their order",
                source.abbreviated()
            )));
        }
        Ok(Self { source: source.clone(), target: target.clone(), images })
    }

    /// The map whose images are listed in `images`, as [`Ring::parse_polynomials`] reads them.
    pub fn parse(source: &Ring, target: &Ring, images: &str) -> Result<Self> {
        Self::new(source, target, &target.parse_polynomials(images)?)
    }

    /// The ring that is mapped.
    pub fn source(&self) -> &Ring {
        &self.source
    }

    /// The ring that holds the images.
    pub fn target(&self) -> &Ring {
        &self.target
    }

    /// The image of each variable of the source.
    pub fn images(&self) -> Vec<Polynomial> {
        self.images.iter().map(|image| Polynomial::from_poly(&self.target, image.clone())).collect()
    }

    /// The image of the source's variable of this index.
    pub fn image(&self, variable: usize) -> Result<Polynomial> {
        self.source.check_variable(variable)?;
        Ok(Polynomial::from_poly(&self.target, self.images[variable].clone()))
    }

    pub(crate) fn image_polys(&self) -> &[Poly] {
        &self.images
    }

    /// The image of a polynomial of the source.
    pub fn apply(&self, context: &Context, polynomial: &Polynomial) -> Result<Polynomial> {
        self.source.check_same(polynomial.ring())?;
        let (job, count) = (context.start()?, self.target.variables().len());
        let image = |poly: &Poly| {
            check_substitution(poly, &self.images).and_then(|()| poly.substitute(count, &self.images, &job))
        };
        Ok(Polynomial::from_fraction(&self.target, polynomial.fraction().mapped(image, &job)?))
    }
}
