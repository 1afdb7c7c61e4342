/* Ideals as users' objects. */
#include "algebra.h"

#define RESULT(function, ...) MAKE(gt_ideal, function, NULL, __VA_ARGS__)
#define LIST(function, ideal) MAKE(gt_ideal_list, function, NULL, ideal)

static void text_forms(void) {
    gt_ring *ring = RING("QQ[p_0_1,pi]");
    const gt_polynomial *generators[] = {POLYNOMIAL(ring, "p_0_1^2 - pi/2"), POLYNOMIAL(ring, "3")};
    gt_ideal *ideal = MAKE(gt_ideal, gt_ideal_new, ring, generators, 2), *none = NULL;
    CHECK(VALUE(size_t, gt_ideal_generator_count, ideal) == 2);
    CHECK_STRING("3", gt_polynomial_to_string, MAKE(gt_polynomial, gt_ideal_generator, ideal, 1));
    const char *json = "{\"version\":1,\"variables\":[\"p_0_1\",\"pi\"],\"characteristic\":0,"
                       "\"generators\":[\"p_0_1^2 - 1/2*pi\",\"3\"]}";
    CHECK_STRING(json, gt_ideal_to_json, ideal);
    CHECK_STRING(json, gt_ideal_to_json, MAKE(gt_ideal, gt_ideal_from_json, json));
    CHECK_STRING("-- var1 is pi\nR = QQ[(symbol p)_{0,1}, symbol var1];\n"
                 "I = ideal matrix(R, {{\n  p_{0,1}^2 - 1/2*var1,\n  3\n}});\n",
                 gt_ideal_to_macaulay2, ideal);
    CHECK_STRING("// var1 is pi\nring R = 0, (p_0_1, var1), dp;\nideal I =\n  p_0_1^2 - 1/2*var1,\n  3;\n",
                 gt_ideal_to_singular, ideal);
    CHECK_STRING("p_0_1,var1\n0\np_0_1^2-1/2*var1,\n3\n", gt_ideal_to_msolve, ideal);

    char *text = NULL;
    gt_polynomial *generator = NULL;
    CHECK_FAILS(gt_ideal_generator(ideal, 2, &generator), GT_INVALID_ARGUMENT, "out of range");
    CHECK_FAILS(gt_ideal_to_singular(IDEAL(RING("QQ"), "1"), &text), GT_UNSUPPORTED, "at least one variable");
    CHECK_FAILS(gt_ideal_to_msolve(IDEAL(RING("QQ"), "1"), &text), GT_UNSUPPORTED, "at least one variable");
    CHECK_FAILS(gt_ideal_to_msolve(IDEAL(ring, "0"), &text), GT_UNSUPPORTED, "not zero");
    CHECK_FAILS(gt_ideal_new(RING("QQ[x]"), generators, 2, &none), GT_INVALID_ARGUMENT, "generator 0");
    CHECK_FAILS(gt_ideal_parse(ring, "pi, pi +* 2", &none), GT_PARSE_ERROR, "position 9");
    CHECK_FAILS(gt_ideal_from_json("{\"variables\": [", &none), GT_PARSE_ERROR, "line 1");
    CHECK_FAILS(gt_ideal_from_json("{\"version\": 2}", &none), GT_UNSUPPORTED, "version 2");
    CHECK_FAILS(gt_ideal_from_json("{\"characteristic\": 0}", &none), GT_PARSE_ERROR, "\"variables\"");
    CHECK_FAILS(gt_ideal_from_json("{\"variables\": [], \"characteristic\": 0, \"generators\": [\"1\", \"x\"]}", &none),
                GT_PARSE_ERROR, "generator 1: position 1");
    CHECK(!none && !text && !generator);
}

static void bases_and_invariants(void) {
    gt_ring *ring = RING("QQ[x,y,z,w]");
    gt_ideal *cubic = IDEAL(ring, "x*z - y^2, y*w - z^2, x*w - y*z, x*(y*w - z^2)");
    CHECK(!VALUE(int32_t, gt_ideal_is_groebner_basis, cubic));
    gt_ideal *basis = RESULT(gt_ideal_groebner_basis, cubic);
    CHECK(VALUE(int32_t, gt_ideal_is_groebner_basis, basis));
    CHECK(has_generators(basis, "z^2 - y*w, y*z - x*w, y^2 - x*z"));
    CHECK(VALUE(size_t, gt_ideal_generator_count, RESULT(gt_ideal_minimal_generators, cubic)) == 3);
    CHECK(has_size(cubic, 2, 3) && VALUE(int64_t, gt_ideal_codim, NULL, cubic) == 2);
    CHECK_STRING("{\"numerator\":[\"1\",\"0\",\"-3\",\"2\"],\"denominator_exponent\":4}", gt_ideal_hilbert_series,
                 NULL, cubic);
    CHECK_STRING("1/2*x^2*w", gt_polynomial_to_string,
                 MAKE(gt_polynomial, gt_ideal_normal_form, NULL, cubic, POLYNOMIAL(ring, "y^3/2")));
    CHECK(VALUE(int32_t, gt_ideal_contains, NULL, cubic, POLYNOMIAL(ring, "y^3 - x^2*w")));
    CHECK(!VALUE(int32_t, gt_ideal_contains, NULL, cubic, POLYNOMIAL(ring, "y^3")));
    CHECK(VALUE(int32_t, gt_ideal_contains_ideal, NULL, IDEAL(ring, "x, y, z"), cubic));
    CHECK(!VALUE(int32_t, gt_ideal_contains_ideal, NULL, cubic, IDEAL(ring, "x, y, z")));
    CHECK(has_size(IDEAL(ring, "x, x - 1"), -1, 0) && has_size(IDEAL(ring, ""), 4, 1));
}

