// Nash equilibria: all of them, one, the pure ones, and their ideal; maximin strategies.
#ifndef GAMETHEORY_NASH_HPP
#define GAMETHEORY_NASH_HPP

#include <numeric>

#include "game.hpp"
#include "real.hpp"

namespace gametheory {

inline Ring nash_ring(const Game &game) { return detail::get<Ring>(gt_nash_ring, game.handle()); }

/// The ideal whose positive zeros are the totally mixed Nash equilibria.
inline Ideal nash_ideal(const Game &game, ContextRef context = {}) {
    return detail::get<Ideal>(gt_nash_ideal, context.handle(), game.handle());
}

/// Each pure equilibrium as a strategy for each player, in lexicographic order.
inline std::vector<Indices> pure_nash_equilibria(const Game &game, ContextRef context = {}) {
    std::vector<Indices> profiles;
    for (const auto &row : detail::get<Matrix>(gt_pure_nash_equilibria, context.handle(), game.handle()).to_double()) {
        Indices &profile = profiles.emplace_back();
        for (const double strategy : row) profile.push_back(static_cast<size_t>(strategy));
    }
    return profiles;
}

/// Proved bounds on a number.
struct Bounds {
    double low, high;
};

/// One Nash equilibrium. Nested lists are indexed by player and then by strategy.
class Equilibrium : public detail::Shared<gt_equilibrium, gt_equilibrium_free> {
public:
    using Shared::Shared;

    size_t players() const { return detail::get<size_t>(gt_equilibrium_players, handle()); }
    Indices format() const { return detail::get_array<size_t>(players(), gt_equilibrium_format, handle()); }

    /// Each player's strategies of positive probability. It is exact.
    std::vector<Indices> support() const {
        std::vector<Indices> result;
        for (const auto &used : by_player(detail::get_array<int32_t>(strategies(), gt_equilibrium_support, handle()))) {
            Indices &chosen = result.emplace_back();
            for (size_t strategy = 0; strategy < used.size(); strategy++) {
                if (used[strategy]) chosen.push_back(strategy);
            }
        }
        return result;
    }
    /// Nothing if a time limit or find_nash_equilibrium left it undecided.
    std::optional<bool> is_isolated() const { return detail::get_decision(gt_equilibrium_is_isolated, handle()); }
    bool is_known_rational() const { return detail::get<bool>(gt_equilibrium_is_known_rational, handle()); }

    std::vector<std::vector<double>> approx() const {
        return by_player(detail::get_array<double>(strategies(), gt_equilibrium_approx, handle()));
    }
    std::vector<std::vector<Bounds>> enclosure() const {
        const auto ends = detail::get_array<double>(2 * strategies(), gt_equilibrium_enclosure, handle());
        std::vector<Bounds> bounds;
        for (size_t index = 0; index < ends.size(); index += 2) bounds.push_back({ends[index], ends[index + 1]});
        return by_player(bounds);
    }
    std::vector<double> approx_payoffs() const {
        return detail::get_array<double>(players(), gt_equilibrium_approx_payoffs, handle());
    }

    /// With three or more players, the first exact value can take far longer than the search did.
    Real exact_probability(size_t player, size_t strategy, ContextRef context = {}) const {
        return compute<Real>(gt_equilibrium_exact_probability, context, player, strategy);
    }
    Real exact_payoff(size_t player, ContextRef context = {}) const {
        return compute<Real>(gt_equilibrium_exact_payoff, context, player);
    }
    std::string to_json() const { return detail::get<std::string>(gt_equilibrium_to_json, handle()); }

private:
    size_t strategies() const {
        const Indices counts = format();
        return std::accumulate(counts.begin(), counts.end(), size_t{0});
    }

    template <class T>
    std::vector<std::vector<T>> by_player(const std::vector<T> &values) const {
        std::vector<std::vector<T>> result;
        const T *next = values.data();
        for (const size_t count : format()) {
            result.emplace_back(next, next + count);
            next += count;
        }
        return result;
    }
};

/// Infinitely many equilibria: those with one support on one irreducible variety, and their limits.
class Continuum : public detail::Shared<gt_continuum, gt_continuum_free> {
public:
    using Shared::Shared;

