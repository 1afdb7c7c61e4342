/* How many new random 2x2x2 games a second go through each call, with the default context, and how many
 * allocations and threads each takes. */
#define _GNU_SOURCE

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "gametheory.h"

static _Thread_local uint64_t allocations, threads;

/* These stand in front of glibc's functions, to count the calls. */
extern void *__libc_malloc(size_t size), *__libc_calloc(size_t count, size_t size), *__libc_realloc(void *old, size_t size);

void *malloc(size_t size) {
    allocations++;
    return __libc_malloc(size);
}

void *calloc(size_t count, size_t size) {
    allocations++;
    return __libc_calloc(count, size);
}

void *realloc(void *old, size_t size) {
    allocations++;
    return __libc_realloc(old, size);
}

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*work)(void *), void *argument) {
    __typeof__(pthread_create) *create = dlsym(RTLD_NEXT, "pthread_create");
    threads++;
    return create(thread, attributes, work, argument);
}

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

static void nothing(const gt_game *game) {
    (void)game;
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
    uint64_t games = allocations = threads = 0;
    for (; now() - start < 1; games++) {
        gt_game *game;
        must(gt_game_random_in_range(format, 3, NULL, -1000, 1000, games, &game));
        work(game);
        gt_game_free(game);
    }
    const double count = (double)games;
    printf("%s\t%.0f\t%.0f\t%.2g\n", name, count / (now() - start), (double)allocations / count, (double)threads / count);
}

int main(void) {
    report("making the game alone", nothing);
    report("all Nash equilibria", equilibria);
    report("primes of the Nash ideal", primes);
    report("correlated vertices", vertices);
    return 0;
}
