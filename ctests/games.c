/* Games: making them, payoffs, parameters and labels. */
#include <math.h>

#include "check.h"

static void payoffs_are_exact(void) {
    gt_game *game = NULL, *copy = NULL;
    size_t number = 0, format[3] = {0};
    CHECK_OK(gt_game_new(INDICES(2, 1, 3), 3, NULL, &game));
    CHECK(gt_game_players(game, &number) == GT_OK && number == 3);
    CHECK(gt_game_cells(game, &number) == GT_OK && number == 6);
    CHECK(gt_game_format(game, 3, format) == GT_OK && format[0] == 2 && format[1] == 1 && format[2] == 3);
    CHECK_FAILS(gt_game_format(game, 2, format), GT_INVALID_ARGUMENT, "the result has 3");
    CHECK_STRING("QQ", gt_game_coefficients, game);

    const size_t *profile = INDICES(1, 0, 2);
    CHECK_OK(gt_game_copy(game, &copy));
    CHECK_OK(gt_game_set_payoff(game, 2, profile, "-0.125"));
    CHECK_FAILS(gt_game_set_payoff(game, 3, profile, "1"), GT_INVALID_ARGUMENT, "player 3 is out of range");
    CHECK_FAILS(gt_game_set_payoff(game, 2, INDICES(1, 1, 2), "1"), GT_INVALID_ARGUMENT, "strategy 1");
    CHECK_FAILS(gt_game_set_payoff(game, 2, profile, "1/0"), GT_PARSE_ERROR, "denominator 0");
    CHECK_FAILS(gt_game_set_payoff(game, 2, profile, "e"), GT_PARSE_ERROR, "\"e\"");
    CHECK_FAILS(gt_game_set_payoff(game, 2, profile, "1e999999999999"), GT_LIMIT_EXCEEDED, "exponent");
    CHECK_FAILS(gt_game_set_payoff(game, 2, profile, "1\xff"), GT_INVALID_ARGUMENT, "UTF-8");
    CHECK_FAILS(gt_game_set_payoff(game, 2, profile, NULL), GT_INVALID_ARGUMENT, "`value` is NULL");
    CHECK_FAILS(gt_game_set_payoff(game, 2, NULL, "1"), GT_INVALID_ARGUMENT, "`profile` is NULL");
    CHECK_STRING("-1/8", gt_game_payoff, game, 2, profile);
    gt_game_free(game);
    CHECK_STRING("0", gt_game_payoff, copy, 2, profile);
    gt_game_free(copy);
}

static void bad_games_are_refused(void) {
    gt_game *game = NULL;
    CHECK_FAILS(gt_game_new(NULL, 2, NULL, &game), GT_INVALID_ARGUMENT, "`format` is NULL");
    CHECK_FAILS(gt_game_new(NULL, 0, NULL, &game), GT_INVALID_ARGUMENT, "no players");
    CHECK_FAILS(gt_game_new(INDICES(2), (size_t)-1, NULL, &game), GT_INVALID_ARGUMENT, "negative");
    CHECK_FAILS(gt_game_new(INDICES(2, 0), 2, NULL, &game), GT_INVALID_ARGUMENT, "player 1 has no strategies");
    CHECK_FAILS(gt_game_new(INDICES(1u << 30, 1u << 30), 2, NULL, &game), GT_LIMIT_EXCEEDED, "cells");
    CHECK_FAILS(gt_game_new(INDICES(256, 256, 256), 3, NULL, &game), GT_LIMIT_EXCEEDED, "payoffs");
    CHECK_FAILS(gt_game_new(INDICES(2), 1, "ZZ/6", &game), GT_INVALID_ARGUMENT, "not prime");
    CHECK_FAILS(gt_game_new(INDICES(2), 1, "RR", &game), GT_PARSE_ERROR, "RR");
    CHECK_FAILS(gt_game_random_in_range(INDICES(2), 1, NULL, 1, 0, 0, &game), GT_INVALID_ARGUMENT, "empty");
    CHECK(game == NULL);
}

static void a_seed_fixes_a_random_game(void) {
    gt_game *game = NULL;
    int64_t values[4];
    CHECK_OK(gt_game_random(INDICES(2, 2), 2, NULL, 1, &game));
    CHECK_OK(gt_game_payoffs_int64(game, 1, 4, values));
    CHECK(memcmp(values, (int64_t[]){-433, 421, -78, -695}, sizeof values) == 0);
    gt_game_free(game);
    CHECK_OK(gt_game_random_in_range(INDICES(2, 2), 2, "ZZ/5", 7, 7, 1, &game));
    CHECK_STRING("2", gt_game_payoff, game, 0, INDICES(1, 1));
    CHECK_FAILS(gt_game_set_payoff(game, 0, INDICES(0, 0), "0.1"), GT_INVALID_ARGUMENT, "divisible by 5");
    gt_game_free(game);
}

