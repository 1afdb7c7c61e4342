/* The Julia package, in real Julia: its answers against the C API's, then its own tests and the manual.
 * GAMETHEORY_JULIA names another program than `julia`. */
#include "hosts.h"

static void expect_errors(FILE *lines) {
    gt_game *game;
    gt_polytope *polytope;
    const char *short_of_payoffs = "NFG 1 R \"\" { \"\" \"\" } { 2 2 } 1 2 3";
    expect_error(lines, gt_game_parse((const uint8_t *)short_of_payoffs, strlen(short_of_payoffs), &game));
    expect_error(lines, gt_game_new(INDICES(2, 2), 2, "ZZ/6", &game));
    game = MAKE(gt_game, gt_game_new, INDICES(2, 2), 2, "ZZ/7");
    expect_error(lines, gt_correlated_polytope(NULL, game, &polytope));
}

int main(void) {
    check_licences("bindings/julia");
    const char *scratch = prepare_host();
    char *expected = NULL;
    size_t length;
    FILE *lines = open_memstream(&expected, &length);
    for (size_t g = 0; g < COUNT(host_games); g++) {
        const gt_game *game = GAME(host_games[g].json);
        expect_answers(lines, host_games[g].name, game);
    }
    expect_errors(lines);
    CHECK(fclose(lines) == 0);

    const char *julia = getenv("GAMETHEORY_JULIA") ? getenv("GAMETHEORY_JULIA") : "julia";
    char *printed = RUN_HOST(julia, "--startup-file=no", "ctests/julia/main.jl", scratch, write_host_games(scratch));
    check_lines(printed, expected);

    free(printed);
    free(expected);
    free_kept();
    remove_scratch(scratch);
    return 0;
}
