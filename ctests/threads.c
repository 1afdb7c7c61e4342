/* Eight threads share one ideal and one polytope, and each keeps its own last error. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>

#include "algebra.h"

#ifndef ROUNDS
#define ROUNDS 5
#endif

enum { THREADS = 8 };

/* What a thread finds. The main thread frees it. */
typedef struct {
    char *basis, *vertices, *facets;
    uint64_t degree, edges;
    size_t primes;
} answers;

static gt_ideal *ideal;
static gt_polytope *polytope;
static gt_context *context, *cancelled;
static pthread_barrier_t barrier;
static answers found[THREADS];

static char *matrix_text(gt_matrix *matrix) {
    char *json = VALUE(char *, gt_matrix_to_json, matrix);
    gt_matrix_free(matrix);
    return json;
}

/* Each `first` gives another order, so that the threads meet in the handles' caches in many ways. */
static answers ask(size_t first) {
    answers result = {0};
    for (size_t step = first; step < first + 6; step++) {
        gt_ideal *basis = NULL;
        gt_ideal_list *primes = NULL;
        switch (step % 6) {
        case 0:
            CHECK_OK(gt_ideal_groebner_basis(context, ideal, &basis));
            CHECK_OK(gt_ideal_to_json(basis, &result.basis));
            break;
        case 1: result.vertices = matrix_text(VALUE(gt_matrix *, gt_polytope_vertices, context, polytope)); break;
        case 2: CHECK_OK(gt_ideal_degree(context, ideal, &result.degree)); break;
        case 3: result.facets = matrix_text(VALUE(gt_matrix *, gt_polytope_facets, context, polytope)); break;
        case 4:
            CHECK_OK(gt_ideal_decompose(context, ideal, &primes));
            CHECK_OK(gt_ideal_list_len(primes, &result.primes));
            break;
        default: CHECK_OK(gt_polytope_face_count(context, polytope, 1, &result.edges));
        }
        gt_ideal_free(basis);
        gt_ideal_list_free(primes);
    }
    return result;
}

static void release(answers *result) {
    gt_string_free(result->basis);
    gt_string_free(result->vertices);
    gt_string_free(result->facets);
}

static void *work(void *slot) {
    size_t thread = (size_t)((answers *)slot - found);
    CHECK_TEXT(gt_last_error(), "");
    pthread_barrier_wait(&barrier);

    gt_ideal *none = NULL;
    CHECK_FAILS(gt_ideal_radical(cancelled, ideal, &none), GT_CANCELLED, "cancelled");
    char index[32];
    snprintf(index, sizeof index, "%zu", 7700 + thread);
    gt_polynomial *generator = NULL;
    CHECK_FAILS(gt_ideal_generator(ideal, 7700 + thread, &generator), GT_INVALID_ARGUMENT, index);
    const char *message = gt_last_error();

    found[thread] = ask(thread);
    /* By now every other thread has failed too. */
    pthread_barrier_wait(&barrier);
    CHECK(strstr(message, index) && strstr(gt_last_error(), index));
    return NULL;
}

static void make_handles(uint64_t seed) {
    gt_ideal_free(ideal);
    gt_polytope_free(polytope);
    CHECK_OK(gt_nash_ideal(NULL, MAKE(gt_game, gt_game_random, INDICES(3, 3, 3), 3, NULL, seed), &ideal));
    /* Rock, paper, scissors with a loss for ties, which has many correlated equilibria. */
    CHECK_OK(gt_correlated_polytope(
        NULL, GAME("{\"payoffs\": [[[0,1,3],[3,0,1],[1,3,0]], [[0,3,1],[1,0,3],[3,1,0]]]}"), &polytope));
}

int main(void) {
    context = new_context();
    cancelled = new_context();
    CHECK_OK(gt_context_set_threads(context, 2));
    CHECK_OK(gt_context_cancel(cancelled));
    CHECK(pthread_barrier_init(&barrier, NULL, THREADS) == 0);

    for (uint64_t round = 0; round < ROUNDS; round++) {
        make_handles(round);
        answers alone = ask(0);
        CHECK(alone.degree == 10 && alone.edges > 0);

        make_handles(round);
        pthread_t threads[THREADS];
        for (size_t i = 0; i < THREADS; i++) CHECK(pthread_create(&threads[i], NULL, work, &found[i]) == 0);
        for (size_t i = 0; i < THREADS; i++) {
            CHECK(pthread_join(threads[i], NULL) == 0);
            CHECK_TEXT(found[i].basis, alone.basis);
            CHECK_TEXT(found[i].vertices, alone.vertices);
            CHECK_TEXT(found[i].facets, alone.facets);
            CHECK(found[i].degree == alone.degree && found[i].edges == alone.edges);
            CHECK(found[i].primes == alone.primes);
            release(&found[i]);
        }
        release(&alone);
    }
    CHECK_TEXT(gt_last_error(), "");

    gt_ideal_free(ideal);
    gt_polytope_free(polytope);
    free_kept();
    return 0;
}
