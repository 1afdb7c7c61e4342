/* Optimal correlated equilibria, payoff polytopes, the coarse option and the picture. */
#include "check.h"

static gt_game *parse(const char *json) {
    gt_game *game = NULL;
    CHECK_OK(gt_game_parse((const uint8_t *)json, strlen(json), &game));
    return game;
}

static void has_vertices(gt_polytope *polytope, const char *expected) {
    gt_matrix *vertices = NULL;
    CHECK_OK(gt_polytope_vertices(NULL, polytope, &vertices));
    CHECK_STRING(expected, gt_matrix_to_json, vertices);
    gt_matrix_free(vertices);
    gt_polytope_free(polytope);
}

static void has_value(gt_optimum *optimum, const char *expected) {
    CHECK_STRING(expected, gt_optimum_value, optimum);
    gt_optimum_free(optimum);
}

static void optima(const gt_game *bach) {
    gt_optimum *optimum = NULL;
    gt_matrix *row = NULL;
    CHECK_OK(gt_correlated_optimize_welfare(NULL, bach, 0, 0, &optimum));
    has_value(optimum, "5");
    CHECK_OK(gt_correlated_optimize_welfare(NULL, bach, 0, 1, &optimum));
    CHECK_OK(gt_optimum_distribution(optimum, &row));
    CHECK_STRING("[[\"6/25\",\"9/25\",\"4/25\",\"6/25\"]]", gt_matrix_to_json, row);
    gt_matrix_free(row);
    CHECK_OK(gt_optimum_payoffs(optimum, &row));
    CHECK_STRING("[[\"6/5\",\"6/5\"]]", gt_matrix_to_json, row);
    gt_matrix_free(row);
    has_value(optimum, "12/5");
    CHECK_OK(gt_correlated_optimize_payoff(NULL, bach, 0, 0, 1, &optimum));
    CHECK_STRING("{\"value\":\"3\",\"distribution\":[\"0\",\"0\",\"0\",\"1\"],\"payoffs\":[\"2\",\"3\"],\"multipliers\":[]}",
                 gt_optimum_to_json, optimum);
    gt_optimum_free(optimum);

    const char *weights[] = {"0", "0.5", "0", "0", "one"};
    CHECK_OK(gt_correlated_optimize_weights(NULL, bach, 0, 0, weights, 4, &optimum));
    has_value(optimum, "3/14");
    CHECK_FAILS(gt_correlated_optimize_weights(NULL, bach, 0, 0, weights, 3, &optimum), GT_INVALID_ARGUMENT, "4 cells");
    CHECK_FAILS(gt_correlated_optimize_weights(NULL, bach, 0, 0, weights + 1, 4, &optimum), GT_PARSE_ERROR, "element 3");
    CHECK_FAILS(gt_correlated_optimize_weights(NULL, bach, 0, 0, NULL, 4, &optimum), GT_INVALID_ARGUMENT, "weights");
    CHECK_FAILS(gt_correlated_optimize_payoff(NULL, bach, 0, 0, 2, &optimum), GT_INVALID_ARGUMENT, "player 2");
}

/* In Chicken the multipliers are unique. */
static void multipliers(void) {
    gt_game *game = parse("{\"payoffs\": [[[6, 2], [7, 0]], [[6, 7], [2, 0]]]}");
    for (int32_t coarse = 0; coarse < 2; coarse++) {
        gt_optimum *optimum = NULL;
        gt_matrix *rows = NULL;
        CHECK_OK(gt_correlated_optimize_welfare(NULL, game, coarse, 0, &optimum));
        CHECK_OK(gt_optimum_multipliers(optimum, &rows));
        CHECK_STRING(coarse ? "[[\"0\",\"-1\",\"1\",\"3/4\"],[\"1\",\"-1\",\"1\",\"3/4\"]]"
                            : "[[\"0\",\"0\",\"1\",\"3/4\"],[\"1\",\"0\",\"1\",\"3/4\"]]",
                     gt_matrix_to_json, rows);
        gt_matrix_free(rows);
        has_value(optimum, "21/2");
    }
    gt_game_free(game);
}