static void whole_tensors_cross_in_bulk(void) {
    gt_game *game = NULL;
    const int64_t integers[4] = {INT64_MIN, 2, 3, INT64_MAX};
    const double doubles[4] = {0.1, -2.5, 1.0 / 3, 1e22};
    int64_t integers_back[4];
    double doubles_back[4];
    CHECK_OK(gt_game_new(INDICES(2, 2), 2, "QQ", &game));
    CHECK_OK(gt_game_set_payoffs_int64(game, 0, integers, 4));
    CHECK_OK(gt_game_set_payoffs_double(game, 1, doubles, 4));
    CHECK_STRING("2", gt_game_payoff, game, 0, INDICES(0, 1));
    CHECK_STRING("1/10", gt_game_payoff, game, 1, INDICES(0, 0));
    CHECK_STRING("3333333333333333/10000000000000000", gt_game_payoff, game, 1, INDICES(1, 0));

    CHECK_FAILS(gt_game_set_payoffs_int64(game, 0, integers, 3), GT_INVALID_ARGUMENT, "has 4 cells");
    CHECK_FAILS(gt_game_set_payoffs_int64(game, 2, integers, 4), GT_INVALID_ARGUMENT, "player 2");
    CHECK_FAILS(gt_game_set_payoffs_double(game, 1, ((double[]){1, 2, NAN, 4}), 4), GT_INVALID_ARGUMENT, "[1, 0]: NaN");
    CHECK_OK(gt_game_payoffs_int64(game, 0, 4, integers_back));
    CHECK_OK(gt_game_payoffs_double(game, 1, 4, doubles_back));

    CHECK_FAILS(gt_game_payoffs_int64(game, 1, 4, integers_back), GT_UNDEFINED, "not a 64-bit integer");
    CHECK_OK(gt_game_set_payoff(game, 1, INDICES(1, 1), "1e400"));
    CHECK_FAILS(gt_game_payoffs_double(game, 1, 4, doubles_back), GT_UNDEFINED, "range of doubles");
    CHECK(memcmp(integers, integers_back, sizeof integers) == 0);
    CHECK(memcmp(doubles, doubles_back, sizeof doubles) == 0);
    gt_game_free(game);
}

static void parameters_take_values(void) {
    gt_game *game = NULL, *plain = NULL;
    const char *names[] = {"e", "e"}, *values[] = {"1/10", "2"}, *unknown[] = {"f"};
    CHECK_OK(gt_game_new(INDICES(2), 1, "QQ[e]", &game));
    CHECK_OK(gt_game_set_payoff(game, 0, INDICES(1), "(1 + e)^2"));
    CHECK_STRING("e^2 + 2*e + 1", gt_game_payoff, game, 0, INDICES(1));
    CHECK_FAILS(gt_game_set_payoff(game, 0, INDICES(1), "1 + f"), GT_PARSE_ERROR, "\"f\"");
    CHECK_FAILS(gt_game_set_payoff(game, 0, INDICES(1), "(e+1)^99999999"), GT_LIMIT_EXCEEDED, "limit");
    CHECK_FAILS(gt_game_substitute(NULL, game, unknown, values, 1, &plain), GT_INVALID_ARGUMENT, "not a parameter");
    CHECK_FAILS(gt_game_substitute(NULL, game, names, values, 2, &plain), GT_INVALID_ARGUMENT, "two values");
    CHECK_FAILS(gt_game_substitute(NULL, game, names, unknown, 1, &plain), GT_PARSE_ERROR, "the value of e");
    CHECK_OK(gt_game_substitute(NULL, game, names, values, 1, &plain));
    gt_game_free(game);
    CHECK_STRING("QQ", gt_game_coefficients, plain);
    CHECK_STRING("121/100", gt_game_payoff, plain, 0, INDICES(1));
    gt_game_free(plain);
}

static void labels_are_kept(void) {
    gt_game *game = NULL;
    CHECK_OK(gt_game_new(INDICES(1, 2), 2, NULL, &game));
    CHECK_OK(gt_game_set_title(game, "Bach \"or\" Stravinsky"));
    CHECK_OK(gt_game_set_comment(game, "two\nlines"));
    CHECK_OK(gt_game_set_player_label(game, 1, "Zoë"));
    CHECK_OK(gt_game_set_strategy_label(game, 1, 1, "right"));
    CHECK_OK(gt_game_set_outcome_label(game, INDICES(0, 1), "draw"));
    CHECK_FAILS(gt_game_set_player_label(game, 2, "x"), GT_INVALID_ARGUMENT, "player 2");
    CHECK_FAILS(gt_game_set_strategy_label(game, 0, 1, "x"), GT_INVALID_ARGUMENT, "strategy 1");
    CHECK_FAILS(gt_game_set_outcome_label(game, INDICES(1, 1), "x"), GT_INVALID_ARGUMENT, "strategy 1");
    CHECK_STRING("Bach \"or\" Stravinsky", gt_game_title, game);
    CHECK_STRING("two\nlines", gt_game_comment, game);
    CHECK_STRING("", gt_game_player_label, game, 0);
    CHECK_STRING("Zoë", gt_game_player_label, game, 1);
    CHECK_STRING("right", gt_game_strategy_label, game, 1, 1);
    CHECK_STRING("draw", gt_game_outcome_label, game, INDICES(0, 1));
    gt_game_free(game);
}

int main(void) {
    payoffs_are_exact();
    bad_games_are_refused();
    a_seed_fixes_a_random_game();
    whole_tensors_cross_in_bulk();
    parameters_take_values();
    labels_are_kept();
    return 0;
}
