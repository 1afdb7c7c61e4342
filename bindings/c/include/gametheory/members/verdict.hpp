// Members of Verdict, whose body in plain.hpp includes this file.
explicit operator bool() const { return is_equilibrium(); }

/// The most profitable deviation. Nothing for an equilibrium, and for a point outside the model.
std::optional<Deviation> deviation() const {
    size_t player = 0;
    if (gt_verdict_player(handle(), &player) == GT_UNDEFINED) return std::nullopt;
    return Deviation{player, plain::verdict_strategy_from(*this), plain::verdict_strategy_to(*this), plain::verdict_gain(*this)};
}
