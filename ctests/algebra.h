/* Shorthands for the C tests of algebra. Handles that they make are freed by free_kept. */
#ifndef GAMETHEORY_ALGEBRA_H
#define GAMETHEORY_ALGEBRA_H

#include "check.h"

static struct {
    void *handle;
    void (*release)(void *);
} kept[1024];
static size_t kept_count;

#define KEEPER(type)                                                 \
    static inline void release_##type(void *handle) {                \
        type##_free(handle);                                         \
    }                                                                \
    static inline type *keep_##type(type *handle) {                  \
        CHECK(handle && kept_count < COUNT(kept));                   \
        kept[kept_count].handle = handle;                            \
        kept[kept_count++].release = release_##type;                 \
        return handle;                                               \
    }

KEEPER(gt_ci_model)
KEEPER(gt_context)
KEEPER(gt_factorization)
KEEPER(gt_game)
KEEPER(gt_ideal)
KEEPER(gt_ideal_list)
KEEPER(gt_polynomial)
KEEPER(gt_polynomial_matrix)
KEEPER(gt_probability_ring)
KEEPER(gt_ring)
KEEPER(gt_ring_map)

/* Oldest first, so each handle outlives those that it came from. */
static inline void free_kept(void) {
    for (size_t i = 0; i < kept_count; i++) kept[i].release(kept[i].handle);
    memset(kept, 0, sizeof kept);
    kept_count = 0;
}

/* The result of function(arguments..., &out), which must succeed. */
#define VALUE(type, function, ...)                \
    __extension__({                               \
        type out_;                                \
        CHECK_OK(function(__VA_ARGS__, &out_));   \
        out_;                                     \
    })

/* As VALUE, for a handle, which is kept. */
#define MAKE(type, function, ...) keep_##type(VALUE(type *, function, __VA_ARGS__))

#define TEXTS(...) ((const char *const[]){__VA_ARGS__})
#define RING(text) MAKE(gt_ring, gt_ring_parse, text)
#define POLYNOMIAL(ring, text) MAKE(gt_polynomial, gt_polynomial_parse, ring, text)
#define IDEAL(ring, text) MAKE(gt_ideal, gt_ideal_parse, ring, text)
#define GAME(json) MAKE(gt_game, gt_game_parse, (const uint8_t *)(json), strlen(json))
#define RING_OF(ideal) MAKE(gt_ring, gt_ideal_ring, ideal)
#define EQUAL(a, b) VALUE(int32_t, gt_ideal_equals, NULL, a, b)

/* It frees the text. */
static inline void contains(char *text, const char *fragment) {
    if (!strstr(text, fragment)) CHECK_TEXT(text, fragment);
    gt_string_free(text);
}

#define CONTAINS(fragment, ...) contains(VALUE(char *, __VA_ARGS__), fragment)

static inline gt_context *new_context(void) {
    gt_context *context = NULL;
    CHECK_OK(gt_context_new(&context));
    return keep_gt_context(context);
}

/* The ideal equals the one that `generators` gives. */
static inline int is_ideal(const gt_ideal *ideal, const char *generators) {
    return EQUAL(ideal, IDEAL(RING_OF(ideal), generators));
}

/* The ideal has exactly these generators, in this order. */
static inline int has_generators(const gt_ideal *ideal, const char *generators) {
    char *actual = VALUE(char *, gt_ideal_to_json, ideal);
    char *expected = VALUE(char *, gt_ideal_to_json, IDEAL(RING_OF(ideal), generators));
    int same = strcmp(actual, expected) == 0;
    if (!same) fprintf(stderr, "expected %s\ngot      %s\n", expected, actual);
    gt_string_free(actual);
    gt_string_free(expected);
    return same;
}

static inline int has_size(const gt_ideal *ideal, int64_t dim, uint64_t degree) {
    return VALUE(int64_t, gt_ideal_dim, NULL, ideal) == dim && VALUE(uint64_t, gt_ideal_degree, NULL, ideal) == degree;
}

/* The list holds these `count` distinct ideals, in any order. */
static inline int is_list(const gt_ideal_list *list, size_t count, const char *const *ideals) {
    if (VALUE(size_t, gt_ideal_list_len, list) != count) return 0;
    for (size_t i = 0; i < count; i++) {
        int found = 0;
        for (size_t j = 0; j < count; j++) found += is_ideal(MAKE(gt_ideal, gt_ideal_list_get, list, j), ideals[i]);
        if (found != 1) return 0;
    }
    return 1;
}

#endif
