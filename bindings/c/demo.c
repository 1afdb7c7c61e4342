/* Prints a game's Nash equilibria, Nash ideal, correlated polytope and Spohn CI ideal. See README.md. */
#include <ctype.h>
#include <errno.h>
#include <gametheory.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char USAGE[] =
    "usage: demo [--graph 0-1,1-2 | --graph none] [--limit SECONDS] [--progress] [--full] [GAME]\n"
    "GAME is a .nfg or JSON file. Without one, the games of the paper are shown.\n";

static const struct {
    const char *json, *graph;
} PAPER_GAMES[] = {
    {"{\"title\": \"Bach or Stravinsky\", \"payoffs\": [[[3, 0], [0, 2]], [[2, 0], [0, 3]]]}", "0-1"},
    {"{\"title\": \"A totally mixed equilibrium that is a double point\", \"format\": [2, 2, 2], \"payoffs\": "
     "[[1, 3, -5, 1, 0, 0, 0, 0], [1, -5, 0, 0, 3, 1, 0, 0], [1, 0, 3, 0, -5, 0, 1, 0]]}",
     "0-1,1-2"},
};

static gt_context *context;
static int exit_code = EXIT_SUCCESS;
/* Longer lists and polynomials are abridged, unless --full is given. */
static size_t max_items = 60, max_characters = 300;

static _Noreturn void die(const char *subject, const char *problem) {
    fprintf(stderr, "demo: %s: %s\n", subject, problem);
    exit(EXIT_FAILURE);
}

/* For calls that only bad input or a lack of memory can fail. */
static void require(gt_status status, const char *subject) {
    if (status != GT_OK) die(subject, gt_last_error());
}

static void *resize(void *memory, size_t bytes) {
    memory = realloc(memory, bytes ? bytes : 1);
    if (!memory) die("memory", strerror(ENOMEM));
    return memory;
}

/* For a step of the computation: says why it gave no answer, and lets the other steps go on. */
static int step(gt_status status, const char *name) {
    if (status == GT_OK) return 1;
    printf("  %s: no answer (%s): %s\n", name, gt_status_name(status), gt_last_error());
    if (status == GT_INVALID_ARGUMENT || status == GT_INTERNAL_ERROR) exit_code = EXIT_FAILURE;
    return 0;
}

/* The number of characters in the first `length` bytes. */
static size_t width_of(const char *text, size_t length) {
    size_t width = 0;
    for (size_t at = 0; at < length; at++) width += (text[at] & 0xc0) != 0x80;
    return width;
}

/* Prints a string from the library, frees it, and gives its width. */
static size_t print_text(char *text) {
    size_t length = strlen(text), shown = length < max_characters ? length : max_characters;
    while ((text[shown] & 0xc0) == 0x80) shown++; /* to the end of a UTF-8 character */
    for (size_t at = 0; at < shown; at++) putchar(iscntrl((unsigned char)text[at]) ? ' ' : text[at]);
    if (shown < length) printf(" [abridged: %zu more characters]", length - shown);
    size_t width = width_of(text, shown);
    gt_string_free(text);
    return width;
}

/* Whether to print item `index` of `count`. The first one that is left out gets a mark. */
static int is_shown(size_t index, size_t count, const char *indent) {
    if (index < count && index == max_items) printf("%s[abridged: %zu more]\n", indent, count - index);
    return index < count && index < max_items;
}

/* The table of equilibria has a line for each player of each point. */
enum { NAME_WIDTH = 14, PAYOFF_WIDTH = 14 };

/* Ends a column, which an entry that is too wide pushes out. */
static void pad(size_t used, size_t width) {
    printf("%*s", (int)(used < width ? width - used : 0) + 2, "");
}

/* Prints a label and frees it; an empty one becomes `noun` and the index. */
static size_t print_label(char *label, const char *noun, size_t index) {
    size_t width = print_text(label);
    return width ? width : (size_t)printf("%s %zu", noun, index);
}

