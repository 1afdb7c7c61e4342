/* Nash, Spohn and CI ideals beyond the paper's examples: edge cases and errors. */
#include "algebra.h"

#define PROBABILITY_RING(...) MAKE(gt_probability_ring, gt_probability_ring_new, __VA_ARGS__)

static const char TWO_BY_THREE[] = "{\"payoffs\": [[[1,4,9],[16,25,36]], [[1,8,27],[64,125,216]]]}";

static int has_statements(const gt_ci_model *model, const char *roles) {
    int32_t table[64];
    size_t count = VALUE(size_t, gt_ci_model_statement_count, NULL, model) * VALUE(size_t, gt_ci_model_players, model);
    if (count != strlen(roles)) return 0;
    CHECK_OK(gt_ci_model_statements(NULL, model, count, table));
    for (size_t i = 0; i < count; i++) {
        if ("-ABC"[table[i]] != roles[i]) return 0;
    }
    return 1;
}

/* The expected generators are those of Macaulay2's GameTheory. */
static void generators(void) {
    gt_game *game = GAME(TWO_BY_THREE);
    CHECK(has_generators(MAKE(gt_ideal, gt_nash_ideal, NULL, game),
                         "15*p_1_0 + 21*p_1_1 + 27*p_1_2, 7*p_0_0 + 61*p_0_1, 26*p_0_0 + 152*p_0_1,"
                         "p_0_0 + p_0_1 - 1, p_1_0 + p_1_1 + p_1_2 - 1"));
    gt_game *alone = GAME("{\"payoffs\": [[[1],[2],[4],[8]], [[0],[0],[0],[0]]]}");
    CHECK(has_generators(MAKE(gt_ideal, gt_spohn_ideal, NULL, alone),
                         "p_0_0*p_1_0, 3*p_0_0*p_2_0, 2*p_1_0*p_2_0, 7*p_0_0*p_3_0, 6*p_1_0*p_3_0, 4*p_2_0*p_3_0"));
    CHECK(has_size(MAKE(gt_ideal, gt_nash_ideal, NULL, alone), -1, 0));
}

static void names(void) {
    gt_probability_ring *ring = PROBABILITY_RING(INDICES(1, 2), 2, "QQ[e]", "r");
    size_t format[2];
    CHECK_OK(gt_probability_ring_format(ring, VALUE(size_t, gt_probability_ring_players, ring), format));
    CHECK(format[0] == 1 && format[1] == 2);
    gt_ideal *sum = MAKE(gt_ideal, gt_probability_sum_ideal, ring);
    CHECK(has_generators(sum, "r_0_0 + r_0_1 - 1"));
    gt_ideal *markov = MAKE(gt_ideal, gt_ideal_image, NULL, sum, MAKE(gt_ring_map, gt_map_to_markov_ring, ring));
    CHECK_STRING("QQ[p_1_1,p_1_2,e]", gt_ring_to_string, RING_OF(markov));
    CHECK(EQUAL(sum, MAKE(gt_ideal, gt_ideal_image, NULL, markov, MAKE(gt_ring_map, gt_map_from_markov_ring, ring))));

    gt_game *game = GAME("{\"payoffs\": [[[0,0]], [[\"e\",1]]], \"coefficients\": \"QQ[e]\"}");
    CHECK(has_generators(MAKE(gt_ideal, gt_spohn_ideal_in, NULL, ring, game), "(1 - e)*r_0_0*r_0_1"));
    CHECK(is_ideal(MAKE(gt_ideal, gt_spohn_ci_in, NULL, ring, game, MAKE(gt_ci_model, gt_ci_model_new, 2)), "e - 1"));
    gt_polynomial_matrix *konstanz = MAKE(gt_polynomial_matrix, gt_konstanz_matrix, NULL, ring, game, "z");
    CHECK_STRING("QQ[z_0,z_1,r_0_0,r_0_1,e]", gt_ring_to_string, MAKE(gt_ring, gt_polynomial_matrix_ring, konstanz));
}

