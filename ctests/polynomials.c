/* Rings, polynomials, their matrices and ring maps. */
#include "algebra.h"

#define CHECK_POLYNOMIAL(expected, ...) CHECK_STRING(expected, gt_polynomial_to_string, MAKE(gt_polynomial, __VA_ARGS__))

static void rings(void) {
    gt_ring *ring = MAKE(gt_ring, gt_ring_new, 101, TEXTS("y", "x_1"), 2), *none = NULL;
    CHECK_STRING("ZZ/101[y,x_1]", gt_ring_to_string, ring);
    CHECK(VALUE(uint64_t, gt_ring_characteristic, ring) == 101);
    CHECK(VALUE(size_t, gt_ring_variable_count, ring) == 2);
    CHECK_STRING("x_1", gt_ring_variable_name, ring, 1);
    CHECK(VALUE(int64_t, gt_ring_variable_index, ring, "x_1") == 1);
    CHECK(VALUE(int64_t, gt_ring_variable_index, ring, "x") == -1);
    CHECK_POLYNOMIAL("y", gt_ring_variable, ring, 0);
    CHECK(VALUE(int32_t, gt_ring_equals, ring, RING("ZZ/101[y, x_1]")));
    CHECK(!VALUE(int32_t, gt_ring_equals, ring, RING("ZZ/101[x_1, y]")));

    char *name = NULL;
    CHECK_FAILS(gt_ring_variable_name(ring, 2, &name), GT_INVALID_ARGUMENT, "variable 2 is out of range");
    CHECK_FAILS(gt_ring_new(100, TEXTS("x"), 1, &none), GT_INVALID_ARGUMENT, "not prime");
    CHECK_FAILS(gt_ring_new(0, TEXTS("x", "x"), 2, &none), GT_INVALID_ARGUMENT, "named twice");
    CHECK_FAILS(gt_ring_new(0, TEXTS("x;y"), 1, &none), GT_INVALID_ARGUMENT, "not a variable name");
    CHECK_FAILS(gt_ring_new(0, TEXTS("x", NULL), 2, &none), GT_INVALID_ARGUMENT, "NULL");
    CHECK_FAILS(gt_ring_parse("RR[x]", &none), GT_PARSE_ERROR, "not a ring");
    CHECK(!none && !name);
}

static void terms(void) {
    gt_ring *ring = RING("QQ[x,y]");
    const uint32_t given[] = {0, 1, 1, 2, 0, 1};
    gt_polynomial *f = MAKE(gt_polynomial, gt_polynomial_from_terms, ring, TEXTS("1/3", "3", "-1"), given, 3);
    CHECK_STRING("3*x*y^2 - 2/3*y", gt_polynomial_to_string, f);
    CHECK_STRING("QQ[x,y]", gt_ring_to_string, MAKE(gt_ring, gt_polynomial_ring, f));
    CHECK(VALUE(size_t, gt_polynomial_term_count, f) == 2 && VALUE(int64_t, gt_polynomial_degree, f) == 3);
    CHECK(!VALUE(int32_t, gt_polynomial_is_homogeneous, f));
    CHECK_STRING("-2/3", gt_polynomial_term_coefficient, f, 1);
    CHECK_STRING("3,-2/3", gt_polynomial_coefficients, f);
    uint32_t exponents[4];
    CHECK_OK(gt_polynomial_term_exponents(f, 1, 2, exponents));
    CHECK(exponents[0] == 0 && exponents[1] == 1);
    CHECK_OK(gt_polynomial_exponents(f, 4, exponents));
    CHECK(memcmp(exponents, (uint32_t[]){1, 2, 0, 1}, sizeof exponents) == 0);
    int64_t integers[2];
    CHECK_OK(gt_polynomial_coefficients_int64(POLYNOMIAL(RING("ZZ/7[x]"), "x/2 - 1"), 2, integers));
    CHECK(integers[0] == 4 && integers[1] == 6);

    gt_polynomial *zero = MAKE(gt_polynomial, gt_polynomial_from_terms, ring, NULL, NULL, 0), *none = NULL;
    CHECK(VALUE(int64_t, gt_polynomial_degree, zero) == -1);
    CHECK_STRING("", gt_polynomial_coefficients, zero);
    CHECK_OK(gt_polynomial_exponents(zero, 0, NULL));

    CHECK_FAILS(gt_polynomial_coefficients_int64(f, 2, integers), GT_INVALID_ARGUMENT, "term 1 is not an integer");
    CHECK_FAILS(gt_polynomial_exponents(f, 3, exponents), GT_INVALID_ARGUMENT, "the result has 4");
    CHECK_FAILS(gt_polynomial_term_exponents(f, 2, 2, exponents), GT_INVALID_ARGUMENT, "term 2 is out of range");
    CHECK_FAILS(gt_polynomial_from_terms(ring, TEXTS("1/0"), given, 1, &none), GT_PARSE_ERROR, "element 0");
    const uint32_t huge[] = {65537, 0};
    CHECK_FAILS(gt_polynomial_from_terms(ring, TEXTS("1"), huge, 1, &none), GT_LIMIT_EXCEEDED, "degree");
    CHECK_FAILS(gt_polynomial_parse(ring, "x + z", &none), GT_PARSE_ERROR, "position 5: \"z\"");
    CHECK_FAILS(gt_polynomial_parse(ring, "(x+1)^99999999", &none), GT_LIMIT_EXCEEDED, "exponent");
    CHECK_FAILS(gt_polynomial_parse(ring, "\xff", &none), GT_INVALID_ARGUMENT, "UTF-8");
    CHECK_FAILS(gt_polynomial_parse((gt_ring *)f, "x", &none), GT_INVALID_ARGUMENT, "must be a gt_ring");
    CHECK(!none);
}