/* Prints and frees the exact number, or prints the approximation if there is none. */
static size_t print_number(gt_real *exact, double approximation) {
    char *text;
    if (!exact) return (size_t)printf("~%.9g", approximation);
    require(gt_real_to_string(exact, &text), "equilibria");
    gt_real_free(exact);
    return print_text(text);
}

static void print_equilibrium(const gt_game *game, const gt_equilibrium *point, const char *name) {
    size_t players, strategies = 0;
    int32_t is_rational;
    require(gt_equilibrium_players(point, &players), name);
    size_t *format = resize(NULL, players * sizeof *format);
    require(gt_equilibrium_format(point, players, format), name);
    for (size_t player = 0; player < players; player++) strategies += format[player];
    double *payoffs = resize(NULL, players * sizeof *payoffs);
    double *probabilities = resize(NULL, strategies * sizeof *probabilities);
    int32_t *is_played = resize(NULL, strategies * sizeof *is_played);
    require(gt_equilibrium_approx_payoffs(point, players, payoffs), name);
    require(gt_equilibrium_approx(point, strategies, probabilities), name);
    require(gt_equilibrium_support(point, strategies, is_played), name);
    require(gt_equilibrium_is_known_rational(point, &is_rational), name);

    for (size_t player = 0, first = 0; player < players; first += format[player++]) {
        gt_real *exact = NULL;
        char *label;
        printf("  %-6s", player ? "" : name);
        require(gt_game_player_label(game, player, &label), name);
        pad(print_label(label, "player", player), NAME_WIDTH);
        if (is_rational) require(gt_equilibrium_exact_payoff(NULL, point, player, &exact), name);
        pad(print_number(exact, payoffs[player]), PAYOFF_WIDTH);
        size_t played = 0, printed = 0;
        for (size_t own = 0; own < format[player]; own++) played += is_played[first + own] != 0;
        for (size_t own = 0; own < format[player]; own++) {
            if (!is_played[first + own]) continue;
            if (printed++) fputs(", ", stdout);
            require(gt_game_strategy_label(game, player, own, &label), name);
            print_label(label, "strategy", own);
            if (played == 1) break;
            if (is_rational) require(gt_equilibrium_exact_probability(NULL, point, player, own, &exact), name);
            fputs(": ", stdout);
            print_number(exact, probabilities[first + own]);
        }
        putchar('\n');
    }
    free(format);
    free(payoffs);
    free(probabilities);
    free(is_played);
}

/* Prints the vertices of the next maximal Nash subset that is a continuum, if such subsets are known. */
static void print_corners(const gt_equilibria *equilibria, size_t *subset) {
    size_t count = 0;
    while (count < 2) {
        if (gt_equilibria_nash_subset_len(equilibria, (*subset)++, &count) != GT_OK) return;
    }
    size_t *corners = resize(NULL, count * sizeof *corners);
    require(gt_equilibria_nash_subset(equilibria, *subset - 1, count, corners), "continua");
    for (size_t at = 0; is_shown(at, count, " "); at++) printf("%s#%zu", at ? ", " : " with corners ", corners[at] + 1);
    free(corners);
}

static void print_continua(const gt_game *game, const gt_equilibria *equilibria) {
    size_t count, dim, subset = 0;
    require(gt_equilibria_continuum_count(equilibria, &count), "continua");
    for (size_t index = 0; is_shown(index, count, "  "); index++) {
        gt_continuum *continuum;
        gt_equilibrium *point;
        require(gt_equilibria_continuum(equilibria, index, &continuum), "continua");
        require(gt_continuum_dim(continuum, &dim), "continua");
        require(gt_continuum_point(continuum, &point), "continua");
        printf("  a continuum of dimension %zu", dim);
        print_corners(equilibria, &subset);
        puts(", which holds:");
        print_equilibrium(game, point, "");
        gt_equilibrium_free(point);
        gt_continuum_free(continuum);
    }
}

