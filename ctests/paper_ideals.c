/* The listings on Nash, dependency and conditional independence equilibria in "The GameTheory package
 * for Macaulay2" (Connelly et al.), with the answers printed there. */
#include "algebra.h"

static const char BACH[] = "{\"payoffs\": [[[3,0],[0,2]], [[2,0],[0,3]]]}";

static gt_game *three_players(const char *coefficients) {
    gt_game *game = MAKE(gt_game, gt_game_new, INDICES(2, 2, 2), 3, coefficients);
    const int64_t payoffs[3][8] = {{1, 3, -5, 1, 0, 0, 0, 0}, {1, -5, 0, 0, 3, 1, 0, 0}, {1, 0, 3, 0, -5, 0, 1, 0}};
    for (size_t i = 0; i < 3; i++) CHECK_OK(gt_game_set_payoffs_int64(game, i, payoffs[i], 8));
    return game;
}

static void double_point(void) {
    gt_game *game = three_players(NULL);
    CHECK_STRING("QQ[p_0_0,p_0_1,p_1_0,p_1_1,p_2_0,p_2_1]", gt_ring_to_string, MAKE(gt_ring, gt_nash_ring, game));
    gt_ideal *ideal = MAKE(gt_ideal, gt_nash_ideal, NULL, game);
    CHECK(has_size(ideal, 0, 2));
    CHECK(is_list(MAKE(gt_ideal_list, gt_ideal_decompose, NULL, ideal), 1,
                  TEXTS("2*p_2_1 - 1, 2*p_2_0 - 1, 2*p_1_1 - 1, 2*p_1_0 - 1, 2*p_0_1 - 1, 2*p_0_0 - 1")));
}

static void perturbed_game(void) {
    gt_game *game = three_players("QQ[e]");
    CHECK_OK(gt_game_set_payoff(game, 0, INDICES(0, 0, 0), "1+e"));
    CHECK_OK(gt_game_set_payoff(game, 0, INDICES(0, 1, 0), "-5+e"));
    CHECK_OK(gt_game_set_payoff(game, 0, INDICES(0, 0, 1), "3+e"));
    CHECK_OK(gt_game_set_payoff(game, 0, INDICES(0, 1, 1), "1+e"));
    CHECK(is_list(MAKE(gt_ideal_list, gt_ideal_decompose, NULL, MAKE(gt_ideal, gt_nash_ideal, NULL, game)), 1,
                  TEXTS("p_2_0 + p_2_1 - 1, p_0_0 + p_0_1 - 1, 6*p_1_1 - 6*p_2_1 - e, 6*p_1_0 + 6*p_2_1 + e - 6,"
                        "(2*e - 24)*p_0_1 + 24*p_2_1 + e, 4*p_0_1*p_2_1 + 2*p_0_1 - 6*p_2_1 + 1,"
                        "12*p_2_1^2 + (2*e - 12)*p_2_1 + 3")));
}

/* The paper's second ring is over RR, which the library does not have. */
static void probability_rings(void) {
    gt_probability_ring *p = MAKE(gt_probability_ring, gt_probability_ring_new, INDICES(2, 1, 2), 3, NULL, NULL);
    CHECK_STRING("QQ[p_0_0_0,p_0_0_1,p_1_0_0,p_1_0_1]", gt_ring_to_string, MAKE(gt_ring, gt_probability_ring_ring, p));
    CHECK_STRING("p_1_0_0", gt_polynomial_to_string,
                 MAKE(gt_polynomial, gt_probability_ring_variable, p, INDICES(1, 0, 0)));
    gt_probability_ring *q = MAKE(gt_probability_ring, gt_probability_ring_new, INDICES(2, 1, 2), 3, "ZZ/7", "q");
    CHECK_STRING("ZZ/7[q_0_0_0,q_0_0_1,q_1_0_0,q_1_0_1]", gt_ring_to_string,
                 MAKE(gt_ring, gt_probability_ring_ring, q));
}

static void generic_spohn_variety(void) {
    gt_game *game = MAKE(gt_game, gt_game_random, INDICES(2, 2, 2), 3, NULL, 1);
    gt_ideal *ideal = MAKE(gt_ideal, gt_spohn_ideal, NULL, game);
    CHECK(VALUE(int64_t, gt_ideal_codim, NULL, ideal) == 3);
    CHECK(VALUE(uint64_t, gt_ideal_degree, NULL, ideal) == 8);
    CHECK(VALUE(int32_t, gt_ideal_is_prime, NULL, ideal));
}

