/* Real algebraic numbers, the real points of ideals, and totally mixed equilibria. */
#include "algebra.h"

KEEPER(gt_matrix)
KEEPER(gt_parametric_count)
KEEPER(gt_real)
KEEPER(gt_real_point)
KEEPER(gt_real_point_list)
KEEPER(gt_real_root_list)
KEEPER(gt_totally_mixed)

#define REAL(text) MAKE(gt_real, gt_real_parse, text)

static int has_text(char *json, const char *fragment) {
    int found = strstr(json, fragment) != NULL;
    if (!found) fprintf(stderr, "%s\nlacks %s\n", json, fragment);
    gt_string_free(json);
    return found;
}

static void numbers(void) {
    gt_ring *ring = RING("QQ[x,y]");
    gt_real_root_list *roots =
        MAKE(gt_real_root_list, gt_polynomial_real_roots, NULL, POLYNOMIAL(ring, "(y^2 - 2)*(2*y - 3)^2*(y^2 + 1)"));
    CHECK(VALUE(size_t, gt_real_root_list_len, roots) == 3);
    CHECK(VALUE(size_t, gt_real_root_list_multiplicity, roots, 2) == 2);
    gt_real *root = MAKE(gt_real, gt_real_root_list_get, roots, 1);
    CHECK_STRING("root of x^2 - 2 near 1.414213562373", gt_real_to_string, root);
    CHECK_STRING("x^2 - 2", gt_real_minimal_polynomial, root);
    CHECK_STRING("1.41421356237309504880", gt_real_to_decimal, NULL, root, 20);
    CHECK_STRING("[[\"11/8\",\"23/16\"]]", gt_matrix_to_json, MAKE(gt_matrix, gt_real_enclosure, NULL, root, 4));
    CHECK(VALUE(double, gt_real_to_double, root) == 1.4142135623730951);
    CHECK(VALUE(size_t, gt_real_degree, root) == 2 && VALUE(size_t, gt_real_root_index, root) == 1);
    CHECK(VALUE(int32_t, gt_real_sign, root) == 1 && VALUE(int32_t, gt_real_sign, REAL("-0.1")) == -1);
    CHECK(VALUE(int32_t, gt_real_compare, root, REAL("1.41421356237309504881")) == -1);
    CHECK(VALUE(int32_t, gt_real_compare, MAKE(gt_real, gt_real_root_list_get, roots, 2), REAL("1.5")) == 0);
    double ends[2];
    CHECK_OK(gt_matrix_to_double(MAKE(gt_matrix, gt_real_isolating_interval, root), 2, ends));
    CHECK(-1.4 < ends[0] && ends[0] < 1.4143 && 1.4142 < ends[1]);
    CHECK_STRING("{\"version\":1,\"approx\":-1.5,\"rational\":\"-3/2\",\"minimal_polynomial\":\"2*x + 3\","
                 "\"root_index\":0,\"interval\":[\"-3/2\",\"-3/2\"]}",
                 gt_real_to_json, REAL("-3/2"));

    gt_real *none = NULL;
    gt_real_root_list *no_list = NULL;
    gt_matrix *no_matrix = NULL;
    char *text = NULL;
    CHECK_FAILS(gt_real_parse("1/0", &none), GT_PARSE_ERROR, "");
    CHECK_FAILS(gt_real_root_list_get(roots, 3, &none), GT_INVALID_ARGUMENT, "use 0 to 2");
    CHECK_FAILS(gt_real_to_decimal(NULL, root, SIZE_MAX, &text), GT_LIMIT_EXCEEDED, "100000");
    CHECK_FAILS(gt_real_enclosure(NULL, root, SIZE_MAX, &no_matrix), GT_LIMIT_EXCEEDED, "400000");
    CHECK_FAILS(gt_real_to_string((gt_real *)roots, &text), GT_INVALID_ARGUMENT, "must be a gt_real");
    CHECK_FAILS(gt_polynomial_real_roots(NULL, POLYNOMIAL(ring, "x - y"), &no_list), GT_INVALID_ARGUMENT, "x and y");
    CHECK_FAILS(gt_polynomial_real_roots(NULL, POLYNOMIAL(ring, "0"), &no_list), GT_INVALID_ARGUMENT, "zero");
    CHECK(!none && !no_list && !no_matrix && !text);
}

