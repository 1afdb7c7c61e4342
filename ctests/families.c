/* Games with parameters, fields of fractions, and the invariants of ideals and polytopes. */
#include "algebra.h"

KEEPER(gt_branch)
KEEPER(gt_chamber)
KEEPER(gt_discriminant)
KEEPER(gt_drawing)
KEEPER(gt_equilibria)
KEEPER(gt_equilibrium)
KEEPER(gt_event)
KEEPER(gt_generic_variety)
KEEPER(gt_hypersurface)
KEEPER(gt_matrix)
KEEPER(gt_nash_family)
KEEPER(gt_phase_diagram)
KEEPER(gt_polytope)
KEEPER(gt_real)
KEEPER(gt_real_point)
KEEPER(gt_real_point_list)
KEEPER(gt_report)
KEEPER(gt_stage)
KEEPER(gt_support)

#define FAMILY(ring, payoffs) GAME("{\"format\": [2, 2], \"coefficients\": \"" ring "\", \"payoffs\": " payoffs "}")
#define RESOURCES "[[\"x/2\", \"x\", \"1-x\", \"(1-x)/2\"], [\"x/2\", \"1-x\", \"x\", \"(1-x)/2\"]]"
#define DILEMMAS "[[1, \"s\", \"t\", 0], [1, \"t\", \"s\", 0]]"

static void one_parameter(void) {
    const gt_game *game = FAMILY("QQ[x]", RESOURCES);
    const gt_nash_family *family = MAKE(gt_nash_family, gt_nash_by_parameter, NULL, game);
    const gt_real *half = MAKE(gt_real, gt_real_parse, "1/2");
    CHECK(VALUE(size_t, gt_nash_family_value_count, family) == 2 && VALUE(int32_t, gt_nash_family_is_proved, family));
    CHECK_STRING("2/3", gt_real_to_string, MAKE(gt_real, gt_nash_family_value, family, 1));
    CHECK(VALUE(int64_t, gt_stage_count, MAKE(gt_stage, gt_nash_family_on_interval, family, 2)) == 1);
    CHECK(VALUE(int64_t, gt_stage_count, MAKE(gt_stage, gt_nash_family_at_value, family, 0)) == -1);
    CHECK(VALUE(size_t, gt_real_point_list_len, MAKE(gt_real_point_list, gt_nash_family_points_at, NULL, family, half)) == 3);

    const gt_stage *middle = MAKE(gt_stage, gt_nash_family_at, family, half);
    const gt_support *mixed = MAKE(gt_support, gt_stage_support, middle, 2);
    size_t used[2];
    CHECK(VALUE(size_t, gt_stage_support_count, middle) == 3 && VALUE(int64_t, gt_support_count, mixed) == 1);
    CHECK(VALUE(size_t, gt_support_player_count, mixed) == 2 && VALUE(size_t, gt_support_strategies_len, mixed, 1) == 2);
    CHECK_OK(gt_support_strategies_of(mixed, 1, 2, used));
    CHECK(used[0] == 0 && used[1] == 1);

    const gt_branch *branch = MAKE(gt_branch, gt_nash_family_branch, family, 3);
    gt_real *end;
    CHECK(VALUE(size_t, gt_nash_family_branch_count, family) == 5 && VALUE(size_t, gt_branch_support_len, branch, 0) == 2);
    CHECK_STRING("3*x - 1", gt_branch_formula, branch, 0, 0);
    CHECK_STRING("p_0_0 - 3*x + 1", gt_polynomial_to_string, MAKE(gt_polynomial, gt_branch_polynomial, branch, 0, 0));
    CHECK_STRING("1/3", gt_real_to_string, MAKE(gt_real, gt_branch_low, branch));
    CHECK_STRING("2/3", gt_real_to_string, MAKE(gt_real, gt_branch_high, branch));
    CONTAINS("\"1/2\"", gt_real_point_to_json, NULL, MAKE(gt_real_point, gt_branch_point, branch));
    CHECK(gt_branch_low(MAKE(gt_branch, gt_nash_family_branch, family, 0), &end) == GT_UNDEFINED);
    CONTAINS("\"3*x - 1\"", gt_nash_family_to_json, family);
    CONTAINS("1/3 < x < 2/3", gt_report_to_string, MAKE(gt_report, gt_nash_family_report, family));
    CONTAINS("class=\"branch\"", gt_drawing_to_svg, MAKE(gt_drawing, gt_nash_family_draw, NULL, family, 0, 0));

    gt_nash_family *refused;
    gt_context *late = new_context();
    gt_context_expire(late);
    CHECK(VALUE(size_t, gt_nash_family_value_count, MAKE(gt_nash_family, gt_nash_by_parameter_between, NULL, game, "1/2", NULL)) == 1);
    CHECK_FAILS(gt_nash_by_parameter_between(NULL, game, "1", "0", &refused), GT_INVALID_ARGUMENT, "empty");
    CHECK_FAILS(gt_nash_by_parameter(late, game, &refused), GT_TIMED_OUT, "");
}

