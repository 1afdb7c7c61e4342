/* Checks for the C tests. The first one that fails prints its place and ends the program. */
#ifndef GAMETHEORY_CHECK_H
#define GAMETHEORY_CHECK_H

#include <gametheory.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* An array of indices in place, as in INDICES(0, 1). */
#define INDICES(...) ((const size_t[]){__VA_ARGS__})

/* The condition holds. */
#define CHECK(...) check_that((__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)

/* The call returns GT_OK. */
#define CHECK_OK(call) check_status((call), GT_OK, "", #call, __FILE__, __LINE__)

/* The call returns `status`, with a message that contains `fragment`. */
#define CHECK_FAILS(call, status, fragment) check_status((call), (status), (fragment), #call, __FILE__, __LINE__)

/* Two strings are equal. */
#define CHECK_TEXT(actual, expected) check_text((actual), (expected), __FILE__, __LINE__)

/* function(arguments..., &out) succeeds and gives the string `expected`, which is then freed. */
#define CHECK_STRING(expected, function, ...)    \
    do {                                         \
        char *string_ = NULL;                    \
        CHECK_OK(function(__VA_ARGS__, &string_)); \
        CHECK_TEXT(string_, expected);           \
        gt_string_free(string_);                 \
    } while (0)

static inline void check_that(int holds, const char *condition, const char *file, int line) {
    if (!holds) {
        fprintf(stderr, "%s:%d: %s does not hold\n", file, line, condition);
        _Exit(EXIT_FAILURE);
    }
}

static inline void check_status(gt_status actual, gt_status expected, const char *fragment, const char *call,
                                const char *file, int line) {
    if (actual != expected || !strstr(gt_last_error(), fragment)) {
        fprintf(stderr, "%s:%d: %s\n  expected %s: %s\n  got %s: %s\n", file, line, call,
                gt_status_name(expected), fragment, gt_status_name(actual), actual ? gt_last_error() : "");
        _Exit(EXIT_FAILURE);
    }
}

static inline void check_text(const char *actual, const char *expected, const char *file, int line) {
    if (!actual || strcmp(actual, expected) != 0) {
        fprintf(stderr, "%s:%d:\n  expected %s\n  got      %s\n", file, line, expected, actual ? actual : "NULL");
        _Exit(EXIT_FAILURE);
    }
}

#endif