static void show_equilibria(const gt_game *game) {
    gt_equilibria *equilibria;
    size_t count;
    int32_t is_complete, is_finite, is_proved;
    puts("\nNash equilibria (~ marks a rounded number, * a point of a continuum)");
    if (!step(gt_nash_equilibria(context, game, &equilibria), "equilibria")) return;
    require(gt_equilibria_point_count(equilibria, &count), "equilibria");
    require(gt_equilibria_is_complete(equilibria, &is_complete), "equilibria");
    require(gt_equilibria_is_finite(equilibria, &is_finite), "equilibria");
    if (!is_complete) {
        printf("  INCOMPLETE: %zu found before the time limit, and there may be others\n", count);
    } else if (is_finite) {
        printf("  exactly %zu\n", count);
    } else {
        puts("  infinitely many: these points and the continua below them");
    }
    require(gt_equilibria_is_proved(equilibria, &is_proved), "equilibria");
    if (!is_proved) puts("  PROBABLE: this answer rests on random primes");
    if (count) printf("  %-6s%-*s  %-*s  plays\n", "", NAME_WIDTH, "player", PAYOFF_WIDTH, "payoff");
    for (size_t index = 0; is_shown(index, count, "  "); index++) {
        gt_equilibrium *point;
        int32_t is_isolated;
        char name[32];
        require(gt_equilibria_point(equilibria, index, &point), "equilibria");
        require(gt_equilibrium_is_isolated(point, &is_isolated), "equilibria");
        snprintf(name, sizeof name, "#%zu%s ", index + 1, is_isolated == 0 ? "*" : "");
        print_equilibrium(game, point, name);
        gt_equilibrium_free(point);
    }
    print_continua(game, equilibria);
    gt_equilibria_free(equilibria);
}

static void print_generators(const gt_ideal *ideal, const char *indent) {
    size_t count;
    require(gt_ideal_generator_count(ideal, &count), "generators");
    if (count == 0) printf("%s0\n", indent);
    for (size_t index = 0; is_shown(index, count, indent); index++) {
        gt_polynomial *generator;
        char *text;
        require(gt_ideal_generator(ideal, index, &generator), "generators");
        require(gt_polynomial_to_string(generator, &text), "generators");
        fputs(indent, stdout);
        print_text(text);
        putchar('\n');
        gt_polynomial_free(generator);
    }
}

static int measure(const gt_ideal *ideal, int64_t *dim, uint64_t *degree) {
    return step(gt_ideal_dim(context, ideal, dim), "dimension") &&
           step(gt_ideal_degree(context, ideal, degree), "degree");
}

static void print_ideal(const gt_ideal *ideal) {
    int64_t dim;
    uint64_t degree;
    puts("  generators:");
    print_generators(ideal, "    ");
    if (measure(ideal, &dim, &degree)) {
        printf("  dimension %" PRId64 ", degree %" PRIu64 "%s\n", dim, degree, dim < 0 ? " (no solutions)" : "");
    }
}

static void print_prime(const gt_ideal *prime) {
    gt_ideal *coordinates = NULL;
    int64_t dim;
    uint64_t degree;
    if (measure(prime, &dim, &degree)) {
        int is_point = dim == 0 && degree == 1;
        printf("    dimension %" PRId64 ", degree %" PRIu64 "%s:\n", dim, degree,
               is_point ? " (a rational point)" : "");
        /* A point's Groebner basis has one equation for each coordinate. */
        if (is_point) step(gt_ideal_groebner_basis(context, prime, &coordinates), "coordinates");
    }
    print_generators(coordinates ? coordinates : prime, "      ");
    gt_ideal_free(coordinates);
}

static void print_primes(const gt_ideal *ideal) {
    gt_ideal_list *primes;
    size_t count;
    if (!step(gt_ideal_decompose(context, ideal, &primes), "minimal primes")) return;
    require(gt_ideal_list_len(primes, &count), "primes");
    printf("  minimal primes: %zu\n", count);
    for (size_t index = 0; is_shown(index, count, "    "); index++) {
        gt_ideal *prime;
        require(gt_ideal_list_get(primes, index, &prime), "primes");
        print_prime(prime);
        gt_ideal_free(prime);
    }
    gt_ideal_list_free(primes);
}