static void saturation_is_by_probabilities_and_their_total_only(void) {
    gt_probability_ring *probabilities = PROBABILITY_RING(INDICES(2, 2), 2, NULL, NULL);
    gt_ring *ring = MAKE(gt_ring, gt_probability_ring_ring, probabilities);
    gt_ideal *ideal = IDEAL(ring, "p_0_0^2*p_1_1*(p_0_0 + p_0_1)*(p_0_0 + p_0_1 + p_1_0 + p_1_1)*(p_1_0 - 1)");
    gt_ci_model *empty = MAKE(gt_ci_model, gt_ci_model_new, 2);
    CHECK(is_ideal(MAKE(gt_ideal, gt_intersect_with_ci_model, NULL, probabilities, ideal, empty),
                   "(p_0_0 + p_0_1)*(p_1_0 - 1)"));

    gt_game *bach = GAME("{\"payoffs\": [[[3,0],[0,2]], [[2,0],[0,3]]]}");
    gt_ideal *nash = MAKE(gt_ideal, gt_spohn_ci, NULL, bach, MAKE(gt_ci_model, gt_ci_model_from_graph, 2, NULL, 0));
    CHECK(is_ideal(nash, "p_0_0 - p_1_1, 2*p_0_1 - 3*p_1_1, 3*p_1_0 - 2*p_1_1"));
}

static void models(void) {
    const size_t path[] = {0, 1, 1, 2, 2, 3};
    gt_ci_model *global = MAKE(gt_ci_model, gt_ci_model_from_graph, 4, path, 3);
    CHECK(has_statements(global, "ACBB" "AACB"));
    CHECK(has_statements(MAKE(gt_ci_model, gt_ci_model_from_graph_local, 4, path, 3), "ACBB" "BBCA"));
    CHECK(has_statements(MAKE(gt_ci_model, gt_ci_model_from_graph_pairwise, 4, path, 3), "ACBC" "ACCB" "CACB"));
    CHECK(has_statements(MAKE(gt_ci_model, gt_ci_model_from_graph, 3, path, 1), "AAB"));

    gt_ci_model *model = MAKE(gt_ci_model, gt_ci_model_copy, global), *none = NULL;
    CHECK_STRING("", gt_ci_model_player_name, model, 3);
    CHECK_FAILS(gt_ci_model_add_named_statement(model, TEXTS("a"), 1, NULL, 0, NULL, 0), GT_INVALID_ARGUMENT, "names first");
    CHECK_OK(gt_ci_model_set_player_names(model, TEXTS("a", "b", "c", "d"), 4));
    CHECK_OK(gt_ci_model_add_named_statement(model, TEXTS("d"), 1, TEXTS("a"), 1, NULL, 0));

    CHECK_FAILS(gt_ci_model_add_statement(model, INDICES(0, 1), 2, INDICES(1), 1, NULL, 0), GT_INVALID_ARGUMENT, "overlap");
    CHECK_FAILS(gt_ci_model_add_statement(model, INDICES(0), 1, INDICES(1), 1, INDICES(0), 1), GT_INVALID_ARGUMENT, "twice");
    CHECK_FAILS(gt_ci_model_add_statement(model, INDICES(0), 1, INDICES(4), 1, NULL, 0), GT_INVALID_ARGUMENT, "player 4");
    CHECK_FAILS(gt_ci_model_add_statement(model, NULL, 1, INDICES(1), 1, NULL, 0), GT_INVALID_ARGUMENT, "NULL");
    CHECK_FAILS(gt_ci_model_add_named_statement(model, TEXTS("e"), 1, NULL, 0, NULL, 0), GT_INVALID_ARGUMENT, "named \"e\"");
    CHECK_FAILS(gt_ci_model_set_player_names(model, TEXTS("a"), 1), GT_INVALID_ARGUMENT, "1 names for 4 players");
    CHECK_FAILS(gt_ci_model_set_player_names(model, TEXTS("a", "b", "c", "b"), 4), GT_INVALID_ARGUMENT, "distinct");
    CHECK_STRING("d", gt_ci_model_player_name, model, 3);
    CHECK(has_statements(model, "ACBB" "AACB" "B--A") && has_statements(global, "ACBB" "AACB"));

    CHECK_FAILS(gt_ci_model_new(0, &none), GT_INVALID_ARGUMENT, "no players");
    CHECK_FAILS(gt_ci_model_new(SIZE_MAX, &none), GT_LIMIT_EXCEEDED, "players");
    CHECK_FAILS(gt_ci_model_from_graph(3, path, 3, &none), GT_INVALID_ARGUMENT, "edge 2: player 3");
    CHECK_FAILS(gt_ci_model_from_graph(3, INDICES(1, 1), 1, &none), GT_INVALID_ARGUMENT, "loop");
    CHECK_FAILS(gt_ci_model_from_named_graph(TEXTS("a"), 1, TEXTS("a", "b"), 1, &none), GT_INVALID_ARGUMENT, "\"b\"");
    CHECK(!none);
}

