use std::time::Duration;

use super::Topic;
use super::layout::WIDTH;
use crate::game::correlated::{Correlation, Objective, Sense};
use crate::game::nash::{Dominance, Dominators, Rounds};
use crate::game::{Game, Tensor, profiles};
use crate::poly::Ring;
use crate::{Context, ErrorKind};

const BACH: &str = "Ann \\ Bob;Bach;Stravinsky\nBach;3,2;0,0\nStravinsky;0,0;2,3\nHome;-1,0;-1,0";

fn game(text: &str) -> Game {
    Game::parse(text.as_bytes()).unwrap()
}

fn by_rule(format: &[usize], payoff: impl Fn(usize, &[usize]) -> i64) -> Game {
    let tensor = |player| {
        let values = Vec::from_iter(profiles(format).unwrap().map(|profile| payoff(player, &profile)));
        Tensor::from_i64(format, &Ring::parse("QQ").unwrap(), &values).unwrap()
    };
    Game::from_tensors((0..format.len()).map(tensor).collect()).unwrap()
}

fn labelled() -> Game {
    let mut game = game(BACH);
    game.set_player_label(0, "Ann").unwrap();
    game.set_player_label(1, "Bob").unwrap();
    game
}

#[test]
fn a_summary_speaks_in_the_labels_of_the_game() {
    let summary = labelled().summary(&Context::new()).unwrap();
    let expected = "2 players, 3×2

Nash equilibria: 3 (proved)
  Ann                         Bob                         payoffs
  Bach                        Bach                        3, 2
  Stravinsky                  Stravinsky                  2, 3
  Bach: 3/5, Stravinsky: 2/5  Bach: 2/5, Stravinsky: 3/5  6/5, 6/5

Strictly dominated strategies: 1, in 1 round
  Ann: Home

Welfare of correlated equilibria
  best: 5, with the payoffs";
    assert!(summary.to_string().starts_with(expected), "{summary}");
    assert!(summary.is_complete() && summary.is_proved() && summary.abridged().is_empty());
    let json: serde_json::Value = serde_json::from_str(&summary.to_json().unwrap()).unwrap();
    assert_eq!(
        (&json["best_welfare"]["value"], json["equilibria"]["points"].as_array().unwrap().len()),
        (&"5".into(), 3)
    );
}

#[test]
fn every_summary_fits_one_screen() {
    let rationals = Ring::parse("QQ").unwrap();
    let mut long = Game::random(&[9, 9], &rationals, 3).unwrap();
    (0..9).for_each(|own| long.set_strategy_label(0, own, &"名".repeat(300)).unwrap());
    long.set_title(&"title ".repeat(100)).unwrap();
    let games = [
        long,
        Game::random(&[2; 5], &rationals, 1).unwrap(),
        by_rule(&[7, 7], |_, profile| i64::from(profile[0] == profile[1])),
        by_rule(&[2; 8], |player, profile| {
            2 * profile.iter().sum::<usize>() as i64 - 3 * profile[player] as i64
        }),
        by_rule(&[2, 2, 2], |_, _| 0),
    ];
    for game in games {
        let text = game.summary(&Context::new()).unwrap().to_string();
        let widest = text.lines().map(unicode_width::UnicodeWidthStr::width).max().unwrap();
        assert!(text.lines().count() <= 26 && widest <= WIDTH + 10, "{text}");
    }
}

#[test]
fn many_equilibria_are_shown_by_orbit() {
    let summary =
        by_rule(&[5, 5], |_, profile| i64::from(profile[0] == profile[1])).summary(&Context::new()).unwrap();
    let text = summary.to_string();
    assert!(text.contains("Nash equilibria: 31 (proved)") && text.contains("form 5 orbits"), "{text}");
    assert_eq!(summary.abridged(), [Topic::Equilibria]);
}

#[test]
fn what_the_time_leaves_open_is_marked() {
    let (mut limited, expired) = (Context::new(), Context::new());
    limited.set_time_limit(Some(Duration::ZERO));
    expired.cancel_handle().expire();
    for context in [&limited, &expired] {
        let summary = labelled().summary(context).unwrap();
        assert_eq!(
            summary.left_open(),
            [Topic::Equilibria, Topic::Components, Topic::Dominance, Topic::BestWelfare, Topic::WorstWelfare]
        );
        let text = summary.to_string();
        assert!(text.contains("PARTIAL") && text.matches("LEFT OPEN").count() == 3, "{text}");
        assert!(summary.to_json().unwrap().contains("\"dominance\": null"));
    }
    expired.cancel();
    assert_eq!(labelled().summary(&expired).unwrap_err().kind(), ErrorKind::Cancelled);
    expired.reset_cancel();
    assert!(labelled().summary(&expired).unwrap().is_complete());
}

#[test]
fn labels_stay_text_and_stay_distinct() {
    let (mut game, context) = (labelled(), Context::new());
    let harmful = "<b>\x1b[2J\u{9b}\u{202e}\n&";
    game.set_title(harmful).unwrap();
    game.set_player_label(0, harmful).unwrap();
    (0..3).for_each(|own| game.set_strategy_label(0, own, harmful).unwrap());
    let reports = [
        game.report(),
        Ok(game.summary(&context).unwrap().report().clone()),
        game.nash_equilibria(&context).unwrap().report(&game),
        game.find_nash_equilibrium(&context).unwrap().report(&game),
        game.maximin(&context, 0).unwrap().report(&game, 0),
        game.remove_dominated(&context, Dominance::Strict, Dominators::Pure, Rounds::Once)
            .unwrap()
            .report(&game),
        game.correlated_optimum(&context, Correlation::Ordinary, &Objective::Welfare, Sense::Maximize)
            .unwrap()
            .report(&game),
        game.report_distributions(&game.correlated_polytope(&context).unwrap().vertices(&context).unwrap()),
    ];
    for report in reports.map(Result::unwrap) {
        let (text, html) = (report.to_string(), report.to_html());
        assert!(text.contains(r"<b>\u{1b}[2J\u{9b}") && text.contains(" #"), "{text}");
        assert!(!text.contains(|c: char| c != '\n' && c.is_control() || c == '\u{202e}'), "{text:?}");
        assert!(html.contains("&lt;b&gt;") && !html.contains("<b>\\"), "{html}");
    }
}

#[test]
fn an_answer_about_another_format_is_refused() {
    let (small, context) = (by_rule(&[2, 2], |_, _| 0), Context::new());
    let refusals = [
        small.nash_equilibria(&context).unwrap().report(&labelled()),
        small.maximin(&context, 1).unwrap().report(&labelled(), 1),
        small
            .remove_dominated(&context, Dominance::Weak, Dominators::Pure, Rounds::Once)
            .unwrap()
            .report(&labelled()),
    ];
    assert!(refusals.into_iter().all(|refusal| refusal.unwrap_err().kind() == ErrorKind::InvalidArgument));
}