static void operations(void) {
    gt_ring *ring = RING("QQ[x,y,z]"), *line = RING("QQ[t]");
    gt_ideal *a = IDEAL(ring, "x^3, x^2*y"), *b = IDEAL(ring, "x, y"), *c = IDEAL(ring, "y");
    CHECK(is_ideal(RESULT(gt_ideal_sum, a, c), "x^3, y") && !EQUAL(a, b));
    CHECK(is_ideal(RESULT(gt_ideal_product, b, c), "x*y, y^2"));
    CHECK(is_ideal(RESULT(gt_ideal_intersection, a, c), "x^2*y"));
    CHECK(is_ideal(RESULT(gt_ideal_quotient, a, IDEAL(ring, "x")), "x^2, x*y"));
    CHECK(is_ideal(RESULT(gt_ideal_saturation, a, b), "x^2"));
    CHECK(is_ideal(RESULT(gt_ideal_eliminate, IDEAL(ring, "y - x^2, z - x^3"), INDICES(0), 1), "y^3 - z^2"));
    gt_ring_map *curve = MAKE(gt_ring_map, gt_ring_map_parse, ring, line, "t, t^2, t^3");
    CHECK(is_ideal(RESULT(gt_ideal_image, a, curve), "t^3"));
    CHECK(is_ideal(RESULT(gt_ideal_preimage, IDEAL(line, ""), curve), "y - x^2, z - x^3"));

    gt_ideal *foreign = IDEAL(RING("QQ[x,y,w]"), "x"), *none = NULL;
    gt_status (*const binary[])(const gt_context *, const gt_ideal *, const gt_ideal *, gt_ideal **) = {
        gt_ideal_sum, gt_ideal_product, gt_ideal_intersection, gt_ideal_quotient, gt_ideal_saturation};
    for (size_t i = 0; i < COUNT(binary); i++) {
        CHECK_FAILS(binary[i](NULL, a, foreign, &none), GT_INVALID_ARGUMENT, "\"z\" in one and \"w\" in the other");
        CHECK_FAILS(binary[i](NULL, a, NULL, &none), GT_INVALID_ARGUMENT, "NULL");
    }
    int32_t truth = 7;
    CHECK_FAILS(gt_ideal_equals(NULL, a, foreign, &truth), GT_INVALID_ARGUMENT, "do not match");
    CHECK_FAILS(gt_ideal_contains(NULL, a, POLYNOMIAL(line, "t"), &truth), GT_INVALID_ARGUMENT, "do not match");
    CHECK_FAILS(gt_ideal_eliminate(NULL, a, INDICES(3), 1, &none), GT_INVALID_ARGUMENT, "out of range");
    CHECK_FAILS(gt_ideal_image(NULL, foreign, curve, &none), GT_INVALID_ARGUMENT, "do not match");
    CHECK_FAILS(gt_ideal_preimage(NULL, a, curve, &none), GT_INVALID_ARGUMENT, "do not match");
    CHECK(!none && truth == 7);
}

static void stopping(void) {
    gt_game *game = MAKE(gt_game, gt_game_random, INDICES(2, 2, 2, 2, 2), 5, "ZZ/32003", 1);
    gt_ideal *ideal = MAKE(gt_ideal, gt_nash_ideal, NULL, game), *none = NULL;
    gt_context *context = new_context();
    CHECK_OK(gt_context_set_time_limit(context, 1e-6));
    CHECK_FAILS(gt_ideal_groebner_basis(context, ideal, &none), GT_TIMED_OUT, "time limit");
    CHECK_OK(gt_context_cancel(context));
    CHECK_FAILS(gt_ideal_groebner_basis(context, ideal, &none), GT_CANCELLED, "cancelled");
    CHECK(!none && has_size(ideal, 0, 44));
}

static void decompositions(void) {
    gt_ring *ring = RING("QQ[x,y]");
    gt_ideal *ideal = IDEAL(ring, "(x^2 - 2)*y^2, (x^2 - 2)*x*y");
    CHECK(is_list(LIST(gt_ideal_decompose, ideal), 2, TEXTS("y", "x^2 - 2")));
    CHECK(is_list(LIST(gt_ideal_associated_primes, ideal), 3, TEXTS("y", "x^2 - 2", "x, y")));
    CHECK(is_ideal(RESULT(gt_ideal_radical, ideal), "(x^2 - 2)*y"));
    CHECK(!VALUE(int32_t, gt_ideal_is_prime, NULL, ideal));
    CHECK(VALUE(int32_t, gt_ideal_is_prime, NULL, IDEAL(ring, "x^2 - 2")));
    CHECK(is_list(LIST(gt_ideal_decompose, IDEAL(RING("ZZ/7[x]"), "x^2 - 2")), 2, TEXTS("x - 3", "x + 3")));

    gt_ideal_list *components = LIST(gt_ideal_primary_decomposition, ideal);
    gt_ideal *meet = IDEAL(ring, "1"), *none = NULL;
    CHECK(is_list(LIST(gt_ideal_decompose, meet), 0, NULL) && is_list(LIST(gt_ideal_primary_decomposition, meet), 0, NULL));
    for (size_t i = 0; i < 3; i++) meet = RESULT(gt_ideal_intersection, meet, MAKE(gt_ideal, gt_ideal_list_get, components, i));
    CHECK(EQUAL(meet, ideal));
    CHECK_FAILS(gt_ideal_list_get(components, 3, &none), GT_INVALID_ARGUMENT, "ideal 3 is out of range");
    CHECK(!none);
}

int main(void) {
    text_forms();
    bases_and_invariants();
    operations();
    stopping();
    decompositions();
    free_kept();
    return 0;
}
