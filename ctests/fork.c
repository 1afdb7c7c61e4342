/* After a parallel call, a forked child and its own child make parallel calls with the handles they inherit. */
#define _POSIX_C_SOURCE 200809L
#include <sys/wait.h>
#include <unistd.h>

#include "algebra.h"

static gt_context *context;
static gt_game *game;

static int thread_count(void) {
    FILE *status = fopen("/proc/self/status", "r");
    CHECK(status != NULL);
    int threads = 0;
    for (char line[256]; !threads && fgets(line, sizeof line, status);) sscanf(line, "Threads: %d", &threads);
    fclose(status);
    return threads;
}

static void note_threads(void *parallel, const char *stage, uint64_t done, uint64_t total) {
    (void)stage, (void)done, (void)total;
    if (thread_count() > 1) *(int *)parallel = 1;
}

static char *solve_in_parallel(void) {
    int parallel = 0;
    CHECK_OK(gt_context_set_progress(context, note_threads, &parallel));
    gt_equilibria *equilibria = VALUE(gt_equilibria *, gt_nash_equilibria, context, game);
    CHECK_OK(gt_context_set_progress(context, NULL, NULL));
    CHECK(parallel && VALUE(int32_t, gt_equilibria_is_complete, equilibria));
    char *json = VALUE(char *, gt_equilibria_to_json, equilibria);
    gt_equilibria_free(equilibria);
    return json;
}

static void fork_and_solve(const char *expected, const gt_ideal *ideal, int generations) {
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        /* A child that waits for threads it did not inherit must not hang the tests. */
        alarm(300);
        CHECK_TEXT(solve_in_parallel(), expected);
        CHECK(has_size(ideal, 0, 10));
        if (generations > 1) fork_and_solve(expected, ideal, generations - 1);
        _Exit(EXIT_SUCCESS);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child && status == 0);
}

int main(void) {
    context = new_context();
    CHECK_OK(gt_context_set_threads(context, 4));
    game = MAKE(gt_game, gt_game_random, INDICES(3, 3, 3), 3, NULL, 1);
    gt_ideal *ideal = MAKE(gt_ideal, gt_nash_ideal, context, game);

    char *before = solve_in_parallel();
    fork_and_solve(before, ideal, 2);
    char *after = solve_in_parallel();
    CHECK_TEXT(after, before);

    gt_string_free(before);
    gt_string_free(after);
    free_kept();
    return 0;
}
