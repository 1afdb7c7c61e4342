//! Streams, counts and the parts of a search, against the answer of one call.

use std::time::Duration;

use super::several::eager;
use super::*;
use crate::ErrorKind;
use crate::game::nash::Count;

const GENERIC: i64 = 1_000_000;

fn games() -> impl Iterator<Item = Game> {
    let formats: [&[usize]; 9] =
        [&[4], &[1, 3], &[13, 12], &[3, 30], &[5, 1, 6], &[2, 2, 2], &[3, 3, 4], &[2; 6], &[2, 1, 3, 2]];
    let generic = (0..).zip(formats).map(|(seed, format)| random_game(format, GENERIC, seed));
    // 1,023 equilibria, and 24 times 24 pairs of optimal strategies.
    let identity = from_function(&[10, 10], |_, at| BigRational::from_integer((at[0] == at[1]).into()));
    let copies = from_function(&[10, 10], |player, at| {
        BigRational::from_integer((usize::from((at[0] < 4) == (at[1] < 4)) ^ player).into())
    });
    let structured = (0..40).map(structure::structured_game).chain((0..24).map(several::structured_game));
    generic.chain([identity, copies]).chain(structured)
}

fn batches(game: &Game, context: &Context) -> Vec<Equilibria> {
    let first = game.first_equilibria(context).unwrap();
    let all =
        std::iter::successors(Some(first), |batch| (!batch.is_last()).then(|| batch.next(context).unwrap()));
    all.map(|batch| batch.equilibria().clone()).collect()
}

/// The points that are not those of a continuum, and the continua, in one order.
fn contents(answers: &[Equilibria], is_bimatrix: bool) -> Vec<String> {
    let continua = Vec::from_iter(answers.iter().flat_map(Equilibria::continua));
    let is_own = |point: &&Equilibrium| {
        is_bimatrix && point.support.len() <= 2 || !continua.iter().any(|other| other.point().is_near(point))
    };
    let points = answers
        .iter()
        .flat_map(Equilibria::points)
        .filter(is_own)
        .map(|point| format!("{:.11?}", point.approx()));
    let continua =
        continua.iter().filter(|_| !is_bimatrix).map(|own| format!("{:?} {}", own.support(), own.dim()));
    let mut all = Vec::from_iter(points.chain(continua));
    all.sort();
    all
}

#[test]
fn a_stream_and_its_count_have_each_equilibrium_once() {
    let (mut two, mut most_batches) = (context(), 0);
    two.set_threads(2).unwrap();
    for game in games() {
        let (whole, is_bimatrix) =
            ([solve(&game)], game.format().iter().filter(|&&count| count > 1).count() <= 2);
        let stream = batches(&game, &context());
        for stream in [&stream, &batches(&game, &eager(&[]))] {
            assert_eq!(contents(stream, is_bimatrix), contents(&whole, is_bimatrix), "{}", game.to_json());
        }
        let texts =
            |stream: &[Equilibria]| Vec::from_iter(stream.iter().map(|batch| batch.to_json().unwrap()));
        assert_eq!(texts(&stream), texts(&batches(&game, &two)));
        assert!(stream.iter().all(|batch| !batch.is_complete()));
        let is_counted = is_bimatrix || whole[0].continua().is_empty();
        let count =
            if is_counted { Count::Finite(contents(&whole, is_bimatrix).len()) } else { Count::Infinite };
        assert_eq!(game.count_equilibria(&two), Ok(count), "{}", game.to_json());
        most_batches = most_batches.max(stream.len());
    }
    assert!(most_batches > 4);
}

#[test]
fn a_batch_that_was_stopped_can_be_asked_for_again() {
    let (game, mut stopped) = (random_game(&[3, 3, 3], GENERIC, 1), context());
    stopped.set_time_limit(Some(Duration::ZERO));
    let first = game.first_equilibria(&context()).unwrap();
    assert_eq!(first.next(&stopped).unwrap_err().kind(), ErrorKind::TimedOut);
    let last = first.next(&context()).unwrap();
    assert_eq!(
        first.equilibria().points().len() + last.equilibria().points().len(),
        solve(&game).points().len()
    );
    assert_eq!(last.next(&context()).unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(game.count_equilibria(&stopped).unwrap_err().kind(), ErrorKind::TimedOut);
    assert_eq!(game.nash_equilibria_part(&stopped, 0, 2).unwrap_err().kind(), ErrorKind::TimedOut);
}

fn parts(game: &Game, count: usize, context: &Context) -> Vec<String> {
    (0..count).map(|index| game.nash_equilibria_part(context, index, count).unwrap()).collect()
}

#[test]
fn the_parts_merge_into_the_answer_of_one_run() {
    let mut two = context();
    two.set_threads(2).unwrap();
    for (game, count) in games().zip([3, 1, 7, 2, 16].into_iter().cycle()) {
        for context in [context(), eager(&[])] {
            let mut parts = parts(&game, count, &context);
            parts.reverse();
            let [merged, whole] =
                [game.merge_equilibria(&context, &parts), game.nash_equilibria(&context)].map(Result::unwrap);
            assert_eq!(
                without_enclosures(&merged),
                without_enclosures(&whole),
                "{count} parts of {}",
                game.to_json()
            );
        }
        assert_eq!(
            game.nash_equilibria_part(&two, count / 2, count),
            game.nash_equilibria_part(&context(), count / 2, count)
        );
    }
}

#[test]
fn a_missing_repeated_foreign_or_damaged_part_is_noticed() {
    for format in [&[9, 9][..], &[3, 3, 3]] {
        let (game, context) = (random_game(format, GENERIC, 2), context());
        let own = parts(&game, 3, &context);
        let short = game.merge_equilibria(&context, &own[1..2]).unwrap();
        assert_eq!(
            (short.is_complete(), short.is_finite(), short.missing_parts()),
            (false, None, &[0, 2][..])
        );
        short.points().iter().for_each(|point| check_point(&game, point));
        let full = own.iter().max_by_key(|part| part.len()).unwrap();
        let shortened = Vec::from_iter(
            full.lines().filter(|line| Some(line) != full.lines().find(|line| line.contains("[[")).as_ref()),
        );
        for (other, cause) in [
            (own[0].clone(), "part 0 of 3 is given twice"),
            (parts(&game, 2, &context).remove(1), "another search"),
            (parts(&random_game(format, GENERIC, 3), 3, &context).remove(1), "another game"),
            (own[1].replace("\"part\": 1", "\"part\": 2"), "checksum"),
            (shortened.join("\n"), "checksum"),
            (own[1][..own[1].len() / 2].into(), "entry 1 of the parts"),
            (game.to_json(), "entry 1 of the parts"),
        ] {
            let error = game.merge_equilibria(&context, &[&own[0], &other]).unwrap_err();
            assert!(error.message().contains(cause), "{error} lacks {cause}");
        }
        assert!(game.merge_equilibria(&context, &own[..0]).unwrap_err().message().contains("no part"));
        for (index, count) in [(0, 0), (3, 3), (0, 65_537)] {
            assert_eq!(
                game.nash_equilibria_part(&context, index, count).unwrap_err().kind(),
                ErrorKind::InvalidArgument
            );
        }
    }
}

#[test]
fn parts_that_were_dealt_out_differently_do_not_merge() {
    let game = random_game(&[3, 3, 3], GENERIC, 2);
    let mixed = [parts(&game, 2, &context()).remove(0), parts(&game, 2, &eager(&[])).remove(1)];
    assert!(game.merge_equilibria(&context(), &mixed).unwrap_err().message().contains("divided otherwise"));
}
