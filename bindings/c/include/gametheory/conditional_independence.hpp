// Models of conditional independence among the players, and their equilibria.
#ifndef GAMETHEORY_CONDITIONAL_INDEPENDENCE_HPP
#define GAMETHEORY_CONDITIONAL_INDEPENDENCE_HPP

#include "dependency.hpp"

namespace gametheory {

/// "The players `a` are independent of the players `b`, given the players `given`."
struct Statement {
    Indices a, b, given;
};

/// A set of conditional independence statements. A copy is independent of the original.
class CiModel : public detail::Copyable<gt_ci_model, gt_ci_model_free, gt_ci_model_copy> {
public:
    using Copyable::Copyable;
    using Edges = std::vector<std::pair<size_t, size_t>>;

    static CiModel without_statements(size_t players) { return detail::get<CiModel>(gt_ci_model_new, players); }
    /// The global Markov statements of a graph. Every player is a vertex, isolated or not.
    static CiModel from_graph(size_t players, const Edges &edges) {
        return graph(gt_ci_model_from_graph, players, edges);
    }
    static CiModel from_graph_local(size_t players, const Edges &edges) {
        return graph(gt_ci_model_from_graph_local, players, edges);
    }
    static CiModel from_graph_pairwise(size_t players, const Edges &edges) {
        return graph(gt_ci_model_from_graph_pairwise, players, edges);
    }
    static CiModel from_named_graph(const Strings &names,
                                    const std::vector<std::pair<std::string, std::string>> &edges) {
        std::vector<const char *> ends;
        for (const auto &[from, to] : edges) ends.insert(ends.end(), {detail::c_text(from), detail::c_text(to)});
        return detail::get<CiModel>(gt_ci_model_from_named_graph, detail::c_texts(names).data(), names.size(),
                                    ends.data(), edges.size());
    }

    CiModel &add_statement(const Indices &a, const Indices &b, const Indices &given = {}) {
        check(gt_ci_model_add_statement(handle(), a.data(), a.size(), b.data(), b.size(), given.data(),
                                        given.size()));
        return *this;
    }
    CiModel &add_named_statement(const Strings &a, const Strings &b, const Strings &given = {}) {
        check(gt_ci_model_add_named_statement(handle(), detail::c_texts(a).data(), a.size(),
                                              detail::c_texts(b).data(), b.size(), detail::c_texts(given).data(),
                                              given.size()));
        return *this;
    }
    CiModel &set_player_names(const Strings &names) {
        check(gt_ci_model_set_player_names(handle(), detail::c_texts(names).data(), names.size()));
        return *this;
    }

    size_t players() const { return detail::get<size_t>(gt_ci_model_players, handle()); }
    std::string player_name(size_t player) const {
        return detail::get<std::string>(gt_ci_model_player_name, handle(), player);
    }
    std::vector<Statement> statements(ContextRef context = {}) const {
        const auto count = detail::get<size_t>(gt_ci_model_statement_count, context.handle(), handle());
        const auto roles =
            detail::get_array<int32_t>(count * players(), gt_ci_model_statements, context.handle(), handle());
        std::vector<Statement> result;
        for (const auto &row : detail::split(roles, count)) {
            Statement &statement = result.emplace_back();
            for (size_t player = 0; player < row.size(); player++) {
                if (row[player] == 1) statement.a.push_back(player);
                if (row[player] == 2) statement.b.push_back(player);
                if (row[player] == 3) statement.given.push_back(player);
            }
        }
        return result;
    }

private:
    static CiModel graph(decltype(&gt_ci_model_from_graph) function, size_t players, const Edges &edges) {
        Indices ends;
        for (const auto &[from, to] : edges) ends.insert(ends.end(), {from, to});
        return detail::get<CiModel>(function, players, ends.data(), edges.size());
    }
};

inline Ideal ci_ideal(const ProbabilityRing &ring, const CiModel &model, ContextRef context = {}) {
    return detail::get<Ideal>(gt_ci_ideal, context.handle(), ring.handle(), model.handle());
}

/// The sum of `ideal` and ci_ideal, saturated by each probability and by their total.
inline Ideal intersect_with_ci_model(const ProbabilityRing &ring, const Ideal &ideal, const CiModel &model,
                                     ContextRef context = {}) {
    return detail::get<Ideal>(gt_intersect_with_ci_model, context.handle(), ring.handle(), ideal.handle(),
                              model.handle());
}

inline Ideal spohn_ci(const Game &game, const CiModel &model, ContextRef context = {}) {
    return detail::get<Ideal>(gt_spohn_ci, context.handle(), game.handle(), model.handle());
}

inline Ideal spohn_ci(const ProbabilityRing &ring, const Game &game, const CiModel &model,
                      ContextRef context = {}) {
    return detail::get<Ideal>(gt_spohn_ci_in, context.handle(), ring.handle(), game.handle(), model.handle());
}

} // namespace gametheory

#endif
