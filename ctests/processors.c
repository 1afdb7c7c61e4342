/* Work for every vector kernel. processors.rs compares what it prints here and on a processor without AVX2.
 * With an argument it only runs an AVX2 instruction, which such a processor must refuse. */
#include <inttypes.h>

#include "algebra.h"

KEEPER(gt_equilibria)
KEEPER(gt_matrix)
KEEPER(gt_polytope)

#define RANDOM_GAME(coefficients, ...) \
    MAKE(gt_game, gt_game_random, INDICES(__VA_ARGS__), COUNT(INDICES(__VA_ARGS__)), coefficients, 1)

static void print(char *text) {
    puts(text);
    gt_string_free(text);
}

static void groebner_bases(const char *coefficients) {
    const gt_ideal *ideal = MAKE(gt_ideal, gt_nash_ideal, NULL, RANDOM_GAME(coefficients, 3, 3, 3));
    print(VALUE(char *, gt_ideal_to_json, MAKE(gt_ideal, gt_ideal_groebner_basis, NULL, ideal)));
    CHECK(has_size(ideal, 0, 10));
    printf("%zu primes\n", VALUE(size_t, gt_ideal_list_len, MAKE(gt_ideal_list, gt_ideal_decompose, NULL, ideal)));
}

static void factors(const char *ring, const char *text, size_t count) {
    const gt_factorization *found = MAKE(gt_factorization, gt_polynomial_factor, NULL, POLYNOMIAL(RING(ring), text));
    CHECK(VALUE(size_t, gt_factorization_len, found) == count);
    for (size_t i = 0; i < count; i++) {
        print(VALUE(char *, gt_polynomial_to_string, MAKE(gt_polynomial, gt_factorization_factor, found, i)));
    }
}

static void equilibria(const gt_game *game) {
    const gt_equilibria *all = MAKE(gt_equilibria, gt_nash_equilibria, NULL, game);
    CHECK(VALUE(int32_t, gt_equilibria_is_complete, all) && VALUE(size_t, gt_equilibria_point_count, all) % 2 == 1);
    print(VALUE(char *, gt_equilibria_to_json, all));
}

int main(int argc, char **argv) {
    (void)argv;
    if (argc > 1) {
#ifdef __x86_64__
        __asm__ volatile("vpaddd %%ymm0, %%ymm0, %%ymm0" : : : "xmm0");
#endif
        return 0;
    }
    groebner_bases("QQ");
    groebner_bases("ZZ/32003");
    groebner_bases("ZZ/2147483647");
    /* A cyclotomic polynomial for each divisor of 360. The second is long enough for Fourier products. */
    factors("QQ[x]", "x^360 - 1", 24);
    /* 3 generates the units modulo 257. */
    factors("ZZ/3[x]", "x^257 - 1", 2);
    factors("QQ[x,y,z]", "(x^3*y - z^2 + 5)*(x*y*z + y^4 - 7)^2*(x + 2*y + 3*z)", 3);
    equilibria(RANDOM_GAME("QQ", 6, 6));
    equilibria(RANDOM_GAME("QQ", 3, 3, 2));

    const gt_game *ties = GAME("{\"payoffs\": [[[0,1,3],[3,0,1],[1,3,0]], [[0,3,1],[1,0,3],[3,1,0]]]}");
    const gt_polytope *polytope = MAKE(gt_polytope, gt_correlated_polytope, NULL, ties);
    print(VALUE(char *, gt_matrix_to_json, MAKE(gt_matrix, gt_polytope_vertices, NULL, polytope)));
    printf("%" PRIu64 " edges\n", VALUE(uint64_t, gt_polytope_face_count, NULL, polytope, 1));
    free_kept();
    return 0;
}
