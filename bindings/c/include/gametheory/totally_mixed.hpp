// The totally mixed Nash equilibria of a game, and their number as a parameter varies.
#ifndef GAMETHEORY_TOTALLY_MIXED_HPP
#define GAMETHEORY_TOTALLY_MIXED_HPP

#include "game.hpp"
#include "real.hpp"

namespace gametheory {

/// All the totally mixed equilibria, in the variables of the game's Nash ring.
class TotallyMixed : public detail::Shared<gt_totally_mixed, gt_totally_mixed_free> {
public:
    using Shared::Shared;

    /// A prime ideal whose positive zeros are equilibria, and one of them.
    struct Continuum {
        Ideal ideal;
        RealPoint point;
    };

    /// The isolated ones. They are all only if there is no continuum.
    RealPoints points() const { return detail::get<RealPoints>(gt_totally_mixed_points, handle()); }
    Range<Continuum> continua() const {
        return {detail::get<size_t>(gt_totally_mixed_continuum_count, handle()), [self = *this](size_t index) {
                    return Continuum{detail::get<Ideal>(gt_totally_mixed_continuum_ideal, self.handle(), index),
                                     detail::get<RealPoint>(gt_totally_mixed_continuum_point, self.handle(), index)};
                }};
    }
    bool is_finite() const { return continua().empty(); }
    bool is_proved() const { return detail::get<bool>(gt_totally_mixed_is_proved, handle()); }
    std::string to_json(ContextRef context = {}) const {
        return compute<std::string>(gt_totally_mixed_to_json, context);
    }
};

inline TotallyMixed totally_mixed_equilibria(const Game &game, ContextRef context = {}) {
    return detail::get<TotallyMixed>(gt_totally_mixed_equilibria, context.handle(), game.handle());
}

/// The number of totally mixed equilibria for every real value of a parameter; -1 for infinitely many.
class ParametricCount : public detail::Shared<gt_parametric_count, gt_parametric_count_free> {
public:
    using Shared::Shared;

    /// The values at which the count changes, ascending.
    Range<Real> values() const {
        return detail::range<Real>(*this, gt_parametric_count_len, gt_parametric_count_value);
    }
    int64_t at(const Real &value) const {
        return detail::get<int64_t>(gt_parametric_count_at, handle(), value.handle());
    }
    /// The count on the open interval below values()[index], or above the last value.
    int64_t on_interval(size_t index) const {
        return detail::get<int64_t>(gt_parametric_count_on_interval, handle(), index);
    }
    std::string to_string() const { return detail::get<std::string>(gt_parametric_count_to_string, handle()); }
    std::string to_json() const { return detail::get<std::string>(gt_parametric_count_to_json, handle()); }
    bool is_proved() const { return detail::get<bool>(gt_parametric_count_is_proved, handle()); }

    friend std::ostream &operator<<(std::ostream &out, const ParametricCount &count) {
        return out << count.to_string();
    }
};

/// For a game over QQ with one parameter.
inline ParametricCount totally_mixed_by_parameter(const Game &game, ContextRef context = {}) {
    return detail::get<ParametricCount>(gt_totally_mixed_by_parameter, context.handle(), game.handle());
}

} // namespace gametheory

#endif