static void show_nash_ideal(const gt_game *game) {
    gt_ideal *ideal;
    puts("\nNash ideal (p_i_j is the probability that player i plays strategy j)");
    if (!step(gt_nash_ideal(context, game, &ideal), "ideal")) return;
    print_ideal(ideal);
    print_primes(ideal);
    gt_ideal_free(ideal);
}

typedef gt_status (*rows_function)(const gt_context *, const gt_polytope *, gt_matrix **);

/* Prints vertices, or with a `relation` the rows (a, b) as "(a) . p relation b". */
static int print_rows(const gt_polytope *polytope, rows_function compute, const char *name, const char *relation) {
    gt_matrix *matrix;
    size_t rows, columns;
    if (!step(compute(context, polytope, &matrix), name)) return 0;
    require(gt_matrix_rows(matrix, &rows), name);
    require(gt_matrix_columns(matrix, &columns), name);
    printf("  %s: %zu\n", name, rows);
    size_t coordinates = relation ? columns - 1 : columns;
    for (size_t row = 0; is_shown(row, rows, "    "); row++) {
        char *entry;
        for (size_t column = 0; column < coordinates && column < max_items; column++) {
            require(gt_matrix_entry(matrix, row, column, &entry), name);
            fputs(column ? ", " : "    (", stdout);
            print_text(entry);
        }
        if (coordinates > max_items) printf(", [abridged: %zu more]", coordinates - max_items);
        putchar(')');
        if (relation) {
            require(gt_matrix_entry(matrix, row, coordinates, &entry), name);
            printf(" . p %s ", relation);
            print_text(entry);
        }
        putchar('\n');
    }
    gt_matrix_free(matrix);
    return 1;
}

static void print_f_vector(const gt_polytope *polytope, size_t dim) {
    uint64_t *faces = resize(NULL, (dim + 1) * sizeof *faces);
    if (step(gt_polytope_f_vector(context, polytope, dim + 1, faces), "f-vector")) {
        for (size_t face = 0; face <= dim; face++) printf("%s%" PRIu64, face ? ", " : "  f-vector (", faces[face]);
        puts(")");
    }
    free(faces);
}

static void show_polytope(const gt_game *game) {
    gt_polytope *polytope;
    int64_t dim;
    puts("\nCorrelated equilibrium polytope (a coordinate for each cell, the last player varying fastest)");
    if (!step(gt_correlated_polytope(context, game, &polytope), "polytope")) return;
    if (step(gt_polytope_dim(context, polytope, &dim), "dimension")) {
        printf("  dimension %" PRId64 "\n", dim);
        print_rows(polytope, gt_polytope_affine_hull, "equations", "=");
        print_rows(polytope, gt_polytope_facets, "facets", "<=");
        if (print_rows(polytope, gt_polytope_vertices, "vertices", NULL)) print_f_vector(polytope, (size_t)dim);
    }
    gt_polytope_free(polytope);
}

static void show_spohn_ci(const gt_game *game, const gt_ci_model *model, const char *graph) {
    gt_ideal *ideal;
    printf("\nSpohn CI ideal for the graph with edges %s (a variable for each cell)\n", graph);
    if (!step(gt_spohn_ci(context, game, model, &ideal), "ideal")) return;
    print_ideal(ideal);
    gt_ideal_free(ideal);
}

