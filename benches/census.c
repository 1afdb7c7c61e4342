/* How many new random 2x2x2 games a second go through each call, with the default context. */
#define _POSIX_C_SOURCE 200809L

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "gametheory.h"

static void must(gt_status status) {
    if (status != GT_OK) {
        fprintf(stderr, "%s\n", gt_last_error());
        exit(1);
    }
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void equilibria(const gt_game *game) {
    gt_equilibria *found;
    must(gt_nash_equilibria(NULL, game, &found));
    gt_equilibria_free(found);
}

static void primes(const gt_game *game) {
    gt_ideal *ideal;
    gt_ideal_list *list;
    must(gt_nash_ideal(NULL, game, &ideal));
    must(gt_ideal_decompose(NULL, ideal, &list));
    gt_ideal_list_free(list);
    gt_ideal_free(ideal);
}

static void vertices(const gt_game *game) {
    gt_polytope *polytope;
    gt_matrix *matrix;
    must(gt_correlated_polytope(NULL, game, &polytope));
    must(gt_polytope_vertices(NULL, polytope, &matrix));
    gt_matrix_free(matrix);
    gt_polytope_free(polytope);
}

static void report(const char *name, void (*work)(const gt_game *)) {
    const size_t format[] = {2, 2, 2};
    const double start = now();
    uint64_t games = 0;
    for (; now() - start < 1; games++) {
        gt_game *game;
        must(gt_game_random_in_range(format, 3, NULL, -1000, 1000, games, &game));
        work(game);
        gt_game_free(game);
    }
    printf("%s\t%.0f\n", name, (double)games / (now() - start));
}

int main(void) {
    report("all Nash equilibria", equilibria);
    report("primes of the Nash ideal", primes);
    report("correlated vertices", vertices);
    return 0;
}
