use super::*;
use crate::context::Random;

/// Favours the values next to the edges of each width.
fn number(random: &mut Random, bits: usize) -> Integer {
    let magnitude = match random.below(5) {
        0 => Integer::ZERO,
        1 => (Integer::ONE << bits) - Integer::from(random.below(2)),
        2 => Integer::ONE << random.below(bits as u64) as usize,
        _ => (0..4).fold(Integer::ZERO, |high, _| (high << 64) + random.word()) >> (256 - bits),
    };
    if random.below(2) == 0 { magnitude } else { -magnitude }
}

#[test]
fn every_width_agrees_with_big_integers() {
    let mut random = Random::from_seed(1);
    let widths = [3, 31, 62, 63, 64, 100, 119, 120, 126, 127, 128, 200];
    for _ in 0..20_000 {
        let mut draw = |len: usize| {
            let bits = widths[random.below(widths.len() as u64) as usize];
            (0..len).map(|_| number(&mut random, bits)).collect::<Vec<_>>()
        };
        let (x, y, factors) = (draw(5), draw(5), draw(2));
        let (u, v): (IntVector, IntVector) = (x.iter().cloned().collect(), y.iter().cloned().collect());
        assert_eq!(u.iter().collect::<Vec<_>>(), x);
        assert_eq!(u.negated(), x.iter().map(|x| -x).collect());
        assert_eq!(u.dot(&v), x.iter().zip(&y).map(|(x, y)| x * y).sum());

        let sums: Vec<_> = x.iter().zip(&y).map(|(x, y)| &factors[0] * x + &factors[1] * y).collect();
        assert_eq!(IntVector::combine(&factors[0], &u, &factors[1], &v), IntVector::primitive_of_big(sums));

        let left = x[1..].iter().map(|value| value * &y[0]);
        assert_eq!(u.compare_points(&v), left.cmp(y[1..].iter().map(|value| value * &x[0])));
    }
}

#[test]
fn packed_vectors_come_back_as_they_were() {
    let (mut random, job) = (Random::from_seed(2), crate::context::Job::unlimited());
    for width in [1, 8, 9, 40] {
        let mut vector = |index: usize| (0..width).map(|_| number(&mut random, 1 + index % 200)).collect();
        let mut vectors: Vec<IntVector> = (0..3000).map(&mut vector).collect();
        vectors[7] = (0..width).map(|_| Integer::NEG_ONE << 300_000).collect();
        let mut packed = PackedVectors::default();
        vectors.chunks(1100).for_each(|part| packed.append(part.iter().collect()));
        assert!(packed.unpacked(&job).unwrap() == vectors);

        let packed = packed.filtered(&job, |index| index % 3 == 1).unwrap();
        assert!(packed.iter().eq(vectors.into_iter().skip(1).step_by(3)));
    }
}
