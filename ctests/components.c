/* Components, shapes and refinements; arithmetic of algebraic numbers; LaTeX and drawings. */
#include "algebra.h"

KEEPER(gt_component)
KEEPER(gt_drawing)
KEEPER(gt_equilibria)
KEEPER(gt_equilibrium)
KEEPER(gt_equilibrium_list)
KEEPER(gt_equilibrium_set)
KEEPER(gt_polytope)
KEEPER(gt_qualities)
KEEPER(gt_real)
KEEPER(gt_real_root_list)
KEEPER(gt_refined_component)
KEEPER(gt_refinement)
KEEPER(gt_report)
KEEPER(gt_shape)

#define SEGMENT "{\"format\": [2,2,2], \"payoffs\": [[0,0,0,0,2,2,-1,-1], [0,0,0,0,1,1,0,0], [1,0,1,0,1,0,1,0]]}"
#define CURVED "{\"format\": [2,2,2], \"payoffs\": [[0,0,0,0,0,0,0,0], [0,-1,0,0,1,0,0,0], [3,0,-1,0,-1,0,-1,0]]}"

static void the_set(void) {
    const gt_game *game = GAME(SEGMENT);
    const gt_equilibrium_set *set = MAKE(gt_equilibrium_set, gt_describe_equilibria, NULL, game);
    CHECK(VALUE(int32_t, gt_equilibrium_set_is_complete, set) && VALUE(int32_t, gt_equilibrium_set_is_proved, set));
    CHECK(VALUE(size_t, gt_equilibrium_set_component_count, set) == 2 && VALUE(size_t, gt_equilibrium_set_shape_count, set) == 1);
    CHECK(VALUE(size_t, gt_equilibria_point_count, MAKE(gt_equilibria, gt_equilibrium_set_equilibria, set)) == 3);
    CONTAINS("\"maximal\": true", gt_equilibrium_set_to_json, set);
    CONTAINS("\\le \\frac{1}{3}", gt_equilibrium_set_to_latex, NULL, set, game);
    CONTAINS("p_1_0 \xe2\x89\xa4 1/3", gt_report_to_string, MAKE(gt_report, gt_equilibrium_set_report, NULL, set, game));

    const gt_shape *shape = MAKE(gt_shape, gt_equilibrium_set_shape, set, 0);
    CHECK(VALUE(size_t, gt_shape_equation_count, shape) == 5 && VALUE(size_t, gt_shape_inequality_count, shape) == 2);
    CHECK(VALUE(size_t, gt_shape_vertex_count, shape) == 2 && VALUE(int32_t, gt_shape_is_maximal, shape) == 1);
    CHECK(VALUE(size_t, gt_shape_end_count, shape) == 0 && VALUE(size_t, gt_shape_loops, shape) == 0);
    CONTAINS("\"1/3\"", gt_equilibrium_to_json, MAKE(gt_equilibrium, gt_shape_vertex, shape, 1));
    CONTAINS("p_{1,0}", gt_polynomial_to_latex, MAKE(gt_polynomial, gt_shape_inequality, shape, 0));
    CONTAINS("p_", gt_polynomial_to_string, MAKE(gt_polynomial, gt_shape_equation, shape, 0));

    set = MAKE(gt_equilibrium_set, gt_describe_equilibria, NULL, GAME(CURVED));
    const gt_component *loop = MAKE(gt_component, gt_equilibrium_set_component, set, 0);
    size_t points[5], continua[4];
    CHECK(VALUE(size_t, gt_component_dim, loop) == 1 && VALUE(size_t, gt_component_players, loop) == 3);
    CHECK(VALUE(size_t, gt_component_point_count, loop) == 5 && VALUE(size_t, gt_component_continuum_count, loop) == 4);
    CHECK_OK(gt_component_points(loop, 5, points));
    CHECK_OK(gt_component_continua(loop, 4, continua));
    CHECK(points[0] == 0 && points[4] == 9);
    CHECK_STRING("0", gt_real_to_string, MAKE(gt_real, gt_component_least_payoff, NULL, loop, 1));
    CHECK_STRING("3/4", gt_real_to_string, MAKE(gt_real, gt_component_greatest_payoff, NULL, loop, 1));
    CONTAINS("\"3\"]", gt_equilibrium_to_json, MAKE(gt_equilibrium, gt_component_maximizer, loop, 2));
    CONTAINS("\"0\"]", gt_equilibrium_to_json, MAKE(gt_equilibrium, gt_component_minimizer, loop, 2));
    CONTAINS("\"1/4\"", gt_equilibrium_to_json, MAKE(gt_equilibrium, gt_shape_end, MAKE(gt_shape, gt_equilibrium_set_shape, set, continua[3]), 1));

    gt_context *late = new_context();
    gt_context_expire(late);
    set = MAKE(gt_equilibrium_set, gt_describe_equilibria, late, game);
    CHECK(!VALUE(int32_t, gt_equilibrium_set_is_complete, set) && VALUE(size_t, gt_equilibrium_set_component_count, set) == 0);
    CHECK(!VALUE(int32_t, gt_refinement_is_complete, MAKE(gt_refinement, gt_refine_equilibria, late, game)));
}

