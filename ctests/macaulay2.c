/* The Macaulay2 package, in Macaulay2 1.26 and in Debian's: its own tests, the manual, its answers against the
 * C API's, and the paper's listings against the package GameTheory. */
#include "hosts.h"

KEEPER(gt_optimum)

static void expect_welfare(FILE *lines, const char *name, const gt_game *game) {
    fprintf(lines, "%s welfare:", name);
    const gt_optimum *best = MAKE(gt_optimum, gt_correlated_optimize_welfare, NULL, game, 0, 0);
    put_string(lines, VALUE(char *, gt_optimum_value, best));
    fputc('\n', lines);
}

static void expect_spohn_ci(FILE *lines, const char *name, const gt_game *game) {
    const gt_ci_model *model = MAKE(gt_ci_model, gt_ci_model_from_graph, 3, INDICES(0, 1), 1);
    const gt_ideal *ideal = MAKE(gt_ideal, gt_spohn_ci, NULL, game, model);
    expect_ideal(lines, name, "ci", MAKE(gt_ideal, gt_ideal_groebner_basis, NULL, ideal));
}

/* Macaulay2's message starts with the status in words. */
static void expect_named_error(FILE *lines, gt_status status) {
    CHECK(status != GT_OK);
    fprintf(lines, "error: %s: %s\n", gt_status_name(status), gt_last_error());
}

static char *expected_answers(void) {
    char *expected = NULL;
    size_t length;
    FILE *lines = open_memstream(&expected, &length);
    for (size_t g = 0; g < COUNT(host_games); g++) {
        const gt_game *game = GAME(host_games[g].json);
        expect_answers(lines, host_games[g].name, game);
        expect_welfare(lines, host_games[g].name, game);
        if (VALUE(size_t, gt_game_players, game) == 3) expect_spohn_ci(lines, host_games[g].name, game);
    }
    gt_game *game;
    gt_polytope *polytope;
    const char *short_of_payoffs = "NFG 1 R \"\" { \"\" \"\" } { 2 2 } 1 2 3";
    expect_named_error(lines, gt_game_parse((const uint8_t *)short_of_payoffs, strlen(short_of_payoffs), &game));
    game = MAKE(gt_game, gt_game_new, INDICES(2, 2), 2, "ZZ/7");
    expect_named_error(lines, gt_correlated_polytope(NULL, game, &polytope));
    expect_named_error(lines, gt_context_set_threads(new_context(), 5000));
    CHECK(fclose(lines) == 0);
    return expected;
}

/* Runs a script of ctests/macaulay2 in a new home, and gives the file that it wrote there, for free(). */
static char *run_script(const char *host, const char *name, const char *argument) {
    char repository[4096], script[4200];
    const char *home = prepare_host();
    CHECK(getcwd(repository, sizeof repository) != NULL);
    snprintf(script, sizeof script, "%s/ctests/macaulay2/%s", repository, name);
    if (!argument) argument = write_host_games(home);
    CHECK(setenv("HOME", home, 1) == 0 && chdir(home) == 0);
    free(RUN_HOST(host, "--script", script, repository, argument, "written.txt"));
    char *written = RUN_HOST("cat", "written.txt");
    CHECK(chdir(repository) == 0);
    remove_scratch(home);
    return written;
}

int main(void) {
    check_licences("bindings/macaulay2/AlgebraicGames");
    char *expected = expected_answers();
    const char *const hosts[] = {"M2", "M2-debian"};
    for (size_t i = 0; i < COUNT(hosts); i++) {
        char *answers = run_script(hosts[i], "main.m2", NULL);
        check_lines(answers, expected);
        free(answers);
    }

    char *theirs = run_script("M2", "paper.m2", "GameTheory"), *ours = run_script("M2", "paper.m2", "AlgebraicGames");
    CHECK(strstr(theirs, "Verbose => true); gives ideal") != NULL);
    check_lines(ours, theirs);
    /* Debian's has no GameTheory, so there only the values that the paper prints are compared. */
    free(run_script("M2-debian", "paper.m2", "AlgebraicGames"));

    free(theirs);
    free(ours);
    free(expected);
    free_kept();
    return 0;
}
