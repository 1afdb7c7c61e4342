// Correlated equilibria: their polytopes, linear objectives over them, and the picture of payoffs.
#ifndef GAMETHEORY_CORRELATED_HPP
#define GAMETHEORY_CORRELATED_HPP

#include "game.hpp"
#include "polytope.hpp"

namespace gametheory {

/// With `coarse`, a player may deviate only by playing one strategy whatever is recommended.
enum class Correlation { ordinary, coarse };

/// The polytope of correlated equilibria, with a coordinate for each cell.
inline Polytope correlated_polytope(const Game &game, ContextRef context = {}) {
    return detail::get<Polytope>(gt_correlated_polytope, context.handle(), game.handle());
}

inline Polytope coarse_correlated_polytope(const Game &game, ContextRef context = {}) {
    return detail::get<Polytope>(gt_coarse_correlated_polytope, context.handle(), game.handle());
}

/// The expected payoffs of the correlated equilibria, with a coordinate for each player.
inline Polytope correlated_payoff_polytope(const Game &game, Correlation kind = Correlation::ordinary,
                                           ContextRef context = {}) {
    return detail::get<Polytope>(gt_correlated_payoff_polytope, context.handle(), game.handle(),
                                 int32_t{kind == Correlation::coarse});
}

/// The convex hull of the cells' payoffs.
inline Polytope feasible_payoff_polytope(const Game &game, ContextRef context = {}) {
    return detail::get<Polytope>(gt_feasible_payoff_polytope, context.handle(), game.handle());
}

/// An SVG document with the feasible, correlated and Nash payoffs of two players.
inline std::string payoff_svg(const Game &game, ContextRef context = {}) {
    return detail::get<std::string>(gt_payoff_svg, context.handle(), game.handle());
}

/// The weight of one incentive constraint in the proof of an optimum.
struct Multiplier {
    size_t player;
    /// Nothing for coarse equilibria, whose constraints cover all recommendations at once.
    std::optional<size_t> recommended;
    size_t deviation;
    std::string weight;
};

/// The optimum of a linear objective, and a correlated equilibrium that attains it.
class Optimum : public detail::Shared<gt_optimum, gt_optimum_free> {
public:
    using Shared::Shared;

    std::string value() const { return detail::get<std::string>(gt_optimum_value, handle()); }
    /// A probability for each cell.
    Strings distribution() const { return detail::get<Matrix>(gt_optimum_distribution, handle()).rows()[0]; }
    /// An expected payoff for each player.
    Strings payoffs() const { return detail::get<Matrix>(gt_optimum_payoffs, handle()).rows()[0]; }
    /// The dual solution, which proves the value.
    std::vector<Multiplier> multipliers() const {
        std::vector<Multiplier> result;
        for (const Strings &row : detail::get<Matrix>(gt_optimum_multipliers, handle()).rows()) {
            result.push_back({std::stoul(row[0]), std::nullopt, std::stoul(row[2]), row[3]});
            if (row[1] != "-1") result.back().recommended = std::stoul(row[1]);
        }
        return result;
    }
    std::string to_json() const { return detail::get<std::string>(gt_optimum_to_json, handle()); }
};

enum class Goal { maximize, minimize };

namespace detail {

template <class Function, class... Objective>
Optimum optimize(Function function, const Game &game, Goal goal, Correlation kind, ContextRef context,
                 Objective... objective) {
    return get<Optimum>(function, context.handle(), game.handle(), int32_t{kind == Correlation::coarse},
                        int32_t{goal == Goal::minimize}, objective...);
}

} // namespace detail

/// Optimizes the sum of the players' expected payoffs.
inline Optimum correlated_optimize_welfare(const Game &game, Goal goal = Goal::maximize,
                                           Correlation kind = Correlation::ordinary, ContextRef context = {}) {
    return detail::optimize(gt_correlated_optimize_welfare, game, goal, kind, context);
}

/// Optimizes one player's expected payoff.
inline Optimum correlated_optimize_payoff(const Game &game, size_t player, Goal goal = Goal::maximize,
                                          Correlation kind = Correlation::ordinary, ContextRef context = {}) {
    return detail::optimize(gt_correlated_optimize_payoff, game, goal, kind, context, player);
}

/// Optimizes the expected value of `weights`, which holds a number for each cell.
inline Optimum correlated_optimize_weights(const Game &game, const Strings &weights, Goal goal = Goal::maximize,
                                           Correlation kind = Correlation::ordinary, ContextRef context = {}) {
    return detail::optimize(gt_correlated_optimize_weights, game, goal, kind, context,
                            detail::c_texts(weights).data(), weights.size());
}

} // namespace gametheory

#endif
