/* Checks of given points, the Spohn curve, and their errors. */
#include "check.h"

/* The arguments `probabilities` and `count`. */
#define POINT(...) (const char *[]){__VA_ARGS__}, COUNT(((const char *[]){__VA_ARGS__}))

static gt_verdict *verdict;

static void passes(gt_status status) {
    int32_t is_equilibrium = 0;
    size_t player;
    CHECK_OK(status);
    CHECK(gt_verdict_is_equilibrium(verdict, &is_equilibrium) == GT_OK && is_equilibrium == 1);
    CHECK_FAILS(gt_verdict_player(verdict, &player), GT_UNDEFINED, "is an equilibrium");
    gt_verdict_free(verdict);
}

static void fails(gt_status status, size_t player, int64_t from, size_t to, const char *gain, const char *text) {
    int32_t is_equilibrium = 1;
    size_t index;
    int64_t left;
    CHECK_OK(status);
    CHECK_STRING(text, gt_verdict_to_string, verdict);
    CHECK(gt_verdict_is_equilibrium(verdict, &is_equilibrium) == GT_OK && is_equilibrium == 0);
    CHECK(gt_verdict_player(verdict, &index) == GT_OK && index == player);
    CHECK(gt_verdict_strategy_from(verdict, &left) == GT_OK && left == from);
    CHECK(gt_verdict_strategy_to(verdict, &index) == GT_OK && index == to);
    CHECK_STRING(gain, gt_verdict_gain, verdict);
    gt_verdict_free(verdict);
}

static void nash_and_correlated(const gt_game *bach) {
    passes(gt_check_nash(NULL, bach, POINT("3/5", "2/5", "0.4", "0.6"), &verdict));
    fails(gt_check_nash(NULL, bach, POINT("0", "1", "1", "0"), &verdict), 0, -1, 0, "3",
          "not a Nash equilibrium: player 0 (\"Ann\") gains 3 by always playing strategy 0");
    passes(gt_check_correlated(NULL, bach, 0, POINT("1/2", "0", "0", "1/2"), &verdict));
    passes(gt_check_correlated(NULL, bach, 1, POINT("1/2", "0", "0", "1/2"), &verdict));
    fails(gt_check_correlated(NULL, bach, 0, POINT("1/2", "1/2", "0", "0"), &verdict), 1, 1, 0, "1",
          "not a correlated equilibrium: player 1 gains 1 by playing strategy 0 when told strategy 1");
    fails(gt_check_correlated(NULL, bach, 1, POINT("1/2", "1/2", "0", "0"), &verdict), 1, -1, 0, "1",
          "not a coarse correlated equilibrium: player 1 gains 1 by always playing strategy 0");

    CHECK_FAILS(gt_check_nash(NULL, bach, POINT("1", "0", "1"), &verdict), GT_INVALID_ARGUMENT, "4 strategies");
    CHECK_FAILS(gt_check_nash(NULL, bach, POINT("1", "0", "0.33", "0.66"), &verdict), GT_INVALID_ARGUMENT,
                "player 1: the probabilities add up to \"99/100\"");
    CHECK_FAILS(gt_check_correlated(NULL, bach, 0, POINT("2", "-1", "0", "0"), &verdict), GT_INVALID_ARGUMENT, "cell 1");
    CHECK_FAILS(gt_check_correlated(NULL, bach, 0, POINT("1", "0", "0", "x"), &verdict), GT_PARSE_ERROR, "element 3");
    CHECK_FAILS(gt_check_correlated(NULL, bach, 0, POINT("1", NULL), &verdict), GT_INVALID_ARGUMENT, "NULL");
}

