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

static int32_t all_proved(void) {
    int32_t proved = -1;
    CHECK_OK(gt_context_all_proved(context, &proved));
    return proved;
}

/* Each kind of result says what it rests on, and one ideal serves both settings. */
static void results_are_proved_on_request(void) {
    const char *tied = "{\"payoffs\": [[2,0,0,0,1,1,1,1],[0,0,0,0,0,0,0,0],[0,0,0,0,0,0,0,0]], \"format\": [2,2,2]}";
    const char *family = "{\"payoffs\": [[\"e\",0,0,1],[1,0,0,2]], \"format\": [2,2], \"coefficients\": \"QQ[e]\"}";
    gt_game *curved = NULL, *with_parameter = NULL;
    gt_ideal *circle = NULL;
    CHECK_OK(gt_game_parse((const uint8_t *)tied, strlen(tied), &curved));
    CHECK_OK(gt_game_parse((const uint8_t *)family, strlen(family), &with_parameter));
    CHECK_OK(gt_ideal_from_json(
        "{\"variables\": [\"x\", \"y\"], \"characteristic\": 0, \"generators\": [\"x^2+y^2-1\", \"x-y\"]}", &circle));
    for (int32_t required = 0; required < 2; required++) {
        gt_ideal *basis = NULL;
        gt_real_point_list *points = NULL;
        gt_real_point *point = NULL;
        gt_equilibria *equilibria = NULL;
        gt_totally_mixed *mixed = NULL;
        gt_parametric_count *count = NULL;
        int64_t dim = -1;
        int32_t proved[5];
        CHECK_OK(gt_context_set_proof(context, required));
        CHECK_OK(gt_context_reset_proved(context));
        CHECK(all_proved() == 1);
        CHECK_OK(gt_ideal_dim(context, circle, &dim));
        CHECK(dim == 0 && all_proved() == required);

        CHECK_OK(gt_ideal_groebner_basis(context, circle, &basis));
        CHECK_OK(gt_ideal_is_proved(basis, &proved[0]));
        CHECK_OK(gt_ideal_real_points(context, circle, &points));
        CHECK_OK(gt_real_point_list_get(points, 0, &point));
        CHECK_OK(gt_real_point_is_proved(point, &proved[1]));
        CHECK_OK(gt_nash_equilibria(context, curved, &equilibria));
        CHECK_OK(gt_equilibria_is_proved(equilibria, &proved[2]));
        CHECK_OK(gt_totally_mixed_equilibria(context, curved, &mixed));
        CHECK_OK(gt_totally_mixed_is_proved(mixed, &proved[3]));
        CHECK_OK(gt_totally_mixed_by_parameter(context, with_parameter, &count));
        CHECK_OK(gt_parametric_count_is_proved(count, &proved[4]));
        CHECK(proved[0] == required && proved[1] == required && proved[2] == required);
        /* The totally mixed equilibrium comes from the ideal too, as does the count. */
        CHECK(proved[3] == required && proved[4] == required && all_proved() == required);

        gt_parametric_count_free(count);
        gt_totally_mixed_free(mixed);
        gt_equilibria_free(equilibria);
        gt_real_point_free(point);
        gt_real_point_list_free(points);
        gt_ideal_free(basis);
    }
    gt_ideal_free(circle);
    gt_game_free(with_parameter);
    gt_game_free(curved);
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
    results_are_proved_on_request();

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