static void arithmetic(void) {
    gt_ring *ring = RING("QQ[x,y]");
    gt_polynomial *f = POLYNOMIAL(ring, "x + y"), *g = POLYNOMIAL(ring, "x - y/2"), *none = NULL;
    CHECK_POLYNOMIAL("2*x + 1/2*y", gt_polynomial_add, f, g);
    CHECK_POLYNOMIAL("3/2*y", gt_polynomial_sub, f, g);
    CHECK_POLYNOMIAL("-x - y", gt_polynomial_neg, f);
    CHECK_POLYNOMIAL("x^2 + 1/2*x*y - 1/2*y^2", gt_polynomial_mul, NULL, f, g);
    CHECK_POLYNOMIAL("x^2 + 2*x*y + y^2", gt_polynomial_pow, NULL, f, 2);
    CHECK_POLYNOMIAL("-1/2", gt_polynomial_derivative, g, 1);
    CHECK_STRING("1/12", gt_polynomial_evaluate, NULL, g, TEXTS("1/3", ".5"), 2);
    CHECK(!VALUE(int32_t, gt_polynomial_equals, f, g));

    char *value = NULL;
    CHECK_FAILS(gt_polynomial_add(f, POLYNOMIAL(RING("QQ[x]"), "x"), &none), GT_INVALID_ARGUMENT, "do not match");
    CHECK_FAILS(gt_polynomial_pow(NULL, f, 40000, &none), GT_LIMIT_EXCEEDED, "exponent");
    CHECK_FAILS(gt_polynomial_derivative(f, 2, &none), GT_INVALID_ARGUMENT, "out of range");
    CHECK_FAILS(gt_polynomial_evaluate(NULL, f, TEXTS("1"), 1, &value), GT_INVALID_ARGUMENT, "needs 2");
    CHECK(!none && !value);
}

static void factors(void) {
    gt_ring *ring = RING("QQ[x,y]");
    gt_polynomial *f = POLYNOMIAL(ring, "(y - x/2)^2*(x^2 - 2*y^2)*(-3)"), *g = POLYNOMIAL(ring, "2*x^2 - 4*x*y");
    gt_factorization *factorization = MAKE(gt_factorization, gt_polynomial_factor, NULL, f);
    CHECK_STRING("-3/4", gt_factorization_constant, factorization);
    CHECK(VALUE(size_t, gt_factorization_len, factorization) == 2);
    CHECK_POLYNOMIAL("x - 2*y", gt_factorization_factor, factorization, 0);
    CHECK_POLYNOMIAL("x^2 - 2*y^2", gt_factorization_factor, factorization, 1);
    CHECK(VALUE(size_t, gt_factorization_multiplicity, factorization, 0) == 2);
    CHECK_POLYNOMIAL("x - 2*y", gt_polynomial_gcd, NULL, f, g);
    CHECK_POLYNOMIAL("2/3*x - 4/3*y", gt_polynomial_divide, NULL, g, POLYNOMIAL(ring, "3*x"));

    gt_polynomial *zero = POLYNOMIAL(ring, "0"), *none = NULL;
    CHECK_STRING("0", gt_factorization_constant, MAKE(gt_factorization, gt_polynomial_factor, NULL, zero));
    CHECK_STRING("5", gt_factorization_constant, MAKE(gt_factorization, gt_polynomial_factor, NULL, POLYNOMIAL(ring, "5")));
    CHECK_POLYNOMIAL("0", gt_polynomial_gcd, NULL, zero, zero);
    CHECK_POLYNOMIAL("x^2 - 2*x*y", gt_polynomial_gcd, NULL, zero, g);
    CHECK_FAILS(gt_polynomial_divide(NULL, f, g, &none), GT_UNDEFINED, "does not divide");
    CHECK_FAILS(gt_polynomial_divide(NULL, f, zero, &none), GT_UNDEFINED, "zero");
    CHECK_FAILS(gt_factorization_factor(factorization, 2, &none), GT_INVALID_ARGUMENT, "out of range");
    CHECK(!none);
}