static void payoff_polytopes(const gt_game *bach) {
    gt_polytope *polytope = NULL;
    CHECK_OK(gt_correlated_payoff_polytope(NULL, bach, 0, &polytope));
    has_vertices(polytope, "[[\"6/5\",\"6/5\"],[\"2\",\"3\"],[\"3\",\"2\"]]");
    CHECK_OK(gt_feasible_payoff_polytope(NULL, bach, &polytope));
    has_vertices(polytope, "[[\"0\",\"0\"],[\"2\",\"3\"],[\"3\",\"2\"]]");
}

/* In rock, paper, scissors the one correlated equilibrium is uniform, but coarse ones can always tie. */
static void coarse_equilibria(void) {
    gt_game *game = parse("{\"payoffs\": [[[0,-1,1],[1,0,-1],[-1,1,0]], [[0,1,-1],[-1,0,1],[1,-1,0]]]}");
    const char *ties[] = {"1", "0", "0", "0", "1", "0", "0", "0", "1"};
    gt_optimum *optimum = NULL;
    gt_polytope *polytope = NULL;
    int64_t dim = 0;
    for (int32_t coarse = 0; coarse < 2; coarse++) {
        CHECK_OK(gt_correlated_optimize_weights(NULL, game, coarse, 0, ties, COUNT(ties), &optimum));
        has_value(optimum, coarse ? "1" : "1/3");
    }
    CHECK_OK(gt_coarse_correlated_polytope(NULL, game, &polytope));
    CHECK(gt_polytope_dim(NULL, polytope, &dim) == GT_OK && dim == 3);
    gt_polytope_free(polytope);
    CHECK_OK(gt_correlated_payoff_polytope(NULL, game, 1, &polytope));
    has_vertices(polytope, "[[\"0\",\"0\"]]");
    gt_game_free(game);
}

static void picture(gt_game *bach) {
    char *svg = NULL;
    CHECK_OK(gt_game_set_player_label(bach, 0, "<Ann>"));
    CHECK_OK(gt_payoff_svg(NULL, bach, &svg));
    CHECK(strstr(svg, "<svg ") == svg && strstr(svg, "Payoff of &lt;Ann&gt;") && strstr(svg, "(6/5, 6/5)"));
    gt_string_free(svg);
    gt_game *three = NULL;
    CHECK_OK(gt_game_new(INDICES(2, 2, 2), 3, NULL, &three));
    CHECK_OK(gt_payoff_svg(NULL, three, &svg));
    CHECK(strstr(svg, "Payoff of player 2") != NULL);
    gt_string_free(svg);
    gt_game_free(three);
}

static void refuses(size_t strategies, const char *coefficients, gt_status status, const char *fragment) {
    gt_game *game = NULL;
    gt_optimum *optimum = NULL;
    gt_polytope *polytope = NULL;
    char *svg = NULL;
    CHECK_OK(gt_game_new(INDICES(strategies, strategies), 2, coefficients, &game));
    CHECK_FAILS(gt_correlated_optimize_welfare(NULL, game, 0, 0, &optimum), status, fragment);
    CHECK_FAILS(gt_correlated_payoff_polytope(NULL, game, 0, &polytope), status, fragment);
    CHECK_FAILS(gt_coarse_correlated_polytope(NULL, game, &polytope), status, fragment);
    CHECK_FAILS(gt_payoff_svg(NULL, game, &svg), status, fragment);
    CHECK(!optimum && !polytope && !svg);
    gt_game_free(game);
}

int main(void) {
    gt_game *bach = parse("{\"payoffs\": [[[3, 0], [0, 2]], [[2, 0], [0, 3]]]}");
    optima(bach);
    payoff_polytopes(bach);
    multipliers();
    coarse_equilibria();
    picture(bach);
    refuses(2, "ZZ/7", GT_UNDEFINED, "ZZ/7");
    refuses(2, "QQ[e]", GT_UNDEFINED, "parameters");
    refuses(257, NULL, GT_LIMIT_EXCEEDED, "66049 cells");
    gt_game_free(bach);
    return 0;
}
