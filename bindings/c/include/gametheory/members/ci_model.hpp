// Members of CiModel, whose body in plain.hpp includes this file.
using Edges = std::vector<std::pair<size_t, size_t>>;

/// The global Markov statements of a graph. Every player is a vertex, isolated or not.
static CiModel from_graph(size_t players, const Edges &edges) { return plain::ci_model_from_graph(players, detail::rows(edges)); }
static CiModel from_graph_local(size_t players, const Edges &edges) {
    return plain::ci_model_from_graph_local(players, detail::rows(edges));
}
static CiModel from_graph_pairwise(size_t players, const Edges &edges) {
    return plain::ci_model_from_graph_pairwise(players, detail::rows(edges));
}
static CiModel from_named_graph(const Strings &names, const std::vector<std::pair<std::string, std::string>> &edges) {
    return plain::ci_model_from_named_graph(names, detail::rows(edges));
}

std::vector<Statement> statements(ContextRef context = {}) const {
    std::vector<Statement> result;
    for (const auto &roles : plain::ci_model_statements(*this, context)) {
        result.push_back({detail::positions(roles, 1), detail::positions(roles, 2), detail::positions(roles, 3)});
    }
    return result;
}
