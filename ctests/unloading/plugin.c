#include "../check.h"

/* A thread that has a last error holds the library until it ends, which would hide a fault. So only some
 * rounds make one, and CHECK_OK, which reads it, is not used. */
void solve(size_t threads) {
    gt_context *context;
    gt_game *game;
    gt_equilibria *equilibria;
    int32_t is_complete;
    CHECK(gt_context_new(&context) == GT_OK);
    CHECK(gt_context_set_threads(context, threads) == GT_OK);
    CHECK(gt_game_random(INDICES(2, 2, 2, 2, 2, 2), 6, NULL, 1, &game) == GT_OK);
    CHECK(gt_nash_equilibria(context, game, &equilibria) == GT_OK);
    CHECK(gt_equilibria_is_complete(equilibria, &is_complete) == GT_OK);
    CHECK(is_complete);
    if (threads > 2) CHECK_FAILS(gt_context_set_threads(context, 5000), GT_INVALID_ARGUMENT, "5000");
    gt_equilibria_free(equilibria);
    gt_game_free(game);
    gt_context_free(context);
}