static void refinements(void) {
    const gt_game *entry = GAME("{\"payoffs\": [[[0, 0], [-1, 1]], [[2, 2], [-1, 1]]]}");
    const gt_refinement *all = MAKE(gt_refinement, gt_refine_equilibria, NULL, entry);
    CHECK(VALUE(int32_t, gt_refinement_is_complete, all) && VALUE(int32_t, gt_refinement_is_proved, all));
    CHECK(VALUE(size_t, gt_refinement_quality_count, all) == 3 && VALUE(size_t, gt_refinement_component_count, all) == 2);
    const gt_qualities *threat = MAKE(gt_qualities, gt_refinement_quality, all, 0), *strict = MAKE(gt_qualities, gt_refinement_quality, all, 1);
    CHECK(VALUE(int32_t, gt_qualities_is_strict, strict) && VALUE(int32_t, gt_qualities_is_regular, strict) && VALUE(int64_t, gt_qualities_index, strict) == 1);
    CHECK(!VALUE(int32_t, gt_qualities_is_quasi_strict, threat) && !VALUE(int32_t, gt_qualities_is_undominated, threat));
    CHECK(!VALUE(int32_t, gt_qualities_is_perfect, threat) && VALUE(int64_t, gt_qualities_index, threat) == INT64_MIN);

    const gt_refined_component *segment = MAKE(gt_refined_component, gt_refinement_component, all, 0);
    gt_equilibrium *none;
    CHECK(VALUE(int64_t, gt_refined_component_index, segment) == 0 && VALUE(int32_t, gt_refined_component_has_perfect, segment) == 0);
    CHECK(VALUE(size_t, gt_component_dim, MAKE(gt_component, gt_refined_component_component, segment)) == 1);
    CHECK_FAILS(gt_refined_component_perfect(segment, &none), GT_UNDEFINED, "no perfect");
    const gt_refined_component *point = MAKE(gt_refined_component, gt_refinement_component, all, 1);
    CHECK(VALUE(int32_t, gt_is_proper, NULL, entry, MAKE(gt_equilibrium, gt_refined_component_perfect, point)));
    CHECK(!VALUE(int32_t, gt_is_proper, NULL, entry, MAKE(gt_equilibrium, gt_equilibria_point, MAKE(gt_equilibria, gt_refinement_equilibria, all), 0)));

    size_t vertex;
    CHECK(VALUE(size_t, gt_refinement_perfect_subset_count, all) == 1 && VALUE(size_t, gt_refinement_perfect_subset_len, all, 0) == 1);
    CHECK_OK(gt_refinement_perfect_subset(all, 0, 1, &vertex));
    CHECK(vertex == 1);
    CONTAINS("\"has_perfect\": false", gt_refinement_to_json, all);
    CONTAINS("strict", gt_report_to_string, MAKE(gt_report, gt_refinement_report, all, entry));

    gt_equilibrium_list *refused;
    const gt_equilibrium_list *stable = MAKE(gt_equilibrium_list, gt_stable_strategies, NULL, GAME("{\"payoffs\": [[[0, 7], [2, 6]], [[0, 2], [7, 6]]]}"));
    CHECK(VALUE(size_t, gt_equilibrium_list_len, stable) == 1);
    CONTAINS("\"1/3\"", gt_equilibrium_to_json, MAKE(gt_equilibrium, gt_equilibrium_list_get, stable, 0));
    CHECK_FAILS(gt_stable_strategies(NULL, entry, &refused), GT_UNDEFINED, "symmetric");
}

static void for_the_paper(void) {
    const gt_real_root_list *roots = MAKE(gt_real_root_list, gt_polynomial_real_roots, NULL, POLYNOMIAL(RING("QQ[x]"), "x^2 - 2"));
    const gt_real *root = MAKE(gt_real, gt_real_root_list_get, roots, 1), *one = MAKE(gt_real, gt_real_parse, "1");
    const gt_real *sum = MAKE(gt_real, gt_real_add, NULL, root, one), *difference = MAKE(gt_real, gt_real_sub, NULL, root, one);
    gt_real *undefined;
    CHECK_STRING("1", gt_real_to_formula, MAKE(gt_real, gt_real_mul, NULL, sum, difference));
    CHECK_STRING("3 + 2*sqrt(2)", gt_real_to_formula, MAKE(gt_real, gt_real_div, NULL, sum, difference));
    CHECK_STRING("1 + \\sqrt{2}", gt_real_to_latex, sum);
    CHECK_FAILS(gt_real_div(NULL, root, MAKE(gt_real, gt_real_parse, "0"), &undefined), GT_UNDEFINED, "by 0");

    const gt_game *game = GAME(";50%;a_b\nx;3,2;0,0\ny;0,0;2,3");
    CONTAINS("50\\% & a\\_b", gt_game_to_latex, game);
    CONTAINS("\\mathrm{conv}", gt_polytope_to_latex, NULL, MAKE(gt_polytope, gt_correlated_polytope, NULL, game));
    CONTAINS("\\begin{tikzpicture}", gt_drawing_to_tikz, MAKE(gt_drawing, gt_draw_payoffs, NULL, game, 0));
    CONTAINS("<svg", gt_drawing_to_svg, MAKE(gt_drawing, gt_draw_equilibria, NULL, GAME(CURVED)));
}

int main(void) {
    the_set();
    refinements();
    for_the_paper();
    free_kept();
    return 0;
}
