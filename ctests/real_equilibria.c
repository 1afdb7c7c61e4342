/* Real dependency and CI equilibria, their payoff region, the boundary, and real zeros of any ideal. */
#include "algebra.h"

KEEPER(gt_arc)
KEEPER(gt_boxes)
KEEPER(gt_curve)
KEEPER(gt_equilibria)
KEEPER(gt_equilibrium)
KEEPER(gt_existence)
KEEPER(gt_matrix)
KEEPER(gt_polytope)
KEEPER(gt_real)
KEEPER(gt_real_point)
KEEPER(gt_real_point_list)
KEEPER(gt_region)
KEEPER(gt_report)
KEEPER(gt_sign_cell)
KEEPER(gt_supremum)
KEEPER(gt_verdict)

#define EXISTS(...) VALUE(int32_t, gt_existence_exists, MAKE(gt_existence, __VA_ARGS__))
#define ACCEPTS(...) VALUE(int32_t, gt_verdict_is_equilibrium, MAKE(gt_verdict, __VA_ARGS__))
#define LENGTH(...) VALUE(size_t, gt_real_point_list_len, MAKE(gt_real_point_list, __VA_ARGS__))

static void bach_or_stravinsky(void) {
    const gt_game *bach = GAME("{\"payoffs\": [[[3, 0], [0, 2]], [[2, 0], [0, 3]]]}");
    CHECK(EXISTS(gt_find_ci_equilibrium, NULL, bach, NULL, TEXTS("1.99", "1.99"), 2) == 1);
    const gt_existence *none = MAKE(gt_existence, gt_find_ci_equilibrium, NULL, bach, NULL, TEXTS("2", "0"), 2);
    CHECK(VALUE(int32_t, gt_existence_exists, none) == 0 && VALUE(int32_t, gt_existence_is_proved, none));
    contains(VALUE(char *, gt_existence_to_json, none), "\"point\":null");
    gt_real_point *point;
    gt_existence *refused;
    CHECK_FAILS(gt_existence_point(none, &point), GT_UNDEFINED, "no point");
    CHECK_FAILS(gt_find_ci_equilibrium(NULL, bach, NULL, TEXTS("1"), 1, &refused), GT_INVALID_ARGUMENT, "1 bounds for 2 players");

    const gt_existence *at = MAKE(gt_existence, gt_dependency_at_payoffs, NULL, bach, TEXTS("1", "1"), 2);
    const gt_report *report = MAKE(gt_report, gt_game_report_point, NULL, bach, MAKE(gt_real_point, gt_existence_point, at));
    contains(VALUE(char *, gt_report_to_string, report), "(#0, #1): 2/5");
    CHECK(VALUE(int64_t, gt_polytope_dim, NULL, MAKE(gt_polytope, gt_dependency_polytope, NULL, bach, TEXTS("1", "1"), 2)) == 0);
    CHECK(LENGTH(gt_sample_ci_equilibria, NULL, bach, NULL, 5) == 5);

    const gt_supremum *welfare = MAKE(gt_supremum, gt_ci_supremum, NULL, bach, NULL, NULL, 0, "1/10");
    CHECK(VALUE(int32_t, gt_supremum_is_complete, welfare) && VALUE(int32_t, gt_supremum_is_proved, welfare));
    CHECK_STRING("4", gt_supremum_upper, welfare);
    contains(VALUE(char *, gt_supremum_lower, welfare), "/");
    contains(VALUE(char *, gt_supremum_to_json, welfare), "\"upper\":\"4\"");
    CHECK(ACCEPTS(gt_check_dependency_at, NULL, bach, MAKE(gt_real_point, gt_supremum_point, welfare)));

    const gt_curve *curve = MAKE(gt_curve, gt_ci_curve, NULL, bach, NULL);
    CHECK(VALUE(size_t, gt_curve_arc_count, curve) == 1 && LENGTH(gt_curve_isolated, curve) == 0);
    const gt_arc *arc = MAKE(gt_arc, gt_curve_arc, curve, 0);
    CHECK(LENGTH(gt_arc_ends, arc) == 2 && LENGTH(gt_arc_points, arc) > 0);
    contains(VALUE(char *, gt_curve_to_json, curve), "[\"2/5\",\"1/5\",\"0\",\"2/5\"]");

    const gt_region *region = MAKE(gt_region, gt_payoff_region, NULL, bach);
    const gt_sign_cell *cell = MAKE(gt_sign_cell, gt_region_cell, region, 0);
    CHECK(VALUE(size_t, gt_region_cell_count, region) == 1 && VALUE(size_t, gt_sign_cell_dim, cell) == 1);
    CHECK(VALUE(size_t, gt_sign_cell_strict_inequality_count, cell) == 2 && !VALUE(size_t, gt_sign_cell_weak_inequality_count, cell));
    CHECK_STRING("k_0 - k_1", gt_polynomial_to_string, MAKE(gt_polynomial, gt_sign_cell_equation, cell, 0));
    CHECK_STRING("k_0 - k_1 = 0, k_0 > 0, k_0 < 2", gt_sign_cell_to_string, cell);
    const gt_boxes *boxes = MAKE(gt_boxes, gt_payoff_boxes, NULL, bach, 4);
    CHECK(VALUE(size_t, gt_matrix_rows, MAKE(gt_matrix, gt_boxes_inside, boxes)) == 0);
    CHECK(VALUE(size_t, gt_matrix_rows, MAKE(gt_matrix, gt_boxes_outside, boxes)) > 0);
#ifndef UNDER_VALGRIND
    contains(VALUE(char *, gt_payoff_region_svg, NULL, bach), "class=\"dependency\"");
#endif
}