static void dependency_and_ci(const gt_game *bach) {
    gt_ci_model *independent = NULL, *three = NULL;
    char *json = NULL;
    CHECK_OK(gt_ci_model_new(2, &independent));
    CHECK_OK(gt_ci_model_add_statement(independent, INDICES(0), 1, INDICES(1), 1, NULL, 0));
    passes(gt_check_dependency(NULL, bach, POINT("3/10", "3/10", "1/10", "3/10"), &verdict));
    fails(gt_check_dependency(NULL, bach, POINT("1/4", "1/4", "1/4", "1/4"), &verdict), 0, 1, 0, "1/2",
          "not a dependency equilibrium: player 0 (\"Ann\") expects 1/2 more given strategy 0 than given strategy 1");
    passes(gt_check_ci(NULL, bach, independent, POINT("6/25", "9/25", "4/25", "6/25"), &verdict));
    CHECK_OK(gt_check_ci(NULL, bach, independent, POINT("3/10", "3/10", "1/10", "3/10"), &verdict));
    CHECK_OK(gt_verdict_to_json(verdict, &json));
    CHECK(strstr(json, "\"equilibrium\":false") && strstr(json, "\"minor\":\"3/50\""));
    gt_string_free(json);
    CHECK_FAILS(gt_verdict_gain(verdict, &json), GT_UNDEFINED, "equation of the model");
    gt_verdict_free(verdict);

    CHECK_OK(gt_check_dependency(NULL, bach, POINT("1/2", "0", "0", "1/2"), &verdict));
    CHECK_STRING("1", gt_verdict_gain, verdict);
    gt_verdict_free(verdict);
    CHECK_OK(gt_check_ci(NULL, bach, independent, POINT("1", "0", "0", "0"), &verdict));
    CHECK_STRING("a CI equilibrium", gt_verdict_to_string, verdict);
    gt_verdict_free(verdict);
    CHECK_FAILS(gt_check_dependency(NULL, bach, POINT("1", "1", "0", "0"), &verdict), GT_INVALID_ARGUMENT, "add up");
    CHECK_OK(gt_ci_model_new(3, &three));
    CHECK_FAILS(gt_check_ci(NULL, bach, three, POINT("1", "0", "0", "0"), &verdict), GT_INVALID_ARGUMENT, "3 players");
    gt_ci_model_free(independent);
    gt_ci_model_free(three);
}

static void spohn_curve(gt_game *bach) {
    int32_t is_smooth = -1;
    char *value = NULL;
    CHECK(gt_spohn_curve_is_smooth(NULL, bach, &is_smooth) == GT_OK && is_smooth == 0);
    CHECK_FAILS(gt_spohn_curve_j_invariant(NULL, bach, &value), GT_UNDEFINED, "not a smooth curve");
    CHECK_OK(gt_game_set_payoff(bach, 0, INDICES(0, 1), "1"));
    CHECK(gt_spohn_curve_is_smooth(NULL, bach, &is_smooth) == GT_OK && is_smooth == 1);
    CHECK_STRING("365986170577/44976384", gt_spohn_curve_j_invariant, NULL, bach);
}

static void other_games(void) {
    gt_game *game = NULL;
    int32_t is_smooth;
    CHECK_OK(gt_game_new(INDICES(2, 2), 2, "QQ[e]", &game));
    CHECK_FAILS(gt_spohn_curve_is_smooth(NULL, game, &is_smooth), GT_UNDEFINED, "parameters");
    CHECK_FAILS(gt_check_nash(NULL, game, POINT("1", "0", "1", "0"), &verdict), GT_UNDEFINED, "parameters");
    gt_game_free(game);
    CHECK_OK(gt_game_new(INDICES(2, 3), 2, NULL, &game));
    CHECK_FAILS(gt_spohn_curve_is_smooth(NULL, game, &is_smooth), GT_UNDEFINED, "2x3");
    gt_game_free(game);
}

int main(void) {
    const char json[] = "{\"payoffs\": [[[3, 0], [0, 2]], [[2, 0], [0, 3]]]}";
    gt_game *bach = NULL;
    CHECK_OK(gt_game_parse((const uint8_t *)json, strlen(json), &bach));
    CHECK_OK(gt_game_set_player_label(bach, 0, "Ann"));
    nash_and_correlated(bach);
    dependency_and_ci(bach);
    spohn_curve(bach);
    other_games();
    gt_game_free(bach);
    return 0;
}
