/* Work that needs much memory ends with an error in every engine: at the context's memory limit, and
 * with the default context at the limits of the process, where a failed allocation would abort. */
#define _GNU_SOURCE
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "algebra.h"

KEEPER(gt_matrix)
KEEPER(gt_polytope)

#define MEGABYTE ((uint64_t)1 << 20)
#define CUBE 30

typedef gt_status (*work)(const gt_context *context);

static gt_game *random_game(const size_t *format, size_t players, const char *field) {
    return MAKE(gt_game, gt_game_random, format, players, field, 1);
}

static gt_status f4(const gt_context *context) {
    gt_ideal *ideal = MAKE(gt_ideal, gt_nash_ideal, NULL, random_game(INDICES(9, 9, 9), 3, "ZZ/32003")), *basis;
    return gt_ideal_groebner_basis(context, ideal, &basis);
}

static gt_status decomposition_over_qq(const gt_context *context) {
    gt_ideal_list *primes;
    return gt_ideal_decompose(context, MAKE(gt_ideal, gt_nash_ideal, NULL, random_game(INDICES(9, 9, 9), 3, NULL)), &primes);
}

static gt_status power(const gt_context *context) {
    gt_polynomial *result;
    return gt_polynomial_pow(context, POLYNOMIAL(RING("QQ[a,b,c,d,e,f,g,h,i,j]"), "a+b+c+d+e+f+g+h+i+j+1"), 24, &result);
}

static gt_status factoring(const gt_context *context) {
    gt_factorization *factors;
    return gt_polynomial_factor(context, POLYNOMIAL(RING("ZZ/32003[x,y]"), "x^3000+y^2999+x*y+1"), &factors);
}

static gt_status real_roots(const gt_context *context) {
    gt_real_root_list *roots;
    return gt_polynomial_real_roots(context, POLYNOMIAL(RING("QQ[x]"), "x^30000-2*x-2"), &roots);
}

static gt_status linear_program(const gt_context *context) {
    gt_optimum *optimum;
    return gt_correlated_optimize_welfare(context, random_game(INDICES(60, 60), 2, NULL), 0, 0, &optimum);
}

static gt_status faces_of_a_cube(const gt_context *context) {
    static int64_t rows[2 * CUBE][CUBE + 1];
    for (size_t row = 0; row < 2 * CUBE; row++) {
        rows[row][row / 2] = row % 2 ? 1 : -1;
        rows[row][CUBE] = 1;
    }
    gt_matrix *matrix = MAKE(gt_matrix, gt_matrix_from_int64, 2 * CUBE, CUBE + 1, rows[0]);
    uint64_t edges;
    return gt_polytope_face_count(context, MAKE(gt_polytope, gt_polytope_from_inequalities, NULL, matrix, NULL), 1, &edges);
}

static gt_status tied_equilibria(const gt_context *context) {
    gt_equilibria *equilibria;
    gt_game *game = MAKE(gt_game, gt_game_random_in_range, INDICES(400, 400), 2, NULL, 0, 0, 1);
    return gt_nash_equilibria(context, game, &equilibria);
}

/* The bytes on a line of /proc/self/status. */
static uint64_t process_size(const char *key) {
    FILE *status = fopen("/proc/self/status", "r");
    char line[256];
    do CHECK(status && fgets(line, sizeof line, status));
    while (strncmp(line, key, strlen(key)) != 0);
    fclose(status);
    return 1024 * strtoull(line + strlen(key), NULL, 10);
}

static void under_the_context_limit(work call) {
    gt_context *context = new_context();
    CHECK_OK(gt_context_set_memory_limit(context, 4 * MEGABYTE));
    CHECK_FAILS(call(context), GT_LIMIT_EXCEEDED, "over the memory limit of 4 MB");
}

static void under_a_cap(work call, int resource, const char *key, const char *message) {
    struct rlimit cap;
    CHECK(getrlimit(resource, &cap) == 0);
    cap.rlim_cur = process_size(key) + 72 * MEGABYTE;
    CHECK(setrlimit(resource, &cap) == 0);
    CHECK_FAILS(call(NULL), GT_LIMIT_EXCEEDED, message);
}

static void under_an_address_space_cap(work call) {
    under_a_cap(call, RLIMIT_AS, "VmSize:", "address-space limit");
}

/* Valgrind keeps a data limit to itself, so there the process has none. */
#ifndef UNDER_VALGRIND
static void under_a_data_cap(work call) {
    under_a_cap(call, RLIMIT_DATA, "VmData:", "data limit");
}
#endif

/* A new process has no freed memory to use again. Afterwards the library must still work. */
static void in_a_child(void (*limit)(work), work call, const char *name) {
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        limit(call);
        CHECK(has_size(IDEAL(RING("QQ[x,y]"), "x^2-y, y^3-1"), 0, 6));
        free_kept();
        exit(EXIT_SUCCESS);
    }
    int status;
    check_that(waitpid(child, &status, 0) == child && status == 0, name, __FILE__, __LINE__);
}

#define TRY(limit, call) in_a_child(limit, call, #call " " #limit)

int main(void) {
    TRY(under_the_context_limit, f4);
    TRY(under_the_context_limit, decomposition_over_qq);
    TRY(under_the_context_limit, power);
    TRY(under_the_context_limit, factoring);
    TRY(under_the_context_limit, real_roots);
    TRY(under_the_context_limit, linear_program);
    TRY(under_the_context_limit, faces_of_a_cube);
    TRY(under_the_context_limit, tied_equilibria);
    TRY(under_an_address_space_cap, f4);
    TRY(under_an_address_space_cap, linear_program);
    TRY(under_an_address_space_cap, faces_of_a_cube);
#ifndef UNDER_VALGRIND
    TRY(under_a_data_cap, power);
    TRY(under_a_data_cap, tied_equilibria);
#endif
    return 0;
}
