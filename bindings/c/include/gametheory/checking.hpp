// Exact checks of whether a given point is an equilibrium.
#ifndef GAMETHEORY_CHECKING_HPP
#define GAMETHEORY_CHECKING_HPP

#include "conditional_independence.hpp"
#include "correlated.hpp"

namespace gametheory {

/// A change of strategy by which a player gains.
struct Deviation {
    size_t player;
    /// Nothing if the player leaves every strategy, as in Nash and coarse checks.
    std::optional<size_t> from_strategy;
    size_t to_strategy;
    std::string gain;
};

/// Whether a point is an equilibrium, and if not, why.
class Verdict : public detail::Shared<gt_verdict, gt_verdict_free> {
public:
    using Shared::Shared;

    bool is_equilibrium() const { return detail::get<bool>(gt_verdict_is_equilibrium, handle()); }
    explicit operator bool() const { return is_equilibrium(); }

    /// The most profitable deviation. Nothing for an equilibrium, and for a point outside the model.
    std::optional<Deviation> deviation() const {
        size_t player = 0;
        const gt_status status = gt_verdict_player(handle(), &player);
        if (status == GT_UNDEFINED) return std::nullopt;
        check(status);
        const auto from = detail::get<int64_t>(gt_verdict_strategy_from, handle());
        return Deviation{player, from < 0 ? std::nullopt : std::optional<size_t>(static_cast<size_t>(from)),
                         detail::get<size_t>(gt_verdict_strategy_to, handle()),
                         detail::get<std::string>(gt_verdict_gain, handle())};
    }

    std::string to_string() const { return detail::get<std::string>(gt_verdict_to_string, handle()); }
    std::string to_json() const { return detail::get<std::string>(gt_verdict_to_json, handle()); }
    friend std::ostream &operator<<(std::ostream &out, const Verdict &a) { return out << a.to_string(); }
};

/// `strategies` holds a list of probabilities for each player.
inline Verdict check_nash(const Game &game, const std::vector<Strings> &strategies, ContextRef context = {}) {
    const Indices format = game.format();
    const Strings *mixed = detail::c_array(strategies, format.size(), "the list of mixed strategies");
    Strings joined;
    for (size_t player = 0; player < format.size(); player++) {
        const std::string *first = detail::c_array(mixed[player], format[player], "a mixed strategy");
        joined.insert(joined.end(), first, first + format[player]);
    }
    return detail::get<Verdict>(gt_check_nash, context.handle(), game.handle(), detail::c_texts(joined).data(),
                                joined.size());
}

/// Here and below, `distribution` holds a probability for each cell.
inline Verdict check_correlated(const Game &game, const Strings &distribution,
                                Correlation kind = Correlation::ordinary, ContextRef context = {}) {
    return detail::get<Verdict>(gt_check_correlated, context.handle(), game.handle(),
                                int32_t{kind == Correlation::coarse}, detail::c_texts(distribution).data(),
                                distribution.size());
}

inline Verdict check_dependency(const Game &game, const Strings &distribution, ContextRef context = {}) {
    return detail::get<Verdict>(gt_check_dependency, context.handle(), game.handle(),
                                detail::c_texts(distribution).data(), distribution.size());
}

inline Verdict check_ci(const Game &game, const CiModel &model, const Strings &distribution,
                        ContextRef context = {}) {
    return detail::get<Verdict>(gt_check_ci, context.handle(), game.handle(), model.handle(),
                                detail::c_texts(distribution).data(), distribution.size());
}

} // namespace gametheory

#endif
