/* Equilibria and vertices as streams, their counts, and a search in parts. */
#include "algebra.h"

KEEPER(gt_equilibria)
KEEPER(gt_equilibrium_batch)
KEEPER(gt_matrix)
KEEPER(gt_polytope)
KEEPER(gt_vertex_batch)

#define IDENTITY "1,1;0,0;0,0\n0,0;1,1;0,0\n0,0;0,0;1,1"
#define BACH "3,2;0,0\n0,0;2,3"

static size_t point_count(const gt_equilibria *equilibria) {
    return VALUE(size_t, gt_equilibria_point_count, equilibria);
}

static void equilibria(void) {
    const gt_game *game = GAME(IDENTITY);
    gt_equilibrium_batch *batch = MAKE(gt_equilibrium_batch, gt_first_equilibria, NULL, game), *next = NULL;
    size_t count = point_count(MAKE(gt_equilibria, gt_equilibrium_batch_equilibria, batch));
    CHECK(count == 3);
    while (!VALUE(int32_t, gt_equilibrium_batch_is_last, batch)) {
        batch = MAKE(gt_equilibrium_batch, gt_equilibrium_batch_next, NULL, batch);
        count += point_count(MAKE(gt_equilibria, gt_equilibrium_batch_equilibria, batch));
    }
    CHECK(count == 7 && VALUE(int64_t, gt_count_equilibria, NULL, game) == 7);
    CHECK_FAILS(gt_equilibrium_batch_next(NULL, batch, &next), GT_UNDEFINED, "last batch");
    game = GAME("{\"format\": [2, 2, 2], \"payoffs\": [[0,0,0,0,0,0,0,0], [0,-1,0,0,1,0,0,0], [3,0,-1,0,-1,0,-1,0]]}");
    CHECK(VALUE(int64_t, gt_count_equilibria, NULL, game) == -1);
}

static void vertices(void) {
    const gt_polytope *polytope = MAKE(gt_polytope, gt_correlated_polytope, NULL, GAME(BACH));
    gt_vertex_batch *batch = MAKE(gt_vertex_batch, gt_polytope_first_vertices, NULL, polytope);
    size_t count = 0;
    for (;; batch = MAKE(gt_vertex_batch, gt_vertex_batch_next, NULL, batch)) {
        count += VALUE(size_t, gt_matrix_rows, MAKE(gt_matrix, gt_vertex_batch_vertices, batch));
        if (VALUE(int32_t, gt_vertex_batch_is_last, batch)) break;
    }
    CHECK(count == 5 && VALUE(uint64_t, gt_polytope_count_vertices, NULL, polytope) == 5);
}

static void parts(void) {
    const gt_game *game = GAME(IDENTITY);
    char *first = VALUE(char *, gt_nash_equilibria_part, NULL, game, 0, 2), *second = VALUE(char *, gt_nash_equilibria_part, NULL, game, 1, 2);
    gt_equilibria *merged = MAKE(gt_equilibria, gt_merge_equilibria, NULL, game, TEXTS(second, first), 2);
    CHECK(VALUE(int32_t, gt_equilibria_is_complete, merged) && point_count(merged) == 7);
    CHECK(VALUE(size_t, gt_equilibria_missing_parts_len, merged) == 0);

    size_t missing = 0;
    merged = MAKE(gt_equilibria, gt_merge_equilibria, NULL, game, TEXTS(first), 1);
    CHECK_OK(gt_equilibria_missing_parts(merged, 1, &missing));
    CHECK(!VALUE(int32_t, gt_equilibria_is_complete, merged) && missing == 1);
    CHECK_FAILS(gt_merge_equilibria(NULL, game, TEXTS(first, first), 2, &merged), GT_INVALID_ARGUMENT, "given twice");
    CHECK_FAILS(gt_merge_equilibria(NULL, GAME(BACH), TEXTS(first, second), 2, &merged), GT_INVALID_ARGUMENT, "another game");
    CHECK_FAILS(gt_nash_equilibria_part(NULL, game, 2, 2, &first), GT_INVALID_ARGUMENT, "no part 2 of 2");
    gt_string_free(first);
    gt_string_free(second);
}

int main(void) {
    equilibria();
    vertices();
    parts();
    free_kept();
    return 0;
}
