/* The macros and the valid handles of the generated misuse.c. A new type of handle needs a line in FIXTURES. */
#ifndef GAMETHEORY_MISUSE_H
#define GAMETHEORY_MISUSE_H

#include "algebra.h"

/* Room for any result. A call that fails must leave it as it is. */
static void *output[64];
#define OUT ((void *)output)

#define FOUR(type, item) ((const type *const[]){item, item, item, item})

/* The call is refused, with a message that names the argument and the fault. */
#define IS_NULL(name, call) check_refusal((call), "`" name "`", "is NULL", #call, __LINE__)
#define WRONG_TYPE(name, call) check_refusal((call), "`" name "`", ", but is a gt_", #call, __LINE__)
#define NOT_UTF8(name, call) check_refusal((call), "`" name "`", "not valid UTF-8", #call, __LINE__)

/* The call, which uses `index`, refuses `end`, -1 and 2^32, and names each. */
#define ENDS_AT(end, call)                                                \
    for (size_t i = 0; i < 3; i++) {                                      \
        size_t index = INDICES(end, SIZE_MAX, (size_t)UINT32_MAX + 1)[i]; \
        char digits[24];                                                  \
        snprintf(digits, sizeof digits, "%zu", index);                    \
        check_refusal((call), digits, "", #call, __LINE__);               \
    }

/* The call takes each `index` from 0 to some end, and no other. */
#define IS_INDEX(call, release)                            \
    do {                                                   \
        size_t end = 0;                                    \
        for (size_t index = 0; (call) == GT_OK; index++) { \
            release;                                       \
            memset(output, 0, sizeof output);              \
            CHECK(++end < 10);                             \
        }                                                  \
        check_that(end > 0, #call, __FILE__, __LINE__);    \
        ENDS_AT(end, call)                                 \
    } while (0)

/* The call refuses a size of -1, as invalid or as over a limit, before it reads or allocates that much. */
#define TOO_LARGE(call) check_refusal(limit_as_invalid(call), "", "", #call, __LINE__)

/* The call with NULL ends as the one without does. */
#define ALLOWS(with_null, without, release)                                 \
    do {                                                                    \
        gt_status expected = (without);                                     \
        release;                                                            \
        memset(output, 0, sizeof output);                                   \
        check_status((with_null), expected, "", #with_null, __FILE__, __LINE__); \
        release;                                                            \
        memset(output, 0, sizeof output);                                   \
    } while (0)

/* A free has no status, so the last error tells what it did. */
#define FREES_NOTHING(call) (mark_last_error(), call, CHECK(strstr(gt_last_error(), "`out`") != NULL))
#define FREES_NO_OTHER(call) (mark_last_error(), call, CHECK(strstr(gt_last_error(), ", but is a gt_") != NULL))

static gt_status limit_as_invalid(gt_status status) {
    return status == GT_LIMIT_EXCEEDED ? GT_INVALID_ARGUMENT : status;
}

static void mark_last_error(void) {
    CHECK_FAILS(gt_context_new(NULL), GT_INVALID_ARGUMENT, "`out`");
}

static void check_refusal(gt_status status, const char *name, const char *fault, const char *call, int line) {
    check_status(status, GT_INVALID_ARGUMENT, name, call, "ctests/misuse.c", line);
    check_status(status, GT_INVALID_ARGUMENT, fault, call, "ctests/misuse.c", line);
    for (size_t i = 0; i < COUNT(output); i++) check_that(!output[i], "`out` is unwritten", "ctests/misuse.c", line);
}

static void a_gt_progress_callback(void *user, const char *stage, uint64_t done, uint64_t total) {
    (void)user, (void)stage, (void)done, (void)total;
}

/* Each type of handle, and the call that makes one. */
#define FIXTURES(X)                                                                         \
    X(gt_context, gt_context_new(&made))                                                    \
    X(gt_game, gt_game_random(INDICES(2, 2), 2, "QQ", 1, &made))                            \
    X(gt_tensor, gt_game_tensor(a_gt_game, 0, &made))                                       \
    X(gt_ci_model, gt_ci_model_new(2, &made))                                               \
    X(gt_probability_ring, gt_game_probability_ring(a_gt_game, &made))                      \
    X(gt_ring, gt_probability_ring_ring(a_gt_probability_ring, &made))                      \
    X(gt_ring_map, gt_ring_map_parse(a_gt_ring, a_gt_ring, "1, 2, 3, 4", &made))            \
    X(gt_polynomial, gt_polynomial_parse(a_gt_ring, "p_0_0^3 - 2*p_0_0", &made))            \
    X(gt_polynomial_matrix, gt_spohn_matrix(NULL, a_gt_probability_ring, a_gt_game, 0, &made)) \
    X(gt_factorization, gt_polynomial_factor(NULL, a_gt_polynomial, &made))                 \
    X(gt_ideal, gt_ideal_parse(a_gt_ring, "p_0_0^2 - 1, p_0_1, p_1_0, p_1_1", &made))       \
    X(gt_ideal_list, gt_ideal_decompose(NULL, a_gt_ideal, &made))                           \
    X(gt_real, gt_real_parse("1/3", &made))                                                 \
    X(gt_real_root_list, gt_polynomial_real_roots(NULL, a_gt_polynomial, &made))            \
    X(gt_real_point_list, gt_ideal_real_points(NULL, a_gt_ideal, &made))                    \
    X(gt_real_point, gt_real_point_list_get(a_gt_real_point_list, 0, &made))                \
    X(gt_matrix, gt_matrix_new(2, 2, TEXTS("1", "1", "-1", "0"), &made))                    \
    X(gt_polytope, gt_polytope_from_points(a_gt_matrix, &made))                             \
    X(gt_polytope_list, gt_newton_polytopes(NULL, INDICES(2, 2), 2, &made))                 \
    X(gt_block_derangements, gt_block_derangements_new(INDICES(2, 2), 2, &made))            \
    X(gt_optimum, gt_correlated_optimize_welfare(NULL, a_gt_game, 0, 0, &made))             \
    X(gt_maximin, gt_game_maximin(NULL, a_gt_game, 0, &made))                               \
    X(gt_reduction, gt_remove_dominated(NULL, GAME(DOMINATED), 0, 0, 0, &made))             \
    X(gt_verdict, gt_check_nash(NULL, a_gt_game, TEXTS("1", "0", "1", "0"), 4, &made))      \
    X(gt_totally_mixed, gt_totally_mixed_equilibria(NULL, GAME(ZERO), &made))               \
    X(gt_parametric_count, gt_totally_mixed_by_parameter(NULL, GAME(SCALED), &made))        \
    X(gt_existence, gt_find_ci_equilibrium(NULL, GAME(ZERO), NULL, NULL, 0, &made))         \
    X(gt_supremum, gt_ci_supremum(NULL, GAME(ZERO), NULL, NULL, 0, NULL, &made))            \
    X(gt_curve, gt_ci_curve(NULL, GAME(BACH), NULL, &made))                                 \
    X(gt_arc, gt_curve_arc(a_gt_curve, 0, &made))                                           \
    X(gt_region, gt_payoff_region(NULL, GAME(BACH), &made))                                 \
    X(gt_sign_cell, gt_region_cell(a_gt_region, 0, &made))                                  \
    X(gt_boxes, gt_payoff_boxes(NULL, GAME(BACH), 2, &made))                                \
    X(gt_summary, gt_game_summary(NULL, a_gt_game, &made))                                  \
    X(gt_report, gt_game_report(a_gt_game, &made))                                          \
    X(gt_equilibria, gt_nash_equilibria(NULL, GAME(ZERO), &made))                           \
    X(gt_equilibrium, gt_equilibria_point(a_gt_equilibria, 0, &made))                       \
    X(gt_continuum, gt_equilibria_continuum(a_gt_equilibria, 0, &made))                     \
    X(gt_equilibrium_set, gt_describe_equilibria(NULL, GAME(ZERO), &made))                  \
    X(gt_component, gt_equilibrium_set_component(a_gt_equilibrium_set, 0, &made))           \
    X(gt_shape, gt_equilibrium_set_shape(a_gt_equilibrium_set, 0, &made))                   \
    X(gt_refinement, gt_refine_equilibria(NULL, GAME(ZERO), &made))                         \
    X(gt_qualities, gt_refinement_quality(a_gt_refinement, 0, &made))                       \
    X(gt_refined_component, gt_refinement_component(a_gt_refinement, 0, &made))             \
    X(gt_equilibrium_list, gt_stable_strategies(NULL, GAME(IDENTITY), &made))               \
    X(gt_nash_family, gt_nash_by_parameter(NULL, GAME(SCALED), &made))                      \
    X(gt_stage, gt_nash_family_on_interval(a_gt_nash_family, 1, &made))                     \
    X(gt_support, gt_stage_support(a_gt_stage, 0, &made))                                   \
    X(gt_branch, gt_nash_family_branch(a_gt_nash_family, 1, &made))                         \
    X(gt_phase_diagram, gt_family_chambers(NULL, GAME(PLANE), &made))                       \
    X(gt_chamber, gt_phase_diagram_chamber(a_gt_phase_diagram, 0, &made))                   \
    X(gt_discriminant, gt_phase_diagram_discriminant(a_gt_phase_diagram, &made))            \
    X(gt_hypersurface, gt_discriminant_factor(a_gt_discriminant, 0, &made))                 \
    X(gt_event, gt_hypersurface_event(a_gt_hypersurface, 0, &made))                         \
    X(gt_generic_variety, gt_generic_spohn_ci(NULL, INDICES(2, 2), 2, a_gt_ci_model, &made)) \
    X(gt_equilibrium_batch, gt_first_equilibria(NULL, a_gt_game, &made))                    \
    X(gt_vertex_batch, gt_polytope_first_vertices(NULL, a_correlated_polytope, &made))      \
    X(gt_drawing, gt_draw_equilibria(NULL, a_gt_game, &made))

/* These have continua, a dominated strategy and a critical value, so that no list among the fixtures is empty. */
#define ZERO "{\"format\": [2, 2], \"payoffs\": [[0, 0, 0, 0], [0, 0, 0, 0]]}"
#define BACH "{\"format\": [2, 2], \"payoffs\": [[3, 0, 0, 2], [2, 0, 0, 3]]}"
#define IDENTITY "{\"format\": [2, 2], \"payoffs\": [[1, 0, 0, 1], [1, 0, 0, 1]]}"
#define CURVED "{\"format\": [2, 2, 2], \"payoffs\": [[0,0,0,0,0,0,0,0], [0,-1,0,0,1,0,0,0], [3,0,-1,0,-1,0,-1,0]]}"
#define HALF_OPEN "{\"format\": [2, 3], \"payoffs\": [[0, 5, 4, 1, 4, 5], [4, 2, 0, 0, 0, 4]]}"
#define DOMINATED "{\"format\": [3, 2], \"payoffs\": [[1, 1, 1, 1, 0, 0], [0, 0, 0, 0, 0, 0]]}"
#define PLANE "{\"format\": [2, 2], \"coefficients\": \"QQ[a,b]\", \"payoffs\": [[\"a\", 0, 0, \"b\"], [2, 0, 0, 3]]}"
#define SCALED "{\"format\": [2, 2], \"coefficients\": \"QQ[e]\", \"payoffs\": [[\"e\", 0, 0, \"e\"], [2, 0, 0, 3]]}"

#define DECLARE_FIXTURE(type, call) static type *a_##type;
FIXTURES(DECLARE_FIXTURE)

/* No small cell has conditions of every kind. */
static gt_sign_cell *a_closed_cell;

/* Its stream has more than one batch. */
static gt_polytope *a_correlated_polytope;

/* It lacks one part. */
static gt_equilibria *a_partial_merger;

/* A shape has vertices or ends. */
static gt_shape *a_curved_shape;

static void make_fixtures(void) {
    gt_equilibrium_set *set = NULL;
    CHECK_OK(gt_describe_equilibria(NULL, GAME(CURVED), &set));
    for (size_t at = 0, ends = 0; !ends; at++) {
        gt_shape_free(a_curved_shape);
        CHECK_OK(gt_equilibrium_set_shape(set, at, &a_curved_shape));
        CHECK_OK(gt_shape_end_count(a_curved_shape, &ends));
    }
    gt_equilibrium_set_free(set);
    CHECK_OK(gt_correlated_polytope(NULL, GAME(BACH), &a_correlated_polytope));
    char *part = VALUE(char *, gt_nash_equilibria_part, NULL, GAME(BACH), 0, 2);
    CHECK_OK(gt_merge_equilibria(NULL, GAME(BACH), TEXTS(part), 1, &a_partial_merger));
    gt_string_free(part);
    gt_region *region = NULL;
    CHECK_OK(gt_payoff_region(NULL, GAME(HALF_OPEN), &region));
    CHECK_OK(gt_region_cell(region, 0, &a_closed_cell));
    gt_region_free(region);
#define MAKE_FIXTURE(type, call) \
    {                            \
        type *made = NULL;       \
        CHECK_OK(call);          \
        a_##type = made;         \
    }
    FIXTURES(MAKE_FIXTURE)
}

static void free_fixtures(void) {
#define FREE_FIXTURE(type, call) type##_free(a_##type);
    FIXTURES(FREE_FIXTURE)
    gt_sign_cell_free(a_closed_cell);
    gt_shape_free(a_curved_shape);
    gt_polytope_free(a_correlated_polytope);
    gt_equilibria_free(a_partial_merger);
    free_kept();
}

#endif
