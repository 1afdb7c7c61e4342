// The correlated equilibria of a game: the best for all players together, and the whole polytope.
#include "example.hpp"

using namespace gametheory;

const char *const bach_or_stravinsky = R"({"payoffs": [[[3, 0], [0, 2]], [[2, 0], [0, 3]]]})";

void show(const Game &game, const Context &context) {
    const Optimum best = correlated_optimize_welfare(game, Goal::maximize, Correlation::ordinary, context);
    std::cout << "highest welfare " << best.value() << " at ";
    print_tuple(best.distribution());

    const Polytope polytope = correlated_polytope(game, context);
    std::cout << "\ndimension " << polytope.dim(context) << ", with the vertices" << std::endl;
    for (const Strings &vertex : polytope.vertices(context).rows()) {
        print_tuple(vertex);
        std::cout << '\n';
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, bach_or_stravinsky, show); }