static void two_parameters(void) {
    const gt_game *game = FAMILY("QQ[s,t]", DILEMMAS);
    const gt_discriminant *found = MAKE(gt_discriminant, gt_family_discriminant, NULL, game);
    const gt_hypersurface *factor = MAKE(gt_hypersurface, gt_discriminant_factor, found, 1);
    const gt_event *event = MAKE(gt_event, gt_hypersurface_event, factor, 0);
    CHECK(VALUE(size_t, gt_discriminant_factor_count, found) == 2 && VALUE(int32_t, gt_discriminant_is_proved, found));
    CHECK_STRING("t - 1", gt_polynomial_to_string, MAKE(gt_polynomial, gt_hypersurface_polynomial, factor));
    CHECK_STRING("leaving", gt_event_kind, event);
    CHECK(VALUE(int64_t, gt_event_strategy, event) == 1 && VALUE(size_t, gt_event_player_count, event) == 2);
    CHECK(VALUE(size_t, gt_event_support_len, event, (size_t)VALUE(int64_t, gt_event_player, event)) == 2);
    CONTAINS("\"best_response\"", gt_discriminant_to_json, found);
    CONTAINS("t - 1", gt_report_to_string, MAKE(gt_report, gt_discriminant_report, found));

    const gt_phase_diagram *diagram = MAKE(gt_phase_diagram, gt_family_chambers, NULL, game);
    size_t index = VALUE(size_t, gt_phase_diagram_locate, NULL, diagram, TEXTS("1/2", "3/2"), 2);
    const gt_chamber *chicken = MAKE(gt_chamber, gt_phase_diagram_chamber, diagram, index);
    CHECK(VALUE(size_t, gt_phase_diagram_chamber_count, diagram) == 4 && VALUE(size_t, gt_phase_diagram_walls_len, diagram) == 2);
    CHECK(index == 3 && VALUE(int64_t, gt_stage_count, MAKE(gt_stage, gt_chamber_stage, chicken)) == 3);
    CHECK(VALUE(size_t, gt_equilibria_point_count, MAKE(gt_equilibria, gt_chamber_equilibria, chicken)) == 3);
    CHECK(VALUE(size_t, gt_matrix_columns, MAKE(gt_matrix, gt_chamber_point, chicken)) == 2);
    CHECK(gt_phase_diagram_locate(NULL, diagram, TEXTS("0", "2"), 2, &index) == GT_UNDEFINED);
    CONTAINS("\"walls\": [0, 1]", gt_phase_diagram_to_json, diagram);
    CONTAINS("class=\"chamber\"", gt_drawing_to_svg, MAKE(gt_drawing, gt_phase_diagram_draw, NULL, diagram, NULL, 0));
}

static void fractions(void) {
    const gt_ring *ring = RING("QQ(a,b)[x,y]");
    CHECK(VALUE(size_t, gt_ring_inverted_count, ring) == 2 && has_size(IDEAL(ring, "a*x^2 - b, y/(a + 1) - x"), 0, 2));
    CHECK_STRING("a + 1", gt_polynomial_to_string, MAKE(gt_polynomial, gt_polynomial_denominator, POLYNOMIAL(ring, "x/(a + 1)")));
    CHECK(is_list(MAKE(gt_ideal_list, gt_ideal_decompose, NULL, IDEAL(ring, "b*(a^2*x^2 - 1)")), 2, TEXTS("x - 1/a", "x + 1/a")));
    CHECK(has_size(MAKE(gt_ideal, gt_spohn_ideal, NULL, FAMILY("ZZ/32003(s,t)", DILEMMAS)), 2, 4));
}