/* The model of a graph written as "0-1,1-2", or as "none". */
static gt_ci_model *parse_graph(const char *graph, size_t players) {
    size_t *ends = resize(NULL, strlen(graph) * sizeof *ends), edges = 0;
    for (const char *rest = strcmp(graph, "none") ? graph : ""; *rest; edges++) {
        char first[10], second[10];
        int length = 0;
        if (sscanf(rest, " %9[0-9] - %9[0-9]%n", first, second, &length) != 2) {
            die(graph, "write the graph's edges as in 0-1,1-2, with players counted from 0, or write none");
        }
        ends[2 * edges] = strtoul(first, NULL, 10);
        ends[2 * edges + 1] = strtoul(second, NULL, 10);
        rest += length + strspn(rest + length, ", ");
    }
    gt_ci_model *model;
    gt_status status = gt_ci_model_from_graph(players, ends, edges, &model);
    free(ends);
    require(status, graph);
    return model;
}

static void print_heading(const gt_game *game, size_t players) {
    size_t *format = resize(NULL, players * sizeof *format);
    char *title, *coefficients;
    require(gt_game_format(game, players, format), "format");
    require(gt_game_title(game, &title), "title");
    require(gt_game_coefficients(game, &coefficients), "coefficients");
    fputs(*title ? "== " : "== Untitled", stdout);
    print_text(title);
    for (size_t player = 0; player < players; player++) printf("%s%zu", player ? "x" : ": a ", format[player]);
    fputs(" game over ", stdout);
    print_text(coefficients);
    putchar('\n');
    free(format);
}

static void show_game(const char *name, const void *bytes, size_t length, const char *graph) {
    gt_game *game;
    size_t players;
    require(gt_game_parse(bytes, length, &game), name);
    require(gt_game_players(game, &players), name);
    if (!graph) graph = players > 1 ? "0-1" : "none";
    gt_ci_model *model = parse_graph(graph, players);

    print_heading(game, players);
    show_equilibria(game);
    show_nash_ideal(game);
    show_polytope(game);
    show_spohn_ci(game, model, graph);
    putchar('\n');
    gt_ci_model_free(model);
    gt_game_free(game);
}

static void show_file(const char *path, const char *graph) {
    const size_t beyond_the_librarys_limit = (size_t)1 << 31;
    FILE *file = fopen(path, "rb");
    if (!file) die(path, strerror(errno));
    char *bytes = NULL;
    size_t length = 0;
    for (size_t capacity = 4096; !feof(file) && capacity <= beyond_the_librarys_limit; capacity *= 2) {
        bytes = resize(bytes, capacity);
        length += fread(bytes + length, 1, capacity - length, file);
        if (ferror(file)) die(path, strerror(errno));
    }
    fclose(file);
    show_game(path, bytes, length, graph);
    free(bytes);
}

static void set_limit(const char *text) {
    char *end;
    double seconds = strtod(text, &end);
    if (end == text || *end) die(text, "the limit must be a number of seconds, or 0 for none");
    require(gt_context_set_time_limit(context, seconds), text);
}

int main(int argc, char **argv) {
    const char *path = NULL, *graph = NULL;
    setvbuf(stdout, NULL, _IOLBF, 0); /* so that each result shows before the next step starts */
    require(gt_context_new(&context), "context");
    set_limit("10");
    for (int at = 1; at < argc; at++) {
        const char *argument = argv[at];
        if (!strcmp(argument, "--graph") && at + 1 < argc) {
            graph = argv[++at];
        } else if (!strcmp(argument, "--limit") && at + 1 < argc) {
            set_limit(argv[++at]);
        } else if (!strcmp(argument, "--progress")) {
            require(gt_context_set_verbose(context, 1), argument);
        } else if (!strcmp(argument, "--full")) {
            max_items = max_characters = SIZE_MAX;
        } else if (argument[0] != '-' && !path) {
            path = argument;
        } else {
            fputs(USAGE, stderr);
            return EXIT_FAILURE;
        }
    }
    if (graph && !path) die(graph, "a graph needs a game file");
    if (path) show_file(path, graph);
    for (size_t game = 0; !path && game < sizeof PAPER_GAMES / sizeof *PAPER_GAMES; game++) {
        show_game("paper", PAPER_GAMES[game].json, strlen(PAPER_GAMES[game].json), PAPER_GAMES[game].graph);
    }
    gt_context_free(context);
    return exit_code;
}
