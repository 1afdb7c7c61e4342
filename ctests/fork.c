/* No thread outlives its call. So after a parallel call, a forked child and its own child make parallel
 * calls with the handles they inherit. */
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#include "algebra.h"

static gt_context *context;
static gt_game *game;

static int threads_started;

/* Stands in front of the system's function, to show that the calls are parallel. */
int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*work)(void *), void *argument) {
    __typeof__(pthread_create) *create = dlsym(RTLD_NEXT, "pthread_create");
    threads_started++;
    return create(thread, attributes, work, argument);
}

static size_t threads_alive(void) {
    size_t count = 0;
    DIR *tasks = opendir("/proc/self/task");
    CHECK(tasks != NULL);
    for (struct dirent *entry; (entry = readdir(tasks));) count += entry->d_name[0] != '.';
    closedir(tasks);
    return count;
}

static void cancel_once_parallel(void *data, const char *stage, uint64_t done, uint64_t total) {
    (void)stage, (void)done, (void)total;
    if (threads_started > 0) CHECK_OK(gt_context_cancel(data));
}

static void stop_in_parallel(void) {
    gt_context *stopping = new_context();
    CHECK_OK(gt_context_set_threads(stopping, 4));
    CHECK_OK(gt_context_set_progress(stopping, cancel_once_parallel, stopping));
    gt_game *large = MAKE(gt_game, gt_game_random, INDICES(6, 6, 6), 3, NULL, 1);
    gt_equilibria *none;
    threads_started = 0;
    CHECK_FAILS(gt_nash_equilibria(stopping, large, &none), GT_CANCELLED, "cancelled");
    CHECK(threads_alive() == 1);
}

static char *solve_in_parallel(void) {
    threads_started = 0;
    gt_equilibria *equilibria = VALUE(gt_equilibria *, gt_nash_equilibria, context, game);
    CHECK(threads_alive() == 1);
    CHECK(threads_started > 0 && VALUE(int32_t, gt_equilibria_is_complete, equilibria));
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
        char *found = solve_in_parallel();
        CHECK_TEXT(found, expected);
        gt_string_free(found);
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
    game = MAKE(gt_game, gt_game_random, INDICES(2, 2, 2, 2, 2, 2), 6, NULL, 1);
    gt_ideal *ideal = MAKE(gt_ideal, gt_nash_ideal, context, MAKE(gt_game, gt_game_random, INDICES(3, 3, 3), 3, NULL, 1));

    char *before = solve_in_parallel();
    stop_in_parallel();
    fork_and_solve(before, ideal, 2);
    char *after = solve_in_parallel();
    CHECK_TEXT(after, before);

    gt_string_free(before);
    gt_string_free(after);
    free_kept();
    return 0;
}
