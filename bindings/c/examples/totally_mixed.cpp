// The totally mixed Nash equilibria of a game, exactly; for a game with one parameter, their number.
#include "example.hpp"

using namespace gametheory;

// The perturbed game of the paper.
const char *const perturbed = R"({"format": [2, 2, 2], "coefficients": "QQ[e]", "payoffs": [
    ["1+e", "3+e", "-5+e", "1+e", 0, 0, 0, 0], [1, -5, 0, 0, 3, 1, 0, 0], [1, 0, 3, 0, -5, 0, 1, 0]]})";

void show(const Game &game, const Context &context) {
    if (game.coefficients() != "QQ") {
        std::cout << totally_mixed_by_parameter(game, context);
        return;
    }
    const TotallyMixed equilibria = totally_mixed_equilibria(game, context);
    std::cout << "isolated: " << equilibria.points().size() << ", continua: " << equilibria.continua().size() << '\n';
    for (const RealPoint &point : equilibria.points()) {
        const Range<std::string> names = point.ring().variable_names();
        std::cout << '\n';
        for (size_t i = 0; i < names.size(); i++) {
            std::cout << names[i] << " = " << point.coordinate(i, context) << '\n';
        }
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, perturbed, show); }
