/* What the tests of Python, Julia and Macaulay2 share. Include it first. The driver runs such a test once,
 * against the shared library, which the host loads too.
 *
 * A host reads the games from a file, builds them in its own types, and prints the lines that the
 * expect_* functions here take from the C API. The file has these lines, with indices from 0:
 *     game NAME STRATEGIES...
 *     payoff PLAYER STRATEGY... VALUE
 */
#ifndef GAMETHEORY_HOSTS_H
#define GAMETHEORY_HOSTS_H

#define _GNU_SOURCE
#include <dlfcn.h>
#include <inttypes.h>
#include <sys/wait.h>
#include <unistd.h>

#include "algebra.h"

KEEPER(gt_equilibria)
KEEPER(gt_equilibrium)
KEEPER(gt_matrix)
KEEPER(gt_polytope)
KEEPER(gt_real)

#define HUGE_RATIONAL "123456789012345678901234567890123456789/100000000000000000000000000000000000003"

/* The formats are not square and the payoffs not symmetric, so a transposed tensor changes the answers. */
static const struct {
    const char *name, *json;
} host_games[] = {
    {"wide", "{\"format\": [2, 3], \"payoffs\": [[5, 0, 2, 1, 4, 3], [4, 0, 1, -1, 6, 3]]}"},
    {"three", "{\"format\": [2, 3, 2], \"payoffs\": [[7, -3, 2, 9, -5, 4, 1, 8, -6, 3, 10, -2],"
              "[2, 11, -4, 5, 9, -7, 6, -1, 13, 0, -8, 12], [-9, 4, 8, 1, -2, 14, 5, -6, 3, 7, 15, -10]]}"},
    {"huge", "{\"format\": [3, 2], \"payoffs\": [[\"" HUGE_RATIONAL "\", 0, 0, \"1e30\", \"-1/7\", -9],"
             "[\"2/3\", \"-1e-25\", 0, \"" HUGE_RATIONAL "\", 1, 2]]}"},
};

/* Hands the host this program's library, and gives a new folder that remove_scratch removes. */
static inline const char *prepare_host(void) {
    static char scratch[4096];
    Dl_info library;
    CHECK(dladdr(gt_version(), &library) && setenv("GAMETHEORY_LIBRARY", library.dli_fname, 1) == 0);
    snprintf(scratch, sizeof scratch, "%s/gametheory-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
    CHECK(mkdtemp(scratch) != NULL);
    return scratch;
}

/* Runs a program from PATH, which must succeed, and gives what it printed on stdout, for free(). */
static inline char *run_host(const char *const *arguments) {
    int ends[2], status;
    CHECK(pipe(ends) == 0);
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        CHECK(freopen("/dev/null", "r", stdin) && dup2(ends[1], STDOUT_FILENO) >= 0);
        close(ends[0]);
        close(ends[1]);
        execvp(arguments[0], (char *const *)arguments);
        fprintf(stderr, "cannot start %s: use `make test`, which sets up the hosts\n", arguments[0]);
        _Exit(127);
    }
    close(ends[1]);
    char *output = NULL, block[4096];
    size_t length;
    FILE *copy = open_memstream(&output, &length);
    for (ssize_t count; (count = read(ends[0], block, sizeof block)) > 0;) fwrite(block, 1, (size_t)count, copy);
    close(ends[0]);
    CHECK(fclose(copy) == 0 && waitpid(child, &status, 0) == child);
    if (status != 0) {
        fprintf(stderr, "%s\n%s failed\n", output, arguments[0]);
        _Exit(EXIT_FAILURE);
    }
    return output;
}

#define RUN_HOST(...) run_host(TEXTS(__VA_ARGS__, NULL))

static inline void remove_scratch(const char *scratch) {
    free(RUN_HOST("rm", "-rf", "--", scratch));
}

/* A package's folder is passed on by itself, so it has copies of the licences. */
static inline void check_licences(const char *folder) {
    free(RUN_HOST("diff", "LICENSE-APACHE", folder));
    free(RUN_HOST("diff", "LICENSE-MIT", folder));
}

/* Fails at the first line in which two texts differ. */
static inline void check_lines(const char *actual, const char *expected) {
    while (*actual || *expected) {
        int got = (int)strcspn(actual, "\n"), wanted = (int)strcspn(expected, "\n");
        if (got != wanted || strncmp(actual, expected, (size_t)got) != 0) {
            fprintf(stderr, "the C API gives  %.*s\nthe host printed %.*s\n", wanted, expected, got, actual);
            _Exit(EXIT_FAILURE);
        }
        actual += got + (actual[got] != 0);
        expected += wanted + (expected[wanted] != 0);
    }
}

/* Writes a space and a string from the library, which it frees. */
static inline void put_string(FILE *file, char *text) {
    fprintf(file, " %s", text);
    gt_string_free(text);
}

/* Writes the file of games in `scratch`, and gives its path. */
static inline const char *write_host_games(const char *scratch) {
    static char path[4200];
    snprintf(path, sizeof path, "%s/games.txt", scratch);
    FILE *file = fopen(path, "w");
    CHECK(file != NULL);
    for (size_t g = 0; g < COUNT(host_games); g++) {
        const gt_game *game = GAME(host_games[g].json);
        size_t players = VALUE(size_t, gt_game_players, game), cells = VALUE(size_t, gt_game_cells, game);
        size_t format[players], profiles[cells][players];
        CHECK_OK(gt_game_format(game, players, format));
        CHECK_OK(gt_tensor_indices(format, players, cells * players, &profiles[0][0]));
        fprintf(file, "game %s", host_games[g].name);
        for (size_t i = 0; i < players; i++) fprintf(file, " %zu", format[i]);
        for (size_t player = 0; player < players; player++) {
            for (size_t cell = 0; cell < cells; cell++) {
                fprintf(file, "\npayoff %zu", player);
                for (size_t i = 0; i < players; i++) fprintf(file, " %zu", profiles[cell][i]);
                put_string(file, VALUE(char *, gt_game_payoff, game, player, profiles[cell]));
            }
        }
        fputc('\n', file);
    }
    CHECK(fclose(file) == 0);
    return path;
}

