/* One equilibrium, maximin strategies, symmetry and dominance. */
#include "algebra.h"

KEEPER(gt_equilibria)
KEEPER(gt_equilibrium)
KEEPER(gt_matrix)
KEEPER(gt_maximin)
KEEPER(gt_real)
KEEPER(gt_reduction)

#define CHECK_MATRIX(expected, ...) CHECK_STRING(expected, gt_matrix_to_json, MAKE(gt_matrix, __VA_ARGS__))

static void zero_sum(void) {
    const gt_game *game = GAME("{\"payoffs\": [[[2, -1], [-1, 1]], [[-2, 1], [1, -1]]]}");
    const gt_equilibrium *point = MAKE(gt_equilibrium, gt_find_nash_equilibrium, NULL, game);
    CHECK_STRING("1/5", gt_real_to_string, MAKE(gt_real, gt_equilibrium_exact_payoff, NULL, point, 0));
    char *json = VALUE(char *, gt_equilibrium_to_json, point);
    CHECK(strstr(json, "\"rational\":[[\"2/5\",\"3/5\"],[\"2/5\",\"3/5\"]]") != NULL);
    gt_string_free(json);

    const gt_maximin *maximin = MAKE(gt_maximin, gt_game_maximin, NULL, game, 1);
    CHECK_STRING("-1/5", gt_maximin_value, maximin);
    CHECK_MATRIX("[[\"2/5\",\"3/5\"]]", gt_maximin_strategy, maximin);
}

/* Each player wants to differ from the next, so no equilibrium is pure. */
static void three_players(void) {
    const gt_game *game = GAME("{\"format\": [2, 2, 2], \"payoffs\": [[0, 0, 1, 2, 1, 1, 0, 0],"
                               "[0, 1, 1, 0, 0, 2, 1, 0], [0, 1, 0, 1, 1, 0, 2, 0]]}");
    const gt_equilibrium *point = MAKE(gt_equilibrium, gt_find_nash_equilibrium, NULL, game);
    CHECK(!VALUE(int32_t, gt_equilibrium_is_known_rational, point) && VALUE(int32_t, gt_equilibrium_is_isolated, point) == 1);
    CHECK_STRING("root of x^2 + 2*x - 1 near 0.414213562373", gt_real_to_string,
                 MAKE(gt_real, gt_equilibrium_exact_probability, NULL, point, 2, 1));

    const gt_maximin *maximin = MAKE(gt_maximin, gt_game_maximin, NULL, game, 0);
    CHECK_MATRIX("[[\"1/2\",\"1/2\"]]", gt_maximin_strategy, maximin);
    CHECK_STRING("1/2", gt_maximin_value, maximin);
    CHECK(VALUE(size_t, gt_matrix_columns, MAKE(gt_matrix, gt_maximin_punishment, maximin)) == 4);
}

static void symmetry(void) {
    const gt_game *chicken = GAME("{\"payoffs\": [[[0, 7], [2, 6]], [[0, 2], [7, 6]]]}");
    const gt_equilibria *all = MAKE(gt_equilibria, gt_nash_equilibria, NULL, chicken);
    size_t orbits[3];
    CHECK_OK(gt_equilibria_point_orbits(all, 3, orbits));
    CHECK(orbits[0] == 0 && orbits[1] == 0 && orbits[2] == 1);
    CHECK_OK(gt_equilibria_continuum_orbits(all, 0, NULL));
    CHECK_FAILS(gt_equilibria_continuum_orbits(all, 3, orbits), GT_INVALID_ARGUMENT, "the result has 0");

    gt_equilibria *alike = MAKE(gt_equilibria, gt_symmetric_nash_equilibria, NULL, chicken);
    CHECK(VALUE(size_t, gt_equilibria_point_count, alike) == 1 && VALUE(int32_t, gt_equilibria_is_complete, alike));
    const gt_equilibrium *point = MAKE(gt_equilibrium, gt_equilibria_point, alike, 0);
    CHECK_STRING("1/3", gt_real_to_string, MAKE(gt_real, gt_equilibrium_exact_probability, NULL, point, 1, 0));
    const gt_game *uneven = MAKE(gt_game, gt_game_new, INDICES(2, 3), 2, NULL);
    CHECK_FAILS(gt_symmetric_nash_equilibria(NULL, uneven, &alike), GT_UNDEFINED, "player");
}

/* Only a mix beats the first row, and only weakly. */
static void dominance(void) {
    const gt_game *game = GAME("{\"payoffs\": [[[1, 1, 0], [2, 0, 1], [0, 2, 1]], [[0, 5, 0], [1, 0, 1], [1, 0, 1]]]}");
    CHECK_MATRIX("[]", gt_reduction_removed, MAKE(gt_reduction, gt_remove_dominated, NULL, game, 0, 1, 1));
    CHECK_MATRIX("[]", gt_reduction_removed, MAKE(gt_reduction, gt_remove_dominated, NULL, game, 1, 0, 1));
    CHECK_MATRIX("[[\"0\",\"0\",\"0\"]]", gt_reduction_removed, MAKE(gt_reduction, gt_remove_dominated, NULL, game, 1, 1, 0));

    const gt_reduction *reduction = MAKE(gt_reduction, gt_remove_dominated, NULL, game, 1, 1, 1);
    CHECK_MATRIX("[[\"0\",\"0\",\"0\"],[\"1\",\"1\",\"1\"],[\"2\",\"0\",\"2\"]]", gt_reduction_removed, reduction);
    CHECK_MATRIX("[[\"1\",\"1/2\"],[\"2\",\"1/2\"]]", gt_reduction_dominator, reduction, 0);
    CHECK_STRING("2", gt_game_payoff, MAKE(gt_game, gt_reduction_game, reduction), 0, INDICES(0, 0));
    size_t columns[2];
    CHECK_OK(gt_reduction_kept(reduction, 1, 2, columns));
    CHECK(columns[0] == 0 && columns[1] == 2);
    CHECK_FAILS(gt_reduction_kept(reduction, 0, 2, columns), GT_INVALID_ARGUMENT, "the result has 1");
}

static void refusals(void) {
    const gt_game *modular = MAKE(gt_game, gt_game_new, INDICES(2, 2), 2, "ZZ/7");
    gt_equilibrium *point;
    gt_maximin *maximin;
    gt_reduction *reduction;
    CHECK_FAILS(gt_find_nash_equilibrium(NULL, modular, &point), GT_UNDEFINED, "ZZ/7");
    CHECK_FAILS(gt_game_maximin(NULL, modular, 0, &maximin), GT_UNDEFINED, "ZZ/7");
    CHECK_FAILS(gt_remove_dominated(NULL, modular, 0, 0, 0, &reduction), GT_UNDEFINED, "ZZ/7");
}

int main(void) {
    zero_sum();
    three_players();
    symmetry();
    dominance();
    refusals();
    free_kept();
    return 0;
}
