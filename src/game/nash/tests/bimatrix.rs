//! Games in which at most two players have a choice.

use std::collections::BTreeSet;

use super::*;
use crate::BigInt;
use crate::polytope::{Matrix, Polytope};

type Mixes = Vec<Vec<BigRational>>;

/// The mixes at the vertices of a player's best-response polytope, for payoffs that are not negative.
fn vertex_mixes(game: &Game, player: usize) -> Mixes {
    let (count, responses) = (game.format()[player], game.format()[1 - player]);
    let mut entries = Vec::new();
    for row in 0..count {
        entries.extend((0..=count).map(|column| BigRational::from(-BigInt::from(u8::from(column == row)))));
    }
    for response in 0..responses {
        let profile = |own| if player == 0 { [own, response] } else { [response, own] };
        entries.extend((0..count).map(|own| payoff(game, 1 - player, &profile(own)) + BigRational::one()));
        entries.push(BigRational::one());
    }
    let rows = Matrix::new(count + responses, count + 1, &entries).unwrap();
    let vertices =
        Polytope::from_inequalities(&context(), &rows, None).unwrap().vertices(&context()).unwrap();
    let mix = |row| {
        let weights: Vec<BigRational> =
            (0..count).map(|column| vertices.entry(row, column).unwrap()).collect();
        let total: BigRational = weights.iter().sum();
        weights.iter().map(|weight| weight / &total).collect()
    };
    // The first vertex is the origin.
    (1..vertices.rows()).map(mix).collect()
}

fn mixes_of(answer: &Equilibria) -> Vec<Mixes> {
    answer.points().iter().map(|point| point.as_rationals().unwrap()).collect()
}

fn tied_games() -> impl Iterator<Item = Game> {
    let formats = [[1, 3], [2, 2], [3, 3], [2, 5], [4, 3], [4, 4], [5, 4]];
    (0..)
        .zip(formats.repeat(9))
        .map(|(seed, format)| random_game(&format, [1, 2, 50][seed as usize % 3], seed))
}

#[test]
fn extreme_equilibria_are_the_pairs_of_vertices_in_equilibrium() {
    for game in tied_games() {
        let (rows, columns) = (vertex_mixes(&game, 0), vertex_mixes(&game, 1));
        let pairs = rows.iter().flat_map(|x| columns.iter().map(|y| vec![x.clone(), y.clone()]));
        let mut expected: Vec<Mixes> = pairs.filter(|pair| is_equilibrium(&game, pair)).collect();
        let answer = solve(&game);
        let mut found = mixes_of(&answer);
        expected.sort();
        found.sort();
        assert_eq!(found, expected, "{}", game.to_json());
        check_answer(&game, &answer);
    }
}

/// The pairs of vertices in which each uses only best responses to the other.
fn labelled_pairs(game: &Game) -> Vec<Mixes> {
    let labelled = |player: usize| {
        let bits =
            |flags: &mut dyn Iterator<Item = bool>| flags.fold(0_u64, |all, flag| 2 * all + u64::from(flag));
        let uniform = vec![BigRational::one(); game.format()[1 - player]];
        let label = |mix: Vec<BigRational>| {
            let mut mixes = [mix.clone(), uniform.clone()];
            mixes.rotate_left(player);
            let values = strategy_values(game, &mixes, 1 - player);
            let best = values.iter().max();
            let used = bits(&mut mix.iter().map(Signed::is_positive));
            (mix, used, bits(&mut values.iter().map(|value| Some(value) != best)))
        };
        Vec::from_iter(vertex_mixes(game, player).into_iter().map(label))
    };
    let (rows, columns, mut pairs) = (labelled(0), labelled(1), Vec::new());
    for (x, used, worse) in &rows {
        let partners = columns.iter().filter(|other| other.1 & worse == 0 && other.2 & used == 0);
        pairs.extend(partners.map(|(y, ..)| vec![x.clone(), y.clone()]));
    }
    pairs.sort();
    pairs
}