static void bach_spohn_variety(void) {
    gt_game *game = GAME(BACH);
    gt_probability_ring *ring = MAKE(gt_probability_ring, gt_game_probability_ring, game);
    CHECK_STRING("[[\"p_0_0 + p_0_1\",\"3*p_0_0\"],[\"p_1_0 + p_1_1\",\"2*p_1_1\"]]", gt_polynomial_matrix_to_json,
                 MAKE(gt_polynomial_matrix, gt_spohn_matrix, NULL, ring, game, 0));
    CHECK_STRING("[[\"p_0_0 + p_1_0\",\"2*p_0_0\"],[\"p_0_1 + p_1_1\",\"3*p_1_1\"]]", gt_polynomial_matrix_to_json,
                 MAKE(gt_polynomial_matrix, gt_spohn_matrix, NULL, ring, game, 1));
    gt_ideal *ideal = MAKE(gt_ideal, gt_spohn_ideal, NULL, game);
    CHECK(has_generators(ideal, "-3*p_0_0*p_1_0 - p_0_0*p_1_1 + 2*p_0_1*p_1_1,"
                                "-2*p_0_0*p_0_1 + p_0_0*p_1_1 + 3*p_1_0*p_1_1"));
    CHECK(is_list(MAKE(gt_ideal_list, gt_ideal_primary_decomposition, NULL, ideal), 3,
                  TEXTS("p_1_1, p_0_0", "2*p_0_1 - 3*p_1_0 - p_1_1, p_0_0 - p_1_1",
                        "2*p_0_1 + 3*p_1_0, 3*p_0_0*p_1_0 + p_0_0*p_1_1 + 3*p_1_0*p_1_1")));
}

static void bach_konstanz_matrix(void) {
    gt_game *game = GAME(BACH);
    gt_probability_ring *probabilities = MAKE(gt_probability_ring, gt_game_probability_ring, game);
    gt_polynomial_matrix *konstanz = MAKE(gt_polynomial_matrix, gt_konstanz_matrix, NULL, probabilities, game, NULL);
    CHECK_STRING("[[\"k_0 - 3\",\"k_0\",\"0\",\"0\"],[\"0\",\"0\",\"k_0\",\"k_0 - 2\"],"
                 "[\"k_1 - 2\",\"0\",\"k_1\",\"0\"],[\"0\",\"k_1\",\"0\",\"k_1 - 3\"]]",
                 gt_polynomial_matrix_to_json, konstanz);

    gt_ring *ring = MAKE(gt_ring, gt_polynomial_matrix_ring, konstanz);
    gt_ring_map *inclusion = MAKE(gt_ring_map, gt_ring_map_parse, MAKE(gt_ring, gt_probability_ring_ring, probabilities),
                                  ring, "p_0_0, p_0_1, p_1_0, p_1_1");
    const gt_polynomial *p[4];
    for (size_t cell = 0; cell < 4; cell++) p[cell] = MAKE(gt_polynomial, gt_ring_map_image, inclusion, cell);
    gt_polynomial_matrix *column = MAKE(gt_polynomial_matrix, gt_polynomial_matrix_new, ring, 4, 1, p);
    gt_polynomial_matrix *product = MAKE(gt_polynomial_matrix, gt_polynomial_matrix_mul, NULL, konstanz, column);
    const char *const printed[] = {"(p_0_0+p_0_1)*k_0 - 3*p_0_0", "(p_1_0+p_1_1)*k_0 - 2*p_1_1",
                                   "(p_0_0+p_1_0)*k_1 - 2*p_0_0", "(p_0_1+p_1_1)*k_1 - 3*p_1_1"};
    for (size_t row = 0; row < 4; row++) {
        gt_polynomial *entry = MAKE(gt_polynomial, gt_polynomial_matrix_entry, product, row, 0);
        CHECK(VALUE(int32_t, gt_polynomial_equals, entry, POLYNOMIAL(ring, printed[row])));

        gt_polynomial_matrix *spohn = MAKE(gt_polynomial_matrix, gt_spohn_matrix, NULL, probabilities, game, row / 2);
        gt_polynomial *sides[2];
        for (size_t side = 0; side < 2; side++) {
            sides[side] = MAKE(gt_polynomial, gt_ring_map_apply, NULL, inclusion,
                               MAKE(gt_polynomial, gt_polynomial_matrix_entry, spohn, row % 2, side));
        }
        gt_polynomial *k = MAKE(gt_polynomial, gt_ring_variable, ring, row / 2);
        gt_polynomial *scaled = MAKE(gt_polynomial, gt_polynomial_mul, NULL, sides[0], k);
        CHECK(VALUE(int32_t, gt_polynomial_equals, entry, MAKE(gt_polynomial, gt_polynomial_sub, scaled, sides[1])));
    }
}