static void invariants(void) {
    const gt_ring *plane = RING("QQ[x,y,z]");
    const gt_ideal *cusp = IDEAL(plane, "x^3 - y^2*z");
    CHECK_STRING("3*t", gt_polynomial_to_string, MAKE(gt_polynomial, gt_ideal_hilbert_polynomial, NULL, cusp));
    CHECK(VALUE(int64_t, gt_ideal_genus, NULL, cusp) == 1 && !VALUE(int32_t, gt_ideal_is_smooth, NULL, cusp, 1));
    CHECK(is_ideal(MAKE(gt_ideal, gt_ideal_radical, NULL, MAKE(gt_ideal, gt_ideal_singular_locus, NULL, cusp)), "x, y"));
    CHECK(VALUE(int32_t, gt_ideal_is_smooth, NULL, IDEAL(plane, "x^3 + y^3 + z^3"), 1));

    const gt_polynomial *entries[] = {POLYNOMIAL(plane, "x"), POLYNOMIAL(plane, "y"), POLYNOMIAL(plane, "y"), POLYNOMIAL(plane, "z")};
    const gt_polynomial_matrix *matrix = MAKE(gt_polynomial_matrix, gt_polynomial_matrix_new, plane, 2, 2, entries);
    CHECK_STRING("-y^2 + x*z", gt_polynomial_to_string, MAKE(gt_polynomial, gt_polynomial_matrix_determinant, NULL, matrix));
    CHECK(is_ideal(MAKE(gt_ideal, gt_polynomial_matrix_minors, NULL, matrix, 1), "x, y, z"));

    const gt_ci_model *edge = MAKE(gt_ci_model, gt_ci_model_from_graph, 4, INDICES(0, 1), 1);
    const gt_generic_variety *curve = MAKE(gt_generic_variety, gt_generic_spohn_ci, NULL, INDICES(2, 2, 2, 2), 4, edge);
    CHECK(VALUE(int64_t, gt_generic_variety_dim, curve) == 1 && VALUE(int32_t, gt_generic_variety_is_proved, curve));
    CHECK_STRING("30", gt_generic_variety_degree, curve);
    CHECK_STRING("23", gt_generic_variety_genus, curve);
}

static void polytopes(void) {
    const gt_game *bach = GAME("3,2;0,0\n0,0;2,3");
    const gt_polytope *bipyramid = MAKE(gt_polytope, gt_correlated_polytope, NULL, bach);
    const gt_equilibrium *mixed = MAKE(gt_equilibrium, gt_equilibria_point, MAKE(gt_equilibria, gt_nash_equilibria, NULL, bach), 2);
    CHECK_STRING("d3v5f6-68-70-a8-b0-c8-d0", gt_polytope_combinatorial_type, NULL, bipyramid);
    CHECK_STRING("12", gt_polytope_automorphism_count, NULL, bipyramid);
    CHECK(VALUE(int64_t, gt_polytope_dim, NULL, MAKE(gt_polytope, gt_correlated_face, NULL, bach, mixed)) == 0);

    gt_game *refused;
    const gt_game *zero_sum = MAKE(gt_game, gt_game_random_generic, INDICES(3, 3), 2, "QQ", "zero-sum", 1);
    CHECK(VALUE(int64_t, gt_polytope_dim, NULL, MAKE(gt_polytope, gt_correlated_polytope, NULL, zero_sum)) == 0);
    CHECK_FAILS(gt_game_random_generic(INDICES(2, 3), 2, "QQ", "symmetric", 1, &refused), GT_INVALID_ARGUMENT, "equally many");
}

int main(void) {
    one_parameter();
    two_parameters();
    fractions();
    invariants();
    polytopes();
    free_kept();
    return 0;
}