static void points(void) {
    gt_ring *ring = RING("QQ[x,y]");
    gt_real_point_list *list = MAKE(gt_real_point_list, gt_ideal_real_points, NULL, IDEAL(ring, "x^2 - 2, (y - x)^3"));
    CHECK(VALUE(size_t, gt_real_point_list_len, list) == 2);
    gt_real_point *point = MAKE(gt_real_point, gt_real_point_list_get, list, 0);
    double near[4];
    CHECK_OK(gt_real_point_to_double(NULL, point, 2, near));
    CHECK(near[0] == -1.4142135623730951 && near[1] == near[0]);
    CHECK_OK(gt_matrix_to_double(MAKE(gt_matrix, gt_real_point_enclosure, NULL, point, 200), 4, near));
    CHECK(near[2] == -1.4142135623730951 && near[3] == near[2]);
    CHECK(VALUE(size_t, gt_real_point_multiplicity, point) == 3);
    gt_polynomial *product = POLYNOMIAL(MAKE(gt_ring, gt_real_point_ring, point), "x*y");
    CHECK_STRING("2", gt_real_to_string, MAKE(gt_real, gt_real_point_value_of, NULL, point, product));
    CHECK(VALUE(int32_t, gt_real_point_sign_of, NULL, point, POLYNOMIAL(ring, "x*y - 2")) == 0);
    CHECK_STRING("x^2 - 2", gt_real_minimal_polynomial, MAKE(gt_real, gt_real_point_coordinate, NULL, point, 1));
    CHECK(has_text(VALUE(char *, gt_real_point_to_json, NULL, point), "\"multiplicity\":3,\"proved\":false,\"rational\":null"));
    CHECK(has_text(VALUE(char *, gt_real_point_list_to_json, NULL, list), "{\"version\":1,\"points\":[{\"variables\""));

    gt_real_point_list *none = NULL;
    gt_real *value = NULL;
    gt_context *cancelled = new_context();
    CHECK_OK(gt_context_cancel(cancelled));
    CHECK_FAILS(gt_ideal_real_points(NULL, IDEAL(ring, "x*y"), &none), GT_INVALID_ARGUMENT, "dimension 1");
    CHECK_FAILS(gt_ideal_real_points(NULL, IDEAL(RING("ZZ/7[x]"), "x"), &none), GT_UNDEFINED, "ZZ/7");
    CHECK_FAILS(gt_ideal_real_points(cancelled, IDEAL(ring, "x, y"), &none), GT_CANCELLED, "");
    CHECK_FAILS(gt_real_point_coordinate(NULL, point, 2, &value), GT_INVALID_ARGUMENT, "out of range");
    CHECK_FAILS(gt_real_point_value_of(NULL, point, POLYNOMIAL(RING("QQ[z]"), "z"), &value), GT_INVALID_ARGUMENT, "");
    CHECK_FAILS(gt_real_point_to_double(NULL, point, 3, near), GT_INVALID_ARGUMENT, "has 2");
}

static void totally_mixed(void) {
    gt_game *game = GAME("{\"payoffs\": [[[3,0],[0,2]], [[2,0],[0,3]]]}");
    gt_totally_mixed *found = MAKE(gt_totally_mixed, gt_totally_mixed_equilibria, NULL, game);
    CHECK(VALUE(size_t, gt_real_point_list_len, MAKE(gt_real_point_list, gt_totally_mixed_points, found)) == 1);
    CHECK(VALUE(size_t, gt_totally_mixed_continuum_count, found) == 0);
    CHECK(has_text(VALUE(char *, gt_totally_mixed_to_json, NULL, found), "[\"3/5\",\"2/5\",\"2/5\",\"3/5\"]"));
    gt_ideal *none = NULL;
    CHECK_FAILS(gt_totally_mixed_continuum_ideal(found, 0, &none), GT_INVALID_ARGUMENT, "there are none");

    game = GAME("{\"payoffs\": [[[1,1],[1,1]], [[2,0],[0,3]]]}");
    found = MAKE(gt_totally_mixed, gt_totally_mixed_equilibria, NULL, game);
    CHECK(VALUE(size_t, gt_totally_mixed_continuum_count, found) == 1);
    CHECK(is_ideal(MAKE(gt_ideal, gt_totally_mixed_continuum_ideal, found, 0), "p_0_0 - 3/5, p_0_1 - 2/5, p_1_0 + p_1_1 - 1"));
    CHECK(VALUE(size_t, gt_real_point_multiplicity, MAKE(gt_real_point, gt_totally_mixed_continuum_point, found, 0)) == 0);
    CHECK(has_text(VALUE(char *, gt_totally_mixed_to_json, NULL, found), "\"finite\":false,\"proved\":true,\"points\":[],\"continua\":[{\"dim\":1"));
    gt_parametric_count *no_count = NULL;
    CHECK_FAILS(gt_totally_mixed_by_parameter(NULL, game, &no_count), GT_INVALID_ARGUMENT, "QQ[e]");
}

static void one_parameter(void) {
    gt_game *game = GAME("{\"payoffs\": [[[\"e\",0],[0,\"e\"]], [[2,0],[0,3]]], \"coefficients\": \"QQ[e]\"}");
    gt_parametric_count *count = MAKE(gt_parametric_count, gt_totally_mixed_by_parameter, NULL, game);
    CHECK_STRING("e < 0: 1\ne = 0: infinite\ne > 0: 1\n", gt_parametric_count_to_string, count);
    CHECK(VALUE(size_t, gt_parametric_count_len, count) == 1);
    CHECK(VALUE(int64_t, gt_parametric_count_at, count, MAKE(gt_real, gt_parametric_count_value, count, 0)) == -1);
    CHECK(VALUE(int64_t, gt_parametric_count_at, count, REAL("1e-30")) == 1);
    CHECK(VALUE(int64_t, gt_parametric_count_on_interval, count, 1) == 1);
    CHECK(has_text(VALUE(char *, gt_parametric_count_to_json, count), "\"at_values\":[\"infinite\"],\"on_intervals\":[1,1]"));
    int64_t number = 7;
    gt_totally_mixed *none = NULL;
    CHECK_FAILS(gt_parametric_count_on_interval(count, 2, &number), GT_INVALID_ARGUMENT, "use 0 to 1");
    CHECK_FAILS(gt_totally_mixed_equilibria(NULL, game, &none), GT_UNDEFINED, "substitute");
}

int main(void) {
    numbers();
    points();
    totally_mixed();
    one_parameter();
    free_kept();
    return 0;
}
