// The functions that take enumerations or give standard containers, and the pass over block derangements.
#ifndef GAMETHEORY_FUNCTIONS_HPP
#define GAMETHEORY_FUNCTIONS_HPP

#include "plain.hpp"

namespace gametheory {

/// `strategies` holds a list of probabilities for each player.
inline Verdict check_nash(const Game &game, const std::vector<Strings> &strategies, ContextRef context = {}) {
    const Indices format = game.format();
    const Strings *mixed = detail::c_array(strategies, format.size(), "the list of mixed strategies");
    Strings joined;
    for (size_t player = 0; player < format.size(); player++) {
        const std::string *first = detail::c_array(mixed[player], format[player], "a mixed strategy");
        joined.insert(joined.end(), first, first + format[player]);
    }
    return plain::check_nash(game, joined, context);
}

/// `distribution` holds a probability for each cell.
inline Verdict check_correlated(const Game &game, const Strings &distribution,
                                Correlation kind = Correlation::ordinary, ContextRef context = {}) {
    return plain::check_correlated(game, kind == Correlation::coarse, distribution, context);
}

/// The expected payoffs of the correlated equilibria, with a coordinate for each player.
inline Polytope correlated_payoff_polytope(const Game &game, Correlation kind = Correlation::ordinary,
                                           ContextRef context = {}) {
    return plain::correlated_payoff_polytope(game, kind == Correlation::coarse, context);
}

/// Optimizes the sum of the players' expected payoffs.
inline Optimum correlated_optimize_welfare(const Game &game, Goal goal = Goal::maximize,
                                           Correlation kind = Correlation::ordinary, ContextRef context = {}) {
    return plain::correlated_optimize_welfare(game, kind == Correlation::coarse, goal == Goal::minimize, context);
}

/// Optimizes one player's expected payoff.
inline Optimum correlated_optimize_payoff(const Game &game, size_t player, Goal goal = Goal::maximize,
                                          Correlation kind = Correlation::ordinary, ContextRef context = {}) {
    return plain::correlated_optimize_payoff(game, kind == Correlation::coarse, goal == Goal::minimize, player, context);
}

/// Optimizes the expected value of `weights`, which holds a number for each cell.
inline Optimum correlated_optimize_weights(const Game &game, const Strings &weights, Goal goal = Goal::maximize,
                                           Correlation kind = Correlation::ordinary, ContextRef context = {}) {
    return plain::correlated_optimize_weights(game, kind == Correlation::coarse, goal == Goal::minimize, weights, context);
}

/// Each round removes, for all players at once, every strategy that is dominated at its start.
inline Reduction remove_dominated(const Game &game, Dominance dominance = Dominance::strict,
                                  Dominators dominators = Dominators::pure, Rounds rounds = Rounds::iterated,
                                  ContextRef context = {}) {
    return plain::remove_dominated(game, dominance == Dominance::weak, dominators == Dominators::mixed,
                                    rounds == Rounds::iterated, context);
}

/// The distinct real roots of a polynomial in one variable, ascending, each with its multiplicity.
inline std::vector<std::pair<Real, size_t>> real_roots(const Polynomial &polynomial, ContextRef context = {}) {
    const auto list = plain::polynomial_real_roots(polynomial, context);
    return detail::zip(plain::real_root_list_items(list), plain::real_root_list_multiplicities(list));
}

/// A number times powers of distinct irreducible polynomials.
struct Polynomial::Factorization {
    std::string constant;
    /// Each factor with its multiplicity.
    std::vector<std::pair<Polynomial, size_t>> factors;
};

inline Polynomial::Factorization Polynomial::factor(ContextRef context) const {
    const auto found = plain::polynomial_factor(*this, context);
    return {plain::factorization_constant(found),
            detail::zip(plain::factorization_factors(found), plain::factorization_multiplicities(found))};
}

/// A single pass over the block derangements of a format, each as the player who gets each element.
class BlockDerangements {
public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = Indices;
        using difference_type = std::ptrdiff_t;
        using pointer = const Indices *;
        using reference = const Indices &;

        iterator() = default;
        reference operator*() const { return current_.value(); }
        pointer operator->() const { return &current_.value(); }
        iterator &operator++() { return current_ = source_->next(), *this; }
        iterator operator++(int) {
            iterator before = *this;
            return ++*this, before;
        }
        bool operator==(const iterator &other) const { return current_ == other.current_; }
        bool operator!=(const iterator &other) const { return current_ != other.current_; }

    private:
        friend class BlockDerangements;
        explicit iterator(BlockDerangements *source) : source_(source), current_(source->next()) {}

        BlockDerangements *source_ = nullptr;
        std::optional<Indices> current_;
    };

    explicit BlockDerangements(const Indices &format) : cursor_(plain::block_derangements_new(format)) {}

    size_t elements() const { return plain::block_derangements_elements(cursor_); }
    /// The next one, or nothing after the last.
    std::optional<Indices> next() {
        if (!plain::block_derangements_next(cursor_)) return std::nullopt;
        return plain::block_derangements_receivers(cursor_);
    }
    iterator begin() { return iterator(this); }
    iterator end() { return iterator(); }

private:
    detail::Unique<gt_block_derangements, gt_block_derangements_free> cursor_;
};

} // namespace gametheory

#endif
