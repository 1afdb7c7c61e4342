// The plain values that calls take and give.
#ifndef GAMETHEORY_VALUES_HPP
#define GAMETHEORY_VALUES_HPP

#include "support.hpp"

namespace gametheory {

/// With `coarse`, a player may deviate only by playing one strategy whatever is recommended.
enum class Correlation { ordinary, coarse };
enum class Goal { maximize, minimize };
/// Removing weakly dominated strategies can lose equilibria.
enum class Dominance { strict, weak };
/// What may dominate a strategy.
enum class Dominators { pure, mixed };
enum class Rounds { once, iterated };

/// Proved bounds on a number.
struct Bounds {
    double low, high;
};

/// The ends of a closed interval, as exact rationals.
struct Interval {
    std::string low, high;
};

/// An exact coefficient, and an exponent for each variable.
struct Term {
    std::string coefficient;
    std::vector<uint32_t> exponents;
};

/// "The players `a` are independent of the players `b`, given the players `given`."
struct Statement {
    Indices a, b, given;
};

/// A change of strategy by which a player gains.
struct Deviation {
    size_t player;
    /// Nothing if the player leaves every strategy, as in Nash and coarse checks.
    std::optional<size_t> from_strategy;
    size_t to_strategy;
    std::string gain;
};

/// The weight of one incentive constraint in the proof of an optimum.
struct Multiplier {
    size_t player;
    /// Nothing for coarse equilibria, whose constraints cover all recommendations at once.
    std::optional<size_t> recommended;
    size_t deviation;
    std::string weight;
};

/// A strategy that was removed, and why. Strategies have their numbers in the original game.
struct Removal {
    size_t round, player, strategy;
    /// The strategies of a mix that dominates it at the start of that round, each with its probability.
    std::vector<std::pair<size_t, std::string>> dominator;
};

} // namespace gametheory

#endif
