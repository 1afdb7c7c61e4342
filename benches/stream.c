/* Counts the streamed correlated vertices of the game on standard input, in a process that holds nothing else. */
#include <stdio.h>
#include <stdlib.h>

#include "gametheory.h"

static void check(gt_status status) {
    if (status == GT_OK) return;
    fprintf(stderr, "%s\n", gt_last_error());
    exit(1);
}

int main(void) {
    static uint8_t text[1 << 16];
    gt_context *context;
    gt_game *game;
    gt_polytope *polytope;
    gt_vertex_batch *batch;
    check(gt_context_new(&context));
    check(gt_context_set_threads(context, 1));
    check(gt_game_parse(text, fread(text, 1, sizeof text, stdin), &game));
    check(gt_correlated_polytope(context, game, &polytope));
    check(gt_polytope_first_vertices(context, polytope, &batch));
    for (size_t count = 0;;) {
        gt_matrix *vertices;
        gt_vertex_batch *next;
        size_t rows;
        int32_t is_last;
        check(gt_vertex_batch_vertices(batch, &vertices));
        check(gt_matrix_rows(vertices, &rows));
        gt_matrix_free(vertices);
        count += rows;
        check(gt_vertex_batch_is_last(batch, &is_last));
        if (is_last) return printf("%zu\n", count) < 0;
        check(gt_vertex_batch_next(context, batch, &next));
        gt_vertex_batch_free(batch);
        batch = next;
    }
}
