use std::time::Duration;

use super::*;
use crate::ErrorKind;
use crate::game::Game;
use crate::poly::Ring;
use crate::polytope::mixed_volume;

/// Tries every way to hand out the elements.
fn derangements_by_brute_force(format: &[usize]) -> Vec<Vec<usize>> {
    let owners = Vec::from_iter((0..format.len()).flat_map(|player| vec![player; format[player] - 1]));
    let is_derangement = |receivers: &Vec<usize>| {
        let mut sorted = receivers.clone();
        sorted.sort_unstable();
        sorted == owners && receivers.iter().zip(&owners).all(|(receiver, owner)| receiver != owner)
    };
    match owners.len() {
        0 => vec![Vec::new()],
        elements => profiles(&vec![format.len(); elements]).unwrap().filter(is_derangement).collect(),
    }
}

fn small_formats(most_free_strategies: usize) -> impl Iterator<Item = Vec<usize>> {
    let formats = (1..=4).flat_map(|players| profiles(&vec![4; players]).unwrap());
    let formats = formats.filter(move |free| free.iter().sum::<usize>() <= most_free_strategies);
    formats.map(|free| free.iter().map(|free| free + 1).collect())
}

#[test]
fn the_three_counts_agree() {
    let context = Context::new();
    for format in small_formats(7).chain([vec![4, 4, 4], vec![2; 6], vec![3; 4]]) {
        let count = number_tmne(&context, &format).unwrap();
        let listed = Vec::from_iter(block_derangements(&format).unwrap().map(|one| one.receivers().to_vec()));
        assert_eq!(count, listed.len().into(), "{format:?}");
        assert_eq!(listed, derangements_by_brute_force(&format), "{format:?}");
        assert_eq!(
            mixed_volume(&context, &newton_polytopes(&context, &format).unwrap()),
            Ok(count),
            "{format:?}"
        );
    }
}

#[test]
fn the_count_is_the_degree_of_a_random_nash_ideal() {
    let context = Context::new();
    let formats = small_formats(6).filter(|format| format.is_sorted()).chain([vec![2; 5], vec![4, 3, 4]]);
    for (format, ring) in formats.flat_map(|format| [(format.clone(), "QQ"), (format, "ZZ/2147483647")]) {
        let game = Game::random(&format, &Ring::parse(ring).unwrap(), 1).unwrap();
        let degree = game.nash_ideal(&context).unwrap().degree(&context).unwrap();
        assert_eq!(number_tmne(&context, &format), Ok(degree.into()), "{format:?} over {ring}");
    }
}

#[test]
fn large_formats_are_answered_refused_or_interrupted() {
    let mut context = Context::new();
    assert_eq!(number_tmne(&context, &[5000, 5000]), Ok(1_u8.into()));
    assert_eq!(number_tmne(&context, &[2, usize::MAX, 2]), Ok(0_u8.into()));
    assert_eq!(number_tmne(&context, &[usize::MAX; 3]).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(block_derangements(&[usize::MAX; 3]).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(newton_polytopes(&context, &[2; 64]).unwrap_err().kind(), ErrorKind::LimitExceeded);
    // A search without Hall's condition would take exponential time to find even the first.
    assert_eq!(block_derangements(&[50, 50, 99]).unwrap().take(1000).count(), 1000);
    context.set_time_limit(Some(Duration::from_millis(20)));
    assert_eq!(number_tmne(&context, &[4000; 4]).unwrap_err().kind(), ErrorKind::TimedOut);
}
