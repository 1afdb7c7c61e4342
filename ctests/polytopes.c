/* The paper's correlated equilibrium polytope, polytopes of the user's own, matrices and their errors. */
#include <pthread.h>

#include "check.h"

/* function(NULL, polytope, &matrix) gives the matrix with this JSON, written with ' for ". */
#define CHECK_MATRIX(expected, function, polytope)       \
    do {                                                 \
        gt_matrix *matrix_ = NULL;                       \
        char json_[] = expected;                         \
        for (char *c_ = json_; *c_; c_++) {              \
            *c_ = *c_ == '\'' ? '"' : *c_;               \
        }                                                \
        CHECK_OK(function(NULL, polytope, &matrix_));    \
        CHECK_STRING(json_, gt_matrix_to_json, matrix_); \
        gt_matrix_free(matrix_);                         \
    } while (0)

static gt_polytope *bach_or_stravinsky(void) {
    gt_game *game = NULL;
    gt_polytope *polytope = NULL;
    CHECK_OK(gt_game_new(INDICES(2, 2), 2, NULL, &game));
    CHECK_OK(gt_game_set_payoff(game, 0, INDICES(0, 0), "3"));
    CHECK_OK(gt_game_set_payoff(game, 0, INDICES(1, 1), "2"));
    CHECK_OK(gt_game_set_payoff(game, 1, INDICES(0, 0), "2"));
    CHECK_OK(gt_game_set_payoff(game, 1, INDICES(1, 1), "3"));
    CHECK_OK(gt_correlated_polytope(NULL, game, &polytope));
    gt_game_free(game);
    return polytope;
}

static void *has_the_papers_answers(void *polytope) {
    int64_t dim = 0;
    uint64_t counts[4], count = 0;
    CHECK_OK(gt_polytope_dim(NULL, polytope, &dim));
    CHECK(dim == 3);
    CHECK_MATRIX("[['0','0','0','1'],['6/25','9/25','4/25','6/25'],['2/7','3/7','0','2/7'],"
                 "['3/8','0','1/4','3/8'],['1','0','0','0']]",
                 gt_polytope_vertices, polytope);
    CHECK_MATRIX("[['-3','2','0','0','0'],['-2','0','3','0','0'],['0','-1','0','0','0'],"
                 "['0','0','-1','0','0'],['0','0','3','-2','0'],['0','2','0','-3','0']]",
                 gt_polytope_facets, polytope);
    CHECK_MATRIX("[['1','1','1','1','1']]", gt_polytope_affine_hull, polytope);
    CHECK_STRING("[[0,1,2,3],[0,1,4,5],[0,3,5],[1,2,4],[2,3,4,5]]", gt_polytope_vertex_facets, NULL, polytope);
    CHECK_OK(gt_polytope_f_vector(NULL, polytope, COUNT(counts), counts));
    for (size_t k = 0; k < 5; k++) {
        CHECK_OK(gt_polytope_face_count(NULL, polytope, k, &count));
        CHECK(count == INDICES(5, 9, 6, 1, 0)[k]);
        CHECK(k == 4 || counts[k] == count);
    }
    return NULL;
}

static void threads_share_a_polytope_after_a_failure(void) {
    gt_polytope *polytope = bach_or_stravinsky();
    gt_context *context = NULL;
    gt_matrix *vertices = NULL;
    pthread_t threads[4];
    CHECK_OK(gt_context_new(&context));
    CHECK_OK(gt_context_cancel(context));
    CHECK_FAILS(gt_polytope_vertices(context, polytope, &vertices), GT_CANCELLED, "cancelled");
    CHECK(vertices == NULL);
    for (size_t i = 0; i < COUNT(threads); i++) {
        CHECK(pthread_create(&threads[i], NULL, has_the_papers_answers, polytope) == 0);
    }
    for (size_t i = 0; i < COUNT(threads); i++) {
        CHECK(pthread_join(threads[i], NULL) == 0);
    }
    gt_context_free(context);
    gt_polytope_free(polytope);
}

