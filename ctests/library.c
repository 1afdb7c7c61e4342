/* Statuses, last errors, handles and the settings of contexts. */
#include <math.h>
#include <pthread.h>

#include "check.h"

static void statuses_have_names(void) {
    CHECK_TEXT(gt_last_error(), "");
    CHECK(strchr(gt_version(), '.') != NULL);
    CHECK_TEXT(gt_status_name(GT_OK), "ok");
    CHECK_TEXT(gt_status_name(GT_TIMED_OUT), "timed out");
    CHECK_TEXT(gt_status_name(-1), "unknown status");
}

static void settings_are_checked(void) {
    gt_context *context = NULL;
    CHECK_FAILS(gt_context_new(NULL), GT_INVALID_ARGUMENT, "`out` is NULL");
    CHECK_OK(gt_context_new(&context));
    CHECK_OK(gt_context_set_threads(context, 0));
    CHECK_OK(gt_context_set_time_limit(context, INFINITY));
    CHECK_OK(gt_context_set_time_limit(context, 1e300));
    CHECK_OK(gt_context_set_progress(context, NULL, NULL));
    CHECK_FAILS(gt_context_set_threads(context, (size_t)-1), GT_INVALID_ARGUMENT, "1 to 1024");
    CHECK_FAILS(gt_context_set_time_limit(context, -1), GT_INVALID_ARGUMENT, "time limit is -1");
    CHECK_FAILS(gt_context_set_time_limit(context, NAN), GT_INVALID_ARGUMENT, "time limit is NaN");
    CHECK_FAILS(gt_context_set_seed(NULL, 1), GT_INVALID_ARGUMENT, "`context` is NULL");
    CHECK_FAILS(gt_context_cancel(NULL), GT_INVALID_ARGUMENT, "`context` is NULL");
    gt_context_free(context);
}

static void handles_know_their_type(void) {
    gt_context *context = NULL;
    CHECK_OK(gt_context_new(&context));
    size_t players = 7;
    CHECK_FAILS(gt_game_players((gt_game *)context, &players), GT_INVALID_ARGUMENT,
                "must be a gt_game, but is a gt_context");
    uint64_t junk[4] = {0};
    CHECK_FAILS(gt_game_players((gt_game *)junk, &players), GT_INVALID_ARGUMENT, "no live handle");
    CHECK(players == 7);

    gt_game_free((gt_game *)context);
    CHECK(strstr(gt_last_error(), "must be a gt_game, but is a gt_context") != NULL);
    CHECK_OK(gt_context_set_seed(context, 1));
    gt_context_free(context);
    gt_context_free(NULL);
    gt_string_free(NULL);
}

static void *fail_elsewhere(void *unused) {
    CHECK_TEXT(gt_last_error(), "");
    CHECK_FAILS(gt_context_cancel(NULL), GT_INVALID_ARGUMENT, "`context`");
    return unused;
}

static void each_thread_has_its_last_error(void) {
    CHECK_FAILS(gt_context_new(NULL), GT_INVALID_ARGUMENT, "`out`");
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, fail_elsewhere, NULL) == 0 && pthread_join(thread, NULL) == 0);
    CHECK_TEXT(gt_last_error(), "the argument `out` is NULL");
}

int main(void) {
    statuses_have_names();
    settings_are_checked();
    handles_know_their_type();
    each_thread_has_its_last_error();
    return 0;
}
