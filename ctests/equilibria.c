/* Nash equilibria: points, continua, Nash subsets, limits and misuse. */
#include "algebra.h"

KEEPER(gt_continuum)
KEEPER(gt_equilibria)
KEEPER(gt_equilibrium)
KEEPER(gt_matrix)
KEEPER(gt_real)

#define SOLVE(json) MAKE(gt_equilibria, gt_nash_equilibria, NULL, GAME(json))
#define POINT(answer, index) MAKE(gt_equilibrium, gt_equilibria_point, answer, index)
#define SAME(actual, type, ...) (memcmp(actual, (const type[]){__VA_ARGS__}, sizeof((const type[]){__VA_ARGS__})) == 0)

static const char BACH[] = "{\"format\": [2, 2], \"payoffs\": [[3, 0, 0, 2], [2, 0, 0, 3]]}";
static const char SEGMENT[] = "{\"format\": [3, 2], \"payoffs\": [[3, 3, 2, 5, 0, 6], [3, 3, 2, 6, 3, 1]]}";
static const char IRRATIONAL[] = "{\"format\": [2, 2, 2], \"payoffs\": [[1, 1, 1, 0, 0, 0, 0, 1],"
                                 "[1, 1, 0, 0, 1, 0, 0, 1], [1, 0, 1, 0, 1, 0, 0, 1]]}";
/* Each player gains by strategy 1 only if both others play it. */
static const char STAR[] = "{\"format\": [2, 2, 2], \"payoffs\": [[0, 0, 0, 0, 0, 0, 0, 1],"
                           "[0, 0, 0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 0, 0, 0, 1]]}";

static void two_players(void) {
    gt_equilibria *answer = SOLVE(BACH);
    CHECK(VALUE(int32_t, gt_equilibria_is_complete, answer) == 1);
    CHECK(VALUE(int32_t, gt_equilibria_is_finite, answer) == 1);
    CHECK(VALUE(size_t, gt_equilibria_point_count, answer) == 3);
    CHECK(VALUE(size_t, gt_equilibria_continuum_count, answer) == 0);

    gt_equilibrium *mixed = POINT(answer, 2);
    size_t format[2];
    double values[8];
    int32_t support[4];
    CHECK(VALUE(size_t, gt_equilibrium_players, mixed) == 2);
    CHECK_OK(gt_equilibrium_format(mixed, 2, format));
    CHECK(SAME(format, size_t, 2, 2));
    CHECK_OK(gt_equilibrium_approx(mixed, 4, values));
    CHECK(SAME(values, double, 0.6, 0.4, 0.4, 0.6));
    CHECK_OK(gt_equilibrium_enclosure(mixed, 8, values));
    CHECK(SAME(values, double, 0.6, 0.6000000000000001, 0.39999999999999997, 0.4));
    CHECK_OK(gt_equilibrium_approx_payoffs(mixed, 2, values));
    CHECK(SAME(values, double, 1.2, 1.2));
    CHECK_OK(gt_equilibrium_support(POINT(answer, 1), 4, support));
    CHECK(SAME(support, int32_t, 0, 1, 0, 1));
    CHECK(VALUE(int32_t, gt_equilibrium_is_isolated, mixed) == 1);
    CHECK(VALUE(int32_t, gt_equilibrium_is_known_rational, mixed) == 1);
    CHECK_STRING("2/5", gt_real_to_string, MAKE(gt_real, gt_equilibrium_exact_probability, NULL, mixed, 1, 0));
    CHECK_STRING("6/5", gt_real_to_string, MAKE(gt_real, gt_equilibrium_exact_payoff, NULL, mixed, 1));
    CHECK_STRING("[[\"0\",\"0\"],[\"1\",\"1\"]]", gt_matrix_to_json,
                 MAKE(gt_matrix, gt_pure_nash_equilibria, NULL, GAME(BACH)));
}

