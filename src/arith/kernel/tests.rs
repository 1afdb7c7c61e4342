//! Each kernel that the processor can run, against plain field arithmetic.

use super::*;
use crate::context::Random;

/// Most residues are p − 1, which brings the sums to their ceiling, or next to p/2, which is the largest in pairs.
fn residue(field: PrimeField, random: &mut Random) -> u32 {
    let prime = field.prime();
    [prime - 1, prime - 1, prime / 2, prime.div_ceil(2), field.random_element(random)]
        [random.below(5) as usize]
}

#[test]
fn every_kernel_agrees_with_plain_arithmetic() {
    let mut random = Random::from_seed(3);
    for kernel in Instructions::available() {
        // Written past the test harness's capture, so that each run shows what it covered.
        std::io::Write::write_all(
            &mut std::io::stderr(),
            format!("testing the {:?} kernel\n", kernel.set()).as_bytes(),
        )
        .unwrap();
        for prime in [2, 3, 32003, 32749, 32771, 65521, 65537, 1_073_741_827, 2_147_483_647] {
            let field = PrimeField::new(prime).unwrap();
            check_lanes(&LaneFields { kernel, ..LaneFields::uniform(field) }, &mut random);
            check_extremes(&LaneFields { kernel, ..LaneFields::uniform(field) }, &mut random);
            for length in 0..140 {
                check_rows(kernel, field, length, &mut random);
            }
        }
    }
    for (_, lanes) in LaneFields::on_each_kernel(std::array::from_fn(|_| PrimeField::random(&mut random))) {
        check_lanes(&lanes, &mut random);
    }
}

fn check_lanes(lanes: &LaneFields, random: &mut Random) {
    let fields = *lanes.fields();
    let smallest = *fields.iter().min_by_key(|field| field.prime()).unwrap();
    let (mut sums, mut expected) = (vec![Sums::default(); 4], [[0; LANES]; 4]);
    for round in 0..50 {
        let [row, factors] =
            [(); 2].map(|()| [(); LANES].map(|()| Lanes(fields.map(|field| residue(field, random)))));
        let shared = Lanes([(); LANES].map(|()| residue(smallest, random)));
        let count = round % (LANES + 1);
        lanes.scatter(&mut sums, &[0], &row[..1], &factors[0]);
        lanes.scatter(&mut sums, &[1], &shared.0[..1], &factors[0]);
        lanes.scatter_rows(&mut sums, &[2], &[shared], &factors[..count]);
        let batch: Vec<_> = (0..count).map(|k| (&shared.0[k..=k], factors[k])).collect();
        lanes.scatter_batch(&mut sums, &[3], &batch);
        for (lane, field) in fields.iter().enumerate() {
            let mut add = |column: usize, a: u32, k: usize| {
                expected[column][lane] = field.add(expected[column][lane], field.mul(a, factors[k].0[lane]));
            };
            add(0, row[0].0[lane], 0);
            add(1, shared.0[0], 0);
            (0..count).for_each(|k| add(2, shared.0[k], k));
            (0..count).for_each(|k| add(3, shared.0[k], k));
        }
        for (sums, expected) in sums.iter().zip(expected) {
            assert_eq!(lanes.reduce(sums).0, expected);
            assert_eq!(lanes.negate(sums).0, std::array::from_fn(|lane| fields[lane].neg(expected[lane])));
        }
    }
}

/// Long rows, in which some lanes have the largest sums of each sign.
fn check_extremes(lanes: &LaneFields, random: &mut Random) {
    let (field, columns) = (lanes.fields()[0], Vec::from_iter((0..150).rev()));
    let entry = |column: u32, random: &mut Random| {
        if column.is_multiple_of(2) { field.prime() - 1 } else { residue(field, random) }
    };
    let by_columns =
        Vec::from_iter(columns.iter().map(|&column| Lanes([(); LANES].map(|()| entry(column, random)))));
    let by_rows: [Vec<u32>; LANES] =
        std::array::from_fn(|row| by_columns.iter().map(|entries| entries.0[row]).collect());
    let extreme = |lane: usize, other: u32| [field.prime() / 2, field.prime().div_ceil(2), other][lane % 3];
    let factors =
        [(); LANES].map(|()| Lanes(std::array::from_fn(|lane| extreme(lane, residue(field, random)))));
    let mut sums = [(); 2].map(|()| vec![Sums::default(); columns.len()]);
    lanes.scatter_rows(&mut sums[0], &columns, &by_columns, &factors);
    lanes.scatter_batch(
        &mut sums[1],
        &columns,
        &Vec::from_iter(by_rows.iter().map(Vec::as_slice).zip(factors)),
    );
    for (&column, entries) in columns.iter().zip(&by_columns) {
        let sum = |lane: usize| {
            (0..LANES).fold(0, |sum, row| field.add(sum, field.mul(entries.0[row], factors[row].0[lane])))
        };
        assert_eq!(
            sums.each_ref().map(|sums| lanes.reduce(&sums[column as usize]).0),
            [std::array::from_fn(sum); 2]
        );
    }
}

fn check_rows(kernel: Instructions, field: PrimeField, length: usize, random: &mut Random) {
    let [a, b] = [(); 2].map(|()| (0..length).map(|_| residue(field, random)).collect::<Vec<_>>());
    let expected = a.iter().zip(&b).fold(0, |sum, (&a, &b)| field.add(sum, field.mul(a, b)));
    assert_eq!(kernel.run_loop(loops::Dot { field, a: &a, b: &b }), expected);
    if field.prime() < pairs::PRIME_BOUND {
        let [half, more] = [field.prime() / 2, field.prime().div_ceil(2)].map(|entry| vec![entry; length]);
        for (a, b) in [(&a, &b), (&half, &half), (&half, &more)] {
            let (expected, [a, b]) = (dot(field, a, b), [a, b].map(|list| pairs::packed(field, list)));
            assert_eq!(kernel.run_loop(pairs::Dot { field, a: &a, b: &b }), expected);
        }
        let lanes = LaneFields { kernel, ..LaneFields::uniform(field) };
        for (a, b) in [(&a[..], &b[..length / 3]), (&a[..length / 2], &b), (&half, &half), (&half, &more)] {
            let mut expected = vec![0; 2 * length + 40];
            for (shift, &factor) in a.iter().enumerate() {
                expected[shift..]
                    .iter_mut()
                    .zip(b)
                    .for_each(|(sum, &b)| *sum = field.add(*sum, field.mul(b, factor)));
            }
            for wanted in [0..expected.len(), length / 3..length] {
                assert_eq!(lanes.product(a, b, wanted.clone()), expected[wanted]);
            }
        }
    }
    let (mut sums, factor) = (vec![0; length], residue(field, random));
    for _ in 0..9 {
        kernel.run_loop(loops::AddScaled { ceiling: ceiling(field), sums: &mut sums, row: &a, factor });
    }
    for (&sum, &a) in sums.iter().zip(&a) {
        assert_eq!(field.reduce(sum), field.mul(field.mul(a, factor), 9));
    }
}
