// The Spohn CI variety of a game in which only players 0 and 1 may depend on each other.
#include "example.hpp"

using namespace gametheory;

const char *const three_players = R"({"format": [2, 2, 2], "payoffs": [
    [7, -3, 2, 9, -5, 4, 1, 8], [2, 11, -4, 5, 9, -7, 6, -1], [-9, 4, 8, 1, -2, 14, 5, -6]]})";

void show(const Game &game, const Context &context) {
    const CiModel model = CiModel::from_graph(game.players(), {{0, 1}});
    const Ideal ideal = spohn_ci(game, model, context);
    if (ideal.dim(context) < 0) {
        std::cout << "empty\n";
        return;
    }
    std::cout << "projective dimension " << ideal.dim(context) - 1 << " and degree " << ideal.degree(context) << ":\n";
    for (const Polynomial &equation : ideal.minimal_generators(context).generators()) {
        std::cout << "  " << equation << " = 0\n";
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, three_players, show); }