static void json(void) {
    CHECK_STRING("{\n  \"version\": 1,\n  \"format\": [2],\n  \"complete\": true,\n  \"proved\": true,\n"
                 "  \"finite\": true,\n"
                 "  \"points\": [\n    {\"approx\": [[0.0, 1.0]], \"support\": [[1]], \"isolated\": true, "
                 "\"payoffs\": [2.5], \"rational\": [[\"0\", \"1\"]], \"rational_payoffs\": [\"5/2\"], "
                 "\"enclosure\": [[[0.0, 0.0], [1.0, 1.0]]]}\n  ],\n"
                 "  \"continua\": [],\n  \"nash_subsets\": [[0]],\n  \"components\": [[0]],\n"
                 "  \"orbits\": [[0]],\n  \"continuum_orbits\": []\n}\n",
                 gt_equilibria_to_json, SOLVE("{\"format\": [2], \"payoffs\": [[1, 2.5]]}"));
}

static void nash_subsets(void) {
    gt_equilibria *answer = SOLVE(SEGMENT);
    size_t indices[2];
    CHECK(VALUE(int32_t, gt_equilibria_is_finite, answer) == 0);
    CHECK(VALUE(size_t, gt_equilibria_nash_subset_count, answer) == 2);
    CHECK(VALUE(size_t, gt_equilibria_nash_subset_len, answer, 0) == 2);
    CHECK_OK(gt_equilibria_nash_subset(answer, 0, 2, indices));
    CHECK(SAME(indices, size_t, 0, 1));
    CHECK(VALUE(size_t, gt_equilibria_component_count, answer) == 2);
    CHECK(VALUE(size_t, gt_equilibria_component_len, answer, 1) == 1);
    CHECK_OK(gt_equilibria_component(answer, 1, 1, indices));
    CHECK(indices[0] == 2);
    CHECK(VALUE(int32_t, gt_equilibrium_is_isolated, POINT(answer, 0)) == 0);

    gt_continuum *segment = MAKE(gt_continuum, gt_equilibria_continuum, answer, 0);
    gt_equilibrium *middle = MAKE(gt_equilibrium, gt_continuum_point, segment);
    CHECK(VALUE(size_t, gt_continuum_dim, segment) == 1);
    CHECK(is_ideal(MAKE(gt_ideal, gt_continuum_ideal, segment), "p_0_0 - 1, p_0_1, p_0_2, p_1_0 + p_1_1 - 1"));
    CHECK_STRING("5/6", gt_real_to_string, MAKE(gt_real, gt_equilibrium_exact_probability, NULL, middle, 1, 0));
}

static void three_players(void) {
    gt_equilibria *answer = SOLVE(IRRATIONAL);
    gt_equilibrium *mixed = POINT(answer, VALUE(size_t, gt_equilibria_point_count, answer) - 1);
    double values[6];
    CHECK_OK(gt_equilibrium_approx(mixed, 6, values));
    CHECK(values[1] == 0.7071067811865476);
    CHECK(VALUE(int32_t, gt_equilibrium_is_known_rational, mixed) == 0);
    CHECK_STRING("root of 2*x^2 - 1 near 0.707106781187", gt_real_to_string,
                 MAKE(gt_real, gt_equilibrium_exact_probability, NULL, mixed, 2, 1));
    CHECK_STRING("1/2", gt_real_to_string, MAKE(gt_real, gt_equilibrium_exact_payoff, NULL, mixed, 0));

    answer = SOLVE(STAR);
    size_t count;
    CHECK(VALUE(size_t, gt_equilibria_continuum_count, answer) == 3);
    gt_continuum *edge = MAKE(gt_continuum, gt_equilibria_continuum, answer, 0);
    CHECK(is_ideal(MAKE(gt_ideal, gt_continuum_ideal, edge), "p_0_0 - 1, p_0_1, p_1_0 - 1, p_1_1, p_2_0 + p_2_1 - 1"));
    CHECK(VALUE(int32_t, gt_continuum_is_saturated, edge) == 1);
    CHECK(is_ideal(MAKE(gt_ideal, gt_continuum_equations, edge), "p_0_0 - 1, p_0_1, p_1_0 - 1, p_1_1, p_2_0 + p_2_1 - 1"));
    CHECK_FAILS(gt_equilibria_component_count(answer, &count), GT_UNDEFINED, "at most two players");
    CHECK_FAILS(gt_equilibria_nash_subset_count(answer, &count), GT_UNDEFINED, "at most two players");
}