static void the_boundary(void) {
    const gt_game *dilemma = GAME("{\"payoffs\": [[[3, 0], [5, 1]], [[3, 5], [0, 1]]]}");
    CHECK(ACCEPTS(gt_check_dependency, NULL, dilemma, TEXTS("1", "0", "0", "0"), 4));
    const gt_verdict *exploited = MAKE(gt_verdict, gt_check_dependency, NULL, dilemma, TEXTS("0", "1", "0", "0"), 4);
    contains(VALUE(char *, gt_verdict_to_json, exploited), "\"kind\":\"unused_strategies\"");
    const gt_equilibrium *defection = MAKE(gt_equilibrium, gt_find_nash_equilibrium, NULL, dilemma);
    CHECK(EXISTS(gt_find_pareto_improvement, NULL, dilemma, NULL, defection) == 1);
    CHECK(EXISTS(gt_find_pareto_improvement, NULL, dilemma, MAKE(gt_ci_model, gt_ci_model_from_graph, 2, NULL, 0), defection) == 0);
}

static void irrational_points(void) {
    const gt_game *game = GAME("{\"format\": [2, 2, 2], \"payoffs\": [[1, 1, 1, 0, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0, 0, 1], [1, 0, 1, 0, 1, 0, 0, 1]]}");
    const gt_equilibrium *mixed = MAKE(gt_equilibrium, gt_equilibria_point, MAKE(gt_equilibria, gt_nash_equilibria, NULL, game), 2);
    const gt_real_point *point = MAKE(gt_real_point, gt_equilibrium_to_real_point, NULL, mixed);
    CHECK(!VALUE(int32_t, gt_equilibrium_is_known_rational, mixed));
    CHECK(ACCEPTS(gt_check_nash_at, NULL, game, point) && ACCEPTS(gt_check_correlated_at, NULL, game, 0, point));
    CHECK(ACCEPTS(gt_check_ci_at, NULL, game, MAKE(gt_ci_model, gt_ci_model_from_graph, 3, NULL, 0), point));
    const gt_real_point *payoffs = MAKE(gt_real_point, gt_payoffs_at, NULL, game, point);
    CHECK_STRING("1/2", gt_real_to_string, MAKE(gt_real, gt_real_point_coordinate, NULL, payoffs, 0));

    const gt_real *exchanged[6];
    for (size_t i = 0; i < 6; i++) exchanged[i] = MAKE(gt_real, gt_real_point_coordinate, NULL, point, i ^ 1);
    const gt_ring *ring = MAKE(gt_ring, gt_real_point_ring, point);
    CHECK(!ACCEPTS(gt_check_nash_at, NULL, game, MAKE(gt_real_point, gt_real_point_from_coordinates, NULL, ring, exchanged, 6)));
}

static void any_ideal(void) {
    const gt_ring *ring = MAKE(gt_ring, gt_ring_parse, "QQ[x,y]");
    const gt_ideal *circle = MAKE(gt_ideal, gt_ideal_parse, ring, "x^2 + y^2 - 3/4");
    const gt_polynomial *gap = MAKE(gt_polynomial, gt_polynomial_parse, ring, "x - y");
    CHECK(EXISTS(gt_find_point_in_simplex, NULL, circle, &gap, 1) == 1);
    CHECK(EXISTS(gt_find_point_in_box, NULL, circle, &gap, 1, TEXTS("-1", "1/2", "0", "1"), 2) == 0);
    gt_context *late = new_context();
    gt_context_expire(late);
    CHECK(EXISTS(gt_find_point_in_simplex, late, circle, NULL, 0) == -1);
}

int main(void) {
    bach_or_stravinsky();
    the_boundary();
    irrational_points();
    any_ideal();
    free_kept();
    return 0;
}
