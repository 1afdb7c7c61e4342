/* The paper's counts of totally mixed equilibria: deltaList, numberTMNE and blockDerangements. */
#include "check.h"

/* The format has three players and `count` Newton polytopes, each of dimension `dim`. */
static void check_newton_polytopes(const size_t *format, size_t count, int64_t dim, const char *volume) {
    gt_polytope_list *list = NULL;
    gt_polytope *polytopes[6], *none = NULL;
    size_t length = 0;
    char *text = NULL;
    CHECK_OK(gt_newton_polytopes(NULL, format, 3, &list));
    CHECK_OK(gt_polytope_list_len(list, &length));
    CHECK(length == count);
    for (size_t i = 0; i < count; i++) {
        int64_t actual = 0;
        CHECK_OK(gt_polytope_list_get(list, i, &polytopes[i]));
        CHECK_OK(gt_polytope_dim(NULL, polytopes[i], &actual));
        CHECK(actual == dim);
    }
    CHECK_FAILS(gt_polytope_list_get(list, count, &none), GT_INVALID_ARGUMENT, "out of range");
    gt_polytope_list_free(list);
    const gt_polytope *const *all = (const gt_polytope *const *)polytopes;
    CHECK_STRING(volume, gt_mixed_volume, NULL, all, count);
    CHECK_FAILS(gt_mixed_volume(NULL, all, count - 1, &text), GT_INVALID_ARGUMENT, "coordinates");
    for (size_t i = 0; i < count; i++) {
        gt_polytope_free(polytopes[i]);
    }
}

static void block_derangements_come_one_at_a_time(void) {
    gt_block_derangements *cursor = NULL;
    size_t elements = 0, count = 0, receivers[6];
    int32_t found = 0;
    CHECK_OK(gt_block_derangements_new(INDICES(3, 3, 3), 3, &cursor));
    CHECK_OK(gt_block_derangements_elements(cursor, &elements));
    CHECK(elements == COUNT(receivers));
    CHECK_FAILS(gt_block_derangements_receivers(cursor, elements, receivers), GT_INVALID_ARGUMENT, "_next");
    for (;; count++) {
        CHECK_OK(gt_block_derangements_next(cursor, &found));
        if (!found) {
            break;
        }
        CHECK_OK(gt_block_derangements_receivers(cursor, elements, receivers));
        CHECK(count > 0 || memcmp(receivers, INDICES(1, 1, 2, 2, 0, 0), sizeof receivers) == 0);
    }
    CHECK(count == 10);
    CHECK(memcmp(receivers, INDICES(2, 2, 0, 0, 1, 1), sizeof receivers) == 0);
    CHECK_OK(gt_block_derangements_next(cursor, &found));
    CHECK(!found);
    gt_block_derangements_free(cursor);
}

static void the_formula_needs_no_enumeration(void) {
    CHECK_STRING("2", gt_number_tmne, NULL, INDICES(2, 2, 2), 3);
    CHECK_STRING("10", gt_number_tmne, NULL, INDICES(3, 3, 3), 3);
    CHECK_STRING("0", gt_number_tmne, NULL, INDICES(2, 2, 5), 3);
    CHECK_STRING("1493804444499093354916284290188948031229880469556", gt_number_tmne, NULL,
                 INDICES(5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5), 13);
}

static void check_no_mixed_volume(size_t points, const char *fragment) {
    gt_matrix *matrix = NULL;
    gt_polytope *polytope = NULL;
    char *text = NULL;
    CHECK_OK(gt_matrix_new(points, 1, (const char *[]){"0", "1/2"}, &matrix));
    CHECK_OK(gt_polytope_from_points(matrix, &polytope));
    CHECK_FAILS(gt_mixed_volume(NULL, (const gt_polytope *[]){polytope}, 1, &text), GT_INVALID_ARGUMENT, fragment);
    gt_polytope_free(polytope);
    gt_matrix_free(matrix);
}

static void bad_input_is_named(void) {
    gt_block_derangements *cursor = NULL;
    gt_polytope_list *list = NULL;
    char *text = NULL;
    CHECK_FAILS(gt_number_tmne(NULL, NULL, 0, &text), GT_INVALID_ARGUMENT, "no players");
    CHECK_FAILS(gt_number_tmne(NULL, INDICES(2, 0), 2, &text), GT_INVALID_ARGUMENT, "player 1");
    CHECK_FAILS(gt_number_tmne(NULL, INDICES(SIZE_MAX, SIZE_MAX), 2, &text), GT_LIMIT_EXCEEDED, "16384");
    CHECK_FAILS(gt_block_derangements_new(NULL, 2, &cursor), GT_INVALID_ARGUMENT, "`format` is NULL");
    CHECK_FAILS(gt_newton_polytopes(NULL, INDICES(5000, 2), 2, &list), GT_LIMIT_EXCEEDED, "4096");
    check_no_mixed_volume(0, "polytope 0: it is empty");
    check_no_mixed_volume(2, "vertex 1 is not a lattice point");
}

int main(void) {
    check_newton_polytopes(INDICES(2, 2, 2), 3, 2, "2");
    check_newton_polytopes(INDICES(3, 3, 3), 6, 4, "10");
    block_derangements_come_one_at_a_time();
    the_formula_needs_no_enumeration();
    bad_input_is_named();
    return 0;
}