static void limits(void) {
    gt_context *context = new_context();
    gt_game *game = GAME(IRRATIONAL);
    gt_equilibria *answer = NULL;
    gt_matrix *pure = NULL;
    gt_real *value = NULL;
    gt_equilibrium *mixed = POINT(SOLVE(IRRATIONAL), 2);
    CHECK_OK(gt_context_set_time_limit(context, 1e-9));
    gt_equilibria *partial = MAKE(gt_equilibria, gt_nash_equilibria, context, game);
    CHECK(VALUE(int32_t, gt_equilibria_is_complete, partial) == 0);
    CHECK(VALUE(int32_t, gt_equilibria_is_finite, partial) == -1);
    CHECK_FAILS(gt_equilibrium_exact_probability(context, mixed, 0, 0, &value), GT_TIMED_OUT, "time limit");
    CHECK_STRING("1/2", gt_real_to_string, MAKE(gt_real, gt_equilibrium_exact_payoff, NULL, mixed, 0));

    CHECK_OK(gt_context_cancel(context));
    CHECK_FAILS(gt_nash_equilibria(context, game, &answer), GT_CANCELLED, "cancelled");
    CHECK_FAILS(gt_pure_nash_equilibria(context, game, &pure), GT_CANCELLED, "cancelled");
    CHECK_FAILS(gt_nash_equilibria(NULL, MAKE(gt_game, gt_game_new, INDICES(2, 2), 2, "ZZ/7"), &answer), GT_UNDEFINED,
                "finite field");
    CHECK_FAILS(gt_pure_nash_equilibria(NULL, MAKE(gt_game, gt_game_new, INDICES(2, 2), 2, "QQ[e]"), &pure),
                GT_UNDEFINED, "substitute");
    CHECK(!answer && !pure && !value);
}

static void misuse(void) {
    gt_equilibria *answer = SOLVE(BACH), *none = NULL;
    gt_equilibrium *point = POINT(answer, 0), *no_point = NULL;
    gt_continuum *continuum = NULL;
    gt_real *value = NULL;
    size_t indices[2];
    double values[4];
    CHECK_FAILS(gt_nash_equilibria(NULL, NULL, &none), GT_INVALID_ARGUMENT, "`game` is NULL");
    CHECK_FAILS(gt_equilibria_point(answer, 3, &no_point), GT_INVALID_ARGUMENT, "point 3 is out of range; use 0 to 2");
    CHECK_FAILS(gt_equilibria_continuum(answer, 0, &continuum), GT_INVALID_ARGUMENT, "there are none");
    CHECK_FAILS(gt_equilibria_nash_subset_len(answer, 3, indices), GT_INVALID_ARGUMENT, "out of range");
    CHECK_FAILS(gt_equilibria_component(answer, 0, 2, indices), GT_INVALID_ARGUMENT, "the result has 1");
    CHECK_FAILS(gt_equilibrium_approx(point, 3, values), GT_INVALID_ARGUMENT, "the result has 4");
    CHECK_FAILS(gt_equilibrium_approx((const gt_equilibrium *)answer, 4, values), GT_INVALID_ARGUMENT,
                "must be a gt_equilibrium");
    CHECK_FAILS(gt_equilibrium_exact_probability(NULL, point, 0, 2, &value), GT_INVALID_ARGUMENT, "strategy 2");
    CHECK_FAILS(gt_equilibrium_exact_payoff(NULL, point, 2, &value), GT_INVALID_ARGUMENT, "player 2");
    CHECK(!none && !no_point && !continuum && !value);
    gt_equilibria_free(NULL);
    gt_equilibrium_free(NULL);
    gt_continuum_free(NULL);
}

int main(void) {
    two_players();
    json();
    nash_subsets();
    three_players();
    limits();
    misuse();
    free_kept();
    return 0;
}
