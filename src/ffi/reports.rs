//! Exports for reports and summaries.

use std::ffi::c_char;

use super::equilibria::{
    gt_equilibria, gt_equilibrium, gt_equilibrium_set, gt_maximin, gt_reduction, gt_refinement,
};
use super::games::gt_game;
use super::polytopes::{gt_matrix, gt_optimum};
use super::real::gt_real_point;
use super::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, return_handle, return_string,
    return_value,
};
use crate::game::report::{Report, Summary};

/// A game or an answer for people to read, in the game's labels. Its wording and layout may change from one release
/// to the next: programs read the JSON.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_report_free, whatever happens to the handles it came from.
pub struct gt_report;

impl Handle for gt_report {
    const NAME: &'static str = "gt_report";
    type Value = Report;
}

/// The equilibria of a game, its dominated strategies and the range of its correlated welfare.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_summary_free, whatever happens to the handle it came from.
pub struct gt_summary;

impl Handle for gt_summary {
    const NAME: &'static str = "gt_summary";
    type Value = Summary;
}

/// Finds the equilibria, the dominated strategies, and the best and worst correlated welfare, all within the
/// time limit, or within ten seconds if there is none. What a limit leaves open is marked, and is no error.
/// GT_UNDEFINED over ZZ/p and with parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_summary(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_summary,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.summary(context_or_default(context)?)) }
}

/// Frees a summary.
/// `summary` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_summary_free(summary: *mut gt_summary) {
    unsafe { free_handle(summary) }
}

/// Tells whether nothing is left open.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_summary_is_complete(summary: *const gt_summary, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(summary, "summary")?.is_complete().into())) }
}

/// Tells whether no part rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_summary_is_proved(summary: *const gt_summary, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(summary, "summary")?.is_proved().into())) }
}

/// Gives one screen of text in the game's labels. Many equilibria are shown by orbit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_summary_to_string(
    summary: *const gt_summary,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(summary, "summary")?.to_string())) }
}

/// Gives that screen as a fragment of HTML.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_summary_to_html(summary: *const gt_summary, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(summary, "summary")?.report().to_html())) }
}

/// Gives JSON with the keys version, complete, proved, equilibria, dominance, best_welfare and worst_welfare.
/// An answer that is left open is null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_summary_to_json(summary: *const gt_summary, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || handle(summary, "summary")?.to_json()) }
}

/// Gives the payoff table, with at most 64 rows and 16 columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_report(game: *const gt_game, out: *mut *mut gt_report) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.report()) }
}

/// Gives a table of the rows of `distributions`, each with a column for each cell, and their expected
/// payoffs. GT_UNDEFINED over ZZ/p and with parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_report_distributions(
    game: *const gt_game,
    distributions: *const gt_matrix,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.report_distributions(handle(distributions, "distributions")?)
        })
    }
}

/// Gives a table of every point and continuum, in the labels of the `game` that was asked about.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_report(
    equilibria: *const gt_equilibria,
    game: *const gt_game,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe { return_handle(out, || handle(equilibria, "equilibria")?.report(handle(game, "game")?)) }
}

/// Gives a table of the mixes and the payoffs, in the labels of the `game` that was asked about.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_report(
    point: *const gt_equilibrium,
    game: *const gt_game,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe { return_handle(out, || handle(point, "point")?.report(handle(game, "game")?)) }
}

/// Gives a table of the removed strategies and what dominates them, in the labels of the `game` that was
/// asked about.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_reduction_report(
    reduction: *const gt_reduction,
    game: *const gt_game,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe { return_handle(out, || handle(reduction, "reduction")?.report(handle(game, "game")?)) }
}

/// Gives the value and the distribution, in the labels of the `game` that was asked about.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_optimum_report(
    optimum: *const gt_optimum,
    game: *const gt_game,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe { return_handle(out, || handle(optimum, "optimum")?.report(handle(game, "game")?)) }
}

/// Gives the value and the two mixes, in the labels of the `game` and for the `player` that were asked about.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_maximin_report(
    maximin: *const gt_maximin,
    game: *const gt_game,
    player: usize,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe { return_handle(out, || handle(maximin, "maximin")?.report(handle(game, "game")?, player)) }
}

/// Gives each component with its payoffs and its maximal pieces, in the labels of the `game` that was asked
/// about.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_report(
    context: *const gt_context,
    answer: *const gt_equilibrium_set,
    game: *const gt_game,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(answer, "answer")?.report(context_or_default(context)?, handle(game, "game")?)
        })
    }
}

/// Gives a table of the points with their qualities and one of the components, in the labels of the `game`
/// that was asked about.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_report(
    refinement: *const gt_refinement,
    game: *const gt_game,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe { return_handle(out, || handle(refinement, "refinement")?.report(handle(game, "game")?)) }
}

/// Frees a report.
/// `report` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_report_free(report: *mut gt_report) {
    unsafe { free_handle(report) }
}

/// Gives the text, which holds no control character but the line feed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_report_to_string(report: *const gt_report, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(report, "report")?.to_string())) }
}

/// Gives a fragment of HTML, for notebooks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_report_to_html(report: *const gt_report, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(report, "report")?.to_html())) }
}

/// Gives a distribution on the cells and its payoffs, in the labels of the game. Irrational numbers are
/// rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_report_point(
    context: *const gt_context,
    game: *const gt_game,
    point: *const gt_real_point,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?
                .report_points(context_or_default(context)?, std::slice::from_ref(handle(point, "point")?))
        })
    }
}
