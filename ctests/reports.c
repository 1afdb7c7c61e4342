/* Summaries and reports, and a context whose time is declared to be up. */
#include "algebra.h"

KEEPER(gt_equilibria)
KEEPER(gt_equilibrium)
KEEPER(gt_matrix)
KEEPER(gt_maximin)
KEEPER(gt_optimum)
KEEPER(gt_reduction)
KEEPER(gt_report)
KEEPER(gt_summary)

static void shows(const gt_report *report, const char *fragment) {
    contains(VALUE(char *, gt_report_to_string, report), fragment);
    contains(VALUE(char *, gt_report_to_html, report), "B&amp;B");
}

int main(void) {
    const gt_game *game = GAME(";B&B;Strav\nB&B;3,2;0,0\nStrav;0,0;2,3\nHome;-1,0;-1,0");
    const gt_summary *summary = MAKE(gt_summary, gt_game_summary, NULL, game);
    CHECK(VALUE(int32_t, gt_summary_is_complete, summary) && VALUE(int32_t, gt_summary_is_proved, summary));
    contains(VALUE(char *, gt_summary_to_string, summary), "B&B: 3/5, Strav: 2/5");
    contains(VALUE(char *, gt_summary_to_html, summary), "B&amp;B: 3/5");
    contains(VALUE(char *, gt_summary_to_json, summary), "\"best_welfare\": {\"value\": \"5\"");

    const gt_equilibria *all = MAKE(gt_equilibria, gt_nash_equilibria, NULL, game);
    shows(MAKE(gt_report, gt_game_report, game), "-1, 0");
    shows(MAKE(gt_report, gt_equilibria_report, all, game), "Nash equilibria: 3 (proved)");
    shows(MAKE(gt_report, gt_equilibrium_report, MAKE(gt_equilibrium, gt_equilibria_point, all, 2), game), "6/5, 6/5");
    shows(MAKE(gt_report, gt_reduction_report, MAKE(gt_reduction, gt_remove_dominated, NULL, game, 0, 0, 1), game), "Home");
    shows(MAKE(gt_report, gt_maximin_report, MAKE(gt_maximin, gt_game_maximin, NULL, game, 0), game, 0), ": 6/5");
    const gt_optimum *best = MAKE(gt_optimum, gt_correlated_optimize_payoff, NULL, game, 0, 0, 0);
    shows(MAKE(gt_report, gt_optimum_report, best, game), "distribution: (B&B, B&B)");
    shows(MAKE(gt_report, gt_game_report_distributions, game, MAKE(gt_matrix, gt_optimum_distribution, best)), "3, 2");
    gt_report *report;
    CHECK_FAILS(gt_equilibria_report(all, GAME("{\"payoffs\": [[1]]}"), &report), GT_INVALID_ARGUMENT, "3x2");

    gt_context *context = new_context();
    gt_polytope *polytope;
    CHECK_OK(gt_context_expire(context));
    CHECK(!VALUE(int32_t, gt_context_is_cancelled, context));
    CHECK(!VALUE(int32_t, gt_equilibria_is_complete, MAKE(gt_equilibria, gt_nash_equilibria, context, game)));
    CHECK_FAILS(gt_correlated_payoff_polytope(context, game, 0, &polytope), GT_TIMED_OUT, "time is up");
    contains(VALUE(char *, gt_summary_to_string, MAKE(gt_summary, gt_game_summary, context, game)), "LEFT OPEN");
    CHECK_OK(gt_context_reset_cancel(context));
    CHECK(VALUE(int32_t, gt_summary_is_complete, MAKE(gt_summary, gt_game_summary, context, game)));
    free_kept();
    return 0;
}