static void a_matrix_outlives_its_polytope(void) {
    gt_polytope *polytope = bach_or_stravinsky();
    gt_matrix *vertices = NULL;
    size_t rows = 0, columns = 0;
    double doubles[20];
    char *text = NULL;
    CHECK_OK(gt_polytope_vertices(NULL, polytope, &vertices));
    gt_polytope_free(polytope);
    CHECK_OK(gt_matrix_rows(vertices, &rows));
    CHECK_OK(gt_matrix_columns(vertices, &columns));
    CHECK(rows == 5 && columns == 4);
    CHECK_STRING("3/7", gt_matrix_entry, vertices, 2, 1);
    CHECK_OK(gt_matrix_to_double(vertices, COUNT(doubles), doubles));
    CHECK(doubles[9] == 3.0 / 7.0);
    CHECK_FAILS(gt_matrix_entry(vertices, 5, 0, &text), GT_INVALID_ARGUMENT, "no entry in row 5");
    CHECK_FAILS(gt_matrix_to_double(vertices, 19, doubles), GT_INVALID_ARGUMENT, "has 20");
    gt_matrix_free(vertices);
}

static void polytopes_from_inequalities_and_points(void) {
    gt_matrix *rows = NULL, *equation = NULL;
    gt_polytope *polytope = NULL;
    size_t coordinates = 0;
    CHECK_OK(gt_matrix_from_int64(2, 3, (const int64_t[]){-1, 0, 0, 0, -1, 0}, &rows));
    CHECK_OK(gt_matrix_new(1, 3, (const char *[]){"1", "2/3", "0.5"}, &equation));
    CHECK_FAILS(gt_polytope_from_inequalities(NULL, rows, NULL, &polytope), GT_INVALID_ARGUMENT, "unbounded");
    CHECK_OK(gt_polytope_from_inequalities(NULL, rows, equation, &polytope));
    CHECK_MATRIX("[['0','3/4'],['1/2','0']]", gt_polytope_vertices, polytope);
    CHECK_MATRIX("[['6','4','3']]", gt_polytope_affine_hull, polytope);
    gt_polytope_free(polytope);

    CHECK_OK(gt_polytope_from_points(equation, &polytope));
    CHECK_OK(gt_polytope_ambient_dim(polytope, &coordinates));
    CHECK(coordinates == 3);
    CHECK_MATRIX("[['1','2/3','1/2']]", gt_polytope_vertices, polytope);
    CHECK_MATRIX("[]", gt_polytope_facets, polytope);
    gt_polytope_free(polytope);
    gt_matrix_free(equation);

    CHECK_OK(gt_matrix_from_int64(0, 2, NULL, &equation));
    CHECK_FAILS(gt_polytope_from_inequalities(NULL, rows, equation, &polytope), GT_INVALID_ARGUMENT, "2 columns");
    gt_matrix_free(equation);
    gt_matrix_free(rows);
}

static void check_refused(const size_t *format, const char *ring, gt_status status, const char *fragment) {
    gt_game *game = NULL;
    gt_polytope *polytope = NULL;
    CHECK_OK(gt_game_new(format, 2, ring, &game));
    CHECK_FAILS(gt_correlated_polytope(NULL, game, &polytope), status, fragment);
    CHECK(polytope == NULL);
    gt_game_free(game);
}

static void bad_input_is_named(void) {
    gt_matrix *matrix = NULL;
    gt_polytope *polytope = NULL;
    int64_t dim = 0;
    check_refused(INDICES(2, 2), "ZZ/7", GT_UNDEFINED, "ZZ/7");
    check_refused(INDICES(2, 2), "QQ[e]", GT_UNDEFINED, "parameters");
    check_refused(INDICES(65, 65), "QQ", GT_LIMIT_EXCEEDED, "4225 cells");
    check_refused(INDICES(1, 1000), "QQ", GT_LIMIT_EXCEEDED, "1000000 inequalities");
    CHECK_FAILS(gt_correlated_polytope(NULL, NULL, &polytope), GT_INVALID_ARGUMENT, "`game` is NULL");
    CHECK_FAILS(gt_polytope_dim(NULL, NULL, &dim), GT_INVALID_ARGUMENT, "`polytope` is NULL");
    CHECK_FAILS(gt_matrix_new(1, 2, (const char *[]){"1", "x"}, &matrix), GT_PARSE_ERROR, "row 0, column 1");
    CHECK_FAILS(gt_matrix_from_int64(SIZE_MAX, 2, &dim, &matrix), GT_LIMIT_EXCEEDED, "limit");
    gt_matrix_free(NULL);
    gt_polytope_free(NULL);
}

int main(void) {
    threads_share_a_polytope_after_a_failure();
    a_matrix_outlives_its_polytope();
    polytopes_from_inequalities_and_points();
    bad_input_is_named();
    return 0;
}
