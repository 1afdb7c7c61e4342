//! Ring laws on random polynomials.

use super::*;
use crate::context::{Job, Random};

impl Poly {
    /// Up to `terms` terms of degree at most `degree`, with integer coefficients up to `height`.
    pub(crate) fn random(
        field: Field,
        variables: usize,
        terms: usize,
        degree: usize,
        height: i64,
        random: &mut Random,
    ) -> Self {
        let terms = (0..terms).map(|_| {
            let mut monomial = vec![0; variables];
            for _ in 0..random.below(degree as u64 + 1) {
                monomial[random.below(variables as u64) as usize] += 1;
            }
            (monomial, Rational::from(random.between(-height, height)))
        });
        Self::from_terms(field, variables, terms)
    }
}

#[test]
fn ring_laws_hold_and_substitution_respects_them() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(2));
    for characteristic in [0, 2, 32003] {
        let field = Field::of_characteristic(characteristic).unwrap();
        for round in 0..30u8 {
            let third = Rational::from_parts(round.into(), 3u8.into());
            let [a, b, c] = [(); 3].map(|()| Poly::random(field, 3, 5, 3, 9, &mut random).scale(&third));
            let mul = |x: &Poly, y: &Poly| x.mul(y, &job).unwrap();
            assert_eq!(mul(&a, &(&b + &c)), &mul(&a, &b) + &mul(&c, &a));
            assert_eq!(&(&a + &b) - &b, a);
            assert_eq!(mul(&a, &b).derivative(1), &mul(&a.derivative(1), &b) + &mul(&a, &b.derivative(1)));
            let images = [c.clone(), Poly::variable(field, 3, 0), b.clone()];
            let image = |x: &Poly| x.substitute(3, &images, &job).unwrap();
            assert_eq!(image(&mul(&a, &b)), mul(&image(&a), &image(&b)));
        }
    }
}
