/* Reading and writing JSON, Gambit's files and tables. */
#include "check.h"

static const char JSON[] = "{\n"
                           "  \"version\": 1,\n"
                           "  \"title\": \"Bach or Stravinsky\",\n"
                           "  \"format\": [2, 2],\n"
                           "  \"coefficients\": \"QQ\",\n"
                           "  \"player_labels\": [\"Zoë\", \"Al\"],\n"
                           "  \"payoffs\": [\n"
                           "    [\"3\", \"1/2\", \"0\", \"2\"],\n"
                           "    [\"2\", \"0\", \"-1\", \"3\"]\n"
                           "  ]\n"
                           "}\n";
#define HEADER "NFG 1 R \"Bach or Stravinsky\" { \"Zo\\u{eb}\" \"Al\" }\n"
static const char PAYOFF_FORM[] = HEADER "{ 2 2 }\n\"\"\n\n3 2\n0 -1\n1/2 0\n2 3\n";
static const char OUTCOME_FORM[] = HEADER "{ { \"\" \"\" } { \"\" \"\" } }\n\"\"\n\n"
                                          "{\n{ \"\" 3, 2 }\n{ \"\" 0, -1 }\n{ \"\" 1/2, 0 }\n{ \"\" 2, 3 }\n}\n1 2\n3 4\n";

static gt_status parse(const char *text, gt_game **out) {
    return gt_game_parse((const uint8_t *)text, strlen(text), out);
}

static void each_form_gives_the_others(void) {
    const char *files[] = {JSON, PAYOFF_FORM, OUTCOME_FORM};
    for (size_t file = 0; file < COUNT(files); file++) {
        gt_game *game = NULL;
        CHECK_OK(parse(files[file], &game));
        CHECK_STRING(JSON, gt_game_to_json, game);
        CHECK_STRING(PAYOFF_FORM, gt_game_to_nfg_payoff_form, game);
        CHECK_STRING(OUTCOME_FORM, gt_game_to_nfg, game);
        gt_game_free(game);
    }
}

static void nfg_holds_only_rationals(void) {
    const char *rings[] = {"ZZ/7", "QQ[e]"};
    for (size_t ring = 0; ring < COUNT(rings); ring++) {
        gt_game *game = NULL;
        char *file = NULL;
        CHECK_OK(gt_game_new(INDICES(2), 1, rings[ring], &game));
        CHECK_FAILS(gt_game_to_nfg(game, &file), GT_UNDEFINED, rings[ring]);
        CHECK_FAILS(gt_game_to_nfg_payoff_form(game, &file), GT_UNDEFINED, ".nfg file needs rational payoffs");
        CHECK(file == NULL);
        gt_game_free(game);
    }
}

static void broken_files_are_refused(void) {
    gt_game *game = NULL;
    CHECK_FAILS(gt_game_parse(NULL, 0, &game), GT_PARSE_ERROR, "empty");
    CHECK_FAILS(gt_game_parse(NULL, 1, &game), GT_INVALID_ARGUMENT, "`bytes` is NULL");
    CHECK_FAILS(parse(HEADER "{ 2 2 }\n\"\"\n\n1 2 3", &game), GT_PARSE_ERROR, "line 5: there are too few payoffs");
    CHECK_FAILS(parse("EFG 2 R", &game), GT_PARSE_ERROR, "the title in quotes");
    CHECK_FAILS(parse("{\"payoffs\": [[[1, 2], [3]], []]}", &game), GT_PARSE_ERROR, "needs 2");
    CHECK_FAILS(parse("{\"version\": 9}", &game), GT_UNSUPPORTED, "version 9");
    CHECK_FAILS(parse("{\"format\": [1e9, 1e9], \"payoffs\": []}", &game), GT_LIMIT_EXCEEDED, "cells");
    CHECK(game == NULL);
}

static gt_status read_as(const gt_context *context, const char *text, const char *format, gt_game **out) {
    return gt_game_read(context, (const uint8_t *)text, strlen(text), format, out);
}

static void tables_and_trees(void) {
    gt_game *game = NULL;
    CHECK_FAILS(read_as(NULL, "1,-1\n-1,1/3\n", NULL, &game), GT_PARSE_ERROR, "zero-sum or symmetric");
    CHECK_FAILS(read_as(NULL, "1,-1\n-1,1/3\n", "xls", &game), GT_INVALID_ARGUMENT, "not a format");
    CHECK_OK(read_as(NULL, ",=x\nup,0.5\ndown,1/3\n", "zero-sum", &game));
    CHECK_STRING("\"Player 1\",\"Player 2\",\"Player 1 payoff\",\"Player 2 payoff\"\n"
                 "\"up\",\"'=x\",0.5,-0.5\n\"down\",\"'=x\",\"1/3\",\"-1/3\"\n",
                 gt_game_to_csv, game);
    gt_game_free(game);

    CHECK_OK(parse("EFG 2 R \"\" { \"\" } p \"\" 1 1 \"\" { \"in\" \"out\" } 0 t \"\" 1 \"\" { 7 } t \"\" 0", &game));
    CHECK_STRING("out", gt_game_strategy_label, game, 0, 1);
    CHECK_STRING("7", gt_game_payoff, game, 0, INDICES(0));
    gt_game_free(game);

    gt_context *cancelled = NULL;
    CHECK_OK(gt_context_new(&cancelled));
    CHECK_OK(gt_context_cancel(cancelled));
    CHECK_FAILS(read_as(cancelled, JSON, NULL, &game), GT_CANCELLED, "cancelled");
    gt_context_free(cancelled);
}

int main(void) {
    tables_and_trees();
    each_form_gives_the_others();
    nfg_holds_only_rationals();
    broken_files_are_refused();
    return 0;
}