/* "NAME WHAT: 1 0 2/3" for each row. */
static inline void expect_rows(FILE *lines, const char *name, const char *what, const gt_matrix *matrix) {
    for (size_t row = 0; row < VALUE(size_t, gt_matrix_rows, matrix); row++) {
        fprintf(lines, "%s %s:", name, what);
        for (size_t column = 0; column < VALUE(size_t, gt_matrix_columns, matrix); column++) {
            put_string(lines, VALUE(char *, gt_matrix_entry, matrix, row, column));
        }
        fputc('\n', lines);
    }
}

/* "NAME WHAT: dim 1 degree 4", and then "NAME WHAT values: ..." with each generator's value where
 * variable i, from 0, is i^2 + 2. */
static inline void expect_ideal(FILE *lines, const char *name, const char *what, const gt_ideal *ideal) {
    fprintf(lines, "%s %s: dim %" PRId64 " degree %" PRIu64 "\n", name, what, VALUE(int64_t, gt_ideal_dim, NULL, ideal),
            VALUE(uint64_t, gt_ideal_degree, NULL, ideal));
    size_t variables = VALUE(size_t, gt_ring_variable_count, RING_OF(ideal));
    char digits[variables][24];
    const char *point[variables];
    for (size_t i = 0; i < variables; i++) {
        snprintf(digits[i], sizeof digits[i], "%zu", i * i + 2);
        point[i] = digits[i];
    }
    fprintf(lines, "%s %s values:", name, what);
    for (size_t i = 0; i < VALUE(size_t, gt_ideal_generator_count, ideal); i++) {
        const gt_polynomial *generator = MAKE(gt_polynomial, gt_ideal_generator, ideal, i);
        put_string(lines, VALUE(char *, gt_polynomial_evaluate, NULL, generator, point, variables));
    }
    fputc('\n', lines);
}

/* "NAME equilibrium: ..." with the exact probabilities of each point. */
static inline void expect_equilibria(FILE *lines, const char *name, const gt_game *game) {
    const gt_equilibria *all = MAKE(gt_equilibria, gt_nash_equilibria, NULL, game);
    size_t players = VALUE(size_t, gt_game_players, game), format[players];
    CHECK_OK(gt_game_format(game, players, format));
    for (size_t i = 0; i < VALUE(size_t, gt_equilibria_point_count, all); i++) {
        const gt_equilibrium *point = MAKE(gt_equilibrium, gt_equilibria_point, all, i);
        fprintf(lines, "%s equilibrium:", name);
        for (size_t player = 0; player < players; player++) {
            for (size_t strategy = 0; strategy < format[player]; strategy++) {
                const gt_real *number = MAKE(gt_real, gt_equilibrium_exact_probability, NULL, point, player, strategy);
                put_string(lines, VALUE(char *, gt_real_to_formula, number));
            }
        }
        fputc('\n', lines);
    }
}

/* The Nash and Spohn ideals, "NAME vertex: ..." for the correlated polytope in lexicographic order,
 * "NAME tmne: 2", and the equilibria. */
static inline void expect_answers(FILE *lines, const char *name, const gt_game *game) {
    expect_ideal(lines, name, "nash", MAKE(gt_ideal, gt_nash_ideal, NULL, game));
    expect_ideal(lines, name, "spohn", MAKE(gt_ideal, gt_spohn_ideal, NULL, game));
    const gt_polytope *polytope = MAKE(gt_polytope, gt_correlated_polytope, NULL, game);
    expect_rows(lines, name, "vertex", MAKE(gt_matrix, gt_polytope_vertices, NULL, polytope));
    size_t players = VALUE(size_t, gt_game_players, game), format[players];
    CHECK_OK(gt_game_format(game, players, format));
    fprintf(lines, "%s tmne:", name);
    put_string(lines, VALUE(char *, gt_number_tmne, NULL, format, players));
    fputc('\n', lines);
    expect_equilibria(lines, name, game);
}

/* "error: MESSAGE", for the status of a call that must have failed. */
static inline void expect_error(FILE *lines, gt_status status) {
    CHECK(status != GT_OK);
    fprintf(lines, "error: %s\n", gt_last_error());
}

static inline void expect_errors(FILE *lines) {
    gt_game *game;
    gt_polytope *polytope;
    const char *short_of_payoffs = "NFG 1 R \"\" { \"\" \"\" } { 2 2 } 1 2 3";
    expect_error(lines, gt_game_parse((const uint8_t *)short_of_payoffs, strlen(short_of_payoffs), &game));
    expect_error(lines, gt_game_new(INDICES(2, 2), 2, "ZZ/6", &game));
    game = MAKE(gt_game, gt_game_new, INDICES(2, 2), 2, "ZZ/7");
    expect_error(lines, gt_correlated_polytope(NULL, game, &polytope));
}

/* The answers for each game and then three errors, for free(). */
static inline char *usual_answers(void) {
    char *expected = NULL;
    size_t length;
    FILE *lines = open_memstream(&expected, &length);
    for (size_t g = 0; g < COUNT(host_games); g++) {
        const gt_game *game = GAME(host_games[g].json);
        expect_answers(lines, host_games[g].name, game);
    }
    expect_errors(lines);
    CHECK(fclose(lines) == 0);
    return expected;
}

#endif