static void misfits(void) {
    gt_game *game = GAME(TWO_BY_THREE);
    gt_probability_ring *ring = MAKE(gt_probability_ring, gt_game_probability_ring, game), *no_ring = NULL;
    gt_ci_model *model = MAKE(gt_ci_model, gt_ci_model_new, 2), *three = MAKE(gt_ci_model, gt_ci_model_new, 3);
    gt_ideal *none = NULL;
    gt_polynomial_matrix *matrix = NULL;
    gt_polynomial *variable = NULL;
    CHECK_FAILS(gt_spohn_ci(NULL, game, three, &none), GT_INVALID_ARGUMENT, "the model has 3 players");
    CHECK_FAILS(gt_ci_ideal(NULL, ring, three, &none), GT_INVALID_ARGUMENT, "the model has 3 players");
    CHECK_FAILS(gt_spohn_ci(NULL, game, NULL, &none), GT_INVALID_ARGUMENT, "NULL");
    CHECK_FAILS(gt_spohn_ideal_in(NULL, PROBABILITY_RING(INDICES(3, 2), 2, NULL, NULL), game, &none),
                GT_INVALID_ARGUMENT, "format 2x3");
    CHECK_FAILS(gt_spohn_ci_in(NULL, PROBABILITY_RING(INDICES(2, 3), 2, "ZZ/5", NULL), game, model, &none),
                GT_INVALID_ARGUMENT, "coefficients");
    CHECK_FAILS(gt_intersect_with_ci_model(NULL, ring, MAKE(gt_ideal, gt_nash_ideal, NULL, game), model, &none),
                GT_INVALID_ARGUMENT, "do not match");
    CHECK_FAILS(gt_spohn_matrix(NULL, ring, game, 2, &matrix), GT_INVALID_ARGUMENT, "player 2");
    CHECK_FAILS(gt_konstanz_matrix(NULL, ring, game, "", &matrix), GT_INVALID_ARGUMENT, "not a variable name");
    CHECK_FAILS(gt_probability_ring_variable(ring, INDICES(2, 0), &variable), GT_INVALID_ARGUMENT, "strategy 2");
    CHECK_FAILS(gt_probability_ring_new(INDICES(2), 1, NULL, "p q", &no_ring), GT_INVALID_ARGUMENT, "not a variable name");
    CHECK_FAILS(gt_probability_ring_new(INDICES(300, 300), 2, NULL, NULL, &no_ring), GT_LIMIT_EXCEEDED, "90000 variables");

    gt_game *clashing = MAKE(gt_game, gt_game_new, INDICES(2, 2), 2, "QQ[p_1_0]");
    CHECK_FAILS(gt_nash_ideal(NULL, clashing, &none), GT_INVALID_ARGUMENT, "\"p_1_0\"");
    CHECK_FAILS(gt_spohn_ideal(NULL, clashing, &none), GT_INVALID_ARGUMENT, "\"p_1_0\"");
    gt_probability_ring *renamed = PROBABILITY_RING(INDICES(2, 2), 2, "QQ[p_1_0]", "x");
    CHECK(has_size(MAKE(gt_ideal, gt_spohn_ideal_in, NULL, renamed, clashing), 5, 1));

    gt_context *context = new_context();
    CHECK_OK(gt_context_set_memory_limit(context, 1 << 20));
    gt_game *large = MAKE(gt_game, gt_game_random, INDICES(16, 16), 2, NULL, 1);
    CHECK_FAILS(gt_spohn_ideal(context, large, &none), GT_LIMIT_EXCEEDED, "memory limit");
    CHECK_OK(gt_context_cancel(context));
    CHECK_FAILS(gt_nash_ideal(context, game, &none), GT_CANCELLED, "cancelled");
    CHECK(!none && !no_ring && !matrix && !variable);
}

int main(void) {
    generators();
    names();
    saturation_is_by_probabilities_and_their_total_only();
    models();
    misfits();
    free_kept();
    return 0;
}