    size_t dim() const { return detail::get<size_t>(gt_continuum_dim, handle()); }
    Equilibrium point() const { return detail::get<Equilibrium>(gt_continuum_point, handle()); }
    /// Unless `is_saturated`, the first request computes it from the `equations`, which can take long.
    Ideal ideal() const { return detail::get<Ideal>(gt_continuum_ideal, handle()); }
    Ideal equations() const { return detail::get<Ideal>(gt_continuum_equations, handle()); }
    bool is_saturated() const { return detail::get<int32_t>(gt_continuum_is_saturated, handle()) != 0; }
};

/// The Nash equilibria of a game: points, and continua if there are infinitely many.
class Equilibria : public detail::Shared<gt_equilibria, gt_equilibria_free> {
public:
    using Shared::Shared;

    /// False after a time limit, when there may be more equilibria.
    bool is_complete() const { return detail::get<bool>(gt_equilibria_is_complete, handle()); }
    bool is_proved() const { return detail::get<bool>(gt_equilibria_is_proved, handle()); }
    /// Nothing if a time limit left it undecided.
    std::optional<bool> is_finite() const { return detail::get_decision(gt_equilibria_is_finite, handle()); }

    Range<Equilibrium> points() const {
        return detail::range<Equilibrium>(*this, gt_equilibria_point_count, gt_equilibria_point);
    }
    Range<Continuum> continua() const {
        return detail::range<Continuum>(*this, gt_equilibria_continuum_count, gt_equilibria_continuum);
    }
    /// For two players, the vertices of each maximal Nash subset, as indices into points().
    std::vector<Indices> nash_subsets() const {
        return sets(gt_equilibria_nash_subset_count, gt_equilibria_nash_subset_len, gt_equilibria_nash_subset);
    }
    /// For two players, the points of each connected component, as indices into points().
    std::vector<Indices> components() const {
        return sets(gt_equilibria_component_count, gt_equilibria_component_len, gt_equilibria_component);
    }
    /// The orbits under the game's symmetries, as indices into points().
    std::vector<Indices> orbits() const { return grouped(points().size(), gt_equilibria_point_orbits); }
    /// The same, as indices into continua().
    std::vector<Indices> continuum_orbits() const { return grouped(continua().size(), gt_equilibria_continuum_orbits); }
    std::string to_json() const { return detail::get<std::string>(gt_equilibria_to_json, handle()); }

private:
    template <class Numbers>
    std::vector<Indices> grouped(size_t count, Numbers numbers) const {
        std::vector<Indices> result;
        size_t index = 0;
        for (const size_t orbit : detail::get_array<size_t>(count, numbers, handle())) {
            if (orbit == result.size()) result.emplace_back();
            result.at(orbit).push_back(index++);
        }
        return result;
    }

    template <class Count, class Length, class Members>
    std::vector<Indices> sets(Count count, Length length, Members members) const {
        std::vector<Indices> result(detail::get<size_t>(count, handle()));
        for (size_t index = 0; index < result.size(); index++) {
            const auto size = detail::get<size_t>(length, handle(), index);
            result[index] = detail::get_array<size_t>(size, members, handle(), index);
        }
        return result;
    }
};

/// All the Nash equilibria. At the time limit it does not throw, and the result is not complete.
inline Equilibria nash_equilibria(const Game &game, ContextRef context = {}) {
    return detail::get<Equilibria>(gt_nash_equilibria, context.handle(), game.handle());
}

/// Those in which all players have the same mix, for a game that is the same under every permutation of them.
inline Equilibria symmetric_nash_equilibria(const Game &game, ContextRef context = {}) {
    return detail::get<Equilibria>(gt_symmetric_nash_equilibria, context.handle(), game.handle());
}

/// One proved equilibrium, usually far sooner than all of them.
inline Equilibrium find_nash_equilibrium(const Game &game, ContextRef context = {}) {
    return detail::get<Equilibrium>(gt_find_nash_equilibrium, context.handle(), game.handle());
}

/// The most that a player can secure against every pure profile of the others, and how.
class Maximin : public detail::Shared<gt_maximin, gt_maximin_free> {
public:
    using Shared::Shared;

    std::string value() const { return detail::get<std::string>(gt_maximin_value, handle()); }
    /// A probability for each of the player's strategies.
    Strings strategy() const { return detail::get<Matrix>(gt_maximin_strategy, handle()).rows()[0]; }
    /// A probability for each profile of the others, against which no strategy earns more than the value.
    Strings punishment() const { return detail::get<Matrix>(gt_maximin_punishment, handle()).rows()[0]; }
    std::string to_json() const { return detail::get<std::string>(gt_maximin_to_json, handle()); }
};

inline Maximin maximin(const Game &game, size_t player, ContextRef context = {}) {
    return detail::get<Maximin>(gt_game_maximin, context.handle(), game.handle(), player);
}

} // namespace gametheory

#endif