#[test]
fn the_tree_of_labels_loses_nothing_to_ties_or_rounding() {
    let mut games =
        vec![random_game(&[10, 10], 1, 0), random_game(&[9, 11], 2, 1), random_game(&[3, 40], 60, 2)];
    for (seed, format) in (0..).zip([[7, 7], [5, 8], [6, 6], [6, 4]].repeat(3)) {
        let (tied, noise) =
            (random_game(&format, 1 + seed as i64 % 2, seed), random_game(&format, 9, seed + 50));
        // Around the tolerances of the simplex method, and beyond what doubles can tell.
        let scale = BigRational::from(
            BigInt::from(10).pow([6, 7, 8, 9, 10, 11, 13, 15, 16, 17, 25, 9][seed as usize]),
        );
        games.push(from_function(&format, |player, at| {
            payoff(&tied, player, at) * &scale + payoff(&noise, player, at)
        }));
        games.push(from_function(&format, |player, at| match at[0] == at[1] && at[0] < 2 {
            true => scale.clone(),
            false => payoff(&noise, player, at),
        }));
        games.push(from_function(&format, |player, at| payoff(&noise, player, &[at[0] / 2, at[1] % 3])));
        games.push(from_function(&format, |player, at| match player {
            0 => payoff(&tied, 0, at),
            _ => BigRational::from(BigInt::from(2)) - payoff(&tied, 0, at),
        }));
        games.push(tied);
    }
    games.push(from_function(&[6, 6], |_, at| BigInt::from(u8::from(at[0] == at[1])).into()));
    games.push(random_game(&[12, 12], 0, 0));
    for game in games {
        let expected = labelled_pairs(&game);
        let mut parallel = context();
        parallel.set_threads(3).unwrap();
        let mut found = mixes_of(&solve(&game));
        assert_eq!(found, mixes_of(&game.nash_equilibria(&parallel).unwrap()), "{}", game.to_json());
        found.sort();
        assert_eq!(found, expected, "{}", game.to_json());
    }
}

#[test]
fn nash_subsets_are_the_maximal_sets_of_exchangeable_equilibria() {
    let mut largest = 0;
    for game in tied_games() {
        let answer = solve(&game);
        let points = mixes_of(&answer);
        let rows = Vec::from_iter(points.iter().map(|point| &point[0]).collect::<BTreeSet<_>>());
        let mut products: Vec<BTreeSet<usize>> = Vec::new();
        for chosen in 1_usize..1 << rows.len() {
            let chosen =
                Vec::from_iter((0..rows.len()).filter(|row| chosen >> row & 1 == 1).map(|row| rows[row]));
            let fits = |point: &Mixes| {
                chosen.contains(&&point[0])
                    && chosen.iter().all(|&x| points.contains(&vec![x.clone(), point[1].clone()]))
            };
            products.push((0..points.len()).filter(|&index| fits(&points[index])).collect());
        }
        let is_maximal =
            |set: &&BTreeSet<usize>| products.iter().all(|other| other == *set || !set.is_subset(other));
        let expected: BTreeSet<Vec<usize>> =
            products.iter().filter(is_maximal).map(|set| set.iter().copied().collect()).collect();
        let (subsets, components) = (answer.nash_subsets().unwrap(), answer.components().unwrap());
        assert_eq!(subsets, Vec::from_iter(expected));

        let mut labels: Vec<usize> = (0..points.len()).collect();
        for subset in subsets.iter().cycle().take(subsets.len() * points.len()) {
            let least = subset.iter().map(|&point| labels[point]).min().unwrap();
            subset.iter().for_each(|&point| labels[point] = least);
        }
        let members = |label| Vec::from_iter((0..points.len()).filter(|&point| labels[point] == label));
        assert_eq!(
            components,
            Vec::from_iter((0..points.len()).map(members).filter(|points| !points.is_empty()))
        );
        for (index, point) in answer.points().iter().enumerate() {
            assert_eq!(point.is_isolated(), Some(components.contains(&vec![index])));
        }
        largest = largest.max(subsets.len() - components.len());
    }
    assert!(largest > 2);
}

#[test]
fn one_player_takes_any_mix_of_the_best_strategies() {
    let game = game(&[5], &["1 7 -2 7 7"]);
    let answer = solve(&game);
    check_answer(&game, &answer);
    assert_eq!(Vec::from_iter(answer.points().iter().map(|point| point.support()[0][0])), [1, 3, 4]);
    assert_eq!((answer.continua()[0].dim(), answer.continua()[0].support()), (2, &[vec![1, 3, 4]][..]));
}

#[test]
fn games_without_a_choice_have_one_equilibrium() {
    for format in [&[1][..], &[1, 1], &[1; 200]] {
        let answer = solve(&random_game(format, 9, 0));
        assert_eq!(answer.components().unwrap(), [[0]]);
        assert_eq!(
            (answer.points()[0].approx(), answer.is_finite()),
            (vec![vec![1.0]; format.len()], Some(true))
        );
    }
}

#[test]
fn idle_players_add_only_the_points_of_the_continua() {
    for pair in tied_games() {
        let format = [pair.format()[0], 1, pair.format()[1]];
        let game = from_function(&format, |player, at| payoff(&pair, player / 2, &[at[0], at[2]]));
        let (answer, expected) = (solve(&game), solve(&pair));
        check_answer(&game, &answer);
        let centres = expected.continua().iter().map(|continuum| continuum.point().as_rationals().unwrap());
        let mut points: Vec<Mixes> = mixes_of(&expected).into_iter().chain(centres).collect();
        points.iter_mut().for_each(|mixes| mixes.insert(1, vec![BigRational::one()]));
        assert_eq!(mixes_of(&answer), points);
        assert_eq!(answer.nash_subsets(), expected.nash_subsets());
        assert_eq!(answer.components().unwrap().concat().len(), points.len());
    }
}
