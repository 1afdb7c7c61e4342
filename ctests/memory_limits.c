/* Work that needs much memory ends with an error in every engine: at the context's memory limit, and
 * with the default context at the limits of the process, where a failed allocation would abort.
 * What other threads take does not count. */
#define _GNU_SOURCE
#include <pthread.h>
#include <stdatomic.h>
#include <sys/mman.h>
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

/* It has 2^19 - 1 equilibria, which the workers collect in some hundreds of megabytes. */
static gt_status many_equilibria(const gt_context *context) {
    gt_game *game = MAKE(gt_game, gt_game_new, INDICES(19, 19), 2, NULL);
    for (size_t i = 0; i < 2 * 19; i++) CHECK_OK(gt_game_set_payoff(game, i % 2, INDICES(i / 2, i / 2), "1"));
    gt_equilibria *equilibria;
    return gt_nash_equilibria(context, game, &equilibria);
}

static gt_status small_game(const gt_context *context) {
    gt_equilibria *equilibria = NULL;
    gt_status status = gt_nash_equilibria(context, random_game(INDICES(2, 2, 2, 2, 2, 2), 6, NULL), &equilibria);
    gt_equilibria_free(equilibria);
    return status;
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

/* `advice` asks for small pages or for huge ones. */
static void *touched(uint64_t bytes, int advice) {
    char *block = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(block != MAP_FAILED);
    madvise(block, bytes, advice);
    for (uint64_t byte = 0; byte < bytes; byte += 4096) block[byte] = 1;
    return block;
}

static void *take_much(void *unused) {
    touched(96 * MEGABYTE, MADV_NOHUGEPAGE);
    touched(96 * MEGABYTE, MADV_HUGEPAGE);
    return unused;
}

/* At the first report another thread takes much, and the call waits until a look at the memory is due. */
static void let_another_thread_take(void *reports, const char *stage, uint64_t done, uint64_t total) {
    (void)stage, (void)done, (void)total;
    if (++*(int *)reports > 1) return;
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, take_much, NULL) == 0 && pthread_join(thread, NULL) == 0);
    usleep(20000);
}

static void beside_a_greedy_thread(work call) {
    for (size_t threads = 1; threads <= 3; threads += 2) {
        int reports = 0;
        gt_context *context = new_context();
        CHECK_OK(gt_context_set_threads(context, threads));
        CHECK_OK(gt_context_set_memory_limit(context, 64 * MEGABYTE));
        CHECK_OK(gt_context_set_progress(context, let_another_thread_take, &reports));
        CHECK_OK(call(context));
        CHECK(reports > 0);
    }
}

static atomic_int is_over;

static void *take_and_give_back(void *unused) {
    while (!is_over) {
        CHECK(munmap(touched(8 * MEGABYTE, MADV_NOHUGEPAGE), 8 * MEGABYTE) == 0);
        usleep(3000);
    }
    return unused;
}

/* The workers' memory counts, and what another thread gives back is not the call's to take. */
static void beside_a_busy_thread(work call) {
    gt_context *context = new_context();
    CHECK_OK(gt_context_set_threads(context, 4));
    CHECK_OK(gt_context_set_memory_limit(context, 24 * MEGABYTE));
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, take_and_give_back, NULL) == 0);
    CHECK_FAILS(call(context), GT_LIMIT_EXCEEDED, "over the memory limit of 24 MB");
    is_over = 1;
    CHECK(pthread_join(thread, NULL) == 0);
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
    TRY(beside_a_greedy_thread, small_game);
    TRY(beside_a_busy_thread, many_equilibria);
    TRY(under_an_address_space_cap, f4);
    TRY(under_an_address_space_cap, linear_program);
    TRY(under_an_address_space_cap, faces_of_a_cube);
#ifndef UNDER_VALGRIND
    TRY(under_a_data_cap, power);
    TRY(under_a_data_cap, tied_equilibria);
#endif
    return 0;
}
