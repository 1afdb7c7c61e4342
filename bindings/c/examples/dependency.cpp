// The Spohn variety of a game, whose positive points are its totally mixed dependency equilibria.
#include "example.hpp"

using namespace gametheory;

const char *const bach_or_stravinsky = R"({"payoffs": [[[3, 0], [0, 2]], [[2, 0], [0, 3]]]})";

void show(const Game &game, const Context &context) {
    for (const Ideal &prime : spohn_ideal(game, context).decompose(context)) {
        std::cout << "a component of projective dimension " << prime.dim(context) - 1 << " and degree "
                  << prime.degree(context) << ":\n";
        for (const Polynomial &equation : prime.generators()) std::cout << "  " << equation << " = 0\n";
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, bach_or_stravinsky, show); }
