/* Reading and writing JSON and .nfg. */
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
    CHECK_FAILS(parse("EFG 2 R", &game), GT_PARSE_ERROR, "extensive-form");
    CHECK_FAILS(parse("{\"payoffs\": [[[1, 2], [3]], []]}", &game), GT_PARSE_ERROR, "needs 2");
    CHECK_FAILS(parse("{\"version\": 9}", &game), GT_UNSUPPORTED, "version 9");
    CHECK_FAILS(parse("{\"format\": [1e9, 1e9], \"payoffs\": []}", &game), GT_LIMIT_EXCEEDED, "cells");
    CHECK(game == NULL);
}

int main(void) {
    each_form_gives_the_others();
    nfg_holds_only_rationals();
    broken_files_are_refused();
    return 0;
}