static void elliptic_curve(void) {
    gt_game *game = GAME(BACH);
    CHECK_OK(gt_game_set_payoff(game, 0, INDICES(0, 1), "1"));
    gt_ideal *ideal = MAKE(gt_ideal, gt_spohn_ideal, NULL, game);
    CHECK(has_generators(ideal, "-3*p_0_0*p_1_0 - p_0_1*p_1_0 - p_0_0*p_1_1 + p_0_1*p_1_1,"
                                "-2*p_0_0*p_0_1 + p_0_0*p_1_1 + 3*p_1_0*p_1_1"));
    CHECK(VALUE(int32_t, gt_ideal_is_prime, NULL, ideal));
}

static gt_ci_model *line_statement(void) {
    gt_ci_model *model = MAKE(gt_ci_model, gt_ci_model_new, 3);
    CHECK_OK(gt_ci_model_add_statement(model, INDICES(0), 1, INDICES(2), 1, INDICES(1), 1));
    return model;
}

static void conditional_independence(void) {
    gt_probability_ring *ring = MAKE(gt_probability_ring, gt_probability_ring_new, INDICES(2, 2, 2), 3, "ZZ/32003", NULL);
    gt_ideal *ideal = MAKE(gt_ideal, gt_ci_ideal, NULL, ring, line_statement());
    CHECK(has_generators(ideal, "-p_0_0_1*p_1_0_0 + p_0_0_0*p_1_0_1, -p_0_1_1*p_1_1_0 + p_0_1_0*p_1_1_1"));
    CHECK_STRING("ZZ/32003[q_1_1_1,q_1_1_2,q_1_2_1,q_1_2_2,q_2_1_1,q_2_1_2,q_2_2_1,q_2_2_2]", gt_ring_to_string,
                 MAKE(gt_ring, gt_markov_ring, ring));
    const gt_ci_model *graphs[] = {
        MAKE(gt_ci_model, gt_ci_model_from_graph, 3, INDICES(0, 1, 1, 2), 2),
        MAKE(gt_ci_model, gt_ci_model_from_named_graph, TEXTS("1", "2", "3"), 3, TEXTS("1", "2", "2", "3"), 2),
        MAKE(gt_ci_model, gt_ci_model_from_named_graph, TEXTS("Alice", "Bob", "Claire"), 3,
             TEXTS("Alice", "Bob", "Bob", "Claire"), 2),
    };
    for (size_t i = 0; i < COUNT(graphs); i++) CHECK(EQUAL(ideal, MAKE(gt_ideal, gt_ci_ideal, NULL, ring, graphs[i])));
}

static void count_saturation_reports(void *reports, const char *stage, uint64_t done, uint64_t total) {
    if (strstr(stage, "saturat") && total > 0 && done <= total) ++*(int *)reports;
}

static void spohn_ci_variety(void) {
    gt_game *game = MAKE(gt_game, gt_game_random, INDICES(2, 2, 2), 3, "ZZ/32003", 1);
    gt_ideal *spohn_ci = MAKE(gt_ideal, gt_spohn_ci, NULL, game, line_statement());
    CHECK(has_size(spohn_ci, 3, 28));

    int reports = 0;
    gt_context *context = new_context();
    CHECK_OK(gt_context_set_progress(context, count_saturation_reports, &reports));
    gt_probability_ring *ring = MAKE(gt_probability_ring, gt_game_probability_ring, game);
    gt_ideal *spohn = MAKE(gt_ideal, gt_spohn_ideal, NULL, game);
    CHECK(EQUAL(spohn_ci, MAKE(gt_ideal, gt_intersect_with_ci_model, context, ring, spohn, line_statement())));
    CHECK(reports > 0);
}

int main(void) {
    probability_rings();
    bach_konstanz_matrix();
    conditional_independence();
    spohn_ci_variety();
    double_point();
    perturbed_game();
    generic_spohn_variety();
    bach_spohn_variety();
    elliptic_curve();
    free_kept();
    return 0;
}
