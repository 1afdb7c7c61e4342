/* A context's limits, progress reports and cancel flag, at work on a substitution. */
#include <signal.h>

#include "check.h"

static gt_context *context;
static gt_game *game;

static gt_status compute(void) {
    gt_game *result = NULL;
    gt_status status = gt_game_substitute(context, game, NULL, NULL, 0, &result);
    CHECK((status == GT_OK) == (result != NULL));
    gt_game_free(result);
    return status;
}

static void on_interrupt(int signal_number) {
    (void)signal_number;
    gt_context_cancel(context);
}

static void interrupt_at_first_report(void *user, const char *stage, uint64_t done, uint64_t total) {
    CHECK_TEXT(stage, "substituting");
    CHECK(done < total && total == 2 * 200 * 200);
    ++*(int *)user;
    raise(SIGINT);
}

static int32_t is_cancelled(const gt_context *which) {
    int32_t cancelled = -1;
    CHECK_OK(gt_context_is_cancelled(which, &cancelled));
    return cancelled;
}

static void interrupt(void) {
    CHECK(signal(SIGINT, gt_signal_handler) != SIG_ERR && raise(SIGINT) == 0);
}

static void signals_cancel_the_chosen_context(void) {
    gt_context *other = NULL;
    CHECK_OK(gt_context_new(&other));
    CHECK_OK(gt_context_cancel_on_signal(context));
    CHECK_OK(gt_context_cancel_on_signal(other));
    interrupt();
    CHECK(is_cancelled(other) == 1 && is_cancelled(context) == 0);
    gt_context_free(other);
    interrupt();

    CHECK_OK(gt_context_cancel_on_signal(context));
    interrupt();
    CHECK_FAILS(compute(), GT_CANCELLED, "cancelled");
    CHECK_OK(gt_context_reset_cancel(context));
    CHECK_OK(gt_context_cancel_on_signal(NULL));
    interrupt();
    CHECK_OK(compute());
}

int main(void) {
    CHECK_OK(gt_context_new(&context));
    CHECK_OK(gt_game_new(INDICES(200, 200), 2, NULL, &game));

    int reports = 0;
    signal(SIGINT, on_interrupt);
    CHECK_OK(gt_context_set_progress(context, interrupt_at_first_report, &reports));
    CHECK_FAILS(compute(), GT_CANCELLED, "cancelled");
    CHECK_OK(gt_context_set_progress(context, NULL, NULL));
    CHECK_FAILS(compute(), GT_CANCELLED, "reset");
    CHECK_OK(gt_context_reset_cancel(context));
    CHECK_OK(compute());
    CHECK(reports == 1);

    signals_cancel_the_chosen_context();

    CHECK_OK(gt_context_set_time_limit(context, 1e-9));
    CHECK_FAILS(compute(), GT_TIMED_OUT, "time limit");
    CHECK_OK(gt_context_set_time_limit(context, 0));
    CHECK_OK(gt_context_set_memory_limit(context, 1 << 20));
    CHECK_FAILS(compute(), GT_LIMIT_EXCEEDED, "memory limit");
    CHECK_OK(gt_context_set_memory_limit(context, 0));
    CHECK_OK(compute());

    gt_game_free(game);
    gt_context_free(context);
    return 0;
}
