// Dependency equilibria: probability rings, the Spohn ideal with its matrices, and the Spohn curve.
#ifndef GAMETHEORY_DEPENDENCY_HPP
#define GAMETHEORY_DEPENDENCY_HPP

#include "game.hpp"
#include "ideal.hpp"

namespace gametheory {

/// A format, and the ring with a variable for each of its cells.
class ProbabilityRing : public detail::Shared<gt_probability_ring, gt_probability_ring_free> {
public:
    using Shared::Shared;

    static ProbabilityRing of_format(const Indices &format, const std::string &coefficients = "QQ",
                                     const std::string &name = "p") {
        return detail::get<ProbabilityRing>(gt_probability_ring_new, format.data(), format.size(),
                                            detail::c_text(coefficients), detail::c_text(name));
    }
    /// The ring of the game's spohn_ideal and spohn_ci.
    static ProbabilityRing of_game(const Game &game) {
        return detail::get<ProbabilityRing>(gt_game_probability_ring, game.handle());
    }

    Ring ring() const { return detail::get<Ring>(gt_probability_ring_ring, handle()); }
    size_t players() const { return detail::get<size_t>(gt_probability_ring_players, handle()); }
    Indices format() const { return detail::get_array<size_t>(players(), gt_probability_ring_format, handle()); }
    Polynomial variable(const Indices &profile) const {
        return detail::get<Polynomial>(gt_probability_ring_variable, handle(),
                                       detail::c_array(profile, players(), "the profile"));
    }
    /// The ideal that says that the probabilities add up to 1.
    Ideal sum_ideal() const { return detail::get<Ideal>(gt_probability_sum_ideal, handle()); }

    /// The same ring with strategies counted from 1.
    Ring markov_ring() const { return detail::get<Ring>(gt_markov_ring, handle()); }
    RingMap map_to_markov_ring() const { return detail::get<RingMap>(gt_map_to_markov_ring, handle()); }
    RingMap map_from_markov_ring() const { return detail::get<RingMap>(gt_map_from_markov_ring, handle()); }
};

inline Ideal spohn_ideal(const Game &game, ContextRef context = {}) {
    return detail::get<Ideal>(gt_spohn_ideal, context.handle(), game.handle());
}

inline Ideal spohn_ideal(const ProbabilityRing &ring, const Game &game, ContextRef context = {}) {
    return detail::get<Ideal>(gt_spohn_ideal_in, context.handle(), ring.handle(), game.handle());
}

inline PolynomialMatrix spohn_matrix(const ProbabilityRing &ring, const Game &game, size_t player,
                                     ContextRef context = {}) {
    return detail::get<PolynomialMatrix>(gt_spohn_matrix, context.handle(), ring.handle(), game.handle(), player);
}

/// Its ring has the variables name_0, name_1, ... before those of `ring`.
inline PolynomialMatrix konstanz_matrix(const ProbabilityRing &ring, const Game &game,
                                        const std::string &name = "k", ContextRef context = {}) {
    return detail::get<PolynomialMatrix>(gt_konstanz_matrix, context.handle(), ring.handle(), game.handle(),
                                         detail::c_text(name));
}

/// For a 2x2 game.
inline bool spohn_curve_is_smooth(const Game &game, ContextRef context = {}) {
    return detail::get<bool>(gt_spohn_curve_is_smooth, context.handle(), game.handle());
}

/// For a 2x2 game whose Spohn curve is smooth.
inline std::string spohn_curve_j_invariant(const Game &game, ContextRef context = {}) {
    return detail::get<std::string>(gt_spohn_curve_j_invariant, context.handle(), game.handle());
}

} // namespace gametheory

#endif
