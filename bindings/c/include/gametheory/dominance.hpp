// Removing dominated strategies.
#ifndef GAMETHEORY_DOMINANCE_HPP
#define GAMETHEORY_DOMINANCE_HPP

#include "game.hpp"
#include "matrix.hpp"

namespace gametheory {

/// Removing weakly dominated strategies can lose equilibria.
enum class Dominance { strict, weak };
/// What may dominate a strategy.
enum class Dominators { pure, mixed };
enum class Rounds { once, iterated };

/// A strategy that was removed, and why. Strategies have their numbers in the original game.
struct Removal {
    size_t round, player, strategy;
    /// The strategies of a mix that dominates it at the start of that round, each with its probability.
    std::vector<std::pair<size_t, std::string>> dominator;
};

/// A game without its dominated strategies.
class Reduction : public detail::Shared<gt_reduction, gt_reduction_free> {
public:
    using Shared::Shared;

    Game game() const { return detail::get<Game>(gt_reduction_game, handle()); }
    /// For each player, the original number of each strategy of the smaller game.
    std::vector<Indices> kept() const {
        std::vector<Indices> result;
        for (const size_t count : game().format()) {
            result.push_back(detail::get_array<size_t>(count, gt_reduction_kept, handle(), result.size()));
        }
        return result;
    }
    /// Ordered by round, player and strategy.
    std::vector<Removal> removed() const {
        std::vector<Removal> result;
        for (const Strings &row : detail::get<Matrix>(gt_reduction_removed, handle()).rows()) {
            Removal removal{std::stoul(row[0]), std::stoul(row[1]), std::stoul(row[2]), {}};
            for (const Strings &part : detail::get<Matrix>(gt_reduction_dominator, handle(), result.size()).rows()) {
                removal.dominator.emplace_back(std::stoul(part[0]), part[1]);
            }
            result.push_back(std::move(removal));
        }
        return result;
    }
    std::string to_json() const { return detail::get<std::string>(gt_reduction_to_json, handle()); }
};

/// Each round removes, for all players at once, every strategy that is dominated at its start.
inline Reduction remove_dominated(const Game &game, Dominance dominance = Dominance::strict,
                                  Dominators dominators = Dominators::pure, Rounds rounds = Rounds::iterated,
                                  ContextRef context = {}) {
    return detail::get<Reduction>(gt_remove_dominated, context.handle(), game.handle(),
                                  int32_t{dominance == Dominance::weak}, int32_t{dominators == Dominators::mixed},
                                  int32_t{rounds == Rounds::iterated});
}

} // namespace gametheory

#endif