static void matrices(void) {
    gt_ring *ring = RING("QQ[x]");
    const gt_polynomial *entries[] = {POLYNOMIAL(ring, "x"), POLYNOMIAL(ring, "2")};
    gt_polynomial_matrix *row = MAKE(gt_polynomial_matrix, gt_polynomial_matrix_new, ring, 1, 2, entries), *none = NULL;
    CHECK(VALUE(size_t, gt_polynomial_matrix_rows, row) == 1 && VALUE(size_t, gt_polynomial_matrix_columns, row) == 2);
    CHECK_POLYNOMIAL("2", gt_polynomial_matrix_entry, row, 0, 1);

    gt_polynomial *entry = NULL;
    CHECK_FAILS(gt_polynomial_matrix_entry(row, 1, 0, &entry), GT_INVALID_ARGUMENT, "row 1 is out of range");
    CHECK_FAILS(gt_polynomial_matrix_entry(row, 0, 2, &entry), GT_INVALID_ARGUMENT, "column 2 is out of range");
    CHECK_FAILS(gt_polynomial_matrix_mul(NULL, row, row, &none), GT_INVALID_ARGUMENT, "2 columns");
    CHECK_FAILS(gt_polynomial_matrix_new(ring, 0, 2, entries, &none), GT_INVALID_ARGUMENT, "at least one row");
    CHECK_FAILS(gt_polynomial_matrix_new(ring, SIZE_MAX, 2, entries, &none), GT_INVALID_ARGUMENT, "elements");
    CHECK_FAILS(gt_polynomial_matrix_new(RING("QQ[y]"), 1, 2, entries, &none), GT_INVALID_ARGUMENT, "entry 0");
    CHECK(!none && !entry);
}

static void ring_maps(void) {
    gt_ring *plane = RING("QQ[x,y]"), *line = RING("QQ[t]");
    const gt_polynomial *images[] = {POLYNOMIAL(line, "t^2"), POLYNOMIAL(line, "t^3")};
    gt_ring_map *map = MAKE(gt_ring_map, gt_ring_map_new, plane, line, images, 2), *none = NULL;
    CHECK_STRING("QQ[x,y]", gt_ring_to_string, MAKE(gt_ring, gt_ring_map_source, map));
    CHECK_STRING("QQ[t]", gt_ring_to_string, MAKE(gt_ring, gt_ring_map_target, map));
    CHECK_POLYNOMIAL("t^5 - 1", gt_ring_map_apply, NULL, map, POLYNOMIAL(plane, "x*y - 1"));

    gt_polynomial *image = NULL;
    CHECK_FAILS(gt_ring_map_image(map, 2, &image), GT_INVALID_ARGUMENT, "out of range");
    CHECK_FAILS(gt_ring_map_apply(NULL, map, images[0], &image), GT_INVALID_ARGUMENT, "do not match");
    CHECK_FAILS(gt_ring_map_new(plane, line, images, 1, &none), GT_INVALID_ARGUMENT, "needs 2 images");
    CHECK_FAILS(gt_ring_map_new(plane, plane, images, 2, &none), GT_INVALID_ARGUMENT, "image 0");
    CHECK_FAILS(gt_ring_map_parse(plane, RING("ZZ/3[t]"), "t, t", &none), GT_INVALID_ARGUMENT, "one field");
    CHECK(!none && !image);
}

int main(void) {
    rings();
    terms();
    arithmetic();
    matrices();
    ring_maps();
    factors();
    free_kept();
    return 0;
}
