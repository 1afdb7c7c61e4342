// Every Nash equilibrium of a game.
#include "example.hpp"

using namespace gametheory;

// Each player gains by strategy 0 unless both others play strategy 1.
const char *const three_players = R"({"format": [2, 2, 2], "payoffs": [
    [1, 1, 1, 0, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0, 0, 1], [1, 0, 1, 0, 1, 0, 0, 1]]})";

void print(const Equilibrium &point) {
    for (const std::vector<double> &strategy : point.approx()) {
        print_tuple(strategy);
        std::cout << ' ';
    }
    std::cout << "pays ";
    print_tuple(point.approx_payoffs());
    std::cout << '\n';
}

void show(const Game &game, const Context &context) {
    const Equilibria equilibria = nash_equilibria(game, context);
    for (const Equilibrium &point : equilibria.points()) print(point);
    for (const Continuum &continuum : equilibria.continua()) {
        std::cout << "a continuum of dimension " << continuum.dim() << " through ";
        print(continuum.point());
    }
    std::cout << (equilibria.is_complete() ? "There are no others.\n" : "There may be others.\n");
}

int main(int argc, char **argv) { return run_example(argc, argv, three_players, show); }
